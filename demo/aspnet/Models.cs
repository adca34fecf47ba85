using System.ComponentModel.DataAnnotations;

namespace Staff;

public enum Status { Active = 8, [Display(Name = "On leave")] OnLeave = 23, Retired = 29 }

public enum Shift { Early, Late, [Display(Name = "All night")] Night }

public enum Office { Lisbon = 1, Oslo = 2 }

[Flags]
public enum Access { None = 0, Read = 1, Write = 2, [Display(Name = "Run scripts")] Execute = 4 }

public class Employee
{
    [Required] public string Name { get; set; } = "Example";
    public Status Status { get; set; } = Status.Active;
    public Shift? Shift { get; set; } = Staff.Shift.Early;
    [Required(ErrorMessage = "Choose an office.")] public Office? Office { get; set; }
    public Access Access { get; set; } = Access.Read | Access.Execute;
}

public class Rota
{
    public Status Status { get; set; } = Status.OnLeave;
    public Shift[] Shifts { get; set; } = [Shift.Late];
    public string? Desk { get; set; } = "2";
}

/// <summary>Stands in for a database.</summary>
public class Database
{
    public Employee Employee { get; set; } = new();
    public Rota Rota { get; } = new();
}

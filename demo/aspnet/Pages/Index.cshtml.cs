using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Staff.Pages;

public class IndexModel(Database database) : PageModel
{
    [BindProperty] public Employee Employee { get; set; } = new();

    public void OnGet() => Employee = database.Employee;

    public IActionResult OnPost()
    {
        if (Employee.Name == "admin") ModelState.AddModelError("Employee.Name", "That name is taken.");
        if (!ModelState.IsValid) return Page();
        database.Employee = Employee;
        return RedirectToPage();
    }
}

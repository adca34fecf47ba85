from django.shortcuts import get_object_or_404, redirect, render

from .forms import EmployeeForm, VisitFormSet
from .models import Employee


def edit_employee(request, pk=1):
    employee = get_object_or_404(Employee, pk=pk)
    form = EmployeeForm(request.POST or None, instance=employee)
    visits = VisitFormSet(request.POST or None, instance=employee, prefix="visits")
    if form.is_valid() and visits.is_valid():
        form.save()
        visits.save()
        return redirect(request.path)
    return render(request, "staff/employee.html", {"form": form, "visits": visits})

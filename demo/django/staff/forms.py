from django import forms

from .models import Employee, Visit
from .widgets import Picker, RemotePicker

CITIES = {"src": "/api/cities/?search={query}&limit={limit}&offset={offset}", "key-type": "number"}


class EmployeeForm(forms.ModelForm):
    class Meta:
        model = Employee
        fields = ["name", "status", "city"]
        widgets = {"status": Picker, "city": RemotePicker(picker=CITIES)}


VisitFormSet = forms.inlineformset_factory(
    Employee,
    Visit,
    fields=["purpose", "city"],
    widgets={"purpose": Picker, "city": RemotePicker(picker=CITIES)},
    extra=0,
)

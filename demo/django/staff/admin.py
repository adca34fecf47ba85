from django.contrib import admin
from django.db import models

from .models import City, Employee, Visit
from .widgets import Picker

PICKERS = {models.ForeignKey: {"widget": Picker(picker={"searchable": True})}}


class VisitInline(admin.TabularInline):
    model = Visit
    extra = 0
    formfield_overrides = PICKERS


@admin.register(Employee)
class EmployeeAdmin(admin.ModelAdmin):
    inlines = [VisitInline]
    formfield_overrides = PICKERS

    class Media:
        js = ["admin/js/jquery.init.js", "staff/related-links.js"]


admin.site.register(City)

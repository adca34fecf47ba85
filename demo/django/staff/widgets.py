from django import forms
from django.forms.utils import flatatt
from django.utils.html import format_html


class PickerMixin:
    """Puts an <enum-picker> around a select. `picker` holds its attributes."""

    def __init__(self, *args, picker=None, **kwargs):
        super().__init__(*args, **kwargs)
        self.picker = picker or {}

    def render(self, *args, **kwargs):
        select = super().render(*args, **kwargs)
        return format_html("<enum-picker{}>{}</enum-picker>", flatatt(self.picker), select)


class Picker(PickerMixin, forms.Select):
    class Media:
        js = ["staff/enum-picker.min.js"]


class RemotePicker(Picker):
    """For a foreign key that the picker searches on the server. It renders only the row that is picked."""

    def optgroups(self, name, value, attrs=None):
        rows = self.choices
        try:
            picked = list(rows.queryset.filter(pk__in=[key for key in value if key]))
        except ValueError:
            picked = []
        choices = [("", rows.field.empty_label), *map(rows.choice, picked)]
        return forms.Select(choices=choices).optgroups(name, value, attrs)

"""Fills the example's database: python manage.py shell < seed.py"""

from django.contrib.auth.models import User

from staff.models import City, Employee

names = ["Lisbon", "Oslo", "Turin", "Turku"] + [f"Town {number}" for number in range(1, 121)]
City.objects.bulk_create([City(name=name) for name in names])
Employee.objects.create(name="First employee", city=City.objects.get(name="Oslo"))
Employee.objects.create(name="Second employee")
User.objects.create_superuser("admin", password="admin")

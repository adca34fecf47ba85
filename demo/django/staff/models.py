from django.db import models


class City(models.Model):
    name = models.CharField(max_length=80)

    class Meta:
        ordering = ["name"]
        verbose_name_plural = "cities"

    def __str__(self):
        return self.name


class Employee(models.Model):
    class Status(models.TextChoices):
        ACTIVE = "A", "Active"
        ON_LEAVE = "L", "On leave"

    name = models.CharField(max_length=80, unique=True)
    status = models.CharField(max_length=1, choices=Status, default=Status.ACTIVE)
    city = models.ForeignKey(City, null=True, blank=True, on_delete=models.SET_NULL)

    def __str__(self):
        return self.name


class Visit(models.Model):
    class Purpose(models.TextChoices):
        SALES = "sales", "Sales"
        TRAINING = "training", "Training"

    employee = models.ForeignKey(Employee, on_delete=models.CASCADE)
    purpose = models.CharField(max_length=20, choices=Purpose)
    city = models.ForeignKey(City, on_delete=models.CASCADE)

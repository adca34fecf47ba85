from django.contrib import admin
from django.urls import path

from .api import CityList
from .views import edit_employee

urlpatterns = [
    path("", edit_employee),
    path("api/cities/", CityList.as_view()),
    path("admin/", admin.site.urls),
]

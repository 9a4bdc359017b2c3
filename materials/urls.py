from django.urls import URLPattern, path

from materials import views
from materials.api import MaterialViewSet
from materials.services import delete_grade, restore_grade

pages: list[URLPattern] = [
    path("materials/", views.grade_list, name="materials"),
    path("materials/new/", views.grade_create, name="material-new"),
    path("materials/<int:pk>/", views.grade_detail, name="material"),
    path("materials/<int:pk>/edit/", views.grade_edit, name="material-edit"),
    path("materials/<int:pk>/delete/", views.grade_action, {"service": delete_grade}, name="material-delete"),
    path(
        "materials/<int:pk>/restore/", views.grade_action, {"service": restore_grade}, name="material-restore"
    ),
]

_collection = MaterialViewSet.as_view({"get": "list", "post": "create"})
_one = MaterialViewSet.as_view({"get": "retrieve", "patch": "partial_update", "delete": "destroy"})
_restore = MaterialViewSet.as_view({"post": "restore"})

api: list[URLPattern] = [
    path("materials/", _collection, name="material-list"),
    path("materials/<int:pk>/", _one, name="material-detail"),
    path("materials/<int:pk>/restore/", _restore, name="material-restore"),
]

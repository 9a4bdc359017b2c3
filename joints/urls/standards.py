from django.urls import path

from joints.api.standards import StandardsView
from joints.views.standards import standards_page

pages = [path("checks/bolt/standards/", standards_page, name="bolt-standards")]
api = [path("checks/bolt/standards/", StandardsView.as_view(), name="bolt-standards")]

from django.urls import path

from joints.api.design import DesignView
from joints.api.sweep import SweepView
from joints.views.design import design_page
from joints.views.sweep import sweep_page

pages = [
    path("checks/<slug:slug>/design/", design_page, name="design"),
    path("checks/<slug:slug>/sweep/", sweep_page, name="sweep"),
]
api = [
    path("design/", DesignView.as_view(), name="design"),
    path("sweep/", SweepView.as_view(), name="sweep"),
]

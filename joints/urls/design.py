from django.urls import path

from joints.api.sweep import SweepView
from joints.views.sweep import sweep_page

pages = [path("checks/<slug:slug>/sweep/", sweep_page, name="sweep")]
api = [path("sweep/", SweepView.as_view(), name="sweep")]

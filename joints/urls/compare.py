from django.urls import URLPattern, path

from joints.views import compare

pages = [
    path("compare/", compare.compare_page, name="compare"),
    path("compare/density/", compare.density_page, name="compare-density"),
]
api: list[URLPattern] = []

from django.urls import URLPattern, path

from joints.views.validation import validation_page

pages = [path("validation/", validation_page, name="validation")]
api: list[URLPattern] = []

from django.urls import URLPattern, path, re_path

from joints.api.batch import BatchView
from joints.views import batch

pages: list[URLPattern] = [
    path("batch/", batch.batch_page, name="batch"),
    path("batch/results.xlsx", batch.batch_workbook, name="batch-workbook"),
    path("batch/save/", batch.batch_save, name="batch-save"),
    re_path(
        r"^batch/templates/(?P<slug>[-\w]+)\.(?P<extension>csv|xlsx)$",
        batch.batch_template,
        name="batch-template",
    ),
]
api: list[URLPattern] = [path("checks/batch/", BatchView.as_view(), name="check-batch")]

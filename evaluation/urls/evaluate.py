from django.urls import path

from evaluation.api.evaluate import EvaluateView
from evaluation.api.statistics import SeriesStatisticsView, StatisticsView
from evaluation.views import evaluate as views

pages = [
    path("evaluate/", views.page, name="evaluate"),
    path("evaluate/specimen/", views.specimen, name="evaluate-specimen"),
    path("evaluate/series/", views.series, name="evaluate-series"),
    path("evaluate/results.csv", views.results, {"kind": "csv"}, name="evaluate-csv"),
    path("evaluate/results.xlsx", views.results, {"kind": "xlsx"}, name="evaluate-xlsx"),
    path("evaluate/synthetic-<int:number>.csv", views.sample, name="evaluate-sample"),
]
api = [
    path("evaluate/", EvaluateView.as_view(), name="evaluate"),
    path("statistics/", StatisticsView.as_view(), name="statistics"),
    path("statistics/series/", SeriesStatisticsView.as_view(), name="statistics-of-specimens"),
]

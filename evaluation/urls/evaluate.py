from django.urls import URLPattern, path

from evaluation.api.evaluate import EvaluateView
from evaluation.api.statistics import SeriesStatisticsView, StatisticsView

pages: list[URLPattern] = []
api = [
    path("evaluate/", EvaluateView.as_view(), name="evaluate"),
    path("statistics/", StatisticsView.as_view(), name="statistics"),
    path("statistics/series/", SeriesStatisticsView.as_view(), name="statistics-of-specimens"),
]

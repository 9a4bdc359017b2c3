from evaluation.urls import evaluate, records

pages = [*evaluate.pages, *records.pages]
api = [*evaluate.api, *records.api]

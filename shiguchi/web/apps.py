from django.apps import AppConfig
from django.utils.translation import get_language

from shiguchi.core.text import follow_language


class WebConfig(AppConfig):
    name = "shiguchi.web"

    def ready(self) -> None:
        follow_language(get_language)

"""Serves the OpenAPI schema, and the page that browses it."""

from functools import cache
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe
from drf_spectacular.utils import extend_schema
from drf_spectacular.views import SpectacularAPIView
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request
from rest_framework.response import Response

from shiguchi.web.json_bodies import Renderer
from shiguchi.web.schema import Generator


@cache
def openapi_schema() -> dict[str, Any]:
    """Kept, since making and rendering it takes seconds and anyone may ask."""
    return Generator().get_schema()


@cache
def _rendered(renderer: type[BaseRenderer]) -> bytes | str:
    return renderer().render(openapi_schema(), renderer_context={})


class SchemaView(SpectacularAPIView):
    @extend_schema(exclude=True)
    def get(self, request: Request) -> HttpResponse:
        renderer: Any = request.accepted_renderer
        return HttpResponse(
            _rendered(renderer.__class__),
            content_type=f"{renderer.media_type}; charset=utf-8",
            headers={"Content-Disposition": f'inline; filename="openapi.{renderer.format}"'},
        )

    def handle_exception(self, exc: Exception) -> Response:
        """An error is JSON here too."""
        self.request.accepted_renderer, self.request.accepted_media_type = Renderer(), Renderer.media_type
        return super().handle_exception(exc)


@require_safe
def docs_page(request: HttpRequest) -> HttpResponse:
    return render(request, "api/docs.html")

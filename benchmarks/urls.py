"""The site's routes, after an empty one that measures what Django, DRF and the server cost by themselves."""

from django.urls import path
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from shiguchi import urls as site
from shiguchi.urls import handler400, handler403, handler404  # noqa: F401


class EmptyView(APIView):
    permission_classes = [AllowAny]

    def post(self, request: Request) -> Response:
        return Response({})


urlpatterns = [path("api/v1/empty/", EmptyView.as_view()), *site.urlpatterns]

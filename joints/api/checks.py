from collections.abc import Callable
from typing import Any

from django.urls import reverse
from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from joints.api.check_serializers import JointKind, reply_serializer, request_serializer
from joints.calc.fields import Field, Number
from joints.calc.kind import Kind
from joints.calc.reply import reply
from joints.calc.units import unit_of
from joints.kinds import KINDS
from joints.services.checks import check_with_evidence
from materials.library.grade import Library
from materials.services import library_for
from shiguchi.core.text import active_language
from shiguchi.web.calculation_json import CalculationRenderer


def check_view(kind: Kind) -> Callable[..., Any]:
    """Each kind has a view of its own, so that the schema types its inputs and results."""

    class CheckView(APIView):
        permission_classes = [AllowAny]
        renderer_classes = [CalculationRenderer]

        @extend_schema(
            summary=kind.title.render("en"),
            description=kind.summary.render("en"),
            request=request_serializer(kind),
            responses=reply_serializer(kind),
            examples=[OpenApiExample("Example", dict(kind.example), request_only=True)],
        )
        def post(self, request: Request) -> Response:
            check, evidence = check_with_evidence(
                user=request.user, library=library_for(request.user), kind=kind, inputs=request.data
            )
            return Response(reply(check, active_language(), evidence))

    return CheckView.as_view()


class JointKindsView(APIView):
    permission_classes = [AllowAny]

    @extend_schema(
        summary="The kinds, with their inputs and a working example", responses=JointKind(many=True)
    )
    def get(self, request: Request) -> Response:
        library = library_for(request.user)
        return Response([_describe(kind, library) for kind in KINDS.values()])


def _describe(kind: Kind, library: Library) -> dict[str, Any]:
    return {
        "kind": kind.slug,
        "version": kind.version,
        "title": str(kind.title),
        "summary": str(kind.summary),
        "url": reverse(f"api:check-{kind.slug}"),
        "inputs": [_describe_input(field, library) for field in kind.inputs.fields.values()],
        "results": [
            {"name": name, "label": str(result.label), "unit": unit_of(name)}
            for name, result in kind.results.items()
        ],
        "example": dict(kind.example),
    }


def _describe_input(field: Field, library: Library) -> dict[str, Any]:
    options = field.options(library)
    return {
        "name": field.name,
        "label": str(field.label),
        "type": field.type,
        "unit": field.unit,
        "group": str(field.group.label),
        "required": field.required,
        "default": field.default,
        "minimum": field.low if isinstance(field, Number) else None,
        "maximum": field.high if isinstance(field, Number) else None,
        "choices": None if options is None else {value: str(label) for value, label in options.items()},
        "help": str(field.help) if field.help else None,
    }

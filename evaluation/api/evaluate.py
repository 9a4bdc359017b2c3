from typing import Any

import numpy as np
from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import OpenApiExample, extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.parsers import JSONParser, MultiPartParser
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from evaluation import pipeline
from evaluation.api.evaluate_options import EvaluationOptionsSerializer, options_in
from evaluation.api.evaluate_replies import EvaluationReplySerializer
from evaluation.services.evaluate import refuse_large_request, uploaded_bytes
from shiguchi.core.numbers import parse_number
from shiguchi.web.schema import form_example

_EXAMPLE_MM = [0, 1, 2, 4, 8, 14, 20, 26]
_EXAMPLE_KN = [0, 8, 13, 17, 19, 20, 18, 14]


def example_file(scale: int = 1) -> str:
    rows = (f"{at},{load * scale}\n" for at, load in zip(_EXAMPLE_MM, _EXAMPLE_KN, strict=True))
    return "Displacement (mm),Load (kN)\n" + "".join(rows)


@extend_schema_field({"type": "array", "items": {"type": "number"}})
class NumbersField(serializers.Field):
    """A list of finite numbers, checked in one pass: a record may have millions."""

    default_error_messages = {
        "not_a_list": _("Give a flat list of numbers."),
        "invalid": _("Item {position} is not a finite number."),
    }

    def to_internal_value(self, data: Any) -> np.ndarray:
        if not isinstance(data, list):
            self.fail("not_a_list")
        numbers = np.array(data if set(map(type, data)) == {float} else list(map(parse_number, data)), float)
        if not (finite := np.isfinite(numbers)).all():
            self.fail("invalid", position=int(finite.argmin()) + 1)
        return numbers


class EvaluateFileSerializer(EvaluationOptionsSerializer):
    """A logger's file, and how to read and evaluate it."""

    file = serializers.FileField(
        allow_empty_file=True, help_text="CSV, TSV, text, xlsx or xls; up to 100 MB."
    )


class EvaluateArraysSerializer(EvaluationOptionsSerializer):
    """A record in the order it was measured. Of the options for reading, only `load_factor` applies."""

    displacement_mm = NumbersField()
    load_kn = NumbersField()


class EvaluateView(APIView):
    permission_classes = [AllowAny]
    parser_classes = [JSONParser, MultiPartParser]

    @extend_schema(
        operation_id="evaluate",
        summary="Evaluate a load-displacement record",
        request={"application/json": EvaluateArraysSerializer, "multipart/form-data": EvaluateFileSerializer},
        responses=EvaluationReplySerializer,
        examples=[
            OpenApiExample(
                "A made-up test", {"displacement_mm": _EXAMPLE_MM, "load_kn": _EXAMPLE_KN}, request_only=True
            ),
            form_example("A made-up file", {"file": example_file()}),
        ],
    )
    def post(self, request: Request) -> Response:
        """Takes a multipart `file`, or JSON arrays. Nothing is stored.

        Where a column, unit or sheet cannot be told, the reply is a 400 that lists the `candidates`.
        """
        refuse_large_request(request._request)
        is_upload = request.content_type.lower().startswith("multipart/")
        serializer = (EvaluateFileSerializer if is_upload else EvaluateArraysSerializer)(data=request.data)
        serializer.is_valid(raise_exception=True)
        given = serializer.validated_data
        options = options_in(given)
        if not is_upload:
            return Response(pipeline.evaluate_arrays(given["displacement_mm"], given["load_kn"], options))
        if len(request.FILES.getlist("file")) > 1:
            raise serializers.ValidationError({"file": _("Send one file in each request.")}, "several_files")
        return Response(pipeline.evaluate_file(uploaded_bytes(given["file"]), options))

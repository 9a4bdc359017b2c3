"""Serializer parts that refuse what would otherwise be ignored or misread."""

from collections.abc import Iterable, Mapping
from typing import Any

from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import ErrorDetail

from shiguchi.core.numbers import parse_number

_VALUE = {
    "anyOf": [
        *({"type": name} for name in ("number", "string", "boolean", "null")),
        {"type": "array", "items": {"type": "number"}},
    ]
}


def refuse_unknown(given: Iterable[str], known: Iterable[str]) -> None:
    if unknown := sorted(set(given) - set(known)):
        problem = ErrorDetail(str(_("There is no such field.")), code="unknown_field")
        raise serializers.ValidationError({name: [problem] for name in unknown})


# A mistyped field is an error: it must not fall back on a default. Put first among the bases.
# It has no docstring, which the schema would print for every request.
class StrictFields(serializers.Serializer):
    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, Mapping):
            refuse_unknown(data, self.fields)
        return super().to_internal_value(data)


class NumberField(serializers.FloatField):
    """A finite number; full-width digits are accepted."""

    def to_internal_value(self, data: Any) -> float:
        number = parse_number(data)
        if number is None:
            self.fail("invalid")
        return number


@extend_schema_field(_VALUE)
class ValueField(serializers.JSONField):
    """An input or a result, whose type the joint kind declares."""


@extend_schema_field({"type": "object", "additionalProperties": _VALUE})
class NamedValuesField(serializers.DictField):
    """A flat object of inputs or results. The joint kind judges them."""

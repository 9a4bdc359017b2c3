from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from materials.library.categories import TEAM_CATEGORIES
from materials.library.quantities import BASES
from materials.models import NAME_LENGTH, NOTE_LENGTH, MaterialGrade
from materials.presentation import values_of
from shiguchi.web.serializers import NumberField, StrictFields

LARGEST_ID = 2**63 - 1


class MaterialPropertySerializer(serializers.Serializer):
    value = serializers.FloatField(source="held.value")
    unit = serializers.CharField(source="quantity.unit")
    description = serializers.CharField(source="quantity.label")
    basis = serializers.ChoiceField(list(BASES), source="held.basis")
    source = serializers.CharField(source="held.source")  # type: ignore[assignment]
    verified = serializers.BooleanField(
        source="held.verified", help_text="False where second-hand and not checked against the standard."
    )


class MaterialPlySerializer(serializers.Serializer):
    thickness_mm = serializers.FloatField()
    along = serializers.BooleanField(help_text="Its grain runs along the panel's strong axis.")
    lamina = serializers.CharField()


class MaterialSerializer(serializers.ModelSerializer):
    key = serializers.CharField(help_text="What a check's input names; unique within the category.")
    name = serializers.CharField(source="display_name")
    published = serializers.BooleanField()
    properties = serializers.SerializerMethodField()
    plies = MaterialPlySerializer(source="grade.plies", many=True)
    origin_series = serializers.IntegerField(source="origin_series_id", allow_null=True)

    class Meta:
        model = MaterialGrade
        fields = read_only_fields = (
            "id",
            "category",
            "key",
            "name",
            "species",
            "published",
            "team",
            "properties",
            "plies",
            "source_note",
            "origin_series",
            "version",
            "updated_at",
            "deleted_at",
        )

    @extend_schema_field(serializers.DictField(child=MaterialPropertySerializer()))
    def get_properties(self, row: MaterialGrade) -> dict[str, Any]:
        describe = MaterialPropertySerializer().to_representation
        return {value.name: describe(value) for value in values_of(row.grade)}


def _properties(**options: Any) -> serializers.DictField:
    return serializers.DictField(
        child=NumberField(allow_null=True),
        help_text="Numbers by property name, as in the published grades of the category. Null removes one.",
        **options,
    )


class _EditableFields(StrictFields):
    name = serializers.CharField(max_length=NAME_LENGTH)
    species = serializers.CharField(max_length=NAME_LENGTH, required=False, allow_blank=True)
    source_note = serializers.CharField(
        max_length=NOTE_LENGTH, required=False, allow_blank=True, help_text="Where the values come from."
    )
    properties = _properties()


class NewMaterialSerializer(_EditableFields):
    category = serializers.ChoiceField(list(TEAM_CATEGORIES))
    team = serializers.IntegerField(
        min_value=1, max_value=LARGEST_ID, required=False, help_text="Needed only if you have several teams."
    )


class MaterialChangeSerializer(_EditableFields):
    version = serializers.IntegerField(help_text="Required: the version that you read. A stale one is a 409.")
    name = serializers.CharField(max_length=NAME_LENGTH, required=False)
    properties = _properties(required=False)

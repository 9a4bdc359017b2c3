"""The shapes of evaluation replies, for the OpenAPI schema."""

from collections.abc import Iterable
from typing import Any

from rest_framework import serializers
from rest_framework.serializers import BooleanField, CharField, DictField, FloatField, IntegerField, ListField

from evaluation.api.evaluate_options import EvaluationOptionsSerializer
from evaluation.curves.fit import VALUE_NAMES
from evaluation.curves.quantities import QUANTITIES
from shiguchi.web.serializers import NumberField, StrictFields


def quantity_fields(names: Iterable[str], **options: Any) -> dict[str, Any]:
    return {
        name: NumberField(allow_null=True, help_text=QUANTITIES[name].label.render("en"), **options)
        for name in names
    }


RESULT_NAMES = [name for name in QUANTITIES if name != "two_thirds_pmax_kn"]
MethodResultsSerializer = type(
    "MethodResultsSerializer", (serializers.Serializer,), quantity_fields(VALUE_NAMES)
)
EvaluationResultsSerializer = type(
    "EvaluationResultsSerializer",
    (StrictFields,),
    quantity_fields(RESULT_NAMES, required=False, min_value=0, max_value=1e12),
)


class EvaluationWarningSerializer(serializers.Serializer):
    code = CharField()
    message = CharField()


class LoadPointSerializer(StrictFields):
    displacement_mm = NumberField()
    load_kn = NumberField()


class ConstructionLineSerializer(serializers.Serializer):
    displacement_mm = ListField(child=FloatField())
    load_kn = ListField(child=FloatField())


class ThinnedRecordSerializer(ConstructionLineSerializer):
    """Mirrored so that the evaluated side is positive, and thinned for drawing."""

    point = ListField(child=IntegerField(), help_text="Each point's number in the record; 0 is the origin.")
    total_points = IntegerField(help_text="Before thinning.")


class EnvelopeSerializer(ThinnedRecordSerializer):
    rule = CharField()


class ConstructionSerializer(serializers.Serializer):
    """In the coordinates of `envelope`."""

    lines = DictField(child=ConstructionLineSerializer())
    points = DictField(child=LoadPointSerializer())


class MethodOutcomeSerializer(serializers.Serializer):
    results = MethodResultsSerializer()
    warnings = EvaluationWarningSerializer(many=True)
    construction = ConstructionSerializer()


class CycleSerializer(serializers.Serializer):
    number = IntegerField()
    peak_displacement_mm = FloatField()
    peak_load_kn = FloatField()
    return_displacement_mm = FloatField()
    return_load_kn = FloatField()
    energy_kn_mm = FloatField()
    damping = FloatField(allow_null=True, help_text="Equivalent viscous damping, as a ratio.")
    reversed = BooleanField()


class FileColumnSerializer(serializers.Serializer):
    number = IntegerField()
    name = CharField(allow_blank=True)
    key = CharField(help_text="Selects this column in `load_column` or `displacement_column`.")
    unit = CharField(allow_null=True)
    quantity = CharField(allow_null=True)


class FileReadingSerializer(serializers.Serializer):
    """What was read. Arrays have only the required fields."""

    rows = IntegerField()
    rows_skipped = IntegerField()
    displacement_unit = CharField()
    load_unit = CharField()
    load_factor = FloatField()
    skipped_lines = ListField(child=IntegerField(), required=False, help_text="The first ten.")
    first_line = IntegerField(required=False)
    encoding = CharField(required=False, allow_null=True)
    separator = CharField(required=False, allow_null=True)
    decimal = CharField(required=False, allow_null=True)
    sheet = CharField(required=False, allow_null=True)
    sheets = ListField(child=CharField(), required=False)
    columns = FileColumnSerializer(many=True, required=False)
    displacement_columns = ListField(child=CharField(), required=False)
    load_column = CharField(required=False)


class EvaluationReplySerializer(serializers.Serializer):
    name = CharField(allow_null=True, help_text="The specimen's label, if the file gives one.")
    read = FileReadingSerializer()
    options = EvaluationOptionsSerializer(help_text="Those that differ from their defaults.")
    test_type = CharField()
    method = CharField()
    side = CharField(help_text="`positive` or `negative`.")
    loading = CharField(help_text="`monotonic`, `one_way_repeated` or `reversed_cyclic`.")
    max_displacement_mm = FloatField(allow_null=True)
    edited = BooleanField()
    du_basis = CharField(help_text="What set δu: `load_drop`, `cap` or `end_of_record`.")
    results = EvaluationResultsSerializer()
    warnings = EvaluationWarningSerializer(many=True)
    methods = DictField(child=MethodOutcomeSerializer())
    construction = ConstructionSerializer()
    load_at = LoadPointSerializer(many=True, help_text="At the set displacements, up to δu.")
    cycles = CycleSerializer(many=True)
    envelope = EnvelopeSerializer()
    record = ThinnedRecordSerializer()


class SampleStatisticsSerializer(serializers.Serializer):
    """A limit is null with under three values, and where it would be zero or less."""

    n = IntegerField()
    mean = FloatField()
    sd = FloatField(allow_null=True)
    cv = FloatField(allow_null=True)
    minimum = FloatField()
    maximum = FloatField()
    k_5pct = FloatField(allow_null=True)
    k_50pct = FloatField(allow_null=True)
    lower_5pct = FloatField(allow_null=True)
    lower_50pct = FloatField(allow_null=True)
    en14358_5pct = FloatField(allow_null=True)
    warnings = EvaluationWarningSerializer(many=True)


class LoadLimitSerializer(serializers.Serializer):
    displacement_mm = FloatField()
    mean_kn = FloatField()
    lower_50pct_kn = FloatField(allow_null=True)


class EvaluatedSeriesSerializer(serializers.Serializer):
    n = IntegerField()
    statistics = DictField(child=SampleStatisticsSerializer())
    design_values = DictField(
        child=FloatField(allow_null=True), help_text="5 % limits of strengths, 50 % of stiffness, least δu."
    )
    reference_strength_kn = FloatField(allow_null=True, help_text="The short-term reference strength P0.")
    governed_by = CharField(allow_null=True, help_text="`py_kn` or `two_thirds_pmax_kn`.")
    alpha = FloatField()
    allowable_kn = FloatField(allow_null=True)
    joint_multiplier = FloatField(allow_null=True)
    load_at = LoadLimitSerializer(many=True)
    warnings = EvaluationWarningSerializer(many=True)

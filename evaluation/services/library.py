"""Loads the published series. Their ids stay as they are, so links keep working after an upgrade."""

import hashlib
import json
from collections import Counter
from dataclasses import asdict
from typing import Any

from django.db import transaction

from evaluation.models import FailureTally, Series, Specimen
from evaluation.published import SeriesRecord, SpecimenRecord, published_series
from evaluation.services.stored_text import in_every_language


@transaction.atomic
def load_published_series() -> int:
    """Gives the number of series that were added or changed."""
    known = {
        (kind, code): (pk, fingerprint)
        for pk, kind, code, fingerprint in Series.objects.filter(team=None).values_list(
            "pk", "kind", "code", "fingerprint"
        )
    }
    changed = []
    # Lists show the newest first, which is then the order of the publications.
    for record in reversed(published_series()):
        fields, specimens = _series_fields(record), [_specimen_fields(each) for each in record.specimens]
        tallies = _failure_counts(record)
        fields["fingerprint"] = hashlib.sha256(json.dumps([fields, specimens, tallies]).encode()).hexdigest()
        pk, fingerprint = known.get((record.kind, record.code), (None, None))
        if fingerprint != fields["fingerprint"]:
            if pk:
                Series.objects.filter(pk=pk).update(**fields)
            changed.append((Series(pk=pk, **fields), specimens, tallies))
    if not changed:
        return 0

    Series.objects.bulk_create([series for series, _specimens, _tallies in changed if not series.pk])
    _replace_specimens({series.pk: specimens for series, specimens, _tallies in changed})
    FailureTally.objects.filter(series__in=[series.pk for series, *_rest in changed]).delete()
    FailureTally.objects.bulk_create(
        FailureTally(series=series, mode=mode, count=count)
        for series, _specimens, tallies in changed
        for mode, count in tallies.items()
    )
    return len(changed)


def _replace_specimens(by_series: dict[int, list[dict[str, Any]]]) -> None:
    stored = Specimen.objects.filter(series__in=by_series).values_list("pk", "series", "name")
    ids = {(series_id, name): pk for pk, series_id, name in stored}
    new = []
    for series_id, specimens in by_series.items():
        for fields in specimens:
            if pk := ids.pop((series_id, fields["name"]), None):
                Specimen.objects.filter(pk=pk).update(**fields)
            else:
                new.append(Specimen(series_id=series_id, **fields))
    Specimen.objects.filter(pk__in=ids.values()).delete()
    Specimen.objects.bulk_create(new)


def _series_fields(record: SeriesRecord) -> dict[str, Any]:
    return {
        "published": True,
        "kind": record.kind,
        "code": record.code,
        "inputs": dict(record.inputs),
        "public_inputs": dict(record.inputs),
        "species": record.species,
        "panel": record.panel,
        "source_key": record.source_key,
        "citation": in_every_language(record.source),
        "printed": dict(record.printed),
        "specimen_count": record.specimen_count,
        "excluded_count": sum(not specimen.in_statistics for specimen in record.specimens),
        "stored_count": len(record.specimens),
        "means": dict(record.means),
        "lower_limits": dict(record.lower_limits),
        "curve": record.curve and asdict(record.curve),
    }


def _specimen_fields(record: SpecimenRecord) -> dict[str, Any]:
    values = dict(record.values)
    note = in_every_language(record.note) if record.note else {}
    return {
        "name": record.name,
        "density_g_cm3": values.pop("density_g_cm3", None),
        "moisture_pct": values.pop("moisture_pct", None),
        "values": values,
        "failure_modes": list(record.failure_modes),
        "source_note": note,
        "exclusion_reason": "" if record.in_statistics else note["en"],
    }


def _failure_counts(record: SeriesRecord) -> dict[str, int]:
    if sheared := record.printed.get("shear_failures_of_5"):
        return {"splice_shear": int(sheared)}
    return dict(Counter(mode for specimen in record.specimens for mode in specimen.failure_modes))

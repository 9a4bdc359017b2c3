from django.core.management import call_command
from django.db import connection
from django.db.models import Sum
from django.test.utils import CaptureQueriesContext

from evaluation.models import Series, Specimen
from evaluation.services.library import load_published_series

CLT_JOINTS = ("tension-bolt", "drift-pin", "shear-fitting")


def test_every_published_series_and_specimen_is_loaded(library):
    joints = Series.objects.filter(kind__in=CLT_JOINTS)
    assert (joints.count(), joints.aggregate(n=Sum("specimen_count"))["n"]) == (33, 145)
    assert Specimen.objects.filter(series__in=joints).count() == 145
    assert Series.objects.filter(kind="dowel").count() == 26
    assert Series.objects.filter(kind="kanawa").count() == 6
    assert Specimen.objects.filter(series__kind="embedment").count() == 132
    assert Specimen.objects.filter(series__kind="rolling-shear").count() == 108


def test_loading_again_writes_nothing(library):
    with CaptureQueriesContext(connection) as queries:
        call_command("load_library", verbosity=0)
    assert [each["sql"] for each in queries if each["sql"].startswith(("INSERT", "UPDATE", "DELETE"))] == []


def test_a_corrected_publication_keeps_its_ids(library):
    series = Series.objects.get(code="SM6057R")
    before = list(series.specimens.values_list("pk", "values"))
    Series.objects.filter(pk=series.pk).update(fingerprint="of an earlier release", means={})
    series.specimens.update(values={})
    Specimen.objects.create(series=series, name="withdrawn")

    assert load_published_series() == 1
    series.refresh_from_db()
    assert round(series.means["py_kn"], 1) == 173.1
    assert list(series.specimens.values_list("pk", "values")) == before

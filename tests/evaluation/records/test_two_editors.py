"""Pages that change many specimens at once, sent after someone else has changed the series."""

from evaluation.models import Specimen
from evaluation.services.specimens import delete_specimen
from evaluation.views import series_specimens
from tests.evaluation.records.test_pages import FormValues


def densities():
    return [each.density_g_cm3 for each in Specimen.objects.all()]


def test_a_note_is_saved_though_its_row_has_moved_to_another_page(
    lab_client, lab, series, specimens, monkeypatch
):
    monkeypatch.setattr(series_specimens, "NOTES_PAGE_SIZE", 1)
    route = f"/series/{series.pk}/notes/?page=2"
    opened = FormValues(lab_client.get(route)).values
    delete_specimen(user=lab, specimen=specimens[0])

    lab_client.post(route, opened | {f"specimen-{specimens[1].pk}-density_g_cm3": "0.4"})
    assert densities() == [None, 0.4, None]


def test_a_note_on_a_specimen_deleted_meanwhile_is_refused_and_kept(lab_client, lab, series, specimens):
    route, field = f"/series/{series.pk}/notes/", f"specimen-{specimens[0].pk}-density_g_cm3"
    opened = FormValues(lab_client.get(route)).values
    delete_specimen(user=lab, specimen=specimens[0])

    refused = lab_client.post(route, opened | {field: "0.4"})
    assert (refused.status_code, FormValues(refused).values[field]) == (409, "0.4")
    assert "Restore it first" in refused.text
    assert densities() == [None] * 3

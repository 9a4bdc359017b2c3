"""Pages that change many specimens at once, sent after someone else has changed the series."""

from evaluation.models import Specimen
from evaluation.services.reevaluation import evaluate_series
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


def test_evaluating_all_does_not_undo_settings_chosen_meanwhile(lab_client, lab, series, specimens):
    def pmax():
        return Specimen.objects.get(pk=specimens[1].pk).values["pmax_kn"]

    route = f"/series/{series.pk}/evaluate/"
    opened = FormValues(lab_client.get(route)).values
    evaluate_series(user=lab, series=series, options={"load_factor": 0.5})

    refused = lab_client.post(route, opened | {"method": "eeep"})
    assert (refused.status_code, pmax()) == (409, 10)
    assert "Stored now: 0.5" in refused.text
    done = lab_client.post(route, FormValues(refused).values)
    assert (done.status_code, pmax()) == (200, 20)
    assert lab_client.post(route, FormValues(done).values).status_code == 200

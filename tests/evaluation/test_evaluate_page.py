import csv
import io

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from tests.evaluation.curve_samples import csv_text


def send(client, data, name="a.csv", **options):
    data = data.encode() if isinstance(data, str) else data
    return client.post(
        "/evaluate/specimen/", {"file": SimpleUploadedFile("upload", data), "name": name, **options}
    ).json()


def send_back(client, url, answers, **fields):
    sealed = "\n".join(answer["sealed"] for answer in answers).encode()
    return client.post(url, {"results": SimpleUploadedFile("results", sealed), **fields})


@pytest.fixture
def answers(client):
    return [
        send(client, csv_text(0.9), "=1+1"),
        send(client, csv_text(), "<script>試験体"),
        send(client, csv_text(1.1), cut_after_point=7),
        send(client, b"\x89PNG\r\n\x1a\n\0\0", "photo.png"),
    ]


def test_each_file_has_its_status_and_nothing_needs_a_database(client, answers):
    assert client.get("/evaluate/").status_code == 200
    assert [answer["status"] for answer in answers] == ["done", "done", "edited", "failed"]


def test_names_stay_text_in_the_page(client, answers):
    for html in (answers[1]["html"], send_back(client, "/evaluate/series/", answers).json()["html"]):
        assert "&lt;script&gt;試験体" in html
        assert "<script" not in html


def test_the_csv_opens_in_japanese_excel_and_declares_edits_and_failures(client, answers):
    content = send_back(client, "/evaluate/results.csv", answers, alpha="0.5").content
    assert content.startswith(b"\xef\xbb\xbf")
    rows = {row[0]: row for row in csv.reader(io.StringIO(content.decode("utf-8-sig"))) if row}
    assert float(rows["'=1+1"][1]) == 18
    assert "cut after point 7" in rows["a.csv (edited)"][-1]
    assert "CSV" in rows["photo.png"][-1]
    assert float(rows["Short-term allowable strength α·P0"][1]) == pytest.approx(4.109, abs=0.001)


def test_the_workbook(client, answers):
    book = openpyxl.load_workbook(io.BytesIO(send_back(client, "/evaluate/results.xlsx", answers).content))
    assert [cell.value for cell in book["Envelopes as drawn"][3]] == ["=1+1", 1, 7.2]
    assert book["Methods compared"].max_row == 1 + 3 * 3


def test_a_series_of_failures_alone_can_be_shown_and_downloaded(client, answers):
    assert send_back(client, "/evaluate/series/", answers[3:] * 2).json()["figure"] is None
    assert b"photo.png" in send_back(client, "/evaluate/results.csv", answers[3:]).content


def test_a_bad_alpha_withdraws_the_design_strength(client, answers):
    answer = send_back(client, "/evaluate/series/", answers, alpha="1,5").json()
    assert answer["invalid"] == ["alpha"]
    assert "allowable" not in answer["html"]


def test_altered_results_are_refused(client, answers):
    assert (
        send_back(client, "/evaluate/results.csv", [{"sealed": answers[0]["sealed"][1:]}]).status_code == 400
    )


def test_a_bad_edit_stays_on_show_to_be_corrected(client):
    answer = send(client, csv_text(), removed_points="3 to 4")
    assert answer["invalid"] == ["removed_points"]
    assert 'value="3 to 4"' in answer["html"]


def test_the_sample_says_that_it_is_synthetic_and_is_cyclic(client):
    sample = client.get("/evaluate/synthetic-1.csv").content
    assert sample.startswith(b"Synthetic")
    answer = send(client, sample)
    assert (answer["status"], "Energy per cycle (18)" in answer["html"]) == ("done", True)
    assert client.get("/evaluate/synthetic-99.csv").status_code == 404

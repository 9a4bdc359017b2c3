import re
import shutil
import subprocess

import pytest
from playwright.sync_api import expect

from joints.kinds import KINDS
from joints.models import Revision, SavedCheck
from joints.services.projects import create_project
from joints.services.saved_checks import save_check
from tests.browser.usability import assert_usable
from tests.joints.schedule_samples import SPLICE, records_in, schedule, splice_row

STICKING_OUT = """() => {
  const edge = document.querySelector(".title-block").getBoundingClientRect().right + 1;
  return [...document.querySelectorAll(".paper :is(math, table, .drawing svg, .main-svg, .step-result)")]
    .filter((element) => element.getBoundingClientRect().right > edge)
    .map((element) => element.textContent.slice(0, 80));
}"""


@pytest.fixture
def engineer(member):
    return member("engineer")


@pytest.fixture
def project(engineer):
    return create_project(user=engineer, name="Community hall")


@pytest.fixture
def saved(engineer, project):
    inputs = {**SPLICE, "demand_kn": 12}
    return save_check(user=engineer, project=project, kind="kanawa", inputs=inputs, mark="J1")


def upload(page, data):
    page.goto("/batch/")
    page.locator("[name=file]").set_input_files(
        {"name": "joints.csv", "mimeType": "text/csv", "buffer": data}
    )
    page.locator("form:has([name=file]) button").click()
    expect(page.locator(".tally")).to_be_visible()


def wait_until_fitted(page):
    expect(page.locator("[data-print]")).to_be_enabled(timeout=180_000)


def test_from_a_schedule_of_fifty_joints_to_the_printed_document(open_page, engineer, tmp_path):
    page = open_page(user=engineer)
    # Jn carries n/2 kN of the 24 allowed, so only J49 and J50 fail.
    upload(page, schedule(*(splice_row(f"J{n}", n / 2) for n in range(1, 51)), splice_row("J51", "tbd")))
    expect(page.locator("[data-count]")).to_have_text(["51", "48", "2", "1"])
    expect(page.locator("tr[data-status=error]")).to_contain_text("“tbd” is not a number")
    marks = page.locator(".joint-table tbody th")
    page.get_by_role("button", name="Utilisation").dblclick()
    assert marks.all_inner_texts() == [f"J{n}" for n in (*range(50, 0, -1), 51)]
    page.get_by_label("Hide the joints that pass").check()
    expect(marks.locator("visible=true")).to_have_text(["J50", "J49", "J51"])
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the results (xlsx)").click()
    assert records_in(download.value.path().read_bytes())[23]["# Utilisation"] == 0.5

    page.get_by_label("Name of the new project").fill("Community hall")
    page.get_by_role("button", name="Save to the project (50)").click()
    expect(page.locator("[data-count]")).to_have_text(["50", "48", "2"])
    page.get_by_role("link", name="Calculation document").click()
    wait_until_fitted(page)
    expect(page.locator(".summary tbody tr")).to_have_count(50)
    expect(page.locator(".joint .js-plotly-plot")).to_have_count(50)
    assert page.locator(".joint .verdict-word").all_inner_texts() == ["OK"] * 48 + ["NG"] * 2
    assert page.evaluate(STICKING_OUT) == []

    pdf = page.pdf(path=tmp_path / "document.pdf", prefer_css_page_size=True)
    sizes = re.findall(rb"/MediaBox \[0 0 (\d+)\.?\d* (\d+)", pdf)
    assert len(sizes) > 100
    assert all(abs(int(width) - 595) <= 1 and abs(int(height) - 842) <= 1 for width, height in sizes)
    if shutil.which("pdftotext"):
        text = subprocess.check_output(["pdftotext", "-layout", tmp_path / "document.pdf", "-"]).decode()
        pages = ["".join(each.split()) for each in text.split("\f")[:-1]]
        assert all(f"{n}/{len(pages)}" in each and "Communityhall" in each for n, each in enumerate(pages, 1))
        assert "No.50J50" in pages[-1]


@pytest.mark.parametrize("language", ["en", "ja"])
def test_every_kind_fits_the_paper(open_page, engineer, project, language):
    for kind in KINDS.values():
        save_check(user=engineer, project=project, kind=kind.slug, inputs=kind.example, mark="W" * 60)
    page = open_page(language, engineer)
    page.goto(f"/projects/{project.pk}/document/")
    wait_until_fitted(page)
    assert page.evaluate(STICKING_OUT) == []
    paper = page.locator(".title-block").bounding_box()["width"]
    widths = [chart.bounding_box()["width"] for chart in page.locator(".main-svg:first-child").all()]
    assert widths
    assert widths == pytest.approx([paper] * len(widths), abs=2)


def test_a_long_equation_is_broken_or_shrunk_and_loses_nothing(open_page, engineer, saved):
    revision = Revision.objects.get()
    terms = " + ".join(str(1000 + n) for n in range(60))
    steps = revision.sheets["en"]["steps"]
    steps[0]["substituted"] = rf"\min\left({terms},\; 5\right)"
    steps[1]["substituted"] = rf"\frac{{{terms[:130]}}}{{2}}"
    revision.save()
    page = open_page(user=engineer)
    page.goto(f"/saved-checks/{saved.pk}/document/")
    wait_until_fitted(page)
    assert page.evaluate(STICKING_OUT) == []
    broken = page.locator(".broken-line").first
    assert broken.text_content() == f"=min({terms.replace(' ', '')},5)"
    expect(broken.locator("[style*=zoom]")).to_have_count(0)


def test_a_check_is_saved_and_revised_on_the_live_page(open_page, engineer):
    page = open_page(user=engineer)
    page.goto("/checks/kanawa/")
    page.get_by_role("link", name="Save to a project").click()
    page.get_by_label("Name of the new project").fill("Community hall")
    page.get_by_label("Joint mark").fill("J1")
    page.get_by_role("button", name="Save").click()
    page.get_by_role("link", name="Revise the inputs").click()
    page.locator("[name=demand_kn]").fill("36")
    expect(page.locator(".verdict-utilisation")).to_have_text("1.50")
    page.reload()
    page.get_by_role("link", name="Save as a revision of J1").click()
    page.get_by_role("button", name="Save").click()
    expect(page.locator(".history summary")).to_contain_text("Revision 2 / 2")
    assert SavedCheck.objects.get().utilisation == 1.5


@pytest.mark.parametrize(("language", "width"), [("en", 1400), ("ja", 375)])
def test_pages_are_accessible_and_fit_the_screen(open_page, engineer, project, saved, language, width):
    page = open_page(language, engineer, width)

    upload(page, schedule(splice_row("J1", 12), splice_row("", 36), splice_row("J3", "x")))
    assert_usable(page)
    mine = project.get_absolute_url()
    for path in ("/projects/", mine, f"{mine}document/", saved.get_absolute_url(), "/checks/kanawa/save/"):
        page.goto(path)
        assert_usable(page)

import pytest
from playwright.sync_api import expect

from tests.browser.usability import assert_usable
from tests.evaluation.record_samples import KANAWA, logger_text

HOSTILE = "<img src=x onerror=alert(1)>"


def chosen(name, text):
    return {"name": name, "mimeType": "text/csv", "buffer": text.encode()}


def test_from_a_new_series_through_an_upload_to_its_report(open_page, member):
    page = open_page(user=member("lab"))
    page.goto("/series/new/?kind=kanawa")
    page.get_by_label("Series name").fill("KN-1")
    page.locator("[name='inputs.species']").select_option("sugi")
    for name in ("width_mm", "depth_mm", "length_mm"):
        page.locator(f"[name='inputs.{name}']").fill(str(KANAWA[name]))
    assert_usable(page)
    page.get_by_role("button", name="Create the series").click()

    files = [chosen("No1.csv", logger_text(0.9)), chosen(f"{HOSTILE}.csv", logger_text())]
    page.locator("#files").set_input_files([*files, chosen("No3.csv", logger_text(1.1, header=""))])
    page.get_by_role("button", name="Upload and evaluate").click()
    expect(page.get_by_text("Files done: 3 of 3")).to_be_visible()
    expect(page.locator("[data-status=refused]")).to_contain_text("No3.csv")
    assert_usable(page)

    page.get_by_label("Displacement column").fill("1")
    page.get_by_label("Load column").fill("2")
    page.get_by_label("Displacement unit").select_option("mm")
    page.get_by_label("Load unit").select_option("kN")
    page.get_by_role("button", name="Upload and evaluate").click()
    expect(page.locator("[data-status=created]")).to_have_count(3)

    page.get_by_role("link", name="Open the test report").click()
    expect(page.get_by_role("row", name="Short-term reference strength")).to_contain_text("8.22 kN")
    expect(page.locator(".legendtext", has_text=HOSTILE)).to_have_count(1)
    assert_usable(page)
    page.get_by_role("link", name="No1", exact=True).first.click()
    expect(page.locator(".legendtext", has_text="Line III")).to_be_visible()
    assert_usable(page)


@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_library_fits_a_phone_and_a_report_fits_a4(open_page, transactional_db, library, language):
    page = open_page(language, width=390)
    for route in ("/series/?kind=kanawa", "/series/published/tension-bolt/HS9077/"):
        page.goto(route)
        assert_usable(page)
    page.set_viewport_size({"width": 688, "height": 1000})  # A4 less its margins
    page.emulate_media(media="print")
    assert page.evaluate("document.querySelector('.values').offsetWidth") <= 688

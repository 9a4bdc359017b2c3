import pytest
from playwright.sync_api import expect

from materials.services import load_published_grades
from tests.browser.usability import assert_usable


@pytest.fixture(autouse=True)
def _grades(transactional_db):
    load_published_grades()


def test_search_follows_typing_and_leads_to_a_panel(open_page):
    page = open_page("ja", width=390)
    page.goto("/materials/")
    page.get_by_label("材料を検索").fill("ｍｘ６０-5-7")
    expect(page.locator(".grade-table tbody tr")).to_have_count(1)
    assert_usable(page)
    page.get_by_role("link", name="Mx60-5-7").click()
    expect(page.locator("svg.layup")).to_contain_text("210 mm")
    assert_usable(page)


def test_a_team_grade_is_entered_deleted_and_restored(open_page, member):
    page = open_page(user=member("engineer"))
    page.goto("/materials/")
    page.get_by_role("link", name="Add a team grade").click()
    page.get_by_role("link", name="Planks").click()
    page.get_by_label("Grade name").fill("Yoshino sugi")
    page.get_by_label("Air-dry density").fill("０．４２")
    page.get_by_label("Modulus along the grain").fill("8500")
    assert_usable(page)
    page.get_by_role("button", name="Save").click()
    expect(page.locator(".grade-values")).to_contain_text("0.42")
    page.get_by_role("button", name="Delete").click()
    page.get_by_role("button", name="Undo the deletion").click()
    expect(page.get_by_role("link", name="Edit")).to_be_visible()

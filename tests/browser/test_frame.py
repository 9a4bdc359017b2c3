from playwright.sync_api import expect


def test_the_switch_changes_the_language_and_stays_on_the_page(open_page):
    page = open_page("ja")
    page.goto("/nowhere/?a=1")
    expect(page.locator("h1")).to_contain_text("存在しない")
    page.get_by_role("button", name="English").click()
    expect(page.locator("h1")).to_contain_text("nothing at this address")
    assert page.url.endswith("/nowhere/?a=1")
    page.problems[:] = [problem for problem in page.problems if "404" not in problem]


def test_the_api_docs_load_from_this_server_alone(page):
    page.goto("/api/v1/docs/")
    expect(page.get_by_role("heading", name="Shiguchi API")).to_be_visible()

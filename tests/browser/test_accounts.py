from io import StringIO

import pytest
from django.core.management import call_command
from playwright.sync_api import expect

from accounts.models import ApiToken
from accounts.services.first_admin import issue_link
from accounts.services.invitations import invite
from accounts.services.tokens import create_token
from tests.browser.usability import assert_usable
from tests.conftest import PASSWORD


def fill_account(page, username):
    page.get_by_label("Username").fill(username)
    page.get_by_label("Password", exact=True).fill(PASSWORD)
    page.get_by_label("Password confirmation").fill(PASSWORD)


def test_from_the_first_admin_through_an_invitation_to_a_token(open_page, live_server, api):
    printed = StringIO()
    call_command("first_admin_link", base_url=live_server.url, stdout=printed)
    admin = open_page()
    admin.goto(printed.getvalue().split()[-1])
    fill_account(admin, "boss")
    admin.get_by_label("Team name").fill("<script>Lab")
    admin.get_by_role("button", name="Make admin and team").click()
    expect(admin.locator("h1")).to_have_text("<script>Lab")
    admin.get_by_label("Role", exact=True).select_option("lab")
    admin.get_by_role("button", name="Make invitation link").click()

    page = open_page()
    page.goto(admin.get_by_label("Invitation link for one person").input_value())
    fill_account(page, "tester")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="API tokens").click()
    page.get_by_label("Token name").fill("Logger")
    page.get_by_role("button", name="Make token").click()
    token = page.get_by_label("Your new token").input_value()
    page.context.grant_permissions(["clipboard-read"])
    page.wait_for_load_state()
    page.get_by_role("button", name="Copy").click()
    assert page.evaluate("navigator.clipboard.readText()") == token
    api.credentials(HTTP_AUTHORIZATION=f"Bearer {token}")
    assert api.get("/api/v1/teams/").json()["results"][0]["role"] == "lab"

    page.reload()
    assert token not in page.content()
    assert ApiToken.objects.count() == 1
    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Revoke").click()
    expect(page.get_by_text("The token was revoked.")).to_be_visible()
    assert api.get("/api/v1/teams/").status_code == 401


@pytest.mark.parametrize(("language", "width"), [("en", 1400), ("ja", 375)])
def test_the_pages_are_accessible_and_fit(open_page, member, team, language, width):
    admin = member("admin")
    member("lab")
    create_token(user=admin, name="Logger")
    join = f"/accounts/join/{invite(actor=admin, team=team, role='lab', days=7)}/"
    visits = {
        None: ["/accounts/login/", f"/accounts/first-admin/{issue_link()}/", join],
        admin: [
            "/accounts/teams/",
            f"/accounts/teams/{team.pk}/",
            "/accounts/tokens/",
            "/accounts/password/",
        ],
    }
    for user, paths in visits.items():
        page = open_page(language, user, width)
        for path in paths:
            page.goto(path)
            assert_usable(page)

import pytest

from joints.kinds import KINDS
from joints.templatetags.checks import utilisation

pytestmark = pytest.mark.django_db

KANAWA = dict(KINDS["kanawa"].example)


def test_the_home_page_leads_to_each_kind_with_its_picture(client):
    page = client.get("/").text
    assert all(f'href="/checks/{slug}/"' in page for slug in KINDS)
    assert page.count("<svg") == len(KINDS)


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize("slug", KINDS)
def test_a_page_opens_with_its_example(client, slug, language):
    response = client.get(f"/checks/{slug}/", HTTP_ACCEPT_LANGUAGE=language)
    assert "problems" not in response.context
    assert all(f'name="{name}"' in response.text for name in KINDS[slug].inputs.fields)
    assert "<mfrac>" in response.text
    assert ("計算過程" in response.text) == (language == "ja")


def test_a_live_update_puts_the_inputs_in_the_address(client):
    response = client.get(
        "/checks/kanawa/", {**KANAWA, "demand_kn": "30", "fs_n_mm2": " "}, HTTP_HX_REQUEST="true"
    )
    assert "<html" not in response.text
    assert response.context["sheet"]["verdict"] == "ng"
    assert (
        response["HX-Replace-Url"]
        == "/checks/kanawa/?species=sugi&width_mm=150&depth_mm=180&length_mm=480&demand_kn=30"
    )


def test_bad_input_shows_a_message_at_the_field_and_no_result(client):
    response = client.get("/checks/kanawa/", {**KANAWA, "key_width_mm": "80"})
    assert 'id="error_key_width_mm">The key must be narrower than half the member, 75 mm.' in response.text
    assert "sheet" not in response.context


def test_typed_text_stays_text(client):
    attack = '"><script>alert(1)</script>'
    page = client.get("/checks/kanawa/", {**KANAWA, "species": attack, "width_mm": attack, attack: "1"}).text
    assert "<script>alert" not in page
    assert page.count("&lt;script&gt;") == 4


@pytest.mark.parametrize(
    ("value", "shown"), [(1.004, "1.01"), (1.0, "1.00"), (0.07, "0.07"), (0.8333, "0.84")]
)
def test_utilisation_is_rounded_up(value, shown):
    assert utilisation(value) == shown

import pytest

from joints.kinds import KINDS

pytestmark = pytest.mark.django_db


def post(api, kind="kanawa", changes=None, **options):
    return api.post(
        "/api/v1/sweep/", {"kind": kind, "inputs": {**KINDS[kind].example, **(changes or {})}, **options}
    )


def test_the_change_of_mode_is_found_between_the_points(api):
    # Key crushing, 2 × Fc90 × 18 × 180, reaches ⅔ Pub = ⅔ × 22.2 × 78408 / 42 at Fc90 = 4.2638.
    reply = post(api, vary="key_fc90_n_mm2", vary_from=2, vary_to=8, points=3).json()
    assert [point["value"] for point in reply["points"]] == [2, 5, 5.4, 8]
    assert reply["points"][0]["capacities_kn"]["key_crushing"] == pytest.approx(12.96)
    assert reply["mode_changes"] == [
        {"value": pytest.approx(4.2638, abs=1e-4), "before": "key_crushing", "after": "neck_bending"}
    ]


def test_a_mode_that_governs_only_between_two_points_is_not_missed(api):
    reply = post(api, "dowel", vary="side_length_mm", vary_from=5, vary_to=99, points=2).json()
    assert [(change["before"], change["after"]) for change in reply["mode_changes"]] == [
        ("Ia", "III"),
        ("III", "IV"),
    ]


def test_impossible_points_carry_their_error(api):
    points = post(api, vary="key_width_mm", vary_from=18, vary_to=80, points=2).json()["points"]
    assert [point["allowable_kn"] for point in points] == [24, None]
    assert points[1]["errors"]["key_width_mm"][0]["code"] == "impossible_geometry"


def test_a_choice_takes_every_option(api):
    points = post(api, vary="load_duration").json()["points"]
    assert {point["value"]: point["allowable_kn"] for point in points} == pytest.approx(
        {"long": 13.2, "medium_long": 17.16, "medium_short": 19.2, "short": 24}
    )


def test_a_count_takes_whole_numbers(api):
    assert [point["value"] for point in post(api, "dowel", vary="count").json()["points"]] == list(
        range(1, 11)
    )


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"vary": "colour"}, "vary"),
        ({"vary": "demand_kn"}, "vary"),
        ({"vary": "width_mm", "vary_from": -1}, "vary_from"),
        ({"vary": "width_mm", "vary_from": 200, "vary_to": 100}, "vary_to"),
        ({"vary": "species", "vary_from": 1}, "vary_from"),
        ({"vary": "width_mm", "points": 501}, "points"),
        ({"vary": "width_mm", "changes": {"depth_mm": 0}}, "depth_mm"),
    ],
)
def test_refusals_name_their_field(api, options, field):
    response = post(api, **options)
    assert (response.status_code, list(response.json()["errors"])) == (400, [field])


@pytest.mark.parametrize(
    "kind", [kind for kind in KINDS.values() if kind.is_joint], ids=lambda kind: kind.slug
)
def test_the_page_plots_every_input_that_applies(client, kind):
    address = f"/checks/{kind.slug}/sweep/"
    for name in client.get(address).context["fields"]:
        context = client.get(address, {**kind.example, "vary": name}).context
        assert "problems" not in context, name
        assert context["stretches"], name

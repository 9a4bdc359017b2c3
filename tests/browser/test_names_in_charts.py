"""Plotly reads tags, entities and %{…} in its labels. Users' names must come out as they were typed."""

from playwright.sync_api import expect

from evaluation.services.series import create_series
from evaluation.services.specimens import add_specimen, update_specimen
from evaluation.services.uploads import upload_files
from joints.kinds import KINDS
from joints.presentation.form import as_query
from materials.services import create_grade
from tests.access.world import DOWEL, EMBEDMENT
from tests.evaluation.record_samples import KANAWA, logger_file

NAME = "<b>%{x}&lt;<br>=1"


def hover(page, trace):
    """Shows the label of the first point of the trace that holds the name, and gives it."""
    expect(page.locator(".main-svg").first).to_be_visible()
    page.evaluate(
        """([trace]) => {
            const chart = document.querySelector(".js-plotly-plot");
            const curveNumber = chart.data.findIndex((each) => JSON.stringify(each).includes(trace));
            Plotly.Fx.hover(chart, [{ curveNumber, pointNumber: 0 }]);
        }""",
        [trace],
    )
    return page.locator(".hovertext")


def test_names_stay_text_in_legends_bars_and_hover_labels(open_page, member):
    lab = member("lab")
    joint = create_series(user=lab, kind="kanawa", code=f"J{NAME}", inputs=KANAWA)
    first, *_others = upload_files(user=lab, series=joint, files=map(logger_file, (0.9, 1, 1.1)))
    update_specimen(user=lab, specimen=first.specimen, version=1, name=f"S{NAME}\nsecond line")
    lot = create_series(user=lab, kind="embedment", code=f"L{NAME}", inputs=EMBEDMENT, species=f"W{NAME}")
    for load in (54, 60, 66):
        add_specimen(
            user=lab, series=lot, name=f"{load}{NAME}", values={"pu_kn": load}, density_g_cm3=load / 150
        )
    create_grade(user=lab, category="dowel", name=f"G{NAME}", properties=DOWEL)
    page = open_page(user=lab)

    for path, mark, part in (
        (f"/series/{joint.pk}/", "S", ".legendtext"),
        (f"/series/{lot.pk}/", "54", ".bartext"),
        (f"/compare/?specimen={first.specimen.pk}&series={joint.pk}", "S", ".legendtext"),
        ("/checks/kanawa/", "J", ".legendtext"),
        ("/compare/density/", "W", ".legendtext"),
        ("/checks/dowel/sweep/?vary=dowel_species&" + as_query(KINDS["dowel"].example), "G", ".xtick"),
    ):
        page.goto(path)
        expect(page.locator(part, has_text=mark + NAME), path).to_have_count(1)

    for path, mark in (
        (f"/series/{joint.pk}/", "S"),
        ("/compare/density/", "L"),
        ("/compare/density/?subject=dowel-bending", "G"),
    ):
        page.goto(path)
        expect(hover(page, f"{mark}&#60;"), path).to_contain_text(mark + NAME)

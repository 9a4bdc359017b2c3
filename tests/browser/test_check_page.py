import re

from playwright.sync_api import expect

PREDICTED_LOAD = (
    "document.querySelector('.js-plotly-plot')?.data?.find(trace => trace.name === 'Prediction').y.at(-1)"
)


def wait_for_prediction(page, load_kn):
    for _ in range(300):
        if abs((page.evaluate(PREDICTED_LOAD) or 0) - load_kn) < 0.05:
            return
        page.wait_for_timeout(100)
    raise AssertionError(f"the chart does not reach {load_kn} kN")


def test_verdict_drawing_and_chart_follow_an_input(page):
    page.goto("/")
    page.get_by_role("link", name=re.compile("Kanawa splice")).click()
    expect(page.locator(".verdict-word")).to_have_text("OK")
    wait_for_prediction(page, 41.4)

    page.get_by_label("Member depth").fill("１５０")
    expect(page.locator(".verdict-word")).to_have_text("NG")
    expect(page.locator("#drawing")).to_contain_text("H = 150")
    wait_for_prediction(page, 34.5)
    expect(page.locator("[data-code=outside_evaluated_range]")).to_be_visible()
    expect(page.get_by_label("Member depth")).to_be_focused()

    page.reload()
    expect(page.locator("#drawing")).to_contain_text("H = 150")
    assert page.evaluate("document.fonts.load('12px \"STIX Two Math\"').then(fonts => fonts.length)") == 1


def test_a_bad_value_takes_the_result_away_until_it_is_mended(open_page):
    page = open_page("ja")
    page.goto("/checks/dowel/")
    page.locator("#id_size_mm").fill("-1")
    expect(page.locator("#error_size_mm")).to_contain_text("範囲")
    expect(page.locator(".verdict")).to_have_count(0)

    page.locator("#id_size_mm").fill("21")
    page.locator("#id_dowel_species").select_option("akagashi")
    expect(page.locator("#id_dowel_density_g_cm3")).to_have_attribute("placeholder", "0.87")
    expect(page.locator("#error_size_mm")).to_be_empty()
    expect(page.locator(".verdict-word")).to_have_text("OK")


def test_on_a_phone_the_verdict_stays_in_sight_of_the_inputs(open_page):
    page = open_page(width=375, height=600)
    page.goto("/checks/bolt/")
    strip = page.locator("#verdict-strip")
    page.get_by_label("Main member: end distance").fill("40")
    expect(strip).to_contain_text("NG")
    expect(strip).to_be_in_viewport()
    page.get_by_label("Main member: end distance").fill("x")
    expect(strip).to_contain_text("No result")
    strip.get_by_role("link").click()
    expect(page.locator("#result .notice.error")).to_be_in_viewport()

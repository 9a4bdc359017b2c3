from axe_playwright_python.sync_playwright import Axe

# A long calculation has thousands of MathML elements, and axe-core would take seconds over them.
_CONTEXT = {"exclude": ["math"]}
_OPTIONS = {"resultTypes": ["violations"]}


def assert_fits(page):
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"], page.url


def assert_usable(page):
    """Clean under axe-core, and no wider than the window."""
    page.evaluate("document.fonts.ready.then(() => new Promise(requestAnimationFrame))")
    results = Axe().run(page, context=_CONTEXT, options=_OPTIONS)
    assert results.violations_count == 0, f"{page.url}\n{results.generate_report()}"
    assert_fits(page)

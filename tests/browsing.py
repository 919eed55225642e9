"""A Chromium page that fails its test on any console error, and an accessibility audit."""

from contextlib import contextmanager

from axe_playwright_python.sync_playwright import Axe

WIDTHS = {"desktop": 1280, "phone": 360}
WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]


@contextmanager
def visiting(chromium, url, width=1280, expected_errors=False, **options):
    context = chromium.new_context(base_url=url, viewport={"width": width, "height": 800}, **options)
    page, errors = context.new_page(), []
    page.on("console", lambda message: errors.append(message.text) if message.type == "error" else None)
    page.on("pageerror", lambda error: errors.append(str(error)))
    try:
        yield page
    finally:
        context.close()
    assert expected_errors or not errors, errors


def audit(page):
    """No violation of WCAG 2.2 AA that axe can find, and no sideways scrolling."""
    page.wait_for_load_state()
    # axe would fetch the style sheets itself, which our Content-Security-Policy forbids.
    options = {"runOnly": {"type": "tag", "values": WCAG}, "resultTypes": ["violations"], "preload": False}
    results = Axe().run(page, options=options)
    assert results.violations_count == 0, f"{page.url}\n{results.generate_report()}"
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), page.url

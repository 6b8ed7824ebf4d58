"""The HTML in headless Chromium."""

import pytest
from books import PILES, changed, tool, xlsx
from playwright.sync_api import sync_playwright

import reports


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
        yield playwright.chromium.launch(
            executable_path=tool("chromium", "chromium-browser", "google-chrome"), args=quiet
        )


def page_for(tmp_path, **cells):
    source = xlsx(tmp_path / "a.xlsx", Piles=changed(PILES, **{"F2": 2000, "H1": "R [kPa]", "H3": 5000, **cells}))
    return reports.build(source, tmp_path, formats="html").files["html"].as_uri()


@pytest.fixture
def page(browser, tmp_path):
    opened = browser.new_context(offline=True).new_page()
    trouble = []
    opened.on("request", lambda request: request.url.startswith(("file:", "data:")) or trouble.append(request.url))
    opened.on("pageerror", trouble.append)
    opened.goto(page_for(tmp_path))
    yield opened
    assert trouble == []


def test_every_link_has_its_target_and_nothing_overflows(page):
    assert (
        page.evaluate("[...document.links].filter(a => !document.getElementById(a.hash.slice(1))).map(a => a.hash)")
        == []
    )
    assert (
        page.evaluate(
            "[...document.querySelectorAll('.main, .aside')].filter(p => p.scrollWidth > p.clientWidth).length"
        )
        == 0
    )
    assert page.evaluate("document.fonts.check('12px \"Calcbook Serif\"')")


def test_a_symbol_leads_to_its_origin_by_keyboard_and_shows_its_dependents(page):
    page.focus("#c1-F_tip a[href='#c1-A']")
    page.keyboard.press("Enter")
    page.wait_for_selector("#c1-A.chosen")
    assert page.evaluate("document.activeElement.id") == "c1-A"
    dependents = page.eval_on_selector_all(".dependent", "items => items.map(item => item.id)")
    assert dependents == ["c1-F_tip", "c1-F_d", "c1-N_allow", "c1-check.capacity"]
    page.click("#dependents a")
    page.wait_for_selector("#c1-F_tip.chosen")


def test_filters(page):
    def shown():
        return page.eval_on_selector_all(".step:visible", "steps => steps.map(step => step.id)")

    page.check("[value=failed]")
    assert shown() == ["c1-check.capacity"]
    page.keyboard.press("ArrowRight")
    assert shown() == ["c2-R"]
    page.click("#c2-R")
    page.click("#dependents a")
    page.wait_for_selector("#c2-F_tip.chosen")
    assert len(shown()) > 20


def test_ticks_are_kept_and_lapse_for_steps_that_change(page, tmp_path):
    page.check("#c1-R .tick")
    page.focus("#c1-A .tick")
    page.keyboard.press("Space")
    page.reload()
    assert page.is_checked("#c1-R .tick") and page.is_checked("#c1-A .tick")
    page.goto(page_for(tmp_path, C2=0.4))
    assert page.is_checked("#c1-R .tick") and not page.is_checked("#c1-A .tick")


def test_it_reads_in_full_without_scripts(browser, page, tmp_path):
    still = browser.new_context(java_script_enabled=False).new_page()
    still.goto(page.url)
    assert still.inner_text("main") == page.inner_text("main") and not still.is_visible("#tools")

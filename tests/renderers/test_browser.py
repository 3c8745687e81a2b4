"""The page in a real browser."""

import shutil

import polars as pl
import pytest

import compliance
from simulation.demo import faulty

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="no chromium on PATH")

NAMES = {
    "S2": "</text><script>window.ran=1</script>",
    "S3": '"><img src=x onerror="window.ran=1">',
    "S4": "a-very-long-name-" + "x" * 120,
}
A4_TEXT_WIDTH = 695  # 184 mm, in CSS pixels
FINDINGS = "#findings tbody tr:visible"


@pytest.fixture(scope="module")
def browser():
    api = pytest.importorskip("playwright.sync_api")
    with api.sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=CHROMIUM, args=["--disable-background-networking"]
        )


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    folder = tmp_path_factory.mktemp("page")
    tables = {
        name: table.with_columns(pl.col("^run$").replace(NAMES)) for name, table in faulty().items()
    }
    (folder / "waivers.yaml").write_text("- {rule: holding.time, reason: agreed, name: QM}")
    report = compliance.check(tables, "hj642", lang="zh", waivers=folder / "waivers.yaml")
    report.write(folder / "report.html")
    return (folder / "report.html").as_uri()


@pytest.fixture
def page(browser, address):
    with browser.new_context(offline=True) as context:
        page = context.new_page()
        page.requested, page.complaints = [], []
        page.on("request", lambda request: page.requested.append(request.url))
        page.on("console", lambda message: page.complaints.append(message.text))
        page.goto(address)
        yield page


def test_it_asks_for_nothing_and_runs_nothing_from_a_name(page, address):
    assert (page.requested, page.complaints) == ([address], [])
    assert page.evaluate("[window.ran, document.scripts.length, document.images.length]") == [
        None,
        1,
        0,
    ]
    assert all(name in page.inner_text("#usability") for name in NAMES.values())


def test_chinese_is_shown(page):
    assert page.inner_text(".verdict strong") == "不合格"
    assert "氯乙烯" in page.inner_text("#findings")


def test_findings_are_filtered_on_screen_and_all_printed(page):
    assert page.locator(FINDINGS).count() == 5
    page.fill("#filter-text", "ｃｃｖ1 氯乙烯")
    assert page.locator(FINDINGS).get_attribute("data-rule") == "ccv.recovery"
    page.fill("#filter-text", "")
    page.select_option("#filter-kind", "waived")
    assert "QM" in page.locator(FINDINGS).inner_text()
    page.select_option("#filter-rule", "blank.level")
    assert (page.locator(FINDINGS).count(), page.inner_text("#filter-count")) == (0, "0 / 5")
    page.emulate_media(media="print")
    assert page.locator(FINDINGS).count() == 5 and not page.is_visible("#filters")


@pytest.mark.parametrize("font", ["sans-serif", "Noto Sans CJK SC", "monospace"])
@pytest.mark.sampled
def test_nothing_is_wider_than_a4_in_any_font(page, font):
    page.evaluate("font => document.body.style.fontFamily = font", font)
    page.set_viewport_size({"width": A4_TEXT_WIDTH, "height": 1000})
    page.emulate_media(media="print")
    too_wide = page.evaluate(
        """[...document.querySelectorAll("table, td, th, p, dd, svg, svg text")]
            .filter(e => e.getBoundingClientRect().right > innerWidth + 1
                      || (e.matches("td, th") && e.scrollWidth > e.clientWidth + 1))
            .map(e => e.textContent)"""
    )
    clipped = page.evaluate(
        """[...document.querySelectorAll("svg text")].filter(text => {
            const own = text.getBoundingClientRect();
            const plot = text.closest("figure").getBoundingClientRect();
            return Math.max(plot.top - own.top, own.bottom - plot.bottom,
                            plot.left - own.left, own.right - plot.right) > 2;
        }).map(text => text.textContent)"""
    )
    assert (too_wide, clipped) == ([], [])


def test_it_reads_without_scripts(browser, address):
    with browser.new_context(java_script_enabled=False, offline=True) as context:
        page = context.new_page()
        page.goto(address)
        assert page.locator(FINDINGS).count() == 5 and not page.is_visible("#filters")

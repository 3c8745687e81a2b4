"""In a real browser, with nothing but the mouse and the keyboard."""

import os
import shutil
import subprocess
import sys

import docx
import openpyxl
import pytest

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
OFFLINE += ["--disable-quic", "--no-first-run", "--disable-gpu"]
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="no chromium on PATH")

THEIR_LABELS = {"run": "甲栏", "type": "乙栏", "result": "丙栏", "area": "丁栏"}


def in_their_layout(tables, path):
    book = openpyxl.Workbook()
    for name, title in (("runs", "台账"), ("results", "明细"), ("tune", "调谐")):
        sheet = book.create_sheet(title)
        sheet.append([THEIR_LABELS.get(column, column) for column in tables[name].columns])
        for row in tables[name].iter_rows():
            sheet.append(row)
    book.save(path)
    return path


@pytest.fixture
def page(tmp_path):
    api = pytest.importorskip("playwright.sync_api")
    command = [sys.executable, "-m", "compliance", "serve", "--no-browser"]
    environment = os.environ | {"VOCQC_DATA": str(tmp_path / "data")}
    with (
        subprocess.Popen(command, stdout=subprocess.PIPE, env=environment, text=True) as server,
        api.sync_playwright() as playwright,
    ):
        try:
            browser = playwright.chromium.launch(executable_path=CHROMIUM, args=OFFLINE)
            window = browser.new_context(locale="zh-CN", viewport={"width": 1366, "height": 768})
            window.set_default_timeout(60_000)
            page = window.new_page()
            address, requested, complaints = server.stdout.readline().strip(), [], []
            window.on("request", lambda request: requested.append(request.url))
            page.on("console", lambda message: complaints.append(message.text))
            page.on("pageerror", complaints.append)
            page.goto(address)
            yield page
        finally:
            server.terminate()
    assert [url for url in requested if not url.startswith((address, "blob:"))] == []
    assert complaints == []


def drop(page, path):
    browser = page.context.new_cdp_session(page)
    dragged = {"items": [], "files": [str(path)], "dragOperationsMask": 1}
    with page.expect_navigation():
        for step in ("dragEnter", "dragOver", "drop"):
            browser.send(
                "Input.dispatchDragEvent", {"type": step, "x": 600, "y": 200, "data": dragged}
            )


def press(page, words):
    with page.expect_navigation():
        page.get_by_text(words, exact=True).click()


def test_a_reviewers_day(page, simulated, tmp_path):
    """The journeys share one browser and one server, which are slow to start."""
    an_unknown_layout_is_signed_off_and_the_next_needs_only_the_drop(page, simulated, tmp_path)
    two_tabs_and_a_mended_file(page, tmp_path)
    answers_on_two_pages_and_an_empty_folder(page, tmp_path)


def an_unknown_layout_is_signed_off_and_the_next_needs_only_the_drop(page, simulated, tmp_path):
    first = simulated().edit("results", "result", "999", run="S2", compound="甲苯")
    drop(page, in_their_layout(first, tmp_path / "第一批.xlsx"))
    press(page, "读取内容")
    for meaning, label in THEIR_LABELS.items():
        for each in page.get_by_label(label, exact=True).all():
            each.select_option(meaning)
    press(page, "按此重新核查")
    page.get_by_label("方法标准").select_option("hj642")
    press(page, "开始核查")
    assert page.inner_text("#verdict") == "不合格"

    page.frame_locator("#report").get_by_role("button", name="查看").click()
    assert page.inner_text("#panel .marked") == "999"
    page.get_by_label("认可理由").fill("已核对原始谱图")
    page.get_by_label("姓名").fill("审核员甲")
    press(page, "审核认可")
    assert page.inner_text("#verdict") == "合格"

    press(page, "签发与下载")
    page.get_by_label("批准人").fill("批准人乙")
    with page.expect_download() as download:
        page.get_by_text("下载 Word 报告").click()
    assert download.value.suggested_filename == "第一批-核查报告.docx"
    words = "".join(docx.Document(str(download.value.path())).element.xpath("//w:t/text()"))
    assert all(text in words for text in ("已核对原始谱图", "审核员甲", "批准人乙"))

    drop(page, in_their_layout(simulated(samples=4, seed=7), tmp_path / "第二批.xlsx"))
    assert (page.inner_text(".subject"), page.inner_text("#verdict")) == ("第二批.xlsx", "合格")


def stored_at(path, *temperatures):
    rows = (f"W{n},2025-07-01 1{n}:00,{each},苯,1500" for n, each in enumerate(temperatures, 1))
    header = "样品编号,分析时间,保存温度,化合物,报告结果(µg/kg)"
    path.write_text("\n".join([header, *rows]), "utf-8")
    return path


def accepted(page):
    press(page, "签发与下载")
    return page.locator(".list tr").all_inner_texts()


def two_tabs_and_a_mended_file(page, tmp_path):
    drop(page, stored_at(tmp_path / "第三批.csv", 9, 12, 15))
    press(page, "更改")
    page.get_by_label("评价限值").select_option("gb36600-1")
    page.get_by_label("再加一项").first.select_option("gbt14848-3")
    press(page, "重新核查")
    stale = page.context.new_page()
    stale.goto(page.url + "sign")

    page.get_by_text("批量审核认可").click()
    page.locator("legend").get_by_label("保存温度").check()
    page.get_by_label("认可理由").fill("途中加冰")
    with page.expect_navigation():
        page.get_by_role("button", name="审核认可").dblclick()
    assert len(accepted(page)) == 3
    with page.expect_navigation():
        page.get_by_text("撤销认可").first.dblclick()
    assert ["W1" in row for row in accepted(page)] == [False, False]

    stale.get_by_text("下载 Word 报告").click()
    stale.get_by_text("其他标签页").wait_for()
    stale.close()

    drop(page, stored_at(tmp_path / "第三批.csv", 9, 12, 3))
    assert "第一类用地筛选值；GB/T 14848" in page.inner_text("#choices")
    assert ["问题已消除" in row for row in accepted(page)] == [False, True]


def answers_on_two_pages_and_an_empty_folder(page, tmp_path):
    (folder := tmp_path / "第四批").mkdir()
    drop(page, folder)
    assert page.locator("#verdict").count() == 0 and "没有数据文件" in page.inner_text("main")

    for number in range(1, 14):
        extra = {1: ",戊栏", 13: ",己栏"}.get(number, "")
        text = f"样品编号,化合物,报告结果(µg/kg){extra}\nT{number},苯,ND{extra and ',7'}"
        (folder / f"T{number:02}.csv").write_text(text, "utf-8")
    drop(page, folder)
    press(page, "读取内容")
    page.get_by_label("戊栏").select_option("storage_temperature")
    with page.expect_navigation():
        page.locator(".pages").get_by_text("2").click()
    page.get_by_label("己栏").select_option("ignore")
    press(page, "按此重新核查")
    assert "未读取" not in page.inner_text("#cautions") and "己栏" in page.inner_text("#cautions")
    assert "T1 的保存温度" in page.frame_locator("#report").locator("#findings").inner_text()

"""The Word report, read back with python-docx and laid out by LibreOffice."""

import shutil
import subprocess

import docx
import pdfplumber
import polars as pl
import pytest

import compliance

HOSTILE = '</w:t><w:fldSimple w:instr="DDE x"/>&\x01=cmd()'


def texts(path):
    file = docx.Document(path)
    cells = [cell.text for table in file.tables for row in table.rows for cell in row.cells]
    return cells + [paragraph.text for paragraph in file.paragraphs]


@pytest.fixture(scope="module")
def written(vocqc, demo, tmp_path_factory):
    folder = tmp_path_factory.mktemp("word")
    (folder / "表头.yaml").write_text(
        "检测单位: 模拟实验室\n项目名称: 甲\n批准日期: 2025-06-20", "utf-8"
    )
    options = ["--header", folder / "表头.yaml", "--project", "乙", "--limits", "gb36600-1"]
    arguments = [demo / "hj642-faults.xlsx", "-s", "hj642", "--lang", "zh", *options]
    assert vocqc("check", *arguments, "-o", folder / "报告.docx").exit_code == 1
    return folder / "报告.docx"


def test_it_has_the_header_the_verdict_and_the_signers(written):
    found = texts(written)
    assert {"模拟实验室", "乙", "核查结论：不合格", "质控统计表", "超标情况", "审核意见"} <= set(
        found
    )
    assert {"分析人", "校核人", "审核人", "批准人", "日期：2025-06-20"} <= set(found)
    assert "甲" not in found


@pytest.mark.skipif(not shutil.which("soffice"), reason="no LibreOffice on PATH")
def test_the_part_to_sign_is_two_a4_pages(written):
    profile = f"-env:UserInstallation={(written.parent / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", written.name]
    subprocess.run(command, cwd=written.parent, capture_output=True, check=True)
    with pdfplumber.open(written.with_suffix(".pdf")) as pdf:
        second, third = (page.extract_text().replace(" ", "") for page in pdf.pages[1:3])
        assert (round(pdf.pages[0].width), round(pdf.pages[0].height)) == (595, 842)
    assert "批准人" in second and third.startswith("附表1")


def test_a_name_stays_text_and_the_same_input_gives_the_same_bytes(tmp_path):
    table = pl.DataFrame({"run": [HOSTILE], "type": "sample", "compound": "苯", "result": "ND"})
    report = compliance.check(table, "hj642", header={"record_number": HOSTILE, "opinion": "a\nb"})
    first, second = tmp_path / "a.docx", tmp_path / "b.docx"
    report.write(first)
    report.write(second)
    assert first.read_bytes() == second.read_bytes()
    assert {HOSTILE.replace("\x01", "?"), "a\nb"} <= set(texts(first))
    assert not docx.Document(first).element.xpath("//w:fldSimple")

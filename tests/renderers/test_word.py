"""The Word report, read back with python-docx and laid out by LibreOffice."""

import re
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
        "检测单位: 模拟实验室\n项目名称: 甲\n批准日期: 2025-06-20\n表格编号: JL-07\n版本/修订: B/2",
        "utf-8",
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
    assert found[found.index("采样日期") + 1] == "2025-06-08 – 2025-06-15"
    grid = next(
        table for table in docx.Document(written).tables if table.cell(0, 0).text == "化合物"
    )
    assert [[cell.text for cell in row.cells[:2]] for row in grid.rows[:2]] == [
        ["化合物", "检出限"],
        ["氯乙烯", "1.5"],
    ]


@pytest.mark.skipif(not shutil.which("soffice"), reason="no LibreOffice on PATH")
def test_the_part_to_sign_is_two_a4_pages(written):
    profile = f"-env:UserInstallation={(written.parent / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", written.name]
    subprocess.run(command, cwd=written.parent, capture_output=True, check=True)
    with pdfplumber.open(written.with_suffix(".pdf")) as pdf:
        second, third = (page.extract_text().replace(" ", "") for page in pdf.pages[1:3])
        assert (round(pdf.pages[0].width), round(pdf.pages[0].height)) == (595, 842)
    assert "批准人" in second and "附表1" in third
    assert all(
        each in second for each in ("表格编号：JL-07", "B/2", "第2页", f"共{len(pdf.pages)}页")
    )


def test_a_name_stays_text_and_the_same_input_gives_the_same_bytes(tmp_path):
    table = pl.DataFrame({"run": [HOSTILE], "type": "sample", "compound": "苯", "result": "ND"})
    report = compliance.check(
        table, "hj642", header={"record_number": HOSTILE, "opinion": "a\r\nb"}
    )
    first, second = tmp_path / "a.docx", tmp_path / "b.docx"
    report.write(first)
    report.write(second)
    assert first.read_bytes() == second.read_bytes()
    assert {HOSTILE.replace("\x01", "?"), "a\nb"} <= set(texts(first))
    assert not docx.Document(first).element.xpath("//w:fldSimple")


def test_an_own_rule_set_is_named_in_words_and_an_acceptance_shows_in_the_annexes(
    simulated, tmp_path
):
    (own := tmp_path / "内控.yaml").write_text(
        "id: ours\nextends: hj642\nsettings: {duplicate_formula: rpd}\nrules:\n"
        "  ccv.recovery: {limit: {ge: 70 %, le: 130 %}}\n"
        "  holding.time: {severity: warning, core: false, cases: {extract: {limit: {le: 20 d}}}}\n"
        "  surrogate.recovery: {where: {type: sample}}\n"
        "  blank.trip: {enabled: false}\n"
        "compounds: {苯: {mdl: 9 µg/kg}}\n",
        "utf-8",
    )
    (waivers := tmp_path / "w.yaml").write_text(
        "- {rule: ccv.recovery, compound: 苯, reason: 仅供参考, name: 张}", "utf-8"
    )
    tables = simulated().scale("CCV1", "苯", 0.5).scale("CCV1", "甲苯", 0.6)
    compliance.check(tables, own, waivers=waivers, lang="zh").write(tmp_path / "a.docx")
    found = texts(tmp_path / "a.docx")
    basis = found[found.index("依据标准") + 1]
    assert "实验室自定规则“内控.yaml”" in basis and "HJ 642-2013" in basis
    differences = found[found.index("影响") : found.index("级别")]
    assert {"80–120 %", "70–130 %", "不符合项", "警告", "苯 › 检出限"} <= set(differences)
    assert not re.findall(r"[a-z]{3,}", " ".join(differences))
    assert {"50.0 △", "60.0 ×", "不合格\n审核认可", "△ 经 张 审核认可：仅供参考"} <= set(found)
    assert found.count("2/4\n1 项经审核认可") == 2

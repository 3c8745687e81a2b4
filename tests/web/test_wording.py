"""A Chinese reviewer meets no id, key or option name, on the page or in the report."""

import io
import re

import docx
import pytest

from compliance.common.i18n import message_files
from compliance.common.resources import RULES, shipped_yaml
from compliance.renderers.phrases import without_options

# Ids, keys and options are in lower case, as no Chinese sentence is. These are names and units.
ALLOWED = {"vocqc", "mol", "min", "ppbv", "nmol"}
RULE_SET = "id: ours\nextends: hj605\nrules: {holding.time: {severity: warning, core: false}}"
WAIVERS = "- {rule: ccv.recovery, run: CCV9, reason: 仅供参考, name: 甲}"
RECORD = """定量记录 HJ 642-2013
样品编号,样品类型,化合物,报告结果(mg/kg),丙栏,保存温度
T1,样品,苯,1.50,7,9
T1,样品,砷,83.0,7,9
KB1,,苯,ND,8,冷藏
T2,常规,苯,ND,8,4
"""


def program_words(text):
    text = re.sub(
        r"[\w-]+\.(csv|xlsx|yaml)|\.(csv|yaml)|[0-9a-f]{64}|GitHub 上的 [\w/-]+",
        "",
        text,
        flags=re.A,
    )
    found = re.findall(
        r"--[a-z-]+|(?<![A-Za-z])[a-z]{2,}\d[\w-]*|(?<![A-Za-z])[a-z][a-z_.]{2,}", text
    )
    return set(found) - ALLOWED


@pytest.mark.parametrize(
    "own",
    [pytest.param({}, marks=pytest.mark.thorough), {"内控.yaml": RULE_SET, "认可.yaml": WAIVERS}],
)
def test_the_page_and_the_word_report_have_none(start, own):
    visitor = start("zh")
    files = {
        f"a.{n}" if n == "csv" else n: text.encode() for n, text in ({"csv": RECORD} | own).items()
    }
    report = visitor.drop(files, limits="gb36600-1", programme="hj166", strict="yes")
    visitor.teach(report, 丙栏="ignore")
    content = visitor.post(report + "download", data={"format": "docx"}).data
    word = " ".join(docx.Document(io.BytesIO(content)).element.xpath("//w:t/text()"))
    assert "GB 36600-2018 第一类用地筛选值" in word and " 83.0 " in word
    assert program_words(re.sub(r"[a-z]+  |(?<= )[a-z](?= )", "", word)) == set()
    for path in ("", "page", "reading", "options", "sign", "findings", "finding?number=0"):
        assert program_words(visitor.read(report + path)) == set(), path
    assert program_words(visitor.read("/key/")) == set()


def chinese(node):
    if isinstance(node, dict):
        yield from [node["zh"]] if isinstance(node.get("zh"), str) else ()
        # A rule's formula and reading are for `vocqc explain`.
        yield from (
            t
            for key, each in node.items()
            if key not in ("formula", "reading")
            for t in chinese(each)
        )


def test_no_message_that_can_reach_them_names_an_option():
    areas = ("web", "listings", "html", "workbook", "report", "readers", "tables", "formats")
    paths = [*map(message_files().get, areas), *RULES.glob("*.yaml"), *RULES.glob("common/*.yaml")]
    texts = [without_options(text) for path in paths for text in chinese(shipped_yaml(path))]
    assert len(texts) > 1000
    assert [text for text in texts if re.search("--[a-z]", text)] == []


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("No limit: fill in the column, or give --limits", "No limit: fill in the column"),
        ("Unclear. Add --decimal comma. Or mend it.", "Unclear. Or mend it."),
        ("请选择评价限值（--limits），或注明限值。", "请选择评价限值，或注明限值。"),
        ("S1--dup 的结果", "S1--dup 的结果"),
    ],
)
def test_only_the_advice_about_an_option_is_left_out(text, shown):
    assert without_options(text) == shown

"""HJ 713 entered in the Chinese workbook of HJ 642, by its words alone, as a chemist would."""

import pytest

import compliance
from compliance.api.templates import write_rule_set
from compliance.standards.load import load_standard
from tests.standards.test_rulebook import Book

ION, RECOVERY = "BFB 离子丰度", {"下限": 70, "上限": 130}
LIMITS = {
    (ION, "m/z 50"): {"下限": 15, "上限": 40},
    (ION, "m/z 75"): {"下限": 30, "上限": 60},
    (ION, "m/z 176"): {"上限": 101},
    (ION, "m/z 177"): {"上限": 9},
    "校准确认频次": {"判定的量": "距连续校准或曲线末点的时间", "上限": 12},
    "校准确认测定值": RECOVERY,
    "校准确认浓度点": {"下限符号": "≥", "下限": "中间点", "上限符号": "≤", "上限": "中间点"},
    "替代物回收率": RECOVERY,
    "空白测定值": {"上限": "检出限"},
    "实验室空白频次": {
        "判定的量": "个数",
        "下限": 1,
        "上限": None,
        "单位": None,
        "不满足时": "警告",
    },
    ("全程序空白", "样品较多的批次"): {"下限": "1 / 20 个样品"},
    "高含量样品后的合格空白": {"是否启用": "启用", "条款": "12.4"},
    "平行样频次": {"判定的量": "平行样个数"},
    "平行样相对偏差": {"上限": 20},
    ("平行样相对偏差", "接近检出限"): {"上限": 50},
    "基体加标频次": {"下限": 1, "条款": "10.5"},
    ("基体加标频次", "样品较多的批次"): {"下限": "1 / 20 个样品"},
    "基体加标回收率": RECOVERY,
    "空白加标回收率": RECOVERY,
    "样品保存期限": {"上限": 14},
    "辅助离子与定量离子之比": {"上限": 30, "条款": "8.1"},
    "高含量样品的测定方法": {"上限": 200, "不满足时": "警告"},
}
NOT_ASKED = [
    *("最小相对响应因子", "曲线最低点回算", "校准确认内标峰面积", "校准确认内标保留时间"),
    *("替代物相对偏差", "运输空白", ("离子丰度定性", "强离子"), ("离子丰度定性", "弱离子")),
]
SETTINGS = {
    "结果按干重或湿重计": "湿重",
    "取样量": 5,
    "瓶中液体体积": 5,
    "内标浓度": 5,
    "替代物加标浓度": 5,
    "计入提取液体积的含水率": None,
}
ISTDS = ["462-06-6", "3017-95-6", "460-00-4"]


def table_b1(analyte):
    """As the standard prints it, with numbers for the internal standards."""
    is_istd = analyte.cas in ISTDS
    number = ISTDS.index(analyte.cas if is_istd else analyte.istd[0]) + 1
    return {
        "化合物": analyte.name,
        "类别": "替代物1" if analyte.role == "surrogate" else None,
        "定量内标": f"内标{number}" if is_istd else number,
        "检出限": analyte.mdl,
        "定量离子": analyte.quantifier,
        "辅助离子": "，".join(map(str, analyte.qualifiers)),
    }


@pytest.fixture(scope="module")
def entered(tmp_path_factory):
    """The workbook, and a copy with one more clause that could not be entered."""
    folder = tmp_path_factory.mktemp("entered")
    write_rule_set("hj642", folder / "my.xlsx", "zh")
    mine = Book(folder / "my.xlsx")
    first = {"所修改的标准": "新标准", "名称": "HJ 713-2014（自行录入）", "校准曲线的单位": "ng"}
    for sheet, entries in (("标准", first), ("设置", SETTINGS)):
        for item, value in entries.items():
            mine.put(sheet, item, {"内容": value})
    for row, values in (LIMITS | {row: {"是否启用": "停用"} for row in NOT_ASKED}).items():
        mine.put("限值", (row, None) if isinstance(row, str) else row, values)
    mine.put("规则细节", "实验室空白频次", {"适用条件": "计数对象：批次", "必须提供数据": "否"})
    mine.put("规则细节", "高含量样品后的合格空白", {"适用条件": "样品的最高结果 > 200 µg/kg"})
    for sheet in ("化合物", "其他条款"):
        mine.book[sheet].delete_rows(3, 99)
    for analyte in load_standard("hj713").analytes.values():
        mine.add("化合物", table_b1(analyte))
    mine.add("其他条款", {"条款": "4", "条款要求": "试剂的纯度", "未核查的原因": "结果表无法证明"})
    whole = mine.saved()
    mine.add("其他条款", {"条款": "7.2.2", "条款要求": "标准系列加 5 g 石英砂"})
    mine.path = folder / "partly.xlsx"
    return whole, mine.saved()


def demands(standard):
    return {
        rule.id: (rule.where, rule.core, {case.name: case.demands() for case in rule.cases})
        for rule in standard.rules.values()
    }


def test_it_asks_for_what_the_shipped_rule_set_does(entered):
    own, shipped = load_standard(entered[0]), load_standard("hj713")
    assert demands(own) == demands(shipped)
    assert (own.analytes, own.settings) == (shipped.analytes, shipped.settings)
    assert [(entry["clause"], entry["en"]) for entry in own.unprovable] == [("4", "试剂的纯度")]
    assert "Warning" not in own.notice["en"]


def test_a_clause_that_could_not_be_entered_bars_a_pass(entered, demo):
    report = compliance.check(demo / "hj713.xlsx", entered[1]).to_dict()
    assert (report["verdict"], report["findings"]) == ("incomplete", [])
    waiting = [r for r in report["rules"] if r["status"] == "not_evaluated"]
    assert [(r["clause"], r["title"]) for r in waiting] == [("7.2.2", "标准系列加 5 g 石英砂")]
    assert "checked by hand" in report["standard"]["notice"]


def test_reading_it_back_shows_compounds_and_conditions(entered, vocqc):
    shown = " ".join(vocqc("rules", "-s", entered[1], "--lang", "zh").stdout.split())
    for part in (
        "校准曲线的单位为 ng",
        "样品的最高结果 >200 µg/kg",
        "“接近检出限”指 两次结果的平均值",
        "取样量 5 g",
        "三氯乙烯 79-01-6 目标物 2 0.2 0.8 130 132",
        "4-溴氟苯 460-00-4 内标 3",
        "标准系列加 5 g 石英砂",
    ):
        assert part in shown

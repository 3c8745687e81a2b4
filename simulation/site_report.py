"""A simulated report on a site: 45 items in 54 soils of three batches, and six groundwaters.

fixtures/README.md lists what is planted in it. Detection limits and control ranges are the
simulated laboratory's own, and no standard's.
"""

from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from random import Random
from typing import NamedTuple

import xlsxwriter

from simulation.writers import NOTICE

Rows = list[list[str]]


class Item(NamedTuple):
    name: str
    method: str
    unit: str
    mdl: float
    usual: float = 0
    """The level of a clean sample. With none, it is seldom detected."""


class Batch(NamedTuple):
    name: str
    medium: str
    items: list[Item]
    samples: list[str]
    day: int


def _items(names: str, method: str, unit: str, mdl: float) -> list[Item]:
    return [Item(name, method, unit, mdl) for name in names.split()]


_SOIL_VOCS, _WATER_VOCS, _SVOCS = "HJ 605-2011", "HJ 639-2012", "HJ 834-2017"
SOIL = [
    Item("砷", "HJ 680-2013", "mg/kg", 0.01, 9),
    Item("镉", "GB/T 17141-1997", "mg/kg", 0.01, 0.15),
    Item("六价铬", "HJ 1082-2019", "mg/kg", 0.5),
    Item("铜", "HJ 491-2019", "mg/kg", 1, 28),
    Item("铅", "HJ 491-2019", "mg/kg", 10, 32),
    Item("汞", "HJ 680-2013", "mg/kg", 0.002, 0.12),
    Item("镍", "HJ 491-2019", "mg/kg", 3, 30),
    *_items(
        "四氯化碳 氯仿 氯甲烷 1,1-二氯乙烷 1,2-二氯乙烷 1,1-二氯乙烯 顺-1,2-二氯乙烯"
        " 反-1,2-二氯乙烯 二氯甲烷 1,2-二氯丙烷 1,1,1,2-四氯乙烷 1,1,2,2-四氯乙烷 四氯乙烯"
        " 1,1,1-三氯乙烷 1,1,2-三氯乙烷 三氯乙烯 1,2,3-三氯丙烷 氯乙烯 苯 氯苯 1,2-二氯苯"
        " 1,4-二氯苯 乙苯 苯乙烯 甲苯 间,对-二甲苯 邻二甲苯",
        *(_SOIL_VOCS, "μg/kg", 1.0),
    ),
    *_items(
        "硝基苯 苯胺 2-氯酚 苯并[a]蒽 苯并[a]芘 苯并[b]荧蒽 苯并[k]荧蒽 䓛 二苯并[a,h]蒽"
        " 茚并[1,2,3-cd]芘 萘",
        *(_SVOCS, "mg/kg", 0.1),
    ),
]
WATER = [
    Item("pH值", "HJ 1147-2020", "无量纲", 0, 7.3),
    Item("氨氮", "HJ 535-2009", "mg/L", 0.025, 0.2),
    Item("砷", "HJ 700-2014", "μg/L", 0.2, 3),
    Item("铅", "HJ 700-2014", "μg/L", 0.1, 2),
    Item("镍", "HJ 700-2014", "μg/L", 0.1, 4),
    *_items(
        "氯仿 四氯化碳 苯 甲苯 乙苯 间,对-二甲苯 邻二甲苯 三氯乙烯 四氯乙烯 氯乙烯",
        *(_WATER_VOCS, "μg/L", 0.5),
    ),
]
_SOILS = [f"TR25-{number:03}" for number in range(1, 55)]
BATCHES = [
    *(Batch(f"T{n + 1}", "土壤", SOIL, _SOILS[18 * n : 18 * n + 18], 9 + 3 * n) for n in range(3)),
    Batch("W1", "地下水", WATER, [f"GW25-{number:02}" for number in range(1, 7)], 19),
]
_PLANTED = {
    ("TR25-004", "砷"): "46.2",
    ("TR25-023", "苯并[a]芘"): "6.1",
    ("TR25-023", "苯"): "1850",
    ("GW25-03", "苯"): "27.4",
    ("GW25-03", "间,对-二甲苯"): "362",
    ("GW25-03", "邻二甲苯"): "188",
}
_LOW_SURROGATE, _UNEVEN_PAIR = ("TR25-023", "甲苯-d8"), ("TR25-038", "铅")
_SURROGATES = ("二溴氟甲烷", "甲苯-d8", "4-溴氟苯")
_DEPTHS = ("0-0.5m", "1.5-2.0m", "3.0-4.0m")
_TO_A_PAGE = 9


def _figure(value: float) -> str:
    return f"{value:#.3g}".rstrip(".") if value < 1000 else f"{value:.0f}"


class _Report:
    def __init__(self) -> None:
        self.random = Random(45)
        self.results = {
            (sample, item.name): _PLANTED.get((sample, item.name)) or self._found(item)
            for batch in BATCHES
            for sample in batch.samples
            for item in batch.items
        }

    def _found(self, item: Item) -> str:
        if item.usual:
            spread = 0.3 if item.mdl else 0.05
            return _figure(item.usual * self.random.uniform(1 - spread, 1 + spread))
        is_detected = item.unit == "μg/kg" and self.random.random() < 0.04
        return _figure(self.random.uniform(10, 45)) if is_detected else "ND"

    def _recovery(self) -> float:
        return self.random.uniform(88, 112)

    def tables_of_results(self, medium: str) -> Iterator[list[str]]:
        for batch in (batch for batch in BATCHES if batch.medium == medium):
            for first in range(0, len(batch.samples), _TO_A_PAGE):
                samples = batch.samples[first : first + _TO_A_PAGE]
                yield [f"{medium}检测结果"]
                yield ["检测项目", "单位", "检出限", *samples]
                for item in batch.items:
                    results = (self.results[sample, item.name] for sample in samples)
                    yield [item.name, item.unit, f"{item.mdl:g}" if item.mdl else "/", *results]
                yield []

    def blanks(self) -> Iterator[list[str]]:
        yield [
            "样品类别",
            "分析批号",
            "样品编号",
            "空白类型",
            "检测项目",
            "单位",
            "检测结果",
            "控制要求",
        ]
        for batch in BATCHES:
            for code, kind in (("KB", "实验室空白"), ("QKB", "全程序空白"), ("YKB", "运输空白")):
                for item in (item for item in batch.items if item.mdl):
                    if code == "KB" or item.method in (_SOIL_VOCS, _WATER_VOCS):
                        run = [batch.medium, batch.name, f"{code}-{batch.name}", kind]
                        yield [*run, item.name, item.unit, "ND", f"<{item.mdl:g}"]

    def duplicates(self) -> Iterator[list[str]]:
        figures = ["原样结果", "平行样结果", "相对偏差(%)", "控制范围(%)", "结果评价"]
        yield ["样品类别", "分析批号", "样品编号", "检测项目", "单位", *figures]
        for batch in BATCHES:
            sample = batch.samples[1]
            for item in (item for item in batch.items if item.mdl):
                first = second = self.results[sample, item.name]
                deviation = "/"
                if first != "ND":
                    ratio = self.random.uniform(0.94, 1.06)
                    ratio = 1.9 if (sample, item.name) == _UNEVEN_PAIR else ratio
                    a, b = float(first), float(second := _figure(float(first) * ratio))
                    deviation = f"{100 * abs(a - b) / (a + b):.1f}"
                run = [batch.medium, batch.name, sample, item.name, item.unit]
                yield [*run, first, second, deviation, "≤20", "合格"]

    def spikes(self) -> Iterator[list[str]]:
        figures = ["加标量", "测定值", "回收率(%)", "控制范围(%)", "结果评价"]
        yield ["样品类别", "分析批号", "样品编号", "检测项目", "单位", *figures]
        for batch in BATCHES:
            for item in (item for item in batch.items if item.mdl):
                added = 40 * item.mdl
                found = _figure(added * self._recovery() / 100)
                run = [batch.medium, batch.name, f"LCS-{batch.name}", item.name, item.unit]
                yield [
                    *run,
                    f"{added:g}",
                    found,
                    f"{100 * float(found) / added:.1f}",
                    "70~130",
                    "合格",
                ]

    def surrogates(self) -> Iterator[list[str]]:
        yield ["样品编号", *_SURROGATES, "控制范围(%)"]
        for sample in (sample for batch in BATCHES for sample in batch.samples):
            found = (
                52.0 if (sample, n) == _LOW_SURROGATE else self._recovery() for n in _SURROGATES
            )
            yield [sample, *map(_figure, found), "70~130"]


def _methods() -> Iterator[list[str]]:
    yield ["样品类别", "检测项目", "检测方法"]
    groups = {_SOIL_VOCS: "挥发性有机物", _WATER_VOCS: "挥发性有机物", _SVOCS: "半挥发性有机物"}
    for medium, items in (("土壤", SOIL), ("地下水", WATER)):
        for method in dict.fromkeys(item.method for item in items):
            names = "、".join(item.name for item in items if item.method == method)
            yield [medium, groups.get(method, names), method]


def _register() -> Iterator[list[str]]:
    yield [
        "样品编号",
        "样品类别",
        "质控类型",
        "点位名称",
        "采样深度",
        "分析批号",
        "采样日期",
        "分析日期",
    ]
    for batch in BATCHES:
        days = [f"2025-06-{day:02}" for day in (batch.day, batch.day + 2)]
        for sample in batch.samples:
            number = int(sample[5:]) - 1
            soil = [f"S{number // 3 + 1}", _DEPTHS[number % 3]]
            place = soil if batch.medium == "土壤" else [f"MW{number + 1}", ""]
            yield [sample, batch.medium, "样品", *place, batch.name, *days]


def site_report() -> dict[str, Rows]:
    """Each sheet's rows."""
    report = _Report()
    return {
        "检测方法": [["某地块土壤和地下水检测报告（模拟数据）"], [], *_methods()],
        "样品信息": [*_register()],
        "土壤": [*report.tables_of_results("土壤")],
        "地下水": [*report.tables_of_results("地下水")],
        "空白": [["空白样质控结果"], *report.blanks()],
        "平行": [["平行样质控结果"], *report.duplicates()],
        "加标": [["空白加标质控结果"], *report.spikes()],
        "替代物": [["替代物回收率(%)"], *report.surrogates()],
    }


def write_site_report(path: Path) -> Path:
    with xlsxwriter.Workbook(path) as book:
        book.set_properties({"title": NOTICE, "created": datetime(2025, 1, 1)})
        for name, rows in site_report().items():
            sheet = book.add_worksheet(name)
            sheet.set_header(f"&C{NOTICE}")
            sheet.set_column(0, max(map(len, rows)) - 1, 16)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return path

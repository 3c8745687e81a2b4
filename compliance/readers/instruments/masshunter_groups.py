"""The two header rows of a MassHunter batch table: groups of columns, and what each column is."""

import re
from dataclasses import dataclass, field

from compliance.readers.grid import Grid, Row
from compliance.readers.instruments.export import Cell
from compliance.readers.layout.words import key

_COLUMNS = {
    "name": ("name", "samplename", "compoundname", "名称"),
    "file": ("datafile", "数据文件"),
    "type": ("type", "sampletype", "compoundtype", "cmpdtype", "类型"),
    "level": ("level", "级别"),
    "time": ("acqdatetime", "采集日期时间", "采集时间"),
    "dilution": ("dil", "dilution", "稀释", "稀释倍数"),
    "rt": ("rt", "保留时间"),
    "area": ("area", "面积", "峰面积"),
    "response": ("resp", "response", "响应", "响应值"),
    "calculated": ("calcconc", "计算浓度", "计算的浓度", "计算得到的浓度"),
    "final": ("finalconc", "最终浓度"),
    "nominal": ("expconc", "istdconc", "预期浓度", "期望浓度"),
    "unit": ("units", "unit", "concunits", "单位"),
    "manual": ("mi", "手动积分"),
    "mz": ("mz", "m/z", "production", "transition", "quantifier", "离子对", "产物离子"),
    "ratio": ("ratio", "比值", "比率"),
    "cas": ("cas",),
}
_MEANING = {word: name for name, words in _COLUMNS.items() for word in words}
_TITLE = re.compile(r"(?P<subject>.*?)\s*(?:(?P<method>\bMethod|方法)|\bResults|结果)", re.S | re.I)
_QUALIFIER = re.compile(r"(?:Qualifier|定性峰|定性离子|限定)\s*(?:[(（].*[)）]|\d*)", re.I)
ISTD_MARK = re.compile(r"\s*[(（](?:ISTD|内标)[)）]", re.I)


@dataclass
class Group:
    title: Cell
    kind: str
    """`sample`, `compound`, `qualifier`, `istd`, or `run` where the samples go across."""
    subject: str = ""
    """The compound or the qualifier; empty where each row names its own."""
    is_method: bool = False
    columns: dict[str, int] = field(default_factory=dict)


def header_rows(grid: Grid) -> tuple[Row, Row] | None:
    for top, below in zip(grid.head[:10], grid.head[1:], strict=False):
        titles = list(top.cells.values())
        known = {_MEANING.get(key(text)) for text in below.cells.values()}
        measures = known & {"rt", "area", "response", "calculated", "final"}
        samples_down = key(titles[0]) in ("sample", "样品") and any(map(_TITLE.fullmatch, titles))
        compounds_down = key(titles[0]) in ("compoundmethod", "化合物方法")
        if measures and known & {"name", "file"} and (samples_down or compounds_down):
            return top, below
    return None


def groups_of(top: Row, below: Row) -> tuple[list[Group], list[str]]:
    """The groups, and the headers that mean nothing to us."""
    groups: list[Group] = []
    unknown: dict[str, None] = {}
    for column in sorted({*top.cells, *below.cells}):
        if column in top.cells:
            groups.append(_group(Cell(top.cells[column], top.number, column)))
        if groups and column in below.cells:
            if meaning := _MEANING.get(key(below.cells[column])):
                groups[-1].columns.setdefault(meaning, column)
            else:
                unknown[below.cells[column]] = None
    if all(group.kind != "sample" for group in groups):  # the samples go across: `S1 Results`
        for group in groups:
            if group.kind == "compound" and group.subject:
                group.title, group.kind, group.subject = (
                    group.title.saying(group.subject),
                    "run",
                    "",
                )
    # A column added by hand has a title and nothing that we know under it.
    unknown |= {
        group.title.text: None for group in groups if not group.columns and group.kind == "run"
    }
    return [group for group in groups if group.columns or group.kind != "run"], list(unknown)


def _group(title: Cell) -> Group:
    if key(title.text) in ("sample", "样品"):
        return Group(title, "sample")
    found = _TITLE.fullmatch(title.text)
    subject = found["subject"] if found else title.text
    is_method = bool(found and found["method"])
    if _QUALIFIER.fullmatch(subject):
        return Group(title, "qualifier", subject, is_method)
    if not found:
        return Group(title, "run")
    if key(subject) in ("istd", "内标"):
        return Group(title, "istd", "", is_method)
    if key(subject) in ("compound", "化合物"):
        return Group(title, "compound", "", is_method)
    if (mark := ISTD_MARK.search(subject)) and mark.end() == len(subject):
        return Group(title, "istd", subject[: mark.start()], is_method)
    return Group(title, "compound", subject, is_method)


def mass_in(cell: Cell | None) -> Cell | None:
    """The m/z that is measured: 91.0 of `Qualifier (91.0)`, 60.1 of `408.3 -> 60.1`."""
    found = re.search(r"(?:^|[(（>\s])(\d+(?:[.,]\d+)?)[)）]?$", cell.text) if cell else None
    return cell.saying(found[1]) if cell and found else None

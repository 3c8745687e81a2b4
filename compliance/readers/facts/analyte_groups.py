"""Sorting a table's rows into VOCs, SVOCs, metals and general items, each with its own unit."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

import polars as pl

from compliance.chemistry import registry
from compliance.chemistry.analytes import other_analyte
from compliance.chemistry.units import medium_of
from compliance.readers.block import VOC
from compliance.readers.facts.media import first_medium, phase_of
from compliance.readers.facts.records import Records
from compliance.readers.layout.cells import (
    Cell,
    analyte_in,
    groups_in,
    is_compound,
    is_concentration,
    is_of_semivolatiles,
    is_other_analyte,
    is_other_group,
)
from compliance.readers.layout.context import CONCENTRATION
from compliance.readers.layout.labels import field_of
from compliance.readers.layout.plan import Plan
from compliance.readers.vocabulary import FIGURES, WATER_CONTENT, listed

_COUNTED_IN = re.compile(
    r"(?is)(.+?)[\s/]*[(（](NTU|度|无量纲|(?:CFU|MPN|个|Bq)\s*/[\d\s]*m?L|[a-zμµ]g[\s-]*TEQ/k?g)[)）]"
)
_HEADING_COLUMNS = ("category", "method", "quantity")


def is_own(name: str, own: frozenset[str]) -> bool:
    """Whether `name` is one of the standard's compounds, whose normalised names are `own`."""
    return bool(own) and registry.normalise(name) in own


def by_group(records: Records, own: frozenset[str]) -> list[tuple[str, Records]]:
    """Splits rows by group of analytes, going by their names, categories, methods and titles."""
    if not records.has("compound"):
        return [(VOC, records)]
    names = records.distinct("compound")
    unknown = [name for name in names if not (is_compound(name) or is_own(name, own))]
    titles = (*records.plan.titles, *records.grid.names[:1])
    title = next((text for text in titles if is_other_group(text) is not None), "")
    others = {name: _group_of(name, title) for name in _others(records, unknown, title)}
    if "svoc" in others.values():
        others |= dict.fromkeys(_semivolatile_here(names, others, own), "svoc")
    group = pl.col("compound").replace_strict(others or {"": VOC}, default=VOC)
    is_mixed = bool(others)
    for column in filter(records.has, _HEADING_COLUMNS):
        for heading, members in _groups_by_heading(records, column, unknown, others):
            said = pl.col("compound").replace_strict(members, default=group)
            group = pl.when(pl.col(column) == heading).then(said).otherwise(group)
            is_mixed = True
    if not is_mixed:
        return [(VOC, records)]
    groups = records.frame.select(group.fill_null(VOC)).to_series()
    return [(each, records.where(groups == each)) for each in groups.unique(maintain_order=True)]


def _others(records: Records, unknown: list[str], title: str) -> list[str]:
    others = [name for name in unknown if is_other_analyte(name)]
    names = records.distinct("compound")
    are_many = len(others) > 1 or (others and len(unknown) == len(names))
    if are_many and not records.plan.is_declared:
        # Among several general items, an unknown name that resembles no VOC is a general item too.
        others += [n for n in unknown if not (field_of(n) in WATER_CONTENT or registry.suggest(n))]
    return others + _under(title, names)


def _group_of(name: str, heading: str) -> str:
    if known := other_analyte(analyte_in(name).name):
        return known.group
    named = groups_in(heading) - {VOC}
    if len(named) == 1:
        return named.pop()
    return "svoc" if re.search(listed("other_analytes")["svoc_names"], name.lower()) else "general"


def _semivolatile_here(names: list[str], others: dict[str, str], own: frozenset[str]) -> list[str]:
    """Compounds such as naphthalene that count as SVOCs here, since the table has other SVOCs.

    One that the standard lists stays a VOC if it comes right after the other VOCs.
    """
    either = [n for n in names if n not in others and other_analyte(analyte_in(n).name)]
    before = dict(zip(names[1:], names, strict=False))
    has_vocs = len(either) + len(others) < len(names)
    return [n for n in either if not (is_own(n, own) and has_vocs) or before.get(n) in others]


def _groups_by_heading(
    records: Records, column: str, unknown: list[str], others: dict[str, str]
) -> Iterator[tuple[str, dict[str, str]]]:
    """Each value of a column that shows the group of some analytes, with those analytes' groups."""
    has_vocs = len(unknown) < len(records.distinct("compound"))
    compounds = pl.col("compound").drop_nulls().unique()
    headings = records.frame.group_by(column, maintain_order=True).agg(compounds)
    for heading, names in headings.drop_nulls().rows():
        members = _under(heading, names)
        # The table has VOCs, but this method found none of them, so it is not a method for VOCs.
        if column == "method" and has_vocs and {*names} <= {*unknown, *others}:
            members = [name for name in names if field_of(name) not in WATER_CONTENT]
        groups = {name: _group_of(name, heading) for name in members}
        is_with_vocs = column == "method" and not members and {*names} - {*unknown, *others}
        if is_with_vocs or groups_in(heading) == {VOC}:
            groups |= {name: VOC for name in names if name in others and is_compound(name)}
        if groups:
            yield heading, groups


def _under(heading: str, names: list[str]) -> list[str]:
    """The names that a heading makes non-VOCs. Only a heading for SVOCs can take a known VOC."""
    if not is_other_group(heading):
        return []
    names = [name for name in names if field_of(name) not in WATER_CONTENT]
    if is_of_semivolatiles(heading):
        return names
    unknown = [name for name in names if not is_compound(name)]
    return unknown if 2 * len(unknown) > len(names) else []


def set_apart(group: str, records: Records) -> list[Records]:
    """Rows that are no VOCs, entered in the ledger so that none of them bars a pass of the VOCs.

    A figure that no later step takes is counted, and a statement about exceedances says so.
    Where these rows are to be judged too, it is a question like any other.
    """
    if records.plan.table.sheet.ledger.excuses_others:
        records.mark("other_analytes")
    records.mark("unused", *(name for name in records.fields if name not in FIGURES))
    if records.has("limit"):  # Only a single figure is kept as a limit, so pH's 6~9 is not.
        is_figure = pl.col("limit").str.contains(r"^[≤<＜]?\s*[\d.]+\s*[^\d\s~～–—-]*$")
        records = records.setting("limit", pl.when(is_figure).then("limit"))
    return _by_unit_in_name(_with_unit_of(group, records.without("container")))


def _by_unit_in_name(records: Records) -> list[Records]:
    """Moves a unit that is no concentration out of the analyte's name, as in 浑浊度(NTU)."""
    found = {name: _COUNTED_IN.fullmatch(name) for name in records.distinct("compound")}
    units = {name: match[2] for name, match in found.items() if match}
    parts = []
    for unit, part in records.split("compound", units):
        if isinstance(unit, str):
            bare = {name: match[1] for name, match in found.items() if match}
            part = part.setting("compound", pl.col("compound").replace(bare))
            for name in ("result", "amount", "mdl", "limit"):
                part = part.in_unit(name, unit)
        parts.append(part)
    return parts


def left_out(plans: Iterable[Plan], taken: Iterable[Records]) -> list[str]:
    """The items that a table names but that gave no rows, as when their results are words."""
    of_results = (p for p in plans if p.fields & {"result", "amount"} and "ph" not in p.fields)
    rows = (
        row
        for plan in of_results
        for row in (*plan.table.head, *(e for e in plan.table.body if e.number in plan.skipped))
    )
    named = {other_analyte(text): text for row in rows for text in row.cells.values()}
    if not named.keys() - {None}:
        return []
    names = (name for each in taken if each.has("compound") for name in each.distinct("compound"))
    have = {None, *(other_analyte(analyte_in(name).name) for name in names)}
    return [text for analyte, text in named.items() if analyte not in have]


def _with_unit_of(group: str, records: Records) -> Records:
    """Sets the unit stated around the table for this group, which may differ from the VOCs'.

    In `单位：重金属 mg/kg，VOCs μg/kg` the metals take the first. SVOCs take none, and so their
    results are compared with no limit.
    """
    plan = records.plan
    said = [(groups, cell) for groups, cell in _units_around(plan) if not groups or group in groups]
    nearest = [cell for groups, cell in said if groups] or [cell for _, cell in said]
    units = {cell.text: cell for cell in nearest if cell.row == nearest[0].row}
    unit = nearest[0] if len(units) == 1 else None
    named = first_medium(plan.titles[:1])
    if unit and named and medium_of(unit.text) != phase_of(named):
        is_inherited = unit.row not in {
            row.number for row in (*plan.table.above, *plan.table.below)
        }
        unit = None if is_inherited else unit  # A table of waters does not inherit a soil's unit.
    if not nearest and plan.unit and plan.unit.text not in _texts_of(plan, plan.unit.row):
        unit = plan.unit  # The unit came from the sheet's or the file's name.
    return replace(records, plan=replace(plan, unit=unit))


def _texts_of(plan: Plan, number: int) -> str:
    return " ".join(
        t for row in plan.table.sheet.between(number, number) for t in row.cells.values()
    )


def _units_around(plan: Plan) -> Iterator[tuple[set[str], Cell]]:
    """Each unit in the lines around a table, the nearest first, with the groups that it is for."""
    table = plan.table
    inherited = table.sheet.between(plan.unit.row, plan.unit.row) if plan.unit else []
    for row in (*reversed(table.above), *table.remarks, *inherited):
        line = re.sub(r"\d\s*[a-zμµ]+/\w+", "", " ".join(row.cells.values())[:600])
        clauses = re.split("[，,；;。]", line)
        if len(CONCENTRATION.findall(line)) > 1:  # For example: 单位：mg/kg（挥发性有机物为μg/kg）
            clauses = re.split("[，,；;。（(](?![a-zμµ]+/)", line)
        for clause in clauses:
            for unit in CONCENTRATION.findall(clause):
                if is_concentration(unit):
                    column = next((c for c, t in row.cells.items() if unit in t), min(row.cells))
                    yield groups_in(clause), Cell(unit, row.number, column)

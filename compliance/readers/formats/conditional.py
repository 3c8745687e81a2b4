"""Conditional formats that change the digits shown, or that strike a cell out."""

import html
import operator
import re
from collections.abc import Iterator, Mapping
from functools import reduce

import polars as pl

from compliance.common.i18n import Message
from compliance.readers.formats.number_format import COMPARISONS, kind_of
from compliance.readers.formats.office_package import end_of_cells
from compliance.readers.formats.values import FORMATS
from compliance.readers.formats.worksheet import Worksheet
from compliance.readers.grid import GENERAL, Doubt, column_number

UNKNOWN_DIGITS = f'"≈"{GENERAL}'
"""The number format for a cell whose condition cannot be worked out here."""
_GROUP = re.compile(rb"<(?:\w+:)?conditionalFormatting\b([^<>]*)>")
_RULE = re.compile(r"<(?:\w+:)?cfRule\b")
_FORMULA = re.compile(r"<(?:\w+:)?formula>([^<]*)")
_RANGE = re.compile(r"([A-Z]{1,3})(\d{1,7})(?::([A-Z]{1,3})(\d{1,7}))?")
_CONSTANT = r"(-?\d+(?:\.\d+)?)"
_OPERATORS = {"greaterThanOrEqual": ">=", "lessThanOrEqual": "<=", "notEqual": "<>"}
_OPERATORS |= {"greaterThan": ">", "lessThan": "<", "equal": "="}
_VALUE = pl.col("value")
_SCHEMA = pl.Schema(FORMATS)


def with_conditions(
    formats: pl.DataFrame, cells: pl.DataFrame, xml: bytes, codes: Mapping[int, str]
) -> pl.DataFrame:
    """Replaces number formats where a condition holds. `codes` has each `dxfId`'s format."""
    found = []
    for _, ranges, test, code in sorted(_rules(xml, codes), key=lambda rule: rule[0]):
        for name, rows in _columns_in(cells, ranges):
            if f"{name}#" in cells.columns:
                numbers = rows.drop_nulls(f"{name}#").select(
                    "row", value=pl.col(name).cast(pl.Float64, strict=False)
                )
                met = numbers if test is None else numbers.filter(test)
                shown = pl.lit(UNKNOWN_DIGITS if test is None else code)
                found.append(met.select("row", column=int(name), code=shown).cast(_SCHEMA))
    if not found:
        return formats
    formats = formats.cast(_SCHEMA)
    # A date or a percentage keeps its own format.
    kept = formats["code"].is_in([c for c in formats["code"].unique() if kind_of(c) != "number"])
    ranked = pl.concat([formats.filter(kept), *found, formats.filter(~kept)])
    return ranked.unique(["row", "column"], keep="first", maintain_order=True)


def strike_by_conditions(
    sheet: Worksheet, cells: pl.DataFrame, xml: bytes, styles: set[int]
) -> None:
    """Strikes out the cells that a condition gives one of `styles`, or asks if it is unclear."""
    for _, ranges, test, _ in _rules(xml, dict.fromkeys(styles, GENERAL)):
        met: list[tuple[int, int]] = []
        for name, rows in _columns_in(cells, ranges):
            filled = rows.drop_nulls(name).with_columns(
                value=pl.col(name).cast(float, strict=False)
            )
            met += [
                (row, int(name)) for row in (filled if test is None else filled.filter(test))["row"]
            ]
        if test is not None:
            sheet.struck += met
        elif met:
            sheet.doubts[min(met)] = Doubt(Message("formats.conditional_strike", cells=ranges))


def _columns_in(cells: pl.DataFrame, ranges: str) -> Iterator[tuple[str, pl.DataFrame]]:
    """The name of each column in these ranges, with the rows of its range."""
    for left, top, right, bottom in _RANGE.findall(ranges):
        first = cells["row"].search_sorted(int(top))
        rows = cells[first : cells["row"].search_sorted(int(bottom or top), "right")]
        for name in filter(str.isdigit, cells.columns):
            if column_number(left) <= int(name) <= column_number(right or left):
                yield name, rows


def _rules(xml: bytes, codes: Mapping[int, str]) -> Iterator[tuple[int, str, pl.Expr | None, str]]:
    """The priority, ranges, test and number format of each rule that sets one."""
    _, *parts = _GROUP.split(xml[end_of_cells(xml) :]) if codes else [b""]
    for opening, body in zip(parts[::2], parts[1::2], strict=True):
        ranges = _attribute(opening.decode(), "sqref").replace("$", "")
        for rule in _RULE.split(body.decode())[1:]:
            code = codes.get(int(_attribute(rule, "dxfId") or -1))
            if code and (own := _RANGE.match(ranges)):
                test = _test(rule, own[1], own[2], is_one_cell=ranges == own[1] + own[2])
                yield int(_attribute(rule, "priority") or 0), ranges, test, code


def _attribute(tag: str, name: str) -> str:
    found = re.search(rf"""\b{name}=["']([^"']*)""", tag.partition(">")[0])
    return found[1] if found else ""


def _test(rule: str, column: str, row: str, is_one_cell: bool) -> pl.Expr | None:
    """The rule as a test, if it compares the cell itself with constants. None for any other."""
    formulas = [html.unescape(text).replace(" ", "").upper() for text in _FORMULA.findall(rule)]
    kind, comparison = _attribute(rule, "type"), _attribute(rule, "operator")
    own = rf"\$?{column}{r'[$]?' * is_one_cell}{row}"
    if kind == "cellIs" and comparison == "between" and len(formulas) > 1:
        terms = [f"{column}{row}>={formulas[0]}", f"{column}{row}<={formulas[1]}"]
    elif kind == "cellIs" and comparison in _OPERATORS and formulas:
        terms = [column + row + _OPERATORS[comparison] + formulas[0]]
    elif kind == "expression" and formulas:
        terms = re.sub(r"^AND\((.*)\)$", r"\1", formulas[0]).split(",")
    else:
        return None
    tests = []
    for term in terms:
        match = re.fullmatch(rf"(?:{own}|(ABS)\({own}\))({'|'.join(COMPARISONS)}){_CONSTANT}", term)
        if not match:
            return None
        compare = COMPARISONS[match[2]]
        tests.append(compare(_VALUE.abs() if match[1] else _VALUE, float(match[3])))
    test: pl.Expr = reduce(operator.and_, tests)
    return test

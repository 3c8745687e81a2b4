"""Validates a table with pandera against schemas/tables.yaml, and refuses each cell that fails."""

import operator
import re
from collections.abc import Mapping
from functools import cache, partial, reduce
from typing import Any

import polars as pl

from compliance.common.i18n import Message
from compliance.libraries.validation import check_of, failure_cases
from compliance.readers.block import TableName
from compliance.tables.complaints import Row
from compliance.tables.definitions import Column, choices, columns_of
from compliance.tables.number_cells import NON_DETECT
from compliance.tables.source import Source

_SIGNS = {"gt": ">", "ge": "≥", "lt": "<", "le": "≤"}
_EITHER_SEPARATOR = re.compile(r"[-+]?[1-9]\d{0,2}(?:[.,，]\d{3})+(?:\s*[^\d.,\s].*)?")

# These describe other values, and are often filled down past the last real row.
_NOT_VALUES = {"cas", "result_unit", "result_general", "manual", "exclude", "note", "flag"}
_NOT_VALUES |= {"control", "verdict"}


def validate(source: Source, table: TableName, frame: pl.DataFrame) -> pl.DataFrame:
    """Refuse each value that the table's schema rejects. It is null in the frame returned."""
    types = dict(zip(frame.columns, frame.dtypes, strict=True))
    columns = {
        name: column
        for name, column in columns_of(table).items()
        if (column.numeric or column.word_list) and types.get(name, pl.Boolean) != pl.Boolean
    }
    if not (columns and frame.height):
        return frame
    cases = failure_cases(_schema(table, tuple(columns)), frame.select(*columns))
    for name in cases["check"].unique(maintain_order=True) if cases.height else ():
        rows = cases.filter(check=name)["index"].sort()
        is_harmless = pl.col(name).is_nan() if columns[name].vague else pl.lit(columns[name].aside)
        source.note(frame[rows].filter(is_harmless), name, "tables.left_empty")
        source.refuse(frame[rows].filter(~is_harmless), name, partial(_why, columns[name]))
        frame = frame.with_columns(frame[name].clone().scatter(rows, None))
    return frame


@cache
def _schema(table: TableName, names: tuple[str, ...]) -> Any:
    import pandera.polars as pa

    checks = []
    for name in names:
        is_allowed = is_valid(columns_of(table)[name]) | pl.col(name).is_null()
        checks.append(check_of(name, is_allowed))
    # These are checks of the whole table, since pandera copies a column's own checks at each run.
    return pa.DataFrameSchema(checks=checks)


def is_valid(column: Column) -> pl.Expr:
    value = pl.col(column.name)
    if column.word_list:
        vague = choices("vague_type") if column.name == "type" else []
        return value.is_in(choices(column.word_list) + vague)
    within = [getattr(operator, sign)(value, bound) for sign, bound in column.bounds.items()]
    valid: pl.Expr = reduce(operator.and_, within, value.is_finite())
    return valid | (value == NON_DETECT) if column.non_detect == "keep" else valid


def _why(column: Column, row: Row) -> Message:
    cell = {"column": row["column"], "text": row["text"]}
    if words := column.word_list:
        en, zh = ", ".join(choices(words)), "、".join(choices(words, "zh"))
        key = "unknown_type" if column.name == "type" else "unknown_word"
        return Message(f"tables.{key}", en=en, zh=zh, **cell)
    if row[column.name] == row[column.name]:
        unit = f" {column.unit}" if column.unit else ""
        bounds = ", ".join(f"{_SIGNS[sign]} {bound}{unit}" for sign, bound in column.bounds.items())
        return Message("tables.out_of_bounds", bounds=bounds, **cell)
    return Message(f"tables.{_kind_of_text(column, row['text'])}", **cell)


def _kind_of_text(column: Column, text: str) -> str:
    if text.startswith("#"):
        return "formula_error"
    if text.endswith(("%", "％")) and column.unit != "%":
        return "stray_percent"
    if _EITHER_SEPARATOR.fullmatch(text) and not re.search(r"[^\d.,，+-]", text.split()[0]):
        return "ambiguous_number"
    return "not_a_result" if column.non_detect == "keep" else "not_a_number"


def require(
    source: Source, table: TableName, frame: pl.DataFrame, given: Mapping[str, pl.Series]
) -> pl.DataFrame:
    """Keep the rows that have every column of `given`. Refuse any other row that has values."""
    if all(present.all() for present in given.values()):
        return frame
    values = [
        pl.col(name).is_not_null()
        for name, column in columns_of(table).items()
        if name in frame and not column.required and name not in _NOT_VALUES
    ]
    has_values = frame.with_columns(has=pl.any_horizontal(pl.lit(False), *values))["has"]
    for name, present in given.items():
        source.refuse(frame.filter(has_values & ~present), name, "tables.missing")
    return frame.filter(*given.values())

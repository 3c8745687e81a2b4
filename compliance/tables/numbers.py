"""Reads number columns and their flags.

polars casts the plain cells, and `number_cells` reads each distinct other text once.
"""

import math
import re
from functools import cache

import polars as pl

from compliance.readers.block import TableName
from compliance.tables.definitions import Column, columns_of
from compliance.tables.number_cells import NON_DETECT, Number, read_number, side_of
from compliance.tables.separators import SEPARATED, with_points
from compliance.tables.source import Source
from compliance.tables.text import Distinct, tidied

_READ = {
    "value": pl.Float64,
    "plain": pl.String,
    "own": pl.String,
    "note": pl.String,
    "limit": pl.Float64,
    "over": pl.Boolean,
    "flag": pl.String,
}

AMOUNTS = ("result", "measured")


def read_numbers(source: Source, table: TableName, text: pl.DataFrame) -> list[pl.Series]:
    """Each number column of `text`, and as `<column>_<part>` whatever else its cells say.

    The parts are `own` (a unit), `note`, `limit`, `over`, `flag` and the digits shown.
    """
    columns = [c for name, c in columns_of(table).items() if c.numeric and name in text]
    text = text[["block", *(column.name for column in columns)]]
    cast = [_Cast(text[column.name]) for column in columns]
    commas = any(block.decimal_comma for block in source.of(table).values())
    if columns and (commas or any(each.has_separators() for each in cast)):
        text = with_points(source, table, text)
        cast = [_Cast(text[column.name]) for column in columns]
    pairs = zip(cast, columns, strict=True)
    return [series for each, column in pairs for series in each.read(column)]


class _Cast:
    def __init__(self, text: pl.Series) -> None:
        self.text = text
        self.value = text.cast(pl.Float64, strict=False)
        self.odd = None
        # A finite sum shows quickly that every value is finite.
        if self.value.null_count() > text.null_count() or not math.isfinite(self.value.sum()):
            odd = text.is_not_null() & ~self.value.is_finite().fill_null(False)
            self.rows = odd.arg_true()
            self.odd = Distinct(text.filter(odd)) if len(self.rows) else None

    def has_separators(self) -> bool:
        return self.odd is not None and any(
            re.search(SEPARATED, t) for t in self.odd.written.to_list()
        )

    def read(self, column: Column) -> list[pl.Series]:
        found, plain = [self.value], self.text
        if self.odd is not None:
            numbers: list[Number] = [read_number(tidied(t), column) for t in self.odd.written]
            parts = dict(zip(_READ, zip(*numbers, strict=True), strict=True))
            found = [self._placed(self.value, parts.pop("value"))]
            spelled = parts.pop("plain")
            plain = self._placed(plain.clone(), spelled) if column.digits else plain
            for part, values in parts.items():
                if any(value is not None for value in values):
                    empty = pl.repeat(None, len(plain), dtype=_READ[part], eager=True)
                    found.append(self._placed(empty.alias(f"{column.name}_{part}"), values))
        return found + (_digits(plain, column) if column.digits else [])

    def _placed(self, column: pl.Series, values: tuple[object, ...]) -> pl.Series:
        assert self.odd is not None
        return column.scatter(self.rows, self.odd.spread(pl.Series(values, dtype=column.dtype)))


def _digits(plain: pl.Series, column: Column) -> list[pl.Series]:
    """The last place shown, and the most and the fewest figures that the text can mean."""
    counts = _counts(column.name, with_figures=column.digits == "figures")
    if column.digits != "figures":
        return plain.to_frame().select_seq(counts).get_columns()
    shown = Distinct(plain)
    return [
        shown.spread(count).alias(count.name)
        for count in shown.written.to_frame().select_seq(counts)
    ]


@cache
def _counts(name: str, with_figures: bool) -> list[pl.Expr]:
    """Expressions that count the digits of numbers such as `1.60` and `2.8e2`."""
    text = pl.col(name)
    mark = text.str.find("[eE]").cast(pl.Int64)
    end = mark.fill_null(text.str.len_bytes().cast(pl.Int64))
    decimals = (end - text.str.find(".", literal=True).cast(pl.Int64) - 1).fill_null(0)
    power = pl.when(mark.is_not_null()).then(text).str.slice(mark + 1).cast(pl.Int64, strict=False)
    counts: dict[str, pl.Expr] = {
        "place": pl.when(text.is_not_null()).then(power.fill_null(0) - decimals)
    }
    if with_figures:
        figures = text.str.replace_all(r"[eE].*|\D", "").str.strip_chars_start("0")
        padded = ~text.str.contains("[.eE]")
        least = pl.when(padded).then(figures.str.strip_chars_end("0")).otherwise(figures)
        counts["figures"] = figures.str.len_bytes().clip(1)
        counts["least_figures"] = least.str.len_bytes().clip(1)
    return [
        count.cast(pl.Int64).clip(-300, 300).cast(pl.Int16).alias(f"{name}_{part}")
        for part, count in counts.items()
    ]


def with_flags(source: Source, results: pl.DataFrame) -> pl.DataFrame:
    """Apply the flag column to each row's amount, and add the flags found in number cells to it."""
    if "flag" in results:
        results = _applied(source, results)
    for name in ("flag", "note"):
        if parts := [f"{amount}_{name}" for amount in AMOUNTS if f"{amount}_{name}" in results]:
            said = pl.col(name) if name in results else pl.lit(None, pl.String)
            for part in map(pl.col, parts):
                new = pl.when(~said.str.contains(part, literal=True)).then(said + "; " + part)
                said = pl.coalesce(new, said, part)
            results = results.with_columns(said.alias(name)).drop(parts)
    return results


def _applied(source: Source, results: pl.DataFrame) -> pl.DataFrame:
    """Apply a flag such as U to the result, or to the measured value in a row with no result."""
    side = Distinct(results["flag"]).map(side_of, pl.String)
    if side.null_count() == len(side):
        return results
    absent = [name for name in AMOUNTS if name not in results]
    results = results.with_columns(pl.lit(None, pl.Float64).alias(name) for name in absent)
    only_measures = source.each(
        "results", lambda b: "measured" in b.frame and "result" not in b.frame, pl.Boolean
    )
    of_measured = pl.col("result").is_null() & (pl.col("measured").is_not_null() | only_measures)
    changes: dict[str, pl.Expr] = {}
    for name, meant in (("result", ~of_measured), ("measured", of_measured)):
        value = pl.col(name)
        # An unreadable number stays so, for the schema to refuse.
        below = (pl.lit(side) == "below") & meant & value.is_not_nan().fill_null(True)
        above = (pl.lit(side) == "above") & meant & (value != NON_DETECT).fill_null(True)
        limit = pl.when(below & (value > 0)).then(value)
        changes[name] = pl.when(below).then(NON_DETECT).otherwise(value)
        changes[f"{name}_limit"] = pl.coalesce(pl.col(f"^{name}_limit$"), limit)
        if (place := f"{name}_place") in results:
            changes[place] = pl.when(~(below & (value == 0)).fill_null(False)).then(place)
        changes[f"{name}_over"] = pl.coalesce(pl.col(f"^{name}_over$"), pl.when(above).then(True))
    return results.with_columns(**changes)

"""Turns one table's text into typed columns, before any rows are merged."""

import unicodedata
from functools import cache

import polars as pl

from compliance.readers.block import TableName
from compliance.tables.column_units import Concentration, UnitCheck, in_fixed_unit
from compliance.tables.definitions import Column, columns_of, word_for
from compliance.tables.model import UNIT
from compliance.tables.numbers import read_numbers, with_flags
from compliance.tables.ranges import with_stated, with_vague_cells
from compliance.tables.source import Source
from compliance.tables.text import Distinct
from compliance.tables.times import read_times, with_span_ends
from compliance.tables.validation import is_valid, validate

# These become positions in `runs` and `compounds` once every table has been seen.
_NAMES = ("run", "parent", "compound", "cas", "istd")
_FREE_NAMES = ("run", "compound", "istd", "batch", "instrument", "curve", "panel")
_FORMULA_ERROR = r"^#(?:N/A|NAME\?|[A-Z/0]+!)$"
_IDENTIFYING = ("run", "compound", "mz", "abundance")


def typed(source: Source, table: TableName, unit_check: UnitCheck | None) -> pl.DataFrame:
    """The table's rows, typed and validated.

    Until the schema refuses them, an unknown word stays as written and a bad number is NaN.
    """
    if not source.of(table):
        return _without_rows(table)
    text = source.text(table)
    if table == "runs" and any(block.repeats_runs for block in source.of(table).values()):
        text = _without_repeats(source, text)
    text = with_span_ends(text)
    columns = [column for name, column in columns_of(table).items() if name in text]
    _refuse_formula_errors(source, text)
    times = [column.name for column in columns if column.type == "time"]
    frame = text.with_columns_seq(
        *read_numbers(source, table, text),
        *(read_times(source, text, times) if times else ()),
        *(
            _worded(text[column.name], column)
            for column in columns
            if column.type in ("text", "word", "flag") and column.name not in _NAMES
        ),
    )
    if "result" in text:
        shown = pl.lit(text["result"]).str.strip_chars()
        frame = frame.with_columns(result_text=pl.when(pl.col("result").is_not_null()).then(shown))
        frame = _lone_unit(source, frame)
    frame = with_stated(with_flags(source, frame) if table == "results" else frame)
    headed = {name for block in source.of(table).values() for name in block.units}
    if converted := [column for column in columns if column.unit and column.name in headed]:
        frame = frame.with_columns(in_fixed_unit(source, table, frame, c) for c in converted)
    for column in columns_of(table).values():
        if column.vague and column.name in text:
            frame = with_vague_cells(source, table, text, frame, column)
        if column.type == "concentration":
            frame = Concentration(source, table, column).settle(frame, unit_check)
    frame = frame[[name for name in frame.columns if name != "unit" and not name.endswith("_own")]]
    return _completed(table, _validated(source, table, frame))


@cache
def _without_rows(table: TableName) -> pl.DataFrame:
    return _completed(table, pl.DataFrame(schema={"src": pl.get_index_type(), "block": pl.UInt32}))


def _refuse_formula_errors(source: Source, text: pl.DataFrame) -> None:
    """Refuse `#REF!` and the like, which would otherwise name a compound or a batch."""
    names = [name for name in _FREE_NAMES if name in text]
    for marked in text.select_seq(pl.col(names).str.starts_with("#").any()):
        if marked.item():
            name = marked.name
            broken = text.filter(pl.col(name).str.contains(_FORMULA_ERROR))
            source.refuse(broken, name, "tables.formula_error_name")


def _validated(source: Source, table: TableName, frame: pl.DataFrame) -> pl.DataFrame:
    if table in ("tune", "ions") and frame.height:
        _refuse_half_peaks(source, frame)
    for name, column in columns_of(table).items():
        if name in frame and column.yields and name != "dilution" and name != "istd":
            frame = _without_export_oddities(source, table, frame, column)
    frame = validate(source, table, frame)
    flags = [n for n, c in columns_of(table).items() if c.type == "flag" and n in frame]
    worded = [name for name in flags if frame[name].dtype == pl.String]
    return frame.with_columns(pl.col(worded) == "yes") if worded else frame


def _refuse_half_peaks(source: Source, frame: pl.DataFrame) -> None:
    """Refuse an abundance without its m/z. An m/z with no abundance is an ion not seen."""
    if "abundance" in frame and ("mz" not in frame or frame["mz"].has_nulls()):
        no_mz = pl.col("mz").is_null() if "mz" in frame else pl.lit(True)
        source.refuse(
            frame.filter(no_mz & pl.col("abundance").is_not_null()), "mz", "tables.missing"
        )


def _without_export_oddities(
    source: Source, table: TableName, frame: pl.DataFrame, column: Column
) -> pl.DataFrame:
    """Note and empty an invalid value in an instrument's export, which users should not edit."""
    if not any(block.instrument_export for block in source.of(table).values()):
        return frame
    odd = (source.exported(table) & ~is_valid(column)).fill_null(False)
    source.note(frame.filter(odd), column.name, "tables.export_word")
    return frame.with_columns(pl.when(~odd).then(column.name).alias(column.name))


def _completed(table: TableName, frame: pl.DataFrame) -> pl.DataFrame:
    """Add any missing column that identifies a row, since later steps use them all."""
    absent = [
        c for c in columns_of(table).values() if c.name in _IDENTIFYING and c.name not in frame
    ]
    if not absent:
        return frame
    return frame.with_columns(
        pl.lit(None, pl.Float64 if column.numeric else pl.String).alias(column.name)
        for column in absent
    )


def _without_repeats(source: Source, text: pl.DataFrame) -> pl.DataFrame:
    """Drop the copies of a run's columns that a flat table repeats with every compound."""
    cells = pl.exclude("src")
    once = ~source.each("runs", lambda block: block.repeats_runs, pl.Boolean)
    text = text.filter(once | pl.any_horizontal(cells.ne_missing(cells.shift())))
    return text.filter(once | pl.struct(cells).is_first_distinct())


def _worded(text: pl.Series, column: Column) -> pl.Series:
    if text.dtype == pl.Boolean:
        return text
    if column.name.endswith("unit"):
        return Distinct(text).map(_unit, UNIT)
    if not (words := column.word_list):
        distinct = Distinct(text)
        return distinct.spread(distinct.values)
    return Distinct(text).map(lambda cell: _word(words, cell), pl.String)


def _unit(text: str) -> str:
    percent = unicodedata.normalize("NFKC", text).lower().replace(" ", "")
    return "%" if percent in ("%", "%rec", "%recovery", "percent", "pct") else text


def _word(words: str, text: str) -> str | None:
    vague = word_for("vague_type", text) if words == "type" else None
    return None if vague == "sampled_medium" else word_for(words, text) or vague or text


def _lone_unit(source: Source, frame: pl.DataFrame) -> pl.DataFrame:
    """Take `unit` as the result's unit in a table that has reported results only."""
    lone = [
        index
        for index, block in source.of("results").items()
        if {"unit", "result"} <= set(block.frame.columns)
        and not {"area", "nominal", "measured", "result_unit"} & set(block.frame.columns)
    ]
    if not lone or "unit" not in frame:
        return frame
    moved = pl.col("block").is_in(lone)
    source.note(
        frame.filter(moved).unique("block", keep="first").sort("src"), "unit", "tables.lone_unit"
    )
    others = pl.col("result_unit") if "result_unit" in frame else pl.lit(None, UNIT)
    return frame.with_columns(
        result_unit=pl.when(moved).then("unit").otherwise(others), unit=pl.when(~moved).then("unit")
    )

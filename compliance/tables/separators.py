"""Decimal commas and thousands separators, settled by the other numbers of the same sheet."""

from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

import polars as pl

from compliance.readers.block import Block, TableName
from compliance.tables.definitions import columns_of
from compliance.tables.source import Source

SEPARATED = r"\d[,，\s'’]\d"
_LEAD = r"[1-9１-９]\d{0,2}"
# Fewer decimal commas than this may be typing errors, so they do not make `1.234` mean 1234.
_ENOUGH_COMMAS = 3
_CELL = pl.col("cell")


def _whole(number: str) -> str:
    """A cell that holds `number`, with perhaps a sign before it and a unit after."""
    return rf"^[^\d.,]*(?:{number})(?:[^\d.,].*)?$"


# `1,234E+03` is not among these: nobody groups the digits before an exponent.
_COMMA_OR_THOUSANDS = rf"^[^\d.,]*{_LEAD},\d{{3}}(?:\s*[^\d.,eExX×*\s].*)?\s*$"
_POINT_OR_THOUSANDS = _COMMA_OR_THOUSANDS.replace(r",\d{3}", r"\.\d{3}")
_COMMA_GROUPS = _whole(rf"{_LEAD}(?:,\d{{3}})+\.\d*|{_LEAD}(?:,\d{{3}}){{2,}}")
_POINT_GROUPS = _whole(rf"{_LEAD}(?:\.\d{{3}})+,\d+|{_LEAD}(?:\.\d{{3}}){{2,}}")
_SPACE_GROUPS = _whole(rf"{_LEAD}(?:[\s'’]\d{{3}})+(?:[.,]\d+)?")
_COMMA_DECIMAL = _whole(rf"(?:\d+|{_LEAD}(?:\.\d{{3}})+),\d+")
_ONE_POINT = _whole(r"\d*\.\d+")


def _evened(text: pl.Expr) -> pl.Expr:
    text = text.str.replace_many(["，", "．"], [",", "."])
    joined = text.str.replace_all(r"[\s'’](\d{3})", "${1}")
    return pl.when(text.str.contains(_SPACE_GROUPS)).then(joined).otherwise(text).alias("cell")


class Style(NamedTuple):
    """What the comma of `1,234` and the point of `1.234` are: decimal, thousands or unsure."""

    comma: str
    point: str


def with_points(source: Source, table: TableName, text: pl.DataFrame) -> pl.DataFrame:
    """The numbers of `text` with decimal points alone. One that could be either keeps a comma."""
    evidence: dict[tuple[str, str | None], pl.DataFrame] = {}

    @cache
    def style(file: str, sheet: str | None, comma: bool | None, name: str) -> Style:
        if comma is not None:
            return _given(comma, in_workbook=sheet is not None)
        if (file, sheet) not in evidence:
            blocks = [b for b in source.blocks if (b.file, b.sheet) == (file, sheet)]
            evidence[file, sheet] = _evidence(blocks)
        return _inferred(evidence[file, sheet], name, in_workbook=sheet is not None)

    def style_of(name: str, block: Block) -> Style:
        found = style(block.file, block.sheet, block.decimal_comma, name)
        column = columns_of(table)[name]
        if column.small and block.units.get(name, column.unit) == column.unit:
            return Style("unsure" if found.comma == "thousands" else found.comma, "decimal")
        return found

    for name in text.drop("block").columns:
        text = text.with_columns(_rewritten(source, table, text, name, partial(style_of, name)))
    return text


def _rewritten(
    source: Source, table: TableName, text: pl.DataFrame, name: str, style: Callable[[Block], Style]
) -> pl.Series:
    cells = text[name]
    odd = cells.str.contains(r"\d[.,，．\s'’]\d")
    if not odd.any():
        return cells
    if all(style(block).comma == "decimal" for block in source.of(table).values()):
        simple = cells.str.contains(r"^-?[0-9]+,[0-9]+$").fill_null(False)
        cells = cells.str.replace(",", ".", literal=True).zip_with(simple, cells)
        odd &= ~simple
    if not len(rows := odd.arg_true()):
        return cells
    found = text.select("block", cell=cells)[rows].select(
        _evened(_CELL),
        comma=source.each(table, lambda block: style(block).comma, pl.String),
        point=source.each(table, lambda block: style(block).point, pl.String),
        allowed=source.each(table, lambda block: block.decimal_comma is not False, pl.Boolean),
    )
    return cells.clone().scatter(rows, found.select(_pointed()).to_series())


def _pointed() -> pl.Expr:
    has, comma, point = _CELL.str.contains, pl.col("comma"), pl.col("point")
    either = has(_COMMA_OR_THOUSANDS)
    comma_groups = has(_COMMA_GROUPS) | (either & (comma == "thousands"))
    decimal_comma = pl.when(either).then(comma == "decimal").otherwise(has(_COMMA_DECIMAL))
    point_groups = (point == "thousands") & has(f"{_POINT_GROUPS}|{_POINT_OR_THOUSANDS}")
    return (
        pl.when(comma_groups)
        .then(_CELL.str.replace_all(",", "", literal=True))
        .when((decimal_comma & pl.col("allowed")) | point_groups)
        .then(_CELL.str.replace_many([".", ","], ["", "."]))
        .when((point == "unsure") & has(_POINT_OR_THOUSANDS))
        .then(_CELL.str.replace(".", ",", literal=True))
        .otherwise(_CELL)
    )


def _given(decimal_comma: bool, in_workbook: bool) -> Style:
    """The style for a known decimal sign. A workbook's numeric cells always have a point."""
    if not decimal_comma:
        return Style("thousands", "decimal")
    return Style("decimal", "decimal" if in_workbook else "thousands")


def _inferred(evidence: pl.DataFrame, name: str, in_workbook: bool) -> Style:
    commas, grouped, points, maybe_points = evidence.drop("column").sum().row(0)
    if not commas:
        return Style("thousands" if points or maybe_points else "unsure", "decimal")
    if points:  # The sheet uses both signs, so only the column's own numbers can tell.
        commas, _, points, _ = evidence.filter(column=name).drop("column").sum().row(0)
        comma = "decimal" if commas and not points else "unsure"
        return Style(comma, "decimal" if in_workbook or points >= commas else "unsure")
    if in_workbook or grouped or commas >= _ENOUGH_COMMAS:
        return _given(True, in_workbook)
    return Style("decimal", "unsure")


def _evidence(blocks: list[Block]) -> pl.DataFrame:
    """How many distinct numbers of each column are like `0,5`, `1.234,5`, `0.5` and `1.234`."""
    has = _CELL.str.contains
    columns = [
        block.frame.select(cell=pl.col(name).cast(pl.String))
        .filter(has("[.,，．]"))
        .unique()
        .with_columns(column=pl.lit(name))
        for block in blocks
        for name, column in columns_of(block.table).items()
        if column.numeric and name in block.frame
    ]
    return (
        pl.concat([pl.DataFrame(schema={"cell": pl.String, "column": pl.String}), *columns])
        .with_columns(_evened(_CELL))
        .group_by("column")
        .agg(
            commas=(has(_COMMA_DECIMAL) & ~has(_COMMA_OR_THOUSANDS)).sum(),
            grouped=(has(_POINT_GROUPS) & has(",")).sum(),
            points=(has(f"{_ONE_POINT}|{_COMMA_GROUPS}") & ~has(_POINT_OR_THOUSANDS)).sum(),
            maybe_points=has(_POINT_OR_THOUSANDS).sum(),
        )
    )

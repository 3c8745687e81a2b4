"""Decimal commas and thousands separators, settled by the other numbers of the same sheet."""

from typing import NamedTuple

import polars as pl

from compliance.readers.block import Block, TableName
from compliance.tables.definitions import columns_of
from compliance.tables.source import Source

SEPARATED = r"\d[,，\s'’]\d"
_LEAD = r"[1-9１-９]\d{0,2}"
# With fewer decimal commas than this, they may be slips of the finger, and settle no `1.234`.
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
    styles: dict[tuple[str, str | None], Style] = {}

    def style(block: Block) -> Style:
        if (key := (block.file, block.sheet)) not in styles:
            styles[key] = _style(block, [b for b in source.blocks if (b.file, b.sheet) == key])
        return styles[key]

    settings = {
        "comma": source.each(table, lambda block: style(block).comma, pl.String),
        "point": source.each(table, lambda block: style(block).point, pl.String),
        "allowed": source.each(table, lambda block: block.decimal_comma is not False, pl.Boolean),
    }
    everyday = all(each.comma == "decimal" for each in styles.values())
    for cells in text.drop("block"):
        odd = cells.str.contains(r"\d[.,，．\s'’]\d")
        if everyday:  # `13,496` as a German export has it, a million times over
            simple = cells.str.contains(r"^-?[0-9]+,[0-9]+$").fill_null(False)
            cells = cells.str.replace(",", ".", literal=True).zip_with(simple, cells)
            odd &= ~simple
        if len(rows := odd.arg_true()):
            found = text.select("block", cell=cells)[rows].select(_evened(_CELL), **settings)
            cells = cells.clone().scatter(rows, found.select(_pointed()).to_series())
        text = text.with_columns(cells)
    return text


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


def _style(block: Block, neighbours: list[Block]) -> Style:
    in_workbook = block.sheet is not None  # whose true numbers always come with a point
    if block.decimal_comma is False:
        return Style("thousands", "decimal")
    if block.decimal_comma:
        return Style("decimal", "decimal" if in_workbook else "thousands")
    commas, grouped, points, maybe_points = _evidence(neighbours)
    if not commas:
        return Style("thousands" if points or maybe_points else "unsure", "decimal")
    if points:
        return Style("unsure", "decimal" if in_workbook or points >= commas else "unsure")
    if in_workbook:
        return Style("decimal", "decimal")
    return Style("decimal", "thousands" if grouped or commas >= _ENOUGH_COMMAS else "unsure")


def _evidence(blocks: list[Block]) -> tuple[int, ...]:
    """How many distinct numbers are like `0,5`, like `1.234,5`, like `0.5` and like `1.234`."""
    columns = [
        block.frame[name].cast(pl.String).alias("cell")
        for block in blocks
        for name, column in columns_of(block.table).items()
        if column.numeric and name in block.frame
    ]
    has = _CELL.str.contains
    return (
        pl.concat([pl.Series("cell", [], pl.String), *columns])
        .to_frame()
        .filter(has("[.,，．]"))
        .unique()
        .select(_evened(_CELL))
        .select(
            commas=(has(_COMMA_DECIMAL) & ~has(_COMMA_OR_THOUSANDS)).sum(),
            grouped=(has(_POINT_GROUPS) & has(",")).sum(),
            points=(has(f"{_ONE_POINT}|{_COMMA_GROUPS}") & ~has(_POINT_OR_THOUSANDS)).sum(),
            maybe_points=has(_POINT_OR_THOUSANDS).sum(),
        )
        .row(0)
    )

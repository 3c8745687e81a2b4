"""Decimal commas and thousands separators, settled by the other numbers of the same sheet."""

import polars as pl

from compliance.readers.block import Block, TableName
from compliance.tables.definitions import columns_of
from compliance.tables.source import Source

SEPARATED = r"\d[,，\s'’]\d"
_LEAD = r"[1-9１-９]\d{0,2}"
# With fewer decimal commas than this, they may be slips of the finger, and settle no `1.234`.
_ENOUGH_COMMAS = 3


def _whole(number: str) -> str:
    """A cell that holds `number`, with perhaps a sign before it and a unit after."""
    return rf"^[^\d.,]*(?:{number})(?:[^\d.,].*)?$"


# `1,234E+03` is not among these: nobody groups the digits before an exponent.
COMMA_OR_THOUSANDS = rf"^[^\d.,]*{_LEAD},\d{{3}}(?:\s*[^\d.,eExX×*\s].*)?\s*$"
_POINT_OR_THOUSANDS = COMMA_OR_THOUSANDS.replace(r",\d{3}", r"\.\d{3}")
_COMMA_GROUPS = _whole(rf"{_LEAD}(?:,\d{{3}})+\.\d*|{_LEAD}(?:,\d{{3}}){{2,}}")
_POINT_GROUPS = _whole(rf"{_LEAD}(?:\.\d{{3}})+,\d+|{_LEAD}(?:\.\d{{3}}){{2,}}")
_SPACE_GROUPS = _whole(rf"{_LEAD}(?:[\s'’]\d{{3}})+(?:[.,]\d+)?")
_ONE_COMMA = _whole(r"\d+,\d+")
_ONE_POINT = _whole(r"\d*\.\d+")


def _evened(text: pl.Expr) -> pl.Expr:
    text = text.str.replace_many(["，", "．"], [",", "."])
    joined = text.str.replace_all(r"[\s'’](\d{3})", "${1}")
    return pl.when(text.str.contains(_SPACE_GROUPS)).then(joined).otherwise(text)


def with_points(source: Source, table: TableName, text: pl.DataFrame) -> pl.DataFrame:
    """The numbers of `text` with decimal points alone. One that could be either keeps a comma."""
    styles: dict[tuple[str, str | None], tuple[str, str]] = {}

    def style(block: Block) -> tuple[str, str]:
        if (key := (block.file, block.sheet)) not in styles:
            styles[key] = _style(block, [b for b in source.blocks if (b.file, b.sheet) == key])
        return styles[key]

    comma = source.each(table, lambda block: style(block)[0], pl.String)
    point = source.each(table, lambda block: style(block)[1], pl.String)
    allowed = source.each(table, lambda block: block.decimal_comma is not False, pl.Boolean)

    def pointed(cell: pl.Expr) -> pl.Expr:
        has = cell.str.contains
        no_commas = cell.str.replace_all(",", "", literal=True)
        as_decimal = cell.str.replace_all(".", "", literal=True).str.replace(",", ".", literal=True)
        return (
            pl.when(has(COMMA_OR_THOUSANDS))
            .then(
                pl.when(comma == "decimal")
                .then(as_decimal)
                .when(comma == "thousands")
                .then(no_commas)
                .otherwise(cell)
            )
            .when(has(_COMMA_GROUPS))
            .then(no_commas)
            .when(allowed & has(_ONE_COMMA))
            .then(as_decimal)
            .when((point == "thousands") & has(f"{_POINT_GROUPS}|{_POINT_OR_THOUSANDS}"))
            .then(as_decimal)
            .when(allowed & has(_POINT_GROUPS) & has(",", literal=True))
            .then(as_decimal)
            .when((point == "unsure") & has(_POINT_OR_THOUSANDS))
            .then(cell.str.replace(".", ",", literal=True))
            .otherwise(cell)
        )

    numbers = pl.exclude("block")
    return text.with_columns(_evened(numbers)).with_columns(
        pointed(pl.col(name)).alias(name) for name in text.columns if name != "block"
    )


def _style(block: Block, neighbours: list[Block]) -> tuple[str, str]:
    """What the comma of `1,234` and the point of `1.234` are: decimal, thousands or unsure."""
    in_workbook = block.sheet is not None  # whose true numbers always come with a point
    if block.decimal_comma is not None:
        if not block.decimal_comma:
            return "thousands", "decimal"
        return "decimal", "decimal" if in_workbook else "thousands"
    cells = pl.concat(
        other.frame[name].cast(pl.String).drop_nulls().alias("cell")
        for other in neighbours
        for name, column in columns_of(other.table).items()
        if column.numeric and name in other.frame
    ) if _has_numbers(neighbours) else pl.Series("cell", [], pl.String)  # fmt: skip
    has = pl.col("cell").str.contains
    commas, grouped, points, maybe_points = (
        cells.to_frame()
        .filter(has("[.,，．]"))
        .select(_evened(pl.col("cell")))
        .select(
            commas=(has(_ONE_COMMA) & ~has(COMMA_OR_THOUSANDS)).sum(),
            grouped=(has(_POINT_GROUPS) & has(",")).sum(),
            points=(has(f"{_ONE_POINT}|{_COMMA_GROUPS}") & ~has(_POINT_OR_THOUSANDS)).sum(),
            maybe_points=has(_POINT_OR_THOUSANDS).sum(),
        )
        .row(0)
    )
    if not commas and not grouped:
        return "thousands" if points or maybe_points else "unsure", "decimal"
    if in_workbook or points:
        return "unsure" if points else "decimal", (
            "decimal" if in_workbook or points >= commas + grouped else "unsure"
        )
    return "decimal", "thousands" if grouped or commas >= _ENOUGH_COMMAS else "unsure"


def _has_numbers(blocks: list[Block]) -> bool:
    return any(c.numeric and n in b.frame for b in blocks for n, c in columns_of(b.table).items())

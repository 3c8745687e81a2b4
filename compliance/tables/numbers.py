"""Number columns: polars casts the plain cells, and each distinct other text is read once."""

import polars as pl

from compliance.readers.block import TableName
from compliance.tables.definitions import Column, columns_of
from compliance.tables.separators import SEPARATED, with_points
from compliance.tables.source import Source
from compliance.tables.spelling import Number, read_number
from compliance.tables.text import Distinct

_READ = pl.Schema({"value": pl.Float64, "plain": pl.String, "unit": pl.String, "note": pl.String})
DIGITS = ("result_place", "result_figures", "result_least_figures")


def read_numbers(source: Source, table: TableName, text: pl.DataFrame) -> list[pl.Series]:
    """Each number column of `text`, with `<column>_own` where cells carry their own unit."""
    columns = [c for name, c in columns_of(table).items() if c.numeric and name in text]
    text = text.select("block", *(column.name for column in columns))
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
        odd = text.is_not_null() & ~self.value.is_finite().fill_null(False)
        self.rows = odd.arg_true()
        self.odd = Distinct(text.filter(odd)) if len(self.rows) else None

    def has_separators(self) -> bool:
        return self.odd is not None and self.odd.written.str.contains(SEPARATED).any()

    def read(self, column: Column) -> list[pl.Series]:
        if self.odd is None:
            return [
                self.value,
                *(_digits(self.text, self.value) if column.name == "result" else ()),
            ]
        numbers = [Number(None) if t is None else read_number(t, column) for t in self.odd.values]
        read = pl.DataFrame(numbers, schema=_READ, orient="row")
        found = [self._placed(self.value, read["value"])]
        for part, name in (("unit", f"{column.name}_own"), ("note", "unquantified")):
            if read[part].null_count() < read.height:
                empty = pl.repeat(None, len(self.text), dtype=pl.String, eager=True)
                found.append(self._placed(empty.alias(name), read[part]))
        if column.name == "result":
            respelled = read["plain"].null_count() < read.height
            plain = self._placed(self.text.clone(), read["plain"]) if respelled else self.text
            found += _digits(plain, found[0])
        return found

    def _placed(self, column: pl.Series, values: pl.Series) -> pl.Series:
        assert self.odd is not None
        return column.scatter(self.rows, self.odd.spread(values))


def _digits(plain: pl.Series, value: pl.Series) -> list[pl.Series]:
    """The last place shown, and the most and the fewest figures that the text can mean."""
    finite = value.is_finite()
    rows, shown = finite.arg_true(), Distinct(plain.filter(finite))
    parts = shown.written.str.extract_groups(
        r"^[-+]?(?<whole>\d*)(?<point>\.?)(?<fraction>\d*)(?:[eE](?<power>[-+]?\d+))?$"
    ).struct.unnest()
    figures = (pl.col("whole") + pl.col("fraction")).str.strip_chars_start("0")
    power = pl.col("power").cast(pl.Int64, strict=False).fill_null(0)
    padded = (pl.col("point") == "") & pl.col("power").is_null()
    counted = parts.select(
        result_place=power.clip(-999, 999) - pl.col("fraction").str.len_bytes().cast(pl.Int64),
        result_figures=figures.str.len_bytes().clip(1),
        result_least_figures=pl.when(padded)
        .then(figures.str.strip_chars_end("0"))
        .otherwise(figures)
        .str.len_bytes()
        .clip(1),
    ).select(pl.all().cast(pl.Int64).clip(-300, 300).cast(pl.Int16))
    return [
        pl.repeat(None, len(plain), dtype=pl.Int16, eager=True)
        .scatter(rows, shown.spread(counted[name]))
        .alias(name)
        for name in DIGITS
    ]

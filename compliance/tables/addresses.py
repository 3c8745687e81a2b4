"""Finds the cell that a value of a table was read from.

Every row of every block has a number, `src`, counted through all the blocks.
"""

import re
from dataclasses import dataclass, field

import polars as pl

from compliance.readers.block import TableName
from compliance.readers.grid import Places, column_number, letters

SPAN_ENDS = {
    "analyzed_at": ("analyzed_from", "analyzed_until"),
    "collected_at": ("collected_from", "collected_until"),
}
SPAN_OF = {end: span for span, ends in SPAN_ENDS.items() for end in ends}
# Where a sheet lacks a column, the value came from one of these. For example, a recovery may have
# been given as a result in %.
_STAND_INS = {
    "recovery": ("measured", "result"),
    "moisture": ("dry_matter",),
    "external": ("istd",),
    "result_unit": ("unit", "result"),
    **{end: (span,) for end, span in SPAN_OF.items()},
}
_NAMING = ("compound", "cas", "run", "mz")


@dataclass(frozen=True)
class Sheet:
    """Where a block's columns stand in its file."""

    file: str
    sheet: str | None
    columns: dict[str, int]
    places: Places | None = None


@dataclass
class Cells:
    sheets: list[Sheet]
    starts: pl.Series
    """The `src` of each block's first row."""
    positions: pl.DataFrame
    """`row`, and any `<column>@row` and `<column>@col`, for each `src`."""
    origins: dict[TableName, dict[str, pl.Series]] = field(default_factory=dict)
    """The `src` of each row of a table, under the key "". A column whose values were merged in from
    other rows has an entry of its own.
    """

    def locate(self, table: TableName, rows: pl.Series, column: str) -> pl.DataFrame:
        """`file`, `sheet` and `cell` of `column` for each position in `rows`, in that order.

        Where the source has no such column, it is the cell that names the row's compound or run.
        """
        origins = self.origins[table]
        src = origins.get(column, origins[""]).gather(rows)
        return self.at(src, column, *(("run",) if table == "runs" else ()))

    def at(self, src: pl.Series, *columns: str) -> pl.DataFrame:
        """`file`, `sheet` and `cell` of the first of `columns` that each row's source has."""
        named = self.in_grids(src, *columns)
        if not any(sheet.places for sheet in self.sheets):
            return named
        rows = [
            (file, *in_document(self.sheets[index].places, sheet, cell))
            for index, (file, sheet, cell) in zip(self.blocks_of(src), named.rows(), strict=True)
        ]
        return pl.DataFrame(rows, named.schema, orient="row")

    def in_grids(self, src: pl.Series, *columns: str) -> pl.DataFrame:
        """As `at`, but a cell of a PDF or Word file keeps its address in the grid."""
        names = dict.fromkeys([*columns, *_STAND_INS.get(columns[0], ()), *_NAMING])
        block = self.blocks_of(src)
        found = self.positions.select(pl.all().gather(src))
        cols: list[pl.Expr] = []
        lines: list[pl.Expr] = []
        for name in names:
            fixed = pl.Series([sheet.columns.get(name) for sheet in self.sheets], dtype=pl.UInt32)
            col = pl.coalesce(pl.col(f"^{name}@col$"), pl.lit(fixed.gather(block)))
            own_row = pl.coalesce(pl.col(f"^{name}@row$"), pl.lit(None, pl.UInt32))
            cols.append(col)
            lines.append(pl.when(col.is_not_null()).then(own_row.fill_null(pl.col("row"))))
            lines.append(own_row)
        found = found.select(col=pl.coalesce(cols), row=pl.coalesce(*lines, "row"))
        names_of = {number: letters(number) for number in found["col"].drop_nulls().unique()}
        prefix = pl.col("col").replace_strict(names_of, default="line ", return_dtype=pl.String)
        return found.select(
            file=pl.Series([sheet.file for sheet in self.sheets], dtype=pl.String).gather(block),
            sheet=pl.Series([sheet.sheet for sheet in self.sheets], dtype=pl.String).gather(block),
            cell=(prefix if names_of else pl.lit("line ")) + pl.col("row").cast(pl.String),
        )

    def blocks_of(self, src: pl.Series) -> pl.Series:
        return (self.starts.search_sorted(src, side="right") - 1).cast(pl.UInt32).alias("block")


def in_document(
    places: Places | None, sheet: str | None, cell: str | None
) -> tuple[str | None, str | None]:
    """Turn a grid address in a PDF or Word file into its page or table and its row.

    An address in a workbook or a text file is returned unchanged.
    """
    if not places:
        return sheet, cell
    found = re.fullmatch(r"(?:([A-Z]+)|line )(\d+)", cell or "")
    if not found or not (row := places.get(int(found[2]))):
        return sheet and sheet.rstrip("+"), None
    before = [place for place in row if place[0] <= column_number(found[1] or "A")]
    return (before[-1] if before else row[0])[1:]

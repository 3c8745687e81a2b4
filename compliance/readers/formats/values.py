"""Typed values as the text of cells."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime, timedelta
from operator import itemgetter

import polars as pl

from compliance.readers import limits
from compliance.readers.grid import GENERAL, Grid, Merge, fill_down, tidy
from compliance.readers.number_format import kind_of, stored

FORMATS = {"row": pl.UInt32, "column": pl.UInt32, "code": pl.String}
Columns = Mapping[int, Sequence[object]]
_RAISED = str.maketrans("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻")


def raised(text: str) -> str:
    """Text that is set as a superscript, in characters that stay so: 10³ must not become 103."""
    return text.translate(_RAISED)


def _text(value: object) -> str | None:
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, datetime):
        return (value + timedelta(milliseconds=500)).strftime("%Y-%m-%d %H:%M:%S")
    if isinstance(value, date):
        return f"{value.isoformat()} 00:00:00"
    return None if value is None else str(value)


def text_column(name: str, values: Sequence[object]) -> list[pl.Series]:
    """A column of mixed values as text and, if it holds floats, the format of each."""
    kinds = set(map(type, values))
    if kinds <= {str, type(None)}:
        return [pl.Series(name, values, pl.String)]
    others = [v if type(v) is str else None if type(v) is float else _text(v) for v in values]
    texts = pl.Series(name, others, pl.String)
    if float not in kinds:
        return [texts]
    numbers = pl.Series(
        [value if type(value) is float else None for value in values], dtype=pl.Float64
    )
    shown = pl.lit(numbers).cast(pl.String).str.strip_suffix(".0")
    code = pl.when(numbers.is_not_null()).then(pl.lit(GENERAL))
    return pl.select(pl.coalesce(texts, shown).alias(name), code.alias(f"{name}#")).get_columns()


def dense(rows: Sequence[Sequence[object]], top: int = 1, left: int = 1) -> pl.DataFrame:
    """Cells from rows of equal length, the first of which starts at `top`, `left`."""
    columns = {left + i: list(map(itemgetter(i), rows)) for i in range(len(rows[0]) if rows else 0)}
    return _cells(range(top, top + len(rows)), columns)


def sparse(values: Iterable[tuple[int, int, object]]) -> pl.DataFrame:
    """Cells from `(row, column, value)`, at no cost for the space between them."""
    columns: dict[int, dict[int, object]] = {}
    for row, column, value in values:
        columns.setdefault(column, {})[row] = value
    rows = sorted({row for cells in columns.values() for row in cells})
    limits.check_shape(len(rows), len(columns), limits.WORKBOOK_CELLS)
    return _cells(rows, {c: [columns[c].get(row) for row in rows] for c in sorted(columns)})


def _cells(rows: Sequence[int], columns: Columns) -> pl.DataFrame:
    series = [part for c, values in columns.items() for part in text_column(str(c), values)]
    return pl.DataFrame([pl.Series("row", rows, pl.UInt32), *series])


def overwrite(cells: pl.DataFrame, texts: Sequence[tuple[int, int, str]]) -> pl.DataFrame:
    """`cells` with these texts put in, wherever they lie."""
    if not texts:
        return cells
    patch = sparse(texts)
    names = patch.columns[1:]
    cells = cells.join(patch.rename({n: f"{n}!" for n in names}), "row", "full", coalesce=True)
    merged = (pl.coalesce(pl.col(f"^{name}!$"), pl.col(f"^{name}$")).alias(name) for name in names)
    return cells.with_columns(merged).drop(f"{name}!" for name in names).sort("row")


def sheet_grid(
    cells: pl.DataFrame, formats: pl.DataFrame, merges: list[Merge], epoch_1904: bool = False
) -> Grid:
    """A worksheet's grid. `formats` has the cells whose number format is not General."""
    for (column,), codes in formats.partition_by("column", as_dict=True).items():
        if f"{column}#" in cells.columns:
            cells = _formatted(cells, str(column), codes.unique("row"), epoch_1904)
    return Grid(fill_down(tidy(cells), merges), merges=merges)


def _formatted(cells: pl.DataFrame, name: str, codes: pl.DataFrame, epoch: bool) -> pl.DataFrame:
    mark = f"{name}#"
    part = cells[["row", name, mark]].join(
        codes[["row", "code"]], on="row", how="left", maintain_order="left"
    )
    part = part.with_columns(
        pl.when(pl.col(mark).is_not_null()).then(pl.coalesce("code", mark)).alias(mark)
    )
    kinds = {code: kind_of(code) for code in codes["code"].unique()}
    if special := [code for code, kind in kinds.items() if kind != "number"]:
        pairs = part[[name, mark]].filter(pl.col(mark).is_in(special)).unique()
        texts = pl.Series("text", [stored(t, c, epoch) for t, c in pairs.iter_rows()], pl.String)
        part = part.join(pairs.with_columns(texts), [name, mark], "left", maintain_order="left")
        dates = [code for code in special if kinds[code] == "date"]
        part = part.with_columns(
            pl.coalesce("text", name).alias(name), pl.when(~pl.col(mark).is_in(dates)).then(mark)
        )
    return cells.with_columns(part[name], part[mark])

"""Data frames as grids: the column names are row 1, as they would be in a spreadsheet."""

import hashlib
from typing import Any

import polars as pl

from compliance.readers import limits
from compliance.readers.formats.values import text_columns
from compliance.readers.grid import GENERAL, Grid, tidy
from compliance.readers.limits import Unreadable

_TIME = "%Y-%m-%d %H:%M:%S"


def frame_grid(source: Any) -> Grid:
    if isinstance(source, pl.LazyFrame):
        source = source.collect()
    if hasattr(source, "iloc"):
        names, columns = _from_pandas(source)
    elif isinstance(source, str | bytes | int | float) or source is None:
        raise Unreadable("not_a_frame", kind=type(source).__name__)
    else:
        frame = source if isinstance(source, pl.DataFrame) else pl.DataFrame(source, strict=False)
        limits.check_shape(*frame.shape)
        names = frame.columns
        columns = [p for i, s in enumerate(frame, 1) for p in _as_text(s.alias(str(i)))]
    header = pl.DataFrame({str(index): [name] for index, name in enumerate(names, 1)})
    cells = pl.concat([header, pl.DataFrame(columns)], how="diagonal")
    return Grid(tidy(cells.with_row_index("row", 1)), is_frame=True)


def _from_pandas(source: Any) -> tuple[list[str], list[pl.Series]]:
    """Converts a pandas frame through lists, since any other way needs pyarrow."""
    if any(source.index.names):
        source = source.reset_index()
    limits.check_shape(*source.shape)
    columns = []
    for index in range(source.shape[1]):
        series = source.iloc[:, index]
        gaps = series.isna().tolist()
        values = [None if gap else value for value, gap in zip(series.tolist(), gaps, strict=True)]
        columns += text_columns({index + 1: values})
    return [str(name) for name in source.columns], columns


def _as_text(series: pl.Series) -> list[pl.Series]:
    kind = series.dtype
    if kind.is_float():
        series = series.fill_nan(None)  # numpy and pandas write an empty cell as NaN.
        code = pl.when(series.is_not_null()).then(pl.lit(GENERAL)).alias(f"{series.name}#")
        return [series.cast(pl.String).str.strip_suffix(".0"), pl.select(code).to_series()]
    if kind == pl.Boolean:
        return [series.cast(pl.String).str.to_uppercase()]
    if kind in (pl.Datetime, pl.Date):
        moments = series.cast(pl.Datetime) if kind == pl.Date else series.dt.replace_time_zone(None)
        distinct = moments.drop_nulls().unique()
        texts = distinct.dt.round("1s").dt.to_string(_TIME)
        return [moments.replace_strict(distinct, texts, default=None, return_dtype=pl.String)]
    if kind.is_nested() or kind in (pl.Object, pl.Duration, pl.Binary):
        return text_columns({int(series.name): series.to_list()})
    return [series.cast(pl.String)]


def grid_digest(grid: Grid) -> str:
    digest = hashlib.sha256()
    for part in grid.cells.iter_slices(500_000):
        digest.update(part.write_csv().encode())
    return digest.hexdigest()

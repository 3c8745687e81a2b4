"""Faster forms of `unique`, `drop` and `filter` for small frames.

polars hands these to another thread, and waking it takes longer than the work on a day's rows.
"""

from collections.abc import Container

import polars as pl

_FEW_ROWS = 2000


def distinct(texts: pl.Series) -> list[str]:
    """As `unique`, in order and without the null."""
    few = texts if len(texts) < _FEW_ROWS else texts.unique(maintain_order=True)
    return [text for text in dict.fromkeys(few.to_list()) if text is not None]


def dropped(frame: pl.DataFrame, names: Container[str]) -> pl.DataFrame:
    """As `drop`, whether or not the columns are there."""
    return pl.DataFrame([column for column in frame.get_columns() if column.name not in names])


def kept(frame: pl.DataFrame, condition: pl.Expr) -> pl.DataFrame:
    """As `filter`, but skipping the work where all rows are kept or none."""
    wanted = frame.select_seq(condition).to_series()
    if not wanted.any():
        return frame.clear()
    return frame if wanted.all(ignore_nulls=False) else frame.filter(wanted)

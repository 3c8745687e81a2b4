"""Columns of text, handled one distinct value at a time."""

from collections.abc import Callable
from typing import Any

import polars as pl

INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
_PADDING = rf"^[\s{INVISIBLE}]+|[\s{INVISIBLE}]+$"
_NOTHING = r"(?i)^(?:[-‐‑–—―−－_/／\\]*|n/a|ｎ／ａ|不适用)$"
FORMULA_START = "[=+@\\-\t\r]"


def tidy(text: pl.Expr) -> pl.Expr:
    """Trimmed, without the apostrophe that guards a formula, and null for a dash or a slash."""
    text = text.str.replace_all(_PADDING, "").str.replace(f"^'('*{FORMULA_START})", "${1}")
    return pl.when(~text.str.contains(_NOTHING)).then(text)


class Distinct:
    """The distinct values of a column, tidied, and the way back to its rows."""

    def __init__(self, column: pl.Series) -> None:
        self.written = column.drop_nulls().unique(maintain_order=True)
        self.codes = column.cast(pl.Enum(self.written)).to_physical()
        self.values = pl.select(tidy(pl.lit(self.written))).to_series()

    def spread(self, values: pl.Series) -> pl.Series:
        """One value for each distinct text, as one for each row."""
        return values.gather(self.codes).alias(self.written.name)

    def map(self, read: Callable[[str], Any], dtype: Any) -> pl.Series:
        values = [None if text is None else read(text) for text in self.values]
        return self.spread(pl.Series(values, dtype=dtype))

"""Columns of text, handled one distinct value at a time."""

import re
from collections.abc import Callable
from functools import cached_property
from typing import Any

import polars as pl

INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
_PADDING = rf"^[\s{INVISIBLE}]+|[\s{INVISIBLE}]+$"
_NOTHING = r"(?i)^(?:[-‐‑–—―−－_/／\\]*|n/a|ｎ／ａ|不适用)$"
_LONG = 10_000
FORMULA_START = "[=+@\\-\t\r]"


def tidy(text: pl.Expr) -> pl.Expr:
    """Trimmed, without the apostrophe that guards a formula, and null for a dash or a slash."""
    text = text.str.replace_all(_PADDING, "").str.replace(f"^'('*{FORMULA_START})", "${1}")
    return pl.when(~text.str.contains(_NOTHING)).then(text)


def tidied(text: str) -> str:
    """One cell, trimmed and without the apostrophe that guards a formula."""
    return re.sub(f"^'(?='*{FORMULA_START})", "", text.strip().strip(INVISIBLE).strip())


def is_nothing(text: str) -> bool:
    return bool(re.match(_NOTHING, text))


class Distinct:
    """The distinct values of a column, tidied, and the way back to its rows."""

    def __init__(self, column: pl.Series) -> None:
        stretches = None
        if len(column) > _LONG:  # ids and units come in long stretches, far quicker to compare
            starts = column.ne_missing(column.shift()).scatter(0, True)
            if starts.sum() < len(column) / 4:
                column, stretches = column.filter(starts), starts.cum_sum() - 1
        self.written = column.drop_nulls().unique(maintain_order=True)
        if len(self.written) == len(column):
            codes = pl.int_range(len(column), dtype=pl.UInt32, eager=True)
        else:
            codes = column.cast(pl.Enum(self.written)).to_physical()
        self.codes = codes if stretches is None else codes.gather(stretches)

    @cached_property
    def values(self) -> pl.Series:
        if self.written.is_empty():
            return self.written
        return self.written.to_frame().select(tidy(pl.first())).to_series()

    def spread(self, values: pl.Series) -> pl.Series:
        """One value for each distinct text, as one for each row."""
        return values.gather(self.codes).alias(self.written.name)

    def map(self, read: Callable[[str], Any], dtype: Any) -> pl.Series:
        values = [None if text is None else read(text) for text in self.values]
        return self.spread(pl.Series(values, dtype=dtype))

"""Columns of text, handled one distinct value at a time."""

import re
import unicodedata
from collections.abc import Callable
from functools import cached_property
from typing import Any

import polars as pl

INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
_PADDING = rf"^[\s{INVISIBLE}]+|[\s{INVISIBLE}]+$"
_BLANKS = INVISIBLE + "".join(filter(str.isspace, map(chr, range(0x3001))))
_NOTHING = re.compile(r"(?i)^(?:[-‐‑–—―−－_/／\\]*|n/a|ｎ／ａ|不适用)$")
_LONG = 10_000
_SHORT = 3_000
"""Up to here, a dict numbers the texts in less time than polars needs to plan it."""
FORMULA_START = "[=+@\\-\t\r]"
_GUARDED = re.compile(f"'+{FORMULA_START}")


def tidy(text: pl.Expr) -> pl.Expr:
    """Trimmed, without the apostrophe that guards a formula, and null for a dash or a slash."""
    text = text.str.replace_all(_PADDING, "").str.replace(f"^'('*{FORMULA_START})", "${1}")
    return pl.when(~text.str.contains(_NOTHING.pattern)).then(text)


def tidied(text: str) -> str:
    """One cell, trimmed and without the apostrophe that guards a formula."""
    text = unicodedata.normalize("NFC", text.strip(_BLANKS))
    return text[1:] if _GUARDED.match(text) else text


def is_nothing(text: str) -> bool:
    return bool(_NOTHING.match(text))


class Distinct:
    """A column's distinct values, tidied, so that each is read once and then spread to its rows."""

    def __init__(self, column: pl.Series) -> None:
        stretches = None
        if len(column) > _LONG:  # Ids and units repeat down many rows, so repeats are skipped.
            starts = column.ne_missing(column.shift()).scatter(0, True)
            if starts.sum() < len(column) / 4:
                column, stretches = column.filter(starts), starts.cum_sum() - 1
        if len(column) <= _SHORT:
            cells = column.to_list()
            numbers = {
                text: n for n, text in enumerate(t for t in dict.fromkeys(cells) if t is not None)
            }
            self.written = pl.Series(column.name, list(numbers), pl.String)
            codes = pl.Series(column.name, list(map(numbers.get, cells)), pl.get_index_type())
        else:
            self.written = column.drop_nulls().unique(maintain_order=True)
            codes = column.cast(pl.Enum(self.written)).to_physical()
        self.codes = codes if stretches is None else codes.gather(stretches)

    @cached_property
    def values(self) -> pl.Series:
        return pl.Series(self.written.name, self.texts, pl.String)

    @cached_property
    def texts(self) -> list[str | None]:
        return [None if is_nothing(text) else text for text in map(tidied, self.written.to_list())]

    def spread(self, values: pl.Series) -> pl.Series:
        """Turn one value for each distinct text into one for each row."""
        return values[self.codes].alias(self.written.name)

    def map(self, read: Callable[[str], Any], dtype: Any) -> pl.Series:
        values = [None if text is None else read(text) for text in self.texts]
        return self.spread(pl.Series(values, dtype=dtype))

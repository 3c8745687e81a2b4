"""A temperature or a pH that is given in words, as a range or as a bound."""

import re
import unicodedata

import polars as pl

from compliance.readers.block import Block, TableName
from compliance.tables.definitions import Column
from compliance.tables.source import Source
from compliance.tables.spelling import UNREADABLE, cell_words
from compliance.tables.stated import read_range
from compliance.tables.text import Distinct

OPEN_GAP = 1e-6
"""The span of `<2` stops this short of 2, which is finer than any reading."""

Reading = tuple[float | None, float | None, float | None]
"""One value, or else the two ends of a span, of which one may be missing."""

_UNREAD: Reading = UNREADABLE, None, None
_LONGEST = 60
_NUMBER = re.compile(r"[-+]?\d+(?:\.\d+)?")


def with_vague_cells(
    source: Source, table: TableName, text: pl.DataFrame, frame: pl.DataFrame, column: Column
) -> pl.DataFrame:
    """Where `column` is no number, a span leaves it null and fills `_from` and `_to` beside it."""
    name = column.name
    if not frame[name].is_nan().any():
        return frame

    def has_usual_unit(block: Block) -> bool:
        return not _without_unit(block.units.get(name) or "", column)

    is_vague = pl.col(name).is_nan() & source.each(table, has_usual_unit, pl.Boolean)
    read = pl.lit(
        Distinct(text[name]).map(lambda cell: read_vague(cell, column), pl.List(pl.Float64))
    )
    return frame.with_columns(
        pl.when(is_vague).then(read.list.get(0)).otherwise(name).alias(name),
        pl.when(is_vague).then(read.list.get(1)).alias(f"{name}_from"),
        pl.when(is_vague).then(read.list.get(2)).alias(f"{name}_to"),
    )


def _without_unit(text: str, column: Column) -> str:
    bare = _closed_up(unicodedata.normalize("NFKC", text).lower().replace("−", "-"))
    return _closed_up(re.sub(cell_words()["vague"][column.name]["unit"], " ", bare))


def _closed_up(text: str) -> str:
    """A space stays between two figures, or `2.5 15` would be 2.515."""
    return re.sub(r"(?<![\d.]) | (?![\d.])", "", " ".join(text.split()))


def read_vague(text: str, column: Column) -> Reading:
    if len(text) > _LONGEST:
        return _UNREAD
    words = cell_words()["vague"][column.name]
    named, bare = words.get("named", {}), _without_unit(text, column)
    for name in named:  # The figure of 室温（25℃） says more than its word.
        bare = re.sub(rf"^(?:{name})\((?=[^)]*\d)", "", bare)
    bare = re.sub(words.get("other_clause", "^$"), " ", bare)
    worded, bare = bare, re.sub(rf"{words['beside']}|[(),、;:]", " ", bare).strip()
    alone = [span for name, span in words.get("alone", {}).items() if re.search(name, worded)]
    if not bare and len(alone) == 1:
        return None, alone[0][0], alone[0][1]
    for name, (low, high) in named.items():
        if re.fullmatch(name, bare):
            return None, low, high
    if _NUMBER.fullmatch(bare):
        return float(bare), None, None
    span = cell_words()["span"]
    bare = re.sub(f" +(?={span['after']})", "", bare)
    is_span = re.fullmatch(f"(?:{span['parts']})+(?:{span['after']})?", bare)
    low, high = read_range(bare) if is_span else (None, None)
    if low is None and high is None:
        return _UNREAD
    gap = OPEN_GAP if None in (low, high) and re.match(span["open"], bare) else 0
    return None, None if low is None else low + gap, None if high is None else high - gap

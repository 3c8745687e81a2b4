"""Reads ranges and bounds: a laboratory's control limits and verdicts, temperatures and pH."""

import re
import unicodedata

import polars as pl

from compliance.readers.block import Block, TableName
from compliance.tables.definitions import Column, word_for
from compliance.tables.number_cells import UNREADABLE, cell_words
from compliance.tables.source import Source
from compliance.tables.text import Distinct

Range = tuple[float | None, float | None]
_LONGEST = 60
_NUMBER = r"(\d+(?:\.\d+)?)"
_SIGNED = r"([-+]?\d+(?:\.\d+)?)"
_AT_MOST = "<=?|≤|≦|不大于|不超过|不高于|小于等于|小于|低于"
_AT_LEAST = ">=?|≥|≧|不小于|不低于|大于等于|大于|高于"
# A range may name its quantity first, as in RSD≤20 % and r²≥0.99, and its unit last.
_LABEL, _UNIT = (
    r"(?:[^\d<>≤≥≦≧±+\-不小大低高]+2?(?=[<>≤≥≦≧:=]):?|[^\d<>≤≥≦≧±+\-不小大低高]*)",
    r"\D*3?\)?",
)

OPEN_GAP = 1e-6
"""The span of `<2` stops this short of 2, which is finer than any reading."""

ValueOrSpan = tuple[float | None, float | None, float | None]
"""One value, or else the two ends of a span, of which one may be missing."""

_UNREAD: ValueOrSpan = UNREADABLE, None, None


def read_range(text: str) -> Range:
    """The two ends of `70~130`, `±20`, `100±20`, `≤25` or `≥0.990`. Other text gives no ends."""
    bare = re.sub(r"[\s%]", "", unicodedata.normalize("NFKC", text[:_LONGEST]))
    bare = bare.replace("−", "-").replace("+/-", "±")

    def numbers(pattern: str) -> list[float]:
        match = re.fullmatch(f"{_LABEL}(?:{pattern}){_UNIT}", bare)
        return [float(number or 0) for number in match.groups()] if match else []

    if re.search("检出限|下限|倍|[mM][dD][lL]|[lL][oO][dqDQ]|RL", bare):
        return None, None
    if found := numbers(f"(?:{_AT_MOST})?{_NUMBER}?±{_NUMBER}"):
        return round(found[0] - found[1], 12), round(found[0] + found[1], 12)
    if found := numbers(f"{_SIGNED}(?:[~〜∼\\-–—―至到]{{1,2}}?|to){_SIGNED}"):
        return (found[0], found[1]) if found[0] <= found[1] else (None, None)
    if found := numbers(f"(?:{_AT_MOST}){_SIGNED}") or numbers(f"{_SIGNED}以[内下]"):
        return None, found[0]
    if found := numbers(f"(?:{_AT_LEAST}){_SIGNED}") or numbers(f"{_SIGNED}以上"):
        return found[0], None
    return None, None


def _passed(text: str) -> bool | None:
    word = word_for("verdict", text)
    return None if word is None else word == "pass"


def with_stated(frame: pl.DataFrame) -> pl.DataFrame:
    """Add `control_low`, `control_high` and `stated_pass`, read from `control` and `verdict`."""
    if "control" in frame:
        control = Distinct(frame["control"])
        ranges = [read_range(text) for text in control.written]
        frame = frame.with_columns(
            control.spread(pl.Series([ends[end] for ends in ranges], dtype=pl.Float64)).alias(name)
            for end, name in enumerate(("control_low", "control_high"))
        )
    if "verdict" in frame:
        frame = frame.with_columns(stated_pass=Distinct(frame["verdict"]).map(_passed, pl.Boolean))
    return frame


def with_vague_cells(
    source: Source, table: TableName, text: pl.DataFrame, frame: pl.DataFrame, column: Column
) -> pl.DataFrame:
    """Read a temperature or pH such as `2~8`, `<2` or 室温 into `_from` and `_to` columns."""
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
    """Remove spaces, except between two figures, where `2.5 15` would become 2.515."""
    return re.sub(r"(?<![\d.]) | (?![\d.])", "", " ".join(text.split()))


def read_vague(text: str, column: Column) -> ValueOrSpan:
    if len(text) > _LONGEST:
        return _UNREAD
    words = cell_words()["vague"][column.name]
    named, bare = words.get("named", {}), _without_unit(text, column)
    for name in named:  # In 室温（25℃）, the figure is used and the word is dropped.
        bare = re.sub(rf"^(?:{name})\((?=[^)]*\d)", "", bare)
    bare = re.sub(words.get("other_clause", "^$"), " ", bare)
    worded, bare = bare, re.sub(rf"{words['beside']}|[(),、;:]", " ", bare).strip()
    alone = [span for name, span in words.get("alone", {}).items() if re.search(name, worded)]
    if not bare and len(alone) == 1:
        return None, alone[0][0], alone[0][1]
    for name, (low, high) in named.items():
        if re.fullmatch(name, bare):
            return None, low, high
    if re.fullmatch(_SIGNED, bare):
        return float(bare), None, None
    span = cell_words()["span"]
    bare = re.sub(f" +(?={span['after']})", "", bare)
    is_span = re.fullmatch(f"(?:{span['parts']})+(?:{span['after']})?", bare)
    low, high = read_range(bare) if is_span else (None, None)
    if low is None and high is None:
        return _UNREAD
    gap = OPEN_GAP if None in (low, high) and re.match(span["open"], bare) else 0
    return None, None if low is None else low + gap, None if high is None else high - gap

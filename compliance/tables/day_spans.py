"""A report's one span of days for all its samples, such as 2025.06.10~06.12, as its two ends."""

import re
from datetime import date

import polars as pl

from compliance.readers.block import SEVERAL_DAYS
from compliance.tables.addresses import SPAN_ENDS
from compliance.tables.text import Distinct

_FIRST_DAY = re.compile(r"(\d{4})\D(\d\d?)\D(\d\d?)(.*)")
_BETWEEN_DAYS = re.compile(r"[~～〜–—至到、,，;；]|to")


def with_span_ends(text: pl.DataFrame) -> pl.DataFrame:
    """The cell itself is left empty, since no one of its days is the run's."""
    for name, ends in SPAN_ENDS.items():
        if name in text and (is_span := text[name].str.contains(SEVERAL_DAYS)).any():
            spans = Distinct(text[name].set(~is_span.fill_null(False), None))
            days = spans.map(_first_and_last, pl.List(pl.String))
            text = text.with_columns(
                pl.when(days.is_null()).then(name).alias(name),
                *(
                    pl.coalesce(pl.col(f"^{end}$"), days.list.get(place)).alias(end)
                    for place, end in enumerate(ends)
                ),
            )
    return text


def _first_and_last(span: str) -> list[str] | None:
    """A later day may leave out the year and the month of the one before it."""
    first = _FIRST_DAY.match(span)
    if not first:
        return None
    days = [[int(part) for part in first.groups()[:3]]]
    for later in _BETWEEN_DAYS.split(first[4]):
        if parts := [int(part) for part in re.findall(r"\d+", later)]:
            days.append(days[-1][: max(3 - len(parts), 0)] + parts)
    try:
        dates = [date(*day) for day in days]
    except (TypeError, ValueError, OverflowError):
        return None
    return [str(dates[0]), str(dates[-1])] if dates == sorted(dates) else None

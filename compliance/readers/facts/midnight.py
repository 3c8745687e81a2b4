"""A sequence that runs past midnight, in a record that gives only the day on which it began."""

import re
from datetime import date, timedelta
from itertools import pairwise

import polars as pl

LONGEST_DAY = 18
"""Times that are this many hours apart may lie on the two sides of a midnight."""

_MOMENT = re.compile(
    r"(?P<day>(\d{4})\s*[-/.年]\s*(\d\d?)\s*[-/.月]\s*(\d\d?)日?) "
    r"(?P<time>(?P<hour>\d\d?)\s*[:：时]\s*(?P<minute>\d\d?)?[\d:：分秒.\s]*)"
)


def past_midnight(moments: pl.Series) -> dict[str, str]:
    """The moments that belong to the next day, each with its corrected text.

    `2025-03-10 00:10` after `2025-03-10 23:40` becomes `2025-03-11 00:10`. Nothing changes where
    the record has several dates, since it then says itself when the day changed.
    """
    written = moments.drop_nulls().unique(maintain_order=True)
    if written.str.extract(r"^(\S+)").n_unique() != 1:
        return {}
    # A spreadsheet's bare date reads as 00:00:00, which is no time of day.
    matches = filter(None, map(_MOMENT.fullmatch, written))
    found = [each for each in matches if each["time"] != "00:00:00"]
    hours = [int(each["hour"]) + int(each["minute"] or 0) / 60 for each in found]
    if (start := _start_of_night(hours)) is None:
        return {}
    try:
        next_day = date(*map(int, found[0].group(2, 3, 4))) + timedelta(days=1)
    except (ValueError, OverflowError):
        return {}
    return {
        each[0]: f"{next_day} {each['time']}"
        for each, hour in zip(found, hours, strict=True)
        if hour < start
    }


def _start_of_night(hours: list[float]) -> float | None:
    """The hour at which a sequence began, if it went on past midnight."""
    if not hours or max(hours) - min(hours) < LONGEST_DAY or hours[0] == min(hours):
        return None
    steps_back = sum(later < earlier for earlier, later in pairwise(hours))
    if steps_back == 1 and hours[-1] < hours[0]:
        return hours[0]
    # The rows are not in the order of injection, so the sequence began after its longest pause.
    pause, start = max((later - earlier, later) for earlier, later in pairwise(sorted(hours)))
    across_midnight = 24 - max(hours) + min(hours)
    return start if pause > across_midnight and hours[0] >= start else None

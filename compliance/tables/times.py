"""Reads dates and times.

polars casts ISO text. Other text is split into a day and a time of day, and each distinct one is
read once.
"""

import re
from collections import defaultdict
from datetime import date, datetime, timedelta

import polars as pl

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import SEVERAL_DAYS
from compliance.tables.addresses import SPAN_ENDS
from compliance.tables.model import TIME
from compliance.tables.source import Source
from compliance.tables.text import Distinct, tidy

_EXCEL_EPOCH = datetime(1899, 12, 30)
_CELL = pl.col("cell")
_ONE_BATCH = timedelta(days=150)
_YEARS_APART = timedelta(days=330)

_FIRST_DAY = re.compile(r"(\d{4})\D(\d\d?)\D(\d\d?)(.*)")
_BETWEEN_DAYS = re.compile(r"[~～〜–—至到、,，;；]|to")

_YEARS = range(1980, 2100)
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = re.compile(rf"({'|'.join(_MONTHS)})(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?")
_FILLER = re.compile(
    r"\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?:星期|周)[一二三四五六日天]|(?<=\d)(?:st|nd|rd|th|t)\b"
    r"|\bat\b|[-–/.,\s年月日号()]"
)
_HALF = r"上午|下午|凌晨|早上|中午|晚上|[ap]\.?m\.?"
_CLOCK = (
    rf"(?:(?:{_HALF})\s*)?\d{{1,2}}\s*(?::\d{{1,2}}(?::\d{{1,2}}(?:[.,]\d+)?)?"
    rf"|[时点](?:\d{{1,2}}分?(?:\d{{1,2}}秒)?)?)(?:\s*(?:{_HALF}))?"
    r"(?:\s*(?:z|(?:utc|gmt)?\s*[-+]\d{1,2}(?::?\d\d)?|utc|gmt))?"
)
_ZONE = re.compile(r"(?:z|utc|gmt|([-+])(\d{1,2}?):?(\d\d)?)$")


def read_times(source: Source, text: pl.DataFrame, names: list[str]) -> list[pl.Series]:
    """Read all time columns together, since a date in one may settle the order in another."""
    cells = text.unpivot(names, index=["src", "block"], variable_name="column", value_name="cell")
    iso = _CELL.str.replace("T", " ", literal=True).str.to_datetime(
        "%Y-%m-%d %H:%M:%S", time_unit="us", strict=False
    )
    cells = cells.with_columns(time=iso).with_columns(time=_plausible(pl.col("time")))
    times = cells["time"]
    odd = cells.with_row_index().filter(pl.col("time").is_null() & _CELL.is_not_null())
    if odd.height:
        odd = _spelled(source, odd, times)
        times = times.scatter(odd["index"], odd["time"])
        bad = odd.filter(pl.col("time").is_null())
        for name in names if bad.height else ():
            rows = bad.filter(column=name).with_columns(span=_CELL.str.contains(SEVERAL_DAYS))
            source.note(rows.filter("span"), name, "tables.several_days")
            rows = rows.filter(~pl.col("span"))
            source.refuse(rows.filter(~pl.col("unsure")), name, "tables.not_a_time")
            source.refuse(rows.filter("unsure"), name, "tables.ambiguous_date")
    return [times.slice(n * text.height, text.height).alias(name) for n, name in enumerate(names)]


def _plausible(time: pl.Expr) -> pl.Expr:
    return pl.when(time.dt.year().is_between(_YEARS[0], _YEARS[-1])).then(time)


def _spelled(source: Source, cells: pl.DataFrame, known: pl.Series) -> pl.DataFrame:
    even = (
        _CELL.str.normalize("NFKC")
        .str.to_lowercase()
        .str.replace(r"^(\d{4})(\d\d)(\d\d)(?:\.0)?($|[t\s_]|\d{4}$|\d{6}$)", "$1-$2-$3 $4")
        .str.replace(r"(-\d\d)[t\s_]+(\d\d)(\d\d)(\d\d)?(z?)$", "$1 $2:$3:0$4$5")
        .str.replace(r":0(\d\d)(z?)$", ":$1$2")
    )
    cells = (
        cells.with_columns(cell=tidy(_CELL))
        .drop_nulls("cell")
        .with_columns(cell=even)
        .with_columns(
            clock=_CELL.str.extract(f"({_CLOCK})"),
            day=_CELL.str.replace(_CLOCK, " "),
            serial=_CELL.str.extract(r"^(\d{5}(?:[.,]\d+)?)$")
            .str.replace(",", ".")
            .cast(pl.Float64, strict=False),
        )
    )
    clocks = Distinct(cells["clock"])
    read = [_read_clock(text) for text in clocks.written]
    cells = cells.with_columns(
        seconds=clocks.spread(pl.Series([seconds for seconds, _ in read], dtype=pl.Int64)),
        offset=clocks.spread(pl.Series([offset for _, offset in read], dtype=pl.Int64)),
    )
    written = cells.filter(pl.col("serial").is_null()).select("block", "day")
    days = _days(source, written.unique(maintain_order=True), known)
    seconds = pl.when(pl.col("clock").is_null()).then(0).otherwise("seconds")
    spelled = pl.col("date").cast(TIME) + pl.duration(seconds=seconds + _to_one_zone(source, cells))
    serial = pl.duration(seconds=(pl.col("serial") * 86400).round().cast(pl.Int64)) + _EXCEL_EPOCH
    return cells.join(days, on=["block", "day"], how="left", maintain_order="left").with_columns(
        time=pl.coalesce(spelled, _plausible(serial)).cast(TIME),
        unsure=pl.col("unsure").fill_null(False),
    )


def _to_one_zone(source: Source, cells: pl.DataFrame) -> pl.Expr:
    """The seconds to add to each time so that all are in one zone, where their zones differ."""
    offsets = cells["offset"].drop_nulls()
    if offsets.n_unique() < 2:
        return pl.lit(0)
    usual: int = offsets.mode().sort()[-1]
    source.notes.append(Remark(Message("tables.zones", hours=f"{usual / 3600:+g}")))
    return (usual - pl.col("offset")).fill_null(0)


def _days(source: Source, days: pl.DataFrame, known: pl.Series) -> pl.DataFrame:
    readings = {text: read_day(text) for text in days["day"].unique()}
    orders: dict[int, set[str]] = defaultdict(lambda: {"dmy", "mdy", "ymd"})
    for block, text in days.iter_rows():
        if readings[text] and "any" not in readings[text]:
            orders[block] &= readings[text].keys()
    certain = {found["any"] for found in readings.values() if "any" in found}
    certain |= set(known.drop_nulls().dt.date().unique())
    for block, possible in orders.items():
        if "ymd" in possible and len(possible) > 1 and not source.blocks[block].date_order:
            own = {text: readings[text] for text in days.filter(block=block)["day"]}
            _settle_year(source, possible, own, certain)
    rows = []
    for block, text in days.iter_rows():
        given = source.blocks[block].date_order
        possible = {"any", given} if given else {"any", *(orders[block] or readings[text])}
        dates: set[date] = {day for order, day in readings[text].items() if order in possible}
        rows.append((block, text, min(dates) if len(dates) == 1 else None, len(dates) > 1))
    schema = {"block": pl.UInt32, "day": pl.String, "date": pl.Date, "unsure": pl.Boolean}
    return pl.DataFrame(rows, schema=pl.Schema(schema), orient="row")


def _settle_year(
    source: Source, orders: set[str], readings: dict[str, dict[str, date]], certain: set[date]
) -> None:
    """Remove the orders that would put one batch's days years apart.

    For example, 25/03/10 and 25/03/11 are two days of 2025, not days of 2010 and 2011.
    """

    def span(order: str) -> timedelta:
        days = certain | {found[order] for found in readings.values() if order in found}
        return max(days) - min(days)

    if min(map(span, orders)) > _ONE_BATCH:
        return
    orders -= {order for order in orders if span(order) > _YEARS_APART}
    if len(orders) == 1:
        text, found = next(item for item in readings.items() if orders & item[1].keys())
        note = Message("tables.year_place", text=text.strip(), date=found[min(orders)].isoformat())
        source.notes.append(Remark(note))


def with_span_ends(text: pl.DataFrame) -> pl.DataFrame:
    """Move a span of days, such as 2025.06.10~06.12, into the two columns for its ends.

    The time itself is left empty, because it is not known on which of the days the run fell.
    """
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
    """The ends of a span of days. A later day may leave out the year and the month."""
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


def read_day(text: str) -> dict[str, date]:
    """The date that `text` gives under each possible order: `dmy`, `mdy` or `ymd`.

    Text that shows its own order, such as 2025-03-10 or 10 Mar 2025, gives the one key `any`.
    """
    month = _MONTH.search(text)
    parts = _FILLER.sub(" ", _MONTH.sub(" ", text, count=1)).split()
    if len(parts) != (2 if month else 3) or not all(re.fullmatch(r"[0-9]{1,4}", p) for p in parts):
        return {}
    if month:
        day, year = reversed(parts) if len(parts[0]) == 4 else parts
        orders = {"any": (year, str(_MONTHS.index(month[1]) + 1), day)}
    else:
        a, b, c = parts
        if len(a) == 4 or "年" in text:
            orders = {"any": (a, b, c)}
        else:
            orders = {"dmy": (c, b, a), "mdy": (c, a, b), "ymd": (a, b, c)}
    return {order: found for order, ymd in orders.items() if (found := _date(*ymd))}


def _date(year: str, month: str, day: str) -> date | None:
    number = int(year) + (2000 if len(year) == 2 else 0)
    try:
        return date(number, int(month), int(day)) if number in _YEARS else None
    except ValueError:
        return None


def _read_clock(text: str) -> tuple[int | None, int | None]:
    """Seconds since midnight (None if there is no such time), and the zone's offset in seconds."""
    offset = None
    if zone := _ZONE.search(text):
        offset = int(zone[2] or 0) * 3600 + int(zone[3] or 0) * 60
        offset, text = -offset if zone[1] == "-" else offset, text[: zone.start()]
    hour, minute, second = [*map(int, re.findall(r"\d+", text)), 0, 0, 0][:3]
    if re.search(r"下午|晚上|p\.?m", text) or ("中午" in text and hour < 3):
        hour += 12 if hour < 12 else 0
    elif re.search(r"上午|凌晨|早上|a\.?m", text):
        if hour > 12:
            return None, None
        hour %= 12
    seconds = hour * 3600 + minute * 60 + second
    return (seconds, offset) if minute < 60 and second < 60 and seconds <= 86400 else (None, None)

"""The spellings of one day and of one time of day."""

import re
from datetime import date

YEARS = range(1980, 2100)
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = re.compile(rf"({'|'.join(_MONTHS)})(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?")
_FILLER = re.compile(
    r"\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?:星期|周)[一二三四五六日天]|(?<=\d)(?:st|nd|rd|th|t)\b"
    r"|\bat\b|[-–/.,\s年月日号()]"
)
_HALF = r"上午|下午|凌晨|早上|中午|晚上|[ap]\.?m\.?"
CLOCK = (
    rf"(?:(?:{_HALF})\s*)?\d{{1,2}}\s*(?::\d{{1,2}}(?::\d{{1,2}}(?:[.,]\d+)?)?"
    rf"|[时点](?:\d{{1,2}}分?(?:\d{{1,2}}秒)?)?)(?:\s*(?:{_HALF}))?"
    r"(?:\s*(?:z|(?:utc|gmt)?\s*[-+]\d{1,2}(?::?\d\d)?|utc|gmt))?"
)
_ZONE = re.compile(r"(?:z|utc|gmt|([-+])(\d{1,2}?):?(\d\d)?)$")


def read_day(text: str) -> dict[str, date]:
    """Each order of day, month and year in which `text` is a date; `any` if it shows its own."""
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
        return date(number, int(month), int(day)) if number in YEARS else None
    except ValueError:
        return None


def read_clock(text: str) -> tuple[int | None, int | None]:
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

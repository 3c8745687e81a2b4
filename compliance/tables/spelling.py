"""What one cell of a number column says, once its separators are settled."""

import math
import re
import unicodedata
from typing import NamedTuple

from compliance.chemistry import units
from compliance.tables.definitions import Column

# In a typed column these two stand for what no number can say. Real infinities are refused.
NON_DETECT = -math.inf
UNREADABLE = math.nan

_POWER = re.compile(r"10\s*([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
_DIGITS = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)"
_NUMBER = re.compile(
    rf"([-+]?{_DIGITS})(?:(?:e|\s*[x×*·✕]\s*10\s*(?:\^|\*\*|(?=-)))\s*\(?([-+]?[0-9]{{1,3}})\)?)?"
    r"\s*(.*)",
    re.IGNORECASE,
)
_AMOUNT = r"[0-9.][0-9.,]*(?:(?:e|[x×*]10\^?)[-+]?[0-9]+)?"
_LIMIT = r"(?:m?dl|l?lo[dqr]|m?rl|p?ql|(?:方法|最低)?(?:检出|检测|定量)限|测定下限)"
_UNIT = r"(?:[a-zμ]{1,4}/[a-z]{1,3}3?|pp[bmt]v?)?"
_BELOW = rf"(?:<=?|≤|低于|小于|below|lessthan)(?:{_LIMIT}|{_AMOUNT}{_UNIT})"
_WORD = (
    r"n[./]?d\.?d?|bdl|bql|bl[dq]|blo[dq]|u|未检出|未检到|未测出|未检测到|未检测出|未发现|无峰"
    r"|not(?:detected|found|identified)|non-?detect(?:ed)?|undetected|nopeak|belowdetection(?:limit)?"
)
_NON_DETECT = re.compile(
    rf"(?:{_WORD}|{_BELOW})(?:[,:]?\(?(?:{_BELOW}|{_WORD}|(?:{_LIMIT}[=:]?)?{_AMOUNT}{_UNIT})\)?)?"
    rf"|{_AMOUNT}(?:l|u|uj|nd|\((?:l|u|nd)\))"
)
_UNQUANTIFIED = re.compile(r"(?:below|above)cal\.?|nocalib\.?")
_EMPTY = ("na", "n.a.", "n.a", "null")


class Number(NamedTuple):
    value: float | None
    plain: str | None = None
    """The number alone, with the digits shown: `1.23e3`."""
    unit: str | None = None
    note: str | None = None


def read_number(text: str, column: Column) -> Number:
    text = unicodedata.normalize("NFKC", _POWER.sub(r"10^\1", text)).replace("−", "-").strip()
    bare = re.sub(r"\s", "", text).lower().replace("〈", "<").replace("‹", "<")
    if bare in _EMPTY:
        return Number(None)
    if column.non_detect and _NON_DETECT.fullmatch(bare):
        return Number({"keep": NON_DETECT, "zero": 0.0, "empty": None}[column.non_detect])
    if column.name == "measured" and _UNQUANTIFIED.fullmatch(bare):
        return Number(None, note=text)
    if column.name == "dilution":
        text = re.sub(r"^[x×]|[x×倍]$", "", bare)
    if not (match := _NUMBER.fullmatch(text.removeprefix("'"))):
        return Number(UNREADABLE)
    plain = f"{match[1]}e{match[2]}" if match[2] else match[1]
    if not math.isfinite(value := float(plain)):
        return Number(UNREADABLE)
    if not match[3] or (match[3] == "%" and column.percent):
        return Number(value, plain)
    return _with_unit(value, plain, match[3].strip("() "), column)


def _with_unit(value: float, plain: str, unit: str, column: Column) -> Number:
    if not units.is_unit(unit):
        return Number(UNREADABLE)
    if column.type == "concentration" and (unit == "%" or units.medium_of(unit)):
        return Number(value, plain, unit)
    if column.unit:
        try:
            return Number(float(f"{units.conversion(unit, column.unit)(value):.13g}"), plain, unit)
        except units.UnitError:
            pass
    return Number(UNREADABLE)

"""Reads one cell of a number column, such as `1.2×10³`, `<0.5`, `0.3L` or `12 J`.

`separators` has already turned decimal commas into points.
"""

import math
import re
import unicodedata
from functools import cache
from typing import Any, Literal, NamedTuple

from compliance.chemistry import units
from compliance.chemistry.names import compact
from compliance.common.resources import SCHEMAS, shipped_yaml
from compliance.tables.definitions import Column
from compliance.tables.text import is_nothing

# A typed column marks these two cases with special floats. An infinity in the input is refused.
NON_DETECT = -math.inf
UNREADABLE = math.nan

_LONGEST = 100
_POWER = re.compile(r"(?<![0-9.])10\s*([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
_FOOTNOTE = re.compile(r"[0-9.][⁰¹²³⁴⁵⁶⁷⁸⁹]")
_NUMBER = re.compile(
    r"([-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+))"
    r"(?:(?:e|\s*[x×*·✕]\s*10\s*(?:\^|\*\*|(?=-)))\s*\(?([-+]?[0-9]{1,3})\)?)?\s*(.*)",
    re.IGNORECASE,
)
_AMOUNT = (
    r"[0-9.][0-9.,]*(?:(?:e|[x×*]10\^?)[-+]?[0-9]+)?(?:[a-zμ]{1,4}/[a-z]{1,3}3?|pp[bmt]v?|[nμu]g)?"
)
Side = Literal["below", "above"]


class Number(NamedTuple):
    value: float | None
    plain: str | None = None
    """The number alone, or a non-detect's limit, with the digits shown: `1.23e3`."""
    unit: str | None = None
    note: str | None = None
    limit: float | None = None
    over: bool | None = None
    flag: str | None = None


@cache
def cell_words() -> Any:
    return shipped_yaml(SCHEMAS / "cells.yaml")


@cache
def _pattern(name: str) -> re.Pattern[str]:
    words, qualifiers = cell_words(), cell_words()["qualifiers"]
    named = f"(?:{words['detection_limit']}|{words['quantitation_limit']})"
    below = f"(?:{words['below']})(?:{named}|{_AMOUNT})"
    said = f"{words['not_detected']}|{below}"
    marks = f"[{re.escape(qualifiers['marks'])}]"
    letters = f"(?:[{qualifiers['letters']}][,;/ ]{{0,2}}){{1,3}}"
    composed = {
        "non_detect": rf"(?:{said})(?:[,:]?\(?(?:{said}|(?:{named}[=:]?)?{_AMOUNT})\)?)?"
        rf"|{_AMOUNT}\(?(?:{words['after_limit']})\)?",
        "letters": f"{marks}*{letters}{marks}*",
        "qualified": rf"(.*?[0-9.%⁰¹²³⁴⁵⁶⁷⁸⁹]|.*?\S(?= ))\s*"
        rf"[(\[]?((?:{letters}|{qualifiers['others']}){marks}*|{marks}+)[)\]]?",
        "above": f"(?:{words['above']})(.+)",
        "amount": _AMOUNT,
    }
    return re.compile(composed.get(name) or words[name], re.IGNORECASE)


def _bare(text: str) -> str:
    return compact(text).translate(str.maketrans("〈‹〉›≦≧", "<<>>≤≥"))


def side_of(flag: str) -> Side | None:
    """Whether a qualifier makes its number a limit that the true value lies below or above."""
    bare, qualifiers = _bare(flag[:_LONGEST]), cell_words()["qualifiers"]
    letters = bare if _pattern("letters").fullmatch(bare) else ""
    below = ("below", "after_limit", "non_detect")
    if qualifiers["not_detected"] in letters or any(_pattern(p).fullmatch(bare) for p in below):
        # In a column of remarks, n.a. and a row of dashes only fill the cell.
        return None if is_nothing(bare) or bare.startswith("n.a") else "below"
    above = re.fullmatch(cell_words()["above"], bare) or _pattern("over_range").fullmatch(bare)
    return "above" if above or qualifiers["over_range"] in letters else None


def read_number(text: str, column: Column) -> Number:
    if len(text) > _LONGEST:
        return Number(None if is_nothing(text) else UNREADABLE)
    text = re.sub(r"^(?=10\^)", "1×", _POWER.sub(r"10^\1", text))
    if _FOOTNOTE.search(text):
        return Number(UNREADABLE)
    text = unicodedata.normalize("NFKC", text).replace("−", "-").strip()
    if text.startswith("≈"):  # An approximate value's digits are not judged.
        return _number(text[1:].strip(), column)._replace(plain=None)
    bare = _bare(text)
    if column.non_detect and _pattern("non_detect").fullmatch(bare):
        return _non_detect(text, bare, column)
    if is_nothing(text) or _pattern("nothing").fullmatch(bare.replace(".", "")):
        return Number(None)
    if column.digits:  # As in r=0.999 5, whose decimals are grouped.
        text = re.sub(r"(?i)^[a-z%]{1,4}(?:\^?2)?\s*=\s*|(?<=\.\d{3}) (?=\d{1,3}$)", "", text)
    if column.name == "dilution":
        text = re.sub(r"^[x×]|[x×倍]$", "", bare)
    if column.vague:  # Drop a remark, as in 6.5(未加酸), so that the value is still judged.
        text = re.sub(r"(?<=.)\s*\([一-龥]{2,}\)(?<![上下内]\))$", "", text)
    number = _number(text.removeprefix("'"), column)
    if number.value == number.value or not column.digits:
        return number
    return _qualified(text, bare, column)


def _non_detect(text: str, bare: str, column: Column) -> Number:
    if column.non_detect != "keep":
        return Number(0.0 if column.non_detect == "zero" else None)
    if amount := _pattern("amount").search(re.sub(r"(?<=[a-z])\.|l\)?$(?<!/l)(?<!/ml)", "", bare)):
        return _as_limit(_number(amount[0], column))
    # `<LOQ` is not the same as ND, so its words are kept as a flag.
    return Number(NON_DETECT, flag=text if _pattern("quantitation_limit").search(bare) else None)


def _as_limit(number: Number) -> Number:
    if number.value != number.value:
        return number
    if not number.value or number.value < 0:
        return Number(NON_DETECT, flag=number.flag)
    return number._replace(value=NON_DETECT, limit=number.value)


def _qualified(text: str, bare: str, column: Column) -> Number:
    """A number with a sign before it or a flag after it, or words in place of one."""
    is_amount = column.non_detect == "keep"
    if is_amount and _pattern("over_range").fullmatch(bare):
        return Number(None, note=text, over=True)
    if is_amount and _pattern("unquantified").fullmatch(bare):
        return Number(None, note=text)
    if is_amount and (above := _pattern("above").fullmatch(bare)):
        return _number(above[1], column)._replace(over=True)
    if not (match := _pattern("qualified").fullmatch(text)):
        return Number(UNREADABLE)
    flag = match[2].strip()
    side = side_of(flag)
    is_none_found = _pattern("non_detect").fullmatch(_bare(match[1]))
    if column.non_detect == "zero" and (is_none_found or side == "below"):
        return Number(0.0)
    if is_amount and is_none_found:
        return _non_detect(match[1], _bare(match[1]), column)._replace(flag=flag)
    number = _number(match[1], column)
    if not is_amount:
        return Number(UNREADABLE) if side else number
    number = number._replace(flag=flag, over=side == "above" or None)
    return _as_limit(number) if side == "below" else number


def _number(text: str, column: Column) -> Number:
    if not (match := _NUMBER.fullmatch(text)):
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
    if column.type == "concentration" and (
        unit == "%" or units.medium_of(unit) or units.is_mass(unit)
    ):
        return Number(value, plain, unit)
    if column.unit:
        try:
            return Number(float(f"{units.conversion(unit, column.unit)(value):.13g}"), plain, unit)
        except units.UnitError:
            pass
    return Number(UNREADABLE)

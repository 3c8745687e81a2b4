"""What a cell looks like, whatever its header: a figure, a date, an analyte, an id or text."""

import re
import unicodedata
from enum import Enum, auto
from functools import cache, lru_cache
from typing import NamedTuple

from compliance.chemistry import registry
from compliance.chemistry.analytes import other_analyte
from compliance.chemistry.units import is_unit, medium_of
from compliance.common.resources import SCHEMAS, shipped_yaml
from compliance.readers.block import VOC
from compliance.readers.vocabulary import key, listed


class Cell(NamedTuple):
    text: str
    row: int
    column: int | None = None
    """None in a text report."""

    def saying(self, text: str) -> "Cell":
        return self._replace(text=text)


class Look(Enum):
    FIGURE = auto()
    """A number or a non-detect, perhaps with a unit, a flag or a word such as 合格."""
    RANGE = auto()
    """A range such as 70~130, a bound such as ≤30, or an equation."""
    DATE = auto()
    ANALYTE = auto()
    ID = auto()
    UNIT = auto()
    DASH = auto()
    """A mark for an empty cell."""
    IN_WORDS = auto()
    """A result or a verdict such as 无 or 合格."""
    PAIRS = auto()
    """Text with labels and their values, as in `分析日期：6月9日`."""
    TEXT = auto()


class Analyte(NamedTuple):
    name: str
    unit: str | None = None
    """`%` for a row or column of recoveries."""
    quantity: str | None = None
    """The rest of a label such as `苯 峰面积`."""


NUMERIC = (Look.FIGURE, Look.RANGE)
NO_DIMENSION = ("无量纲", "倍")
TIME_OF_DAY = r"^(?:[上下]午\s*)?\d\d?\s*[:：时]"
DAY = (
    r"(?:\d{4}\s*[-/.年]\s*\d\d?\s*[-/.月]\s*\d\d?日?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d\d?/\d\d?/\d\d"
    r"|\d\d?[ -][A-Za-z]{3,9}[ -]\d\d(?:\d\d)?|[A-Za-z]{3,9}\.? \d\d?, ?\d{4})(?!\d)"
)
ID = re.compile(r"(?=.*\d)[A-Za-z0-9][A-Za-z0-9_.#′'’+-]*")
CAS = re.compile(r"\d{2,7}-\d\d-\d")
CHINESE_NUMERALS = {numeral: number for number, numeral in enumerate("一二三四五六七八九十", 1)}
_PLAIN_ID = re.compile(r"(?!HJ|GB|SL|DB|EPA|R-?\d|CAS)[A-Z]{1,4}-?\d{4,}(?:-\d+)*")
_PLAIN_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_PLAIN_TIME = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2} [0-9:]{5,8}")
_DASH = re.compile(r"(?:[-‐‑–—―−_/\\－／＿＼]\s*){0,4}|(?i:n/a)|不适用|N[AC]")
_LONGEST_NAME = 120
_NUMBER = r"[-+−]?(?:\d[\d.,]*(?: \d{1,3}\b)*|\.\d+)(?:e[-+]?\d+|\s*[x×*]\s*10\S{1,4})?"
_FIGURE = re.compile(rf"(?i)(?:[^\d\s=]{{1,5}}\d?\s*=|[<>≈]=?)?\s*{_NUMBER}\s*(.*)")
_AFTER_A_FIGURE = re.compile(r"(?i)%?\s*\(?[lujbe*#↑↓]{0,2}\)?\s*")
_RANGE = re.compile(
    r"(?:[A-Za-z]{1,3}\d?\s*)?(?:[≤≥±]|[<>]=?(?=.*%))\s*±?[\d.]+\s*\D{0,8}"
    r"|[\d.]+\s*%?\s*(?:[~〜–—至±]|to)\s*[\d.]+\s*\D{0,8}"
)
_HYPHENED = re.compile(
    r"(\d{1,3}(?:\.\d+)?)\s*%?\s*-\s*((?:0|[1-9]\d{0,2})(?:\.\d+)?)\s*(?:%|c?m)?"
)
_DATE = re.compile(
    rf"{DAY}(?!-[A-Za-z]).{{0,25}}|\d\d?月\d\d?日.{{0,15}}|{TIME_OF_DAY}\s*\d.{{0,10}}"
)
_LABELLED = re.compile(r"[^\W\d][^:]{0,39}(?<!\d):(?![\\/])")
_BRACKETED_END = re.compile(r"\s*[(（\[]([^()（）]*)[)）\]]$")
_RECOVERY = r"(?:替代物)?的?(?:加标)?回收率(?!指示物)|%? ?(?:surrogate )?recovery|% ?rec\b"
_ROLES = "替代物|(?:回收率)?指示物|内标物?|surr(?:ogate)?"
_ROLE = rf"^(?:{_ROLES})[\s:：.-]*|\s*[(（](?:{_ROLES})[)）]$"


@cache
def _cell_words(name: str) -> re.Pattern[str]:
    words = shipped_yaml(SCHEMAS / "cells.yaml")
    limit = f"(?:{words['detection_limit']}|{words['quantitation_limit']})"
    absent = rf"(?:{words['not_detected']})(?:[(,<].*)?|(?:{words['below']}){limit}"
    return re.compile(absent if name == "absent" else words[name])


def is_dash(text: str) -> bool:
    return len(text) < 9 and bool(_DASH.fullmatch(text))


@lru_cache(maxsize=65536)
def look(text: str) -> Look:
    # Most distinct cells are like 12.5, T2406-01 or 2025-06-10 09:30, and need no other test.
    if _PLAIN_NUMBER.fullmatch(text):
        return Look.FIGURE
    if _PLAIN_ID.fullmatch(text):
        return Look.ID
    return Look.DATE if _PLAIN_TIME.fullmatch(text) else _look_closely(text)


def _look_closely(text: str) -> Look:
    plain = unicodedata.normalize("NFKC", text[:400])
    bare = re.sub(r"\s", "", plain).lower()
    if is_dash(text):
        return Look.DASH
    # A CAS number may have the form of a date.
    if _DATE.fullmatch(plain) and not (is_analyte(text) and bare.count("-") == 2):
        return Look.DATE
    limits = re.sub(r"^\(\s*(.*?)\s*\)$", r"\1", plain)  # A range may be in brackets.
    if _RANGE.fullmatch(limits) or _is_hyphened_range(limits) or re.match(r"y=[-\d.e]*\*?x", bare):
        return Look.RANGE
    if _is_figure(plain, bare):
        return Look.FIGURE
    if _cell_words("in_words").fullmatch(bare):
        return Look.IN_WORDS
    if is_analyte(text):
        return Look.ANALYTE
    if ID.fullmatch(plain) and not re.fullmatch(listed("method_number"), plain):
        return Look.ID
    is_abbreviation = re.fullmatch("[A-Z][A-FH-KM-Z]", text)  # MS is no megasiemens.
    if (is_unit(unbracket(text)) and not is_abbreviation) or unbracket(bare) in NO_DIMENSION:
        return Look.UNIT
    return Look.PAIRS if _LABELLED.search(plain) else Look.TEXT


def is_non_detect(text: str) -> bool:
    return look(text) == Look.FIGURE and bool(re.match(r"[<＜]|\D+$|[\d.]+L$", text))


def _is_hyphened_range(text: str) -> bool:
    """`70-130` is a range, and `2406-112` an id."""
    found = _HYPHENED.fullmatch(text)
    return found is not None and float(found[1]) < float(found[2])


def _is_figure(plain: str, bare: str) -> bool:
    if _cell_words("absent").fullmatch(bare) or re.fullmatch(r"#[a-z/0]+[!?]?", bare):
        return True
    if not (found := _FIGURE.fullmatch(plain)):
        return False
    rest = _AFTER_A_FIGURE.sub("", found[1], count=1)
    if not rest or _cell_words("in_words").fullmatch(unbracket(rest)):
        return True
    return is_unit(unbracket(found[1])) or found[1] == "倍"


def number_in(text: str) -> float | None:
    """A plain figure's value, only for comparing. The tables step reads the one that counts."""
    found = re.fullmatch(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*[%％]?", text)
    return float(found[1]) if found else None


def unbracket(text: str) -> str:
    text = text.strip().lstrip("/／,，_:：").strip()
    wrapped = len(text) > 1 and text[0] in "(（[【" and text[-1] in ")）]】"
    return re.sub(r"(?i)^(单位|units?)\s*[:：]\s*", "", text[1:-1].strip() if wrapped else text)


def is_concentration(unit: str) -> bool:
    return is_unit(unit) and medium_of(unit) is not None


@cache
def is_reporting_unit(unit: str, only_solids: bool = False) -> bool:
    """Whether only results have this unit, as with µg/kg, and with µg/m³ unless `only_solids`."""
    medium = medium_of(unit) if is_unit(unit) else None
    is_mass_in_gas = medium == "gas" and "g" in unit.lower()
    return medium == "soil" or (is_mass_in_gas and not only_solids)


def without_unit(text: str) -> tuple[str, str | None]:
    """Splits `苯 (μg/kg)` or `苯/(μg/kg)` into the name and the unit."""
    if (end := _BRACKETED_END.search(text)) and is_unit(unit := unbracket(end[0])):
        return text[: end.start()].rstrip("/／ \n"), unit.replace("％", "%")
    end = re.search(r"[\s/]*([%％])$", text) or re.search(r"[\s/]+([^\s/]+/[^\s/]+)$", text)
    if end and end.start() and is_unit(unit := end[1]):
        return text[: end.start()], unit.replace("％", "%")
    return text, None


@lru_cache(maxsize=16384)
def analyte_in(text: str) -> Analyte:
    """The name in a label such as `苯 (μg/kg)` or `Surr: Toluene-d8 (% recovery)`."""
    if len(text) > _LONGEST_NAME or registry.resolve(text):
        return Analyte(text)
    if re.search(r"[(（][A-Z][a-z]?[)）]$", text) and other_analyte(text):  # Hg is no hectogram.
        return Analyte(text)
    name, unit = without_unit(text.strip("*＊#※△▲①②③ ") or text)
    bare, is_recovery = re.subn(f"(?i){_RECOVERY}", "", name)
    bare = re.sub(r"[\s_/,，]*(?:[(（][\s%％,，/]*[)）])?\s*$", "", bare)
    for each in (bare, re.sub(f"(?i){_ROLE}", "", bare), _one_language(bare)):
        if registry.resolve(each) or _is_other_name(each):
            return Analyte(each, "%" if is_recovery else unit)
    worded = re.fullmatch(rf"(?i)(.+?)[\s_(（-]*({listed('after_a_name')})[)）]?", name)
    if worded and registry.resolve(worded[1]):
        return Analyte(worded[1], unit, worded[2] + (f" ({unit})" if unit else ""))
    return Analyte(name, unit)


def _one_language(name: str) -> str:
    """The Chinese half of `1,1-Dichloroethene 1,1-二氯乙烯`, if both halves are one compound."""
    for space in re.finditer(r"[\s/]+", name):
        halves = sorted((name[: space.start()], name[space.end() :]), key=str.isascii)
        if not halves[0].isascii() and len({*map(registry.resolve, halves)}) == 1:
            return halves[0]
    return name


@lru_cache(maxsize=16384)
def is_compound(text: str) -> bool:
    if len(text) > _LONGEST_NAME or number_in(text) is not None or key(text) == "bfb":
        return False
    name = analyte_in(text).name
    other = re.fullmatch(r"tvoc|(unknown|未知物)\s*\d+|未知物", name, re.I)
    return bool(other) or registry.resolve(name) is not None


@cache
def _other_names() -> re.Pattern[str]:
    return re.compile(listed("other_analytes")["names"].replace(" ", ""))


def _is_other_name(name: str) -> bool:
    if other_analyte(name):
        return True
    bare = _BRACKETED_END.sub("", name)
    halves = re.split(r"(?<=[一-鿿])\s+(?=[A-Za-z])|(?<=[A-Za-z)])\s+(?=[一-鿿])", bare)
    short = (each for each in (name, bare, *halves) if len(each) < 30 and "：" not in each)
    return any(_other_names().fullmatch(key(each)) for each in short)


@lru_cache(maxsize=16384)
def is_other_analyte(text: str) -> bool:
    """Whether the text names a metal, an SVOC or a general item such as turbidity."""
    return _is_other_name(analyte_in(text).name) and not is_compound(text)


def is_analyte(text: str) -> bool:
    """Whether the text names any analyte. pH does not count, as it may be a preserved vial's."""
    return is_compound(text) or (is_other_analyte(text) and not key(text).startswith("ph"))


def groups_in(text: str) -> set[str]:
    """The groups of analytes that a heading names."""
    words, text = listed("other_analytes"), text[:400].lower()
    patterns = {VOC: words["own_groups"], **words["groups"]}
    return {group for group, pattern in patterns.items() if re.search(pattern, text)}


@lru_cache(maxsize=4096)
def is_other_group(text: str) -> bool | None:
    """Whether a heading is over analytes that are no VOCs. None if it names no group."""
    return VOC not in groups if (groups := groups_in(text)) else None


def is_of_semivolatiles(text: str) -> bool:
    return bool(re.search(listed("other_analytes")["semivolatiles"], text[:400].lower()))


def methods_in(text: str) -> list[str]:
    return re.findall(listed("method_number"), text[:400])


def is_remark(text: str) -> bool:
    return bool(re.match(listed("remarks"), text))

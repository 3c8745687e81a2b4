"""Finds the compound that each name or CAS number means, so that 苯 and benzene are one."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date, timedelta

from compliance.chemistry import registry
from compliance.chemistry.analytes import other_analyte
from compliance.chemistry.cas import has_valid_check_digit
from compliance.chemistry.names import compact, tagged_role

_TOTAL = re.compile(
    r"(?:tvocs?|totalvocs?|总vocs?|vocs?总量|总挥发性有机(?:化合)?物|挥发性有机物总量"
    r"|totalvolatileorganic(?:compound)?s?|[()])+"
)
_UNIDENTIFIED = re.compile(
    r"(?:unknown|unidentified|unk)(?:peak|compound)?(?:[^a-z].*)?|未(?:知|识别|鉴定|定性).*"
)
_REPEAT = re.compile(r"(.+?)\s*\(peak (\d+)\)")
_CAS = re.compile(r"0*([1-9]\d{1,6}-\d\d-\d)")
_DATE = re.compile(r"(\d{4})[-/年](\d\d?)[-/月](\d\d?)日?(?:[T ]00?:00(?::00)?)?")
_DATE_YEAR_LAST = re.compile(r"(\d\d?)[/.](\d\d?)[/.](\d{4})")
_LETTER = re.compile(r"[^\W\dT年月日]")
"""Any letter but those of a date."""
_WRAP = re.compile(r"(?<![A-Za-z])\n|\n(?![A-Za-z])")
_HAN = re.compile(r"[\u4e00-\u9fff]")


@dataclass
class Identity:
    compound_id: int
    name: str
    kind: str
    cas: str | None
    given_cas: str | None
    """The CAS number written beside an unknown name, where the registry does not have it."""
    tagged_role: str | None = None

    def suggestion(self) -> str | None:
        if self.cas or self.kind != "compound" or other_analyte(self.name):
            return None
        return registry.suggested_names(self.name, in_chinese=bool(_HAN.search(self.name))) or None


class Identities:
    def __init__(self, aliases: Mapping[str, str]) -> None:
        self.aliases = aliases
        self.found: dict[tuple[str, str], Identity] = {}
        self._learned: dict[str, set[str]] = {}

    def learn(self, pairs: Iterable[tuple[str | None, str | None]]) -> None:
        """Remember a CAS number beside an unknown name, for the tables that give only the name."""
        for name, text in pairs:
            if name and text and not self.known(name) and (cas := self._number(text)):
                self._learned.setdefault(registry.normalise(name), set()).add(cas)

    def known(self, text: str) -> str | None:
        """The CAS number of a name, of a CAS number, or of the date that Excel made of one."""
        if alias := self.aliases.get(registry.normalise(text)):
            return alias
        if compound := registry.resolve(text):
            return compound.cas
        if other := other_analyte(text):
            return other.cas
        own = self.aliases.values()
        fitting = {cas for cas in _cas_readings(text) if registry.resolve(cas) or cas in own}
        return fitting.pop() if len(fitting) == 1 else None

    def _number(self, text: str) -> str | None:
        """The CAS number in a `cas` cell, known or not."""
        if _LETTER.search(text):
            return None
        match = _CAS.fullmatch(text)
        return self.known(text) or (match[1] if match and has_valid_check_digit(match[1]) else None)

    def clash(self, name: str | None, text: str | None) -> tuple[str, str] | None:
        """The CAS numbers of a name and of its `cas` cell, if they are different compounds."""
        if not (name and text and (named := self.known(name)) and (number := self._number(text))):
            return None
        compound = registry.resolve(name)
        meant = {*named.split("/"), *(compound.cas.split("/") if compound else ())}
        return None if meant & set(number.split("/")) or not self.known(number) else (named, number)

    def identify(self, name: str | None, text: str | None) -> Identity | None:
        number = self._number(text) if text else None
        if not (name := name or number):
            return None
        name = _WRAP.sub("", name).replace("\n", " ")
        kind, key = _kind(name), registry.normalise(name) or name
        cas = self.known(name) if kind == "compound" else None
        if kind == "compound" and not cas:
            learned = self._learned.get(key, set())
            number = number or (min(learned) if len(learned) == 1 else None)
            cas = number and self.known(number)
            key = number or (other.id if (other := other_analyte(name)) else key)
        elif kind == "repeat" and (match := _REPEAT.fullmatch(name)):
            key = f"{self.known(match[1]) or registry.normalise(match[1])} {match[2]}"
        if cas and not _LETTER.search(name):
            name = cas
        unlisted = number if kind == "compound" and not cas else None
        identity = self.found.setdefault(
            (kind, "" if kind == "total" else cas or key),
            Identity(len(self.found), name, kind, cas, unlisted),
        )
        identity.tagged_role = identity.tagged_role or tagged_role(name)
        if (other := other_analyte(name)) and other.is_surrogate:
            identity.tagged_role = identity.tagged_role or "surrogate"
        if _merit(name, cas) > _merit(identity.name, cas):
            identity.name = name
        return identity


def _merit(name: str, cas: str | None) -> int:
    if name == cas:
        return 0
    if name.endswith(("...", "…")):
        return 1
    return 3 if _HAN.search(name) else 2


def _kind(name: str) -> str:
    bare = compact(name)
    if _REPEAT.fullmatch(name):
        return "repeat"
    if _TOTAL.fullmatch(re.sub(r"\(以.{1,6}计\)", "", bare)) and bare.strip("()"):
        return "total"
    return "unidentified" if _UNIDENTIFIED.fullmatch(bare) else "compound"


def _cas_readings(text: str) -> list[str]:
    """`75-09-2` as itself, or as Excel leaves it: 2 September 1975, or that day's serial number."""
    days: list[tuple[int, ...]] = []
    if match := _CAS.fullmatch(text):
        return [match[1]] if has_valid_check_digit(match[1]) else []
    if match := _DATE.fullmatch(text):
        days = [tuple(map(int, match.groups()))]
    elif match := _DATE_YEAR_LAST.fullmatch(text):
        first, second, year = map(int, match.groups())
        days = [(year, first, second), (year, second, first)]
    elif re.fullmatch(r"[0-9]{5,7}", text) and int(text) < 2_900_000:
        days = [(date(1899, 12, 30) + timedelta(days=int(text))).timetuple()[:3]]
    readings = [
        f"{first}-{month:02}-{day}"
        for year, month, day in days
        for first in ((year, year % 100) if 1930 <= year < 2030 else (year,))
    ]
    return [cas for cas in readings if _CAS.fullmatch(cas) and has_valid_check_digit(cas)]

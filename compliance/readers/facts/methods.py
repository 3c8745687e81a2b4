"""Which method found each row: by its own column, its table's title, or a table of methods."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import polars as pl

from compliance.chemistry.analytes import analyte_id, other_analyte
from compliance.readers.block import VOC
from compliance.readers.facts.media import first_medium, phase_of
from compliance.readers.facts.mentions import run_key
from compliance.readers.facts.records import Records
from compliance.readers.layout.cells import (
    analyte_in,
    groups_in,
    is_compound,
    is_other_analyte,
    methods_in,
)
from compliance.readers.layout.context import fields_named_in
from compliance.readers.layout.plan import Plan
from compliance.readers.layout.sheet import Sheet
from compliance.readers.vocabulary import FIGURES

_LISTED_APART = re.compile(r"[、；;，\s]+|,(?![\dh-i,]|[a-z][,\])）])|[和及与]")
_CLUES = ("compound", "method", "run", "parent", "batch")


@dataclass(frozen=True)
class MethodLine:
    """A line that cites a method, with the phase and analytes that it names, as 土壤 铜、镍."""

    method: str
    phase: str | None
    analytes: frozenset[str]
    groups: frozenset[str]


def method_key(method: str) -> str:
    """A method's number, without its year and its spaces."""
    return re.sub(r"(?i)\s|/ ?T|method|[-—–－] ?\d{4}$", "", method).upper()


def _id_of(name: str) -> str:
    return analyte_id(analyte_in(name).name)


def method_lines(sheet: Sheet, plans: Sequence[Plan]) -> Iterator[MethodLine]:
    """The lines that cite a method. A medium named in a title or a row holds for the next rows."""
    bodies = {row.number for p in plans if p.fields & {*FIGURES} for row in p.table.body}
    above = first_medium(sheet.grid.names)
    for row in (row for row in sheet.rows if row.number not in bodies):
        texts = list(row.cells.values())[:30]
        line = " ".join(texts)
        named = first_medium(texts)
        if not methods_in(line):
            above = named if len(set(texts)) == 1 else above
            continue
        if "limit" in fields_named_in(texts):
            continue
        above = named or above
        is_one = len({*map(method_key, methods_in(line))}) == 1
        for parts in [texts] if is_one else ([clause] for clause in re.split("[；;]", line)):
            if methods := methods_in(" ".join(parts)):
                medium = first_medium(parts) or above
                yield _line(methods[-1], phase_of(medium), parts)


def _line(method: str, phase: str | None, texts: list[str]) -> MethodLine:
    """Reads analytes from the other cells first, since a method's title may list untested ones."""
    plain = [text for text in texts if not methods_in(text)]
    for cells in (plain, texts):
        words = {w for text in cells for w in (text, *_LISTED_APART.split(text[:400])) if w}
        words |= {re.sub(r"^.*[：:]|的测定.*|[《》]", "", word) for word in words}
        analytes = {_id_of(word) for word in words if is_compound(word) or is_other_analyte(word)}
        groups = {group for text in cells for group in groups_in(text)}
        if analytes or groups:
            break
    return MethodLine(method, phase, frozenset(analytes), frozenset(() if analytes else groups))


def methods_of_table(records: Records) -> list[str]:
    """The methods in a table's method column, or else the one that its form or title names."""
    if records.has("method"):
        named = [methods_in(text) for text in records.distinct("method")]
        return [methods[0] for methods in named if len(methods) == 1]
    # A title such as 表3 与筛选值比较 cites a table of limits, and not a method.
    titles = (t for t in records.plan.titles[:3] if not re.search("限值|筛选值|评价|执行|比较", t))
    named = [methods_in(text) for text in (*titles, *filter(None, records.grid.names[:1]))]
    return next((methods for methods in named if len(methods) == 1), [])


class Methods:
    """The methods of one group of analytes in one phase, and the rows that each of them found."""

    def __init__(
        self,
        group: str,
        phase: str | None,
        every: list[Records],
        lines: Iterable[MethodLine],
        not_these: set[str],
    ) -> None:
        """`not_these` are the VOCs' methods, which a form may state over its metals too."""
        self._every, self._not_these = every, not_these
        self._written: dict[str, str] = {}
        self._of_analyte: dict[str, set[str]] = defaultdict(set)
        self._of_clue: dict[tuple[str, str], set[str]] = defaultdict(set)
        self._tables = [each for each in every if each.has("compound")]
        self._analytes = {_id_of(n) for each in self._tables for n in each.distinct("compound")}
        lines = [line for line in lines if line.phase in (None, phase) or phase is None]
        lines = [line for line in lines if method_key(line.method) not in not_these]
        exact = [line for line in lines if line.phase == phase]
        for analyte in self._analytes:
            naming = ([e for e in some if analyte in e.analytes] for some in (exact, lines))
            if found := next(filter(None, naming), None):
                self._of_analyte[analyte].add(self._key(found[0].method))
        listed = set(self._of_analyte)
        for each in self._tables:
            self._learn(each, listed)
        of_group = ([e.method for e in some if group in e.groups] for some in (exact, lines))
        self._usual = {self._key(method) for method in next(filter(None, of_group), [])}
        self._is_voc = group == VOC

    def _key(self, method: str) -> str:
        key = method_key(method)
        self._written[key] = max(self._written.get(key, ""), method, key=len)
        return key

    def _own(self, records: Records, text: str | None) -> str | None:
        methods = methods_in(text or "") if records.has("method") else methods_of_table(records)
        is_usable = len(methods) == 1 and method_key(methods[0]) not in self._not_these
        return self._key(methods[0]) if is_usable else None

    def _learn(self, records: Records, listed: set[str]) -> None:
        if not methods_of_table(records):
            return
        for row in _distinct(records).to_dicts():
            if row["compound"] and (method := self._own(records, row.get("method"))):
                if _id_of(row["compound"]) not in listed or "method" in records.plan.columns:
                    self._of_analyte[_id_of(row["compound"])].add(method)
                for clue in _clues(records, row):
                    self._of_clue[clue].add(method)

    @property
    def named(self) -> list[str]:
        """The methods that apply here, as the input writes them."""
        keys = {key for own in self._of_analyte.values() for key in own} | self._usual
        return [written for key, written in self._written.items() if key in keys]

    def _methods_of(self, records: Records, row: dict[str, str]) -> set[str | None]:
        """The row's method, or all of its analyte's methods if nothing tells them apart."""
        found = self._of_analyte.get(_id_of(row["compound"] or "")) or self._fallback(row)
        if len(found) > 1:
            if (own := self._own(records, row.get("method"))) in found:
                return {own}
            told = (self._of_clue.get(clue, set()) & found for clue in _clues(records, row))
            found = next((each for each in told if len(each) == 1), found)
        return {*found} or {None}

    def _fallback(self, row: dict[str, str]) -> set[str]:
        """The methods for an unlisted analyte. A surrogate joins all its targets' methods."""
        if len(self._usual) == 1:
            return self._usual
        known = other_analyte(analyte_in(row["compound"] or "").name)
        is_added = known and known.is_surrogate
        every = {key for own in self._of_analyte.values() for key in own}
        return every if self._is_voc or is_added else set()

    def divided(self) -> dict[str | None, list[Records]]:
        """The records by method, under None if it is unknown. Each also gets the lists of runs."""
        if not self.named:
            return {None: self._every}
        shares: dict[int, dict[str | None, Records]] = {}
        for each in self._tables:
            shares[id(each)] = self._shares(each)
        keys = dict.fromkeys(key for own in shares.values() for key in own)
        return {
            key and self._written[key]: [
                shares.get(id(each), {key: each})[key]
                for each in self._every
                if key in shares.get(id(each), [key])
            ]
            for key in keys
        }

    def _shares(self, records: Records) -> dict[str | None, Records]:
        is_by_name = all(len(own) == 1 for own in self._of_analyte.values()) and not self._is_voc
        rows = _distinct(records, ["compound"] if is_by_name else _CLUES)
        methods = [self._methods_of(records, row) for row in rows.to_dicts()]
        keys = dict.fromkeys(key for own in methods for key in sorted(own, key=str))
        if all(own == keys.keys() for own in methods):
            return dict.fromkeys(keys, records)
        position = records.frame.select(rows.columns).join(
            rows.with_row_index(), rows.columns, "left", nulls_equal=True, maintain_order="left"
        )["index"]
        return {
            key: records.where(pl.Series([key in own for own in methods]).gather(position))
            for key in keys
        }


def _distinct(records: Records, names: Sequence[str] = _CLUES) -> pl.DataFrame:
    return records.frame.select([name for name in names if records.has(name)]).unique(
        maintain_order=True
    )


def _clues(records: Records, row: dict[str, str]) -> Iterator[tuple[str, str]]:
    """What ties a row to other rows of its method, the surest first."""
    yield from (("run", run_key(row[name])) for name in ("run", "parent") if row.get(name))
    if row.get("batch"):
        yield "batch", row["batch"]
    yield "sheet", f"{records.grid.file}\n{records.grid.sheet}"
    yield "file", records.grid.file

"""A mention is what one table says of one run. Mentions are compared to join the tables."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import compress
from math import isclose
from typing import TypeVar

import polars as pl

from compliance.chemistry import registry
from compliance.readers.facts.records import Records
from compliance.readers.layout.cells import DAY, is_dash, number_in
from compliance.readers.layout.plan import Plan
from compliance.readers.vocabulary import key

REPEATS = ("duplicate", "matrix_spike", "matrix_spike_duplicate")
NAMING = ("run", "title", "qc_type", "data_file")
"""Any of these fields can give a run its name."""
_WHO = (
    *("run", "qc_type", "type", "kind", "title", "point", "parent", "served", "data_file", "name"),
    *("site", "batch", "analyzed_at", "half"),
)
_AMOUNTS = ("result", "measured", "area")
_OF_QC = ("nominal", "recovery", "deviation", "percent", "rrf", "level")
_COMPARED = ("result", "measured", "area", "recovery", "nominal", "abundance", "rrf", "deviation")
_SIGNS: dict[str, tuple[str, ...]] = {"amount": _AMOUNTS, "qc": _OF_QC, "added": ("nominal",)}
_SIGNS |= {"original": ("original",), "deviation": ("deviation",), "certified": ("certified",)}
Figures = dict[tuple[str, str], str]
"""The text of each figure, by its compound and its field."""
_Key = TypeVar("_Key")


@dataclass(eq=False, slots=True)
class Mention:
    part: "MentionedRecords"
    cells: tuple[str | None, ...]
    """The cells that identify the run, as written, in the order of `part.keys`."""
    said: dict[str, str]
    """Those of the cells that have more than a dash, by field."""
    has: set[str] = field(default_factory=set)
    """The keys of `_SIGNS` for which a target compound has a figure."""
    run: str | None = None
    kind: str | None = None
    special_kind: str | None = None
    """A narrower type than `kind`, such as `field_duplicate`."""
    parent: str | None = None
    batch: str | None = None
    basis: str | None = None
    """What gave the kind: `type`, `title`, `label`, `code`, or the tables step's `id`."""
    is_made_up: bool = False
    """True if vocqc made the name up, or the name is only a kind such as 实验室空白."""
    is_listed: bool = False
    """True if the run had no id and was matched to one that another table names."""
    is_dropped: bool = False
    curve: str | None = None
    place: tuple[int, int] = (0, 0)
    """The row and column of the first figure, which order the mentions in one table."""

    def texts(self, *names: str) -> list[str]:
        """The cells of these fields that have more than a dash."""
        return list(filter(None, map(self.said.get, names)))

    def get(self, *names: str) -> str | None:
        for name in names:
            if name in self.said:
                return self.said[name]
        return None

    @property
    def records(self) -> Records:
        return self.part.records

    @property
    def plan(self) -> Plan:
        return self.part.records.plan

    @property
    def is_declared(self) -> bool:
        return self.part.records.plan.is_declared

    @property
    def is_fixed(self) -> bool:
        return self.part.is_fixed

    @property
    def key(self) -> str:
        return run_key(self.run or "")

    @property
    def day(self) -> str | None:
        return _day_in(self.said.get("analyzed_at", ""))

    @property
    def figures(self) -> Figures:
        return self.part.figures.get(self.cells, {})


class MentionedRecords:
    """One table's records, with the runs that they mention."""

    def __init__(self, records: Records) -> None:
        self.records = records
        self.keys = [name for name in _WHO if records.has(name)]
        if _is_curve_without_ids(records) and (level := records.first_of("level", "nominal")):
            self.keys.append(level)
        self.mentions = self._find_mentions()

    def _find_mentions(self) -> list[Mention]:
        records, keys = self.records, self.keys
        added = records.added_compounds()
        is_sought = ~pl.col("compound").is_in(added) if records.has("compound") else pl.lit(True)
        tests = {
            sign: pl.any_horizontal(pl.col(*own).str.contains(r"\w")) & is_sought
            for sign, names in _SIGNS.items()
            if (own := [name for name in names if records.has(name)])
        }
        figure = records.first_of(*_AMOUNTS, *_OF_QC[:4], "original") or ""
        column = pl.coalesce(pl.col(f"^{figure}@col$"), pl.lit(records.columns.get(figure, 0)))
        signs = {f"has {name}": test for name, test in tests.items()}
        rows = records.frame.select("row", column.alias("column"), *keys, **signs)
        rows = rows.unique([*keys, *signs], keep="first", maintain_order=True)
        found: dict[tuple[str | None, ...], Mention] = {}
        for row, at, *rest in rows.rows():
            cells, has = tuple(rest[: len(keys)]), rest[len(keys) :]
            if cells not in found:
                pairs = zip(keys, cells, strict=True)
                said = {name: text for name, text in pairs if text and not is_dash(text)}
                found[cells] = Mention(self, cells, said, place=(row, at))
            found[cells].has.update(compress(tests, has))
        return list(found.values())

    def index(self) -> pl.Series:
        """The position in `mentions` of each row's mention."""
        first_row = pl.col("at").first().over(self.keys)
        frame = self.records.frame.select(self.keys).with_row_index("at")
        return frame.select(first_row.rank("dense") - 1).to_series()

    @cached_property
    def is_fixed(self) -> bool:
        """Whether this is one of vocqc's own tables or an export, whose runs are never renamed."""
        records, plan = self.records, self.records.plan
        is_plain = not records.has("qc_type", "kind", "title", "original", "served", "data_file")
        is_own_or_export = plan.rules is None or plan.rules.export
        return plan.is_declared and is_plain and bool(is_own_or_export or not records.has("batch"))

    @cached_property
    def figures(self) -> dict[tuple[str | None, ...], Figures]:
        records = self.records
        subject = records.first_of("compound", "cas", "mz")
        if subject is None:
            return {}
        names = [name for name in (*_COMPARED, "original") if records.has(name)]
        columns = (pl.col(name).alias(f"{name} figure") for name in (subject, *names))
        found: dict[tuple[str | None, ...], Figures] = defaultdict(dict)
        for row in records.frame.select(*self.keys, *columns).rows():
            said, (compound, *texts) = row[: len(self.keys)], row[len(self.keys) :]
            for name, text in zip(names, texts, strict=True):
                if compound and text and not is_dash(text):
                    found[said][compound_key(compound), name] = text
        return found


@lru_cache(maxsize=65536)
def _day_in(time: str) -> str | None:
    found = re.match(DAY, time)
    if found and len(numbers := re.findall(r"\d+", found[0])) == 3 and len(numbers[0]) == 4:
        return "{}-{:02}-{:02}".format(*map(int, numbers))
    return found[0] if found else None


def _is_curve_without_ids(records: Records) -> bool:
    is_curve = records.has("kind") and records.distinct("kind") == ["calibration"]
    return is_curve and records.has("title") and not records.has("run", "point")


@lru_cache(maxsize=4096)
def compound_key(name: str) -> str:
    compound = registry.resolve(name)
    return compound.cas if compound else key(name)


@lru_cache(maxsize=65536)
def run_key(run: str) -> str:
    """A key that is equal for `S1`, `s1` and `D:\\data\\S1.D`."""
    name = unicodedata.normalize("NFKC", run).casefold().rpartition("\\")[2]
    return re.sub(r"\s|\.(?:d|qgd)$", "", name)


def is_same(one: str, other: str) -> bool:
    """Whether two figures are equal, differ by a unit's factor of 1000, or are non-detects."""
    numbers = [number_in(one), number_in(other)]
    if None in numbers:
        return all(not number for number in numbers)
    small, large = sorted(number or 0 for number in numbers)
    return isclose(small, large) or isclose(1000 * small, large)


def agree(one: Figures, other: Figures) -> bool:
    return all(is_same(text, other[at]) for at, text in one.items() if at in other)


def grouped(
    mentions: Iterable[Mention], by: Callable[[Mention], _Key]
) -> dict[_Key, list[Mention]]:
    groups: dict[_Key, list[Mention]] = {}
    for mention in mentions:
        groups.setdefault(by(mention), []).append(mention)
    return groups


def sole(names: Collection[str | None]) -> str | None:
    """The only name. None where there are several, so that nothing is guessed."""
    return next(iter(names)) if len(names) == 1 else None

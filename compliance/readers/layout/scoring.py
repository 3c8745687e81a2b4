"""Scoring what each column may mean, and choosing the best reading of them all together."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import combinations, product
from math import prod
from statistics import median
from typing import NamedTuple

from compliance.chemistry.units import is_mass, is_unit, medium_of
from compliance.readers.grid import Row
from compliance.readers.layout.cells import (
    CAS,
    NUMERIC,
    Cell,
    Look,
    is_dash,
    is_other_analyte,
    is_other_group,
    look,
    methods_in,
    number_in,
)
from compliance.readers.layout.headers import Column
from compliance.readers.layout.labels import (
    ENOUGH,
    Label,
    Meaning,
    are_kinds,
    field_of,
    is_only_a_kind,
    kind_in,
    meanings_of,
)
from compliance.readers.vocabulary import IGNORE, key, listed, type_of, vocabulary

SAID, DOCUMENTED = 5.0, 3.0
FOUND = ("result", "measured")
_AMOUNTS = (*FOUND, "nominal", "original", "calculated")
QUANTITIES_OF_A_ROW = (*_AMOUNTS, "area", "istd_area", "rt", "recovery", "deviation", "rrf")
UNREAD = (IGNORE, "summary")
_ABOUT_A_ROW = ("note", "verdict", "limit", "control", "quantity", "flag", "method", "unit")
_UNCONTESTED = (*UNREAD, *_ABOUT_A_ROW, "site", "name", "category", "instrument")
"""Several columns may have one of these fields, so they never compete for it."""
MAY_REPEAT = (*_UNCONTESTED, "compound", "analyzed_at", "collected_at", "batch")
_WORTH_A_QUESTION = frozenset((*QUANTITIES_OF_A_ROW, "mass", "moisture", "abundance"))
_DESCRIPTIONS = ("level", "collected_at", "analyzed_at", "site", "depth", "name")
_MAY_HAVE_A_TWIN = ("nominal", "original", "recovery", "deviation")
_CLOSE = 0.03
_MOST_READINGS = 5000
_MARK = re.compile(r"[<＜>＞UJE]|ND|N\.D\.|未检出")


@dataclass(eq=False)
class Candidate:
    """A column with its label taken apart."""

    column: Column
    label: Label
    cell: Cell | None = None
    """The label that says what the column's figures are."""
    over: frozenset[str] = frozenset()
    unit: str | None = None
    kind: str | None = None
    heading: Cell | None = None
    """The label that gave the kind."""
    headings: list[Cell] = field(default_factory=list)
    """All the column's labels that have words."""
    is_of_surrogates: bool = False
    is_summary: bool = False
    """True if the column stands under a label such as 平均值."""
    name: Cell | None = None
    free_name: Cell | None = None
    """A label that was not understood, and may be a run's name."""
    level: Cell | None = None
    ordinal: int | None = None
    said: str | None = None
    meanings: list[Meaning] = field(default_factory=list)
    """The possible fields, the likeliest first, with those only worth asking about."""
    field: str | None = None
    rival: str | None = None
    """The column's field in another reading of the table that is about as good."""

    @property
    def best(self) -> Meaning | None:
        return next((each for each in self.meanings[:1] if each.score >= ENOUGH), None)

    @property
    def likeliest(self) -> str | None:
        """The field that the column would have if there were no other columns."""
        return best.field if (best := self.best) else None

    @property
    def has_subject(self) -> bool:
        return bool(self.name or self.kind or self.level)

    @property
    def score(self) -> float:
        return next((each.score for each in self.meanings if each.field == self.field), 0)


class _Reading(NamedTuple):
    """One way to give the columns their fields."""

    score: float
    fields: tuple[str | None, ...]


def score_meanings(candidate: Candidate, kind: str | None, is_declared: bool = False) -> None:
    """Scores a column's meanings by its words and cells. In vocqc's tables its name decides."""
    column = candidate.column
    if candidate.said:
        candidate.meanings = [Meaning(candidate.said, SAID)]
        return
    if (
        candidate.column.label
        and is_other_analyte(candidate.column.label.text)
        and not is_declared
        # Over ranges, CL means control limits, and not chlorine.
        and not column.share(Look.RANGE) > 0.5
        and not candidate.label.tags & {"ph", "temperature"}
    ):
        candidate.meanings = [Meaning(IGNORE, 1.5)]  # As with 余氯 in a sample list.
        return
    if candidate.is_summary or re.search(
        listed("unused_units"), candidate.unit or (column.label.text if column.label else "")
    ):
        candidate.meanings = [Meaning("summary" if candidate.is_summary else IGNORE, 1.5)]
        return
    worded = meanings_of(candidate.label, candidate.over, kind)
    is_of_ids = "id" in candidate.label.tags and len(candidate.label.tags) > 2
    fitting = (m for m in worded if (is_of_ids and m.holds == "names") or _holds(column, m))
    found = [each for each in fitting if _suits(candidate, each)]
    if is_declared and candidate.label.documented:
        found = [Meaning(candidate.label.documented, DOCUMENTED)]
    else:
        by_content = _by_content(candidate, kind)
        found += [each for each in by_content if not (is_declared and each.field == "run")]
    is_half_of_a_pair = kind == "duplicate" and candidate.ordinal in (1, 2)
    is_amount = not candidate.label.tags & {"recovery", "deviation", "area", "rt"}
    if is_half_of_a_pair and is_amount and column.share(*NUMERIC) > 0.5:
        found.append(Meaning("original" if candidate.ordinal == 1 else "result", 1.3))
    if (
        kind == "external_qc" and candidate.ordinal in (1, 2) and is_amount
    ):  # A reference material may be measured twice, under the headers 1 and 2, in the same row.
        found.append(Meaning("result" if candidate.ordinal == 1 else "second_amount", 1.3))
    if candidate.name and column.share(*NUMERIC) > 0.5:  # The other labels describe the run.
        found = [each for each in found if each.field not in _DESCRIPTIONS]
    best: dict[str, Meaning] = {}
    for meaning in sorted(found, key=lambda each: -each.score):
        best.setdefault(meaning.field, meaning)
    candidate.meanings = list(best.values())


def _holds(column: Column, meaning: Meaning) -> bool:
    if meaning.holds is None or not column.values:
        return meaning.holds not in ("roles", "temperatures", "spreads", "percents", "counters")
    figures = column.share(*NUMERIC)
    has_digits = any(re.search(r"\d", text) for text in column.values)
    is_other = column.share(Look.ID, Look.DATE, Look.ANALYTE, Look.UNIT, Look.IN_WORDS)
    may_be_figures = has_digits and not is_other and len(set(column.values)) > 1
    may_be_ids = all(map(str.isdigit, column.values)) and meaning.field != "verdict"
    tests: dict[str, Callable[[], bool]] = {
        "figures": lambda: figures > 0.3 or may_be_figures,
        "names": lambda: figures < 0.5 or may_be_ids,
        "ranges": lambda: column.share(Look.RANGE) > 0.3,
        "dates": lambda: column.share(Look.DATE) > 0.3,
        "times": lambda: has_digits,
        "temperatures": lambda: any(re.search("℃|°|[常室]温", text) for text in column.values),
        "spreads": lambda: figures > 0.5,
        "percents": lambda: 30 < (_middle(column) or 0) < 200,
        "counters": lambda: all(text.isdigit() and len(text) < 4 for text in column.values),
        "roles": lambda: _has_words_of("role", column),
        "containers": lambda: _has_words_of("container", column),
    }
    return tests[meaning.holds]()


def _has_words_of(name: str, column: Column) -> bool:
    return any(key(text) in words for text in column.values for words in vocabulary(name).values())


def _middle(column: Column) -> float | None:
    numbers = [number for text in column.values if (number := number_in(text)) is not None]
    return median(numbers) if numbers else None


def is_implausible(column: Column, name: str) -> bool:
    low, high = listed("plausible").get(name, (None, None))
    return low is not None and (middle := _middle(column)) is not None and not low <= middle <= high


def _suits(candidate: Candidate, meaning: Meaning) -> bool:
    """Whether the column's unit can be that of the field."""
    values, name = candidate.column.values, meaning.field
    unit = candidate.unit or ("%" if values and all(text[-1] in "%％" for text in values) else None)
    if not unit or not is_unit(unit) or meaning.score >= DOCUMENTED:
        return True
    is_percent, is_amount = unit in ("%", "％"), bool(medium_of(unit)) or is_mass(unit)
    if name in (*_AMOUNTS, "limit", "mdl", "loq"):
        return is_amount and not (name == "measured" and medium_of(unit) == "soil")
    if name in ("recovery", "deviation", "percent", "rsd", "moisture", "dry_matter"):
        return is_percent or not is_amount
    return not (name in ("run", "mass") and medium_of(unit))


def _by_content(candidate: Candidate, kind: str | None) -> list[Meaning]:
    """The meanings that a column's cells suggest, whatever its label says."""
    if not candidate.column.values:
        return []
    if candidate.column.share(*NUMERIC) > 0.5:
        return _by_figures(candidate, kind)
    return _by_texts(candidate)


def _by_figures(candidate: Candidate, kind: str | None) -> list[Meaning]:
    column, tags = candidate.column, candidate.label.tags
    if not candidate.cell and not candidate.name and column.values[:3] == ["1", "2", "3"]:
        return [Meaning(IGNORE, 0.6)]
    is_vague = tags & {"amount", "result", "calculated", "found", "test"} or tags <= {"plain"}
    with_sign = sum(text.endswith("%") for text in column.values)
    is_percent = candidate.unit in ("%", "％") or 2 * with_sign > len(column.values)
    if is_percent and is_vague and kind not in (None, "tune") and not candidate.name:
        return [Meaning("percent", 0.8 - candidate.label.doubt)]
    is_range = column.share(Look.RANGE) > 0.8 and kind and "depth" not in tags
    return [Meaning("control", 0.55)] if is_range else []


def _by_texts(candidate: Candidate) -> list[Meaning]:
    column, tags = candidate.column, candidate.label.tags
    texts = list(dict.fromkeys(column.values))
    sample = texts[:30]

    def mostly(test: Callable[[str], object]) -> bool:
        return 2 * sum(bool(test(text)) for text in sample) > len(sample)

    tests: dict[Meaning, Callable[[str], object]] = {
        Meaning("unit", 1.45): lambda text: look(text) == Look.UNIT,
        Meaning("cas", 1.45): CAS.fullmatch,
        Meaning("qc_type", 0.8): lambda text: is_only_a_kind(text) and kind_in(text),
        Meaning("category", 1.05): _names_a_group,
        Meaning("method", 0.9): methods_in,
        Meaning("verdict", 0.6): lambda text: look(text) == Look.IN_WORDS,
    }
    found = [meaning for meaning, test in tests.items() if mostly(test)]
    if mostly(_as_label) and any(_as_label(text) in QUANTITIES_OF_A_ROW for text in sample):
        found.append(Meaning("quantity", 1.15))
    if are_kinds({*texts}) and "type" not in tags:
        found.append(Meaning("qc_type", 1.6))
    if any(map(_MARK.fullmatch, texts)) and (mostly(_MARK.fullmatch) or "note" in tags):
        found.append(Meaning("flag", 1.05))
    is_untitled = tags <= {"plain", "test", "sample", "id"} and not candidate.label.ids
    if is_untitled and column.share(Look.ID) > 0.6 and not candidate.name:
        found.append(Meaning("run", 0.64 if "id" in tags else 0.52))
    is_bare_type = "type" in tags and not tags & {"qc", "sample"}
    if is_bare_type and not found and not any(type_of(t) or kind_in(t) for t in texts):
        return [Meaning(IGNORE, 1.02)]  # The type is not a run's type.
    return found


def _names_a_group(text: str) -> bool:
    """Whether a text names a group of analytes, as 挥发性有机物 does and VOC250408 does not."""
    return is_other_group(text) is not None and len(text) < 30 and look(text) != Look.ID


def _as_label(text: str) -> str | None:
    """The field that a cell names, as in a column that says what each row's figure is."""
    return None if is_only_a_kind(text) or re.search(r"\d[.%]", text) else field_of(text)


def twins_in(candidates: Sequence[Candidate], rows: Sequence[Row]) -> dict[Candidate, Candidate]:
    """Pairs of columns, later to earlier, that hold one field and fill different rows.

    A long table of QC may have 相对偏差 for its pairs and 相对误差 for its checks.
    """

    def filled(each: Candidate) -> set[int]:
        return {row.number for row in rows if not is_dash(row.cells.get(each.column.at, ""))}

    of_qc = [
        each for each in candidates if each.likeliest in _MAY_HAVE_A_TWIN and each.column.values
    ]
    return {
        later: earlier
        for earlier, later in combinations(of_qc[:20], 2)
        if (earlier.likeliest, earlier.unit) == (later.likeliest, later.unit)
        and filled(earlier).isdisjoint(filled(later))
    }


def choose(candidates: Sequence[Candidate], rows: Sequence[dict[int, str]] = ()) -> None:
    """Gives each column its field, so that no field has two. `rows` are for the arithmetic."""
    _rank_by_units(candidates)
    options = tuple(_options(each, candidates) for each in candidates)
    readings = _readings(options)
    if len(readings) > 1 and rows:
        checked = [
            _Reading(r.score + _adds_up(candidates, r.fields, rows), r.fields) for r in readings
        ]
        readings = sorted(checked, key=lambda reading: -reading.score)
    best, *others = readings
    close = [other for other in others if best.score - other.score < _CLOSE]
    for index, candidate in enumerate(candidates):
        name = best.fields[index]
        for rival in (other.fields[index] for other in close):
            if name != rival and {name, rival} & _WORTH_A_QUESTION:
                candidate.rival = candidate.rival or rival or name
        candidate.field = None if candidate.rival else name


def _rank_by_units(candidates: Sequence[Candidate]) -> None:
    """Tells readings from results by unit: µg/L beside µg/kg, or ppbv beside µg/m³."""
    found = [
        each
        for each in candidates
        if each.best and each.best.field in FOUND and each.best.score < DOCUMENTED
    ]
    is_soil = any(_medium(each.unit) == "soil" for each in found)
    is_gas = any(_medium(each.unit) == "gas" and not _is_mole_fraction(each.unit) for each in found)
    for each in found:
        if is_soil and _medium(each.unit) not in (None, "soil") and each.best:
            each.meanings = [Meaning("measured", each.best.score)]
        elif is_gas and _is_mole_fraction(each.unit):
            is_read = (each.label.tags | each.over) & {"reading", "instrument", "found"}
            each.meanings = [Meaning("measured", 1) if is_read else Meaning("result", ENOUGH)]
        elif is_gas and any(_is_mole_fraction(other.unit) for other in found):
            each.meanings = [Meaning("result", max(each.meanings[0].score, 0.75))]


def _is_mole_fraction(unit: str | None) -> bool:
    return bool(re.search("mol|pp", unit or ""))


def _options(candidate: Candidate, others: Sequence[Candidate]) -> tuple[Meaning, ...]:
    """The meanings worth trying, without those that score far below the label's best."""
    if (best := candidate.best) is None:
        return ()
    least = best.score if best.score >= DOCUMENTED else max(ENOUGH, best.score - 0.8)
    found = [Meaning(each.field, each.score) for each in candidate.meanings if each.score >= least]
    if best.field == "run" and least > ENOUGH:
        found += [Meaning(m.field, m.score) for m in candidate.meanings if m.field == "name"]
    if best.field in MAY_REPEAT:
        return tuple(found[:1] if best.field != "name" else found[:2])
    if best.field == "result" and not _may_be_a_reading(candidate, others):
        found = [each for each in found if each.field != "measured"]
    return tuple(dict.fromkeys(found))[:3]


def _may_be_a_reading(candidate: Candidate, others: Sequence[Candidate]) -> bool:
    """Whether a likely result may be the instrument's reading, by a vague label or its unit."""
    media = {_medium(each.unit) for each in others if each.likeliest in FOUND}
    is_bare = "result" not in candidate.label.tags and "sample" not in candidate.label.tags
    return len(media - {None}) > 1 or is_bare


def _medium(unit: str | None) -> str | None:
    return (medium_of(unit) or "mass") if unit and is_unit(unit) else None


@lru_cache(maxsize=1024)
def _readings(options: tuple[tuple[Meaning, ...], ...]) -> list[_Reading]:
    """The best few ways to give the columns their fields."""
    choices = _choices(options)
    if prod(map(len, choices)) > _MOST_READINGS:
        return [
            _Reading(
                0, tuple(own[0].field if own[0] and len(own) == 1 else None for own in choices)
            )
        ]
    readings = []
    for picked in product(*choices):
        fields = tuple(each.field if each else None for each in picked)
        single = [name for name in fields if name and name not in MAY_REPEAT]
        if len(single) == len(set(single)):
            score = sum(each.score for each in picked if each)
            readings.append(_Reading(score + _in_order(fields), fields))
    readings.sort(key=lambda reading: -reading.score)
    return [reading for reading in readings[:8] if reading.score > readings[0].score - 0.6]


def _choices(options: tuple[tuple[Meaning, ...], ...]) -> list[list[Meaning | None]]:
    """Each column's choices: its best meaning, or if that is contested any free one or none."""
    wanted = Counter(each.field for own in options for each in own)
    contested = {name for name, count in wanted.items() if count > 1} - {*_UNCONTESTED}
    taken = {own[0].field for own in options if own} - contested - {*MAY_REPEAT}
    choices: list[list[Meaning | None]] = []
    for own in options:
        if own and own[0].field in contested:
            choices.append([*(each for each in own if each.field not in taken), None])
        else:
            choices.append([own[0] if own else None])
    return choices


def _in_order(fields: tuple[str | None, ...]) -> float:
    """A bonus for the usual order of columns: original, then measured, then result."""
    order = ("original", "measured", "result")
    present = [name for name in fields if name in order]
    bonus = 0.05 if present == [name for name in order if name in present] else 0
    return bonus - 0.45 if present == ["original"] else bonus


def _adds_up(
    candidates: Sequence[Candidate], fields: tuple[str | None, ...], rows: Sequence[dict[int, str]]
) -> float:
    """A bonus for a reading whose amounts reproduce the stated recoveries, passing or not."""
    at = {name: each.column.at for each, name in zip(candidates, fields, strict=True) if name}
    found = at.get("measured") or at.get("result")
    if not (found and "nominal" in at and "recovery" in at):
        return 0
    agreeing = []
    for cells in rows[:30]:
        amount, added, stated, before = (
            number_in(cells.get(column or 0, ""))
            for column in (found, at["nominal"], at["recovery"], at.get("original"))
        )
        if amount is not None and added and stated is not None:
            agreeing.append(abs(100 * (amount - (before or 0)) / added - stated) < 2)
    return 0.6 * sum(agreeing) / len(agreeing) if agreeing else 0

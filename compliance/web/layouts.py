"""Layouts that the user has dealt with before, so that the next such file needs only the drop."""

import re
import secrets
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence, Set
from contextlib import suppress
from copy import deepcopy
from pathlib import Path

from compliance.chemistry.units import is_unit, medium_of
from compliance.common.i18n import Message, Worded
from compliance.readers.block import Reading
from compliance.readers.inspection import Description, SheetView, TableView, save_map
from compliance.readers.layout.cells import Look, is_compound, look
from compliance.readers.layout.columns import OF_A_COMPOUND
from compliance.readers.layout.labels import parse
from compliance.readers.layout.plan import ReadLabel
from compliance.readers.maps.patterns import matches
from compliance.readers.vocabulary import IGNORE
from compliance.renderers.writing import replacing
from compliance.standards.methods import disagreement
from compliance.standards.model import ANY, Standard
from compliance.submissions import methods_of, unit_problem
from compliance.tables.definitions import word_for
from compliance.web.choices import OF_A_LAYOUT, Choices
from compliance.web.corrections import (
    ANY_SHEET,
    NOT_USED,
    RUN_TYPES,
    MapData,
    entries,
    map_data,
    texts_of,
)
from compliance.web.preferences import DataFolder, Record, load_record, save_record

SHELF = "layout"
# Laboratories add or drop a column now and then.
_LEAST_LIKENESS = 0.75
_TELLING_LABELS = 3
_DIGITS = re.compile(r"\d+(?:[-_.]\d+)*")


class Layout(Record):
    name: str
    """The name of the file that it was first seen in."""
    labels: list[str]
    """The labels that are found with no map. The next file is recognised by them."""
    read: tuple[str, ...] = ()
    """The labels that were read with the map."""
    choices: Choices = Choices()
    methods: tuple[str, ...] = ()
    """The methods that the file named when its standard was chosen."""


class Layouts:
    def __init__(self, data: DataFolder) -> None:
        self._data = data

    def every(self) -> dict[str, Layout]:
        folders = self._data.entries(SHELF).items()
        found = {entry: load_record(Layout, folder / "layout.json") for entry, folder in folders}
        return {entry: layout for entry, layout in found.items() if layout}

    def like(self, labels: Set[str], texts: Set[str], least: float = _LEAST_LIKENESS) -> str | None:
        """The id of the kept layout that shares most of its labels with a file, if it shares
        enough. A kept label also counts where it is only among the file's `texts`, and was not
        found as a label."""

        def likeness(layout: Layout) -> tuple[float, float]:
            kept = set(layout.labels)
            every, shared = max(len(kept | labels), 1), kept & labels
            return len(shared | (kept & texts)) / every, len(shared) / every

        scores = {entry: likeness(layout) for entry, layout in self.every().items()}
        best = max(scores, key=lambda entry: scores[entry], default=None)
        return best if best and scores[best][0] >= least else None

    def find(self, plain: Description, *, exactly: bool = False) -> str | None:
        """The id of the kept layout that some files resemble.

        `plain` is how they read with no map.
        """
        texts = texts_in(plain.sheets) | set(map(_marked, _sheet_names(plain.sheets)))
        return self.like(_signature(plain.sheets), texts, 1 if exactly else _LEAST_LIKENESS)

    def map_of(self, entry: str) -> MapData:
        return map_data(path) if (path := self._map_path(entry)).is_file() else {}

    def _map_path(self, entry: str) -> Path:
        return self._data.folder / SHELF / entry / "map.yaml"

    def would_lose(self, entry: str, layout: Layout, data: MapData) -> bool:
        """Whether saving these as `entry` would change or remove anything that is kept there."""

        def said(one: Layout, its_map: MapData) -> set[tuple[str, ...]]:
            return {*entries(one.choices.given(*OF_A_LAYOUT)), *entries(its_map | {"format": []})}

        return not said(self.every()[entry], self.map_of(entry)) <= said(layout, data)

    def save(self, entry: str | None, layout: Layout, data: MapData) -> None:
        path = self._map_path(entry or secrets.token_hex(5))
        if data.keys() - {"format"}:
            with replacing(path) as draft:
                save_map(data, draft)
        else:
            with suppress(OSError):
                path.unlink()
        save_record(layout, path.with_name("layout.json"))


def layout_of(name: str, plain: Description, mapped: Description, choices: Choices) -> Layout:
    """The layout to keep. `plain` is read with no map, and `mapped` with the user's corrections."""
    read = fixed_labels(mapped.sheets, only_read=True)
    names = {label.text for label in _labels(mapped.sheets) if label.name_of}
    # A label that the user explained, or that has only known words, cannot be a sample's name.
    said = {e.text for one in mapped.sheets for e in _labels([one]) if one.sheet.said(e.text)}
    sure = {text for text in read & texts_in(plain.sheets) if text in said or not parse(text).doubt}
    labels = (_signature(plain.sheets) | sure) - names
    if len(labels) < _TELLING_LABELS:
        # With so few labels, one matrix looks like any other, so the sheet's name must match
        # too.
        samples = texts_of(mapped.reading, "run") if len(labels) > 1 else []
        labels |= {_marked(each) for each in _sheet_names(plain.sheets) - {*samples}}
    methods = tuple(methods_of(plain.reading))
    return Layout(
        name=name, labels=sorted(labels), read=tuple(sorted(read)), choices=choices, methods=methods
    )


def _signature(sheets: Sequence[SheetView]) -> frozenset[str]:
    """The labels that tell one layout from another, whatever its samples are called."""
    names = {text for sheet in sheets for table in sheet.tables for text in _may_be_samples(table)}
    return fixed_labels(sheets) - names


def _may_be_samples(table: TableView) -> set[str]:
    """The headers that may be samples' names, such as 原水 or 背景点 beside a column of
    compounds."""
    if table.has_column_of_runs or all(label.meaning != "compound" for label in table.labels):
        return set()
    return {label.text for label in table.labels if label.meaning not in OF_A_COMPOUND}


def _labels(sheets: Iterable[SheetView]) -> list[ReadLabel]:
    return [label for sheet in sheets for table in sheet.tables for label in table.labels]


def fixed_labels(sheets: Iterable[SheetView], only_read: bool = False) -> frozenset[str]:
    """The labels, less those that are an id, a date, a compound, a unit or a column's letter."""

    def is_fixed(label: ReadLabel) -> bool:
        text = label.text
        is_value = any(map(str.isdigit, text)) or is_compound(text) or look(text) == Look.UNIT
        is_wanted = label.meaning not in (None, IGNORE) or not only_read
        return is_wanted and not (label.name_of or is_value or text.startswith("@"))

    return frozenset(label.text for label in _labels(sheets) if is_fixed(label))


def texts_in(sheets: Iterable[SheetView]) -> set[str]:
    """Every text that could be a label, since an older release may have kept other labels."""
    found = set[str]()
    for sheet in sheets:
        found |= sheet.texts
        found.update(each.text for table in sheet.tables for each in (*table.labels, *table.around))
    return found


def _sheet_names(sheets: Iterable[SheetView]) -> set[str]:
    return {sheet.name for sheet in sheets}


def _marked(sheet_name: str) -> str:
    return "[" + re.sub(r"\d", "", sheet_name) + "]"


def wrong_medium(standard: Standard, reading: Reading) -> Message | None:
    """Why the standard cannot be meant, as when one for soil meets results in µg/L."""
    if standard.medium == ANY:
        return None
    blocks = [block for part in reading.parts for block in part.blocks if block.table == "results"]
    for column in ("result", "measured"):
        units = set[str]()
        for block in (each for each in blocks if column in each.frame):
            is_alone = column == "measured" or not {"measured", "nominal"} & {*block.frame.columns}
            names = [name for name in (f"{column}_unit", "unit" * is_alone) if name in block.frame]
            units.update(*(block.frame[name].drop_nulls().unique() for name in names[:1]))
            units.add(block.units.get(column, ""))
        if known := sorted(unit for unit in units if unit and is_unit(unit) and medium_of(unit)):
            if not all(unit_problem(standard, column, unit, None) for unit in known):
                return None
            return Message("web.wrong_medium", standard=Worded(standard.title), unit=known[0])
    return None


def other_method(standard: Standard, reading: Reading, seen: Sequence[str]) -> Message | None:
    """Why the standard cannot be meant, if the files name another method.

    The methods in `seen` are allowed, since the user has already chosen this standard for files
    that named them.
    """
    methods = methods_of(reading)
    is_known = standard.medium == ANY or set(methods) <= set(seen)
    if is_known or not (why := disagreement(methods, standard)):
        return None
    return Message("web.other_method", standard=Worded(standard.title), named=why.values["named"])


def lasting(data: MapData, types: Mapping[str, str | None], sheets: Sequence[SheetView]) -> MapData:
    """The map without the answers that hold for this batch alone.

    For example, the next batch's S3 is another sample, and must be neither retyped nor left
    out. `types` has the type of each run.
    """
    labels = defaultdict[str, set[str]](set)
    for sheet in sheets:
        labels[sheet.name].update(label.text for label in _labels([sheet]))
    tables = (table for sheet in sheets for table in sheet.tables if table.has_column_of_runs)
    return for_any_batch(data, types, labels, {e.text for table in tables for e in table.labels})


def for_any_batch(
    data: MapData,
    types: Mapping[str, str | None],
    labels: Mapping[str, Set[str]],
    fixed: Set[str] = frozenset(),
) -> MapData:
    """Generalises a map, with patterns in place of dated sheet names and run ids.

    `labels` has each sheet's labels. An ignored label with digits may be a run's id, and is
    dropped unless it is among the `fixed` ones.
    """

    def is_lasting(word: tuple[str, str]) -> bool:
        label, meaning = word
        return meaning != IGNORE or label in fixed or not _DIGITS.search(label)

    sheets = {
        _undated(name, labels.keys()): said
        | {"words": dict(filter(is_lasting, said.get("words", {}).items()))}
        for name, said in _shared(data.get("sheets", {}), labels).items()
        if not (name in types and _DIGITS.search(name))
    }
    patterns = {
        pattern: kind
        for run, kind in data.get(RUN_TYPES, {}).items()
        if (pattern := _pattern_for(run, kind, types))
    }
    # This file may hold only a blank, but the next file need not.
    if word_for("type", sheets.get(ANY_SHEET, {}).get("holds", "")):
        del sheets[ANY_SHEET]["holds"]
    kept = data | {"sheets": sheets, RUN_TYPES: patterns, NOT_USED: []}
    return {key: value for key, value in kept.items() if any(entries(value))}


def without_sheet_types(data: MapData) -> MapData:
    """The map without the entries that give one type of run to a whole sheet or table."""
    data = deepcopy(data)
    for said in data.get("sheets", {}).values():
        for part, keys in ((said, ["holds"]), (titles := said.get("titles", {}), [*titles])):
            for key in (each for each in keys if word_for("type", part.get(each, ""))):
                del part[key]
    return data


def _shared(sheets: MapData, labels: Mapping[str, Set[str]]) -> MapData:
    """Moves a label that means the same on all its sheets under `*`, so it survives their
    renaming."""
    sheets = deepcopy(sheets)
    for label in sorted({label for each in labels.values() for label in each}):
        having = [sheets.get(name, {}).get("words", {}) for name in labels if label in labels[name]]
        meaning, *others = {words.get(label) for words in having}
        if meaning and not others:
            for words in having:
                del words[label]
            sheets.setdefault(ANY_SHEET, {}).setdefault("words", {})[label] = meaning
    return {name: said for name, said in sheets.items() if any(said.values())}


def _undated(name: str, sheet_names: Set[str]) -> str:
    """`明细*` for `明细0616`, unless that would fit another sheet too."""
    pattern = _DIGITS.sub(lambda found: "*" if len(found[0]) > 2 else found[0], name)
    return name if any(matches(pattern, other) for other in sheet_names - {name}) else pattern


def _pattern_for(run: str, kind: str, types: Mapping[str, str | None]) -> str | None:
    """`KB*` for `KB0311`, if it has two letters or more and all the runs that fit have that
    type."""
    pattern = _DIGITS.sub("*", run)
    agree = all(types[other] == kind for other in types if matches(pattern, other))
    is_telling = sum(map(str.isalpha, pattern)) > 1
    return pattern if pattern == run or (agree and is_telling) else None

"""Saving the recognised layout of some files as a map.

A plain list or matrix becomes an entry of `tables`, and the labels of any other table go into
`words`. Only what reads the files to the same values is kept.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

from compliance.common.errors import InputError
from compliance.readers.block import Reading, ReadOptions
from compliance.readers.layout.cells import Cell, Look, look
from compliance.readers.layout.labels import parse
from compliance.readers.layout.plan import Plan
from compliance.readers.layout.recognition import Recognised
from compliance.readers.maps.headers import Heading, Stacks, find_columns
from compliance.readers.maps.model import FORMAT, Map, Table
from compliance.readers.maps.patterns import generalised
from compliance.readers.maps.storage import map_text
from compliance.readers.sheet_reader import SheetReader
from compliance.readers.submission_reader import read_with
from compliance.readers.vocabulary import IGNORE, all_fields

Data = dict[str, Any]
T = TypeVar("T")


def saved_map(sources: Sequence[Any], options: ReadOptions | None = None) -> Data:
    """The user's map and options, with the layout of `sources`, as the data of a map's file."""
    options = options or ReadOptions()
    reader = SheetReader(options)
    reading = read_with(sources, options, reader)
    if not reading.blocks:
        raise InputError(reading.problems)
    given, expected = _given(reader.map, options), _outcome(reading)
    recognised = [each for sheet in reader.sheets for each in sheet.recognised if each.plan]

    def reads_the_same(tables: list[Data], words: list[tuple[str, str]]) -> bool:
        with TemporaryDirectory() as folder:
            path = Path(folder) / "map.yaml"
            path.write_text(map_text(_extended(given, tables, words), path), encoding="utf-8")
            try:
                again = SheetReader(replace(options, map=path))
            except InputError:  # A draft that is no valid map is left out, like one that misreads.
                return False
            outcome = _outcome(read_with(sources, again.options, again))
        used = [_plain(each.rules) for sheet in again.sheets for each in sheet.bindings]
        return outcome == expected and all(table in used for table in tables)

    drafts = [_table(each) for each in recognised]
    distinct = list({repr(draft): draft for draft in drafts if draft}.values())
    tables = _passing(distinct, lambda trial: reads_the_same(trial, []))
    others = [each for each, draft in zip(recognised, drafts, strict=True) if draft not in tables]
    words = _passing(_words(others), lambda trial: reads_the_same(tables, trial))
    return _extended(given, tables, words)


def _passing(items: list[T], passes: Callable[[list[T]], bool], kept: Sequence[T] = ()) -> list[T]:
    """`kept` with as many of `items` as pass together, found by halving."""
    if not items or passes([*kept, *items]):
        return [*kept, *items]
    if len(items) == 1:
        return list(kept)
    half = len(items) // 2
    return _passing(items[half:], passes, _passing(items[:half], passes, kept))


def _outcome(reading: Reading) -> tuple[object, ...]:
    """A digest of the blocks' values without addresses, with the counts of errors and questions."""
    blocks = []
    for block in (block for part in reading.parts for block in part.blocks):
        names = sorted(name for name in block.frame.columns if name != "row" and "@" not in name)
        cells = block.frame.select(names).hash_rows().sum()
        blocks.append((block.table, names, cells, block.units, block.assumed - {"run"}))
    return blocks, len(reading.problems), len(reading.account.questions)


def _plain(model: Map | Table) -> Data:
    """The model's keys that are set and not empty. A list of one label becomes that label."""
    data = model.model_dump(exclude_unset=True)
    for section in ("columns", "cells"):
        for name, labels in data.get(section, {}).items():
            data[section][name] = labels[0] if len(labels) == 1 else labels
    return {key: value for key, value in data.items() if value or value == []}


def _given(own: Map | None, options: ReadOptions) -> Data:
    data = _plain(own) | {"tables": list(map(_plain, own.tables))} if own else {}
    settings = {
        "date_order": options.date_order,
        "decimal": {None: None, True: "comma", False: "point"}[options.decimal_comma],
        "encoding": options.encoding,
        "detects_only": options.detects_only,
    }
    return data | {"format": int(FORMAT)} | {key: value for key, value in settings.items() if value}


def _extended(given: Data, tables: list[Data], words: list[tuple[str, str]]) -> Data:
    sheets = given.get("sheets", {})
    if words:  # Later entries outrank earlier ones, so the user's own come last.
        own = sheets.get("*", {})
        sheets = {"*": {}} | sheets | {"*": own | {"words": dict(words) | own.get("words", {})}}
    data = given | {"sheets": sheets, "tables": given.get("tables", []) + tables}
    return {key: value for key, value in data.items() if value}


def _words(recognised: list[Recognised]) -> list[tuple[str, str]]:
    """Each label that has one meaning throughout, and that names no run or compound."""
    meanings: dict[str, set[str | None]] = {}
    for label in (label for each in recognised for label in each.labels if not label.name_of):
        if look(label.text) == Look.TEXT and not parse(label.text).ids:
            meanings.setdefault(label.text, set()).add(label.meaning)
    lone = ((text, own.pop()) for text, own in meanings.items() if len(own) == 1)
    return [(text, name) for text, name in lone if name and name in all_fields()]


def _table(each: Recognised) -> Data | None:
    """A recognised table as an entry of `tables`. None if a map cannot describe it plainly."""
    plan, head = each.plan, each.view.head
    if plan is None or plan.rules or not head or each.view.is_turned:
        return None
    stacks = Heading(plan.table.sheet, Cell("", head[0].number), head).stacks
    shared = [at for own in plan.columns.values() for at in own]
    across = _across(plan, stacks, {*each.view.described})
    if across is None or not shared or not stacks.keys() >= {*shared}:
        return None
    anchor = stacks[plan.columns.get("compound", shared)[0]][-1]
    columns = {name: [_label(at, stacks) for at in own] for name, own in plan.columns.items()}
    taken = plan.used_columns
    table: Data = {
        "header": anchor.text,
        "above": sum(row.number < anchor.row for row in head),
        "below": sum(row.number > anchor.row for row in head),
        "columns": {name: own[0] if len(own) == 1 else own for name, own in columns.items()},
        "across": across,
        "rows": _labels_by_field(plan, "row"),
        "cells": _labels_by_field(plan, "cell"),
        "ignore": list({stack[-1].text: None for at, stack in stacks.items() if at not in taken}),
        "fill": plan.fill,
        "other_columns": "none",
    }
    table |= _naming(each, plan)
    return {key: table[key] for key in Table.model_fields if table.get(key)}


def _label(column: int, stacks: Stacks) -> str:
    """The shortest pattern that fits this column alone."""
    texts = [cell.text for cell in stacks[column]]
    lowest = next((text for text in reversed(texts) if look(text) != Look.UNIT), texts[-1])
    for pattern in (lowest, " > ".join(texts)):
        if (found := find_columns(pattern, stacks)) == [column]:
            return pattern
    return f"{pattern} @{sum(each <= column for each in found)}"


def _labels_by_field(plan: Plan, axis: str) -> dict[str, str]:
    labels = (each for each in plan.labels if each.axis == axis and each.meaning != IGNORE)
    return {each.meaning: each.text for each in labels if each.meaning in all_fields()}


def _across(plan: Plan, stacks: Stacks, described: set[int]) -> dict[str, str] | None:
    """The pattern for each field of the groups. None unless they have ids and are headed alike."""
    found: dict[str, str] = {}
    for group in plan.groups:
        if not (run := group.cells.get("run")):
            return None
        for name, column in group.columns.items():
            cells = (cell for cell in stacks.get(column, []) if cell.row not in described)
            pattern = " > ".join("{run}" if c.row == run.row else c.text for c in cells) or "*"
            if found.setdefault(name, pattern) != pattern:
                return None
    return found


def _naming(each: Recognised, plan: Plan) -> Data:
    """The keys for a kind of QC or a run's name that a title or the sheet's name gives."""
    cells = plan.groups[0].cells if plan.groups else plan.cells
    names = plan.table.sheet.grid.names
    keys: Data = {}
    if each.context.kind and (title := each.context.title):
        if title.text in plan.titles:
            keys["title"] = generalised(title.text)
        elif title.text in names:
            keys["sheet" if plan.table.sheet.grid.sheet else "file"] = generalised(title.text)
    if "kind" in cells and "type" not in plan.columns:
        keys |= {"constants": {"type": cells["kind"].text}, "yields": ["type"]}
    has_id = "run" in plan.columns or any(label.meaning == "run" for label in plan.labels)
    if not (has_id or plan.groups) and (name := cells.get("run") or cells.get("title")):
        keys["taken_from"] = {"run": "sheet" if name.text in names else "title"}
    return keys | {"known_runs_only": plan.is_tentative}

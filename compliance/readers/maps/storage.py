"""Loading, checking and saving maps: the user's, and those shipped for vendors' exports."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from pydantic import TypeAdapter

from compliance.common.errors import InputError, Remark, unknown_name
from compliance.common.i18n import Message
from compliance.common.resources import SCHEMAS, shipped_yaml
from compliance.readers.maps.format1 import FirstMap
from compliance.readers.maps.model import FORMAT, Map, Table
from compliance.readers.maps.patterns import matches, placeholders
from compliance.readers.vocabulary import (
    IGNORE,
    MATRIX_QUANTITIES,
    all_fields,
    key,
    quantities,
    vocabulary,
)
from compliance.userfiles.yaml_files import key_path, read_yaml, require_format, validated

_BY_FIELD = ("columns", "across", "rows", "cells", "under", "taken_from", "constants")
_OF_FIELDS = ("values", "fill", "needs", "yields")
Mistake = tuple[Message, tuple[object, ...]]


def load_map(path: Path) -> Map:
    return checked(read_yaml(path, InputError), path)


def checked(data: Any, path: Path) -> Map:
    if isinstance(data, dict) and data.get("format") == "1":
        loaded = validated(FirstMap, data, path, InputError).migrated()
        wrong = [(why, first_key(at)) for why, at in _mistakes(loaded)]
    else:
        require_format(data, int(FORMAT), path, InputError)
        loaded = validated(Map, data, path, InputError)
        wrong = list(_mistakes(loaded))
    if wrong:
        raise InputError(Remark(why, str(path), cell=key_path(at)) for why, at in wrong)
    return loaded


def first_key(at: tuple[object, ...]) -> tuple[object, ...]:
    """Where a key of the migrated table stood in its map of format 1."""
    if at[2:4] == ("values", "type") and len(at) > 4:
        return "types", *at[4:]
    return ("empty", *at[3:]) if at[2:3] == ("values",) else at[2:]


def _mistakes(loaded: Map) -> Iterator[Mistake]:
    for index, table in enumerate(loaded.tables):
        yield from ((why, ("tables", index, *at)) for why, at in _table_mistakes(table))
    yield from _unknown(loaded.values, all_fields(), "values")
    yield from _unknown_types(loaded.values.get("type", {}), "values", "type")
    yield from _unknown_types(loaded.run_types, "run_types")
    for name, sheet in loaded.sheets.items():
        yield from _unknown(sheet.words.values(), [*all_fields(), IGNORE], "sheets", name, "words")
        yield from _unknown(filter(None, [sheet.holds]), holdings(), "sheets", name, "holds")
        yield from _unknown(sheet.titles.values(), holdings(), "sheets", name, "titles")


def _table_mistakes(table: Table) -> Iterator[Mistake]:
    for section in (*_BY_FIELD, *_OF_FIELDS):
        yield from _unknown(getattr(table, section) or (), all_fields(), section)
    yield from _unknown(table.units, sorted(quantities()), "units")
    for name, pattern in table.across.items():
        yield from _unknown(placeholders(pattern), all_fields(), "across", name)
    for name in table.constants.keys() & table.columns.keys():
        yield Message("readers.map_given_twice", name=name), ("constants", name)
    yield from _unknown_types(table.values.get("type", {}), "values", "type")


def _unknown(names: Any, known: list[str], *at: str) -> Iterator[Mistake]:
    return ((unknown_name(name, known), (*at, name)) for name in names if name not in known)


def _unknown_types(types: Any, *at: str) -> Iterator[Mistake]:
    known = vocabulary("type") | vocabulary("vague_type")
    for theirs, ours in types.items():
        if ours and not any(key(ours) in words for words in known.values()):
            yield unknown_name(ours, known), (*at, theirs)


def holdings() -> list[str]:
    """What a map may say that a sheet holds."""
    return [IGNORE, *vocabulary("type"), *MATRIX_QUANTITIES]


def map_text(data: dict[str, Any], path: Path) -> str:
    """`data` as YAML, once it is known to be a sound map. `path` is for the messages."""
    checked(data | {"format": str(data.get("format"))}, path)
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=100)


def json_schema() -> dict[str, Any]:
    return TypeAdapter(Map | FirstMap).json_schema()


def is_signed(signature: list[str], labels: list[str]) -> bool:
    return all(any(matches(pattern, label) for label in labels) for pattern in signature)


def vendor_maps(labels: list[str]) -> list[Map]:
    """The shipped maps whose signature is among the labels of a sheet's first rows."""
    signed = (p for p in _shipped_paths() if is_signed(shipped_yaml(p)["signature"], labels))
    return [_shipped(path) for path in signed]


@cache
def _shipped_paths() -> list[Path]:
    return sorted((SCHEMAS / "maps").glob("*.yaml"))


@cache
def _shipped(path: Path) -> Map:
    return load_map(path)

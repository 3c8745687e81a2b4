"""Turns the user's answers under “What was read” into a map, which overrides recognition."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from copy import deepcopy
from pathlib import Path
from typing import Any

from compliance.common.errors import InputError
from compliance.readers.block import Reading
from compliance.readers.facts.mentions import run_key
from compliance.readers.ledger import Place
from compliance.readers.maps.model import FORMAT
from compliance.readers.maps.patterns import matches
from compliance.readers.maps.storage import load_map
from compliance.tables.definitions import word_for

MapData = dict[str, Any]
RUN_TYPES, NOT_USED, ANY_SHEET = "run_types", "not_used", "*"
_PLACE = ("file", "sheet", "cell")


def map_data(path: Path | None) -> MapData:
    """The map at `path`, in the current format.

    It is empty if there is none or it cannot be read.
    """
    with suppress(InputError):
        return load_map(path).model_dump(exclude_defaults=True) if path else {}
    return {}


def field_name(*keys: str | None, shown: str | None) -> str:
    """The form's name for a drop-down list: the keys of its entry in the map, and its first
    value."""
    return json.dumps([*keys, shown or ""])


def places_not_used(data: MapData) -> list[Place]:
    return [(each["file"], each.get("sheet"), each.get("cell")) for each in data.get(NOT_USED, ())]


def corrected(data: MapData, form: Mapping[str, str]) -> MapData:
    """`data` with each choice that the user changed. An empty choice removes its entry."""
    data = deepcopy(data) | {"format": int(FORMAT)}
    for name, chosen in form.items():
        if not name.startswith("["):
            continue
        *path, shown = json.loads(name)
        if chosen == shown:
            continue
        if path[0] == NOT_USED:
            place = {key: text for key, text in zip(_PLACE, path[1:], strict=True) if text}
            others = [each for each in data.get(NOT_USED, ()) if each != place]
            data[NOT_USED] = [*others, place] if chosen else others
            continue
        part = data
        for key in path[:-1]:
            part = part.setdefault(key, {})
        part.pop(path[-1], None)
        part.update({path[-1]: chosen} if chosen else {})
    return {key: value for key, value in data.items() if any(entries(value))}


def entries(data: Any, *path: str) -> Iterator[tuple[str, ...]]:
    """Flattens a map into tuples, each with the keys of one entry and then its value."""
    if isinstance(data, dict):
        for key, value in data.items():
            yield from entries(value, *path, key)
    elif data != []:
        yield *path, str(data)


def carried_over(form: Mapping[str, str], names: Iterable[str]) -> dict[str, str]:
    """Adds to `form` the same answer for a label's drop-down lists on pages that were not shown."""
    choices = defaultdict[str, set[str]](set)
    for name in form.keys() & (names := list(names)):
        choices[_label_and_shown(name)].add(form[name])
    agreed = {label: chosen.pop() for label, chosen in choices.items() if len(chosen) == 1}
    unseen = {name: agreed[label] for name in names if (label := _label_and_shown(name)) in agreed}
    return unseen | dict(form)


def _label_and_shown(name: str) -> str:
    """What two lists must share to take the same answer.

    A column with no header is named by its letter, such as `@C`, and shares with none.
    """
    label, shown = json.loads(name)[-2:]
    return name if label.startswith("@") else json.dumps([label, shown])


def texts_of(reading: Reading, column: str) -> list[str]:
    """The distinct texts of one field, such as `run`, in all tables."""
    blocks = (block for part in reading.parts for block in part.blocks if column in block.frame)
    each = (block.frame[column].drop_nulls().unique(maintain_order=True) for block in blocks)
    return list(dict.fromkeys(text for texts in each for text in texts))


def stated_types(reading: Reading) -> dict[str, str]:
    """The type that the input itself states for each run, by `run_key`. It may be just `blank`."""
    notes = (note.message.values for part in reading.parts for note in part.notes)
    guessed = {
        run for values in notes if isinstance(ids := values.get("ids"), tuple) for run in ids
    }
    found = {run_key(run): "sample" for part in reading.parts for run in part.plain_samples}
    for block in (block for part in reading.parts for block in part.blocks):
        if not {"run", "type"} <= {*block.frame.columns}:
            continue
        for run, word in block.frame["run", "type"].drop_nulls().unique(maintain_order=True).rows():
            exact, vague = word_for("type", word), word_for("vague_type", word)
            is_by_id = run in guessed or (exact == "sample" and "type" in block.assumed)
            if is_by_id or vague == "sampled_medium":
                continue
            if exact or run_key(run) not in found:
                found[run_key(run)] = exact or vague or word
    return found


def may_become(stated: str | None, kind: str) -> bool:
    """Whether a kept layout may give a run the type `kind`, where the input has `stated`.

    It may narrow 空白 to a kind of blank, or 质控样 to a kind of QC, and do no more.
    """
    refines = {"blank": kind.endswith("_blank"), "qc": kind not in ("sample", "other")}
    return stated is None or refines.get(stated, stated == kind)


def types_by_pattern(reading: Reading, patterns: Mapping[str, str]) -> dict[str, str]:
    """The runs whose types the kept patterns supply."""
    stated, found = stated_types(reading), {}
    for run in texts_of(reading, "run"):
        kind = next((kind for each, kind in patterns.items() if matches(each, run)), None)
        kind, said = kind and word_for("type", kind), stated.get(run_key(run))
        if kind and kind != said and may_become(said, kind):
            found[run] = kind
    return found

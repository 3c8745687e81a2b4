"""The columns of WQX, EQuIS, ESdat and Scribe files, as schemas/deliverables.yaml lists them."""

from functools import cache
from typing import Any, NamedTuple

from compliance.common.resources import SCHEMAS, shipped_yaml
from compliance.readers.layout.headers import View
from compliance.readers.layout.labels import field_of
from compliance.readers.maps.model import Table
from compliance.readers.vocabulary import IGNORE, key

_FEWEST_NAMES = 3
_JOINED = ("flag", "analyzed_at", "collected_at")


class Deliverable(NamedTuple):
    fields: dict[int, str]
    """The field of each column."""
    rules: Table
    """The translations of the deliverable's codes."""


@cache
def _entries() -> list[tuple[dict[str, str], Any]]:
    """Each deliverable's fields by the names of its columns, and its entry in the schema."""
    entries = []
    for entry in shipped_yaml(SCHEMAS / "deliverables.yaml").values():
        fields = {key(name): IGNORE for name in entry["unused"]}
        for field, names in reversed(entry["columns"].items()):
            fields |= {key(name): field for name in names}
        entries.append((fields, entry))
    return entries


def deliverable_of(view: View) -> Deliverable | None:
    """The deliverable that names most columns. None if ordinary labels explain the header."""
    if view.is_turned or not view.head:
        return None
    labels = {at: text for at, text in view.head[-1].cells.items() if text.isascii()}
    if sum(field_of(text) is None or "_" in text for text in labels.values()) < 2:
        return None
    keys = {at: key(text) for at, text in labels.items()}
    names, entry = max(_entries(), key=lambda each: sum(k in each[0] for k in keys.values()))
    fields = {at: names[name] for at, name in keys.items() if name in names}
    if len(fields) < max(_FEWEST_NAMES, 0.6 * len(view.head[-1].cells)):
        return None
    for field, preferred in entry["columns"].items():
        if field not in _JOINED:  # Of several columns for one field, the first listed counts.
            order = list(map(key, preferred))
            own = sorted((order.index(keys[at]), at) for at in fields if fields[at] == field)
            fields |= {at: IGNORE for _, at in own[1:]}
    values = dict(entry.get("values", {}))
    if key(entry["columns"].get("flag", [""])[0]) not in keys.values():
        values.pop("flag", None)  # The codes are for a detect flag, which this file lacks.
    if "flag" in values:  # Flag columns are numbered, and only the detect flag has these codes.
        flags = sorted(at for at in fields if fields[at] == "flag")
        place = [keys[at] for at in flags].index(key(entry["columns"]["flag"][0]))
        values[f"flag:{place}" if place else "flag"] = values.pop("flag")
    return Deliverable(fields, Table.model_construct(values=values))

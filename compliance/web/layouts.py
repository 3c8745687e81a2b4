"""Layouts that the user has dealt with before, so that the next such file needs only the drop."""

import secrets
from collections.abc import Set
from contextlib import suppress
from pathlib import Path

from compliance.readers.inspection import save_map
from compliance.renderers.writing import replacing
from compliance.web.choices import Choices
from compliance.web.corrections import MapData
from compliance.web.keeping import Keeper, Record, load_record, save_record

SHELF = "layout"
RECALLED = ("standard", "date_order", "decimal", "encoding", "detects_only")
"""The choices that go with a layout, and not with one batch."""

# Laboratories add or drop a column now and then.
_LEAST_LIKENESS = 0.75


class Layout(Record):
    name: str
    """Of the file that it was first seen in."""
    labels: list[str]
    """Those that are found with no map, by which the next file is known."""
    read: tuple[str, ...] = ()
    """Those that were read with the map."""
    choices: Choices = Choices()
    methods: tuple[str, ...] = ()
    """Those that the file named when its standard was chosen."""


class Layouts:
    def __init__(self, keeper: Keeper) -> None:
        self._keeper = keeper

    def every(self) -> dict[str, Layout]:
        folders = self._keeper.entries(SHELF).items()
        found = {entry: load_record(Layout, folder / "layout.json") for entry, folder in folders}
        return {entry: layout for entry, layout in found.items() if layout}

    def like(self, labels: Set[str], texts: Set[str] = frozenset()) -> tuple[str, Layout] | None:
        """A kept label also counts among the file's `texts`, though it is not found as a label."""

        def likeness(item: tuple[str, Layout]) -> tuple[float, float]:
            kept = set(item[1].labels)
            every, shared = max(len(kept | labels), 1), kept & labels
            return len(shared | (kept & texts)) / every, len(shared) / every

        best = max(self.every().items(), key=likeness, default=None)
        return best if best and likeness(best)[0] >= _LEAST_LIKENESS else None

    def map_of(self, entry: str) -> Path:
        return self._keeper.folder / SHELF / entry / "map.yaml"

    def keep(self, layout: Layout, data: MapData | None, unmapped: Set[str] = frozenset()) -> None:
        """With `data` None, its map stays as it is.

        It replaces a layout with the same labels, or with those that it had while `unmapped`.
        """
        if not layout.labels:
            return
        own = (set(layout.labels), unmapped)
        same = (entry for entry, kept in self.every().items() if set(kept.labels) in own)
        path = self.map_of(next(same, None) or secrets.token_hex(5))
        if data and data.keys() - {"format"}:
            with replacing(path) as draft:
                save_map(data, draft)
        elif data is not None:
            with suppress(OSError):
                path.unlink()
        save_record(layout, path.with_name("layout.json"))

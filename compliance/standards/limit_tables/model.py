"""A table of limits, and which of its items a result counts towards."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from compliance.chemistry.names import compact
from compliance.chemistry.registry import resolve
from compliance.chemistry.units import UnitError, conversion
from compliance.readers.facts.media import phase_of


@dataclass(frozen=True, eq=False)
class Item:
    name: Mapping[str, str]
    """By language."""
    cas: str | None
    ids: frozenset[str]
    """Each `analyte_id` that means this very item."""
    limit: float | None
    """None for a limit in words or a range, such as 无 or 6.5~8.5."""
    units: tuple[str, ...]
    """The limit's unit, with any other names for it."""
    media: tuple[str, ...]
    """Entries of schemas/media.yaml. One that is a phase, such as `water`, covers all of it."""
    members: tuple[str, ...] = ()
    """The ids of the isomers whose sum it limits."""
    intervention: float | None = None
    background: bool = False
    """A soil's background value may excuse an exceedance."""
    is_for_phase: bool = False
    """Whether it applies to every medium of its phase, as when only its unit shows the medium."""

    def is_for(self, medium: str | None) -> bool:
        """Whether the item applies to `medium`. Plain water takes groundwater's limits too."""
        if medium is None or medium in self.media:
            return True
        is_vague = self.is_for_phase or medium == phase_of(medium)
        return is_vague and phase_of(medium) in map(phase_of, self.media)

    def factor(self, unit: str | None, *gas: float | None) -> float | None:
        """What turns a result in `unit` into the limit's unit. `gas` is as for `conversion`."""
        if not unit:
            return None
        if compact(unit) in map(compact, self.units):
            return 1.0
        try:
            return conversion(_without_teq(unit), self.units[0], *gas).factor
        except UnitError:
            return None


def _without_teq(unit: str) -> str:
    """Dioxins are reported in ng TEQ/kg."""
    return re.sub(r"(?i)[\s-]*(?:I-)?TEQ", "", unit)


def isomers_of(analyte: str) -> tuple[str, ...]:
    """The ids of the isomers in one result, as the two of m/p-xylene."""
    known = resolve(analyte) if "/" in analyte else None
    return known.parts if known else (analyte,)


@dataclass(frozen=True, eq=False)
class LimitTable:
    id: str
    title: Mapping[str, str]
    items: tuple[Item, ...]
    path: Path
    for_reference: tuple[str, ...] = ()
    """The media that it is applied to, though it was not written for them."""

    @cached_property
    def _by_analyte(self) -> dict[str, list[Item]]:
        found: dict[str, list[Item]] = {}
        for item in self.items:
            for analyte in dict.fromkeys((*item.ids, *item.members)):
                found.setdefault(analyte, []).append(item)
        return found

    def is_for(self, medium: str | None) -> bool:
        return any(item.is_for(medium) for item in self.items)

    def items_of(self, analyte: str, medium: str | None) -> Iterator[Item]:
        """Those that limit the analyte, a sum that it is in, or one of its isomers."""
        named = (self._by_analyte.get(each, ()) for each in (analyte, *isomers_of(analyte)))
        items = dict.fromkeys(item for own in named for item in own)
        return (item for item in items if item.is_for(medium))


def strictest_limit(
    tables: Collection[LimitTable],
    cas: str,
    media: Collection[str | None],
    unit: str,
    *gas: float | None,
) -> float | None:
    """The lowest limit that applies to a compound in any of `media`, in `unit`."""
    items = (
        item
        for table in tables
        for medium in media or [None]
        for item in table.items_of(cas, medium)
    )
    limits = (
        float(f"{item.limit / factor:.12g}")
        for item in items
        if item.limit and (factor := item.factor(unit, *gas))
    )
    return min(limits, default=None)

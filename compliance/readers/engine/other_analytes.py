"""Leaving out the metals and SVOCs that a report mixes in."""

from dataclasses import dataclass, field

import polars as pl

from compliance.chemistry.registry import normalise
from compliance.readers.analytes import analyte_in, is_compound, is_other_analyte
from compliance.readers.engine.places import Place
from compliance.readers.engine.records import Records
from compliance.readers.titles import is_of_semivolatiles, is_other_group


@dataclass
class OtherAnalytes:
    own: frozenset[str]
    """The standard's compounds, which their names alone never leave out."""
    left_out: dict[str, None] = field(default_factory=dict)

    def without(self, records: Records, names: list[str], place: Place) -> Records:
        """An analyte's name, its group's, its method or a title may show that it is no VOC."""
        others = [n for n in names if is_other_analyte(n) and normalise(n) not in self.own]
        titles = (*place.titles, *place.sheet.grid.names[:1])
        if title := next((text for text in titles if is_other_group(text) is not None), None):
            others += self._under(title, names)
        is_other = pl.col("compound").is_in(others)
        for column in (name for name in ("category", "method") if records.has(name)):
            for group in filter(is_other_group, records.distinct(column)):
                in_group = pl.col(column) == group
                members = self._under(group, records.where(in_group).distinct("compound"))
                is_other |= in_group & pl.col("compound").is_in(members)
                others += members
        if not others:
            return records
        left = records.where(is_other).distinct("compound")
        self.left_out |= dict.fromkeys(analyte_in(name).name for name in left)
        return records.where(~is_other.fill_null(False))

    def _under(self, heading: str, names: list[str]) -> list[str]:
        """Naphthalene may be an SVOC, but benzene is no metal, whatever the site is called."""
        if not is_other_group(heading):
            return []
        if is_of_semivolatiles(heading):
            return names
        unknown = [name for name in names if not is_compound(name)]
        return unknown if 2 * len(unknown) > len(names) else []

"""The phase (soil, water or gas) of each row's sample, and its medium if one is named."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import Any

import polars as pl

from compliance.chemistry.units import is_unit, medium_of
from compliance.common.resources import SCHEMAS, shipped_yaml
from compliance.readers.block import VOC
from compliance.readers.facts.mentions import run_key
from compliance.readers.facts.records import Records
from compliance.readers.layout.context import pairs_in
from compliance.readers.layout.labels import field_of, kind_in
from compliance.readers.vocabulary import CURVE_FIGURES, FIGURES, type_of

_NAMING = ("type", "category")
_OF_A_ROW = ("run", "parent", "batch", "kind", "qc_type", "title", *_NAMING, "unit", "result_unit")
_OF_MEDIA = r"(?i)基质$|基体$|介质|类[别型]$|matrix$|medi(?:um|a)$|type$"
_REPORTED_AS_SAMPLES = ("blank", "duplicate", "matrix_spike", "external_qc")
Grouped = tuple[str, Records]


@cache
def media() -> dict[str, Any]:
    return dict(shipped_yaml(SCHEMAS / "media.yaml"))


@lru_cache(maxsize=4096)
def medium_in(text: str) -> str | None:
    """The one medium that a text names. 土壤和沉积物 gives `soil`, and 土壤及地下水 none."""
    lower = text[:200].lower().strip()
    named = [name for name, entry in media().items() if re.search(entry["words"], lower)]
    phases = {media()[name]["phase"] for name in named}
    if len(phases) != 1:
        return None
    named = [name for name in named if name != "water"]
    return named[0] if len(named) == 1 else str(phases.pop())


def first_medium(texts: Iterable[str | None]) -> str | None:
    return next(filter(None, map(medium_in, filter(None, texts))), None)


def phase_of(medium: str | None) -> str | None:
    return str(media()[medium]["phase"]) if medium else None


def phase_of_unit(unit: str | None) -> str | None:
    return medium_of(unit) if unit and is_unit(unit) and "pp" not in unit.lower() else None


def _headings_of(records: Records) -> list[str]:
    """The texts that may name a whole table's medium, the nearest first."""
    table = records.plan.table
    pairs = (pair for row in reversed(table.above[-12:]) for pair in pairs_in(table.sheet, row))
    typed = [value.text for label, value in pairs if field_of(label.text) in _NAMING]
    corner = [t for row in table.head for t in row.cells.values() if len(row.cells) == 1]
    return [*typed, *corner, *records.plan.titles, *filter(None, records.grid.names)]


def _column_of_media(records: Records) -> pl.Series | None:
    """Each row's cell in an unused column such as 基质, which may name its medium."""
    plan, table = records.plan, records.plan.table
    taken = {at for own in plan.columns.values() for at in own}
    labels = (cell for row in table.head[-1:] for cell in row.cells.items())
    spare = (at for at, text in labels if at not in taken and re.search(_OF_MEDIA, text))
    if plan.turned is not None or (at := next(spare, None)) is None:
        return None
    rows = table.sheet.part(table.first, table.last)
    return records.frame["row"].replace_strict(rows["row"], rows[str(at)], default=None)


@dataclass
class _Rows:
    """The rows of one table that agree in run, kind and unit, and so are of one phase."""

    run: str | None
    parent: str | None
    batch: str | None
    kind: str | None
    named: str | None
    by_unit: str | None
    is_result: bool
    phase: str | None = None

    @property
    def is_sample(self) -> bool:
        return self.kind is None and self.run is not None and self.is_result


class _Table:
    def __init__(self, group: str, records: Records) -> None:
        self.group, self.records = group, records
        self.named = first_medium(_headings_of(records))
        self._medium = _column_of_media(records)

    def _distinct(self, *names: str) -> list[str]:
        return [
            text for name in names if self.records.has(name) for text in self.records.distinct(name)
        ]

    @cached_property
    def named_phases(self) -> set[str | None]:
        texts = self._distinct(*_NAMING)
        if self._medium is not None:
            texts += self._medium.drop_nulls().unique().to_list()
        return {phase_of(medium) for medium in (self.named, *map(medium_in, texts)) if medium}

    @cached_property
    def phases_of_results(self) -> set[str | None]:
        records = self.records
        if not records.has("result"):
            return set()
        units = self._distinct("result_unit" if records.has("result_unit") else "unit")
        return {phase_of_unit(unit) for unit in (*units, records.units.get("result"))} - {None}

    @cached_property
    def _every_key(self) -> pl.DataFrame:
        records = self.records
        # What was added to a sample, as a surrogate is, may be in µg/L whatever the sample is.
        added = [pl.col(n).str.contains(r"\d") for n in ("nominal", "recovery") if records.has(n)]
        if names := records.added_compounds():
            added.append(pl.col("compound").is_in(names))
        is_added = pl.any_horizontal(pl.col("row").is_null(), *added).fill_null(False)
        medium = [] if self._medium is None else [self._medium.alias("medium")]
        return records.frame.select(*filter(records.has, _OF_A_ROW), *medium, is_added=is_added)

    @cached_property
    def _keys(self) -> pl.DataFrame:
        return self._every_key.unique(maintain_order=True)

    @cached_property
    def rows(self) -> list[_Rows]:
        return list(map(self._rows_of, self._keys.to_dicts()))

    def _rows_of(self, row: dict[str, Any]) -> _Rows:
        records = self.records
        kinds = (kind_in(row[n]) for n in ("kind", "qc_type", "type", "title", "run") if row.get(n))
        kind = next(filter(None, kinds), None) or ("duplicate" if records.has("original") else None)
        if not kind and type_of(row.get("type") or "") in ("calibration", "mdl", "other"):
            kind = "other"
        own = first_medium(map(row.get, (*_NAMING, "medium")))
        units = [row.get("result_unit"), records.units.get("result"), row.get("unit")]
        units += map(records.units.get, ("original", "measured", "nominal", "mdl", "limit"))
        return _Rows(
            run_key(row["run"]) if row.get("run") else None,
            run_key(row["parent"]) if row.get("parent") else None,
            row.get("batch"),
            kind,
            own or self.named,
            next(filter(None, map(phase_of_unit, units)), None),
            records.has("result") and not row["is_added"],
        )

    def keep_only(self, phase: str | None) -> None:
        """Gives every row to the group's one phase, except a table of methods' rows for another.

        So a method for 土壤 says nothing of the VOCs in groundwater, even if no soil has VOCs.
        """
        is_listing = not self.records.has("run", *FIGURES, *CURVE_FIGURES)
        for each in self.rows:
            named = phase_of(each.named)
            is_foreign = is_listing and phase and named != phase and each.by_unit in (None, named)
            each.phase = named if is_foreign else None
        for other in {each.phase for each in self.rows} - {None}:
            self.of_phase(other).mark("label")

    def of_phase(self, phase: str | None) -> Records:
        """The table's rows of that phase, and those whose phase is unknown."""
        kept = pl.Series("kept", [each.phase in (phase, None) for each in self.rows], pl.Boolean)
        if kept.all() or not kept.any():
            return self.records if kept.all() else self.records.where(pl.lit(False))
        on, keys = self._keys.columns, self._keys.with_columns(kept)
        joined = self._every_key.join(keys, on, "left", nulls_equal=True, maintain_order="left")
        return self.records.where(joined["kept"])


class Phases:
    """Works out the phase of every row of a submission, starting with the samples.

    A sample's phase is in the unit of its results. QC may be in µg/L whatever its samples are, so
    it goes by a title, by the sample that it repeats, or by its batch.
    """

    def __init__(self, every: Sequence[Grouped], expected: str | None) -> None:
        """`expected` is the phase of the standard's samples, where a standard was chosen."""
        self._tables = [_Table(group, records) for group, records in every]
        self._of_run: dict[str | None, set[str]] = defaultdict(set)
        self._of_batch: dict[str | None, set[str]] = defaultdict(set)
        self.media: dict[tuple[str, str], str] = {}
        """The medium of each sample that has one named, by its phase and its run's key."""
        analytical = [each for each in self._tables if each.records.has("compound", "cas")]
        self.of_group: dict[str, list[str | None]] = {each.group: [] for each in analytical}
        seen = {phase for each in self._tables for phase in each.named_phases}
        seen |= {phase for each in analytical for phase in each.phases_of_results}
        if expected and any(each.records.has("area") for each in analytical):
            seen.add(expected)
        # Most inputs show one phase or none, and then no row needs to be looked at.
        self._is_mixed = len(seen) > 1
        if self._is_mixed:
            self._settle(analytical, expected)
        else:
            self.of_group = {group: [*seen] or [None] for group in self.of_group}
        for each in self._tables:
            self._note_media(each)

    def _settle(self, analytical: list[_Table], expected: str | None) -> None:
        self._use_declared_kinds()
        self._settle_samples(analytical, expected)
        for group in self.of_group:
            self.of_group[group] = _phases_found([t for t in analytical if t.group == group])
        known = {phase for own in self.of_group.values() for phase in own if phase}
        for group, own in self.of_group.items():
            if own == [None] and len(known) == 1 and group != VOC:
                self.of_group[group] = [*known]
        self._settle_others()

    def _use_declared_kinds(self) -> None:
        """Marks as QC the runs that a list of runs types so, in every other table."""
        listed = (r for t in self._tables if not t.records.has("compound", "cas") for r in t.rows)
        kinds = {each.run: each.kind for each in listed if each.kind}
        for table in self._tables if kinds else ():
            for each in table.rows:
                each.kind = each.kind or (kinds.get(each.run) if each.run else None)

    def _settle_samples(self, tables: list[_Table], expected: str | None) -> None:
        by_unit = {id(table): _phases_by_unit(table) for table in tables}
        of_others = (by_unit[id(table)] for table in tables if table.group != VOC)
        waters = {run for own in of_others for run, phase in own.items() if phase == "water"}
        for table in tables:
            found = by_unit[id(table)]
            is_mixed = table.group == VOC and len({*found.values()}) > 1
            for each in (each for each in table.rows if each.is_sample and each.run in found):
                # A run in µg/L among soils may be a blank with an unusual id. Unless something else
                # shows it to be water it stays with the soils, where its unit is asked about.
                is_shown = phase_of(each.named) == "water" or each.run in waters
                if is_mixed and found[each.run] == "water" and not is_shown:
                    self._take(each, min({*found.values()}))
                else:
                    self._take(each, found[each.run])
        for table in tables:
            is_raw = table.group == VOC and table.records.has("area")
            for each in table.rows:
                if each.kind is None and each.run and not each.phase and (each.is_result or is_raw):
                    guess = expected if is_raw else None
                    self._take(each, self._by_run(each) or guess or phase_of(each.named))

    def _take(self, rows: _Rows, phase: str | None) -> None:
        rows.phase = phase
        if phase:
            self._of_run[rows.run].add(phase)
            self._of_batch[rows.batch].add(phase)

    def _by_run(self, rows: _Rows) -> str | None:
        found = [self._of_run[run] for run in (rows.run, rows.parent) if run]
        found += [self._of_batch[rows.batch]] if rows.batch else []
        return next((min(phases) for phases in found if len(phases) == 1), None)

    def _note_media(self, table: _Table) -> None:
        for each in table.rows if table.named_phases else ():
            if each.run and each.named and (phase := phase_of(each.named)):
                known = self.media.get((phase, each.run), phase)
                self.media[phase, each.run] = each.named if known == phase else known

    def _settle_others(self) -> None:
        """Settles the rows that are not samples. One that stays None joins every phase's part."""
        heading: tuple[object, str | None] = (None, None)
        for table in self._tables:
            phases, sheet = self.of_group.get(table.group, []), table.records.plan.table.sheet
            if not table.records.has("compound", "cas", "mz"):
                phases = [phase for own in self.of_group.values() for phase in own]
            elif len(phases) < 2:
                table.keep_only(next(iter(phases), None))
                continue
            # The heading over a medium's QC, as 地下水质控, holds for the tables that follow it.
            if any(each.is_sample for each in table.rows):
                heading = (None, None)
            elif named := first_medium(table.records.plan.titles):
                heading = (sheet, phase_of(named))
            for each in (each for each in table.rows if not each.phase):
                clues = self._clues(each, heading[1] if heading[0] is sheet else None)
                each.phase = next((phase for phase in clues if phase in phases), None)

    def _clues(self, rows: _Rows, by_heading: str | None) -> Iterator[str | None]:
        yield rows.by_unit if rows.by_unit != "water" else None
        yield self._by_run(rows)
        yield phase_of(rows.named)
        yield by_heading
        if not rows.kind or any(kind in rows.kind for kind in _REPORTED_AS_SAMPLES):
            yield rows.by_unit if "blank_spike" not in (rows.kind or "") else None

    def records(self, group: str, phase: str | None) -> list[Records]:
        """The group's rows of that phase, with the tables that name no analyte, in their order."""
        own = (
            table
            for table in self._tables
            if table.group == group
            or (table.group == VOC and not table.records.has("compound", "cas"))
        )
        if not self._is_mixed:
            return [table.records for table in own]
        found = ((table.records, table.of_phase(phase)) for table in own)
        return [part for whole, part in found if part.frame.height or not whole.frame.height]


def _phases_by_unit(table: _Table) -> dict[str | None, str]:
    """One phase for each run of a table, so that a mistyped unit does not split a run."""
    found: dict[str | None, str] = {}
    for each in table.rows:
        if each.is_sample and each.by_unit and found.get(each.run) in (None, "water"):
            found[each.run] = each.by_unit
    return found


def _phases_found(tables: list[_Table]) -> list[str | None]:
    """The phases of a group's samples. A report of QC alone shows them by titles and units."""
    rows = [each for table in tables for each in table.rows]
    found = [each.phase for each in rows if each.phase]
    # QC in mg/kg under a title that says 土壤 is a soil's, even if only waters have results.
    sure = (each.by_unit for each in rows if each.kind and each.by_unit == phase_of(each.named))
    found += [phase for phase in sure if phase and phase != "water"] if found else []
    for each in rows if not any(each.is_sample for each in rows) and not found else ():
        is_telling = each.by_unit != "water" or each.kind == "duplicate"
        if phase := (each.by_unit if is_telling else None) or phase_of(each.named):
            found.append(phase)
    return list(dict.fromkeys(found)) or [None]

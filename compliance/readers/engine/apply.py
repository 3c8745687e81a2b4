"""One table of a map, applied at one place."""

from dataclasses import dataclass, field, replace

import polars as pl

from compliance.chemistry.registry import normalise
from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.analytes import analyte_in, is_other_analyte
from compliance.readers.block import Block, Reading
from compliance.readers.engine import amounts, values
from compliance.readers.engine.binding import Binding
from compliance.readers.engine.blocks import blocks_of
from compliance.readers.engine.body import body_of, note_unused
from compliance.readers.engine.companions import separated
from compliance.readers.engine.exports import StandardsByArea, export_blocks
from compliance.readers.engine.groups import Across
from compliance.readers.engine.places import Place
from compliance.readers.engine.records import Records
from compliance.readers.engine.surroundings import unit_around
from compliance.readers.engine.tune import with_references
from compliance.readers.engine.unfolding import line_records, unfolded, without_dittos
from compliance.readers.engine.whole_table import RunNames, has_ids, with_cells
from compliance.readers.grid import address, excerpt
from compliance.readers.maps.model import Map, Table
from compliance.readers.titles import is_other_group, methods_in
from compliance.readers.vocabulary import key, listed, quantities

_KEYS = ("run", "compound", "cas", "mz", "quantity")


@dataclass
class Fit:
    """A table of a map, bound to the labels of a place."""

    table: Table
    place: Place
    binding: Binding
    across: Across
    key: str | None = None
    """Where the table stands in the user's map, as the start of a key in messages."""

    @property
    def fields(self) -> set[str]:
        table, groups = self.table, self.across.groups
        grouped = {name for group in groups for name in (*group.cells, *group.columns)}
        grouped |= {"run"} if "site" in (*grouped, *self.binding.columns) else set()
        return {
            *self.binding.columns,
            *self.binding.cells,
            *grouped,
            *table.taken_from,
            *table.constants,
        }


@dataclass
class Engine:
    """Holds what the tables of one reading must know of each other."""

    map: Map | None = None
    map_name: str = ""
    analytes: frozenset[str] = frozenset()
    """The standard's own compounds, which are never left out."""
    names: RunNames = field(default_factory=RunNames)
    areas: StandardsByArea = field(default_factory=StandardsByArea)
    left_out: dict[str, None] = field(default_factory=dict)

    def apply(self, fit: Fit, out: Reading) -> list[Block]:
        table, place = fit.table, fit.place
        parts = [self._translated(part, fit, out) for part in self._records(fit, out)]
        run_types = self.map.run_types if self.map else {}
        has_runs_across = any("run" in group.cells for group in fit.across.groups)
        if table.export and "compound" in fit.fields and "run" in fit.fields:
            is_long = "compound" in fit.binding.columns or "compound" in table.across
            by = "column" if has_runs_across else None if is_long else "row"
            parts = [values.with_run_types(part, run_types) for part in parts]
            blocks = export_blocks(parts, place, by, self.areas, out)
            return [
                replace(b, assumed=frozenset(table.yields) & {*b.frame.columns}) for b in blocks
            ]
        words = listed("in_kind").get(table.constants.get("type"), {})
        said = {
            key(word): name for name, each in words.items() for word in each
        } | place.sheet.words
        parts = [each for part in parts for each in amounts.by_quantity(part, said)]
        parts = [each for part in parts for each in self._of_vocs(part, place, out)]
        is_named = has_ids(table, place, fit.binding)
        if not is_named:
            parts = self.names.named(parts)
        blocks = []
        for part in parts:
            for settled in amounts.resolved(_with_stated_unit(part, place, out)):
                for run in separated(_as_tune(settled, place, out), is_named):
                    typed = values.with_run_types(run, run_types)
                    blocks += blocks_of(typed, place.sheet.grid, bool(table.across))
        return [
            replace(b, tentative=table.known_runs_only, instrument_export=table.export)
            for b in blocks
        ]

    def _records(self, fit: Fit, out: Reading) -> list[Records]:
        table, place, binding, across = fit.table, fit.place, fit.binding, fit.across
        keys = [binding.columns[name][0] for name in _KEYS if name in binding.columns]
        figures = [c for name, cs in binding.columns.items() if name in quantities() for c in cs]
        used = binding.taken | across.columns
        labelled = {label.row for label in across.rows.values()}
        if binding.columns or table.across:
            taken = labelled | {c.row for pairs in binding.cells.values() for c, _ in pairs}
            taken -= {row.number for row in place.body} - labelled
            body = body_of(place, keys, [*figures, *across.columns], used, taken, out)
            if fit.key is None or not self.map or self.map.other_tables == "read":
                is_beside = "compound" in fit.fields and "run" in fit.fields and fit.key is None
                note_unused(place, body, used, is_beside and not table.export, out)
        else:  # every field has a row, so each column is one record
            body = pl.DataFrame(
                {"row": [min(labelled, default=place.heading.last)]}, {"row": pl.UInt32}
            )
        line = line_records(body, place, binding)
        if not {"compound", "cas", "mz"} & fit.fields:
            line = without_dittos(line)
        for name in (name for name in table.fill if line.has(name)):
            line = line.setting(name, pl.col(name).forward_fill())
        if "run" in table.fill:
            for name in (name for name in ("type", "qc_type", "parent") if line.has(name)):
                line = line.setting(name, pl.col(name).forward_fill().over("run"))
        by_row = not any(group.cells.keys() & {"run", "site"} for group in across.groups)
        parts = unfolded(self._filtered(line, fit, out, "filter:"), body, across.groups, by_row)
        return [with_cells(part, table, place, binding, out) for part in parts]

    def _filtered(self, records: Records, fit: Fit, out: Reading, prefix: str = "") -> Records:
        """By the headers that `keep` and `drop` name, or else by the fields."""
        total, grid = records.frame.height, fit.place.sheet.grid
        for section in ("keep", "drop"):
            for header, wanted in getattr(fit.table, section).items():
                if bool(prefix) != (header in fit.binding.filters) or not records.has(
                    prefix + header
                ):
                    continue
                found = values.among(records, prefix + header, wanted)
                kept, at = (
                    records.where(found if section == "keep" else ~found),
                    f"{fit.key}{section}.{header}",
                )
                if (
                    fit.key is not None
                    and prefix
                    and records.frame.height
                    and not kept.frame.height
                ):
                    seen = excerpt(", ".join(records.distinct(prefix + header)[:20]), 200)
                    out.problems.append(
                        self.remark("map_keeps_nothing", at, file=grid.file, seen=seen)
                    )
                count = records.frame.height - kept.frame.height
                if fit.key is not None and (count or prefix):
                    out.notes.append(
                        grid.remark(
                            "rows_filtered", count=count, total=total, key=at, map=self.map_name
                        )
                    )
                records = kept
        return records

    def _translated(self, records: Records, fit: Fit, out: Reading) -> Records:
        table = fit.table
        records = values.translated(self._filtered(records, fit, out), table.values)
        records = values.translated(records, self.map.values if self.map else {})
        if table.non_detect:
            records = values.with_non_detects(records, table.non_detect)
        for name, unit in table.units.items():
            records = records.in_unit(name, unit)
        filters = [name for name in records.frame.columns if name.startswith("filter:")]
        return replace(records, frame=records.frame.drop(filters))

    def _of_vocs(self, records: Records, place: Place, out: Reading) -> list[Records]:
        """Without the metals and SVOCs, which their names, their group or a title may show."""
        if not records.has("compound"):
            return [records]
        names = records.frame["compound"].unique().drop_nulls().to_list()
        titled = (is_other_group(text) for text in (*place.titles, *place.sheet.grid.names[:1]))
        is_other_table = next((said for said in titled if said is not None), False)
        others = [n for n in names if is_other_analyte(n) and normalise(n) not in self.analytes]
        is_other = pl.col("compound").is_in(others)
        for name in ("category", "method"):
            groups = (
                [t for t in records.distinct(name) if is_other_group(t)]
                if records.has(name)
                else []
            )
            is_other |= pl.col(name).is_in(groups) if groups else False
            others += groups
        if is_other_table and not self.analytes.issuperset(map(normalise, names)):
            is_other, others = pl.lit(True), names
        if others:
            left = records.where(is_other.fill_null(False)).distinct("compound")
            self.left_out |= dict.fromkeys(analyte_in(name).name for name in left)
            records = records.where(~is_other.fill_null(False))
            if not records.frame.height:
                return []
        if records.has("method"):
            out.methods += [m for text in records.distinct("method") for m in methods_in(text)]
        return amounts.by_compound_label(records, names)

    def remark(self, key: str, at: str | None, /, **said: object) -> Remark:
        return Remark(Message(f"readers.{key}", **said), self.map_name, cell=at)


def _with_stated_unit(records: Records, place: Place, out: Reading) -> Records:
    names = amounts.lacking_unit(records) or [n for n in ("rt",) if f"{n}@col" in records.frame]
    names = [name for name in names if name not in records.units]
    if (
        not names
        or not (unit := unit_around(place))
        or ("/" not in unit.text and not unit.text.startswith("pp")) != (names == ["rt"])
    ):
        return records
    if names != ["rt"]:
        cell, fields = address(unit.row, unit.column or 1), ", ".join(names)
        out.notes.append(
            place.sheet.grid.remark("unit_from_title", cell, unit=unit.text, field=fields)
        )
    for name in names:
        records = records.in_unit(name, unit.text)
    return records


def _as_tune(records: Records, place: Place, out: Reading) -> Records:
    if not (records.has("mz") and records.has("abundance")) or records.has("compound"):
        return records
    if records.has("count"):  # rows of an older, longer spectrum may be left under a pasted one
        count = pl.col("count").cast(pl.Int64, strict=False)
        records = records.where((pl.int_range(pl.len()) < count).fill_null(True))
    records, is_guess = with_references(records)
    if is_guess:
        out.notes.append(place.sheet.grid.remark("tune_as_ratios"))
    return records

"""The fields that have one value for a whole table, and names for runs that have no id."""

import re
from dataclasses import dataclass, field, replace
from pathlib import PurePath

import polars as pl

from compliance.chemistry.units import is_unit, medium_of
from compliance.common.errors import Remark
from compliance.readers.block import SEVERAL_DAYS, Reading
from compliance.readers.engine.amounts import lacking_unit
from compliance.readers.engine.binding import unit_of
from compliance.readers.engine.fit import Fit
from compliance.readers.engine.places import Place
from compliance.readers.engine.records import Records
from compliance.readers.engine.surroundings import ADDED_TO_EVERY_RUN, unit_around
from compliance.readers.engine.unfolding import joined
from compliance.readers.grid import address, excerpt
from compliance.readers.run_names import name_from
from compliance.readers.sheet import Cell
from compliance.readers.titles import id_in, kind_in
from compliance.readers.vocabulary import definitions, field_names, listed, quantities, type_of

_ONE_TIME = re.compile(
    r"\d{1,4}\s*[-/.年]\s*\d\d?\s*[-/.月]\s*\d{1,4}日?"
    r"(?:[ T]*(?:[上下]午)?\s*\d\d?[:：时][\d:：分秒]*(?: ?[apAP][mM])?)?"
    r"|\d{8}|\d\d? [A-Za-z]{3} \d{4}.*"
)


def with_cells(records: Records, fit: Fit, out: Reading) -> Records:
    """A column outranks a labelled cell, which outranks a name, and that a constant."""
    table, place, binding = fit.table, fit.place, fit.binding
    anchor = place.heading.anchor
    found: dict[str, Cell] = {n: anchor.saying(text) for n, text in table.constants.items()}
    found |= {n: anchor.saying(_name(place, n, source)) for n, source in table.taken_from.items()}
    for name, pairs in binding.cells.items():
        label, value = pairs[-1]
        if len(pairs) > 1:
            value = value.saying(pl.select(joined(name, [pl.lit(v.text) for _, v in pairs])).item())
        if name in ADDED_TO_EVERY_RUN and re.search(listed("stock_units"), label.text + value.text):
            out.notes.append(_passed_over("stock_solution", label, value, place))
        elif table.export or _is_usable(name, value.text):
            found[name] = value
            records = (
                records if name in ("run", "compound") or table.export else records.assuming(name)
            )
            if (unit := unit_of(name, [label])) and not records.has(name):
                records = replace(records, units=records.units | {name: unit})
        elif re.search(r"\d", value.text):
            out.notes.append(_passed_over("cell_skipped", label, value, place))
    for name, cell in found.items():
        if not records.has(name):
            records = records.with_cell(name, cell)
        elif name == "type":
            media = [word for word in records.distinct(name) if type_of(word) == "sampled_medium"]
            own = pl.when(~pl.col(name).is_in(media)).then(name)
            records = records.setting(name, own.fill_null(pl.lit(cell.text)))
    if records.has("site") and not records.has("run"):  # a sample with no id goes by its place
        place_name = pl.concat_str("site", pl.col("^depth$"), separator=" ", ignore_nulls=True)
        records = records.setting("run", place_name.replace("", None), like="site")
    return records.assuming(*table.yields)


def _passed_over(why: str, label: Cell, value: Cell, place: Place) -> Remark:
    text = excerpt(f"{label.text}: {value.text}")
    return place.sheet.grid.remark(why, address(value.row, value.column or 1), text=text)


def with_stated_unit(records: Records, place: Place, out: Reading) -> Records:
    """With the unit that the text around the table gives, for numbers that have none."""
    is_times = "rt@col" in records.frame and "rt" not in records.units
    names = [name for name in lacking_unit(records) if name not in records.units]
    if not (names or is_times) or not (unit := unit_around(place)):
        return records
    if not is_unit(unit.text):
        cell = address(unit.row, unit.column or 1)
        out.problems.append(place.sheet.grid.remark("several_units", cell, units=unit.text))
        return records
    if medium_of(unit.text) is None:
        return records.in_unit("rt", unit.text) if is_times else records
    if names:
        cell, said = address(unit.row, unit.column or 1), {"field": field_names(names)}
        out.notes.append(place.sheet.grid.remark("unit_from_title", cell, unit=unit.text, **said))
    for name in names:
        records = records.in_unit(name, unit.text)
    return records


def _is_usable(name: str, text: str) -> bool:
    """A heading's cell, such as 见下表, must not stop the check."""
    if name.endswith("_at"):
        return bool(_ONE_TIME.fullmatch(text) or re.match(SEVERAL_DAYS, text))
    if name in ("type", "qc_type"):
        return (type_of(text) or kind_in(text)) not in (None, "sampled_medium")
    if name in quantities():
        return bool(re.fullmatch(r"-?\d[\d.]*\s*[^\d\s]{0,8}", text))
    return bool(re.search(r"\w", text))


def _name(place: Place, name: str, source: str) -> str:
    grid = place.sheet.grid
    if source == "title" and place.titles:
        if name != "run":
            return place.titles[0]
        told = (title for title in place.titles if kind_in(title) not in (None, "surrogate"))
        return next(filter(None, map(id_in, place.titles)), None) or next(told, place.titles[0])
    stem = PurePath(grid.file).stem
    return stem if source == "file" else next(filter(None, (*grid.names[:1], grid.sheet)), stem)


def has_ids(fit: Fit) -> bool:
    """False where the run is only named after a title or a kind of QC."""
    table, place, binding = fit.table, fit.place, fit.binding
    if _has_numbered_levels(fit):
        return False
    source = table.taken_from.get("run")
    if source is None or "run" in binding.cells or "run" in binding.columns:
        return True
    name = _name(place, "run", source)
    if "qc_type" in binding.columns or any("{qc_type}" in each for each in table.across.values()):
        return False
    return not kind_in(name) and ("type" not in table.constants or id_in(name) == name)


def _has_numbered_levels(fit: Fit) -> bool:
    """Whether a curve's columns are only counted, as 1, 2, 3 or RRF1, RRF2, RRF3."""
    runs = [group.cells["run"].text for group in fit.across.groups if "run" in group.cells]
    is_curve = fit.table.constants.get("type") == "calibration" and fit.table.is_saved
    return is_curve and bool(runs) and all(re.fullmatch(listed("counted_levels"), r) for r in runs)


def _as_points(records: Records, place: Place) -> Records:
    said = (
        text for text in (*place.titles, *place.sheet.grid.names) if kind_in(text) == "calibration"
    )
    title = next(said, definitions()["tables"]["curves"]["unnamed"])
    return records.setting("point", "#" + pl.col("run").str.extract(r"(\d+)")).setting("run", title)


@dataclass
class RunNames:
    """Two tables under one title are two runs, unless one goes on where the other ended."""

    compounds: dict[str, set[str]] = field(default_factory=dict)

    def named(self, parts: list[Records], fit: Fit) -> list[Records]:
        if _has_numbered_levels(fit):
            parts = [_as_points(part, fit.place) for part in parts]
        titles = [title for part in parts for title in part.distinct("run")]
        if not titles:
            return parts
        subject = "compound" if parts[0].has("compound") else "mz"
        own = {name for part in parts if part.has(subject) for name in part.distinct(subject)}
        name = title = name_from(titles[0])
        count = 1
        while not own.isdisjoint(self.compounds.setdefault(name, set())):
            count += 1
            name = f"{title} ({count})"
        self.compounds[name] |= own
        return [_renamed(part, name, count) for part in parts]


def _renamed(records: Records, name: str, count: int) -> Records:
    run = pl.lit(name)
    if records.has("qc_type"):
        again = f" ({count})" if count > 1 else ""
        names = {word: id_in(word) or word + again for word in records.distinct("qc_type")}
        run = pl.col("qc_type").replace(names).fill_null(name)
    elif records.has("type") and records.distinct("type") == ["calibration"]:
        if records.has("level") and not records.has("nominal", "area"):
            records = records.copying("level", "nominal")
        if level := next(
            (each for each in ("point", "level", "nominal") if records.has(each)), None
        ):
            run = run + " " + pl.col(level)
        if count > 1:
            records = records.setting("curve", name, like="run")
    return records.setting("run", run).assuming("run")

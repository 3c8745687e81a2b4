"""The unit of each amount, and whether it is the instrument's reading or the reported result."""

from collections.abc import Callable

import polars as pl

from compliance.chemistry.units import is_unit, medium_of
from compliance.common.i18n import Message
from compliance.readers.block import Reading
from compliance.readers.facts.records import Records
from compliance.readers.facts.row_labels import AMOUNTS
from compliance.readers.grid import address
from compliance.readers.layout.cells import is_reporting_unit
from compliance.readers.layout.labels import kind_in
from compliance.readers.ledger import Question
from compliance.readers.vocabulary import field_names, type_of

_KNOWN_AMOUNT = ("calibration", "ccv", "icv", "qc", "spike", "blank_spike", "matrix_spike")


def with_stated_unit(records: Records, out: Reading) -> Records | None:
    """Gives unitless figures the unit stated around the table. None if two units are stated."""
    unit, grid = records.plan.unit, records.grid
    names = [name for name in _lacking_unit(records) if name not in records.units]
    is_times = "rt@col" in records.frame and "rt" not in records.units
    if unit is None or not (names or is_times):
        return records
    cell = address(unit.row, unit.column or 1)
    if not is_unit(unit.text):
        remark, table = grid.remark("several_units", cell, units=unit.text), records.plan.table
        choices = tuple(Message("common.plain", text=each) for each in unit.text.split(", "))
        table.sheet.ledger.ask(Question(remark, choices, is_fault=True), [table.region])
        if records.plan.is_declared:
            out.problems.append(remark)
        return None
    if medium_of(unit.text) is None:
        return records.in_unit("rt", unit.text) if is_times else records
    if names:
        out.notes.append(
            grid.remark("unit_from_title", cell, unit=unit.text, field=field_names(names))
        )
        records.plan.table.sheet.ledger.mark_cell("label", unit.row, unit.column)
    for name in names:
        records = records.in_unit(name, unit.text)
    return records


def _lacking_unit(records: Records) -> list[str]:
    """The fields to which a unit stated for the whole table applies."""
    if records.has("result"):
        return [] if records.has("result_unit") or "result" in records.units else ["result"]
    if records.has("unit") or (records.has("amount", "outcome") and records.has("result_unit")):
        return []
    names = list(filter(records.has, ("amount", "outcome", "nominal", "measured", "original")))
    return [] if names and names[0] in records.units else names


def resolved(records: Records, medium: str | None) -> list[Records]:
    """Turns `amount` into `measured` or `result`, row by row. `medium` is that of the samples."""
    for name in AMOUNTS:
        if records.units.get(name) in ("%", "％") and not records.has("recovery"):
            records = records.renaming(name, "percent" if records.has("qc_type") else "recovery")
    if is_reporting_unit(records.units.get("measured", ""), only_solids=True) and not records.has(
        "result"
    ):
        records = records.renaming("measured", "amount")
    has_unitless = any(records.has(n) and n not in records.units for n in ("nominal", "measured"))
    is_one_unit = records.plan.rules and records.has("result_unit") and not records.has("unit")
    if has_unitless and is_one_unit and not records.plan.is_declared:  # EQuIS has one unit for all.
        records = records.copying("result_unit", "unit")
    if not records.has("amount"):
        return [records]
    records = records.renaming("result_unit", "unit") if not records.has("unit") else records
    own = records.units.get("amount")
    is_reported = _is_reported(records, medium)
    reported = records.where(is_reported).renaming("amount", "result")
    reported = reported.copying("unit", "result_unit") if reported.has("unit") else reported
    if not reported.has("nominal", "measured"):
        reported = reported.without("unit")
    if own and not reported.has("unit"):
        reported = reported.in_unit("nominal", reported.units.get("nominal", own))
    parts = [reported, records.where(~is_reported).renaming("amount", "measured")]
    return [part for part in parts if part.frame.height]


def _is_reported(records: Records, medium: str | None) -> pl.Series:
    """Whether each row's amount is a result. QC has readings, unless in a unit such as µg/kg."""

    def has_unit(test: Callable[[str], bool]) -> pl.Expr:
        if own := records.units.get("amount"):
            return pl.lit(test(own))
        units = list(filter(test, records.distinct("unit"))) if records.has("unit") else []
        return pl.col("unit").is_in(units).fill_null(False) if units else pl.lit(False)

    def is_foreign(unit: str) -> bool:  # For soil, QC in µg/L is the vial's reading.
        return bool(medium) and unit != "%" and is_unit(unit) and medium_of(unit) != medium

    is_read = _is_of(records, _KNOWN_AMOUNT, "nominal", "recovery")
    is_read |= has_unit(is_foreign) & _is_of(records, None, "original")
    return records.frame.with_columns(reported=has_unit(is_reporting_unit) | ~is_read)["reported"]


def _is_of(records: Records, kinds: tuple[str, ...] | None, *signs: str) -> pl.Expr:
    """Whether a row is of these kinds of QC (None for any), or has a figure in one of `signs`."""
    found = [pl.col(name).str.contains(r"\d") for name in signs if records.has(name)]
    for name in filter(records.has, ("type", "qc_type", "kind")):
        said = {word: kind_in(word) or type_of(word) for word in records.distinct(name)}
        words = [w for w, kind in said.items() if (kind in kinds if kinds else kind_in(w))]
        found.append(pl.col(name).is_in(words))
    return pl.any_horizontal(pl.lit(False), *found).fill_null(False)

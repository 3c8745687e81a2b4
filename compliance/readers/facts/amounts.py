"""The unit of each amount, and whether it is the instrument's reading or the reported result."""

import polars as pl

from compliance.chemistry.units import is_unit, medium_of
from compliance.common.i18n import Message
from compliance.readers.block import Reading
from compliance.readers.facts.records import Records
from compliance.readers.facts.row_labels import AMOUNTS
from compliance.readers.grid import address
from compliance.readers.layout.cells import is_reporting_unit
from compliance.readers.layout.facets import kind_in
from compliance.readers.ledger import Question, Region
from compliance.readers.vocabulary import field_names, type_of

_KNOWN_AMOUNT = ("calibration", "ccv", "icv", "qc", "spike", "blank_spike", "matrix_spike")


def with_stated_unit(records: Records, out: Reading) -> Records | None:
    """With the unit that the text around gives, for figures that have none. None if it gives two."""
    unit, grid = records.plan.unit, records.grid
    names = [name for name in _lacking_unit(records) if name not in records.units]
    is_times = "rt@col" in records.frame and "rt" not in records.units
    if unit is None or not (names or is_times):
        return records
    cell = address(unit.row, unit.column or 1)
    if not is_unit(unit.text):
        remark, table = grid.remark("several_units", cell, units=unit.text), records.plan.table
        choices = tuple(Message("common.plain", text=each) for each in unit.text.split(", "))
        region = Region(table.first, table.last, table.left, table.right)
        table.sheet.ledger.ask(Question(remark, choices, is_fault=True), [region])
        out.problems += [remark] * records.plan.is_declared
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
    """The fields that a unit stated for the whole table is for."""
    if records.has("result"):
        names, column = ["result"], "result_unit"
    else:
        names, column = ["amount", "outcome", "nominal", "measured", "original"], "unit"
    names = [name for name in names if records.has(name)]
    has_own = records.has(column) or (
        records.has("amount", "outcome") and records.has("result_unit")
    )
    return [] if has_own or any(name in records.units for name in names[:1]) else names


def resolved(records: Records, medium: str | None) -> list[Records]:
    """With `amount` as `measured` or `result`. `medium` is that of the samples."""
    for name in AMOUNTS:
        if records.units.get(name) in ("%", "％") and not records.has("recovery"):
            records = records.renaming(name, "percent" if records.has("qc_type") else "recovery")
    if is_reporting_unit(records.units.get("measured", ""), True) and not records.has("result"):
        records = records.renaming("measured", "amount")
    if not records.has("amount"):
        return [records]
    records = records.renaming("result_unit", "unit") if not records.has("unit") else records
    own = records.units.get("amount")
    units = [own] if own else records.distinct("unit") if records.has("unit") else []

    def among(wanted: list[str]) -> pl.Expr:
        is_by_row = units and not own
        return pl.col("unit").is_in(wanted).fill_null(False) if is_by_row else pl.lit(bool(wanted))

    # A soil's QC in µg/L is what the vial held.
    foreign = [u for u in units if medium and is_unit(u) and u != "%" and medium_of(u) != medium]
    is_read = _is_of(records, _KNOWN_AMOUNT, "nominal", "recovery")
    is_read |= among(foreign) & _is_of(records, None, "original")
    is_final = among([unit for unit in units if is_reporting_unit(unit)]) | ~is_read
    is_reported = records.frame.with_columns(reported=is_final)["reported"]
    reported = records.where(is_reported).renaming("amount", "result")
    reported = reported.copying("unit", "result_unit") if reported.has("unit") else reported
    if not reported.has("nominal", "measured"):
        reported = reported.without("unit")
    if own and not reported.has("unit"):
        reported = reported.in_unit("nominal", reported.units.get("nominal", own))
    parts = [reported, records.where(~is_reported).renaming("amount", "measured")]
    return [part for part in parts if part.frame.height]


def _is_of(records: Records, kinds: tuple[str, ...] | None, *signs: str) -> pl.Expr:
    """Whether a row is of one of these kinds of QC, or of any, or has a figure in one of `signs`."""
    found = [pl.col(name).str.contains(r"\d") for name in signs if records.has(name)]
    for name in filter(records.has, ("type", "qc_type", "kind")):
        said = {word: kind_in(word) or type_of(word) for word in records.distinct(name)}
        words = [w for w, kind in said.items() if (kind in kinds if kinds else kind_in(w))]
        found.append(pl.col(name).is_in(words))
    return pl.any_horizontal(pl.lit(False), *found).fill_null(False)

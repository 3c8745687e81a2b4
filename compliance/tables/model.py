"""The five tables of one submission: typed, merged and valid, under no standard yet."""

from dataclasses import dataclass
from typing import Protocol

import polars as pl

from compliance.common.errors import Remark
from compliance.readers.block import InputFile, TableName


class Addresses(Protocol):
    def locate(self, table: TableName, rows: pl.Series, column: str) -> pl.DataFrame:
        """`file`, `sheet` and `cell` of `column` for each position in `rows`, in that order.

        Where the source has no such column, the cell that names the row's compound or run.
        """
        ...


@dataclass
class Tables:
    """Every column is always there, null where the input lacks it.

    `run_id` and `compound_id` (Int32) are positions in `runs` and `compounds`.
    """

    runs: pl.DataFrame
    """run_id, run, type, batch, instrument, analyzed_at, collected_at, extracted_at,
    parent (a run_id), curve, level, level_unit, mass, moisture, aliquot, dilution, volume,
    pressure_before, pressure_after, ambient_temperature, ambient_pressure, container,
    storage_temperature, ph.
    Quantities are in the units of schemas/tables.yaml; rows are in the input's order."""
    results: pl.DataFrame
    """One row per run_id and compound_id: area, rt, nominal, nominal_unit, measured, measured_nd,
    measured_unit, result, result_nd, result_unit, result_text, result_general, result_place (the
    power of ten of the last digit shown), result_figures and result_least_figures (4 and 3 for
    `1230`), recovery, exclude, manual, note. A non-detect's number is null; flags are never null;
    units are Categorical, as written."""
    tune: pl.DataFrame
    """run_id, mz (Int32, one row per whole m/z), abundance."""
    ions: pl.DataFrame
    """run_id, compound_id, mz, abundance."""
    compounds: pl.DataFrame
    """Every compound named: compound_id, name (as written), cas (null if unknown),
    kind (`compound`, `total`, `unidentified`, or `repeat` for a name's second peak in a run),
    suggestion, role, istd (a compound_id), external, fit, weight, mdl, mdl_unit, limit, limit_unit.
    `given_cas` is the CAS number written beside an unknown name, where the registry lacks it."""
    addresses: Addresses
    inputs: list[InputFile]
    notes: list[Remark]

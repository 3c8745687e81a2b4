"""The six tables of one submission: typed, merged and valid, under no standard yet."""

from dataclasses import dataclass, field
from typing import Protocol

import polars as pl

from compliance.common.errors import Remark
from compliance.readers.block import InputFile, Part, TableName
from compliance.readers.ledger import Account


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
    """run_id, run, type, batch, instrument, analyzed_at, collected_at, extracted_at, the
    ends of a span of days (analyzed_from, analyzed_until, collected_from, collected_until),
    parent (a run_id), curve, level, istd_level and surrogate_level (each with `_unit`),
    mass, moisture, aliquot, dilution, volume,
    pressure_before, pressure_after, ambient_temperature, ambient_pressure, container,
    storage_temperature and ph (each null beside `_from` or `_to`, where the cell gives a span),
    panel, site, depth. Dry matter has become moisture.
    Quantities are in the units of schemas/tables.yaml; rows are in the input's order."""
    results: pl.DataFrame
    """One row per run_id and compound_id: area, istd_area, rt, nominal,
    measured, result, flag, mdl, recovery,
    deviation, rrf, control, verdict, exclude, manual, note. Beside a column may stand:

    - `_unit` (Categorical, as written), for nominal, measured, result and mdl;
    - `_nd`, `_limit` (the x of `<x`) and `_over` (the value is the x of `>x`, or null if the cell
      gives none), for measured and result. A non-detect's value is null;
    - `_place` (the power of ten of the last digit shown, of a limit too), for measured, result,
      recovery, deviation and rrf;
    - result_text, result_general, result_figures and result_least_figures (4 and 3 for `1230`);
    - control_low, control_high, and stated_pass, the only Boolean here that may be null."""
    tune: pl.DataFrame
    """run_id, mz (Int32), abundance, relative_to (the m/z that abundance is a percentage of; null
    in a spectrum), verdict, stated_pass. One row per run_id, whole m/z and relative_to."""
    ions: pl.DataFrame
    """run_id, compound_id, mz, abundance."""
    compounds: pl.DataFrame
    """Every compound named: compound_id, name (as written), cas (null if unknown),
    kind (`compound`, `total`, `unidentified`, or `repeat` for a name's second peak in a run),
    suggestion, role, istd (a compound_id), external, fit, weight, origin (may be null), and mdl,
    loq and limit, each with its `_unit`.
    `given_cas` is the CAS number written beside an unknown name, where the registry lacks it."""
    curves: pl.DataFrame
    """One row per run_id (the curve's first calibration run) and compound_id: curve (as that run
    has it), fit, levels, lowest and highest (each with `_unit`), rrf, rsd, rse, r and r2 (each with
    `_place`), control, control_low, control_high, verdict, stated_pass."""
    addresses: Addresses
    inputs: list[InputFile]
    notes: list[Remark]
    methods: list[str] = field(default_factory=list)
    """Each method that the files name, as written."""
    detects_only: bool = False
    account: Account = field(default_factory=Account)
    is_compiled: bool = False
    """QC and samples came from tables of their own, so `runs` is in no order of injection."""
    part: Part = Part()  # noqa: RUF009 (immutable)
    others: list["Tables"] = field(default_factory=list)
    """The submission's other parts, with their units as written. The account of each has only the
    questions about its own cells."""
    left_out: list[str] = field(default_factory=list)
    """Analytes with results that were not taken as figures, though no rule misses them."""

    @property
    def parts(self) -> list["Tables"]:
        return [self, *self.others]

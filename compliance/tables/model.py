"""The six tables of one submission and their columns, before any standard is applied."""

from dataclasses import dataclass, field
from functools import cache
from typing import Any

import polars as pl

from compliance.common.errors import Remark
from compliance.readers.block import InputFile, Part, TableName
from compliance.readers.ledger import Account
from compliance.tables.addresses import Cells
from compliance.tables.definitions import Column, columns_of

TIME = pl.Datetime("us")
UNIT = pl.Categorical()
_TYPES = {"time": TIME, "flag": pl.Boolean, "number": pl.Float64, "concentration": pl.Float64}
_REPLACED = ("run", "compound", "cas", "unit", "result_unit", "dry_matter")
_BESIDE: dict[str, dict[str, Any]] = {
    "result": {"result_general": pl.Boolean},
    "istd": {"external": pl.Boolean},
    "control": {"control_low": pl.Float64, "control_high": pl.Float64},
    "verdict": {"stated_pass": pl.Boolean},
}
IDENTITY = dict.fromkeys(("name", "cas", "given_cas", "kind", "suggestion"), pl.String)
_KEYS: dict[TableName, dict[str, Any]] = {
    "runs": {"run_id": pl.Int32, "run": pl.String},
    "results": {"run_id": pl.Int32, "compound_id": pl.Int32},
    "tune": {"run_id": pl.Int32},
    "ions": {"run_id": pl.Int32, "compound_id": pl.Int32},
    "compounds": {"compound_id": pl.Int32, **IDENTITY},
    "curves": {"run_id": pl.Int32, "compound_id": pl.Int32},
}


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
    addresses: Cells
    inputs: list[InputFile]
    notes: list[Remark]
    methods: list[str] = field(default_factory=list)
    """Each method that the files name, as written."""
    detects_only: bool = False
    account: Account = field(default_factory=Account)
    is_compiled: bool = False
    """QC and samples came from separate tables, so `runs` is not in order of injection."""
    part: Part = Part()  # noqa: RUF009 (immutable)
    others: list["Tables"] = field(default_factory=list)
    """The submission's other parts, with their units as written. The account of each has only the
    questions about its own cells."""
    left_out: list[str] = field(default_factory=list)
    """Analytes with a result that could not be read, and that no rule needs."""

    @property
    def parts(self) -> list["Tables"]:
        return [self, *self.others]


def derived(column: Column) -> dict[str, Any]:
    """The columns that go with `column`, such as its unit and its non-detect flag."""
    name = column.name
    parts: dict[str, Any] = {}
    if column.non_detect == "keep":
        parts |= {"nd": pl.Boolean, "limit": pl.Float64, "over": pl.Boolean}
    if column.type == "concentration":
        parts["unit"] = UNIT
    if column.vague:
        parts |= {"from": pl.Float64, "to": pl.Float64}
    if column.digits:
        parts["place"] = pl.Int16
    if column.digits == "figures":
        parts |= {"text": pl.String, "figures": pl.Int16, "least_figures": pl.Int16}
    return {f"{name}_{part}": dtype for part, dtype in parts.items()} | _BESIDE.get(name, {})


@cache
def layout(table: TableName) -> dict[str, Any]:
    types = dict(_KEYS[table])
    for name, column in columns_of(table).items():
        if name not in _REPLACED:
            types[name] = pl.Int32 if column.whole else _TYPES.get(column.type, pl.String)
            types |= derived(column)
    return types


def finished(table: TableName, frame: pl.DataFrame) -> pl.DataFrame:
    """Every column of `table` and no other; an absent one is null, and an absent flag false."""
    types = layout(table)
    if frame.is_empty():
        return _empty(table).clone()
    present = set(frame.columns)
    return frame.select_seq(_column(table, name, name in present) for name in types)


@cache
def _empty(table: TableName) -> pl.DataFrame:
    return pl.DataFrame(schema=layout(table))


@cache
def _column(table: TableName, name: str, is_present: bool) -> pl.Expr:
    """An absent column is one value that polars repeats, and so takes no memory."""
    dtype, column = layout(table)[name], columns_of(table).get(name)
    is_flag = dtype == pl.Boolean and name != "stated_pass" and not (column and column.nullable)
    if not is_present:
        return pl.lit(False if is_flag else None, dtype).alias(name)
    return pl.col(name).fill_null(False) if is_flag else pl.col(name).cast(dtype)

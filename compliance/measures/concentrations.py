"""Concentrations in a standard's two units: working for the vial, reporting for the sample."""

import math

import polars as pl

from compliance.chemistry.units import MolarMassNeeded, UnitError, conversion
from compliance.standards.model import Standard


def unit_factor(
    unit: str, target: str, molar_mass: float | None, standard: Standard
) -> float | None:
    """None where a molar mass is needed and unknown, or the unit stands over no value."""
    try:
        try:
            return conversion(unit, target).factor
        except MolarMassNeeded:
            return conversion(unit, target, molar_mass, standard.settings["molar_volume"]).factor
    except UnitError:
        return None


def to_reporting(molar_mass: float | None, standard: Standard) -> float | None:
    """From the working unit to the reporting unit; for soil, after multiplying by mL/g."""
    working, reporting = standard.working_unit, standard.reporting_unit
    if standard.medium == "soil":
        return conversion(working, "µg/mL").factor * conversion("µg/g", reporting).factor
    return unit_factor(working, reporting, molar_mass, standard)


def converted(
    results: pl.DataFrame, runs: pl.DataFrame, compounds: pl.DataFrame, standard: Standard
) -> pl.DataFrame:
    """`results` in the standard's units, each run's `level` standing in for missing nominals."""

    def factor(unit: pl.Expr, written: pl.Series, target: str) -> pl.Expr:
        choice = pl.when(unit.is_null()).then(pl.lit(1.0))
        for text in written.unique().drop_nulls():
            masses = compounds["molar_mass"]
            by_mass = {mass: unit_factor(text, target, mass, standard) for mass in set(masses)}
            factors = pl.Series([by_mass[mass] for mass in masses], dtype=pl.Float64)
            same = factors.n_unique() == 1
            value = (
                pl.lit(factors[0], pl.Float64) if same else pl.lit(factors).gather("compound_id")
            )
            choice = choice.when(unit == text).then(value)  # type: ignore[assignment]
        return choice.otherwise(None)

    def own_factor(column: str, target: str) -> pl.Expr:
        return factor(pl.col(f"{column}_unit"), results[f"{column}_unit"], target)

    working = standard.working_unit
    nominal = pl.col("nominal") * own_factor("nominal", working)
    if runs["level"].null_count() < runs.height:
        level, unit = (pl.lit(runs[name]).gather("run_id") for name in ("level", "level_unit"))
        level_factor = (
            pl.when(unit.is_not_null())
            .then(factor(unit, runs["level_unit"], working))
            .when(pl.col("nominal_unit").is_not_null())
            .then(own_factor("nominal", working))
            .otherwise(own_factor("measured", working))
        )
        is_target = pl.lit(compounds["role"] == "target").gather("compound_id")
        spiked = pl.lit(
            ~runs["type"].cast(pl.String).is_in(["sample", "duplicate", "rerun"])
        ).gather("run_id")
        nominal = pl.coalesce(nominal, pl.when(is_target & spiked).then(level * level_factor))

    shift = pl.col("to_unit").log10()
    return (
        results.lazy()
        .with_columns(
            to_unit=pl.when(pl.col("result").is_not_null()).then(
                own_factor("result", standard.reporting_unit)
            )
        )
        .select(
            "run_id",
            "compound_id",
            "area",
            "rt",
            "measured_nd",
            "recovery",
            "exclude",
            "manual",
            nominal=nominal,
            measured=pl.col("measured") * own_factor("measured", working),
            reported=pl.col("result") * pl.col("to_unit"),
            reported_nd="result_nd",
            last_digit=(pl.col("result_place") * math.log(10)).exp() * pl.col("to_unit"),
            # Digits can be counted in another unit only where it just moves the decimal point.
            place=pl.when((shift - shift.round()).abs() < 1e-9)
            .then(pl.col("result_place") + shift.round())
            .cast(pl.Int16),
            figures="result_figures",
            least_figures="result_least_figures",
            general="result_general",
        )
        .collect()
    )

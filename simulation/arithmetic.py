"""The standards' equations, from a concentration in the instrument to the reported text."""

import polars as pl

from simulation.methods import Method, Solid

MOLAR_VOLUME = 22.4
_METHANOL_ML = 10
_STANDARD_KPA = 101.325


def run_factor(method: Method) -> pl.Expr:
    """The factor by which each run's preparation multiplies its concentrations."""
    dilution = pl.col("dilution").fill_null(1)
    if method.solid:
        return dilution * _solid(method.solid)
    if method.reference_volume is None:
        return dilution
    drawn = (method.reference_volume / pl.col("volume")).fill_null(1)
    pressurised = (pl.col("pressure_after") / pl.col("pressure_before")).fill_null(1)
    factor = dilution * drawn * pressurised
    if method.unit != "ppbv":
        return factor
    # The HJ 759 draft, eq. 3.
    warmth = 273 / (273 + pl.col("ambient_temperature"))
    return factor * (pl.col("ambient_pressure") / _STANDARD_KPA * warmth).fill_null(1)


def _solid(solid: Solid) -> pl.Expr:
    """HJ 642 eq. 6, and for an extract eq. 7 with note 6. HJ 643's have no moisture."""
    mass = pl.col("mass").fill_null(solid.grams)
    moisture = pl.col("moisture").fill_null(0) * solid.dry
    extract_ml = _METHANOL_ML + pl.when(moisture > 10).then(mass * moisture / 100).otherwise(0)
    share = (extract_ml / (pl.col("aliquot") / 1000)).fill_null(1)
    return solid.vial_ml * 100 / (mass * (100 - moisture)) * share


def unit_factor(method: Method) -> pl.Expr:
    """Each peak's factor from a mole fraction to a mass concentration, if the method needs it."""
    if method.unit not in ("ppbv", "nmol/mol"):
        return pl.lit(1.0)
    return pl.col("molar_mass") / MOLAR_VOLUME / (1000 if method.result_unit == "mg/m³" else 1)


def as_reported(table: pl.LazyFrame, method: Method) -> pl.LazyFrame:
    """Add `result`: the column `value` as text with the method's digits, and `ND` for zero."""
    value, places, digits = pl.col("value"), pl.col("places"), pl.col("digits")
    size = value.clip(1e-12) / 0.99949999  # This gives 99.95 the digits of 100.
    decade = size.log10().floor().cast(pl.Int64)
    decimals = 2 - decade
    if method.decimals:
        below, fixed = method.decimals
        finer = pl.col("compound").is_in(list(method.tenths)).cast(pl.Int64)
        decimals = pl.when(size < below).then(fixed + finer).otherwise(decimals)
    scale = pl.lit(10, pl.Int64).pow(places.abs())
    fraction = (digits % scale).cast(pl.String).str.zfill(places.abs())
    text = (
        pl.when(value == 0)
        .then(pl.lit("ND"))
        .when(places > 0)
        .then(pl.concat_str(digits // scale, pl.lit("."), fraction))
        .otherwise((digits * scale).cast(pl.String))
    )
    return (
        table.with_columns(places=decimals)
        .with_columns(digits=(value * pl.lit(10.0).pow(places)).round(6).round().cast(pl.Int64))
        .with_columns(result=text)
    )

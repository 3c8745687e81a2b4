"""QC figures in the units that the laboratory wrote, to be judged by its own control ranges.

A spike of a metal may be given in µg and its sample in mg/kg, so no one unit would serve. Each
amount keeps its own, with a `kind` and a `scale` that say which others it can be compared with.
"""

import polars as pl

from compliance.chemistry.units import UnitError, conversion, is_mass, is_unit
from compliance.sequence.inputs import Inputs

_BASES = ("µg", "µg/L", "µg/kg", "µg/m³", "nmol/mol")
_STATED = ("control", "control_low", "control_high", "stated_pass")
_CURVE = ("r", "r2", "rsd", "rse")


def _kind_and_scale(unit: str) -> tuple[str, float]:
    """A unit's base and its factor, such as µg/kg and 1000 for mg/kg. NTU is its own base."""
    for base in _BASES if is_unit(unit) and not unit.lower().startswith("pp") else ():
        try:
            if is_mass(unit) == is_mass(base):
                return base, conversion(unit, base).factor
        except UnitError:
            continue
    return unit.casefold(), 1.0


def _amount(frame: pl.DataFrame, name: str) -> pl.Expr:
    """One struct, whose `value` is 0 for a non-detect. `below` is the x of `<x`."""

    def beside(suffix: str, kind: type[pl.DataType]) -> pl.Expr:
        column = f"{name}_{suffix}"
        return pl.col(column).cast(kind) if column in frame else pl.lit(None, kind)

    unit = beside("unit", pl.String)
    written = frame.select(unit.drop_nulls().unique()).to_series()
    known = {text: _kind_and_scale(text) for text in written}
    kind, scale = (
        unit.replace_strict({text: pair[at] for text, pair in known.items()}, default=None)
        if known
        else pl.lit(None)
        for at in (0, 1)
    )
    return pl.struct(
        value=pl.when(beside("nd", pl.Boolean)).then(0.0).otherwise(name),
        below=beside("limit", pl.Float64),
        digit=(10.0 ** beside("place", pl.Float64)).fill_null(0),
        is_floor=beside("over", pl.Boolean).fill_null(False),
        unit=unit,
        kind=kind.cast(pl.String),
        scale=scale.cast(pl.Float64),
    ).alias(name)


def states_figures(inputs: Inputs) -> bool:
    """Whether the input gives any QC figure, control range or verdict of the laboratory's own."""
    stated = (
        inputs.stacked("results", "recovery", "deviation", *_STATED),
        inputs.stacked("curves", "run_id"),
        inputs.stacked("tune", "stated_pass"),
    )
    return any(column.null_count() < len(column) for frame in stated for column in frame)


def written_tables(inputs: Inputs, every_figure: bool) -> dict[str, pl.DataFrame]:
    """The tables for own_ranges.sql: compounds with a control range, or all if `every_figure`."""
    curves = inputs.stacked("curves", "run_id", "compound_id", *_CURVE, *_STATED)
    return {"written_results": _results(inputs, every_figure), "written_curves": curves}


def _results(inputs: Inputs, every_figure: bool) -> pl.DataFrame:
    results, runs, compounds = inputs.stacked("results"), inputs.runs, inputs.compounds
    if not every_figure:
        ranged = results.filter(pl.col("control").is_not_null())["compound_id"].unique()
        results = results.filter(pl.col("compound_id").is_in(ranged.implode()))
    level, level_unit = (pl.lit(runs[name]).gather("run_id") for name in ("level", "level_unit"))
    mdl, loq, role, own_unit = (
        pl.lit(compounds[name]).gather("compound_id") for name in ("mdl", "loq", "role", "unit")
    )
    is_target, own_unit = role == "target", own_unit.replace("", None)

    bare = pl.col("control").cast(pl.String).str.strip_chars("%％ ").cast(pl.Float64, strict=False)

    def unit(name: str, otherwise: pl.Expr) -> pl.Expr:
        own = pl.col(f"{name}_unit").cast(pl.String)
        return pl.when(pl.col(name).is_null()).then(otherwise.cast(pl.String)).otherwise(own)

    results = results.with_columns(
        nominal=pl.coalesce("nominal", pl.when(is_target).then(level)),
        nominal_unit=unit("nominal", level_unit),
        # A bare 20 under 限值 is an upper limit, except beside a recovery.
        control_high=pl.coalesce("control_high", pl.when(pl.col("recovery").is_null()).then(bare)),
        mdl=pl.coalesce("mdl", mdl),
        mdl_unit=unit("mdl", own_unit),
        loq=loq,
        loq_unit=own_unit,
    )
    amounts = ("result", "measured", "nominal", "parent_result", "mdl", "loq")
    return results.select(
        "run_id",
        "compound_id",
        *(_amount(results, name) for name in amounts),
        "recovery",
        "deviation",
        *(
            (10.0 ** pl.col(f"{name}_place").cast(pl.Float64)).alias(f"{name}_digit")
            for name in ("recovery", "deviation")
        ),
        *_STATED,
    )

"""The input's results and curves in the standard's units, as the SQL reads them."""

import math

import polars as pl

from compliance.sequence.concentrations import Converter

_NOT_SPIKED = ["sample", "duplicate", "rerun"]
_TELLING_SPAN = 4
_CURVE_FIGURES = ("rrf", "rsd", "rse", "r", "r2")


def _digit(place: pl.Expr) -> pl.Expr:
    """The size of one unit in the last digit shown."""
    return (place * math.log(10)).exp()


def _known_amount(results: pl.DataFrame, convert: Converter, target: str) -> pl.Expr:
    """A row's `nominal` in `target`, or else the level that its run gives for its role."""
    runs = convert.runs
    known = pl.col("nominal") * convert.of_column(results, "nominal", target)
    role = pl.lit(convert.compounds["role"]).gather("compound_id")
    spiked = pl.lit(~runs["type"].is_in(_NOT_SPIKED)).gather("run_id")
    takers = {
        "istd_level": role == "istd",
        "surrogate_level": role == "surrogate",
        "level": ((role == "target") & spiked) | ((role == "surrogate") & _follows_levels(runs)),
    }
    for name, takes in takers.items():
        if runs[name].null_count() == runs.height:
            continue
        level, unit = (pl.lit(runs[each]).gather("run_id") for each in (name, f"{name}_unit"))
        factor = (
            pl.when(unit.is_not_null())
            .then(convert.factor(unit, runs[f"{name}_unit"], target))
            .when(pl.col("nominal_unit").is_not_null())
            .then(convert.of_column(results, "nominal", target))
            .otherwise(convert.of_column(results, "measured", target))
        )
        known = pl.when(pl.col("nominal").is_null() & takes).then(level * factor).otherwise(known)
    return known


def _follows_levels(runs: pl.DataFrame) -> pl.Expr:
    """Whether a compound's response rises with the calibration levels, as some surrogates' do."""
    of_standards = pl.when((pl.col("type") == "calibration") & (pl.col("level") > 0)).then("level")
    level = pl.lit(runs.select(of_standards).to_series()).gather("run_id")
    response = pl.coalesce("area", "measured")
    is_point = level.is_not_null() & (response > 0)
    levels, responses = (pl.when(is_point).then(each) for each in (level, response))
    span, rise = ((each.max() / each.min()).over("compound_id") for each in (levels, responses))
    # The square root lies halfway between a constant amount and a proportional one.
    return is_point & (span >= _TELLING_SPAN) & (rise > span.sqrt())


def with_istd_rows(results: pl.DataFrame, compounds: pl.DataFrame) -> pl.DataFrame:
    """Add a row for each internal standard whose area is given only in `istd_area`.

    No row is added where its compounds give different areas.
    """
    if results["istd_area"].null_count() == results.height:
        return results
    keys = ["run_id", "compound_id"]
    peaks = (
        results.select(
            "run_id", compound_id=pl.lit(compounds["istd"]).gather("compound_id"), area="istd_area"
        )
        .drop_nulls()
        .unique(maintain_order=True)
        .unique(keys, keep="none", maintain_order=True)
        .join(results, keys, "anti", maintain_order="left")
    )
    flags = pl.col(pl.Boolean).exclude("stated_pass")
    return pl.concat([results, peaks], how="diagonal").with_columns(flags.fill_null(False))


def result_figures(results: pl.DataFrame, convert: Converter) -> pl.DataFrame:
    working, reporting = convert.standard.working_unit, convert.standard.reporting_unit
    to_working, to_unit = pl.col("to_working"), pl.col("to_unit")
    shift = to_unit.log10()
    has_number = pl.any_horizontal(pl.col("result", "result_limit").is_not_null())
    # A spreadsheet shows 1.0 as 1, so a reading has two figures at least, or its run's decimals.
    two_figures = pl.col("measured").abs().log10().floor().cast(pl.Int16, strict=False) - 1
    place = pl.col("measured_place")
    finest = pl.min_horizontal(place, pl.max_horizontal(place.min().over("run_id"), two_figures))
    return (
        results.lazy()
        .with_columns(
            result_row=pl.int_range(pl.len(), dtype=pl.Int32),
            to_working=convert.of_column(results, "measured", working),
            to_unit=pl.when(has_number).then(convert.of_column(results, "result", reporting)),
        )
        .select(
            "result_row", "run_id", "compound_id",
            "area", "rt", "measured_nd", "recovery", "exclude", "manual",
            nominal=_known_amount(results, convert, working),
            measured=pl.col("measured") * to_working,
            measured_digit=pl.when(place.is_not_null()).then(_digit(finest) * to_working),
            reported=pl.col("result") * to_unit,
            reported_nd="result_nd",
            over_range=pl.col("result_over") | pl.col("measured_over"),
            last_digit=_digit(pl.col("result_place")) * to_unit,
            # Digits can be counted in another unit only where it just moves the decimal point.
            place=pl.when((shift - shift.round()).abs() < 1e-9)
            .then(pl.col("result_place") + shift.round())
            .cast(pl.Int16),
            figures="result_figures",
            least_figures="result_least_figures",
            general="result_general",
        )
        .collect()
    )  # fmt: skip


def statements(results: pl.DataFrame, convert: Converter) -> pl.DataFrame:
    """The figures that only a few rows give, such as recoveries, apart to keep `results` small."""
    working, reporting = convert.standard.working_unit, convert.standard.reporting_unit
    # Only for soil is an amount in the sample something other than one in the vial.
    not_in_vial = _known_amount(results, convert, working).is_null()
    added = pl.when(not_in_vial).then(_known_amount(results, convert, reporting))
    beside_result = (
        pl.when(pl.col("parent_result_unit").is_not_null())
        .then(convert.of_column(results, "parent_result", reporting))
        .otherwise(convert.of_column(results, "result", reporting))
    )
    summaries = [f"replicates_{name}" for name in ("mean", "s", "rsd", "mdl")]
    stated = ("recovery", "deviation", "rrf", *summaries)
    has_summary = pl.any_horizontal(pl.col(summaries).is_not_null())
    figures = {name: pl.col(name) for name in stated} | {
        "mdl": pl.when(pl.col("mdl") > 0).then(
            pl.col("mdl") * convert.of_column(results, "mdl", reporting)
        ),
        "claim": pl.col("result_limit") * convert.of_column(results, "result", reporting),
        "measured_claim": pl.col("measured_limit")
        * convert.of_column(results, "measured", working),
        "as_written": pl.when(has_summary).then(pl.coalesce("result", "measured")),
        "parent_result": pl.col("parent_result") * beside_result,
        "added": added if convert.standard.medium == "soil" else pl.lit(None, pl.Float64),
    }
    digits = {f"{name}_digit": _digit(pl.col(f"{name}_place")) for name in stated}
    return (
        results.lazy()
        .filter(pl.any_horizontal(figure.is_not_null() for figure in figures.values()))
        .select("run_id", "compound_id", **figures, **digits)
        .collect()
    )


def curve_figures(curves: pl.DataFrame, convert: Converter) -> pl.DataFrame:
    working = convert.standard.working_unit
    # A summary that gives an RSD and no r, r² or RSE is taken to use the mean response factor.
    by_mean = pl.col("rsd").is_not_null() & pl.all_horizontal(pl.col("r", "r2", "rse").is_null())
    fit_given = pl.lit(convert.compounds["fit"]).gather("compound_id")
    return curves.select(
        "run_id",
        "compound_id",
        pl.coalesce("fit", fit_given, pl.when(by_mean).then(pl.lit("average"))),
        "levels",
        *_CURVE_FIGURES,
        *(pl.col(end) * convert.of_column(curves, end, working) for end in ("lowest", "highest")),
        **{f"{name}_digit": _digit(pl.col(f"{name}_place")) for name in _CURVE_FIGURES},
    )

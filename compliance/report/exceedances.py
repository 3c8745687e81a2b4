"""Final results above their limit. They are facts about the site, and never change the verdict."""

import polars as pl

from compliance.report.arrangement import is_spiked
from compliance.report.assessment import Assessment
from compliance.report.standing import final_standing

_FIGURES = 10


def exceedances(assessment: Assessment) -> pl.DataFrame:
    """Rows of `final_standing`, with `times`: (value − limit) / limit, as 超标倍数 is defined.

    A result reported as >x exceeds a limit of x, by at least `times`.
    """
    value, limit = (pl.col(name).round_sig_figs(_FIGURES) for name in ("value", "limit"))
    above = (value > limit) | (pl.col("over_range") & (value == limit))
    native = ~is_spiked(assessment.evidence.run("type"))
    results = assessment.final_results.filter(above, "detected", native)
    return (
        final_standing(assessment, results)
        .with_columns(value, limit, times=(value / limit - 1).round_sig_figs(_FIGURES))
        .sort("run_id", "compound_id")
    )

"""What reports need to know of the runs and peaks, once the database is closed."""

from dataclasses import dataclass

import polars as pl

from compliance.measures.measurer import Measurer

_QUERIES = {
    "runs": """
        SELECT run_id, submission_id, batch_id, instrument_id, seq, run, type, batch, instrument,
               is_sample, parent, family, analyzed_at, clock, curve, tune, ccv, lab_blank,
               run_id IN (FROM redone) AS redone,
               run_id IN (FROM tuned_elsewhere) AS tuned_elsewhere
        FROM runs ORDER BY run_id""",
    "compounds": """
        SELECT compound_id, submission_id, compound, cas, role, istd, istd_by_rt, present, mdl,
               own_mdl, raised_mdl, recast
        FROM compounds ORDER BY compound_id""",
    "reaches": "SELECT run_id, sample FROM reaches",
    "peaks": """
        SELECT run_id, compound_id, is_sample AND is_target AS reportable, detected, basis
        FROM peaks
        UNION ALL BY NAME
        SELECT run_id, compound_id, true AS reportable, NOT reported_nd AS detected
        FROM input_results
        WHERE compound_id IN (SELECT compound_id FROM compounds WHERE role = 'total')
          AND run_id IN (SELECT run_id FROM runs WHERE is_sample)""",
    "amounts": """
        SELECT run_id, compound_id, nominal, concentration, nominal * factor AS added, amount,
               detected
        FROM peaks
        WHERE run_id IN (SELECT unnest([run_id, parent]) FROM runs WHERE type <> 'sample')""",
    "points": """
        SELECT curve, p.run_id, compound_id, nominal, x, y, used, f.fit, c0, c1, c2, rsd, r,
               100 * curve_x(y, c0, c1, c2) / x - 100 AS residual
        FROM points p JOIN fits f USING (curve, compound_id) WHERE x > 0 AND y IS NOT NULL""",
    "istd_areas": """
        SELECT run_id, compound_id, 100 * area / mean_area AS of_curve
        FROM istd_peaks JOIN runs USING (run_id) JOIN curve_istds USING (curve, compound_id)
        WHERE type NOT IN ('tune', 'other') AND of_curve IS NOT NULL""",
}


@dataclass(frozen=True)
class Evidence:
    runs: pl.DataFrame
    """Row `run_id` is run `run_id`."""
    compounds: pl.DataFrame
    """Row `compound_id` is compound `compound_id`."""
    reaches: pl.DataFrame
    """Each run, with each sample whose results depend on it."""
    peaks: pl.DataFrame
    amounts: pl.DataFrame
    """What was put into QC runs, and what was found in them and in their parents."""
    points: pl.DataFrame
    """Calibration points with their curve's fit."""
    istd_areas: pl.DataFrame
    """Internal standards as % of their curve's mean."""

    def run(self, column: str, of: str = "run_id") -> pl.Expr:
        return pl.lit(self.runs[column]).gather(of).alias(column)

    def compound(self, column: str, of: str = "compound_id") -> pl.Expr:
        return pl.lit(self.compounds[column]).gather(of).alias(column)


def collect_evidence(measurer: Measurer) -> Evidence:
    return Evidence(**dict(zip(_QUERIES, measurer.queries(_QUERIES.values()), strict=True)))

"""What reports need to know of the runs and peaks, once the database is closed."""

from dataclasses import dataclass

import polars as pl

from compliance.measures.measurer import Measurer

_QUERIES = {
    "runs": """
        SELECT rid, sid, bid, iid, seq, run, type, batch, instrument, is_sample, parent, family,
               analyzed_at, clock, curve, tune, ccv, lab_blank,
               rid IN (FROM redone) AS redone, rid IN (FROM tuned_elsewhere) AS tuned_elsewhere
        FROM runs ORDER BY rid""",
    "compounds": """
        SELECT cid, sid, compound, cas, role, istd, istd_by_rt, present, mdl, own_mdl, raised_mdl,
               recast
        FROM compounds ORDER BY cid""",
    "reaches": "SELECT rid, sample FROM reaches",
    "peaks": """
        SELECT rid, cid, is_sample AND is_target AS reportable, detected, basis FROM peaks
        UNION ALL BY NAME
        SELECT rid, cid, true AS reportable, NOT reported_nd AS detected FROM input_results
        WHERE cid IN (SELECT cid FROM compounds WHERE role = 'total')
          AND rid IN (SELECT rid FROM runs WHERE is_sample)""",
    "points": """
        SELECT curve, p.rid, cid, nominal, x, y, used, f.fit, c0, c1, c2, rsd, r,
               100 * curve_x(y, c0, c1, c2) / x - 100 AS residual
        FROM points p JOIN fits f USING (curve, cid) WHERE x > 0 AND y IS NOT NULL""",
    "istd_areas": """
        SELECT rid, cid, 100 * area / mean_area AS of_curve
        FROM istd_peaks JOIN runs USING (rid) JOIN curve_istds USING (curve, cid)
        WHERE type NOT IN ('tune', 'other') AND of_curve IS NOT NULL""",
}


@dataclass(frozen=True)
class Evidence:
    runs: pl.DataFrame
    """Row `rid` is run `rid`."""
    compounds: pl.DataFrame
    """Row `cid` is compound `cid`."""
    reaches: pl.DataFrame
    """Each run, with each sample whose results depend on it."""
    peaks: pl.DataFrame
    points: pl.DataFrame
    """Calibration points with their curve's fit."""
    istd_areas: pl.DataFrame
    """Internal standards as % of their curve's mean."""

    def run(self, column: str, of: str = "rid") -> pl.Expr:
        return pl.lit(self.runs[column]).gather(of).alias(column)

    def compound(self, column: str, of: str = "cid") -> pl.Expr:
        return pl.lit(self.compounds[column]).gather(of).alias(column)


def collect_evidence(measurer: Measurer) -> Evidence:
    return Evidence(**dict(zip(_QUERIES, measurer.queries(_QUERIES.values()), strict=True)))

"""Where a standard lets a share of the compounds fail, or only warns of what is absent."""

from dataclasses import replace

import polars as pl

from compliance.judging.expressions import TOLERANCE, by_case
from compliance.judging.judge import Judgement
from compliance.measures.evidence import Evidence
from compliance.measures.measurer import Measurer

WITHIN_SHARE, ABSENT = "within_share", "absent"


def with_share(judgement: Judgement, measurer: Measurer) -> Judgement:
    """Each failure gains the numbers of its run's targets that are `counted` and `failing`."""
    rule = judgement.rule
    if not (judgement.failures.height and any(case.may_fail for case in rule.cases)):
        return judgement
    failed = pl.col("outcome") == "fail"
    measurer.store(own=judgement.all_rows.select("run_id", "compound_id", failed=failed))
    share = by_case(rule, lambda case: pl.lit(case.may_fail, pl.Float64))
    allowed = share * pl.col("counted") * (1 + TOLERANCE) / 100
    forgiven = pl.when(share > 0, pl.col("failing") <= allowed).then(pl.lit(WITHIN_SHARE))
    failures = judgement.failures.join(measurer.excused(WITHIN_SHARE), "run_id", "left")
    return replace(judgement, failures=failures.with_columns(pl.coalesce("excuse", forgiven)))


def with_absences(judgement: Judgement, evidence: Evidence) -> Judgement:
    """The gaps stay gaps. Each batch gets one warning for each reason, which doubts no result."""
    rule = judgement.rule
    if not (rule.warn_if_absent and judgement.gaps.height):
        return judgement
    warnings = (
        judgement.gaps.group_by(evidence.run("batch_id"), variant="reason")
        .agg(pl.col("run_id").min())
        .select(
            "run_id",
            "variant",
            case=pl.lit(rule.cases[-1].name, judgement.failures.schema["case"]),
            about=pl.lit("batch"),
            side=pl.lit("low"),
            excuse=pl.lit(ABSENT),
            affected=pl.lit([], pl.List(pl.Int32)),
        )
    )
    failures = pl.concat([judgement.failures, warnings], how="diagonal_relaxed")
    return replace(judgement, failures=failures)

"""Finds the calibration checks that fail twice in a row, after which a new curve is needed."""

from collections.abc import Mapping
from dataclasses import replace

import polars as pl

from compliance.judging.expressions import TOLERANCE, by_case
from compliance.judging.judge import Judgement
from compliance.measures.measurer import Measurer
from compliance.sequence.inputs import Inputs


def with_second_failures(
    judgements: Mapping[str, Judgement], inputs: Inputs, measurer: Measurer
) -> dict[str, Judgement]:
    """Tells the sequence model which checks failed, and gives second failures their wording."""
    of_checks = pl.lit(inputs.runs["type"] == "ccv").gather("run_id")
    failed = {
        rule_id: _failed_compounds(judgement, of_checks)
        for rule_id, judgement in judgements.items()
        if "redone" in judgement.rule.excuses and judgement.failures.filter(of_checks).height
    }
    marked = dict(judgements)
    if failed:
        second = measurer.second_failures(pl.concat(failed.values()))["run_id"].implode()
        variant = pl.when(pl.col("run_id").is_in(second)).then(pl.lit("second failure"))
        for rule_id in failed:
            if "variant" not in (failures := marked[rule_id].failures):
                worded = failures.with_columns(variant=variant)
                marked[rule_id] = replace(marked[rule_id], failures=worded)
    return marked


def _failed_compounds(judgement: Judgement, of_checks: pl.Expr) -> pl.DataFrame:
    """The compounds outside every window of the rule, in checks with too many such failures."""
    rule = judgement.rule
    is_error = by_case(rule, lambda case: pl.lit(case.severity == "error"))
    may_fail = by_case(rule, lambda case: pl.lit(case.may_fail, pl.Float64))
    share = 100 * pl.col("failed").mean().over("run_id")
    return (
        judgement.all_rows.filter(of_checks)
        .with_columns(failed=(pl.col("outcome") == "fail") & is_error, may_fail=may_fail)
        .group_by("run_id", "compound_id")
        .agg(pl.col("failed").all(), pl.col("may_fail").min())
        .filter("failed", share > pl.col("may_fail") * (1 + TOLERANCE))
        .select("run_id", "compound_id")
    )

"""Every row that a rule judged, with names in place of ids."""

import polars as pl

from compliance.report.numbers import in_limit_units, limit_text
from compliance.rules.engine import Judged
from compliance.rules.expressions import by_case


def measured_rows(judged: Judged, rule_id: str) -> pl.DataFrame:
    """Values and bounds are in the unit of the row's limit. `rid` and `cid` come first."""
    evidence, judgement = judged.evidence, judged.judgements[rule_id]
    rule = judgement.rule
    return (
        judgement.rows.lazy()
        .with_columns(in_limit_units(rule))
        .sort("rid", "cid", "mz", "case")
        .select(
            "rid",
            "cid",
            *(evidence.run(name) for name in ("batch", "instrument", "run", "type", "analyzed_at")),
            *(evidence.compound(name) for name in ("compound", "cas")),
            "mz",
            by_case(rule, lambda case: pl.lit(case.value)).alias("quantity"),
            "value",
            by_case(rule, lambda case: pl.lit(case.limit.unit)).alias("unit"),
            "low",
            "high",
            by_case(rule, lambda case: limit_text(case.limit, pl.col("low"), pl.col("high"))).alias(
                "limit"
            ),
            pl.col("outcome").cast(pl.String),
        )
        .collect()
    )

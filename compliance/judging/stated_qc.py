"""Joins the laboratory's own verdicts, ranges and figures to the outcomes of the rules."""

from collections.abc import Iterable, Mapping

import polars as pl

from compliance.judging.expressions import by_case
from compliance.judging.judge import Judgement
from compliance.readers.block import TableName
from compliance.sequence.inputs import Inputs
from compliance.standards import catalog

_CONTROL = ("control", "control_low", "control_high")
_KEYS: dict[TableName, list[str]] = {
    "results": ["run_id", "compound_id"],
    "curves": ["run_id", "compound_id"],
    "tune": ["run_id", "mz"],
}
_SCHEMA = pl.Schema(
    dict.fromkeys(("run_id", "compound_id", "mz"), pl.Int32)
    | dict.fromkeys(
        ("value", "low", "high", "coarseness", "control_low", "control_high"), pl.Float64
    )
    | dict.fromkeys(("figure", "about", "claim_table", "control"), pl.String)
    | dict.fromkeys(("passed", "failed", "stated", "stated_pass"), pl.Boolean)
)


def claimed_outcomes(
    judgements: Iterable[Judgement], observations: Mapping[str, pl.DataFrame], inputs: Inputs
) -> pl.DataFrame:
    """Each judged or observed row of which the input states a verdict, a range or a figure."""
    claims = {table: _claims(table, inputs) for table in _KEYS}
    sources = [
        (measure, rows.with_columns(figure=pl.lit(measure.first_quantity)))
        for measure, rows in (
            (catalog.measures()[name], rows) for name, rows in observations.items()
        )
    ]
    for judgement in judgements:
        # The laboratory's verdict is about the standard, so rules with no clause are left out.
        rule = judgement.rule
        if rule.clause and any(
            claims[table].height for table in _KEYS if table == rule.measure.claims
        ):
            rows = judgement.rows.with_columns(
                figure=by_case(rule, lambda case: pl.lit(case.value)),
                passed=pl.col("outcome") == "pass",
                failed=pl.col("outcome") == "fail",
            )
            sources.append((rule.measure, rows))
    parts = [
        rows.join(claims[table], keys).with_columns(
            claim_table=pl.lit(table), about=pl.lit(measure.about)
        )
        for measure, rows in sources
        for table, keys in _KEYS.items()
        if table == measure.claims and claims[table].height
    ]
    kept = [part.select(name for name in _SCHEMA if name in part) for part in parts]
    return pl.concat([_SCHEMA.to_frame(), *kept], how="diagonal_relaxed")


def _claims(table: TableName, inputs: Inputs) -> pl.DataFrame:
    control = () if table == "tune" else _CONTROL
    said = ("stated_pass", *control, *(("recovery", "deviation") if table == "results" else ()))
    rows = inputs.stacked(table, *_KEYS[table], *said)
    rows = rows.filter(pl.any_horizontal(pl.col(said).is_not_null()))
    return rows.select(*_KEYS[table], "stated_pass", *control).unique(_KEYS[table], keep="first")

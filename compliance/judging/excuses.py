"""Excuses failures, which then become warnings, and drops the gaps that do not matter."""

from collections.abc import Mapping
from dataclasses import replace

import polars as pl

from compliance.judging.expressions import TOLERANCE, by_case
from compliance.judging.judge import Judgement
from compliance.measures.evidence import Evidence
from compliance.measures.measurer import Measurer
from compliance.sequence.inputs import Inputs
from compliance.standards import catalog

_KEYS = ["run_id", "compound_id"]
_NOBODY = pl.lit(None, pl.List(pl.Int32))

WITHIN_SHARE, ABSENT = "within_share", "absent"


def with_excuses(
    judgements: Mapping[str, Judgement], inputs: Inputs, measurer: Measurer
) -> dict[str, Judgement]:
    """Each failure gains its `side` (low or high) and the name of any `excuse` that applies."""
    cleared = _cleared_doubts(judgements, inputs, measurer)
    excused = dict(judgements)
    for rule_id, judgement in judgements.items():
        if judgement.failures.height or judgement.gaps.height:
            own = cleared.filter(pl.col("excuse").is_in(judgement.rule.excuses), rule=rule_id)
            if judgement.failures.height:
                failures = _excused(judgement, own.filter("failed"), judgements, measurer)
                judgement = replace(judgement, failures=failures)
            excused[rule_id] = _without_gaps(judgement, own.filter(~pl.col("failed")))
    return excused


def _cleared_doubts(
    judgements: Mapping[str, Judgement], inputs: Inputs, measurer: Measurer
) -> pl.DataFrame:
    """The failures and gaps of all rules that affect no final result, each with its excuse."""
    in_use = {name for judgement in judgements.values() for name in judgement.rule.excuses}
    entries = catalog.section("excuses").items()
    names = [name for name, entry in entries if entry.get("of_doubts") and name in in_use]
    schema = {"run_id": pl.Int32, "compound_id": pl.Int32, "rule": pl.String, "failed": pl.Boolean}
    parts = [pl.DataFrame(schema=schema).with_columns(affected=_NOBODY)]
    for judgement in judgements.values():
        if set(names) & set(judgement.rule.excuses):
            sources = ((judgement.failures, True), (judgement.gaps, False))
            parts += [_doubts(judgement, rows, failed) for rows, failed in sources if rows.height]
    doubts = pl.concat(parts)
    if not (inputs.runs["type"] == "rerun").any():
        of_sample = pl.lit(inputs.runs["type"].is_in(["sample", "duplicate"])).gather("run_id")
        doubts = doubts.filter(~of_sample)
    cleared = [doubts.clear().with_columns(excuse=pl.lit(None, pl.String))]
    if doubts.height:
        measurer.store(doubts=doubts.with_row_index("doubt"))
        for name in names:
            cleared.append(
                doubts[measurer.excused(name)["doubt"]].with_columns(excuse=pl.lit(name))
            )
    return pl.concat(cleared)


def _doubts(judgement: Judgement, rows: pl.DataFrame, failed: bool) -> pl.DataFrame:
    """A rule's rows by run and compound, without those about a whole batch or compound."""
    affected = pl.col("affected").cast(pl.List(pl.Int32)) if "affected" in rows else _NOBODY
    samples = pl.col("affected").explode().drop_nulls()
    return (
        rows.filter(~pl.col("about").is_in(["batch", "compound"]))
        .select(*_KEYS, affected=affected)
        .group_by(_KEYS)
        .agg(samples, listed=pl.col("affected").is_not_null().all())
        .select(
            *_KEYS,
            rule=pl.lit(judgement.rule.id),
            failed=pl.lit(failed),
            affected=pl.when("listed").then("affected"),
        )
    )


def _excused(
    judgement: Judgement, cleared: pl.DataFrame, others: Mapping[str, Judgement], measurer: Measurer
) -> pl.DataFrame:
    failures = judgement.failures
    too_low = (pl.col("value") <= pl.col("low") * (1 + 1e-9)) | pl.col("high").is_null()
    side = pl.when(too_low).then(pl.lit("low")).otherwise(pl.lit("high"))
    own = [pl.col(name).cast(pl.String) for name in ("caution", "excuse") if name in failures]
    if "excuse_if_low" in failures:
        own.append(pl.when(too_low).then("excuse_if_low"))
    failures = failures.with_columns(side=side, excuse=pl.coalesce(*own, pl.lit(None, pl.String)))
    of_batch = pl.col("about") == "batch"
    for name in judgement.rule.excuses:
        entry = catalog.section("excuses")[name]
        if entry.get("of_doubts"):
            forgiven = cleared.filter(excuse=name).select(_KEYS)
        else:
            for table, rule_id in entry.get("outcomes", {}).items():
                source = judgement if rule_id == "own" else others.get(rule_id)
                rows = _outcomes(source) if source else _outcomes(judgement).clear()
                measurer.store(**{table: rows})
            forgiven = measurer.excused(name)
        if forgiven.height:
            marked = forgiven.with_columns(forgiven_as=pl.lit(name))
            failures = (
                failures.join(marked, forgiven.columns, "left", nulls_equal=True)
                .with_columns(excuse=pl.coalesce("excuse", pl.when(~of_batch).then("forgiven_as")))
                .drop("forgiven_as")
            )
    return failures


def _without_gaps(judgement: Judgement, needless: pl.DataFrame) -> Judgement:
    if not needless.height:
        return judgement
    marked = needless.select(*_KEYS, needless=True).unique()

    def without(rows: pl.DataFrame, is_gap: pl.Expr) -> pl.DataFrame:
        joined = rows.join(marked, _KEYS, "left", nulls_equal=True)
        return joined.filter(~(is_gap & pl.col("needless").is_not_null())).drop("needless")

    return replace(
        judgement,
        gaps=without(judgement.gaps, pl.col("about") != "batch"),
        all_rows=without(judgement.all_rows, pl.col("outcome") == "not_evaluated"),
    )


def _outcomes(judgement: Judgement) -> pl.DataFrame:
    return judgement.all_rows.select(
        *_KEYS,
        passed=pl.col("outcome") == "pass",
        failed=pl.col("outcome") == "fail",
        own_limit=by_case(judgement.rule, lambda case: pl.lit(not case.name)),
        is_error=by_case(judgement.rule, lambda case: pl.lit(case.severity == "error")),
    )


def with_share(judgement: Judgement, measurer: Measurer) -> Judgement:
    """Excuse failures where a standard lets a share of the targets fail, and no more do.

    Each failure gains the numbers of its run's targets that are `counted` and `failing`.
    """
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
    """Under `warn_if_absent`, add a warning for each batch and reason that has gaps.

    The gaps remain, and the warning puts no result in doubt.
    """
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

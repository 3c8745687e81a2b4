"""Turns the rules' failures into findings, each with its message, its cell and its samples."""

import polars as pl

from compliance.common.i18n import Lang
from compliance.judging.engine import Judged
from compliance.judging.expressions import by_case
from compliance.measures.evidence import Evidence
from compliance.readers.block import TableName
from compliance.report.numbers import limit_text, steadied
from compliance.report.sentences import KIND, sentences
from compliance.sequence.inputs import Inputs
from compliance.standards import catalog
from compliance.standards.model import Rule

_TEXTS = ("rule", "severity", "clause", "batch", "run", "compound", "cas", "unit", "limit")
_WORDS = ("document", "message", "action", "side", "excuse", "slip", "about")
_SCHEMA = pl.Schema(
    dict.fromkeys(("submission_id", "run_id", "compound_id", "mz"), pl.Int32)
    | dict.fromkeys(_TEXTS + _WORDS, pl.String)
    | {
        "value": pl.Float64,
        "stated": pl.Boolean,
        "reach": pl.String,
        "affected": pl.List(pl.Int32),
        "order": pl.Int32,
    }
)
_PLACE = dict.fromkeys(("table", "field", "file", "sheet", "cell"), pl.String)
_ABSENT = pl.Schema(
    dict.fromkeys(("variant", "slip"), pl.String)
    | {"affected": pl.List(pl.Int32), "stated": pl.Boolean}
)
_KEYS: dict[TableName, list[str]] = {
    "results": ["run_id", "compound_id"],
    "curves": ["run_id", "compound_id"],
    "compounds": ["compound_id"],
    "tune": ["run_id", "mz"],
    "ions": ["run_id", "compound_id", "mz"],
}


def collect_findings(judged: Judged, lang: Lang) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Gives the findings, numbered by `finding`, and a row for each `sample` that one affects."""
    frames = [
        _of_rule(judgement.rule, judgement.failures, order, judged, lang)
        for order, judgement in enumerate(judged.judgements.values())
        if judgement.failures.height
    ]
    if frames:
        findings = _with_addresses(_with_rows(pl.concat(frames), judged), judged.inputs)
        position = judged.evidence.run("ordinal")
        findings = findings.sort("submission_id", "order", position, "compound_id", "mz", "message")
    else:
        findings = pl.DataFrame(schema=_SCHEMA | _PLACE)
    findings = findings.with_row_index("finding")
    # A finding about the list of compounds affects no sample, and some excuses clear them too.
    harmless = [n for n, excuse in catalog.section("excuses").items() if excuse.get("reaches_none")]
    reaching = findings.filter(
        pl.col("about") != "compound", ~pl.col("excuse").is_in(harmless).fill_null(False)
    )
    links = samples_reached(
        reaching.select("finding", "run_id", "compound_id", "about", "reach", "affected"),
        judged.evidence,
    )
    links = links.select("finding", "sample").unique().sort("finding", "sample")
    return findings.drop("reach", "affected", "order"), links


def _of_rule(
    rule: Rule, failures: pl.DataFrame, order: int, judged: Judged, lang: Lang
) -> pl.DataFrame:
    evidence = judged.evidence
    absent = [
        pl.lit(None, kind).alias(name) for name, kind in _ABSENT.items() if name not in failures
    ]
    rows = failures.with_columns(absent).with_columns(pl.col("stated").fill_null(False))
    if rule.measure.merge:
        rows = _merged(rows)
    rows = rows.with_columns(
        *(evidence.run(name) for name in ("submission_id", "batch")),
        *(evidence.compound(name) for name in ("compound", "cas")),
        steadied(),
        *_wanted_cell(rule, rows),
        run=pl.when(about="run").then(evidence.run("run")),
        finite=pl.col("value").is_finite(),
    )
    rows = _with_details(rows, rule, judged)
    # Where the limit has no unit, the amount was judged in the unit that the input gave it.
    own_unit = pl.col("amount_unit") if "amount_unit" in rows else pl.lit(None)
    parts = []
    for key, part in rows.partition_by(KIND, as_dict=True).items():
        kind = dict(zip(KIND, key, strict=True))
        case = next(case for case in rule.cases if case.name == kind["case"])
        message, action = sentences(rule, case, kind, judged, lang)
        parts.append(
            part.lazy()
            .with_columns(limit_text=limit_text(case.limit, pl.col("low"), pl.col("high")))
            .with_columns(
                rule=pl.lit(rule.id),
                severity=pl.lit("warning" if kind["excuse"] else case.severity),
                clause=pl.lit(case.clause),
                document=pl.lit(case.document),
                value=pl.when("finite").then("value"),
                unit=pl.lit(case.limit.unit) if case.limit.unit else own_unit,
                limit="limit_text",
                message=message,
                action=action,
                reach=pl.lit(rule.measure.affects),
                order=order,
            )
            .select(
                *(pl.col(n).cast(t) for n, t in _SCHEMA.items()), "cell_run_id", "table", "field"
            )
        )
    return pl.concat(parts).collect()


def _merged(rows: pl.DataFrame) -> pl.DataFrame:
    """Keeps one finding for each run and compound, such as a blank that fails for many samples.

    It is the one with the tightest limit, and it lists the samples of them all.
    """
    keys = ["run_id", "compound_id"]
    ranked = rows.sort("high", "case", "value", nulls_last=True)
    affected = pl.col("affected")
    merged = ranked.group_by(keys).agg(
        pl.exclude(*keys, "affected").first(), affected.explode().drop_nulls()
    )
    return merged.with_columns(pl.when(affected.list.len() > 0).then(affected))


def _with_details(rows: pl.DataFrame, rule: Rule, judged: Judged) -> pl.DataFrame:
    """Adds the columns that some messages need and the measures do not give."""
    evidence = judged.evidence
    if "other" in rows:
        names = pl.Series([submission.name for submission in judged.inputs.submissions])
        other_submission_id = evidence.run("submission_id", of="other")
        elsewhere = pl.format(" ({})", pl.lit(names).gather(other_submission_id))
        where = (
            pl.when(other_submission_id != pl.col("submission_id"))
            .then(elsewhere)
            .otherwise(pl.lit(""))
        )
        rows = rows.with_columns(other_run=evidence.run("run", of="other") + where)
    if any("{shown}" in text["en"] for text in rule.messages.values()):
        written = judged.inputs.stacked(
            "results", "run_id", "compound_id", "result_text", "result_unit"
        )
        unit = pl.col("result_unit").cast(pl.String).fill_null(judged.standard.reporting_unit)
        rows = rows.join(written, ["run_id", "compound_id"], "left").with_columns(
            shown=pl.col("result_text").cast(pl.String) + " " + unit
        )
    return rows


def _wanted_cell(rule: Rule, failures: pl.DataFrame) -> list[pl.Expr]:
    """The columns `cell_run_id`, `table` and `field`, which say what cell a failure points at.

    A measure may choose the cell for each row. Otherwise its usual cell is taken.
    """
    usual = rule.measure.cell
    cell = by_case(
        rule, lambda case: pl.lit(usual if isinstance(usual, str) else usual[case.value])
    )
    cell = pl.coalesce(pl.col("cell").cast(pl.String), cell) if "cell" in failures else cell
    parts = pl.when(about="batch").then(pl.lit("runs.batch")).otherwise(cell).str.split(".").list
    run_id = pl.coalesce("cell_run_id", "run_id") if "cell_run_id" in failures else pl.col("run_id")
    return [
        run_id.cast(pl.Int32).alias("cell_run_id"),
        parts[0].alias("table"),
        parts[1].alias("field"),
    ]


def _with_rows(findings: pl.DataFrame, judged: Judged) -> pl.DataFrame:
    """Adds `row`, the position in `table`. If that row is missing, the run's row is used."""
    inputs = judged.inputs
    parts = []
    for (table,), part in findings.partition_by("table", as_dict=True).items():
        if table in _KEYS:
            keys = _KEYS[table]
            own = ["cell_run_id" if key == "run_id" else key for key in keys]
            rows = inputs.stacked(table, "row", *keys)
            rows = rows.unique(keys, keep="first") if table == "tune" else rows
            part = part.join(rows, left_on=own, right_on=keys, how="left")
        else:
            part = part.with_columns(row=pl.lit(None, pl.get_index_type()))
        parts.append(part)
    findings = pl.concat(parts)
    if (findings["field"] == "basis").any():
        basis = judged.evidence.peaks.select(
            "run_id", "compound_id", pl.col("basis").cast(pl.String)
        )
        findings = findings.join(basis, ["run_id", "compound_id"], "left").with_columns(
            field=pl.when(field="basis").then(pl.col("basis").fill_null("area")).otherwise("field")
        )
    missing = pl.col("row").is_null()
    run_row = pl.col("cell_run_id") - pl.lit(pl.Series(inputs.first_run_ids)).gather(
        "submission_id"
    )
    return findings.with_columns(
        field=pl.when(missing & (pl.col("table") != "runs")).then(pl.lit("run")).otherwise("field"),
        table=pl.when(missing).then(pl.lit("runs")).otherwise("table"),
        row=pl.coalesce("row", run_row.cast(pl.get_index_type())),
    ).drop("basis", "cell_run_id", strict=False)


def _with_addresses(findings: pl.DataFrame, inputs: Inputs) -> pl.DataFrame:
    """Replaces `row` by `file`, `sheet` and `cell`."""
    parts = []
    for (submission_id, table, field), part in findings.partition_by(
        "submission_id", "table", "field", as_dict=True
    ).items():
        addresses = inputs.submissions[submission_id].tables.addresses.locate(
            table, part["row"], field
        )
        parts.append(part.hstack(addresses.select("file", "sheet", "cell").cast(pl.String)))
    return pl.concat(parts).drop("row")


def samples_reached(rows: pl.DataFrame, evidence: Evidence) -> pl.DataFrame:
    """Repeats each of `rows` for every sample that it affects, in a new column `sample`.

    The rows have `run_id`, `compound_id`, `about`, and `reach`, which is `dependent` or
    `listed`. Where `affected` lists samples, those are taken in place of the samples that
    depend on the run.
    """
    if not rows.height:
        return rows.drop("affected").with_columns(sample=pl.lit(None, pl.Int32))
    about, reach = pl.col("about"), pl.col("reach")
    listed = (reach == "listed") | pl.col("affected").is_not_null()
    samples = evidence.runs.lazy().filter("is_sample")
    rest = rows.lazy().filter(about.is_in(["run", "curve"]))
    parts = [
        rest.filter(~listed).join(evidence.serves.lazy(), "run_id"),
        rows.lazy().filter(listed).with_columns(sample="affected").explode("sample"),
        rows.lazy()
        .filter(about == "batch", ~listed)
        .with_columns(group=evidence.run("batch_id"))
        .join(samples.select(group="batch_id", sample="run_id"), "group")
        .drop("group"),
        rows.lazy()
        .filter(about == "compound")
        .with_columns(group=evidence.run("submission_id"))
        .join(samples.select(group="submission_id", sample="run_id"), "group")
        .drop("group"),
    ]
    reached = pl.concat(parts).drop("affected")
    return _of_reported(reached.filter(evidence.run("is_sample", of="sample")), evidence).collect()


def _of_reported(reached: pl.LazyFrame, evidence: Evidence) -> pl.LazyFrame:
    """Drops a sample that does not report the target in question.

    For example, a check that fails for styrene does not affect a sample that was analysed only
    for benzene.
    """
    results = evidence.peaks.lazy().filter("reportable").select("compound_id", sample="run_id")
    has_results = pl.lit(evidence.runs["has_targets"]).gather("sample")
    is_target = (evidence.compound("role") == "target").fill_null(False)
    selective = is_target & has_results & (pl.col("sample") != pl.col("run_id"))
    among_results = reached.filter(selective).join(results, ["sample", "compound_id"], "semi")
    return pl.concat([reached.filter(~selective), among_results])

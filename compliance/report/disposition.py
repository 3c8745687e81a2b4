"""Decides whether each result is usable, needs a caution or must be reanalysed.

That follows from the findings, and the core rules' missing data, that affect the result.
"""

from dataclasses import dataclass

import polars as pl

from compliance.judging.engine import Judged
from compliance.report.findings import samples_reached

STATUSES = ("usable", "caution", "reanalyse")
_USABLE, _CAUTION, _REANALYSE = range(3)

# What an error does to a detect and to a non-detect, as (status, bias). A high bias or a
# contamination cannot hide a compound, so it leaves a non-detect usable.
_HIGH = (_REANALYSE, "high"), (_USABLE, None)
_LOW = (_REANALYSE, "low"), (_REANALYSE, "low")
_EFFECTS = {
    ("reanalyse", None): ((_REANALYSE, "unknown"), (_REANALYSE, "unknown")),
    ("recovery", "high"): _HIGH,
    ("recovery", "low"): _LOW,
    ("rerun_recovery", "high"): ((_REANALYSE, "high"), (_REANALYSE, None)),
    ("rerun_recovery", "low"): _LOW,
    ("contamination", None): _HIGH,
    ("loss", None): _LOW,
    ("unproven_clean", None): ((_CAUTION, "high"), (_USABLE, None)),
    ("undecided", None): ((_USABLE, None), (_CAUTION, None)),
    ("correct", None): ((_CAUTION, None), (_CAUTION, None)),
    ("caution", None): ((_CAUTION, None), (_CAUTION, None)),
}
_SIDED = ("recovery", "rerun_recovery")
RERUN_EFFECTS = [name for (name, _), (detect, _) in _EFFECTS.items() if detect[0] == _REANALYSE]
_REASON = ["rule", "kind", "source", "effect", "side", "excuse"]


@dataclass(frozen=True)
class Dispositions:
    results: pl.DataFrame
    """Per run_id and compound_id: detected, is_final, status (a place in STATUSES), bias, correct
    (the report needs correcting), and reasons, a list of rows of `reasons` or null."""
    reasons: pl.DataFrame
    """reason, rule, kind (error, warning, waived or not_evaluated), source (a QC run's run_id)."""


def dispositions(judged: Judged, findings: pl.DataFrame, links: pl.DataFrame) -> Dispositions:
    cells = _cells(judged)
    doubts = _doubts(judged, findings, links)
    reasons = _ranked(doubts.select(_REASON).unique(), judged)
    if not doubts.height:
        clear = {
            "status": pl.lit(_USABLE, pl.Int8),
            "bias": pl.lit(None, pl.String),
            "correct": pl.lit(False),
        }
        return Dispositions(
            cells.with_columns(reasons=pl.lit(None, pl.List(pl.get_index_type())), **clear), reasons
        )
    doubts = (
        doubts.join(reasons, _REASON, nulls_equal=True)
        .select("reason", "compound_id", run_id="sample")
        .unique()
    )
    hits = _hits(doubts, cells, judged).join(_consequences(reasons), ["reason", "detected"])
    hits = pl.concat([hits, _on_totals(hits, cells, judged)])
    bias = pl.col("bias")
    verdicts = (
        hits.sort("reason")
        .group_by("run_id", "compound_id")
        .agg(
            pl.col("status").max(),
            pl.col("correct").any(),
            pl.when(bias.min() == bias.max())
            .then(bias.min())
            .when(bias.count() > 0)
            .then(pl.lit("unknown"))
            .alias("bias"),
            reasons="reason",
        )
    )
    results = cells.join(
        verdicts, ["run_id", "compound_id"], "full", coalesce=True, nulls_equal=True
    )
    return Dispositions(
        results.with_columns(
            pl.col("status").fill_null(_USABLE),
            pl.col("correct").fill_null(False),
            pl.col("is_final").fill_null(True),
        ),
        reasons,
    )


def _ranked(reasons: pl.DataFrame, judged: Judged) -> pl.DataFrame:
    """Numbers the reasons. Those that force a rerun come first, and then the rules' order holds."""
    forces_rerun = (pl.col("kind") == "error") & pl.col("effect").is_in(RERUN_EFFECTS)
    place = pl.col("rule").cast(pl.Enum(list(judged.judgements)))
    return reasons.sort(~forces_rerun, place, *_REASON[1:]).with_row_index("reason")


def _cells(judged: Judged) -> pl.DataFrame:
    """A row for every result. A sample with no results gets one row with no compound."""
    cells = judged.evidence.peaks.filter("reportable").select(
        "run_id", "compound_id", "detected", "is_final"
    )
    empty = judged.evidence.runs.filter(
        "is_sample", ~pl.col("run_id").is_in(cells["run_id"].unique().implode())
    )
    return pl.concat([cells, empty.select("run_id", is_final=True)], how="diagonal")


def _doubts(judged: Judged, findings: pl.DataFrame, links: pl.DataFrame) -> pl.DataFrame:
    """A row for each sample that a finding affects, or that lacks data for a core rule."""
    evidence, rules = judged.evidence, judged.standard.rules
    effect = pl.col("rule").replace_strict({r.id: r.effect for r in rules.values()}, default="none")
    kind = pl.when(pl.col("waiver").is_null()).then("severity").otherwise(pl.lit("waived"))
    found = findings.select(
        "finding",
        "rule",
        "run_id",
        "compound_id",
        "side",
        "excuse",
        "about",
        kind=kind,
        effect=effect,
    )
    found = found.filter(pl.col("effect") != "none")
    unlinked = {"reach": pl.lit("dependent"), "affected": pl.lit(None, pl.List(pl.Int32))}
    gaps = [
        judgement.gaps.select(
            "run_id",
            "compound_id",
            "about",
            rule=pl.lit(rule_id),
            kind=pl.lit("not_evaluated"),
            effect=pl.lit("caution"),
        )
        for rule_id, judgement in judged.judgements.items()
        if judgement.rule.core and judgement.gaps.height
    ]
    wide = pl.concat([found.filter(about="compound"), *gaps], how="diagonal")
    doubts = found.join(links, "finding")
    if wide.height:
        doubts = pl.concat(
            [doubts, samples_reached(wide.with_columns(**unlinked), evidence)], how="diagonal"
        )
    # Missing data gets no source run, or a missing tune would name every run of the batch.
    is_qc = (
        (pl.col("about") == "run")
        & ~evidence.run("is_sample")
        & (pl.col("kind") != "not_evaluated")
    )
    return doubts.with_columns(
        source=pl.when(is_qc).then("run_id"),
        side=pl.when(pl.col("effect").is_in(_SIDED)).then("side"),
    )


def _hits(doubts: pl.DataFrame, cells: pl.DataFrame, judged: Judged) -> pl.DataFrame:
    """Finds the results that each doubt applies to.

    A doubt about a target applies to that target, one about an internal standard to the
    compounds that it quantifies, and any other to all of the sample's results.
    """
    evidence = judged.evidence
    role = evidence.compound("role")
    rows, results = doubts.lazy(), cells.lazy()
    own = role.is_in(["target", "total"])
    users = evidence.compounds.lazy().select(compound_id="istd", user="compound_id")
    parts = [
        rows.filter(own).join(results, ["run_id", "compound_id"], "left"),
        rows.filter(role == "istd")
        .join(users, "compound_id")
        .select("reason", "run_id", compound_id="user")
        .join(results, ["run_id", "compound_id"]),
        rows.filter(pl.col("compound_id").is_null() | (role == "surrogate"))
        .drop("compound_id")
        .unique()
        .join(results, "run_id"),
    ]
    hits = pl.concat(
        part.select("reason", "run_id", "compound_id", pl.col("detected").fill_null(True))
        for part in parts
    )
    return hits.unique().collect()


def _consequences(reasons: pl.DataFrame) -> pl.DataFrame:
    """The status and bias that each reason gives a detect and a non-detect.

    Only an error that is not waived can force a rerun. Anything else gives at most a caution.
    """
    rows = []
    for reason, kind, effect, side in reasons.select(
        "reason", "kind", "effect", "side"
    ).iter_rows():
        for detected, (status, bias) in zip((True, False), _EFFECTS[effect, side], strict=True):
            if kind != "error":
                status = min(status, _CAUTION)
            known_bias = None if bias == "unknown" and kind != "error" else bias
            rows.append(
                (reason, detected, status, known_bias, (kind, effect) == ("error", "correct"))
            )
    schema = {
        "reason": pl.get_index_type(),
        "detected": pl.Boolean,
        "status": pl.Int8,
        "bias": pl.String,
    }
    return pl.DataFrame(rows, {**schema, "correct": pl.Boolean}, orient="row")


def _on_totals(hits: pl.DataFrame, cells: pl.DataFrame, judged: Judged) -> pl.DataFrame:
    """Passes each doubt about a sample's compounds on to its total, such as TVOC."""
    is_total = judged.evidence.compound("role") == "total"
    if "total" not in judged.evidence.compounds["role"]:
        return hits.clear()
    parts = hits.filter(~is_total, pl.col("status") > _USABLE, ~pl.col("correct")).drop(
        "compound_id"
    )
    totals = parts.join(cells.filter(is_total).select("run_id", "compound_id"), "run_id").select(
        hits.columns
    )
    keys = ["reason", "run_id", "compound_id"]
    return totals.sort("detected").unique(keys, keep="last").join(hits, keys, "anti")

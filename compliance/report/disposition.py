"""What may be done with each result, from the findings and gaps that reach it."""

from dataclasses import dataclass

import polars as pl

from compliance.report.reach import samples_reached
from compliance.rules.engine import Judged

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
    """Per sample and compound: rid, cid, detected, status (a place in STATUSES), bias, correct
    (the report needs correcting), and reasons, a list of rows of `reasons` or null."""
    reasons: pl.DataFrame
    """reason, rule, kind (error, warning, waived or not_evaluated), source (a QC run's rid)."""


def dispositions(judged: Judged, findings: pl.DataFrame, links: pl.DataFrame) -> Dispositions:
    cells = _cells(judged)
    doubts = _doubts(judged, findings, links)
    reasons = _ranked(doubts.select(_REASON).unique(), judged)
    if not doubts.height:
        clear = {
            "status": pl.lit(_USABLE, pl.Int8),
            "bias": pl.lit(None, pl.String),
            "correct": False,
        }
        return Dispositions(
            cells.with_columns(reasons=pl.lit(None, pl.List(pl.UInt32)), **clear), reasons
        )
    doubts = (
        doubts.join(reasons, _REASON, nulls_equal=True)
        .select("reason", "cid", rid="sample")
        .unique()
    )
    hits = _hits(doubts, cells, judged).join(_consequences(reasons), ["reason", "detected"])
    hits = pl.concat([hits, _on_totals(hits, cells, judged)])
    bias = pl.col("bias")
    verdicts = (
        hits.sort("reason")
        .group_by("rid", "cid")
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
    results = cells.join(verdicts, ["rid", "cid"], "full", coalesce=True, nulls_equal=True)
    return Dispositions(
        results.with_columns(
            pl.col("status").fill_null(_USABLE), pl.col("correct").fill_null(False)
        ),
        reasons,
    )


def _ranked(reasons: pl.DataFrame, judged: Judged) -> pl.DataFrame:
    """Numbered so that what forces a rerun is named first, and then in the rules' order."""
    forces_rerun = (pl.col("kind") == "error") & pl.col("effect").is_in(RERUN_EFFECTS)
    place = pl.col("rule").cast(pl.Enum(list(judged.judgements)))
    return reasons.sort(~forces_rerun, place, *_REASON[1:]).with_row_index("reason")


def _cells(judged: Judged) -> pl.DataFrame:
    """Every result, and a row with no compound for a sample that has none."""
    cells = judged.evidence.peaks.filter("reportable").select("rid", "cid", "detected")
    empty = judged.evidence.runs.filter(
        "is_sample", ~pl.col("rid").is_in(cells["rid"].unique().implode())
    )
    return pl.concat([cells, empty.select("rid")], how="diagonal")


def _doubts(judged: Judged, findings: pl.DataFrame, links: pl.DataFrame) -> pl.DataFrame:
    """Each finding, and each gap in a core rule, with each sample that it reaches."""
    evidence, rules = judged.evidence, judged.standard.rules
    effect = pl.col("rule").replace_strict({r.id: r.effect for r in rules.values()}, default="none")
    kind = pl.when(pl.col("waiver").is_null()).then("severity").otherwise(pl.lit("waived"))
    found = findings.select(
        "finding", "rule", "rid", "cid", "side", "excuse", "about", kind=kind, effect=effect
    )
    found = found.filter(pl.col("effect") != "none")
    unlinked = {"reach": pl.lit("dependent"), "affected": pl.lit(None, pl.List(pl.Int32))}
    gaps = [
        judgement.gaps.select(
            "rid",
            "cid",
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
    # A gap is named once per rule: a missing tune would otherwise name every run of the batch.
    is_qc = (
        (pl.col("about") == "run")
        & ~evidence.run("is_sample")
        & (pl.col("kind") != "not_evaluated")
    )
    return doubts.with_columns(
        source=pl.when(is_qc).then("rid"),
        side=pl.when(pl.col("effect").is_in(_SIDED)).then("side"),
    )


def _hits(doubts: pl.DataFrame, cells: pl.DataFrame, judged: Judged) -> pl.DataFrame:
    """A target's doubt is its own; an internal standard's is its compounds'; any other is all."""
    evidence = judged.evidence
    role = evidence.compound("role")
    rows, results = doubts.lazy(), cells.lazy()
    own = role.is_in(["target", "total"])
    users = evidence.compounds.lazy().select(cid="istd", user="cid")
    parts = [
        rows.filter(own).join(results, ["rid", "cid"], "left"),
        rows.filter(role == "istd")
        .join(users, "cid")
        .select("reason", "rid", cid="user")
        .join(results, ["rid", "cid"]),
        rows.filter(pl.col("cid").is_null() | (role == "surrogate"))
        .drop("cid")
        .unique()
        .join(results, "rid"),
    ]
    hits = pl.concat(
        part.select("reason", "rid", "cid", pl.col("detected").fill_null(True)) for part in parts
    )
    return hits.unique().collect()


def _consequences(reasons: pl.DataFrame) -> pl.DataFrame:
    """Anything short of an open error is at most a caution."""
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
    schema = {"reason": pl.UInt32, "detected": pl.Boolean, "status": pl.Int8, "bias": pl.String}
    return pl.DataFrame(rows, {**schema, "correct": pl.Boolean}, orient="row")


def _on_totals(hits: pl.DataFrame, cells: pl.DataFrame, judged: Judged) -> pl.DataFrame:
    """A total is no better than its parts."""
    is_total = judged.evidence.compound("role") == "total"
    if "total" not in judged.evidence.compounds["role"]:
        return hits.clear()
    parts = hits.filter(~is_total, pl.col("status") > _USABLE, ~pl.col("correct")).drop("cid")
    totals = parts.join(cells.filter(is_total).select("rid", "cid"), "rid").select(hits.columns)
    keys = ["reason", "rid", "cid"]
    return totals.sort("detected").unique(keys, keep="last").join(hits, keys, "anti")

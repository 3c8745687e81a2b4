"""Sums up each rule: its status, its counts, and the data that it lacks."""

from dataclasses import dataclass
from typing import Literal

import polars as pl

from compliance.common.i18n import Lang, say
from compliance.judging.engine import Judged
from compliance.judging.judge import Judgement
from compliance.report.waivers import UNUSED
from compliance.standards import catalog
from compliance.standards.rules import in_terms

Status = Literal["pass", "warn", "fail", "not_evaluated", "not_applicable"]

OPEN = pl.col("waiver").is_null()
OPEN_ERROR = OPEN & (pl.col("severity") == "error")
OPEN_WARNING = OPEN & (pl.col("severity") == "warning")
COUNTS = {"errors": OPEN_ERROR.sum(), "warnings": OPEN_WARNING.sum(), "waived": (~OPEN).sum()}
_MOST_EXAMPLES = 3


@dataclass(frozen=True)
class Gap:
    """The rows that one rule could not evaluate for the same reason, such as a missing time."""

    reason: str
    text: str
    rows: int
    examples: tuple[str, ...]


@dataclass(frozen=True)
class RuleSummary:
    id: str
    title: str
    clause: str | None
    core: bool
    checked: int
    unevaluated: int
    errors: int = 0
    warnings: int = 0
    waived: int = 0
    gaps: tuple[Gap, ...] = ()

    @property
    def status(self) -> Status:
        return status_of(self.errors, self.warnings + self.waived, self.unevaluated, self.checked)


def status_of(errors: int, warnings: int, unevaluated: int, checked: int) -> Status:
    if errors:
        return "fail"
    if warnings:
        return "warn"
    if unevaluated:
        return "not_evaluated"
    return "pass" if checked else "not_applicable"


def summarise(judged: Judged, findings: pl.DataFrame, lang: Lang) -> list[RuleSummary]:
    counts = {row.pop("rule"): row for row in findings.group_by("rule").agg(**COUNTS).to_dicts()}
    summaries = [
        RuleSummary(
            id=rule_id,
            title=judgement.rule.title[lang],
            clause=judgement.rule.clause,
            core=judgement.rule.core,
            checked=judgement.checked,
            unevaluated=judgement.gaps.height,
            gaps=_gaps(judgement, judged, lang),
            **counts.get(rule_id, {}),
        )
        for rule_id, judgement in judged.judgements.items()
    ]
    if unused := counts.get(UNUSED):
        title = say("report.waivers_title", lang)
        summaries.append(RuleSummary(UNUSED, title, None, False, unused["warnings"], 0, **unused))
    return summaries


def _gaps(judgement: Judgement, judged: Judged, lang: Lang) -> tuple[Gap, ...]:
    if not judgement.gaps.height:
        return ()
    evidence, gaps = judged.evidence, []
    run = pl.when(pl.col("about") == "run").then(evidence.run("run"))
    example = pl.concat_str(run, evidence.compound("name"), separator=" ", ignore_nulls=True)
    for (reason,), rows in sorted(judgement.gaps.partition_by("reason", as_dict=True).items()):
        first = rows.bottom_k(_MOST_EXAMPLES, by=["run_id", "compound_id"]).sort(
            "run_id", "compound_id"
        )
        examples = tuple(
            filter(None, first.select(example).to_series().unique(maintain_order=True))
        )
        text = in_terms({"": reason_text(reason, lang)}, judged.standard.terms)[""]
        gaps.append(Gap(reason, text, rows.height, examples))
    return tuple(sorted(gaps, key=lambda gap: -gap.rows))


def reason_text(reason: str, lang: Lang) -> str:
    gaps = catalog.section("gaps")
    # Any other reason is the name of a quantity that a laboratory's own limit refers to.
    return str(gaps[reason][lang] if reason in gaps else gaps["quantity"][lang].format(name=reason))

"""Every rule of a standard, measured and judged over one or many submissions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import polars as pl

from compliance.common.errors import own_errors
from compliance.judging.binding import bound_rows
from compliance.judging.excuses import with_excuses
from compliance.judging.judge import Judgement, judge, rejected_rows
from compliance.judging.unknowns import with_unknown_limit
from compliance.measures.evidence import Evidence, collect_evidence
from compliance.measures.inputs import Inputs, gather
from compliance.measures.measurer import Measurer
from compliance.standards import catalog
from compliance.standards.model import Rule, Standard
from compliance.submissions import Submission


@dataclass(frozen=True)
class Judged:
    standard: Standard
    inputs: Inputs
    evidence: Evidence
    judgements: dict[str, Judgement]
    observations: dict[str, pl.DataFrame]
    """By measure: run_id, compound_id and value, in %."""


def judge_all(submissions: Sequence[Submission], standard: Standard, measurer: Measurer) -> Judged:
    """`measurer` is a new one, which the caller closes."""
    inputs = gather(submissions, standard)
    fit_rule = next((rule for rule in standard.rules.values() if rule.chooses_fit), None)
    measurer.load(inputs, standard)
    measurer.prepare(lambda fits: _accepted_fits(fit_rule, fits, inputs))
    judgements = _judge_rules(standard, inputs, measurer)
    for rule_id, judgement in judgements.items():
        if judgement.failures.height:
            with own_errors(during=rule_id):
                failures = _with_slips(with_excuses(judgement, judgements, measurer), measurer)
            judgements[rule_id] = replace(judgement, failures=failures)
    observations = dict(_observations(standard, inputs, measurer))
    evidence = collect_evidence(measurer)
    judgements = {key: with_unknown_limit(one, evidence.runs) for key, one in judgements.items()}
    return Judged(standard, inputs, evidence, judgements, observations)


def _accepted_fits(rule: Rule | None, candidates: pl.DataFrame, inputs: Inputs) -> pl.Series:
    """Which candidate fits `rule` would pass. The one chosen is then judged like any row."""
    accepted = pl.repeat(True, candidates.height, eager=True)
    if rule:
        rows = bound_rows(rule, candidates.with_row_index("candidate"), inputs)
        accepted.scatter(rows["candidate"].gather(rejected_rows(rule, rows)), False)
    return accepted


def _judge_rules(standard: Standard, inputs: Inputs, measurer: Measurer) -> dict[str, Judgement]:
    judgements = {}
    rules = standard.rules.values()
    measures = {rule.measure.name: rule.measure for rule in rules}
    frames = measurer.measures(measures.values())
    for name in measures:
        with own_errors(during=name):
            measured = next(frames)
        for rule in (rule for rule in rules if rule.measure.name == name):
            with own_errors(during=rule.id):
                judgements[rule.id] = judge(rule, bound_rows(rule, measured, inputs))
    return {rule_id: judgements[rule_id] for rule_id in standard.rules}


def _with_slips(failures: pl.DataFrame, measurer: Measurer) -> pl.DataFrame:
    needed = ("run_id", "reported", "recomputed", "last_digit")
    if not set(needed) <= set(failures.columns):
        return failures
    numbered = failures.with_row_index("position")
    slips = measurer.slips(numbered.select("position", *needed))
    return numbered.join(slips.cast({"position": pl.UInt32}), "position", "left").drop("position")


def _observations(
    standard: Standard, inputs: Inputs, measurer: Measurer
) -> Iterator[tuple[str, pl.DataFrame]]:
    """Figures that a laboratory reports even where its standard sets them no limit."""
    judged = {rule.measure.name for rule in standard.rules.values()}
    for name, measure in catalog.measures().items():
        wanted = measure.observed and (inputs.runs["type"] == measure.observed["type"]).any()
        if wanted and name not in judged:
            rows = next(measurer.measures([measure]))
            rows = rows.select("run_id", "compound_id", value=measure.first_quantity)
            yield name, rows.filter(pl.col("value").is_finite()).sort("run_id", "compound_id")

"""Every rule of a standard, measured and judged over one or many submissions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import polars as pl

from compliance.common.errors import own_errors
from compliance.judging.binding import bound_rows
from compliance.judging.claims import claimed_outcomes
from compliance.judging.excuses import with_excuses
from compliance.judging.judge import Judgement, judge, rejected_rows
from compliance.judging.leniency import with_absences, with_share
from compliance.judging.unknowns import with_unknown_limit
from compliance.measures.evidence import Evidence, collect_evidence
from compliance.measures.measurer import Measurer
from compliance.sequence.inputs import Inputs, gather
from compliance.standards import catalog
from compliance.standards.model import Rule, Standard
from compliance.submissions import Submission

_KEYS = ["run_id", "compound_id"]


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
    measurer.prepare(lambda candidates: _refused_fits(fit_rule, candidates, inputs))
    rules = standard.rules.values()
    judgements = _judge_rules([r for r in rules if not r.measure.of_outcomes], inputs, measurer)
    observations = dict(_observations(standard, inputs, measurer))
    measurer.store(outcomes=claimed_outcomes(judgements.values(), observations, inputs))
    judgements |= _judge_rules([r for r in rules if r.measure.of_outcomes], inputs, measurer)
    judgements = with_excuses(judgements, inputs, measurer)
    evidence = collect_evidence(measurer)
    finished = {}
    for rule in rules:
        judgement = with_share(_with_slips(judgements[rule.id], measurer), measurer)
        finished[rule.id] = with_unknown_limit(with_absences(judgement, evidence), evidence.runs)
    return Judged(standard, inputs, evidence, finished, observations)


def _refused_fits(rule: Rule | None, candidates: pl.DataFrame, inputs: Inputs) -> pl.DataFrame:
    """The candidate fits that `rule` would not pass. The one chosen is then judged like any row."""
    rows = bound_rows(rule, candidates, inputs) if rule else candidates.clear()
    return (rows[rejected_rows(rule, rows)] if rule else rows).select(*_KEYS, "fit")


def _judge_rules(rules: Sequence[Rule], inputs: Inputs, measurer: Measurer) -> dict[str, Judgement]:
    judgements: dict[str, Judgement] = {}
    measures = {rule.measure.name: rule.measure for rule in rules}
    frames = measurer.measures(measures.values())
    for name in measures:
        with own_errors(during=name):
            measured = next(frames)
        for rule in (rule for rule in rules if rule.measure.name == name):
            with own_errors(during=rule.id):
                rows = measured
                for other in filter(None, map(judgements.get, rule.yields_to)):
                    rows = rows.join(other.all_rows, _KEYS, "anti", nulls_equal=True)
                judgements[rule.id] = judge(rule, bound_rows(rule, rows, inputs))
    return judgements


def _with_slips(judgement: Judgement, measurer: Measurer) -> Judgement:
    needed, failures = ("run_id", "reported", "recomputed", "last_digit"), judgement.failures
    if not failures.height or not set(needed) <= set(failures.columns):
        return judgement
    numbered = failures.with_row_index("position")
    # A figure other than the result itself has its own variant, and no slip in the formula.
    slips = measurer.slips(numbered.filter(pl.col("variant").is_null()).select("position", *needed))
    named = numbered.join(slips.cast({"position": pl.get_index_type()}), "position", "left")
    return replace(judgement, failures=named.drop("position"))


def _observations(
    standard: Standard, inputs: Inputs, measurer: Measurer
) -> Iterator[tuple[str, pl.DataFrame]]:
    """Figures that a laboratory reports even where its standard sets them no limit."""
    judged = {rule.measure.name for rule in standard.rules.values()}
    given = set(inputs.runs["given_type"].unique())
    for name, measure in catalog.measures().items():
        wanted = measure.observed and given.intersection(measure.observed["types"])
        if wanted and name not in judged:
            rows = next(measurer.measures([measure]))
            rows = rows.select(*_KEYS, "stated", "coarseness", value=measure.first_quantity)
            yield name, rows.filter(pl.col("value").is_finite()).sort(_KEYS)

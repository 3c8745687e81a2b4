"""Every rule of a standard, measured and judged over one or many submissions."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import repeat

import polars as pl

from compliance.common.errors import own_errors
from compliance.judging.excuses import with_absences, with_excuses, with_share
from compliance.judging.judge import Judgement, judge, rejected_rows, with_unknown_limit
from compliance.judging.rule_rows import bound_rows
from compliance.judging.second_failures import with_second_failures
from compliance.judging.stated_qc import claimed_outcomes
from compliance.measures.evidence import Evidence, evidence_frames
from compliance.measures.measurer import Measurer
from compliance.sequence.as_written import states_figures
from compliance.sequence.inputs import Inputs, gather
from compliance.standards import catalog
from compliance.standards.model import ANY, Measure, Rule, Standard
from compliance.submissions import Submission

_KEYS = ["run_id", "compound_id"]
_NO_ROWS = pl.DataFrame(schema=dict.fromkeys(_KEYS, pl.Int32))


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
    rules = standard.rules.values()
    # An instrument's export states no figure or range of the laboratory's own. The rules about
    # those then have no rows, and their queries are not run.
    stated = states_figures(inputs) or any(rule.measure.subject == "control" for rule in rules)
    measurer.load(inputs, standard, own_ranges=stated)
    measurer.prepare(lambda candidates: _refused_fits(fit_rule, candidates, inputs))
    first, later = ([r for r in rules if r.measure.of_outcomes == is_] for is_ in (False, True))
    observed = _observed(standard, inputs)
    # DuckDB runs these queries in the background while the first results are judged.
    measured, for_observing = measurer.measures(_measures(first)), measurer.measures(observed)
    judgements = with_second_failures(_judge_rules(first, measured, inputs), inputs, measurer)
    for_reports = evidence_frames(measurer)
    observations = {each.name: _observation(each, next(for_observing)) for each in observed}
    if stated:
        measurer.store(outcomes=claimed_outcomes(judgements.values(), observations, inputs))
    measured = measurer.measures(_measures(later)) if stated else repeat(_NO_ROWS)
    judgements |= _judge_rules(later, measured, inputs)
    judgements = with_excuses(judgements, inputs, measurer)
    evidence = Evidence(*for_reports)
    finished = {}
    for rule in rules:
        judgement = with_share(_with_slips(judgements[rule.id], measurer), measurer)
        finished[rule.id] = with_unknown_limit(with_absences(judgement, evidence), evidence.runs)
    return Judged(standard, inputs, evidence, finished, observations)


def judge_apart(groups: Iterable[tuple[Sequence[Submission], Standard]]) -> list[Judged]:
    """Each group of submissions under its own standard."""
    found = []
    for submissions, standard in groups:
        with closing(Measurer()) as measurer:
            found.append(judge_all(submissions, standard, measurer))
    return found


def _refused_fits(rule: Rule | None, candidates: pl.DataFrame, inputs: Inputs) -> pl.DataFrame:
    """The candidate fits that `rule` would fail. The fit that is then chosen is judged as usual."""
    rows = bound_rows(rule, candidates, inputs) if rule else candidates.clear()
    return (rows[rejected_rows(rule, rows)] if rule else rows).select(*_KEYS, "fit")


def _measures(rules: Sequence[Rule]) -> list[Measure]:
    return list({rule.measure.name: rule.measure for rule in rules}.values())


def _judge_rules(
    rules: Sequence[Rule], frames: Iterator[pl.DataFrame], inputs: Inputs
) -> dict[str, Judgement]:
    """`frames` are those of the rules' `_measures`."""
    judgements: dict[str, Judgement] = {}
    for name in (measure.name for measure in _measures(rules)):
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
    # Only a wrong result is matched to a slip. A row with a variant is about another figure.
    slips = measurer.slips(numbered.filter(pl.col("variant").is_null()).select("position", *needed))
    named = numbered.join(slips.cast({"position": pl.get_index_type()}), "position", "left")
    return replace(judgement, failures=named.drop("position"))


def _observed(standard: Standard, inputs: Inputs) -> list[Measure]:
    """The measures that reports show even though the standard sets no limit for them."""
    if standard.medium == ANY:  # Such a rule set has rules for them.
        return []
    judged = {rule.measure.name for rule in standard.rules.values()}
    given = set(inputs.runs["given_type"].unique())
    return [
        measure
        for name, measure in catalog.measures().items()
        if measure.observed and given.intersection(measure.observed["types"]) and name not in judged
    ]


def _observation(measure: Measure, rows: pl.DataFrame) -> pl.DataFrame:
    rows = rows.select(*_KEYS, "stated", "coarseness", value=measure.first_quantity)
    return rows.filter(pl.col("value").is_finite()).sort(_KEYS)

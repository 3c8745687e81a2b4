"""Every rule of a standard, measured and judged over one or many submissions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import polars as pl

from compliance.common.faults import own_errors
from compliance.measures.evidence import Evidence, collect_evidence
from compliance.measures.inputs import Inputs, Submission, gather
from compliance.measures.measurer import Measurer
from compliance.rules.binding import accepted_fits, bound_rows
from compliance.rules.excuses import with_excuses
from compliance.rules.judge import Judgement, judge
from compliance.standards.model import Standard

# Figures that a laboratory reports even where its standard sets them no limit.
_OBSERVED = {
    "duplicate_precision": ("duplicate", "deviation"),
    "matrix_spike_recovery": ("matrix_spike", "recovery"),
}


@dataclass(frozen=True)
class Judged:
    standard: Standard
    inputs: Inputs
    evidence: Evidence
    judgements: dict[str, Judgement]
    observations: dict[str, pl.DataFrame]
    """By measure: rid, cid and value, in %."""


def judge_all(submissions: Sequence[Submission], standard: Standard, measurer: Measurer) -> Judged:
    """`measurer` is a new one, which the caller closes."""
    inputs = gather(submissions, standard)
    fit_rule = standard.rules.get("calibration.fit")
    if fit_rule and fit_rule.measure.name != "calibration_fit":
        fit_rule = None
    measurer.load(inputs, standard)
    measurer.prepare(lambda fits: accepted_fits(fit_rule, fits, inputs))
    judgements = _judge_rules(standard, inputs, measurer)
    for rule_id, judgement in judgements.items():
        if judgement.failures.height:
            with own_errors(during=rule_id):
                failures = _with_slips(with_excuses(judgement, judgements, measurer), measurer)
            judgements[rule_id] = replace(judgement, failures=failures)
    observations = dict(_observations(standard, inputs, measurer))
    return Judged(standard, inputs, collect_evidence(measurer), judgements, observations)


def _judge_rules(standard: Standard, inputs: Inputs, measurer: Measurer) -> dict[str, Judgement]:
    judgements = {}
    rules = standard.rules.values()
    names = dict.fromkeys(rule.measure.name for rule in rules)
    measures = measurer.measures(names)
    for name in names:
        with own_errors(during=name):
            measured = next(measures)
        for rule in (rule for rule in rules if rule.measure.name == name):
            with own_errors(during=rule.id):
                judgements[rule.id] = judge(rule, bound_rows(rule, measured, inputs))
    return {rule_id: judgements[rule_id] for rule_id in standard.rules}


def _with_slips(failures: pl.DataFrame, measurer: Measurer) -> pl.DataFrame:
    needed = ("rid", "reported", "recomputed", "last_digit")
    if not set(needed) <= set(failures.columns):
        return failures
    numbered = failures.with_row_index("position")
    slips = measurer.slips(numbered.select("position", *needed))
    return numbered.join(slips.cast({"position": pl.UInt32}), "position", "left").drop("position")


def _observations(
    standard: Standard, inputs: Inputs, measurer: Measurer
) -> Iterator[tuple[str, pl.DataFrame]]:
    judged = {rule.measure.name for rule in standard.rules.values()}
    for name, (run_type, quantity) in _OBSERVED.items():
        if name not in judged and (inputs.runs["type"] == run_type).any():
            rows = next(measurer.measures([name])).select("rid", "cid", value=quantity)
            yield name, rows.filter(pl.col("value").is_finite()).sort("rid", "cid")

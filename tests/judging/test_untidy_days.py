"""Seeded properties of the verdict, on simulated batches of every standard."""

import random
from types import SimpleNamespace

import polars as pl
import pytest

from compliance.standards.load import load_standard
from simulation import DISTINCT, METHODS
from simulation.edits import edited
from tests.judging.mutants import judge, losses, one_of_each_kind, read, without
from tests.judging.needless import can_do_without, has_rule, is_needless
from tests.sampling import standards

LOSSES_PER_BATCH = 50


def batch(standard, **edits):
    usual = {"samples": 2, "noise": True, "seed": DISTINCT.index(standard)}
    if not any(rule.measure.needs_every_target for rule in load_standard(standard).rules.values()):
        usual["compounds"] = ["benzene", "toluene"]
    runs = [{"sensitivity": None}, *edits.pop("runs", [])]
    return edited(standard, edits | {"batch": usual, "runs": runs})


def peak(run, **change):
    return {"peaks": [{"run": run, "compound": "benzene", **change}]}


def faults(standard):
    """Each fault that is an error under the standard, with the run that has it."""
    method, rules = METHODS[standard], load_standard(standard).rules
    top, dirty = method.levels[-1], "FB1" if not has_rule(standard, "blank.frequency") else "LB1"
    possible = {
        "tune.abundance": ("BFB1", {"tunes": {"BFB1": {96: 12}}}),
        "calibration.fit": ("CAL2", peak(["CAL2", "CAL3"], percent=[160, 40])),
        "ccv.recovery": ("CCV1", peak("CCV1", percent=40)),
        "blank.level": (dirty, peak(dirty, amount=top / 2)),
        "result.value": ("S2", peak("S2", slip=2)),
        "duplicate.precision": ("S1-DUP", {"peaks": [
            {"run": ["S1", "S1-DUP"], "compound": "benzene", "amount": [top / 2, top / 10]}
        ]}),
    }  # fmt: skip
    if "blank_spike" in method.qc:
        possible["spike.recovery"] = "BS1", peak("BS1", percent=40)
    if not any(case.limit.high or case.limit.low for case in rules["calibration.fit"].cases):
        del possible["calibration.fit"]
    return {
        rule: fault
        for rule, fault in possible.items()
        if rule in rules and rules[rule].severity == "error"
    }


def remedy(standard, rule, affected):
    """The runs that the finding's action asks for, after the last of the batch."""
    levels = [f"CAL{number}" for number in range(1, len(METHODS[standard].levels) + 1)]
    names = {"field_blank": "FB1", "trip_blank": "TB1"}
    from_field = [names[kind] for kind in METHODS[standard].qc if kind in names]
    again = {
        "tune.abundance": ["BFB1", *levels, "CCV1", "LB1", *from_field],
        "calibration.fit": [*levels, "CCV1", "LB1"],
        "ccv.recovery": ["CCV1", "LB1", *from_field],
        "blank.level": ["LB1"],
        "spike.recovery": ["BS1"],
        "duplicate.precision": [],
    }[rule]
    added = [{"run": f"{run}b", "like": run} for run in again]
    added += [{"run": f"R-{run}", "like": run, "type": "rerun", "parent": run} for run in affected]
    return [run | {"analyzed_at": f"CCV1 + 4h + {10 * n}min"} for n, run in enumerate(added, 1)]


def among_others(standard):
    """A batch that lacks some QC: alone, among named batches, and among unnamed weeks."""
    others = [
        {"prefix": "X-", "batch": "B2", "instrument": "GCMS-2"},
        {"prefix": "Y-", "batch": "B3", "start": "BFB1 - 7d"},
        {"prefix": "Z-", "batch": "B4", "start": "BFB1 + 7d"},
    ]
    # Their faults must not spread to this batch, nor their QC make up for what it lacks.
    dirty = [{"run": "?-[LF]B1", "compound": "toluene", "amount": METHODS[standard].levels[-1] / 2}]
    lacking = random.Random(standard).choice(["CCV1", "[LFT]B1", "S1-DUP"])
    return [
        batch(standard, drop=lacking),
        batch(standard, drop=lacking, also=others, peaks=dirty),
        batch(standard, drop=lacking, also=others[1:], peaks=dirty, without="runs.batch"),
    ]


@pytest.fixture(scope="module", params=standards("hj642", "epa8260d"))
def trial(request):
    """Every batch of one standard under a key, all judged in one pass, which is much quicker."""
    standard = request.param
    pick, whole = random.Random(standard), read(batch(standard), standard)
    needed = [loss for loss in losses(whole, standard) if not is_needless(loss, standard)]
    batches = {("compliant", None): whole}
    for loss in one_of_each_kind(needed, standard)[:LOSSES_PER_BATCH]:
        batches["compliant", loss] = without(whole, loss)
    chosen = dict(pick.sample(sorted(faults(standard).items()), 3))
    for rule, (run, edits) in chosen.items():
        batches[rule, None] = failing = read(batch(standard, **edits), standard)
        every = list(losses(failing, standard))
        own = one_of_each_kind([loss for loss in every if loss.run == run], standard)
        batches |= {(rule, loss): without(failing, loss) for loss in [*own, *pick.sample(every, 4)]}
    batches |= {("company", n): read(day, standard) for n, day in enumerate(among_others(standard))}
    verdicts, found = judge(batches.values(), standard)
    return SimpleNamespace(
        standard=standard,
        faults=chosen,
        found=found,
        verdicts=dict(zip(batches, verdicts, strict=True)),
        numbers={key: number for number, key in enumerate(batches)},
    )


@pytest.mark.sampled
def test_a_loss_leaves_a_pass_only_where_no_rule_needs_what_was_lost(trial):
    verdicts = {
        loss: verdict for (name, loss), verdict in trial.verdicts.items() if name == "compliant"
    }
    assert len(verdicts) > 20
    assert [loss for loss, verdict in verdicts.items() if verdict == "pass"] == [None]


def test_no_loss_turns_a_failing_batch_into_a_pass(trial):
    for rule, (run, _) in trial.faults.items():
        assert trial.verdicts[rule, None] == "fail", rule
        for (name, loss), verdict in trial.verdicts.items():
            if name == rule and verdict == "pass":
                assert loss.column == "run" and run.startswith(loss.run), (rule, loss)
                assert loss.type == "sample" or can_do_without(loss.type, trial.standard), (
                    rule,
                    loss,
                )


@pytest.mark.sampled
def test_doing_what_a_finding_says_gives_a_pass(trial):
    standard, mended = trial.standard, {}
    for rule, (run, edits) in trial.faults.items():
        # A wrong number needs no run, and a dirty field blank needs new samples.
        if rule != "result.value" and run != "FB1":
            number = trial.numbers[rule, None]
            errors = trial.found.affected.filter(submission_id=number, rule=rule, severity="error")
            runs = remedy(standard, rule, errors["affects"].explode().unique().sort().to_list())
            mended[rule] = read(batch(standard, add=runs, **edits), standard)
    verdicts, _ = judge(mended.values(), standard)
    assert dict(zip(mended, verdicts, strict=True)) == dict.fromkeys(mended, "pass")


def test_other_instruments_and_other_weeks_change_nothing_for_a_sample(trial):
    evidence = trial.found.evidence
    results = trial.found.dispositions.results.select(
        *map(evidence.run, ("submission_id", "run")), evidence.compound("cas"), "status"
    ).filter(pl.col("run").str.starts_with("S"))
    alone, *in_company = (
        results.filter(submission_id=trial.numbers["company", n])
        .drop("submission_id")
        .sort(pl.all())
        .rows()
        for n in range(3)
    )
    assert len(alone) >= 4
    assert in_company == [alone, alone]

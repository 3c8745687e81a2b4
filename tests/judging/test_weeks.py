"""Two properties of sittings and blanks, on seeded, simulated weeks in which much goes wrong."""

import random

import polars as pl
import pytest

from compliance.standards.load import load_standard
from simulation import DISTINCT, METHODS
from simulation.edits import edited
from tests.judging.mutants import judge, read

WEEKS = [
    ("sl393", range(5)),
    *(pytest.param(name, range(5, 30), marks=pytest.mark.thorough) for name in DISTINCT),
]


def week(standard, *parts):
    """The first day's batch with the edits of all `parts`."""
    usual = {"samples": 2, "ions": False}
    if not any(rule.measure.needs_every_target for rule in load_standard(standard).rules.values()):
        usual["compounds"] = METHODS[standard].few_targets[:2]
    keys = {key for part in parts for key in part}
    edits = {key: [edit for part in parts for edit in part.get(key, [])] for key in keys}
    return read(edited(standard, edits | {"batch": usual}), standard)


def spoilt(run, standard, **change):
    return {"run": run, "compound": METHODS[standard].few_targets[0], **change}


def mishaps(pick, standard, prefix=""):
    """Extra checks and blanks around the samples, some failing, and perhaps a high sample."""
    top = METHODS[standard].levels[-1]
    added, peaks = [], []
    for place, first in (("before", "CCV1"), ("after", "S1"), ("after", "S1-DUP")):
        beside = prefix + first
        for number in range(pick.choice([0, 0, 1, 2, 3])):
            kind = pick.choice(["CCV", "LB"])
            run = f"{prefix}{kind}-{first}-{number}"
            added.append({"run": run, "like": f"{prefix}{kind}1", place: beside})
            beside = run
            if pick.random() < 0.5:
                fault = {"percent": 40} if kind == "CCV" else {"amount": top / 2}
                peaks.append(spoilt(run, standard, **fault))
    if pick.random() < 0.3:
        peaks.append(spoilt(f"{prefix}S2", standard, amount=top * 2))
    return {"add": added, "peaks": peaks}


def later_sitting(pick, standard):
    """Another batch, after a tune or a long pause. It may lack a curve, or have no samples."""
    hours = pick.choice([9, 20, 40, 70, 120, 300])
    edits = mishaps(pick, standard, "X-")
    dropped = ["X-BFB1"] if hours > 36 and pick.random() < 0.5 else []
    dropped += ["X-CAL*"] if pick.random() < 0.6 else []
    dropped += ["X-S*"] if pick.random() < 0.2 else []
    peaks = [peak for peak in edits["peaks"] if "X-S*" not in dropped or peak["run"] != "X-S2"]
    if pick.random() < 0.5:
        peaks.append(spoilt("X-CCV1", standard, percent=40))
    other = {"prefix": "X-", "batch": "B2", "start": f"BFB1 + {hours}h"}
    return edits | {"also": [other], "drop": dropped, "peaks": peaks}


def statuses(found, number):
    evidence = found.evidence
    results = found.dispositions.results.select(
        *map(evidence.run, ("submission_id", "run")), evidence.compound("cas"), "status"
    )
    own = results.filter(pl.col("run").str.starts_with("S"), submission_id=number)
    return sorted(own.drop("submission_id").rows(), key=str)


@pytest.mark.parametrize(("standard", "seeds"), WEEKS)
def test_a_later_sitting_of_another_batch_changes_nothing_for_a_sample(standard, seeds):
    weeks = []
    for seed in seeds:
        pick = random.Random(seed)
        first = mishaps(pick, standard)
        weeks += [week(standard, first), week(standard, first, later_sitting(pick, standard))]
    _, found = judge(weeks, standard)
    alone, followed = (
        {seed: statuses(found, 2 * place + shift) for place, seed in enumerate(seeds)}
        for shift in (0, 1)
    )
    assert followed == alone
    assert len({status for rows in alone.values() for *_, status in rows}) > 1


@pytest.mark.parametrize(("standard", "seeds"), WEEKS)
def test_diluting_a_samples_only_blank_never_turns_a_fail_into_a_pass(standard, seeds):
    method, weeks = METHODS[standard], []
    blanks = [
        "LB1",
        *(
            run
            for run, kind in (("FB1", "field_blank"), ("TB1", "trip_blank"))
            if kind in method.qc
        ),
    ]
    blanks += ["CB1"] if method.samples_per_canister_blank else []
    for seed in seeds:
        pick = random.Random(seed)
        blank, times = blanks[seed % len(blanks)], pick.choice([2, 10, 50, 1000])
        amount = method.levels[pick.choice([0, 2, 4])]
        later = later_sitting(pick, standard) | {"peaks": []} if pick.random() < 0.5 else {}
        # What is left after the dilution may give no peak at all.
        left = pick.choice([amount / times, 0])
        diluted = {"runs": [{"run": blank, "dilution": times}]}
        weeks += [
            week(standard, later, {"peaks": [spoilt(blank, standard, amount=amount)]}),
            week(standard, later, diluted, {"peaks": [spoilt(blank, standard, amount=left)]}),
        ]
    verdicts, _ = judge(weeks, standard)
    changes = dict(zip(seeds, zip(verdicts[::2], verdicts[1::2], strict=True), strict=True))
    assert [seed for seed, change in changes.items() if change == ("fail", "pass")] == []
    assert "fail" in verdicts[::2]


def test_a_redone_check_says_where_the_standard_wants_a_new_curve_at_once():
    standard = "hj759-2023"
    failed = {
        "add": [{"run": "CCV0", "like": "CCV1", "before": "CCV1"}],
        "peaks": [spoilt("CCV0", standard, percent=40)],
    }
    _, found = judge([week(standard, failed)], standard)
    (finding,) = found.findings.filter(rule="ccv.recovery").to_dicts()
    assert finding["severity"] == "warning"
    assert "asks for a new curve" in finding["message"]

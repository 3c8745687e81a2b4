from datetime import timedelta

import polars as pl
import pytest

import compliance

USABLE = ("usable", None)


def fates(report, run):
    (sample,) = (entry for entry in report["dispositions"] if entry["run"] == run)
    return {name: (g["status"], g["bias"]) for g in sample["results"] for name in g["compounds"]}


def check(tables, standard="hj642", **options):
    return compliance.check(tables, standard, **options).to_dict()


def test_a_clean_batch_is_usable_throughout(simulated):
    report = check(simulated())
    assert report["findings"] == report["reruns"] == []
    assert fates(report, "S2") == dict.fromkeys(["苯", "甲苯", "乙苯", "苯乙烯"], USABLE)


@pytest.mark.parametrize(
    ("factor", "detect", "non_detect", "reruns"),
    [
        (1.3, ("reanalyse", "high"), USABLE, {"S1", "S3", "S1-DUP"}),
        (0.7, ("reanalyse", "low"), ("reanalyse", "low"), {"S1", "S2", "S3", "S1-DUP"}),
    ],
)
def test_a_bias_treats_detects_and_non_detects_apart(simulated, factor, detect, non_detect, reruns):
    report = check(simulated().scale("CCV1", "苯", factor).without_peak("S2", "苯"))
    assert fates(report, "S1") == {"苯": detect, "甲苯": USABLE, "乙苯": USABLE, "苯乙烯": USABLE}
    assert fates(report, "S2")["苯"] == non_detect
    assert {entry["run"] for entry in report["reruns"]} == reruns
    assert report["reruns"][0]["compounds"] == ["苯"]
    assert report["reruns"][0]["reasons"] == [
        {"rule": "ccv.recovery", "kind": "error", "run": "CCV1"}
    ]


def test_an_internal_standard_reaches_only_its_own_compounds(simulated):
    tables = simulated().edit("results", "rt", pl.col("rt") + 0.2, run="CCV1", compound="氟苯")
    assert [name for name, fate in fates(check(tables), "S1").items() if fate != USABLE] == ["苯"]


def test_a_wrong_number_is_corrected_and_not_rerun(simulated):
    report = check(simulated().edit("results", "result", "50.0", run="S2", compound="苯"))
    assert [(s["run"], s["status"]) for s in report["dispositions"] if s["correct"]] == [
        ("S2", "caution")
    ]
    assert report["reruns"] == []


def test_what_was_not_checked_is_not_plainly_usable(simulated):
    report = check(simulated().edit("runs", "collected_at", None, run="S2"))
    assert [s["run"] for s in report["dispositions"] if s["status"] != "usable"] == ["S2"]
    (group,) = report["dispositions"][1]["results"]
    assert group["reasons"] == [{"rule": "holding.time", "kind": "not_evaluated", "run": None}]


def test_a_total_is_no_better_than_its_parts(simulated):
    report = check(simulated("tvoc-cryo").scale("CCV1", "苯", 0.5), "tvoc-cryo")
    assert fates(report, "S1")["TVOC"] == ("reanalyse", "low")


def test_holding_time_left(simulated):
    tables = simulated().scale("S2", "甲苯-d8", 0.5)
    deadline = tables["runs"].filter(run="S2")["collected_at"][0] + timedelta(days=7)
    left = (deadline - tables["runs"]["analyzed_at"].max()) / timedelta(hours=1)
    (rerun,) = check(tables)["reruns"]
    assert (rerun["run"], rerun["deadline"], rerun["hours_left"]) == (
        "S2",
        deadline.isoformat(),
        left,
    )
    (rerun,) = check(tables, as_of=deadline + timedelta(hours=5))["reruns"]
    assert rerun["hours_left"] == -5


def test_a_sample_that_was_run_again_leaves_the_list(simulated):
    tables = simulated().scale("S2", "甲苯-d8", 0.5)
    tables.edit("runs", "type", "rerun", run="S3").edit("runs", "parent", "S2", run="S3")
    report = check(tables)
    assert [
        (s["run"], s["replaced_by"]) for s in report["dispositions"] if s["status"] != "usable"
    ] == [("S2", "S3")]
    assert report["reruns"] == []


def test_a_tune_counts_toward_every_batch_that_it_serves(simulated):
    tables = (
        simulated().edit("runs", "batch", "B2", run="S3").edit("runs", "batch", None, run="BFB1")
    )
    tables.edit("tune", "abundance", pl.col("abundance") * 2, mz=96)
    batches = {batch["batch"]: batch for batch in check(tables)["batches"]}
    assert set(batches) == {"B1", "B2"}
    assert (batches["B1"]["verdict"], batches["B1"]["errors"]) == ("fail", 1)
    # B2 also lacks its own field blank, trip blank and duplicate.
    assert (batches["B2"]["verdict"], batches["B2"]["errors"]) == ("fail", 4)

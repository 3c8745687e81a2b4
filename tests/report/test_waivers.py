from datetime import datetime, timedelta

import pytest

import compliance
from simulation.edits import edited

SIGNED = "reason: Not in the plan, name: QM"


@pytest.fixture
def waivers(tmp_path):
    def write(*entries):
        path = tmp_path / "waivers.yaml"
        path.write_text("waivers:\n" + "".join(f"  - {{{entry}}}\n" for entry in entries), "utf-8")
        return path

    return write


@pytest.mark.parametrize("compound", ["苯", "Benzene", "71-43-2"])
def test_a_waived_finding_stays_and_passes_the_gate(simulated, waivers, compound):
    path = waivers(f"rule: ccv.recovery, run: CCV1, compound: {compound}, {SIGNED}")
    report = compliance.check(
        simulated().scale("CCV1", "苯", 0.5), "hj642", waivers=path, strict=True
    ).to_dict()
    (finding,) = report["findings"]
    assert (report["verdict"], finding["severity"], finding["waived"]) == ("pass", "error", True)
    assert finding["waiver"] == {"reason": "Not in the plan", "name": "QM", "date": None}
    assert {sample["status"] for sample in report["dispositions"]} == {"caution"}
    assert report["reruns"] == []


def test_a_waiver_covers_only_what_it_names_and_one_that_matches_nothing_warns(simulated, waivers):
    path = waivers(
        f"rule: ccv.recovery, compound: 苯, {SIGNED}", f"rule: ccv.recovery, run: CCV2, {SIGNED}"
    )
    tables = simulated().scale("CCV1", "苯", 0.5).scale("CCV1", "甲苯", 0.5)
    report = compliance.check(tables, "hj642", waivers=path).to_dict()
    assert report["verdict"] == "fail"
    assert [(f["rule"], f["compound"], f["severity"], f["waived"]) for f in report["findings"]] == [
        ("ccv.recovery", "苯", "error", True),
        ("ccv.recovery", "甲苯", "error", False),
        ("waiver.unused", None, "warning", False),
    ]
    assert report["findings"][2]["source"] == {
        "file": "waivers.yaml",
        "sheet": None,
        "cell": "waivers.2",
    }


def test_missing_data_cannot_be_waived(simulated, waivers):
    tables = simulated().edit("runs", "collected_at", None)
    report = compliance.check(tables, "hj642", waivers=waivers(f"rule: holding.time, {SIGNED}"))
    assert report.verdict == "incomplete"


@pytest.mark.parametrize(
    ("entry", "key"),
    [
        ("rule: blank.trip, name: QM", "waivers.1.reason"),
        ("rule: blank.trip, reason: ' ', name: QM", "waivers.1.reason"),
        ("rule: blank.trip, reason: x", "waivers.1.name"),
        (f"rule: blank.trip, runs: S1, {SIGNED}", "waivers.1.runs"),
        (f"rule: blank.trip, run: , {SIGNED}", "waivers.1.run"),
        (f"rule: blank.trip, value: high, {SIGNED}", "waivers.1.value"),
        (f"rule: blank.trip, analyzed_at: 2025-13-01, {SIGNED}", "waivers.1.analyzed_at"),
        (f"rule: blank.trip, analyzed_at: Monday, {SIGNED}", "waivers.1.analyzed_at"),
    ],
)
def test_a_waiver_needs_a_reason_and_a_name_and_no_typo(demo, waivers, entry, key):
    with pytest.raises(compliance.InputError) as refusal:
        compliance.check(demo / "hj642.xlsx", "hj642", waivers=waivers(entry))
    assert [problem.cell for problem in refusal.value.problems] == [key]


@pytest.mark.parametrize("name", ["text", "json", "junit", "github", "html"])
def test_a_format_1_file_shows_in_every_report(root, demo, vocqc, name):
    path = root / "fixtures" / "waivers" / "hj642-faults.yaml"
    result = vocqc(
        "check",
        demo / "hj642-faults.xlsx",
        "-s",
        "hj642",
        "--waivers",
        path,
        "-f",
        name,
        COLUMNS="110",
    )
    assert result.exit_code == 1
    assert "The client accepts the result as a lower bound." in result.stdout
    assert "waiver.unused" not in result.stdout


def test_format_2_accepts_only_the_value_and_the_time_that_the_reviewer_saw(simulated, waivers):
    def outcome(seen, factor=1.23, **options):
        path = waivers(f"rule: ccv.recovery, run: CCV1, compound: 苯, {seen}, {SIGNED}")
        path.write_text("format: 2\n" + path.read_text("utf-8"), "utf-8")
        tables = simulated().scale("CCV1", "苯", factor)
        report = compliance.check(tables, "hj642", waivers=path, **options).to_dict()
        return report, (report["verdict"], [f["rule"] for f in report["findings"]])

    when = datetime.fromisoformat(str(simulated()["runs"].filter(run="CCV1")["analyzed_at"][0]))
    accepted, refused = ("pass", ["ccv.recovery"]), ("fail", ["ccv.recovery", "waiver.unused"])
    seen = f"value: 123 %, analyzed_at: {when:%Y/%m/%d}"
    assert outcome(seen)[1] == accepted
    assert outcome(f"value: 123.0, analyzed_at: '{when:%Y-%m-%dT%H:%M}'")[1] == accepted
    mistyped, found = outcome(seen, 4.13)
    assert found == refused and "another value" in mistyped["findings"][1]["message"]
    for other in ("value: 122.8", "value: null", f"analyzed_at: {when + timedelta(30):%Y-%m-%d}"):
        assert outcome(other)[1] == refused, other

    mended, found = outcome(seen, 1, strict=True)
    assert found == ("pass", [])
    assert any("is settled" in str(note) for note in mended["notes"])


def test_a_mistyped_format_2_waiver_is_not_taken_for_a_settled_one(simulated, waivers):
    typos = (
        "rule: ccv.recovry",
        "rule: ccv.recovery, run: CVV1",
        "rule: ccv.recovery, compound: 本",
    )
    path = waivers(*(f"{typo}, value: 123, {SIGNED}" for typo in typos))
    report = compliance.check(simulated().scale("CCV1", "苯", 1.23), "hj642", waivers=path)
    assert [f["rule"] for f in report.to_dict()["findings"][1:]] == ["waiver.unused"] * 3


@pytest.mark.parametrize(
    ("named", "verdicts"),
    [("batch: B1,", ["pass", "fail"]), ("batch: B2,", ["fail", "pass"]), ("", ["pass", "pass"])],
)
def test_a_waiver_for_one_batch_leaves_another_that_shares_the_check(named, verdicts, waivers):
    second = {"prefix": "X-", "batch": "B2", "start": "BFB1 + 4h", "samples": 1}
    failed = {"run": "CCV1", "compound": "benzene", "percent": 50}
    tables = edited("hj642", {"also": [second], "drop": ["X-BFB1", "X-C*"], "peaks": [failed]})
    path = waivers(f"rule: ccv.recovery, run: CCV1, {named} {SIGNED}")
    report = compliance.check(tables, "hj642", waivers=path).to_dict()
    assert [batch["verdict"] for batch in report["batches"]] == verdicts
    still_open = [f for f in report["findings"] if f["severity"] == "error" and not f["waived"]]
    expected = {"batch: B1,": [("B2", "X-S1")], "batch: B2,": [("B1", "S1")], "": []}
    assert [(f["batch"], f["affects"][0]) for f in still_open] == expected[named]

"""Runs fixtures/cases/*.yaml. The format is described in fixtures/README.md."""

from collections import Counter
from itertools import product
from pathlib import Path

import pytest
import yaml

import compliance
from simulation import METHODS, simulate
from simulation.edits import edited, listed, matching
from simulation.methods import analytes, known

FOLDER = Path(__file__).parents[2] / "fixtures" / "cases"
NEEDS_NOISE = "integrity.repeated-areas"
KEY = ("rule", "severity", "run", "cas", "mz")
DETAILS = {"value", "affects", "batch", "slip"}
EDITS = {
    "batch",
    "also",
    "add",
    "runs",
    "drop",
    "peaks",
    "unidentified",
    "tunes",
    "compounds",
    "limits",
}
CASE_KEYS = EDITS | {"cells", "without", "name", "standard", "findings", "status", "verdict"}

CASES = [
    (path.stem, standard, case)
    for path in sorted(FOLDER.glob("*.yaml"))
    for case in yaml.safe_load(path.read_text(encoding="utf-8"))
    for standard in listed(case["standard"])
]


def cas_numbers(compound, standard, tables):
    if compound == "targets":
        present = analytes(standard).join(tables["results"], on="compound", how="semi")
        return present.filter(role="target")["cas"].to_list()
    return [name and known(name).cas for name in listed(compound)]


def expected_findings(rule, standard, case, tables):
    for entry in case.get("findings", []):
        assert set(entry) <= DETAILS | {"rule", "severity", "run", "compound", "mz"}
        runs = [None]
        if "run" in entry:
            runs = matching(entry["run"], tables["runs"]["run"].to_list())
        for key in product(
            listed(entry.get("rule", rule)),
            [entry.get("severity", "error")],
            runs,
            cas_numbers(entry.get("compound"), standard, tables),
            listed(entry.get("mz")),
        ):
            yield key, {name: entry[name] for name in DETAILS & set(entry)}


def key_of(finding):
    return tuple(finding[name] for name in KEY)


@pytest.mark.parametrize(
    ("rule", "standard", "case"),
    CASES,
    ids=[f"{rule}: {standard}: {case['name']}" for rule, standard, case in CASES],
)
def test_case(rule, standard, case):
    assert set(case) <= CASE_KEYS
    tables = edited(standard, case)
    expected = list(expected_findings(rule, standard, case, tables))

    report = compliance.check(tables, standard=standard, limits=case.get("limits")).to_dict()

    findings = [f for f in report["findings"] if f["rule"] != NEEDS_NOISE or rule == NEEDS_NOISE]
    found, wanted = Counter(map(key_of, findings)), Counter(key for key, _ in expected)
    assert found == wanted, f"missing {list(wanted - found)}, unexpected {list(found - wanted)}"
    for key, details in expected:
        if "value" in details:
            details["value"] = pytest.approx(details["value"], rel=2e-4)
        assert details in [
            {name: f[name] for name in details} for f in findings if key_of(f) == key
        ]
    statuses = {entry["id"]: entry["status"] for entry in report["rules"]}
    status = case.get("status", {})
    status = status if isinstance(status, dict) else {rule: status}
    assert {name: statuses.get(name) for name in status} == status
    has_error = any(severity == "error" for _, severity, *_ in wanted)
    assert report["verdict"] == case.get("verdict", "fail" if has_error else "pass")


@pytest.mark.parametrize("standard", METHODS)
def test_every_rule_has_a_case_that_makes_it_fire(standard):
    report = compliance.check(simulate(standard, samples=1), standard=standard).to_dict()
    fired = {
        (name, case_standard)
        for rule, case_standard, case in CASES
        for finding in case.get("findings", [])
        for name in listed(finding.get("rule", rule))
    }
    # A rule with no clause is good practice, the same in every set: one case serves them all.
    assert [
        rule["id"]
        for rule in report["rules"]
        if fired.isdisjoint(product([rule["id"]], [standard] if rule["clause"] else METHODS))
    ] == []

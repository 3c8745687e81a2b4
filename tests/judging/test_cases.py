"""Runs fixtures/cases/*.yaml. The format is described in fixtures/README.md."""

import json
from collections import Counter
from itertools import product
from pathlib import Path

import polars as pl
import pytest
import yaml

from compliance.api import engine_context
from compliance.audit.archive import audit
from compliance.common.resources import shipped_yaml
from compliance.readers import ReadOptions
from compliance.renderers.json_audit import render_json
from compliance.report.assessment import Review
from compliance.report.summary import status_of
from compliance.report.verdict import rule_tallies
from compliance.standards.load import load_standard
from compliance.standards.locate import shipped_standards
from compliance.submissions import Submission, read_tables
from simulation import METHODS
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
    "with",
}
CASE_KEYS = EDITS | {
    "cells",
    "without",
    "rows",
    "name",
    "standard",
    "findings",
    "status",
    "verdict",
}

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


def pool_of(number):
    """Cases are judged together, as the submissions of an audit, which is much quicker."""
    rule, standard, case = CASES[number]
    return standard, case.get("limits"), case.get("with"), number if rule == NEEDS_NOISE else None


def tables_of(standard, case):
    if "rows" not in case:
        return edited(standard, case)
    texts = case["rows"].items()
    return {name: pl.read_csv(text.encode(), infer_schema=False) for name, text in texts}


def submission(number, tables, rule_set):
    runs = tables["runs"]
    if "instrument" in runs:  # or cases would seem to share an instrument at the same times
        runs = runs.with_columns(pl.col("instrument") + f" of case {number}")
    return Submission(str(number), read_tables([tables | {"runs": runs}], ReadOptions(), rule_set))


def judge_together(numbers, standard, limits, programme):
    """Each case's tables, and its part of the report."""
    rule_set = load_standard(standard, limits, [programme] if programme else [])
    tables = {number: tables_of(standard, CASES[number][2]) for number in numbers}
    result = audit([submission(*entry, rule_set) for entry in tables.items()], rule_set, Review())
    report = json.loads(b"".join(render_json(result)))
    assessment = result.assessment
    tallies = rule_tallies(assessment.judged, assessment.findings, checked=True)
    counts = tallies.group_by(assessment.evidence.run("submission_id", of="batch_id"), "rule").sum()
    verdicts = {entry["name"]: entry["verdict"] for entry in report["submissions"]}
    for submission_id, number in enumerate(numbers):
        statuses = dict.fromkeys(rule_set.rules, "not_applicable") | {
            row["rule"]: status_of(
                row["errors"], row["warnings"], row["unevaluated"], row["checked"]
            )
            for row in counts.filter(submission_id=submission_id).to_dicts()
        }
        findings = [f for f in report["findings"] if f["submission"] == str(number)]
        own = {"findings": findings, "statuses": statuses, "verdict": verdicts[str(number)]}
        yield number, (tables[number], own)


@pytest.fixture(scope="session")
def outcome(request):
    tests = [item for item in request.session.items if item.originalname == "test_case"]
    selected, judged = [item.callspec.params["number"] for item in tests], {}

    def of(number):
        if number not in judged:
            pool = [other for other in selected if pool_of(other) == pool_of(number)]
            with engine_context("en"):
                judged.update(judge_together(pool, *pool_of(number)[:3]))
        return judged[number]

    return of


def fired_by(rule, standard, case):
    findings = case.get("findings", [])
    return {(name, standard) for each in findings for name in listed(each.get("rule", rule))}


def repeats():
    """The numbers of cases under a second standard, where other cases make the same rules fire."""
    later = {n for n, (_, name, case) in enumerate(CASES) if name != listed(case["standard"])[0]}
    fired = set().union(*(fired_by(*each) for n, each in enumerate(CASES) if n not in later))
    for number in sorted(later):
        if fired_by(*CASES[number]) <= fired:
            yield number
        fired |= fired_by(*CASES[number])


THOROUGH = {number: [pytest.mark.thorough] for number in repeats()}


@pytest.mark.parametrize(
    "number",
    [
        pytest.param(
            number,
            id=f"{rule}: {standard}: {case['name']}",
            marks=[pytest.mark.xdist_group(standard), *THOROUGH.get(number, [])],
        )
        for number, (rule, standard, case) in enumerate(CASES)
    ],
)
def test_case(number, outcome):
    rule, standard, case = CASES[number]
    assert set(case) <= CASE_KEYS
    tables, report = outcome(number)
    expected = list(expected_findings(rule, standard, case, tables))

    findings = [f for f in report["findings"] if f["rule"] != NEEDS_NOISE or rule == NEEDS_NOISE]
    found, wanted = Counter(map(key_of, findings)), Counter(key for key, _ in expected)
    assert found == wanted, f"missing {list(wanted - found)}, unexpected {list(found - wanted)}"
    for key, details in expected:
        if "value" in details:
            details["value"] = pytest.approx(details["value"], rel=2e-4)
        assert details in [
            {name: f[name] for name in details} for f in findings if key_of(f) == key
        ]
    status = case.get("status", {})
    status = status if isinstance(status, dict) else {rule: status}
    assert {name: report["statuses"].get(name) for name in status} == status
    has_error = any(severity == "error" for _, severity, *_ in wanted)
    assert report["verdict"] == case.get("verdict", "fail" if has_error else "pass")


@pytest.mark.parametrize("standard", METHODS)
def test_every_rule_has_a_case_that_makes_it_fire(standard):
    fired = set().union(*(fired_by(*each) for each in CASES))
    # A rule that can only find a gap has done its work when it is not evaluated.
    fired |= {
        (rule, name) for rule, name, case in CASES if rule == "result.missing" and "status" in case
    }

    def serving(rule, name):
        # A rule with no clause is good practice, the same in every set: one case serves them all.
        if not rule.clause:
            return list(METHODS)
        sister = shipped_yaml(shipped_standards()[name]).get("based_on")
        same = sister and demands(load_standard(sister).rules.get(rule.id)) == demands(rule)
        return [name, *(serving(rule, sister) if same else [])]

    def demands(rule):
        return rule and (rule.where, [case.demands() for case in rule.cases])

    assert [
        rule.id
        for rule in load_standard(standard).rules.values()
        if any(map(rule.judges, rule.cases))
        and fired.isdisjoint(product([rule.id], serving(rule, standard)))
    ] == []

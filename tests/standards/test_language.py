"""Unknown limits, standards based on a sister, and limits laid over a standard."""

import pytest

import compliance
from compliance.standards.load import load_standard


def test_an_unknown_limit_is_never_passed(rule_set, simulated):
    # No sample is an extract, so that case has no rows; and storage is not a core rule.
    lab = rule_set("""
extends: hj642
settings: {basis: unknown}
rules:
  storage.temperature: {limit: unknown}
  holding.time: {limit: {le: 1 h}, severity: warning, cases: {extract: {limit: unknown}}}
""")
    report = compliance.check(simulated(), lab).to_dict()
    assert [report["verdict"], report["batches"][0]["verdict"]] == ["incomplete"] * 2
    rules = {r["id"]: r for r in report["rules"] if "limit unknown" in (r["reason"] or "")}
    assert {key: (rule["status"], rule["core"]) for key, rule in rules.items()} == {
        "holding.time": ("warn", True),
        "storage.temperature": ("not_evaluated", True),
        "result.value": ("not_evaluated", True),
    }
    notice = report["standard"]["notice"]
    assert "Storage temperature; Results recomputed; Basis of results" in notice
    assert "vocqc rules --standard lab.yaml --output" in notice


def test_filling_in_an_unknown_loosens_nothing_and_dropping_it_does(rule_set):
    rule_set(
        "based_on: hj642\nsettings: {vial_volume: unknown}\n"
        "rules: {istd.rt: {limit: unknown}, istd.area: {limit: unknown}}",
        "part.yaml",
    )
    lab = rule_set(
        "extends: part.yaml\nsettings: {vial_volume: 5 mL}\n"
        "rules: {istd.rt: {limit: {le: 9 s}}, istd.area: {limit: any}}"
    )
    assert [(d.key, d.base, d.value, d.loosens) for d in load_standard(lab).differences] == [
        ("settings.vial_volume", "unknown", "5 mL", False),
        ("rules.istd.area.limit", "unknown", "any", True),
        ("rules.istd.rt.limit", "unknown", "≤9 s", False),
    ]


def test_a_set_based_on_a_sister_is_a_standard_in_its_own_right(rule_set):
    own = load_standard(rule_set("based_on: hj642\nrules: {ccv.recovery: {limit: {le: 140 %}}}"))
    assert (own.title["en"], own.base, own.differences) == ("lab", None, ())
    assert str(own.rules["ccv.recovery"].cases[0].limit) == "80–140 %"
    assert own.analytes == load_standard("hj642").analytes


def test_findings_cite_the_document_that_sets_their_limit(rule_set, simulated):
    project = rule_set(
        """
title: Site plan
aliases: [Plan 7]
rules:
  ccv.recovery:
    cases: {benzene: {where: {compound: 苯}, limit: {le: 105 %}, clause: "4.1"}}
  istd.area: {clause: "4.2", limit: {ge: 90 %}}
""",
        "plan.yaml",
    )
    tables = simulated().scale("CCV1", "苯", 1.1).scale("CCV1", "甲苯", 1.3)
    report = compliance.check(tables, "hj642", with_=project).to_dict()
    assert [(f["compound"], f["document"], f["clause"]) for f in report["findings"]] == [
        ("苯", "plan", "Plan 7 4.1"),
        ("甲苯", "hj642", "11.2.2"),
    ]
    standard = report["standard"]
    assert (standard["id"], standard["with"]) == ("hj642", [{"id": "plan", "title": "Site plan"}])
    assert "Site plan" in standard["notice"]
    # The case has no lower limit, so it could pass what the standard fails.
    assert [(d["key"], d["loosens"]) for d in standard["differences"]] == [
        ("rules.ccv.recovery.cases.benzene", True)
    ]


def test_a_programme_that_yields_leaves_the_standards_limits_alone(rule_set):
    limit = "{limit: {ge: 50 %}}"
    path = rule_set(f"yields: true\nrules: {{ccv.recovery: {limit}, istd.area: {limit}}}")
    laid = load_standard("hj642", with_=[path])
    assert laid.rules["ccv.recovery"] == load_standard("hj642").rules["ccv.recovery"]
    assert (laid.rules["istd.area"].cases[0].document, laid.differences) == ("lab", ())


def test_a_mistake_is_laid_to_the_programmes_file(rule_set):
    path = rule_set("rules: {result.high-level: {limit: {le: 5 µg/L}}}")
    with pytest.raises(compliance.RuleSetError, match=r"lab.yaml › rules.result.high-level.limit"):
        load_standard("hj642", with_=[path])

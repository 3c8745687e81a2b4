import pytest

import compliance
from compliance.standards.load import load_standard


def errors(tables, standard, **options):
    findings = compliance.check(tables, standard, **options).to_dict()["findings"]
    return [(f["rule"], f["run"], f["compound"], f["severity"]) for f in findings]


def test_a_tightened_side_keeps_the_other(rule_set, simulated):
    lab = rule_set("extends: hj642\nrules:\n  ccv.recovery: {limit: {le: 110 %}}")
    tables = (
        simulated()
        .scale("CCV1", "苯", 1.15)
        .scale("CCV1", "甲苯", 0.75)
        .scale("CCV1", "乙苯", 0.85)
    )
    assert errors(tables, "hj642") == [("ccv.recovery", "CCV1", "甲苯", "error")]
    assert errors(tables, lab) == [
        ("ccv.recovery", "CCV1", name, "error") for name in ("苯", "甲苯")
    ]


def test_a_case_for_one_compound_and_a_rule_of_ones_own(rule_set, simulated):
    lab = rule_set("""
extends: hj642
rules:
  ccv.recovery:
    cases:
      benzene: {where: {compound: benzene}, limit: {ge: 95 %, le: 105 %}, severity: warning}
  lab.fresh:
    measure: holding_time
    clause: 11.10
    limit: {le: 1 h}
    where: {type: duplicate}
    message: "{run} waited too long for {limit}"
""")
    tables = simulated().scale("CCV1", "苯", 1.1).scale("CCV1", "甲苯", 1.1)
    ccv, own = compliance.check(tables, lab).to_dict()["findings"]
    assert (ccv["compound"], ccv["severity"], ccv["limit"]) == ("苯", "warning", "95–105")
    assert (own["clause"], own["unit"], own["message"]) == (
        "11.10",
        "h",
        "S1-DUP waited too long for ≤1 h",
    )


def test_settings_change_the_arithmetic(rule_set, simulated):
    lab = rule_set(
        "extends: tvoc-cryo\nsettings: {molar_volume: 24.5 L/mol, reference_volume: 0.4 L}"
    )
    tables = simulated("tvoc-cryo").edit("runs", "volume", 400)
    rows = compliance.check(tables, lab).to_dict()["findings"]
    wrong = [f for f in rows if f["rule"] == "result.value"]
    assert len(wrong) == 16
    assert {f["slip"] for f in wrong} == {"molar_volume_0c"}
    assert [f["value"] for f in wrong] == pytest.approx([100 * (24.5 / 22.4 - 1)] * 16, abs=0.4)


def test_the_rpd_is_twice_the_relative_deviation(rule_set, simulated):
    lab = rule_set("extends: hj642\nsettings: {duplicate_formula: rpd}")
    tables = simulated().scale("S1", "甲苯-d8", 0.9).scale("S1-DUP", "甲苯-d8", 1.2)
    assert errors(tables, "hj642") == []
    (finding,) = compliance.check(tables, lab).to_dict()["findings"]
    assert finding["value"] == pytest.approx(100 * 0.3 / 1.05)
    assert "RPD" in finding["message"]


def test_own_mdls_move_the_loq(rule_set):
    lab = load_standard(rule_set("extends: hj759-draft\ncompounds: {benzene: {mdl: 0.1 ppbv}}"))
    benzene = lab.analytes["71-43-2"]
    assert benzene.mdl == pytest.approx(0.1 * 78.11 / 22.4 / 1000)
    assert benzene.loq == pytest.approx(4 * benzene.mdl)


@pytest.mark.parametrize(
    ("change", "key", "loosens"),
    [
        ("rules: {ccv.recovery: {limit: {ge: 90 %}}}", "rules.ccv.recovery.limit", False),
        ("rules: {ccv.recovery: {limit: {ge: 90 %, le: 125 %}}}", "rules.ccv.recovery.limit", True),
        ("rules: {ccv.recovery: {limit: {le: null}}}", "rules.ccv.recovery.limit", True),
        ("rules: {ccv.recovery: {limit: {lt: 120 %}}}", "rules.ccv.recovery.limit", False),
        ("rules: {ccv.recovery: {limit: any}}", "rules.ccv.recovery.limit", True),
        ("rules: {ccv.recovery: {where: {compound: 苯}}}", "rules.ccv.recovery.where", True),
        ("rules: {ccv.recovery: {where: {role: null}}}", "rules.ccv.recovery.where", False),
        ("rules: {ccv.recovery: {severity: warning}}", "rules.ccv.recovery.severity", True),
        ("rules: {ccv.level: {severity: error}}", "rules.ccv.level.severity", False),
        ("rules: {ccv.recovery: {core: false}}", "rules.ccv.recovery.core", True),
        ("rules: {blank.trip: {enabled: false}}", "rules.blank.trip", True),
        ("rules: {istd.rt: {limit: {le: 20 s}}}", "rules.istd.rt", False),
        ("rules: {holding.time: {limit: {le: 48 h}}}", "rules.holding.time.limit", False),
        ("rules: {holding.time: {limit: {le: 200 h}}}", "rules.holding.time.limit", True),
        ("rules: {blank.level: {limit: {lt: mdl}}}", "rules.blank.level.limit", False),
        ("rules: {blank.level: {limit: {lt: 2 x mdl}}}", "rules.blank.level.limit", True),
        (
            "rules: {duplicate.frequency: {limit: {ge: 1 per 10 samples}}}",
            "rules.duplicate.frequency.limit",
            False,
        ),
        (
            "rules: {duplicate.frequency: {limit: {ge: 1 per 30 samples}}}",
            "rules.duplicate.frequency.limit",
            True,
        ),
        (
            "rules: {tune.abundance: {cases: {m/z 173: {limit: {le: 2 %}}}}}",
            "rules.tune.abundance.cases.m/z 173.limit",
            True,
        ),
        (
            "rules: {tune.abundance: {cases: {m/z 96: null}}}",
            "rules.tune.abundance.cases.m/z 96",
            True,
        ),
        (
            "rules: {ccv.recovery: {cases: {x: {where: {compound: 苯}, limit: {ge: 60 %}}}}}",
            "rules.ccv.recovery.cases.x",
            True,
        ),
        (
            "rules: {ccv.recovery: {cases: {x: {where: {compound: 苯}, limit: {eq: 99 %}}}}}",
            "rules.ccv.recovery.cases.x",
            False,
        ),
        ("rules: {blank.level: {excuses: [redone]}}", "rules.blank.level.excuses", True),
        ("settings: {duplicate_formula: rpd}", "settings.duplicate_formula", False),
        ("compounds: {苯: {min_rrf: 0.1}}", "compounds.苯.min_rrf", True),
        ("compounds: {苯: {role: other}}", "compounds.苯.role", True),
    ],
)
def test_every_difference_is_listed_and_loosening_is_marked(rule_set, change, key, loosens):
    differences = load_standard(rule_set(f"extends: hj642\n{change}")).differences
    assert [(d.key, d.loosens) for d in differences] == [(key, loosens)]


@pytest.mark.parametrize(
    ("text", "key", "said"),
    [
        ("extends: hj642\nrule: {}", "rule", "rules"),
        ("extends: hj624", "extends", "hj642"),
        ("extends: HJ 759-2015", "extends", "draft"),
        ("extends: lab.yaml", "extends", "itself"),
        ("extends: ../other.yaml", "extends", "own folder"),
        ("extends: hj642\nanalytes: /etc/passwd", "analytes", "own folder"),
        ("extends: hj642\nformat: 2", "format", "Upgrade"),
        ("extends: hj642\nmedium: water", "units.reporting", "never convert"),
        (
            "extends: hj642\nrules: {ccv.recovry: {severity: warning}}",
            "rules.ccv.recovry",
            "ccv.recovery",
        ),
        ("extends: hj642\nrules: {ccv.recovery: {limt: {}}}", "rules.ccv.recovery.limt", "limit"),
        (
            "extends: hj642\nrules: {ccv.recovery: {severity: warn}}",
            "rules.ccv.recovery.severity",
            "warning",
        ),
        (
            "extends: hj642\nrules: {ccv.recovery: {limit: {max: 1 %}}}",
            "rules.ccv.recovery.limit.max",
            "le",
        ),
        (
            "extends: hj642\nrules: {ccv.recovery: {limit: {le: 110}}}",
            "rules.ccv.recovery.limit.le",
            "110 %",
        ),
        (
            "extends: hj642\nrules: {ccv.recovery: {limit: {le: 70 %}}}",
            "rules.ccv.recovery.limit",
            "no value",
        ),
        (
            "extends: hj642\nrules: {holding.time: {limit: {le: 7 kg}}}",
            "rules.holding.time.limit.le",
            "different things",
        ),
        (
            "extends: hj642\nrules: {tune.abundance: {limit: {le: 9 %}}}",
            "rules.tune.abundance.limit",
            "m/z 96",
        ),
        (
            "extends: hj642\nrules: {ccv.recovery: {where: {role: targets}}}",
            "rules.ccv.recovery.where.role",
            "target",
        ),
        (
            "extends: hj642\nrules: {x: {measure: \"(FROM read_csv('a'))\"}}",
            "rules.x.measure",
            "not one of",
        ),
        (
            "extends: hj642\nrules: {x: {measure: ../prepare/peaks}}",
            "rules.x.measure",
            "not one of",
        ),
        (
            "extends: hj642\nrules: {ccv.recovery: {where: {'1=1; --': x}}}",
            "rules.ccv.recovery.where.1=1; --",
            "not one of",
        ),
        (
            "extends: hj642\nrules: {ccv.recovery: {message: '{run.__class__}'}}",
            "rules.ccv.recovery.message",
            "not one of",
        ),
        ("extends: hj642\ncompounds: {二甲苯: {mdl: 1}}", "compounds.二甲苯", "邻"),
        ("extends: hj642\ncompounds: {苯: {mdl: 1 µg/L}}", "compounds.苯.mdl", "never convert"),
        (
            "extends: hj642\nsettings: {molar_volume: 24.5 L/mol}",
            "settings.molar_volume",
            "does not apply",
        ),
        ("extends: !!python/object/apply:os.system [echo]", "line 1", "tag"),
        ("extends: hj642\nextends: sl393", "line 2", "repeated"),
        ("id: new", "medium", "must give"),
    ],
)
def test_a_broken_set_is_refused_with_file_and_key(rule_set, text, key, said):
    path = rule_set(text)
    with pytest.raises(compliance.RuleSetError) as refusal:
        load_standard(path)
    (problem,) = refusal.value.problems
    assert (problem.file, problem.cell) == (str(path), key)
    assert said in problem.render("en")
    assert problem.render("zh") != problem.render("en")


def test_a_format_1_file_still_opens(root, demo, vocqc):
    lab = root / "fixtures" / "rule-sets" / "laboratory.yaml"
    standard = compliance.check(demo / "hj642.xlsx", lab).to_dict()["standard"]
    assert (standard["id"], standard["extends"]) == ("lab-soil", "hj642")
    assert {d["key"]: d["loosens"] for d in standard["differences"]} == {
        "settings.duplicate_formula": False,
        "rules.tune.abundance.cases.m/z 176.limit": False,
        "rules.ccv.recovery.limit": False,
        "rules.holding.time.severity": True,
        "rules.duplicate.precision": False,
        "compounds.苯.mdl": False,
        "compounds.苯.loq": False,
    }
    for name in ("text", "junit", "github"):
        shown = vocqc("check", demo / "hj642.xlsx", "-s", lab, "-f", name).stdout
        assert "rules.holding.time.severity: error → warning  LOOSENS" in shown


def test_the_drafts_notice_cannot_be_dropped(rule_set):
    assert "draft" in load_standard(rule_set("extends: hj759-draft\nnotice: Ours.")).notice["en"]


def test_a_limit_with_no_known_term_is_not_evaluated(rule_set, simulated):
    lab = rule_set("extends: hj642\nrules: {blank.level: {limit: {lt: 5 % of limit}}}")
    assert compliance.check(simulated(), lab).verdict == "incomplete"
    assert compliance.check(simulated(), lab, limits="gb36600-1").verdict == "pass"

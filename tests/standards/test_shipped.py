import json
import re

import jsonschema
import polars as pl
import pytest
import yaml

import compliance
from compliance.standards import catalog
from compliance.standards.load import load_standard
from compliance.standards.locate import shipped_programmes, shipped_standards
from scripts.generate import generated


@pytest.mark.parametrize(
    ("spelling", "standard"),
    [
        ("HJ 642-2013", "hj642"),
        ("HJ642—2013", "hj642"),
        ("DB50/T 679-2016", "db50t679"),
        ("hj759", "hj759-2023"),
        ("HJ 759-2023", "hj759-2023"),
        ("SL 393", "sl393"),
    ],
)
def test_spellings(spelling, standard):
    assert load_standard(spelling).id == standard


@pytest.mark.parametrize(
    ("name", "said"), [("HJ 759-2015", "does not have HJ 759-2015"), ("hj166", "--with hj166")]
)
def test_what_is_no_standard_of_ours_says_what_to_do(name, said):
    with pytest.raises(compliance.RuleSetError, match=said):
        load_standard(name)


def test_generated_files_are_current(root):
    stale = [name for name, text in generated().items() if (root / name).read_text("utf-8") != text]
    assert stale == [], "run python scripts/generate.py"


def test_rule_sets_fit_their_json_schema(root):
    schema = json.loads((root / "schemas" / "rule-set.schema.json").read_text("utf-8"))
    validator = jsonschema.Draft202012Validator(schema)
    for path in [
        *shipped_standards().values(),
        *shipped_programmes().values(),
        root / "fixtures/rule-sets/laboratory.yaml",
    ]:
        assert [
            e.message for e in validator.iter_errors(yaml.safe_load(path.read_text("utf-8")))
        ] == []


def test_each_measure_has_sql_and_an_explanation(root):
    for name, measure in catalog.measures().items():
        assert (root / "compliance/measures" / measure.subject / f"{name}.sql").is_file()
        assert measure.formula["en"]


def test_the_engine_names_no_rule_and_no_measure(root):
    names = [*catalog.section("rules"), *(name for name in catalog.measures() if "_" in name)]
    quoted = re.compile("|".join(rf"[\"']{re.escape(name)}[\"']" for name in names))
    steps = ("standards", "measures", "judging", "report", "audit")
    sources = [path for step in steps for path in (root / "compliance" / step).rglob("*.py")]
    assert [path.name for path in sources if quoted.search(path.read_text("utf-8"))] == []


def test_the_engine_names_no_standard(root):
    names = re.compile(r"hj ?\d{3}|db50|tvoc-cryo|sl ?393", re.IGNORECASE)
    sources = [path for kind in ("py", "sql") for path in (root / "compliance").rglob(f"*.{kind}")]
    assert [path.name for path in sources if names.search(path.read_text("utf-8"))] == []


def test_soil_limits_raise_the_limit_on_a_blank(simulated):
    # Benzene at 2 µg/L is 10 µg/kg: above its MDL and 5 % of the samples, below 5 % of 1 mg/kg.
    tables = simulated().edit("results", "area", 4000, run="LB1", compound="苯")
    tables = tables.edit("results", "result", "10.0", run="LB1", compound="苯")
    (finding,) = compliance.check(tables, "hj642").to_dict()["findings"]
    assert (finding["rule"], finding["limit"]) == ("blank.level", "<3.125")
    report = compliance.check(tables, "hj642", limits="gb36600-1")
    assert report.verdict == "pass"
    assert report.measures("blank.level").filter(run="LB1", compound="苯")["limit"].to_list() == [
        "<50"
    ]


def test_an_mdl_above_the_limit_is_a_warning(simulated):
    # Benzene's screening values are 1 and 4 mg/kg.
    tables = simulated() | {"compounds": pl.DataFrame({"compound": ["苯"], "mdl": [1500]})}
    for limits, expected in (("gb36600-1", [("warning", "苯", 1500, "≤1000")]), ("gb36600-2", [])):
        findings = compliance.check(tables, "hj642", limits=limits).to_dict()["findings"]
        keys = ("severity", "compound", "value", "limit")
        assert [tuple(f[k] for k in keys) for f in findings if f["rule"] == "limit.mdl"] == expected

import json

import jsonschema
import openpyxl
import pytest

import compliance
from compliance.measures import measurer


@pytest.fixture(scope="module")
def faults(demo):
    return compliance.check(demo / "hj642-faults.xlsx", "hj642").to_dict()


def test_the_report_fits_its_schema(root, faults):
    schema = json.loads((root / "schemas" / "report.schema.json").read_text("utf-8"))
    jsonschema.validate(faults, schema)
    assert set(faults) == set(schema["properties"])
    # A finding has `part` only where several parts were judged.
    assert {*faults["findings"][0], "part"} == set(schema["$defs"]["finding"]["properties"])


def test_each_finding_points_at_the_cell_behind_it(demo, faults):
    book = openpyxl.load_workbook(demo / "hj642-faults.xlsx")
    pointed = []
    for finding in faults["findings"]:
        sheet = book[finding["source"]["sheet"]]
        cell = sheet[finding["source"]["cell"]]
        row = {head.value: own.value for head, own in zip(sheet[1], sheet[cell.row], strict=True)}
        assert (row["run"], row.get("compound")) == (finding["run"], finding["compound"])
        pointed.append((finding["rule"], sheet.cell(1, cell.column).value))
    assert pointed == [
        ("ccv.recovery", "area"),
        ("surrogate.recovery", "area"),
        ("blank.level", "area"),
        ("holding.time", "collected_at"),
        ("result.value", "result"),
    ]


def test_chinese_changes_the_words_alone(demo, faults):
    chinese = compliance.check(demo / "hj642-faults.xlsx", "hj642", lang="zh").to_dict()
    for one, other in zip(faults["findings"], chinese["findings"], strict=True):
        assert {key for key in one if one[key] != other[key]} == {"message", "action"}
    assert "湿重" in chinese["findings"][-1]["message"]


def test_a_value_just_past_its_limit_does_not_look_as_if_on_it(simulated):
    (finding,) = compliance.check(simulated().scale("CCV1", "苯", 1.20004), "hj642").to_dict()[
        "findings"
    ]
    assert "120.004 %" in finding["message"]


def test_too_many_digits_come_with_the_right_rounding(simulated):
    tables = simulated()
    for compound, written in {"苯": "62.55", "甲苯": "62.45", "乙苯": "99.96"}.items():
        tables.edit("results", "result", written, run="S2", compound=compound)
    findings = compliance.check(tables, "hj642").to_dict()["findings"]
    digits = (f for f in findings if f["rule"] == "result.digits")
    assert {f["compound"]: f["message"].rpartition(": ")[2] for f in digits} == {
        "苯": "62.6 µg/kg.",
        "甲苯": "62.4 µg/kg.",
        "乙苯": "100 µg/kg.",
    }


def test_a_matrix_spike_is_shown_and_not_judged(simulated):
    # The duplicate becomes a spike of 10 µg/L, of which 4 are found on top of the sample's 10.
    tables = (
        simulated().edit("runs", "type", "matrix_spike", run="S1-DUP").scale("S1-DUP", "苯", 1.4)
    )
    tables.edit("results", "nominal", 10, run="S1-DUP", compound="苯")
    tables.edit("results", "measured", 14, run="S1-DUP", compound="苯")
    tables.edit("results", "result", "87.5", run="S1-DUP", compound="苯")
    report = compliance.check(tables, "hj642").to_dict()
    assert report["verdict"] == "pass"
    assert [(o["measure"], o["compound"], o["value"]) for o in report["observations"]] == [
        ("matrix_spike_recovery", "苯", pytest.approx(40))
    ]


def test_a_rule_that_crashes_gives_no_verdict(simulated, monkeypatch):
    sql_of = measurer.sql_of

    def broken(*parts):
        return "SELECT 0 AS run_id" if parts[-1] == "holding_time" else sql_of(*parts)

    monkeypatch.setattr(measurer, "sql_of", broken)
    with pytest.raises(compliance.InternalError, match=r"holding\.time"):
        compliance.check(simulated(), "hj642")

"""What EPA 8260D brought to the rule language, and records compiled from several sheets."""

import polars as pl
import pytest

import compliance
from compliance.standards.load import load_standard


def laboratory_set(tmp_path, rules):
    path = tmp_path / "lab.yaml"
    path.write_text(f"extends: epa8260d\nrules: {rules}", encoding="utf-8")
    return path


def test_a_laboratory_may_change_the_share_and_is_told_where_it_stands(simulated, tmp_path):
    tables = simulated("epa8260d").scale("CCV1", "苯", 0.75)
    path = laboratory_set(tmp_path, "{ccv.recovery: {may_fail: 25 %}}")
    for standard, severity, ending in (
        ("epa8260d", "error", "Failing: 1 of 4 targets, more than the 20 % that may."),
        (path, "warning", "Failing: 1 of 4 targets, within the 25 % that may."),
    ):
        (finding,) = compliance.check(tables, standard).to_dict()["findings"]
        assert finding["severity"] == severity
        assert finding["message"].endswith(ending)


def test_changes_to_the_new_keys_are_listed(tmp_path):
    rules = """{calibration.fit: {may_fail: 5 %, cases: {by RSE: {alternative: false}}},
                ccv.recovery: {may_fail: 25 %}, holding.time: {warn_if_absent: false}}"""
    listed = {d.key: d.loosens for d in load_standard(laboratory_set(tmp_path, rules)).differences}
    assert listed == {
        "rules.calibration.fit.may_fail": False,
        "rules.calibration.fit.cases.regression.may_fail": False,
        "rules.calibration.fit.cases.by RSE.may_fail": False,
        "rules.calibration.fit.cases.by RSE.alternative": True,
        "rules.ccv.recovery.may_fail": True,
        "rules.holding.time.warn_if_absent": True,
    }


@pytest.mark.parametrize("share", ["0.2", "120 %", "-1 %", "some"])
def test_a_share_is_a_percentage(tmp_path, share):
    with pytest.raises(compliance.RuleSetError, match=r"ccv\.recovery.*may_fail"):
        load_standard(laboratory_set(tmp_path, f"{{ccv.recovery: {{may_fail: {share}}}}}"))


def test_a_spike_and_its_duplicate_have_an_rpd(simulated):
    tables = simulated("epa8260d")
    for name in ("runs", "results"):
        copy = tables[name].filter(run="S1-MS").with_columns(run=pl.lit("S1-MSD"))
        tables[name] = pl.concat([tables[name], copy])
    tables.edit("runs", "type", "matrix_spike_duplicate", run="S1-MSD")
    tables.edit("results", "result", "7.70", run="S1-MSD", compound="苯")
    observed = compliance.check(tables, "epa8260d").to_dict()["observations"]
    rpds = [row["value"] for row in observed if row["run"] == "S1-MSD"]
    assert sorted(rpds) == pytest.approx([0, 0, 0, 100 * 0.7 / 7.35])


def test_a_workbook_with_areas_only_in_its_checks():
    levels = [1, 2, 5, 10, 25, 50]
    rows = [
        *((f"CAL{x}", "benzene", x, x, None, None) for x in levels),  # from point to point
        *((f"CAL{x}", "toluene", x, x + 0.1, None, None) for x in levels[1:]),
        ("MID", "fluorobenzene", None, None, 1000, 5.0),
        *(
            (check, "fluorobenzene", 20, None, area, 5.1)
            for check, area in (("CCV1", 900), ("CCV2", 800))
        ),
        *(("CCV1", name, 10, found, 500, 4.0) for name, found in (("benzene", 10), ("toluene", 7))),
        *(("CCV2", name, 10, 10, 510, 4.0) for name in ("benzene", "toluene")),
        *(
            (run, name, None, 0, None, None)
            for run in ("LB", "S1")
            for name in ("benzene", "toluene")
        ),
    ]
    types = {f"CAL{x}": "calibration" for x in levels} | {"MID": "calibration", "LB": "lab_blank"}
    types |= {"CCV1": "ccv", "CCV2": "ccv", "S1": "sample"}
    columns = ["run", "compound", "nominal", "measured", "area", "rt"]
    tables = {
        "runs": pl.DataFrame({"run": list(types), "type": list(types.values())}),
        "results": pl.DataFrame(rows, columns, orient="row", infer_schema_length=None),
        "curves": pl.DataFrame(
            [{"compound": "toluene", "fit": "quadratic", "levels": 6, "r2": 0.999}]
        ),
    }
    report = compliance.check(tables, "epa8260d")

    def outcomes(rule, *keys):
        return sorted(report.measures(rule).drop_nulls(keys)[*keys, "outcome"].rows())

    # The sheets give no order, so the second check does not redo the first, nor follow the blank.
    errors = [
        (f["rule"], f["run"]) for f in report.to_dict()["findings"] if f["severity"] == "error"
    ]
    assert errors == [("ccv.recovery", "CCV1")]
    assert outcomes("blank.frequency", "case") == [
        ("", "pass"),
        ("after the standards", "not_evaluated"),
    ]
    assert outcomes("calibration.fit", "compound") == [
        ("Benzene", "not_evaluated"),
        ("Toluene", "pass"),
    ]
    assert report.measures("calibration.levels")["value"].to_list() == [6, 6]
    assert report.measures("ccv.istd-rt")["value"].to_list() == pytest.approx([6, 6])

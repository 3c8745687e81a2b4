"""Records without areas, and the model behind a laboratory's own concentrations."""

from statistics import correlation, linear_regression, mean, stdev

import polars as pl
import pytest

import compliance
from tests.judging.mutants import judge, read

LEVELS = [5, 10, 20, 50, 100]


def table(header, *rows):
    names = header.split()
    return pl.DataFrame(
        [[cell and str(cell) for cell in row] for row in rows],
        dict.fromkeys(names, pl.String),
        orient="row",
    )


def by_level(column, values, compound="benzene"):
    rows = [
        (f"CAL{n}", "calibration", compound, x, v)
        for n, (x, v) in enumerate(zip(LEVELS, values, strict=True))
    ]
    return table(f"run type compound nominal {column}", *rows)


def findings(assessment, number, rule):
    found = assessment.findings.filter(submission_id=number, rule=rule)
    return found.select("severity", "value", "stated", "field").rows()


def test_a_curve_is_recomputed_where_it_can_be_and_else_judged_as_stated():
    factors, amounts = [1.5, 1.0, 0.9, 0.8, 0.8], [7.5, 10, 18, 40, 80]
    rsd = 100 * stdev(factors) / mean(factors)
    summary = "compound rsd r r2"
    days = [
        {
            "results": by_level("rrf", factors),
            "curves": table(summary, ("benzene", "12.0", None, None)),
        },
        {"results": by_level("measured", amounts)},
        {"curves": table(summary, ("benzene", "20.1", None, None))},
        {"curves": table(summary, ("benzene", None, "0.989", None))},
        {"curves": table(summary, ("benzene", None, None, "0.9802"))},
    ]
    _, found = judge([read(day, "hj642") for day in days], "hj642")
    assert [findings(found, number, "calibration.fit") for number in range(5)] == [
        [("error", pytest.approx(rsd), False, "rrf")],
        [("error", pytest.approx(rsd), False, "measured")],
        [("error", 20.1, True, "rsd")],
        [("error", 0.989, True, "r")],
        [],  # Its root is 0.99005.
    ]
    assert findings(found, 0, "stated.figure") == [
        ("warning", pytest.approx(rsd - 12), False, "rsd")
    ]


def test_a_tune_may_be_the_shares_of_an_evaluation_report():
    shares = [(95, 100, None), (96, 6.5, 95), (173, 0.5, 174), (174, 60, 95)]
    shares += [(175, 7, 174), (176, 97, 174), (177, 10.5, 176)]
    tune = table("run mz abundance relative_to", *(("BFB", *share) for share in shares))
    rows = compliance.check({"tune": tune}, "hj642").measures("tune.abundance")
    assert rows["value"].to_list() == pytest.approx([share for _, share, _ in shares])
    assert rows.filter(outcome="fail").select("mz", "stated").rows() == [(177, True)]


def test_a_report_fails_only_for_the_qc_that_it_shows():
    samples = [(f"S{n}", "sample", None, "benzene", "ND") for n in range(21)]
    header = "run type parent compound result"
    blanks = [
        ("MB1", "lab_blank", None, "benzene", "9.0"),
        ("MB2", "lab_blank", None, "benzene", "ND"),
    ]
    days = [
        table(header, *samples),
        table(header, *samples, ("D", "duplicate", "S1", "benzene", "ND")),
        table(header, *samples, *blanks),
    ]
    verdicts, found = judge([read({"results": day}, "hj642") for day in days], "hj642")
    assert verdicts == ["incomplete", "fail", "fail"]
    assert found.findings.select("submission_id", "rule", "run").rows() == [
        (1, "duplicate.frequency", None),
        (2, "blank.level", "MB1"),
    ]
    assert len(found.affected["affects"][1]) == 21


def test_a_spike_may_be_given_in_the_sample_or_as_a_mass():
    # 10 mL of liquid and 2 g of sand: 200 ng are 20 µg/L and 100 µg/kg.
    rows = [("benzene", "100", "µg/kg"), ("toluene", "200", "ng"), ("styrene", "20", "µg/L")]
    results = table(
        "run type compound nominal unit result",
        *(("LCS", "blank_spike", *row, "72.4") for row in rows),
    )
    recoveries = compliance.check({"results": results}, "hj642").measures("spike.recovery")
    assert recoveries["value"].to_list() == pytest.approx([72.4] * 3)


def test_dates_settle_a_limit_in_hours_only_when_far_enough_apart(simulated):
    days = {"S1": "2025-06-16", "S2": "2025-06-17", "S3": "2025-06-18"}
    dates = pl.col("run").replace_strict(days, default="2025-06-16")
    tables = simulated()
    tables["runs"] = tables["runs"].with_columns(analyzed_at=dates)
    rows = compliance.check(tables, "hj642").measures("ccv.frequency")
    assert dict(rows.select("run", "outcome").iter_rows()) == {
        "S1": "pass",
        "S2": "not_evaluated",
        "S3": "fail",
        "S1-DUP": "pass",
    }


def test_a_file_of_detects_is_clean_of_the_rest_and_so_is_its_rerun(simulated):
    tables = simulated().without_peak("S2", "苯").without_peak("S3", "苯")
    tables.edit("runs", "type", "rerun", run="S3").edit("runs", "parent", "S2", run="S3")
    tables.scale("S2", "甲苯-d8", 0.5)
    tables["results"] = tables["results"].filter(pl.col("result").ne_missing("ND"))
    report = compliance.check(tables, "hj642", detects_only=True).to_dict()
    assert [(f["rule"], f["severity"]) for f in report["findings"]] == [
        ("surrogate.recovery", "warning")
    ]
    assert report["verdict"] == "pass"
    finals = [r for r in report["final_results"] if r["run"] == "S2"]
    assert [(r["from_run"], r["value"]) for r in finals] == [("S3", None), *[("S3", 62.5)] * 3]


def day_read_with(model, *series):
    """Standards with these responses, and between them samples that `model` quantifies."""
    runs = [
        (f"CAL{n}", "calibration", x, y, None)
        for n, (x, y) in enumerate(zip(LEVELS, series[0], strict=True))
    ]
    runs += [(f"S{y}", "sample", None, y, f"{model(y):.4f}") for y in (9, 33, 70)]
    for later in series[1:]:
        runs += [(f"END{x}", "calibration", x, y, None) for x, y in zip(LEVELS, later, strict=True)]
    rows = [(run, kind, "benzene", x, y * 1000, read_back) for run, kind, x, y, read_back in runs]
    rows += [(run, kind, "fluorobenzene", 50, 50_000, None) for run, kind, *_ in runs]
    return read({"results": table("run type compound nominal area measured", *rows)}, "hj642")


def test_the_model_that_gives_the_laboratorys_concentrations_is_found():
    first, second = [8, 13, 23.5, 52, 104], [8.6, 14, 25, 57, 111]
    slope = linear_regression(LEVELS, first, proportional=True).slope
    line, pooled = linear_regression(LEVELS, first), linear_regression(LEVELS * 2, first + second)
    factor = mean(y / x for x, y in zip(LEVELS, first, strict=True))
    days = [
        day_read_with(lambda y: y / slope, first),
        day_read_with(lambda y: y * sum(LEVELS) / sum(first), first),
        day_read_with(lambda y: (y - line.intercept) / line.slope, first, second),
        day_read_with(lambda y: (y - pooled.intercept) / pooled.slope, first, second),
        day_read_with(lambda y: y / factor, [12, *first[1:]]),
        day_read_with(lambda y: y / (factor + 0.16), [12, *first[1:]]),
    ]
    _, found = judge(days, "hj642")
    evidence = found.evidence
    models = evidence.models.with_columns(evidence.run("submission_id", of="curve"))
    assert models.select("submission_id", "fit", "weight", "origin", "pooled").rows() == [
        (0, "linear", "none", True, False),
        (1, "linear", "1/x", True, False),
        (2, "linear", "none", False, False),
        (3, "linear", "none", False, True),
    ]
    fits = found.judged.judgements["calibration.fit"].rows
    fits = fits.with_columns(evidence.run("submission_id")).filter(pl.col("value").is_not_null())
    assert fits.filter(submission_id=3)["value"].item() == pytest.approx(
        correlation(LEVELS * 2, first + second)
    )
    # With no model found a line is assumed. A mean that was used is not rescued by one.
    assert [[row[0] for row in findings(found, n, "calibration.fit")] for n in (4, 5)] == [
        ["warning"],
        ["error"],
    ]
    assert found.findings.filter(pl.col("submission_id") < 4, rule="result.value").is_empty()

"""What a laboratory's records state where there are no areas."""

import polars as pl
import pytest

from compliance.readers.block import Reading
from compliance.tables import build
from compliance.tables.ranges import read_range

RANGES = {
    "70~130": (70, 130),
    "70%-130%": (70, 130),
    "７０．０～１３０": (70, 130),
    "80 至 120": (80, 120),
    "-20~20": (-20, 20),
    "-30--10": (-30, -10),
    "±20": (-20, 20),
    "≤±20%": (-20, 20),
    "12.3±1.5 µg/kg": (10.8, 13.8),
    "≤25": (None, 25),
    "RSD<20%": (None, 20),
    "不大于30": (None, 30),
    "≥0.990": (0.99, None),
    "r²≥0.99": (0.99, None),
    "小于检出限": (None, None),
    "<2倍检出限": (None, None),
    "25": (None, None),
    "130-70": (None, None),
}


def test_control_ranges():
    assert {text: read_range(text) for text in RANGES} == RANGES


def test_stated_figures_keep_their_last_digit(kit):
    block = kit.block(
        "results",
        """run|compound|recovery|deviation|rrf|control|verdict
        A|苯|95.0|-5|0.250|70~130|合格
        B|苯|135*|1.25%||小于检出限|不符合
        C|苯|见附页||||待定""",
    )
    tables = kit.build(block)
    columns = "^(recovery|deviation|rrf)(_place)?$", "control_low", "control_high", "stated_pass"
    assert tables.results.select(columns).rows() == [
        (95, -1, -5, 0, 0.25, -3, 70, 130, True),
        (135, 0, 1.25, -2, None, None, None, None, False),
        (None,) * 9,
    ]
    assert ("C4", "tables.left_empty") in [(n.cell, n.message.key) for n in tables.notes]


def test_dry_matter_becomes_moisture(kit):
    runs = kit.block("runs", "run|dry_matter|moisture\nS0|82.3%|\nS1|80|25\nS2||10")
    tables = kit.build(runs, kit.results("area", ["1"]))
    assert tables.runs["moisture"].to_list() == [17.7, 20, 10]
    assert [n.cell for n in tables.notes if n.message.key == "tables.dry_matter_used"] == ["C3"]


def test_an_evaluation_report_is_a_tune(kit):
    tune = kit.block("tune", "run|mz|relative_to|abundance|verdict\nT|174|95|80|Pass\nT|175|174|7|")
    rows = kit.build(tune).tune.select("mz", "relative_to", "abundance", "stated_pass").rows()
    assert rows == [(174, 95, 80, True), (175, 174, 7, None)]


@pytest.mark.parametrize(
    ("listed", "curve", "runs", "owner"),
    [
        ("C1|calibration|\nC2|calibration|", "", ["C1", "C2"], "C1"),
        ("C1|calibration|\nC2|calibration|", "May", ["C1", "C2"], "C1"),
        ("C1|calibration|April\nC2|calibration|May", "may", ["C1", "C2"], "C2"),
        ("C1|calibration|April", "May", ["May", "C1"], "May"),
        ("T|tune|\nS1|sample|", "", ["T", "曲线", "S1"], "曲线"),
    ],
)
def test_a_summarised_curve_has_a_calibration_run(kit, listed, curve, runs, owner):
    sequence = kit.block("runs", f"run|type|curve\n{listed}")
    curves = kit.block("curves", f"curve|compound|levels|r\n{curve}|苯|5|0.9990", sheet="曲线")
    tables = kit.build(sequence, curves)
    assert tables.runs["run"].to_list() == runs
    assert tables.runs["type"][runs.index(owner)] == "calibration"
    rows = tables.curves.select("run_id", "compound_id", "levels", "r", "r_place").rows()
    assert rows == [(runs.index(owner), 0, 5, 0.999, -4)]


def test_what_the_files_say_of_themselves_is_kept(kit):
    reading = Reading([kit.results("area", ["1"])], methods=["HJ 642"] * 2, detects_only=True)
    tables = build(reading)
    assert (tables.methods, tables.detects_only) == (["HJ 642"], True)


def test_figures_as_reports_print_them(kit):
    curves = kit.block("curves", "compound|r|r2|rsd\n苯|r=0.999 5|R²=0.998|RSD = 4.2%")
    assert kit.build(curves).curves.select("r", "r_place", "r2", "rsd").row(0) == (
        0.9995,
        -4,
        0.998,
        4.2,
    )
    runs = kit.runs("dry_matter", ["0.824", "1"], units={"dry_matter": "/"})
    assert kit.build(*runs).runs["moisture"].to_list() == [17.6, 0]


def test_a_span_of_days_is_kept_as_its_two_ends(kit):
    spans = [
        "2025.06.10~2025.06.12",
        "2025年6月10日至12日",
        "2025/6/10-6/12",
        "2025-06-10、11、06-12",
    ]
    runs = kit.build(*kit.runs("analyzed_at", [*spans, "2025-06-11"])).runs
    times = runs["analyzed_at", "analyzed_from", "analyzed_until"].cast(pl.Date).cast(pl.String)
    assert times.rows() == [(None, "2025-06-10", "2025-06-12")] * 4 + [("2025-06-11", None, None)]


@pytest.mark.parametrize("span", ["2025.06.30~02", "2025.06.10~06.31", "2025.6.1~1.2.3.4"])
def test_a_span_that_is_not_clear_is_no_time_and_no_refusal(kit, span):
    tables = kit.build(*kit.runs("analyzed_at", [span]))
    assert tables.runs["analyzed_at", "analyzed_from"].row(0) == (None, None)
    assert "more than one day" in tables.notes[-1].render("en")


def test_two_spans_for_one_run_must_agree(kit):
    first = kit.runs("analyzed_at", ["2025.06.10~06.11"], file="a.csv")
    second, _ = kit.runs("analyzed_at", ["2025.06.10~06.25"], file="b.csv")
    (problem,) = kit.error(*first, second).problems
    assert (problem.file, problem.cell) == ("b.csv", "B2")
    assert all(span in problem.render("en") for span in ("06.10~06.11", "06.10~06.25"))

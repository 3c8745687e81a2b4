"""Control charts, against figures worked out apart from the code."""

import statistics
from datetime import datetime, timedelta

import polars as pl
import pytest

from compliance.api.checking import audit_paths
from compliance.api.request import Request
from compliance.audit.control_charts import control_charts, with_signals
from simulation import write_folder

# Mean 100. The squares sum to 2 × (3 × 9 + 2 × 4 + 3 × 1) = 76, so s = √(76 / 19) = 2.
BASELINE = [100 + sign * size for size in (3, 3, 3, 2, 2, 1, 1, 1, 0, 0) for sign in (1, -1)]


def chart(values, fails=()):
    frame = pl.DataFrame({"value": [float(value) for value in values]})
    return frame.with_columns(chart=0, fails=pl.int_range(pl.len()).is_in(list(fails)))


def signals(later):
    return with_signals(chart(BASELINE + later))["signal"].to_list()[len(BASELINE) :]


def test_lines_come_from_the_first_twenty_points_alone():
    points = with_signals(chart([*BASELINE, 140, 150]))
    assert points.select("mean", "s").unique().rows() == [(100, 2)]
    assert points["signal"].head(20).null_count() == 20


def test_a_point_that_fails_the_standard_does_not_widen_the_lines():
    points = with_signals(chart([160, *BASELINE], fails=[0]))
    assert points.select("mean", "s", "signal").row(0) == (100, 2, "action")


@pytest.mark.parametrize("values", [BASELINE[:19], [100] * 25])
def test_too_few_or_identical_points_give_no_lines(values):
    points = with_signals(chart(values))
    assert points["s"].null_count() == points["signal"].null_count() == len(values)


@pytest.mark.parametrize(
    ("later", "expected"),
    [
        ([106, 100, 100, 106.01, 93.99], [None, None, None, "action", "action"]),
        ([104.1, 100, 104.1], [None, None, "pair"]),
        ([104, 100, 104.1], [None] * 3),
        ([104.1, 95.9, 100], [None] * 3),
        ([104.1, 100, 100, 104.1], [None] * 4),
        ([101] * 8, [None] * 6 + ["shift"] * 2),
        ([99] * 6 + [100, 99], [None] * 8),
        ([97, 98, 99, 100, 101, 102, 103], [None] * 6 + ["trend"]),
        ([103, 102, 101, 100, 99, 98, 97], [None] * 6 + ["trend"]),
        ([97, 98, 99, 99, 101, 102, 103, 103.5], [None] * 8),
    ],
)
def test_signals(later, expected):
    assert signals(later) == expected


def test_a_lone_point_beyond_two_s_is_marked_and_is_no_signal():
    points = with_signals(chart([*BASELINE, 104, 104.1])).tail(2)
    assert points.select("warning", "signal").rows() == [(False, None), (True, None)]


def test_a_trend_needs_no_lines_and_does_not_run_on_into_the_next_chart():
    rising = chart(range(90, 97))
    assert with_signals(rising)["signal"].to_list() == [None] * 6 + ["trend"]
    split = rising.with_columns(chart=pl.int_range(pl.len()) // 4)
    assert with_signals(split)["signal"].null_count() == 7


def file_checks(folder, recoveries, first_day=0, instrument="A", timed=True, compound="benzene"):
    days = range(first_day, first_day + len(recoveries))
    runs = pl.DataFrame({"run": [f"CCV{day}" for day in days]})
    times = [datetime(2025, 1, 1, 9) + timedelta(days=day) if timed else None for day in days]
    tables = {
        "runs": runs.with_columns(
            type=pl.lit("ccv"), instrument=pl.lit(instrument), analyzed_at=pl.Series(times)
        ),
        "results": runs.with_columns(
            compound=pl.lit(compound), nominal=100, measured=pl.Series(recoveries)
        ),
    }
    write_folder(tables, folder)


def control_of(folder):
    return control_charts(audit_paths([folder], "hj642", None, Request()).assessment.judged)


def test_charts_span_submissions_in_order_of_time_and_signals_come_first(tmp_path):
    steady = [98, 101, 99, 103, 97] * 4
    file_checks(tmp_path / "1", steady)
    file_checks(tmp_path / "2", [112], first_day=20, instrument="B", compound="苯")
    file_checks(tmp_path / "3", steady, instrument="B")
    control = control_of(tmp_path)
    assert control.charts.select("instrument", "kind", "points", "latest", "current").rows() == [
        ("B", "ccv", 21, 112, "action"),
        ("A", "ccv", 20, 97, None),
    ]
    assert control.charts["mean"].to_list() == pytest.approx([statistics.mean(steady)] * 2)
    assert control.charts["s"].to_list() == pytest.approx([statistics.stdev(steady)] * 2)
    assert control.points.select("low", "high").unique().rows() == [(80, 120)]


@pytest.mark.parametrize("timed", [True, False])
def test_one_injection_filed_twice_is_one_point(tmp_path, timed):
    file_checks(tmp_path / "1", [95, 96], timed=timed)
    file_checks(tmp_path / "2", [96, 97], first_day=1, timed=timed)
    assert control_of(tmp_path).points["value"].to_list() == [95, 96, 97]


def test_untimed_runs_that_share_only_a_name_are_two_points(tmp_path):
    file_checks(tmp_path / "1", [95], timed=False)
    file_checks(tmp_path / "2", [96], timed=False)
    assert control_of(tmp_path).points["value"].to_list() == [95, 96]

from datetime import datetime

import pytest


def times(kit, texts, **options):
    return kit.build(*kit.runs("analyzed_at", texts, **options)).runs["analyzed_at"].to_list()


def test_spellings_of_one_time(kit):
    texts = [
        "2025-03-10 14:05:00", "2025-03-10T14:05:00", "2025-03-10T14:05:00.000+08:00",
        "2025-03-10 14:05", "2025/3/10 下午2:05", "2025年3月10日 14:05", "2025年3月10日14时5分",
        "２０２５／３／１０　１４：０５", "2025.3.10 14:05", "10 Mar 2025  02:05 pm",
        "March 10th, 2025 2:05 PM", "Mon Mar 10 14:05:00 2025", "10-Mar-25 14:05",
        "202503101405", "20250310140500", "20250310T140500", "20250310 14:05",
        "45726.5868055556", "45726,5868055556", "2025/3/10 星期一 14:05", "2025/3/10 2:05:00 下午",
    ]  # fmt: skip
    found = dict(zip(texts, times(kit, texts), strict=True))
    assert found == dict.fromkeys(texts, datetime(2025, 3, 10, 14, 5))


def test_days_and_midnight(kit):
    texts = ["2025年3月10日", "20250310", "45726", "2025-03-10", "2025/3/10 12:00 AM", "/"]
    assert times(kit, texts) == [datetime(2025, 3, 10)] * 5 + [None]


@pytest.mark.parametrize(
    ("other", "order", "month"),
    [
        ("27.06.2022 11:01", None, 4),
        ("26/11/2024 3:05 pm", None, 4),
        ("11/26/2024", None, 3),
        ("2025-01-01", "dmy", 4),
        ("2025-01-01", "mdy", 3),
    ],
)
def test_day_and_month_order(kit, other, order, month):
    assert times(kit, ["03/04/2025", other], date_order=order)[0].month == month


def test_another_column_settles_the_order(kit):
    runs = kit.block("runs", "run|analyzed_at|collected_at\nS0|03/04/2025|28/03/2025")
    tables = kit.build(runs, kit.results("area", ["1"]))
    assert tables.runs["analyzed_at"].item() == datetime(2025, 4, 3)


@pytest.mark.parametrize(
    "texts", [["03/04/2025", "04/04/2025"], ["03/04/2025", "13/04/2025", "04/13/2025"], ["25/3/10"]]
)
def test_an_ambiguous_date_names_the_option(kit, texts):
    (problem,) = kit.error(*kit.runs("analyzed_at", texts)).problems
    assert problem.cell == "B2"
    assert "--date-order" in problem.render("en")


def test_what_is_no_time(kit):
    texts = ["soon", "2025-02-30", "11:20", "2025-03-10 25:00", "3", "1899-12-30 11:20:00"]
    for text in texts:
        assert kit.problems(*kit.runs("analyzed_at", [text])) == [("runs.csv", "B2", "not_a_time")]


@pytest.mark.parametrize(
    ("texts", "order", "first"),
    [
        (["25/03/10", "25/03/11 14:05"], None, datetime(2025, 3, 10)),
        (["25/03/10", "26/03/10"], None, datetime(2010, 3, 25)),
        (["25/03/10", "2025-03-08 00:00:00"], None, datetime(2025, 3, 10)),
        (["25/03/10"], "ymd", datetime(2025, 3, 10)),
    ],
)
def test_a_year_of_two_digits(kit, texts, order, first):
    assert times(kit, texts, date_order=order)[0] == first


def test_differing_zones_become_one(kit):
    texts = ["2025-03-10T10:00:00+08:00", "2025-03-10T11:00+0800", "2025-03-10T04:00:00Z"]
    assert [time.hour for time in times(kit, texts)] == [10, 11, 12]

import csv
from decimal import Decimal

import pytest

from compliance.chemistry.rounding import round_to_interval, to_decimals, to_figures
from compliance.chemistry.student import student_t


def test_the_examples_of_gbt_8170(shared):
    with (shared / "standards" / "gbt8170-examples.tsv").open(encoding="utf-8") as file:
        examples = list(csv.DictReader(file, delimiter="\t"))
    assert examples
    for example in examples:
        for value in (example["value"], float(example["value"])):
            assert f"{round_to_interval(value, example['interval']):f}" == example["expected"]


@pytest.mark.parametrize(
    ("value", "decimals", "expected"),
    [
        (0.15, 1, "0.2"),
        (0.25, 1, "0.2"),
        (0.2501, 1, "0.3"),
        (2.675, 2, "2.68"),
        (7.4546, 0, "7"),
        (3, 1, "3.0"),
    ],
)
def test_ties_go_to_the_even_digit_and_nothing_is_rounded_twice(value, decimals, expected):
    assert to_decimals(value, decimals) == expected


@pytest.mark.parametrize(
    ("value", "expected"),
    [(1225.0, "1220"), (1235.0, "1240"), (99.96, "100"), (0.012, "0.0120"), (999.5, "1000")],
)
def test_three_figures(value, expected):
    assert to_figures(value, 3) == expected


def test_an_interval_of_two():
    assert round_to_interval(830.0, "20") == Decimal(840)


@pytest.mark.parametrize(
    ("freedom", "tabulated"), [(1, 31.821), (2, 6.965), (6, 3.143), (7, 2.998), (20, 2.528)]
)
def test_students_t_agrees_with_the_tables(freedom, tabulated):
    assert student_t(0.99, freedom) == pytest.approx(tabulated, abs=5e-4)

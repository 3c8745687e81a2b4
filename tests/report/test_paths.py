"""The paths chosen for speed give what the plain ones give."""

from contextlib import closing

import polars as pl
import pytest
from polars.testing import assert_frame_equal

import compliance
from compliance.api.request import Request
from compliance.libraries.database import connect, fetch, fetch_few
from compliance.measures import input_size
from compliance.readers import ReadOptions
from simulation import archive, simulate, write_folder, write_workbook
from tests.sampling import standards


@pytest.mark.parametrize(("write", "name"), [(write_workbook, "a.xlsx"), (write_folder, "a")])
@pytest.mark.sampled
def test_fast_and_plain_readers_give_the_same_report(tmp_path, monkeypatch, write, name):
    path = write(archive(3000, failing=0.1), tmp_path / name)
    fast = compliance.check(path, "hj642").to_dict()
    assert len(fast["findings"]) > 200
    monkeypatch.setattr(Request, "reading", lambda self: ReadOptions(fast=False))
    assert compliance.check(path, "hj642").to_dict() == fast


@pytest.mark.parametrize("standard", standards("hj642"))
@pytest.mark.thorough
def test_every_pace_gives_the_same_report_and_measures(monkeypatch, standard):
    tables = simulate(standard, samples=4)
    results = tables["results"]
    # Areas that are off, or lost, bring findings, excuses and gaps of many rules.
    row = pl.int_range(pl.len())
    area = pl.when(row % 53 > 0).then(pl.col("area") * pl.when(row % 17 > 0).then(1).otherwise(2))
    tables["results"] = results.with_columns(area=area)
    brief = compliance.check(tables, standard)
    said = brief.to_dict()
    assert len({finding["rule"] for finding in said["findings"]}) > 3
    for threshold in ("_FEW", "_HUGE"):
        monkeypatch.setattr(input_size, threshold, 0)
        other = compliance.check(tables, standard)
        assert other.to_dict() == said
        for rule in said["rules"]:
            assert_frame_equal(other.measures(rule["id"]), brief.measures(rule["id"]))


@pytest.mark.parametrize("rows", [0, 3])
def test_few_rows_are_fetched_as_many_are(rows):
    values = """1::TINYINT, 2::SMALLINT, 3, 4::BIGINT, 5::HUGEINT, 0.25, 'inf'::FLOAT,
        'nan'::DOUBLE, 0.1::DOUBLE, true, '苯', 'a'::ENUM('a', 'b'), [1, NULL], []::INTEGER[],
        TIMESTAMP '2025-03-10 14:05:00.000001', NULL"""
    query = f"""SELECT if(range = 1, NULL, COLUMNS(given.*)) FROM (VALUES ({values})) given,
        range({rows}) ORDER BY range"""
    with closing(connect()) as database:
        (statement,) = database.extract_statements(query)
        few = fetch_few(database, statement)
        assert few.shape == (rows, 16)
        assert_frame_equal(few, fetch(database, statement), check_exact=True)

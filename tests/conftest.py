import gc
import os
from dataclasses import replace
from pathlib import Path

import polars as pl
import pytest
from typer.testing import CliRunner

from compliance.api import checking
from compliance.cli.app import app
from compliance.judging.engine import judge_all
from compliance.sequence.inputs import gather
from compliance.tables.definitions import TABLE_NAMES
from simulation import simulate

ROOT = Path(__file__).resolve().parent.parent
gc.set_threshold(200_000)  # as the command line does
os.environ["VOCQC_CACHE"] = "off"  # Scans are read anew, and the user's own cache is left alone.
ABOUT_OUTPUT = ("tests/cli/", "tests/renderers/", "tests/web/", "tests/report/test_waivers.py")
JUDGED = {}


def pytest_addoption(parser):
    parser.addoption("--thorough", action="store_true", help="also run the tests marked thorough")


def pytest_collection_modifyitems(config, items):
    if not config.getoption("thorough"):
        items[:] = [item for item in items if not item.get_closest_marker("thorough")]


@pytest.fixture(autouse=True)
def judged_once(request, monkeypatch):
    """Tests of output check the same few batches again and again, which need judging only once."""

    def remembered(submissions, standard, measurer):
        (tables,) = (submission.tables for submission in submissions)
        contents = (getattr(tables, name).write_json() for name in TABLE_NAMES)
        key = hash((repr(standard), tables.detects_only, *contents))
        if key not in JUDGED:
            JUDGED[key] = judge_all(submissions, standard, measurer)
        return replace(JUDGED[key], standard=standard, inputs=gather(submissions, standard))

    if request.node.nodeid.startswith(ABOUT_OUTPUT):
        monkeypatch.setattr(checking, "judge_all", remembered)


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def demo():
    return ROOT / "fixtures" / "demo"


@pytest.fixture
def scans(tmp_path_factory, monkeypatch):
    """The folder of simulated scans. The tests that use it share a cache, so each is read once."""
    monkeypatch.setenv("VOCQC_CACHE", str(tmp_path_factory.getbasetemp()))
    return ROOT / "fixtures" / "scans"


@pytest.fixture(scope="session")
def shared():
    if not (folder := ROOT.parent / "shared").is_dir():
        pytest.skip("the reference files are not beside the checkout")
    return folder


@pytest.fixture(scope="session")
def vocqc():
    """Runs the command line in this process, at 80 columns and in English."""

    def run(*arguments, **environment):
        environment = {"LC_ALL": "C.UTF-8", "COLUMNS": "80", "NO_COLOR": "1"} | environment
        return CliRunner().invoke(
            app, list(map(str, arguments)), env=environment, catch_exceptions=False
        )

    return run


class Simulated(dict):
    """A small simulated batch of benzene, toluene, ethylbenzene and styrene, to be edited."""

    def edit(self, table, column, value, **where):
        frame = self[table]
        old = pl.col(column) if column in frame else None
        chosen = pl.all_horizontal(True, *(pl.col(key) == wanted for key, wanted in where.items()))
        assert frame.filter(chosen).height
        new = value if isinstance(value, pl.Expr) else pl.lit(value)
        self[table] = frame.with_columns(pl.when(chosen).then(new).otherwise(old).alias(column))
        return self

    def scale(self, run, compound, factor):
        return self.edit("results", "area", pl.col("area") * factor, run=run, compound=compound)

    def without_peak(self, run, compound):
        for column, value in (("area", None), ("measured", None), ("result", "ND")):
            self.edit("results", column, value, run=run, compound=compound)
        return self


@pytest.fixture(scope="session")
def simulated():
    def make(standard="hj642", **options):
        usual = {"samples": 3, "compounds": ["苯", "甲苯", "乙苯", "苯乙烯"], "noise": False}
        tables = Simulated(simulate(standard, **usual | options))
        if not (usual | options)["noise"]:
            # Each run gets a sensitivity of its own, so that no two share their areas.
            drift = 1 + pl.col("run").rank("dense") / 1024
            tables.edit("results", "area", pl.col("area") * drift)
        return tables

    return make

import gc
from pathlib import Path

import polars as pl
import pytest
from click.testing import CliRunner

from compliance.cli.app import app
from simulation import simulate

ROOT = Path(__file__).resolve().parent.parent
gc.set_threshold(200_000)  # as the command line does


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def demo():
    return ROOT / "fixtures" / "demo"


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

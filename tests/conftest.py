import gc
import os
from collections import Counter
from dataclasses import replace
from inspect import signature
from pathlib import Path

import polars as pl
import pytest
from typer.testing import CliRunner

from compliance.api import checking
from compliance.cli.app import app
from compliance.common.places import is_scan
from compliance.judging import engine
from compliance.judging.engine import judge_all
from compliance.sequence.inputs import gather
from compliance.tables.definitions import TABLE_NAMES
from simulation import simulate

ROOT = Path(__file__).resolve().parent.parent
gc.set_threshold(200_000)  # as the command line does
os.environ["VOCQC_CACHE"] = "off"  # Scans are read anew, and the user's own cache is left alone.
# Workers take a file at a time. The slowest start first, so that the workers end together.
SLOWEST = (
    "tests/web/test_new_user.py",
    "tests/judging/test_cases.py",
    "tests/readers/test_scans.py",
)
QUICKEST = ("tests/chemistry/", "tests/tables/")
JUDGED = {}


def pytest_addoption(parser):
    parser.addoption("--thorough", action="store_true", help="also run the tests marked thorough")


def every_third_if_sampled(items):
    seen = Counter()
    for item in items:
        test = (item.path, item.originalname)
        if seen[test] % 3 == 0 or not item.get_closest_marker("sampled"):
            yield item
        seen[test] += 1


def pytest_collection_modifyitems(config, items):
    if not config.getoption("thorough"):
        items[:] = [item for item in items if not item.get_closest_marker("thorough")]
        items[:] = list(every_third_if_sampled(items))
    for item in items:
        if not item.get_closest_marker("xdist_group"):  # A file's fixtures are then made only once.
            item.add_marker(pytest.mark.xdist_group(item.nodeid.partition("::")[0]))
    items.sort(key=lambda item: item.nodeid.startswith(QUICKEST) - item.nodeid.startswith(SLOWEST))


def what_is_judged(tables):
    """Everything that judging takes from a submission. Extend this when it takes more."""
    return (
        *(getattr(tables, name).write_json() for name in TABLE_NAMES),
        tables.detects_only,
        tables.is_compiled,
        frozenset(tables.part.media.values()),
        any(is_scan(question.remark.sheet) for question in tables.account.questions),
    )


def remembered(submissions, standard, measurer):
    key = hash((repr(standard), *(what_is_judged(each.tables) for each in submissions)))
    if key not in JUDGED:
        JUDGED[key] = judge_all(submissions, standard, measurer)
        return JUDGED[key]
    return replace(JUDGED[key], standard=standard, inputs=gather(submissions, standard))


def judge_with(patch, judge):
    for module in (checking, engine):
        patch.setattr(module, "judge_all", judge)


@pytest.fixture(scope="session", autouse=True)
def judged_once():
    """Many tests check the same few batches, which need judging only once."""
    with pytest.MonkeyPatch.context() as patch:
        judge_with(patch, remembered)
        yield


@pytest.fixture(autouse=True)
def judged_anew(request, monkeypatch):
    """Tests of judging itself, and tests that patch the product, use no remembered result."""
    patches = "monkeypatch" in signature(request.function).parameters
    if patches or request.node.nodeid.startswith("tests/judging/"):
        judge_with(monkeypatch, judge_all)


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

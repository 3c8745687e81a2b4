"""Simulated WQX, EQuIS, ESdat and Scribe deliverables, read with no map."""

import pytest

from compliance.readers import read
from compliance.tables import build
from tests.readers.samples import CHECKOUT, questions

FOLDERS = sorted(path.parent for path in CHECKOUT.glob("fixtures/deliverables/*/expected.txt"))
PERCENTAGES = ("recovery", "control_low", "control_high")


def figure(row, compound, field):
    """The value and the unit, as `expected.txt` writes them."""
    if field == "mdl" and row["mdl"] is None:
        row = compound
    unit = "%" if field in PERCENTAGES else row[f"{field}_unit"] or "-"
    if row.get(f"{field}_nd"):
        limit = row[f"{field}_limit"]
        return ("ND" if limit is None else f"<{limit:g}"), unit
    return (None if row[field] is None else f"{row[field]:g}"), unit


def test_there_are_deliverables():
    assert len(FOLDERS) >= 8


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_a_deliverable_gives_its_figures(folder):
    lines = (folder / "expected.txt").read_text("utf-8").splitlines()
    expected = [tuple(line.split(" | ")) for line in lines]
    reading = read(sorted(folder.glob("*.csv")))
    assert questions(reading) == []
    tables = build(reading)
    runs, compounds = tables.runs.to_dicts(), tables.compounds.to_dicts()
    found = {}
    for row in tables.results.to_dicts():
        run, compound = runs[row["run_id"]], compounds[row["compound_id"]]
        found[run["run"], run["type"], compound["name"]] = row, compound
    assert set(found) == {line[:3] for line in expected}
    assert [(*line[:4], *figure(*found[line[:3]], line[3])) for line in expected] == expected

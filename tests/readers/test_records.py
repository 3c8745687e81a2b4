"""One simulated batch gives the same tables and findings in every layout."""

import pytest

import compliance
from compliance.readers import ReadOptions, read
from compliance.readers.inspection import save_map
from compliance.readers.maps.writing import saved_map
from compliance.tables import build
from simulation.records import simulate_records, write_records
from simulation.records.content import DETECTION_LIMITS
from tests.sampling import first

LAYOUTS = range(24)
QUANTITIES = ("result", "measured", "nominal", "recovery", "deviation")


def expected(subjects):
    """Each figure of the batch, under the run that it belongs to."""
    facts = {("mdl", name, DETECTION_LIMITS[name]) for name in subjects[0].compounds}
    for subject in subjects:
        kind = "sample" if subject.kind == "surrogate" else subject.kind
        for run in subject.runs:
            facts |= {(run.id, name, text) for name, text in run.facts.items()}
            for compound, values in run.values.items():
                for name, text in values.items():
                    value = "ND" if text == "ND" else text == "/" or float(text)
                    if name == "r":
                        facts.add(("r", compound, value))
                    elif name != "original" and value is not True:
                        owner = run.id if kind == "sample" else kind
                        facts.add((owner, compound, name.replace("repeat", "result"), value))
    return facts


def found(reading):
    tables = build(reading)
    runs, names = tables.runs.to_dicts(), tables.compounds["name"]
    facts = {("mdl", *row) for row in tables.compounds["name", "mdl"].drop_nulls().rows()}
    facts |= {("r", names[at], r) for at, r in tables.curves["compound_id", "r"].rows()}
    for run in (run for run in runs if run["type"] == "sample"):
        facts |= {(run["run"], "site", run["site"])}
        facts |= {(run["run"], "collected_at", str(run["collected_at"])[:10])}
    for row in tables.results.to_dicts():
        run = runs[row["run_id"]]
        owner = run["run"] if run["type"] == "sample" else run["type"]
        for name in QUANTITIES:
            value = "ND" if row.get(f"{name}_nd") else row[name]
            facts |= (
                {(owner, names[row["compound_id"]], name, value)} if value is not None else set()
            )
            unit = row.get(f"{name}_unit")
            assert value is None or unit == {"result": "μg/kg"}.get(name, unit and "μg/L")
    assert not [note for note in reading.notes if note.message.key == "readers.unread_numbers"]
    return facts


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.sampled
def test_every_layout_gives_the_batch(tmp_path, layout):
    batch = simulate_records(seed=1)
    assert found(read([write_records(batch, layout, tmp_path / "a.xlsx")])) == expected(batch)


@pytest.mark.parametrize("layout", first(2, LAYOUTS[::4]))
@pytest.mark.sampled
def test_a_saved_map_reads_the_next_batch_by_itself(tmp_path, layout):
    earlier = write_records(simulate_records(seed=1), layout, tmp_path / "a.xlsx")
    saved = tmp_path / "map.yaml"
    save_map(saved_map([earlier]), saved)
    batch = simulate_records(seed=2, samples=11, compounds=9)
    later = write_records(batch, layout, tmp_path / "b.xlsx")
    assert found(read([later], ReadOptions(map=saved))) == expected(batch)


@pytest.mark.parametrize("layout", [100, 101])
def test_every_layout_gives_the_planted_faults(tmp_path, layout):
    path = write_records(simulate_records(seed=1), layout, tmp_path / "a.xlsx")
    findings = compliance.check(path, "hj642").to_dict()["findings"]
    errors = {(f["rule"], f["cas"]) for f in findings if f["severity"] == "error" and f["cas"]}
    assert errors == {
        ("blank.level", "108-88-3"),
        ("ccv.recovery", "100-41-4"),
        ("surrogate.recovery", "2037-26-5"),
    }

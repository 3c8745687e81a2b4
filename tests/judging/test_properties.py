"""What must not change a verdict, on seeded batches with faults."""

import random
from decimal import Decimal

import openpyxl
import polars as pl
import pytest

import compliance
from simulation import DISTINCT, METHODS, simulate, write_workbook
from simulation.edits import edited
from tests.judging.mutants import judge, read
from tests.sampling import standards

# Another unit, and how many of it make one of the standard's.
OTHER_UNIT = {
    "µg/L": ("mg/L", 1e-3),
    "ppbv": ("ppmv", 1e-3),
    "nmol/mol": ("ppb", 1),
    "mg/m³": ("µg/m³", 1e3),
}
OTHER_RESULT_UNIT = {
    "µg/kg": ("mg/kg", -3),
    "µg/L": ("mg/L", -3),
    "mg/m³": ("ug/m3", 3),
    "µg/m³": ("mg/m3", -3),
}


def outcome(tables, standard):
    report = compliance.check(tables, standard=standard).to_dict()
    keys = [(f["rule"], f["severity"], f["run"], f["cas"], f["mz"]) for f in report["findings"]]
    return report["verdict"], sorted(keys, key=str)


def batch_with_faults(standard, seed):
    """Two days' batches, with three faults in the second."""
    pick = random.Random(f"{standard} {seed}").choice
    compound = pick(["benzene", "toluene"])
    case = {
        "batch": {"noise": True, "seed": seed},
        "also": [{"prefix": "X-", "batch": "B2", "start": "BFB1 + 1d"}],
        "runs": [{"sensitivity": None}],
        "peaks": [
            {"run": "X-CCV1", "compound": compound, "percent": pick([55, 145])},
            {"run": pick(["X-S2", "X-S3"]), "compound": compound, "slip": pick([0.5, 1.3])},
        ],
        "tunes": {"X-BFB1": {pick([96, 175, 177]): 11}},
    }
    return edited(standard, case)


def in_other_units(tables, standard):
    unit, factor = OTHER_UNIT[METHODS[standard].unit]
    result_unit, shift = OTHER_RESULT_UNIT[METHODS[standard].result_unit]
    shifted = {
        text: f"{Decimal(text).scaleb(shift):f}"
        for text in tables["results"]["result"].drop_nulls().unique()
        if text != "ND"
    }
    results = tables["results"].with_columns(
        pl.col("nominal", "measured") * factor,
        pl.col("result").replace(shifted),
        pl.col("rt") * 60,
        unit=pl.lit(unit),
        result_unit=pl.lit(result_unit),
    )
    return tables | {"results": results.rename({"rt": "rt (s)"})}


@pytest.mark.parametrize("standard", standards("hj642"))
@pytest.mark.thorough
def test_row_order_and_units_change_nothing(standard):
    seed = list(DISTINCT).index(standard)
    tables = batch_with_faults(standard, seed)
    plain = outcome(tables, standard)
    assert [rule for rule, *_ in plain[1]] == ["ccv.recovery", "result.value", "tune.abundance"]

    shuffled = {name: t.sample(fraction=1, shuffle=True, seed=seed) for name, t in tables.items()}
    assert outcome(shuffled, standard) == plain
    assert outcome(in_other_units(tables, standard), standard) == plain


def test_a_mass_concentration_may_stand_for_a_mole_fraction():
    tables = simulate("tvoc-cryo", compounds=["benzene", "toluene"])
    by_mass = pl.col("run").is_in(["CAL2", "CCV1"]) & (pl.col("compound") == "苯")
    tables["results"] = tables["results"].with_columns(
        pl.col("nominal", "measured") * pl.when(by_mass).then(78.11 / 22.4).otherwise(1),
        unit=pl.when(by_mass).then(pl.lit("µg/m³")).otherwise("unit"),
    )
    assert outcome(tables, "tvoc-cryo") == ("pass", [])


def peak(run, compound, **change):
    return {"peaks": [{"run": run, "compound": compound, **change}]}


AMOUNTS = ["results.area", "results.measured", "results.nominal"]
FAULTS = [
    ("hj642", "tune.abundance", {"tunes": {"BFB1": {96: 12}}}, ["tune"]),
    ("hj642", "ccv.recovery", peak("CCV1", "benzene", percent=50), AMOUNTS),
    ("hj642", "surrogate.recovery", peak("S2", "toluene-d8", percent=50), AMOUNTS),
    ("hj642", "identity.rt", peak("S2", "benzene", later=90), ["results.rt"]),
    (
        "hj642",
        "result.value",
        peak("S2", "benzene", slip=2),
        ["runs.mass", "runs.moisture", "results.result"],
    ),
    (
        "hj642",
        "holding.time",
        {"runs": [{"run": "S2", "collected_at": "S2 - 9d"}]},
        ["runs.collected_at", "runs.analyzed_at"],
    ),
    ("hj759-draft", "istd.area", peak("S2", "chlorobenzene-d5", response=0.3), ["results.area"]),
    (
        "hj759-draft",
        "blank.level",
        peak("LB1", "benzene", amount=2),
        ["results.area", "results.measured", "results.result"],
    ),
    ("db50t679", "spike.recovery", peak("BS1", "benzene", percent=50), AMOUNTS),
    ("tvoc-cryo", "duplicate.precision", peak("S1", "benzene", amount=25), ["runs.parent"]),
    (
        "sl393",
        "ccv.frequency",
        {"runs": [{"run": "S4", "analyzed_at": "CCV1 + 9h"}]},
        ["runs.analyzed_at"],
    ),
]


@pytest.mark.parametrize("standard", dict.fromkeys(standard for standard, *_ in FAULTS))
@pytest.mark.sampled
def test_removing_the_evidence_never_gives_a_pass(standard):
    batches = {
        (rule, lost): read(edited(standard, fault | {"without": list(lost)}), standard)
        for name, rule, fault, needs in FAULTS
        if name == standard
        for lost in dict.fromkeys([(), *((need,) for need in needs), tuple(needs)])
    }
    verdicts, found = judge(batches.values(), standard)
    for number, ((rule, lost), verdict) in enumerate(zip(batches, verdicts, strict=True)):
        errors = found.findings.filter(submission_id=number, rule=rule, severity="error")
        assert lost or errors.height, rule
        assert verdict != "pass", (rule, lost)


def test_digits_are_judged_as_the_cell_shows_them(tmp_path):
    path = write_workbook(
        edited("hj642", peak("S[234]", "benzene", result=60)), tmp_path / "b.xlsx"
    )
    book = openpyxl.load_workbook(path)
    formats = {"S2": "0.0", "S3": "General", "S4": "0.00"}
    for run, compound, *_, result, _ in book["results"].iter_rows():
        if run.value in formats and compound.value == "苯":
            result.value, result.number_format = 60, formats[run.value]
    book.save(path)
    assert [key[1:3] for key in outcome(path, "hj642")[1] if key[0] == "result.digits"] == [
        ("error", "S4"),
        ("warning", "S3"),
    ]

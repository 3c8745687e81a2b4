"""What the cases cannot show of HJ 759-2023, HJ 643, HJ 166 and curves in a mass."""

import csv

import polars as pl
import pytest

import compliance
from compliance.api.unit_conversion import describe_conversion
from compliance.readers.block import Part
from compliance.sequence.concentrations import to_reporting
from compliance.standards.differences import differences
from compliance.standards.load import load_standard
from compliance.standards.programmes import Scope
from simulation.methods import known


def test_the_192_pairs_of_hj759_table_h1(shared):
    standard = load_standard("hj759-2023")
    with (shared / "standards" / "hj759-2023-pairs.tsv").open(encoding="utf-8") as file:
        pairs = list(csv.DictReader(file, delimiter="\t"))
    assert len(pairs) == 192
    for pair in pairs:
        factor = to_reporting(standard.analytes[known(pair["name_zh"]).cas].molar_mass, standard)
        published = float(pair["spike_ug_m3"])
        half_a_digit = 0.0500001 if published < 100 or published % 1 else 0.5
        assert abs(float(pair["spike_nmol_mol"]) * factor - published) <= half_a_digit, pair


def test_a_conversion_takes_the_standards_molar_mass():
    # 10 × 152 / 22.4 by Table F.1, where the true 153.8 g/mol gives 68.7.
    said = describe_conversion("10", "nmol/mol", "µg/m³", "四氯化碳", None, "hj759-2023")
    assert said[0].render("en") == "10 nmol/mol = 67.857 µg/m³"


def test_hj643_differs_from_hj642_in_these_alone():
    found = differences(load_standard("hj642"), load_standard("hj643"))
    assert [(one.key, one.value) for one in found] == [
        ("settings.basis", "wet"),
        ("settings.extract_water_above", None),
        ("rules.surrogate.recovery.limit", "80–140 %"),
        ("rules.holding.time.limit", "≤14 d"),
        ("compounds.甲苯.loq", "8 µg/kg"),
    ]


def test_hj166_keeps_its_own_formula_and_is_cited(rule_set, simulated):
    lab = rule_set("extends: hj642\nsettings: {duplicate_formula: rpd}")
    # The sample has 62.5 µg/kg: 1.5 times that is 20 % of the sum away, and 5 times is 66.7 %.
    tables = simulated()
    for compound, factor, result in (("苯", 1.5, "93.8"), ("甲苯", 5, "312")):
        tables.scale("S1-DUP", compound, factor)
        for column, value in (("result", result), ("measured", 10 * factor)):
            tables.edit("results", column, value, run="S1-DUP", compound=compound)
    finding, lacking = compliance.check(tables, lab, with_="hj166").to_dict()["findings"]
    assert (lacking["rule"], lacking["clause"]) == ("spike.known-sample", "HJ 166-2026 11.3.3")
    cited = [finding[key] for key in ("compound", "severity", "document", "clause")]
    assert cited == ["甲苯", "warning", "hj166", "HJ 166-2026 C.3"]
    assert finding["value"] == pytest.approx(100 * (312 - 62.5) / (312 + 62.5))


def test_a_programme_for_another_medium_is_only_noted(simulated):
    report = compliance.check(simulated(), "hj642", with_=["hj164", "hj1019"]).to_dict()
    assert [each["id"] for each in report["standard"]["with"]] == ["hj1019"]
    assert report["findings"] == []
    assert any("HJ 164-2020 is for another medium" in note["message"] for note in report["notes"])


@pytest.mark.parametrize(
    ("standard", "named", "applied"),
    [
        ("hj642", [], "hj166 hj1019"),
        ("hj642", ["sediment"], ""),
        ("hj643", [], ""),
        ("hj714", [], ""),
        ("hj976", ["soil"], "hj166 hj1019"),
        ("hj976-acetic-leachate", ["water"], ""),
        ("sl393", [], "hj164 hj1019"),
        ("sl393", ["water"], "hj164 hj1019"),
        ("sl393", ["surface_water", "water"], ""),
        ("sl393", ["surface_water", "groundwater"], "hj164 hj1019"),
    ],
)
def test_a_programme_goes_by_the_named_medium_and_else_by_the_phase(standard, named, applied):
    scope = Scope.of(Part(media={name: name for name in named}))
    loaded = load_standard(standard, None, ["hj164", "hj166", "hj1019"], scope)
    assert [each.id for each in loaded.programmes] == applied.split()
    assert len(loaded.unapplied) == 3 - len(loaded.programmes)


def test_a_chosen_standard_takes_the_medium_from_the_input(tmp_path):
    source = tmp_path / "river.csv"
    source.write_text("样品编号,样品类型,检测项目,检测结果,单位\nR1,地表水,苯,2.5,μg/L\n", "utf-8")
    report = compliance.check(source, "sl393", with_="hj164").to_dict()
    assert report["standard"]["with"] == []
    assert any("was not applied" in note["message"] for note in report["notes"])


def test_a_curve_in_nanograms(rule_set, simulated):
    # 1 µg/L in the vial's 10 mL is 10 ng.
    in_mass = rule_set("based_on: hj642\nunits: {working: ng}")
    tables = simulated().edit("results", "result", "70.0", run="S2", compound="苯")
    tables["results"] = tables["results"].with_columns(
        pl.col("nominal", "measured") * 10, unit=pl.lit("ng")
    )
    (finding,) = compliance.check(tables, in_mass).to_dict()["findings"]
    assert (finding["rule"], finding["value"]) == ("result.value", pytest.approx(100 * 7.5 / 62.5))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("based_on: sl393\nsettings: {vial_volume: 5 mL}", 0.2),  # 1 ng in 5 mL is 0.2 µg/L.
        ("based_on: tvoc-cryo", 5),  # 1 ng in 200 mL is 5 µg/m³.
    ],
)
def test_a_nanogram_is_spread_over_the_water_or_the_gas(rule_set, text, expected):
    standard = load_standard(rule_set(text + "\nunits: {working: ng}"))
    assert to_reporting(78.11, standard) == pytest.approx(expected)

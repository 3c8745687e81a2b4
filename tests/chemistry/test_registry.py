import csv
import re
from collections import defaultdict
from pathlib import Path

import pytest

from compliance.chemistry.cas import has_valid_check_digit
from compliance.chemistry.registry import compounds, normalise, resolve, spellings, suggest
from compliance.common.resources import RULES

SHARED = Path(__file__).parents[3] / "shared"
needs_texts = pytest.mark.skipif(not SHARED.is_dir(), reason="the standards' texts are not here")

ATOMIC_MASS = {"H": 1.008, "D": 2.0141, "C": 12.011, "N": 14.007, "O": 15.999, "F": 18.998}
ATOMIC_MASS |= {"S": 32.06, "Cl": 35.453, "Br": 79.904, "I": 126.904}
TARGETS = {"hj642": 36, "hj759-draft": 67, "db50t679": 19, "tvoc-cryo": 61, "sl393": 60}
XYLENES = "108-38-3/106-42-3"


def table(name):
    with (RULES / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def test_every_cas_number_passes_its_check_digit():
    numbers = [cas for compound in compounds() for cas in compound.parts or [compound.cas]]
    assert [cas for cas in numbers if not has_valid_check_digit(cas)] == []
    assert not has_valid_check_digit("108-96-1")  # SL 393's misprint for bromobenzene
    assert len({compound.cas for compound in compounds()}) == len(table("compounds"))


def test_every_molar_mass_agrees_with_its_formula():
    for compound in compounds():
        atoms = re.findall(r"([A-Z][a-z]?)(\d*)", compound.formula)
        mass = sum(ATOMIC_MASS[element] * int(count or 1) for element, count in atoms)
        assert compound.molar_mass == pytest.approx(mass, abs=0.02), compound


def test_every_name_means_its_own_compound_and_no_other():
    owners = defaultdict(set)
    for compound, names in spellings().items():
        for name in [*names, compound.cas]:
            owners[normalise(name)].add(compound.cas)
            assert resolve(name) == compound, name
    assert {name: cas for name, cas in owners.items() if len(cas) > 1} == {}


SPELLINGS = {
    "71-43-2": ["BENZENE", " 苯 ", "苯（Benzene）", "Benzene (苯)", "苯 Benzene", "苯(Benzen)"],
    "75-09-2": ["000075-09-2", "CAS 75-09-2", "７５－０９－２", "Methylene_Chloride"],
    "95-50-1": ["1，2—二氯苯", "1, 2-二氯苯", "1、2-二氯苯", "Benzene, 1,2-dichloro-"],
    "156-59-2": ["顺式-1,2-二氯乙烯", "顺 1,2-二氯乙烯", "Ethene, 1,2-dichloro-, (Z)-"],
    "156-60-5": ["trans-1,2-Dichloroethylene", "(E)-1,2-Dichloroethene"],
    "2037-26-5": ["甲苯-d₈", "Toluene-D8 (surr)", "甲苯-d8（替代物1）", "d8-Toluene", "甲苯(d8)"],
    "462-06-6": ["Fluorobenzene (IS)", "Fluorobenzene [ISTD]", "氟苯（内标）", "氟苯(内标 1)"],
    "363-72-4": ["Internal Pentafluorobenzene [IS1]", "IS: Pentafluorobenzene", "内标1-五氟苯"],
    "67-66-3": ["Freon 20", "Trichloromethane [Chloroform]"],
    "71-36-3": ["n-Butanol (1-Butanol, n-Butyl alcohol)"],
    "75-01-4": ["Vinyl Chloride-C", "Ethene, chloro-"],
    "74-87-3": ["Chloromethane-P"],
    "141-78-6": ["Acetic acid, ethyl ester"],
    "95-47-6": ["邻-二甲苯", "ortho-Xylene", "Xylene, o-", "二甲苯（o-Xylene）"],
    "106-42-3": ["Xylene, p-"],
    "95-63-6": ["1,2,4-三甲基苯", "1,2,4-Trimethylb…", "Benzene, 1,2,4-trim..."],
    "76-13-1": ["1,1,2-Trichloro-1,2,2-..."],
    "75-34-3": ["亚乙基二氯（1,1-二氯乙烷）"],
    "98-82-8": ["Isopropylbenzene (Cumene)", "Benzene, (1-methylethyl)-"],
    XYLENES: ["间/对二甲苯", "P & M -Xylene", "m+p-Xylene", "106-42-3, 108-38-3", "对间二甲苯"],
}


@pytest.mark.parametrize(
    ("name", "cas"), [(name, cas) for cas, names in SPELLINGS.items() for name in names]
)
def test_spellings(name, cas):
    assert resolve(name).cas == cas


@pytest.mark.parametrize(
    "name",
    [
        *["", "...", "12-二氯苯", "12-Dichlorobenzene", "Toluene-d9", "甲苯（氘代）", "苯系物"],
        *["Benzene (peak 2)", "苯 (peak 2)", "苯（Toluene）", "间-二甲苯 (p-Xylene)", "71-43-3"],
        *["邻二甲苯 (total xylenes)", "甲苯 (Toluene-d9)", "1,2-二氯苯 (1,5-Dichlorobenzene)"],
        *["1,4-Dichlorobenz...", "Tolu...", "B...", "71-43-2/108-88-3", "unknown 1", "TVOC"],
        *["Xylene-P", "1,2-二氯乙烯（顺+反）", "x" * 5000],
    ],
)
def test_what_is_not_certain_is_not_resolved(name):
    assert resolve(name) is None


@pytest.mark.parametrize(
    ("name", "meanings"),
    [
        ("二甲苯", {"95-47-6", "108-38-3", "106-42-3", XYLENES}),
        ("xylene", {"95-47-6", "108-38-3", "106-42-3", XYLENES}),
        ("Xylenes (total)", {"95-47-6", "108-38-3", "106-42-3", XYLENES}),
        ("二氯苯", {"95-50-1", "541-73-1", "106-46-7"}),
        ("1,2-二氯乙烯", {"156-59-2", "156-60-5"}),
        ("四氯乙烷", {"630-20-6", "79-34-5"}),
        ("trimethylbenzene", {"526-73-8", "95-63-6", "108-67-8"}),
        ("1,4-Dichlorobenz...", {"106-46-7", "3855-82-1"}),
    ],
)
def test_an_ambiguous_name_gets_its_isomers(name, meanings):
    assert resolve(name) is None
    assert {compound.cas for compound in suggest(name)} == meanings


@pytest.mark.parametrize(
    ("name", "cas"),
    [("Tolune", "108-88-3"), ("4-Methy-2-Pentanone", "108-10-1"), ("六氯丁二稀", "87-68-3")],
)
def test_a_near_miss_gets_a_suggestion(name, cas):
    assert resolve(name) is None
    assert suggest(name)[0].cas == cas


def test_every_compound_of_epa_8260d_is_known(shared):
    text = (shared / "standards/epa-8260d.txt").read_text(encoding="utf-8")
    listed = re.findall(r"(?m)^(.*?) +(\d+-\d\d-\d) +[*✓-]", text)
    assert len(listed) > 100
    for name, cas in listed:
        assert resolve(cas), cas
        assert not name.strip() or resolve(name) == resolve(cas), name


def test_a_stranger_gets_none():
    assert suggest("Total Phosphorus") == []


@pytest.mark.parametrize("standard", TARGETS)
def test_analyte_table(standard):
    rows = table(standard)
    targets = [resolve(row["cas"]) for row in rows if row["role"] == "target"]
    assert sum(len(compound.parts) or 1 for compound in targets) == TARGETS[standard]
    assert len({row["cas"] for row in rows}) == len(rows)
    istds = {row["cas"] for row in rows if row["role"] == "istd"}
    for row in rows:
        assert set(filter(None, row["istd"].split("|"))) <= istds
        assert row["name"] == "四氯乙烷" or resolve(row["name"]).cas == row["cas"]


def lines_of(standard):
    text = (SHARED / "standards" / f"{standard}.txt").read_text(encoding="utf-8")
    return [line.strip(" |\r") for line in text.split("\n")]


@needs_texts
@pytest.mark.parametrize("standard", ["hj642", "hj759-draft", "db50t679", "tvoc-cryo"])
def test_limits_are_those_of_table_a1(standard):
    lines = [re.sub(r"[\s|]+", "", line) for line in lines_of(standard)]
    for row in table(standard):
        if row["role"] == "target":
            figures = row["mdl"] + row["loq"] + (row["min_rrf"] or "—") * (standard == "hj642")
            pattern = rf"[\d,/]+{re.escape(row['name'])}([A-Za-z<\d].*[a-z])?{re.escape(figures)}"
            assert any(re.fullmatch(pattern, line) for line in lines), row


@needs_texts
def test_sl393_mdls_are_those_of_table_5():
    errata = {"2-二氯甲苯": "2-氯甲苯", "四氯苯": "4-氯甲苯", "1,1,2,2-四氯乙烯": "79-34-5"}
    rows = [line.split("\t") for line in lines_of("sl393") if "\t0.5\t" in line]
    printed = {resolve(errata.get(row[0], row[0])).cas: row[-1] for row in rows}
    assert {row["cas"]: row["mdl"] for row in table("sl393") if row["mdl"]} == printed


@needs_texts
def test_english_names_and_cas_numbers_of_hj642_agree():
    rows = [line.split("\t") for line in lines_of("hj642") if line.count("\t") == 7]
    rows = [row for row in rows if row[0].isdigit()]
    assert len(rows) == 40
    for _, chinese, english, cas, *_ in rows:
        compound = resolve(chinese)
        assert resolve(re.sub("</?i>", "", english)) == compound
        assert cas in ("—", compound.cas)

import csv

import pytest

from compliance.readers import read
from tests.readers.samples import (
    CHEMSTATION,
    MASSHUNTER,
    SHIMADZU_RUN,
    clean,
    places,
    problems,
    rows,
    workbook,
    write,
)

PEAK = ("compound", "area", "rt", "nominal", "measured")


def test_chemstation(tmp_path):
    reading = clean(write(tmp_path, "any name.csv", CHEMSTATION))
    assert all(block.instrument_export for block in reading.blocks)
    assert rows(reading, "runs", "run", "name", "analyzed_at", "dilution") == [
        ("S1.D", "east well", "2025-03-10 00:05:00", "10")
    ]
    assert rows(reading, "results", "row", *PEAK, "manual", "note") == [
        (12, "Fluorobenzene", "400000", "9.100", "50.00", None, "yes", None),
        (15, "Toluene-d8", "200000", "12.000", "25.000", "24", None, None),
        (17, "4-Bromofluorobenzene", "100000", "15.000", None, "20", None, None),
        (20, "Benzene", "30000", "8.800", None, "12.5", None, None),
        (21, "Vinyl_Chloride", "0", None, None, "ND", None, None),
        (22, "Toluene", "900", "12.100", None, None, None, "Below Cal"),
        (23, "Chloroform-C", "-120", "7.000", None, "-0.05", None, None),
        (24, "1,1,2-Trichloro-1,2,2-...", "12345678", "4.000", None, "100", None, None),
        (25, "1,1,2-Trichloro-1,2,2-... (peak 2)", "500", "4.500", None, None, None, "No Calib"),
        (28, "unknown 1", "7000", "20.000", None, "3", None, None),
    ]
    assert rows(reading, "results", "run@row", "manual@row")[0] == (4, 12)
    assert rows(reading, "compounds", "role") == [("istd",), ("surrogate",), ("surrogate",)]


def test_chemstation_in_chinese(tmp_path):
    text = CHEMSTATION
    for english, chinese in {
        "Quantitation Report": "定量报告",
        "Data File :": "数据文件：",
        "Sample    :": "样品 :",
        "Internal Standards": "内标",
        "Target Compounds": "目标化合物",
        "Benzene  ": "苯",
    }.items():
        text = text.replace(english, chinese)
    reading = clean(write(tmp_path, "epatemp.txt", text.encode("gbk")))
    assert rows(reading, "runs", "run", "name") == [("S1.D", "east well")]
    assert rows(reading, "results", *PEAK)[3] == ("苯", "30000", "8.800", None, "12.5")


def test_chemstation_reports_joined_in_one_file(tmp_path):
    second = CHEMSTATION.replace("S1.D", "S2.D").replace("12:05 am", "13:05")
    reading = clean(write(tmp_path, "all.txt", CHEMSTATION + second))
    assert rows(reading, "runs", "run", "analyzed_at")[1] == ("S2.D", "2025-03-10 13:05:00")
    assert len(rows(reading, "results", "run")) == 20


def test_chemstation_numbering_names_the_internal_standard(tmp_path):
    more = "     7) Chlorobenzene-d5    14.000  117   300000    50.00 ug/L     0.00\n\n   System"
    text = CHEMSTATION.replace("7) Chloroform", "11) Chloroform").replace("\n   System", more)
    served = dict(rows(clean(write(tmp_path, "a.txt", text)), "compounds", "compound", "istd"))
    assert (served["Toluene"], served["Chloroform-C"]) == ("Fluorobenzene", "Chlorobenzene-d5")


def test_a_damaged_chemstation_report(tmp_path):
    garbled = write(tmp_path, "a.txt", CHEMSTATION.replace("30000", "3oooo"))
    assert problems(garbled) == [("bad_report_line", "line 20")]
    short = write(tmp_path, "b.txt", CHEMSTATION.partition("     5)")[0])
    assert places(clean(short).notes) == [("report_cut_short", "line 20")]


def test_shimadzu(tmp_path):
    text = SHIMADZU_RUN.format(run="S1") + SHIMADZU_RUN.format(run="S2")
    reading = clean(write(tmp_path, "a.txt", text))
    assert rows(reading, "runs", "run") == [("S1",), ("S2",)]
    assert rows(reading, "runs", "analyzed_at") == []
    assert rows(reading, "results", *PEAK, "manual")[:4] == [
        ("Fluorobenzene", "4000", "9.100", "50.0", None, None),
        ("Benzene", "1000", "8.800", None, "-0.5", "yes"),
        ("Benzene (peak 2)", "50", "8.900", None, "0.1", None),
        ("1,2-Dichloroethane", "0", None, None, "ND", None),
    ]
    assert rows(reading, "ions", "mz", "abundance")[:2] == [("78.00", "1000"), ("77.00", "250")]
    assert rows(reading, "compounds", "role", "istd")[:2] == [
        ("istd", None),
        (None, "Fluorobenzene"),
    ]


def test_a_shimadzu_export_cut_short(tmp_path):
    text = SHIMADZU_RUN.format(run="S1").partition("4\t1,2-")[0]
    assert problems(write(tmp_path, "a.txt", text)) == [("peaks_missing", "B6")]


@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_masshunter_samples_down(tmp_path, form):
    path = write(tmp_path, "a.csv", MASSHUNTER)
    if form == "xlsx":
        cells = list(csv.reader(MASSHUNTER.splitlines()))
        path = workbook(tmp_path / "a.xlsx", {"Sheet1": cells}, strings_to_numbers=True)
    reading = clean(path)
    assert rows(reading, "runs", "run", "type", "level", "dilution") == [
        ("CAL1.D", "calibration", None, None),
        ("S1.D", "sample", None, "4"),
    ]
    assert rows(reading, "results", *PEAK, "manual") == [
        ("Benzene", "2000", "8.8", "20", "19.5", None),
        ("Fluorobenzene", "4000", "9.1", None, None, None),
        ("Toluene", "900", "12.1", None, None, None),
        ("Benzene", "1000", "8.8", None, "10", "yes"),
        ("Fluorobenzene", "3900", "9.1", None, None, None),
        ("Toluene", "0", None, None, "ND", None),
    ]
    assert rows(reading, "results", "row", "area@col")[3] == (4, 11)
    assert [size for (size,) in rows(reading, "ions", "abundance")] == ["2000", "500", "1000", "0"]
    assert rows(reading, "compounds", "compound", "role", "istd") == [
        ("Benzene", None, "Fluorobenzene"),
        ("Fluorobenzene", "istd", None),
        ("Toluene", None, "Fluorobenzene"),
    ]


def test_masshunter_compounds_down_with_decimal_commas(tmp_path):
    text = "Compound Method;;S1;;S2 Results;\nName;Transition;RT;Area;RT;Area\n"
    text += "Benzene;78,0;8,8;100;;\nFluorobenzene (ISTD);96,0;9,1;400;9,1;410\n"
    reading = clean(write(tmp_path, "a.csv", text))
    assert rows(reading, "results", "run", "compound", "area", "rt") == [
        ("S1", "Benzene", "100", "8,8"),
        ("S1", "Fluorobenzene", "400", "9,1"),
        ("S2", "Benzene", "0", None),
        ("S2", "Fluorobenzene", "410", "9,1"),
    ]
    assert all(block.decimal_comma for block in reading.blocks)


@pytest.mark.parametrize(
    ("levels", "taken"), [(["1", "2", "3"], False), (["5", "20", "100"], True)]
)
def test_a_masshunter_level_is_a_name_unless_nothing_else_explains_it(tmp_path, levels, taken):
    text = "Sample,,,Benzene Results\nName,Type,Level,Area\n"
    text += "".join(f"C{level},Cal,{level},100\n" for level in levels)
    found = [level for (level,) in rows(clean(write(tmp_path, "a.csv", text)), "runs", "level")]
    assert found == (levels if taken else [])


@pytest.mark.parametrize(
    ("name", "peaks"),
    [
        ("chemstation-air.txt", 157),
        ("shimadzu-qp2010.txt", 23),
        ("masshunter-wide.csv", 25 * 8),
        ("chemstation-excel.xls", 2),
        ("masshunter-transposed.csv", 27 * 8),
    ],
)
def test_real_exports_keep_all_their_peaks(shared, name, peaks):
    assert len(rows(read([shared / "exports" / name]), "results", "area")) == peaks

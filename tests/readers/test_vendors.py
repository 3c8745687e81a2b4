"""The shipped maps, on simulated exports in each vendor's layout and on the real ones."""

import pytest

from compliance.readers import ReadOptions, read
from tests.readers.samples import (
    CHECKOUT,
    SHIMADZU_RUN,
    clean,
    places,
    problems,
    rows,
    workbook,
    write,
)

PEAK = ("run", "compound", "area", "measured")
QUANTITATION = "MS Quantitation Peak"
CHROMELEON = CHECKOUT / "fixtures" / "maps" / "chromeleon-8260.yaml"


def cells(text):
    return [line.split("|") for line in text.split("\n")]


def test_chemstation_in_excel_whatever_the_file_is_called(tmp_path):
    text = "Data File Name: C:\\data\\9TR01.D\nAcquired Date:  5 Mar 2025  16:03\n\n"
    text += "Comp #,Compound Name,RT (min),Area,Amount,Units,Q-value\n1,Benzene,6.8,1690,3.1,,92\n"
    reading = clean(write(tmp_path, "TR rt.csv", text))
    assert rows(reading, "results", *PEAK) == [("9TR01.D", "Benzene", "1690", "3.1")]
    assert rows(reading, "runs", "analyzed_at") == [("2025-03-05 16:03:00",)]


def test_xcalibur(tmp_path):
    def sheet(compound, *lines):
        top = "Component Name||Curve Index|Weighting Index|Origin Index|Equation\n"
        top += f"{compound}||Quadratic|1/X|Force|Y = 2*X   R^2 = 0.9975\n\n"
        top += (
            "Filename|Sample Type|Exp Amt|Calc Amt|Peak Status|Area|ISTD Area|RT|Dilution Factor\n"
        )
        return cells(top + "\n".join(lines) + "\n\nCreated By:\nUser Name||Full Name")

    sheets = {
        "B": sheet(
            "Benzene",
            "C1|Std Bracket Sample|5|6.1|Excluded|100|900|8.8|1",
            "S1|Unknown Sample|NA|120||200|910|8.8|10",
            "S2|Unknown Sample|NA|NF|Not Found|NF|920|NF|1",
        ),
        "F": sheet("Fluorobenzene", "C1|Std Bracket Sample|1|NA||900|NA|9.1|1"),
    }
    reading = clean(workbook(tmp_path / "a.xlsx", sheets))
    assert rows(reading, "results", *PEAK, "nominal", "exclude") == [
        ("C1", "Benzene", "100", "6.1", "5", "yes"),
        ("S1", "Benzene", "200", "12", None, None),
        ("S2", "Benzene", "0", "ND", None, None),
    ]
    assert rows(reading, "runs", "type")[:2] == [("calibration",), ("sample",)]
    assert rows(reading, "compounds", "fit", "weight", "origin")[0] == ("quadratic", "1/x", "yes")
    assert rows(reading, "compounds", "compound", "istd")[0] == ("Benzene", "Fluorobenzene")
    assert rows(reading, "curves", "r2")[0] == ("0.9975",)


def test_tracefinder_gives_each_table_twice(tmp_path):
    def sheet(title, found, missing):
        header = "Data File|Benzene|Toluene|All Flags|Sample Type"
        return cells(f"Batch Name:|B1\n||{title}\n{header}\nS1|{found}|{missing}|I|Unknown")

    sheets = {
        "1": sheet("Sample Amount - N/F", 2.5, "N/F"),
        "2": sheet("Sample Amount - Zero", 2.5, 0),
        "3": sheet("Area - Zero", 700, 0),
    }
    reading = clean(workbook(tmp_path / "a.xlsx", sheets))
    assert {block.sheet for block in reading.blocks} == {"1", "3"}
    assert rows(reading, "results", "compound", "measured")[:2] == [
        ("Benzene", "2.5"),
        ("Toluene", "ND"),
    ]
    assert rows(reading, "results", "area") == [("700",), ("0",)]


def chromeleon(path, margin):
    def moved(text):
        return [[None] * margin + line for line in cells(text)]

    peaks = "|Peak Name|Ret. Time|Area|Amount|Quant. Ion|Conf. Ion #1|Ion Ratio #1|Ion Ratio #1\n"
    peaks += "||min|counts*min|ppb|m/z|m/z|(Expected)|(Observed)\n"
    peaks += "True Value" + f"|{QUANTITATION}" * 8 + "\n10|Benzene|8.8|2000|7.78|78|77|24|25"
    summary = f"Peak Name|Amount\n|ppb\nFirst Injection|W1|W1|CCV\n{'|'.join([QUANTITATION] * 4)}"
    spectrum = "Data Vault|Local\nData Points|2\n\nRaw Data:\nMass (m/z)|Value (counts)"
    sheets = {
        "BFB": cells(spectrum + "\n95|1000\n174|800\n174.1|9999"),
        "CCV2": moved(peaks),
        "Samples": moved(summary + "\nBenzene|n.a./n.r.|0.4|7.7797"),
    }
    return workbook(path, sheets)


def test_chromeleon(tmp_path):
    reading = clean(chromeleon(tmp_path / "a.xlsx", 0))
    assert rows(reading, "tune", "mz", "abundance") == [("95", "1000"), ("174", "800")]
    assert rows(reading, "ions", "mz", "abundance") == [("78", "2000"), ("77", "500")]
    assert rows(reading, "results", "run", "measured") == [
        ("CCV2", "7.78"),
        ("W1", "ND"),
        ("W1 (2)", "0.4"),
        ("CCV", "7.7797"),
    ]


def test_the_laboratorys_map_follows_its_columns_and_says_what_is_missing(tmp_path):
    reading = clean(chromeleon(tmp_path / "a.xlsx", 3), map=CHROMELEON)
    assert rows(reading, "results", "run", "measured", "nominal") == [("CCV2", "7.78", "10")]
    assert [run for (run,) in rows(reading, "runs", "run")] == ["CCV2", "W1", "W1 (2)"]
    assert ("map_table_absent", None) in places(reading.notes)


def test_shimadzu_with_deleted_ids_and_a_unit_of_its_own(tmp_path):
    text = SHIMADZU_RUN.format(run="S1").replace("IDs\t4", "IDs\t6").replace("ppb", "my scale")
    reading = clean(write(tmp_path, "a.txt", text))
    assert {"peaks_deleted", "not_a_unit"} <= {key for key, _ in places(reading.notes)}
    assert len(rows(reading, "results", "area")) == 4


def test_a_shimadzu_run_with_no_results(tmp_path):
    text = "[Header]\nData File Name\tC:\\S0.qgd\n\n" + SHIMADZU_RUN.format(run="S1")
    assert problems(write(tmp_path, "a.txt", text)) == [("no_quantitative_results", "A2")]


def test_shimadzu_by_compound(tmp_path):
    block = "ID#\t{}\nName\t{}\n\tData Filename\tSample Type\tRet. Time\tArea\tConc.\tStd. Conc.\n"
    block += "1\tC1.qgd\tStandard(Calc.Point)\t8.8\t100\t5.1\t5\n"
    block += "2\tS1.qgd\tUnknown\t-----\t-----\t-----\t-----\nAverage\t\t\t8.8\t100\t5.1\n\n"
    text = block.format(1, "Benzene") + block.format(2, "Toluene")
    reading = clean(write(tmp_path, "a.txt", text))
    assert rows(reading, "results", *PEAK, "nominal")[2:] == [
        ("C1", "Toluene", "100", "5.1", "5"),
        ("S1", "Toluene", "0", "ND", None),
    ]


def test_masshunter_with_no_sample_group_and_no_name(tmp_path):
    text = ",,Benzene Results,\nData File,Type,RT,Area\nR1.d,ResponseCheck,8.8,100\n"
    reading = clean(write(tmp_path, "a.csv", text))
    assert rows(reading, "runs", "run", "type") == [("R1.d", "other")]
    assert rows(reading, "results", "compound", "area") == [("Benzene", "100")]


def test_masshunter_with_a_row_for_each_sample_and_compound(tmp_path):
    text = "Sample,,Compound Method,Compound Results,,ISTD Method,ISTD Results,\n"
    text += "Name,Type,Name,RT,Resp.,Name,RT,Resp.\n"
    text += "S1,Sample,Benzene,8.8,100,Fluorobenzene,9.1,900\n"
    text += "S1,Sample,Toluene,,,Fluorobenzene,9.1,900\n"
    reading = clean(write(tmp_path, "a.csv", text))
    assert rows(reading, "results", "compound", "area") == [
        ("Benzene", "100"),
        ("Fluorobenzene", "900"),
        ("Toluene", "0"),
    ]
    assert ("Toluene", "Fluorobenzene") in rows(reading, "compounds", "compound", "istd")


@pytest.mark.parametrize(
    ("name", "run", "compound", "measured"),
    [
        ("xcalibur-long.xls", "INFGW_03x10", "PFOA", 1984.78 / 10),
        ("tracefinder.xlsx", "190718-d40", "GenX", 0.26),
        ("chromeleon-240201.xlsx", "CCV", "Iodomethane", 6.352),
    ],
)
def test_real_exports_need_no_options(shared, name, run, compound, measured):
    reading = read([shared / "exports" / name], ReadOptions())
    assert reading.problems == []
    found = rows(reading, "results", "run", "compound", "measured")
    amounts = [float(text) for *key, text in found if key == [run, compound] and text]
    assert amounts == [pytest.approx(measured, abs=0.001)]

import json

import jsonschema
import pytest
import yaml

from compliance.readers.maps.storage import json_schema
from tests.readers.samples import CHECKOUT, clean, places, problems, rows, workbook, write

MAPS = CHECKOUT / "fixtures" / "maps"
REAL = CHECKOUT.parent / "shared" / "exports" / "lims-water.csv"
DATA = "Lab No,Day,Clock,What,Value,Flag\n1,3/4/25,08:00,benzene,2.0,\n1,3/4/25,08:00,toluene,0,U\n"
COLUMNS = "format: 1\ncolumns: {run: Lab No, compound: What, result: Value}\n"


def test_the_shipped_map():
    reading = clean(MAPS / "water-lims.csv", map=MAPS / "water-lims.yaml")
    assert [file.name for file in reading.inputs] == ["water-lims.csv", "water-lims.yaml"]
    types = [kind for (kind,) in rows(reading, "runs", "type")]
    assert types == ["ccv", "blank_spike", "lab_blank", "sample"]
    assert rows(reading, "results", "compound", "result", "result_unit")[-3:] == [
        ("Benzene", "1.25", "ug/L"),
        ("m,p-xylene", "ND", "ug/L"),
        ("toluene-d8", "98.1", "%"),
    ]
    assert rows(reading, "compounds", "role", "mdl", "unit") == [
        ("target", "0.10", "ug/L"),
        ("target", "0.20", "ug/L"),
        ("surrogate", None, None),
    ]
    assert [note.message.values.get("count") for note in reading.notes] == [None, 1, 1]
    assert {block.date_order for block in reading.blocks} == {"mdy"}


@pytest.mark.skipif(not REAL.exists(), reason="the real export is not part of the project")
def test_the_shipped_map_on_a_real_deliverable():
    reading = clean(REAL, map=MAPS / "water-lims.yaml")
    assert len(rows(reading, "runs", "run")) == 13
    assert len(rows(reading, "results", "run")) == 13 * 8


def test_joined_columns_constants_and_other_files(tmp_path):
    text = "format: 1\nsheet: Dump\nheader_row: 2\nconstants: {type: sample, result_unit: mg/L}\n"
    text += "columns: {run: lab no, analyzed_at: [Day, Clock], compound: What, result: Value}\n"
    text += "drop: {What: tol*}\n"
    cells = [["title"], *(line.split(",") for line in DATA.splitlines())]
    book = workbook(tmp_path / "a.xlsx", {"Dump": cells, "tune": [["mz", "abundance"], [95, 100]]})
    reading = clean(book, map=write(tmp_path, "m.yaml", text))
    assert rows(reading, "runs", "run", "type", "analyzed_at") == [("1", "sample", "3/4/25 08:00")]
    assert rows(reading, "results", "row", "result", "result_unit") == [(3, "2.0", "mg/L")]
    assert rows(reading, "tune", "mz") == [("95",)]


def test_known_headers_need_no_entry(tmp_path):
    data = write(tmp_path, "a.csv", "run,What,area\nS1,benzene,5\n")
    reading = clean(data, map=write(tmp_path, "m.yaml", "format: 1\ncolumns: {compound: What}"))
    assert rows(reading, "results", "run", "compound", "area") == [("S1", "benzene", "5")]
    assert places(reading.notes) == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (COLUMNS.replace("format: 1", "format: 3"), ("newer_format", "format")),
        (COLUMNS + "colums: {}", ("did_you_mean", "colums")),
        (COLUMNS.replace("result:", "reslt:"), ("did_you_mean", "columns.reslt")),
        (COLUMNS.replace("Value", "Valeu"), ("map_column_missing", "columns.result")),
        (COLUMNS + "types: {PS: sampel}", ("did_you_mean", "types.PS")),
        (COLUMNS + "keep: {Method: x}", ("map_column_missing", "keep.Method")),
        (COLUMNS + "keep: {Flag: x}", ("map_keeps_nothing", "keep.Flag")),
        (COLUMNS + "constants: {run: x}", ("map_given_twice", "constants.run")),
        (COLUMNS + "empty: {mdl: 0}", ("map_needs_column", "empty.mdl")),
        (COLUMNS.replace("run: Lab No, ", ""), ("map_incomplete", "columns")),
        ("format: 1\ncolumns: {run: Nowhere}", ("map_column_missing", "columns.run")),
        ("[", ("yaml_syntax", "line 2")),
    ],
)
def test_mistakes_name_their_key(tmp_path, text, expected):
    found = problems(write(tmp_path, "a.csv", DATA), map=write(tmp_path, "m.yaml", text))
    assert found[-1] == expected


def test_the_json_schema_is_current_and_accepts_the_shipped_map():
    schema = json.loads((CHECKOUT / "schemas" / "map.schema.json").read_text(encoding="utf-8"))
    assert schema == {"$schema": schema["$schema"], **json_schema()}
    jsonschema.validate(yaml.safe_load((MAPS / "water-lims.yaml").read_bytes()), schema)

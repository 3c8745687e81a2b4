import json

import jsonschema
import pytest
import yaml
from typer.testing import CliRunner

from compliance.cli.app import app
from compliance.readers import ReadOptions, read
from compliance.readers.inspection import save_map
from compliance.readers.maps.writing import saved_map
from compliance.tables import build
from simulation.records import simulate_records, write_records
from tests.readers.samples import CHECKOUT, clean, places, problems, rows, workbook, write
from tests.sampling import first

MAPS = CHECKOUT / "fixtures" / "maps"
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
    assert [note.message.values.get("count") for note in reading.notes] == [1, 1, None]
    assert {block.date_order for block in reading.blocks} == {"mdy"}


def test_the_shipped_map_on_a_real_deliverable(shared):
    reading = clean(shared / "exports" / "lims-water.csv", map=MAPS / "water-lims.yaml")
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
        (COLUMNS.replace("run: Lab No", "note: Lab No"), ("map_incomplete", "columns")),
        ("format: 1\ncolumns: {run: Nowhere}", ("map_column_missing", "columns.run")),
        ("[", ("yaml_syntax", "line 2")),
    ],
)
def test_mistakes_name_their_key(tmp_path, text, expected):
    found = problems(write(tmp_path, "a.csv", DATA), map=write(tmp_path, "m.yaml", text))
    assert found[-1] == expected


def test_the_json_schema_accepts_the_shipped_map():
    schema = json.loads((CHECKOUT / "schemas" / "map.schema.json").read_text(encoding="utf-8"))
    jsonschema.validate(yaml.safe_load((MAPS / "water-lims.yaml").read_bytes()), schema)


SECOND = """\
format: 2
other_tables: ignore
detects_only: true
tables:
  - sheet: Day*
    title: Checks*
    header: What
    below: 1
    columns: {compound: What, nominal: Put in}
    across: {measured: "{run} > Got", area: "{run} > Size"}
    cells: {analyzed_at: When}
    constants: {type: ccv}
    values: {compound: {x-*: "*"}}
"""


def test_a_table_is_found_wherever_it_stands(tmp_path):
    def table(run):
        header = [["What", "Put in", run, None], [None, None, "Got", "Size"]]
        return [["Checks of the day"], ["When", "2025-03-10"], *header, ["x-benzene", 20, 19, 700]]

    sheets = {"Day 1": table("C1") + table("C2"), "Other": table("C9")}
    sheets["Day 2"] = [[], *([None, None, *row] for row in table("C3"))]
    reading = clean(workbook(tmp_path / "a.xlsx", sheets), map=write(tmp_path, "m.yaml", SECOND))
    found = rows(reading, "results", "run", "compound", "nominal", "measured", "area")
    assert found == [(run, "benzene", "20", "19", "700") for run in ("C1", "C2", "C3")]
    assert set(rows(reading, "runs", "type", "analyzed_at")) == {("ccv", "2025-03-10")}
    assert reading.detects_only


def test_a_map_that_fits_nothing_says_what_it_sought_and_where(tmp_path):
    book = workbook(tmp_path / "a.xlsx", {"Night": [["x", "y"]]})
    (problem,) = read([book], ReadOptions(map=write(tmp_path, "m.yaml", SECOND))).problems
    assert problem.cell == "tables.1"
    assert problem.message.values == {"header": "What", "sheet": "Day*", "seen": "Night"}


def test_convert_saves_a_map_and_never_over_an_input(tmp_path):
    data = write(tmp_path, "a.csv", "样品编号：S1\n化合物,结果\n苯,ND\n")
    run = CliRunner().invoke
    assert run(app, ["convert", str(data), "--save-map", str(data)]).exit_code == 2
    assert run(app, ["convert", str(data)]).exit_code == 2
    arguments = ["convert", str(data), "--save-map", str(tmp_path / "m.yaml"), "--detects-only"]
    assert run(app, arguments).exit_code == 0
    saved = yaml.safe_load((tmp_path / "m.yaml").read_bytes())
    assert (saved["detects_only"], saved["tables"][0]["cells"]) == (True, {"run": "样品编号"})


def test_a_compounds_own_name_is_replaced_where_it_is_an_internal_standard_too(tmp_path):
    data = write(tmp_path, "compounds.csv", "compound,role,istd\n苯,target,内标1\n内标1,istd,\n")
    own = write(tmp_path, "m.yaml", "format: 2\nvalues: {compound: {内标1: 氟苯}}\n")
    found = rows(clean(data, map=own), "compounds", "compound", "istd")
    assert found == [("苯", "氟苯"), ("氟苯", None)]


def saved(tmp_path, *sources, **options):
    save_map(saved_map(sources, ReadOptions(**options)), tmp_path / "saved.yaml")
    return tmp_path / "saved.yaml"


def tables_of(path, **options):
    tables = build(read([path], ReadOptions(**options)))
    frames = (tables.runs, tables.results, tables.compounds, tables.curves, tables.tune)
    return [frame.to_dicts() for frame in frames], len(tables.account.questions)


@pytest.mark.parametrize("layout", first(2, range(0, 24, 3)))
def test_a_saved_map_reads_this_batch_and_the_next_as_recognition_does(tmp_path, layout):
    earlier = write_records(simulate_records(seed=1), layout, tmp_path / "a.xlsx")
    batch = simulate_records(seed=2, samples=11, compounds=9)
    later = write_records(batch, layout, tmp_path / "b.xlsx")
    own = saved(tmp_path, earlier)
    assert yaml.safe_load(own.read_bytes())["tables"]
    for path in (earlier, later):
        assert tables_of(path, map=own) == tables_of(path)


@pytest.mark.parametrize("number", first(2, range(1, 8)))
def test_a_map_saved_from_a_record_gives_the_same_tables(tmp_path, shared, number):
    (path,) = (shared / "records").glob(f"{number}-*.xlsx")
    assert tables_of(path, map=saved(tmp_path, path)) == tables_of(path)


def test_a_saved_matrix_names_no_sample_and_needs_no_recognition(tmp_path):
    earlier = write(tmp_path, "a.csv", "样品编号,S1,S2\n化合物,结果,结果\n苯,1,2\n")
    later = write(tmp_path, "b.csv", "样品编号,T1,T2,T3\n化合物,结果,结果,结果\n甲苯,3,4,5\n")
    save_map(saved_map([earlier]) | {"other_tables": "ignore"}, tmp_path / "m.yaml")
    found = rows(clean(later, map=tmp_path / "m.yaml"), "results", "run", "result")
    assert found == [("T1", "3"), ("T2", "4"), ("T3", "5")]


def test_a_table_that_is_no_plain_list_is_saved_as_words(tmp_path):
    data = write(tmp_path, "a.csv", "样品编号,采样日期,苯,甲苯\nS1,2025-03-10,1,2\n")
    words = {"样品编号": "run", "采样日期": "collected_at"}
    assert saved_map([data]) == {"format": 2, "sheets": {"*": {"words": words}}}


def test_a_map_is_saved_of_qc_that_has_a_column_of_media(tmp_path):
    head = "样品类别,样品编号,检测项目,单位,加标量,测定值,控制范围"
    data = write(tmp_path, "a.csv", f"空白加标\n{head}\n土壤,K1,苯,μg/kg,20.0,19.0,70~130\n")
    save_map(saved_map([data]), tmp_path / "m.yaml")
    found = rows(clean(data, map=tmp_path / "m.yaml"), "results", "run", "nominal")
    assert found == [("K1", "20.0")]


def test_a_map_of_format_1_is_saved_in_format_2(tmp_path):
    data, old = MAPS / "water-lims.csv", MAPS / "water-lims.yaml"
    new = saved(tmp_path, data, map=old)
    assert yaml.safe_load(new.read_bytes())["format"] == 2
    assert tables_of(data, map=new) == tables_of(data, map=old)


PLAIN = [["样品编号", "化合物", "结果"], ["S2", "苯", 1]]


@pytest.mark.parametrize(
    ("name", "cells", "table", "field", "expected"),
    [
        ("二", [["实验室空白"], *PLAIN], "runs", "type", "lab_blank"),
        ("实验室空白", PLAIN, "runs", "type", "lab_blank"),
        ("二", [[*PLAIN[0], "峰面积"], [*PLAIN[1], 70]], "results", "area", "70"),
    ],
    ids=["a title", "a sheet's name", "a column"],
)
def test_a_saved_table_gives_way_to_what_is_new(tmp_path, name, cells, table, field, expected):
    sheets = {"一": [PLAIN[0], ["S1", "苯", 5]]}
    own = saved(tmp_path, workbook(tmp_path / "a.xlsx", sheets))
    later = workbook(tmp_path / "b.xlsx", sheets | {name: cells})
    assert ("S2", expected) in rows(clean(later, map=own), table, "run", field)


def test_tables_with_one_header_cell_may_differ_in_height(tmp_path):
    text = """\
format: 2
other_tables: ignore
tables:
  - {header: What, columns: {compound: What, area: Size}, cells: {run: Id}, needs: [area]}
  - {header: What, above: 1, columns: {compound: What}, across: {area: Size}, rows: {run: Id}}
"""
    wide = [["Id", "S2", "S3"], ["What", "Size", "Size"], ["benzene", 8, 9]]
    book = workbook(tmp_path / "a.xlsx", {"a": wide})
    reading = clean(book, map=write(tmp_path, "m.yaml", text))
    assert rows(reading, "results", "run", "area") == [("S2", "8"), ("S3", "9")]


ONE_RUN = "{header: What, columns: {compound: What, area: Size}, cells: {run: Id}}"
ARRANGED = {
    "side by side": (
        ONE_RUN,
        "Id,S1,,Id,S2\nNo,What,Size,No,What,Size\n1,benzene,7,1,benzene,8\n",
        [("S1", "7"), ("S2", "8")],
    ),
    "a header on each page": (
        ONE_RUN,
        "Id,S1\nWhat,Size\nbenzene,7\nWhat,Size\ntoluene,8\n",
        [("S1", "7"), ("S1", "8")],
    ),
    "a form to the left": (
        ONE_RUN,
        "Id,S1,,What,Size\n,,,benzene,7\n",
        [("S1", "7")],
    ),
    "words beside the runs": (
        "{header: What, columns: {compound: What}, across: {area: '{run}'}}",
        "What,S1,Seen by\nbenzene,7,Ann\n",
        [("S1", "7")],
    ),
}


@pytest.mark.parametrize(("table", "text", "expected"), ARRANGED.values(), ids=ARRANGED)
def test_ways_to_arrange_a_table(tmp_path, table, text, expected):
    own = write(tmp_path, "m.yaml", f"format: 2\ntables: [{table}]")
    reading = clean(write(tmp_path, "a.csv", text), map=own)
    assert rows(reading, "results", "run", "area") == expected

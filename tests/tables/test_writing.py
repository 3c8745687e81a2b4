"""What `convert` and `template` write is read back as the same tables."""

import codecs

import openpyxl
import polars as pl
import pytest
from polars.testing import assert_frame_equal

from compliance.common.errors import InputError, UsageError
from compliance.readers import read
from compliance.readers.block import ReadOptions
from compliance.renderers import input_tables
from compliance.renderers.input_tables import as_input, write_tables
from compliance.renderers.template import write_template
from compliance.tables import build
from compliance.tables.definitions import TABLE_NAMES, columns_of


def load(path):
    return build(read([path], ReadOptions()))


@pytest.fixture(scope="module")
def tables(kit):
    results = kit.block(
        "results",
        """run|compound|cas|area|nominal|measured|unit|result|result_general|manual|note
        CAL1|二氯甲烷||10,5|5|4,9|µg/L||||
        CAL1|Peak X|108-88-3|11|5 mg/L|3||||yes|@note
        =cmd()|二氯甲烷||0||ND||<1,6|||<r>x</r>
        =cmd()|Peak X||||Below Cal||1.230|||
        001|二氯甲烷||-4||||2,00|||
        001|苯 (peak 2)||7||||2|yes||
        001|water|7732-18-5|||||1.23×10³|||
        001-DUP|TVOC|||||||||""",
        decimal_comma=True,
    )
    return kit.build(
        kit.block(
            "runs",
            """run|type|analyzed_at|level|mass|dry_matter|panel|site|depth
            BFB1||2025-03-10 08:00:07||||||
            BFB2||||||||
            CAL1|||5 µg/L|||||
            =cmd()|sample|||2.01|82.4|BTEX|S1|0-0.5 m
            001||||||||
            001-DUP||||||||""",
        ),
        results,
        kit.block("tune", "mz|abundance\n95|100\n96|6.5"),
        kit.block("ions", "run|compound|mz|abundance\n001|二氯甲烷|84|100"),
        kit.block(
            "compounds",
            """compound|role|istd|weight|mdl|unit|loq|origin
            二氯甲烷|target|氟苯|1/x|2|mg/kg|8|no
            Peak X||无|none|||4 ug/kg|yes""",
        ),
        kit.block(
            "results",
            """run|compound|measured|result|flag|mdl|recovery|deviation|rrf|control|verdict
            CAL1|氯仿|2.50||||95.0|-5.00|0.250|70~130|合格
            001|氯仿|<0.50|0.5|U|2 mg/kg|1e2|||±20|待定
            001|甲苯|>200|250 E|B||||||
            001|乙苯|||ND||||||
            001-DUP|氯仿|||ND|1.6|||||""",
            "qc.csv",
        ),
        kit.block("tune", "run|mz|relative_to|abundance|verdict\nBFB2|175|174|7|Pass", "bfb.csv"),
        kit.block("curves", "compound|levels|lowest|highest|unit|r\n氯仿|5|5|100|ug/L|0.9990"),
    )


@pytest.mark.parametrize("name", ["folder", "book.xlsx"])
def test_round_trip(tables, tmp_path, name):
    write_tables(tables, tmp_path / name)
    again = load(tmp_path / name)
    for table in TABLE_NAMES:
        first, second = (
            getattr(t, table).drop("result_text", strict=False) for t in (tables, again)
        )
        assert_frame_equal(first, second, check_exact=True)
    assert again.notes == []


def test_results_keep_their_digits(tables):
    assert as_input(tables)["results"]["result"].drop_nulls().to_list() == [
        "<1.6", "1230", "2.00", "2", "1.23×10³", "0.5", "250 E", "ND", "ND",
    ]  # fmt: skip


def test_text_never_becomes_a_formula(tables, tmp_path):
    write_tables(tables, tmp_path)
    data = (tmp_path / "results.csv").read_bytes()
    assert data.startswith(codecs.BOM_UTF8)
    assert b"\n'=cmd()," in data
    assert b",'@note" in data
    assert b",-4," in data
    write_tables(tables, tmp_path / "book.xlsx")
    book = openpyxl.load_workbook(tmp_path / "book.xlsx")
    assert (book["runs"]["A5"].value, book["runs"]["A5"].data_type) == ("=cmd()", "s")
    assert book.custom_doc_props["vocqc_format"].value == 1


def test_an_earlier_conversion_does_not_linger(kit, tables, tmp_path):
    write_tables(tables, tmp_path)
    write_tables(kit.build(kit.results("area", ["1"])), tmp_path)
    again = load(tmp_path)
    assert (again.runs.height, again.tune.height, again.ions.height) == (1, 0, 0)


def test_inputs_are_never_overwritten(tmp_path):
    (tmp_path / "results.csv").write_text("run,compound,area\nS1,benzene,1\n")
    with pytest.raises(UsageError, match="is an input"):
        write_tables(load(tmp_path), tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == ["results.csv"]


def test_refusals_write_nothing(tables, tmp_path, monkeypatch):
    monkeypatch.setattr(input_tables, "EXCEL_ROWS", 8)
    with pytest.raises(UsageError, match="results table has 13 rows"):
        write_tables(tables, tmp_path / "book.xlsx")
    with pytest.raises(UsageError, match="a folder or an"):
        write_tables(tables, tmp_path / "one.csv")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("lang", "sheets"),
    [
        ("en", ["about", "runs", "results", "tune", "ions", "compounds"]),
        ("zh", ["说明", "序列", "结果", "调谐", "离子", "化合物"]),
    ],
)
def test_template(tmp_path, lang, sheets):
    path = tmp_path / "template.xlsx"
    analytes = pl.DataFrame(
        {
            "name": ["氟苯", "二氯甲烷"],
            "cas": ["462-06-6", "75-09-2"],
            "role": ["istd", "target"],
            "istd": [None, "氟苯"],
            "mdl": [None, 2.6],
        }
    )
    units = {"working_unit": "µg/L", "reporting_unit": "µg/kg"}
    every = {name for name, column in columns_of("runs").items() if not column.rare}
    write_template(
        path, title="T", medium="soil", analytes=analytes, columns=every, lang=lang, **units
    )
    with pytest.raises(InputError) as caught:
        load(path)
    assert len(caught.value.problems) == 1

    book = openpyxl.load_workbook(path)
    assert book.sheetnames == sheets
    assert book.custom_doc_props["vocqc_format"].value == 1
    runs, results = book[sheets[1]], book[sheets[2]]
    assert all(cell.comment for cell in (*runs[1], *results[1]))
    assert results.freeze_panes == "B2"
    spans = [span for span in results.column_dimensions.values() if span.number_format == "@"]
    assert {1, 2, 8} <= {col for span in spans for col in range(span.min, span.max + 1)}
    lists = {str(rule.sqref)[0]: rule.formula1 for rule in results.data_validations.dataValidation}
    assert sheets[5] in lists["B"]
    assert "µg/kg" in lists["I"]

    runs.append(["S1", "样品"])
    results.append(["S1", "二氯甲烷", 100, 8.5, None, None, None, "2.0"])
    book.save(path)
    filled = load(path)
    assert filled.notes == []
    assert filled.results.select("area", "rt", "result_text").rows() == [(100, 8.5, "2.0")]
    assert filled.compounds.select("role", "istd", "mdl").rows() == [
        ("target", None, None),
        ("istd", None, None),
    ]

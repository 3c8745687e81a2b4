import hashlib
from datetime import datetime
from pathlib import Path

import duckdb
import polars as pl
import pytest

from compliance.readers import find_submissions, limits, read
from tests.readers.samples import (
    CHEMSTATION,
    MASSHUNTER,
    RESULTS,
    clean,
    places,
    problems,
    rows,
    workbook,
    write,
)

RUNS = "run,type\nS1,sample\n"
FLAT = "run,type,compound,area\nS1,sample,benzene,1\n"
FRAME = pl.DataFrame(
    {
        "run": [7],
        "analyzed_at": [datetime(2025, 3, 10, 8, 0, 59, 700_000)],
        "compound": ["苯"],
        "area": [50.0],
        "result": [0.1 + 0.2],
        "manual": [True],
    }
)


def assert_frame_read(reading):
    assert rows(reading, "runs", "run", "analyzed_at") == [("7", "2025-03-10 08:01:00")]
    assert rows(reading, "results", "row", "area", "result", "manual", "result_general") == [
        (2, "50", "0.3", "TRUE", True)
    ]


def link(path, target):
    try:
        path.symlink_to(target)
    except OSError:
        pytest.skip("this account cannot make symbolic links")


@pytest.mark.parametrize(
    "source", [FRAME, FRAME.lazy(), {"results": FRAME}, {"结果": FRAME.to_dicts()}]
)
def test_data_frames(source):
    assert_frame_read(clean(source))


def test_something_that_is_no_frame():
    assert problems({"results": 5}, None) == [("not_a_frame", None)] * 2


def test_parquet(tmp_path):
    FRAME.write_parquet(tmp_path / "dump [1].parquet")
    assert_frame_read(clean(tmp_path))


def test_duckdb_tables_but_not_views(tmp_path):
    FRAME.write_parquet(tmp_path / "a.parquet")
    path = tmp_path / "a.duckdb"
    with duckdb.connect(path) as database:
        database.read_parquet(str(tmp_path / "a.parquet")).create("results")
        database.execute("create view runs as select 'S9' as run, 'sample' as type")
        database.execute("create table findings as select 'S1' as run, '苯' as compound")
    before = path.read_bytes()
    reading = clean(path)
    assert_frame_read(reading)
    assert places(reading.notes) == [("table_ignored", None)]
    assert reading.inputs[0].sha256 == hashlib.sha256(before).hexdigest()
    assert path.read_bytes() == before


def test_a_sequence_folder(tmp_path):
    for run in ("S10", "S2"):
        write(tmp_path, f"{run}.D/epatemp.txt", CHEMSTATION.replace("S1.D", run))
        write(tmp_path, f"{run}.D/data.ms", bytes(99))
    write(tmp_path, "BFB.D/data.ms", bytes(99))
    write(tmp_path, "样品.csv", RUNS)
    write(tmp_path, "README.txt", "Soil from the east field")
    write(tmp_path, "scan.pdf", "%PDF-")
    write(tmp_path, "~$样品.xlsx", b"\x05owner")
    workbook(tmp_path / "report.xlsx", {"vocqc summary": [["x"]], "runs": [["run"], ["S1"]]})
    reading = clean(tmp_path, tmp_path / "样品.csv")
    names = [file.name for file in reading.inputs]
    assert names == ["README.txt", "scan.pdf", "样品.csv", "S2.D/epatemp.txt", "S10.D/epatemp.txt"]
    assert {note.file: note.message.key[8:] for note in reading.notes} == {
        "report.xlsx": "our_report"
    }
    unread = [question.remark for question in reading.account.questions]
    assert {remark.file: remark.message.key[8:] for remark in unread} == {
        "BFB.D": "no_report",
        "scan.pdf": "damaged",
    }


def test_names_grow_only_where_they_collide(tmp_path):
    paths = [write(tmp_path, name, RESULTS) for name in ("a/x.csv", "b/x.csv", "b/y.csv")]
    assert [file.name for file in clean(*paths).inputs] == ["a/x.csv", "b/x.csv", "y.csv"]


def test_all_bad_files_are_listed_at_once(tmp_path):
    write(tmp_path, "in/a.xlsx", b"PK\x03\x04")
    write(tmp_path, "in/S1.D/epatemp.txt", b"")
    named = tmp_path / "gone.csv", tmp_path / "in/a.xlsx", tmp_path / "in/S1.D/epatemp.txt"
    assert [key for key, _ in problems(*named)] == ["not_found", "damaged", "empty_file"]
    keys = [key for key, _ in problems(tmp_path / "in")]
    assert keys == ["nothing_to_read", "damaged", "empty_file"]


def test_an_empty_folder_and_a_huge_one(tmp_path, monkeypatch):
    assert problems(tmp_path) == [("nothing_to_read", None)]
    monkeypatch.setattr(limits, "FILES", 0)
    write(tmp_path, "a.csv", RESULTS)
    assert problems(tmp_path) == [("too_many_files", None)]


def test_a_file_that_excel_holds(tmp_path, monkeypatch):
    path = write(tmp_path, "a.csv", RESULTS)
    opener = Path.open

    def held(self, *args, **kwargs):
        if self == path:
            raise PermissionError(13, "Permission denied")
        return opener(self, *args, **kwargs)

    monkeypatch.setattr(Path, "open", held)
    assert problems(path) == [("locked", None)]


def test_link_loops(tmp_path):
    write(tmp_path, "in/a/x.csv", FLAT)
    write(tmp_path, "outside.csv", FLAT)
    link(tmp_path / "in/a/again", tmp_path / "in")
    link(tmp_path / "in/a/up", tmp_path)
    assert [file.name for file in read([tmp_path / "in"]).inputs] == ["a/x.csv"]
    assert [each.name for each in find_submissions([tmp_path / "in"])] == ["a/x.csv"]


def test_submissions(tmp_path):
    tree = {
        "a.xlsx": "corrupt",
        "flat.csv": FLAT,
        "dump.parquet": "PAR1",
        "README.txt": "About this archive",
        "report.html": "<html>",
        "~$a.xlsx": "lock",
        "tables/runs.csv": RUNS,
        "tables/results.csv": RESULTS,
        "tables/other.xlsx": "corrupt",
        "flat/export.csv": FLAT,
        "flat/tune.csv": "run,mz,abundance\n",
        "sequence/S1.D/epatemp.txt": CHEMSTATION,
        "sequence/march.xlsx": "corrupt",
        "loose/S1.rpt": CHEMSTATION,
        "batch/table.csv": MASSHUNTER,
        "batch/list.csv": RUNS,
        "nested/samples.csv": RUNS,
        "nested/data/S1.D/epatemp.txt": CHEMSTATION,
    }
    for name, content in tree.items():
        write(tmp_path, name, content)
    workbook(tmp_path / "checked.xlsx", {"vocqc summary": [["x"]]})
    found = find_submissions([tmp_path, tmp_path / "a.xlsx"])
    assert {each.name: [path.name for path in each.paths] for each in found} == {
        "a.xlsx": ["a.xlsx"],
        "dump.parquet": ["dump.parquet"],
        "flat.csv": ["flat.csv"],
        "batch": ["list.csv", "table.csv"],
        "flat": ["export.csv", "tune.csv"],
        "loose/S1.rpt": ["S1.rpt"],
        "nested": ["samples.csv", "S1.D"],
        "sequence": ["march.xlsx", "S1.D"],
        "tables": ["results.csv", "runs.csv"],
        "tables/other.xlsx": ["other.xlsx"],
    }


def test_an_audit_drops_no_file_that_may_hold_results(tmp_path):
    tree = dict.fromkeys(["b.docx", "c.pdf", "p1.jpg", "p2.png", "old.doc", "more.rar"], "x")
    tree |= {"a.csv": FLAT, "metals.txt": "样品编号\t砷(mg/kg)\t铅(mg/kg)\nS1\t8.5\t25\n"}
    tree |= {"run/S1.D/epatemp.txt": CHEMSTATION, "run/S2.D/data.ms": "x", "run/report.pdf": "x"}
    for name, content in tree.items():
        write(tmp_path, name, content)
    assert sorted([path.name for path in each.paths] for each in find_submissions([tmp_path])) == [
        *(["S1.D"], ["S2.D"], ["a.csv"], ["b.docx"], ["c.pdf"], ["metals.txt"]),
        *(["more.rar", "old.doc"], ["p1.jpg", "p2.png"], ["report.pdf"]),
    ]


def test_parts_of_a_submission_are_known_by_content(tmp_path):
    samples = {"Sheet1": [["run", "mass"], ["S1", 2]]}
    reported = {"Sheet2": [["run", "compound", "result"], ["S1", "benzene", "1.0"]]}
    for folder, peaks in {"export": MASSHUNTER, "complete": FLAT}.items():
        write(tmp_path, f"{folder}/batch.csv", peaks)
        workbook(tmp_path / folder / "march.xlsx", samples | reported)
    write(tmp_path, "export/pasted.txt", "50 20\n75 50\n95 100\n174 80\n176 78\n")
    workbook(tmp_path / "reported/a.xlsx", samples | reported)
    workbook(tmp_path / "reported/b.xlsx", samples | reported)
    assert {each.name: len(each.paths) for each in find_submissions([tmp_path])} == {
        "export": 3,
        "complete/batch.csv": 1,
        "complete/march.xlsx": 1,
        "reported/a.xlsx": 1,
        "reported/b.xlsx": 1,
    }


def test_nan_in_a_frame_is_an_empty_cell():
    frame = pl.DataFrame({"run": ["S1", "S2"], "mass": [float("nan"), 2.5]})
    assert rows(clean({"runs": frame}), "runs", "mass") == [(None,), ("2.5",)]

"""The maps and the page's layouts that version 0.2.0 stored read the next batch as they did then.

Each folder under `fixtures/released/0.2.0/` has what was stored, a later batch in `next/`, and what
0.2.0 gave for it. Notes and completeness may improve, so they are not compared.
"""

import csv
import io
import json
import shutil
from datetime import datetime
from pathlib import Path

import pytest
import yaml

from compliance.readers import ReadOptions, read
from compliance.tables import build
from compliance.web.app import create_app
from compliance.web.preferences import DataFolder
from compliance.web.reports import OpenReports

RELEASED = Path(__file__).resolve().parent.parent / "fixtures" / "released" / "0.2.0"
ORIGIN = "http://127.0.0.1:8123"

# The columns are named, so that a later release may add others.
FIELDS = {
    "runs": """type parent batch instrument analyzed_at collected_at extracted_at analyzed_from
        analyzed_until collected_from collected_until curve level istd_level surrogate_level mass
        moisture aliquot dilution volume storage_temperature ph site depth""",
    "results": """area istd_area rt nominal measured result result_text flag mdl recovery deviation
        rrf control_low control_high stated_pass""",
    "tune": "mz abundance relative_to",
    "ions": "mz abundance",
    "compounds": "cas role istd fit mdl loq limit",
    "curves": "fit levels lowest highest rrf rsd r r2 control_low control_high stated_pass",
}


def cases(kind):
    folders = sorted((RELEASED / kind).iterdir())
    assert folders
    return pytest.mark.parametrize("case", folders, ids=lambda folder: folder.name)


def next_batch(case):
    return sorted((case / "next").iterdir())


def stored(path):
    return path.read_text("utf-8").splitlines()


def shown(value):
    if isinstance(value, datetime):
        return value.isoformat(timespec="minutes")
    return f"{value:.10g}" if isinstance(value, float) else str(value)


def figure(row, name):
    """Such as `12.3 μg/kg` or `ND<1.6 μg/kg`. None for an empty cell."""
    value, limit = row[name], row.get(f"{name}_limit")
    if row.get(f"{name}_nd"):
        value = "ND" if limit is None else f"ND<{shown(limit)}"
    elif row.get(f"{name}_over"):
        value = ">" if value is None else f">{shown(value)}"
    unit = row.get(f"{name}_unit")
    return None if value is None else " ".join(filter(None, [shown(value), unit]))


def text_of(tables):
    """A line for each row, sorted within its table, with names in place of positions."""
    runs, compounds = tables.runs["run"], tables.compounds["name"]
    names = {"run_id": runs, "parent": runs, "compound_id": compounds, "istd": compounds}
    lines = []
    for table, fields in FIELDS.items():
        frame = getattr(tables, table)
        named = (of.gather(frame[key]).alias(key) for key, of in names.items() if key in frame)
        rows = []
        for row in frame.with_columns(*named).to_dicts():
            owners = [row[key] for key in ("run_id", "compound_id") if key in row]
            told = (f"{name}={text}" for name in fields.split() if (text := figure(row, name)))
            rows.append(" | ".join([table, *owners, *told]))
        lines += sorted(rows)
    return lines


def tables_from(sources, own_map=None):
    return text_of(build(read(sources, ReadOptions(map=own_map))))


def dropped(data, scratch, files):
    """The standard and the errors that the page reports for these files alone, and its tables."""
    reports = OpenReports(scratch, DataFolder(data), "en", stop=lambda: None)
    client = create_app(reports, "key", 8123).test_client()
    contents = [(io.BytesIO(path.read_bytes()), path.name) for path in files]
    page = client.post("/key/check", base_url=ORIGIN, data={"files": contents}).location
    assert 'id="recalled"' in client.get(page, base_url=ORIGIN).text

    def download(name):
        response = client.post(page + "download", base_url=ORIGIN, data={"format": name})
        assert response.status_code == 200
        return response.data

    report = json.loads(download("json"))
    errors = (
        " | ".join(["error", *(shown(f[key]) for key in ("rule", "run", "cas", "value") if f[key])])
        for f in report["findings"]
        if f["severity"] == "error"
    )
    outcome = reports.outcome(reports.find(page.split("/")[-2]), "en")
    (submission,) = outcome.assessment.submissions
    return [f"standard | {report['standard']['id']}", *sorted(errors)], text_of(submission.tables)


@cases("maps")
def test_a_saved_map_reads_the_next_batch(case):
    assert tables_from(next_batch(case), case / "map.yaml") == stored(case / "tables.txt")


@cases("maps")
def test_a_saved_map_needs_no_help_from_recognition(case, tmp_path):
    alone = yaml.safe_load((case / "map.yaml").read_bytes()) | {"other_tables": "ignore"}
    (tmp_path / "map.yaml").write_text(yaml.safe_dump(alone, sort_keys=False), "utf-8")
    assert tables_from(next_batch(case), tmp_path / "map.yaml") == stored(case / "tables.txt")


@cases("maps")
def test_convert_takes_the_map_and_writes_those_runs(case, vocqc, tmp_path):
    done = vocqc("convert", *next_batch(case), "--map", case / "map.yaml", "--output", tmp_path)
    assert done.exit_code == 0, done.output
    rows = csv.DictReader((tmp_path / "runs.csv").read_text("utf-8-sig").splitlines())
    lines = (line.split(" | ") for line in stored(case / "tables.txt"))
    runs = [(run, kind) for table, run, kind, *_ in lines if table == "runs"]
    assert sorted((row["run"], f"type={row['type']}") for row in rows) == sorted(runs)


@cases("page")
@pytest.mark.sampled
def test_a_kept_layout_needs_only_the_drop(case, tmp_path):
    shutil.copytree(case / "layout", tmp_path / "data" / "layout")
    (tmp_path / "scratch").mkdir()
    report, tables = dropped(tmp_path / "data", tmp_path / "scratch", next_batch(case))
    assert tables == stored(case / "tables.txt")
    assert report == stored(case / "report.txt")

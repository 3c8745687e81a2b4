"""What version 0.1.0 wrote or read opens whole, and gives what it gave then.

`fixtures/released/` has a simulated batch as 0.1.0 converted, reported and exported it.
"""

import gzip
import json
from contextlib import closing

import duckdb
import pytest

import compliance

# The wording may improve. What a program acts on may not change.
FACTS = ("rule", "severity", "clause", "batch", "run", "compound", "cas", "mz", "unit", "affects")


@pytest.fixture(scope="module")
def released(root):
    return root / "fixtures" / "released"


@pytest.fixture(scope="module")
def old_report(released):
    return json.loads((released / "report.json").read_text("utf-8"))


@pytest.fixture
def old_export(released, tmp_path):
    path = tmp_path / "old.duckdb"
    path.write_bytes(gzip.decompress((released / "export.duckdb.gz").read_bytes()))
    return path


def facts(report):
    return [
        [*map(finding.get, FACTS), round(finding["value"], 4)] for finding in report["findings"]
    ]


def keys(node, path=""):
    if isinstance(node, list):
        return {key for item in node for key in keys(item, path)}
    children = node.items() if isinstance(node, dict) else ()
    return {path} | {key for name, child in children for key in keys(child, f"{path}.{name}")}


def columns(path):
    with closing(duckdb.connect(str(path), read_only=True)) as database:
        return set(database.sql("SELECT table_name, column_name FROM duckdb_columns()").fetchall())


def test_a_workbook_gives_the_same_findings_under_the_same_keys(released, old_report):
    report = compliance.check(released / "converted.xlsx", "hj642").to_dict()
    assert len(facts(old_report)) == 2
    assert facts(report) == facts(old_report)
    assert [f["source"] for f in report["findings"]] == [
        f["source"] for f in old_report["findings"]
    ]
    assert report["dispositions"] == old_report["dispositions"]
    assert keys(old_report) <= keys(report)
    assert {r["id"] for r in old_report["rules"]} <= {r["id"] for r in report["rules"]}


def test_an_export_opens_and_its_queries_run_on_a_new_one(old_export, old_report, vocqc, tmp_path):
    new_export = tmp_path / "new.duckdb"
    checked = vocqc("check", old_export, "-s", "hj642", "-f", "json", "--export", new_export)
    assert facts(json.loads(checked.stdout)) == facts(old_report)
    assert columns(old_export) <= columns(new_export)
    assert facts(compliance.check(new_export, "hj642").to_dict()) == facts(old_report)


def test_a_rule_set_and_waivers_mean_what_they_meant(root, released):
    report = compliance.check(
        released / "converted.xlsx",
        root / "fixtures" / "rule-sets" / "laboratory.yaml",
        waivers=root / "fixtures" / "waivers" / "hj642-faults.yaml",
    ).to_dict()
    assert [(f["rule"], f["limit"], f["waived"]) for f in report["findings"]] == [
        ("ccv.recovery", "85–115", True),
        ("result.value", "≤2", False),
        ("waiver.unused", None, False),
    ]


def test_a_map_of_format_1_reads_its_file(root):
    maps = root / "fixtures" / "maps"
    assert "format: 1" in (maps / "water-lims.yaml").read_text("utf-8")
    report = compliance.check(maps / "water-lims.csv", "sl393", map=maps / "water-lims.yaml")
    assert report.measures("spike.recovery")["value"].drop_nulls().to_list() == [103, 97]

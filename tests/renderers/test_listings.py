"""What the document says, before any format draws it. All batches are simulated."""

import polars as pl
import pytest

from compliance.api.checking import assess
from compliance.api.request import Request
from compliance.renderers.json_report import limits_entries
from compliance.renderers.listings.document import Room, describe
from compliance.renderers.listings.listing import Listing, cells
from compliance.report.numbers import number_beside
from simulation.edits import edited

ROOM = Room(findings=100, findings_to_sign=2, rows=100, results=1_000)


class Said:
    def __init__(self, source, standard="hj642", lang="zh", limits=None, room=ROOM):
        self.assessment = assess([source], standard, limits, Request(lang=lang))
        self.document = describe(self.assessment, room)
        listings = (*self.document.annexes, *self.document.to_sign, self.document.facts)
        self.listings = {listing.key: listing for listing in listings}

    def __getitem__(self, key):
        return [[cell.text for cell in row] for row in self.listings[key].rows]


@pytest.fixture(scope="module")
def faults(demo):
    return Said(demo / "hj642-faults.xlsx")


@pytest.fixture(scope="module")
def known():
    """Four samples and a duplicate, with a check and a surrogate at known recoveries."""
    checks = {"benzene": 120.04, "toluene": 85, "styrene": 100}
    peaks = [{"run": "CCV1", "compound": name, "percent": at} for name, at in checks.items()]
    peaks.append({"run": "S2", "compound": "甲苯-d8", "percent": 67.28})
    return Said(
        edited("hj642", {"batch": {"compounds": list(checks), "samples": 4}, "peaks": peaks})
    )


def test_the_statistics_count_share_and_rate(known):
    lines = {row[3]: row[:3] + row[4:] for row in known["statistics"]}
    assert lines["校准确认测定值（回收率，%）"] == [
        "校准确认",
        "1",
        "25.0",
        "85.0–120.04",
        "80–120 %",
        "2/3",
        "66.6",
    ]
    assert lines["替代物回收率（%）"][-2:] == ["9/10", "90"]
    assert lines["平行样目标物相对偏差（%）"][-3:] == ["标准未规定", "–", "–"]
    assert lines["空白测定值（µg/kg）"][3] == "ND"
    assert lines["空白测定值（µg/kg）"][4].startswith("低于检出限")


def test_the_qc_tables(known):
    assert known["blanks"][0] == ["苯", "1.6", "ND", "ND", "ND", "合格"]
    assert known["surrogates"][1] == ["S2", "67.3", "100.0", "不合格"]
    assert ["CCV1", "甲苯", "20", "17", "85.0"] in [row[:5] for row in known["checks"]]
    assert {row[2] for row in known["calibration"]} == {"5–100"}


def test_a_duplicate_shows_both_values_and_a_spike_what_was_added(simulated):
    tables = simulated("db50t679", compounds=["苯"])
    tables.edit("results", "result", "0.110", run="S1", compound="苯")
    tables.edit("results", "result", "0.090", run="S1-DUP", compound="苯")
    said = Said(tables, "db50t679")
    assert said["duplicates"] == [["S1", "S1-DUP", "苯", "0.110", "0.090", "10.0", "<30", "合格"]]
    ((_, compound, added, found, *rest),) = said["spikes"]
    assert float(added) == pytest.approx(float(found), rel=0.01)
    assert [compound, *rest] == ["苯", "100.0", "80–120", "合格"]


def test_each_sample_has_one_state_and_samples_are_counted_by_type(faults):
    assert ["样品", "6 个样品、1 个平行样"] in faults["facts"]
    states = [(name, row[0]) for row in faults["reruns"] for name in row[1].split("、")]
    assert len(states) == len(dict(states)) and dict(states)["S5"] == "需重新采样"


def test_the_grid_gives_a_reason_for_all_but_what_is_usable(faults):
    grid = faults.listings["usability"]
    found = {
        (sample, row[0].text): cell
        for row in grid.rows
        for sample, cell in zip(grid.heads, row, strict=True)
    }
    notes = dict(note.split("  ") for note in grid.notes[1:])
    assert notes[found["S4", "甲苯"].mark] == "需更正报告：结果复算"
    assert notes[found["S1", "二氯甲烷"].mark].startswith("需重新分析，可能偏高：空白测定值")
    assert (found["S6", "二氯甲烷"].text, found["S6", "二氯甲烷"].mark) == ("ND", "")


def test_findings_past_the_part_to_sign_are_in_an_annex_and_none_is_there_twice(faults):
    signed, rest = faults.document.to_sign[0], faults.document.annexes[0]
    assert sorted(tag["finding"] for tag in (*signed.tags, *rest.tags)) == [0, 1, 2, 3, 4]
    assert signed.notes == ["其余 3 项见附表。"]


@pytest.mark.parametrize("in_file", [True, False])
def test_exceedances_say_how_far_and_whether_the_qc_holds(simulated, tmp_path, in_file):
    tables = simulated(compounds=["苯"]).scale("S2", "甲苯-d8", 0.5)
    given = tables["results"].filter(compound="苯").filter(pl.col("run").str.starts_with("S"))
    values = {run: float(text) for run, text in given["run", "result"].rows() if text != "ND"}
    limit = min(values.values()) / 2
    limits = pl.DataFrame({"compound": ["苯"], "limit": [limit]})
    (tmp_path / "site.csv").write_text(f"cas,name,limit,unit\n71-43-2,苯,{limit},µg/kg\n", "utf-8")
    said = (
        Said(tables | {"compounds": limits})
        if in_file
        else Said(tables, limits=tmp_path / "site.csv")
    )
    found = {row["run"]: row for row in limits_entries(said.assessment)["exceedances"].to_dicts()}
    assert {run: row["times"] for run, row in found.items()} == pytest.approx(
        {run: (value - limit) / limit for run, value in values.items()}
    )
    assert [run for run, row in found.items() if not row["reliable"]] == ["S2"]
    assert {row[0]: row[-1] for row in said["exceedances"]}["S2"] == "重新分析前不能采信"
    assert said.assessment.counts["errors"] == 1


def test_a_result_on_its_limit_does_not_exceed_it():
    results = {
        "run": ["S1"],
        "type": "sample",
        "compound": "氯仿",
        "result": "0.300",
        "unit": "mg/kg",
    }
    said = Said(pl.DataFrame(results), limits="gb36600-1")
    assert "exceedances" not in said.listings
    assert ["评价限值", "GB 36600-2018 第一类用地筛选值"] in said["facts"]
    assert ["超标情况", "已比较 1 个样品、1 个项目，无超标。"] in said["facts"]
    assert said.listings["requests"].title == "需向实验室索取的资料"


def test_the_grid_is_in_one_unit_whatever_the_input_used():
    results = pl.DataFrame(
        {
            "compound": ["苯", "甲苯", "乙苯"],
            "result": ["0.0125", "2.0", "<0.0012"],
            "unit": ["mg/kg", "µg/kg", "mg/kg"],
        }
    ).with_columns(run=pl.lit("S1"), type=pl.lit("sample"))
    assert [row[2] for row in Said(results)["usability"]] == ["12.5", "2.0", "ND"]


def test_a_reviewer_is_told_what_fails_what_the_laboratory_got_wrong_and_what_to_ask_for():
    spike = {
        "run": "LCS1",
        "type": "blank_spike",
        "recovery": 72.4,
        "control": "70~130",
        "verdict": "合格",
    }
    rows = [{"run": "S1", "type": "sample", "result": "ND"}, spike]
    said = Said(pl.DataFrame([row | {"compound": "苯"} for row in rows]))
    assert [row[1] for row in said["findings"]] == ["空白加标回收率"]
    assert [row[1] for row in said["disagreements"]] == ["实验室自评结论", "实验室自定控制范围"]
    asked = "\n".join(row[1] for row in said["requests"])
    assert (
        all(word in asked for word in ("运输空白", "校准确认记录", "BFB")) and "请填写" not in asked
    )
    assert "×*" in [cell.mark for cell in said.listings["spikes"].rows[0]]


def test_a_sample_stands_with_its_rerun(simulated):
    tables = simulated()
    for name in ("runs", "results", "ions"):
        again = tables[name].filter(run="S2").with_columns(run=pl.lit("S2-RE"))
        tables[name] = pl.concat([tables[name], again])
    last = pl.col("analyzed_at").max() + pl.duration(hours=1)
    for column, value in (("type", "rerun"), ("parent", "S2"), ("analyzed_at", last)):
        tables.edit("runs", column, value, run="S2-RE")
    tables.edit("results", "area", pl.col("area") * 1.01, run="S2-RE")
    said = Said(tables.scale("S2", "甲苯-d8", 0.5))
    grid = said.listings["usability"]
    assert "reruns" not in said.listings and "S2-RE" not in grid.heads
    assert grid.notes[1:] == ["a  取自 S2-RE"]


def test_compounds_are_named_in_the_reports_language(simulated):
    said = Said(simulated().scale("CCV1", "苯", 2), lang="en")
    assert [row[0] for row in said["usability"]] == [
        "Benzene",
        "Toluene",
        "Ethylbenzene",
        "Styrene",
    ]
    assert said.assessment.findings["compound"].to_list() == ["苯"]


@pytest.mark.parametrize(
    ("value", "low", "high", "unit", "shown"),
    [
        (8.14583, None, 7, "d", "8.1"),
        (7.02083, None, 7, "d", "7.021"),
        (67.2813, 80, 130, "%", "67.3"),
        (79.9961, 80, 130, "%", "79.996"),
        (41.2873, None, None, "µg/kg", "41.3"),
        (20.0312, None, None, "µg/kg", "20.0"),
        (117.9, None, None, "µg/kg", "117.9"),
        (1234.56, None, None, "µg/kg", "1235"),
        (1.60213, None, 1.6, "µg/kg", "1.602"),
        (0.99996, 0.99, None, "", "0.9999"),
        (0, 1, None, "", "0"),
    ],
)
def test_numbers_have_more_digits_only_where_the_verdict_turns_on_them(
    value, low, high, unit, shown
):
    assert pl.select(number_beside(*map(pl.lit, (value, low, high)), unit)).item() == shown


def test_a_wide_table_is_cut_into_parts_that_repeat_its_first_column():
    heads = ["name", *map(str, range(20))]
    parts = list(Listing("grid", "Title", heads, cells([heads]), notes=["note"], leading=1).parts())
    assert [part.heads[0] for part in parts] == ["name"] * 3
    assert [head for part in parts for head in part.heads[1:]] == heads[1:]
    assert [(part.title, len(part.notes)) for part in parts] == [("Title", 0), ("", 0), ("", 1)]

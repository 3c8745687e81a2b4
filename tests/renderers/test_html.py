"""What the pages say. test_browser.py checks how they behave."""

import hashlib
import re
from dataclasses import replace
from html import unescape
from pathlib import Path

import polars as pl
import pytest

import compliance
from compliance.api.checking import audit_paths
from compliance.api.request import Request
from compliance.renderers.formats import render
from compliance.renderers.html import page as html_page
from compliance.renderers.html.svg import Scale
from simulation import archive, simulate, write_folder
from simulation.edits import edited
from tests.sampling import standards

DEMO = Path(__file__).parents[2] / "fixtures" / "demo"
FAULTS = DEMO / "hj642-faults.xlsx"


@pytest.fixture
def html_of(tmp_path):
    def make(source, standard="hj642", **options):
        compliance.check(source, standard, **options).write(tmp_path / "report.html")
        return (tmp_path / "report.html").read_text("utf-8")

    return make


def section(html, name):
    return re.search(rf'<section id="{name}">.*?</section>', html, re.S)[0]


def text(html):
    return " ".join(unescape(re.sub("<[^>]+>", " ", html)).split())


def rows(html):
    found = [re.findall("<td.*?</td>", row, re.S) for row in re.findall("<tr.*?</tr>", html, re.S)]
    return [[text(cell) for cell in row] for row in found if row]


def captions(html):
    return [text(caption) for caption in re.findall("<figcaption>.*?</figcaption>", html)]


def test_the_page_has_every_finding_once_and_the_hashes(html_of):
    html, report = html_of(FAULTS), compliance.check(FAULTS, "hj642").to_dict()
    listed = rows(section(html, "findings"))
    assert len(listed) == len(report["findings"]) == 5
    for (_, rule, problem, cell, action), finding in zip(listed, report["findings"], strict=True):
        assert finding["rule"] in rule and finding["clause"] in rule
        assert text(html).count(finding["message"]) == 1 and action == finding["action"]
        assert "all samples" in problem or all(name in problem for name in finding["affects"])
        assert cell == "{sheet}!{cell}".format(**finding["source"])
    record = section(html, "record")
    assert hashlib.sha256(FAULTS.read_bytes()).hexdigest() in record
    assert report["standard"]["sha256"] in record and report["version"] in record


@pytest.mark.parametrize("standard", standards("hj642", "tvoc-cryo"))
def test_each_standard_gives_one_self_contained_page(html_of, standard):
    html = html_of(DEMO / f"{standard}.xlsx", standard, lang="zh")
    assert not re.search(r'https?:|src=|url\(|@import|<link|href="[^#]', html)
    assert "default-src 'none'" in html and '<div class="verdict pass">' in html
    assert all(f'<section id="{name}">' in html for name in ("timeline", "curves", "series"))
    # A Chinese report has one word for each thing, and no rule's id or column's English name.
    shown = text(re.sub("<(style|script).*?</\\1>", "", html, flags=re.S))
    assert not re.search(
        r"调谐|未评价|样品处置|错误|非标准条款|豁免|角色|[a-z]\.(?!xlsx)[a-z]", shown
    )
    assert sum(word in shown for word in ("连续校准", "校准确认", "中间浓度点校核")) <= 1
    assert not re.search(r"\b(None|nan|inf)\b", html)


def test_the_same_input_gives_the_same_bytes(html_of):
    tables = simulate("sl393", samples=22, compounds=["benzene", "toluene"])
    assert html_of(tables, "sl393") == html_of(tables, "sl393")


def test_a_failing_curve_is_drawn_first(html_of):
    tables = edited("hj642", {"peaks": [{"run": "CAL4", "compound": "styrene", "percent": 300}]})
    html = html_of(tables)
    first, second = captions(html[html.index('class="plots quarter"') :])[:2]
    assert first.startswith("Styrene × Calibration fit") and "×" not in second


def test_the_least_input_gives_a_page_that_says_what_to_ask_for(html_of):
    html = html_of(
        pl.DataFrame({"run": ["S1"], "type": "sample", "compound": "苯", "result": "ND"})
    )
    assert "The sampling and custody records" in section(html, "requests")


def test_waivers_and_a_loosened_rule_set_are_shown(html_of, tmp_path):
    lab, waivers = tmp_path / "lab.yaml", tmp_path / "waivers.yaml"
    lab.write_text("extends: hj642\nid: lab\nrules:\n  holding.time: {limit: {le: 9 d}}\n")
    waivers.write_text(
        "- {rule: ccv.recovery, reason: <b>agreed</b>, name: QM}\n"
        "- {rule: blank.trip, reason: none taken, name: QM}\n"
    )
    html = html_of(FAULTS, lab, waivers=waivers)
    (change,) = rows(section(html, "differences"))
    assert "Holding time" in change[0] and "LOOSENS" in change[3]
    findings = rows(section(html, "findings"))
    assert findings[-1][0].startswith("Waived") and "QM: <b>agreed</b>" in findings[-1][4]
    assert "matches no finding" in findings[-2][2]
    assert hashlib.sha256(waivers.read_bytes()).hexdigest() in html


def test_a_cut_list_says_so_and_still_shows_every_rule(html_of, monkeypatch):
    monkeypatch.setattr(html_page, "ROOM", replace(html_page.ROOM, findings=2, findings_to_sign=2))
    low = {"run": "CCV1", "compound": ["benzene", "toluene", "styrene"], "percent": 50}
    tables = edited("hj642", {"batch": {"noise": True}, "peaks": [low]})
    tables["runs"] = tables["runs"].with_columns(storage_temperature=pl.lit(9))
    total = len(compliance.check(tables, "hj642").to_dict()["findings"])
    findings = section(html_of(tables), "findings")
    assert re.findall('data-rule="(.*?)"', findings) == ["ccv.recovery", "storage.temperature"]
    assert f"{total - 2} more are left out" in findings


def test_a_check_has_control_charts_only_with_enough_points(html_of):
    assert 'id="control"' not in html_of(simulate(samples=6, compounds=["benzene"]))
    charts = captions(section(html_of(simulate(samples=20, compounds=["benzene"])), "control"))
    assert len(charts) == 2 and all("surrogate recovery, GCMS-1, n = 21" in c for c in charts)


def test_the_audit_page_shows_drift_before_it_fails(tmp_path):
    tables = archive(26_000, instruments=1)  # 22 batches
    drifted = (pl.col("run") == "B00022-CCV1") & (pl.col("compound") == "苯")
    area = pl.when(drifted).then(pl.col("area") * 1.13).otherwise("area")
    write_folder(tables | {"results": tables["results"].with_columns(area)}, tmp_path / "year")
    for name in ("first", "second"):
        write_folder(simulate(instrument="GCMS-9", prefix=name), tmp_path / name)
    (tmp_path / "torn.xlsx").write_bytes(b"PK\x03\x04")
    html = b"".join(render(audit_paths([tmp_path], "hj642", None, Request()), "html")).decode()
    assert rows(section(html, "signals"))[0][:4] == [
        "Benzene",
        "calibration check",
        "GCMS-1",
        "beyond an action line",
    ]
    charts = captions(section(html, "control"))
    assert charts[0].startswith("Benzene × beyond an action line")
    assert all("too few for lines" in chart for chart in charts if "GCMS-9" in chart)
    assert rows(section(html, "unreadable"))[0][1] == "torn.xlsx"
    assert [row[1] for row in rows(section(html, "submissions"))] == ["PASS"] * 24
    assert '<div class="verdict incomplete">' in html


def test_axes_have_round_ticks_and_keep_wild_values_on_the_edge():
    scale = Scale(76, 124, 100, 0)
    assert scale.ticks() == [80, 90, 100, 110, 120]
    assert [scale(100), scale(1e9), scale(float("-inf"))] == [50, 0, 100]

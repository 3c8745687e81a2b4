import json
import re

import openpyxl
import yaml

from compliance.web.preferences import DataFolder

AMBIGUOUS = b"run,type,analyzed_at,compound,result\nS1,sample,03/04/2025 10:00,benzene,5\n"


def test_a_finding_is_shown_accepted_and_withdrawn(visitor, wrong_result):
    report = visitor.drop({"批次.xlsx": wrong_result}, standard="hj642")
    assert visitor.verdict(report) == "fail"
    assert 'data-finding="0"' in visitor.get(report + "page").text
    panel = visitor.get(report + "finding?number=0").text
    assert 'class="marked">999<' in panel

    form = dict(re.findall(r'type="hidden" name="(\w+)" value="(.*?)"', panel))
    blank = form | {"reason": " ", "name": "QM"}
    assert visitor.post(report + "accept", data=blank).status_code == 400
    visitor.post(report + "accept", data=form | {"reason": "no: it's 007", "name": "QM"})
    assert visitor.verdict(report) == "pass"
    saved = visitor.get(report + "waivers").data
    (waiver,) = yaml.safe_load(saved)["waivers"]
    assert (waiver["run"], waiver["reason"], waiver["name"]) == ("S2", "no: it's 007", "QM")

    visitor.post(report + "withdraw/" + form["key"])
    assert visitor.verdict(report) == "fail"
    job_id = report.split("/")[-2]
    assert visitor.send(f"/key/check?open={job_id}", {"认可.yaml": saved}).location == report
    assert visitor.verdict(report) == "pass"


def test_the_demo_gives_the_command_lines_report(visitor, vocqc, demo):
    report = visitor.post("/key/demo").location
    downloaded = visitor.post(report + "download", data={"format": "json"})
    printed = vocqc("check", demo / "hj642-faults.xlsx", "-s", "hj642", "-f", "json").stdout
    assert json.loads(downloaded.data) == json.loads(printed)


def test_names_are_remembered_and_a_record_number_is_not(start, wrong_result):
    visitor = start()
    report = visitor.drop({"a.xlsx": wrong_result}, standard="hj642")
    visitor.post(report + "sign", data={"laboratory": "Lab 7", "record_number": "R-0042"})
    later = start()
    page = later.get(later.drop({"b.csv": AMBIGUOUS}, date_order="dmy") + "sign").text
    assert 'value="Lab 7"' in page
    assert "R-0042" not in page


def test_the_page_offers_the_option_that_a_refusal_asks_for(visitor):
    report = visitor.drop({"a.csv": AMBIGUOUS}, standard="hj642")
    assert re.findall(r'<select name="(\w+)"', visitor.get(report).text) == ["date_order"]
    visitor.post(report + "options", data={"date_order": "mdy"})
    assert "2025-03-04" in visitor.get(report + "page").text

    again = visitor.drop({"b.csv": AMBIGUOUS.replace(b"03/04", b"05/06")})
    assert "laid out like a.csv" in visitor.read(again)
    assert "2025-05-06" in visitor.get(again + "page").text
    visitor.post(again + "decline")
    assert visitor.verdict(again) is None


def test_a_template_is_downloaded(start, tmp_path):
    response = start("zh").get("/key/blank?kind=template&standard=sl393")
    (tmp_path / "t.xlsx").write_bytes(response.data)
    assert "序列" in openpyxl.load_workbook(tmp_path / "t.xlsx").sheetnames


def test_a_rule_set_workbook_is_downloaded_dropped_and_kept(start, wrong_result):
    visitor = start()
    workbook = visitor.get("/key/blank?kind=rules&standard=hj642").data
    assert visitor.drop({"our rules.xlsx": workbook}) == "/key/"
    later = start()
    assert " selected>Own: our rules.xlsx" in later.get("/key/").text
    assert later.verdict(later.drop({"batch.xlsx": wrong_result})) == "fail"
    (entry,) = later.reports.data.entries("standard")
    later.post(f"/key/forget/standard/{entry}")
    assert "our rules" not in later.read("/key/")


def test_the_language_is_the_browsers_until_one_is_chosen(start):
    visitor, chinese = start(None), {"Accept-Language": "zh-CN,en;q=0.5"}
    assert 'lang="zh-CN"' in visitor.get("/key/", headers=chinese).text
    switched = visitor.post("/key/language", headers=chinese, data={"back": "//other.invalid/"})
    assert switched.location == "/key/"
    assert 'lang="en"' in start(None).get("/key/", headers=chinese).text


def test_a_later_releases_preferences_are_left_alone(tmp_path):
    (stored := tmp_path / "preferences.json").write_text('{"format": 2, "reviewer": "A"}')
    data = DataFolder(tmp_path)
    data.remember(reviewer="B")
    assert data.preferences.reviewer == "B"
    assert json.loads(stored.read_text()) == {"format": 2, "reviewer": "A"}

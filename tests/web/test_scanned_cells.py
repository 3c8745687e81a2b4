"""A reviewer looks at the pieces of a scan, and types what they say."""

import io
import json
import re
from html import unescape

import docx
import openpyxl
import pytest

from compliance.renderers.formats import render

pytestmark = pytest.mark.xdist_group("scans")


def test_a_typed_value_answers_a_question_and_every_report_records_it(visitor, scans):
    report = visitor.drop({"扫描.jpg": scans / "results.jpg"}, standard="hj642")
    page = visitor.get(report + "reading").text
    (image,) = map(unescape, re.findall(r'class="piece"><img src="(.*?)"', page))
    (field,) = map(unescape, re.findall(r'<input name="(typed .*?)"', page))
    assert visitor.get(image).data.startswith(b"\x89PNG")
    assert visitor.get(image + "x").status_code == 404
    assert visitor.post(report + "typed", data={"typed 1": "2"}).status_code == 400

    visitor.post(report + "reading", data={field: " 18.8 ", "typist": "王工"})
    tables = visitor.tables(report)
    assert (tables.account.questions, 18.8 in tables.results["result"]) == ((), True)
    assessment = visitor.reports.find(report.split("/")[-2]).outcome.assessment
    made = {name: b"".join(render(assessment, name)) for name in ("text", "html", "docx", "xlsx")}
    sheet = openpyxl.load_workbook(io.BytesIO(made["xlsx"])).worksheets[0]
    for text in (
        made["text"].decode(),
        made["html"].decode(),
        " ".join(docx.Document(io.BytesIO(made["docx"])).element.itertext()),
        " ".join(str(value) for row in sheet.values for value in row),
    ):
        assert [x for x in ("were read from a scan", "18.3", "18.8", "王工") if x not in text] == []
    (entry,) = json.loads(b"".join(render(assessment, "json")))["scans"]
    assert entry["runs"] == ["TR250610-01", "TR250610-02", "TR250610-03"]
    assert [(each["read"], each["value"], each["name"]) for each in entry["typed"]] == [
        ("18.3", "18.8", "王工")
    ]

    visitor.post(report + "typed", data={field: ""})
    assert len(visitor.tables(report).account.questions) == 1


def test_a_finding_shows_its_piece_of_the_scan(visitor, scans):
    files = {name: scans / name for name in ("results.jpg", "spikes.jpg")}
    panel = visitor.get(visitor.drop(files, standard="hj642") + "finding?number=0").text
    assert "spikes.jpg page 1, scan" in panel
    assert re.search(r'<img src="[^"]*piece\?file=spikes.jpg.*<input name="typed ', panel, re.S)

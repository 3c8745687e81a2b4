"""Whatever qualifies a verdict is said in every format. The batch is simulated."""

import io
import json
from dataclasses import replace
from html import unescape
from urllib.parse import unquote

import docx
import openpyxl
import pytest

from compliance import submissions
from compliance.api.checking import assess
from compliance.api.request import Request
from compliance.audit.archive import Audit
from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.ledger import Account, Question
from compliance.readers.scans.typed_values import TypedValue
from compliance.renderers.formats import AUDIT_FORMATS, CHECK_FORMATS, render
from simulation import write_workbook

STATEMENTS = {
    "strict": "a warning fails too",
    "unread": "What is 5?",
    "not used": "An old curve",
    "typed": "Ms Typist",
    "unjudged temperature": "may lie on either side of the limit",
    "exceedances": "items compared in 3 samples",
    "note": "Runs of type other were not judged",
    "programme": "HJ 166-2026",
}


def question(text, cell):
    return Question(Remark(Message("common.plain", text=text), "a.xlsx", "extra", cell), cells=4)


@pytest.fixture(scope="module")
def assessment(simulated, tmp_path_factory):
    tables = simulated().edit("runs", "storage_temperature", "2~8", type="sample")
    tables.edit("runs", "type", "other", type="duplicate").edit(
        "runs", "parent", None, type="other"
    )
    path = write_workbook(tables, tmp_path_factory.mktemp("every") / "a.xlsx")
    account = Account(
        900, 70, {}, (question("What is 5?", "B1"),), (question("An old curve", "B9"),)
    )
    typed = (TypedValue("a.xlsx", "page 1", "row 2", "18.8", "Ms Typist"),)
    build = submissions.build

    def built(*arguments):
        own = build(*arguments)
        return replace(own, account=account, inputs=[replace(own.inputs[0], typed=typed)])

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(submissions, "build", built)
        return assess([path], "hj642", "gb36600-2", Request(strict=True, with_=["hj166"]))


def text_of(result, name):
    data = b"".join(render(result, name))
    if name == "xlsx":
        sheets = openpyxl.load_workbook(io.BytesIO(data))
        return " ".join(str(value) for sheet in sheets for row in sheet.values for value in row)
    if name == "docx":
        return " ".join(docx.Document(io.BytesIO(data)).element.xpath("//w:t/text()"))
    return " ".join(unescape(unquote(data.decode())).split())


@pytest.mark.parametrize(
    ("command", "name"),
    [
        (command, name)
        for command, formats in (("check", CHECK_FORMATS), ("audit", AUDIT_FORMATS))
        for name in formats
        if name != "json"
    ],
)
def test_no_format_lacks_a_statement(assessment, command, name):
    text = text_of(Audit(assessment) if command == "audit" else assessment, name)
    assert [about for about, words in STATEMENTS.items() if words not in text] == []


def test_the_json_lists_what_was_marked_as_not_used(assessment):
    source = {"file": "a.xlsx", "sheet": "extra", "cell": "B9"}
    entry = {"source": source, "message": "An old curve", "cells": 4}
    check, audit = (json.loads(text_of(each, "json")) for each in (assessment, Audit(assessment)))
    assert check["reading"]["not_used"] == [entry]
    assert audit["reading"]["not_used"] == [entry | {"submission": "a.xlsx"}]

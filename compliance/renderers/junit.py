"""JUnit XML: a suite per batch, and in it a case per rule and one for what was not read."""

import re
from collections.abc import Iterable, Sequence
from copy import deepcopy
from xml.etree import ElementTree as Xml

from compliance.common.i18n import say
from compliance.renderers import phrases
from compliance.renderers.listings import parts
from compliance.renderers.listings.document import CI_ROOM, describe
from compliance.renderers.listings.words import Words
from compliance.report.assessment import Assessment
from compliance.report.summary import RuleSummary
from compliance.report.verdict import by_batch, rule_tallies

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_MOST_QUESTIONS = 50
_NOTHING = dict.fromkeys(("errors", "warnings", "waived", "unevaluated", "checked"), 0)


def render_junit(assessment: Assessment) -> Iterable[bytes]:
    root = Xml.Element("testsuites", name=f"vocqc {assessment.standard.id}")
    properties = Xml.Element("properties")
    Xml.SubElement(properties, "property", name="verdict", value=assessment.verdict)
    for statement in describe(assessment, CI_ROOM).statements():
        for line in statement.lines:
            Xml.SubElement(properties, "property", name=statement.key, value=line)
    for one in assessment.all:
        _add_suites(root, one, properties)
    _add_counts(root)
    del root.attrib["skipped"]  # junit-10.xsd has it only on a suite.
    Xml.indent(root)
    text = _NOT_IN_XML.sub("?", Xml.tostring(root, encoding="unicode"))
    return [f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'.encode()]


def _add_suites(root: Xml.Element, assessment: Assessment, properties: Xml.Element) -> None:
    judged, standard, first = assessment.judged, assessment.standard, assessment.first
    tallies = rule_tallies(judged, assessment.findings, checked=True)
    counts = tallies.rows_by_key(["batch_id", "rule"], named=True, unique=True)
    placed = by_batch(assessment.findings)
    findings = placed.sort("finding").rows_by_key(["batch_id", "rule"], named=True)
    batches = assessment.batches.select("batch_id", "submission_id", "batch")
    for batch_id, submission_id, batch in batches.iter_rows():
        submission = assessment.submissions[submission_id]
        part = [parts.name_of(Words(assessment), submission)] * bool(submission.part)
        name = ".".join([standard.id, *part, batch or "batch"])
        suite = Xml.SubElement(root, "testsuite", name=name)
        suite.append(deepcopy(properties))
        if first.account.questions:
            _add_unread(suite, name, first)
        for rule in assessment.rules:
            # The warning about an unused waiver has no batch, so every suite shows it.
            own = findings.get((batch_id, rule.id)) or findings.get((None, rule.id), [])
            case = Xml.SubElement(suite, "testcase", classname=name, name=rule.id)
            _fill_case(case, rule, counts.get((batch_id, rule.id), _NOTHING), own, assessment)
        _add_counts(suite)


def _add_unread(suite: Xml.Element, name: str, assessment: Assessment) -> None:
    """Adds a skipped case for what was not read.

    Each batch repeats it, so its list is cut short.
    """
    account, lang = assessment.account, assessment.lang
    lines = [phrases.question_line(one, lang) for one in account.questions[:_MOST_QUESTIONS]]
    if left_out := len(account.questions) - len(lines):
        lines.append(say("listings.left_out", lang, count=left_out))
    case = Xml.SubElement(suite, "testcase", classname=name, name="reading")
    Xml.SubElement(case, "skipped", message=phrases.unread_text(account, lang))
    Xml.SubElement(case, "system-out").text = "\n".join(lines)


def _fill_case(
    case: Xml.Element,
    rule: RuleSummary,
    counts: phrases.Row,
    findings: Sequence[phrases.Row],
    assessment: Assessment,
) -> None:
    gating = ("error", "warning") if assessment.review.strict else ("error",)
    failing = [row for row in findings if row["waiver"] is None and row["severity"] in gating]
    lines = "\n".join(_line(row, assessment) for row in findings)
    if failing:
        Xml.SubElement(case, "failure", message=failing[0]["message"], type=rule.id).text = lines
        return
    if counts["unevaluated"]:
        Xml.SubElement(case, "skipped", message="; ".join(gap.text for gap in rule.gaps))
    elif not (findings or counts["checked"]):
        Xml.SubElement(case, "skipped", message=say("renderers.not_applicable", assessment.lang))
    if findings:
        Xml.SubElement(case, "system-out").text = lines


def _line(row: phrases.Row, assessment: Assessment) -> str:
    severity = say(f"renderers.{row['severity']}", assessment.lang)
    place = phrases.place(row, assessment.lang)
    return f"{severity}: {phrases.finding_text(row, assessment)} [{place}]"


def _add_counts(element: Xml.Element) -> None:
    for name, tag in (("tests", "testcase"), ("failures", "failure"), ("skipped", "skipped")):
        element.set(name, str(len(list(element.iter(tag)))))
    element.set("errors", "0")

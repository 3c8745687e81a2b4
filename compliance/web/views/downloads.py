"""Signing a report off, and every file that the page gives."""

import io
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import quote

from flask import Blueprint, Response, abort, request, send_file

from compliance.api.templates import write_rule_set, write_standard_template, write_table_of_limits
from compliance.common.errors import Remark, UsageError
from compliance.common.i18n import Message, say
from compliance.renderers.formats import EXTENSIONS, render
from compliance.renderers.listings.limits import statement
from compliance.renderers.listings.words import Words
from compliance.report.header import SIGNERS, Header
from compliance.report.waivers import subject
from compliance.web.cautions import cautions
from compliance.web.choices import Choices, sources
from compliance.web.reports import Report
from compliance.web.settings import setting
from compliance.web.views.context import language, opened, report_page, reports

views = Blueprint("downloads", __name__)
_BLANKS: dict[str, Callable[..., object]] = {
    "template": write_standard_template,
    "rules": write_rule_set,
}
# These fields are kept for later batches. The record's number, opinion and dates are not.
_REMEMBERED = ("laboratory", "project", "form_number", "form_revision", *SIGNERS)


def _suffixes() -> dict[str, str]:
    """The first extension of each format that has one."""
    return {name: suffix for suffix, name in reversed(EXTENSIONS.items())}


@views.get("/check/<report_id>/sign")
def sign(report_id: str) -> str:
    with opened(report_id) as report:
        formats, assessment = _suffixes(), reports().outcome(report, language()).assessment
        return report_page(
            "sign.html",
            report,
            exceedances=assessment and statement(Words(assessment)),
            accepted=_acceptances(report),
            formats=formats,
            header=asdict(Header()) | report.header,
            cautions=list(cautions(reports(), report, language())),
            signers=SIGNERS,
            documents=[name for name in setting("documents") if name in formats],
        )


def _acceptances(report: Report) -> list[tuple[str, str, str]]:
    """For each acceptance: its key, its subject, and whether it is `in_force`, `settled` or
    `idle`."""
    if not (assessment := reports().outcome(report, language()).assessment):
        return []
    used, listed = {number for one in assessment.all for number in one.findings["waiver"]}, []
    settled = [each.target for one in assessment.all for each in one.settled]
    for number, (key, waiver) in enumerate(report.waivers.items()):
        state = "in_force" if number in used else "settled" if waiver.target in settled else "idle"
        own = next((one for one in assessment.all if waiver.rule in one.standard.rules), assessment)
        listed.append((key, subject(waiver, own.judged, language()), state))
    return listed


@views.post("/check/<report_id>/sign")
def save_header(report_id: str) -> Response:
    with opened(report_id) as report:
        _take_header(report)
    return Response(status=204)


def _take_header(report: Report) -> None:
    """Takes the header from the form. Fields that the user changed are kept for later drops."""
    given = {name: request.form[name] for name in asdict(Header()) if name in request.form}
    typed = {name: text for name, text in given.items() if text != report.header.get(name, "")}
    report.header |= typed
    if lasting := {name: text for name, text in typed.items() if name in _REMEMBERED}:
        reports().data.remember(header=reports().data.preferences.header | lasting)


@views.post("/check/<report_id>/download")
def document(report_id: str) -> Response:
    name = request.form.get("format", "")
    suffix = _suffixes().get(name) or abort(404)
    with opened(report_id) as report:
        _take_header(report)
        assessment = reports().outcome(report, language()).assessment or abort(404)
        return _attachment(b"".join(render(assessment, name)), _named(report, "report") + suffix)


@views.get("/check/<report_id>/waivers")
def waivers(report_id: str) -> Response:
    with opened(report_id) as report:
        content = (report.waivers_file(language()) or abort(404)).read_bytes()
    return _attachment(content, _named(report, "waivers") + ".yaml")


@views.get("/check/<report_id>/map")
def own_map(report_id: str) -> Response:
    with opened(report_id) as report:
        content = (reports().outcome(report, language()).map or abort(404)).read_bytes()
    return _attachment(content, _named(report, "map") + ".yaml")


@views.get("/blank")
def blank() -> Response:
    """A template or a rule-set workbook, for the standard that the form names."""
    lang, kind = language(), request.args.get("kind", "")
    write, chosen = _BLANKS.get(kind) or abort(404), request.args.get("standard", "")
    with reports().engine(lang), TemporaryDirectory() as folder:
        if not (found := sources(Choices(standard=chosen), "standard", reports().data.folder)):
            raise UsageError(Remark(Message("web.choose_standard")))
        write(str(found[0]), target := Path(folder, "blank.xlsx"), lang, force=True)
        content = target.read_bytes()
    return _attachment(content, say(f"web.{kind}_file", lang, name=Path(found[0]).stem) + ".xlsx")


@views.get("/blank/limits")
def blank_limits() -> Response:
    with reports().engine(language()), TemporaryDirectory() as folder:
        content = write_table_of_limits(Path(folder, "a.xlsx"), language(), force=True).read_bytes()
    return _attachment(content, say("web.limits_file", language()) + ".xlsx")


def _named(report: Report, kind: str) -> str:
    return say(f"web.{kind}_file", language(), name=report.files[0].stem)


def _attachment(content: bytes, name: str) -> Response:
    response = send_file(io.BytesIO(content), as_attachment=True, download_name=name)
    response.headers["X-File-Name"] = quote(name)  # Our script need not parse the usual header.
    return response

"""The report of a batch, or why there is none, and the options and files that change it."""

from contextlib import suppress
from dataclasses import replace
from filecmp import cmp
from typing import Any

from flask import Blueprint, Response, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from compliance.common.errors import Remark, VocqcError
from compliance.common.i18n import Message, say
from compliance.standards.load import load_standard
from compliance.standards.model import ANY
from compliance.web import layout_reuse
from compliance.web.cautions import cautions
from compliance.web.choices import OF_A_LAYOUT, SHELVES
from compliance.web.layouts import wrong_medium
from compliance.web.reports import Outcome, Report
from compliance.web.settings import reworded, setting
from compliance.web.uploads import Delivery
from compliance.web.views.context import (
    back_to,
    changed_choices,
    delivered,
    keep_choices,
    language,
    opened,
    report_page,
    reports,
    take_in,
)

views = Blueprint("report", __name__, url_prefix="/check/<report_id>")
_MOST_PROBLEMS = 200


@views.get("/")
def show(report_id: str) -> str:
    with opened(report_id) as report:
        outcome = reports().outcome(report, language())
        doubt = report.doubt or _wrong_medium(report, outcome)
        problems = [Remark(doubt)] if doubt else outcome.problems
        is_as_stated = outcome.assessment and outcome.assessment.standard.medium == ANY
        return report_page(
            "report.html",
            report,
            lacks_standard=is_as_stated and not report.choices.standard,
            problems=[_problem(report, problem) for problem in problems[:_MOST_PROBLEMS]],
            last_standard="" if doubt else reports().data.preferences.last_standard,
            count=len(problems),
            asked=["standard"] if doubt else _options_asked_for(outcome),
            recalled=[say(f"web.label_{part}", language()) for part in report.recalled],
            cautions=list(cautions(reports(), report, language())),
        )


def _wrong_medium(report: Report, outcome: Outcome) -> Message | None:
    """Says that the standard is for another medium, in place of an error for each result's unit."""
    with suppress(VocqcError):
        for source in report.source("standard") if outcome.problems else ():
            reading = reports().description(report, language()).reading
            return wrong_medium(load_standard(source), reading)
    return None


def _problem(report: Report, problem: Remark) -> dict[str, Any]:
    place: dict[str, Any] = {"file": problem.file, "sheet": problem.sheet, "cell": problem.cell}
    link = problem.cell and url_for("findings.cell", report_id=report.id, **place)
    text = reports().worded(replace(problem, message=reworded(problem.message)), language())
    return {"text": text, "link": link}


def _options_asked_for(outcome: Outcome) -> list[str]:
    """The options that the problems ask for, such as `--decimal`, which the page offers as
    lists."""
    said = " ".join(problem.message.render("en") for problem in outcome.problems)
    offered = ("standard", *setting("reading"))
    named = [name for name in offered if f"--{name.replace('_', '-')}" in said]
    return list(SHELVES) if outcome.blames_choices else named


@views.get("/page")
def page(report_id: str) -> Response:
    """The HTML report as it would be downloaded. It carries its own content policy."""
    with opened(report_id) as report:
        content = reports().outcome(report, language()).page or abort(404)
    return Response(content, headers={"Content-Security-Policy": "frame-ancestors 'self'"})


@views.get("/options")
def options(report_id: str) -> str:
    with opened(report_id) as report:
        return report_page("options.html", report)


@views.post("/options")
def change(report_id: str) -> ResponseReturnValue:
    with opened(report_id) as report:
        changes = changed_choices()
        revise(report, changes, delivered(report.folder, report.choices.changed(changes)))
    return back_to(report)


def revise(report: Report, changes: dict[str, str], delivery: Delivery) -> None:
    changes, notices = keep_choices(report.choices, changes, delivery)
    reports().choose(report, changes)
    report.notices += [notice for notice in notices if notice not in report.notices]
    report.recalled = tuple(part for part in report.recalled if part not in changes)
    report.doubt = None if "standard" in changes else report.doubt
    take_in(report, delivery)
    for new in delivery.data:
        if not any(old.name == new.name and cmp(old, new, shallow=False) for old in report.files):
            report.files.append(new)
    if of_layout := {name: changes[name] for name in OF_A_LAYOUT if name in changes}:
        layout_reuse.keep(reports(), report, of_layout, None)


@views.post("/remove/<name>")
def remove(report_id: str, name: str) -> ResponseReturnValue:
    """Removes a file. `name` is the folder of its copy, which no other file ever has."""
    with opened(report_id) as report:
        report.files = [file for file in report.files if file.parent.name != name] or report.files
        if report.map and report.map.parent.name == name:
            report.map, report.kept_types = None, {}
            report.recalled = tuple(part for part in report.recalled if part != "map")
    return redirect(url_for(".options", report_id=report_id), 303)


@views.post("/decline")
def decline(report_id: str) -> ResponseReturnValue:
    with opened(report_id) as report:
        layout_reuse.decline(report)
    return back_to(report)


@views.post("/replace")
def replace_layout(report_id: str) -> ResponseReturnValue:
    with opened(report_id) as report:
        if request.form.get("replace"):
            layout_reuse.save_replacement(reports(), report)
        report.replacement = None
    return back_to(report)

"""A finding beside its cell, and a reviewer's acceptance of one finding or of several."""

import time
from datetime import date
from itertools import islice
from typing import Any

import polars as pl
from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from compliance.common.errors import Remark, UsageError
from compliance.common.i18n import Message
from compliance.renderers import phrases
from compliance.report.assessment import Assessment
from compliance.report.waivers import UNUSED, Waiver, target_of
from compliance.web import excerpts
from compliance.web.acceptances import acceptable, key_of
from compliance.web.reports import Report
from compliance.web.views.context import back_to, language, opened, reports
from compliance.web.views.scans import piece_of

views = Blueprint("findings", __name__, url_prefix="/check/<report_id>")
_MOST_LISTED = 1_000


def _assessment(report: Report) -> Assessment:
    return reports().outcome(report, language()).assessment or abort(404)


@views.get("/finding")
def finding(report_id: str) -> str:
    with opened(report_id) as report:
        is_it = pl.col("finding").cast(pl.String) == request.args.get("number", "")
        parts = (one for one in _assessment(report).all if one.findings.filter(is_it).height)
        assessment = next(parts, None) or abort(404)
        row = assessment.findings.filter(is_it).row(0, named=True)
        waiver = int(row["cell"].split(".")[1]) - 1 if row["rule"] == UNUSED else row["waiver"]
        return render_template(
            "finding.html",
            report=report,
            finding=row,
            place=phrases.place(row, assessment.lang),
            piece=piece_of(report, row["file"], row["sheet"], row["cell"]),
            excerpt=_excerpt(report, row["file"], row["sheet"], row["cell"]),
            next_step=phrases.next_step(row, assessment),
            key=key_of(target_of(row, assessment.judged)),
            accepted=None if waiver is None else list(report.waivers)[waiver],
            reviewer=reports().data.preferences.reviewer,
        )


@views.get("/findings")
def several(report_id: str) -> str:
    """The findings that are still open, by rule."""
    with opened(report_id) as report:
        assessment, groups = _assessment(report), dict[str, list[Any]]()
        still_open = (each for each in acceptable(assessment) if each["waiver"] is None)
        for each in islice(still_open, _MOST_LISTED):
            groups.setdefault(each["title"], []).append(each)
    reviewer = reports().data.preferences.reviewer
    return render_template("findings.html", report=report, groups=groups, reviewer=reviewer)


@views.get("/cell")
def cell(report_id: str) -> str:
    """Shows the cell that an error message names."""
    place = {part: request.args.get(part) for part in ("file", "sheet", "cell")}
    with opened(report_id) as report:
        return render_template(
            "cell.html",
            report=report,
            place=phrases.place(place, language()),
            piece=piece_of(report, *place.values()),
            excerpt=_excerpt(report, *place.values()),
        )


def _excerpt(
    report: Report, file: str | None, sheet: str | None, cell: str | None
) -> excerpts.Excerpt | None:
    for grid in (each.grid for each in reports().description(report, language()).sheets):
        if grid.file == file and (found := excerpts.position_in(grid, sheet, cell)):
            return excerpts.around(grid, *found)
    row, column = excerpts.position(cell)
    assessment = reports().outcome(report, language()).assessment
    for each in assessment.inputs if assessment and row and not column else ():
        if each.name == file and each.path:
            return excerpts.around_line(each.path, row, report.choices.encoding or None)
    return None


@views.post("/accept")
def accept(report_id: str) -> ResponseReturnValue:
    signed = {name: request.form.get(name, "").strip() for name in ("reason", "name")}
    if not ((keys := request.form.getlist("key")) and all(signed.values())):
        raise UsageError(
            Remark(Message("web.needs_reason_and_name" if keys else "web.none_ticked"))
        )
    with opened(report_id) as report:
        targets = {each["key"]: each["target"] for each in acceptable(_assessment(report))}
        if not targets.keys() >= {*keys}:  # The finding has changed since this tab showed it.
            abort(409)
        for key in keys:
            given = targets[key] | signed | {"date": date.today().isoformat()}
            report.waivers.setdefault(key, Waiver.model_validate(given))
        report.reviewed_at = time.monotonic()
    reports().data.remember(reviewer=signed["name"])
    return back_to(report, _anchor=request.form.get("finding"))


@views.post("/withdraw/<key>")
def withdraw(report_id: str, key: str) -> ResponseReturnValue:
    with opened(report_id) as report:
        report.waivers.pop(key, None)
        report.reviewed_at = time.monotonic()
    if "finding" in request.form:
        return back_to(report, _anchor=request.form["finding"])
    return redirect(url_for("downloads.sign", report_id=report_id), 303)

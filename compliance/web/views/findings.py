"""A finding beside its cell, and a reviewer's acceptance of it."""

from datetime import date
from typing import Any

import polars as pl
from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from pydantic import ValidationError

from compliance.common.errors import Remark, UsageError
from compliance.common.i18n import Message
from compliance.renderers import phrases
from compliance.report.assessment import Assessment
from compliance.report.waivers import UNUSED, Waiver, Waivers, apply_waivers
from compliance.web import sheets
from compliance.web.job import Job
from compliance.web.views.context import desk, job_of, language

views = Blueprint("findings", __name__, url_prefix="/check/<job_id>")
_SELECTORS = ("rule", "run", "compound", "batch", "mz")


@views.get("/finding")
def finding(job_id: str) -> str:
    job, number = job_of(job_id), request.args.get("number", "")
    assessment = desk().outcome(job, language()).assessment or abort(404)
    found = assessment.findings.filter(pl.col("finding").cast(pl.String) == number)
    row = next(found.iter_rows(named=True), None) or abort(404)
    selectors = {name: row[name] for name in _SELECTORS if row[name]}
    with desk().engine(language()):
        return render_template(
            "finding.html",
            job=job,
            finding=row,
            place=phrases.place(row, assessment.lang),
            excerpt=_excerpt(job, row["file"], row["sheet"], row["cell"]),
            waived=row["waiver"] is not None and phrases.next_step(row, assessment),
            acceptable=row["rule"] != UNUSED,
            selectors=selectors,
            covered=_covered(selectors, assessment, job),
            reviewer=desk().keeper.preferences.reviewer,
        )


@views.get("/cell")
def cell(job_id: str) -> str:
    """The cell that a refusal names."""
    place = {part: request.args.get(part) for part in ("file", "sheet", "cell")}
    with desk().engine(language()):
        excerpt = _excerpt(job_of(job_id), *place.values())
    return render_template("cell.html", place=phrases.place(place, language()), excerpt=excerpt)


def _excerpt(
    job: Job, file: str | None, sheet: str | None, cell: str | None
) -> sheets.Excerpt | None:
    for grid in (each.grid for each in desk().description(job, language()).sheets):
        if grid.file == file and (found := sheets.position_in(grid, sheet, cell)):
            return sheets.around(grid, *found)
    row, column = sheets.position(cell)
    assessment = desk().outcome(job, language()).assessment
    for each in assessment.inputs if assessment and row and not column else ():
        if each.name == file and each.path:
            return sheets.around_line(each.path, row, job.choices.encoding or None)
    return None


def _covered(selectors: dict[str, Any], assessment: Assessment, job: Job) -> int:
    """A waiver goes by names, so it may fit more findings than the one that it was made for."""
    trial = Waivers(job.folder, "", [Waiver(**selectors, reason="-", name="-")])
    marked, _ = apply_waivers(assessment.findings, trial, assessment.judged, "en")
    return marked["waiver"].count()


@views.post("/accept")
def accept(job_id: str) -> ResponseReturnValue:
    job = job_of(job_id)
    given = {
        name: text for name in (*_SELECTORS, "reason", "name") if (text := request.form.get(name))
    }
    try:
        waiver = Waiver.model_validate(given | {"date": date.today().isoformat()})
    except ValidationError:
        raise UsageError(Remark(Message("web.needs_reason_and_name"))) from None
    with desk().engine(language()):
        if waiver not in job.waivers:
            job.waivers.append(waiver)
        job.review_changed()
    desk().keeper.remember(reviewer=waiver.name)
    return _back_to_report(job_id)


@views.post("/withdraw/<int:number>")
def withdraw(job_id: str, number: int) -> ResponseReturnValue:
    job = job_of(job_id)
    with desk().engine(language()):
        del job.waivers[number : number + 1]
        job.review_changed()
    return _back_to_report(job_id)


def _back_to_report(job_id: str) -> ResponseReturnValue:
    return redirect(url_for("report.show", job_id=job_id, _anchor=request.form.get("finding")), 303)

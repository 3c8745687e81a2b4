"""The piece of a page that holds a cell, and the value that a reviewer types for a scanned one."""

import json
from dataclasses import dataclass

from flask import Blueprint, Response, abort, request, url_for
from flask.typing import ResponseReturnValue

from compliance.common.i18n import say
from compliance.common.places import PageRegion
from compliance.readers.block import InputFile
from compliance.readers.grid import excerpt
from compliance.readers.scans.typed_values import TypedValue
from compliance.web.reports import Report
from compliance.web.views.context import back_to, language, opened, reports

views = Blueprint("scans", __name__)
_FIELD = "typed "
_LONGEST = 200


@dataclass(frozen=True)
class Piece:
    image: str
    """The URL of its picture."""
    field: str | None
    """The name of the form's field for its value. A PDF's own text needs none."""
    typed: str


@views.app_template_global()
def piece_of(report: Report, file: str | None, sheet: str | None, cell: str | None) -> Piece | None:
    """None for a cell that is on no page, as in a workbook."""
    if not (found := _region(report, file, sheet, cell)):
        return None
    image = url_for("scans.image", report_id=report.id, file=file, sheet=sheet, cell=cell)
    field = _FIELD + json.dumps([file, sheet, cell]) if found[1].is_scanned else None
    typed = report.typed.get((file, sheet, cell))
    return Piece(image, field, typed.value if typed else "")


@views.app_template_global()
def last_reviewer() -> str:
    return reports().data.preferences.reviewer


def _region(
    report: Report, file: str | None, sheet: str | None, cell: str | None
) -> tuple[InputFile, PageRegion] | None:
    assessment = reports().outcome(report, language()).assessment
    for each in (assessment or reports().description(report, language()).reading).inputs:
        if each.name == file and (region := each.regions.get((sheet, cell or ""))):
            return each, region
    return None


@views.get("/check/<report_id>/piece")
def image(report_id: str) -> Response:
    from compliance.readers.scans.images import piece

    with opened(report_id) as report:
        place = (request.args.get(part) for part in ("file", "sheet", "cell"))
        file, region = _region(report, *place) or abort(404)
        return Response(piece((file.path or abort(404)).read_bytes(), region), mimetype="image/png")


@views.post("/check/<report_id>/typed")
def retype(report_id: str) -> ResponseReturnValue:
    with opened(report_id) as report:
        take_typed_values(report)
    return back_to(report)


def take_typed_values(report: Report) -> None:
    """Takes the typed values from the form. An empty field withdraws the value typed before."""
    name, typed = request.form.get("typist", "").strip(), dict(report.typed)
    for field, text in request.form.items():
        if not field.startswith(_FIELD):
            continue
        try:
            file, sheet, cell = map(str, json.loads(field.removeprefix(_FIELD)))
        except (ValueError, TypeError):
            abort(400)
        place, value = (file, sheet, cell), excerpt(text, _LONGEST)
        if not value:
            typed.pop(place, None)
        elif place not in typed or typed[place].value != value:
            typed[place] = TypedValue(file, sheet, cell, value, name)
    if name and typed != report.typed:
        reports().data.remember(reviewer=name)
    report.typed = typed


@views.get("/progress")
def progress() -> dict[str, object]:
    """How many scanned pages are read. It takes no lock, so it is answered while a check runs."""
    if not (reading := reports().reading_scans):
        return {}
    file, done, total = reading
    text = say("scans.reading", language(), file=file)
    return {"text": f"{text} ({done}/{total})", "share": done / total}

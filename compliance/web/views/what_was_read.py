"""The tab “What was read”, and the user's answers to its questions."""

from math import ceil
from typing import Any

from flask import Blueprint, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from compliance.common.errors import VocqcError
from compliance.common.i18n import Lang
from compliance.readers.inspection import Names, holdings, meanings
from compliance.readers.vocabulary import IGNORE
from compliance.renderers.phrases import likely_answers, place, source_of, without_options
from compliance.submissions import tables_of
from compliance.tables import Tables
from compliance.tables.definitions import choices
from compliance.web import layout_reuse
from compliance.web.choices import OF_A_LAYOUT
from compliance.web.corrections import (
    NOT_USED,
    RUN_TYPES,
    MapData,
    carried_over,
    corrected,
    map_data,
    texts_of,
)
from compliance.web.layouts import lasting
from compliance.web.reading_form import ROWS_TO_A_PAGE, ReadingForm, compound_names
from compliance.web.reports import Report
from compliance.web.settings import reworded, setting
from compliance.web.views.context import back_to, language, opened, report_page, reports
from compliance.web.views.scans import take_typed_values

views = Blueprint("reading", __name__, url_prefix="/check/<report_id>")
_SHEETS_TO_A_PAGE, _RUNS_TO_A_PAGE = 12, 200


@views.get("/reading")
def show(report_id: str) -> str:
    """With `sheet`, the pages go through all the rows of that one sheet."""
    page, lone = max(request.args.get("page", 1, type=int), 1), request.args.get("sheet", type=int)
    with opened(report_id) as report:
        lang, description = language(), reports().description(report, language())
        tables, every = _tables(report), range(len(description.sheets))
        form = _form(report, tables)
        if lone is None:
            content = _overview(report, form, tables, page)
        elif lone in every:
            pages = ceil(description.sheets[lone].grid.cells.height / ROWS_TO_A_PAGE)
            content = {"sheets": [form.sheet(lone, page - 1)], "pages": pages}
        else:
            abort(404)
        return report_page(
            "reading.html",
            report,
            **content,
            page=page,
            lone=lone,
            open_questions=[
                (each, (each.sheet or 0) // _SHEETS_TO_A_PAGE + 1)
                for each in form.asked
                if each.is_open
            ],
            names=_names(report, lang),
            keep=request.args.get("keep", "on"),
            typed=[each for file in description.reading.inputs for each in file.typed],
            has_scans=any(file.has_scans for file in description.reading.inputs),
            place_of_typed=lambda typed: place(vars(typed), lang),
            said=lambda question: without_options(reworded(question.remark.message).render(lang)),
            place_of=lambda question: place(source_of(question.remark), lang),
            likely_answers=lambda question: likely_answers(question, lang),
        )


def _overview(
    report: Report, form: ReadingForm, tables: Tables | None, page: int
) -> dict[str, Any]:
    description = reports().description(report, language())
    every, reading = range(len(description.sheets)), description.reading
    loose = form.loose_questions() if page == 1 else []
    sheets = [form.sheet(index) for index in every[_part(page, _SHEETS_TO_A_PAGE)]]
    words = form.type_words(reading)
    # Unknown words for types are asked first, since one answer types all the runs that use it.
    types = list(_run_types(report, tables).items()) if all(word.value for word in words) else []
    kept = reports().outcome(report, language()).typed_as_before
    return {
        "loose": loose,
        "sheets": sheets,
        "words": words,
        "compounds": form.compound_words(tables),
        "runs": list(form.runs(types[_part(page, _RUNS_TO_A_PAGE)], reading, kept)),
        "run_count": len(types),
        "pages": ceil(max(len(every) / _SHEETS_TO_A_PAGE, len(types) / _RUNS_TO_A_PAGE)),
    }


def _part(page: int, size: int) -> slice:
    return slice((page - 1) * size, page * size)


def _form(report: Report, tables: Tables | None) -> ReadingForm:
    description = reports().description(report, language())
    assessment, reading = reports().outcome(report, language()).assessment, description.reading
    judged = assessment or tables
    account = judged.account if judged else reading.account.without(reading.not_used)
    return ReadingForm(description.sheets, map_data(report.map), account)


def _names(report: Report, lang: Lang) -> dict[str, dict[str, str]]:
    """What each kind of list offers."""

    def worded(names: Names) -> dict[str, str]:
        return {name: words[lang].replace("_", " ") for name, words in names.items()}

    meant, held = worded(meanings()), worded(holdings())
    assessment = reports().outcome(report, lang).assessment
    return {
        "meanings": {name: meant[name] for name in setting("usual_meanings")} | meant,
        "holdings": held,
        "types": {name: held[name] for name in choices("type")},
        "compounds": compound_names(assessment.standard if assessment else None, lang),
        NOT_USED: {IGNORE: meant[IGNORE]},
    }


def _tables(report: Report) -> Tables | None:
    """The tables. Files with no verdict may still give them, as when the standard is in doubt."""
    if assessment := reports().outcome(report, language()).assessment:
        return assessment.submissions[0].tables
    try:
        return tables_of(reports().description(report, language()).reading, None)
    except VocqcError:
        return None


def _run_types(report: Report, tables: Tables | None) -> dict[str, str | None]:
    """Each run's type. If the files give no tables yet, the runs' ids have no types."""
    if not tables:
        return dict.fromkeys(texts_of(reports().description(report, language()).reading, "run"))
    return {run: kind for part in tables.parts for run, kind in part.runs["run", "type"].rows()}


@views.post("/reading")
def correct(report_id: str) -> ResponseReturnValue:
    """Takes the answers. Going to another page sends the form too, so that none is lost."""
    with opened(report_id) as report:
        before, names = map_data(report.map), _form(report, None).list_names()
        try:
            data = corrected(before, carried_over(request.form, names))
        except (ValueError, TypeError, AttributeError, IndexError):  # No list has such a name.
            abort(400)
        if data != corrected(before, {}):
            report.set_map(data, language())
            report.recalled = tuple(part for part in report.recalled if part != "map")
            report.has_new_answers = True
        take_typed_values(report)
        keep = request.form.get("keep", "")
        if go := request.form.get("go"):
            page, _, rest = go.partition(" ")
            lone, _, anchor = rest.partition(" ")
            query: dict[str, Any] = {"page": page, "sheet": lone or None, "_anchor": anchor or None}
            return redirect(url_for(".show", report_id=report_id, keep=keep, **query), 303)
        if keep and report.has_new_answers:
            _keep(report, data)
    return back_to(report)


def _keep(report: Report, data: MapData) -> None:
    sheets = reports().description(report, language()).sheets
    data = lasting(data, _run_types(report, _tables(report)), sheets)
    if patterns := report.kept_types | data.get(RUN_TYPES, {}):
        data[RUN_TYPES] = patterns
    layout_reuse.keep(reports(), report, report.choices.given(*OF_A_LAYOUT), data)
    report.has_new_answers = False

"""“What was read”, and the user's corrections to it."""

from math import ceil

from flask import Blueprint, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from compliance.common.i18n import Lang
from compliance.readers.inspection import Names, holdings, meanings, save_map
from compliance.tables.definitions import choices
from compliance.web import described
from compliance.web.corrections import corrected, lasting, map_data
from compliance.web.job import Job
from compliance.web.recalling import keep_layout
from compliance.web.settings import reworded, setting
from compliance.web.views.context import desk, job_of, job_page, language

views = Blueprint("reading", __name__, url_prefix="/check/<job_id>")
_SHEETS_TO_A_PAGE, _RUNS_TO_A_PAGE, _MOST_PAGES = 12, 200, 50


@views.get("/reading")
def show(job_id: str) -> str:
    job, lang = job_of(job_id), language()
    page = max(request.args.get("page", 1, type=int), 1)
    with desk().engine(lang):
        sheets, data = desk().description(job, lang).sheets, map_data(job.map)
        runs, problems = _run_types(job), desk().outcome(job, lang).problems
        pages = ceil(max(len(sheets) / _SHEETS_TO_A_PAGE, len(runs) / _RUNS_TO_A_PAGE))
        held = _in_language(holdings(), lang)
        return job_page(
            "reading.html",
            job,
            sheets=described.shown_sheets(sheets, _part(page, _SHEETS_TO_A_PAGE), data),
            runs=described.run_picks(list(runs.items())[_part(page, _RUNS_TO_A_PAGE)], data),
            run_count=len(runs),
            words=described.word_picks(problems, data),
            meanings=_usual_first(_in_language(meanings(), lang)),
            holdings=held,
            types={name: held[name] for name in choices("type")},
            reworded=reworded,
            page=page,
            pages=min(pages, _MOST_PAGES),
        )


def _part(page: int, size: int) -> slice:
    return slice((page - 1) * size, page * size)


def _in_language(names: Names, lang: Lang) -> dict[str, str]:
    return {name: words[lang].replace("_", " ") for name, words in names.items()}


def _usual_first(names: dict[str, str]) -> dict[str, str]:
    return {name: names[name] for name in setting("usual_meanings")} | names


def _run_types(job: Job) -> dict[str, str | None]:
    assessment = desk().outcome(job, language()).assessment
    tables = assessment.submissions[0].tables if assessment else None
    return described.run_types(desk().description(job, language()), tables)


@views.post("/reading")
def correct(job_id: str) -> ResponseReturnValue:
    job = job_of(job_id)
    with desk().engine(language()):
        try:
            data = corrected(map_data(job.map), request.form)
        except (ValueError, TypeError, AttributeError):  # No list of ours has such a name.
            abort(400)
        save_map(data, path := job.folder / "map.yaml")
        job.map, job.outcome = path, None
        job.recalled = tuple(part for part in job.recalled if part != "map")
        if request.form.get("keep"):
            sheets = desk().description(job, language()).sheets
            names = {described.sheet_name(sheet.grid) for sheet in sheets}
            keep_layout(desk(), job, lasting(data, _run_types(job), names))
    return redirect(url_for("report.show", job_id=job_id), 303)

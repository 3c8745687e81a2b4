"""The first page: the drop, the demo, the language, and what is kept on this machine."""

import threading

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from pydantic import NonNegativeInt, TypeAdapter, ValidationError

from compliance.common.errors import Remark, UsageError
from compliance.common.i18n import LANGUAGES, Message
from compliance.web import uploads
from compliance.web.choices import Choices
from compliance.web.layouts import SHELF
from compliance.web.library import SHELVES
from compliance.web.recalling import recall_layout
from compliance.web.views.context import desk, language, lists, take_files

views = Blueprint("home", __name__)
_SECONDS_FOR_THE_LAST_PAGE = 0.7
_SIZES = TypeAdapter(list[tuple[str, NonNegativeInt]])


@views.get("/")
def first() -> str:
    shown = lists(desk().keeper.preferences.choices)
    kept = [
        (shelf, entry, item.title)
        for shelf, items in shown["shelves"].items()
        for entry, item in items.items()
        if item.own
    ]
    kept += [(SHELF, entry, layout.name) for entry, layout in desk().layouts.every().items()]
    return render_template("home.html", kept=kept, **shown)


@views.post("/weigh")
def weigh() -> ResponseReturnValue:
    """The browser gives names and sizes first, and learns which files to send."""
    try:
        sizes = _SIZES.validate_json(request.get_data())
    except ValidationError:
        abort(400)
    return {"needed": uploads.weigh(sizes)}


@views.post("/check")
def drop() -> ResponseReturnValue:
    keeper = desk().keeper
    job = desk().new_job(keeper.preferences.choices.changed(request.form))
    take_files(job)
    if job.sources:
        keeper.remember(choices=_lasting(keeper.preferences.choices.changed(request.form)))
        with desk().engine(language()):
            recall_layout(desk(), job)
    elif shown := desk().job(request.args.get("open", "")):
        # Waivers, a map or a rule set, dropped alone on a report, are meant for that report.
        for file in request.files.getlist("files"):
            file.stream.seek(0)
        take_files(job := shown)
    elif job.waivers or job.map or not request.files:
        raise UsageError(Remark(Message("web.no_data")))
    else:
        keeper.remember(choices=_lasting(job.choices))
        return redirect(url_for(".first"), 303)
    return redirect(url_for("report.show", job_id=job.id), 303)


def _lasting(choices: Choices) -> Choices:
    """Only what the first page shows, so that no unseen choice is carried to the next batch."""
    return Choices(**choices.given(*SHELVES))


@views.post("/demo")
def demo() -> ResponseReturnValue:
    job = desk().demo()
    job.notices.append(Message("web.demo_notice"))
    return redirect(url_for("report.show", job_id=job.id), 303)


@views.post("/language")
def switch_language() -> ResponseReturnValue:
    desk().lang = next(lang for lang in LANGUAGES if lang != language())
    desk().keeper.remember(lang=desk().lang)
    home, back = url_for(".first"), request.form.get("back", "")
    return redirect(back if back.startswith(home) and back.isprintable() else home, 303)


@views.post("/forget/<shelf>/<entry>")
def forget(shelf: str, entry: str) -> ResponseReturnValue:
    keeper = desk().keeper
    if shelf not in (*SHELVES, SHELF):
        abort(404)
    keeper.forget(shelf, entry)
    if keeper.preferences.choices.model_dump().get(shelf) == entry:
        keeper.remember(choices=keeper.preferences.choices.changed({shelf: ""}))
    return redirect(url_for(".first"), 303)


@views.post("/quit")
def stop() -> str:
    threading.Timer(_SECONDS_FOR_THE_LAST_PAGE, desk().stop).start()
    return render_template("stopped.html")

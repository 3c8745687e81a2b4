"""The first page: the drop, the demo, the language, and what is kept on this machine."""

import shutil
import threading
from contextlib import ExitStack

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from pydantic import NonNegativeInt, TypeAdapter, ValidationError

from compliance.common.i18n import LANGUAGES, Message
from compliance.web import uploads
from compliance.web.choices import SHELVES
from compliance.web.layout_reuse import recall
from compliance.web.layouts import SHELF
from compliance.web.views.context import (
    back_to,
    changed_choices,
    delivered,
    keep_choices,
    language,
    lists,
    posted_choices,
    reports,
    take_in,
)
from compliance.web.views.report import revise

views = Blueprint("home", __name__)
_SECONDS_FOR_THE_LAST_PAGE = 0.7
_SIZES = TypeAdapter(list[tuple[str, NonNegativeInt]])


@views.get("/")
def first() -> str:
    shown = lists(reports().data.preferences.choices)
    kept = [
        (shelf, entry, item.title)
        for shelf, items in shown["shelves"].items()
        for entry, item in items.items()
        if item.own
    ]
    kept += [(SHELF, entry, layout.name) for entry, layout in reports().layouts.every().items()]
    notices = (name for name in ("no_data", "both_kept") if name in request.args)
    return render_template("home.html", kept=kept, notices=list(notices), **shown)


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
    """Dropped data makes a new report. Any other file is added to the report that was open."""
    folder, changes = reports().new_folder(), changed_choices()
    # The form's choices hold for this drop. Where it showed none, the remembered choice holds.
    shown = {name: value for name, value in posted_choices().items() if value}
    choices = reports().data.preferences.choices.changed(shown | changes)
    with reports().engine(language()), ExitStack() as unless_reported:
        unless_reported.callback(shutil.rmtree, folder, ignore_errors=True)
        delivery = delivered(folder, choices)
        if not delivery.data:
            return _without_data(delivery, changes)
        unless_reported.pop_all()
        changes, notices = keep_choices(choices, changes, delivery)
        report = reports().add(folder, delivery.data, choices.changed(changes))
        report.notices += notices
        take_in(report, delivery)
        recall(reports(), report, language(), is_standard_new=bool(changes.get("standard")))
    return back_to(report)


def _without_data(delivery: uploads.Delivery, changes: dict[str, str]) -> ResponseReturnValue:
    """Handles a drop with no data.

    An empty folder leads to the first page, so that the earlier report's verdict is not taken
    for that of the folder.
    """
    is_for_a_report = delivery.waivers or delivery.map or delivery.own_files
    if is_for_a_report and (report := reports().find(request.args.get("open", ""))):
        revise(report, {}, delivery)
        return back_to(report)
    _, notices = keep_choices(reports().data.preferences.choices, changes, delivery)
    said = {"no_data": not delivery.own_files}
    said["both_kept"] = any(each.key == "web.file_kept_beside" for each in notices)
    return redirect(url_for(".first") + "".join(f"?{name}" for name in said if said[name]), 303)


@views.post("/demo")
def demo() -> ResponseReturnValue:
    report = reports().demo("site_demo" if "site" in request.form else "demo")
    report.notices.append(Message("web.demo_notice"))
    return back_to(report)


@views.post("/language")
def switch_language() -> ResponseReturnValue:
    reports().lang = next(lang for lang in LANGUAGES if lang != language())
    reports().data.remember(lang=reports().lang)
    home, back = url_for(".first"), request.form.get("back", "")
    return redirect(back if back.startswith(home) and back.isprintable() else home, 303)


@views.post("/forget/<shelf>/<entry>")
def forget(shelf: str, entry: str) -> ResponseReturnValue:
    data = reports().data
    if shelf not in (*SHELVES, SHELF):
        abort(404)
    data.forget(shelf, entry)
    if shelf in SHELVES:
        left = " ".join(each for each in data.preferences.choices.ids(shelf) if each != entry)
        data.remember(choices=data.preferences.choices.changed({shelf: left}))
    return redirect(url_for(".first"), 303)


@views.post("/quit")
def stop() -> str:
    threading.Timer(_SECONDS_FOR_THE_LAST_PAGE, reports().stop).start()
    return render_template("stopped.html")

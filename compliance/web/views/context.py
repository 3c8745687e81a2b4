"""What every view needs from the request in hand."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from flask import abort, current_app, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from pydantic import ValidationError

from compliance.common.errors import RuleSetError
from compliance.common.i18n import LANGUAGES, Lang, Message, default_language
from compliance.web.acceptances import key_of
from compliance.web.choices import LASTING, SHELVES, Choices, items, keep_file, own_files, sources
from compliance.web.reports import OpenReports, Report
from compliance.web.settings import setting
from compliance.web.uploads import FIELDS, Delivery, receive


def reports() -> OpenReports:
    running: OpenReports = current_app.extensions["reports"]
    return running


def language() -> Lang:
    """The user's own choice, else the browser's, else the system's."""
    asked = (tag.lower()[:2] for tag in request.accept_languages.values())
    browsers = (lang for tag in asked for lang in LANGUAGES if lang == tag)
    return reports().lang or next(browsers, None) or default_language()


@contextmanager
def opened(report_id: str) -> Iterator[Report]:
    """The report, which no other request can change meanwhile.

    A request that names a revision is refused once the report has another, so that nobody signs
    a verdict that their tab did not show.
    """
    report = reports().find(report_id) or abort(404)
    with reports().engine(language()):
        if request.values.get("revision", report.revision) != report.revision:
            abort(409)
        yield report


def back_to(report: Report, **options: Any) -> ResponseReturnValue:
    return redirect(url_for("report.show", report_id=report.id, **options), 303)


def posted_choices() -> dict[str, str]:
    form = request.form
    given = ((name, form.getlist(name)) for name in Choices.model_fields if name in form)
    return {name: " ".join(dict.fromkeys(filter(None, values))) for name, values in given}


def changed_choices() -> dict[str, str]:
    """The choices that the user changed in this form, so that an old tab undoes no later choice."""
    if "shown" not in request.form:
        return posted_choices()
    try:
        shown = Choices.model_validate_json(request.form["shown"])
    except ValidationError:
        abort(400)
    return {
        name: value for name, value in posted_choices().items() if value != getattr(shown, name)
    }


def delivered(folder: Path, choices: Choices) -> Delivery:
    """The files of this request. If any of them is invalid, it raises and none is used."""
    sent = {name: request.files.getlist(name) for name in FIELDS}
    uploads = {
        n: [(f.filename, f.stream) for f in files if f.filename] for n, files in sent.items()
    }
    standard = None
    with suppress(RuleSetError):  # The check will say that the chosen one is gone.
        standard = next(iter(sources(choices, "standard", reports().data.folder)), None)
    return receive(uploads, folder, standard)


def keep_choices(
    choices: Choices, changes: dict[str, str], delivery: Delivery
) -> tuple[dict[str, str], list[Message]]:
    """Saves the user's own files and the choices that hold for later batches.

    Gives `changes` with those files chosen, and the notices to show.
    """
    data, notices = reports().data, []
    for shelf, file in delivery.own_files:
        entry = keep_file(data.folder, shelf, file)
        namesakes = {
            e for e, kept in own_files(data.folder, shelf).items() if kept.name == file.name
        }
        chosen = choices.changed(changes).ids(shelf) if shelf != "standard" else []
        changes = changes | {shelf: " ".join([*(e for e in chosen if e not in namesakes), entry])}
        notices.append(Message("web.file_kept" + "_beside" * (len(namesakes) > 1), name=file.name))
    lasting = {name: value for name, value in changes.items() if name in LASTING}
    data.remember(choices=data.preferences.choices.changed(lasting))
    return changes, notices


def take_in(report: Report, delivery: Delivery) -> None:
    """Adds the delivered waivers and map to the report."""
    for waiver in delivery.waivers:
        report.waivers.setdefault(key_of(waiver.target), waiver)
    if delivery.map:
        report.copy_map(delivery.map)


def lists(choices: Choices, *folders: Path) -> dict[str, Any]:
    """What the templates need to draw the drop-down lists."""
    shelves = {name: items(name, language(), reports().data.folder, *folders) for name in SHELVES}
    return {"choices": choices, "shelves": shelves, "reading": setting("reading")}


def report_page(template: str, report: Report, **content: Any) -> str:
    assessment = reports().outcome(report, language()).assessment
    shown = lists(report.choices, report.folder)
    # A drop on this page takes the choices that it shows, but not the demo's or a layout's.
    names = () if report.is_demo else (name for name in LASTING if name not in report.recalled)
    carried = Choices(**report.choices.given(*names))
    return render_template(
        template, report=report, assessment=assessment, carried=carried, **shown, **content
    )

"""Applies a kept layout to newly dropped files, and keeps a layout after the user's answers."""

from compliance.common.errors import RuleSetError, VocqcError
from compliance.common.i18n import Lang, Message
from compliance.readers import ReadOptions
from compliance.readers.block import Reading
from compliance.readers.inspection import Description, describe
from compliance.standards.load import load_standard
from compliance.web.choices import OF_A_LAYOUT, Choices, items
from compliance.web.corrections import RUN_TYPES, MapData, may_become, stated_types
from compliance.web.layouts import (
    Layout,
    layout_of,
    other_method,
    without_sheet_types,
    wrong_medium,
)
from compliance.web.reports import OpenReports, Report


def recall(reports: OpenReports, report: Report, lang: Lang, *, is_standard_new: bool) -> None:
    """Applies the kept layout that the files resemble, if any, and chooses their standard.

    `is_standard_new` says that the user chose the standard for this very drop, so that it
    stays.
    """
    every, plain = reports.layouts.every(), None
    for encoding in sorted({layout.choices.encoding for layout in every.values()}):
        plain = _plain(report, encoding)
        if entry := reports.layouts.find(plain):
            _use(report, every[entry], reports.layouts.map_of(entry), lang)
            break
    kept = report.layout.choices.standard if report.layout else ""
    if not is_standard_new and (report.choices.standard or kept):
        is_as_plain = plain and not (report.map or report.recalled)
        described = plain if plain and is_as_plain else report.described(report.map)
        _settle_standard(reports, report, kept, described.reading)


def _plain(report: Report, encoding: str) -> Description:
    return describe(report.files, ReadOptions(encoding=encoding or None))


def _use(report: Report, layout: Layout, data: MapData, lang: Lang) -> None:
    """Applies a layout. It overrides neither the choices for this drop nor a type in the input."""
    kept = layout.choices.given(*(name for name in OF_A_LAYOUT if name != "standard"))
    used = {name: value for name, value in kept.items() if not report.choices.given(name)}
    report.choices, report.layout, report.recalled = report.choices.changed(used), layout, (*used,)
    if data and not report.map:
        report.kept_types = data.pop(RUN_TYPES, {})
        report.set_map(data, lang)
        report.recalled += ("map",)
        if (untyped := without_sheet_types(data)) != data:
            stated = stated_types(report.described(report.written_map(untyped, lang)).reading)
            with_kept = stated_types(report.described(report.map).reading)
            if not all(may_become(kind, with_kept.get(run, kind)) for run, kind in stated.items()):
                report.set_map(untyped, lang)


def _settle_standard(reports: OpenReports, report: Report, kept: str, reading: Reading) -> None:
    """Takes the standard that the user last chose, or else the layout's, if it fits the files.

    If neither fits, `report.doubt` makes the page ask.
    """
    listed, lasting = items("standard", "en", reports.data.folder), report.choices.standard
    doubts = []
    for entry in dict.fromkeys(filter(None, (lasting, kept))):
        try:
            standard = load_standard(listed[entry].source)
        except (KeyError, RuleSetError):  # The check will say what is wrong with it.
            medium = method = None
        else:
            seen = report.layout.methods if report.layout and entry == kept else ()
            medium, method = wrong_medium(standard, reading), other_method(standard, reading, seen)
        if not (medium or method):
            reports.choose(report, {"standard": entry})
            report.recalled += ("standard",) * (entry != lasting)
            return
        # One form may serve several methods, so a method that the files name replaces the
        # layout's.
        if not (method and entry == kept and not listed[entry].own):
            doubts.append(method or medium)
    report.doubt = next(iter(doubts), None)
    if not doubts:
        reports.choose(report, {"standard": ""})


def decline(report: Report) -> None:
    """Takes the recalled layout off this report. The kept layout itself stays as it is."""
    choices = {name: "" for name in report.recalled if name != "map"}
    report.choices, report.kept_types = report.choices.changed(choices), {}
    report.map = None if "map" in report.recalled else report.map
    report.recalled = ()


def keep(
    reports: OpenReports, report: Report, choices: dict[str, str], data: MapData | None
) -> None:
    """Adds choices and a map to the kept layout of these files.

    With `data` None, the kept map stays as it is. If anything that is kept would be lost, the
    page asks first.
    """
    if report.is_demo:
        return  # What is tried on the demo must not be applied to real batches.
    plain = _plain(report, report.choices.encoding)
    entry = reports.layouts.find(plain, exactly=True)
    # Files that only resemble a kept layout start a new one from what they recalled.
    base = entry or (reports.layouts.find(plain) if report.recalled or report.kept_types else None)
    before = reports.layouts.every()[base] if base else None
    data = data if data is not None else reports.layouts.map_of(base) if base else {}
    mapped = report.described(report.map) if report.map else plain
    chosen = (before.choices if before else Choices()).changed(choices)
    layout = layout_of(report.files[0].name, plain, mapped, chosen)
    if entry and before and data == reports.layouts.map_of(entry):
        layout = before.model_copy(update={"choices": chosen, "methods": layout.methods})
    report.replacement = layout, data
    if not (entry and reports.layouts.would_lose(entry, layout, data)):
        save_replacement(reports, report)


def save_replacement(reports: OpenReports, report: Report) -> None:
    waiting, report.replacement = report.replacement, None
    if not (waiting and waiting[0].labels):
        return
    entry = reports.layouts.find(_plain(report, report.choices.encoding), exactly=True)
    try:
        reports.layouts.save(entry, *waiting)
    except VocqcError as error:
        report.notices.append(Message("web.not_kept", problem=error.problems[0].message))

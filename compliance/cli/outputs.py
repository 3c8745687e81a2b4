"""Sends each format to its file or to the screen, and sets the exit code."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from compliance.audit.archive import Audit, assessment_of
from compliance.cli import streams
from compliance.common.errors import Remark, UsageError, unknown_name
from compliance.common.i18n import Message
from compliance.renderers.formats import EXTENSIONS, files_read, format_of, render, write_report
from compliance.renderers.writing import refuse_inputs
from compliance.report.assessment import Assessment

EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}
_DOCUMENTS = ("html", "xlsx", "docx")


@dataclass(frozen=True)
class Plan:
    files: dict[Path, str]
    stdout: str | None
    export: Path | None
    verbose: bool
    allow_incomplete: bool


def plan(given: dict[str, Any], known: Collection[str]) -> Plan:
    """Decides where each format goes.

    With as many `--format`s as `--output`s, they pair in order. Otherwise each file's extension
    gives its format, and a format with no file is printed.
    """
    formats = [name.strip() for names in given["formats"] or () for name in names.split(",")]
    outputs, export = given["outputs"] or [], given["export"]
    pairs = list(zip(outputs, formats, strict=False))
    # `--format github --output report.html` wants both, not annotations in a file named .html.
    clash = any(
        EXTENSIONS.get(path.suffix.lower()) in {*_DOCUMENTS} - {name} for path, name in pairs
    )
    if len(formats) != len(outputs) or clash:
        pairs = [(path, "text" if str(path) == "-" else format_of(path)) for path in outputs]
        written = {name for _, name in pairs}
        pairs += [(Path("-"), name) for name in formats if name not in written]
    printed = [name for path, name in pairs if str(path) == "-"] or ([] if pairs else ["text"])
    files = {path: name for path, name in pairs if str(path) != "-"}
    for name in (*printed, *files.values()):
        if name not in known:
            raise UsageError(Remark(unknown_name(name, known), "--format"))
    targets = [path.resolve() for path, _ in pairs if str(path) != "-"] + (
        [export.resolve()] if export else []
    )
    if len(printed) > 1 or len(set(targets)) < len(targets):
        raise UsageError(Remark(Message("cli.one_place_each")))
    if printed in (["xlsx"], ["docx"]):
        raise UsageError(Remark(Message("cli.needs_file", format=printed[0])))
    stdout = printed[0] if printed else None
    return Plan(files, stdout, export, given["verbose"], given["allow_incomplete"])


def deliver(result: Assessment | Audit, wanted: Plan) -> int:
    """Write and print the reports, and return the exit code."""
    assessment = assessment_of(result)
    for target in (*wanted.files, *filter(None, [wanted.export])):
        refuse_inputs(target, files_read(result))
    written, problems = _write_files(result, wanted)
    if wanted.stdout == "text":
        _show(result, wanted.verbose)
    elif wanted.stdout:
        streams.write_bytes(render(result, wanted.stdout), is_json=wanted.stdout == "json")
    if written:
        from compliance.renderers.terminal.report import show_verdict

        with streams.screen(assessment.lang, stderr=True) as screen:
            if not wanted.stdout:
                show_verdict(screen, assessment)
            for target in written:
                screen.line(screen.say("cli.wrote", path=target))
    if problems:
        raise UsageError(problems)
    return _exit_code(assessment, wanted.allow_incomplete)


def _write_files(result: Assessment | Audit, wanted: Plan) -> tuple[list[Path], list[Remark]]:
    """Gives the files written and the problems.

    One that is open in Excel does not stop the rest.
    """
    writers = {path: partial(write_report, result, name) for path, name in wanted.files.items()}
    if wanted.export:
        from compliance.renderers.export import export

        writers[wanted.export] = partial(export, result)
    written, problems = [], []
    for target, write in writers.items():
        try:
            write(target)
            written.append(target)
        except UsageError as error:
            problems += error.problems
    return written, problems


def _show(result: Assessment | Audit, verbose: bool) -> None:
    from compliance.renderers.terminal.report import show_report

    with streams.screen(assessment_of(result).lang, verbose=verbose) as screen:
        show_report(screen, result)


def _exit_code(assessment: Assessment, allow_incomplete: bool) -> int:
    if allow_incomplete and assessment.verdict == "incomplete":
        if assessment.grounds.is_excusable:
            return EXIT_CODES["pass"]
        with streams.screen(assessment.lang, stderr=True) as screen:
            screen.line(screen.say("cli.not_excused"))
    return EXIT_CODES[assessment.verdict]

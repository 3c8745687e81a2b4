"""Reading everything that a command was given."""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from compliance.common.errors import InputError, Remark
from compliance.common.i18n import Message
from compliance.readers import files
from compliance.readers.block import Reading, ReadOptions
from compliance.readers.content import is_our_report
from compliance.readers.files import Found
from compliance.readers.ledger import Account, Question, total
from compliance.readers.limits import Unreadable
from compliance.readers.one_file import FileReader
from compliance.readers.peek import is_text_report, report_in
from compliance.readers.sheet_reader import SheetReader
from compliance.readers.vocabulary import table_named

_DATA_SUFFIXES = (*files.WORKBOOKS, *files.DATABASES, *files.TABLES)
# These files open, and what they show is only beyond this reader.
_PICTURED = ("formats.scanned", "formats.pictures_only")
_FILE_CHOICES = (Message("readers.choice_results"), Message("readers.choice_other_file"))


def read(sources: Sequence[Any], options: ReadOptions | None = None) -> Reading:
    """Paths of files and folders, data frames, and mappings of table names to data frames.

    What stops the check is in `Reading.problems`, and what was not read in `Reading.account`.
    """
    options = options or ReadOptions()
    try:
        sheets = SheetReader(options)
    except InputError as error:
        return Reading(problems=error.problems)
    return read_with(sources, options, sheets)


def read_with(sources: Sequence[Any], options: ReadOptions, sheets: SheetReader) -> Reading:
    out = Reading(detects_only=options.detects_only)
    if sheets.map:
        options = replace(options, encoding=options.encoding or sheets.map.encoding)
    paths = [Path(source) for source in sources if isinstance(source, str | os.PathLike)]
    given = set()
    for found in files.distinct_names([f for path in paths for f in _files_at(path, out)]):
        reader = FileReader(found.name, options, sheets, out)
        _attempt(partial(reader.read_path, found.path), found.name, found.given, out)
        given |= {found.name} if found.given else set()
    for name, table, frame in _frames(sources):
        reader = FileReader(name, options, sheets, out)
        _attempt(partial(reader.read_frame, frame, table), name, True, out)
    sheets.finish(out)
    _account(sheets, given, out)
    _finish(out, options, paths)
    return out


def _frames(sources: Sequence[Any]) -> Iterator[tuple[str, str | None, Any]]:
    taken: list[str] = []
    for source in sources:
        if not isinstance(source, str | os.PathLike):
            for table, frame in source.items() if isinstance(source, Mapping) else [(None, source)]:
                name = "data frame" if table is None else str(table)
                taken.append(name)
                repeat = f" ({taken.count(name)})" if taken.count(name) > 1 else ""
                yield name + repeat, None if table is None else name, frame


def _attempt(work: Callable[[], None], name: str, is_given: bool, out: Reading) -> None:
    """A file that the user named must open. One that only lies in a folder is unread if not."""
    try:
        work()
    except Unreadable as error:
        remark = Remark(error.message, name, cell=error.cell)
        is_data = name.lower().endswith((*_DATA_SUFFIXES, files.REPORT_NAME))
        is_optional = not is_data or table_named(Path(name).stem) in ("tune", "ions", "compounds")
        if is_given and error.message.key not in _PICTURED:
            out.problems.append(remark)
        elif error.args[0] == "empty_file" and is_optional:
            out.add_ignored("empty")
        else:
            out.add_unread(Question(remark, _FILE_CHOICES, is_fault=is_given or is_data))


def _account(sheets: SheetReader, given: set[str], out: Reading) -> None:
    """A file from which nothing at all was taken is unread, unless its content says why."""
    by_file: dict[str, list[Account]] = {}
    for read in sheets.sheets:
        by_file.setdefault(read.sheet.grid.file, []).append(read.sheet.ledger.account())
    accounts = [out.account]
    for name, own in by_file.items():
        account = total(own)
        is_explained = account.ignored_for.keys() & {"map", "other_analytes", "not_input", "spare"}
        is_meant = name in given or name.lower().endswith((*_DATA_SUFFIXES, *files.DOCUMENTS))
        if not (account.values or account.labels or account.questions or is_explained) and is_meant:
            question = Question(Remark(Message("readers.no_results"), name), _FILE_CHOICES, account.cells)
            account = Account(questions=(question,))
        if name in given and not account.values:
            faults = tuple(replace(question, is_fault=True) for question in account.questions)
            account = replace(account, questions=faults)
        accounts.append(account)
    out.account = total(accounts)


def _files_at(path: Path, out: Reading) -> list[Found]:
    def remark(key: str, where: Path, **values: object) -> Remark:
        name = where.relative_to(path).as_posix() if where != path else str(path)
        return Remark(Message(key, **values), files.printable(name))

    if not os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on some names)
        if path.name.startswith("~$"):
            out.notes.append(Remark(Message("readers.lock_file"), files.printable(path.name)))
        elif not os.path.exists(path):  # noqa: PTH110
            out.problems.append(remark("readers.not_found", path))
        else:
            return [Found(path)]
        return []
    found = []
    try:
        for folder, names in files.walk(path):
            if isinstance(names, OSError):
                why = remark("common.unreadable", folder, cause=names.strerror)
                out.add_unread(Question(why, _FILE_CHOICES, is_fault=True))
                continue
            if files.is_run_folder(folder):
                out.add_ignored("not_input", max(len(names) - 1, 0))
                if not (names := report_in(names)):
                    out.add_unread(Question(remark("readers.no_report", folder), _FILE_CHOICES))
            for file in names:
                if file.suffix.lower() in files.UNREAD:
                    out.add_unread(Question(remark("readers.unread_format", file), _FILE_CHOICES))
                elif key := _why_skipped(file):
                    out.notes.append(remark(key, file))
                    out.add_ignored("not_input")
                else:
                    found.append(Found(file, len(file.relative_to(path).parts), given=False))
    except Unreadable as error:
        out.problems.append(Remark(error.message, files.printable(str(path))))
        return []
    return found


def _why_skipped(path: Path) -> str | None:
    suffix = path.suffix.lower()
    if path.exists() and not path.is_file():  # a pipe would never end
        return "readers.not_data"
    if suffix in (*files.WORKBOOKS, *files.DOCUMENTS, *files.DATABASES) and is_our_report(path):
        return "readers.our_report"
    is_data = suffix in (*_DATA_SUFFIXES, *files.DOCUMENTS, ".txt", ".tab", ".dat")
    return None if is_data or is_text_report(path) else "readers.not_data"


def _finish(out: Reading, options: ReadOptions, paths: list[Path]) -> None:
    for block in out.blocks:
        block.date_order = options.date_order or block.date_order
        # An export shows its own decimal mark, whatever the sample sheet beside it uses.
        if options.decimal_comma is not None and not block.instrument_export:
            block.decimal_comma = options.decimal_comma
    if not any(block.frame.height for block in out.blocks) and not out.problems:
        cause = "readers.no_rows" if out.blocks else "readers.nothing_to_read"
        names = dict.fromkeys(block.file for block in out.blocks) or [files.printable(str(p)) for p in paths]
        out.problems.append(Remark(Message(cause), ", ".join(names) or None))
        reasons = (each.remark for each in out.account.questions)
        out.problems += [each for each in reasons if each.message.key != "readers.no_results"][:20]

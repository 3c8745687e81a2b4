"""Reading everything that a command was given."""

import os
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from compliance.common.errors import InputError, Remark
from compliance.common.i18n import Message
from compliance.readers import files
from compliance.readers.block import Reading, ReadOptions
from compliance.readers.file_reader import FileReader
from compliance.readers.files import Found
from compliance.readers.formats.file_types import is_our_report
from compliance.readers.ledger import Account, Question, total
from compliance.readers.limits import Unreadable
from compliance.readers.sheet_reader import SheetReader
from compliance.readers.vocabulary import table_named
from compliance.readers.zip_files import Unpacker, is_zip

_DATA_SUFFIXES = (*files.WORKBOOKS, *files.DATABASES, *files.TABLES)
_MAY_HOLD_RESULTS = (*_DATA_SUFFIXES, *files.DOCUMENTS, *files.IMAGES)
# A file that has only pictures is listed as unread, and does not stop the check.
_ONLY_PICTURES = ("formats.scanned", "formats.pictures_only", "scans.unread")
_OPTIONAL_TABLES = ("tune", "ions", "compounds")
# These reasons explain why a whole file gave nothing.
_EXPLANATIONS = {"map", "other_analytes", "not_input", "spare"}
_FILE_CHOICES = (Message("readers.choice_results"), Message("readers.choice_other_file"))


def read(sources: Sequence[Any], options: ReadOptions | None = None) -> Reading:
    """Reads paths of files and folders, data frames, and mappings of table names to frames.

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
    with Unpacker() as zips:
        found = files.distinct_names([file for at in paths for file in _files_at(at, zips, out)])
        for file in found:
            reader = FileReader(file.name, options, sheets, out)
            _attempt(partial(reader.read_path, file.path), file.name, file.given, out)
    out.inputs = zips.with_origins(out.inputs)
    for name, table, frame in _frames(sources):
        reader = FileReader(name, options, sheets, out)
        _attempt(partial(reader.read_frame, frame, table), name, True, out)
    sheets.finish(out)
    _add_ledgers(sheets, {file.name for file in found if file.given}, out)
    _apply_options(out, options)
    if not out.problems and not any(block.frame.height for block in out.blocks):
        out.problems += _nothing_found(out, paths)
    return out


def _frames(sources: Sequence[Any]) -> Iterator[tuple[str, str | None, Any]]:
    """Each data frame with its name in reports, and the table that it was given as."""
    seen: Counter[str] = Counter()
    for source in sources:
        if isinstance(source, str | os.PathLike):
            continue
        frames: list[tuple[str | None, Any]] = [(None, source)]
        if isinstance(source, Mapping):
            frames = [(str(table), frame) for table, frame in source.items()]
        for table, frame in frames:
            name = "data frame" if table is None else table
            seen[name] += 1
            if seen[name] > 1:
                name += f" ({seen[name]})"
            yield name, table, frame


def _attempt(work: Callable[[], None], name: str, is_given: bool, out: Reading) -> None:
    """Reads one file. A failure stops the check only if the user named that file."""
    try:
        work()
    except Unreadable as error:
        remark = Remark(error.message, name, cell=error.cell)
        is_data = name.lower().endswith((*_DATA_SUFFIXES, files.REPORT_NAME))
        is_optional = not is_data or table_named(Path(name).stem) in _OPTIONAL_TABLES
        if is_given and error.message.key not in _ONLY_PICTURES:
            out.problems.append(remark)
        elif error.args[0] == "empty_file" and is_optional:
            out.add_ignored("empty")
        else:
            out.add_unread(Question(remark, _FILE_CHOICES, is_fault=is_given or is_data))


def _add_ledgers(sheets: SheetReader, given: set[str], out: Reading) -> None:
    by_file: dict[str, list[Account]] = {}
    for read in sheets.sheets:
        by_file.setdefault(read.sheet.grid.file, []).append(read.sheet.ledger.account())
    accounts = [_file_account(name, total(own), name in given) for name, own in by_file.items()]
    out.account = total([out.account, *accounts])


def _file_account(name: str, account: Account, is_given: bool) -> Account:
    """Asks about a data file that gave no values, unless its ledger already explains why."""
    if account.values:
        return account
    is_data = is_given or name.lower().endswith(_MAY_HOLD_RESULTS)
    is_explained = account.labels or account.questions or _EXPLANATIONS & set(account.ignored_for)
    if is_data and not is_explained:
        remark = Remark(Message("readers.no_results"), name)
        account = Account(questions=(Question(remark, _FILE_CHOICES, account.cells),))
    if is_given:  # The user named the file, so `--allow-incomplete` does not excuse it.
        faults = tuple(replace(question, is_fault=True) for question in account.questions)
        account = replace(account, questions=faults)
    return account


def _files_at(path: Path, zips: Unpacker, out: Reading) -> list[Found]:
    name = files.printable(str(path))
    if os.path.isdir(path) or is_zip(path):  # noqa: PTH112 (Path.is_dir raises on some names)
        try:
            root = zips.unpack(path, Path(path.name)) / path.name if path.is_file() else path
            return list(_files_under(root, zips, out))
        except Unreadable as error:
            out.problems.append(Remark(error.message, name))
    elif path.name.startswith("~$"):
        out.notes.append(Remark(Message("readers.lock_file"), files.printable(path.name)))
    elif os.path.exists(path):  # noqa: PTH110
        return [Found(path)]
    else:
        out.problems.append(Remark(Message("readers.not_found"), name))
    return []


def _files_under(root: Path, zips: Unpacker, out: Reading) -> Iterator[Found]:
    """The files to read. Each of the others goes into the ledger."""

    def remark(key: str, where: Path, **values: object) -> Remark:
        name = str(zips.origin(root)) if where == root else where.relative_to(root).as_posix()
        return Remark(Message(key, **values), files.printable(name))

    for folder, paths in files.walk(root):
        if isinstance(paths, OSError):
            why = remark("common.unreadable", folder, cause=paths.strerror)
            out.add_unread(Question(why, _FILE_CHOICES, is_fault=True))
            continue
        if files.is_run_folder(folder):
            out.add_ignored("not_input", max(len(paths) - 1, 0))
            paths = files.report_in(paths)
            if not paths:
                out.add_unread(Question(remark("readers.no_report", folder), _FILE_CHOICES))
        for path in paths:
            if zips.opens(path):
                try:
                    yield from _files_under(zips.unpack(path, path.relative_to(root)), zips, out)
                except Unreadable as error:
                    why = Remark(error.message, files.printable(path.relative_to(root).as_posix()))
                    out.add_unread(Question(why, _FILE_CHOICES))
            elif path.suffix.lower() in files.UNREAD:
                out.add_unread(Question(remark("readers.unread_format", path), _FILE_CHOICES))
            elif key := _why_skipped(path):
                out.notes.append(remark(key, path))
                out.add_ignored("not_input")
            else:
                yield Found(path, len(path.relative_to(root).parts), given=False)


def _why_skipped(path: Path) -> str | None:
    suffix = path.suffix.lower()
    if path.exists() and not path.is_file():  # Reading a pipe might never end.
        return "readers.not_data"
    if suffix in (*files.WORKBOOKS, *files.DOCUMENTS, *files.DATABASES) and is_our_report(path):
        return "readers.our_report"
    is_data = suffix in (*_MAY_HOLD_RESULTS, ".txt", ".tab", ".dat")
    return None if is_data or files.is_text_report(path) else "readers.not_data"


def _apply_options(out: Reading, options: ReadOptions) -> None:
    for block in (block for part in out.parts for block in part.blocks):
        block.date_order = options.date_order or block.date_order
        # An export shows its own decimal mark, whatever the sample sheet beside it uses.
        if options.decimal_comma is not None and not block.instrument_export:
            block.decimal_comma = options.decimal_comma


def _nothing_found(out: Reading, paths: list[Path]) -> list[Remark]:
    """The message that no results were found, followed by the questions that may say why."""
    if out.others:
        key, names = "readers.no_vocs", [block.file for block in out.others[0].blocks]
    elif out.blocks:
        key, names = "readers.no_rows", [block.file for block in out.blocks]
    else:
        key, names = "readers.nothing_to_read", [files.printable(str(path)) for path in paths]
    return [Remark(Message(key), ", ".join(dict.fromkeys(names)) or None), *out.account.leads()]

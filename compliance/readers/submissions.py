"""Dividing a tree of files into submissions, each to be checked by itself."""

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from compliance.common.errors import InputError, Remark
from compliance.readers import files
from compliance.readers.block import Block, Reading, ReadOptions
from compliance.readers.facts.precedence import is_sequence, runs_of
from compliance.readers.files import Found
from compliance.readers.formats.delimited import delimited_grid
from compliance.readers.formats.file_types import is_our_report
from compliance.readers.layout.labels import field_of
from compliance.readers.limits import Unreadable
from compliance.readers.sheet_reader import SheetReader
from compliance.readers.submission_reader import read
from compliance.readers.vocabulary import MATRIX_QUANTITIES, table_named, type_of
from compliance.readers.zip_files import Unpacker, is_zip

Role = Literal[
    "report", "whole", "results", "side", "document", "picture", "unread", "unknown", "stray"
]
"""What a file is. `whole` can be checked alone, `results` has only that table, `side` has any other
table, `report` is an instrument's, `unread` may hold results in a form that is not read, and
`stray` is no input. Only a stray is left out of every submission."""

_TEXTS = (".txt", ".tab", ".dat")
_MOST_SAMPLE_SHEETS = 2
_MOST_PARTS = 8
_LARGEST_PART = 2 << 20
_AS_SAMPLES = (None, "sample", "sampled_medium")


@dataclass(frozen=True)
class Located:
    name: str
    paths: list[Path]


def find_submissions(paths: Sequence[str | Path], zips: Unpacker | None = None) -> list[Located]:
    """The submissions in a fixed order. An unreadable path is one too, so that it is reported.

    With `zips`, a zip file is divided as a folder is. Without, it is one submission.
    """
    found: list[tuple[Found, list[Path]]] = []
    loose: dict[Path, list[Path]] = {}
    for path in map(Path, paths):
        if is_zip(path):
            found += _in_zip(path, Path(path.name), zips)
        elif not os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on some names)
            if not path.name.startswith("~$"):
                loose.setdefault(path.parent, []).append(path)
        elif files.is_run_folder(path):
            loose.setdefault(path.parent, []).append(path)
        else:
            found += _in_folder(path, zips)
    for folder, members in loose.items():
        roles: dict[Path, Role] = {path: _role(path) for path in members}
        roles |= {path: "whole" for path in members if roles[path] in ("document", "picture")}
        found += [(Found(place), group) for place, group in _groups(folder, roles)]
    members_of = {id(place): members for place, members in found}
    places = files.distinct_names([place for place, _ in found])
    return [Located(place.name, members_of[id(place)]) for place in places]


def _in_folder(root: Path, zips: Unpacker | None) -> Iterator[tuple[Found, list[Path]]]:
    for place, members in _in_tree(root):
        if zips and zips.opens(place):
            yield from _in_zip(place, place.relative_to(root), zips)
        else:
            yield Found(place, max(len(place.relative_to(root).parts), 1)), members


def _in_zip(path: Path, name: Path, zips: Unpacker | None) -> list[tuple[Found, list[Path]]]:
    """The submissions in a zip file. A damaged one is kept whole, so that reading it says why."""
    if zips:
        with suppress(Unreadable):
            return list(_in_folder(zips.unpack(path, name), zips))
    return [(Found(path, len(name.parts)), [path])]


def _in_tree(root: Path) -> list[tuple[Path, list[Path]]]:
    packed: list[Path] = []
    folders: dict[Path, dict[Path, Role]] = {}
    try:
        for folder, names in files.walk(root):
            if isinstance(names, OSError):
                folders[folder] = {folder: "report"}
            elif not files.is_run_folder(folder):
                folders[folder] = {path: _role(path) for path in names}
                packed += filter(is_zip, names)
            else:
                folders[folder.parent][folder] = "report" if files.report_in(names) else "unread"
    except Unreadable as error:
        raise InputError(Remark(error.message, str(root))) from None
    children = Counter(folder.parent for folder in folders)
    # A sample sheet often lies one level above the folder of reports.
    for folder, roles in folders.items():
        above = folders.get(folder.parent, {}) if folder != root else {}
        only_child = children[folder.parent] == 1
        if only_child and _kinds(roles) == {"report"} and _kinds(above) == {"side"}:
            above |= roles
            roles.clear()
    groups = [group for folder, roles in folders.items() for group in _groups(folder, roles)]
    return groups + [(path, [path]) for path in packed]


def _kinds(roles: dict[Path, Role]) -> set[Role]:
    return set(roles.values()) - {"stray", "document", "picture", "unread"}


def _groups(folder: Path, roles: dict[Path, Role]) -> list[tuple[Path, list[Path]]]:
    """Divides all the files of one folder. Its pictures are taken for the pages of one scan."""

    def having(*wanted: Role) -> list[Path]:
        return [path for path, role in roles.items() if role in wanted]

    if _kinds(roles) <= {"side"}:  # No other file has results, so a sample list is a document's.
        roles = roles | dict.fromkeys(having("document"), "whole")
    groups = _data_groups(
        folder, {path: roles[path] for path in having(*_kinds(roles))}, having("document")
    )
    grouped = {path for _, group in groups for path in group}
    groups += [(path, [path]) for path in having("document") if path not in grouped]
    return groups + [(own[0], own) for own in (having("picture"), having("unread")) if own]


def _data_groups(
    folder: Path, roles: dict[Path, Role], documents: list[Path]
) -> list[tuple[Path, list[Path]]]:
    """Groups the files that need each other. Every other file in `roles` stands alone.

    One of the `documents` joins a group only if its content shows that it belongs there.
    """
    count, paths = Counter(roles.values()), list(roles)
    together: set[Role] = {"report", "results", "side", "unknown"}
    if count["report"]:
        if count["whole"] <= _MOST_SAMPLE_SHEETS:
            together.add("whole")
    elif count["side"] and count["whole"] == 1 and not count["results"]:
        together.add("whole")
    elif count["whole"] and (
        groups := _joined_by_content([*paths, *documents])
        or (documents and _joined_by_content(paths))
    ):
        rest = [path for path in paths if not any(path in group for group in groups)]
        named = [(folder if {*paths} <= {*group} else group[0], group) for group in groups]
        return named + [(path, [path]) for path in rest]
    elif not count["side"] and not count["results"]:
        together = set()
    group = [path for path in paths if roles[path] in together]
    alone = [path for path in paths if roles[path] not in together]
    place = group[0] if len(group) == 1 and group[0] != folder else folder
    return ([(place, group)] if group else []) + [(path, [path]) for path in alone]


def _role(path: Path) -> Role:
    suffix = path.suffix.lower()
    if not os.path.isfile(path):  # noqa: PTH113
        if files.is_run_folder(path):
            return "report"
        return "stray" if os.path.exists(path) else "whole"  # noqa: PTH110
    if suffix in (*files.WORKBOOKS, *files.DATABASES):
        if is_our_report(path):
            return "stray"
        return "whole" if table_named(path.stem) in (None, "results") else "side"
    if suffix in files.DOCUMENTS:
        return "stray" if is_our_report(path) else "document"
    if suffix in files.IMAGES:
        return "picture"
    if suffix in files.UNREAD:  # A zip file is opened, or named as damaged, by `_in_zip`.
        return "stray" if is_zip(path) else "unread"
    return _role_of_table(path)


def _role_of_table(path: Path) -> Role:
    suffix, named = path.suffix.lower(), table_named(path.stem)
    if files.is_text_report(path):
        return "report"
    if suffix not in (*files.TABLES, *_TEXTS):
        return "stray"
    if named not in (None, "results"):
        return "side"
    role = _by_header(path) if suffix not in (".parquet", ".pq") else "unknown"
    if named == "results" or field_of(path.stem) in MATRIX_QUANTITIES:
        return "results"
    if role == "stray" and suffix not in _TEXTS:
        role = "unknown"
    return "whole" if role == "unknown" and suffix != ".csv" else role


def _by_header(path: Path) -> Role:
    """The role that a text file's first lines show. One with no table of figures is a stray."""
    try:
        grid = delimited_grid(files.start_of(path).rpartition(b"\n")[0])
    except Unreadable:
        return "stray"
    start, reader = Reading(), SheetReader(ReadOptions())
    if grid.cells.height:
        reader.read([grid], start)
        reader.finish(start)
    tables = {block.table for part in start.parts for block in part.blocks}
    if "results" in tables:
        return "whole"
    if tables:
        return "side"
    has_figures = any(each.sheet.ledger.account().questions for each in reader.sheets)
    return "unknown" if has_figures else "stray"


@dataclass
class _Part:
    path: Path
    blocks: list[Block]

    def has(self, *names: str) -> bool:
        return any(name in block.frame for block in self.blocks for name in names)

    @property
    def is_whole(self) -> bool:
        """Whether the file has peaks, and either a sample sheet or its own tune and curve."""
        listed = any(b.table == "runs" and not b.instrument_export for b in self.blocks)
        listed |= {"tune", "curves"} <= {block.table for block in self.blocks} and self.has("area")
        return listed and (self.has("area") or (self.has("measured") and not self.is_annex))

    @property
    def is_annex(self) -> bool:
        """Whether the file is a QC annex: it reports no sample except as half of a pair."""
        typed = (
            b.frame.select("run", "type")
            for b in self.blocks
            if b.table == "runs" and "type" in b.frame
        )
        qc = [
            frame.filter([type_of(t or "") not in _AS_SAMPLES for t in frame["type"]])
            for frame in typed
        ]
        known = runs_of([Block("runs", "", None, frame) for frame in qc])
        reports = [b for b in self.blocks if "result" in b.frame and "result" not in b.assumed]
        has_qc = (
            known or self.has("recovery") or any(b.table in ("curves", "tune") for b in self.blocks)
        )
        is_listing = any(map(is_sequence, self.blocks))
        return bool(has_qc) and not (is_listing or self.has("area") or runs_of(reports) - known)


def _joined_by_content(paths: list[Path]) -> list[list[Path]]:
    """The files that their content shows to be one submission. Only a few small files are read."""
    parts = []
    for path in paths if 1 < len(paths) <= _MOST_PARTS else ():
        small = os.path.isfile(path) and path.stat().st_size <= _LARGEST_PART  # noqa: PTH113
        parts.append(_Part(path, read([path]).blocks if small else []))
        with_areas = [part for part in parts if part.has("area")]
        if len(with_areas) > 1 or any(part.is_whole for part in with_areas):
            return []
    if any(part.is_annex for part in parts) and not any(part.has("area") for part in parts):
        return _with_annexes([part for part in parts if part.blocks])
    # The files are one submission if one has peaks but no sample sheet, and the rest add to it.
    with_peaks = sum(part.has("area", "measured") for part in parts)
    is_one = with_peaks == 1 and all(part.blocks and not part.is_whole for part in parts)
    return [paths] if is_one else []


def _with_annexes(parts: list[_Part]) -> list[list[Path]]:
    """Joins each annex to the one report whose samples it names, or else to the only report."""
    reports = [part for part in parts if not part.is_annex]
    groups = {report.path: [report.path] for report in reports}
    for annex in (part for part in parts if part.is_annex):
        named = runs_of(annex.blocks)
        owners = [report for report in reports if named & runs_of(report.blocks)]
        if not owners and not _names_samples(annex):
            owners = reports
        if len(owners) == 1:
            groups[owners[0].path].append(annex.path)
    return [group for group in groups.values() if len(group) > 1]


def _names_samples(annex: _Part) -> bool:
    return annex.has("parent") or any(
        "type" not in b.frame for b in annex.blocks if b.table == "runs"
    )

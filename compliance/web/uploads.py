"""Files from the browser: stored as the readers would find them on disk, and told apart by kind."""

import shutil
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO
from zipfile import ZipFile

from compliance.common.errors import InputError, Remark
from compliance.common.i18n import Message
from compliance.readers import files, limits
from compliance.readers.formats.file_types import guarded
from compliance.readers.formats.office_package import Package, check_unpacked
from compliance.readers.limits import Unreadable
from compliance.readers.maps.storage import load_map
from compliance.readers.vocabulary import table_named
from compliance.readers.zip_files import unpack_in_place
from compliance.report.waivers import Waiver, load_waivers
from compliance.standards.limit_tables.load import holds_only_limits
from compliance.standards.rulebook.glossary import SHEET
from compliance.userfiles.yaml_files import read_yaml
from compliance.web.choices import SHELVES, check_file
from compliance.web.settings import setting

Upload = tuple[str, IO[bytes]]
"""A name as the browser gave it, with any folders, and the content."""
FIELDS = ("files", *SHELVES)
"""The names of the forms' file fields. What comes as `files` may turn out to be another kind."""
_YAML = (".yaml", ".yml")
_LARGEST_LIMITS = limits.MIB // 4


@dataclass
class Delivery:
    """The files of one request."""

    data: list[Path] = field(default_factory=list)
    waivers: list[Waiver] = field(default_factory=list)
    map: Path | None = None
    own_files: list[tuple[str, Path]] = field(default_factory=list)
    """Rule sets, limits and project QC, each with its shelf."""


def receive(
    uploads: Mapping[str, Iterable[Upload]], folder: Path, standard: str | Path | None
) -> Delivery:
    """Stores the files and sorts them by kind.

    A rule set, map or other file that is not data raises if it is invalid. Limits and project
    QC are tried on `standard`.
    """
    delivery = Delivery()
    for name, sent in uploads.items():
        for path in store(sent, folder):
            kind = _kind_of(path) if name == "files" else name
            if kind == "waivers":
                delivery.waivers += load_waivers(path).entries
            elif kind == "map":
                load_map(path)
                delivery.map = path
            elif kind in SHELVES:
                check_file(kind, path, standard)
                delivery.own_files.append((kind, path))
            else:
                unpack_in_place(path)  # The page shows pieces of the files, so they stay on disk.
                delivery.waivers += _waivers_out_of(path)
                if path.is_file() or any(each.is_file() for each in path.rglob("*")):
                    delivery.data.append(path)
    return delivery


def _kind_of(path: Path) -> str:
    if not path.is_file():
        return "files"
    if path.suffix.lower() in _YAML:
        content = read_yaml(path, InputError)
        keys = set(content) if isinstance(content, dict) else set()
        kinds = (kind for kind, marks in setting("yaml_keys").items() if keys & set(marks))
        return "waivers" if isinstance(content, list) else next(kinds, "map")
    if _is_rule_set_workbook(path):
        return "standard"
    may_be_limits = path.stat().st_size < _LARGEST_LIMITS and not table_named(path.stem)
    return "limits" if may_be_limits and holds_only_limits(path) else "files"


def _is_rule_set_workbook(path: Path) -> bool:
    with suppress(Unreadable), guarded(), ZipFile(path) as archive:
        check_unpacked(archive)
        return any(name == SHEET for name, _ in Package(archive).sheets())
    return False


def _waivers_out_of(folder: Path) -> list[Waiver]:
    """Loads the waiver files in an uploaded folder, and removes them from our copy of it."""
    found = []
    for path in sorted(each for each in folder.rglob("*") if each.suffix.lower() in _YAML):
        content = None
        with suppress(InputError):
            content = read_yaml(path, InputError)
        first = content[0] if isinstance(content, list) and content else content
        if isinstance(first, dict) and ("waivers" in first or {"rule", "reason"} <= {*first}):
            found += load_waivers(path).entries
            path.unlink()
    return found


def weigh(sizes: Sequence[tuple[str, int]]) -> list[bool]:
    """Says which files the browser needs to send.

    It raises if any is too large, before it is sent.
    """
    needed = [not _is_raw_data(name) for name, _ in sizes]
    sent = [entry for entry, wanted in zip(sizes, needed, strict=True) if wanted]
    problems = [problem for name, size in sent if (problem := _too_large(name, size))]
    if len(sizes) > limits.FILES:
        problems.append(Remark(Message("readers.too_many_files", limit=f"{limits.FILES:,}")))
    if not problems and sum(size for _, size in sent) > limits.FILE_BYTES:
        problems.append(too_much())
    if problems:
        raise InputError(problems)
    return needed


def too_much() -> Remark:
    return Remark(Message("web.too_much", limit=f"{limits.FILE_BYTES // limits.MIB:,}"))


def _is_raw_data(name: str) -> bool:
    """A sequence folder's chromatograms are most of its size, and no reader opens them."""
    return "/" in name and name.lower().endswith(tuple(setting("raw_data")))


def _too_large(name: str, size: int) -> Remark | None:
    is_workbook = name.lower().endswith(files.WORKBOOKS)
    try:
        limits.check_bytes(size, limits.WORKBOOK_BYTES if is_workbook else limits.FILE_BYTES)
    except Unreadable as error:
        return Remark(error.message, "/".join(files.safe_parts(name)))
    return None


def store(uploads: Iterable[Upload], folder: Path) -> list[Path]:
    """The paths that a command line would have named: each loose file, and each top folder.

    Each lies in a numbered folder of its own, so that two with the same name are both kept.
    """
    tops: list[Path] = []
    folders: dict[str, Path] = {}
    folder.mkdir(parents=True, exist_ok=True)
    taken = len(list(folder.iterdir()))
    for name, content in uploads:
        first, *rest = files.safe_parts(name)
        if not rest or first not in folders:
            tops.append(folder / str(taken + len(tops) + 1) / first)
        top = folders.setdefault(first, tops[-1]) if rest else tops[-1]
        target = top.joinpath(*rest)
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            with target.open("xb") as file:
                shutil.copyfileobj(content, file)
        except OSError as error:
            problem = Message("web.not_stored", cause=error.strerror)
            raise InputError(Remark(problem, "/".join([first, *rest]))) from error
    return tops

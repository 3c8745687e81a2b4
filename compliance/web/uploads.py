"""Files from the browser, laid out in a private folder as the readers would find them on disk."""

import shutil
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import IO

from compliance.common.errors import InputError, Remark
from compliance.common.i18n import Message
from compliance.readers import files, limits
from compliance.readers.limits import Unreadable
from compliance.web.settings import setting

Upload = tuple[str, IO[bytes]]
"""A name as the browser gave it, with any folders, and the content."""


def weigh(sizes: Sequence[tuple[str, int]]) -> list[bool]:
    """Whether the content of each file is needed. What is too large is refused unsent."""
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

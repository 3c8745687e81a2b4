"""Unpacking a .zip of a submission into a temporary folder, which is then read like any other."""

import os
import re
import shutil
import tempfile
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from itertools import chain, count
from pathlib import Path
from zipfile import ZipFile, ZipInfo

from compliance.readers import files, limits
from compliance.readers.block import InputFile
from compliance.readers.formats.file_types import guarded
from compliance.readers.limits import Unreadable

_ENCRYPTED, _UTF8 = 0x1, 0x800
_MOST_NESTED = 3
_UNLIKELY = re.compile("[\u0100-\u03bb\u03bd-\u07ff]")


def is_zip(path: Path) -> bool:
    """Whether this is a zip file, and not a workbook or a Word file renamed to .zip."""
    if path.suffix.lower() != ".zip" or not os.path.isfile(path):  # noqa: PTH113
        return False
    with suppress(Unreadable), guarded(), ZipFile(path) as archive:
        return {"[Content_Types].xml", "content.xml"}.isdisjoint(archive.namelist())
    return True


class Unpacker(AbstractContextManager["Unpacker"]):
    """Owns the temporary folder, and deletes it on leaving."""

    def __init__(self) -> None:
        self._folder: tempfile.TemporaryDirectory[str] | None = None
        self._origins: dict[Path, Path] = {}

    def __exit__(self, *_: object) -> None:
        if self._folder:
            self._folder.cleanup()

    def unpack(self, path: Path, name: Path) -> Path:
        """Unpacks a zip file under the relative path `name` in a new folder, and returns that.

        Returns the folder.
        """
        with guarded():
            if self._folder is None:
                self._folder = tempfile.TemporaryDirectory("", "vocqc-", ignore_cleanup_errors=True)
            root = Path(tempfile.mkdtemp(dir=self._folder.name))
        self._origins[root] = path
        with guarded():
            _Budget().unpack(path, root / name, 1)
        return root

    def opens(self, path: Path) -> bool:
        """Whether to unpack `path`. A zip file inside another has been tried already."""
        return is_zip(path) and self.origin(path) == path

    def origin(self, path: Path) -> Path:
        """The user's own file: the zip file that `path` came out of, or else `path` itself."""
        return next((self._origins[each] for each in path.parents if each in self._origins), path)

    def with_origins(self, inputs: list[InputFile]) -> list[InputFile]:
        """`inputs` with paths that outlast the temporary folder."""
        return [replace(each, path=each.path and self.origin(each.path)) for each in inputs]


def unpack_in_place(path: Path) -> None:
    """Turns our own copy of a zip file, or each in our copy of a folder, into a folder."""
    budget = _Budget()
    for each in filter(is_zip, [path, *path.rglob("*")] if path.is_dir() else [path]):
        budget.turn_into_folder(each, 1)


class _Budget:
    """Unpacks a zip file and those inside it, under one limit of size and of count."""

    def __init__(self) -> None:
        self._bytes = self._files = 0

    def unpack(self, path: Path, folder: Path, depth: int) -> None:
        limits.check_bytes(path.stat().st_size, limits.FILE_BYTES)
        with ZipFile(path) as archive:
            named = ((entry, _name(entry)) for entry in archive.infolist())
            entries = [(entry, name) for entry, name in named if not name.endswith(("/", "\\"))]
            self._spend([entry for entry, _ in entries])
            folder.mkdir(parents=True, exist_ok=True)
            written = []
            for entry, name in entries:
                parts = files.safe_parts(name)
                if any(map(files.is_clutter, parts)):
                    continue
                written.append(target := _free(folder.joinpath(*parts)))
                target.parent.mkdir(parents=True, exist_ok=True)
                with archive.open(entry) as source, target.open("xb") as copy:
                    shutil.copyfileobj(source, copy)
        for inner in filter(is_zip, written if depth < _MOST_NESTED else ()):
            self.turn_into_folder(inner, depth + 1)

    def turn_into_folder(self, path: Path, depth: int) -> None:
        """Replaces a zip file by a folder. A damaged one stays, and is reported as unread."""
        packed = path.rename(_free(path.with_name(".packed")))
        try:
            with guarded():
                self.unpack(packed, path, depth)
            packed.unlink()
        except Unreadable:
            shutil.rmtree(path, ignore_errors=True)
            packed.rename(path)

    def _spend(self, entries: list[ZipInfo]) -> None:
        """Checks the limits by the entries' stated sizes, which zipfile never exceeds."""
        if any(entry.flag_bits & _ENCRYPTED for entry in entries):
            raise Unreadable("password")
        self._files += len(entries)
        self._bytes += sum(entry.file_size for entry in entries)
        limits.check_files(self._files)
        limits.check_bytes(self._bytes, limits.FILE_BYTES, "too_large_unpacked")


def _name(entry: ZipInfo) -> str:
    """The entry's name. Chinese Windows writes GBK and macOS UTF-8, and neither says so."""
    if not entry.flag_bits & _UTF8:
        stored = entry.orig_filename.encode("cp437")
        for encoding in ("utf-8", "gb18030"):
            with suppress(UnicodeDecodeError):
                name = stored.decode(encoding)
                # A few GBK names, such as 平台, are also valid UTF-8 for rare letters.
                if encoding != "utf-8" or not _UNLIKELY.search(name):
                    return name
    return entry.filename


def _free(path: Path) -> Path:
    """`path`, numbered if it is taken, so that two entries with one name are both kept."""
    numbered = (path.with_stem(f"{path.stem} ({number})") for number in count(2))
    return next(each for each in chain([path], numbered) if not each.exists())

"""Listing the input files in a fixed order, naming them, and finding reports among them."""

import os
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from compliance.readers import limits
from compliance.readers.formats.encoding import to_utf8
from compliance.readers.instruments import chemstation
from compliance.readers.limits import Unreadable

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".xlsb", ".xltx", ".et", ".ods")
DOCUMENTS = (".docx", ".docm", ".dotx", ".pdf")
IMAGES = (".jpg", ".jpeg", ".png", ".tif", ".tiff")
DATABASES = (".duckdb", ".ddb")
TABLES = (".csv", ".tsv", ".parquet", ".pq")
UNREAD = (
    *(".bmp", ".gif", ".heic", ".webp"),
    *(".doc", ".wps", ".rtf", ".odt", ".ofd", ".xps", ".zip", ".rar", ".7z"),
)
"""Files that may hold results, in a format that is not read."""
REPORT_NAME = "epatemp.txt"
_CLUTTER = ("thumbs.db", "desktop.ini", "__macosx", "__pycache__")
_FORBIDDEN = re.compile(r'[\x00-\x1f\x7f<>:"|?*\ud800-\udfff]')
_DEVICE = re.compile(r"(con(in\$|out\$)?|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\.|$)", re.I)
_DEEPEST, _LONGEST_BYTES, _LONGEST_SUFFIX = 8, 200, 10
_PEEK_BYTES = 1 << 14
_NEVER_TEXT = (".pdf", ".html", ".htm", ".json", ".xml", ".md", ".yaml", ".yml", ".ms", ".bak")


@dataclass
class Found:
    path: Path
    depth: int = 1
    """How many parts of the path make its name."""
    given: bool = True
    """True if the user named the file, and False if it was found in a folder."""

    @property
    def name(self) -> str:
        name = "/".join(Path(os.path.abspath(self.path)).parts[1:][-self.depth :])  # noqa: PTH100
        return printable(name)


def printable(name: str) -> str:
    """Decodes a name that is invalid in the system's encoding as GBK, which zip files use."""
    try:
        name.encode()
    except UnicodeEncodeError:
        return name.encode(errors="surrogateescape").decode("gb18030", "replace")
    return name


def safe_parts(name: str) -> list[str]:
    """`name` as plain names that every system can store, and that cannot leave their folder.

    Reports show these names, and the readers go by them, so they are changed as little as can be.
    """
    parts = [_FORBIDDEN.sub("_", part).rstrip(". ") for part in re.split(r"[/\\]", name)]
    return [_storable(part) for part in parts if part][-_DEEPEST:] or ["_"]


def _storable(part: str) -> str:
    if len(part.encode()) > _LONGEST_BYTES:
        start = part.encode()[:_LONGEST_BYTES].decode(errors="ignore")
        part = (start + PurePosixPath(part).suffix[:_LONGEST_SUFFIX]).rstrip(". ")
    return f"_{part}" if _DEVICE.match(part) else part


def is_clutter(name: str) -> bool:
    """Lock files, hidden files, and what file managers leave behind."""
    return name.startswith(("~$", ".")) or name.lower() in _CLUTTER


def is_run_folder(path: Path) -> bool:
    return path.suffix.lower() == ".d"


def _natural(path: Path) -> tuple[list[tuple[int, str]], str]:
    """A sort key that puts CAL2 before CAL10 on every system."""
    parts = re.findall(r"([0-9]{0,18})([^0-9]*)", path.name.casefold())
    return [(int(digits or -1), text) for digits, text in parts], path.name


def walk(root: Path) -> Iterator[tuple[Path, list[Path] | OSError]]:
    """Each folder under `root` with its files, or why it cannot be listed. Links are followed."""
    pending, seen, count = [root], set(), 0
    while pending:
        folder = pending.pop()
        if (real := os.path.realpath(folder)) in seen:
            continue
        seen.add(real)
        try:
            entries = sorted((p for p in folder.iterdir() if not is_clutter(p.name)), key=_natural)
            folders = [path for path in entries if path.is_dir()]
        except OSError as error:
            yield folder, error
            continue
        limits.check_files(count := count + len(entries))
        inside = set(folders)
        yield folder, [path for path in entries if path not in inside]
        if not is_run_folder(folder):  # The subfolders of a .D folder hold no reports.
            above = Path(real)
            pending += [
                path
                for path in reversed(folders)
                if path.suffix.lower() != ".m" and not above.is_relative_to(os.path.realpath(path))
            ]


def distinct_names(files: Sequence[Found]) -> list[Found]:
    """Each file once, with parent folders added to names that would be the same."""
    unique: dict[str, Found] = {}
    for found in files:
        first = unique.setdefault(os.path.normcase(os.path.realpath(found.path)), found)
        first.given |= found.given
    kept = list(unique.values())
    for _ in range(64):
        names = [found.name for found in kept]
        counts = Counter(names)
        if len(counts) == len(kept):
            break
        for found, name in zip(kept, names, strict=True):
            found.depth += counts[name] > 1
    return kept


def start_of(path: Path, encoding: str | None = None) -> bytes:
    """The file's first lines in UTF-8, or nothing if it is not text."""
    try:
        with path.open("rb") as stream:
            start = stream.read(_PEEK_BYTES)
        if len(start) == _PEEK_BYTES and b"\0" not in start:  # Cut between characters.
            start = start[: max(start.rfind(b"\n"), start.rfind(b",")) + 1]
        return to_utf8(start, encoding)[0]
    except (OSError, Unreadable):
        return b""


def is_text_report(path: Path) -> bool:
    """Whether the file is a ChemStation or GCMSsolution report, whatever its name."""
    if path.suffix.lower() in _NEVER_TEXT or not path.is_file():
        return False
    start = start_of(path)
    return chemstation.is_report(start) or bool(re.match(rb'\s*"?\[Header\]', start))


def report_in(run_folder: list[Path]) -> list[Path]:
    """The report to read in a .D folder. Any other report there is an older copy."""
    usual = [path for path in run_folder if path.name.lower() == REPORT_NAME]
    return usual[:1] or next(([path] for path in run_folder if is_text_report(path)), [])

"""A look at the start of a file, to learn what it is without reading it all."""

import re
from pathlib import Path

from compliance.readers import chemstation, files
from compliance.readers.formats.encoding import to_utf8
from compliance.readers.limits import Unreadable

_PEEK_BYTES = 1 << 14
_NEVER_TEXT = (".pdf", ".html", ".htm", ".json", ".xml", ".md", ".yaml", ".yml", ".ms", ".bak")


def start_of(path: Path, encoding: str | None = None) -> bytes:
    """The file's first lines in UTF-8, or nothing if it is not text."""
    try:
        with path.open("rb") as stream:
            start = stream.read(_PEEK_BYTES)
        if len(start) == _PEEK_BYTES and b"\0" not in start:  # not in the middle of a character
            start = start[: max(start.rfind(b"\n"), start.rfind(b",")) + 1]
        return to_utf8(start, encoding)[0]
    except (OSError, Unreadable):
        return b""


def is_text_report(path: Path) -> bool:
    """A ChemStation or GCMSsolution report, under whatever name."""
    if path.suffix.lower() in _NEVER_TEXT or not path.is_file():
        return False
    start = start_of(path)
    return chemstation.is_report(start) or bool(re.match(rb'\s*"?\[Header\]', start))


def report_in(run_folder: list[Path]) -> list[Path]:
    """The one report among the files of a .D folder: any other is an older copy."""
    usual = [path for path in run_folder if path.name.lower() == files.REPORT_NAME]
    return usual[:1] or next(([path] for path in run_folder if is_text_report(path)), [])

"""Telling what kind of file an input is, by its content and not by its name."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Literal
from zipfile import ZipFile

from compliance.common.errors import VocqcError
from compliance.readers.formats import databases
from compliance.readers.formats.office_package import Package, Parts, check_unpacked
from compliance.readers.grid import excerpt
from compliance.readers.limits import Unreadable

Kind = Literal["zip", "ole", "pdf", "image", "parquet", "duckdb", "other", "text"]
OUR_SHEETS = "vocqc"
START = 1024
"""How many bytes of a file tell its kind."""
_OUR_DOCUMENT = f"category>{OUR_SHEETS}<".encode()
_SIGNATURES: dict[bytes, Kind] = {
    b"PK\x03\x04": "zip",
    b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1": "ole",
    b"PAR1": "parquet",
    b"%PDF-": "pdf",
    b"SQLite format 3": "other",
    b"\x1f\x8b": "other",
    b"Rar!": "other",
    b"7z\xbc\xaf": "other",
    b"\x89PNG": "image",
    b"\xff\xd8\xff": "image",
    b"II*\0": "image",
    b"MM\0*": "image",
}


def kind_of(start: bytes) -> Kind:
    if start[8:12] == b"DUCK" and b"\0" in start[12:20]:
        return "duckdb"
    # A web server may put a few bytes before a PDF, and viewers look past them.
    otherwise: Kind = "pdf" if re.search(rb"%PDF-\d\.\d\s", start[:START]) else "text"
    return next((kind for mark, kind in _SIGNATURES.items() if start.startswith(mark)), otherwise)


@contextmanager
def guarded() -> Iterator[None]:
    """Turns whatever a library raises on a damaged file, even a Rust panic, into `Unreadable`."""
    try:
        yield
    except (Unreadable, VocqcError, KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except PermissionError as error:
        raise Unreadable("locked", cause=error.strerror) from error
    except FileNotFoundError as error:
        raise Unreadable("not_found") from error
    except MemoryError as error:
        raise Unreadable("out_of_memory") from error
    except BaseException as error:
        # These are DuckDB's words.
        if re.search("set lock|being used by another process", str(error)):
            raise Unreadable("locked", cause=excerpt(str(error), 40)) from error
        if isinstance(error, OSError) and error.strerror:
            raise Unreadable("common.unreadable", cause=error.strerror) from error
        raise Unreadable(
            "damaged", cause=excerpt(str(error), 100) or type(error).__name__
        ) from error


def is_our_report(path: Path) -> bool:
    """Whether vocqc wrote this report or export. Reading it would repeat the data beside it."""
    try:
        with guarded(), path.open("rb") as stream:
            kind = kind_of(stream.read(32))
            if kind == "duckdb":
                return "findings" in databases.table_names(path)
            if kind == "zip":
                archive = ZipFile(stream)
                check_unpacked(archive)
                if (parts := Parts(archive)).word_part():
                    return _OUR_DOCUMENT in parts.part("docProps/core.xml")
                return any(
                    name.lower().startswith(OUR_SHEETS) for name, _ in Package(archive).sheets()
                )
    except Unreadable:
        pass  # The error is reported later, when the file is read.
    return False


def is_markup(text: bytes) -> bool:
    return bool(re.match(rb"\s*(<[a-zA-Z!?]|MIME-Version)", text[:200]))

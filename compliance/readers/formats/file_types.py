"""What a file is, going by its content, and the grids that it holds."""

import io
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Literal
from zipfile import ZipFile

from compliance.common.errors import VocqcError
from compliance.readers import limits
from compliance.readers.formats import databases
from compliance.readers.formats.office_package import Package, Parts, check_unpacked
from compliance.readers.grid import Grid, excerpt
from compliance.readers.limits import Unreadable
from compliance.readers.scans.typed_values import Retyping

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
    """Whatever a library raises on a damaged file, a Rust panic included, is a refusal."""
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
        if re.search("set lock|being used by another process", str(error)):  # DuckDB's words
            raise Unreadable("locked", cause=excerpt(str(error), 40)) from error
        if isinstance(error, OSError) and error.strerror:
            raise Unreadable("common.unreadable", cause=error.strerror) from error
        raise Unreadable(
            "damaged", cause=excerpt(str(error), 100) or type(error).__name__
        ) from error


def workbook_grids(
    data: bytes, wanted: Callable[[str], bool], fast: bool, retyping: Retyping | None = None
) -> list[Grid]:
    """The sheets of a workbook, or the sections of a PDF, a Word file or a scan."""
    limits.check_bytes(len(data), limits.WORKBOOK_BYTES)
    if (kind := kind_of(data)) in ("pdf", "image"):
        from compliance.readers.scans.reader import ScanReader

        reader = ScanReader(data, retyping or Retyping())
        return reader.pdf_grids() if kind == "pdf" else reader.image_grids()
    if kind == "ole":
        from compliance.readers.formats.xls import xls_grids

        return list(xls_grids(data, wanted))
    with ZipFile(io.BytesIO(data)) as archive:
        check_unpacked(archive)
        if Parts(archive).word_part():
            from compliance.readers.scans.reader import ScanReader

            return ScanReader(data, retyping or Retyping()).word_grids(archive)
        if "content.xml" in archive.namelist():
            from compliance.readers.formats.ods import ods_grids

            return list(ods_grids(archive, wanted))
        from compliance.readers.formats.xlsx import xlsx_grids

        return xlsx_grids(archive, wanted, fast)


def is_our_report(path: Path) -> bool:
    """A report or an export of ours, which would repeat the data beside it."""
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
        pass  # reading it will say what is wrong
    return False


def is_markup(text: bytes) -> bool:
    return bool(re.match(rb"\s*(<[a-zA-Z!?]|MIME-Version)", text[:200]))

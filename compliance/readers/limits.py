"""The size limits for input files, and the exception by which any file is refused."""

from compliance.common.i18n import Message

MIB = 1 << 20
FILE_BYTES = 2048 * MIB
WORKBOOK_BYTES = 200 * MIB
UNPACKED_BYTES = 1024 * MIB
ROWS = 20_000_000
COLUMNS = 16_384
CELLS = 500_000_000
WORKBOOK_CELLS = 50_000_000
FILES = 100_000
CELL_CHARACTERS = 32_767
"""The most that a cell of Excel can hold."""
PAGES = 500
PAGE_OBJECTS = 200_000
"""Pieces of text, shapes and pictures on one page of a PDF."""
DOCUMENT_UNPACKED_BYTES = 64 * MIB
"""The unpacked size of a PDF or Word file, without its pictures."""


class Unreadable(Exception):
    """A file or sheet cannot be read. The caller that knows the file's name reports it."""

    def __init__(self, key: str, cell: str | None = None, /, **values: object) -> None:
        self.message = Message(key if "." in key else f"readers.{key}", **values)
        self.cell = cell
        super().__init__(key)


def check_bytes(size: int, limit: int, key: str = "too_large") -> None:
    if size > limit:
        raise Unreadable(key, size=f"{size / MIB:,.0f}", limit=f"{limit / MIB:,.0f}")


def check_files(count: int) -> None:
    if count > FILES:
        raise Unreadable("too_many_files", limit=f"{FILES:,}")


def check_pages(pages: int) -> None:
    if pages > PAGES:
        raise Unreadable("formats.too_many_pages", limit=PAGES)


def check_shape(rows: int, columns: int, cells: int | None = None) -> None:
    for key, count, limit in (
        ("too_many_rows", rows, ROWS),
        ("too_many_columns", columns, COLUMNS),
        ("too_many_cells", rows * columns, cells or CELLS),
    ):
        if count > limit:
            raise Unreadable(key, count=f"{count:,}", limit=f"{limit:,}")

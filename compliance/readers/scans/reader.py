"""The scans in one file: a PDF's picture pages, pictures in a PDF or in Word, or an image file."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING
from zipfile import ZipFile

from compliance.common.i18n import Message
from compliance.common.places import SCAN
from compliance.readers.formats.document import Cell, Section
from compliance.readers.formats.pages import Page, page_grids
from compliance.readers.formats.pages.grids import page_sections
from compliance.readers.formats.pictures import Picture
from compliance.readers.grid import Grid
from compliance.readers.limits import Unreadable
from compliance.readers.scans import images
from compliance.readers.scans.arithmetic import check_arithmetic
from compliance.readers.scans.typed_values import Retyping

if TYPE_CHECKING:
    from PIL.Image import Image

    from compliance.readers.scans.scan import Scan

_A4 = 595, 842
_ABOUT_PICTURES = (
    "formats.scanned",
    "formats.scanned_page",
    "formats.pictures_only",
    "formats.picture",
)


@dataclass
class ScanReader:
    """Reads a file's pictures. One that it cannot read, as without `vocqc[ocr]`, is a question."""

    data: bytes
    retyping: Retyping
    _advice: Message | None = None
    """What must be installed before scans can be read."""

    def image_grids(self) -> list[Grid]:
        numbers = range(1, images.page_count(self.data) + 1)
        pages = [Page(number, *_A4, is_picture=True) for number in numbers]
        scans = self._read([(n, partial(images.file_image, self.data, n)) for n in numbers])
        return self._page_grids(pages, dict(enumerate(scans)))

    def pdf_grids(self) -> list[Grid]:
        from compliance.readers.formats.pdf import pdf_pages

        pages = pdf_pages(self.data)
        whole = {index: page for index, page in enumerate(pages) if page.is_picture}
        parts = [(page, area) for page in pages if not page.is_picture for area in page.pictures]
        wanted = [*((page, None) for page in whole.values()), *parts]
        draw = partial(images.pdf_image, self.data)
        scans = self._read([((p.number, p.turn, at), partial(draw, p, at)) for p, at in wanted])
        for (page, area), scan in zip(parts, scans[len(whole) :], strict=False):
            if scan.words:
                scan.add_to(page, area)
        return self._page_grids(pages, dict(zip(whole, scans, strict=False)))

    def word_grids(self, archive: ZipFile) -> list[Grid]:
        """A file with pictures is gone through twice, so that all of them can be read at once."""
        from compliance.readers.formats.word import word_grids

        pictures: list[Picture] = []
        try:
            grids = word_grids(archive, pictures.append)
        except Unreadable:
            if not pictures:
                raise
        if not pictures:
            return grids
        scans = self._read([(each.number, partial(images.word_image, each)) for each in pictures])
        by_number = {picture.number: scan for picture, scan in zip(pictures, scans, strict=False)}

        def sections_of(picture: Picture) -> list[Section] | None:
            if not (scan := by_number.get(picture.number)) or not scan.words:
                return None
            return self._revise(page_sections([scan.page(picture.number)]), "picture")

        with self._advising():
            return self._advised(word_grids(archive, sections_of))

    def _read(self, pictures: Sequence[tuple[object, Callable[[], "Image"]]]) -> list["Scan"]:
        """Takes each picture with its place. Gives no scans at all if the libraries are missing."""
        if not pictures:
            return []
        try:
            from compliance.readers.scans.workers import read_pictures

            digest = hashlib.sha256(self.data).hexdigest()
            named = [(f"{digest} {place}", picture) for place, picture in pictures]
            return read_pictures(self.retyping.file, named)
        except ModuleNotFoundError:
            self._advice = Message("scans.not_installed")
        except ImportError as error:
            self._advice = Message("scans.not_loaded", cause=str(error))
        return []

    def _page_grids(self, pages: list[Page], scans: dict[int, "Scan"]) -> list[Grid]:
        """`scans` are of whole pages, by their positions in `pages`."""
        has_text = any(page.words for page in pages) or any(scan.words for scan in scans.values())
        for index, scan in scans.items():
            old = pages[index]
            if scan.words:
                page = scan.page(old.number, max(old.width, old.height))
                pages[index] = replace(page, turn=page.turn + old.turn, unread=old.unread)
            elif scan.is_blank and has_text:  # A scanner also scans the back of each sheet.
                pages[index] = replace(old, is_picture=False, pictures=[], ornaments=1)
        with self._advising():
            return self._advised(page_grids(pages, self._revise))

    def _revise(self, sections: list[Section], unit: str = "page") -> list[Section]:
        """Marks scanned cells' places as scans, puts in typed values, and checks the arithmetic."""
        cells = [
            cell for each in sections for row in each.rows for cell in row if _is_scanned(cell)
        ]
        for cell in cells:
            sheet, within = cell.place
            cell.place = f"{str(sheet).replace('page', unit, 1)}, {SCAN}", within
        self.retyping.put_in(cells)
        typed = {(each.sheet, each.cell) for each in self.retyping.used}
        for section in sections if cells else ():
            check_arithmetic(section.rows, lambda c: _is_scanned(c) and c.place not in typed)
        return sections

    def _with_advice(self, message: Message) -> Message:
        if self._advice and message.key in _ABOUT_PICTURES:
            return Message("scans.unread", problem=message, advice=self._advice)
        return message

    def _advised(self, grids: list[Grid]) -> list[Grid]:
        for grid in grids:
            grid.unread = [replace(r, message=self._with_advice(r.message)) for r in grid.unread]
        return grids

    @contextmanager
    def _advising(self) -> Iterator[None]:
        try:
            yield
        except Unreadable as error:
            error.message = self._with_advice(error.message)
            raise


def _is_scanned(cell: Cell) -> bool:
    return bool(cell.region and cell.region.is_scanned)

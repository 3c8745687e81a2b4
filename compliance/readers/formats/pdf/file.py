"""Opening a PDF, refusing what is too large or has no text, and reading it page by page."""

import base64
import io
import logging
import re
import zlib
from contextlib import suppress
from itertools import islice
from typing import Any

import pdfplumber
from pdfminer.pdfdocument import PDFEncryptionError
from pdfminer.pdfpage import PDFPage
from pdfminer.pdftypes import resolve1
from pdfplumber.utils.exceptions import PdfminerException

from compliance.readers import limits
from compliance.readers.formats.pages import Area, Page, page_grids
from compliance.readers.formats.pdf.page import text_page
from compliance.readers.formats.pictures import POINTS_PER_CM, Picture
from compliance.readers.grid import Grid
from compliance.readers.limits import Unreadable

_STREAM = re.compile(rb">>\s{0,9}stream\r?\n")
_INVISIBLE_TEXT = re.compile(rb"(?<![\d.])3\s+Tr\b")
_FEWEST_CHARACTERS = 40
_MARGIN = 0.125
# Without a handler of its own, pdfminer prints a warning for every odd font.
for _library in ("pdfminer", "pdfplumber"):
    logging.getLogger(_library).addHandler(logging.NullHandler())


def pdf_grids(data: bytes) -> list[Grid]:
    return page_grids(pdf_pages(data))


def pdf_pages(data: bytes) -> list[Page]:
    _check_unpacked(data)
    try:
        pdf = pdfplumber.open(io.BytesIO(data))
    except PdfminerException as error:
        if isinstance(error.args[0], PDFEncryptionError):
            raise Unreadable("password") from error
        raise
    pages: list[Page] = []
    # Closing `pdf` would list all its pages, which the limit is there to prevent.
    limits.check_pages(sum(1 for _ in islice(PDFPage.create_pages(pdf.doc), limits.PAGES + 1)))
    for page in pdf.pages:
        if _is_picture(page):
            pages.append(Page(page.page_number, page.width, page.height, is_picture=True))
        else:
            pages.append(text_page(page))
            for image in page.images:
                size = image["width"] / POINTS_PER_CM, image["height"] / POINTS_PER_CM
                if Picture(size).may_hold_table and not _is_stationery(image, page):
                    area = Area(image["x0"], image["top"], image["x1"], image["bottom"])
                    pages[-1].pictures.append(area)
                else:
                    pages[-1].ornaments += 1
        page.close()
    return pages


def _is_stationery(image: dict[str, Any], page: Any) -> bool:
    """A letterhead lies in the top or bottom margin, and a watermark under the text."""
    margin = page.height * _MARGIN
    if image["bottom"] < margin or image["top"] > page.height - margin:
        return True
    over_it = sum(
        image["x0"] <= char["x0"] < image["x1"] and image["top"] <= char["top"] < image["bottom"]
        for char in page.chars
    )
    return over_it >= _FEWEST_CHARACTERS


def _check_unpacked(data: bytes) -> None:
    """pdfminer unpacks a stream whole, however large. It never unpacks a picture."""
    size = position = 0
    while found := _STREAM.search(data, position):
        described = data[max(position, found.start() - 500) : found.start()].rpartition(b" obj")[2]
        end = data.find(b"endstream", found.end())
        position = len(data) if end < 0 else end
        if re.search(rb"/Subtype\s*/Image", described):
            continue
        stream = data[found.end() : position]
        with suppress(zlib.error, ValueError):
            if b"85" in described and stream.rstrip().endswith(b"~>"):
                stream = base64.a85decode(stream.strip(), adobe=True)
            stream = zlib.decompressobj().decompress(stream, limits.DOCUMENT_UNPACKED_BYTES + 1)
        size += len(stream)
        if size > limits.DOCUMENT_UNPACKED_BYTES:
            limit = limits.DOCUMENT_UNPACKED_BYTES // limits.MIB
            raise Unreadable("formats.too_large_unpacked", limit=limit)


def _is_picture(page: Any) -> bool:
    """A scan, with or without a layer of guessed text, or a page whose letters are only shapes."""
    drawing = b"".join(resolve1(stream).get_data() for stream in page.page_obj.contents)
    if len(drawing) > limits.PAGE_BYTES:
        limit = limits.PAGE_BYTES // limits.MIB
        raise Unreadable("formats.page_too_large", f"page {page.page_number}", limit=limit)
    legible = sum(not char["text"].startswith("(cid:") for char in page.chars)
    covered = sum(image["width"] * image["height"] for image in page.images)
    if covered > page.width * page.height / 4:
        return legible < _FEWEST_CHARACTERS or bool(_INVISIBLE_TEXT.search(drawing))
    return legible < len(page.chars) * 0.7 or (not legible and bool(covered or page.curves))

"""Opening a PDF, refusing what is too large, and reading or rendering it page by page."""

import base64
import re
import threading
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress

import pypdfium2
from PIL.Image import Image
from pypdfium2 import raw

from compliance.common.i18n import Message
from compliance.readers import limits
from compliance.readers.formats.pages import Page
from compliance.readers.formats.pdf.annotations import page_with_annotations
from compliance.readers.formats.pdf.drawing import Drawing
from compliance.readers.formats.pdf.page import pages_of
from compliance.readers.limits import Unreadable

_STREAM = re.compile(rb">>\s{0,9}stream\r?\n")
# PDFium crashes if two threads call it at once, even for different files.
_ONE_AT_A_TIME = threading.RLock()
_MOST_PIXELS = 40_000_000


@contextmanager
def opened(data: bytes) -> Iterator[pypdfium2.PdfDocument]:
    with _ONE_AT_A_TIME:
        try:
            document = pypdfium2.PdfDocument(data[max(data.find(b"%PDF-"), 0) :])
        except pypdfium2.PdfiumError as error:
            if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
                raise Unreadable("password") from error
            raise
        with closing(document):
            document.init_forms()
            yield document


def pdf_pages(data: bytes) -> list[Page]:
    """The PDF's pages. One with tables in two directions comes twice, with the same number."""
    _check_unpacked(data)
    pages: list[Page] = []
    with opened(data) as document:
        limits.check_pages(len(document))
        for index in range(len(document)):
            page, annotations = page_with_annotations(document, index)
            with closing(page):
                pages += pages_of(Drawing(page, index + 1), annotations)
        for first in pages[:1]:
            first.unread += [Message("formats.attachment")] * document.count_attachments()
    return pages


def _check_unpacked(data: bytes) -> None:
    """Refuses a PDF whose streams, pictures aside, are too large for PDFium to unpack whole."""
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


def page_image(data: bytes, number: int, dpi: float, turn: float = 0) -> Image:
    """Page `number`, counted from 1, as a viewer shows it and then turned clockwise by `turn`."""
    with opened(data) as document:
        page = document[number - 1]
        width, height = page.get_size()
        scale = min(dpi / 72, (_MOST_PIXELS / (width * height)) ** 0.5)
        image: Image = page.render(scale=scale).to_pil().convert("RGB")
    return image.rotate(-turn, expand=True, fillcolor="white") if turn else image

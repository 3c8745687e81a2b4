"""What was added to a finished PDF: typed text, filled-in fields, stamps and strokes."""

import ctypes
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import pypdfium2
from pypdfium2 import raw

from compliance.readers.formats.pages import Area
from compliance.readers.formats.pdf.drawing import Run
from compliance.readers.formats.pdf.shapes import Matrix

# None of these changes what the page says. A highlight would look like a patch over its text.
_REMARKS = (
    raw.FPDF_ANNOT_TEXT,
    raw.FPDF_ANNOT_LINK,
    raw.FPDF_ANNOT_HIGHLIGHT,
    raw.FPDF_ANNOT_UNDERLINE,
    raw.FPDF_ANNOT_SQUIGGLY,
    raw.FPDF_ANNOT_POPUP,
    raw.FPDF_ANNOT_WATERMARK,
    raw.FPDF_ANNOT_FILEATTACHMENT,
)
_NOT_SHOWN = raw.FPDF_ANNOT_FLAG_HIDDEN | raw.FPDF_ANNOT_FLAG_NOVIEW
_LAST = 1 << 30
_USUAL_TYPE = 10


@dataclass
class Annotations:
    """What is known of a page's annotations, beyond what they draw."""

    typed: list[tuple[str, raw.FS_RECTF]] = field(default_factory=list)
    """Text that the file leaves to the viewer to draw."""
    attachments: int = 0

    def runs(self, frame: Matrix, quarters: int) -> Iterator[Run]:
        a, b, c, d, e, f = frame
        for text, box in self.typed:
            corners = (box.left, box.top), (box.right, box.bottom)
            area = Area.around([(a * x + c * y + e, b * x + d * y + f) for x, y in corners])
            lines = text.splitlines()
            leading = area.height / len(lines)
            size = min(leading, _USUAL_TYPE)
            for number, line in enumerate(lines):
                step = min(size / 2, area.width / (len(line) + 1))
                edges = [area.left + step * (n + 0.5) for n in range(len(line) + 1)]
                baseline = area.top + leading * (number + 0.5) + 0.35 * size
                if line.strip() and size:
                    yield Run(line, edges[:-1], edges[1:], baseline, size, _LAST, quarters=quarters)


def page_with_annotations(
    document: pypdfium2.PdfDocument, index: int
) -> tuple[pypdfium2.PdfPage, Annotations]:
    """The page, with what its annotations show drawn into it. Only the copy in memory changes."""
    page, found = document[index], Annotations()
    for number in reversed(range(raw.FPDFPage_GetAnnotCount(page))):
        with _annotation(page, number) as annotation:
            kind = raw.FPDFAnnot_GetSubtype(annotation)
            found.attachments += kind == raw.FPDF_ANNOT_FILEATTACHMENT
            is_shown = kind not in _REMARKS and not raw.FPDFAnnot_GetFlags(annotation) & _NOT_SHOWN
            is_text = kind in (raw.FPDF_ANNOT_FREETEXT, raw.FPDF_ANNOT_WIDGET)
            if is_shown and is_text and not raw.FPDFAnnot_HasKey(annotation, b"AP"):
                raw.FPDFAnnot_GetRect(annotation, box := raw.FS_RECTF())
                found.typed += [(text, box)] if (text := _text_of(document, annotation)) else []
                is_shown = False
        if not is_shown:
            raw.FPDFPage_RemoveAnnot(page, number)
    if raw.FPDFPage_GetAnnotCount(page):
        # Rendering makes PDFium draw the strokes and boxes that the file only describes.
        page.render(scale=0.02).close()
        raw.FPDFPage_Flatten(page, raw.FLAT_NORMALDISPLAY)
        page.close()
        page = document[index]
    return page, found


@contextmanager
def _annotation(page: pypdfium2.PdfPage, number: int) -> Iterator[Any]:
    annotation = raw.FPDFPage_GetAnnot(page, number)
    try:
        yield annotation
    finally:
        raw.FPDFPage_CloseAnnot(annotation)


def _text_of(document: pypdfium2.PdfDocument, annotation: Any) -> str:
    """A typed note's text, or a field's value, which it may share with other fields."""
    if raw.FPDFAnnot_GetSubtype(annotation) == raw.FPDF_ANNOT_FREETEXT:
        fetch = partial(raw.FPDFAnnot_GetStringValue, annotation, b"Contents")
    elif document.formenv:
        fetch = partial(raw.FPDFAnnot_GetFormFieldValue, document.formenv, annotation)
    else:
        fetch = partial(raw.FPDFAnnot_GetStringValue, annotation, b"V")
    size = fetch(None, 0)
    fetch(buffer := (ctypes.c_ushort * (size // 2))(), size)
    return bytes(buffer).decode("utf-16-le", "replace").strip("\0 \r\n")

"""The grids of a document's pages, with the pages and pictures that were not read."""

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.formats.document import section_grids
from compliance.readers.formats.pages.canvas import canvas_of
from compliance.readers.formats.pages.joins import joined
from compliance.readers.formats.pages.model import Page
from compliance.readers.formats.pages.section import section_of
from compliance.readers.grid import Grid
from compliance.readers.limits import Unreadable


def page_grids(pages: list[Page]) -> list[Grid]:
    """One grid for each page, or for each run of pages over which a table continues."""
    canvases = [canvas for canvas in map(canvas_of, pages) if canvas.words]
    grids = section_grids(map(section_of, joined(canvases)))
    if any(page.is_picture for page in pages) and not any(len(g.columns) > 1 for g in grids):
        raise Unreadable("formats.scanned")
    for page in pages if grids else ():
        keys = ["formats.scanned_page"] * page.is_picture + ["formats.picture"] * len(page.pictures)
        grids[0].unread += [Remark(Message(key), sheet=f"page {page.number}") for key in keys]
        grids[0].ornaments += page.ornaments
    return grids

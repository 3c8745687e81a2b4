"""The grids of a document's pages, with the pages and pictures that were not read."""

from collections.abc import Callable

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.formats.document import Section, section_grids
from compliance.readers.formats.looks import ask_about_struck_labels
from compliance.readers.formats.pages.canvas import canvas_of
from compliance.readers.formats.pages.joins import joined
from compliance.readers.formats.pages.model import Page
from compliance.readers.formats.pages.section import sections_of
from compliance.readers.grid import Grid
from compliance.readers.limits import Unreadable


def page_sections(pages: list[Page]) -> list[Section]:
    """One for each page, or for each run of pages over which a table continues."""
    return sections_of(joined([canvas for canvas in map(canvas_of, pages) if canvas.words]))


def page_grids(
    pages: list[Page], revise: Callable[[list[Section]], object] | None = None
) -> list[Grid]:
    """`revise` may change the cells before they become grids."""
    sections = page_sections(pages)
    if revise:
        revise(sections)
    grids = section_grids(sections)
    for grid in grids:
        ask_about_struck_labels(grid)
    if any(page.is_picture for page in pages) and not any(len(g.columns) > 1 for g in grids):
        raise Unreadable("formats.scanned")
    for page in pages if grids else ():
        keys = ["formats.scanned_page"] * page.is_picture + ["formats.picture"] * len(page.pictures)
        unread = [*map(Message, keys), *page.unread]
        grids[0].unread += [Remark(message, sheet=f"page {page.number}") for message in unread]
        grids[0].ornaments += page.ornaments
    return grids

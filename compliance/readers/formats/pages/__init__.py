"""Tables from pages: words with boxes, and ruling lines, become grids of cells."""

from compliance.readers.formats.pages.grids import page_grids, page_sections
from compliance.readers.formats.pages.model import Area, Page, Rule, Word

__all__ = ["Area", "Page", "Rule", "Word", "page_grids", "page_sections"]

"""What was read from a scan, and what the reviewer typed in its place."""

from compliance.renderers import phrases
from compliance.renderers.listings.listing import Cell, Listing, cells
from compliance.renderers.listings.words import NOTHING, Words
from compliance.report.scans import scanned_pages

_MOST_RUNS = 12


def caveat(t: Words) -> str:
    """The sentence beside the verdict that names the scanned files.

    It is empty if there are none.
    """
    files = [file.name for file in t.assessment.inputs if file.has_scans]
    return t("scans.caveat", files=t.names(files, 3)) if files else ""


def pages(t: Words, most: int | None) -> Listing:
    found = [page for each in t.assessment.wholes for page in scanned_pages(each.tables)]
    rows = cells(
        [
            Cell(phrases.place(vars(page) | {"cell": None}, t.lang), "place"),
            t.names(page.runs, _MOST_RUNS) or NOTHING,
            phrases.counted("cells", page.cells, t.lang),
        ]
        for page in found[:most]
    )
    heads = [t("head_cell"), t("scans.head_runs"), t("head_cells")]
    return Listing("scans", t("scans.pages"), heads, rows, len(found), widths=(28, 66, 14))


def typed_values(t: Words) -> Listing:
    """Every value that the reviewer typed.

    The list is never cut, since whoever signs must see it.
    """
    rows = cells(
        [
            Cell(phrases.place(vars(each), t.lang), "place"),
            each.read or NOTHING,
            each.value or NOTHING,
            each.name or NOTHING,
        ]
        for file in t.assessment.inputs
        for each in file.typed
    )
    heads = [t("head_cell"), *(t(f"scans.head_{name}") for name in ("read", "typed", "name"))]
    return Listing("typed_values", t("scans.typed_values"), heads, rows, widths=(50, 20, 20, 18))

"""One page of a PDF as a person sees it: upright, corrected, and without its watermark."""

from collections import Counter, defaultdict
from statistics import median

from compliance.common.i18n import Message
from compliance.readers.formats.pages import Area, Page, Word
from compliance.readers.formats.pdf.annotations import Annotations
from compliance.readers.formats.pdf.corrections import Corrections
from compliance.readers.formats.pdf.drawing import UNKNOWN, Drawing, Run
from compliance.readers.formats.pdf.overlays import seals_among, without_overlays
from compliance.readers.formats.pdf.pictures import add_pictures
from compliance.readers.formats.pdf.shapes import Shape, ruling_lines
from compliance.readers.formats.pdf.words import words_of
from compliance.readers.grid import is_figure

_MOST_UNKNOWN = 0.3
"""A page with a greater share of unknown characters is as good as a picture."""


def pages_of(drawing: Drawing, annotations: Annotations) -> list[Page]:
    """The page, turned so that most of its text is upright, and any table that lies across that."""
    runs = drawing.runs()
    letters: Counter[int] = Counter({drawing.page.get_rotation() // 90: 0})
    for run in runs:
        letters[run.quarters] += len(run.text)
    main, *others = (quarters for quarters, _ in letters.most_common())
    runs += annotations.runs(drawing.frame(main), main)
    paths, images = drawing.shapes(main)
    page = _upright(drawing, runs, main, paths, images)
    add_pictures(page, drawing, images, paths)
    text = "".join(word.text for word in page.words)
    if page.is_picture or text.count(UNKNOWN) > len(text) * _MOST_UNKNOWN:
        shown = drawing.size(drawing.page.get_rotation() // 90)
        return [Page(page.number, *shown, is_picture=True)]
    page.ornaments += bool(drawing.slanted)
    page.unread += [Message("formats.attachment")] * annotations.attachments
    pages = [page]
    for quarters in (each for each in others if letters[each]):
        turned = _upright(drawing, runs, quarters, *drawing.shapes(quarters))
        if _has_table(turned):
            pages.append(turned)
        else:
            _add_turned(page, turned, (main - quarters) % 4)
    return pages


def _upright(
    drawing: Drawing, runs: list[Run], quarters: int, paths: list[Shape], images: list[Shape]
) -> Page:
    """The text that lies in one direction, on the page turned to suit it."""
    turn = (90 * quarters - drawing.page.get_rotation()) % 360
    page = Page(drawing.number, *drawing.size(quarters), turn=turn)
    runs = [run for run in runs if run.quarters == quarters]
    size = median([run.size for run in runs] or [9])
    seals = seals_among(paths)
    ink = [path for path in paths if not any(path is seal for seal in seals)] if seals else paths
    across, down = ruling_lines(ink + images, size)

    def corrected(runs: list[Run]) -> Corrections:
        found = Corrections(without_overlays(runs, size, seals, paths + images, across))
        found.find_covers(drawing, ink, images)
        return found

    found = corrected(runs)
    if found.hidden:
        again = [run for run in drawing.runs_apart(found.hidden) if run.quarters == quarters]
        orders = {run.order for run in again}
        runs = again + [run for run in runs if run.order not in orders]
        found = corrected(runs)
    page.ornaments += len(found.runs) < len(runs)
    page.across = [line.rule for line in found.find_strikes(across, paths)]
    page.down = [line.rule for line in down]
    found.find_scribbles(ink)
    page.words = words_of(found.parts(), page.down, page.number, size)
    return page


def _has_table(page: Page) -> bool:
    """Whether two lines have several words and a figure, which turned headings never have."""
    lines: dict[int, list[Word]] = defaultdict(list)
    for word in page.words:
        lines[round(word.y)].append(word)
    rows = [line for line in lines.values() if len(line) > 1]
    return len(rows) > 1 and any(is_figure(word.text) for row in rows for word in row)


def _add_turned(page: Page, turned: Page, quarters: int) -> None:
    """Adds sideways text to the page: a heading in its cell, and other text above the tables."""
    content = Area.enclosing(
        [word.area for word in page.words]
        + [Area(rule.start, rule.at, rule.end, rule.at) for rule in page.across]
        or [Area(0, 0, 0, 0)]
    )
    for word in turned.words:
        area, width, height = word.area, turned.width, turned.height
        for _ in range(quarters):
            area = Area(height - area.bottom, area.left, height - area.top, area.right)
            width, height = height, width
        x, y, half = (area.left + area.right) / 2, (area.top + area.bottom) / 2, word.size / 2
        if content.left < x < content.right and content.top < area.bottom < page.height:
            word.left, word.right, word.top, word.bottom = area.left, area.right, y - half, y + half
        else:
            word.top, word.bottom = word.top - turned.height, word.bottom - turned.height
        page.words.append(word)

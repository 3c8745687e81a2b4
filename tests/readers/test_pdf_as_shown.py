"""A PDF is read as a person sees it. Each case draws one simulated table with one oddity."""

import io

import pypdfium2
import pytest
from PIL import Image, ImageDraw
from reportlab.lib.utils import ImageReader
from reportlab.pdfbase.pdfdoc import PDFArray, PDFDictionary, PDFName, PDFString
from reportlab.pdfgen.canvas import Canvas

from compliance.readers import read
from compliance.readers.formats.pdf import pdf_pages
from tests.readers.documents import FONT, grids, texts
from tests.readers.samples import write

ROWS = [
    ["进样编号", "化合物", "报告结果"],
    ["S1", "苯", "12.4"],
    ["S1", "甲苯", ""],
    ["S1", "乙苯", "20.8"],
]
XS, YS = [70, 190, 310, 430], [720, 698, 676, 654, 632]
# Where the text of toluene's result starts. Each digit of Helvetica is 5.56 points wide.
X, Y = 316, 661
CELL = (3, 3)


def drawn(*steps, rows=ROWS, is_ruled=True, first=lambda canvas: None):
    canvas = Canvas(data := io.BytesIO(), (595, 842))
    first(canvas)
    if is_ruled:
        canvas.grid(XS, YS)
    canvas.setFont(FONT, 10)
    for row, y in zip(rows, YS[1:], strict=True):
        for text, x in zip(row, XS, strict=False):
            canvas.drawString(x + 6, y + 7, text)
    for step in steps:
        canvas.saveState()
        step(canvas)
        canvas.restoreState()
    canvas.showPage()
    canvas.save()
    return data.getvalue()


def text(said, x=X, y=Y, size=10, font="Helvetica", colour="black", alpha=1, mode=0):
    def step(canvas):
        canvas.setFont(font, size)
        canvas.setFillColor(colour, alpha)
        canvas.drawString(x, y, said, mode=mode)

    return step


def patch(left, width, colour="white", alpha=1):
    def step(canvas):
        canvas.setFillColor(colour, alpha)
        canvas.rect(left, Y - 3, width, 13, stroke=0, fill=1)

    return step


def line(*ends):
    return lambda canvas: canvas.line(*ends)


def picture(image, *box):
    return lambda canvas: canvas.drawImage(ImageReader(image), *box, mask="auto")


def annotation(kind, **entries):
    def step(canvas):
        box = PDFArray([X - 1, Y - 3, X + 18, Y + 10])
        own = {"Type": PDFName("Annot"), "Subtype": PDFName(kind), "Rect": box, "F": 4}
        canvas._addAnnotation(PDFDictionary(own | entries))

    return step


def field(value):
    box = {"x": X - 2, "y": Y - 4, "width": 60, "height": 15, "fontSize": 10, "borderWidth": 0}
    return lambda canvas: canvas.acroForm.textfield(value=value, **box)


def seal(canvas):
    canvas.setStrokeColor("red")
    canvas.circle(X + 30, Y + 5, 55)
    text("检验检测专用章", X - 5, Y - 2, 11, FONT, "red")(canvas)


def seal_picture():
    image = Image.new("RGBA", (100, 100))
    ImageDraw.Draw(image).ellipse((2, 2, 98, 98), outline="red", width=4)
    return image


def clipped(canvas):
    window = canvas.beginPath()
    window.rect(XS[2], YS[2], 120, 22)
    canvas.clipPath(window, stroke=0)
    text("9", X + 17)(canvas)


def tiles(canvas):
    for y in (600, Y + 2, 690):
        text("仅供审核", X - 4, y, 10, FONT, "lightgrey")(canvas)


QUAD = PDFArray([X, Y + 9, X + 17, Y + 9, X, Y - 2, X + 17, Y - 2])
STRIKE = line(X, Y + 3, X + 17, Y + 3)
GREY = Image.new("L", (40, 12), 120)
# The steps, then what toluene's cell says, and what it said before.
SHOWN = {
    "struck beside": ([text("465"), STRIKE, text("456", X + 20)], "456", "465"),
    "struck within a run": ([text("465456"), STRIKE], "456", "465"),
    "struck alone": ([text("465"), STRIKE], "", "465"),
    "struck by an annotation": (
        [text("465"), text("456", X + 22), annotation("StrikeOut", QuadPoints=QUAD)],
        "456",
        "465",
    ),
    "underlined": ([text("456"), line(X, Y - 1, X + 17, Y - 1)], "456", None),
    "covered and typed again": ([text("465"), patch(X - 1, 30), text("456")], "456", "465"),
    "one digit covered": ([text("1456"), patch(X - 1, 6)], "456", "1456"),
    "one digit replaced": (
        [text("466"), patch(X + 5.6, 5.5), text("5", X + 5.56)],
        "456",
        "466",
    ),
    "shaded": ([patch(X - 1, 30, "yellow"), text("456")], "456", None),
    "tinted": ([text("456"), patch(X - 1, 30, "yellow", 0.4)], "456", None),
    "highlighted": ([text("456"), annotation("Highlight", QuadPoints=QUAD)], "456", None),
    "typed in": ([annotation("FreeText", Contents=PDFString("456"))], "456", None),
    "a hidden annotation": (
        [text("456"), annotation("FreeText", Contents=PDFString("9"), F=2)],
        "456",
        None,
    ),
    "a form's field": ([field("456")], "456", None),
    "a field over the old value": ([text("465"), field("456")], "456", "465"),
    "white on white": ([text("456"), text("9", X + 17, colour="white")], "456", None),
    "white on dark": ([patch(X - 1, 30, "navy"), text("456", colour="white")], "456", None),
    "invisible": ([text("456"), text("9", X + 17, mode=3)], "456", None),
    "clipped away": ([text("456"), clipped], "456", None),
    "red": ([text("456", colour="red")], "456", None),
    "a power drawn first": ([text("2", X + 37, Y + 4, 6.5), text("4.56×10")], "4.56×10²", None),
    "a power of full size": ([text("4.56×10"), text("2", X + 37, Y + 4)], "4.56×10²", None),
    "a note's mark": ([text("456"), text("1", X + 17, Y + 4, 6.5)], "456¹", None),
    "bold by drawing twice": ([text("456"), text("456", X + 0.3)], "456", None),
    "Symbol": ([text("μ", font="Symbol"), text("g", X + 5.8)], "µg", None),
    "a faint watermark": ([text("456"), text("副本", X, Y - 9, 36, FONT, alpha=0.2)], "456", None),
    "a dark watermark": ([text("456"), text("2025", X - 9, Y - 9, 40)], "456", None),
    "a tiled watermark": ([text("456"), tiles], "456", None),
    "a drawn seal": ([text("456"), seal], "456", None),
    "a pasted seal": (
        [text("456"), picture(seal_picture(), X - 40, Y - 50, 110, 110)],
        "456",
        None,
    ),
}


@pytest.mark.parametrize("is_ruled", [True, False])
def test_a_cell_is_what_it_shows(is_ruled):
    found, expected = {}, {}
    for name, (steps, new, old) in SHOWN.items():
        (grid,) = grids(drawn(*steps, is_ruled=is_ruled))
        rows = [[cell.replace("μ", "µ") for cell in row] for row in texts(grid)]
        found[name] = rows, grid.corrections, grid.doubts, grid.unread
        rows = [*ROWS[:2], ["S1", "甲苯", new][: 2 + bool(new)], ROWS[3]]
        expected[name] = rows, {CELL: (old, new)} if old else {}, {}, []
    assert {name: own for name, own in found.items() if own != expected[name]} == {}


@pytest.mark.parametrize(
    ("steps", "key"),
    [
        ([text("465"), text("1200", X + 1, Y + 1, colour="red")], "overprinted"),
        ([text("456"), patch(X - 1, 30, "black")], "obscured"),
        ([text("456"), picture(GREY, X - 1, Y - 3, 30, 13)], "pictured_figure"),
        ([text("456"), line(X - 2, Y - 3, X + 20, Y + 10)], "obscured"),
        ([picture(GREY, X, Y - 2, 40, 12)], "pictured_figure"),
    ],
)
def test_an_uncertain_figure_is_left_out_and_asked_about(steps, key):
    (grid,) = grids(drawn(*steps))
    assert texts(grid) == [*ROWS[:2], ["S1", "甲苯"], ROWS[3]]
    assert {cell: doubt.message.key for cell, doubt in grid.doubts.items()} == {
        CELL: f"formats.{key}"
    }


def test_a_row_struck_out_with_one_line():
    (grid,) = grids(drawn(text("456"), line(XS[0], Y + 3, XS[-1], Y + 3)))
    assert texts(grid) == [*ROWS[:2], ROWS[3]]
    assert [old for old, _ in grid.corrections.values()] == ["S1", "甲苯", "456"]


def test_a_struck_name_whose_figure_stands_is_asked_about():
    (grid,) = grids(drawn(text("456"), line(XS[1] + 6, Y + 3, XS[1] + 26, Y + 3)))
    assert grid.doubts[3, 2].message.key == "formats.struck_label"


def test_a_character_with_no_meaning_is_asked_about():
    data = drawn(text("456"), first=lambda canvas: canvas.setPageCompression(0))
    # A glyph's name that no table knows leaves the PDF with no character for it.
    unknown = b"/Encoding<</Differences[53/xx]>>"
    (grid,) = grids(data.replace(b"/Encoding /WinAnsiEncoding", unknown))
    assert grid.doubts[CELL].message.key == "formats.unknown_characters"
    assert texts(grid)[2] == ["S1", "甲苯"]


@pytest.mark.parametrize("degrees", [90, 180, 270])
def test_a_turned_page_is_read_upright(degrees):
    def sideways(canvas):
        canvas.drawString(70, 820, "Report 25-001 of the simulated laboratory, with a long header")
        canvas.translate(300, 400)
        canvas.rotate(degrees)
        canvas.translate(-250, -680)

    rows = [*ROWS[:2], ["S1", "甲苯", "456"], ROWS[3]]
    turned = pypdfium2.PdfDocument(drawn(rows=rows))
    turned[0].set_rotation(degrees)
    turned.save(saved := io.BytesIO())
    for data, turn in (
        (saved.getvalue(), 360 - degrees),
        (drawn(rows=rows, first=sideways), degrees),
    ):
        grid = grids(data)[-1]
        assert texts(grid)[-4:] == rows
        assert list(grid.regions.values())[-1].turn == turn


def test_a_cell_keeps_its_piece_of_the_page(tmp_path):
    (file,) = read([write(tmp_path, "a.pdf", b"\r\n" * 99 + drawn(text("456")))]).inputs
    region = file.regions["page 1", "row 3 “S1 甲苯”, column 3 “报告结果”"]
    box = X / 595, 1 - (Y + 8.5) / 842, (X + 3 * 5.56) / 595, 1 - (Y - 1.5) / 842
    assert (region.page, region[1:5]) == (1, pytest.approx(box, abs=0.001))


def test_text_under_or_on_a_scan_is_not_trusted():
    scan = picture(Image.new("L", (20, 20), 120), 0, 0, 595, 842)
    guess = "S1 benzene 12.4, as a scanner's software has guessed it"
    for steps in ([text(guess), scan], [scan, text(guess, colour="white")]):
        (page,) = pdf_pages(drawn(*steps, rows=[[]] * 4))
        assert (page.is_picture, page.words) == (True, [])


def test_pictures_and_attachments_that_may_hold_results_are_named():
    table = Image.new("L", (200, 200), "white")
    ImageDraw.Draw(table).line((0, 100, 200, 100), "black", 3)
    paper = picture(Image.new("L", (20, 20), 235), 0, 0, 595, 842)
    note = text(
        "These results are simulated, and this line is only here to fill the page.", 70, 400
    )
    strips = [picture(GREY, 70, 300 + 10 * n, 400, 10) for n in range(9)]
    attached = pypdfium2.PdfDocument(drawn())
    attached.new_attachment("results.csv").set_data(b"run")
    attached.save(saved := io.BytesIO())
    cases = [
        (drawn(note, first=paper), []),
        (drawn(note, first=picture(table, 0, 0, 595, 842)), ["formats.picture"]),
        (drawn(*strips), ["formats.picture"]),
        (saved.getvalue(), ["formats.attachment"]),
    ]
    for data, keys in cases:
        assert [remark.message.key for remark in grids(data)[0].unread] == keys

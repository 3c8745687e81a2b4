"""Small simulated scans, read for real. simulation/scans/__main__.py says what each one shows."""

import io
import os
import socket
import sys

import numpy as np
import pytest
from docx.shared import Cm
from PIL import Image, ImageDraw, ImageFont
from reportlab.platypus import Image as Drawn
from reportlab.platypus import PageBreak

import compliance
from compliance.readers import ReadOptions, read
from compliance.readers.formats.document import Cell
from compliance.readers.scans import cleaning, engine, images, segments, words, workers
from compliance.readers.scans.arithmetic import check_arithmetic
from compliance.readers.scans.progress import watching_scans
from compliance.readers.scans.spelling import choose
from compliance.readers.scans.typed_values import TypedValue
from compliance.tables import build
from tests.readers.documents import GRID, grids, pdf, table, texts, word
from tests.readers.samples import write

pytestmark = pytest.mark.xdist_group("scans")
RESULTS = [
    ["检测项目", "TR250610-01", "TR250610-02", "TR250610-03"],
    ["苯", "ND", "1.20×10³", "ND"],
    ["甲苯", "45.6", "456", "/"],
    ["1,1,2-三氯乙烷", "<1.4", "7.5"],  # The seal is on the last cell, which says 18.3.
]
SPIKES = [["苯", "50.0", "48.2", "96.4"], ["甲苯", "50.0", "52.6", "105"]]
SEALED = "page 1, scan", "row 4 “1,1,2-三氯乙烷”, column 4 “TR250610-03”"


def asked(reading):
    questions = build(reading).account.questions
    return [(each.remark.message.key, each.remark.sheet, each.remark.cell) for each in questions]


def rows_of(data):
    return [row for grid in grids(data) for row in texts(grid)]


def test_a_turned_skewed_and_stamped_scan(scans):
    path = scans / "results.jpg"
    assert rows_of(path.read_bytes())[2:] == RESULTS
    reading = read([path])
    assert asked(reading) == [("scans.sealed", *SEALED)]
    assert [choice.render("en") for choice in reading.account.questions[0].choices] == ["18.3"]
    assert sorted(build(reading).results["result"].drop_nulls()) == [7.5, 45.6, 456, 1200]


def test_the_piece_that_is_shown_is_the_cells_own(scans):
    path = scans / "results.jpg"
    regions = read([path]).inputs[0].regions

    def is_red_in_frame(place):
        piece = Image.open(io.BytesIO(images.piece(path.read_bytes(), regions[place])))
        red, green, blue = np.asarray(piece).astype(int).transpose(2, 0, 1)
        y, x = np.nonzero(blue - red > 150)
        return (red - green)[y.min() : y.max(), x.min() : x.max()].max() > 80

    assert is_red_in_frame(SEALED)
    assert not is_red_in_frame(("page 1, scan", "row 2 “苯”, column 4 “TR250610-03”"))


def test_a_row_that_breaks_the_tables_arithmetic_is_asked_about_until_it_is_typed(scans):
    path = scans / "spikes.jpg"  # It is upside down and grey, and has no borders.
    assert rows_of(path.read_bytes())[3:5] == SPIKES
    questions = asked(read([path]))
    assert [(key, cell[:10]) for key, _, cell in questions] == [
        ("scans.arithmetic", "row 4 “乙苯”")
    ] * 3
    typed = TypedValue("spikes.jpg", *questions[-1][1:], "88.2", "Li")
    reading = read([path], ReadOptions(typed=(typed,)))
    assert asked(reading) == []
    assert [(each.read, each.value) for each in reading.inputs[0].typed] == [("98.2", "88.2")]


def test_a_result_is_not_called_missing_while_a_scan_has_unclear_cells(tmp_path, scans):
    rows = "样品编号,检测项目,检测结果(mg/m3)\nQ1,苯,0.12\nQ1,甲苯,ND"
    own = write(tmp_path, "a.csv", rows)

    def status(*files):
        rules = compliance.check(list(files), "db50t679").to_dict()["rules"]
        return next(rule["status"] for rule in rules if rule["id"] == "result.complete")

    assert (status(own), status(own, scans / "spikes.jpg")) == ("fail", "not_evaluated")


def test_scans_among_a_pdfs_own_text(tmp_path, scans):
    paper = np.random.default_rng(0).normal(235, 4, (400, 300)).astype(np.uint8)
    Image.fromarray(paper).save(back := tmp_path / "back.png")
    own = table(
        [
            ["样品编号", "检测项目", "结果"],
            *[["S1", name, "ND"] for name in ("苯", "甲苯", "乙苯")] * 3,
        ],
        GRID,
    )
    data = pdf(
        own, Drawn(scans / "spikes.jpg", 440, 153), PageBreak(),
        Drawn(scans / "results.jpg", 207, 595), PageBreak(),
        Drawn(back, 420, 600),
    )  # fmt: skip
    steps = []
    with watching_scans(lambda *step: steps.append(step[1:])):
        found = grids(data)
    rows = [row for grid in found for row in texts(grid)]
    assert [row for row in [*SPIKES, *RESULTS] if row not in rows] == []
    assert [grid.unread for grid in found if grid.unread] == []
    regions = {at[0]: region.is_scanned for grid in found for at, region in grid.regions.items()}
    assert regions["page 1, table 1"] is False and regions["page 1, table 2, scan"] is True
    assert steps == [(0, 3), (1, 3), (2, 3), (3, 3)]


def test_a_picture_in_word(tmp_path, scans):
    def paste(document):
        document.add_picture(io.BytesIO(upright), Cm(15))

    file = io.BytesIO()
    Image.open(scans / "results.jpg").rotate(90, expand=True).save(file, "PNG", compress_level=1)
    upright = file.getvalue()
    reading = read([write(tmp_path, "a.docx", word("附表", paste))])
    assert asked(reading) == [("scans.sealed", "picture 1, scan", SEALED[1])]
    assert build(reading).results["result"].max() == 1200


def test_each_page_of_a_tiff_is_read_or_asked_about(tmp_path, scans):
    sixteen_bits = np.asarray(Image.open(scans / "spikes.jpg")).astype(np.uint16) * 257
    shapes = Image.new("L", (400, 500), 255)
    ImageDraw.Draw(shapes).ellipse((50, 50, 350, 450), outline=0, width=9)
    Image.fromarray(sixteen_bits).save(tmp_path / "a.tif", save_all=True, append_images=[shapes])
    (grid,) = grids((tmp_path / "a.tif").read_bytes())
    assert texts(grid)[3:5] == SPIKES
    assert [(r.message.key, r.sheet) for r in grid.unread] == [("formats.scanned_page", "page 2")]


def test_a_repeated_check_reads_no_page_twice(tmp_path, scans, monkeypatch):
    data = (scans / "results.jpg").read_bytes()
    first, calls = rows_of(data), []
    monkeypatch.setattr(workers, "scan_of", lambda *_: calls.append(1) or workers.Scan())
    assert (rows_of(data), calls) == (first, [])
    monkeypatch.setenv("VOCQC_CACHE", str(tmp_path))
    read([scans / "results.jpg"])
    (kept,) = tmp_path.glob("*/*.json")
    kept.write_text('{"words": 1')
    os.utime(old := write(kept.parent, "old.json", "{}"), (0, 0))
    read([scans / "results.jpg"])
    assert (calls, old.exists()) == ([1, 1], False)


def test_without_the_extra_a_scan_is_unread_and_the_message_says_what_to_install(
    tmp_path, scans, monkeypatch
):
    monkeypatch.setitem(sys.modules, workers.__name__, None)
    own = table([["样品编号", "检测项目", "结果"], ["S1", "苯", "ND"]], GRID)
    write(tmp_path, "a.pdf", pdf(own, PageBreak(), Drawn(scans / "results.jpg", 207, 595)))
    write(tmp_path, "b.jpg", (scans / "results.jpg").read_bytes())
    write(
        tmp_path, "c.docx", word(lambda file: file.add_picture(str(scans / "spikes.jpg"), Cm(15)))
    )
    reading = read([tmp_path])
    remarks = [question.remark for question in reading.account.questions]
    assert (reading.problems, [each.file for each in remarks]) == ([], ["a.pdf", "b.jpg", "c.docx"])
    assert all(
        'pip install "vocqc[ocr]"' in r.render(lang) for r in remarks for lang in ("en", "zh")
    )


def test_the_libraries_download_and_report_nothing(monkeypatch):
    engine.engine()  # This imports onnxruntime, with its reports turned off.
    from rapidocr.utils.download_file import DownloadFile

    tried = []
    monkeypatch.setattr(DownloadFile, "run", tried.append)
    monkeypatch.setattr(socket.socket, "connect", tried.append)
    monkeypatch.setattr(socket, "getaddrinfo", lambda *address: tried.append(address))
    monkeypatch.delenv("ORT_DISABLE_TELEMETRY")
    assert next(iter(engine.Engine().read(line("45.6")))) == "45.6"
    assert (tried, os.environ["ORT_DISABLE_TELEMETRY"]) == ([], "1")


def line(*parts, strike=False):
    """Text in Pillow's own font. A pair is a text and its colour, and `^2` is raised."""
    image, x = Image.new("L", (200, 54), 255), 10
    pen = ImageDraw.Draw(image)
    for part in parts:
        text, colour = (part, 0) if isinstance(part, str) else part
        font = ImageFont.load_default(26 if text[0] == "^" else 40)
        pen.text((x, 27 if text[0] == "^" else 42), text.lstrip("^"), colour, font, "ls")
        x += font.getlength(text.lstrip("^"))
    if strike:
        pen.line((8, 27, x, 27), 0, 2)
    return np.asarray(image)[:, : round(x) + 10]


@pytest.mark.parametrize(
    ("picture", "read_as", "doubt", "offered"),
    [
        (line("45.6"), "45.6", None, ["45.6"]),
        (line("456"), "456", None, ["456"]),
        (line("45", (".", 255), "6"), "456", "point", ["456", "45.6"]),
        (line("456"), "45.6", "point", ["45.6", "456"]),
        (line("005"), "005", "point", ["005", "0.05"]),
        (line("1.12x10", "^2"), "1.12×102", None, ["1.12×10²"]),
        (line("456", "^1"), "4561", "exponent", ["4561", "456"]),
        (line("465", strike=True), "465", "marked", ["465"]),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_figure_must_agree_with_where_its_digits_stand(
    monkeypatch, picture, read_as, doubt, offered
):
    monkeypatch.setattr(engine.Engine, "read", lambda *_, **__: {read_as: 1.0})
    choice, found = words._figure(picture, {read_as: 1.0})
    assert (found, choice.texts) == (doubt, offered)


@pytest.mark.parametrize(
    ("guesses", "kind", "offered", "is_sure"),
    [
        ({"I.3L": 0.3, "1. 3L": 0.7}, "figure", ["1.3L"], True),
        ({"5.2×10-2": 0.9, "5.2× 10⁻²": 0.1}, "figure", ["5.2×10⁻²"], True),
        ({"<2.6": 0.7, "<2.8": 0.3}, "figure", ["<2.6", "<2.8"], False),
        ({"1,234": 1.0}, "figure", ["1.234", "1234"], False),
        ({"氧仿": 0.6, "氯仿": 0.4}, "name", ["氯仿"], True),
        ({"1112-四氯乙烷": 1.0}, "name", ["1,1,1,2-四氯乙烷"], True),
        ({"1,1;1,2-四氯;乙烷": 1.0}, "name", ["1,1,1,2-四氯乙烷"], True),
        ({"苯(μg/kg)": 0.7, "苯(ug/kg)": 0.3}, "name", ["苯(μg/kg)"], True),
        ({"氯苯(μg/L)": 0.7, "氟苯(μg/L)": 0.3}, "name", ["氯苯(μg/L)", "氟苯(μg/L)"], False),
        ({"苯(μg/kg)": 0.7, "苯(mg/kg)": 0.3}, "name", ["苯(μg/kg)", "苯(mg/kg)"], False),
        ({"三氯甲烷": 0.9, "二氯甲烷": 0.1}, "name", ["三氯甲烷", "二氯甲烷"], False),
        ({"1,2-一氯丙烷": 1.0}, "name", ["1,2-一氯丙烷", "1,2-二氯丙烷"], False),
        ({".Š242002 -05": 0.8, "S242002–05": 0.2}, "detail", ["S242002-05"], True),
        ({"μg/kg": 0.6, "ug/kg": 0.4}, "detail", ["μg/kg"], True),
        ({"μg/kg": 0.6, "mg/kg": 0.4}, "detail", ["μg/kg", "mg/kg"], False),
        ({"单位：pg/kg": 1.0}, "detail", ["单位：pg/kg", "单位：μg/kg"], False),
    ],
)
def test_guesses_that_mean_something_else_leave_doubt(guesses, kind, offered, is_sure):
    choice = choose(guesses)
    assert (choice.kind, choice.texts, choice.chance > 0.95) == (kind, offered, is_sure)


def test_a_seal_is_rubbed_out_and_a_table_in_red_is_not():
    image = Image.new("RGB", (1600, 500), "white")
    pen = ImageDraw.Draw(image)
    pen.ellipse((100, 100, 400, 400), outline=(220, 40, 50), width=9)
    pen.rectangle((900, 100, 1300, 400), outline=(220, 40, 50), width=3)
    pen.text((600, 200), "456", (220, 40, 50), ImageFont.load_default(30))
    grey, seals = cleaning._without_seals(np.asarray(image))
    assert grey[:, :500].min() > 240 and seals[:, :500].any()
    assert grey[:, 500:800].min() < 120 and grey[:, 800:].min() < 120 and not seals[:, 500:].any()


def test_a_ruling_line_goes_on_under_a_seal_but_not_across_a_merged_cell():
    seals = np.zeros((100, 600), np.uint8)
    seals[:30, 250:260] = 1
    pieces = [engine.Box(x, y, x + 200, y + 3) for y in (10, 60) for x in (0, 300)]
    assert segments._bridged(pieces, seals, 20) == [(0, 10, 500, 13), *pieces[2:]]


@pytest.mark.parametrize(
    ("rows", "broken"),
    [
        ("10 12 9.1|20 21 2.4|33 30 4.8|41 47 8.6", [3]),  # |A−B|/(A+B) is 6.8 % in the last.
        ("5 50 52 94|8 50 59 102|3 50 51 96|2 50 41 98", [3]),  # (41−2)/50 is 78 %.
        ("20 19 -5|20 22 10|20 17 -15|20 21 5", []),
        ("1.3 45 7|2.1 88 19|0.9 12 450|1.5 61 33", []),
    ],
)
def test_sums_are_found_without_headers(rows, broken):
    cells = [
        [Cell(column, text, (None, "")) for column, text in enumerate(row.split())]
        for row in rows.split("|")
    ]
    check_arithmetic(cells, lambda cell: True)
    assert [number for number, row in enumerate(cells) if row[-1].doubt] == broken

"""Simulated reports as Word and PDF files, and their grids as plain rows."""

import io

import docx
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.platypus import Paragraph, SimpleDocTemplate, Table

from compliance.readers.file_reader import workbook_grids

FONT = "STSong-Light"
pdfmetrics.registerFont(UnicodeCIDFont(FONT))
STYLE = ParagraphStyle("plain", fontName=FONT, fontSize=9, leading=12, wordWrap="CJK")
GRID = ("GRID", (0, 0), (-1, -1), 0.5, "black")


def word(*blocks):
    """A block is a paragraph's text, a table's rows, or a function that changes the document."""
    document = docx.Document()
    for block in blocks:
        if callable(block):
            block(document)
        elif isinstance(block, str):
            document.add_paragraph(block)
        else:
            table = document.add_table(len(block), len(block[0]))
            for cell, text in zip(table._cells, (t for row in block for t in row), strict=True):
                cell.text = text
    document.save(data := io.BytesIO())
    return data.getvalue()


def table(rows, *looks, **options):
    return Table(rows, style=[("FONT", (0, 0), (-1, -1), FONT, 9), *looks], **options)


def pdf(*blocks, decorate=lambda canvas, document: None, **options):
    data = io.BytesIO()
    story = [Paragraph(block, STYLE) if isinstance(block, str) else block for block in blocks]
    document = SimpleDocTemplate(data, invariant=True, **options)
    document.build(story, onFirstPage=decorate, onLaterPages=decorate)
    return data.getvalue()


def grids(data):
    return workbook_grids(data, lambda name: True, True)


def texts(grid):
    """Each row, with an empty text for an empty cell before the last."""
    return [
        [row.cells.get(column, "") for column in range(1, max(row.cells) + 1)]
        for row in grid.rows()
    ]

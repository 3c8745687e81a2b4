"""What a person sees in a Word or Excel file is what is read. All data are simulated."""

from compliance.common.i18n import Message
from compliance.readers import file_reader, read
from compliance.readers.formats.document import Cell, Section, section_grids
from compliance.readers.formats.typography import in_font
from compliance.readers.grid import Doubt
from compliance.tables import build


def test_sign_fonts():
    assert in_font("mg £ \uf0b3 ´ ± D", "ABCDEF+SymbolMT") == "µγ ≤ ≥ × ± Δ"
    assert in_font("µ×苯<1.5", "Symbol") == "µ×苯<1.5"
    assert in_font("m\uf06d", "Arial") == "mµ"
    assert in_font("R£", "Wingdings 2") == "☑□"


def test_a_correction_is_noted_and_a_doubt_is_one_question(tmp_path, monkeypatch):
    rows = [["进样编号", "化合物", "报告结果"], ["S1", "苯", "456"], ["S1", "甲苯", ""]]
    rows += [["S1", "乙苯", "3"], ["", "", ""]]
    cells = [
        [Cell(column, text, ("table 1", f"row {number}")) for column, text in enumerate(row, 1)]
        for number, row in enumerate(rows, 1)
    ]
    cells[1][2].old, cells[4][1].old, cells[4][2].old = "465", "氯苯", "7"
    cells[2][2].doubt = Doubt.between(Message("formats.picture"), "1.2", "12")
    cells[3][1].doubt = Doubt(Message("formats.picture"))
    grids = section_grids([Section(rows=cells)])
    monkeypatch.setattr(file_reader, "workbook_grids", lambda *_: grids)
    (path := tmp_path / "a.pdf").write_bytes(b"%PDF-")
    tables = build(read([path]))
    assert [note.render("en") for note in tables.notes[:2]] == [
        "a.pdf › table 1 › row 2: “465” was corrected to “456”, which is what was read.",
        "a.pdf › table 1 › row 5: “氯苯 | 7” is struck out, and was not used.",
    ]
    figure, name = tables.account.questions
    assert (figure.remark.cell, name.remark.cell) == ("row 3", "row 4")
    assert [choice.render("en") for choice in figure.choices] == ["1.2", "12"]
    assert (tables.account.cells, tables.account.unread) == (12, 2)

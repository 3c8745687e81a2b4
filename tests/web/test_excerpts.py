from compliance.readers.formats.delimited import delimited_grid
from compliance.web import excerpts


def grid_of(lines):
    return delimited_grid("\n".join(lines).encode())


def test_a_cell_far_down_is_shown_under_its_header():
    grid = grid_of(["Title,", "run,area", *(f"S{row},{row}" for row in range(3, 1000))])
    excerpt = excerpts.around(grid, *excerpts.position("B500"))
    assert excerpt.heading.cells == {1: "run", 2: "area"}
    assert (excerpt.row, excerpt.column) == (500, 2)
    assert [row.number for row in excerpt.rows] == list(range(440, 560))


def test_a_row_of_a_document_is_found_by_its_page():
    grid = grid_of(["run,area", "S1,1", "S2,2"])
    grid.places = {2: [(1, "page 1", "row 9")], 3: [(1, "page 2", "row 9")]}
    assert excerpts.position_in(grid, "page 2", "row 9") == (3, 0)
    assert excerpts.position_in(grid, "page 3", "row 9") is None


def test_a_line_of_a_text_report_keeps_its_number(tmp_path):
    (report := tmp_path / "report.txt").write_bytes("一\r\n\f\r\n  苯  1.0\r\n".encode("gbk"))
    excerpt = excerpts.around_line(report, excerpts.position("line 3")[0], "gbk")
    assert [row.cells[1] for row in excerpt.rows if row.number == excerpt.row] == ["  苯  1.0"]

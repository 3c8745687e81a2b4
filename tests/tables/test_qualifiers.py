"""Limits, flags and vendors' words, in the cell or in a column beside it."""

import pytest

PARTS = ("", "_nd", "_limit", "_over", "_place")
BARE = (None, True, None, False, None, None)
EMPTY = (None, False, None, False, None, None)
CELLS = {
    "<1.6": (None, True, 1.6, False, -1, None),
    "＜ 0.50": (None, True, 0.5, False, -2, None),
    "1.6L": (None, True, 1.6, False, -1, None),
    "1.6(L)": (None, True, 1.6, False, -1, None),
    "1.6 U": (None, True, 1.6, False, -1, "U"),
    "5UJ": (None, True, 5, False, 0, "UJ"),
    "ND(<0.5)": (None, True, 0.5, False, -1, None),
    "N.D.(0.5)": (None, True, 0.5, False, -1, None),
    "<1.3×10⁻³": (None, True, 0.0013, False, -4, None),
    "<0.5 ug/L": (None, True, 0.5, False, -1, None),
    "< 0": BARE,
    "未检出": BARE,
    "<MDL": BARE,
    "Not Detected": BARE,
    "n.a.": BARE,
    "n.a./n.r.": BARE,
    "N/F": BARE,
    "-----": BARE,
    "<LOQ": (None, True, None, False, None, "<LOQ"),
    "0.31 J": (0.31, False, None, False, -2, "J"),
    "12 (B,J)": (12, False, None, False, 0, "B,J"),
    "7.0*": (7, False, None, False, -1, "*"),
    "250 E": (250, False, None, True, 0, "E"),
    "250E": (250, False, None, True, 0, "E"),
    "2.5E2": (250, False, None, False, 1, None),
    "2.80×10²": (280, False, None, False, 0, None),
    "10³": (1000, False, None, False, 3, None),
    "≈279.53": (279.53, False, None, False, None, None),
    "9 RE": (9, False, None, False, 0, "RE"),
    ">200": (200, False, None, True, 0, None),
    "超量程": (None, False, None, True, None, None),
    "N/A": EMPTY,
    "—": EMPTY,
    "未测": EMPTY,
}


@pytest.mark.parametrize("column", ["result", "measured"])
def test_what_a_cell_says(kit, column):
    results = kit.build(kit.results(column, CELLS)).results
    rows = results.select(*(column + part for part in PARTS), "flag").rows()
    assert dict(zip(CELLS, rows, strict=True)) == CELLS


@pytest.mark.parametrize("column", ["result", "measured"])
def test_a_flag_in_its_own_column(kit, column):
    expected = {
        ("0.5", "U"): (None, True, 0.5, False, -1),
        ("0.50", "<"): (None, True, 0.5, False, -2),
        ("0.5", "ND"): (None, True, 0.5, False, -1),
        ("0", "U"): BARE[:5],
        ("", "未检出"): BARE[:5],
        ("200", ">"): (200, False, None, True, 0),
        ("200", "E,B"): (200, False, None, True, 0),
        ("3", "J"): (3, False, None, False, 0),
        ("3", "DUP"): (3, False, None, False, 0),
        ("3", "n.a."): (3, False, None, False, 0),
    }
    rows = [(f"S{n}", "苯", *cells) for n, cells in enumerate(expected)]
    results = kit.build(kit.cells("results", ["run", "compound", column, "flag"], rows)).results
    found = results.select(column + part for part in PARTS).rows()
    assert dict(zip(expected, found, strict=True)) == expected
    assert results["flag"].to_list() == [flag for _, flag in expected]


def test_each_row_has_its_own_mdl_in_the_unit_of_its_result(kit):
    text = "run|compound|result|mdl\nLB|苯|ND|0.1\nS1|苯|ND|5\nS2|苯|ND|2 ug/kg"
    results = kit.build(kit.block("results", text, units={"result": "mg/kg"})).results
    assert results.select("mdl", "mdl_unit").rows() == [(0.1, "mg/kg"), (5, "mg/kg"), (2, "ug/kg")]

"""Seeded properties of maps and of ChemStation's text."""

import os

import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.readers import read
from compliance.readers.maps.patterns import generalised, matches
from compliance.readers.vocabulary import all_fields
from tests.readers.samples import rows, write
from tests.readers.test_any_input import assert_sound, edited, edits, seeded
from tests.readers.test_maps import SECOND

DATA = "Checks\nWhen,2025-03-10\nWhat,Put in,C1,\n,,Got,Size\n苯,20,19,700\n甲苯,20,ND,\n"
fields = st.sampled_from(["run", "compound", "result", "area"]) | st.sampled_from(all_fields())
labels = st.sampled_from(
    ["What", "Put in", "When", "Got", "*", "@B", "@ZZ", "{run} > Got", "{compound}", "* @2", "苯"]
)
by_field = st.dictionaries(fields, labels, max_size=3)
tables = st.fixed_dictionaries(
    {"header": st.just("What"), "below": st.integers(0, 2), "columns": by_field},
    optional={
        **dict.fromkeys(("across", "rows", "cells", "under", "constants", "keep"), by_field),
        **dict.fromkeys(("needs", "fill", "yields"), st.lists(fields, max_size=2)),
        "taken_from": st.dictionaries(fields, st.sampled_from(["sheet", "title"]), max_size=2),
        "other_columns": st.sampled_from(["read", "none"]),
        "export": st.booleans(),
        "above": st.integers(0, 3),
    },
)


@settings(seeded, max_examples=int(os.environ.get("EXAMPLES", 100)))
@given(tables, st.booleans())
def test_any_map_gives_blocks_or_a_message(tmp_path, table, is_complete):
    if is_complete:
        table["columns"] = {"compound": "What", "run": "Put in", "area": "Size"} | table["columns"]
    text = yaml.safe_dump({"format": 2, "tables": [table]})
    assert_sound(write(tmp_path, "a.csv", DATA), map=write(tmp_path, "m.yaml", text))


@settings(seeded, max_examples=40)
@given(edits)
def test_a_damaged_map(tmp_path, changes):
    damaged = write(tmp_path, "m.yaml", edited(SECOND.encode(), changes))
    assert_sound(write(tmp_path, "a.csv", DATA), map=damaged)


@seeded
@given(st.text("aB1*{}|>@ (（表一、", min_size=1, max_size=12).map(lambda t: " ".join(t.split())))
def test_a_label_matches_itself_and_its_pattern(label):
    assert matches(label, label)
    assert matches(generalised(label), label)


peaks = st.tuples(
    st.sampled_from(["Benzene", "1,2-Dichloroethane-C", "Vinyl_Chloride-P", "1,1,2-Trichlo..."]),
    st.sampled_from(["78", "TIC"]),
    st.integers(-999, 10**9).filter(bool),
    st.sampled_from(["", "m"]),
    st.integers(1, 4),
    st.sampled_from(["12.50 ug/L", "-0.05 ppbv #", "1000.00 ng", "No Calib", "Below Cal  #"]),
)


@settings(seeded, max_examples=40)
@given(st.lists(peaks, min_size=1, max_size=4), st.sampled_from(["1:05 pm", "13:05"]))
def test_chemstation_lines_read_back(tmp_path, lines, time):
    text = f"Quantitation Report\nData File : S1.D\nAcq On : 10 Mar 2025  {time}\n"
    for number, (name, ion, area, mark, gap, amount) in enumerate(lines, 1):
        text += f"  {number}) {name}   8.800  {ion} {area}{mark}{' ' * gap}{amount}    92\n"
    reading = read([write(tmp_path, "a.txt", text + "-----\n")])
    assert rows(reading, "runs", "analyzed_at") == [("2025-03-10 13:05:00",)]
    found = [row for block in reading.blocks[1:2] for row in block.frame.to_dicts()]
    assert [(row["area"], bool(row.get("manual")), row.get("measured")) for row in found] == [
        (str(area), bool(mark), None if amount[0].isalpha() else amount.split()[0])
        for _, _, area, mark, _, amount in lines
    ]

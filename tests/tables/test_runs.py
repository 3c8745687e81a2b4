import polars as pl
import pytest

EXPORT = {"file": "export", "instrument_export": True, "repeats_runs": True}
ONE = "run|compound|area\nS1|苯|1"


def notes(tables):
    return [note.render("en") for note in tables.notes]


def peaks(kit, *runs):
    return kit.cells("results", ["run", "compound", "area"], [(run, "苯", "1") for run in runs])


def test_spellings_of_a_run_id(kit):
    ids = [" S1 ", "s1.d", "S1.D", "S1.qgd", "D:\\data\\S1.D\\", "/data/S1.D/epatemp.txt"]
    blocks = [peaks(kit, run) for run in ids]
    tables = kit.build(kit.block("runs", "run\nS1\n2025/S1"), *blocks)
    assert tables.runs["run"].to_list() == ["S1", "2025/S1"]
    assert tables.results["run_id"].to_list() == [0]


def test_case_tells_runs_apart_within_one_table(kit):
    runs = kit.block("runs", "run\nab\nAB")
    assert kit.build(runs, peaks(kit, "AB", "ab")).results["run_id"].to_list() == [1, 0]
    assert kit.problems(runs, peaks(kit, "Ab")) == [("results.csv", "A2", "unlisted_run")]


def test_problems_of_runs_are_listed_together(kit):
    runs = kit.block(
        "runs",
        """run|type|parent|container
        S1|sample||
        S1.D|sample||
        |ccv||
        S2|smaple|S9|
        S3|平行样|S3|jar
        S4|质控样||""",
    )
    results = kit.block("results", "run|compound|area\nS7|苯|1\nS7|甲苯|1\nS1||5\nS1||\n|苯|2")
    assert kit.problems(runs, results) == [
        ("runs.csv", "A3", "repeated_run"),
        ("runs.csv", "A4", "missing"),
        ("runs.csv", "B5", "unknown_type"),
        ("runs.csv", "C5", "unlisted_parent"),
        ("runs.csv", "C6", "own_parent"),
        ("runs.csv", "D6", "unknown_word"),
        ("runs.csv", "B7", "which_qc"),
        ("results.csv", "A2", "unlisted_run"),
        ("results.csv", "B4", "missing"),
        ("results.csv", "A6", "missing"),
    ]


def test_no_rows(kit):
    assert kit.problems() == [(None, None, "no_rows")]
    assert kit.problems(kit.block("compounds", "compound\n苯")) == [(None, None, "no_rows")]
    assert kit.problems(kit.block("runs", "run\nS1")) == [(None, None, "no_results")]


def test_a_flat_table_repeats_its_runs(kit):
    rows = "run|type|mass\nS1|样品|2\nS2|CCV|\nS1|sample|2.0\nS1||"
    tables = kit.build(kit.block("runs", rows, repeats_runs=True), peaks(kit, "S1"))
    assert tables.runs.select("run", "type", "mass").rows() == [
        ("S1", "sample", 2),
        ("S2", "ccv", None),
    ]
    differing = kit.block("runs", rows + "\nS1|sample|3", repeats_runs=True)
    assert kit.problems(differing, peaks(kit, "S1")) == [("runs.csv", "C6", "two_values")]


def test_an_export_gives_way_to_the_laboratory(kit):
    export = kit.block(
        "runs",
        """run|type|dilution|analyzed_at
        X.D|Cal|1|
        S1.D|QC|1|2025-03-10 11:20:41
        S2.D|Mystery|5|2025-03-10 12:00:00""",
        **EXPORT,
    )
    own = kit.block(
        "runs", "run|type|dilution|analyzed_at\nS2|||2025-03-10\nS1|ccv|10|2025-03-10 11:20"
    )
    tables = kit.build(export, own, peaks(kit, "S1"))
    assert tables.runs.select(
        "run", "type", "dilution", pl.col("analyzed_at").dt.hour()
    ).rows() == [
        ("S2", "sample", 5, 12),
        ("S1", "ccv", 10, 11),
        ("X", "calibration", 1, None),
    ]
    assert notes(tables) == [
        "type sample, assumed as nothing says otherwise: S2",
        "type calibration, taken from the instrument's export: X",
        "export › B4: type “Mystery” in this export is not understood, and was ignored.",
        "export › C3: dilution “1” in this export gives way to “10” at runs.csv › C3.",
    ]


def test_times_a_minute_apart_disagree(kit):
    export = kit.block("runs", "run|analyzed_at\nS1|2025-03-10 11:21:00", **EXPORT)
    own = kit.block("runs", "run|analyzed_at\nS1|2025-03-10 11:20")
    assert kit.problems(export, own, peaks(kit, "S1")) == [("export", "B2", "two_values")]


TELLING = {
    "tune": ["BFB", "0310_BFB1", "调谐"],
    "calibration": ["CAL3", "STD5", "ICAL-2", "std 20ppb", "Cal_L1", "标准曲线2"],
    "ccv": ["CCV", "VOC-CCV-0310", "连续校准1"],
    "lab_blank": ["空白", "MB-1", "Blank 2", "实验室空白", "BLK01", "SBLK1"],
    "trip_blank": ["运输空白", "TB1", "Trip Blank"],
    "field_blank": ["全程序空白", "FB-1"],
    "canister_blank": ["罐清洗空白"],
    "blank_spike": ["空白加标", "LCS1"],
    "duplicate": ["平行", "S1-DUP", "S1平行样"],
    "matrix_spike": ["MS", "S1-MS", "S1加标"],
    "matrix_spike_duplicate": ["S1MSD", "S1-MSD", "S1加标平行"],
    "blank_spike_duplicate": ["LCSD", "空白加标平行"],
    "icv": ["ICV", "ICV 20"],
    "rerun": ["S1复测", "S1 rerun"],
    "other": ["rinse", "Wash2", "清洗1"],
    "sample": [
        "MS-01 site", "MS-01", "CALIFORNIA", "Cal Creek 3", "OUTBACK", "TB Road 3", "GC-MS",
        "DUPONT-1", "平行路1号", "清洗车间", "Blank Creek", "Car Wash 2", "S1",
    ],
}  # fmt: skip


def test_telling_names(kit):
    expected = {name: kind for kind, names in TELLING.items() for name in names}
    tables = kit.build(peaks(kit, *expected))
    assert dict(tables.runs.select("run", "type").rows()) == expected
    assert "type field_blank, inferred from the name: 全程序空白, FB-1" in notes(tables)


def test_a_name_refines_an_export_but_not_the_laboratory(kit):
    export = kit.block(
        "runs",
        """run|type|name
        1|Sample|CCV 20
        2|Blank|运输空白
        3|Blank|water
        4|QC|LCS
        5|QC|pool
        6|Cal|CCV
        7|Sample|W-7
        8|Sample|W-7 dup""",
        **EXPORT,
    )
    own = kit.block("runs", "run|type\nCCV9|sample")
    runs = kit.build(export, own, peaks(kit, "1")).runs
    assert runs["type"].to_list() == [
        "sample", "ccv", "trip_blank", "lab_blank", "blank_spike", "other", "calibration",
        "sample", "duplicate",
    ]  # fmt: skip
    assert runs["parent"].to_list() == [None] * 8 + [7]


def test_parents(kit):
    runs = kit.block("runs", "run|parent\nS1|\nS2|\nS1-DUP|\nS2平行|\nS1-MS|s2.D\nS9-DUP|")
    tables = kit.build(runs, peaks(kit, "S1"))
    assert tables.runs["parent"].to_list() == [None, None, 0, 1, 1, None]
    assert "parent inferred from the name: S1-DUP → S1, S2平行 → S2" in notes(tables)


SPECTRUM = "mz|abundance\n95|100"


@pytest.mark.parametrize(
    ("listed", "file", "runs", "owner"),
    [
        ("S1|\nT1|tune", "pasted.csv", ["S1", "T1"], 1),
        ("S1|\nT1|tune\nT2|tune", "data/T2.csv", ["S1", "T1", "T2"], 2),
        ("S1|", "pasted.csv", ["pasted", "S1"], 0),
    ],
)
def test_a_pasted_spectrum_finds_its_run(kit, listed, file, runs, owner):
    tables = kit.build(
        kit.block("runs", f"run|type\n{listed}"),
        kit.block("results", ONE),
        kit.block("tune", SPECTRUM, file=file),
    )
    assert tables.runs["run"].to_list() == runs
    assert tables.runs["type"][owner] == "tune"
    assert tables.tune.select("run_id", "mz", "abundance").rows() == [(owner, 95, 100)]
    assert tables.results["run_id"].to_list() == [runs.index("S1")]


def test_a_pasted_spectrum_with_two_candidates(kit):
    runs = kit.block("runs", "run\nBFB1\nBFB2")
    assert kit.problems(runs, kit.block("tune", SPECTRUM)) == [("tune.csv", None, "whose_spectrum")]


def test_a_spectrum_needs_a_listed_run_only_where_there_is_a_sequence(kit):
    tune = kit.block("tune", "run|mz|abundance\nT|95|1")
    assert kit.problems(kit.block("runs", "run\nS1"), tune) == [("tune.csv", "A2", "unlisted_run")]
    tables = kit.build(kit.block("runs", "run\nS1", **EXPORT), tune)
    assert tables.runs.select("run", "type").rows() == [("T", "tune"), ("S1", "sample")]


def test_peaks_of_one_whole_mass(kit):
    tables = kit.build(kit.block("tune", "mz|abundance\n94.9|3\n95.1|100\n95.5|7\n95.1|100"))
    assert tables.tune.select("run_id", "mz", "abundance").rows() == [(0, 95, 100), (0, 96, 7)]
    assert tables.addresses.locate("tune", pl.Series([0]), "abundance")["cell"].item() == "B3"
    assert kit.problems(kit.block("tune", "mz|abundance\n95|3\n95.0|4\n96|-1\n|5")) == [
        ("tune.csv", "B3", "two_values"),
        ("tune.csv", "B4", "out_of_bounds"),
        ("tune.csv", "A5", "missing"),
    ]


def test_a_matrix_given_as_the_type_leaves_it_to_the_name(kit):
    runs = kit.block("runs", "run|type\nS1|土壤\nLB1|土壤\nS1-DUP|水样")
    tables = kit.build(runs, peaks(kit, "S1"))
    assert tables.runs["type"].to_list() == ["sample", "lab_blank", "duplicate"]


def test_a_spreadsheet_error_is_no_name(kit):
    runs = kit.block("runs", "run|batch\nS1|#N/A\n#2|#1")
    assert kit.problems(runs, kit.block("results", "run|compound|area\nS1|#REF!|1")) == [
        ("runs.csv", "B2", "formula_error_name"),
        ("results.csv", "B2", "formula_error_name"),
    ]


def test_a_pasted_spectrum_may_repeat_the_only_tune(kit):
    named = kit.block("tune", "run|mz|abundance\nBFB1|95|100")
    same, other = (kit.block("tune", f"mz|abundance\n95|{n}", "pasted") for n in (100, 90))
    assert kit.build(named, same).tune["abundance"].to_list() == [100]
    assert kit.problems(named, other) == [("pasted", "B2", "two_values")]


def test_an_empty_results_table_is_refused_unless_only_tunes_are_listed(kit):
    rest = kit.block("tune", "run|mz|abundance\nBFB1|95|100"), peaks(kit)
    assert kit.build(kit.block("runs", "run\nBFB1"), *rest).tune.height == 1
    listed = kit.block("runs", "run\nBFB1\nS1")
    assert kit.problems(listed, *rest) == [("results.csv", None, "empty_results")]

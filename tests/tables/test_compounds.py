import pytest

from compliance.chemistry.registry import normalise


def named(kit, names, **options):
    rows = [(f"S{n}", name, "1") for n, name in enumerate(names)]
    return kit.build(kit.cells("results", ["run", "compound", "area"], rows), **options)


def test_names_meet_on_the_cas_number(kit):
    tables = named(kit, ["71-43-2", "Benzene", "苯", "BENZENE", "Foo Bar", "foobar"])
    assert tables.compounds.select("name", "cas").rows() == [("苯", "71-43-2"), ("Foo Bar", None)]
    assert tables.results["compound_id"].to_list() == [0, 0, 0, 0, 1, 1]


def test_kinds(kit):
    names = ["TVOC", "总挥发性有机物", "unknown 1", "未知物1", "未知峰", "苯", "苯 (peak 2)"]
    assert named(kit, names).compounds.select("kind", "cas").rows() == [
        ("total", None),
        *[("unidentified", None)] * 3,
        ("compound", "71-43-2"),
        ("repeat", None),
    ]


def test_a_near_miss_is_kept_with_a_suggestion(kit):
    compounds = named(kit, ["Tolune", "二氯苯"]).compounds
    assert compounds["cas"].to_list() == [None, None]
    assert compounds["suggestion"][0].lower() == "toluene"
    assert {"1,2-二氯苯", "1,4-二氯苯"} <= set(compounds["suggestion"][1].split(" / "))


def test_an_alias_outranks_the_registry(kit):
    aliases = {normalise("四氯乙烷"): "79-34-5", normalise("苯"): "108-88-3"}
    compounds = named(kit, ["四氯乙烷", "苯"], aliases=aliases).compounds
    assert compounds["cas"].to_list() == ["79-34-5", "108-88-3"]


@pytest.mark.parametrize("text", ["1975-09-02 00:00:00", "1975-09-02", "1975/9/2", "27639"])
def test_a_cas_number_that_became_a_date(kit, text):
    assert named(kit, [text]).compounds.select("name", "cas").row(0) == ("75-09-2", "75-09-2")


def test_a_date_with_the_wrong_check_digit_stays_unknown(kit):
    assert named(kit, ["1975-09-03"]).compounds["cas"].item() is None


def test_the_cas_column(kit):
    results = kit.block(
        "results",
        """run|compound|cas|area
        A||71-43-2|1
        A|Peak X|108-88-3|1
        B|Peak X||1
        A|氯仿|Nitrate+Nitrite|1
        A|water|7732-18-5|1""",
    )
    assert kit.build(results).compounds.select("name", "cas", "given_cas").rows() == [
        ("71-43-2", "71-43-2", None),
        ("Peak X", "108-88-3", None),
        ("氯仿", "67-66-3", None),
        ("water", None, "7732-18-5"),
    ]
    clash = kit.block("results", "run|compound|cas|area\nA|苯|108-88-3|1")
    assert kit.problems(clash) == [("results.csv", "C2", "name_and_cas")]


def test_settings(kit):
    own = kit.block(
        "compounds",
        """compound|role|istd|fit|weight|mdl|unit
        苯|目标物|氟苯|线性|1/x²|1.9|µg/kg
        甲苯|other|外标|Average RRF|无||""",
    )
    export = kit.block(
        "compounds", "compound|role|istd\nbenzene|ISTD|toluene", "export", instrument_export=True
    )
    tables = kit.build(export, own, kit.results("area", ["1"]))
    columns = ["name", "role", "istd", "external", "fit", "weight", "mdl", "mdl_unit"]
    assert tables.compounds.select(columns).rows() == [
        ("苯", "target", 2, False, "linear", "1/x2", 1.9, "µg/kg"),
        ("甲苯", "other", None, True, "average", "none", None, None),
        ("氟苯", None, None, False, None, None, None, None),
    ]
    overruled = [note.cell for note in tables.notes if note.message.key == "tables.overruled"]
    assert overruled == ["B2", "C2"]


def test_bad_settings(kit):
    own = kit.block("compounds", "compound|role|fit|weight|mdl\n苯|boss|cubic|1/y|-1\n||linear||")
    assert kit.problems(own, kit.results("area", ["1"])) == [
        *[("compounds.csv", f"{col}2", "unknown_word") for col in "BCD"],
        ("compounds.csv", "E2", "out_of_bounds"),
        ("compounds.csv", "A3", "missing"),
    ]


def test_unnumbered_unknowns_are_all_kept(kit):
    tables = kit.build(
        kit.block("results", "run|compound|area\nA|未知物|1\nA|未知物|2\nB|未知物|3")
    )
    assert tables.results.select("run_id", "compound_id", "area").rows() == [
        (0, 0, 1),
        (0, 1, 2),
        (1, 0, 3),
    ]
    assert tables.compounds["kind"].to_list() == ["unidentified"] * 2


def test_a_tag_in_the_name_gives_the_role_unless_a_table_does(kit):
    names = ["Pentafluorobenzene [IS1]", "Toluene-d8 [SS2]", "氟苯（内标）", "Isoprene", "X (surr)"]
    results = kit.cells("results", ["run", "compound", "area"], [("S1", n, "1") for n in names])
    tables = kit.build(results, kit.block("compounds", "compound|role\n氟苯|other"))
    assert tables.compounds["role"].to_list() == ["istd", "surrogate", "other", None, "surrogate"]

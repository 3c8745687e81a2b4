"""A temperature or a pH as laboratories write it, from the cell to the verdict."""

import polars as pl
import pytest

import compliance

# SL 393 asks for at most 4 °C and a pH below 2.
TEMPERATURES = {
    "pass": "≤4℃|<4 ℃|4℃以下避光冷藏|0~4|0℃～4℃|冷藏（不高于4度）|-18℃以下|4（以下）|4℃冷藏|3"
    "|加HCl至pH<2，0~4℃避光|冷冻",
    "fail": "12~15 ℃|12-15|常温|室温避光保存|室温（25℃）|Room temperature|>4|10℃以上|20±5",
    "not_evaluated": "2~8℃|≤6|≥4|4±2|冷藏|<40°F|<3h|15~12|零下18℃|常温运输，4℃保存"
    "|2.5℃ 15℃|3.5 12|0~3.5℃ 12℃",
}
PH = {
    "pass": "<2|pH＜2|小于2|1~1.5|已加酸，pH<2",
    "fail": "6~7|>2|≥2|6～7（未加酸）",
    "not_evaluated": "≤2|1~2|小于等于2|酸性|已加酸|pH1.5 pH7",
}
RULES = {"storage.temperature": ("storage_temperature", TEMPERATURES), "storage.ph": ("ph", PH)}
RESULTS = pl.DataFrame({"run": ["S0"], "compound": ["benzene"], "result": ["1.20"]})


def samples(column, cells):
    runs = [f"S{n}" for n in range(len(cells))]
    return pl.DataFrame({"run": runs, "type": "sample", column: cells})


def outcomes(report, rule):
    return report.measures(rule)["outcome"].cast(pl.String).to_list()


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.sampled
def test_a_span_is_judged_where_all_of_it_agrees_and_survives_conversion(rule, vocqc, tmp_path):
    column, listed = RULES[rule]
    expected = {cell: outcome for outcome, cells in listed.items() for cell in cells.split("|")}
    (given := tmp_path / "given").mkdir()
    samples(column, list(expected)).write_csv(given / "runs.csv")
    RESULTS.write_csv(given / "results.csv")
    converted, export = tmp_path / "converted.xlsx", tmp_path / "export.duckdb"
    assert vocqc("convert", given, "--output", converted).exit_code == 0
    assert vocqc("check", given, "--standard", "sl393", "--export", export).exit_code == 1
    for source in (given, converted, export):
        found = outcomes(compliance.check(source, "sl393"), rule)
        assert dict(zip(expected, found, strict=True)) == expected


def test_a_warm_sample_fails_a_batch_that_would_pass(simulated):
    tables = simulated().edit("runs", "storage_temperature", "常温", run="S2")
    report = compliance.check(tables, "hj642")
    (finding,) = report.to_dict()["findings"]
    assert (report.verdict, finding["rule"], finding["run"]) == (
        "fail",
        "storage.temperature",
        "S2",
    )
    assert "range of temperatures" in finding["message"]


def test_a_repeat_takes_its_samples_whole_span_or_keeps_its_own():
    runs = samples("storage_temperature", ["12~15", None, "≤4"]).with_columns(
        type=pl.Series(["sample", "duplicate", "duplicate"]), parent=pl.Series([None, "S0", "S0"])
    )
    report = compliance.check({"runs": runs, "results": RESULTS}, "sl393")
    assert outcomes(report, "storage.temperature") == ["fail", "fail", "pass"]


def test_a_span_is_found_in_a_second_sheet_and_yields_to_a_reading():
    first, second = ([None, "3", "≤4"], ["12~15", "0~6", "9"])
    sheets = [{"runs": samples("storage_temperature", cells)} for cells in (first, second)]
    report = compliance.check([*sheets, {"results": RESULTS}], "sl393")
    assert outcomes(report, "storage.temperature") == ["fail", "pass", "fail"]


@pytest.mark.parametrize("cells", [("≤4", "常温"), ("3", "12~15"), (">10", "3"), ("12~15", "0~4")])
def test_sheets_that_exclude_each_other_are_refused(cells):
    sheets = [{"runs": samples("storage_temperature", [cell])} for cell in cells]
    with pytest.raises(compliance.InputError, match="Correct one") as refused:
        compliance.check([*sheets, {"results": RESULTS}], "sl393")
    assert all(f"“{cell}”" in str(refused.value) for cell in cells)


@pytest.mark.parametrize(
    ("text", "outcome"), [("12~15 ℃", "fail"), ("常温", "fail"), ("4（以下）", "pass")]
)
@pytest.mark.sampled
def test_a_span_in_a_forms_heading(text, outcome, tmp_path):
    form = f"样品编号：T1,保存温度：{text}\n\n化合物,报告结果(µg/L)\n苯,ND\n甲苯,5.1\n"
    (path := tmp_path / "form.csv").write_text(form, encoding="utf-8")
    assert outcomes(compliance.check(path, "sl393"), "storage.temperature") == [outcome]


def test_a_span_under_another_unit_is_not_taken_for_celsius():
    runs = samples("storage_temperature (K)", ["273~277"])
    report = compliance.check({"runs": runs, "results": RESULTS}, "sl393")
    assert outcomes(report, "storage.temperature") == ["not_evaluated"]


def test_only_a_ph_that_is_surely_high_shortens_the_holding_time():
    runs = samples("ph", ["6~7", "≤2", "<2"]).with_columns(
        collected_at=pl.lit("2025-03-01 08:00"), analyzed_at=pl.lit("2025-03-11 08:00")
    )
    report = compliance.check({"runs": runs, "results": RESULTS}, "epa8260d")
    assert outcomes(report, "holding.time") == ["fail", "pass", "pass"]


def test_a_temperature_that_cannot_be_judged_is_named_beside_the_verdict(simulated, tmp_path):
    tables = simulated().edit("runs", "storage_temperature", "2~8 ℃", run="S2")
    report = compliance.check(tables.edit("runs", "storage_temperature", "冷藏", run="S3"), "hj642")
    report.write(path := tmp_path / "report.txt")
    verdict, beside, *_ = path.read_text(encoding="utf-8").splitlines()
    assert verdict.startswith("PASS")
    assert beside.startswith("Not judged: “Storage temperature” of S2, S3.")


@pytest.mark.parametrize(
    ("text", "outcome"),
    [("加盐酸，4℃冷藏", "pass"), ("常温避光", "fail"), ("避光，冷藏", "not_evaluated")],
)
def test_the_conditions_of_storage_give_the_temperature(text, outcome, tmp_path):
    form = f"样品编号：T1,保存条件：{text}\n\n化合物,报告结果(µg/L)\n苯,ND\n甲苯,5.1\n"
    (path := tmp_path / "form.csv").write_text(form, encoding="utf-8")
    report = compliance.check(path, "sl393")
    assert outcomes(report, "storage.temperature") == [outcome]
    assert ("Not judged" in str(report.to_dict()["notes"])) == (outcome == "not_evaluated")

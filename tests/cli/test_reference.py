import openpyxl
import pytest

from compliance.standards import explanations
from compliance.standards.load import load_standard
from compliance.standards.locate import shipped_standards


def test_standards(vocqc):
    listed = [line.split()[0] for line in vocqc("standards").stdout.splitlines() if line]
    assert {"hj642", "hj759-draft", "db50t679", "tvoc-cryo", "sl393"} <= set(listed)


def test_rules_show_limits_and_what_cannot_be_proved(vocqc):
    shown = vocqc("rules", "-s", "db50t679").stdout
    assert "deviation <30 %" in shown
    assert "leak check" in shown


def test_explain(vocqc):
    shown = " ".join(vocqc("explain", "duplicate.precision", "-s", "tvoc-cryo").stdout.split())
    for part in ("≤30 %", "clause 11.3", "|A − B| / (A + B)", "runs.parent", "favourable"):
        assert part in shown
    refused = vocqc("explain", "ccv.recovry", "-s", "hj642")
    assert refused.exit_code == 2
    assert "ccv.recovery" in refused.stderr


@pytest.mark.parametrize(
    ("name", "rule"),
    [
        ("替代物回收率", "surrogate.recovery"),
        ("连续校准测定值", "ccv.recovery"),
        ("保存期限", "holding.time"),
        ("blank level", "blank.level"),
    ],
)
def test_explain_takes_a_title_and_names_columns_as_the_template_does(vocqc, name, rule):
    shown = vocqc("explain", name, "-s", "hj642", "--lang", "zh").stdout
    assert f"\n{rule}  " in shown and "表“" in shown
    assert "results." not in shown and "runs." not in shown


@pytest.mark.parametrize("name", shipped_standards())
def test_every_rule_can_be_explained_in_chinese(name):
    standard = load_standard(name)
    for rule in standard.rules.values():
        explained = explanations.explain(rule, standard, "zh")
        assert explained.columns
        assert "{" not in explained.formula + "".join(explained.readings)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("10 ppbv µg/m³ --compound 苯", ["= 34.871 µg/m³", "22.4 L/mol"]),  # 781.1 / 22.4
        ("10 ppbv ug/m3 --compound benzene --molar-volume 24.5", ["= 31.882 ug/m3", "24.5 L/mol"]),
        ("0.2 mg/kg µg/kg", ["= 200 µg/kg"]),
    ],
)
def test_units(vocqc, arguments, said):
    shown = vocqc("units", *arguments.split()).stdout
    assert [part for part in said if part not in shown] == []


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("1 ppbv µg/m³", "--compound"),
        ("1 mg/m³ µg/L", "never"),
        ("1 ppbv mg/m³ --compound 二甲苯", "邻"),
    ],
)
def test_units_refuses(vocqc, arguments, said):
    result = vocqc("units", *arguments.split())
    assert result.exit_code == 2
    assert said in result.stderr


def test_a_filled_template_passes(vocqc, simulated, tmp_path):
    path = tmp_path / "template.xlsx"
    assert vocqc("template", "-s", "hj642", "-o", path).exit_code == 0
    assert vocqc("check", path, "-s", "hj642").exit_code == 2
    book = openpyxl.load_workbook(path)
    for name, table in simulated().items():
        headers = [cell.value.split(" (")[0] for cell in book[name][1]]
        assert set(table.columns) <= set(headers)
        for number, row in enumerate(table.to_dicts(), start=2):
            for column, value in row.items():
                book[name].cell(number, headers.index(column) + 1, value)
    book.save(path)
    assert vocqc("template", "-s", "hj642", "-o", path).exit_code == 2
    result = vocqc("check", path, "-s", "hj642", "--strict")
    assert result.exit_code == 0
    assert "Notes" not in result.stdout

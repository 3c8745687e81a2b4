"""A rule set as a workbook, changed as a chemist would change it."""

import re
from dataclasses import replace

import openpyxl
import pytest

import compliance
from compliance.api.templates import write_rule_set
from compliance.standards.load import load_standard
from tests.sampling import shipped

# A limit that is not on the first of these sheets is sought on the others.
ALSO = {"Limits": ("More limits", "Good practice"), "限值": ("可选限值", "附加核查")}


class Book:
    """Finds its way by the words on the sheets alone."""

    def __init__(self, path):
        self.path, self.book = path, openpyxl.load_workbook(path)

    def _header(self, sheet):
        return next(row for row in self.book[sheet].rows if row[1].value and row[2].value)

    def cell(self, sheet, row, column):
        header = [cell.value for cell in self._header(sheet)]
        wanted = [row] if isinstance(row, str) else list(row)
        rows = (r for name in (sheet, *ALSO.get(sheet, ())) for r in self.book[name].rows)
        line = next(r for r in rows if [c.value for c in r[: len(wanted)]] == wanted)
        return line[header.index(column)]

    def put(self, sheet, row, values):
        for cell, value in [(self.cell(sheet, row, name), v) for name, v in values.items()]:
            cell.value = value

    def add(self, sheet, values):
        self.book[sheet].append([values.get(cell.value) for cell in self._header(sheet)])

    def saved(self):
        self.book.save(self.path)
        return self.path


@pytest.fixture
def book(tmp_path):
    def write(standard="hj642", lang="en"):
        write_rule_set(standard, tmp_path / "my.xlsx", lang)
        return Book(tmp_path / "my.xlsx")

    return write


def as_judged(standard):
    """All that the engine takes from a rule set. Equal ones judge every batch alike."""

    def rounded(analyte):
        return {k: f"{v:.10g}" if isinstance(v, float) else v for k, v in vars(analyte).items()}

    analytes = [rounded(analyte) for analyte in standard.analytes.values()]
    return list(standard.rules.items()), standard.settings, standard.stand_ins, analytes


@pytest.mark.parametrize("name", shipped())
@pytest.mark.sampled
def test_every_shipped_standard_comes_back_unchanged(tmp_path, name):
    write_rule_set(name, tmp_path / "my.xlsx", ("zh", "en")[len(name) % 2])
    back, ours = load_standard(tmp_path / "my.xlsx"), load_standard(name)
    assert (back.base.id, back.differences, back.title) == (name, (), ours.title)
    assert as_judged(back) == as_judged(ours)


def test_the_command_writes_one_that_judges_a_faulty_batch_the_same(tmp_path, vocqc, demo):
    path = tmp_path / "my.xlsx"
    assert vocqc("rules", "-s", "hj642", "-o", path, "--lang", "zh").exit_code == 0
    assert "exists already" in vocqc("rules", "-s", "hj642", "-o", path).stderr
    ours, back = (
        compliance.check(demo / "hj642-faults.xlsx", s).to_dict() for s in ("hj642", path)
    )
    assert ours["findings"]
    for report in (ours, back):
        for named in (report, *report["parts"], *report["rules"]):
            del named["standard"]
    assert back == ours


def test_changes_mean_what_they_mean_in_yaml(book, rule_set):
    mine = book(lang="zh")
    mine.put("限值", "校准确认测定值", {"下限": "８５", "上限符号": "<", "上限": 1.15})
    mine.cell("限值", "校准确认测定值", "上限").number_format = "0%"
    mine.put("限值", "运输空白", {"是否启用": "停用"})
    mine.put("限值", ("BFB 离子丰度", "m/z 96"), {"是否启用": "停用"})
    mine.put("限值", "样品内标保留时间", {"上限": 0.5, "单位": "min", "条款": "11.10"})
    mine.put("限值", "空白测定值", {"上限": "2倍检出限 或 10%×样品结果"})
    mine.put("限值", "保留时间定性", {"判定的量": "保留时间偏差", "上限": "6 s"})
    exception = {"核查项": "替代物回收率", "情形": "=甲苯", "判定的量": "回收率", "下限": "60 %"}
    mine.add("限值", exception | {"适用条件": "化合物：甲苯-d8"})
    mine.book["限值"].cell(mine.book["限值"].max_row, 2).data_type = "s"
    mine.put("设置", "取样量", {"内容": 5})
    mine.put("化合物", "苯", {"检出限": 0.9})
    mine.put("规则细节", "保存温度", {"必须提供数据": "是", "自定提示": "<r>{run}</r>"})
    same = rule_set(
        """
extends: hj642
settings: {sample_mass: 5 g}
compounds: {苯: {mdl: 0.9}}
rules:
  ccv.recovery: {limit: {ge: 85 %, lt: 115 %}}
  blank.trip: {enabled: false}
  tune.abundance: {cases: {m/z 96: null}}
  istd.rt: {limit: {le: 0.5 min}, clause: "11.10"}
  blank.level: {limit: {lt: [2 x mdl, 10 % of sample]}}
  identity.rt: {measure: identity_rt, limit: {le: 6 s}}
  surrogate.recovery: {cases: {=甲苯: {where: {compound: 甲苯-d8}, limit: {ge: 60 %}}}}
  storage.temperature: {core: true, message: "<r>{run}</r>"}
""",
        "my.yaml",
    )
    changed, expected = load_standard(mine.saved()), load_standard(same)
    assert changed.differences == expected.differences
    assert as_judged(changed) == as_judged(expected)
    again = mine.path.with_name("again") / "my.xlsx"
    write_rule_set(mine.path, again, "en")
    assert as_judged(load_standard(again)) == as_judged(expected)


def test_a_new_standard_for_another_medium(book):
    mine = book()
    new = {"Standard that this changes": "a new standard", "Title": "XY 1 Water", "Medium": "water"}
    for item, value in (new | {"Unit of results": "µg/L", "Unit of MDLs": "ng/L"}).items():
        mine.put("Standard", item, {"Value": value})
    for rule in ("High samples by extract", ("Reporting digits", "low results")):
        mine.put("Limits", rule, {"Use": "off"})
    mine.book["Compounds"].delete_rows(3, 99)
    mine.add("Compounds", {"Compound": "benzene", "Internal standard": "氟苯", "MDL": 400})
    own = load_standard(mine.saved())
    assert (own.title["zh"], own.base, own.medium) == ("XY 1 Water", None, "water")
    assert "entered by the user" in own.notice["en"]
    assert [(a.cas, a.role, a.mdl, a.loq) for a in own.analytes.values()] == [
        ("71-43-2", "target", 0.4, 1.6),
        ("462-06-6", "istd", None, None),
    ]
    tune = load_standard("hj642").rules["tune.abundance"].cases
    assert own.rules["tune.abundance"].cases == tuple(replace(c, document="my") for c in tune)


@pytest.mark.parametrize(
    "mistakes",
    [
        [
            ("Limits", "Calibration check recovery", "Lower limit", "80~120", "not one figure"),
            ("Limits", "Blank level", "Upper limit", "3 × MLD", "MDL"),
            ("Limits", "Trip blank", "Use", "no limit", "has a limit"),
            ("Limits", "Internal standard area", "Use", "on", "has no limit"),
            ("Limits", "Storage temperature", "≤ or <", "≥", "≤"),
            ("Limits", ("Holding time", "extract"), "Applies to", "extracts", "not a condition"),
            ("Rule details", "Lowest level read back", "Applies to", "fit: lineer", "linear"),
            ("Settings", "Basis of results", "Value", "moist", "dry weight"),
            ("Compounds", "苯", "Compound", "萘", "91-20-3"),
        ],
        [
            ("Limits", "Calibration check recovery", "Lower limit", "130", "no value lies"),
            ("Limits", "Holding time", "Upper limit", "7 kg", "different things"),
            ("Rule details", "Trip blank", "Own message", "{secret}", "not known"),
        ],
        [("Compounds", "苯", "MDL", "0", "above zero")],
        [
            ("Compounds", "苯", "Internal standard", "4", "no internal standard has the number 4"),
            ("Other clauses", "5", "What it asks for", None, "required"),
        ],
        [("Compounds", "苯", "Qualifier ions", "77.5", "not a list of m/z")],
        [("Settings", "Sample mass", "Value", None, "required")],
        [("Settings", "Sample mass", "Value", "=1+1", "no result")],
        [("Standard", "Medium", "Value", "water", "a new standard")],
    ],
)
@pytest.mark.sampled
def test_mistakes_are_named_by_cell(book, mistakes):
    mine, expected = book(), {}
    for sheet, row, column, value, said in mistakes:
        cell = mine.cell(sheet, row, column)
        cell.value, expected[cell.parent.title, cell.coordinate] = value, said
    with pytest.raises(compliance.RuleSetError) as refusal:
        load_standard(mine.saved())
    found = {(p.sheet, p.cell): p.render("en") for p in refusal.value.problems}
    assert set(found) == set(expected)
    assert [text for place, text in found.items() if expected[place] not in text] == []


def test_a_limit_that_its_rule_would_never_reach_is_refused(book):
    mine = book("sl393")
    mine.put("Limits", ("Blank level", "canister"), {"Upper limit": "LOQ"})
    with pytest.raises(compliance.RuleSetError, match=r"More limits › .*Rule details › B"):
        load_standard(mine.saved())


def test_a_rule_that_is_filled_in_borrows_nothing_but_its_shape(book):
    mine = book()
    mine.put("Limits", "Matrix spike recovery", {"Lower limit": 60})
    rule = load_standard(mine.saved()).rules["spike.matrix-recovery"]
    assert [(str(case.limit), case.severity, case.clause) for case in rule.cases] == [
        ("≥60 %", "error", None)
    ]
    assert rule.core


def test_a_workbook_of_format_1_still_opens(root):
    folder = root / "fixtures" / "rule-sets"
    stored, same = (load_standard(folder / f"laboratory.{kind}") for kind in ("xlsx", "yaml"))
    assert stored.id == "lab-soil"
    assert len(same.differences) == 7
    assert set(same.differences) <= set(stored.differences)


def test_a_standard_that_was_entered_with_0_2_0_still_opens(root):
    """entered.txt is what 0.2.0 made of the workbook."""
    folder = root / "fixtures" / "released" / "0.2.0" / "rule-sets"
    own = load_standard(folder / "entered.xlsx")
    lines = [
        f"{rule.id} | {c.name} | {c.value} | {c.limit} | {c.clause} | {c.severity}"
        for rule in own.rules.values()
        for c in rule.cases
        if c.clause
    ]
    lines += [
        f"{a.cas} | {a.role} | {' '.join(a.istd)} | {a.mdl} | {a.loq}"
        for a in own.analytes.values()
    ]
    assert sorted(lines) == sorted((folder / "entered.txt").read_text("utf-8").splitlines())
    assert "Warning" not in own.notice["en"]
    assert own.rules["blank.level"].excuses == load_standard("hj642").rules["blank.level"].excuses


def test_a_workbook_of_0_2_0_takes_later_corrections_and_keeps_its_own_changes(root, tmp_path):
    folder = root / "fixtures" / "released" / "0.2.0" / "rule-sets"
    assert load_standard(folder / "sl393.xlsx").differences == ()
    changed = openpyxl.load_workbook(folder / "hj759-2023.xlsx")
    title = load_standard("hj759-2023").rules["result.range"].title["zh"]
    rows = [[cell for cell in row if cell.value == "条款"] or row for row in changed["限值"].rows]
    (header,) = next(row for row in rows if row[0].value == "条款")
    line = next(row for row in rows if row[0].value == title)
    line[header.column - 1].value = "SOP 9"
    changed.save(tmp_path / "own.xlsx")
    own = load_standard(tmp_path / "own.xlsx")
    assert [(one.key, one.value) for one in own.differences] == [
        ("rules.result.range.clause", "SOP 9")
    ]
    assert own.rules["result.range"].severity == "error"


def test_the_chinese_workbook_is_short_and_has_no_english(book):
    mine = book(lang="zh").book
    standard = load_standard("hj642")
    asked = sum(len(rule.cases) for rule in standard.rules.values() if rule.clause)
    assert mine["限值"].max_row - 2 == asked
    # These are in its lists too, which the hidden sheet holds.
    texts = [row[2].value for row in mine["vocqc"].rows if row[0].value != "base"]
    for name in ("限值", "可选限值", "附加核查", "规则细节"):
        texts += [cell.value for row in mine[name].rows for cell in row]
    words = {word for text in filter(None, texts) for word in re.findall("[a-z_]{4,}", text)}
    assert words <= {"vocqc", "limits"}  # The second is the option --limits.


def test_figures_that_outlast_their_unit_are_warned_of(book):
    mine = book()
    new = {"Standard that this changes": "a new standard", "Title": "XY 2"}
    for item, value in (new | {"Unit of results": "mg/kg"}).items():
        mine.put("Standard", item, {"Value": value})
    high = mine.cell("Limits", "High samples by extract", "Upper limit")
    digits = mine.cell("Limits", ("Reporting digits", "low results"), "Applies to")
    notice = load_standard(mine.saved()).notice["en"]
    assert f"still in µg/kg: Limits › {digits.coordinate}, Limits › {high.coordinate}." in notice
    assert "MDLs are still read as µg/kg" in notice

    high.value, digits.value = "1 mg/kg", "reported result < 0.1 mg/kg"
    mine.put("Standard", "Unit of MDLs", {"Value": "mg/kg"})
    notice = load_standard(mine.saved()).notice["en"]
    assert "still in" not in notice
    assert "have their old figures, which are now read as mg/kg: Compounds › E3" in notice


def test_what_is_no_rule_set_is_refused(tmp_path, demo):
    later = openpyxl.Workbook()
    later.create_sheet("vocqc").append(["format", 3])
    later.save(tmp_path / "later.xlsx")
    (tmp_path / "cut.xlsx").write_bytes((tmp_path / "later.xlsx").read_bytes()[:900])
    for path, said in (
        (tmp_path / "later.xlsx", "Upgrade"),
        (tmp_path / "cut.xlsx", "Save it again"),
        (tmp_path / "absent.xlsx", "No such file"),
        (demo / "hj642.xlsx", "not a rule set"),
    ):
        with pytest.raises(compliance.RuleSetError, match=said):
            load_standard(path)


def test_under_with_only_what_was_changed_is_laid_over(book, root):
    mine = book()
    mine.put("Standard", "Short name", {"Value": "Plan 7"})
    mine.put("Limits", "Trip blank", {"Lower limit": 2, "Clause": "4.1"})
    lab = root / "fixtures" / "rule-sets" / "laboratory.yaml"
    before, after = load_standard(lab), load_standard(lab, with_=[mine.saved()])
    changed = [rule for key, rule in after.rules.items() if rule != before.rules[key]]
    assert [(rule.id, rule.clause) for rule in changed] == [("blank.trip", "Plan 7 4.1")]
    assert as_judged(after)[1:] == as_judged(before)[1:]


def completed_hj605(mine):
    """Every figure here is made up, and none is HJ 605's."""
    for row in mine.book["Limits"].iter_rows(min_row=3):
        rule, use, lower, upper = row[0], row[2], row[5], row[7]
        if use.value == "limit unknown":
            lower.value, upper.value = {"Reporting digits": (2, 4)}.get(rule.value, (0, 222))
    settings = {"Basis of results": "dry weight", "Liquid in the vial": 5}
    settings |= {"Volume of the extract": 7, "Moisture that adds to the extract": None}
    for setting, value in settings.items():
        mine.put("Settings", setting, {"Value": value})
    mine.put("Standard", "Notice", {"Value": "The figures entered are made up, for a test."})
    return mine.saved()


def test_hj605_passes_only_once_it_is_completed(book, demo):
    ours = compliance.check(demo / "hj605.xlsx", "hj605").to_dict()
    assert (ours["verdict"], ours["findings"]) == ("incomplete", [])
    report = compliance.check(demo / "hj605.xlsx", completed_hj605(book("hj605"))).to_dict()
    assert (report["verdict"], report["findings"]) == ("pass", [])
    assert [rule["id"] for rule in report["rules"] if rule["status"] == "not_evaluated"] == []
    standard = report["standard"]
    assert {(d["base"], d["loosens"]) for d in standard["differences"]} == {("unknown", False)}
    assert "digest" in standard["notice"]
    assert "Unknown" not in standard["notice"]

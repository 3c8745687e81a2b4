"""The standard that an input names."""

import pytest

import compliance
from compliance.api.checking import audit_paths
from compliance.api.request import Request
from compliance.standards.load import load_standard
from compliance.standards.methods import disagreement, standard_named


@pytest.mark.parametrize(
    ("named", "standard"),
    [
        (
            ["《土壤和沉积物 挥发性有机物的测定 顶空/气相色谱-质谱法》（ＨＪ ６４２—２０１３）"],
            "hj642",
        ),
        (["HJ 834-2017、HJ642-2013", "GB/T 17141-1997"], "hj642"),
        (["HJ 759-2023（SIM）"], "hj759-2023-sim"),
        (["DB50/T 679"], "db50t679"),
        (["HJ 759 征求意见稿"], "hj759-draft"),
    ],
)
def test_the_one_that_we_have_is_chosen(named, standard):
    assert standard_named(named) == standard


@pytest.mark.parametrize(
    "named", ["HJ 639-2012", "HJ 642-2031", "HJ 6421", "HJ 759-2015", "stated"]
)
def test_any_other_is_judged_as_stated(named):
    assert standard_named([named]) == "stated"


def test_between_two_for_one_part_the_user_must_choose():
    with pytest.raises(compliance.UsageError, match="which of hj642, sl393"):
        standard_named(["HJ 642-2013, SL 393-2007"])


@pytest.mark.parametrize(
    ("named", "standard", "warns"),
    [
        ("HJ 642", "hj642", False),
        ("VOC2025.M", "hj642", False),
        ("顶空/气相色谱-质谱法", "hj642", False),
        ("HJ 759-2023", "hj759-2023-sim", False),
        ("HJ 759-2023", "hj759-draft", True),
        ("HJ 642-2031", "hj642", True),
        ("HJ 639-2012", "sl393", True),
        ("HJ 642-2013", "tvoc-cryo", True),
    ],
)
def test_another_method_gives_a_warning(named, standard, warns):
    assert bool(disagreement([named], load_standard(standard))) == warns


def test_a_laboratorys_set_answers_to_its_title_and_its_base(rule_set):
    own = load_standard(rule_set("extends: sl393\ntitle: HJ 639-2012 水质"))
    named = ("HJ639-2012", "SL 393-2007", "HJ 810-2016")
    assert [bool(disagreement([text], own)) for text in named] == [False, False, True]


def naming(folder, method):
    folder.mkdir()
    heading = f"分析方法：{method}\n" if method else ""
    runs = "run,type,compound,result\nS1,sample,苯,2.5\nS2,sample,苯,ND\n"
    (folder / "results.csv").write_text(heading + runs, encoding="utf-8")
    return folder


def test_a_check_says_what_it_detected_and_warns_of_another(tmp_path):
    batch = naming(tmp_path / "waste", "HJ 643-2013")
    detected = compliance.check(batch).to_dict()
    assert detected["standard"]["id"] == "hj643"
    assert "so hj643 was used" in detected["notes"][0]["message"]
    assert "hj643-water-leachate" in detected["notes"][0]["message"]
    given = compliance.check(batch, "hj642").to_dict()
    assert given["standard"]["notice"] == given["notes"][0]["message"]
    assert "names its method as “HJ 643-2013”" in given["standard"]["notice"]


def test_an_audit_judges_each_submission_by_its_own_method(tmp_path):
    for name, method in (("a", None), ("b", "HJ 642-2013"), ("c", "HJ 605-2011")):
        naming(tmp_path / name, method)
    result = audit_paths([tmp_path], None, None, Request()).assessment
    used = [(one.submissions[0].name[0], one.standard.id) for one in result.all]
    assert used == [("a", "stated"), ("b", "hj642"), ("c", "hj605")]
    assert "name no method" in result.standard.notice["en"]
    assert "hj605: " in result.standard.notice["en"]

"""The standard that an input names."""

import pytest

import compliance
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
        (["DB50/T 679"], "db50t679"),
        (["HJ 759 征求意见稿"], "hj759-draft"),
    ],
)
def test_the_one_that_we_have_is_chosen(named, standard):
    assert standard_named(named) == standard


@pytest.mark.parametrize(
    ("named", "said"),
    [
        ([], "does not name its method"),
        (["HJ 639-2012"], "does not have.*--output my.xlsx"),
        (["HJ 642-2031"], "does not have"),
        (["HJ 6421"], "does not have"),
        (["HJ 759-2015"], "2015"),
        (["HJ 642-2013, SL 393-2007"], "which of hj642, sl393"),
    ],
)
def test_otherwise_the_user_must_choose(named, said):
    with pytest.raises(compliance.UsageError, match=said):
        standard_named(named)


@pytest.mark.parametrize(
    ("named", "standard", "warns"),
    [
        ("HJ 642", "hj642", False),
        ("VOC2025.M", "hj642", False),
        ("顶空/气相色谱-质谱法", "hj642", False),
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

"""Normalises compound names, so that spellings of one name match and isomers stay apart."""

import re
import unicodedata
from functools import lru_cache

_DASHES = re.compile("[‐‑‒–—―−﹘ー]")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200d\u2060\ufeff]")
_ROLES = {
    "istd": r"i\.?s\.?|istd|int\.? ?std\.?|internal(?: standard)?|内标物?",
    "surrogate": r"ss|surr?\.?|surrogate|smc|替代物|替代标|回收率指示物",
}
# A tag stands in brackets anywhere, or bare before or after the name.
_TAGS = {
    role: re.compile(
        rf"[(\[【] *(?:{words})[ #-]?\d? *[)\]】]|(?<=.)[ _:-](?:{words}) ?\d?$"
        rf"|^(?:{words})(?: ?\d? ?:|\d?[ _-])(?=.*[^\W\d])"
    )
    for role, words in _ROLES.items()
}
# ChemStation marks the compounds of its performance and calibration checks.
_CHECK_MARK = re.compile(r"(?<=\w\w)-[pc]$")
_BETWEEN_LOCANTS = re.compile(r"(?<=\d)[ _,.、]+(?=\d)")
_BETWEEN_NUMBERS = re.compile(r"(?<=\d) *- *(?=\d)")
_PUNCTUATION = re.compile(r"[ \t_\-,.、/\\+&()\[\]【】{}'\"·]")
_SAME = {"顺式": "顺", "反式": "反", "(z)": "cis", "(e)": "trans", "α": "alpha", "β": "beta"}
# 三甲基苯 is 三甲苯, and 乙基苯 is 乙苯.
_SAME |= {"基": "", "噁": "恶", "㗁": "恶", "ortho-": "o", "meta-": "m", "para-": "p"}
_LEADING_LABEL = re.compile(r"^(d\d+)[ _-]+(.+)$", re.MULTILINE)
_INDEX_COMMA = re.compile(r"(?:(?<=[a-z]{3})|(?<=[a-z]-d\d)|(?<=[a-z]-)|(?<=[a-z] )), *")
_POSITION = re.compile(r"[\d,]+-|\b(?:cis|trans|sec|tert|[ompn]{1,2})\b|[顺反]式?|[邻间对正仲叔]")
_SUM = re.compile(r"\b(?:total|sum)\b|总量?|合计|(?<=ene)s\b|(?<=ane)s\b")
_LABEL = re.compile(r"d\d+|13c|deuter|氘")


def compact(text: str) -> str:
    """Lower case, with full-width forms made ordinary and no spaces: `ＭＧ / L` is `mg/l`."""
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", text)).lower()


def plain(name: str) -> str:
    """Lower case, ordinary characters and single spaces, with no tag that names a role."""
    text = " ".join(_fold(name).split())
    for tag in (*_TAGS.values(), _CHECK_MARK):
        text = tag.sub("", text).strip()
    return text


@lru_cache(maxsize=4096)
def tagged_role(name: str) -> str | None:
    """`istd` for `Fluorobenzene [IS1]`, `surrogate` for `甲苯-d8（替代物）`."""
    text = " ".join(_fold(name).split())
    return next((role for role, tag in _TAGS.items() if tag.search(text)), None)


@lru_cache(maxsize=4096)
def normalise(name: str) -> str:
    """The key under which two spellings of one name are equal."""
    return _squeeze(plain(name))


def normalise_all(names: list[str]) -> list[str]:
    """`normalise` for untagged names, in one pass: this keeps loading the registry quick."""
    return _squeeze(_fold("\n".join(names))).split("\n")


def _fold(text: str) -> str:
    return _DASHES.sub("-", _INVISIBLE.sub("", unicodedata.normalize("NFKC", text).lower()))


def _squeeze(text: str) -> str:
    text = _LEADING_LABEL.sub(r"\2\1", text)
    for spelling, usual in _SAME.items():
        text = text.replace(spelling, usual)
    # Only between digits does punctuation carry meaning: 1,2- is not 12-.
    text = _BETWEEN_NUMBERS.sub("\1", _BETWEEN_LOCANTS.sub("\0", text))
    return _PUNCTUATION.sub("", text).replace("\0", ",").replace("\1", "-")


def index_parts(text: str) -> list[str]:
    """`ethene, 1,2-dichloro-, (e)-` in reading order: `(e)-`, `1,2-dichloro-`, `ethene`."""
    parts = _INDEX_COMMA.split(text)[::-1]
    if len(parts) == 2 and parts[0].endswith(" ester") and parts[1].endswith("ic acid"):
        return [parts[0].removesuffix(" ester"), parts[1].removesuffix("ic acid") + "ate"]
    return parts


def halves(text: str) -> tuple[str, str] | None:
    """The two names in `苯(benzene)`, `benzene (苯)` or `苯 benzene`."""
    if text.endswith((")", "]")):
        depth = 0
        for place in range(len(text) - 1, 0, -1):
            depth += {")": 1, "]": 1, "(": -1, "[": -1}.get(text[place], 0)
            if depth == 0:
                return text[:place].strip(), text[place + 1 : -1].strip()
    pair = re.fullmatch(r"(.*[一-鿿](?:-?d\d+)?)[ /]+([ -~]*[a-z]{3}[ -~]*)", text)
    return (pair[1], pair[2]) if pair else None


def stem(text: str) -> str:
    """What the isomers of a plain name share: 二氯苯 for 1,2-二氯苯, xylene for `total xylenes`."""
    return _squeeze(_POSITION.sub("", _SUM.sub("", text)))


def qualifiers(text: str) -> set[str]:
    """The parts of a plain name that tell it from an isomer, a labelled form or a sum."""
    text = text.replace(" ", "").replace("式", "") if not text.isascii() else text
    text = re.sub(r"(?<=\d), ", ",", text)
    return {mark for pattern in (_POSITION, _SUM, _LABEL) for mark in pattern.findall(text)}

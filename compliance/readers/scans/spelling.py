"""Choosing among the guesses at a word by what a report can say: a figure, a name or other text."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

from compliance.chemistry.registry import normalise, resolve
from compliance.readers.formats.typography import raised

Guesses = dict[str, float]
"""What a piece of text may say, with the chance of each."""
Kind = Literal["figure", "name", "detail", "text"]
"""A detail is an id, a date, a range or a unit. No rule depends on the wording of other text."""

_NUMBER = r"\d+(?:\.\d+)?(?:×10[⁻⁰¹²³⁴-⁹]+|[eE][-+]?\d+)?"
_FIGURE = re.compile(rf"[<>≤≥±+-]?{_NUMBER}[%L*]?|N\.?D\.?|未检出")
_POWER = re.compile(r"(?<=\d) ?[×xX*] ?10 ?\^?\{?(-?\d\d?)\}?(?![\d.])")
_ODD_POINT = re.compile(r"[<>]?\d+(?:[:·]\d|[:·,]\d{3,})L?")
_ODD_MICRO = re.compile(r"(?<![A-Za-z])[pyHrv](?=g ?/ ?(?:kg|L|m))")
_UNIT = re.compile(r"[μumn]g ?/ ?(?:kg|g|m?l|m)|pp[bm]", re.I)
_DETAIL = re.compile(r"(?=.*\d)[!-~≤≥±×μ℃年月日号 ⁻⁰¹²³⁴-⁹]+")
_LOCANTS = re.compile(
    r"(?<![\da-zA-Z])[1-6](?:[.,;:·'、 ]{0,2}[1-6])+[.,;:]?[-—–.]?(?=[一-鿿]|[a-zA-Z]{4})"
)
_LOOK_ALIKES = ("一二三", "氯氧氟氮氨氢", "烷烯烧", "苯苇笨茶荼萘", "溴澳漠", "乙己已Z")
_CHEMICAL = re.compile(r"[氯溴苯烷烯酮酯]")
_LONGEST_NAME = 22
_LEAST_CHANCE = 0.02


@dataclass(frozen=True)
class Choice:
    kind: Kind
    texts: list[str]
    """The possible texts, the likeliest first. Each has another meaning."""
    chance: float
    """The chance that the first text is right."""


def choose(guesses: Guesses) -> Choice:
    """Picks the best guess. `1.3` always beats `l.3`, and `氯仿` always beats `氧仿`."""
    plain = _pooled(guesses, _plain)
    figures = {text: p for text, p in _pooled(plain, _as_figure).items() if _FIGURE.fullmatch(text)}
    if (share := sum(figures.values())) > 0.1:
        return _choice("figure", figures, share if share > 0.5 else 1)
    names = {text: p for text, p in _pooled(plain, _as_name).items() if resolve(text)}
    if (share := sum(names.values())) > 0.25:
        return _choice("name", _pooled(names, str, _compound_and_unit), share)
    best = next(iter(plain), "")
    if share > _LEAST_CHANCE:
        return Choice("name", list(dict.fromkeys([best, *names]))[:4], share)
    if _ODD_POINT.fullmatch(best):
        return Choice("figure", [re.sub("[:·,]", ".", best), re.sub("[:·,]", "", best)], 0.5)
    if _ODD_MICRO.search(best):
        return Choice("detail", [best, _ODD_MICRO.sub("μ", best)], 0.5)
    if near := list(dict.fromkeys(filter(resolve, _one_stroke_from(_as_name(best))))):
        return Choice("name", [best, *near], 0)
    if _CHEMICAL.search(best) and len(best) <= _LONGEST_NAME:
        return _choice("name", _pooled(plain, _as_name, _compound_and_unit), sum(plain.values()))
    if _DETAIL.fullmatch(best) or _UNIT.search(best) or _is_mostly_digits(best):
        return _choice("detail", _pooled(plain, _as_detail, _gist), sum(plain.values()))
    # A long sentence has many slightly different readings, so its chance is that of four letters.
    return Choice("text", [best], plain.get(best, 0) ** min(4 / max(len(best), 1), 1))


def with_negative_exponent(guesses: Guesses) -> Guesses:
    """Adds the raised minus sign, which the model seldom sees, to each guess's exponent."""
    return _pooled(guesses, lambda text: re.sub(r"(× ?10)[\^{~]*(?=[\d²³⁴])", r"\1-", text))


def _choice(kind: Kind, guesses: Guesses, whole: float) -> Choice:
    best, *others = guesses
    likely = [text for text in others if guesses[text] > _LEAST_CHANCE * whole]
    return Choice(kind, [best, *likely[:3]], guesses[best] / whole)


def _pooled(
    guesses: Guesses, spell: Callable[[str], str], meaning: Callable[[str], object] = str
) -> Guesses:
    """Adds up the guesses that mean the same, under the spelling of the likeliest."""
    spellings: dict[object, str] = {}
    pooled: Guesses = {}
    for text, chance in guesses.items():
        text = spellings.setdefault(meaning(spell(text)), spell(text))
        pooled[text] = pooled.get(text, 0) + chance
    return dict(sorted(pooled.items(), key=lambda guess: -guess[1]))


def _plain(text: str) -> str:
    """Mends the model's habits: 1.12×102 for 1.12×10², `1. 2` for 1.2, and Š for S."""
    text = "".join(c if c in "℃¹²³⁴" else unicodedata.normalize("NFKC", c) for c in text)
    text = re.sub(r"(?<=\d) ?\. ?(?=\d)", ".", text.replace("−", "-"))
    text = re.sub(r"[À-ÖØ-öø-ž]", lambda c: unicodedata.normalize("NFD", c[0])[0], text)
    text = re.sub(r"(?<=[\dA-Za-z])[–—](?=[\dA-Za-z])", "-", text)
    text = re.sub(r"(?<=\d)O(?=\d)", "0", text)
    text = re.sub(r"(?<=[μ一-鿿]) (?=[g一-鿿])", "", text)
    text = re.sub(r"(?<=[一-鿿]): ?", "：", text)
    return _POWER.sub(lambda power: f"×10{raised(power[1])}", text)


def _as_figure(text: str) -> str:
    """A guess as a figure: without specks after it, and with a comma read as a point."""
    text = re.sub(r"(?<!\d) | (?!\d)", "", text).rstrip(".,:·'`、。").lstrip("'`、。")
    return re.sub(r"(?<=\d),(?=\d\d?(?!\d))", ".", text)


def _as_name(text: str) -> str:
    """Restores the commas of a name such as 1,1,2-三氯乙烷, which are often misread or lost."""
    text = _LOCANTS.sub(lambda found: ",".join(re.findall(r"\d", found[0])) + "-", text)
    return re.sub(r"(?<=[一-鿿])[;`°^~。](?=[一-鿿-])", "", text).strip(".,;:·'`°^~。 ")


def _compound_and_unit(text: str) -> object:
    """What a name means. It may carry its unit, as in 苯(μg/kg), and may be unknown to us."""
    name = _UNIT.sub("", text)
    return resolve(name) or normalise(name), _gist(" ".join(_UNIT.findall(text)))


def _as_detail(text: str) -> str:
    """Drops specks beside an id, and spaces beside its hyphens."""
    if re.match(r"\W?[A-Z]+\d{4}", text):
        return re.sub(r" ?- ?", "-", text.strip(".,:·'`、。 "))
    return text


def _is_mostly_digits(text: str) -> bool:
    """Whether most characters are digits, as in an id with one misread character."""
    return 2 * sum(map(str.isdigit, text)) > len(text)


def _one_stroke_from(name: str) -> Iterator[str]:
    for place, character in enumerate(name if len(name) > 1 else ""):
        for other in next((group for group in _LOOK_ALIKES if character in group), ""):
            yield name[:place] + other + name[place + 1 :]


def _gist(text: str) -> str:
    """What matters in a detail. `80~120` is `80-120`, and `ug/kg` is `μg/kg` but not `mg/kg`."""
    if not (_DETAIL.fullmatch(text) or _is_mostly_digits(text)):
        text = " ".join(_UNIT.findall(text) + re.findall(r"\d[\d.]*\d|\d", text))
    return re.sub(r"[~–—]", "-", text).replace("μ", "u").replace(" ", "").strip(".,:;()").lower()

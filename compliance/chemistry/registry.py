"""The compounds of rules/compounds.csv, found by any of their names. Isomers are never guessed."""

import csv
import re
from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cache, lru_cache

from compliance.chemistry import names
from compliance.chemistry.cas import cas_numbers
from compliance.chemistry.names import normalise
from compliance.common.resources import RULES

__all__ = [
    "Compound",
    "compounds",
    "normalise",
    "resolve",
    "spellings",
    "suggest",
    "suggested_names",
]

_LONGEST_NAME = 200
_SHORTEST_CUT = 4
_MOST_SUGGESTIONS = 5
_NEAR = 0.6
"""The share of letter pairs that a near miss has in common with a name."""


@dataclass(frozen=True)
class Compound:
    cas: str
    zh: str
    en: str
    formula: str
    molar_mass: float
    parts: tuple[str, ...] = ()
    """The CAS numbers of the isomers that elute as this one peak."""


@cache
def spellings() -> dict[Compound, list[str]]:
    """Every compound with all its names. The result is shared, so callers must not change it."""
    with (RULES / "compounds.csv").open(encoding="utf-8-sig", newline="") as file:
        _, *rows = csv.reader(file)
    return {
        Compound(cas, zh, en, formula, float(mass), tuple(cas.split("/")) if "/" in cas else ()): [
            name for name in (zh, en, *synonyms.split("|")) if name
        ]
        for cas, zh, en, formula, mass, synonyms in rows
    }


def compounds() -> list[Compound]:
    return list(spellings())


@cache
def _by_name() -> dict[str, Compound]:
    owners = [compound for compound, known in spellings().items() for _ in known]
    keys = names.normalise_all([name for known in spellings().values() for name in known])
    return dict(zip(keys, owners, strict=True))


@cache
def _by_number() -> dict[frozenset[str], Compound]:
    return {frozenset(compound.parts or [compound.cas]): compound for compound in spellings()}


@lru_cache(maxsize=4096)
def resolve(name: str) -> Compound | None:
    """The one compound that `name` or a CAS number can mean, or None."""
    if len(name) > _LONGEST_NAME:
        return None
    text = names.plain(name)
    if text.endswith("..."):
        fitting = _completions(text)
        return fitting[0] if len(fitting) == 1 else None
    return _whole(text) or _pair(text)


def _whole(text: str) -> Compound | None:
    return (
        _by_number().get(cas_numbers(text))
        or _by_name().get(normalise(text))
        or _by_name().get(normalise("-".join(names.index_parts(text))))
    )


def _pair(text: str) -> Compound | None:
    if not (pair := names.halves(text)):
        return None
    first, second = (_whole(half) for half in pair)
    if first and all(_whole(synonym) == first for synonym in re.split("; ?|, ", pair[1])):
        return first
    if first and second:
        return first if first == second else None
    known, other = (first, pair[1]) if first else (second, pair[0])
    return known if known and _is_harmless(other, known) else None


def _is_harmless(other: str, compound: Compound) -> bool:
    """Whether the unknown half of `苯(C6H6)` is the compound's formula, family or a misspelling."""
    if other == compound.formula.lower():
        return True
    allowed = {
        mark for name in spellings()[compound] for mark in names.qualifiers(names.plain(name))
    }
    candidates = _isomers(other) or _near_misses(other)[:1]
    return compound in candidates and names.qualifiers(other) <= allowed


def _completions(text: str) -> list[Compound]:
    cut = text.rstrip(". ")
    start = normalise(cut)
    if len(start) < (_SHORTEST_CUT if start.isascii() else 2):
        return []
    shapes = [(start, "")]
    if len(parts := names.index_parts(cut)) == 2:
        shapes.append((normalise(parts[0]), normalise(parts[1])))
    fitting = (
        compound
        for key, compound in _by_name().items()
        if any(key.endswith(end) and key.removesuffix(end).startswith(head) for head, end in shapes)
    )
    return list(dict.fromkeys(fitting))


def suggest(name: str) -> list[Compound]:
    """The isomers that an ambiguous name could mean, or else near misses, the closest first."""
    if found := resolve(name):
        return [found]
    text = names.plain(name[:_LONGEST_NAME])
    if text.endswith("..."):
        candidates = _completions(text)
    else:
        candidates = [known for half in names.halves(text) or () if (known := _whole(half))]
    return (_isomers(text) or candidates or _near_misses(text))[:_MOST_SUGGESTIONS]


def suggested_names(name: str, *, in_chinese: bool) -> str:
    """What `suggest` gives, for a message. Empty where it gives nothing."""
    return " / ".join(c.zh if in_chinese else c.en for c in suggest(name))


@cache
def _by_stem() -> dict[str, dict[Compound, None]]:
    families: dict[str, dict[Compound, None]] = defaultdict(dict)
    for compound, known in spellings().items():
        for name in known:
            families[names.stem(names.plain(name))][compound] = None
    return dict(families)


def _isomers(text: str) -> list[Compound]:
    """The isomers that have the name's locants, or the whole family if fewer than two do."""
    family = list(_by_stem().get(names.stem(text), ()))
    key = normalise(text)
    narrowed = [c for c in family if any(normalise(n).endswith(key) for n in spellings()[c])]
    return narrowed if len(narrowed) > 1 and re.search(r"\d", key) else family


def _letter_pairs(key: str) -> set[str]:
    padded = f"^{key}$"
    return {padded[place : place + 2] for place in range(len(padded) - 1)}


@cache
def _pair_index() -> tuple[dict[str, list[str]], dict[str, int]]:
    """Which names hold each pair of letters, and how many pairs each name has."""
    holders, sizes = defaultdict(list), {}
    for key in _by_name():
        pairs = _letter_pairs(key)
        sizes[key] = len(pairs)
        for pair in pairs:
            holders[pair].append(key)
    return dict(holders), sizes


def _near_misses(text: str) -> list[Compound]:
    if cas_numbers(text):
        return []
    holders, sizes = _pair_index()
    pairs = _letter_pairs(normalise(text))
    shared: Counter[str] = Counter()
    for pair in pairs:
        shared.update(holders.get(pair, ()))
    fewest = _NEAR * len(pairs) / 2
    scores = sorted(
        (-2 * count / (len(pairs) + sizes[key]), key)
        for key, count in shared.items()
        if count > fewest
    )
    floor = max(_NEAR, -0.9 * scores[0][0]) if scores else _NEAR
    return list(dict.fromkeys(_by_name()[key] for score, key in scores if -score >= floor))

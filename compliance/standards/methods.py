"""Finds the standard that an input names as its method, and compares it with the one chosen."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

from compliance.common.errors import Remark, UsageError
from compliance.common.i18n import Message, Worded
from compliance.common.resources import shipped_yaml
from compliance.standards.locate import shipped_standards
from compliance.standards.model import ANY, Standard

_DASH = r"\s*[-‐‑–—−]+\s*"
_DESIGNATION = re.compile(
    rf"(?<![a-z])([a-z]{{2,5}}(?:\d\d(?=/))?)(?:/t)?\s*(?:method\s*)?(\d{{3,5}}[a-z]?)"
    rf"(?:{_DASH}(\d{{4}}))?(?![a-z\d]|\.[a-z])"
)


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold()


def _designations(texts: Iterable[str]) -> set[tuple[str, str]]:
    """The number of each standard that the texts cite, and its year if they give one."""
    found = (parts for text in texts for parts in _DESIGNATION.findall(_folded(text)))
    return {(issuer + number, year) for issuer, number, year in found}


def _length_in(text: str, names: Iterable[str]) -> int:
    """The length of the longest of `names` in the text. One followed by another year is skipped."""

    def length(name: str) -> int:
        letters = re.findall(r"[^\W_]", _folded(name))
        pattern = r"(?<![a-z])" + r"[\W_]*".join(letters) + rf"(?![a-z\d]|{_DASH}\d)"
        return len(letters) if re.search(pattern, _folded(text)) else 0

    return max(map(length, names), default=0)


def _shipped_in(text: str) -> str | None:
    lengths = {
        name: _length_in(text, [name, *shipped_yaml(path).get("aliases", ())])
        for name, path in shipped_standards().items()
        if shipped_yaml(path).get("medium") != ANY
    }
    best = max(lengths, key=lambda name: lengths[name])
    return best if lengths[best] else None


def shipped_among(methods: Sequence[str]) -> list[str]:
    """The ids of the shipped standards that `methods` cite. Other methods are ignored."""
    parts = (part for text in methods for part in _citations(text))
    return list(dict.fromkeys(filter(None, map(_shipped_in, parts))))


def _citations(text: str) -> list[str]:
    starts = [match.start() for match in _DESIGNATION.finditer(_folded(text))][1:]
    return [_folded(text)[a:b] for a, b in zip([0, *starts], [*starts, None], strict=True)]


def for_any_method() -> str:
    """The id of the shipped rule set that judges by the laboratory's own ranges."""
    paths = shipped_standards().items()
    return next(name for name, path in paths if shipped_yaml(path).get("medium") == ANY)


def standard_named(methods: Sequence[str]) -> str:
    """The id of the one shipped standard among `methods`, or else of the set for any method."""
    found = shipped_among(methods)
    if len(found) > 1:
        choices = ", ".join(found)
        problem = Message("standards.several_methods", named=_quoted(methods), choices=choices)
        raise UsageError(Remark(problem))
    return found[0] if found else for_any_method()


def lacking_note(methods: Sequence[str]) -> Message:
    """Why these methods were judged by the laboratory's own ranges."""
    if not methods:
        return Message("api.no_method")
    return Message("api.method_lacking", named=_quoted(methods, 3))


def cited(standard: Standard) -> Message:
    """A standard's name in a sentence. In Chinese that is its published number."""
    title = standard.title["zh"]
    number = re.match(r"[A-Z][ -~]*\d[A-Z]?(?= )", title)
    return Worded({"en": standard.id, "zh": standard.own_file or (number[0] if number else title)})


def detection_note(methods: Sequence[str], standard: Standard) -> Message:
    """Say which standard was detected, and list any other rule sets for the same method."""
    own = _designations([standard.title["en"]])
    variants = [
        name
        for name, path in shipped_standards().items()
        if name != standard.id and own & _designations([shipped_yaml(path)["title"]["en"]])
    ]
    key = "standards.detected_variant" if variants else "standards.detected"
    return Message(
        key, named=_quoted(methods), standard=cited(standard), variants=", ".join(variants)
    )


def disagreement(methods: Sequence[str], standard: Standard) -> Message | None:
    """A warning if the input cites another standard. A method file's name is not a citation."""
    named, shipped = _designations(methods), shipped_among(methods)
    sets = [one for one in (standard, standard.base) if one]
    own = _designations(text for one in sets for text in (one.id, *one.title.values()))
    agree = any(one.id in shipped for one in sets) or any(
        number == own_number and (year in ("", own_year) or not (own_year or shipped))
        for number, year in named
        for own_number, own_year in own
        if own_year or not any(other == own_number and dated for other, dated in own)
    )
    if agree or standard.medium == ANY or not (named or shipped):
        return None
    return Message("standards.other_method", named=_quoted(methods), standard=cited(standard))


def _quoted(methods: Sequence[str], most: int = 3) -> str:
    return "; ".join(text[:120] for text in methods[:most]) + "; …" * (len(methods) > most)

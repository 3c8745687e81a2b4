"""Bounds, conditions and stand-ins as a cell says them, and back."""

import re
from dataclasses import dataclass
from typing import Any

from compliance.chemistry.units import split_quantity
from compliance.common.errors import Refusal, unknown_name
from compliance.common.i18n import Lang, Message, say
from compliance.standards import catalog
from compliance.standards.explanations import limit_words
from compliance.standards.layers import Spec
from compliance.standards.limits import MULTIPLE, PER
from compliance.standards.model import Limit, Selection, Standard
from compliance.standards.rulebook.glossary import Glossary

SIGNS = {"ge": "≥", "gt": ">", "le": "≤", "lt": "<", "eq": "="}
_SIDES = {sign: side for side, sign in SIGNS.items()} | {">=": "ge", "<=": "le"}
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_NUMBER = r"(\d+(?:\.\d+)?)"
_PER = re.compile(rf"{_NUMBER}\s*(?:/|per)\s*{_NUMBER}\s*(.+)")
_MULTIPLE = re.compile(rf"{_NUMBER}\s*(%?)\s*(?:[×x*倍]|of\b)\s*(.+)")
_FIGURE = re.compile(r"([-+]?\d*\.?\d+(?:[eE][-+]?\d+)?)\s*([^\d\s.,~\-–—±<>≤≥=].*)?")
_CONDITION = re.compile(r"(.+?)\s*(:|>=|<=|[≥≤<>=])\s*(.+)")
_EITHER = re.compile(r"\s+(?:or|或)\s+|\s*[;、|]\s*")


def narrow(text: str) -> str:
    """Turn the full-width digits and signs of a Chinese keyboard into ASCII."""
    return text.translate(_FULL_WIDTH).strip()


def side_of(sign: str, allowed: tuple[str, ...]) -> str:
    """The side, such as `ge`, that a sign means. No sign means an inclusive bound."""
    if (side := _SIDES.get(narrow(sign)) if sign else allowed[0]) not in allowed:
        raise Refusal(unknown_name(sign, [SIGNS[name] for name in allowed]))
    return side


def listed(value: Any) -> list[str]:
    return [str(item) for item in (value if isinstance(value, list) else [value])]


def either(words: list[str], lang: Lang) -> str:
    return say("rulebook.either", lang).join(words)


def alternatives(text: str) -> list[str]:
    return [part for part in _EITHER.split(text.replace("；", ";")) if part]


def figure(text: str, unit: str) -> str:
    """A number with its own unit, or else with `unit`."""
    if not (match := _FIGURE.fullmatch(narrow(text))):
        raise Refusal(Message("rulebook.not_a_figure", text=text))
    return f"{match[1]} {match[2] or unit}".strip()


def unit_in(terms: list[str]) -> str | None:
    """The unit of the first term that is a plain figure."""
    plain = (term for term in terms if not (PER.fullmatch(term) or MULTIPLE.fullmatch(term)))
    return next((quantity[1] for term in plain if (quantity := split_quantity(term))), None)


@dataclass(frozen=True)
class Phrases:
    """Writes and reads the bounds and conditions of one measure's rules."""

    glossary: Glossary
    measure: str

    @property
    def _quantities(self) -> str:
        return f"quantity {self.measure}"

    def bound_text(self, terms: Any, unit: str, lang: Lang) -> str:
        return either([self._term_text(term, unit) for term in listed(terms)], lang)

    def _term_text(self, term: str, unit: str) -> str:
        if match := PER.fullmatch(term):
            return f"{match[1]} / {match[2]} {self.glossary.word(self._quantities, match[3])}"
        if match := MULTIPLE.fullmatch(term):
            share = " %" if (match[2] or "").startswith("%") else ""
            factor = f"{match[1]}{share} × " if match[1] else ""
            return factor + self.glossary.word(self._quantities, match[3])
        parts = _FIGURE.fullmatch(term)
        return parts[1] if parts and parts[2] == unit else term

    def bound(self, text: str, unit: str) -> list[str]:
        if name := self.glossary.find(self._quantities, text):
            return [name]
        return [self._term(narrow(part), unit) for part in alternatives(text)]

    def _term(self, text: str, unit: str) -> str:
        if name := self.glossary.find(self._quantities, text):
            return name
        if match := _PER.fullmatch(text):
            return f"{match[1]} per {match[2]} {self.glossary.key(self._quantities, match[3])}"
        if match := _MULTIPLE.fullmatch(text):
            name = self.glossary.key(self._quantities, match[3])
            return f"{match[1]} {'% of' if match[2] else 'x'} {name}"
        return figure(text, unit)

    def _values(self, key: str) -> str:
        return key if key in ("type", "role") else f"key {self.measure} {key}"

    def where_text(self, where: Spec, lang: Lang) -> str:
        parts = []
        for key, wanted in where.items():
            if isinstance(wanted, dict):
                name = self.glossary.word(self._quantities, key)
                parts += [
                    f"{name} {SIGNS[side]} {self.bound_text(terms, '', lang)}"
                    for side, terms in wanted.items()
                    if terms is not None
                ]
            elif wanted is not None:
                words = [self.glossary.word(self._values(key), value) for value in listed(wanted)]
                name = self.glossary.word(f"key {self.measure}", key)
                parts.append(say("rulebook.is", lang, name=name, values=either(words, lang)))
        return say("common.semicolon", lang).join(parts)

    def selection_text(self, where: Selection, standard: Standard, lang: Lang) -> str:
        """As `where_text`, for the conditions of a rule that has been built."""
        names, parts = catalog.measures()[self.measure].names, []
        for key, wanted in where.items():
            if isinstance(wanted, Limit):
                name = self.glossary.word(self._quantities, key)
                parts.append(f"{name} {limit_words(wanted, names, lang)}")
                continue
            known = standard.analytes if key == "compound" else {}
            values = [known[value].name if value in known else value for value in wanted]
            parts.append(self.where_text({key: values}, lang))
        return say("common.semicolon", lang).join(parts)

    def conditions_on_offer(self, lang: Lang) -> str:
        """The conditions that the measure's own keys allow, each with all its values."""
        scopes, start = self.glossary.scopes, f"key {self.measure} "
        keys = [scope.removeprefix(start) for scope in scopes if scope.startswith(start)]
        return self.where_text({key: list(scopes[start + key]) for key in keys}, lang)

    def where(self, text: str) -> Spec:
        where: Spec = {}
        for part in filter(None, map(str.strip, re.split("[;\n]", narrow(text)))):
            if not (match := _CONDITION.fullmatch(part)):
                raise Refusal(Message("rulebook.not_a_condition", text=part))
            name, sign, rest = match.groups()
            is_key = self.glossary.find(f"key {self.measure}", name)
            if sign == ":" or (sign == "=" and is_key):
                key = self.glossary.key(f"key {self.measure}", name)
                scope = self._values(key)
                values = [rest] if self.glossary.find(scope, rest) else alternatives(rest)
                where[key] = [*where.get(key, ()), *(self.glossary.key(scope, v) for v in values)]
            else:
                key = self.glossary.key(self._quantities, name)
                where.setdefault(key, {})[_SIDES[sign]] = self.bound(rest, "")
        return where


def stand_ins_text(entries: list[Spec], lang: Lang) -> str:
    def text(entry: Spec) -> str:
        ends = (("<", entry.get("before")), ("≤", entry.get("up_to")))
        return str(entry["compound"]) + "".join(f" {sign} {name}" for sign, name in ends if name)

    return say("common.semicolon", lang).join(map(text, entries))


def stand_ins(text: str) -> list[Spec]:
    entries = []
    for part in alternatives(narrow(text)):
        compound, *rest = re.split(r"\s*(<=|[<≤])\s*", part, maxsplit=1)
        boundary = {"before" if rest[0] == "<" else "up_to": rest[1]} if rest else {}
        entries.append({"compound": compound} | boundary)
    return entries

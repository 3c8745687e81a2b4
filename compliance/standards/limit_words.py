"""A limit as a chemist says it: `80–120 %`, or `below the MDL` where it names a quantity."""

import re
from collections.abc import Mapping

from compliance.common.i18n import Lang, say
from compliance.standards.model import Bound, Limit, Term, Text


def limit_words(limit: Limit, names: Mapping[str, Text], lang: Lang) -> str:
    """`names` are those of the measure's quantities."""
    bounds = {side: bound for side, bound in (("low", limit.low), ("high", limit.high)) if bound}
    if not bounds:
        return say(f"standards.{limit}", lang)
    if not any(term.reference for bound in bounds.values() for term in bound.terms):
        return str(limit).replace("months", say("report.months", lang))
    sides = (_bound_words(side, bound, names, lang) for side, bound in bounds.items())
    return say("common.comma", lang).join(sides)


def _bound_words(side: str, bound: Bound, names: Mapping[str, Text], lang: Lang) -> str:
    """A bound is the largest of its terms: a value must be above them all, or below any one."""
    written = re.sub(r"^max\((.*)\)$", r"\1", bound.written).split(", ")
    terms = [
        _term_words(term, text, names, lang)
        for term, text in zip(bound.terms, written, strict=True)
    ]
    joined = say(f"standards.{side}_joined", lang).join(terms)
    return say(f"standards.{side}_{'on' if bound.inclusive else 'off'}", lang, bound=joined)


def _term_words(term: Term, written: str, names: Mapping[str, Text], lang: Lang) -> str:
    if term.reference is None:
        return say("standards.term_constant", lang, text=written)
    name, factor = names[term.reference][lang], f"{term.factor:g}"
    if term.per:
        return say("standards.term_per", lang, factor=factor, per=f"{term.per:g}", name=name)
    if "%" in written:
        return say("standards.term_share", lang, percent=f"{100 * term.factor:g}", name=name)
    return name if term.factor == 1 else say("standards.term_times", lang, factor=factor, name=name)

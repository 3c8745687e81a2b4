"""A rule in words, for `vocqc explain` and the standards' pages."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from compliance.common.i18n import Lang, say
from compliance.standards import catalog
from compliance.standards.differences import where_text
from compliance.standards.model import UNKNOWN, Bound, Case, Limit, Rule, Standard, Term, Text
from compliance.standards.settings import UNITS


@dataclass(frozen=True)
class Explanation:
    applies_to: str | None
    formula: str
    columns: list[str]
    readings: list[str]


def _for_basis(section: str, standard: Standard) -> Any:
    entries = catalog.general(section)
    basis = UNKNOWN if standard.unknown_settings else standard.settings["basis"]
    # A rule set for any medium applies only a sample's dilution, as those for water do.
    return entries.get(basis) or entries.get(standard.medium) or entries["water"]


def columns_needed(rule: Rule, standard: Standard) -> list[str]:
    columns, by_medium = list(rule.measure.needs), catalog.general("sample_columns")
    if rule.measure.per_sample:
        columns += _for_basis("sample_columns", standard)
        columns += by_medium["ambient"] if standard.settings["standard_pressure"] else []
    selected = {name: wanted for case in rule.cases for name, wanted in case.where.items()}
    columns += ["runs.extracted_at", "runs.aliquot"] if "stage" in selected else []
    columns += ["runs.container"] if "container" in selected else []
    return list(dict.fromkeys(columns))


def explain(rule: Rule, standard: Standard, lang: Lang) -> Explanation:
    measure, settings = rule.measure, setting_texts(standard, lang)
    formulas = [measure.formula]
    if measure.sample_formula:
        formulas.append(_for_basis("sample_formulas", standard))
    readings = [measure.reading[lang].format(**settings)] if measure.reading else []
    readings += [catalog.section("excuses")[excuse]["reading"][lang] for excuse in rule.excuses]
    leniencies = {
        "within_share": any(case.may_fail for case in rule.cases),
        "absent": rule.warn_if_absent,
    }
    readings += [
        catalog.section("excuses")[n]["reading"][lang] for n, on in leniencies.items() if on
    ]
    readings += [rule.reading[lang]] if rule.reading else []
    return Explanation(
        applies_to=where_text(rule.where),
        formula=" ".join(text[lang].format(**settings) for text in formulas),
        columns=columns_needed(rule, standard),
        readings=readings,
    )


def comparing(lang: Lang) -> str:
    """How every rule compares a value with its limit."""
    return str(catalog.general("comparing")[lang])


def setting_texts(standard: Standard, lang: Lang) -> dict[str, str]:
    def name(cas: str) -> str:
        return standard.analytes[cas].name if cas in standard.analytes else cas

    stand_ins = [
        say(
            f"standards.stand_in_{'up_to' if s.inclusive else 'before'}",
            lang,
            compound=name(s.cas),
            boundary=name(s.boundary),
        )
        if s.boundary
        else name(s.cas)
        for s in standard.stand_ins
    ]
    texts = {
        key: f"{value:g} {UNITS[key]}".rstrip() if isinstance(value, float) else value or "–"
        for key, value in standard.settings.items()
    }
    for key, setting in catalog.section("settings").items():
        if chosen := setting.get("choices", {}).get(standard.settings[key]):
            texts[key] = chosen[lang]
    texts |= dict.fromkeys(standard.unknown_settings, "?")
    return texts | {"stand_ins": say("common.semicolon", lang).join(stand_ins) or "–"}


def _case_limit(rule: Rule, case: Case, lang: Lang) -> str:
    """`recovery 80–120 %`; or a sentence, where the rule has one for just this limit."""
    limit, names = case.limit, rule.measure.names
    usual = catalog.rule_defaults(rule.id)
    sentences = usual.get("says", {}) if usual.get("measure") == rule.measure.name else {}
    if sentence := sentences.get(str(limit)):
        return str(sentence[lang])
    words = limit_words(limit, names, lang)
    if not (limit.low or limit.high):
        return words
    words = f"= {words}" if limit.low == limit.high else words
    gap = (
        " "
        if lang == "en" or not words[0].isalpha() or names[case.value][lang][-1].isascii()
        else ""
    )
    return names[case.value][lang] + gap + words


def limit_lines(rule: Rule, lang: Lang) -> list[str]:
    """One line per case, with its clause and severity where they are not the rule's."""
    usual = catalog.rule_defaults(rule.id)
    bounds = (bound for case in rule.cases for bound in (case.limit.low, case.limit.high) if bound)
    has_figures = any(term.reference is None for bound in bounds for term in bound.terms)
    if (sentence := usual.get("says", {}).get("every case")) and not has_figures:
        return [sentence[lang]]
    lines = []
    for case in rule.cases:
        own = [say("common.clause", lang, clause=case.clause)] if case.clause != rule.clause else []
        own += [say(f"standards.{case.severity}", lang)] if case.severity != rule.severity else []
        if case.may_fail:
            own.append(say("standards.may_fail", lang, share=f"{case.may_fail:g}"))
        text = _case_limit(rule, case, lang)
        if own:
            text = say(
                "common.bracketed", lang, text=text, detail=say("common.comma", lang).join(own)
            )
        # A laboratory's own case keeps the name that it was given.
        label = rule.case_names.get(case.name, {}).get(lang, case.name) or (
            say("standards.otherwise", lang) if len(rule.cases) > 1 else ""
        )
        lines.append(label + {"en": ": ", "zh": "："}[lang] + text if label else text)
    return lines


def unknown_parts(standard: Standard, lang: Lang) -> list[str]:
    """The titles of the rules, and the names of the settings, whose figure is unknown."""
    titles = [rule.title[lang] for rule in standard.rules.values() if rule.has_unknown_limit]
    settings = catalog.section("settings")
    return titles + [settings[name]["name"][lang] for name in standard.unknown_settings]


def weight_text(rule: Rule, lang: Lang) -> str:
    """A rule's severity and whether it is core, such as `error, core`."""
    core = say("standards.core" if rule.core else "standards.optional", lang)
    return say("common.comma", lang).join([say(f"standards.{rule.severity}", lang), core])


def target_count(standard: Standard) -> int:
    """Isomers that share a peak count one each, as the standards count them."""
    return sum(
        a.cas.count("/") + 1 for a in standard.analytes.values() if a.role == "target" and a.listed
    )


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

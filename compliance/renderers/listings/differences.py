"""How a laboratory's rule set differs from the standard, in words and with no keys or ids."""

import re
from typing import Any

from compliance.renderers.listings.listing import Cell, Listing, cells
from compliance.renderers.listings.words import Words, capitalised
from compliance.standards.explanations import limit_lines, limit_words, setting_texts
from compliance.standards.model import UNKNOWN, Difference, Limit, Rule, Selection, Standard
from compliance.standards.rulebook.glossary import shared_glossary, worded


def basis(t: Words) -> str:
    """The standards and programmes that were used, for the line 依据标准."""
    standard = t.assessment.standard
    title = standard.title[t.lang]
    if standard.own_file and standard.base:
        changes = standard.differences
        loosened = sum(change.loosens for change in changes)
        name = standard.own_file if standard.title == standard.base.title else title
        base = standard.base.title[t.lang]
        title = t("own_from", name=name, base=base, count=len(changes), loosened=loosened)
    elif standard.own_file:
        title = t("own_whole", name=standard.own_file if title == standard.id else title)
    others = [one.standard for one in t.assessment.others]
    programmes = [each for one in (standard, *others) for each in one.programmes]
    titles = [each.title[t.lang] for each in others] + [each.title[t.lang] for each in programmes]
    return t.joined([title, *titles], "semicolon")


def differences(t: Words) -> Listing:
    own, heads = t.assessment.standard, t.heads("setting", "base", "own", "effect")
    if not (own.base and own.differences):
        return Listing("differences", "", heads, [])
    words, nothing = _DifferenceWords(t, own.base, own), t("renderers.nothing")
    rows = cells(
        [
            *(text or nothing for text in words.of(change)),
            Cell(t("renderers.loosens"), "error") if change.loosens else None,
        ]
        for change in own.differences
    )
    return Listing("differences", t("differences"), heads, rows)


class _DifferenceWords:
    """Words each difference in the terms of the rule-set workbook, where a chemist made it."""

    def __init__(self, t: Words, base: Standard, own: Standard) -> None:
        self._t, self._both = t, (base, own)
        self._glossary, self._columns = shared_glossary(t.lang), worded("column_", t.lang)

    def of(self, change: Difference) -> list[str | None]:
        """What was changed, what the standard says, and what the rule set says."""
        section, _, key = change.key.partition(".")
        if section == "rules":
            return self._of_rule(key, change)
        if section == "settings":
            name = self._glossary.word("item", key)
            if key == "stand_ins":
                return [name, *(setting_texts(each, self._t.lang)[key] for each in self._both)]
            return [name, *self._values(key, change)]
        name, _, part = key.rpartition(".")
        if part not in self._columns:  # The whole compound was added or removed.
            name, part = key, "role"
        return [self._subject(name, self._columns[part]), *self._values(part, change)]

    def _of_rule(self, key: str, change: Difference) -> list[str | None]:
        lang, known = self._t.lang, {**self._both[0].rules, **self._both[1].rules}
        rule = known[max((each for each in known if f"{key}.".startswith(f"{each}.")), key=len)]
        rules = [standard.rules.get(rule.id) for standard in self._both]
        rest, case = key.removeprefix(rule.id), ""
        if rest.startswith(".cases."):
            names = (each.name for one in rules if one for each in one.cases)
            case = max((name for name in names if rest.startswith(f".cases.{name}")), key=len)
        part = rest.removeprefix(f".cases.{case}").lstrip(".")
        case_name = rule.case_names.get(case, {}).get(lang, case)
        column = self._t("head_limit") if part == "limit" else self._columns.get(part)
        subject = self._subject(rule.title[lang], case_name, column)
        if part in ("", "measure", "value", "limit", "where"):
            return [subject, *(self._said(each, case, part) if each else None for each in rules)]
        return [subject, *self._values(part, change)]

    def _said(self, rule: Rule, name: str, part: str) -> str | None:
        """What `rule` says under `part`, in its case of this `name`."""
        lang, names = self._t.lang, rule.measure.names
        case = next((each for each in rule.cases if each.name == name), None)
        if part == "where":
            return self._where(rule, case.where if case and name else rule.where)
        if part == "measure" or not (part or name):
            return self._t.joined(limit_lines(rule, lang), "semicolon")
        if case is None:
            return None
        if part == "value":
            return names[case.value][lang]
        limit = limit_words(case.limit, names, lang)
        return limit if part else self._t.bracketed(limit, self._where(rule, case.where))

    def _where(self, rule: Rule, where: Selection) -> str:
        word, keys, parts = self._glossary.word, f"key {rule.measure.name}", []
        for key, wanted in where.items():
            if isinstance(wanted, Limit):
                limit = limit_words(wanted, rule.measure.names, self._t.lang)
                parts.append(f"{rule.measure.names[key][self._t.lang]} {limit}")
            else:
                scope = key if key in ("type", "role") else f"{keys} {key}"
                values = self._t.names([word(scope, value) for value in wanted])
                parts.append(self._t("because", fate=word(keys, key), reasons=values))
        return self._t.joined(parts, "semicolon")

    def _values(self, scope: str, change: Difference) -> list[str | None]:
        def word(value: Any) -> str:
            special = {"true": "flag", "false": "flag", UNKNOWN: UNKNOWN}
            return self._glossary.word(special.get(value, scope), value)

        texts = (change.base, change.value)
        return [text and self._t.joined(map(word, re.split(r", |\|", text))) for text in texts]

    def _subject(self, *parts: str | None) -> str:
        return capitalised(" › ".join(filter(None, parts)))

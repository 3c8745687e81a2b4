"""`vocqc standards`, `vocqc rules` and `vocqc explain`."""

from compliance.common.errors import Remark, UsageError, unknown_name
from compliance.common.i18n import Lang, Message, say
from compliance.renderers.phrases import clause_text, difference_text
from compliance.renderers.terminal.check import show_differences, show_standard
from compliance.renderers.terminal.screen import Screen
from compliance.report.arrangement import type_name
from compliance.standards import explanations
from compliance.standards.differences import where_text
from compliance.standards.layers import read_layer
from compliance.standards.load import load_standard
from compliance.standards.locate import shipped_programmes, shipped_standards
from compliance.standards.model import Rule, Standard
from compliance.standards.rules import in_terms
from compliance.tables.definitions import definition


def show_standards(screen: Screen) -> None:
    for standard in map(load_standard, shipped_standards()):
        show_standard(screen, standard)
        if not standard.analytes:  # It is for any analyte, in any unit.
            continue
        sizes = {"targets": explanations.target_count(standard), "rules": len(standard.rules)}
        units = {"working": standard.working_unit, "reporting": standard.reporting_unit}
        screen.line((screen.say("terminal.rule_summary", **sizes, **units), "dim"), indent=2)
    screen.heading(screen.say("standards.programmes"))
    for name, path in shipped_programmes().items():
        screen.line((name, "bold"), f"  {read_layer(path).spec['title'][screen.lang]}", hang=2)


def show_rules(screen: Screen, standard: Standard) -> None:
    show_standard(screen, standard)
    show_differences(screen, standard)
    screen.heading(screen.say("rules"))
    for rule in standard.rules.values():
        _title(screen, rule)
        limits = screen.say("common.semicolon").join(explanations.limit_lines(rule, screen.lang))
        screen.line(limits, indent=4)
    if standard.unprovable:
        screen.heading(screen.say("terminal.rule_unprovable"))
    for entry in standard.unprovable:
        screen.line((entry["clause"], "bold"), f"  {entry[screen.lang]}", indent=2, hang=2)


def _title(screen: Screen, rule: Rule) -> None:
    facts = (clause_text(rule.clause, screen.lang), explanations.weight_text(rule, screen.lang))
    details = screen.say("common.comma").join(facts)
    screen.line((rule.id, "bold"), f"  {rule.title[screen.lang]}", (f"  {details}", "dim"), hang=4)


def show_rule(screen: Screen, standard: Standard, name: str) -> None:
    show_standard(screen, standard)
    for rule in _rules_named(name, standard):
        _explain(screen, standard, rule)


def _rules_named(name: str, standard: Standard) -> list[Rule]:
    """By id, or by its title in either language; else all whose titles hold `name`."""
    wanted = in_terms({"": name}, standard.terms)[""].casefold().strip()
    titles = {
        rule.id: [title.casefold() for title in rule.title.values()]
        for rule in standard.rules.values()
    }
    given = {wanted, name.casefold().strip()}
    whole = [key for key, own in titles.items() if given & {key.casefold(), *own}]
    partly = [key for key, own in titles.items() if wanted and wanted in "\n".join(own)]
    if not (whole or partly):
        known = (
            [*titles] if name.isascii() else [rule.title["zh"] for rule in standard.rules.values()]
        )
        problem = unknown_name(name, known)
        raise UsageError(
            Remark(Message("standards.unknown_rule_id", standard=standard.id, problem=problem))
        )
    return [standard.rules[key] for key in whole or partly]


def _column_name(column: str, lang: Lang) -> str:
    """`results.area` as the template has it."""
    table, name = column.split(".")
    if lang == "zh":
        defined = definition()["tables"][table]
        table, name = defined["zh"], defined["columns"][name]["zh"]
    return say("terminal.rule_column", lang, table=table, column=name)


def _explain(screen: Screen, standard: Standard, rule: Rule) -> None:
    lang = screen.lang
    explained = explanations.explain(rule, standard, lang)
    screen.line()
    _title(screen, rule)
    selections = [
        f"cases.{case.name}: {where_text(case.where)}" for case in rule.cases if case.where
    ]
    selections += [f"where: {explained.applies_to}"] if explained.applies_to else []
    kinds = rule.where.get("type", ())
    types = [
        in_terms(type_name(kind), standard.terms)[lang]
        for kind in (kinds if isinstance(kinds, tuple) else ())
    ]
    own = f"rules.{rule.id}."
    sections = {
        "limit": explanations.limit_lines(rule, lang),
        "changed": [
            difference_text(d, lang) for d in standard.differences if d.key.startswith(own)
        ],
        "applies_to": [screen.say("common.comma").join(types)] if types else [],
        "formula": [explained.formula],
        "columns": [
            screen.say("common.comma").join(_column_name(c, lang) for c in explained.columns)
        ],
        "reading": [
            in_terms({"": text}, standard.terms)[""]
            for text in (*explained.readings, explanations.comparing(lang))
        ],
        "keys": [screen.say("terminal.rule_measure", name=rule.measure.name), *selections],
        "action": [text[lang] for text in rule.actions.values()],
    }
    for name, lines in sections.items():
        if lines:
            screen.heading(screen.say(f"terminal.rule_{name}"))
        for line in lines:
            screen.line(line, indent=2, hang=2)

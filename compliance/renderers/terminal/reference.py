"""`vocqc standards`, `vocqc rules` and `vocqc explain`."""

from compliance.common.errors import Remark, UsageError, unknown_name
from compliance.common.i18n import Message
from compliance.renderers.phrases import clause_text, difference_text
from compliance.renderers.terminal.check import show_differences, show_standard
from compliance.renderers.terminal.screen import Screen
from compliance.standards import explanations
from compliance.standards.differences import where_text
from compliance.standards.load import load_standard
from compliance.standards.locate import shipped_standards
from compliance.standards.model import Rule, Standard


def show_standards(screen: Screen) -> None:
    for standard in map(load_standard, shipped_standards()):
        show_standard(screen, standard)
        sizes = {"targets": explanations.target_count(standard), "rules": len(standard.rules)}
        units = {"working": standard.working_unit, "reporting": standard.reporting_unit}
        screen.line((screen.say("terminal.rule_summary", **sizes, **units), "dim"), indent=2)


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


def show_rule(screen: Screen, standard: Standard, rule_id: str) -> None:
    if (rule := standard.rules.get(rule_id)) is None:
        problem = unknown_name(rule_id, standard.rules)
        raise UsageError(
            Remark(Message("standards.unknown_rule_id", standard=standard.id, problem=problem))
        )
    lang = screen.lang
    explained = explanations.explain(rule, standard, lang)
    show_standard(screen, standard)
    screen.line()
    _title(screen, rule)
    selections = [
        f"cases.{case.name}: {where_text(case.where)}" for case in rule.cases if case.where
    ]
    own = f"rules.{rule_id}."
    sections = {
        "limit": explanations.limit_lines(rule, lang),
        "changed": [
            difference_text(d, lang) for d in standard.differences if d.key.startswith(own)
        ],
        "applies_to": [explained.applies_to] if explained.applies_to else [],
        "formula": [explained.formula],
        "columns": [", ".join(explained.columns)],
        "reading": [*explained.readings, explanations.comparing(lang)],
        "keys": [screen.say("terminal.rule_measure", name=rule.measure.name), *selections],
        "action": [text[lang] for text in rule.actions.values()],
    }
    for name, lines in sections.items():
        if lines:
            screen.heading(screen.say(f"terminal.rule_{name}"))
        for line in lines:
            screen.line(line, indent=2, hang=2)

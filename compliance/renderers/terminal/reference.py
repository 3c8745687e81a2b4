"""`vocqc standards`, `vocqc rules` and `vocqc explain`."""

from collections.abc import Iterator

from compliance.common.errors import Remark, UsageError, unknown_name
from compliance.common.i18n import Lang, Message, say
from compliance.renderers.listings.listing import Listing, cells
from compliance.renderers.phrases import clause_text, difference_text
from compliance.renderers.terminal.report import show_differences, show_standard
from compliance.renderers.terminal.screen import Screen
from compliance.report.qc_tables import type_name
from compliance.standards import catalog, explanations
from compliance.standards.differences import where_text
from compliance.standards.layers import read_layer
from compliance.standards.load import load_standard
from compliance.standards.locate import shipped_programmes, shipped_standards
from compliance.standards.model import Analyte, Rule, Standard
from compliance.standards.rulebook.glossary import Glossary, shared_glossary
from compliance.standards.rulebook.phrases import Phrases
from compliance.standards.rules import in_terms
from compliance.tables.definitions import definition

_COMPOUND_FIGURES = ("mdl", "loq", "limit", "min_rrf", "quantifier")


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
    """All that the rule set says, so that it can be read back against the standard's text."""
    glossary = shared_glossary(screen.lang)
    show_standard(screen, standard)
    if standard.analytes:
        units = {"working": standard.working_unit, "reporting": standard.reporting_unit}
        screen.line(
            screen.say("rule_units", medium=glossary.word("medium", standard.medium), **units)
        )
    show_differences(screen, standard)
    screen.heading(screen.say("rules"))
    for rule in standard.rules.values():
        _title(screen, rule)
        limits = screen.say("common.semicolon").join(explanations.limit_lines(rule, screen.lang))
        screen.line(limits, indent=4)
        for condition in _conditions(screen, rule, standard, glossary):
            screen.line((condition, "dim"), indent=4, hang=2)
    screen.table(_settings(screen, standard))
    screen.columns(_compounds(screen, standard, glossary))
    if standard.unprovable:
        screen.heading(screen.say("terminal.rule_unprovable"))
    for entry in standard.unprovable:
        screen.line((entry["clause"], "bold"), f"  {entry[screen.lang]}", indent=2, hang=2)


def _conditions(
    screen: Screen, rule: Rule, standard: Standard, glossary: Glossary
) -> Iterator[str]:
    lang, words = screen.lang, Phrases(glossary, rule.measure.name)
    if rule.where:
        yield screen.say("rule_only", where=words.selection_text(rule.where, standard, lang))
    for case in rule.cases:
        # A case named "m/z 96" needs no line for its condition.
        if case.where and case.where != {"mz": (case.name.removeprefix("m/z "),)}:
            name = rule.case_names.get(case.name, {}).get(lang, case.name)
            where = words.selection_text(case.where, standard, lang)
            yield screen.say("rule_case", case=name, where=where)


def _settings(screen: Screen, standard: Standard) -> Listing:
    texts = explanations.setting_texts(standard, screen.lang)
    rows = cells(
        [setting["name"][screen.lang], texts[name]]
        for name, setting in catalog.section("settings").items()
        if standard.settings[name] is not None or name in standard.unknown_settings
    )
    return Listing("settings", screen.say("rule_settings"), [], rows)


def _compounds(screen: Screen, standard: Standard, glossary: Glossary) -> Listing:
    """The standard's compounds, without empty columns. Internal standards are numbered."""
    istds = [cas for cas, analyte in standard.analytes.items() if analyte.role == "istd"]
    numbers = {cas: str(number) for number, cas in enumerate(istds, 1)}

    def texts(analyte: Analyte) -> dict[str, str]:
        figures = {name: getattr(analyte, name) for name in _COMPOUND_FIGURES}
        return {
            "name": analyte.name,
            "cas": analyte.cas,
            "role": f"{glossary.word('role', analyte.role)} {numbers.get(analyte.cas, '')}",
            "istd": ", ".join(numbers.get(cas, "–") for cas in analyte.istd),
            **{name: f"{value:.6g}" if value else "" for name, value in figures.items()},
            "qualifiers": ", ".join(map(str, analyte.qualifiers)),
        }

    rows = list(map(texts, standard.analytes.values()))
    names = [name for name in (rows[0] if rows else ()) if any(row[name] for row in rows)]
    heads = [say(f"rulebook.column_{name}", screen.lang) for name in names]
    title = screen.say("rule_compounds", unit=standard.reporting_unit)
    return Listing("compounds", title, heads, cells(map(row.get, names) for row in rows))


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

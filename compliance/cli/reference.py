"""Commands that look things up: standards, rules, explanations and units."""

from typing import Annotated

import typer

from compliance.cli import options as o
from compliance.cli.streams import exit_on_error, screen


def standards(lang: o.LangOption = None) -> None:
    """List the standards. 列出标准"""
    language = o.language(lang)
    with exit_on_error(language), screen(language) as shown:
        from compliance.renderers.terminal.reference import show_standards

        show_standards(shown)


def rules(standard: o.Standard, lang: o.LangOption = None) -> None:
    """List a standard's rules, and what no results table can prove. 列出规则"""
    language = o.language(lang)
    with exit_on_error(language), screen(language) as shown:
        from compliance.renderers.terminal.reference import show_rules
        from compliance.standards.load import load_standard

        show_rules(shown, load_standard(standard))


def explain(
    rule: Annotated[str, typer.Argument(metavar="RULE", help="A rule's id, such as ccv.recovery.")],
    standard: o.Standard,
    lang: o.LangOption = None,
) -> None:
    """Explain a rule: limit, clause, formula, columns and reading. 解释规则"""
    language = o.language(lang)
    with exit_on_error(language), screen(language) as shown:
        from compliance.renderers.terminal.reference import show_rule
        from compliance.standards.load import load_standard

        show_rule(shown, load_standard(standard), rule)


def units(
    value: Annotated[str, typer.Argument(metavar="VALUE")],
    unit: Annotated[str, typer.Argument(metavar="FROM")],
    target: Annotated[str, typer.Argument(metavar="TO")],
    compound: Annotated[
        str | None, typer.Option(metavar="NAME", help="A name or CAS number, for its molar mass.")
    ] = None,
    molar_volume: Annotated[
        str | None,
        typer.Option(
            metavar="L/MOL", help="By default the standard's, or 22.4 (0 °C, 101.325 kPa)."
        ),
    ] = None,
    standard: o.OptionalStandard = None,
    lang: o.LangOption = None,
) -> None:
    """Convert a concentration: vocqc units 10 ppbv µg/m³ --compound 苯. 单位换算"""
    language = o.language(lang)
    with exit_on_error(language), screen(language) as shown:
        from compliance.api.converting import describe_conversion

        for message in describe_conversion(value, unit, target, compound, molar_volume, standard):
            shown.line(message.render(language))

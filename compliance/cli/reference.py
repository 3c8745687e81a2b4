"""Commands that look things up: standards, rules, explanations and units."""

from click import Argument, Option

from compliance.cli.command import command
from compliance.cli.options import OPTIONAL_STANDARD, STANDARD, WITH
from compliance.cli.streams import screen
from compliance.common.i18n import Lang


@command()
def standards(lang: Lang) -> None:
    from compliance.renderers.terminal.reference import show_standards

    with screen(lang) as shown:
        show_standards(shown)


@command(STANDARD, WITH)
def rules(standard: str, with_: tuple[str, ...], lang: Lang) -> None:
    from compliance.renderers.terminal.reference import show_rules
    from compliance.standards.load import load_standard

    with screen(lang) as shown:
        show_rules(shown, load_standard(standard, with_=with_))


@command(Argument(["rule"], metavar="RULE"), STANDARD, WITH)
def explain(rule: str, standard: str, with_: tuple[str, ...], lang: Lang) -> None:
    from compliance.renderers.terminal.reference import show_rule
    from compliance.standards.load import load_standard

    with screen(lang) as shown:
        show_rule(shown, load_standard(standard, with_=with_), rule)


@command(
    Argument(["value"], metavar="VALUE"),
    Argument(["unit"], metavar="FROM"),
    Argument(["target"], metavar="TO"),
    Option(["--compound"], metavar="NAME"),
    Option(["--molar-volume"], metavar="L/MOL"),
    OPTIONAL_STANDARD,
)
def units(
    value: str,
    unit: str,
    target: str,
    compound: str | None,
    molar_volume: str | None,
    standard: str | None,
    lang: Lang,
) -> None:
    from compliance.api.converting import describe_conversion

    with screen(lang) as shown:
        for message in describe_conversion(value, unit, target, compound, molar_volume, standard):
            shown.line(message.render(lang))

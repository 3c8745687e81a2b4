"""Commands that look things up: standards, rules, explanations and units."""

from typing import Annotated

from typer import Argument, Option

from compliance.cli.command import command
from compliance.cli.options import Force, OptionalStandard, Programmes, Standard, Workbook
from compliance.cli.streams import screen
from compliance.common.errors import Remark, UsageError
from compliance.common.i18n import Lang, Message


@command()
def standards(lang: Lang) -> None:
    from compliance.renderers.terminal.reference import show_standards

    with screen(lang) as shown:
        show_standards(shown)


@command()
def rules(
    lang: Lang,
    standard: Standard,
    with_: Programmes = None,
    output: Workbook = None,
    force: Force = False,
) -> None:
    from compliance.api.templates import write_rule_set
    from compliance.renderers.terminal.reference import show_rules
    from compliance.standards.load import load_standard

    if output and with_:
        raise UsageError(Remark(Message("api.rulebook_with"), "--with"))
    with screen(lang, stderr=bool(output)) as shown:
        if output:
            write_rule_set(standard, output, lang, force=force)
            shown.line(shown.say("cli.wrote", path=output))
        else:
            show_rules(shown, load_standard(standard, with_=with_ or ()))


@command()
def explain(
    lang: Lang,
    rule: Annotated[str, Argument(metavar="RULE")],
    standard: Standard,
    with_: Programmes = None,
) -> None:
    from compliance.renderers.terminal.reference import show_rule
    from compliance.standards.load import load_standard

    with screen(lang) as shown:
        show_rule(shown, load_standard(standard, with_=with_ or ()), rule)


@command()
def units(
    lang: Lang,
    value: Annotated[str, Argument(metavar="VALUE")],
    unit: Annotated[str, Argument(metavar="FROM")],
    target: Annotated[str, Argument(metavar="TO")],
    compound: Annotated[str | None, Option(metavar="NAME")] = None,
    molar_volume: Annotated[str | None, Option(metavar="L/MOL")] = None,
    standard: OptionalStandard = None,
) -> None:
    from compliance.api.unit_conversion import describe_conversion

    with screen(lang) as shown:
        for message in describe_conversion(value, unit, target, compound, molar_volume, standard):
            shown.line(message.render(lang))

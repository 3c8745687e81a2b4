"""Commands that look things up: standards, rules, explanations and units."""

from pathlib import Path

from click import Argument, Option

from compliance.cli.command import command
from compliance.cli.options import FILE, OPTIONAL_STANDARD, STANDARD, WITH
from compliance.cli.streams import screen
from compliance.common.errors import Remark, UsageError
from compliance.common.i18n import Lang, Message


@command()
def standards(lang: Lang) -> None:
    from compliance.renderers.terminal.reference import show_standards

    with screen(lang) as shown:
        show_standards(shown)


@command(
    STANDARD,
    WITH,
    Option(["--output", "-o"], type=FILE, metavar="FILE.xlsx"),
    Option(["--force"], is_flag=True),
)
def rules(
    standard: str, with_: tuple[str, ...], output: Path | None, force: bool, lang: Lang
) -> None:
    from compliance.api.rulebooks import write_rule_set
    from compliance.renderers.terminal.reference import show_rules
    from compliance.standards.load import load_standard

    if output and with_:
        raise UsageError(Remark(Message("api.rulebook_with"), "--with"))
    with screen(lang, stderr=bool(output)) as shown:
        if output:
            write_rule_set(standard, output, lang, force=force)
            shown.line(shown.say("cli.wrote", path=output))
        else:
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

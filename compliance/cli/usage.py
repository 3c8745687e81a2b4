"""Help and usage errors, worded by messages.yaml instead of by click."""

from collections.abc import Iterator
from difflib import get_close_matches
from itertools import pairwise

import click

from compliance.common.errors import unknown_name
from compliance.common.i18n import LANGUAGES, Lang, Message, default_language, say

LANG = click.Option(["--lang"], type=click.Choice(LANGUAGES), expose_value=False)


def language_of(context: click.Context) -> Lang:
    chosen: Lang = context.obj
    return chosen


def language_in(arguments: list[str]) -> Lang:
    """`--lang` is looked for before parsing, since parsing may end in help or in an error."""
    words = [word for argument in arguments for word in argument.split("=", 1)]
    chosen = [value for flag, value in pairwise(words) if flag == "--lang"]
    return next((lang for lang in LANGUAGES if [lang] == chosen[-1:]), default_language())


class Worded(click.Command):
    """A command whose help is data. `<command>_<name>` comes before `option_<name>`."""

    def get_help(self, ctx: click.Context) -> str:
        # Unlike click, rich knows that a Chinese character is two columns wide.
        from rich.console import Console
        from rich.table import Table

        lang = language_of(ctx)
        table = Table.grid(padding=(0, 0, 0, 2), pad_edge=True)
        table.add_column(no_wrap=True)
        table.add_column(overflow="fold")
        for row in self._help_rows(ctx):
            table.add_row(*row)
        console = Console(markup=False, highlight=False, emoji=False, color_system=None)
        with console.capture() as text:
            console.print(say("cli.usage", lang, usage=self._usage(ctx)), end="\n\n")
            console.print(say(f"cli.command_{self.name}", lang), end="\n\n")
            console.print(table)
        return "\n".join(line.rstrip() for line in text.get().splitlines())

    def _usage(self, context: click.Context) -> str:
        needed = [_spelling(p, p.opts[:1]) for p in self.params if p.required]
        if isinstance(self, click.Group):
            needed.append("COMMAND")
        return " ".join([context.command_path, *needed])

    def _help_rows(self, context: click.Context) -> Iterator[tuple[str, str]]:
        lang = language_of(context)
        if isinstance(self, click.Group):
            yield from ((name, say(f"cli.command_{name}", lang)) for name in self.commands)
            yield "", ""
        for parameter in self.get_params(context):
            name = parameter.opts[0].lstrip("-").replace("-", "_")
            try:
                text = say(f"cli.{self.name}_{name}", lang)
            except KeyError:
                text = say(f"cli.option_{name}", lang)
            yield _spelling(parameter, parameter.opts[::-1]), text


def _spelling(parameter: click.Parameter, flags: list[str]) -> str:
    """`-o, --output FILE`."""
    kind = parameter.type
    value = "|".join(kind.choices) if isinstance(kind, click.Choice) else parameter.metavar or ""
    return value if isinstance(parameter, click.Argument) else f"{', '.join(flags)} {value}".strip()


def usage_problem(error: click.UsageError) -> Message:
    if isinstance(error, click.NoSuchOption | click.exceptions.NoSuchCommand):
        name = error.option_name if isinstance(error, click.NoSuchOption) else error.command_name
        if close := get_close_matches(name, error.possibilities or [], n=1):
            return unknown_name(name, close)
        return Message("cli.unknown", name=name)
    if isinstance(error, click.BadOptionUsage):
        return Message("cli.misused", name=error.option_name)
    if isinstance(error, click.BadParameter) and error.param:
        missing = isinstance(error, click.MissingParameter)
        spelling = _spelling(error.param, error.param.opts[:1])
        return Message("cli.missing" if missing else "cli.bad_value", name=spelling)
    return Message("cli.wrong_arguments")

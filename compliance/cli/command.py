"""What every subcommand shares: its options, its help and its usage errors.

typer's own wording is only in English, so help and errors are worded by messages.yaml.
"""

import sys
from collections.abc import Callable, Iterator
from difflib import get_close_matches
from inspect import Parameter, signature
from itertools import pairwise
from typing import Any, TypeVar

from typer import BadParameter, Context, TyperException
from typer.core import TyperArgument, TyperCommand, TyperGroup

from compliance.cli.options import Language
from compliance.cli.streams import exit_on_error
from compliance.common.errors import unknown_name
from compliance.common.i18n import LANGUAGES, Lang, Message, default_language, say

_Function = TypeVar("_Function", bound=Callable[..., Any])


class Command(TyperCommand):
    def invoke(self, ctx: Any) -> Any:
        """The function is given the language in force as `lang`, and may return an exit code."""
        ctx.params["lang"] = ctx.obj
        with exit_on_error(ctx.obj):
            return super().invoke(ctx)

    def get_help(self, ctx: Any) -> str:
        return help_text(self, ctx)


def command(*groups: type) -> Callable[[_Function], _Function]:
    """Adds `--lang` and the options of `groups` to the signature from which typer builds a command.

    The function receives them in its `**given`, so each option is declared only once.
    """

    def decorate(function: Any) -> Any:
        own = signature(function).parameters.values()
        parameters = [each for each in own if each.kind != each.VAR_KEYWORD and each.name != "lang"]
        parameters += [each for group in groups for each in signature(group).parameters.values()]
        parameters.append(
            Parameter("lang", Parameter.KEYWORD_ONLY, default=None, annotation=Language)
        )
        keywords = [each.replace(kind=Parameter.KEYWORD_ONLY) for each in parameters]
        function.__signature__ = signature(function).replace(parameters=keywords)
        function.__annotations__ = {each.name: each.annotation for each in keywords}
        return function

    return decorate


class UnknownCommand(TyperException):
    def __init__(self, name: str, possibilities: list[str]) -> None:
        super().__init__(name)
        self.possibilities = possibilities


def language_in(arguments: list[str]) -> Lang:
    """`--lang` is looked for before parsing, since parsing may end in help or in an error."""
    words = [word for argument in arguments for word in argument.split("=", 1)]
    chosen = [value for flag, value in pairwise(words) if flag == "--lang"]
    return next((lang for lang in LANGUAGES if [lang] == chosen[-1:]), default_language())


def help_text(command: TyperCommand | TyperGroup, context: Context) -> str:
    # Unlike typer's plain help, rich knows that a Chinese character is two columns wide.
    from rich.console import Console
    from rich.table import Table

    table = Table.grid(padding=(0, 0, 0, 2), pad_edge=True)
    table.add_column(no_wrap=True)
    table.add_column(overflow="fold")
    for row in _help_rows(command, context):
        table.add_row(*row)
    usage = [
        context.command_path,
        *(_spelling(p, p.opts[:1]) for p in command.params if p.required),
    ]
    if isinstance(command, TyperGroup):
        usage.append("COMMAND")
    console = Console(markup=False, highlight=False, emoji=False, color_system=None)
    with console.capture() as text:
        console.print(say("cli.usage", context.obj, usage=" ".join(usage)), end="\n\n")
        console.print(say(f"cli.command_{command.name}", context.obj), end="\n\n")
        console.print(table)
    return "\n".join(line.rstrip() for line in text.get().splitlines())


def _help_rows(command: TyperCommand | TyperGroup, context: Context) -> Iterator[tuple[str, str]]:
    """An option's help is the message `<command>_<option>`, or else `option_<option>`."""
    if isinstance(command, TyperGroup):
        yield from ((name, say(f"cli.command_{name}", context.obj)) for name in command.commands)
        yield "", ""
    for parameter in command.get_params(context):
        name = parameter.opts[0].lstrip("-").replace("-", "_")
        try:
            text = say(f"cli.{command.name}_{name}", context.obj)
        except KeyError:
            text = say(f"cli.option_{name}", context.obj)
        yield _spelling(parameter, parameter.opts[::-1]), text


def _spelling(parameter: Any, flags: list[str]) -> str:
    """For example `-o, --output FILE`."""
    value: str = parameter.metavar or ""
    return value if isinstance(parameter, TyperArgument) else f"{', '.join(flags)} {value}".strip()


def show_usage_error(error: TyperException, lang: Lang) -> None:
    from compliance.renderers.terminal.screen import printable

    context = getattr(error, "ctx", None)
    print(f"vocqc: {printable(_problem(error).render(lang))}", file=sys.stderr)
    command = context.command_path if context else "vocqc"
    print(say("cli.see_help", lang, command=command), file=sys.stderr)


def _problem(error: TyperException) -> Message:
    """Words a usage error. typer's error classes are mostly private, so attributes tell them
    apart."""
    if isinstance(error, BadParameter) and error.param:
        spelling = _spelling(error.param, error.param.opts[:1])
        return Message("cli.bad_value" if error.message else "cli.missing", name=spelling)
    name = getattr(error, "option_name", error.message)
    if hasattr(error, "possibilities"):
        close = get_close_matches(name, error.possibilities or [], n=1)
        return unknown_name(name, close) if close else Message("cli.unknown", name=name)
    if hasattr(error, "option_name"):
        return Message("cli.misused", name=name)
    return Message("cli.wrong_arguments")

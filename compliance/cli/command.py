"""A subcommand: its parameters, its language, and how it ends."""

from collections.abc import Callable
from typing import Any

import click

from compliance.cli.streams import exit_on_error
from compliance.cli.usage import LANG, Worded, language_of


class Command(Worded, click.Command):
    def invoke(self, ctx: click.Context) -> None:
        """The function is given `lang` with its options, and may return an exit code."""
        ctx.params["lang"] = language_of(ctx)
        with exit_on_error(ctx.params["lang"]):
            if code := super().invoke(ctx):
                raise SystemExit(code)


def command(*parameters: click.Parameter) -> Callable[[Callable[..., Any]], Command]:
    """Make a function the subcommand of its name, whose help is `command_<name>`."""
    return lambda function: Command(
        function.__name__, callback=function, params=[*parameters, LANG]
    )

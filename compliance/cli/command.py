"""A subcommand: the options that it shares with others, its language, and how it ends."""

from collections.abc import Callable
from inspect import Parameter, signature
from typing import Any, TypeVar

from typer.core import TyperCommand

from compliance.cli.options import Language
from compliance.cli.streams import exit_on_error
from compliance.cli.usage import help_text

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

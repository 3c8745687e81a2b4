"""The `vocqc` command and its subcommands."""

import sys
from collections.abc import Sequence
from typing import Annotated, Any, NoReturn

from typer import Abort, Exit, Option, Typer, TyperException
from typer.core import TyperGroup

from compliance.cli import checks, files, reference
from compliance.cli.command import Command, UnknownCommand, help_text, language_in, show_usage_error
from compliance.cli.options import Language
from compliance.cli.streams import CANNOT_RUN, prepare_streams, refuse_swallowed_quote
from compliance.common.version import __version__
from compliance.libraries.process import tune_process, use_one_polars_thread

INTERRUPTED = 130


class Program(TyperGroup):
    """Gives help and usage errors in the user's language."""

    def main(self, args: Sequence[str] | None = None, *_: Any, **__: Any) -> NoReturn:
        # typer expands patterns in the arguments on Windows, unless they are passed to it like
        # this.
        arguments = list(sys.argv[1:] if args is None else args)
        lang = language_in(arguments)
        refuse_swallowed_quote(arguments, lang)
        try:
            code = super().main(arguments or ["--help"], "vocqc", standalone_mode=False, obj=lang)
            sys.exit((code or 0) if arguments else CANNOT_RUN)
        except TyperException as error:
            show_usage_error(error, lang)
            sys.exit(CANNOT_RUN)
        except Abort:
            sys.exit(INTERRUPTED)

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        if args[0] not in self.commands:
            raise UnknownCommand(args[0], list(self.commands))
        return super().resolve_command(ctx, args)

    def get_help(self, ctx: Any) -> str:
        return help_text(self, ctx)


app = Typer(name="vocqc", cls=Program, add_completion=False, pretty_exceptions_enable=False)
for function in (
    checks.serve,
    checks.check,
    checks.audit,
    files.convert,
    files.template,
    reference.standards,
    reference.rules,
    reference.explain,
    reference.units,
):
    app.command(cls=Command)(function)


def _show_version(is_asked: bool) -> None:
    if is_asked:
        print(f"vocqc {__version__}")
        raise Exit


@app.callback()
def _options_before_the_command(
    lang: Language = None,
    version: Annotated[bool, Option("--version", callback=_show_version, is_eager=True)] = False,
) -> None:
    """`Program.main` has already taken the language from the arguments."""


def main() -> None:
    prepare_streams()
    tune_process()
    if sys.argv[1:2] == ["serve"]:
        use_one_polars_thread()
    app()

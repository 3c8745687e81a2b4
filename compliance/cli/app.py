"""The `vocqc` command and its subcommands."""

import gc
from typing import Annotated

import typer

from compliance.cli import checks, files, reference
from compliance.cli.streams import prepare_streams
from compliance.common.version import __version__
from compliance.libraries.process import tune_process

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
for command in (checks.check, checks.audit, files.convert, files.template):
    app.command()(command)
for lookup in (reference.standards, reference.rules, reference.explain, reference.units):
    app.command()(lookup)


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"vocqc {__version__}")
        raise typer.Exit


@app.callback()
def vocqc(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Check GC-MS results for volatile organic compounds against their method standard.

    核查挥发性有机物 GC-MS 数据是否符合方法标准。

    Exit codes: 0 pass, 1 fail, 2 could not run, 3 incomplete.
    """


def main() -> None:
    prepare_streams()
    tune_process()
    try:
        app(prog_name="vocqc")
    finally:
        gc.freeze()  # or the exit would first walk through every object

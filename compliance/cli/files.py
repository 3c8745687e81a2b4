"""`vocqc convert` and `vocqc template`, which write files to be filled in."""

from pathlib import Path
from typing import Any

from click import Option

from compliance.cli.command import command
from compliance.cli.options import FILE, OPTIONAL_STANDARD, PATHS, READING, STANDARD, request_of
from compliance.cli.streams import screen
from compliance.common.i18n import Lang


@command(
    PATHS,
    Option(["--output", "-o"], required=True, type=FILE, metavar="FOLDER|FILE.xlsx"),
    OPTIONAL_STANDARD,
    *READING,
)
def convert(
    paths: list[Path], output: Path, standard: str | None, lang: Lang, **given: Any
) -> None:
    from compliance.renderers.tables_out import write_tables
    from compliance.standards.load import load_standard
    from compliance.submissions import read_tables

    reading = request_of(given).reading()
    tables = read_tables(paths, reading, load_standard(standard) if standard else None)
    write_tables(tables, output)
    with screen(lang, stderr=True) as shown:
        for note in tables.notes:
            shown.line("- ", note.render(lang), hang=2)
        sizes = {"runs": tables.runs.height, "results": tables.results.height}
        shown.line(shown.say("cli.converted", path=output, **sizes))


@command(
    STANDARD,
    Option(["--output", "-o"], type=FILE, metavar="FILE.xlsx"),
    Option(["--force"], is_flag=True),
)
def template(standard: str, output: Path | None, force: bool, lang: Lang) -> None:
    from compliance.api.templates import write_standard_template

    target = write_standard_template(standard, output, lang, force=force)
    with screen(lang, stderr=True) as shown:
        shown.line(shown.say("cli.wrote", path=target))

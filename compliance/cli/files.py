"""`vocqc convert` and `vocqc template`, which write files to be filled in."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Option

from compliance.cli.command import command
from compliance.cli.options import (
    Force,
    OptionalStandard,
    Paths,
    Reading,
    Workbook,
    file_option,
    request_of,
)
from compliance.cli.streams import screen
from compliance.common.errors import Remark, UsageError
from compliance.common.i18n import Lang, Message

if TYPE_CHECKING:
    from compliance.readers import ReadOptions


@command(Reading)
def convert(
    paths: Paths,
    lang: Lang,
    output: Annotated[
        Path | None, file_option("--output", "-o", metavar="FOLDER|FILE.xlsx")
    ] = None,
    save_map: Annotated[Path | None, file_option("--save-map")] = None,
    standard: OptionalStandard = None,
    **given: Any,
) -> None:
    from compliance.renderers import phrases
    from compliance.renderers.input_tables import write_tables
    from compliance.standards.load import load_standard
    from compliance.submissions import read_tables

    if not (output or save_map):
        raise UsageError(Remark(Message("cli.nothing_to_write"), "--output"))
    reading, rules = request_of(given).reading(), load_standard(standard) if standard else None
    with screen(lang, stderr=True) as shown:
        # The map comes first, since a bad cell is no reason to withhold it.
        if save_map:
            _save_map(paths, reading, save_map)
            shown.line(shown.say("cli.wrote", path=save_map))
        tables = read_tables(paths, reading, rules)
        if output:
            write_tables(tables, output)
        for note in tables.notes:
            shown.line("- ", note.render(lang), hang=2)
        if output and tables.others:
            names = dict.fromkeys(name for part in tables.others for name in part.compounds["name"])
            shown.line("- ", shown.say("readers.other_parts", names=", ".join(names)), hang=2)
        if output:
            sizes = {"runs": tables.runs.height, "results": tables.results.height}
            shown.line(shown.say("cli.converted", path=output, **sizes))
        if tables.account.questions:
            shown.line((phrases.unread_text(tables.account, lang), "warning"))
            for question in tables.account.questions:
                shown.line("- ", phrases.question_line(question, lang), hang=2)
            if output:
                shown.line(shown.say("cli.not_converted"))


def _save_map(paths: list[Path], reading: "ReadOptions", target: Path) -> None:
    from compliance.readers import inspection, read
    from compliance.readers.maps.writing import saved_map
    from compliance.renderers.writing import replacing

    inputs = [file.path for file in read(paths, reading).inputs if file.path]
    with replacing(target, inputs) as draft:
        inspection.save_map(saved_map(paths, reading), draft)


@command()
def template(
    lang: Lang,
    standard: OptionalStandard = None,
    limits: Annotated[bool, Option("--limits")] = False,
    output: Workbook = None,
    force: Force = False,
) -> None:
    from compliance.api.templates import write_standard_template, write_table_of_limits

    if bool(standard) == limits:
        raise UsageError(Remark(Message("cli.template_of_what")))
    if standard:
        target = write_standard_template(standard, output, lang, force=force)
    else:
        target = write_table_of_limits(output, lang, force=force)
    with screen(lang, stderr=True) as shown:
        shown.line(shown.say("cli.wrote", path=target))

"""`vocqc convert` and `vocqc template`, which write files to be filled in."""

from pathlib import Path
from typing import Annotated

import typer

from compliance.cli import options as o
from compliance.cli.streams import exit_on_error, screen


def convert(
    paths: o.Paths,
    output: Annotated[
        Path,
        typer.Option(
            "--output", "-o", metavar="FOLDER|FILE.xlsx", help="Where to write the tables."
        ),
    ],
    standard: o.OptionalStandard = None,
    lang: o.LangOption = None,
    map_file: o.Map = None,
    date_order: o.DateOrder = None,
    decimal: o.DecimalMark = None,
    encoding: o.Encoding = None,
) -> None:
    """Write what was read as the five tables, to see it and complete it. 转换为标准表格"""
    language = o.language(lang)
    with exit_on_error(language), screen(language, stderr=True) as shown:
        from compliance.api.request import Request
        from compliance.renderers.tables_out import write_tables
        from compliance.standards.load import load_standard
        from compliance.submissions import read_tables

        request = Request(map=map_file, date_order=date_order, decimal=decimal, encoding=encoding)
        tables = read_tables(
            paths, request.reading(), load_standard(standard) if standard else None
        )
        write_tables(tables, output)
        for note in tables.notes:
            shown.line("- ", note.render(language), hang=2)
        sizes = {"runs": tables.runs.height, "results": tables.results.height}
        shown.line(shown.say("cli.converted", path=output, **sizes))


def template(
    standard: o.Standard,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="FILE.xlsx", help="By default, <standard>-template.xlsx."
        ),
    ] = None,
    lang: o.LangOption = None,
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
) -> None:
    """Write a workbook to fill in. 生成填写模板"""
    language = o.language(lang)
    with exit_on_error(language), screen(language, stderr=True) as shown:
        from compliance.api.templates import write_standard_template

        target = write_standard_template(standard, output, language, force=force)
        shown.line(shown.say("cli.wrote", path=target))

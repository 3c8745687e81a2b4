"""Options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, cast

import typer

from compliance.common.i18n import Lang, default_language

Language = StrEnum("Language", ["en", "zh"])
Order = StrEnum("Order", ["dmy", "mdy"])
Decimal = StrEnum("Decimal", ["comma", "point"])
_READING = "Reading the input"

Paths = Annotated[
    list[Path],
    typer.Argument(
        metavar="PATH...",
        readable=False,
        help="Workbooks, CSV files, instrument reports or folders.",
    ),
]
_STANDARD = typer.Option(
    "--standard",
    "-s",
    metavar="ID|FILE",
    help="A standard (see `vocqc standards`) or a rule set's YAML file.",
)
Standard = Annotated[str, _STANDARD]
OptionalStandard = Annotated[str | None, _STANDARD]
LangOption = Annotated[
    Language | None, typer.Option("--lang", help="Language; the locale's by default. 语言")
]
Outputs = Annotated[
    list[Path] | None,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        readable=False,
        help="Write a report here, in the format that its extension names. May be repeated.",
    ),
]
Limits = Annotated[
    str | None,
    typer.Option(
        metavar="ID|FILE",
        help="Limits that results must decide: gb36600-1, gb36600-2 or a CSV file.",
    ),
]
Waivers = Annotated[
    Path | None,
    typer.Option(metavar="FILE", readable=False, help="Findings that a reviewer has accepted."),
]
Strict = Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")]
AllowIncomplete = Annotated[
    bool, typer.Option("--allow-incomplete", help="Exit 0, not 3, where a core rule lacks data.")
]
Verbose = Annotated[bool, typer.Option("--verbose", "-v", help="Shorten no list in the terminal.")]
Export = Annotated[
    Path | None,
    typer.Option(
        metavar="FILE.duckdb",
        readable=False,
        help="Also save tables, measures and findings for SQL.",
    ),
]
Map = Annotated[
    Path | None,
    typer.Option(
        "--map",
        metavar="FILE",
        readable=False,
        help="How to read another layout, such as a LIMS export.",
        rich_help_panel=_READING,
    ),
]
DateOrder = Annotated[
    Order | None, typer.Option(help="How to read 03/04/2025.", rich_help_panel=_READING)
]
DecimalMark = Annotated[
    Decimal | None, typer.Option("--decimal", help="How to read 1,234.", rich_help_panel=_READING)
]
Encoding = Annotated[
    str | None,
    typer.Option(
        metavar="NAME",
        help="The encoding of text files, where it cannot be told.",
        rich_help_panel=_READING,
    ),
]


def language(chosen: Language | None) -> Lang:
    return cast(Lang, chosen.value) if chosen else default_language()

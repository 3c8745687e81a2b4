"""Arguments and options that several commands share. Their help is in messages.yaml."""

import glob
import sys
from dataclasses import dataclass, fields
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

from typer import Argument, Option

if TYPE_CHECKING:
    from compliance.api.request import Request


def file_option(*flags: str, metavar: str = "FILE") -> Any:
    """typer does not check the file, since the code that opens it has messages in both
    languages."""
    return Option(*flags, metavar=metavar, readable=False)


def expand_wildcards(paths: list[Path]) -> list[Path]:
    """Expands `*.xlsx` on Windows, whose shells do not. A `[` is taken as part of the name."""
    if sys.platform != "win32":
        return paths
    return [
        Path(name)
        for path in paths
        for name in sorted(glob.glob(str(path).replace("[", "[[]"))) or [str(path)]  # noqa: PTH207
    ]


Paths = Annotated[
    list[Path], Argument(metavar="PATH...", readable=False, callback=expand_wildcards)
]
Language = Annotated[Literal["en", "zh"] | None, Option("--lang", metavar="en|zh")]
Standard = Annotated[str, Option("--standard", "-s", metavar="ID|FILE")]
OptionalStandard = Annotated[str | None, Option("--standard", "-s", metavar="ID|FILE")]
Programmes = Annotated[list[str] | None, Option("--with", metavar="ID|FILE")]
Workbook = Annotated[Path | None, file_option("--output", "-o", metavar="FILE.xlsx")]
Force = Annotated[bool, Option("--force")]
_Text = Annotated[str | None, Option(metavar="TEXT")]
_Name = Annotated[str | None, Option(metavar="NAME")]


@dataclass
class Judging:
    standard: OptionalStandard = None
    with_: Programmes = None
    limits: Annotated[list[str] | None, Option(metavar="ID|FILE")] = None
    waivers: Annotated[Path | None, file_option("--waivers")] = None
    strict: Annotated[bool, Option("--strict")] = False
    allow_incomplete: Annotated[bool, Option("--allow-incomplete")] = False


@dataclass
class Reporting:
    formats: Annotated[list[str] | None, Option("--format", "-f", metavar="NAME")] = None
    outputs: Annotated[list[Path] | None, file_option("--output", "-o")] = None
    export: Annotated[Path | None, file_option("--export", metavar="FILE.duckdb")] = None
    verbose: Annotated[bool, Option("--verbose", "-v")] = False


@dataclass
class Reading:
    map: Annotated[Path | None, file_option("--map")] = None
    date_order: Annotated[Literal["dmy", "mdy", "ymd"] | None, Option(metavar="dmy|mdy|ymd")] = None
    decimal: Annotated[Literal["comma", "point"] | None, Option(metavar="comma|point")] = None
    encoding: _Name = None
    detects_only: Annotated[bool, Option("--detects-only")] = False


@dataclass
class Signing:
    """The report's header. Each option after `header` overrides that field of the header's file."""

    header: Annotated[Path | None, file_option("--header")] = None
    laboratory: _Text = None
    project: _Text = None
    record_number: _Text = None
    opinion: _Text = None
    analyst: _Name = None
    checker: _Name = None
    reviewer: _Name = None
    approver: _Name = None


def request_of(given: dict[str, Any]) -> "Request":
    """Each option that was given and is named like a field of `Request` fills that field."""
    from compliance.api.request import Request

    header = {field.name: given.get(field.name) for field in fields(Signing)[1:]}
    names = (field.name for field in fields(Request) if given.get(field.name) is not None)
    return Request(**{name: given[name] for name in names}, header_fields=header)

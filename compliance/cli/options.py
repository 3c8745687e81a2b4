"""Arguments and options that several commands share. `option_<name>` is the help of each."""

import glob
import sys
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

from click import Argument, Choice, Context, Option, Parameter
from click import Path as PathType

if TYPE_CHECKING:
    from compliance.api.request import Request

# Whoever opens a file says what is wrong with it, in the user's language.
FILE = PathType(readable=False, path_type=Path)


def _expand(context: Context, parameter: Parameter, paths: tuple[Path, ...]) -> list[Path]:
    """Windows shells leave `*.xlsx` to the program. A name there may hold [, but not * or ?."""
    if sys.platform != "win32":
        return list(paths)
    return [
        Path(name)
        for path in paths
        for name in sorted(glob.glob(str(path).replace("[", "[[]"))) or [str(path)]  # noqa: PTH207
    ]


PATHS = Argument(["paths"], nargs=-1, required=True, type=FILE, metavar="PATH...", callback=_expand)
STANDARD = Option(["--standard", "-s"], required=True, metavar="ID|FILE")
OPTIONAL_STANDARD = Option(["--standard", "-s"], metavar="ID|FILE")
WITH = Option(["--with", "with_"], multiple=True, metavar="ID|FILE")

JUDGING = [
    OPTIONAL_STANDARD,
    WITH,
    Option(["--limits"], multiple=True, metavar="ID|FILE"),
    Option(["--waivers"], type=FILE, metavar="FILE"),
    Option(["--strict"], is_flag=True),
    Option(["--allow-incomplete"], is_flag=True),
]
REPORTING = [
    Option(["--format", "-f", "formats"], multiple=True, metavar="NAME"),
    Option(["--output", "-o", "outputs"], multiple=True, type=FILE, metavar="FILE"),
    Option(["--export"], type=FILE, metavar="FILE.duckdb"),
    Option(["--verbose", "-v"], is_flag=True),
]
READING = [
    Option(["--map"], type=FILE, metavar="FILE"),
    Option(["--date-order"], type=Choice(["dmy", "mdy", "ymd"])),
    Option(["--decimal"], type=Choice(["comma", "point"])),
    Option(["--encoding"], metavar="NAME"),
    Option(["--detects-only"], is_flag=True),
]
_HEADER_FIELDS = [
    *(Option([f"--{name}"], metavar="TEXT") for name in ("laboratory", "project", "record-number")),
    Option(["--opinion"], metavar="TEXT"),
    *(
        Option([f"--{who}"], metavar="NAME")
        for who in ("analyst", "checker", "reviewer", "approver")
    ),
]
SIGNING = [Option(["--header"], type=FILE, metavar="FILE"), *_HEADER_FIELDS]


def request_of(given: dict[str, Any]) -> "Request":
    """Each option that is named like a field of `Request` fills that field."""
    from compliance.api.request import Request

    header = {str(option.name): given.get(str(option.name)) for option in _HEADER_FIELDS}
    named = {field.name: given[field.name] for field in fields(Request) if field.name in given}
    return Request(**named, header_fields=header)

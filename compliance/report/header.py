"""What a report says of the laboratory, and who signs it. docs/documents.md has the file's keys."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields
from os import PathLike
from pathlib import Path

from compliance.common.errors import InputError, Remark, unknown_name
from compliance.common.i18n import LANGUAGES, Message, say
from compliance.userfiles.yaml_files import read_yaml, require_format

FORMAT = 1
SIGNERS = ("analyst", "checker", "reviewer", "approver")


@dataclass(frozen=True)
class Header:
    """The label of each field is the message `report.header_<field>`. Any may be left empty."""

    laboratory: str = ""
    project: str = ""
    record_number: str = ""
    opinion: str = ""
    analyst: str = ""
    analyst_date: str = ""
    checker: str = ""
    checker_date: str = ""
    reviewer: str = ""
    reviewer_date: str = ""
    approver: str = ""
    approver_date: str = ""
    form_number: str = ""
    form_revision: str = ""


Given = Header | Mapping[str, object] | str | PathLike[str]


def load_header(*sources: Given | None) -> Header:
    """Each source is a file or the fields themselves, and overrides those before it."""
    merged: dict[str, str] = {}
    for source in filter(None, sources):
        given = asdict(source) if isinstance(source, Header) else source
        merged |= _fields(given, "header") if isinstance(given, Mapping) else _read(Path(given))
    return Header(**merged)


def _read(path: Path) -> dict[str, str]:
    data = read_yaml(path, InputError) or {}
    require_format(data, FORMAT, path, InputError)
    if not isinstance(data, dict):
        raise InputError(Remark(Message("userfiles.expected_mapping"), str(path)))
    return _fields({key: value for key, value in data.items() if key != "format"}, str(path))


def _fields(given: Mapping[str, object], place: str) -> dict[str, str]:
    """Checks the given fields. One may be named by its label, such as 检测单位 for `laboratory`."""
    names = {field.name: field.name for field in fields(Header)}
    names |= {say(f"report.header_{name}", lang): name for name in names for lang in LANGUAGES}
    problems = [
        Remark(
            Message("userfiles.expected_text") if key in names else unknown_name(str(key), names),
            place,
            cell=str(key),
        )
        for key, value in given.items()
        if key not in names or isinstance(value, list | dict)
    ]
    if problems:
        raise InputError(problems)
    lines = {names[key]: str(value).strip().splitlines() for key, value in given.items() if value}
    return {name: "\n".join(each) for name, each in lines.items()}

"""Telling dropped files apart: data, or a rule set, waivers or a map to use with the data."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from zipfile import ZipFile

from compliance.common.errors import InputError
from compliance.common.i18n import Message
from compliance.readers.content import guarded
from compliance.readers.formats.package import Package, check_unpacked
from compliance.readers.limits import Unreadable
from compliance.readers.zip_files import unpack_in_place
from compliance.report.waivers import load_waivers
from compliance.standards.load import load_standard
from compliance.standards.rulebook.glossary import SHEET
from compliance.userfiles.reading import read_yaml
from compliance.web.desk import Desk
from compliance.web.job import Job
from compliance.web.library import SHELVES
from compliance.web.settings import setting
from compliance.web.uploads import Upload, store

KINDS = ("files", "waivers", "map", *SHELVES)
"""The names of the forms' file fields. What comes as `files` may turn out to be another kind."""


def take(desk: Desk, job: Job, kind: str, uploads: Iterable[Upload]) -> None:
    for path in store(uploads, job.folder):
        found = _kind_of(path) if kind == "files" else kind
        if found == "files":
            unpack_in_place(path)  # The page shows pieces of the files, so they must stay on disk.
            job.sources.append(path)
        elif found == "waivers":
            job.waivers += [each for each in load_waivers(path).entries if each not in job.waivers]
        elif found == "map":
            job.map = path
        else:
            if found == "standard":
                load_standard(path)  # A rule set with mistakes must not replace a good one.
            job.choices = job.choices.changed({found: desk.library.add(found, path)})
            job.notices.append(Message("web.file_kept", name=path.name))
        job.outcome = None


def _kind_of(path: Path) -> str:
    if not path.is_file():
        return "files"
    if path.suffix.lower() not in (".yaml", ".yml"):
        return "standard" if _is_rule_set_workbook(path) else "files"
    content = read_yaml(path, InputError)
    if isinstance(content, list):
        return "waivers"
    keys = set(content) if isinstance(content, dict) else set()
    return next((kind for kind, marks in setting("yaml_keys").items() if keys & set(marks)), "map")


def _is_rule_set_workbook(path: Path) -> bool:
    with suppress(Unreadable), guarded(), ZipFile(path) as archive:
        check_unpacked(archive)
        return any(name == SHEET for name, _ in Package(archive).sheets())
    return False

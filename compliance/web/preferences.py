"""What the page remembers between starts, in the user's own data folder."""

import json
import os
import shutil
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from platformdirs import user_data_path
from pydantic import BaseModel

from compliance.common.errors import InputError, UsageError
from compliance.common.i18n import Lang
from compliance.renderers.writing import replacing
from compliance.userfiles.yaml_files import require_format
from compliance.web.choices import Choices

FORMAT = 1


class Record(BaseModel):
    format: int = FORMAT


class Preferences(Record):
    lang: Lang | None = None
    choices: Choices = Choices()
    """The choices that hold for later batches, whichever tab they were made in."""
    last_standard: str = ""
    """What version 0.2.0 offered first when it asked for a standard."""
    header: dict[str, str] = {}
    reviewer: str = ""


Stored = TypeVar("Stored", bound=Record)


def data_folder() -> Path:
    return Path(os.environ.get("VOCQC_DATA") or user_data_path("vocqc", appauthor=False))


def load_record(model: type[Stored], path: Path) -> Stored | None:
    """None if the file is absent, damaged or from a later release, since a check can do without
    it."""
    with suppress(OSError, ValueError):
        record = model.model_validate_json(path.read_bytes())
        return record if record.format == FORMAT else None
    return None


def save_record(record: Record, path: Path) -> None:
    """Raises rather than replace what a later release stored."""
    with suppress(OSError, ValueError):
        stored = json.loads(path.read_bytes(), parse_int=str)
        require_format(stored, FORMAT, path, InputError)
    with replacing(path) as draft:
        draft.write_text(record.model_dump_json(indent=1), "utf-8")


class DataFolder:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._path = folder / "preferences.json"
        self.preferences = load_record(Preferences, self._path) or Preferences()

    def remember(self, **changes: object) -> None:
        """Saves changes. If the folder cannot be written, they last until the server stops."""
        # A second server may have written since this one read.
        before = load_record(Preferences, self._path) or self.preferences
        self.preferences = before.model_copy(update=changes)
        if self.preferences != before:
            with suppress(InputError, UsageError):
                save_record(self.preferences, self._path)

    def entries(self, shelf: str) -> dict[str, Path]:
        """The folder of each layout or file that is kept under `shelf`, by its id."""
        with suppress(OSError):
            return {path.name: path for path in sorted((self.folder / shelf).iterdir())}
        return {}

    def forget(self, shelf: str, entry: str) -> None:
        if path := self.entries(shelf).get(entry):
            shutil.rmtree(path, ignore_errors=True)

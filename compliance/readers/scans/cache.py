"""What was read in each picture, kept on disk so that a repeated check reads no page twice."""

import hashlib
import os
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path

from platformdirs import user_cache_path
from pydantic import TypeAdapter, ValidationError

from compliance.common.version import __version__
from compliance.readers.scans.scan import Scan

_KEPT_SECONDS = 30 * 24 * 3600
_SCAN = TypeAdapter(Scan)


def cached(picture: str, read: Callable[[], Scan]) -> Scan:
    """The stored scan for `picture`, or else `read()`. A damaged or read-only cache is skipped."""
    if not (folder := _folder()):
        return read()
    path = folder / f"{hashlib.sha256(f'{_versions()} {picture}'.encode()).hexdigest()}.json"
    with suppress(OSError, ValidationError):
        return _SCAN.validate_json(path.read_bytes())
    scan = read()
    with suppress(OSError):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=folder, suffix=".json", delete=False) as draft:
            draft.write(_SCAN.dump_json(scan))
        Path(draft.name).replace(path)
    return scan


def remove_old() -> None:
    folder = _folder()
    for path in folder.glob("*.json") if folder else ():
        with suppress(OSError):
            if path.stat().st_mtime < time.time() - _KEPT_SECONDS:
                path.unlink()


def _folder() -> Path | None:
    chosen = os.environ.get("VOCQC_CACHE")
    if chosen == "off":
        return None
    return Path(chosen or user_cache_path("vocqc", appauthor=False)) / "vocqc-scans"


@cache
def _versions() -> str:
    """Another release, or other models, may read the same picture better."""
    return f"{__version__} {metadata.version('rapidocr')}"

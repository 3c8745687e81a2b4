"""The private temporary folder that holds uploads while the server runs."""

import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

_PREFIX = "vocqc-page-"
_LOCK = "in-use"


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """The libraries spool requests into the folder too, so that no upload lies anywhere else."""
    _remove_abandoned(Path(tempfile.gettempdir()))
    folder, usual = Path(tempfile.mkdtemp(prefix=_PREFIX)), tempfile.tempdir
    try:
        with (folder / _LOCK).open("wb", buffering=0) as lock:
            _hold(lock)
            lock.write(b"1")  # An empty file means that its server has yet to lock it.
            tempfile.tempdir = str(folder)
            yield folder
    finally:
        tempfile.tempdir = usual
        shutil.rmtree(folder, ignore_errors=True)


def _remove_abandoned(parent: Path) -> None:
    """A server that was killed, or lost its power, could not remove its own folder."""
    for folder in parent.glob(f"{_PREFIX}*"):
        with suppress(OSError):
            if _is_ours(folder) and (folder / _LOCK).stat().st_size:
                with (folder / _LOCK).open("r+b") as lock:
                    _hold(lock)
                shutil.rmtree(folder)


def _is_ours(folder: Path) -> bool:
    """On Windows each user has a temporary folder of their own."""
    return sys.platform == "win32" or folder.lstat().st_uid == os.getuid()


def _hold(file: BinaryIO) -> None:
    """Lock `file` until it is closed or its process ends. Raises OSError if it is held."""
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)

"""The server: it listens on loopback, and holds uploads in a private folder until it stops."""

import _thread
import logging
import os
import secrets
import shutil
import signal
import socket
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from waitress.server import create_server

from compliance.common.i18n import Lang
from compliance.readers import limits
from compliance.web.app import LOOPBACK, create_app
from compliance.web.preferences import DataFolder, data_folder
from compliance.web.reports import OpenReports

_THREADS = 8
_STOP_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")
_WINDOW_CLOSED = 2
_SECONDS_TO_CLOSE = 4
_PREFIX, _LOCK = "vocqc-page-", "in-use"


def serve(port: int, lang: Lang | None, announce: Callable[[str, int], None]) -> None:
    """`announce` gets the address and the port, which is a free one if `port` is 0 or taken."""
    with suppress(KeyboardInterrupt), _stopping(), scratch_folder() as folder:
        listener, key = _listen(port), secrets.token_urlsafe(18)
        port = listener.getsockname()[1]
        reports = OpenReports(folder, DataFolder(data_folder()), lang, stop=_thread.interrupt_main)
        # Requests that wait for a long check are expected, and are no cause for a warning.
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        server = create_server(
            create_app(reports, key, port),
            sockets=[listener],
            threads=_THREADS,
            max_request_body_size=limits.FILE_BYTES + limits.MIB,
            recv_bytes=limits.MIB,
            ident="vocqc",
        )
        warming = threading.Thread(target=reports.warm_up, daemon=True)
        warming.start()
        try:
            announce(f"http://{LOOPBACK}:{port}/{key}/", port)
            server.run()
        finally:
            warming.join()  # Python would stop it inside DuckDB, which aborts the process.
            reports.wait_for_engine()


def _listen(port: int) -> socket.socket:
    listener = socket.socket()
    if sys.platform == "win32":
        # Windows would otherwise let another user's program bind the same port.
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_EXCLUSIVEADDRUSE, 1)
    else:
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((LOOPBACK, port))
    except OSError:
        listener.bind((LOOPBACK, 0))
    listener.listen()
    return listener


@contextmanager
def _stopping() -> Iterator[None]:
    """Every ordinary way to end a program acts as Ctrl+C does, so that uploads are removed."""
    for name in _STOP_SIGNALS:
        if number := getattr(signal, name, None):
            signal.signal(number, signal.default_int_handler)
    if sys.platform != "win32":
        yield
        return
    import ctypes

    @ctypes.WINFUNCTYPE(ctypes.c_bool, ctypes.c_uint)
    def on_console_event(event: int) -> bool:
        if event >= _WINDOW_CLOSED:
            _thread.interrupt_main()
            time.sleep(_SECONDS_TO_CLOSE)  # Windows ends the process as soon as this returns.
        return False

    ctypes.windll.kernel32.SetConsoleCtrlHandler(on_console_event, True)
    try:
        yield
    finally:
        ctypes.windll.kernel32.SetConsoleCtrlHandler(on_console_event, False)


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A private temporary folder. It becomes Python's own, so that spooled uploads go there too."""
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
    """Removes the folders of servers that were killed before they could remove their own."""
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

"""Listening on loopback until the user stops the server."""

import _thread
import logging
import secrets
import signal
import socket
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from waitress.server import create_server

from compliance.common.i18n import Lang
from compliance.readers import limits
from compliance.web.app import create_app
from compliance.web.desk import Desk
from compliance.web.guard import LOOPBACK
from compliance.web.keeping import Keeper, data_folder
from compliance.web.scratch import scratch_folder

_THREADS = 8
_STOP_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")
_WINDOW_CLOSED = 2
_SECONDS_TO_CLOSE = 4


def serve(port: int, lang: Lang | None, announce: Callable[[str, int], None]) -> None:
    """`announce` gets the address and the port, which is a free one if `port` is 0 or taken."""
    with suppress(KeyboardInterrupt), _stopping(), scratch_folder() as folder:
        listener, key = _listen(port), secrets.token_urlsafe(18)
        port = listener.getsockname()[1]
        desk = Desk(folder, Keeper(data_folder()), lang, stop=_thread.interrupt_main)
        # Requests that wait for a long check are expected, and are no cause for a warning.
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        server = create_server(
            create_app(desk, key, port),
            sockets=[listener],
            threads=_THREADS,
            max_request_body_size=limits.FILE_BYTES + limits.MIB,
            recv_bytes=limits.MIB,
            ident="vocqc",
        )
        warming = threading.Thread(target=desk.warm_up, daemon=True)
        warming.start()
        try:
            announce(f"http://{LOOPBACK}:{port}/{key}/", port)
            server.run()
        finally:
            warming.join()  # Python would stop it inside DuckDB, which aborts the process.
            desk.wait_for_engine()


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

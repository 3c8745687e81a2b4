"""Standard output and error, on consoles that cannot show every character."""

import codecs
import errno
import io
import json
import os
import re
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, TextIO

from compliance.common.errors import Remark, UsageError, VocqcError
from compliance.common.i18n import Lang, Message, say

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

    from compliance.renderers.terminal.screen import Screen

CANNOT_RUN = 2
_PLAIN = {
    "µ": "u",
    "–": "-",
    "−": "-",
    "›": ">",
    "≤": "<=",
    "≥": ">=",
    "×": "x",
    "…": "...",
    "→": "->",
}
_PLAIN |= {"“": '"', "”": '"', "·": "*", "°": "", "√": "sqrt"}


def _nearest(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letters = error.object[error.start : error.end]
    plain = "".join(_PLAIN.get(letter, unicodedata.normalize("NFKC", letter)) for letter in letters)
    return plain.encode("ascii", "backslashreplace").decode(), error.end


class _Pipe(io.FileIO):
    """An output that ignores a closed pipe, so that `vocqc check … | head` exits with the
    verdict."""

    def write(self, data: "ReadableBuffer") -> int:
        try:
            return super().write(data)
        except OSError as error:
            if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second.
                raise
            return memoryview(data).nbytes


def prepare_streams() -> None:
    """Prints u and 3 for µ and ³ on a console that lacks them, such as a GBK one."""
    codecs.register_error("nearest", _nearest)
    sys.stdout, sys.stderr = _prepared(sys.stdout), _prepared(sys.stderr)


def _prepared(stream: TextIO) -> TextIO:
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    stream.reconfigure(errors="nearest")
    if stream.isatty() or stream not in (sys.__stdout__, sys.__stderr__):
        return stream
    # A Western code page has no Chinese names, so files and pipes get UTF-8 unless told otherwise.
    keep = os.environ.get("PYTHONIOENCODING") or "中".encode(stream.encoding, "ignore")
    pipe = io.BufferedWriter(_Pipe(stream.fileno(), "w", closefd=False))
    encoding = stream.encoding if keep else "utf-8"
    return io.TextIOWrapper(pipe, encoding, "nearest", line_buffering=stream.line_buffering)


def write_bytes(pieces: Iterable[bytes], *, is_json: bool) -> None:
    """Writes UTF-8.

    If the output has another encoding, JSON is escaped to ASCII, which fits both.
    """
    sys.stdout.flush()
    escape = is_json and codecs.lookup(sys.stdout.encoding or "utf-8").name != "utf-8"
    for piece in pieces:
        if escape:
            piece = re.sub(
                r"[^\x00-\x7f]+", lambda m: json.dumps(m[0])[1:-1], piece.decode()
            ).encode()
        sys.stdout.buffer.write(piece)
    sys.stdout.buffer.flush()


@contextmanager
def screen(lang: Lang, *, verbose: bool = False, stderr: bool = False) -> Iterator["Screen"]:
    from rich.console import Console

    from compliance.renderers.terminal.screen import Screen

    console = Console(stderr=stderr, highlight=False, markup=False, emoji=False)
    shown = Screen(console, lang, verbose)
    yield shown
    shown.flush()


@contextmanager
def exit_on_error(lang: Lang) -> Iterator[None]:
    """Problems go to standard error, unwrapped, so that each can be searched for and copied."""
    from compliance.api import engine_context

    try:
        with engine_context(lang):
            yield
    except VocqcError as error:
        from compliance.renderers.terminal.screen import printable

        if os.environ.get("VOCQC_DEBUG"):
            import traceback

            traceback.print_exc()
        lines = [printable(problem.render(lang)) for problem in error.problems]
        if len(lines) > 1:
            lines = [say("cli.problems", lang, count=len(lines)), *(f"  {line}" for line in lines)]
        print("vocqc: " + "\n".join(lines), file=sys.stderr)
        raise SystemExit(CANNOT_RUN) from None


def refuse_swallowed_quote(arguments: Iterable[str], lang: Lang) -> None:
    """Refuses a quoted path that ends in a backslash.

    Windows takes that backslash as an escape for the closing quote, and so joins the later
    arguments to the path.
    """
    for argument in arguments:
        if (found := re.match(r'([^"]+)"( |$)', argument)) and not os.path.exists(argument):  # noqa: PTH110
            folder = found[1]
            if "\\" in folder or os.path.isdir(folder):  # noqa: PTH112
                with exit_on_error(lang):
                    raise UsageError(Remark(Message("cli.swallowed_quote", folder=folder)))

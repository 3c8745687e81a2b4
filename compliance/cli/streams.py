"""Standard output and error, on consoles that cannot show every character."""

import codecs
import io
import json
import os
import re
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from compliance.common.errors import VocqcError
from compliance.common.i18n import Lang, say

if TYPE_CHECKING:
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
    plain = "".join(
        _PLAIN.get(letter) or unicodedata.normalize("NFKC", letter) for letter in letters
    )
    return plain.encode("ascii", "replace").decode(), error.end


def prepare_streams() -> None:
    """A GBK console has no µ or ³; it gets u and 3 rather than a crash."""
    codecs.register_error("nearest", _nearest)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="nearest")


def write_bytes(pieces: Iterable[bytes], *, is_json: bool) -> None:
    """Programs get UTF-8. JSON bound for another encoding is escaped, which is right in both."""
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
    console.on_broken_pipe = _raise_broken_pipe  # type: ignore[method-assign]
    shown = Screen(console, lang, verbose)
    yield shown
    shown.flush()


def _raise_broken_pipe() -> None:
    raise BrokenPipeError  # rich would exit with 1, which here means a failed batch


@contextmanager
def reader_may_leave() -> Iterator[None]:
    """`vocqc check … | head` still exits with the verdict."""
    try:
        yield
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@contextmanager
def exit_on_error(lang: Lang) -> Iterator[None]:
    """Problems go to standard error, unwrapped, so that each can be searched for and copied."""
    from compliance.api.boundary import boundary

    try:
        with reader_may_leave(), boundary(lang):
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

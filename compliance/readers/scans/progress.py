"""Telling whoever waits for a check how many scanned pages have been read."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Watcher = Callable[[str, int, int], None]
"""Takes a file's name, the number of its scanned pages that are read, and how many it has."""
_WATCHER: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watching_scans(watcher: Watcher) -> Iterator[None]:
    """Reports to `watcher` on the scans that this thread reads meanwhile."""
    before = _WATCHER.set(watcher)
    try:
        yield
    finally:
        _WATCHER.reset(before)


def tell(file: str, done: int, total: int) -> None:
    if watcher := _WATCHER.get():
        watcher(file, done, total)

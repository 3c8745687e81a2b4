"""Runs work that releases the GIL in a background thread."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

_Result = TypeVar("_Result")
_WORTH_A_THREAD = 1_000_000


@contextmanager
def beside(work: Callable[[], _Result], size: int) -> Iterator[Callable[[], _Result]]:
    """Give a function that returns `work`'s result. On a large `size` in bytes, it starts now."""
    if size < _WORTH_A_THREAD:
        yield work
    else:
        with ThreadPoolExecutor(1) as pool:
            yield pool.submit(work).result

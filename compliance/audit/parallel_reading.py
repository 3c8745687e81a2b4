"""Reads many submissions in parallel. One that cannot be read does not stop the others."""

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from multiprocessing import get_context

from compliance.common.errors import Remark, VocqcError, own_errors
from compliance.common.i18n import Message
from compliance.libraries.process import tune_process
from compliance.readers import Located, ReadOptions
from compliance.standards.model import Standard
from compliance.submissions import Outcome, Unreadable, read_submission

# Starting a process costs as much as reading about this many workbooks.
_WORTH_PROCESSES = 24
_MOST_WORKERS = 8


def _read_one(options: ReadOptions, standard: Standard | None, located: Located) -> Outcome:
    try:
        with own_errors():
            return read_submission(located.name, located.paths, options, standard)
    except VocqcError as error:
        return Unreadable(located.name, located.paths, error.problems)


def read_all(
    located: Sequence[Located],
    options: ReadOptions,
    standard: Standard | None,
    jobs: int | None = None,
) -> Iterator[Outcome]:
    """Yields the submissions in the order given, each as soon as it has been read."""
    workers = jobs or min(os.cpu_count() or 1, _MOST_WORKERS)
    # Workers need only the names and units, and the rules would be pickled for each task.
    read = partial(_read_one, options, standard and replace(standard, rules={}, base=None))
    if workers > 1 and len(located) >= _WORTH_PROCESSES:
        yield from _in_processes(read, list(located), workers)
    else:
        with ThreadPoolExecutor(workers) as pool:
            yield from pool.map(read, located)


def _in_processes(
    read: Callable[[Located], Outcome], waiting: list[Located], workers: int
) -> Iterator[Outcome]:
    """Reads in worker processes.

    If a worker dies, the reading goes on in a single one, to find the file that killed it. That
    file is reported as unreadable.
    """
    alone = False
    while waiting:
        try:
            with _pool(1 if alone else workers) as pool:
                for outcome in pool.map(read, list(waiting)):
                    waiting.pop(0)
                    yield outcome
        except BrokenProcessPool:
            if alone:
                culprit = waiting.pop(0)
                problem = Remark(Message("audit.reader_died"), culprit.name)
                yield Unreadable(culprit.name, culprit.paths, [problem])
            alone = not alone


@contextmanager
def _pool(workers: int) -> Iterator[ProcessPoolExecutor]:
    """Spawns the workers, since a fork can hang on polars' threads. Each gets one such thread."""
    before = os.environ.get("POLARS_MAX_THREADS")
    os.environ["POLARS_MAX_THREADS"] = before or "1"
    pool = ProcessPoolExecutor(workers, get_context("spawn"), initializer=tune_process)
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)
        if before is None:
            del os.environ["POLARS_MAX_THREADS"]

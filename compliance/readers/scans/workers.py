"""Reading a file's pictures on all cores, each at most once."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor

from PIL.Image import Image

from compliance.readers.scans import cache, progress
from compliance.readers.scans.recognition import scan_of
from compliance.readers.scans.scan import Scan

_MOST_THREADS = 4
"""A page takes a few hundred megabytes while it is read."""


def read_pictures(file: str, pictures: Sequence[tuple[str, Callable[[], Image]]]) -> list[Scan]:
    """Reads pictures, each named by its content and opened only if it is not in the cache."""
    threads = min(os.cpu_count() or 1, _MOST_THREADS)
    page_readers, word_readers = ThreadPoolExecutor(threads), ThreadPoolExecutor(threads)

    def read(name: str, picture: Callable[[], Image]) -> Scan:
        return cache.cached(name, lambda: scan_of(picture(), word_readers))

    scans: list[Scan] = []
    progress.tell(file, 0, len(pictures))
    try:
        for pending in [page_readers.submit(read, *each) for each in pictures]:
            scans.append(pending.result())
            progress.tell(file, len(scans), len(pictures))
    finally:  # After Ctrl+C or an error, the pages that are waiting are not read.
        page_readers.shutdown(wait=False, cancel_futures=True)
        word_readers.shutdown(cancel_futures=True)
    cache.remove_old()
    return scans

"""Progress bars on standard error, where that is a terminal."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from compliance.common.i18n import Lang, say
from compliance.readers.scans.progress import watching_scans

if TYPE_CHECKING:
    from rich.progress import Progress

    from compliance.api.checking import Watcher
    from compliance.submissions import Outcome


def with_progress(lang: Lang) -> "Watcher":
    from rich.console import Console
    from rich.progress import track

    def watch(outcomes: Iterable["Outcome"], total: int) -> Iterable["Outcome"]:
        console = Console(stderr=True)
        label = say("cli.reading", lang, count=total)
        return track(
            outcomes, label, total, console=console, transient=True, disable=not console.is_terminal
        )

    return watch


@contextmanager
def showing_scans(lang: Lang) -> Iterator[None]:
    """A bar that counts a file's scanned pages, and is gone when the last is read."""
    bars: list[Progress] = []

    def watch(file: str, done: int, total: int) -> None:
        if not done:
            bars.append(_page_bar(say("scans.reading", lang, file=file), total))
        bars[-1].update(bars[-1].task_ids[0], completed=done)
        if done == total:
            bars.pop().stop()

    try:
        with watching_scans(watch):
            yield
    finally:
        for bar in bars:
            bar.stop()


def _page_bar(label: str, pages: int) -> "Progress":
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn

    console = Console(stderr=True)
    columns = TextColumn("{task.description}", markup=False), BarColumn(), MofNCompleteColumn()
    bar = Progress(*columns, console=console, transient=True, disable=not console.is_terminal)
    bar.add_task("".join(filter(str.isprintable, label)), total=pages)
    bar.start()
    return bar

"""Writing lines to a rich console. Users' text is never read as markup or as control codes."""

import io
import re
from collections.abc import Callable, Iterator, Sequence

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

from compliance.common.i18n import Lang, say
from compliance.renderers.listings.listing import Cell, Listing

Part = str | tuple[str, str]
STYLES = {
    "pass": "green", "fail": "bold red", "error": "bold red", "unreadable": "bold red",
    "warn": "yellow", "warning": "yellow", "incomplete": "bold yellow", "not_evaluated": "yellow",
    "waived": "cyan", "usable": "green", "caution": "yellow", "correct": "bold yellow",
    "reanalyse": "bold red", "resample": "bold red", "": "none",
}  # fmt: skip
WIDEST = 110
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
# Chinese breaks between any two characters, but not before a closing mark.
_WIDE = "\u2e80-\u9fff\uff00-\uffef"
_WORD = re.compile(
    rf"(?:[（【“]*(?:[{_WIDE}]|[^\s{_WIDE}]+(?: %[^\s{_WIDE}]*)?)[，。；：、）】”？]*)?\s*"
)


def printable(text: str) -> str:
    """Replaces control characters, which could reorder or hide the text beside them."""
    return _CONTROL.sub(lambda match: " " if match[0].isspace() else "?", text)


def template_text(value: object) -> object:
    """What a Jinja template prints for `value`: text with its line breaks, and nothing for None."""
    if type(value) is str:  # Markup is a subclass, and stays as it is.
        return "\n".join(map(printable, re.split("\r?\n", value)))
    return "" if value is None else value


class Screen:
    def __init__(self, console: Console, lang: Lang, verbose: bool = False) -> None:
        self.console, self.lang, self.verbose = console, lang, verbose
        self.width = max(min(console.width, WIDEST), 40)
        self._lines: list[Text] = []

    def say(self, key: str, **values: object) -> str:
        return say(key if "." in key else f"terminal.{key}", self.lang, **values)

    def line(self, *parts: Part, indent: int = 0, hang: int = 0) -> None:
        """One paragraph. Its later lines are indented by `hang` more than its first."""
        text = Text.assemble(
            *(
                printable(p) if isinstance(p, str) else (printable(p[0]), STYLES.get(p[1], p[1]))
                for p in parts
            )
        )
        breaks = list(_breaks(text.plain, self.width - indent, self.width - indent - hang))
        for number, piece in enumerate(text.divide(breaks) if breaks else [text]):
            piece.rstrip()
            piece.pad_left(indent + (hang if number else 0))
            self._lines.append(piece)

    def heading(self, title: str, aside: str = "") -> None:
        self.line()
        self.line((title, "bold underline"), ("  " + aside, "dim") if aside else "")

    def table(self, listing: Listing, aside: str = "") -> None:
        """A paragraph for each row, since columns of sentences do not fit a terminal."""
        if not listing:
            return
        self.heading(listing.title, aside)
        for row in listing.rows:
            first, rest = _parts(row[:2]), _parts(row[2:])
            if sum(cell_len(text) for text, _ in (*first, *rest)) + 2 <= self.width:
                first, rest = [*first, *rest], []
            self.line("- ", *first, indent=2, hang=2)
            if rest:
                self.line(*rest, indent=6)
        self._end(listing)

    def columns(self, listing: Listing) -> None:
        """Short cells in aligned columns."""
        if not listing:
            return
        self.heading(listing.title)
        rows = [[Cell(head, "dim") for head in listing.heads], *listing.rows]
        texts = [[printable(cell.text + cell.mark) for cell in row] for row in rows]
        widths = [max(map(cell_len, column)) for column in zip(*texts, strict=True)]
        for row, own in zip(rows, texts, strict=True):
            line = Text()
            for cell, text, width in zip(row, own, widths, strict=True):
                style = STYLES.get(cell.tone, cell.tone)
                line.append(f"  {text}{' ' * (width - cell_len(text))}", style)
            line.rstrip()
            self._lines.append(line)
        self._end(listing)

    def _end(self, listing: Listing) -> None:
        self.more(listing.total, len(listing.rows))
        for note in listing.notes:
            self.line((note, "dim"), indent=2)

    def most(self, count: int) -> int | None:
        """How many of a long list to show; None for all."""
        return None if self.verbose else count

    def more(self, total: int, shown: int, indent: int = 2) -> None:
        if total > shown:
            self.line((self.say("more", count=total - shown), "dim"), indent=indent)

    def flush(self) -> None:
        self.console.print(Text("\n").join(self._lines), soft_wrap=True)
        self._lines.clear()


def _parts(cells: Sequence[Cell]) -> list[tuple[str, str]]:
    pieces = [
        (text, tone)
        for cell in cells
        for text, tone in ((cell.text, cell.tone), (cell.detail and f"[{cell.detail}]", "dim"))
        if text not in ("", "–")
    ]
    return [part for piece in pieces for part in (piece, ("  ", ""))]


def _breaks(text: str, first_width: int, later_width: int) -> Iterator[int]:
    room = first_width
    if cell_len(text) <= room:
        return
    for word in _WORD.finditer(text):
        size = cell_len(word[0].rstrip())
        if size > later_width:  # A long path or id has to be cut.
            for place, letter in enumerate(word[0], word.start()):
                if cell_len(letter) > room:
                    yield place
                    room = later_width
                room -= cell_len(letter)
            continue
        if size > room and size:
            yield word.start()
            room = later_width
        room -= cell_len(word[0])


def as_file(draw: Callable[[Screen], None], lang: Lang) -> list[bytes]:
    """Draws into a file's bytes, at 80 columns and with all that `--verbose` shows."""
    buffer = io.StringIO()
    screen = Screen(Console(file=buffer, width=80, color_system=None), lang, verbose=True)
    draw(screen)
    screen.flush()
    return [buffer.getvalue().encode()]

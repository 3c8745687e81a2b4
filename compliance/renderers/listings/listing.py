"""A table of a report, worded once for both the workbook and the page."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from compliance.common.i18n import Lang, say
from compliance.report.notes import listing


@dataclass(frozen=True, slots=True)
class Cell:
    value: str | float | None
    tone: str = ""
    """A verdict, status, severity or disposition, which colours the cell; or `code` or `bold`."""
    detail: str = ""
    """A second, quieter line."""
    finding: int | None = None
    """The finding whose cell this one names."""
    link: tuple[str, str] | None = None
    """A sheet and a cell of the workbook."""


Value = Cell | str | float | None


class Listing:
    def __init__(
        self,
        title: str,
        heads: Sequence[str],
        rows: Iterable[Sequence[Value]],
        total: int = 0,
        aside: str = "",
    ) -> None:
        """`total` is how many rows there are, where `rows` are only the first of them."""
        self.title, self.heads, self.aside = title, list(heads), aside
        self.rows = [[v if isinstance(v, Cell) else Cell(v) for v in row] for row in rows]
        self.left_out = max(total - len(self.rows), 0)

    def __bool__(self) -> bool:
        return bool(self.rows)


class Words:
    """`say` in one language."""

    def __init__(self, lang: Lang) -> None:
        self.lang = lang

    def __call__(self, key: str, /, **values: object) -> str:
        return say(key, self.lang, **values)

    def heads(self, *names: str) -> list[str]:
        return [self(f"workbook.head_{name}") for name in names]

    def toned(self, name: str, prefix: str = "") -> Cell:
        return Cell(capitalised(self(f"renderers.{prefix}{name}")), name)

    def names(self, names: Sequence[str], most: int) -> str:
        """Compounds' names hold commas, so a stronger mark parts them."""
        shown = self("workbook.between_names").join(names[:most])
        return listing([shown, *names[most:]], 1)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]

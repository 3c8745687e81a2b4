"""The ledger: what became of every non-empty cell, and of every file, page and picture.

A cell starts as unread. It becomes a value only when it reaches a block, so a cell that some
step drops stays unread and is asked about.
"""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from compliance.common.errors import Remark
from compliance.common.i18n import Message


@dataclass(frozen=True)
class Question:
    """One stretch of unread cells, or one unread file, page or picture."""

    remark: Remark
    choices: tuple[Message, ...] = ()
    """What it may be, the likeliest first."""
    cells: int = 1
    is_fault: bool = False
    """The part is damaged or contradicts another, so `--allow-incomplete` does not excuse it."""


@dataclass(frozen=True)
class Account:
    """The ledger's totals. Each unread cell belongs to one of the questions."""

    values: int = 0
    labels: int = 0
    ignored_for: Mapping[str, int] = field(default_factory=dict)
    """By reason. `readers.ignored_<reason>` is the wording of each."""
    questions: tuple[Question, ...] = ()

    @property
    def ignored(self) -> int:
        return sum(self.ignored_for.values())

    @property
    def unread(self) -> int:
        return sum(question.cells for question in self.questions)

    @property
    def cells(self) -> int:
        return self.values + self.labels + self.ignored + self.unread


def total(accounts: Iterable[Account]) -> Account:
    accounts = list(accounts)
    return Account(
        sum(account.values for account in accounts),
        sum(account.labels for account in accounts),
        dict(sum((Counter(account.ignored_for) for account in accounts), Counter[str]())),
        tuple(question for account in accounts for question in account.questions),
    )

"""The one decision that gives a batch, a submission and an archive their verdicts."""

from dataclasses import dataclass
from typing import Literal

from compliance.readers.ledger import Account

Verdict = Literal["pass", "fail", "incomplete"]


@dataclass(frozen=True)
class Grounds:
    """What a verdict rests on. Waivers lower the counts of findings, and change nothing else."""

    errors: int
    warnings: int
    lacks_data: bool
    """A core rule could not be evaluated for some row."""
    account: Account
    strict: bool

    @property
    def verdict(self) -> Verdict:
        if self.errors or (self.strict and self.warnings):
            return "fail"
        return "incomplete" if self.lacks_data or self.account.questions else "pass"

    @property
    def is_excusable(self) -> bool:
        """Whether `--allow-incomplete` applies. Damaged input is more than missing data."""
        return not any(question.is_fault for question in self.account.questions)

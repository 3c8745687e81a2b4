"""The parts of all submissions, each with the rule set that judged it and its own verdict."""

from dataclasses import dataclass

import polars as pl

from compliance.readers.facts.mentions import run_key
from compliance.report.assessment import Assessment
from compliance.report.summary import COUNTS
from compliance.standards.model import Standard
from compliance.tables import Tables

NOT_JUDGED = "not_judged"
VERDICTS = ("fail", "incomplete", "pass", NOT_JUDGED)
"""The gravest first."""


@dataclass(frozen=True)
class PartOutcome:
    submission: str
    number: int
    """Its position in its submission's `Tables.parts`."""
    tables: Tables
    standard: Standard | None
    """None where the user chose a standard that is not for this part."""
    verdict: str
    counts: dict[str, int]

    @property
    def _samples(self) -> pl.DataFrame:
        return self.tables.runs.filter(type="sample")

    @property
    def samples(self) -> int:
        return self._samples.height

    @property
    def batches(self) -> int:
        """A part with no samples counts as one batch."""
        return max(self._samples["batch"].n_unique(), 1)

    @property
    def media(self) -> list[str]:
        """Entries of schemas/media.yaml, such as `groundwater`."""
        part = self.tables.part
        named = (part.media.get(run_key(run)) for run in self._samples["run"])
        usual = part.phase or (
            self.standard and self.standard.reporting_unit and self.standard.medium
        )
        return [*dict.fromkeys(filter(None, named))] or ([usual] if usual else [])

    @property
    def methods(self) -> list[str]:
        return self.tables.methods or list(self.tables.part.methods)


def part_outcomes(assessment: Assessment) -> list[PartOutcome]:
    """In the order of the submissions, and of the parts in each."""
    judged = {
        (outcome.submission, outcome.number): outcome
        for one in assessment.all
        for outcome in _judged(one)
    }
    return [
        judged.get((whole.name, number)) or _unjudged(whole.name, number, tables, bool(whole.later))
        for whole in assessment.wholes
        for number, tables in enumerate(whole.tables.parts)
    ]


def _judged(assessment: Assessment) -> list[PartOutcome]:
    gravest = pl.col("verdict").cast(pl.Enum(VERDICTS)).min()
    verdicts = dict(assessment.batches.group_by("submission_id").agg(gravest).iter_rows())
    counts = assessment.findings.group_by("submission_id").agg(**COUNTS)
    by_id = counts.rows_by_key("submission_id", named=True, unique=True)
    return [
        PartOutcome(
            submission.name,
            submission.part,
            submission.tables,
            assessment.standard,
            verdicts.get(number, "incomplete"),
            by_id.get(number) or dict.fromkeys(COUNTS, 0),
        )
        for number, submission in enumerate(assessment.submissions)
    ]


def _unjudged(name: str, number: int, tables: Tables, was_to_be: bool) -> PartOutcome:
    """A part with no verdict. If it was meant to be judged, it could not be read: `incomplete`."""
    verdict = "incomplete" if was_to_be else NOT_JUDGED
    return PartOutcome(name, number, tables, None, verdict, dict.fromkeys(COUNTS, 0))

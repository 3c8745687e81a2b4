"""An archive's verdicts, and what fails most often in it."""

from collections.abc import Iterable
from contextlib import closing
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from compliance.common.errors import InputError
from compliance.judging.engine import judge_all
from compliance.measures.measurer import Measurer
from compliance.report.assessment import Assessment, Review
from compliance.report.batches import verdicts
from compliance.report.summary import COUNTS, OPEN_ERROR
from compliance.standards.model import Standard
from compliance.submissions import Outcome, Submission, Unreadable

GROUPINGS = ("rule", "compound", "instrument")


@dataclass(frozen=True)
class Audit:
    assessment: Assessment
    """Of all the submissions together; `submission_id` numbers the readable ones."""

    @cached_property
    def names(self) -> pl.Series:
        return pl.Series("submission", [s.name for s in self.assessment.submissions], pl.String)

    @cached_property
    def submissions(self) -> pl.DataFrame:
        """Each one's name, verdict, counts, and first and last injection."""
        assessment = self.assessment
        summed = assessment.batches.group_by("submission_id").agg(
            pl.col("samples", "errors", "warnings").sum(), pl.col("lacks_data").any()
        )
        accounts = [submission.tables.account for submission in assessment.submissions]
        verdict = verdicts(summed, accounts, assessment.review.strict)
        wholes = summed.select("submission_id", verdict, "samples")
        times = pl.col("analyzed_at")
        spans = assessment.evidence.runs.group_by("submission_id").agg(
            first=times.min(), last=times.max()
        )
        return (
            wholes.join(spans, "submission_id")
            .join(
                assessment.findings.group_by("submission_id").agg(**COUNTS), "submission_id", "left"
            )
            .with_columns(
                pl.col(*COUNTS).fill_null(0), submission=pl.lit(self.names).gather("submission_id")
            )
            .sort("submission_id")
        )

    def commonest(self, by: str) -> pl.DataFrame:
        """Open errors by one of GROUPINGS: `name`, errors and submissions, the most first."""
        evidence = self.assessment.evidence
        errors = self.assessment.findings.filter(OPEN_ERROR).with_columns(
            evidence.run("instrument")
        )
        if by == "compound":
            # Submissions may name one compound in two languages.
            same = pl.coalesce("cas", "compound")
            errors = errors.drop_nulls("compound").with_columns(pl.col("compound").max().over(same))
        counted = errors.group_by(name=by).agg(
            errors=pl.len(), submissions=pl.col("submission_id").n_unique()
        )
        return counted.sort("errors", "name", descending=[True, False], nulls_last=True)


def audit(outcomes: Iterable[Outcome], standard: Standard, review: Review) -> Audit:
    gathered = list(outcomes)
    readable = [outcome for outcome in gathered if isinstance(outcome, Submission)]
    unreadable = [outcome for outcome in gathered if isinstance(outcome, Unreadable)]
    if not readable:
        raise InputError(problem for outcome in unreadable for problem in outcome.problems)
    with closing(Measurer()) as measurer:
        judged = judge_all(readable, standard, measurer)
    return Audit(Assessment(judged, review, unreadable))

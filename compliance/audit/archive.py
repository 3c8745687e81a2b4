"""An archive's verdicts, and what fails most often in it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from compliance.judging.engine import judge_apart
from compliance.report.assessment import Assessment, Review
from compliance.report.summary import COUNTS, OPEN_ERROR
from compliance.report.verdict import verdicts
from compliance.standards.model import Standard
from compliance.submissions import Submission

GROUPINGS = ("rule", "compound", "instrument")


@dataclass(frozen=True)
class Audit:
    assessment: Assessment
    """One assessment of all the submissions. `submission_id` numbers those that could be read."""

    @cached_property
    def names(self) -> pl.Series:
        return pl.Series("submission", [s.name for s in self.assessment.wholes], pl.String)

    def of_all(self, rows: Callable[[Assessment], pl.DataFrame]) -> pl.DataFrame:
        """Stacks the `rows` of every rule set, with `part`, and `submission_id` as in `names`."""
        own = pl.col("submission_id")
        frames = [
            rows(one).with_columns(one.part(own), pl.lit(one.whole_ids).gather(own))
            for one in self.assessment.all
        ]
        return pl.concat(frames, how="diagonal_relaxed")

    @cached_property
    def submissions(self) -> pl.DataFrame:
        """A row for each submission: its name, verdict and counts, and its first and last
        injection."""
        assessment = self.assessment
        summed = (
            self.of_all(lambda one: one.batches)
            .group_by("submission_id")
            .agg(pl.col("errors", "warnings").sum(), pl.col("lacks_data").any())
        )
        accounts = [whole.tables.account for whole in assessment.wholes]
        wholes = summed.select(
            "submission_id", verdicts(summed, accounts, assessment.review.strict)
        )
        times = pl.col("analyzed_at")
        runs = self.of_all(
            lambda one: one.evidence.runs["submission_id", "run", "is_sample", "analyzed_at"]
        )
        # A sample that several methods analysed counts once.
        samples = pl.col("run").filter("is_sample").n_unique()
        spans = runs.group_by("submission_id").agg(
            samples=samples, first=times.min(), last=times.max()
        )
        counts = self.of_all(lambda one: one.findings).group_by("submission_id").agg(**COUNTS)
        return (
            wholes.join(spans, "submission_id")
            .join(counts, "submission_id", "left")
            .with_columns(
                pl.col(*COUNTS).fill_null(0), submission=pl.lit(self.names).gather("submission_id")
            )
            .sort("submission_id")
        )

    def commonest(self, by: str) -> pl.DataFrame:
        """Counts the errors that are not waived, and their submissions, by one of `GROUPINGS`."""
        errors = self.of_all(
            lambda one: one.findings.filter(OPEN_ERROR).with_columns(one.evidence.run("instrument"))
        )
        if by == "compound":
            # Submissions may name one compound in two languages.
            same = pl.coalesce("cas", "compound")
            errors = errors.drop_nulls("compound").with_columns(pl.col("compound").max().over(same))
        counted = errors.group_by(name=by).agg(
            errors=pl.len(), submissions=pl.col("submission_id").n_unique()
        )
        return counted.sort("errors", "name", descending=[True, False], nulls_last=True)


def assessment_of(result: Assessment | Audit) -> Assessment:
    return result.assessment if isinstance(result, Audit) else result


def audit(submissions: Sequence[Submission], standard: Standard, review: Review) -> Audit:
    """Audits submissions that have been read already, all under one standard."""
    (judged,) = judge_apart([(submissions, standard)])
    return Audit(Assessment(judged, review))

"""The verdict of a batch, a submission or an archive, and the counts that it rests on."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import polars as pl

from compliance.judging.engine import Judged
from compliance.readers.ledger import Account
from compliance.report.summary import COUNTS

Verdict = Literal["pass", "fail", "incomplete"]
_TALLIES = ("checked", "unevaluated", "errors", "warnings", "waived")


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
        """Whether `--allow-incomplete` applies.

        It does not excuse damaged or contradictory input.
        """
        return not any(question.is_fault for question in self.account.questions)


def batches_of_runs(judged: Judged) -> pl.LazyFrame:
    """A row for each run and each batch whose samples depend on it, or else its own batch."""
    evidence = judged.evidence
    served = (
        evidence.serves.lazy()
        .select("run_id", batch_id=evidence.run("batch_id", of="sample"))
        .unique()
    )
    return pl.concat(
        [served, evidence.runs.lazy().select("run_id", "batch_id").join(served, "run_id", "anti")]
    )


def with_batches(findings: pl.DataFrame, links: pl.DataFrame, judged: Judged) -> pl.DataFrame:
    """Adds `batch_ids`. A finding counts toward the batches of its run and of its samples."""
    of_runs = findings.lazy().select("finding", "run_id").join(batches_of_runs(judged), "run_id")
    of_samples = links.lazy().select("finding", judged.evidence.run("batch_id", of="sample"))
    both = pl.concat([of_runs.drop("run_id"), of_samples]).unique()
    listed = both.group_by("finding").agg(batch_ids="batch_id").collect()
    return findings.join(listed, "finding", "left", maintain_order="left")


def by_batch(findings: pl.DataFrame) -> pl.DataFrame:
    """A row for each finding and `batch_id`. A finding of no batch gets a null one."""
    return findings.with_columns(batch_id="batch_ids").explode("batch_id")


def rule_tallies(judged: Judged, findings: pl.DataFrame, *, checked: bool) -> pl.DataFrame:
    """For each batch and rule, counts the rows not evaluated and the findings by severity.

    With `checked`, it also counts the rows that were evaluated.
    """
    counted = [pl.LazyFrame(schema={"run_id": pl.Int32, "rule": pl.String})]
    for rule_id, judgement in judged.judgements.items():
        sources = {"unevaluated": judgement.gaps}
        if checked:
            sources["checked"] = judgement.rows.filter(pl.col("outcome") != "not_evaluated")
        counted += [
            rows.lazy().group_by("run_id").len(name).with_columns(rule=pl.lit(rule_id))
            for name, rows in sources.items()
            if rows.height
        ]
    counted.append(pl.LazyFrame(schema=dict.fromkeys(_TALLIES, pl.get_index_type())))
    of_rows = pl.concat(counted, how="diagonal_relaxed").join(batches_of_runs(judged), "run_id")
    placed = by_batch(findings.select("batch_ids", "rule", "severity", "waiver")).lazy()
    of_findings = placed.drop_nulls("batch_id").group_by("batch_id", "rule").agg(**COUNTS)
    tallies = pl.concat([of_rows, of_findings], how="diagonal_relaxed")
    return tallies.group_by("batch_id", "rule").agg(pl.col(_TALLIES).sum()).collect()


def batch_verdicts(judged: Judged, findings: pl.DataFrame, strict: bool) -> pl.DataFrame:
    """A row for each batch, with its counts of samples and findings, `lacks_data` and `verdict`."""
    core = [rule.id for rule in judged.standard.rules.values() if rule.core]
    totals = (
        rule_tallies(judged, findings, checked=False)
        .group_by("batch_id")
        .agg(
            pl.col(*COUNTS).sum(),
            lacks_data=(pl.col("rule").is_in(core) & (pl.col("unevaluated") > 0)).any(),
        )
    )
    batches = judged.evidence.runs.group_by("batch_id").agg(
        pl.col("submission_id", "batch").first(), samples=pl.col("is_sample").sum()
    )
    batches = (
        batches.join(totals, "batch_id", "left")
        .with_columns(pl.col(*COUNTS).fill_null(0), pl.col("lacks_data").fill_null(False))
        .sort("batch_id")
    )
    accounts = [submission.tables.account for submission in judged.inputs.submissions]
    # Tunes and standards that name no batch are listed as one only if they fail or lack data.
    has_own_trouble = verdicts(batches, [Account()] * len(accounts), strict) != "pass"
    matters = (pl.col("samples") > 0) | pl.col("batch").is_not_null() | pl.col("has_own_trouble")
    return (
        batches.with_columns(
            verdict=verdicts(batches, accounts, strict), has_own_trouble=has_own_trouble
        )
        .filter(matters | ~matters.any().over("submission_id"))
        .drop("has_own_trouble")
    )


def verdicts(tallies: pl.DataFrame, accounts: Sequence[Account], strict: bool) -> pl.Series:
    """The verdict of each row. Unread cells count against every batch of their submission."""
    rows = tallies.select("errors", "warnings", "lacks_data", "submission_id").iter_rows()
    found = [
        Grounds(errors, warnings, lacks_data, accounts[submission_id], strict).verdict
        for errors, warnings, lacks_data, submission_id in rows
    ]
    return pl.Series("verdict", found, pl.String)

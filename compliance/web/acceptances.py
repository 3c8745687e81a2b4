"""Keys for the findings that a reviewer accepts, and a test of whether two drops are one batch."""

import hashlib
from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass
from typing import Any

import polars as pl

from compliance.report.assessment import Assessment
from compliance.report.waivers import UNUSED, target_of


def key_of(target: Mapping[str, Any]) -> str:
    """A key for a finding with its value and time, under which its acceptance is kept too.

    A form that is sent twice, or from a tab that is out of date, then cannot affect another
    finding.
    """
    return hashlib.sha256(repr(sorted(target.items())).encode(errors="replace")).hexdigest()[:16]


def acceptable(assessment: Assessment) -> Iterator[dict[str, Any]]:
    """Each finding that a reviewer may accept, with its `target`, `key` and rule's `title`."""
    for one in assessment.all:
        for finding in one.findings.filter(pl.col("rule") != UNUSED).iter_rows(named=True):
            target = target_of(finding, one.judged)
            title = one.standard.rules[finding["rule"]].title[one.lang]
            yield finding | {"target": target, "key": key_of(target), "title": title}


@dataclass(frozen=True)
class Fingerprint:
    """What stays the same in a batch when a few of its cells are mended."""

    times: Set[int]
    """A hash of each sample's id with its time of analysis."""
    figures: Set[int]
    """A hash of each detected result with its sample and compound."""
    files: Set[str]
    """The SHA-256 of each input."""

    def is_like(self, other: "Fingerprint") -> bool:
        """Whether at least half of the samples' times agree, or else half of their results.

        Ids alone are not enough, since next month's samples may have the same ones.
        """
        for own, theirs in ((self.times, other.times), (self.figures, other.figures)):
            if own and theirs:
                return 2 * len(own & theirs) >= max(len(own), len(theirs))
        return self.files == other.files


def fingerprint(assessment: Assessment) -> Fingerprint:
    evidence = assessment.evidence
    runs = evidence.runs.filter(pl.col("is_sample") | assessment.no_samples)
    times = runs.select("run", "analyzed_at").drop_nulls()
    detected = assessment.final_results.filter("detected")
    figures = detected.select(evidence.run("run"), evidence.compound("compound"), "value")
    files = {file.sha256 for file in assessment.inputs}
    return Fingerprint({*map(hash, times.rows())}, {*map(hash, figures.rows())}, files)

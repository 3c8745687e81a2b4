"""The outcome of a check, in one language, from which every output format is written."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property
from pathlib import Path

import polars as pl

from compliance.chemistry.registry import resolve
from compliance.common.errors import Remark
from compliance.common.i18n import Lang, Message
from compliance.judging.engine import Judged
from compliance.readers.block import InputFile
from compliance.readers.ledger import Account, Question, total
from compliance.report.disposition import Dispositions, dispositions
from compliance.report.findings import collect_findings
from compliance.report.header import Header
from compliance.report.notes import engine_notes
from compliance.report.samples import final_results, rerun_list, result_groups, sample_dispositions
from compliance.report.summary import COUNTS, RuleSummary, summarise
from compliance.report.verdict import Grounds, Verdict, batch_verdicts, with_batches
from compliance.report.waivers import Waiver, Waivers, apply_waivers, settled_note, split_by_batch
from compliance.standards.model import Standard
from compliance.submissions import Outcome, Submission, Unreadable

_CHINESE = re.compile("[\u4e00-\u9fff]")


@dataclass(frozen=True)
class Review:
    """The user's options that apply after judging, such as the language and the waivers."""

    lang: Lang = "en"
    strict: bool = False
    waivers: Waivers | None = None
    as_of: datetime | None = None
    header: Header = Header()  # noqa: RUF009 (immutable)
    header_file: Path | None = None


def account_of(outcome: Outcome) -> Account:
    """A submission that could not be read at all counts as one question, which is a fault."""
    if isinstance(outcome, Submission):
        return outcome.tables.account
    remark = Remark(Message("report.submission_unread"), outcome.name)
    return Account(questions=(Question(remark, is_fault=True),))


class Assessment:
    """The outcome for the parts that one rule set judged.

    Where several rule sets were used, the first assessment holds the rest in `others`. Its
    `account`, `counts` and `verdict` cover them all, but its `findings` and `samples` are only
    its own.
    """

    def __init__(
        self,
        judged: Judged,
        review: Review,
        unreadable: Sequence[Unreadable] = (),
        others: Sequence[Judged] = (),
        first: "Assessment | None" = None,
    ) -> None:
        self.judged = judged = _with_names(judged, review.lang)
        self.review = review
        self.lang = review.lang
        self.standard: Standard = judged.standard
        self.evidence = judged.evidence
        self.submissions = judged.inputs.submissions
        self.unreadable = unreadable
        self.first = first or self
        findings, links = collect_findings(judged, self.lang)
        findings = with_batches(findings, links, judged)
        self.findings, self.links = split_by_batch(findings, links, review.waivers, judged)
        self.settled: list[Waiver] = []
        self.others = [Assessment(each, review, first=self) for each in others]
        self.wholes = [each for one in self.all for each in one.submissions if not each.part]
        """One entry for each submission, namely its first part.

        The first assessment's own come first, so a position here is also their `submission_id`.
        """
        self.outcomes: list[Outcome] = [*(self.wholes or self.submissions[:1]), *unreadable]
        self.account = total(map(account_of, self.outcomes))
        if first is None:
            self._waive_and_number()

    def _waive_and_number(self) -> None:
        """Applies the waivers to all parts, and numbers the findings through the whole report."""
        parts = [(one.findings, one.judged) for one in self.all]
        start, waived = 0, apply_waivers(parts, self.review.waivers, self.lang)
        for one, (findings, settled) in zip(self.all, waived, strict=True):
            number = pl.col("finding") + start
            one.findings, one.links = findings.with_columns(number), one.links.with_columns(number)
            one.settled, start = settled, start + findings.height

    def reviewed(self, review: Review) -> "Assessment":
        """The same judgements with other waivers, or in another language."""
        others = [one.judged for one in self.others]
        return Assessment(self.judged, review, self.unreadable, others)

    @property
    def all(self) -> list["Assessment"]:
        return [self, *self.others]

    @cached_property
    def whole_ids(self) -> pl.Series:
        """For each `submission_id` here, the position in `wholes` of the submission it belongs
        to."""
        places = {whole.name: place for place, whole in enumerate(self.first.wholes)}
        own = (places[each.name] for each in self.submissions)
        ids = range(len(self.submissions)) if self is self.first else own
        return pl.Series("submission_id", list(ids), pl.Int32)

    def part(self, submission_id: pl.Expr) -> pl.Expr:
        """The `part` number for a `submission_id`, which is 0 for a submission's first part."""
        numbers = pl.Series([each.part for each in self.submissions], dtype=pl.Int32)
        return pl.lit(numbers).gather(submission_id).alias("part")

    @cached_property
    def rules(self) -> list[RuleSummary]:
        return summarise(self.judged, self.findings, self.lang)

    @property
    def counts(self) -> dict[str, int]:
        rules = [rule for one in self.all for rule in one.rules]
        return {name: sum(getattr(rule, name) for rule in rules) for name in COUNTS}

    @property
    def grounds(self) -> Grounds:
        lacks_data = any(
            any(rule.core and rule.unevaluated for rule in one.rules)
            or not any(rule.checked for rule in one.rules)
            for one in self.all
        )
        errors, warnings = self.counts["errors"], self.counts["warnings"]
        return Grounds(errors, warnings, lacks_data, self.account, self.review.strict)

    @property
    def verdict(self) -> Verdict:
        return self.grounds.verdict

    @property
    def inputs(self) -> list[InputFile]:
        return [file for whole in self.first.wholes for file in whole.tables.inputs]

    @property
    def is_report(self) -> bool:
        """Whether the input is a laboratory's report with no peak areas.

        The QC that it lacks may then be filed elsewhere.
        """
        return bool(self.evidence.runs["in_report"].all())

    @property
    def no_samples(self) -> bool:
        return not self.evidence.runs["is_sample"].any()

    @cached_property
    def final_results(self) -> pl.DataFrame:
        return final_results(self.judged)

    @cached_property
    def notes(self) -> list[Remark]:
        read = [note for submission in self.submissions for note in submission.tables.notes]
        settled = (settled_note(waiver, self.judged, self.lang) for waiver in self.settled)
        return [*read, *engine_notes(self.judged), *settled]

    @cached_property
    def batches(self) -> pl.DataFrame:
        return batch_verdicts(self.judged, self.findings, self.review.strict)

    @cached_property
    def dispositions(self) -> Dispositions:
        return dispositions(self.judged, self.findings, self.links)

    @cached_property
    def samples(self) -> pl.DataFrame:
        return sample_dispositions(self.judged, self.dispositions, self.review.as_of)

    @cached_property
    def result_groups(self) -> pl.DataFrame:
        return result_groups(self.dispositions, self.judged)

    @cached_property
    def reruns(self) -> pl.DataFrame:
        """The samples to reanalyse, the most urgent first, with their `compounds` and `reasons`."""
        return rerun_list(self.samples, self.dispositions, self.judged)

    @cached_property
    def affected(self) -> pl.DataFrame:
        """The findings with `affects`, the names of the samples that each puts in doubt."""
        names = self.links.select("finding", affects=self.evidence.run("run", of="sample"))
        listed = names.group_by("finding", maintain_order=True).agg("affects")
        joined = self.findings.join(listed, "finding", "left", maintain_order="left")
        return joined.with_columns(pl.col("affects").fill_null([]))


def _with_names(judged: Judged, lang: Lang) -> Judged:
    """Adds `name`, each compound's name in the report's language, to the evidence's compounds."""
    compounds = judged.evidence.compounds
    known = compounds.select("compound", "cas").drop_nulls().unique().sort("cas")
    names = {name: _name(name, cas, judged.standard, lang) for name, cas in known.iter_rows()}
    named = compounds.with_columns(name=pl.col("compound").replace(names))
    return replace(judged, evidence=replace(judged.evidence, compounds=named))


def _name(given: str, cas: str, standard: Standard, lang: Lang) -> str:
    """The first name that is in `lang`: the input's, the standard's or the registry's."""
    listed, known = standard.analytes.get(cas), resolve(cas)
    names = (given, listed and listed.name, known and getattr(known, lang))
    return next((n for n in names if n and bool(_CHINESE.search(n)) == (lang == "zh")), given)

"""Annotations for GitHub Actions: one for each finding, unread part and rule not evaluated.

GitHub shows only ten of each level for a step, so the first finding of each rule comes first, and
the rest are printed as plain lines of the log.
"""

import os
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

import polars as pl

from compliance.common.i18n import say
from compliance.renderers import phrases
from compliance.renderers.listings.document import CI_ROOM, describe
from compliance.report.assessment import Assessment

_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A", "\x1b": "?"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})
_SHOWN = 10
_Annotation = tuple[str, str, dict[str, str | None]]
"""An annotation's level, its message, and its properties such as `file` and `title`."""


def render_github(assessment: Assessment) -> Iterator[bytes]:
    lang, cut = assessment.lang, 0
    last_level = "warning" if assessment.verdict == "incomplete" else "notice"
    used = Counter([last_level])
    for level, message, properties in _annotations(assessment):
        used[level] += 1
        if used[level] <= _SHOWN:
            yield _command(level, message, properties)
        else:
            cut += 1
            # The runner would also act on the older ##[command], anywhere in a line.
            plain = re.sub(r"[\r\n\x1b]", " ", message).replace("##[", "## [")
            yield f"{level}: {properties['title']}: {plain}\n".encode(errors="replace")
    verdict = say(f"renderers.verdict_{assessment.verdict}", lang)
    summary = f"vocqc {assessment.standard.id}: {verdict}, {phrases.tally(assessment.counts, lang)}"
    unread = phrases.unread_text(assessment.account, lang)
    not_shown = say("renderers.annotations_cut", lang, count=cut) if cut else ""
    if more := " ".join(filter(None, [unread, not_shown])):
        summary += f". {more}"
    yield _command(last_level, summary, {"title": "vocqc"})


def _annotations(assessment: Assessment) -> Iterator[_Annotation]:
    lang = assessment.lang
    for statement in describe(assessment, CI_ROOM).statements():
        yield "notice", "\n".join(statement.lines), {"title": statement.title}
    paths = {file.name: _from_here(file.path) for file in assessment.inputs if file.path}
    # What was not read comes before the rules, since it may be the data that they lack.
    for question in assessment.account.questions:
        where = _file_and_line(phrases.source_of(question.remark), paths)
        title = f"vocqc ({say('renderers.not_read', lang)})"
        yield "warning", phrases.question_line(question, lang), where | {"title": title}
    for one in assessment.all:
        yield from _gaps(one, core=True)
    turn = pl.col("finding").cum_count().over("rule", "severity")
    every = pl.concat(one.findings for one in assessment.all)
    for row in every.sort(turn, "finding").iter_rows(named=True):
        title = f"{row['rule']} ({phrases.clause_text(row['clause'], lang)})"
        yield (
            row["severity"] if row["waiver"] is None else "notice",
            f"{phrases.finding_text(row, assessment)} [{phrases.place(row, lang)}]",
            _file_and_line(row, paths) | {"title": title},
        )
    for one in assessment.all:
        yield from _gaps(one, core=False)


def _file_and_line(source: phrases.Row, paths: Mapping[str, str]) -> dict[str, str | None]:
    """Only a text file has lines to annotate; a workbook's cell is in the message."""
    file = paths.get(source["file"])
    line = None if source["sheet"] else re.search(r"\d+$", source["cell"] or "")
    return {"file": file, "line": line[0] if line and file else None}


def _gaps(assessment: Assessment, *, core: bool) -> Iterator[_Annotation]:
    for rule in assessment.rules:
        if rule.gaps and rule.core == core:
            title = f"{rule.id} ({say('renderers.not_evaluated', assessment.lang)})"
            reasons = "; ".join(gap.text for gap in rule.gaps)
            yield "warning" if core else "notice", reasons, {"title": title}


def _from_here(path: Path) -> str:
    with suppress(ValueError):  # On Windows, it may be on another drive.
        path = Path(os.path.relpath(path))
    return path.as_posix()


def _command(level: str, message: str, properties: dict[str, str | None]) -> bytes:
    given = ",".join(f"{k}={v.translate(_IN_PROPERTY)}" for k, v in properties.items() if v)
    return f"::{level} {given}::{message.translate(_IN_MESSAGE)}\n".encode(errors="replace")

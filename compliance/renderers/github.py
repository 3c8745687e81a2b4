"""Annotations for GitHub Actions: a workflow command per finding and per rule not evaluated."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from compliance.common.i18n import say
from compliance.renderers import phrases
from compliance.report.assessment import Assessment

_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A", "\x1b": "?"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def render_github(assessment: Assessment) -> Iterator[bytes]:
    lang = assessment.lang
    paths = {file.name: _from_here(file.path) for file in assessment.inputs if file.path}
    for row in assessment.findings.iter_rows(named=True):
        # Only a text file has lines to annotate; a workbook's cell is in the message.
        line = None if row["sheet"] else re.search(r"\d+$", row["cell"] or "")
        yield _command(
            row["severity"] if row["waiver"] is None else "notice",
            f"{phrases.finding_text(row, assessment)} [{phrases.place(row)}]",
            file=paths.get(row["file"]),
            line=line[0] if line and row["file"] in paths else None,
            title=f"{row['rule']} ({phrases.clause_text(row['clause'], lang)})",
        )
    for rule in assessment.rules:
        if rule.gaps:
            title = f"{rule.id} ({say('renderers.not_evaluated', lang)})"
            reasons = "; ".join(gap.text for gap in rule.gaps)
            yield _command("warning" if rule.core else "notice", reasons, title=title)
    for text in phrases.standard_caveats(assessment.standard, lang):
        yield _command("notice", text, title=assessment.standard.id)
    verdict = say(f"renderers.verdict_{assessment.verdict}", lang)
    summary = f"vocqc {assessment.standard.id}: {verdict}, {phrases.tally(assessment.counts, lang)}"
    yield _command(
        "warning" if assessment.verdict == "incomplete" else "notice", summary, title="vocqc"
    )


def _from_here(path: Path) -> str:
    with suppress(ValueError):  # another drive, on Windows
        path = Path(os.path.relpath(path))
    return path.as_posix()


def _command(level: str, message: str, **properties: str | None) -> bytes:
    given = ",".join(f"{k}={v.translate(_IN_PROPERTY)}" for k, v in properties.items() if v)
    return f"::{level} {given}::{message.translate(_IN_MESSAGE)}\n".encode(errors="replace")

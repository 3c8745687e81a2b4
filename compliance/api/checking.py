"""One submission, from its files to its assessment."""

from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any

from compliance.api.request import Request
from compliance.common.errors import Remark
from compliance.common.i18n import LANGUAGES, Message
from compliance.judging.engine import judge_all
from compliance.measures.measurer import Measurer
from compliance.readers import read
from compliance.report.assessment import Assessment
from compliance.standards.load import Limits, load_standard
from compliance.standards.methods import detection_note, disagreement, standard_named
from compliance.standards.model import Standard, Text
from compliance.submissions import Submission, methods_of, tables_of, with_names_of
from compliance.tables import Tables


def assess(
    sources: Sequence[Any],
    standard: str | Path | None,
    limits: Limits,
    request: Request,
    meanwhile: Callable[[], object] = lambda: None,
) -> Assessment:
    """With no `standard`, it is the one that the input names. `meanwhile` is as for `Measurer`."""
    with closing(Measurer(meanwhile)) as measurer:
        review = request.review()
        tables, rule_set = _read(sources, standard, limits, request)
        submission = Submission(tables.inputs[0].name if tables.inputs else "", tables)
        judged = judge_all([submission], rule_set, measurer)
    return Assessment(judged, review)


def _read(
    sources: Sequence[Any], standard: str | Path | None, limits: Limits, request: Request
) -> tuple[Tables, Standard]:
    """The input's text is let go on return, since it is larger than all that is made from it."""
    given = None if standard is None else load_standard(standard, limits, request.with_)
    reading = read(sources, with_names_of(given, request.reading()))
    methods = methods_of(reading)
    if not given and not methods:
        tables_of(reading, None)  # An input that cannot be read should say that instead.
    rule_set = given or load_standard(standard_named(methods), limits, request.with_)
    tables = tables_of(reading, rule_set)
    if not given:
        tables.notes.insert(0, Remark(detection_note(tables.methods, rule_set)))
    elif warning := disagreement(tables.methods, given):
        tables.notes.insert(0, Remark(warning))
        rule_set = with_warning(given, warning)
    return tables, rule_set


def with_warning(standard: Standard, warning: Message) -> Standard:
    """Every report shows the notice beside its verdict, where a note could be overlooked."""
    before = standard.notice or dict.fromkeys(LANGUAGES, "")
    notice: Text = {lang: f"{warning.render(lang)} {before[lang]}".strip() for lang in LANGUAGES}
    return replace(standard, notice=notice)

"""Workbooks to fill in: a standard's input tables, a table of limits, or a rule set."""

import re
from pathlib import Path

import polars as pl

from compliance.common.errors import Remark, UsageError
from compliance.common.i18n import Lang, Message
from compliance.renderers.rulebook import write_rulebook
from compliance.renderers.template import write_limits_template, write_template
from compliance.standards.explanations import columns_needed
from compliance.standards.load import layers_of, load_standard
from compliance.standards.rulebook.contents import Contents


def _check_target(target: Path, force: bool, wrong_kind: str = "tables.template_kind") -> None:
    if target.suffix.lower() != ".xlsx":
        raise UsageError(Remark(Message(wrong_kind), str(target)))
    if target.exists() and not force:  # The file may hold a day's typing.
        raise UsageError(Remark(Message("api.exists"), str(target)))


def write_table_of_limits(target: Path | None, lang: Lang, *, force: bool) -> Path:
    target = target or Path("limits-template.xlsx")
    _check_target(target, force)
    write_limits_template(target, lang)
    return target


def write_standard_template(name: str, target: Path | None, lang: Lang, *, force: bool) -> Path:
    standard = load_standard(name)
    if standard.medium == "any":
        raise UsageError(Remark(Message("api.no_template", standard=standard.id)))
    target = target or Path(re.sub(r"[^\w.-]", "-", standard.id) + "-template.xlsx")
    _check_target(target, force)
    analytes = standard.analytes
    rows = [
        (
            a.name,
            a.cas,
            a.role,
            analytes[a.istd[0]].name if a.istd and a.istd[0] in analytes else None,
            a.mdl,
        )
        for a in analytes.values()
    ]
    schema = {**dict.fromkeys(("name", "cas", "role", "istd"), pl.String), "mdl": pl.Float64}
    needed = {
        column for rule in standard.rules.values() for column in columns_needed(rule, standard)
    }
    write_template(
        target,
        title=" ".join(text[lang] for text in (standard.title, standard.notice) if text),
        medium=standard.medium,
        working_unit=standard.working_unit,
        reporting_unit=standard.reporting_unit,
        analytes=pl.DataFrame(rows, schema, orient="row"),
        columns={column.removeprefix("runs.") for column in needed if column.startswith("runs.")},
        lang=lang,
    )
    return target


def write_rule_set(name: str | Path, target: Path, lang: Lang, *, force: bool = False) -> None:
    standard = load_standard(name)
    _check_target(target, force, "api.rulebook_kind")
    write_rulebook(Contents(standard, layers_of(name), lang), target, lang, standard.files)

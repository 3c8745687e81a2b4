"""A standard's template: its compounds, and the run columns that its rules read."""

import re
from pathlib import Path

import polars as pl

from compliance.common.errors import Remark, UsageError
from compliance.common.i18n import Lang, Message
from compliance.renderers.template import write_template
from compliance.standards.explanations import columns_needed
from compliance.standards.load import load_standard


def write_standard_template(name: str, target: Path | None, lang: Lang, *, force: bool) -> Path:
    standard = load_standard(name)
    target = target or Path(re.sub(r"[^\w.-]", "-", standard.id) + "-template.xlsx")
    if target.suffix.lower() != ".xlsx":
        raise UsageError(Remark(Message("api.template_kind"), str(target)))
    if target.exists() and not force:  # it may well hold a day's typing
        raise UsageError(Remark(Message("api.exists"), str(target)))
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

"""A standard, or a laboratory's rule set, written as a workbook that a chemist can change."""

from pathlib import Path

from compliance.common.errors import Remark, UsageError
from compliance.common.i18n import Lang, Message
from compliance.renderers.rulebook import write_rulebook
from compliance.standards.load import layers_of, load_standard
from compliance.standards.rulebook.contents import Contents


def write_rule_set(name: str | Path, target: Path, lang: Lang, *, force: bool = False) -> None:
    standard = load_standard(name)
    if target.suffix.lower() != ".xlsx":
        raise UsageError(Remark(Message("api.rulebook_kind"), str(target)))
    if target.exists() and not force:  # It may well hold half an hour's typing.
        raise UsageError(Remark(Message("api.exists"), str(target)))
    write_rulebook(Contents(standard, layers_of(name), lang), target, lang, standard.files)

"""What `--standard`, `--with` and `--limits` name, as one `Standard`."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from compliance.common.i18n import LANGUAGES, Lang, say
from compliance.common.resources import RULES
from compliance.standards.build import build, digest
from compliance.standards.differences import differences
from compliance.standards.explanations import unknown_parts
from compliance.standards.layers import Layer, read_chain, read_layer
from compliance.standards.limit_tables.load import load_limits
from compliance.standards.locate import WORKBOOKS, find_programme, find_standard
from compliance.standards.model import Rule, Standard, Text
from compliance.standards.programmes import Scope, credited, lay_over

_VOCS = Scope()
Limits = str | Path | Sequence[str | Path] | None
"""What `--limits` names, once or several times."""


def load_standard(
    name: str | Path, limits: Limits = None, with_: Sequence[str | Path] = (), scope: Scope = _VOCS
) -> Standard:
    """Load a standard with its limits and programmes. Each is a shipped id or a file.

    `scope` decides which of the programmes apply.
    """
    path = find_standard(name)
    programmes = tuple(dict.fromkeys(map(find_programme, with_)))
    shipped = all(file.is_relative_to(RULES) for file in (path, *programmes))
    standard = (_load_once if shipped else _load)(path, programmes, scope if programmes else _VOCS)
    named = [limits] if isinstance(limits, str | Path) else limits
    return _with_limits(standard, named) if named else standard


def _with_limits(standard: Standard, names: Sequence[str | Path]) -> Standard:
    loaded = (load_limits(name, standard.reporting_unit) for name in names)
    tables = tuple({table.path: table for table in loaded}.values())
    paths = [table.path for table in tables]
    return replace(
        standard,
        limits=", ".join(table.id for table in tables),
        limit_tables=tables,
        files=(*standard.files, *paths),
        sha256=hashlib.sha256((standard.sha256 + digest(paths)).encode()).hexdigest(),
    )


def layers_of(name: str | Path) -> list[Layer]:
    return read_chain(_read(find_standard(name)), _read)


def _read(path: Path) -> Layer:
    if path.suffix.lower() not in WORKBOOKS:
        return read_layer(path)
    from compliance.standards.rulebook.load import read_workbook  # Few checks need it.

    return read_workbook(path)


def _load(path: Path, programmes: Sequence[Path], scope: Scope) -> Standard:
    chain = layers_of(path)
    base = _built(chain[:1], {})
    standard = own = _built(chain, base.rules) if len(chain) > 1 else base
    for programme in programmes:
        standard, layer = lay_over(standard, chain, _read(programme), scope)
        chain.append(layer)
    if standard is not base:
        # A rule that a programme adds is no change to the standard, and cites its own document.
        added = set(standard.rules) - set(own.rules)
        kept = {key: rule for key, rule in standard.rules.items() if key not in added}
        found = differences(base, replace(standard, rules=kept))
        if found or own is not base:
            standard = replace(standard, base=base, differences=found)
    own_file = None if path.is_relative_to(RULES) else path.name
    source = own_file or standard.id
    notice: Text = {lang: " ".join(_notices(standard, source, lang)) for lang in LANGUAGES}
    return replace(standard, notice=notice if any(notice.values()) else None, own_file=own_file)


# A laboratory's file may change between two calls; ours do not.
_load_once = cache(_load)


def _built(chain: list[Layer], before: Mapping[str, Rule]) -> Standard:
    built = build(chain)
    rules = {
        # A standard's rule without a clause is good practice, so it is credited to no document.
        key: credited(rule, before.get(key), built.id) if before or rule.clause else rule
        for key, rule in built.rules.items()
    }
    return replace(built, rules=rules)


def _notices(standard: Standard, source: str, lang: Lang) -> Iterator[str]:
    if standard.notice:
        yield standard.notice[lang]
    if unknown := unknown_parts(standard, lang):
        parts = say("common.semicolon", lang).join(unknown)
        yield say("standards.unknown_notice", lang, parts=parts, source=source)
    yield from programme_notices(standard, lang)


def programme_notices(standard: Standard, lang: Lang) -> Iterator[str]:
    """The sentences about programmes, which come last in the standard's notice."""
    for programme in standard.programmes:
        yield say("standards.programme_notice", lang, title=programme.title[lang])
        if programme.notice:
            yield programme.notice[lang]

"""The keys of a rule, a case or a compound as cells, each by its type.

A key that is added to the rule language thus gets its column with no more code.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel

from compliance.common.i18n import Lang
from compliance.standards.rulebook.glossary import Glossary
from compliance.standards.rulebook.phrases import alternatives, listed
from compliance.standards.spec import AnalyteSpec, CaseSpec, RuleSpec, Wording


@dataclass(frozen=True)
class Field:
    name: str
    kind: Literal["text", "wording", "flag", "choice", "choices"]
    default: Any
    values: tuple[str, ...]

    @property
    def scope(self) -> str | None:
        """The glossary's scope for the field's drop-down list, if it has one."""
        return {"flag": "flag", "choice": self.name}.get(self.kind)

    def text(self, value: Any, glossary: Glossary, lang: Lang) -> str:
        value = self.default if value is None else value
        if value is None:
            return ""
        if self.kind == "wording":
            return str(value[lang])
        if self.kind == "flag":
            return glossary.word("flag", str(value).lower())
        return "; ".join(glossary.word(self.name, item) for item in listed(value))

    def value(self, text: str, glossary: Glossary) -> Any:
        if not text:
            return self.default
        if self.kind == "choices":
            return [glossary.key(self.name, part) for part in alternatives(text)]
        return glossary.key(self.scope, text) if self.scope else text


def _parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        yield from _parts(argument)


def _fields(model: type[BaseModel], *apart: str) -> list[Field]:
    fields = []
    for name, info in model.model_fields.items():
        parts = list(_parts(info.annotation))
        values = tuple(v for part in parts if get_origin(part) is Literal for v in get_args(part))
        is_list = any(get_origin(part) is list for part in parts)
        kinds = {"wording": Wording in parts, "flag": bool in parts, "choices": is_list}
        kind: Any = next((k for k, fits in kinds.items() if fits), "choice" if values else "text")
        if name not in apart:
            kind = "choice" if name == "measure" else kind
            fields.append(Field(name, kind, info.default, values))
    return fields


@cache
def case_fields() -> list[Field]:
    return _fields(CaseSpec, "where", "value", "limit")


@cache
def rule_fields() -> list[Field]:
    """Only a programme's YAML file has a use for `media` and `unless`."""
    return _fields(RuleSpec, *CaseSpec.model_fields, "enabled", "cases", "media", "unless")


@cache
def compound_fields() -> list[Field]:
    return _fields(AnalyteSpec)

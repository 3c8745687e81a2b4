"""Reads and validates the YAML that users write: rule sets, maps and waivers."""

import difflib
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TypeVar

import pydantic
import yaml

from compliance.common.errors import Refusal, Remark, VocqcError, unknown_name
from compliance.common.i18n import Message

MAX_BYTES = 2_000_000
MAX_VALUES = 200_000
_NULLS = ("", "~", "null")


class Strict(pydantic.BaseModel):
    """A part of a user's file, in which an unknown key is a typo."""

    model_config = pydantic.ConfigDict(extra="forbid", defer_build=True)


Model = TypeVar("Model", bound=pydantic.BaseModel)


def read_yaml(path: Path, error: type[VocqcError]) -> Any:
    """Mappings, lists and text. Scalars stay text, so that clause 11.10 is not the number 11.1."""

    def refuse(key: str, cell: str | None = None, **values: object) -> VocqcError:
        return error(Remark(Message(key, **values), str(path), cell=cell))

    try:
        if path.stat().st_size > MAX_BYTES:
            raise refuse("userfiles.yaml_too_large")
        text = decode(path.read_bytes())
        root = yaml.compose(text, yaml.SafeLoader if len(text) > 50_000 else _fast_loader())
        return None if root is None else _plain(root, [MAX_VALUES])
    except OSError as cause:
        raise refuse("common.unreadable", cause=cause.strerror) from cause
    except (RecursionError, OverflowError) as cause:
        raise refuse("userfiles.yaml_too_large") from cause
    except yaml.MarkedYAMLError as cause:
        line = f"line {cause.problem_mark.line + 1}" if cause.problem_mark else None
        raise refuse("userfiles.yaml_syntax", line, cause=cause.problem) from cause
    except (yaml.YAMLError, UnicodeError) as cause:
        raise refuse("userfiles.yaml_syntax", cause=str(cause).splitlines()[0]) from cause


def _fast_loader() -> Any:
    # libyaml recurses in C without a guard, so it gets only files too short to nest deeply.
    return getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def decode(data: bytes) -> str:
    """Text as Notepad saves it: UTF-8, UTF-16 with its mark, or the Chinese code page."""
    if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return data.decode("utf-16")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("gb18030")


def _plain(node: yaml.Node, budget: list[int]) -> Any:
    budget[0] -= 1
    if budget[0] < 0:  # Aliases can unfold a few lines into billions of values.
        raise OverflowError
    if "python" in node.tag or not node.tag.startswith("tag:yaml.org,2002:"):
        raise yaml.MarkedYAMLError(problem=f"tag {node.tag}", problem_mark=node.start_mark)
    if isinstance(node, yaml.ScalarNode):
        return None if not node.style and node.value in _NULLS else node.value
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item, budget) for item in node.value]
    mapping: dict[str, Any] = {}
    for key, value in node.value:
        name = str(key.value)
        if name in mapping:
            raise yaml.MarkedYAMLError(problem=f"repeated key {name}", problem_mark=key.start_mark)
        mapping[name] = _plain(value, budget)
    return mapping


def require_format(data: Any, known: int, path: Path, error: type[VocqcError]) -> None:
    """Refuse a newer format first, since its new keys would otherwise be reported as typos."""
    readable = [str(number) for number in range(1, known + 1)]
    if isinstance(data, dict) and (found := data.get("format", str(known))) not in readable:
        problem = Message("userfiles.newer_format", found=found, known=known)
        raise error(Remark(problem, str(path), cell="format"))


def validated(model: type[Model], data: Any, path: Path, error: type[VocqcError]) -> Model:
    """`data` as `model`, or `error` naming the file and every key that is wrong."""
    try:
        return model.model_validate(data)
    except pydantic.ValidationError as cause:
        known = _property_names(model.model_json_schema())
        problems = [
            Remark(_explain(item, known), str(path), cell=key_path(item["loc"]) or None)
            for item in cause.errors()
        ]
        raise error(dict.fromkeys(problems)) from None


def key_path(parts: Sequence[object]) -> str:
    return ".".join(str(part + 1 if isinstance(part, int) else part) for part in parts)


def _property_names(schema: dict[str, Any]) -> set[str]:
    parts = [schema, *schema.get("$defs", {}).values()]
    return {name for part in parts for name in part.get("properties", {})}


def _explain(item: Any, known: set[str]) -> Message:
    kind, context = item["type"], item.get("ctx", {})
    if isinstance(context.get("error"), Refusal):
        return Message("common.plain", text=context["error"].message)
    if kind == "extra_forbidden":
        name = str(item["loc"][-1])
        close = difflib.get_close_matches(name, sorted(known - {name}), n=1)
        return unknown_name(name, close) if close else Message("userfiles.unknown_key", name=name)
    if kind in ("missing", "string_too_short", "too_short") or item["input"] is None:
        return Message("userfiles.missing_key")
    if kind == "literal_error":
        choices = context["expected"].replace(" or ", ", ")
        return Message("common.not_one_of", name=item["input"], choices=choices)
    shapes = {"dict": "mapping", "model": "mapping", "list": "list", "bool": "boolean"}
    shapes |= {"int": "number", "float": "number", "string": "text"}
    if shape := shapes.get(kind.split("_")[0]):
        return Message(f"userfiles.expected_{shape}")
    return Message("common.bad_value", value=str(item["input"])[:80])

"""A map: how a laboratory's own layout becomes our tables."""

from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, WithJsonSchema

from compliance.common.errors import InputError, Refusal, Remark, unknown_name
from compliance.common.i18n import Message
from compliance.readers.layout.words import definitions, fields_of, key, quantities, vocabulary
from compliance.userfiles.reading import Strict, key_path, read_yaml, validated

FORMAT = "1"
_SCALAR = {"type": ["string", "number", "boolean", "null"]}


def _listed(value: Any) -> Any:
    values = value if isinstance(value, list) else [value]
    return ["" if item is None else item for item in values]


def _current(found: str) -> str:
    if found != FORMAT:
        raise Refusal(Message("userfiles.newer_format", found=found, known=FORMAT))
    return found


Text = Annotated[str, WithJsonSchema({"type": ["string", "number"]})]
Texts = Annotated[
    list[str],
    Field(min_length=1),
    BeforeValidator(_listed),
    WithJsonSchema({"anyOf": [_SCALAR, {"type": "array", "items": _SCALAR, "minItems": 1}]}),
]


class NonDetect(Strict):
    column: Text = Field(description="The header of the flag column.")
    values: Texts = Field(description="The flags that mean not detected.")


class Map(Strict):
    """How a laboratory's own layout becomes vocqc's tables."""

    format: Annotated[str, AfterValidator(_current), WithJsonSchema({"enum": [1, FORMAT]})]
    sheet: Text | None = Field(None, description="The sheet or table. Default: any that fits.")
    header_row: int | None = Field(None, description="Default: found by the columns named here.")
    encoding: str | None = None
    date_order: Literal["dmy", "mdy"] | None = None
    decimal: Literal["comma", "point"] | None = None
    columns: dict[str, Texts] = Field(
        {}, description="Our column: their header, or several to join."
    )
    other_columns: Literal["read", "ignore"] = Field(
        "read", description="Headers known without a map."
    )
    units: dict[str, Text] = Field({}, description="Our column: the unit of its numbers.")
    constants: dict[str, Text] = Field({}, description="Our column: its value in every row.")
    types: dict[str, str] = Field({}, description="Their word for a run's type: ours.")
    roles: dict[str, Literal["target", "istd", "surrogate", "other"]] = Field(
        {}, description="Their word: ours."
    )
    compounds: dict[str, str] = Field({}, description="Their name: a name or CAS number we know.")
    empty: dict[str, Texts] = Field({}, description="Our column: the values that mean nothing.")
    keep: dict[str, Texts] = Field({}, description="Their header: a row must have one of these.")
    drop: dict[str, Texts] = Field({}, description="Their header: a row with one is left out.")
    non_detect: NonDetect | None = None


def load_map(path: Path) -> Map:
    loaded = validated(Map, read_yaml(path, InputError), path, InputError)
    fields = {name for table in definitions()["tables"] for name in fields_of(table)}
    sections: dict[str, tuple[dict[str, Any], set[str]]] = {
        "columns": (loaded.columns, fields),
        "constants": (loaded.constants, fields),
        "empty": (loaded.empty, fields),
        "units": (loaded.units, set(quantities())),
    }
    wrong = [
        (unknown_name(name, known), (section, name))
        for section, (names, known) in sections.items()
        for name in names
        if name not in known
    ]
    wrong += [
        (Message("readers.map_given_twice", name=name), ("constants", name))
        for name in loaded.constants
        if name in loaded.columns
    ]
    types = vocabulary("type") | vocabulary("vague_type")
    wrong += [
        (unknown_name(ours, types), ("types", theirs))
        for theirs, ours in loaded.types.items()
        if not any(key(ours) in words for words in types.values())
    ]
    if wrong:
        raise InputError(Remark(message, str(path), cell=key_path(at)) for message, at in wrong)
    return loaded

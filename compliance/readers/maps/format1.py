"""Maps of format 1, which describe one flat table, as maps of format 2."""

from typing import Annotated, Literal

from pydantic import Field, WithJsonSchema

from compliance.readers.maps.model import FORMAT, Map, NonDetect, Table, Text, Texts, Values
from compliance.userfiles.yaml_files import Strict


class FirstMap(Strict):
    """Format 1: one table with one header row."""

    format: Annotated[str, WithJsonSchema({"enum": [1, "1"]})]
    sheet: Text | None = None
    header_row: int | None = None
    encoding: str | None = None
    date_order: Literal["dmy", "mdy"] | None = None
    decimal: Literal["comma", "point"] | None = None
    columns: dict[str, Texts] = Field({})
    other_columns: Literal["read", "ignore"] = "read"
    units: dict[str, Text] = Field({})
    constants: dict[str, Text] = Field({})
    types: dict[str, str] = Field({})
    roles: dict[str, Literal["target", "istd", "surrogate", "other"]] = Field({})
    compounds: dict[str, str] = Field({})
    empty: dict[str, Texts] = Field({})
    keep: dict[str, Texts] = Field({})
    drop: dict[str, Texts] = Field({})
    non_detect: NonDetect | None = None

    def migrated(self) -> Map:
        values: Values = {"type": {**self.types}, "role": {**self.roles}}
        values |= {name: {**self.compounds} for name in ("compound", "istd")}
        for name, texts in self.empty.items():
            values[name] = values.get(name, {}) | dict.fromkeys(texts)
        keys = self.model_dump()
        table = {name: keys[name] for name in Table.model_fields if name in keys}
        table["values"] = {name: words for name, words in values.items() if words}
        settings = {name: keys[name] for name in ("encoding", "date_order", "decimal")}
        return Map.model_validate({"format": FORMAT, "tables": [table], **settings})

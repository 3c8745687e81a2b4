"""The keys of a map. schemas/map.schema.json is generated from these models."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from compliance.userfiles.yaml_files import Strict

FORMAT = "2"
_SCALAR = {"type": ["string", "number", "boolean", "null"]}


def _listed(value: Any) -> Any:
    values = value if isinstance(value, list) else [value]
    return ["" if item is None else item for item in values]


Text = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Texts = Annotated[
    list[str],
    Field(min_length=1),
    BeforeValidator(_listed),
    WithJsonSchema({"anyOf": [_SCALAR, {"type": "array", "items": _SCALAR, "minItems": 1}]}),
]
Values = dict[str, dict[str, Text | None]]


class NonDetect(Strict):
    column: Text = Field(description="The header of the flag column.")
    values: Texts = Field(description="The flags that mean not detected.")


class Table(Strict):
    """One kind of table. It is read wherever it is found, however often."""

    file: Text | None = Field(None, description="The file's name. Default: any.")
    sheet: Text | None = Field(None, description="The sheet's name. Default: any.")
    title: Text | None = Field(None, description="A line above the table.")
    header: Text | None = Field(
        None, description="A cell of the header. Default: the row that has most of `columns`."
    )
    header_row: int | None = Field(None, description="The header's row, in place of `header`.")
    above: int = Field(0, ge=0, le=20, description="Rows of the header above that cell.")
    below: int = Field(0, ge=0, le=20, description="Rows of the header below that cell.")
    until: Text | None = Field(None, description="The first cell of a row that ends the table.")
    unless: Text | None = Field(
        None, description="A title in the file that makes this table a needless copy."
    )

    columns: dict[str, Texts] = Field({}, description="Field: its header, or several to join.")
    across: dict[str, Text] = Field(
        {}, description="Field: the header that comes again for each {run} or {compound}."
    )
    rows: dict[str, Text] = Field(
        {}, description="Field: the label of a row with a value for each run or compound across."
    )
    cells: dict[str, Texts] = Field(
        {}, description="Field: the label of its one value, which follows the label."
    )
    under: dict[str, Text] = Field({}, description="Field: the label above its one value.")
    taken_from: dict[str, Literal["sheet", "title", "file"]] = Field(
        {}, description="Field: the name that is its value."
    )
    constants: dict[str, Text] = Field({}, description="Field: its value in every row.")
    ignore: list[Text] = Field([], description="Headers that `across` must not take.")
    other_columns: Literal["ignore", "read", "none"] = Field(
        "ignore",
        description="Known headers that are not named here: ignore them, read them, or, with "
        "none, take a table that has any for another kind.",
    )
    needs: list[str] | None = Field(
        None, description="The fields that must be found. Default: all of `columns`."
    )

    units: dict[str, Text] = Field({}, description="Field: the unit of its numbers.")
    values: Values = Field({}, description="Field: their value, and ours in its place.")
    fill: list[str] = Field([], description="Fields given only on a group's first row.")
    keep: dict[str, Texts] = Field({}, description="Header or field: a row must have one of these.")
    drop: dict[str, Texts] = Field({}, description="Header or field: a row with one is left out.")
    non_detect: NonDetect | None = None
    yields: list[str] = Field([], description="Fields that give way to any other table's.")
    number_repeats: bool = Field(False, description="A run's name that comes again is a new run.")
    known_runs_only: bool = Field(
        False, description="Leave the sheet out if no other table has any of its runs."
    )
    export: bool = Field(False, description="An instrument's own table of peaks.")

    @property
    def is_saved(self) -> bool:
        """Whether vocqc saved this table. A saved table fits a place wholly or not at all."""
        return self.other_columns == "none"

    @property
    def needed_columns(self) -> list[str]:
        return [name for name in self.columns if self.needs is None or name in self.needs]

    @property
    def filter_headers(self) -> dict[str, str]:
        """The header that each filter names, by its key. The other filters name fields."""
        named = {f"keep.{name}": name for name in self.keep}
        named |= {f"drop.{name}": name for name in self.drop}
        if self.non_detect:
            named["non_detect.column"] = self.non_detect.column
        fields = {*self.across, *self.rows, *self.cells, *self.under, *self.taken_from}
        fields.update(filter(self.has_across, named.values()))
        return {key: name for key, name in named.items() if name not in fields}

    def has_across(self, name: str) -> bool:
        """Whether the headers give this field, as `{run} > Area` gives `run`."""
        return any(f"{{{name}}}" in pattern for pattern in self.across.values())


class SheetWords(Strict):
    """Corrections to what recognition makes of a sheet."""

    holds: str | None = Field(None, description="ignore, a run type, or a matrix's quantity.")
    titles: dict[str, str] = Field({}, description="A table's title: what it holds, as in `holds`.")
    words: dict[str, str] = Field({}, description="Their label, or @C: our field, or ignore.")


class NotUsed(Strict):
    """The place of a question about the reading, as the report gives it."""

    file: Text
    sheet: Text | None = None
    cell: Text | None = None


class Map(Strict):
    """How a laboratory's own layout becomes vocqc's tables."""

    format: Annotated[str, WithJsonSchema({"enum": [2, FORMAT]})]
    signature: list[Text] = Field(
        [], description="Labels that a sheet's first rows must all have for `tables` to apply."
    )
    tables: list[Table] = Field([], description="Where tables lie, and what their cells mean.")
    other_tables: Literal["read", "ignore"] = Field(
        "read", description="Whether what `tables` leaves is recognised as usual."
    )
    sheets: dict[str, SheetWords] = Field({}, description="A sheet's name: corrections for it.")
    run_types: dict[str, str] = Field(
        {}, description="A run's id: its type. A pattern gives way to a type that a table states."
    )
    values: Values = Field({}, description="As in a table, for every table.")
    not_used: list[NotUsed] = Field([], description="Questions whose cells or files are not used.")
    detects_only: bool = Field(False, description="A compound with no row was not detected.")
    encoding: str | None = None
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    decimal: Literal["comma", "point"] | None = None

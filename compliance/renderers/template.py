"""The empty workbooks of `vocqc template`: a standard's input tables, and a table of limits."""

from collections.abc import Collection
from pathlib import Path
from typing import Any, Literal

import polars as pl

from compliance.common.i18n import Lang, say
from compliance.readers.block import TableName
from compliance.renderers.sheet_writing import EXCEL_ROWS, Book, new_workbook, write_text
from compliance.standards.limit_tables.load import columns
from compliance.tables.definitions import (
    TABLE_NAMES,
    Column,
    choices,
    columns_of,
    definition,
    is_rare,
)

Medium = Literal["soil", "water", "gas"]
_USUAL_RUNS = {"run", "type", "batch", "instrument", "analyzed_at", "collected_at", "parent"}
_USUAL_RUNS |= {"curve", "level", "dilution"}
_LIQUID_UNITS = ["µg/L", "mg/L", "ng/mL"]
_UNITS = {
    "soil": ["µg/kg", "mg/kg"],
    "water": _LIQUID_UNITS,
    "gas": ["ppbv", "nmol/mol", "µmol/mol", "µg/m³", "mg/m³"],
}
_ROOM_FOR_COMPOUNDS = 100
_ORDER = ("name", "cas", "limit", "unit", "medium", "intervention", "sum_of")


def write_template(
    target: Path,
    *,
    title: str,
    medium: Medium,
    working_unit: str,
    reporting_unit: str,
    analytes: pl.DataFrame,
    columns: Collection[str] = (),
    lang: Lang = "en",
) -> None:
    """`analytes` has name, cas, role, istd (a name) and mdl (in `reporting_unit`).

    `columns` are the optional columns of `runs` that this standard has a use for.
    """
    shown = {table: _shown(table, columns) for table in TABLE_NAMES if not is_rare(table)}
    working = [working_unit, *(_LIQUID_UNITS if medium == "soil" else _UNITS[medium])]
    reporting = [reporting_unit, *_UNITS[medium]]
    with new_workbook(target) as book:
        about = _About(book, lang)
        about.introduce(title, working_unit, reporting_unit)
        for table, listed in shown.items():
            sheet = book.add_table(_name(table, lang), {_header(c, lang): c for c in listed})
            about.explain(table, listed)
            for index, column in enumerate(listed):
                sheet.write_comment(0, index, column.help[lang], {"x_scale": 2, "font_size": 10})
                units = working if (table, column.name) == ("results", "unit") else reporting
                if rule := _drop_down(table, column, units, analytes.height, lang):
                    sheet.data_validation(1, index, EXCEL_ROWS - 1, index, rule)
            if table == "compounds":
                # Only the name, CAS number and role are filled in. An MDL or an internal standard
                # would count as the laboratory's own, and override the standard's or the method's.
                for row, values in enumerate(_analytes(analytes, lang), 1):
                    for col, value in enumerate(values[:3]):
                        if value:
                            write_text(sheet, row, col, value)
        about.list_analytes(analytes, reporting_unit)


def _shown(table: TableName, optional: Collection[str]) -> list[Column]:
    if table == "runs":
        return [c for name, c in columns_of(table).items() if name in {*_USUAL_RUNS, *optional}]
    usual = [column for column in columns_of(table).values() if not column.rare]
    return [column for column in usual if column.name != "cas" or table == "compounds"]


def _name(table: TableName, lang: Lang) -> str:
    return str(definition()["tables"][table]["zh"]) if lang == "zh" else table


def _header(column: Column, lang: Lang) -> str:
    name = column.zh if lang == "zh" else column.name
    return f"{name} ({column.unit})" if column.unit else name


def _analytes(analytes: pl.DataFrame, lang: Lang) -> list[tuple[Any, ...]]:
    roles = dict(zip(choices("role"), choices("role", lang), strict=True))
    rows = analytes.select("name", "cas", "role", "istd", "mdl").rows()
    return [(name, cas, roles.get(role), istd, mdl) for name, cas, role, istd, mdl in rows]


def _drop_down(
    table: TableName, column: Column, units: list[str], analytes: int, lang: Lang
) -> dict[str, Any] | None:
    """A column's drop-down list. It only suggests values, and others may still be typed."""
    source: str | list[str]
    if column.word_list:
        source = choices(column.word_list, lang)
    elif column.name.endswith("unit"):
        source = list(dict.fromkeys(units))
    elif column.name == "istd" or (column.name == "compound" and table != "compounds"):
        source = f"='{_name('compounds', lang)}'!$A$2:$A${analytes + _ROOM_FOR_COMPOUNDS}"
    elif column.name == "parent" or (column.name == "run" and table != "runs"):
        source = f"='{_name('runs', lang)}'!$A$2:$A$1000"
    else:
        return None
    return {"validate": "list", "source": source, "show_error": False}


class _About:
    """The help sheet, which the readers know by its name and skip."""

    def __init__(self, book: Book, lang: Lang) -> None:
        self.book, self.lang, self.row = book, lang, 0
        self.sheet = book.workbook.add_worksheet(self._say("sheet"))
        self.wrapped = book.workbook.add_format({"text_wrap": True, "valign": "top"})
        for col, width in enumerate((30, 20, 18, 24, 22)):
            self.sheet.set_column(col, col, width)
        self.sheet.hide_gridlines(2)
        self.sheet.set_paper(9)
        self.sheet.fit_to_pages(1, 0)

    def _say(self, key: str, **values: object) -> str:
        return say(f"tables.about_{key}", self.lang, **values)

    def _line(self, label: str | None, text: str, style: Any = None, scale: float = 1) -> None:
        """Writes `text` across the page, after any `label`. Merged cells need their height set."""
        first, style = (1 if label else 0), style or self.wrapped
        if label:
            self.sheet.write_string(self.row, 0, label, style)
        self.sheet.merge_range(self.row, first, self.row, 4, "", style)
        self.sheet.write_string(self.row, first, text, style)
        lines = 1 + int(len(text.encode("gb18030")) * scale) // (88 if label else 118)
        self.sheet.set_row(self.row, 16 * lines * scale)
        self.row += 1

    def introduce(self, title: str, working_unit: str, reporting_unit: str) -> None:
        heading = self.book.workbook.add_format({"bold": True, "font_size": 14, "text_wrap": True})
        self._line(None, title, heading, scale=1.4)
        for key in ("fill", "missing", "units", "digits", "check"):
            self._line(None, self._say(key, working=working_unit, reporting=reporting_unit))

    def explain(self, table: TableName, columns: list[Column]) -> None:
        self.row += 1
        purpose = definition()["tables"][table]["help"][self.lang]
        self._line(_name(table, self.lang), purpose, self.book.header)
        for column in columns:
            text = column.help[self.lang]
            if column.words:
                text += " " + self._say(
                    "choices", choices=", ".join(choices(column.words, self.lang))
                )
            self._line(_header(column, self.lang), text)

    def list_analytes(self, analytes: pl.DataFrame, unit: str) -> None:
        self.row += 1
        self._line(None, self._say("analytes"))
        columns = columns_of("compounds")
        for col, name in enumerate(("compound", "cas", "role", "istd", "mdl")):
            header = _header(columns[name], self.lang) + (f" ({unit})" if name == "mdl" else "")
            self.sheet.write_string(self.row, col, header, self.book.header)
        for row, values in enumerate(_analytes(analytes, self.lang), self.row + 1):
            for col, value in enumerate(values):
                if value is not None:
                    write_text(
                        self.sheet,
                        row,
                        col,
                        f"{value:g}" if isinstance(value, float) else str(value),
                    )


def write_limits_template(target: Path, lang: Lang) -> None:
    with new_workbook(target) as book:
        sheet = book.workbook.add_worksheet(say("limit_tables.sheet", lang))
        about = book.workbook.add_worksheet(say("limit_tables.help_sheet", lang))
        # As text, a CAS number such as 75-09-2 does not turn into a date.
        sheet.set_column(0, len(_ORDER) - 1, 20, book.workbook.add_format({"num_format": "@"}))
        sheet.freeze_panes(1, 1)
        about.set_column(0, 0, 16)
        about.set_column(1, 1, 90)
        for place, name in enumerate(_ORDER):
            header = columns()[name]["zh"] if lang == "zh" else name
            sheet.write_string(0, place, header, book.header)
            about.write_string(place, 0, header, book.header)
            about.write_string(place, 1, columns()[name]["help"][lang])

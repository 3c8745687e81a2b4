"""An empty table of limits, for a laboratory to fill in and give as `--limits`."""

from pathlib import Path

from compliance.common.i18n import Lang, say
from compliance.renderers.sheet_writing import new_workbook
from compliance.standards.limit_tables.reading import columns

_ORDER = ("name", "cas", "limit", "unit", "medium", "intervention", "sum_of")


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

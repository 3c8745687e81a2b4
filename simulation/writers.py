"""Simulated tables as the files that a laboratory would have."""

from datetime import datetime
from pathlib import Path

import xlsxwriter

from simulation.tables import Tables

_SHEET_ROWS = 1_048_576
NOTICE = "Simulated data, not a laboratory's results. 模拟数据，并非实验室的真实结果。"


def write_workbook(tables: Tables, path: Path) -> Path:
    """A sheet for each table. Results stay text, and the same tables give the same bytes."""
    if any(table.height >= _SHEET_ROWS for table in tables.values()):
        raise ValueError("too many rows for a worksheet")
    path.parent.mkdir(parents=True, exist_ok=True)
    with xlsxwriter.Workbook(path, {"default_date_format": "yyyy-mm-dd hh:mm"}) as book:
        book.set_properties({"title": NOTICE, "created": datetime(2025, 1, 1)})
        bold = book.add_format({"bold": True})
        for name, table in tables.items():
            sheet = book.add_worksheet(name)
            sheet.set_header(f"&C{NOTICE}")
            sheet.freeze_panes(1, 0)
            sheet.set_column(0, table.width - 1, 19)
            sheet.write_row(0, 0, table.columns, bold)
            for number, row in enumerate(table.iter_rows(), 1):
                sheet.write_row(number, 0, row)
    return path


def write_folder(tables: Tables, folder: Path) -> Path:
    """runs.csv, results.csv and so on, in UTF-8."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, table in tables.items():
        table.write_csv(folder / f"{name}.csv", datetime_format="%Y-%m-%d %H:%M:%S")
    return folder

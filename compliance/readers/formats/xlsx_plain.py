"""A worksheet read cell by cell with openpyxl's parser: slow, but it takes any valid sheet."""

import io
from functools import cached_property
from typing import Any
from xml.etree.ElementTree import Element

import polars as pl
from openpyxl.reader.strings import read_string_table
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import WorkSheetParser

from compliance.readers.formats.office_package import Package
from compliance.readers.formats.values import FORMATS, sparse
from compliance.readers.formats.xlsx_styles import Looks, Marked

_STRICT = b"http://purl.oclc.org/ooxml/spreadsheetml/main"
_USUAL = b"http://schemas.openxmlformats.org/spreadsheetml/2006/main"


def _source(xml: bytes) -> io.BytesIO:
    return io.BytesIO(xml.replace(_STRICT, _USUAL, 1))


class _Parser(WorkSheetParser):
    """openpyxl's parser, as `load_workbook` trusts a stated size and fails on odd styles."""

    def parse_cell(self, element: Any) -> Any:
        cell = super().parse_cell(element)
        cell["formula"] = element.find("{*}f") is not None
        cell["empty_text"] = element.get("t") == "str" and element.find("{*}v") is not None
        cell["text"] = element.find("{*}is")
        if (stored := element.findtext("{*}v")) and element.get("t") in ("s", "str"):
            cell["text"] = int(stored) if element.get("t") == "s" else stored
        return cell


class PlainReader:
    def __init__(self, package: Package, looks: Looks) -> None:
        self._package, self._looks = package, looks
        self.marked: list[Marked] = []
        """The cells of the last sheet read whose looks may change their meaning."""

    @cached_property
    def _strings(self) -> list[str]:
        xml = self._package.strings
        return read_string_table(_source(xml)) if xml else []

    def read(self, xml: bytes) -> tuple[pl.DataFrame, pl.DataFrame, list[tuple[int, int]]]:
        """The cells, their number formats, and the formulas that have no value."""
        codes = self._package.formats or {}
        values: list[tuple[int, int, object]] = []
        formats, uncomputed, self.marked = [], [], []
        for _, cells in _Parser(_source(xml), self._strings, data_only=True).parse():
            for cell in cells:
                place, value = (cell["row"], cell["column"]), cell["value"]
                if cell["formula"] and self._lacks_value(cell):
                    uncomputed.append(place)
                if type(value) in (int, float):
                    value = float(value)
                    if cell["style_id"] in codes:
                        formats.append((*place, codes[cell["style_id"]]))
                if value is not None and self._is_marked(cell):
                    self.marked.append(Marked(*place, cell["style_id"], cell["text"]))
                if value is not None:
                    values.append((*place, unescape(value) if type(value) is str else value))
        return sparse(values), pl.DataFrame(formats, FORMATS, orient="row"), uncomputed

    def _is_marked(self, cell: dict[str, Any]) -> bool:
        text = cell["text"]
        has_runs = isinstance(text, Element) and text.find("{*}r") is not None
        return has_runs or cell["style_id"] in self._looks.styles or text in self._looks.strings

    def _lacks_value(self, cell: dict[str, Any]) -> bool:
        if cell["value"] is None:
            return not cell["empty_text"]
        return self._package.never_calculated and cell["data_type"] == "n" and cell["value"] == 0

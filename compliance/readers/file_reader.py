"""Reading one file or data frame."""

import hashlib
import io
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from zipfile import ZipFile

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers import files, limits
from compliance.readers.block import InputFile, Reading, ReadOptions
from compliance.readers.formats import databases
from compliance.readers.formats.delimited import delimited_grid
from compliance.readers.formats.encoding import is_a_guess, to_utf8
from compliance.readers.formats.file_types import OUR_SHEETS, START, guarded, is_markup, kind_of
from compliance.readers.formats.frames import frame_grid, grid_digest
from compliance.readers.formats.office_package import Parts, check_unpacked
from compliance.readers.grid import Grid
from compliance.readers.instruments import chemstation
from compliance.readers.ledger import Question, doubt_questions
from compliance.readers.limits import Unreadable
from compliance.readers.scans.typed_values import Retyping
from compliance.readers.sheet_reader import SheetReader
from compliance.readers.vocabulary import table_named

_PACKED_SUFFIXES = (*files.WORKBOOKS, *files.DOCUMENTS, *files.IMAGES, *files.DATABASES, ".parquet")
_PICTURE_CHOICES = (Message("readers.choice_results"), Message("readers.choice_picture"))


@dataclass
class FileReader:
    name: str
    options: ReadOptions
    sheets: SheetReader
    out: Reading

    def read_path(self, path: Path) -> None:
        with guarded():
            limits.check_bytes(path.stat().st_size, limits.FILE_BYTES)
            with path.open("rb") as stream:
                start = stream.peek(START)[:START]
                if kind_of(start) == "duckdb":
                    data, digest = b"", hashlib.file_digest(stream, "sha256").hexdigest()
                else:
                    data = stream.read(None if path.is_file() else limits.FILE_BYTES)
                    digest = hashlib.sha256(data).hexdigest()
        first, retyping = len(self.sheets.sheets), Retyping(self.name, self.options.typed)
        try:
            self._read_content(path, start, data, retyping)
        finally:
            grids = [each.sheet.grid for each in self.sheets.sheets[first:]]
            places = {grid.sheet: grid.places for grid in grids if grid.places}
            regions = {at: region for grid in grids for at, region in grid.regions.items()}
            file = InputFile(self.name, digest, path, places, regions, tuple(retyping.used))
            self.out.inputs.append(file)

    def read_frame(self, source: object, table: str | None) -> None:
        with guarded():
            grid = frame_grid(source)
        self.out.inputs.append(InputFile(self.name, grid_digest(grid), None))
        self._read_grids([grid], table or "")

    def _read_content(self, path: Path, start: bytes, data: bytes, retyping: Retyping) -> None:
        kind = kind_of(start)
        if not start:
            raise Unreadable("empty_file")
        if kind == "other":
            raise Unreadable("other_format")
        if kind == "text":
            self._read_text(path, data)
            return
        with guarded():
            if kind == "parquet":
                grids = [databases.parquet_grid(data)]
            elif kind == "duckdb":
                grids = self._database_grids(path)
            else:
                grids = workbook_grids(data, self._wants_sheet, self.options.fast, retyping)
        self._read_grids(grids, path.stem)

    def _read_text(self, path: Path, data: bytes) -> None:
        packed = path.suffix.lower() in _PACKED_SUFFIXES
        try:
            text, encoding = to_utf8(data, self.options.encoding)
        except Unreadable:
            if packed and b"\0" in data[:4096]:
                raise Unreadable("not_what_it_says", suffix=path.suffix) from None
            raise
        if not self.options.encoding and is_a_guess(text, encoding):
            guess = Message("readers.guessed_encoding", name=encoding)
            self.out.notes.append(Remark(guess, self.name))
        if chemstation.is_report(text):
            chemstation.read_report(text.decode(), self.name, self.out)
            return
        if is_markup(text):
            from compliance.readers.formats.html_table import html_grids

            with guarded():
                grids = html_grids(text)
        else:
            grids = [delimited_grid(text, self.options.fast)]
            if packed and len(grids[0].columns) < 2:
                raise Unreadable("not_what_it_says", suffix=path.suffix)
        self._read_grids(grids, path.stem)

    def _ignore_sheet(self, key: str, sheet: str) -> None:
        self.out.notes.append(Remark(Message(f"readers.{key}"), self.name, sheet))
        self.out.add_ignored("not_input")

    def _wants_sheet(self, sheet: str) -> bool:
        if sheet.lower().startswith(OUR_SHEETS):
            self._ignore_sheet("our_sheet", sheet)
            return False
        return True

    def _database_grids(self, path: Path) -> list[Grid]:
        has_ours = self.sheets.map is None and any(map(table_named, databases.table_names(path)))

        def wanted(table: str) -> bool:
            if has_ours and not table_named(table):
                self._ignore_sheet("table_ignored", table)
                return False
            return True

        return list(databases.duckdb_grids(path, wanted))

    def _read_grids(self, grids: list[Grid], stem: str) -> None:
        filled = [grid for grid in grids if grid.cells.height]
        if not filled and any(grid.unread for grid in grids):
            raise Unreadable("formats.pictures_only")
        for grid in grids:
            grid.file = self.name
            if not grid.cells.height:
                self._account_beside_cells(grid)
        if not filled:
            raise Unreadable("empty_file")
        for grid in filled:
            if grid.sheet and not grid.names:
                grid.names = (grid.sheet,)
            if len(filled) == 1:
                grid.names += (stem,)
        first = len(self.sheets.sheets)
        self.sheets.read(filled, self.out)
        for read in self.sheets.sheets[first:]:
            grid = read.sheet.grid
            self.out.notes += grid.correction_notes()
            if grid.sheet and not grid.places and any(each.rules.export for each in read.bindings):
                # The pictures on a sheet that an instrument wrote are chromatograms and spectra.
                grid.ornaments, grid.unread = grid.ornaments + len(grid.unread), []
        for grid in filled:
            self._account_beside_cells(grid)

    def _account_beside_cells(self, grid: Grid) -> None:
        """Asks about pictures and scanned pages, and about a sheet that has no readable cell."""
        remarks = [replace(remark, file=self.name) for remark in grid.unread]
        questions = [Question(remark, _PICTURE_CHOICES) for remark in remarks]
        if not grid.cells.height:
            questions += doubt_questions(grid)
            self.out.notes += grid.correction_notes()
            if grid.uncomputed:
                questions.append(Question(grid.remark("formula_without_value"), is_fault=True))
        if questions:
            self.out.add_unread(*questions)
        if grid.ornaments:
            self.out.add_ignored("ornament", grid.ornaments)


def workbook_grids(
    data: bytes, wanted: Callable[[str], bool], fast: bool, retyping: Retyping | None = None
) -> list[Grid]:
    """The sheets of a workbook, or the sections of a PDF, a Word file or a scan."""
    limits.check_bytes(len(data), limits.WORKBOOK_BYTES)
    if (kind := kind_of(data)) in ("pdf", "image"):
        from compliance.readers.scans.reader import ScanReader

        reader = ScanReader(data, retyping or Retyping())
        return reader.pdf_grids() if kind == "pdf" else reader.image_grids()
    if kind == "ole":
        from compliance.readers.formats.xls import xls_grids

        return list(xls_grids(data, wanted))
    with ZipFile(io.BytesIO(data)) as archive:
        check_unpacked(archive)
        if Parts(archive).word_part():
            from compliance.readers.scans.reader import ScanReader

            return ScanReader(data, retyping or Retyping()).word_grids(archive)
        if "content.xml" in archive.namelist():
            from compliance.readers.formats.ods import ods_grids

            return list(ods_grids(archive, wanted))
        from compliance.readers.formats.xlsx import xlsx_grids

        return xlsx_grids(archive, wanted, fast)

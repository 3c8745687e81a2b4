import csv
import io

import polars as pl
import pytest

from compliance.common.errors import InputError
from compliance.readers.block import Block, Reading
from compliance.tables import build


class Kit:
    """Blocks written as `a|b` lines, with the header in row 1."""

    @staticmethod
    def block(table, text, file=None, sheet=None, **options):
        lines = [line.strip(" ") for line in text.strip().split("\n")]
        header, *rows = csv.reader(io.StringIO("\n".join(lines)), delimiter="|")
        return Kit.cells(table, header, rows, file, sheet, **options)

    @staticmethod
    def cells(table, header, rows, file=None, sheet=None, **options):
        frame = pl.DataFrame(
            {name: [row[n] or None for row in rows] for n, name in enumerate(header)},
            schema=dict.fromkeys(header, pl.String),
        ).with_row_index("row", 2)
        options.setdefault("columns", {name: n for n, name in enumerate(header, 1)})
        return Block(table, file or f"{table}.csv", sheet, frame, **options)

    @staticmethod
    def build(*blocks, **options):
        return build(Reading(list(blocks)), **options)

    @staticmethod
    def error(*blocks, **options):
        with pytest.raises(InputError) as caught:
            Kit.build(*blocks, **options)
        for problem in caught.value.problems:
            assert problem.render("en") != problem.render("zh")
        return caught.value

    @staticmethod
    def problems(*blocks, **options):
        return [
            (problem.file, problem.cell, problem.message.key.removeprefix("tables."))
            for problem in Kit.error(*blocks, **options).problems
        ]

    @staticmethod
    def results(column, texts, **options):
        """A results block with one run for each text."""
        rows = [(f"S{n}", "苯", text) for n, text in enumerate(texts)]
        return Kit.cells("results", ["run", "compound", column], rows, **options)

    @staticmethod
    def runs(column, texts, **options):
        """A runs block with one run for each text, and a result to go with it."""
        rows = [(f"S{n}", text) for n, text in enumerate(texts)]
        return Kit.cells("runs", ["run", column], rows, **options), Kit.results("area", ["1"])


@pytest.fixture(scope="session")
def kit():
    return Kit

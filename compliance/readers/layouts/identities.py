"""Telling that two blocks speak of the same run, compound or figure."""

from compliance.chemistry import registry
from compliance.readers.block import Block
from compliance.readers.vocabulary import key


def run_key(run: str) -> str:
    return key(run).removesuffix("d") if run.lower().endswith(".d") else key(run)


def compound_key(name: str) -> str:
    compound = registry.resolve(name)
    return compound.cas if compound else key(name)


def runs_of(blocks: list[Block]) -> set[str]:
    columns = (block.frame["run"] for block in blocks if "run" in block.frame.columns)
    return {run_key(run) for ids in columns for run in ids.drop_nulls().unique()}


def is_sequence(block: Block) -> bool:
    return block.table == "runs" and not (block.repeats_runs or block.instrument_export)


def empty_cells(block: Block, name: str, rows: list[int]) -> None:
    if rows:
        block.frame = block.frame.with_columns(block.frame[name].clone().scatter(rows, None))


def is_same(one: str, other: str) -> bool:
    """The same figures, whatever their unit's prefix or their trailing zeros."""
    digits = ["".join(filter(str.isdigit, text)).strip("0") for text in (one, other)]
    return digits[0] == digits[1] or not (one[0].isdigit() or other[0].isdigit())

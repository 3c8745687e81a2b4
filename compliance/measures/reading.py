"""A submission's files as tables, read with a standard's own names and units in mind."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from compliance.chemistry.registry import normalise
from compliance.measures.concentrations import unit_problem
from compliance.readers import ReadOptions, read
from compliance.standards.model import Standard
from compliance.tables import Tables, build


def read_tables(sources: Sequence[Any], options: ReadOptions, standard: Standard | None) -> Tables:
    if standard is None:
        return build(read(sources, options))
    aliases = {normalise(analyte.name): analyte.cas for analyte in standard.analytes.values()}
    return build(read(sources, options), aliases, partial(unit_problem, standard))

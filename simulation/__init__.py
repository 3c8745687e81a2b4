"""Simulated batches for tests, demos and benchmarks. No laboratory's data is in them.

The arithmetic comes from the standards' equations and shares no code with the checker, so that
each is a test of the other.
"""

from simulation.archive import archive
from simulation.batch import simulate
from simulation.methods import DISTINCT, METHODS
from simulation.sequence import Options
from simulation.tables import Tables
from simulation.writers import write_folder, write_workbook

__all__ = [
    "DISTINCT",
    "METHODS",
    "Options",
    "Tables",
    "archive",
    "simulate",
    "write_folder",
    "write_workbook",
]

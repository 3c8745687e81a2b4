"""One simulated batch of soil results, written in the many layouts that laboratories keep.

python -m simulation.records FOLDER [--count N]
"""

from simulation.records.book import write_records
from simulation.records.content import Subject, simulate_records

__all__ = ["Subject", "simulate_records", "write_records"]

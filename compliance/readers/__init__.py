"""Reads input files into blocks of text cells, each of which keeps its address."""

from compliance.readers.block import Reading, ReadOptions
from compliance.readers.submission_reader import read
from compliance.readers.submissions import Located, find_submissions

__all__ = ["Located", "ReadOptions", "Reading", "find_submissions", "read"]

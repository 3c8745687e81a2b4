"""Reads input files into blocks of text cells, each of which keeps its address.

Start at `submission_reader`, which calls `file_reader`, which calls `sheet_reader`. A file becomes
grids in `formats`, a grid becomes plans in `layout` or `maps`, and plans become blocks in `facts`.
"""

from compliance.readers.block import Reading, ReadOptions
from compliance.readers.submission_reader import read
from compliance.readers.submissions import Located, find_submissions

__all__ = ["Located", "ReadOptions", "Reading", "find_submissions", "read"]

"""Files to blocks of text cells that keep their addresses."""

from compliance.readers.block import Reading, ReadOptions
from compliance.readers.submission_reader import read
from compliance.readers.submissions import Located, find_submissions

__all__ = ["Located", "ReadOptions", "Reading", "find_submissions", "read"]

"""Files to blocks of text cells that keep their addresses."""

from compliance.readers.block import Reading, ReadOptions
from compliance.readers.reading import read

__all__ = ["ReadOptions", "Reading", "read"]

"""A .docx or .docm file, read as Word shows it."""

from compliance.readers.formats.word.body import word_grids, word_pictures

__all__ = ["word_grids", "word_pictures"]

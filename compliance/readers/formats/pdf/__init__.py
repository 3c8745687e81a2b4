"""The tables of a PDF that has text: its pages, joined where a table runs on, and then cells."""

from compliance.readers.formats.pdf.file import pdf_pages

__all__ = ["pdf_pages"]

"""The words, ruling lines and pictures that a person sees on each page of a PDF."""

from compliance.readers.formats.pdf.file import pdf_pages

__all__ = ["pdf_pages"]

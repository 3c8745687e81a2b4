"""Turns the readers' blocks of text into typed, merged and validated tables."""

from compliance.tables.builder import build
from compliance.tables.model import Tables

__all__ = ["Tables", "build"]

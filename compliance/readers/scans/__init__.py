"""Scans, photographs and pictures of tables, read into the same pages as a PDF's own text."""

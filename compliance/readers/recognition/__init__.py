"""Proposing a map where the user gave none: find the headers, then say what each label means."""

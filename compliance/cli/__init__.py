"""The command line. Heavy libraries are imported inside commands, so that `--help` is quick."""

from compliance.cli.app import main

__all__ = ["main"]

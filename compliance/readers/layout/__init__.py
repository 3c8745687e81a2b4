"""From a sheet to a plan for each of its tables: which cells hold what."""

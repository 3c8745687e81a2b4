"""DuckDB, pandera and the interpreter, set up as vocqc needs them."""

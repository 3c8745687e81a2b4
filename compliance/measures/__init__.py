"""Tables to the quantities that rules judge, computed in DuckDB."""

"""DuckDB's settings for a small, a medium and a huge input. They change no result."""

from dataclasses import dataclass

from duckdb import DuckDBPyConnection

_FEW, _HUGE = 10_000, 2_000_000
_ESSENTIAL_OPTIMISERS = ["cte_inlining", "filter_pushdown", "unused_columns"]


@dataclass(frozen=True)
class InputSize:
    rows: int = 0

    @property
    def is_small(self) -> bool:
        """Whether planning a query takes longer than running it."""
        return self.rows < _FEW

    @property
    def is_huge(self) -> bool:
        """Whether the memory saved by compressing the tables is worth the time."""
        return self.rows >= _HUGE

    @property
    def ahead(self) -> int:
        """How many queries to run ahead. Large ones each use every core and much memory."""
        return 0 if self.is_huge else 1

    def set_up(self, database: DuckDBPyConnection) -> None:
        if self.is_small:
            known = database.execute("FROM duckdb_optimizers()").fetchall()
            spared = ",".join(name for (name,) in known if name not in _ESSENTIAL_OPTIMISERS)
            database.execute("SET threads = 1")  # The thread that asks does the work.
            database.execute(f"SET disabled_optimizers = '{spared}'")
        elif self.is_huge:
            database.execute("SET allocator_bulk_deallocation_flush_threshold = '32 MB'")

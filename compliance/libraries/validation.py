"""Running a pandera schema so that no setting in the environment can switch it off."""

from typing import TYPE_CHECKING

import polars as pl

if TYPE_CHECKING:
    from pandera.polars import Check, DataFrameSchema

_CASES = pl.Schema({"column": pl.String, "check": pl.String, "index": pl.UInt32})


def check_of(name: str, holds: pl.Expr) -> "Check":
    """A check that rejects each row of which `holds` is false or null."""
    import pandera.polars as pa

    def outcome(data: pa.PolarsData) -> pl.LazyFrame | bool:
        # Given a column, pandera searches it for failures even if it has none. True spares that.
        held = data.lazyframe.collect().select_seq(holds.eq_missing(True))
        return held.to_series().all() or held.lazy()

    return pa.Check(outcome, name=name, ignore_na=False)


def failure_cases(schema: "DataFrameSchema", frame: pl.DataFrame) -> pl.DataFrame:
    """`column`, `check` and `index` of every value in `frame` that `schema` rejects.

    `check` is the check's `error`, else its `name`; a forbidden null is `not_nullable`. A failure
    that belongs to no row (a missing column, a check that crashed) is a fault of ours, and raises.
    """
    from pandera.config import ValidationDepth, config_context
    from pandera.errors import SchemaErrors

    try:
        with config_context(
            validation_enabled=True,
            validation_depth=ValidationDepth.SCHEMA_AND_DATA,
            use_narwhals_backend=False,
        ):
            schema.validate(frame, lazy=True)
    except SchemaErrors as errors:
        cases: pl.DataFrame = errors.failure_cases.select(_CASES.names()).cast(_CASES)
        if cases["index"].has_nulls():
            raise RuntimeError(f"a schema could not be applied: {errors}") from errors
        return cases
    return pl.DataFrame(schema=_CASES)

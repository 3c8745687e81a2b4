"""What each run counts as, and which runs repeat which."""

import polars as pl

from compliance.tables.definitions import definition

SAMPLE_TYPES = ["sample", "duplicate", "matrix_spike", "rerun"]
_COUNTS_AS = {"matrix_spike_duplicate": "matrix_spike", "blank_spike_duplicate": "blank_spike"}
# Each step doubles the length of chain followed. A fixed number of steps ends a loop of parents.
_GENERATIONS = 6


def with_relations(runs: pl.DataFrame) -> pl.DataFrame:
    """Adds `family`, the run that a chain of reruns repeats, and `origin`, the top of all parents.

    `sampled_as` is the run whose time of collection it has. `type` becomes what the run counts as,
    and `given_type` keeps the input's word.
    """
    own, parent = runs["run_id"], runs["parent"]
    types = runs["type"].cast(pl.String).replace(_COUNTS_AS | definition()["special_types"])
    time, before = runs["analyzed_at"], runs["analyzed_at"].gather(parent)
    bare_date = time == time.dt.truncate("1d")
    too_early = (time < before.dt.truncate("1d").zip_with(bare_date, before)).fill_null(False)
    origin = parent.fill_null(own)
    family = origin.zip_with((types == "rerun") & ~too_early, own)
    for _ in range(_GENERATIONS):
        origin, family = origin.gather(origin), family.gather(family)
    first = pl.lit(types.gather(family))
    counts_as = (
        pl.when(pl.lit(types != "rerun") | too_early)
        .then(types)
        .when(own == family)
        .then(pl.lit("sample"))
        .when(first.is_in([*SAMPLE_TYPES, "other"]))
        .then(types)
        .otherwise(first)
    )
    related = runs.with_columns(
        origin=origin,
        sampled_as=_sampled_as(runs, family, origin),
        given_type=pl.col("type").cast(pl.String),
        type=counts_as,
    )
    repeats_sample = (pl.col("type") == "rerun") & first.is_in(SAMPLE_TYPES)
    return related.with_columns(family=pl.when(repeats_sample).then(family).otherwise("run_id"))


def _sampled_as(runs: pl.DataFrame, family: pl.Series, origin: pl.Series) -> pl.Expr:
    """A rerun was collected with its original, whatever its own row says.

    Any other run keeps the time that it gives, and takes its parent's where it gives none.
    """
    times = pl.col("collected_at", "collected_from", "collected_until")
    dated = runs.select(pl.any_horizontal(times.is_not_null())).to_series()
    own, parent = runs["run_id"], runs["parent"]
    sources = (family, parent.gather(family), origin, own, parent)
    return pl.coalesce(*(pl.when(dated.gather(run)).then(run) for run in sources), own)

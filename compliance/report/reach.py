"""Which samples a finding, or a gap in the data, puts in doubt."""

import polars as pl

from compliance.measures.evidence import Evidence


def samples_reached(rows: pl.DataFrame, evidence: Evidence) -> pl.DataFrame:
    """`rows` once for each sample that they reach, in a new column `sample`.

    They have `run_id`, `about`, and `reach`: `dependent` or `listed`. A list of samples in
    `affected` takes the place of the usual ones.
    """
    about, reach = pl.col("about"), pl.col("reach")
    listed = (reach == "listed") | pl.col("affected").is_not_null()
    samples = evidence.runs.lazy().filter("is_sample")
    rest = rows.lazy().filter(about.is_in(["run", "curve"]))
    parts = [
        rest.filter(~listed).join(evidence.serves.lazy(), "run_id"),
        rows.lazy().filter(listed).with_columns(sample="affected").explode("sample"),
        rows.lazy()
        .filter(about == "batch", ~listed)
        .with_columns(group=evidence.run("batch_id"))
        .join(samples.select(group="batch_id", sample="run_id"), "group")
        .drop("group"),
        rows.lazy()
        .filter(about == "compound")
        .with_columns(group=evidence.run("submission_id"))
        .join(samples.select(group="submission_id", sample="run_id"), "group")
        .drop("group"),
    ]
    reached = pl.concat(parts).drop("affected")
    return reached.filter(evidence.run("is_sample", of="sample")).collect()

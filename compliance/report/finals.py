"""The final result of each sample and compound, after reruns and dilutions."""

import polars as pl

from compliance.judging.engine import Judged


def final_results(judged: Judged) -> pl.DataFrame:
    """`run_id` is the sample's first run and `source` the run that the result came from.

    `value`, `mdl` and `limit` are in the reporting unit, and `text` is the result as reported.
    A non-detect has no value, and its `mdl` is the limit that it claims.
    """
    evidence, keys = judged.evidence, ["run_id", "compound_id"]
    written = judged.inputs.stacked("results", *keys, "result_text")
    return (
        evidence.peaks.lazy()
        .filter("reportable", "is_final", pl.col("detected").is_not_null())
        .join(written.lazy(), keys, "left")
        .select(
            evidence.run("family").alias("run_id"),
            "compound_id",
            pl.col("run_id").alias("source"),
            pl.col("value").round_sig_figs(10),
            "detected",
            "over_range",
            pl.col("mdl").round_sig_figs(10),
            evidence.compound("limit"),
            text=pl.col("result_text").cast(pl.String),
        )
        .sort(keys)
        .collect()
    )

"""Seeded noise as polars expressions. polars' own `hash` may change between releases."""

import zlib

import polars as pl

_MULTIPLIERS = (0x9E3779B97F4A7C15, 0xBF58476D1CE4E5B9, 0x94D049BB133111EB)
_HALF_WORD = 2**32


def uniform(seed: int, purpose: str, key: pl.Expr, low: float = 0, high: float = 1) -> pl.Expr:
    """A number from `low` to `high` that depends only on the seed, the purpose and `key`."""
    salt = zlib.crc32(f"{seed} {purpose}".encode()) * _HALF_WORD // 2
    state = key.cast(pl.UInt64) + pl.lit(salt, pl.UInt64)
    for multiplier in _MULTIPLIERS:
        state = state * pl.lit(multiplier, pl.UInt64)  # The product wraps around.
        state = state.xor(state // pl.lit(_HALF_WORD, pl.UInt64))
    return state.cast(pl.Float64) * ((high - low) / 2**64) + low

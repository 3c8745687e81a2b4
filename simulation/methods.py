"""How a laboratory would run each standard: its levels, units, QC runs and compounds."""

import csv
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

import polars as pl

from compliance.chemistry.registry import Compound, resolve
from compliance.common.resources import RULES

_IONS = ("quantifier", "qualifiers")


@dataclass(frozen=True)
class Solid:
    grams: float = 2
    vial_ml: float = 10
    """What turns the curve's unit into ng: the mL in the vial for µg/L, 1 for ng, 1000 for µg."""
    dry: bool = True
    """On dry weight, the sample's water also adds to an extract."""


@dataclass(frozen=True)
class Method:
    unit: str
    result_unit: str
    levels: tuple[float, ...]
    check_level: float
    istd_level: float
    qc: tuple[str, ...]
    """The QC runs that each batch needs once."""
    samples_per_duplicate: int = 10
    samples_per_canister_blank: int | None = None
    surrogate_level: float | None = None
    reference_volume: float | None = None
    """mL; gas methods only."""
    decimals: tuple[float, int] | None = None
    """Below this value, this many decimals. Otherwise results have three figures."""
    has_total: bool = False
    solid: Solid | None = None
    compounds_of: str | None = None
    """The standard whose table of compounds it shares."""
    narrow_times: bool = False
    """Whether retention times must lie within the scatter of the standards' own."""
    spikes_each_day: bool = False
    """Whether each 20 samples have a blank spike and a matrix spike, and the curve an ICV."""
    has_mdls: bool = True
    tenths: tuple[str, ...] = ()
    """The compounds whose low results have one decimal where the others have none."""
    few_targets: tuple[str, ...] = ("benzene", "toluene", "ethylbenzene", "styrene")
    """The targets of a small batch."""


# fmt: off
METHODS = {
    "hj642": Method(
        "µg/L", "µg/kg", (5, 10, 20, 50, 100), 20, 50, ("field_blank", "trip_blank"),
        samples_per_duplicate=20, surrogate_level=25, decimals=(100, 1), solid=Solid(),
    ),
    "hj759-draft": Method(
        "ppbv", "mg/m³", (1.25, 2.5, 5, 10, 20), 5, 10, ("field_blank",),
        samples_per_canister_blank=20, reference_volume=400,
    ),
    "db50t679": Method(
        "mg/m³", "mg/m³", (1, 2, 5, 10, 20), 5, 5, ("field_blank", "blank_spike"),
        samples_per_canister_blank=20, reference_volume=400, decimals=(1, 3), has_total=True,
    ),
    "tvoc-cryo": Method(
        "nmol/mol", "µg/m³", (2.5, 5, 10, 20, 30), 10, 25, ("field_blank",),
        samples_per_canister_blank=10, reference_volume=200, decimals=(100, 1), has_total=True,
    ),
    "sl393": Method(
        "µg/L", "µg/L", (0.4, 1, 2, 5, 10), 5, 5, ("field_blank", "blank_spike"),
        samples_per_duplicate=20, surrogate_level=5,
    ),
    # We lack this method's formula, so the vial and the dry weight are the simulated laboratory's.
    "hj605": Method(
        "µg/L", "µg/kg", (5, 20, 50, 100, 200), 50, 50, ("field_blank", "trip_blank"),
        samples_per_duplicate=20, surrogate_level=50, decimals=(100, 1), solid=Solid(5, 5),
    ),
    "hj759-2023": Method(
        "nmol/mol", "µg/m³", (0.5, 2.5, 4, 10, 20), 4, 5, ("trip_blank", "canister_check"),
        samples_per_duplicate=20, samples_per_canister_blank=10, reference_volume=300,
        decimals=(100, 1), narrow_times=True,
    ),
    "epa8260d": Method(
        "µg/L", "µg/L", (1, 2, 5, 10, 25), 10, 20, ("trip_blank",), samples_per_duplicate=20,
        surrogate_level=20, spikes_each_day=True, has_mdls=False,
    ),
    "hj713": Method(
        "ng", "µg/kg", (5, 10, 25, 50, 100), 25, 25, ("field_blank", "matrix_spike"),
        samples_per_duplicate=20, surrogate_level=25, decimals=(100, 1), solid=Solid(5, 1, False),
        few_targets=("chloroform", "1,1-dichloroethene", "trichloroethene", "bromoform"),
    ),
    "hj976": Method(
        "µg", "µg/kg", (0.05, 0.1, 0.2, 0.5, 1, 2), 0.2, 0.5, ("field_blank", "matrix_spike"),
        samples_per_duplicate=20, surrogate_level=0.2, decimals=(100, 0),
        solid=Solid(2, 1000, False),
    ),
}
METHODS["hj714"] = replace(
    METHODS["hj713"], levels=(20, 40, 100, 200, 400), check_level=100, istd_level=100,
    surrogate_level=50, solid=Solid(2, 1, False),
)
_LEACHATES = {
    "hj713": ((1, 2, 5, 10, 20), 5, 5, ()),
    "hj714": ((5, 10, 25, 50, 100), 25, 10, ()),
    "hj976": ((5, 10, 20, 50, 100, 200), 50, 20, ("乙苯", "对二甲苯", "邻二甲苯")),
}
METHODS |= {
    f"{name}-water-leachate": replace(
        METHODS[name], unit="µg/L", result_unit="µg/L", solid=None, levels=levels,
        check_level=levels[2], istd_level=istd, surrogate_level=surrogate, tenths=tenths,
    )
    for name, (levels, istd, surrogate, tenths) in _LEACHATES.items()
}
# fmt: on
METHODS["hj643"] = replace(METHODS["hj642"], solid=Solid(dry=False), compounds_of="hj642")
METHODS["hj643-water-leachate"] = replace(METHODS["hj642"], result_unit="µg/L", solid=None)
METHODS["hj643-acetic-leachate"] = METHODS["hj643-water-leachate"]
METHODS["hj759-2023-sim"] = replace(
    METHODS["hj759-2023"], levels=(0.1, 0.5, 1, 2.5, 5), check_level=1
)
DISTINCT = [
    "hj642",
    "hj759-draft",
    "db50t679",
    "tvoc-cryo",
    "sl393",
    "hj759-2023",
    "epa8260d",
    "hj643",
]
"""The standards that slow tests use. The others cannot pass as shipped, or calculate as one of
these does.
"""


def known(name: str) -> Compound:
    if compound := resolve(name):
        return compound
    raise ValueError(f"not in the registry: {name}")


@cache
def _listed(standard: str) -> list[dict[str, str]]:
    name = METHODS[standard].compounds_of or standard
    with (RULES / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    alternatives = {cas for row in rows for cas in row["istd"].split("|")[1:]}
    return [row for row in rows if row["role"] != "other" and row["cas"] not in alternatives]


def analytes(standard: str, targets: Sequence[str] | None = None) -> pl.DataFrame:
    """The standard's compounds, or just `targets`, with its internal standards and surrogates.

    Internal standards elute at 10, 15, 20 … min, and the rest in the table's order from 5 min.
    """
    rows = _listed(standard)
    istds = [row["cas"] for row in rows if row["role"] == "istd"]
    istd_times = {cas: 10.0 + 5 * place for place, cas in enumerate(istds)}
    wanted = {row["cas"] for row in rows} if targets is None else {known(n).cas for n in targets}
    if strangers := wanted - {row["cas"] for row in rows}:
        raise ValueError(f"not in {standard}: {sorted(strangers)}")
    table = []
    for number, row in enumerate(rows):
        rt = istd_times.get(row["cas"], round(5 + 22 * number / len(rows), 2))
        nearest = min((abs(time - rt), cas) for cas, time in istd_times.items())[1]
        if row["role"] != "target" or row["cas"] in wanted:
            table.append(
                {
                    "number": number,
                    "cas": row["cas"],
                    "compound": row["name"],
                    "role": row["role"],
                    "istd": row["istd"].split("|")[0] or nearest,
                    "has_istd": bool(row["istd"]),
                    "has_mdl": bool(row["mdl"]) or not METHODS[standard].has_mdls,
                    "molar_mass": float(row.get("molar_mass") or known(row["cas"]).molar_mass or 0),
                    "rt": rt,
                    "ions": [int(mz) for key in _IONS for mz in row.get(key, "").split()],
                }
            )
    return pl.DataFrame(table, schema_overrides={"ions": pl.List(pl.Int64)})

"""What a laboratory's report and QC annex say of a batch, before any layout is chosen."""

from dataclasses import dataclass, field
from random import Random

DETECTION_LIMITS = {
    "苯": 1.6,
    "甲苯": 2.0,
    "乙苯": 1.2,
    "氯仿": 1.5,
    "四氯化碳": 2.1,
    "三氯乙烯": 0.9,
    "四氯乙烯": 0.8,
    "1,2-二氯乙烷": 1.3,
    "氯苯": 1.1,
    "苯乙烯": 1.6,
}
"""In µg/kg, from Annex A of HJ 642-2013."""
SURROGATES = ("甲苯-d8", "4-溴氟苯")
SOLID, SOLUTION = "μg/kg", "μg/L"
ND = "ND"


@dataclass
class Run:
    id: str | None
    """None for QC that a record names only by its table's title."""
    values: dict[str, dict[str, str]]
    """By compound, and then by quantity."""
    facts: dict[str, str] = field(default_factory=dict)


@dataclass
class Subject:
    """The content of one table: the samples' results, or one kind of QC."""

    kind: str
    units: dict[str, str]
    """Each quantity in order, with its unit."""
    runs: list[Run]
    control: str | None = None

    @property
    def compounds(self) -> list[str]:
        return list(self.runs[0].values)


def simulate_records(seed: int, samples: int = 5, compounds: int = 6) -> list[Subject]:
    """Every figure passes HJ 642, but for one blank, one check and one surrogate."""
    random, names = Random(seed), list(DETECTION_LIMITS)[:compounds]

    def found() -> str:
        return f"{random.uniform(12, 95):.1f}" if random.random() < 0.3 else ND

    def spiked(nominal: float, last: str) -> dict[str, str]:
        amount = round(nominal * random.uniform(0.9, 1.1), 1)
        percent = 100 * amount / nominal - 100 * (last == "deviation")
        return {"nominal": f"{nominal:g}", "measured": f"{amount:.1f}", last: f"{percent:.1f}"}

    field_runs = [
        Run(
            f"TR25{seed % 100:02}-{index + 1:03}",
            {name: {"result": found()} for name in names},
            {"site": f"S{index // 2 + 1}", "collected_at": f"2025-06-{10 + index % 2}"},
        )
        for index in range(samples)
    ]
    field_runs[0].values[names[0]]["result"] = "45.6"
    blank = Run(None, {name: {"result": ND} for name in names})
    blank.values[names[1]]["result"] = "6.8"
    check = Run(None, {name: spiked(20, "deviation") for name in names})
    check.values[names[2]] = {"nominal": "20", "measured": "15.0", "deviation": "-25.0"}
    pair = Run(field_runs[0].id, {n: _pair(v["result"]) for n, v in field_runs[0].values.items()})
    spike = Run(f"LCS25{seed % 100:02}-1", {name: spiked(50, "recovery") for name in names})
    surrogates = [
        Run(run.id, {name: {"recovery": spiked(25, "recovery")["recovery"]} for name in SURROGATES})
        for run in field_runs
    ]
    surrogates[-1].values[SURROGATES[0]]["recovery"] = "136.4"
    curve = Run(None, {name: {"r": f"{random.uniform(0.995, 0.9999):.4f}"} for name in names})
    added = {"nominal": SOLUTION, "measured": SOLUTION}
    return [
        Subject("sample", {"result": SOLID}, field_runs),
        Subject("lab_blank", {"result": SOLID}, [blank]),
        Subject("duplicate", {"original": SOLID, "repeat": SOLID, "deviation": "%"}, [pair], "≤25"),
        Subject("blank_spike", added | {"recovery": "%"}, [spike], "80~120"),
        Subject("ccv", added | {"deviation": "%"}, [check], "±20"),
        Subject("surrogate", {"recovery": "%"}, surrogates, "80~130"),
        Subject("calibration", {"r": ""}, [curve], "≥0.990"),
    ]


def _pair(result: str) -> dict[str, str]:
    if result == ND:
        return {"original": ND, "repeat": ND, "deviation": "/"}
    first, second = float(result), round(float(result) * 1.04, 1)
    deviation = 100 * (second - first) / (second + first)
    return {"original": result, "repeat": f"{second:.1f}", "deviation": f"{deviation:.1f}"}

"""What one page of a test report on soil says: a matrix of results, and at times a table of QC."""

from dataclasses import dataclass
from random import Random

# These are the VOCs of GB 36600. Many differ from another by one stroke or one digit.
COMPOUNDS = (
    "四氯化碳 氯仿 氯甲烷 1,1-二氯乙烷 1,2-二氯乙烷 1,1-二氯乙烯 顺-1,2-二氯乙烯 反-1,2-二氯乙烯 "
    "二氯甲烷 1,2-二氯丙烷 1,1,1,2-四氯乙烷 1,1,2,2-四氯乙烷 四氯乙烯 1,1,1-三氯乙烷 "
    "1,1,2-三氯乙烷 三氯乙烯 1,2,3-三氯丙烷 氯乙烯 苯 氯苯 1,2-二氯苯 1,4-二氯苯 乙苯 苯乙烯 甲苯 "
    "间,对-二甲苯 邻-二甲苯"
)
Table = tuple[str, list[list[str]]]
"""A title, and rows of which the first is the header."""


@dataclass(frozen=True)
class Report:
    tables: list[Table]
    results: dict[tuple[str, str], str]
    """By sample and compound, as printed."""


def simulate_report(seed: int) -> Report:
    """About half the results are detects, from 1 to 99,900 µg/kg, with three figures at most."""
    random = Random(f"report {seed}")
    has_spikes = random.random() < 0.3
    names = COMPOUNDS.split()[random.randrange(10) if has_spikes else 0 :][
        : 17 if has_spikes else 27
    ]
    limits = {name: f"{random.uniform(0.8, 2.9):.1f}" for name in names}
    prefix = f"{random.choice(['TR', 'S', 'HJ', 'T'])}{random.randrange(240101, 261231)}-"
    samples = [f"{prefix}{number + 1:02}" for number in range(random.randint(3, 5))]
    non_detect = random.choice(["ND", "ND", "未检出", "<{}", "{}L"])
    has_powers = random.random() < 0.7

    def result(name: str) -> str:
        if random.random() < 0.5:
            return non_detect.format(limits[name])
        return _written(3 * 10 ** (random.random() ** 1.5 * 4.5), has_powers)

    results = {(sample, name): result(name) for name in names for sample in samples}
    rows = [[name, limits[name], *(results[sample, name] for sample in samples)] for name in names]
    tables = [("表1 土壤检测结果（单位：μg/kg）", [["检测项目", "检出限", *samples], *rows])]
    if has_spikes:
        header = ["检测项目", "加标量(μg/L)", "测定值(μg/L)", "回收率(%)", "控制范围(%)"]
        spikes = [_spike(name, random) for name in names[:7]]
        tables.append(("表2 空白加标回收", [header, *spikes]))
    return Report(tables, results)


def _written(value: float, has_powers: bool) -> str:
    if value < 99.95:
        return f"{value:.1f}"
    figures, exponent = f"{value:.2e}".split("e")
    if has_powers and int(exponent) > 2:
        return f"{figures}×10{'⁰¹²³⁴⁵'[int(exponent)]}"
    return f"{float(f'{value:.2e}'):.0f}"


def _spike(name: str, random: Random) -> list[str]:
    added = random.choice([20, 40, 50])
    found = round(added * random.uniform(0.82, 1.18), 1)
    return [name, f"{added:.1f}", f"{found:.1f}", f"{100 * found / added:.1f}", "80~120"]

"""Writes the small simulated scans that the tests read.

python -m simulation.scans fixtures/scans
"""

import sys
from dataclasses import replace
from pathlib import Path

from simulation.scans import Flaws, print_tables, scan
from simulation.scans.report import Table

RESULTS: Table = (
    "表1 土壤检测结果（单位：μg/kg）",
    [
        ["检测项目", "TR250610-01", "TR250610-02", "TR250610-03"],
        ["苯", "ND", "1.20×10³", "ND"],
        ["甲苯", "45.6", "456", "/"],
        ["1,1,2-三氯乙烷", "<1.4", "7.5", "18.3"],
    ],
)
SPIKES: Table = (
    "表2 空白加标回收",
    [
        ["检测项目", "加标量(μg/L)", "测定值(μg/L)", "回收率(%)"],
        ["苯", "50.0", "48.2", "96.4"],
        ["甲苯", "50.0", "52.6", "105"],
        ["乙苯", "50.0", "44.1", "98.2"],  # The recovery is 88.2 %.
        ["氯苯", "50.0", "46.5", "93.0"],
    ],
)
_FLAWS = Flaws(dpi=150, skew=1.5, blur=0.4, noise=4, specks=20, shadow=0.1, quality=70)
SCANS = {
    "results.jpg": (RESULTS, "ruled", replace(_FLAWS, turn=90, seal=(0.81, 0.9))),
    "spikes.jpg": (SPIKES, "three-line", replace(_FLAWS, skew=-1, turn=180, is_grey=True)),
}

if __name__ == "__main__":
    for name, (table, ruling, flaws) in SCANS.items():
        printed = print_tables([table], 1, ruling)
        top = printed.image.crop((0, 200, printed.image.width, 1350))
        Path(sys.argv[1], name).write_bytes(scan(replace(printed, image=top), flaws))

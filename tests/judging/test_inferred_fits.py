"""Simulated ChemStation sequences whose curves all comply, whichever model the laboratory used."""

import random
from datetime import datetime, timedelta

import numpy as np
import pytest

from compliance.readers import ReadOptions
from compliance.standards.load import load_standard
from compliance.submissions import read_tables
from simulation.methods import analytes
from tests.judging.mutants import judge

TARGETS = analytes("hj642").filter(role="target")["cas"].to_list()
ISTD_AREA, ISTD_LEVEL, CHECK = 400_000, 50, 20
PEAK = "{:6}) {:26} 14.000   91 {:8.0f} {:8.2f} ug/L      97"
REPORT = """\
  Data File : {run}.D
  Acq On    : {time:%d %b %Y  %I:%M %p}
  Sample    : {run}

          Compound                   R.T. QIon  Response  Conc Units Dev(Min)
   --------------------------------------------------------------------------
   Internal Standards
     1) Fluorobenzene              13.484   96   400000    50.00 ug/L     0.00
     2) Chlorobenzene-d5           21.501  117   400000    50.00 ug/L     0.00
     3) 1,4-Dichlorobenzene-d4     28.324  152   400000    50.00 ug/L     0.00

   Target Compounds                                                   Qvalue
{rows}
"""


def reader(model, levels, ratios):
    """The software's way from a ratio of areas to a concentration, or None if HJ 642 bars it."""
    x, y = np.array(levels) / ISTD_LEVEL, np.array(ratios)
    degree, power = model
    if not degree:
        factors = y / x
        scatter = factors.std(ddof=1) / factors.mean()
        return (lambda ratio: ratio / factors.mean() * ISTD_LEVEL) if scatter < 0.195 else None
    weights = x**-power
    curve = np.polynomial.Polynomial.fit(x, y, degree, w=np.sqrt(weights)).convert()
    about_mean = np.sum(weights * (y - np.average(y, weights=weights)) ** 2)
    r = np.sqrt(1 - np.sum(weights * (y - curve(x)) ** 2) / about_mean)

    def read(ratio):
        return min((curve - ratio).roots().real, key=lambda root: abs(root - 1)) * ISTD_LEVEL

    low_point = degree == 2 or 0.72 < read(y[0]) / levels[0] < 1.28
    return read if r > 0.991 and low_point else None


def peaks_of(pick, model, levels, standards_print):
    """One compound's area and printed concentration in each run."""
    while True:
        factor, noise = pick.uniform(0.6, 1.6), pick.choice([0.01, 0.03, 0.06])
        # A laboratory takes to a regression where a background or a bend spoils the mean.
        background = pick.choice([0, 1, 4]) if model[0] else 0
        bend = pick.uniform(-0.1, 0.1) if model[0] == 2 else 0

        def ratio(amount, factor=factor, noise=noise, background=background, bend=bend):
            x = (amount + background) / ISTD_LEVEL
            return round(factor * x * (1 + bend * x) * pick.gauss(1, noise) * ISTD_AREA) / ISTD_AREA

        ratios, check = [ratio(level) for level in levels], ratio(CHECK)
        read = reader(model, levels, ratios)
        if read and 0.85 < read(check) / CHECK < 1.15:
            break
    older = pick.gauss(1, 0.05)
    printed = {
        "levels": levels,
        "read back": [read(y) for y in ratios],
        "an older curve": [y / factor * ISTD_LEVEL * older for y in ratios],
    }[standards_print]
    peaks = {f"CAL{n}": pair for n, pair in enumerate(zip(ratios, printed, strict=True), 1)}
    unknowns = {"CCV1": check} | {
        f"S{n}": ratio(pick.uniform(6, 80)) for n in (1, 2, 3) if pick.random() < 0.3
    }
    return peaks | {run: (y, read(y)) for run, y in unknowns.items()}


def sequence(folder, seed, model=None, levels=(5, 10, 20, 50, 100)):
    pick = random.Random(seed)
    if not model:
        model = pick.choice([(0, 0), (0, 0), (1, 0), (1, 1), (1, 2), (2, 0), (2, 1)])
        levels = (5, 10, 20, 50, 80, 100) if model[0] == 2 else levels
    standards_print = ("levels", "read back", "levels", "an older curve")[seed % 4]
    listed = load_standard("hj642").analytes
    peaks = {listed[cas].name: peaks_of(pick, model, levels, standards_print) for cas in TARGETS}
    runs = [f"CAL{n}" for n in range(1, len(levels) + 1)] + ["CCV1", "S1", "S2", "S3"]
    for place, run in enumerate(runs):
        rows = [
            PEAK.format(number, name, own[run][0] * ISTD_AREA, own[run][1])
            if run in own
            else f"{number:6}) {name:26}  0.000             0      N.D."
            for number, (name, own) in enumerate(peaks.items(), 4)
        ]
        time = datetime(2025, 3, 10, 8) + timedelta(minutes=20 * place)
        (data := folder / str(seed) / f"{run}.D").mkdir(parents=True)
        text = REPORT.format(run=run, time=time, rows="\n".join(rows))
        (data / "epatemp.txt").write_text(text, encoding="utf-8")
    kinds = ["calibration"] * len(levels) + ["ccv", "sample", "sample", "sample"]
    sheet = zip(runs, kinds, [*levels, CHECK, "", "", ""], strict=True)
    lines = ["run,type,level", *(",".join(map(str, row)) for row in sheet)]
    (folder / str(seed) / "runs.csv").write_text("\n".join(lines), encoding="utf-8")
    return read_tables([folder / str(seed)], ReadOptions(), load_standard("hj642"))


def errors_of_curves(sequences):
    _, found = judge(sequences, "hj642")
    assert found.judged.judgements["calibration.fit"].checked == len(TARGETS) * len(sequences)
    errors = found.findings.filter(severity="error")
    return errors.filter(errors["rule"].str.contains(r"^calibration\.|ccv.recovery|result.value"))


@pytest.mark.parametrize(
    "seeds", [range(6), pytest.param(range(6, 200), marks=pytest.mark.thorough)]
)
def test_a_compliant_curve_raises_no_alarm(seeds, tmp_path):
    errors = errors_of_curves([sequence(tmp_path, seed) for seed in seeds])
    assert not errors.height, errors.select("submission_id", "message").rows()


def test_a_quadratic_that_was_really_used_on_five_levels_is_still_found(tmp_path):
    errors = errors_of_curves([sequence(tmp_path, seed, model=(2, 0)) for seed in (0, 1)])
    assert set(errors.filter(rule="calibration.levels")["submission_id"]) == {0, 1}

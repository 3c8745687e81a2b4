"""Agilent MSD ChemStation quantitation reports, such as epatemp.txt."""

import re
from dataclasses import dataclass, field

from compliance.common.errors import Remark
from compliance.common.i18n import Message
from compliance.readers.block import Reading
from compliance.readers.grid import excerpt
from compliance.readers.instruments.peaks import Export, Peak, Record, iso_time, number, run_id
from compliance.readers.layout.cells import Cell
from compliance.readers.ledger import Account, total

# Older reports put a second label on the same line.
_VALUE = r"\s*[:：]\s*(.*?)(?:\s*(?:Vial|Operator|Inst|样品瓶|操作[者员]|仪器)\s*[:：].*)?$"
_LABELS = {
    "run": re.compile(r"\s*(?:Data File|数据文件)" + _VALUE, re.I),
    "analyzed_at": re.compile(r"\s*(?:Acq On|采集时间|采集日期|采集|进样时间)" + _VALUE, re.I),
    "name": re.compile(r"\s*(?:Sample|样品名称|样品)" + _VALUE, re.I),
    "dilution": re.compile(r".*(?:Multiplie?r|乘积因子|乘数|倍增因子)\s*[:：]\s*(\S+)", re.I),
}
_SECTIONS = {
    "istd": re.compile(r"\s*(Internal Standards|内标)", re.I),
    "surrogate": re.compile(
        r"\s*(System Monitoring Compounds|Surrogate|系统监[测控视]|替代)", re.I
    ),
    "target": re.compile(r"\s*(Target Compounds|目标化合物|目标物)", re.I),
    "semiquant": re.compile(r"\s*(Semi-?Quant|半定量)", re.I),
}
_NUMBERED = re.compile(r"\s*(\d{1,4})[)\]）]")
_PEAK = re.compile(
    r"(?P<name>.*?)(?:\s|(?<=\.\.\.)|^)(?P<rt>\d+[.,]\d{2,4})[a-z+]?\s+"
    r"(?:(?:TIC|\d+(?:[.,]\d+)?)\+?\s+)?(?P<area>-?\d+)(?P<flags>[a-zA-Z+#]{0,3})\s+(?P<rest>\S.*)"
)
_AMOUNT = re.compile(
    r"(?P<value>-?\d+(?:[.,]\d+|(?=\s+[^\s\d#+-]))(?:[eE][-+]?\d+)?)\s*(?P<unit>[^\s\d#+-][^\s#]*)?"
)
_NOT_DETECTED = re.compile(r"N\.?\s?D\b|未检出|未检测到|Not Found", re.I)
_SPIKED = re.compile(
    r"\s*(?:Spiked Amount|加标量|添加量|加入量)\s*[:：]?\s*(\d[\d.,]*)(?:.*=\s*(-?\d[\d.,]*)\s*%)?",
    re.I,
)
_TITLE = re.compile(
    r"Quantitation Report|定量报告|\bQIon\b|Target Compounds|目标化合物|定量时间", re.I
)
_LONGEST_LINE = 300


@dataclass
class _Report:
    run: Record
    peaks: list[tuple[int, Peak]] = field(default_factory=list)
    """Each peak, with the number that the method gives its compound."""
    section: str = "target"
    closed: bool = False


def is_report(start: bytes) -> bool:
    text = start[:4096].decode(errors="ignore")
    lines = (line[:_LONGEST_LINE] for line in text.splitlines()[:40])
    return bool(_TITLE.search(text)) and any(map(_LABELS["run"].match, lines))


def read_report(text: str, file: str, out: Reading) -> None:
    def remark(key: str, line: int, **values: object) -> Remark:
        return Remark(Message(f"readers.{key}", **values), file, cell=f"line {line}")

    export, reports = Export(file), _Reports()
    lines = re.split(r"\r*\n|\r", text)
    for line, content in enumerate(lines, 1):
        if not reports.take(Cell(content[:_LONGEST_LINE].rstrip(), line), export):
            out.problems.append(remark("bad_report_line", line, text=excerpt(content, 80)))
    for report in reports.all:
        line = report.run["run"].row
        if not report.peaks:
            out.notes.append(remark("report_without_peaks", line))
        elif not report.closed:
            out.notes.append(remark("report_cut_short", report.peaks[-1][1].name.row))
        _assign_standards(report.peaks)
        export.add(report.run, [peak for _, peak in report.peaks])
    if not reports.all:
        out.problems.append(remark("no_data_file", 1))
    export.finish(out)
    out.account = total([out.account, _account(lines, reports.all)])


def _account(lines: list[str], reports: list[_Report]) -> Account:
    """A text report has no cells, so each line that is not empty counts as one."""
    filled = sum(1 for line in lines if line.strip())
    used = {cell.row for report in reports for cell in report.run.values()}
    used |= {peak.name.row for report in reports for _, peak in report.peaks}
    return Account(values=len(used), ignored_for={"spare": filled - len(used)})


class _Reports:
    """Collects the reports in one file, line by line. Each page repeats its report's header."""

    def __init__(self) -> None:
        self.all: list[_Report] = []

    def take(self, line: Cell, export: Export) -> bool:
        """Reads one line. Returns False for a compound's line that cannot be understood."""
        numbered = _NUMBERED.match(line.text)
        if not numbered and self._take_label(line):
            return True
        if not self.all:
            return not numbered
        report = self.all[-1]
        if numbered or (report.section == "semiquant" and _PEAK.match(line.text)):
            peak = _peak(
                line.saying(line.text[numbered.end() if numbered else 0 :]), report, export
            )
            if peak:
                report.peaks.append((int(numbered[1]) if numbered else 0, peak))
                report.closed = False
            return peak is not None
        if (spiked := _SPIKED.match(line.text)) and report.peaks:
            _spike(report, line, spiked, export)
        elif section := next((s for s, title in _SECTIONS.items() if title.match(line.text)), None):
            report.section = section
        elif line.text.lstrip().startswith(("-----", "(#)")):
            report.closed = True
        elif found := _PEAK.match(line.text):
            return not (report.peaks and _AMOUNT.match(found["rest"]))
        return True

    def _take_label(self, line: Cell) -> bool:
        for name, label in _LABELS.items():
            if (found := label.match(line.text)) and (value := found[1].strip()):
                cell = line.saying(value)
                if name == "run":
                    if not self.all or self.all[-1].run["run"].text != run_id(cell).text:
                        self.all.append(_Report({"run": run_id(cell)}))
                elif self.all:
                    text = iso_time(value) if name == "analyzed_at" else value
                    text = text.replace(",", ".") if name == "dilution" else text
                    self.all[-1].run.setdefault(name, cell.saying(text))
                return True
        return False


def _peak(line: Cell, report: _Report, export: Export) -> Peak | None:
    found = _PEAK.match(line.text)
    if found is None:
        return None
    role = report.section if report.section in ("istd", "surrogate") else None
    values = {name: line.saying(found[name].replace(",", ".")) for name in ("area", "rt")}
    peak = Peak(line.saying(found["name"].strip()), values, role)
    amount = _AMOUNT.match(found["rest"])
    if amount is None and found["rest"][0].isdigit():  # The columns are misaligned.
        return None
    if _NOT_DETECTED.match(found["rest"]) or not int(found["area"]):
        peak.not_found(line)
        return peak
    if not number(values["rt"]):
        del values["rt"]
    if "m" in found["flags"]:
        values["manual"] = line.saying("yes")
    if amount is None:  # "Below Cal" or "No Calib" stands in place of a concentration.
        values["note"] = line.saying(re.split(r"\s{2,}|\s*#|\s+[-\d]", found["rest"])[0])
        return peak
    value = line.saying(amount["value"].replace(",", "."))
    if role == "istd":
        values["nominal"] = value
    else:
        values["measured"] = export.undiluted(value, report.run.get("dilution"))
    if amount["unit"] and amount["unit"] not in ("d", "m", "f"):
        values["unit"] = line.saying(amount["unit"])
    return peak


def _spike(report: _Report, line: Cell, spiked: re.Match[str], export: Export) -> None:
    values = report.peaks[-1][1].values
    nominal = line.saying(spiked[1].replace(",", "."))
    if not (amount := number(nominal)):
        return
    values["nominal"] = nominal
    # The printed recovery shows whether the multiplier was applied to the surrogate.
    measured, factor = number(values.get("measured")), number(report.run.get("dilution"))
    recovery = number(line.saying(spiked[2] or ""))
    if measured and factor and recovery:
        expected = recovery * amount / 100
        if abs(measured * factor - expected) < abs(measured - expected):
            values["measured"] = export.figure(values["measured"], measured * factor)


def _assign_standards(peaks: list[tuple[int, Peak]]) -> None:
    """Gives each peak the internal standard that is numbered just before it.

    Nothing is assigned if the method lists all its internal standards first.
    """
    standards = {order: peak.name.text for order, peak in peaks if peak.role == "istd"}
    if 1 in standards and len(standards) > 1 and not any(n + 1 in standards for n in standards):
        for order, peak in peaks:
            if order and peak.role != "istd":
                peak.istd = standards[max(n for n in standards if n <= order)]

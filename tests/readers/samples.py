"""Small simulated files in each format, and short ways to look at what was read."""

import zipfile
from pathlib import Path

import xlsxwriter

from compliance.readers import ReadOptions, read

CHECKOUT = Path(__file__).resolve().parents[2]

RESULTS = "run,compound,area\nS1,benzene,100\nS1,toluene,200\n"

CHEMSTATION = r"""                     Quantitation Report    (QT Reviewed)

  Data Path : D:\DATA\0310\
  Data File : S1.D
  Acq On    : 10 Mar 2025  12:05 am
  Sample    : east well
  ALS Vial  : 3   Sample Multiplier: 10

          Compound                   R.T. QIon  Response  Conc Units Dev(Min)
   --------------------------------------------------------------------------
   Internal Standards
     1) Fluorobenzene               9.100   96   400000m   50.00 ug/L     0.00

   System Monitoring Compounds
     2) Toluene-d8                 12.000   98   200000   240.00 ug/L     0.00
     Spiked Amount     25.000                      Recovery   =   96.00%
     3) 4-Bromofluorobenzene       15.000   95   100000   200.00 ug/L     0.01

   Target Compounds                                                   Qvalue
     4] Benzene                     8.800   78    30000   125.00 ug/L #    64
     5) Vinyl_Chloride              0.000             0      N.D. d
     6) Toluene                    12.100   91      900    Below Cal  #    47
     7) Chloroform-C                7.000   83     -120    -0.50 ug/L       1
     8) 1,1,2-Trichloro-1,2,2-...   4.000  TIC 12345678 1000.00 ug/L      99
     9) 1,1,2-Trichloro-1,2,2-...   4.500  101      500    No Calib

   SemiQuant Compounds - Not Calibrated on this Instrument
    10)                            20.000  TIC     7000    30.00 ug/L
   --------------------------------------------------------------------------
"""

SHIMADZU_RUN = """[Header]
Data File Name\tC:\\Data\\{run}.qgd
Output Date\t10/18/2025

[MS Quantitative Results]
# of IDs\t4
ID#\tName\tType\tISTD Group#\tMass\tRet.Time\tArea\tConc.\tMode\tRef.Ion1 m/z\tRef.Ion1 Area\t\
Ref.Ion1 Ratio\tUnit
1\tFluorobenzene\tISTD\t1\t96.00\t9.100\t4000\t50.0\tAuto\t0\t0\t0\tppb
2\tBenzene\tTarget\t1\t78.00\t8.800\t1000\t-0.5\tManual\t77.00\t0\t25.00\tppb
3\tBenzene\tTarget\t1\t78.00\t8.900\t50\t0.1\tAuto\t0\t0\t0\tppb
4\t1,2-Dichloroethane\tTarget\t1\t62.00\tNot Identified

[MC Peak Table]
"""

MASSHUNTER = """\
Sample,,,,,,,Benzene Method,,Benzene Results,,,,Qualifier (77.0) Results,\
Fluorobenzene (ISTD) Results,,Toluene Results,,Fluorobenzene (ISTD) Results,
,Name,Data File,Type,Level,Acq. Date-Time,Dil.,Exp. Conc.,Transition,RT,Resp.,Final Conc.,MI,Ratio,\
RT,Resp.,RT,Resp.,RT,Resp.
,std,CAL1.D,Cal,3,3/20/2025 9:00 AM,1,20,78.0,8.8,2000,19.5,FALSE,25,9.1,4000,12.1,900,9.1,4000
!,well,S1.D,Sample,,3/20/2025 9:30 AM,4,,78.0,8.8,1000,40,TRUE,,9.1,3900,,,9.1,3900
"""


def write(folder, name, content):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def workbook(path, sheets, merges=(), **options):
    """A cell is a value, or a value and its number format. `merges` are on the first sheet."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with xlsxwriter.Workbook(path, options) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for cells in merges if len(book.worksheets()) == 1 else ():
                sheet.merge_range(cells, "")
            for r, row in enumerate(rows):
                for c, cell in enumerate(row):
                    value, code = cell if isinstance(cell, tuple) else (cell, None)
                    sheet.write(r, c, value, code and book.add_format({"num_format": code}))
    return path


def patch(path, part, old, new):
    """Change the XML of a workbook, as another program would have written it."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert old.encode() in parts[part]
    parts[part] = parts[part].replace(old.encode(), new.encode())
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)


def book(folder, **sheets):
    """A workbook of short texts, with ` ; ` between rows and commas between cells."""
    cells = {name: [row.split(",") for row in text.split(" ; ")] for name, text in sheets.items()}
    return workbook(folder / "a.xlsx", cells)


def clean(*sources, **options):
    """A reading with no problems, on which the fast and the plain path agree."""
    reading = read(sources, ReadOptions(**options))
    assert [problem.render("en") for problem in reading.problems] == []
    assert contents(reading) == contents(read(sources, ReadOptions(fast=False, **options)))
    return reading


def contents(reading):
    blocks = [vars(block) | {"frame": block.frame.to_dicts()} for block in reading.blocks]
    return blocks, reading.notes, reading.problems


def rows(reading, table, *columns):
    """The named columns of every block of `table` that has the last of them."""
    frames = [block.frame for block in reading.blocks if block.table == table]
    return [
        tuple(row.get(name) for name in columns)
        for frame in frames
        if columns[-1] in frame.columns
        for row in frame.to_dicts()
    ]


def places(remarks):
    """Each remark's key and cell. Both of its wordings must fill in."""
    assert all(remark.render("en") != remark.render("zh") for remark in remarks)
    return [(remark.message.key.split(".")[1], remark.cell) for remark in remarks]


def questions(reading):
    """The sheet and the first cell of each unread stretch."""
    return [(each.remark.sheet, each.remark.cell) for each in reading.account.questions]


def problems(*sources, **options):
    return places(read(sources, ReadOptions(**options)).problems)

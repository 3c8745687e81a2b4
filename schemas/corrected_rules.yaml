# Cells that workbooks of shipped standards were written with, and that have since been corrected.
# A workbook repeats its whole standard, so without this list it would undo the corrections and show
# them as the laboratory's changes. `format` is the last format of workbook that had the old value.
# An entry with no `standards` is for all of them.
corrections:
  - {format: 1, rule: spike.recovery, was: {excuses: [too_old, unreported, rerun]}}
  - {format: 1, standards: [epa8260d], rule: blank.level, was: {clause: "9.5.2"}}
  - format: 1
    standards: [hj759-2023, hj759-2023-sim]
    rule: result.range
    was: {clause: null, severity: warning, effect: caution}
  - {format: 1, standards: [sl393], rule: blank.frequency, new_cases: [sitting]}

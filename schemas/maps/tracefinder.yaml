# Thermo TraceFinder: the batch summary. It gives each table twice, with N/F and with 0 for no peak.
format: 2
signature: [Data File, Sample Amount - * | Area - *]
tables:
  - title: Sample Amount - N/F
    header: Data File
    export: true
    needs: &needs [run, compound]
    columns: &columns {run: Data File, type: Sample Type, analyzed_at: Sample Acquisition Date}
    across: {measured: "{compound}"}
    ignore: &ignore [All Flags]

  - title: Sample Amount - Zero
    unless: Sample Amount - N/F
    header: Data File
    export: true
    needs: *needs
    columns: *columns
    across: {measured: "{compound}"}
    ignore: *ignore

  - title: Area - N/F
    header: Data File
    export: true
    needs: *needs
    columns: *columns
    across: {area: "{compound}"}
    ignore: *ignore

  - title: Area - Zero
    unless: Area - N/F
    header: Data File
    export: true
    needs: *needs
    columns: *columns
    across: {area: "{compound}"}
    ignore: *ignore

# Agilent MSD ChemStation: the quantitation results that it exports to Excel.
format: 2
signature: ["Data File Name:*", Compound Name]
tables:
  - header: Compound Name
    export: true
    needs: [compound, area]
    cells: {run: Data File Name, name: Sample Name, analyzed_at: Acquired Date}
    columns: {compound: Compound Name, rt: RT (min) | RT, area: Area, measured: Amount, unit: Units}

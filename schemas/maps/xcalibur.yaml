# Thermo Xcalibur Quan Browser: the long report, with a sheet for each compound.
format: 2
signature: [Component Name, Curve Index, Filename]
tables:
  - header: Filename
    until: "Created By:"
    export: true
    needs: [run, area]
    under:
      compound: Component Name
      fit: Curve Index
      weight: Weighting Index
      origin: Origin Index
      r2: Equation
    columns:
      run: Filename
      type: Sample Type
      name: Sample Name
      nominal: Exp Amt | Specified Amount
      final: Calc Amt | Calculated Amount
      unit: Units
      exclude: Peak Status
      manual: Integ Code
      area: Area
      istd_area: ISTD Area
      rt: RT
      analyzed_at: Acq Date
      dilution: Dilution Factor
    values:
      nominal: {NA: null}
      final: {NA: null}
      exclude: {"*Excluded*": "yes", "**": null}
      manual: {"*M*": "yes"}
      fit: {Average RF: average, Linear: linear, Quadratic: quadratic, "**": null}
      weight: {Equal: none, 1/X: 1/x, 1/X^2: 1/x2, "**": null}
      origin: {Force: "yes", Ignore: "no", "**": null}
      r2: {"*R^2 = *": "*", "**": null}

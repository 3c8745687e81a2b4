# Thermo Chromeleon 7: tables and spectra pasted from its report designer.
format: 2
signature: ["MS Quantitation Peak | First Injection | Coeff.of | Data Vault | Library Compound"]
other_tables: ignore
tables:
  # One injection's peaks. The table does not name its injection, so the sheet must.
  - header: Peak Name
    below: 2
    export: true
    needs: [compound, rt, area]
    taken_from: {run: sheet}
    columns:
      compound: Peak Name
      rt: Ret. Time | Retention Time
      area: Area > counts*
      measured: Amount
      quantifier: Quant. Ion
    across:
      qualifier_mz: "Conf. Ion #*"
      qualifier_ratio: "Ion Ratio #* > (Observed)"

  # A summary of many injections, whose amounts have other digits than an injection's own table.
  - header: First Injection
    above: 2
    below: 1
    export: true
    needs: [compound, run]
    columns: {compound: Peak Name}
    rows: {run: First Injection}
    across: {measured: Amount, area: Area}
    number_repeats: true
    yields: [measured, area]

  - header: Coeff.of
    below: 1
    export: true
    needs: [compound, r2]
    columns:
      compound: Peak Name | Name @last
      fit: Cal.Type @last
      origin: Cal.Type @last
      r2: Coeff.of
    drop: {compound: [MS*Quantitation*, "", "*[IS*", "*[SS*"]}
    values:
      fit: {"Lin, Avg*": average, Lin*: linear, Quad*: quadratic, "**": null}
      origin: {"*WithOffset*": "no", "Lin, Avg*": null, Lin* | Quad*: "yes", "**": null}
      r2: {n.a.: null}

  - title: "Raw Data:"
    header: Value (counts) @1
    export: true
    needs: [mz, abundance]
    cells: {count: Data Points}
    columns: {mz: Mass (m/z) @1, abundance: Value (counts) @1}

# Settings that every rule set starts from. docs/rule-sets.md describes them all.
duplicate_formula: relative_deviation
reference_window: 24 h
loq_factor: 4
mdl_confidence: 99 %

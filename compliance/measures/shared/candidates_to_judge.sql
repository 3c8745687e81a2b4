-- One row is one candidate fit, with the columns that a rule on the fit can read.
SELECT run_id, compound_id, fit, standard, rsd, r, r2, rse, 'points' AS reason FROM fit_candidates

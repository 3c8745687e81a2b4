-- Formulas that several steps share.
CREATE MACRO setting() AS getvariable('settings');

CREATE MACRO hours(since, until) AS (epoch(until) - epoch(since)) / 3600;

CREATE MACRO infinity() AS 'inf'::DOUBLE;

-- Two runs count as within a day of each other where either time is unknown.
CREATE MACRO within_a_day(since, until) AS coalesce(hours(since, until) <= setting().working_day, true);

-- Two limits count as the same where one is at most this many times the other.
CREATE MACRO same_limit() AS 1.1::DOUBLE;

-- A blank is too weak for a sample if it was diluted more, which raises its limit, or if it is an extract and the
-- sample is not.
CREATE MACRO too_weak(blank_weakening, blank_is_extract, sample_weakening, sample_is_extract) AS
    blank_weakening > same_limit() * sample_weakening OR (blank_is_extract AND NOT sample_is_extract);

-- Whether a calibration check belongs to a curve made after the sample, and so does not check the sample's curve.
CREATE MACRO checks_later_curve(qc_type, qc_curve, qc_curve_end, sample_curve, sample_ordinal) AS
    coalesce(qc_type = 'ccv' AND qc_curve <> sample_curve AND qc_curve_end > sample_ordinal, false);

-- Whether the standard asks for no more of this type of QC than one in each batch.
CREATE MACRO once_per_batch(type) AS
    CASE type WHEN 'ccv' THEN setting().checks_per_batch WHEN 'lab_blank' THEN setting().blanks_per_batch ELSE false END;

-- This is the rising root of y = c0 + c1·x + c2·x², in the form that also holds where c2 is 0.
CREATE MACRO curve_x(y, c0, c1, c2) AS
    CASE WHEN c1 * c1 + 4 * c2 * (y - c0) >= 0
         THEN 2 * (y - c0) / nullif(c1 + sqrt(c1 * c1 + 4 * c2 * (y - c0)), 0) END;

-- greatest() would turn a missing value into 0.
CREATE MACRO not_negative(value) AS CASE WHEN value < 0 THEN 0 ELSE value END;

CREATE MACRO pair_deviation(first, second) AS
    CASE WHEN first = second THEN 0
         ELSE abs(first - second) / (first + second) * if(setting().duplicate_formula = 'rpd', 200, 100) END;

-- The share is in % of the recomputed result, or of the reported one where there was no peak.
CREATE MACRO share_of_result(amount, reported, recomputed) AS
    CASE WHEN recomputed > 0 THEN 100 * amount / recomputed
         WHEN recomputed = 0 THEN coalesce(100 * amount / nullif(abs(reported), 0), 0) END;

-- A gas's mass concentration, restated for the other molar volume that the standard allows.
CREATE MACRO by_other_volume(amount) AS amount * setting().molar_volume / setting().other_molar_volume;

CREATE MACRO reproduces(computed, stated, digit, tolerance) AS
    abs(computed - stated) <= coalesce(digit, 0) / 2 + stated * tolerance;

-- Words that stand in every row of a large table take one byte each as these types.
CREATE TYPE basis AS ENUM ('area', 'measured', 'result', 'recovery');
CREATE TYPE gap AS ENUM (
    'istd', 'unknown_limit', 'mass', 'gas_factor', 'off_curve', 'curve_or_measured', 'area_or_measured',
    'over_range', 'reported', 'sample_rows');
CREATE TYPE reported_as AS ENUM ('number', 'no peak', 'non-detect');

